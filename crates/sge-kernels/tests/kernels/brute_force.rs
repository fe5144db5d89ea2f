use std::collections::BTreeMap;

use nalgebra::DMatrix;
use sge_core::{Samples, Sge};

use super::*;

type Counts = BTreeMap<String, f64>;

fn count(keys: impl IntoIterator<Item = String>) -> Counts {
    keys.into_iter().fold(Counts::new(), |mut counts, key| {
        *counts.entry(key).or_default() += 1.0;
        counts
    })
}

fn overlap(first: &Counts, second: &Counts, term: fn(f64, f64) -> f64) -> f64 {
    first.iter().filter_map(|(key, &value)| Some(term(value, *second.get(key)?))).sum()
}

fn dot(first: &Counts, second: &Counts) -> f64 {
    overlap(first, second, |first, second| first * second)
}

fn check<T>(
    text: &str,
    count: usize,
    tolerance: f64,
    describe: impl Fn(&Graph) -> T,
    compare: impl Fn(&T, &T) -> f64,
) {
    for labels in [&[][..], &["C", "C", "N", "O"]] {
        let graphs = random_graphs(2, count, 7, labels);
        let described: Vec<T> = graphs.iter().map(&describe).collect();
        let expected = Array2::from_shape_fn((count, count), |(row, column)| {
            compare(&described[row], &described[column])
        });
        assert_close(&method(text).gram(&graphs).unwrap(), &expected, tolerance, text);
    }
}

#[test]
fn histogram_kernels_on_common_and_rare_features() {
    let sge = Sge::params().orders(1..=3).samples(Samples::Exact).check().unwrap();
    let by_order = |graph: &Graph| {
        let histogram = sge.embed(graph).unwrap();
        [1, 2, 3].map(|order| {
            histogram
                .iter()
                .filter(|bin| bin.0 == order)
                .map(|bin| (bin.1.to_owned(), bin.2))
                .collect::<Counts>()
        })
    };
    for kernel in ["intersection", "cosine", "minmax"] {
        let one = |(first, second): (&Counts, &Counts)| match (
            kernel,
            overlap(first, second, f64::min),
        ) {
            (_, 0.0) => 0.0,
            ("cosine", _) => dot(first, second) / (dot(first, first) * dot(second, second)).sqrt(),
            ("minmax", least) => least / (2.0 - least),
            (_, least) => least,
        };
        check(
            &format!("sge orders=1..3 samples=exact kernel={kernel}"),
            150,
            1e-12,
            by_order,
            |first, second| first.iter().zip(second).map(one).sum::<f64>() / 3.0,
        );
    }
}

fn pairs(size: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..size * size).map(move |at| (at / size, at % size))
}

fn path_counts(graph: &Graph) -> Counts {
    let size = graph.node_count();
    let mut distance = Array2::from_shape_fn((size, size), |(from, to)| {
        graph.edge_between(from, to).map_or(999, |_| 1)
    });
    for (through, (from, to)) in
        (0..size).flat_map(|through| pairs(size).map(move |pair| (through, pair)))
    {
        distance[(from, to)] =
            distance[(from, to)].min(distance[(from, through)] + distance[(through, to)]);
    }
    count(pairs(size).filter(|&pair| pair.0 != pair.1 && distance[pair] < 999).map(|pair| {
        format!("{} {} {}", graph.node_label(pair.0), graph.node_label(pair.1), distance[pair])
    }))
}

#[test]
fn shortest_path_by_floyd_and_warshall() {
    check("sp", 30, 0.0, path_counts, dot);
    // More sources than one search holds.
    let ring =
        Graph::builder(150).edges((0..150).map(|node| (node, (node + 1) % 150))).build().unwrap();
    assert_eq!(
        method("sp").gram(std::slice::from_ref(&ring)).unwrap()[(0, 0)],
        dot(&path_counts(&ring), &path_counts(&ring))
    );
}

