//! One histogram for each graph, with its features numbered.

use rustc_hash::FxHashMap;

/// Distinct keys, each with a positive value.
pub(crate) type Bins = Vec<(u64, f64)>;

/// How often each key occurs.
pub(crate) fn counted(mut keys: Vec<u64>) -> Bins {
    keys.sort_unstable();
    keys.chunk_by(|first, second| first == second).map(|run| (run[0], run.len() as f64)).collect()
}

/// A feature that one graph alone has counts in that graph's norms, and is not kept otherwise.
pub(crate) struct Block {
    offsets: Vec<usize>,
    features: Vec<u32>,
    values: Vec<f64>,
    /// For each feature, how many graphs have it.
    pub frequencies: Vec<u32>,
    pub sums: Vec<f64>,
    pub squares: Vec<f64>,
}

impl Block {
    pub fn new(mut rows: Vec<Bins>) -> Self {
        let (mut number_of, mut seen) = (FxHashMap::default(), Vec::<u32>::new());
        for (key, _) in rows.iter_mut().flatten() {
            let number = *number_of.entry(*key).or_insert_with(|| {
                seen.push(0);
                seen.len() as u32 - 1
            });
            seen[number as usize] += 1;
            *key = number.into();
        }
        drop(number_of);
        let mut frequencies = Vec::new();
        for count in &mut seen {
            if *count > 1 {
                frequencies.push(*count);
            }
            *count = if *count > 1 { frequencies.len() as u32 - 1 } else { u32::MAX };
        }
        let kept = frequencies.iter().map(|&count| count as usize).sum();
        let sum_of = |term: fn(f64) -> f64| {
            rows.iter().map(|row| row.iter().fold(0.0, |sum, bin| sum + term(bin.1))).collect()
        };
        let (sums, squares) = (sum_of(|value| value), sum_of(|value| value * value));
        let mut block = Self {
            offsets: vec![0],
            features: Vec::with_capacity(kept),
            values: Vec::with_capacity(kept),
            frequencies,
            sums,
            squares,
        };
        for row in rows {
            for (number, value) in row.into_iter().filter(|bin| seen[bin.0 as usize] != u32::MAX) {
                block.features.push(seen[number as usize]);
                block.values.push(value);
            }
            block.offsets.push(block.values.len());
        }
        block
    }

    pub fn graphs(&self) -> usize {
        self.sums.len()
    }

    #[inline]
    pub fn row(&self, graph: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let range = self.offsets[graph]..self.offsets[graph + 1];
        self.features[range.clone()]
            .iter()
            .zip(&self.values[range])
            .map(|(&feature, &value)| (feature as usize, value))
    }

    pub fn bytes(&self) -> usize {
        12 * self.values.len() + 4 * self.frequencies.len() + 24 * self.graphs()
    }
}
