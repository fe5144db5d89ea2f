//! A trained classifier.

mod file;
mod linfa_traits;

use std::collections::BTreeMap;

use rayon::prelude::*;
use sge_core::{Dataset, Graph, Part};
use sge_io::Fields;
use sge_kernels::Method;
use sge_kernels::internal::{AdditiveMap, Context, Corpus, Fitted, Job, Precision, ROWS_PER_BATCH};

pub use self::linfa_traits::Graphs;
use crate::protocol::{Split, classes_of};
use crate::selection::Selection;
use crate::svm::{Machine, Votes, linear_outputs};
use crate::{Classifier, Error, Session};

/// New graphs are embedded this many at a time, or as many as there are support graphs.
const GRAPHS_AT_ONCE: usize = 20_000;

/// All that prediction needs: settings, codebooks, support graphs and their coefficients.
#[derive(Debug, Clone)]
pub struct Model {
    pub(crate) method: Method,
    pub(crate) seed: u64,
    pub(crate) fitted: Fitted,
    pub(crate) classes: Vec<String>,
    /// Each with its class.
    pub(crate) support: Vec<(Graph, usize)>,
    pub(crate) machines: Vec<Machine>,
    is_linear: bool,
    chosen: String,
    warnings: Vec<String>,
    #[doc(hidden)]
    pub fields: Fields,
}

/// What a model says of one graph.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Prediction {
    /// The class, under its name in the training data.
    pub class: String,
    /// With two classes, the decision value: positive for the second of [`Model::classes`]. With
    /// more, the winner's lowest decision value against any other.
    pub score: f64,
}

impl Classifier {
    /// Chooses settings on inner folds, or on the data's validation part, and fits on all graphs
    /// but those of a given test part.
    pub fn train(&self, dataset: &Dataset) -> Result<Model, Error> {
        self.train_in(dataset, &Session::default().context(self.seed(), Precision::Single))
    }

    #[doc(hidden)]
    pub fn train_in(&self, dataset: &Dataset, context: &Context) -> Result<Model, Error> {
        let part = |dataset: &Dataset, graph: usize| {
            dataset
                .split()
                .filter(|_| self.get("protocol") != "cross-validation")
                .map_or(Part::Train, |parts| parts[graph])
        };
        let kept: Vec<usize> = (0..dataset.graphs().len())
            .filter(|&graph| part(dataset, graph) != Part::Test)
            .collect();
        let (left_out, dataset) = (dataset.graphs().len() - kept.len(), &dataset.subset(&kept));
        let (classes, corpus) = (
            classes_of(dataset)?,
            Corpus::new(crate::noise::disturb_all(dataset.graphs(), self.real("noise"), context)?),
        );
        let validation = corpus
            .all()
            .into_iter()
            .filter(|&graph| part(dataset, graph) == Part::Validation)
            .collect();
        let mut selection = Selection::new(self, &corpus, classes, context)?;
        let mut refit = selection
            .run(&[Split { training: corpus.all(), validation, ..Split::default() }])?
            .remove(0);
        let mut places: BTreeMap<usize, usize> = refit
            .machines
            .iter()
            .flat_map(|machine| &machine.support)
            .map(|entry| (entry.0, 0))
            .collect();
        places.values_mut().enumerate().for_each(|(place, value)| *value = place);
        refit
            .machines
            .iter_mut()
            .flat_map(|machine| &mut machine.support)
            .for_each(|entry| entry.0 = places[&entry.0]);
        let note = format!(
            "the {left_out} graphs of the data's test part are left out; `--set protocol=cross-validation` ignores the split"
        );
        Ok(Model {
            chosen: self.describe(&refit),
            method: refit.method,
            seed: self.seed(),
            fitted: refit.fitted,
            classes: classes.names().to_vec(),
            support: places
                .keys()
                .map(|&graph| (corpus.graphs()[graph].clone(), classes.ids()[graph]))
                .collect(),
            machines: refit.machines,
            is_linear: self.get("solver") == "linear",
            warnings: selection.warnings().chain((left_out > 0).then_some(note)).collect(),
            fields: Fields::default(),
        })
    }
}

impl Model {
    /// The names of the classes, in sorted order.
    pub fn classes(&self) -> &[String] {
        &self.classes
    }

