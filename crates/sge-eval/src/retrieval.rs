//! Ranking templates for queries, and scoring such rankings.

use sge_core::Graph;
use sge_kernels::Method;
use sge_kernels::internal::{Context, Corpus, Job, ROWS_PER_BATCH};

use crate::Error;

/// Calls `take` with each query's number and its similarity to every template. No matrix is held.
pub fn for_each_query<T: Send>(
    method: &Method,
    templates: &[Graph],
    queries: &[Graph],
    context: &Context,
    take: impl Fn(usize, &[f64]) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let job = Job { method, corpus: &Corpus::new([templates, queries].concat()), context };
    let (all, width) = (job.corpus.all(), templates.len());
    if width == 0 {
        return Err(Error::Unsuitable("there is no graph to search among".to_owned()));
    }
    let kernel = job.kernel_against(&job.fit(&all[..width])?, width)?;
    let batches = context.map(
        "ranking",
        &all[width..].chunks(ROWS_PER_BATCH).collect::<Vec<_>>(),
        |rows| {
            let mut values = vec![0.0; rows.len() * width];
            kernel.fill(rows, width, &mut values);
            // Sums that differ by their order alone must tie.
            values
                .iter_mut()
                .for_each(|value| *value = f64::from_bits((value.to_bits() + (1 << 11)) & !0xfff));
            Ok::<_, Error>(
                rows.iter()
                    .zip(values.chunks_exact(width))
                    .map(|(row, values)| take(row - width, values))
                    .collect::<Vec<_>>(),
            )
        },
    )?;
    Ok(batches.into_iter().flatten().collect())
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Agreement {
    pub rho: f64,
    pub top: f64,
    pub reciprocal_rank: f64,
}

/// How far one query's `scores` agree with the `truth`; in both, higher is better.
///
/// Templates tied in the truth are equally right. Ties among scores are broken at random, and the
/// exact expectation is taken.
pub(crate) fn agreement(scores: &[f64], truth: &[f32]) -> Agreement {
    // Two passes, since Rust 1.95's vectoriser crashes on one over both float types.
    let best_score = scores.iter().copied().fold(f64::MIN, f64::max);
    let best_truth = truth.iter().copied().fold(f32::MIN, f32::max);
    let true_rank = |at: usize| 1 + truth.iter().filter(|&&other| other > truth[at]).count();
    let chosen: Vec<usize> =
        (0..scores.len()).filter(|&at| scores[at] == best_score).map(true_rank).collect();
    let rank_of_chosen =
        chosen.iter().map(|&rank| 1.0 / rank as f64).sum::<f64>() / chosen.len() as f64;

    let of_right: Vec<f64> =
        (0..scores.len()).filter(|&at| truth[at] == best_truth).map(|at| scores[at]).collect();
    let found_at = of_right.iter().copied().fold(f64::MIN, f64::max);
    let above = scores.iter().filter(|&&score| score > found_at).count();
    let [tied, right] =
        [scores, &of_right].map(|scores| scores.iter().filter(|&&score| score == found_at).count());
    let (mut reciprocal_rank, mut not_yet) = (0.0, 1.0);
    for place in 0..=tied - right {
        let now = not_yet * right as f64 / (tied - place) as f64;
        reciprocal_rank += now / (above + place + 1) as f64;
        not_yet -= now;
    }
    let top = chosen.iter().filter(|&&rank| rank == 1).count() as f64 / chosen.len() as f64;
    Agreement { rho: (rank_of_chosen + reciprocal_rank) / 2.0, top, reciprocal_rank }
}

#[test]
fn rho_matches_worked_examples() {
    let check = |scores: &[f64], truth: &[f32], [rho, top, reciprocal_rank]: [f64; 3]| {
        let found = agreement(scores, truth);
        assert!(
            [found.rho - rho, found.top - top, found.reciprocal_rank - reciprocal_rank]
                .iter()
                .all(|gap| gap.abs() < 1e-12),
            "{found:?}"
        );
    };
    check(&[3.0, 2.0, 1.0], &[3.0, 1.0, 2.0], [1.0, 1.0, 1.0]);
    // The best scored is truly third, and the truly best is scored second.
    check(&[2.0, 1.0, 3.0], &[3.0, 2.0, 1.0], [(1.0 / 3.0 + 0.5) / 2.0, 0.0, 0.5]);
    // Equal scores earn what guessing earns.
    check(&[1.0; 3], &[3.0, 2.0, 1.0], [11.0 / 18.0, 1.0 / 3.0, 11.0 / 18.0]);
    // Two templates are right, and tie with a wrong one below another wrong one.
    check(
        &[5.0, 4.0, 4.0, 4.0],
        &[0.0, 1.0, 1.0, 0.0],
        [(1.0 / 3.0 + 4.0 / 9.0) / 2.0, 0.0, 4.0 / 9.0],
    );
}
