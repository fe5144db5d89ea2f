//! Places for the nodes of a graph, so that distances on the page match those in the graph.

use std::collections::VecDeque;

use sge_core::internal::{combine, mix};

const PASSES: usize = 30;
/// Small graphs are laid out several times, and the least strained layout is kept.
const PAIRS_TO_SPEND: usize = 3000;

/// Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman).
pub(super) fn places(nodes: usize, edges: impl Iterator<Item = (usize, usize)>) -> Vec<(f32, f32)> {
    let mut pairs = distances(nodes, edges);
    let longest = pairs.iter().map(|pair| pair.2).fold(1.0, f32::max);
    let attempts = (PAIRS_TO_SPEND / pairs.len().max(1)).clamp(1, 8) as u64;
    let attempt = |seed: u64| {
        let coordinate = |index: usize| {
            (combine(seed, index as u64) % 1000) as f32 / 1000.0 + index as f32 * 1e-6
        };
        let mut places: Vec<(f32, f32)> =
            (0..nodes).map(|node| (coordinate(2 * node), coordinate(2 * node + 1))).collect();
        let gap = |places: &[(f32, f32)], first: usize, second: usize| {
            (places[first].0 - places[second].0, places[first].1 - places[second].1)
        };
        for pass in 0..PASSES {
            (1..pairs.len()).for_each(|at| {
                pairs.swap(at, mix(seed ^ (pass * 1_000_003 + at) as u64) as usize % (at + 1))
            });
            let rate =
                longest.powi(2) * (0.02 / longest.powi(2)).powf(pass as f32 / (PASSES - 1) as f32);
            for &(first, second, wanted) in &pairs {
                let (x, y) = gap(&places, first, second);
                let pull =
                    (rate / wanted.powi(2)).min(1.0) * (1.0 - wanted / x.hypot(y).max(1e-4)) / 2.0;
                places[first] = (places[first].0 - pull * x, places[first].1 - pull * y);
                places[second] = (places[second].0 + pull * x, places[second].1 + pull * y);
            }
        }
        let strain = |&(first, second, wanted): &(usize, usize, f32)| {
            (gap(&places, first, second).0.hypot(gap(&places, first, second).1) / wanted - 1.0)
                .powi(2)
        };
        (pairs.iter().map(strain).sum::<f32>(), places)
    };
    (0..attempts)
        .map(attempt)
        .min_by(|first, second| first.0.total_cmp(&second.0))
        .map(|best| best.1)
        .unwrap_or_default()
}

/// Each pair with its distance. Nodes that no path joins count as a little further than any others.
fn distances(
    nodes: usize,
    edges: impl Iterator<Item = (usize, usize)>,
) -> Vec<(usize, usize, f32)> {
    let mut neighbours = vec![Vec::new(); nodes];
    for (first, second) in edges.filter(|edge| edge.0.max(edge.1) < nodes) {
        neighbours[first].push(second);
        neighbours[second].push(first);
    }
    let mut pairs = Vec::new();
    for source in 0..nodes {
        let (mut distance, mut queue) = (vec![f32::INFINITY; nodes], VecDeque::from([source]));
        distance[source] = 0.0;
        while let Some(node) = queue.pop_front() {
            for &next in &neighbours[node] {
                if distance[next].is_infinite() {
                    distance[next] = distance[node] + 1.0;
                    queue.push_back(next);
                }
            }
        }
        pairs.extend((0..source).map(|other| (source, other, distance[other])));
    }
    let apart = 1.0
        + pairs
            .iter()
            .map(|pair| pair.2)
            .filter(|distance| distance.is_finite())
            .fold(0.0, f32::max)
            / 2.0;
    pairs
        .into_iter()
        .map(|(first, second, distance)| {
            (first, second, if distance.is_finite() { distance } else { apart })
        })
        .collect()
}
