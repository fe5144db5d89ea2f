//! `sge evaluate`.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::Result;
use clap::Args;
use serde_json::json;
use sge_eval::internal::{DataSpec, Fold};
use sge_kernels::internal::Precision;

use super::{App, DATA};
use crate::arguments::{FieldArgs, MethodArgs, wrong_call};

#[derive(Args)]
pub struct Evaluate {
    #[arg(help = DATA)]
    data: String,
    /// Print JSON; scores are in percent
    #[arg(long)]
    json: bool,
    /// The number of folds [default: 10], or a CSV file of your own with the columns graph,fold
    #[arg(long, value_name = "N|FILE", alias = "folds-file")]
    folds: Option<String>,
    /// Shuffles of the folds [default: 10]
    #[arg(long, value_name = "N")]
    repeats: Option<String>,
    /// Choose a parameter, or c, among these values inside the training part
    #[arg(long, value_name = "KEY=A,B")]
    select: Vec<String>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    fields: FieldArgs,
}

impl Evaluate {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        let (start, mut classifier) =
            (Instant::now(), self.method.classifier(&self.select, app.global.seed)?);
        let count = self.folds.as_ref().filter(|folds| folds.parse::<f64>().is_ok());
        for (key, value) in [("folds", count), ("repeats", self.repeats.as_ref())]
            .into_iter()
            .filter_map(|(key, value)| Some((key, value?)))
        {
            classifier = classifier.set(key, value).map_err(wrong_call)?;
        }
        if count.is_some() && classifier.get("protocol") == "auto" {
            classifier = classifier.set("protocol", "cross-validation")?;
        }
        let folds_file = self.folds.as_ref().filter(|_| count.is_none()).map(PathBuf::from);
        let data = DataSpec { folds_file, ..self.fields.spec(&self.data) }.load(&app.session)?;
        let scores = classifier.evaluate_in(
            &data.dataset,
            data.folds.as_deref(),
            &app.session.context(classifier.seed(), Precision::Single),
        )?;
        scores.warnings.iter().for_each(|warning| app.session.warn(warning));
        let details = &scores.details;
        if self.json {
            let folds: Vec<_> = details.folds.iter().map(|fold| json!({ "repeat": fold.0, "test_graphs": fold.2, "accuracy": fold.accuracy(), "chosen": details.choices[fold.4] })).collect();
            let all = json!({
                "dataset": data.dataset.name(), "method": classifier.method().name(), "protocol": details.protocol, "seed": classifier.seed(),
                "accuracy": scores.accuracy, "std": scores.std, "fold_std": scores.fold_std,
                "balanced_accuracy": scores.balanced_accuracy, "macro_f1": scores.macro_f1, "roc_auc": scores.roc_auc,
                "folds": folds, "warnings": scores.warnings,
            });
            return app.console.print(format!("{all:#}"));
        }
        let spreads = [
            (details.repeats, scores.std, "repeats"),
            (details.folds.len(), scores.fold_std, "folds"),
        ];
        let spread: String = spreads
            .iter()
            .filter(|spread| spread.0 > 1)
            .map(|(_, std, of)| format!("  ± {std:.2} over {of}"))
            .collect();
        let times =
            |choice: usize| details.folds.iter().filter(|fold: &&Fold| fold.4 == choice).count();
        let commonest =
            (0..details.choices.len()).rev().max_by_key(|&choice| times(choice)).unwrap_or(0);
        let lines = [
            Some(format!(
                "{} on {}, {}",
                classifier.method(),
                data.dataset.name(),
                details.protocol
            )),
            Some(format!("accuracy           {:.2}{spread}", scores.accuracy)),
            Some(format!("balanced accuracy  {:.2}", scores.balanced_accuracy)),
            Some(format!("macro F1           {:.2}", scores.macro_f1)),
            scores.roc_auc.map(|area| format!("ROC AUC            {area:.2}")),
            Some(format!(
                "chosen most often  {} ({} of {})",
                details.choices[commonest],
                times(commonest),
                details.folds.len()
            )),
        ];
        app.console.print(lines.into_iter().flatten().collect::<Vec<_>>().join("\n"))?;
        app.console.note(format!("Took {:.1} s", start.elapsed().as_secs_f64()));
        Ok(())
    }
}
