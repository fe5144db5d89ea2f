//! An explicit map whose dot products approach an additive kernel.
//!
//! min(a, b) is the length that the intervals from 0 to a and from 0 to b share. The axis is cut at
//! fixed points, and a value becomes how much of each piece it covers. That is exact unless both
//! values end in the same piece.

use std::sync::Arc;

use super::{Block, Comparison, Features};
use crate::Error;
use crate::algorithm::{Kernel, inverse_root};

/// Each cut lies this many times as far out as the one before.
const GROWTH: f64 = 3.0;
/// The first cut, for probabilities and for counts alike.
const FIRST_CUT: f64 = 1.0 / 243.0;
const PIECES: usize = 32;

struct Part {
    scale: f64,
    block: Arc<Block>,
    /// The first dimension of each feature.
    starts: Vec<u32>,
}

pub struct AdditiveMap {
    parts: Vec<Part>,
    comparison: Comparison,
    /// The start, the length and the inverse root of the length of each piece.
    pieces: [(f64, f64, f64); PIECES],
    dimensions: usize,
    diagonal: Vec<f64>,
}

impl AdditiveMap {
    pub fn of(kernel: &dyn Kernel, graphs: usize) -> Result<Self, Error> {
        let additive =
            kernel.features().filter(|features| features.comparison != Comparison::MinMax);
        let Some(Features { blocks, comparison, .. }) = additive else {
            let cause = "`solver: linear` needs explicit features, `normalize: false`, and the intersection, cosine or linear kernel";
            return Err(Error::Unsuitable(cause.to_owned()));
        };
        let cut = |piece: usize| {
            if piece == 0 { 0.0 } else { (1..piece).fold(FIRST_CUT, |cut, _| cut * GROWTH) }
        };
        let pieces = std::array::from_fn(|at| {
            (cut(at), cut(at + 1) - cut(at), inverse_root(cut(at + 1) - cut(at)))
        });
        let diagonal = (0..graphs).map(|graph| kernel.diagonal(graph)).collect();
        let mut map =
            Self { parts: Vec::new(), comparison: *comparison, pieces, dimensions: 0, diagonal };
        for (weight, block) in blocks {
            let mut highest = vec![0.0f64; block.frequencies.len()];
            (0..graphs)
                .flat_map(|graph| block.row(graph))
                .for_each(|(feature, value)| highest[feature] = highest[feature].max(value));
            let mut starts = Vec::with_capacity(highest.len());
            for highest in highest {
                starts.push(map.dimensions as u32);
                map.dimensions += if comparison.multiplies() {
                    1
                } else {
                    pieces.iter().take_while(|piece| piece.0 < highest).count()
                };
            }
            map.parts.push(Part { scale: weight.sqrt(), block: block.clone(), starts });
        }
        if map.dimensions > u32::MAX as usize {
            return Err(Error::Limit {
                what: "the size of the feature map",
                limit: u32::MAX.into(),
                advice: "use lower orders",
            });
        }
        Ok(map)
    }

    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The exact kernel value of a graph with itself, which the map's own never exceeds.
    pub fn diagonal(&self, graph: usize) -> f64 {
        self.diagonal[graph]
    }

    /// Replaces `out` by the dimensions and values of one graph.
    pub fn row(&self, graph: usize, out: &mut Vec<(u32, f32)>) {
        out.clear();
        for Part { scale, block, starts } in &self.parts {
            let scale = scale
                * if self.comparison == Comparison::Cosine {
                    inverse_root(block.squares[graph])
                } else {
                    1.0
                };
            for (feature, value) in block.row(graph) {
                if self.comparison.multiplies() {
                    out.push((starts[feature], (scale * value) as f32));
                    continue;
                }
                let covered = self
                    .pieces
                    .iter()
                    .take_while(|piece| piece.0 < value)
                    .map(|&(start, length, root)| (value - start).min(length) * root);
                out.extend(
                    (starts[feature]..)
                        .zip(covered)
                        .map(|(dimension, covered)| (dimension, (scale * covered) as f32)),
                );
            }
        }
    }
}
