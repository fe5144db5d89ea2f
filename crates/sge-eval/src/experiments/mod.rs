//! The kinds of experiment. Each turns one cell into an outcome.

mod classification;
mod counting;
mod figures;
mod retrieval;
mod timing;

use serde::{Deserialize, Serialize};
use sge_core::Sge;
use sge_kernels::internal::{Context, Corpus, Fitted, Job, Precision};

use crate::data::Data;
use crate::evaluation::Details;
use crate::figure::Figure;
use crate::{Classifier, Error};

pub(crate) struct Kind {
    pub name: &'static str,
    pub needs_data: bool,
    /// The measure that the `published` column is about.
    pub headline: &'static str,
    pub precision: Precision,
    pub run: fn(&Task<'_>) -> Result<Outcome, Error>,
}

const fn kind(
    name: &'static str,
    needs_data: bool,
    headline: &'static str,
    run: fn(&Task<'_>) -> Result<Outcome, Error>,
) -> Kind {
    Kind { name, needs_data, headline, precision: Precision::Single, run }
}

/// The first is the default.
pub(crate) const KINDS: &[Kind] = &[
    kind("classification", true, "accuracy", classification::run),
    Kind { precision: Precision::Double, ..kind("retrieval", true, "rho", retrieval::run) },
    kind("sample-complexity", false, "runs", counting::sample_complexity),
    kind("collisions", false, "collisions", counting::collisions),
    kind("datasets", true, "graphs", counting::datasets),
    kind("speedup", true, "speedup", timing::speedup),
    kind("timing", true, "serial_seconds", timing::threads),
    kind("figures", false, "nearest_in_group", figures::run),
];

pub(crate) struct Task<'a> {
    pub data: &'a Data,
    pub classifier: &'a Classifier,
    pub context: &'a Context,
}

impl Task<'_> {
    /// The embedding of a cell whose method is plain SGE.
    fn sge(&self) -> Result<Sge, Error> {
        let job = Job {
            method: self.classifier.method(),
            corpus: &Corpus::new(Vec::new()),
            context: self.context,
        };
        let view = (job.method.name() == "sge")
            .then(|| job.views(&Fitted::default()))
            .transpose()?
            .into_iter()
            .flatten()
            .next();
        view.map(|view| view.sge).ok_or_else(|| {
            Error::Unsuitable("this kind of experiment needs `method: sge`".to_owned())
        })
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Outcome {
    /// The same for the same config and seed.
    pub measures: Vec<(String, f64)>,
    /// What depends on the machine.
    pub timings: Vec<(String, f64)>,
    pub details: Option<Details>,
    pub figures: Vec<Figure>,
    pub warnings: Vec<String>,
    /// Why the cell failed, if it did.
    pub failure: Option<String>,
}

impl Outcome {
    fn new(measures: &[(&str, f64)], timings: &[(&str, f64)]) -> Self {
        let owned = |values: &[(&str, f64)]| {
            values
                .iter()
                .filter(|entry| entry.1.is_finite())
                .map(|&(name, value)| (name.to_owned(), value))
                .collect()
        };
        Self { measures: owned(measures), timings: owned(timings), ..Self::default() }
    }

    pub fn get(&self, name: &str) -> Option<f64> {
        self.measures.iter().chain(&self.timings).find(|entry| entry.0 == name).map(|entry| entry.1)
    }
}
