//! The weights of the `similarity` neighbour rule.

use crate::{Graph, Neighbours};

/// For each edge, gamma d². Weights are taken relative to the best edge on offer, because the
/// exponentials themselves would all underflow for distant attributes.
pub(crate) struct Penalties(Vec<f64>);

impl Penalties {
    /// `None` if all edges weigh the same.
    pub fn of(graph: &Graph, rule: Neighbours) -> Option<Self> {
        let Neighbours::Similarity { gamma } = rule else { return None };
        let penalty = |(low, high): (usize, usize)| {
            let squared_distance = match graph.node_attributes() {
                Some(rows) => {
                    rows.row(low).zip(rows.row(high)).map(|(a, b)| (a - b) * (a - b)).sum()
                }
                None if graph.node_label(low) == graph.node_label(high) => 0.0,
                None => 2.0,
            };
            (gamma * f64::min(squared_distance, f64::MAX)).min(f64::MAX)
        };
        let penalties: Vec<f64> = graph.edges().map(penalty).collect();
        penalties.windows(2).any(|pair| pair[0] != pair[1]).then_some(Self(penalties))
    }

    /// Fills `shares` with the probability of each of `edges`.
    pub fn shares(&self, edges: impl Iterator<Item = u32>, shares: &mut Vec<f64>) {
        shares.clear();
        shares.extend(edges.map(|edge| self.0[edge as usize]));
        let least = shares.iter().copied().fold(f64::INFINITY, f64::min);
        shares.iter_mut().for_each(|share| *share = (least - *share).exp());
        let total: f64 = shares.iter().sum();
        shares.iter_mut().for_each(|share| *share /= total);
    }
}

/// The index that a uniform `draw` from [0, 1) falls on.
pub(crate) fn pick(shares: &[f64], mut draw: f64) -> usize {
    let found = shares.iter().position(|share| {
        draw -= share;
        draw < 0.0
    });
    found.or_else(|| shares.iter().rposition(|&share| share > 0.0)).unwrap_or(0)
}
