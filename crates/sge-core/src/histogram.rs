//! The embedding of one graph.

/// A sparse histogram over (order, code).
#[derive(Debug, Clone, PartialEq)]
pub struct Histogram {
    bins: Vec<(usize, String, f64)>,
}

impl Histogram {
    pub(crate) fn new(mut bins: Vec<(usize, String, f64)>) -> Self {
        bins.sort_by(|first, second| (first.0, &first.1).cmp(&(second.0, &second.1)));
        Self { bins }
    }

    /// The non-zero bins as (order, code, value), sorted by order and then by code.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (usize, &str, f64)> {
        self.bins.iter().map(|(order, code, value)| (*order, code.as_str(), *value))
    }

    /// The value of one bin; 0 if the graphlet was not seen.
    pub fn get(&self, order: usize, code: &str) -> f64 {
        let found = self.bins.binary_search_by(|bin| (bin.0, bin.1.as_str()).cmp(&(order, code)));
        found.map_or(0.0, |at| self.bins[at].2)
    }
}
