//! Uᵀ (L + eta I)⁻¹ U for a neighbourhood or a whole graph.

use multiversion::multiversion;
use serde::{Deserialize, Serialize};
use sge_core::Graph;

use crate::Error;
use crate::vector::dot;

const MAX_ENVELOPE: usize = 30_000_000;
const OUTSIDE: usize = usize::MAX;

/// The lower triangle, row by row, without `gamma`. Dimensions past its end are zero.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Covariance(pub Vec<f64>);

/// Nodes in breadth-first order. Taken in reverse, that order keeps the Cholesky factor of their
/// Laplacian near its diagonal, even with thousands of nodes.
pub(super) struct Neighbourhood {
    nodes: Vec<usize>,
    /// For each node of the graph, its index in `nodes`.
    places: Vec<usize>,
    /// For each row of the factor: its first column, and where it is stored.
    rows: Vec<(usize, usize)>,
    factor: Vec<f64>,
    solved: Vec<f64>,
}

impl Neighbourhood {
    pub fn new(graph: &Graph) -> Self {
        Self {
            nodes: Vec::new(),
            places: vec![OUTSIDE; graph.node_count()],
            rows: Vec::new(),
            factor: Vec::new(),
            solved: Vec::new(),
        }
    }

    pub fn whole(graph: &Graph) -> Self {
        let mut all = Self::new(graph);
        (0..graph.node_count()).for_each(|node| all.reach(graph, node, usize::MAX));
        all
    }

    pub fn nodes(&self) -> &[usize] {
        &self.nodes
    }

    pub fn centre_on(&mut self, graph: &Graph, centre: usize, radius: usize) {
        self.nodes.drain(..).for_each(|node| self.places[node] = OUTSIDE);
        self.reach(graph, centre, radius);
    }

    fn reach(&mut self, graph: &Graph, centre: usize, radius: usize) {
        let mut start = self.nodes.len();
        self.include(centre);
        for _ in 0..radius {
            let ring = start..self.nodes.len();
            if ring.is_empty() {
                break;
            }
            start = ring.end;
            ring.for_each(|at| {
                graph.neighbours(self.nodes[at]).for_each(|neighbour| self.include(neighbour))
            });
        }
    }

    #[inline]
    fn include(&mut self, node: usize) {
        if self.places[node] == OUTSIDE {
            self.places[node] = self.nodes.len();
            self.nodes.push(node);
        }
    }

    /// `features` writes a node's row of U into zeros.
    pub fn covariance(
        &mut self,
        graph: &Graph,
        eta: f64,
        width: usize,
        features: impl Fn(usize, &mut [f64]),
    ) -> Result<Covariance, Error> {
        let size = self.nodes.len();
        let stride = width.next_multiple_of(LANES);
        self.rows.clear();
        self.factor.clear();
        self.solved.clear();
        self.solved.resize(size * stride, 0.0);
        for (row, &node) in self.nodes.iter().rev().enumerate() {
            let columns = || {
                graph
                    .neighbours(node)
                    .filter(|&other| self.places[other] != OUTSIDE)
                    .map(|other| size - 1 - self.places[other])
            };
            let (first, start) = (columns().fold(row, usize::min), self.factor.len());
            if start + row - first > MAX_ENVELOPE {
                return Err(Error::Limit {
                    what: "the size of a Laplacian's factor",
                    limit: MAX_ENVELOPE as u64,
                    advice: "the graph is too large for `mlg`",
                });
            }
            self.rows.push((first, start));
            self.factor.resize(start + row - first + 1, 0.0);
            self.factor[start + row - first] = eta + columns().count() as f64;
            columns()
                .filter(|&column| column < row)
                .for_each(|column| self.factor[start + column - first] = -1.0);
            features(node, &mut self.solved[row * stride..][..width]);
        }
        Ok(Covariance(factor_and_solve(
            &self.rows,
            &mut self.factor,
            self.solved.as_chunks_mut().0,
            width,
        )))
    }
}

const LANES: usize = 4;

/// With L + eta I = F Fᵀ, solves F V = U in place and returns Vᵀ V. The factor's diagonal is kept
/// inverted.
#[multiversion(targets("x86_64+avx2"))]
fn factor_and_solve(
    rows: &[(usize, usize)],
    factor: &mut [f64],
    solved: &mut [[f64; LANES]],
    width: usize,
) -> Vec<f64> {
    let groups = width.div_ceil(LANES);
    for (row, &(first, start)) in rows.iter().enumerate() {
        let (done, own) = factor.split_at_mut(start);
        for (column, &(other_first, other_start)) in rows.iter().enumerate().take(row).skip(first) {
            let shared = first.max(other_first);
            let other =
                &done[other_start + shared - other_first..=other_start + column - other_first];
            own[column - first] = (own[column - first]
                - dot(&own[shared - first..column - first], &other[..column - shared]))
                * other[column - shared];
        }
        let (left, diagonal) = own.split_at_mut(row - first);
        diagonal[0] = 1.0 / (diagonal[0] - dot(left, left)).sqrt();
        for group in 0..groups {
            let mut lanes = solved[row * groups + group];
            for (column, weight) in (first..).zip(&*left) {
                let earlier = solved[column * groups + group];
                (0..LANES).for_each(|lane| lanes[lane] -= weight * earlier[lane]);
            }
            solved[row * groups + group] = lanes.map(|value| value * diagonal[0]);
        }
    }
    let mut triangle = Vec::with_capacity(width * (width + 1) / 2);
    for high in 0..width {
        for group in 0..=high / LANES {
            let mut sums = [0.0; LANES];
            for row in solved.chunks_exact(groups) {
                let (weight, lanes) = (row[high / LANES][high % LANES], row[group]);
                (0..LANES).for_each(|lane| sums[lane] += weight * lanes[lane]);
            }
            triangle.extend(&sums[..LANES.min(high + 1 - group * LANES)]);
        }
    }
    triangle
}
