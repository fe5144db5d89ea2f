//! Kernels on explicit sparse features.

mod additive;
mod block;
mod index;

use std::sync::{Arc, OnceLock};

pub use additive::AdditiveMap;
pub(crate) use block::{Bins, Block, counted};
use index::{Index, Overlap};
use multiversion::multiversion;
use rayon::prelude::*;

use crate::algorithm::{Kernel, inverse_root};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Intersection,
    Cosine,
    /// The sum of minima over the sum of maxima.
    MinMax,
    Linear,
}

impl Comparison {
    pub(crate) const NAMES: &[&str] = &["intersection", "cosine", "minmax", "linear"];

    pub(crate) fn named(name: &str) -> Self {
        match name {
            "cosine" => Self::Cosine,
            "minmax" => Self::MinMax,
            "linear" => Self::Linear,
            _ => Self::Intersection,
        }
    }

    fn multiplies(self) -> bool {
        matches!(self, Self::Cosine | Self::Linear)
    }
}

/// Single precision is twice as fast, and is what the SVM stores anyway.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    Single,
    Double,
}

/// A weighted sum over blocks of features, each block compared by itself.
pub struct Features {
    blocks: Vec<(f64, Arc<Block>)>,
    comparison: Comparison,
    /// Built on first use: the linear SVM needs none.
    indices: Vec<OnceLock<Box<dyn Overlap>>>,
    precision: Precision,
    /// The indices leave out the graphs from here on.
    width: usize,
}

impl Features {
    pub(crate) fn new(
        blocks: Vec<(f64, Arc<Block>)>,
        comparison: Comparison,
        precision: Precision,
    ) -> Self {
        Self {
            indices: blocks.iter().map(|_| OnceLock::new()).collect(),
            blocks,
            comparison,
            precision,
            width: usize::MAX,
        }
    }

    /// The kernel on one list of (key, value) for each graph.
    pub fn of(rows: Vec<Bins>, comparison: Comparison, precision: Precision) -> Self {
        Self::new(vec![(1.0, Arc::new(Block::new(rows)))], comparison, precision)
    }

    pub fn bytes(&self) -> usize {
        self.blocks.iter().map(|(_, block)| block.bytes()).sum()
    }

    /// Builds every index now, on all threads.
    pub fn prepare(&self) {
        (0..self.blocks.len()).into_par_iter().for_each(|at| _ = self.index(at));
    }

    fn index(&self, at: usize) -> &dyn Overlap {
        let block = self.blocks[at].1.clone();
        &**self.indices[at].get_or_init(|| match (self.comparison.multiplies(), self.precision) {
            (true, _) => Box::new(Index::<f64, true>::new(block, self.width)),
            (false, Precision::Double) => Box::new(Index::<f64, false>::new(block, self.width)),
            (false, Precision::Single) => Box::new(Index::<f32, false>::new(block, self.width)),
        })
    }
}

impl Kernel for Features {
    fn diagonal(&self, graph: usize) -> f64 {
        let own = |block: &Block| match self.comparison {
            Comparison::Intersection => block.sums[graph],
            Comparison::Linear => block.squares[graph],
            Comparison::Cosine | Comparison::MinMax => f64::from(block.sums[graph] > 0.0),
        };
        self.blocks.iter().fold(0.0, |sum, (weight, block)| sum + weight * own(block))
    }

    fn fill(&self, rows: &[usize], width: usize, out: &mut [f64]) {
        out.fill(0.0);
        for (at, (weight, _)) in self.blocks.iter().enumerate() {
            self.index(at).add(rows, width, self.comparison, *weight, out);
        }
        for (&row, out) in
            rows.iter().zip(out.chunks_exact_mut(width)).filter(|(row, _)| **row < width)
        {
            out[row] = self.diagonal(row);
        }
    }

    fn limit_width(&mut self, width: usize) {
        self.width = width;
    }

    fn features(&self) -> Option<&Features> {
        Some(self)
    }
}

/// Turns one row's sums of minima or of products into kernel values, and adds them to `out`.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
fn add_compared<T: Copy + Into<f64>>(
    comparison: Comparison,
    weight: f64,
    block: &Block,
    row: usize,
    overlaps: &[T],
    out: &mut [f64],
) {
    match comparison {
        Comparison::Intersection | Comparison::Linear => {
            for (out, &overlap) in out.iter_mut().zip(overlaps) {
                *out += weight * overlap.into();
            }
        }
        Comparison::Cosine => {
            let own = weight * inverse_root(block.squares[row]);
            for ((out, &overlap), &other) in out.iter_mut().zip(overlaps).zip(&block.squares) {
                *out += own * inverse_root(other) * overlap.into();
            }
        }
        Comparison::MinMax => {
            let own = block.sums[row];
            for ((out, &overlap), other) in out.iter_mut().zip(overlaps).zip(&block.sums) {
                *out +=
                    weight * overlap.into() / (own + other - overlap.into()).max(f64::MIN_POSITIVE);
            }
        }
    }
}
