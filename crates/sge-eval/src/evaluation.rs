//! A classifier's scores under a protocol.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use sge_core::Dataset;
use sge_core::internal::combine;
use sge_kernels::internal::{Context, Corpus, Precision};

use crate::protocol::{Split, classes_of, splits};
use crate::selection::{Refit, Selection};
use crate::statistics::{deviation, mean, roc_auc};
use crate::{Classifier, Error, Session, noise};

/// The outcome of nested validation. Scores are in percent.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evaluation {
    /// The share of test graphs classified rightly, as a mean over repeats.
    pub accuracy: f64,
    /// The standard deviation of the accuracy over repeats; 0 if there is one.
    pub std: f64,
    /// The standard deviation of the accuracy over all folds.
    pub fold_std: f64,
    /// The mean of the classes' recalls.
    pub balanced_accuracy: f64,
    /// The mean of the classes' F1 scores.
    pub macro_f1: f64,
    /// For two classes, the area under the ROC curve.
    pub roc_auc: Option<f64>,
    /// What the reader of these scores should know.
    pub warnings: Vec<String>,
    #[doc(hidden)]
    pub details: Details,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Details {
    pub protocol: String,
    pub repeats: usize,
    pub seconds_per_graph: f64,
    pub classes: Vec<String>,
    /// A true class, a predicted one, and how often they met.
    pub confusion: Vec<(usize, usize, usize)>,
    pub folds: Vec<Fold>,
    /// The distinct choices of the folds.
    pub choices: Vec<String>,
    /// Equal for evaluations that trained and tested on the same graphs.
    pub folds_digest: String,
    /// The misclassified graphs, if there is a single split.
    pub misses: Vec<usize>,
}

/// Its repeat, its numbers of training graphs, of test graphs and of hits, and its choice.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Fold(pub usize, pub usize, pub usize, pub usize, pub usize);

impl Fold {
    pub fn accuracy(&self) -> f64 {
        100.0 * self.3 as f64 / self.2 as f64
    }
}

impl Classifier {
    /// Scores the classifier on graphs with classes. Every choice is made inside the training parts.
    pub fn evaluate(&self, dataset: &Dataset) -> Result<Evaluation, Error> {
        self.evaluate_in(dataset, None, &Session::default().context(self.seed(), Precision::Single))
    }

    #[doc(hidden)]
    pub fn evaluate_in(
        &self,
        dataset: &Dataset,
        own_folds: Option<&[Split]>,
        context: &Context,
    ) -> Result<Evaluation, Error> {
        let mut warnings = Vec::new();
        let ((splits, protocol), classes) =
            (splits(dataset, own_folds, self, &mut warnings)?, classes_of(dataset)?);
        let corpus =
            Corpus::new(noise::disturb_all(dataset.graphs(), self.real("noise"), context)?);
        let mut selection = Selection::new(self, &corpus, classes, context)?;
        let refits = selection.run(&splits)?;
        warnings.extend(selection.warnings());

        let (ids, mut confusion, mut choices, mut folds) =
            (classes.ids(), BTreeMap::new(), Vec::new(), Vec::new());
        for (split, refit) in splits.iter().zip(&refits) {
            let pairs = || {
                split
                    .test
                    .iter()
                    .zip(&refit.verdicts)
                    .map(|(&graph, verdict)| (ids[graph], verdict.0))
            };
            pairs().for_each(|pair| *confusion.entry(pair).or_insert(0) += 1);
            let choice = self.describe(refit);
            let known = choices.iter().position(|other| *other == choice).unwrap_or(choices.len());
            choices.extend((known == choices.len()).then_some(choice));
            folds.push(Fold(
                split.repeat,
                split.training.len(),
                split.test.len(),
                pairs().filter(|pair| pair.0 == pair.1).count(),
                known,
            ));
        }
        let sum =
            |folds: &[Fold], of: fn(&Fold) -> usize| folds.iter().map(of).sum::<usize>() as f64;
        let by_repeat: Vec<f64> = folds
            .chunk_by(|first, second| first.0 == second.0)
            .map(|folds| 100.0 * sum(folds, |fold| fold.3) / sum(folds, |fold| fold.2))
            .collect();
        let confusion: Vec<_> = confusion
            .into_iter()
            .map(|((truth, predicted), count)| (truth, predicted, count))
            .collect();
        let (balanced_accuracy, macro_f1) = by_class(&confusion, classes.names().len());
        let missed = splits[0]
            .test
            .iter()
            .zip(&refits[0].verdicts)
            .filter(|(graph, verdict)| splits.len() == 1 && ids[**graph] != verdict.0);
        let digest = splits
            .iter()
            .flat_map(|split| split.test.iter().chain([&usize::MAX]))
            .fold(0, |digest, &graph| combine(digest, graph as u64));
        Ok(Evaluation {
            accuracy: mean(&by_repeat),
            std: deviation(&by_repeat),
            fold_std: deviation(&folds.iter().map(Fold::accuracy).collect::<Vec<_>>()),
            balanced_accuracy,
            macro_f1,
            roc_auc: if classes.names().len() == 2 { area(&splits, &refits, ids) } else { None },
            warnings,
            details: Details {
                protocol,
                repeats: by_repeat.len(),
                seconds_per_graph: selection.seconds_per_graph(),
                classes: classes.names().to_vec(),
                confusion,
                folds,
                choices,
                folds_digest: format!("{digest:016x}"),
                misses: missed.map(|(&graph, _)| graph).collect(),
            },
        })
    }

