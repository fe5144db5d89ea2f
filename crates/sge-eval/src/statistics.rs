//! Means, areas and tests.

use statrs::distribution::{Binomial, ContinuousCDF, DiscreteCDF, StudentsT};

use crate::evaluation::Details;

pub(crate) fn mean(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |sum, value| sum + value) / values.len().max(1) as f64
}

/// The sample standard deviation; 0 for a single value.
pub(crate) fn deviation(values: &[f64]) -> f64 {
    let mean = mean(values);
    (values.iter().fold(0.0, |sum, value| sum + (value - mean).powi(2))
        / (values.len().max(2) - 1) as f64)
        .sqrt()
}

/// The chance that a positive outscores a negative, ties counting half. `None` without both.
pub(crate) fn roc_auc(scored: &[(f64, bool)]) -> Option<f64> {
    let mut sorted = scored.to_vec();
    sorted.sort_by(|first, second| first.0.total_cmp(&second.0));
    let (mut below, mut wins) = (0.0, 0.0);
    for tied in sorted.chunk_by(|first, second| first.0 == second.0) {
        let positives = tied.iter().filter(|entry| entry.1).count() as f64;
        let negatives = tied.len() as f64 - positives;
        wins += positives * (below + negatives / 2.0);
        below += negatives;
    }
    Some(wins / (below * (sorted.len() as f64 - below))).filter(|area| area.is_finite())
}

/// The two-sided p-value of a difference in accuracy. `None` unless both used the same folds.
///
/// Several folds get Nadeau and Bengio's corrected resampled t-test; a single split gets McNemar's
/// exact test.
pub fn p_value(first: &Details, second: &Details) -> Option<f64> {
    if first.folds_digest != second.folds_digest {
        return None;
    }
    if first.folds.len() == 1 {
        let only = |own: &Details, other: &Details| {
            own.misses.iter().filter(|graph| other.misses.binary_search(graph).is_err()).count()
                as u64
        };
        return mcnemar(only(first, second), only(second, first));
    }
    let differences: Vec<f64> = first
        .folds
        .iter()
        .zip(&second.folds)
        .map(|(first, second)| first.accuracy() - second.accuracy())
        .collect();
    corrected_t_test(
        &differences,
        mean(&first.folds.iter().map(|fold| fold.2 as f64 / fold.1 as f64).collect::<Vec<_>>()),
    )
}

fn mcnemar(first: u64, second: u64) -> Option<f64> {
    Some((2.0 * Binomial::new(0.5, first + second).ok()?.cdf(first.min(second))).min(1.0))
}

fn corrected_t_test(differences: &[f64], test_over_training: f64) -> Option<f64> {
    let count = differences.len() as f64;
    let error = deviation(differences) * (1.0 / count + test_over_training).sqrt();
    if error == 0.0 {
        return Some(f64::from(mean(differences) == 0.0));
    }
    Some(2.0 * StudentsT::new(0.0, 1.0, count - 1.0).ok()?.sf((mean(differences) / error).abs()))
}

#[test]
fn tests_and_areas_match_worked_examples() {
    // t = 2 / sqrt(1/3 + 1/6); with 2 degrees of freedom p = 1 - t / sqrt(2 + t²).
    assert!(
        (corrected_t_test(&[1.0, 2.0, 3.0], 1.0 / 6.0).unwrap() - (1.0 - 0.8f64.sqrt())).abs()
            < 1e-9
    );
    assert_eq!(corrected_t_test(&[0.0, 0.0], 0.1), Some(1.0));
    assert!((mcnemar(1, 5).unwrap() - 14.0 / 64.0).abs() < 1e-12);
    assert_eq!(mcnemar(0, 0), Some(1.0));
    assert_eq!(roc_auc(&[(0.1, false), (0.4, true), (0.4, false), (0.8, true)]), Some(0.875));
    assert_eq!(roc_auc(&[(0.1, true)]), None);
}
