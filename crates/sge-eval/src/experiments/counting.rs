//! The tables that only count: bounds, collisions and data sets.

use std::collections::BTreeMap;

use sge_core::internal::{Graphlet, TABLE_ORDER, connected_graphs, topology_code};
use sge_core::{Graph, HashCode};

use super::{Outcome, Task};
use crate::Error;

fn enumerable_order(task: &Task<'_>) -> Result<usize, Error> {
    let too_high = || {
        Error::Unsuitable(format!(
            "connected graphs are enumerated up to the limit of order {TABLE_ORDER}"
        ))
    };
    Some(*task.sge()?.orders().end()).filter(|&order| order <= TABLE_ORDER).ok_or_else(too_high)
}

pub(super) fn sample_complexity(task: &Task<'_>) -> Result<Outcome, Error> {
    let graphlets = connected_graphs(enumerable_order(task)?).count();
    Ok(Outcome::new(&[("runs", task.sge()?.runs() as f64), ("graphlets", graphlets as f64)], &[]))
}

/// The connected graphs of one order, grouped by their codes as the paper pads them.
pub(super) fn by_code(order: usize, hash: HashCode) -> Vec<Vec<&'static Graphlet>> {
    let mut groups: BTreeMap<String, Vec<_>> = BTreeMap::new();
    for graphlet in connected_graphs(order) {
        let mut code = topology_code(graphlet, hash);
        // A graphlet has at most one node more than it has edges.
        code += &" 0".repeat(if hash == HashCode::Canonical {
            0
        } else {
            order + 1 - graphlet.nodes.len()
        });
        groups.entry(code).or_default().push(graphlet);
    }
    groups.into_values().collect()
}

pub(super) fn collisions(task: &Task<'_>) -> Result<Outcome, Error> {
    let groups = by_code(enumerable_order(task)?, task.sge()?.hash());
    let sum =
        |of: fn(usize) -> usize| groups.iter().map(|group| of(group.len())).sum::<usize>() as f64;
    Ok(Outcome::new(
        &[
            ("collisions", sum(|size| size - 1)),
            ("colliding_pairs", sum(|size| size * (size - 1) / 2)),
            ("graphlets", sum(|size| size)),
        ],
        &[],
    ))
}

pub(super) fn datasets(task: &Task<'_>) -> Result<Outcome, Error> {
    let (graphs, classes) = (task.data.dataset.graphs(), task.data.dataset.classes());
    let mean =
        |of: fn(&Graph) -> usize| graphs.iter().map(of).sum::<usize>() as f64 / graphs.len() as f64;
    let measures = [
        ("graphs", graphs.len() as f64),
        ("classes", classes.map_or(0, |classes| classes.names().len()) as f64),
        ("mean_nodes", mean(Graph::node_count)),
        ("mean_edges", mean(Graph::edge_count)),
        ("mean_arcs", 2.0 * mean(Graph::edge_count)),
    ];
    Ok(Outcome::new(&measures, &[]))
}