    /// What training noticed. A loaded model has none.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Classifies graphs. Labels are matched by name, and may be new to the model.
    pub fn classify(&self, graphs: &[Graph]) -> Result<Vec<Prediction>, Error> {
        self.classify_in(graphs, &Session::default())
    }

    #[doc(hidden)]
    pub fn summary(&self) -> String {
        format!(
            "{} with {}: {} classes, {} support graphs",
            self.method.name(),
            self.chosen,
            self.classes.len(),
            self.support.len()
        )
    }

    #[doc(hidden)]
    pub fn classify_in(
        &self,
        graphs: &[Graph],
        session: &Session,
    ) -> Result<Vec<Prediction>, Error> {
        let graphs = self.like_training(graphs, session)?;
        let mut predictions = Vec::new();
        for graphs in graphs.chunks(GRAPHS_AT_ONCE.max(self.support.len())) {
            let corpus = Corpus::new(
                self.support.iter().map(|entry| &entry.0).chain(graphs).cloned().collect(),
            );
            let job = Job {
                method: &self.method,
                corpus: &corpus,
                context: &session.context(self.seed, Precision::Single),
            };
            let named = |(class, score): (usize, f64)| Prediction {
                class: self.classes[class].clone(),
                score,
            };
            predictions.extend(self.verdicts(&job)?.into_iter().map(named));
        }
        Ok(predictions)
    }

    fn verdicts(&self, job: &Job<'_>) -> Result<Vec<(usize, f64)>, Error> {
        let (width, all) = (self.support.len(), job.corpus.all());
        let kernel = job.kernel_against(&self.fitted, width)?;
        let winners = |graphs: usize, outputs: &dyn Fn(&Machine) -> Vec<f64>| {
            let mut votes = Votes::new(graphs, self.classes.len());
            for machine in &self.machines {
                votes.cast(
                    machine.positive,
                    machine.negative,
                    &outputs(machine)
                        .into_iter()
                        .map(|output| output + machine.bias)
                        .collect::<Vec<_>>(),
                );
            }
            votes.winners()
        };
        if self.is_linear {
            let map = AdditiveMap::of(&*kernel, all.len())?;
            return Ok(winners(all.len() - width, &|machine| {
                linear_outputs(&map, machine.support.iter().copied(), &all[width..])
            }));
        }
        let batch = |rows: &[usize]| {
            let mut values = vec![0.0; rows.len() * width];
            kernel.fill(rows, width, &mut values);
            // Rounded as in training.
            let output = |machine: &Machine, row: &[f64]| {
                machine
                    .support
                    .iter()
                    .map(|&(graph, weight)| weight * f64::from(row[graph] as f32))
                    .sum()
            };
            winners(rows.len(), &|machine| {
                values.chunks_exact(width).map(|row| output(machine, row)).collect()
            })
        };
        Ok(all[width..].par_chunks(ROWS_PER_BATCH).flat_map_iter(batch).collect())
    }

    /// Drops the kinds of label that training did not have, and says where graphs differ from it.
    pub(crate) fn like_training(
        &self,
        graphs: &[Graph],
        session: &Session,
    ) -> Result<Vec<Graph>, Error> {
        let mut keeps = [false; 2];
        for (at, (of, labels)) in [
            ("node", Graph::node_labels as fn(&Graph) -> Option<&[_]>),
            ("edge", Graph::edge_labels),
        ]
        .into_iter()
        .enumerate()
        {
            let known: rustc_hash::FxHashSet<_> =
                self.support.iter().filter_map(|entry| labels(&entry.0)).flatten().collect();
            let mut found = graphs.iter().filter_map(labels).flatten().peekable();
            keeps[at] = !known.is_empty();
            match (keeps[at], found.peek().is_some()) {
                _ if self.method.get("labels") == "none" => {}
                (false, true) => session.warn(&format!(
                    "the model was trained without {of} labels, so it ignores them"
                )),
                (true, _) if !found.any(|label| known.contains(label)) => session.warn(&format!(
                    "these graphs have none of the {of} labels that the model was trained on"
                )),
                _ => {}
            }
        }
        let alike = |graph: &Graph| {
            graph.with_labels(
                graph.node_labels().filter(|_| keeps[0]),
                graph.edge_labels().filter(|_| keeps[1]),
            )
        };
        Ok(graphs.iter().map(alike).collect::<Result<_, _>>()?)
    }
}
