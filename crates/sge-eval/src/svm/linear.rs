//! `solver: linear`: dual coordinate descent (Hsieh and others) on an explicit feature map. Its time
//! grows with the number of graphs, not with its square.

use rand::seq::SliceRandom;
use sge_core::internal::stream;
use sge_kernels::internal::AdditiveMap;

use super::{Problem, Solution};

/// This method's violations are not comparable with SMO's: it is customary to stop at 0.1.
const TOLERANCE_FACTOR: f64 = 100.0;
const MAX_PASSES: usize = 1000;

fn dot(weights: &[f32], row: &[(u32, f32)]) -> f64 {
    row.iter().map(|&(dimension, value)| weights[dimension as usize] * value).sum::<f32>().into()
}

fn add(weights: &mut [f32], factor: f64, row: &[(u32, f32)]) {
    row.iter().for_each(|&(dimension, value)| weights[dimension as usize] += factor as f32 * value);
}

/// The bias is the weight of a constant feature. What the map lacks of a graph's own kernel value
/// acts as a feature of that graph alone.
pub(super) fn solve(map: &AdditiveMap, problem: &Problem<'_>) -> Vec<Solution> {
    let (mut weights, mut bias, mut row) = (vec![0.0; map.dimensions()], 0.0, Vec::new());
    let (mut coefficients, mut random) =
        (vec![0.0f64; problem.members.len()], stream(0, "passes", 0));
    let solve = |&cost: &f64| {
        let (mut active, mut margin, mut converged): (Vec<usize>, _, _) =
            ((0..coefficients.len()).collect(), f64::INFINITY, false);
        for _ in 0..MAX_PASSES {
            let (was_whole, mut worst) = (active.len() == coefficients.len(), 0.0f64);
            active.shuffle(&mut random);
            active.retain(|&member| {
                let (graph, bound, old) =
                    (problem.members[member], cost * problem.weights[member], coefficients[member]);
                map.row(graph, &mut row);
                let own = if old == 0.0 {
                    0.0
                } else {
                    map.diagonal(graph)
                        - row.iter().map(|entry| f64::from(entry.1).powi(2)).sum::<f64>()
                };
                let (gradient, curvature) = (
                    bound.signum() - dot(&weights, &row) - bias - own * old,
                    map.diagonal(graph) + 1.0,
                );
                coefficients[member] =
                    (old + gradient / curvature).clamp(bound.min(0.0), bound.max(0.0));
                let change = coefficients[member] - old;
                if change != 0.0 {
                    add(&mut weights, change, &row);
                    (bias, worst) = (bias + change, worst.max(gradient.abs()));
                }
                change != 0.0 || gradient.abs() <= margin
            });
            margin = worst;
            if worst < TOLERANCE_FACTOR * problem.tolerance {
                (active, converged) = ((0..coefficients.len()).collect(), was_whole);
            }
            if converged {
                break;
            }
        }
        let decide = |&graph: &usize| {
            map.row(graph, &mut row);
            dot(&weights, &row) + bias
        };
        Solution {
            decisions: problem.test.iter().map(decide).collect(),
            coefficients: coefficients.clone(),
            bias,
            converged,
        }
    };
    problem.costs.iter().map(solve).collect()
}

/// Σ coefficient × k(support graph, graph), for each of `graphs`.
pub(crate) fn outputs(
    map: &AdditiveMap,
    support: impl Iterator<Item = (usize, f64)>,
    graphs: &[usize],
) -> Vec<f64> {
    let (mut weights, mut row) = (vec![0.0; map.dimensions()], Vec::new());
    for (graph, coefficient) in support {
        map.row(graph, &mut row);
        add(&mut weights, coefficient, &row);
    }
    let output = |&graph: &usize| {
        map.row(graph, &mut row);
        dot(&weights, &row)
    };
    graphs.iter().map(output).collect()
}

/// The trace of the kernel matrix of `graphs`, and the sum of its entries.
pub(super) fn sums(map: &AdditiveMap, graphs: &[usize]) -> (f64, f64) {
    (
        graphs.iter().map(|&graph| map.diagonal(graph)).sum(),
        outputs(map, graphs.iter().map(|&graph| (graph, 1.0)), graphs).iter().sum(),
    )
}
