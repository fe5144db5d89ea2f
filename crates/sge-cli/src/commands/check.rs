//! `sge check`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;
use sge_eval::internal::{Manifest, compare};

use super::App;
use crate::arguments::wrong_call;

const RESULTS: &str = "results.csv";

#[derive(Args)]
pub struct Check {
    /// The folder of a run, or a folder of such folders
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// A results.csv, a folder with one, or a folder with a folder for each run's name
    #[arg(long, value_name = "PATH", default_value = "results")]
    baseline: PathBuf,
    /// How far an accuracy may move, in points; rho may move a hundredth of it, and counts not at all
    #[arg(long, value_name = "POINTS", default_value_t = 0.5)]
    tolerance: f64,
}

impl Check {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        if !(self.tolerance >= 0.0 && self.tolerance.is_finite()) {
            return Err(wrong_call("--tolerance must be a number from 0"));
        }
        let mut runs = vec![self.folder.clone()];
        if !self.folder.join(RESULTS).is_file() && Manifest::read(&self.folder).is_err() {
            runs = self
                .folder
                .read_dir()
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| entry.path())
                .filter(|path| path.is_dir())
                .collect();
            runs.sort();
        }
        if let Some(run) = runs
            .iter()
            .chain(runs.is_empty().then_some(&self.folder))
            .find(|run| !run.join(RESULTS).is_file())
        {
            bail!(
                "{} has no {RESULTS}: finish the run, or merge its shards with `sge report`",
                run.display()
            );
        }
        let mut drifted = 0;
        for run in &runs {
            let baseline = self.baseline_of(run);
            if baseline.canonicalize().ok() == run.join(RESULTS).canonicalize().ok() {
                app.session.warn(&format!("{} is compared with itself", baseline.display()));
            }
            let (cells, drift) = compare(&run.join(RESULTS), &baseline, self.tolerance)?;
            let verdict = if drift.is_empty() {
                format!("all {cells} cells are within {} points of", self.tolerance)
            } else {
                "drifted from".to_owned()
            };
            app.console.print(format!(
                "{}: {verdict} {}\n  {}",
                run.display(),
                baseline.display(),
                drift.join("\n  ")
            ))?;
            drifted += drift.len();
        }
        if drifted == 0 { Ok(()) } else { bail!("{drifted} values moved or are missing") }
    }

    fn baseline_of(&self, run: &Path) -> PathBuf {
        let name = Manifest::read(run).map_or_else(
            |_| run.file_name().unwrap_or_default().into(),
            |manifest| PathBuf::from(manifest.name),
        );
        [self.baseline.clone(), self.baseline.join(RESULTS)]
            .into_iter()
            .find(|path| path.is_file())
            .unwrap_or_else(|| self.baseline.join(name).join(RESULTS))
    }
}
