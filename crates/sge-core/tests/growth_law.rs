//! Every path to a histogram against the reference fractions, and against each other.

mod common;

use common::*;
use sge_core::*;

#[test]
fn exact_mode_equals_the_reference_and_samplers_converge() {
    let fraction = |text: &str| match text.split_once('/') {
        Some((above, below)) => above.parse::<f64>().unwrap() / below.parse::<f64>().unwrap(),
        None => text.parse().unwrap(),
    };
    let cases: Vec<&str> = include_str!("data/growth-law.jsonl").lines().collect();
    assert_eq!(cases.len(), 12);
    for line in cases {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let edges: Vec<(usize, usize)> = serde_json::from_value(case["edges"].clone()).unwrap();
        let graph = Graph::builder(12).edges(edges).build().unwrap();
        let params =
            Sge::params().hash(HashCode::Degree).alpha(fraction(case["alpha"].as_str().unwrap()));
        for (engine, samples, tolerance) in [
            (Engine::Tuned, Samples::Exact, 1e-12),
            (Engine::Plain, Samples::Exact, 1e-12),
            (Engine::Tuned, Samples::Auto, 1e-12),
            (Engine::Tuned, Samples::Runs(1_000_000), 0.0025),
            (Engine::Plain, Samples::Runs(10_000), 0.025),
        ] {
            let histogram = params
                .clone()
                .engine(engine)
                .samples(samples)
                .check()
                .unwrap()
                .embed(&graph)
                .unwrap();
            let mut bins = 0;
            for (order, expected) in case["orders"].as_object().unwrap() {
                for (code, value) in expected.as_object().unwrap() {
                    let found = histogram.get(order.parse().unwrap(), &code.replace(',', " "));
                    assert!(
                        (found - fraction(value.as_str().unwrap())).abs() < tolerance,
                        "{engine:?} {samples:?} {line}"
                    );
                    bins += 1;
                }
            }
            assert_eq!(histogram.iter().len(), bins);
        }
    }
}

#[test]
fn tuned_and_plain_agree_and_ignore_node_order() {
    check(12, graph_and_twin(7, 12), |(graph, twin)| {
        for (hash, labels) in HASHES.into_iter().flat_map(|hash| MODES.map(|labels| (hash, labels)))
        {
            let params =
                Sge::params().orders(0..=8).hash(hash).labels(labels).samples(Samples::Exact);
            let tuned = params.clone().check().unwrap();
            let plain = params.engine(Engine::Plain).check().unwrap().embed(&graph).unwrap();
            for histogram in [tuned.embed(&graph).unwrap(), tuned.embed(&twin).unwrap()] {
                assert_eq!(histogram.iter().len(), plain.iter().len());
                assert!(largest_gap(&histogram, &plain) < 1e-12);
            }
        }
    });
}

#[test]
fn labelled_and_weighted_sampling_converge() {
    check(8, graph_and_twin(7, 12), |(graph, _)| {
        for neighbours in [
            Neighbours::Uniform,
            Neighbours::Similarity { gamma: 1.0 },
            Neighbours::Similarity { gamma: 1e6 },
        ] {
            for labels in MODES {
                let params = Sge::params().orders(1..=6).neighbours(neighbours).labels(labels);
                let embed = |params: SgeParams| params.check().unwrap().embed(&graph).unwrap();
                let exact = embed(params.clone().samples(Samples::Exact));
                assert!(
                    largest_gap(
                        &exact,
                        &embed(params.clone().samples(Samples::Exact).engine(Engine::Plain))
                    ) < 1e-12
                );
                assert!(largest_gap(&exact, &embed(params.samples(Samples::Runs(60_000)))) < 0.015);
            }
        }
    });
}

#[test]
fn similarity_weighs_edges_by_attribute_distance() {
    let attributes = Attributes::new(1, vec![1.0, 0.0, 2.0]).unwrap();
    let graph = Graph::builder(3)
        .edges([(0, 1), (1, 2)])
        .edge_labels(["near", "far"])
        .node_attributes(attributes)
        .build()
        .unwrap();
    let params = Sge::params()
        .orders(1..=1)
        .samples(Samples::Exact)
        .neighbours(Neighbours::Similarity { gamma: 0.5 });
    let near = params.check().unwrap().embed(&graph).unwrap().get(1, "* * | 0-1:near");
    let from_middle = (-0.5f64).exp() / ((-0.5f64).exp() + (-2.0f64).exp());
    assert!((near - (1.0 + from_middle) / 3.0).abs() < 1e-12);
}

#[test]
fn a_hub_and_a_million_nodes_work() {
    let path = Graph::builder(1_000_000)
        .edges((1..1_000_000).map(|node| (node - 1, node)))
        .build()
        .unwrap();
    for samples in [Samples::Bound, Samples::Auto] {
        let sge =
            Sge::params().orders(7..=7).hash(HashCode::Degree).samples(samples).check().unwrap();
        assert_eq!(sge.embed(&star(10_000)).unwrap().get(7, "1 1 1 1 1 1 1 7"), 1.0);
        assert_eq!(sge.embed(&path).unwrap().get(7, "1 1 2 2 2 2 2 2"), 1.0);
    }
    let exact = Sge::params().samples(Samples::Exact).check().unwrap();
    assert!(matches!(exact.embed(&star(10_000)), Err(Error::ExactTooLarge { order: 2, .. })));
}

#[test]
fn the_sampler_for_hubs_converges() {
    let edges = (1..=70).map(|leaf| (0, leaf)).chain((1..40).map(|node| (node, node + 1)));
    let graph = Graph::builder(71).edges(edges).build().unwrap();
    let embed = |samples| {
        Sge::params().orders(1..=4).samples(samples).check().unwrap().embed(&graph).unwrap()
    };
    assert!(largest_gap(&embed(Samples::Exact), &embed(Samples::Runs(200_000))) < 0.005);
}

#[test]
fn the_highest_order_works_on_symmetric_graphs() {
    let spider = (1..=60).flat_map(|leg| [(0, leg), (leg, leg + 60)]);
    let grid = (0..100)
        .flat_map(|node| [(node, (node + 10) % 100), (node, node / 10 * 10 + (node + 1) % 10)]);
    for graph in [
        star(120),
        Graph::builder(121).edges(spider).build().unwrap(),
        Graph::builder(100).edges(grid).build().unwrap(),
    ] {
        for hash in HASHES {
            let sge = Sge::params()
                .orders(MAX_ORDER..=MAX_ORDER)
                .samples(Samples::Runs(2))
                .hash(hash)
                .check()
                .unwrap();
            assert_eq!(sge.embed(&graph).unwrap().iter().map(|bin| bin.2).sum::<f64>(), 1.0);
        }
    }
}

#[test]
fn threads_and_position_change_nothing_but_the_seed_does() {
    let graph = Graph::builder(20)
        .edges((0..60).map(|at| (at % 20, at * at % 19)))
        .node_labels((0..20).map(|node| (node % 3).to_string()))
        .build()
        .unwrap();
    let on = |threads: usize, seed: u64, graphs: &[Graph]| {
        let sge = Sge::params().samples(Samples::Runs(70_000)).seed(seed).check().unwrap();
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| sge.embed_all(graphs).unwrap().pop().unwrap())
    };
    let alone = on(1, 0, std::slice::from_ref(&graph));
    assert_eq!(alone, on(3, 0, &[star(3), graph.clone()]));
    assert_ne!(alone, on(1, 1, &[graph]));
}
