//! One method at work on one list of graphs.

use std::sync::{Arc, OnceLock};

use rayon::prelude::*;
use sge_core::Graph;
use sge_core::internal::combine;

use crate::algorithm::{Fitted, Kernel, Normalised};
use crate::context::Context;
use crate::matrix::Matrix;
use crate::view::View;
use crate::{Error, Method};

/// Training and test graphs together.
pub struct Corpus {
    graphs: Vec<Graph>,
    unlabelled: OnceLock<Vec<Graph>>,
    digests: Vec<u64>,
    digest: u64,
}

impl Corpus {
    pub fn new(graphs: Vec<Graph>) -> Self {
        let digests: Vec<u64> = graphs.par_iter().map(Graph::digest).collect();
        Self {
            digest: digests.iter().copied().fold(0, combine),
            digests,
            graphs,
            unlabelled: OnceLock::new(),
        }
    }

    pub fn graphs(&self) -> &[Graph] {
        &self.graphs
    }

    pub fn all(&self) -> Vec<usize> {
        (0..self.graphs.len()).collect()
    }

    pub fn subset(&self, graphs: &[usize]) -> Self {
        Self::new(graphs.iter().map(|&graph| self.graphs[graph].clone()).collect())
    }

    pub(crate) fn digest_of(&self, graphs: &[usize]) -> u64 {
        graphs.iter().map(|&graph| self.digests[graph]).fold(0, combine)
    }

    /// Up to `count` distinct graphs, drawn by content: training parts that overlap draw alike.
    pub(crate) fn draw(&self, among: &[usize], count: usize, seed: u64) -> Vec<usize> {
        let mut drawn = among.to_vec();
        drawn.sort_by_cached_key(|&graph| combine(seed, self.digests[graph]));
        drawn.dedup_by_key(|graph| self.digests[*graph]);
        drawn.truncate(count);
        drawn
    }
}

#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub method: &'a Method,
    pub corpus: &'a Corpus,
    pub context: &'a Context,
}

impl<'a> Job<'a> {
    /// The graphs as the method may see them.
    pub fn graphs(&self) -> &'a [Graph] {
        match self.method.get("labels") {
            "none" => self
                .corpus
                .unlabelled
                .get_or_init(|| self.corpus.graphs.iter().map(Graph::without_labels).collect()),
            _ => &self.corpus.graphs,
        }
    }

    /// A key for shared work on these graphs, which `what` must tell from all other work.
    pub(crate) fn key(&self, what: impl std::fmt::Debug) -> String {
        format!("{:x} {} {what:?}", self.corpus.digest, self.method.get("labels") == "none")
    }

    /// A key for work that depends on every setting but `normalize`.
    pub(crate) fn own_key(&self, what: impl std::fmt::Debug) -> String {
        let settings: Vec<_> =
            self.method.settings().filter(|setting| setting.0 != "normalize").collect();
        self.key((self.method.name(), settings, what))
    }

    pub fn fit(&self, training: &[usize]) -> Result<Fitted, Error> {
        self.method.check()?;
        self.method.algorithm.fit(self, training)
    }

    pub fn views(&self, fitted: &Fitted) -> Result<Vec<View>, Error> {
        self.method.algorithm.views(self, fitted)
    }

    pub fn kernel(&self, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        let kernel = self.method.algorithm.kernel(self, fitted)?;
        Ok(if self.normalises() {
            Box::new(Normalised::new(kernel, self.graphs().len()))
        } else {
            kernel
        })
    }

    /// The kernel of all graphs with the first `width` alone, which takes less time and memory.
    pub fn kernel_against(&self, fitted: &Fitted, width: usize) -> Result<Box<dyn Kernel>, Error> {
        let mut kernel = self.kernel(fitted)?;
        kernel.limit_width(width);
        Ok(kernel)
    }

    fn normalises(&self) -> bool {
        self.method.get("normalize") == "true"
    }

    /// The whole matrix, for the SVM. Settings that only weigh views anew share their matrices.
    pub fn matrix(&self, fitted: &Fitted) -> Result<Arc<Matrix>, Error> {
        let (context, size) = (self.context, self.graphs().len());
        let views = self.views(fitted)?;
        let of_view = |view: &View| {
            let alone = View { weight: 1.0, ..view.clone() };
            let compute =
                || Matrix::of(&*View::kernel(std::slice::from_ref(&alone), self)?, size, context);
            context.remember(
                self.key(("matrix", alone.key(), alone.comparison)),
                Matrix::bytes,
                compute,
            )
        };
        let raw = match &views[..] {
            [] => {
                let compute =
                    || Matrix::of(&*self.method.algorithm.kernel(self, fitted)?, size, context);
                context.remember(
                    self.own_key(("matrix", fitted.digest())),
                    Matrix::bytes,
                    compute,
                )?
            }
            [view] => of_view(view)?,
            views => {
                let mut sum = Matrix::zeros(size, context)?;
                for view in views {
                    sum.add(view.weight as f32, &*of_view(view)?);
                }
                Arc::new(sum)
            }
        };
        Ok(if self.normalises() { Arc::new(raw.normalised()) } else { raw })
    }
}
