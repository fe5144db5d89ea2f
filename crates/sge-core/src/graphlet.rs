//! A small connected graph on its own nodes: what a code is computed from.

use serde::{Deserialize, Serialize};

use crate::{Graph, Label};

/// At most 128 nodes, so that a node's neighbours fit in one word.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Graphlet {
    pub nodes: Vec<Label>,
    pub edges: Vec<(usize, usize, Label)>,
}

impl Graphlet {
    pub fn single(label: Label) -> Self {
        Self { nodes: vec![label], edges: Vec::new() }
    }

    /// The graphlet that these edges of `graph` form.
    pub fn of_edges(graph: &Graph, edges: &[u32]) -> Self {
        let mut seen: Vec<usize> = Vec::with_capacity(edges.len() + 1);
        let mut local = |node: usize| {
            seen.iter().position(|&other| other == node).unwrap_or_else(|| {
                seen.push(node);
                seen.len() - 1
            })
        };
        let localised = edges.iter().map(|&edge| {
            let (low, high) = graph.ends(edge as usize);
            (local(low), local(high), graph.edge_label(edge as usize))
        });
        let edges = localised.collect();
        Self { nodes: seen.into_iter().map(|node| graph.node_label(node)).collect(), edges }
    }

    pub fn without_labels(&self) -> Self {
        Self {
            nodes: vec![Label::default(); self.nodes.len()],
            edges: self.edges.iter().map(|&(low, high, _)| (low, high, Label::default())).collect(),
        }
    }

    /// For each node, its neighbours as a bit set.
    pub(crate) fn adjacency(&self) -> Vec<u128> {
        let mut adjacency = vec![0; self.nodes.len()];
        for &(first, second, _) in &self.edges {
            adjacency[first] |= 1 << second;
            adjacency[second] |= 1 << first;
        }
        adjacency
    }

    /// The same graphlet with node `i` moved to `position[i]`, and its edges sorted.
    pub(crate) fn renumbered(&self, position: &[usize]) -> Self {
        let mut nodes = self.nodes.clone();
        position.iter().zip(&self.nodes).for_each(|(&place, &label)| nodes[place] = label);
        let moved = self.edges.iter().map(|&(first, second, label)| {
            (position[first].min(position[second]), position[first].max(position[second]), label)
        });
        let mut edges: Vec<_> = moved.collect();
        edges.sort_unstable();
        Self { nodes, edges }
    }
}

/// The members of a bit set, lowest first.
pub(crate) fn members(mut set: u128) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}
