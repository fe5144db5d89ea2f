//! Weisfeiler-Lehman colour refinement.

use sge_core::Graph;
use sge_core::internal::{combine, mix};

/// Each node's label as a colour. Unlabelled nodes share one.
pub(crate) fn first_colours(graph: &Graph) -> Vec<u64> {
    (0..graph.node_count()).map(|node| mix(graph.node_label(node).bits())).collect()
}

/// One step. A colour is a hash of its history, so it means the same in every graph.
pub(crate) fn next_colours(graph: &Graph, colours: &[u64], with_edge_labels: bool) -> Vec<u64> {
    let seen = |(neighbour, edge): (usize, usize)| match with_edge_labels {
        true => combine(colours[neighbour], graph.edge_label(edge).bits()),
        false => colours[neighbour],
    };
    (0..graph.node_count())
        .map(|node| {
            combine(colours[node], graph.incident(node).map(seen).fold(0, u64::wrapping_add))
        })
        .collect()
}