    /// What was chosen inside the training part.
    pub(crate) fn describe(&self, refit: &Refit) -> String {
        let grid = self.grid(true);
        let chosen =
            refit.method.given().filter(|(key, _)| grid.iter().any(|entry| entry.0 == *key));
        chosen.map(|(key, value)| format!("{key}={value} ")).collect::<String>()
            + &format!("c={}", refit.cost)
    }
}

/// Balanced accuracy and macro F1, over all test graphs together.
fn by_class(confusion: &[(usize, usize, usize)], classes: usize) -> (f64, f64) {
    let mut counts = vec![[0.0; 3]; classes];
    for &(truth, predicted, count) in confusion {
        counts[truth][0] += if truth == predicted { count as f64 } else { 0.0 };
        counts[truth][1] += count as f64;
        counts[predicted][2] += count as f64;
    }
    let mean_of = |score: fn(&[f64; 3]) -> f64| {
        100.0
            * mean(&counts.iter().map(score).filter(|score| score.is_finite()).collect::<Vec<_>>())
    };
    (
        mean_of(|[hits, members, _]| hits / members),
        mean_of(|[hits, members, predicted]| 2.0 * hits / (members + predicted)),
    )
}

/// The mean over folds, whose scores have scales of their own. Folds too small for that are pooled.
fn area(splits: &[Split], refits: &[Refit], ids: &[usize]) -> Option<f64> {
    let scored = |(split, refit): (&Split, &Refit)| {
        split
            .test
            .iter()
            .zip(&refit.verdicts)
            .map(|(&graph, verdict)| (verdict.1, ids[graph] == 1))
            .collect()
    };
    let folds: Vec<Vec<(f64, bool)>> = splits.iter().zip(refits).map(scored).collect();
    let each: Option<Vec<f64>> = folds.iter().map(|fold| roc_auc(fold)).collect();
    each.map(|each| mean(&each)).or_else(|| roc_auc(&folds.concat())).map(|area| 100.0 * area)
}

#[test]
fn class_scores_match_a_worked_example() {
    // Recalls 8/10 and 1/2; F1 scores 16/19 and 2/5.
    let (balanced, f1) = by_class(&[(0, 0, 8), (0, 1, 2), (1, 0, 1), (1, 1, 1)], 3);
    assert!((balanced - 65.0).abs() < 1e-12);
    assert!((f1 - 50.0 * (16.0 / 19.0 + 0.4)).abs() < 1e-12);
}
