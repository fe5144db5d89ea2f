//! The trait that every method implements, and what it returns.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use sge_core::internal::hash_bytes;

use crate::features::Features;
use crate::job::Job;
use crate::parameter::Parameter;
use crate::view::View;
use crate::{Error, Method};

#[derive(Debug)]
pub struct About {
    pub name: &'static str,
    pub summary: &'static str,
    /// Raise it when a result changes: stored cells are keyed by it.
    pub version: u32,
    /// The SVM's settings for which it has defaults of its own.
    pub svm: &'static [(&'static str, &'static str)],
    pub parameters: &'static [Parameter],
}

/// For a kernel of arbitrary scale, to which no fixed grid of C would be fair.
pub(crate) const RESCALED: &[(&str, &str)] = &[("rescale", "true")];

pub(crate) trait Algorithm: Sync {
    fn about(&self) -> &'static About;

    /// Refuses settings that do not go together.
    fn check(&self, _method: &Method) -> Result<(), Error> {
        Ok(())
    }

    /// Learns codebooks, prototypes and the like. It never sees a class.
    fn fit(&self, _job: &Job<'_>, _training: &[usize]) -> Result<Fitted, Error> {
        Ok(Fitted::default())
    }

    fn kernel(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error>;

    /// For graphlet methods, the weighted embeddings that make up the kernel.
    fn views(&self, _job: &Job<'_>, _fitted: &Fitted) -> Result<Vec<View>, Error> {
        Ok(Vec::new())
    }
}

/// Kernel values among the graphs of one job.
pub trait Kernel: Send + Sync {
    fn diagonal(&self, graph: usize) -> f64;

    /// For each of `rows` in turn, writes its values against the graphs `0..width` to `out`.
    fn fill(&self, rows: &[usize], width: usize, out: &mut [f64]);

    /// Promises, before the first `fill`, that none will be wider than this.
    fn limit_width(&mut self, _width: usize) {}

    fn features(&self) -> Option<&Features> {
        None
    }
}

/// What a method learned from training graphs, as JSON. Model files store it.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(from = "Box<RawValue>", into = "Box<RawValue>")]
pub struct Fitted {
    state: Arc<RawValue>,
    digest: u64,
}

impl Fitted {
    pub(crate) fn of(state: &impl Serialize) -> Self {
        serde_json::value::to_raw_value(state).unwrap_or_default().into()
    }

    pub(crate) fn state<T: DeserializeOwned>(&self) -> Result<T, Error> {
        serde_json::from_str(self.state.get()).map_err(|cause| {
            Error::Unsuitable(format!("the fitted state does not suit its method: {cause}"))
        })
    }

    pub fn digest(&self) -> u64 {
        self.digest
    }
}

impl Default for Fitted {
    fn default() -> Self {
        Self::of(&())
    }
}

impl From<Box<RawValue>> for Fitted {
    fn from(state: Box<RawValue>) -> Self {
        Self { digest: hash_bytes(state.get().as_bytes()), state: state.into() }
    }
}

impl From<Fitted> for Box<RawValue> {
    fn from(fitted: Fitted) -> Self {
        (*fitted.state).to_owned()
    }
}

/// Cosine normalisation. A graph without features is at 0 from all.
pub(crate) struct Normalised {
    inner: Box<dyn Kernel>,
    scales: Vec<f64>,
}

pub(crate) fn inverse_root(value: f64) -> f64 {
    if value > 0.0 { 1.0 / value.sqrt() } else { 0.0 }
}

impl Normalised {
    pub fn new(inner: Box<dyn Kernel>, graphs: usize) -> Self {
        Self {
            scales: (0..graphs).map(|graph| inverse_root(inner.diagonal(graph))).collect(),
            inner,
        }
    }
}

impl Kernel for Normalised {
    fn diagonal(&self, graph: usize) -> f64 {
        f64::from(self.scales[graph] > 0.0)
    }

    fn limit_width(&mut self, width: usize) {
        self.inner.limit_width(width);
    }

    fn fill(&self, rows: &[usize], width: usize, out: &mut [f64]) {
        self.inner.fill(rows, width, out);
        for (&row, out) in rows.iter().zip(out.chunks_exact_mut(width)) {
            out.iter_mut()
                .zip(&self.scales)
                .for_each(|(value, scale)| *value *= scale * self.scales[row]);
            if row < width {
                out[row] = self.diagonal(row);
            }
        }
    }
}
