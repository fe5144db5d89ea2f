#![allow(dead_code)]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use sge_core::{Graph, HashCode, Histogram, LabelMode};

pub const HASHES: [HashCode; 5] = [
    HashCode::Degree,
    HashCode::Betweenness,
    HashCode::Core,
    HashCode::Clustering,
    HashCode::Canonical,
];
pub const MODES: [LabelMode; 3] = [LabelMode::None, LabelMode::Bag, LabelMode::Structured];

pub fn check<S: Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap();
}

/// A small labelled graph, and the same with its nodes renumbered.
pub fn graph_and_twin(nodes: usize, edges: usize) -> impl Strategy<Value = (Graph, Graph)> {
    let names = || prop::sample::select(vec!["a", "a long name"]);
    let edges = prop::collection::btree_map((0..nodes, 0..nodes), names(), 0..=edges);
    let order = Just((0..nodes).collect::<Vec<_>>()).prop_shuffle();
    (edges, prop::collection::vec(names(), nodes), order).prop_map(move |(edges, labels, order)| {
        let build = |place: &[usize]| {
            let mut moved = labels.clone();
            (0..nodes).for_each(|node| moved[place[node]] = labels[node]);
            Graph::builder(nodes)
                .edges(edges.keys().map(|&(a, b)| (place[a], place[b])))
                .edge_labels(edges.values().copied())
                .node_labels(moved)
                .build()
                .unwrap()
        };
        (build(&(0..nodes).collect::<Vec<_>>()), build(&order))
    })
}

pub fn largest_gap(first: &Histogram, second: &Histogram) -> f64 {
    let bins = first.iter().chain(second.iter());
    bins.map(|(order, code, _)| (first.get(order, code) - second.get(order, code)).abs())
        .fold(0.0, f64::max)
}

pub fn star(leaves: usize) -> Graph {
    Graph::builder(leaves + 1).edges((1..=leaves).map(|leaf| (0, leaf))).build().unwrap()
}