#[test]
fn weisfeiler_lehman_by_spelled_out_colours() {
    let colours = |graph: &Graph| {
        let first: Vec<String> =
            (0..graph.node_count()).map(|node| graph.node_label(node).to_string()).collect();
        let next = |colours: &Vec<String>| {
            Some(
                (0..colours.len())
                    .map(|node| {
                        format!(
                            "({} {:?})",
                            colours[node],
                            count(graph.neighbours(node).map(|other| colours[other].clone()))
                        )
                    })
                    .collect(),
            )
        };
        count(std::iter::successors(Some(first), next).take(3).flatten())
    };
    check("wl iterations=2", 30, 0.0, colours, dot);
    check("wl-oa iterations=2", 30, 0.0, colours, |first, second| overlap(first, second, f64::min));
}

#[test]
fn random_walk_by_inverting_the_product_graph() {
    check("rw lambda=0.02", 14, 1e-9, Graph::clone, |first, second| {
        let all = (0..first.node_count())
            .flat_map(|own| (0..second.node_count()).map(move |other| (own, other)));
        let nodes: Vec<_> =
            all.filter(|&(own, other)| first.node_label(own) == second.node_label(other)).collect();
        let joined = |row: usize, column: usize| {
            first
                .edge_between(nodes[row].0, nodes[column].0)
                .and(second.edge_between(nodes[row].1, nodes[column].1))
                .is_some()
        };
        DMatrix::from_fn(nodes.len(), nodes.len(), |row, column| {
            f64::from(row == column) - 0.02 * f64::from(joined(row, column))
        })
        .try_inverse()
        .unwrap()
        .sum()
    });
}

/// Every ordered choice of `size` nodes.
fn arrangements(nodes: usize, size: usize) -> Vec<Vec<usize>> {
    let longer = |start: Vec<usize>| {
        (0..nodes)
            .filter(|node| !start.contains(node))
            .map(|node| [&start[..], &[node]].concat())
            .collect::<Vec<_>>()
    };
    (0..size).fold(vec![Vec::new()], |all, _| all.into_iter().flat_map(longer).collect())
}

fn subgraph_frequencies(graph: &Graph, size: usize, connected_only: bool) -> Counts {
    let mut least: BTreeMap<u32, String> = BTreeMap::new();
    for nodes in arrangements(graph.node_count(), size) {
        let edge = |(from, to): (usize, usize)| {
            graph.edge_between(nodes[from], nodes[to]).map(|edge| graph.edge_label(edge))
        };
        // A set is connected if some order joins each node to an earlier one.
        if !connected_only || (1..size).all(|high| (0..high).any(|low| edge((low, high)).is_some()))
        {
            let text = format!(
                "{:?} {:?}",
                nodes.iter().map(|&node| graph.node_label(node)).collect::<Vec<_>>(),
                pairs(size).map(edge).collect::<Vec<_>>()
            );
            least
                .entry(nodes.iter().map(|node| 1 << node).sum())
                .and_modify(|least| *least = least.clone().min(text.clone()))
                .or_insert(text);
        }
    }
    let total = least.len() as f64;
    count(least.into_values()).into_iter().map(|(key, count)| (key, count / total)).collect()
}

#[test]
fn graphlet_kernel_by_trying_every_order_of_every_subset() {
    for size in 3..=5 {
        check(
            &format!("gk size={size} samples=exact"),
            25,
            1e-12,
            |graph| subgraph_frequencies(graph, size, true),
            dot,
        );
        check(
            &format!("gk size={size} samples=30000"),
            10,
            0.015,
            |graph| subgraph_frequencies(graph, size, false),
            dot,
        );
    }
}

#[test]
fn node_statistics_by_counting() {
    let statistics = |graph: &Graph| {
        let cluster = |node: usize| {
            graph
                .node_labels()
                .map_or(graph.degree(node).to_string(), |labels| labels[node].to_string())
        };
        let pairs = graph.edges().map(|(low, high)| {
            format!("{}-{}", cluster(low).min(cluster(high)), cluster(low).max(cluster(high)))
        });
        count((0..graph.node_count()).map(cluster).chain(pairs))
    };
    check("nas", 30, 0.0, statistics, dot);
}

