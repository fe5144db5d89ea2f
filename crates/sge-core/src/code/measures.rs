//! The paper's four per-node measures, sorted. Fractions are exact, so node order never shows.

use std::fmt::Display;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::graphlet::members;

fn sorted_fractions<T: Integer + Clone + Display>(mut values: Vec<(T, T)>) -> Vec<String> {
    values.sort_by(|(a, b), (c, d)| {
        if b == d { a.cmp(c) } else { (a.clone() * d.clone()).cmp(&(c.clone() * b.clone())) }
    });
    let reduced = |(numerator, denominator): (T, T)| {
        let divisor = numerator.gcd(&denominator);
        match (numerator / divisor.clone(), denominator / divisor) {
            (whole, one) if one.is_one() => whole.to_string(),
            (numerator, denominator) => format!("{numerator}/{denominator}"),
        }
    };
    values.into_iter().map(reduced).collect()
}

pub(super) fn degrees(adjacency: &[u128]) -> Vec<String> {
    sorted_fractions(adjacency.iter().map(|set| (set.count_ones(), 1)).collect())
}

pub(super) fn core_numbers(adjacency: &[u128]) -> Vec<String> {
    let mut left = (1u128 << adjacency.len()) - 1;
    let mut core = 0;
    let mut numbers = Vec::new();
    while let Some((degree, node)) =
        members(left).map(|node| ((adjacency[node] & left).count_ones(), node)).min()
    {
        core = core.max(degree);
        numbers.push(core.to_string());
        left &= !(1 << node);
    }
    numbers
}

pub(super) fn clustering(adjacency: &[u128]) -> Vec<String> {
    let coefficient = |&around: &u128| {
        let joined: u32 = members(around).map(|node| (adjacency[node] & around).count_ones()).sum();
        let degree = around.count_ones();
        (joined, (degree * degree.saturating_sub(1)).max(1))
    };
    sorted_fractions(adjacency.iter().map(coefficient).collect())
}

/// The distance and the number of shortest paths between every two nodes.
fn shortest_paths(adjacency: &[u128]) -> Vec<(u32, u64)> {
    let size = adjacency.len();
    let mut paths = vec![(0, 0); size * size];
    for (source, row) in paths.chunks_mut(size).enumerate() {
        row[source] = (0, 1);
        let (mut seen, mut ring) = (1u128 << source, 1u128 << source);
        while ring != 0 {
            let mut next = 0;
            for node in members(ring) {
                for far in members(adjacency[node] & !seen) {
                    row[far] = (row[node].0 + 1, row[far].1 + row[node].1);
                    next |= 1 << far;
                }
            }
            seen |= next;
            ring = next;
        }
    }
    paths
}

pub(super) fn betweenness(adjacency: &[u128]) -> Vec<String> {
    let paths = shortest_paths(adjacency);
    let counts = paths.iter().map(|&(_, count)| count);
    let small =
        counts.clone().try_fold(1u64, |all, count| all.checked_mul(count / all.gcd(&count)));
    match small {
        Some(denominator) => betweenness_over(&paths, u128::from(denominator)),
        None => betweenness_over(
            &paths,
            counts.fold(BigUint::from(1u8), |all, count| all.lcm(&count.into())),
        ),
    }
}

/// `denominator` is a multiple of every number of shortest paths.
fn betweenness_over<T: Integer + Clone + Display + From<u64>>(
    paths: &[(u32, u64)],
    denominator: T,
) -> Vec<String> {
    let size = paths.len().isqrt();
    let mut sums = vec![T::zero(); size];
    for source in 0..size {
        for target in 0..source {
            let (distance, count) = paths[source * size + target];
            let share = denominator.clone() / T::from(count);
            for (node, sum) in sums.iter_mut().enumerate() {
                let (before, after) = (paths[source * size + node], paths[target * size + node]);
                if before.0 > 0 && after.0 > 0 && before.0 + after.0 == distance {
                    *sum = sum.clone() + share.clone() * T::from(2 * before.1 * after.1);
                }
            }
        }
    }
    sorted_fractions(sums.into_iter().map(|sum| (sum, denominator.clone())).collect())
}

#[test]
fn worked_examples() {
    // A square 0-1-2-3 with the diagonal 0-2 and a tail 0-4.
    let adjacency = [0b11110, 0b00101, 0b01011, 0b00101, 0b00001];
    assert_eq!(degrees(&adjacency), ["1", "2", "2", "3", "4"]);
    assert_eq!(core_numbers(&adjacency), ["1", "2", "2", "2", "2"]);
    assert_eq!(clustering(&adjacency), ["0", "1/3", "2/3", "1", "1"]);
    assert_eq!(betweenness(&adjacency), ["0", "0", "0", "1", "7"]);
    let wide = betweenness_over(&shortest_paths(&adjacency), BigUint::from(2u8).pow(200));
    assert_eq!(wide, betweenness(&adjacency));
}
