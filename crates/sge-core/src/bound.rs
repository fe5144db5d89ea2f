//! Theorem 1: how many runs bring a histogram close to its limit.

use crate::Error;

/// Connected graphs by their number of edges (OEIS A002905). A test checks them against our own
/// enumeration, which is too slow to repeat at every start.
const CONNECTED_GRAPHS: [u32; 11] = [1, 1, 1, 3, 5, 12, 30, 79, 227, 710, 2322];

/// The runs after which the histogram of `order` is within `epsilon` of its limit in the L1 norm,
/// with probability 1 - `delta`. Known up to order 10.
///
/// ```
/// assert_eq!(sge_core::required_runs(7, 0.05, 0.05), Ok(46_204));
/// ```
pub fn required_runs(order: usize, epsilon: f64, delta: f64) -> Result<u64, Error> {
    for (name, value) in [("epsilon", epsilon), ("delta", delta)] {
        if !(value > 0.0 && value < 1.0) {
            return Err(Error::OutOfRange { name, value, expected: "above 0 and below 1" });
        }
    }
    let graphlets = f64::from(*CONNECTED_GRAPHS.get(order).ok_or(Error::RunsNeeded(order))?);
    Ok((2.0 * (graphlets * std::f64::consts::LN_2 - delta.ln()) / (epsilon * epsilon)).ceil()
        as u64)
}

#[test]
fn listed_counts_equal_the_enumeration() {
    for (order, &count) in CONNECTED_GRAPHS.iter().enumerate() {
        assert_eq!(crate::tuned::connected_graphs(order).count(), count as usize);
    }
}
