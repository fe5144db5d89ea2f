//! Dense vectors.

/// Four running sums let the compiler use vector instructions, in an order that never changes.
#[inline(always)]
pub(crate) fn dot(first: &[f64], second: &[f64]) -> f64 {
    let ((first, first_rest), (second, second_rest)) =
        (first.as_chunks::<4>(), second.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (first, second) in first.iter().zip(second) {
        (0..4).for_each(|lane| sums[lane] += first[lane] * second[lane]);
    }
    let rest =
        first_rest.iter().zip(second_rest).fold(0.0, |sum, (first, second)| sum + first * second);
    (sums[0] + sums[2]) + (sums[1] + sums[3]) + rest
}