#[test]
fn node_statistics_cluster_attributes() {
    let edge = |ends: [f64; 2]| {
        Graph::builder(2)
            .edges([(0, 1)])
            .node_attributes(Attributes::new(1, ends.to_vec()).unwrap())
            .build()
            .unwrap()
    };
    let gram = method("nas clusters=2")
        .gram(&[edge([0.0, 0.1]), edge([0.2, 9.0]), edge([9.1, 0.3])])
        .unwrap();
    assert_eq!(gram, ndarray::array![[5.0, 2.0, 2.0], [2.0, 3.0, 3.0], [2.0, 3.0, 3.0]]);
}

#[test]
fn dissimilarity_embedding_on_a_worked_example() {
    // Each is one substitution from the other, so they lie at (0, d) and (d, 0): twice the mean squared distance apart.
    let graphs = ["C", "N"].map(|label| Graph::builder(1).node_labels([label]).build().unwrap());
    assert!(
        (method("de gamma=0.5").gram(&graphs).unwrap()[(0, 1)] - (-1.0f64).exp()).abs() < 1e-12
    );
}

/// With every node a landmark and no eigenvector dropped, nothing is approximated.
#[test]
fn multiscale_laplacian_by_dense_algebra() {
    let graphs = random_graphs(10, 6, 6, &["C", "N", "O"]);
    let covariance = |graph: &Graph, nodes: &[usize], features: &DMatrix<f64>| {
        let joined = |row: usize, column: usize| {
            f64::from(graph.edge_between(nodes[row], nodes[column]).is_some())
        };
        let entry = |row: usize, column: usize| {
            if row == column {
                0.1 + (0..nodes.len()).map(|other| joined(row, other)).sum::<f64>()
            } else {
                -joined(row, column)
            }
        };
        let own = features.select_rows(nodes);
        own.transpose()
            * DMatrix::from_fn(nodes.len(), nodes.len(), entry).try_inverse().unwrap()
            * &own
            + DMatrix::identity(own.ncols(), own.ncols()) * 0.2
    };
    let overlaps = |all: &[DMatrix<f64>]| {
        DMatrix::from_fn(all.len(), all.len(), |row, column| {
            (all[row].determinant() * all[column].determinant()).powf(0.25)
                / ((&all[row] + &all[column]) / 2.0).determinant().sqrt()
        })
    };
    let one_hot = |graph: &Graph| {
        DMatrix::from_fn(graph.node_count(), 3, |node, label| {
            f64::from(graph.node_label(node).to_string() == ["C", "N", "O"][label])
        })
    };
    let mut features: Vec<DMatrix<f64>> = graphs.iter().map(one_hot).collect();
    for radius in [1, 2] {
        let ball = |graph: &Graph, centre: usize| {
            let grow = |ball: Vec<usize>, _| {
                (0..graph.node_count())
                    .filter(|node| {
                        ball.contains(node)
                            || graph.neighbours(*node).any(|other| ball.contains(&other))
                    })
                    .collect()
            };
            (0..radius).fold(vec![centre], grow)
        };
        let around = graphs.iter().zip(&features).flat_map(|(graph, features)| {
            (0..graph.node_count()).map(move |node| covariance(graph, &ball(graph, node), features))
        });
        let eigen = overlaps(&around.collect::<Vec<_>>()).symmetric_eigen();
        let (all, mut start) = (
            &eigen.eigenvectors
                * DMatrix::from_diagonal(&eigen.eigenvalues.map(|value| value.max(0.0).sqrt())),
            0,
        );
        for features in &mut features {
            (*features, start) =
                (all.rows(start, features.nrows()).into_owned(), start + features.nrows());
        }
    }
    let whole: Vec<_> = graphs
        .iter()
        .zip(&features)
        .map(|(graph, features)| {
            covariance(graph, &(0..graph.node_count()).collect::<Vec<_>>(), features)
        })
        .collect();
    let expected = overlaps(&whole);
    assert!(features[0].ncols() > 12);
    let gram = method("mlg radius=1 levels=2 eta=0.1 gamma=0.2 landmarks=100 rank=64")
        .gram(&graphs)
        .unwrap();
    assert_close(&gram, &Array2::from_shape_fn(gram.dim(), |pair| expected[pair]), 1e-6, "mlg");
}
