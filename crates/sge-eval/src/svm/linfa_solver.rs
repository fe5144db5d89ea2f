//! `solver: linfa`. It takes no kernel matrix, so the matrix is factored as K = F Fᵀ and F is given
//! to its linear kernel.

use linfa::Dataset;
use linfa::traits::Fit;
use linfa_svm::Svm;
use ndarray::{Array1, Array2};

use super::rows::{Frame, Rows};
use super::{Problem, Solution};
use crate::Error;

/// What is left of the diagonal below this share is the rounding of single precision.
const NEGLIGIBLE: f64 = 1e-7;

pub(super) fn solve(rows: &Rows, problem: &Problem<'_>) -> Result<Vec<Solution>, Error> {
    let frame = Frame::new(rows, &problem.members, problem.test);
    let sides: Array1<bool> = problem.weights.iter().map(|&weight| weight > 0.0).collect();
    let dataset = Dataset::new(factor(&frame), sides);
    let (positive, negative) =
        problem.weights.iter().fold((0.0, 0.0), |(positive, negative), &weight| {
            (weight.max(positive), (-weight).max(negative))
        });
    let solve = |&cost: &f64| {
        let params = Svm::<f64, bool>::params()
            .pos_neg_weights(cost * positive, cost * negative)
            .eps(problem.tolerance)
            .linear_kernel();
        let svm = params
            .fit(&dataset)
            .map_err(|cause| Error::Unsuitable(format!("linfa-svm failed: {cause}")))?;
        let mut decisions = vec![-svm.rho; frame.test.len()];
        for (member, coefficient) in svm.alpha.iter().enumerate().filter(|entry| *entry.1 != 0.0) {
            let row = frame.row(member);
            decisions
                .iter_mut()
                .zip(&frame.test)
                .for_each(|(decision, &column)| *decision += coefficient * f64::from(row[column]));
        }
        // Its reason for stopping is public only as text.
        Ok(Solution {
            bias: -svm.rho,
            decisions,
            converged: !svm.to_string().contains("maximal"),
            coefficients: svm.alpha,
        })
    };
    problem.costs.iter().map(solve).collect()
}

/// Cholesky with pivoting, which stops at the rank: graphlet kernels are often singular.
fn factor(frame: &Frame<'_>) -> Array2<f64> {
    let mut rest: Vec<f64> = frame.diagonal.iter().map(|&value| value.into()).collect();
    let floor = NEGLIGIBLE * rest.iter().copied().fold(0.0, f64::max);
    let mut columns: Vec<Vec<f64>> = Vec::new();
    while let Some(pivot) = (0..rest.len())
        .filter(|&at| rest[at] > floor)
        .max_by(|&first, &second| rest[first].total_cmp(&rest[second]))
    {
        let (row, root) = (frame.row(pivot), rest[pivot].sqrt());
        let mut column: Vec<f64> = frame.members.iter().map(|&at| row[at].into()).collect();
        for earlier in &columns {
            column
                .iter_mut()
                .zip(earlier)
                .for_each(|(value, other)| *value -= other * earlier[pivot]);
        }
        column.iter_mut().for_each(|value| *value /= root);
        rest.iter_mut().zip(&column).for_each(|(rest, value)| *rest -= value * value);
        rest[pivot] = 0.0;
        columns.push(column);
    }
    Array2::from_shape_fn((rest.len(), columns.len().max(1)), |(row, column)| {
        columns.get(column).map_or(0.0, |column| column[row])
    })
}
