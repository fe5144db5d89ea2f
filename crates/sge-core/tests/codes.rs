//! Codes and counts against petgraph and brute force.

mod common;

use std::collections::BTreeMap;

use common::*;
use petgraph::algo::{connected_components, is_isomorphic, is_isomorphic_matching};
use sge_core::internal::Graphlet;
use sge_core::*;

/// Every connected edge set of a graph, as a graph of its own.
fn subgraphs(graph: &Graph) -> Vec<Graph> {
    let of_mask = |mask: u32| {
        let edges: Vec<u32> =
            (0..graph.edge_count() as u32).filter(|edge| mask >> edge & 1 == 1).collect();
        let Graphlet { nodes, edges } = Graphlet::of_edges(graph, &edges);
        let builder = Graph::builder(nodes.len())
            .node_labels(nodes)
            .edge_labels(edges.iter().map(|edge| edge.2));
        builder.edges(edges.iter().map(|edge| (edge.0, edge.1))).build().unwrap()
    };
    (1..1 << graph.edge_count())
        .map(of_mask)
        .filter(|part| connected_components(&part.to_petgraph()) == 1)
        .collect()
}

fn whole_code(graph: &Graph, labels: LabelMode) -> String {
    let order = graph.edge_count();
    let params =
        Sge::params().orders(order..=order).samples(Samples::Runs(1)).engine(Engine::Plain);
    let histogram =
        params.hash(HashCode::Canonical).labels(labels).check().unwrap().embed(graph).unwrap();
    histogram.iter().next().unwrap().1.to_owned()
}

#[test]
fn canonical_codes_agree_with_petgraph() {
    check(20, graph_and_twin(6, 10), |(graph, twin)| {
        let parts: Vec<_> =
            subgraphs(&graph).into_iter().chain(subgraphs(&twin)).step_by(3).collect();
        let coded: Vec<_> = parts
            .iter()
            .map(|part| {
                (
                    part.to_petgraph(),
                    whole_code(part, LabelMode::None),
                    whole_code(part, LabelMode::Structured),
                )
            })
            .collect();
        for (first, second) in
            coded.iter().flat_map(|first| coded.iter().map(move |second| (first, second)))
        {
            assert_eq!(first.1 == second.1, is_isomorphic(&first.0, &second.0));
            assert_eq!(
                first.2 == second.2,
                is_isomorphic_matching(&first.0, &second.0, Label::eq, Label::eq)
            );
        }
    });
}

#[test]
fn canonical_codes_part_graphs_that_refinement_cannot() {
    let cubic = |chords: [(usize, usize); 3], shift: usize| {
        let edges = (0..6).map(|node| (node, (node + 1) % 6)).chain(chords);
        let graph = Graph::builder(6)
            .edges(edges.map(|(a, b)| ((a + shift) % 6, (b + shift) % 6)))
            .build()
            .unwrap();
        whole_code(&graph, LabelMode::None)
    };
    let (bipartite, prism) = ([(0, 3), (1, 4), (2, 5)], [(0, 3), (1, 5), (2, 4)]);
    assert_ne!(cubic(bipartite, 0), cubic(prism, 0));
    assert_eq!(cubic(prism, 0), cubic(prism, 1));
}

#[test]
fn codes_read_as_documented() {
    let graph = Graph::builder(3)
        .edges([(0, 1), (1, 2)])
        .node_labels(["N", "C", "a b"])
        .edge_labels(["2", "1"])
        .build()
        .unwrap();
    let code = |labels| {
        let sge =
            Sge::params().orders(2..=2).hash(HashCode::Degree).labels(labels).check().unwrap();
        sge.embed(&graph).unwrap().iter().next().unwrap().1.to_owned()
    };
    assert_eq!(code(LabelMode::None), "1 1 2");
    assert_eq!(code(LabelMode::Bag), "1 1 2 | \"a b\" C C N | 1 2");
    assert_eq!(code(LabelMode::Structured), "C N \"a b\" | 0-1:2 0-2:1");
}

#[test]
fn counts_equal_brute_force() {
    check(30, graph_and_twin(6, 14), |(graph, _)| {
        let mut expected = BTreeMap::new();
        for part in subgraphs(&graph).iter().filter(|part| part.edge_count() <= 10) {
            *expected
                .entry((part.edge_count(), whole_code(part, LabelMode::Structured)))
                .or_insert(0.0) += 1.0;
        }
        let counts = Sge::params()
            .orders(1..=10)
            .values(Values::Counts)
            .check()
            .unwrap()
            .embed(&graph)
            .unwrap();
        let found: BTreeMap<_, _> =
            counts.iter().map(|(order, code, count)| ((order, code.to_owned()), count)).collect();
        assert_eq!(found, expected);
    });
}

#[test]
fn estimated_counts_are_unbiased() {
    let edges = (0..12).flat_map(|node| [1, 2, 5].map(|hop| (node, (node + hop) % 12))).chain([
        (0, 6),
        (0, 3),
        (0, 12),
    ]);
    let graph = Graph::builder(13).edges(edges).build().unwrap();
    let params = Sge::params().orders(4..=5).values(Values::Counts);
    let exact = params.clone().samples(Samples::Exact).check().unwrap().embed(&graph).unwrap();
    let estimates: Vec<_> = (0..2000)
        .map(|seed| params.clone().budget(60).seed(seed).check().unwrap().embed(&graph).unwrap())
        .collect();
    for (order, code, count) in exact.iter() {
        let mean = estimates.iter().map(|one| one.get(order, code)).sum::<f64>() / 2000.0;
        let variance =
            estimates.iter().map(|one| (one.get(order, code) - mean).powi(2)).sum::<f64>() / 1999.0;
        assert!(
            variance > 0.0 && (mean - count).abs() < 4.0 * (variance / 2000.0).sqrt(),
            "{code}: {mean} for {count}"
        );
    }
}

#[test]
fn counts_on_a_hub_are_near_the_binomial() {
    let sge =
        Sge::params().orders(4..=4).values(Values::Counts).hash(HashCode::Degree).check().unwrap();
    let count = sge.embed(&star(10_000)).unwrap().get(4, "1 1 1 1 4");
    assert!((count / (10_000.0 * 9_999.0 * 9_998.0 * 9_997.0 / 24.0) - 1.0).abs() < 0.02);
}
