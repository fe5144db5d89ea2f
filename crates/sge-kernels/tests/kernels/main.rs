//! Every method against brute force, and the laws that all of them obey.

mod brute_force;
mod laws;

use ndarray::Array2;
use rand::Rng;
use sge_core::internal::stream;
use sge_core::{Attributes, Graph};
use sge_kernels::Method;

fn method(text: &str) -> Method {
    let mut words = text.split(' ');
    let named = Method::named(words.next().unwrap()).unwrap();
    words.fold(named, |method, pair| {
        method.set(pair.split_once('=').unwrap().0, pair.split_once('=').unwrap().1).unwrap()
    })
}

/// Graphs of up to `nodes` nodes, some of them empty, edgeless or disconnected.
fn random_graphs(seed: u64, count: usize, nodes: usize, labels: &[&str]) -> Vec<Graph> {
    let mut random = stream(seed, "graphs", 0);
    let graph = |_| {
        let (size, density) = (random.gen_range(0..=nodes), random.gen_range(0.0..0.7));
        let edges: Vec<_> = (0..size)
            .flat_map(|high| (0..high).map(move |low| (low, high)))
            .filter(|_| random.gen_bool(density))
            .collect();
        let mut builder = Graph::builder(size);
        if !labels.is_empty() {
            builder =
                builder.node_labels((0..size).map(|_| labels[random.gen_range(0..labels.len())]));
            builder = builder.edge_labels(edges.iter().map(|_| ["1", "2"][random.gen_range(0..2)]));
        }
        if seed % 2 == 1 {
            builder = builder.node_attributes(
                Attributes::new(2, (0..2 * size).map(|_| random.gen_range(0.0..1.0)).collect())
                    .unwrap(),
            );
        }
        builder.edges(edges).build().unwrap()
    };
    (0..count).map(graph).collect()
}

fn assert_close(found: &Array2<f64>, expected: &Array2<f64>, tolerance: f64, what: &str) {
    assert_eq!(found.dim(), expected.dim());
    for (found, expected) in found.iter().zip(expected) {
        assert!(
            (found - expected).abs() <= tolerance * expected.abs().max(1.0),
            "{what}: {found} is not {expected}"
        );
    }
}
