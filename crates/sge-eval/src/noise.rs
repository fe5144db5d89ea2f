//! Deleting and adding edges at random.

use rand::Rng;
use rustc_hash::FxHashSet;
use sge_core::internal::{combine, stream};
use sge_core::{Attributes, Graph};
use sge_kernels::internal::Context;

use crate::Error;

pub fn disturb_all(graphs: &[Graph], tau: f64, context: &Context) -> Result<Vec<Graph>, Error> {
    if tau == 1.0 {
        return Ok(graphs.to_vec());
    }
    let edges: usize = graphs.iter().map(Graph::edge_count).sum();
    context.reserve(|| format!("noise of {tau}"), (64.0 * tau * edges as f64) as u64)?;
    context.map("noise", graphs, |graph| disturb(graph, tau, context.seed))
}

/// Nodes stay. A new edge takes the label and attributes of a random old one.
fn disturb(graph: &Graph, tau: f64, seed: u64) -> Result<Graph, Error> {
    let (nodes, count) = (graph.node_count(), graph.edge_count());
    let mut random = stream(combine(seed, tau.to_bits()), "noise", graph.topology_digest());
    // Rounded twice, so that 1 - 0.9 counts as the tenth that it stands for.
    let change = (((1.0 - tau).abs() * count as f64 * 1e6).round() / 1e6).round() as usize;
    let kept = rand::seq::index::sample(
        &mut random,
        count,
        if tau < 1.0 { count - change } else { count },
    );
    let mut edges: Vec<((usize, usize), usize)> =
        kept.into_iter().map(|edge| (graph.ends(edge), edge)).collect();
    let wanted =
        if tau < 1.0 { 0 } else { (count + change).min(nodes * nodes.saturating_sub(1) / 2) };
    let mut present: FxHashSet<(usize, usize)> = graph.edges().collect();
    while edges.len() < wanted {
        let (low, high) = (
            random.gen_range(0..nodes as u32) as usize,
            random.gen_range(0..nodes as u32) as usize,
        );
        if low < high && present.insert((low, high)) {
            edges.push(((low, high), random.gen_range(0..count as u32) as usize));
        }
    }
    let mut builder = Graph::builder(nodes).edges(edges.iter().map(|edge| edge.0));
    if let Some(labels) = graph.node_labels() {
        builder = builder.node_labels(labels.iter().copied());
    }
    if let Some(labels) = graph.edge_labels() {
        builder = builder.edge_labels(edges.iter().map(|edge| labels[edge.1]));
    }
    if let Some(attributes) = graph.node_attributes() {
        builder = builder.node_attributes(attributes.clone());
    }
    if let Some(attributes) = graph.edge_attributes() {
        builder = builder.edge_attributes(Attributes::new(
            attributes.width(),
            edges.iter().flat_map(|edge| attributes.row(edge.1)).collect(),
        )?);
    }
    Ok(builder.build()?)
}

#[test]
fn edges_are_deleted_and_added_as_counted() {
    let ring = Graph::builder(10)
        .edges((0..10).map(|node| (node, (node + 1) % 10)))
        .node_labels(["C"; 10])
        .build()
        .unwrap();
    for (tau, edges, old) in
        [(0.0, 0, 0), (0.2, 2, 2), (0.65, 6, 6), (1.5, 15, 10), (2.0, 20, 10), (50.0, 45, 10)]
    {
        let disturbed = disturb(&ring, tau, 0).unwrap();
        assert_eq!((disturbed.edge_count(), disturbed.node_labels()), (edges, ring.node_labels()));
        assert_eq!(
            disturbed.edges().filter(|&(low, high)| ring.edge_between(low, high).is_some()).count(),
            old
        );
    }
    assert_eq!(disturb(&ring, 1.5, 0).unwrap(), disturb(&ring, 1.5, 0).unwrap());
    assert_ne!(disturb(&ring, 1.5, 0).unwrap(), disturb(&ring, 1.5, 1).unwrap());
}
