//! A method with its settings: the crate's public face.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::RangeInclusive;

use ndarray::Array2;
use rayon::prelude::*;
use sge_core::Graph;
use sge_core::internal::suggestion;

use crate::Error;
use crate::algorithm::{About, Algorithm};
use crate::context::{Context, DEFAULT_MEMORY};
use crate::features::Precision;
use crate::job::{Corpus, Job};
use crate::matrix::{ROWS_PER_BATCH, symmetric, zeroed};
use crate::methods::ALL;
use crate::parameter::{Parameter, range};

/// A kernel and its settings, under the names and keys that `sge methods` lists.
#[derive(Clone)]
pub struct Method {
    pub(crate) algorithm: &'static dyn Algorithm,
    given: BTreeMap<&'static str, String>,
}

impl Method {
    /// The name of every method.
    pub fn names() -> Vec<&'static str> {
        ALL.iter().map(|algorithm| algorithm.about().name).collect()
    }

    /// A method at its defaults.
    pub fn named(name: &str) -> Result<Self, Error> {
        match ALL.iter().find(|algorithm| algorithm.about().name.eq_ignore_ascii_case(name)) {
            Some(&algorithm) => Ok(Self { algorithm, given: BTreeMap::new() }),
            None => Err(Error::UnknownMethod {
                given: name.to_owned(),
                suggestion: suggestion(name, &Self::names()),
            }),
        }
    }

    /// The name that [`Method::named`] takes.
    pub fn name(&self) -> &'static str {
        self.about().name
    }

    /// Sets one parameter, refusing a value outside its range.
    pub fn set(mut self, key: &str, value: impl fmt::Display) -> Result<Self, Error> {
        let parameter = self.parameter(key)?;
        self.given.insert(parameter.name, parameter.canonical(&value.to_string())?);
        Ok(self)
    }

    /// The kernel value of every pair of graphs, with seed 0 and within 4 GB.
    ///
    /// Anything that the method learns, it learns from all of `graphs`.
    pub fn gram(&self, graphs: &[Graph]) -> Result<Array2<f64>, Error> {
        self.gram_in(graphs, &Context::new(0, DEFAULT_MEMORY, Precision::Double, None))
    }

    /// A row for each test graph and a column for each training graph, without the full matrix.
    ///
    /// Codebooks and prototypes come from `training` alone.
    pub fn cross(&self, test: &[Graph], training: &[Graph]) -> Result<Array2<f64>, Error> {
        self.cross_in(test, training, &Context::new(0, DEFAULT_MEMORY, Precision::Double, None))
    }
}

#[doc(hidden)]
impl Method {
    pub fn about(&self) -> &'static About {
        self.algorithm.about()
    }

    pub fn parameter(&self, key: &str) -> Result<&'static Parameter, Error> {
        let parameters = self.about().parameters;
        parameters.iter().find(|parameter| parameter.name == key).ok_or_else(|| {
            let valid: Vec<&str> = parameters.iter().map(|parameter| parameter.name).collect();
            Error::UnknownParameter {
                method: self.name(),
                given: key.to_owned(),
                suggestion: suggestion(key, &valid),
            }
        })
    }

    pub fn check(&self) -> Result<(), Error> {
        self.algorithm.check(self)
    }

    pub fn is_set(&self, key: &str) -> bool {
        self.given.contains_key(key)
    }

    /// The value in force; empty if there is no such parameter.
    pub fn get(&self, key: &str) -> &str {
        self.settings().find(|setting| setting.0 == key).map_or("", |setting| setting.1)
    }

    /// Every parameter with the value in force.
    pub fn settings(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let value = |parameter: &Parameter| {
            self.given.get(parameter.name).map_or(parameter.default, String::as_str)
        };
        self.about().parameters.iter().map(move |parameter| (parameter.name, value(parameter)))
    }

    /// The parameters that were set.
    pub fn given(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.settings().filter(|setting| self.is_set(setting.0))
    }

    /// The value as a number; `None` if it is a word.
    pub(crate) fn number(&self, key: &str) -> Option<f64> {
        self.get(key).parse().ok()
    }

    pub(crate) fn real(&self, key: &str) -> f64 {
        self.number(key).unwrap_or_default()
    }

    pub(crate) fn whole(&self, key: &str) -> usize {
        self.real(key) as usize
    }

    pub fn range(&self, key: &str) -> Option<RangeInclusive<usize>> {
        range(self.get(key)).map(|(first, last)| first as usize..=last as usize)
    }

    pub fn gram_in(&self, graphs: &[Graph], context: &Context) -> Result<Array2<f64>, Error> {
        let size = graphs.len();
        context.reserve(
            || format!("a kernel matrix of {size} by {size} graphs"),
            8 * (size as u64).pow(2),
        )?;
        let job = Job { method: self, corpus: &Corpus::new(graphs.to_vec()), context };
        let kernel = job.kernel(&job.fit(&job.corpus.all())?)?;
        shaped(size, size, symmetric(&*kernel, size, context, |value| value)?)
    }

    pub fn cross_in(
        &self,
        test: &[Graph],
        training: &[Graph],
        context: &Context,
    ) -> Result<Array2<f64>, Error> {
        let width = training.len();
        let mut values = zeroed(test.len(), width, context)?;
        let job = Job { method: self, corpus: &Corpus::new([training, test].concat()), context };
        let all = job.corpus.all();
        let kernel = job.kernel_against(&job.fit(&all[..width])?, width)?;
        let batches = values
            .par_chunks_mut(ROWS_PER_BATCH * width.max(1))
            .zip(all[width..].par_chunks(ROWS_PER_BATCH));
        batches.for_each(|(out, rows)| kernel.fill(rows, width, out));
        shaped(test.len(), width, values)
    }
}

fn shaped(rows: usize, columns: usize, values: Vec<f64>) -> Result<Array2<f64>, Error> {
    Array2::from_shape_vec((rows, columns), values)
        .map_err(|cause| Error::Unsuitable(cause.to_string()))
}

/// The name, then each parameter that was set as `key=value`.
impl fmt::Display for Method {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())?;
        self.given().try_for_each(|(key, value)| write!(out, " {key}={value}"))
    }
}

impl fmt::Debug for Method {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Method({self})")
    }
}
