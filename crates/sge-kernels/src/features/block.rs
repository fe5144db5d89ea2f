//! One histogram for each graph, with its features numbered.

use rustc_hash::FxHashMap;

/// Distinct keys, each with a positive value.
pub(crate) type Bins = Vec<(u64, f64)>;

/// How often each key occurs.
pub(crate) fn counted(mut keys: Vec<u64>) -> Bins {
    keys.sort_unstable();
    keys.chunk_by(|first, second| first == second).map(|run| (run[0], run.len() as f64)).collect()
}

/// In place of the number of a key that only one graph has.
const ALONE: u64 = u64::MAX;
/// The table of this many bins' keys fits in the cache.
const BINS_PER_PASS: usize = 1 << 16;

/// Replaces each key by a number, and returns how many rows have each number.
///
/// One table of all keys would be slow, and larger than the rows. So sorted rows are taken in
/// passes, each over a range of keys.
fn number_shared_keys(rows: &mut [Bins]) -> Vec<u32> {
    let bins: usize = rows.iter().map(Vec::len).sum();
    // Each pass visits every row, which should give it several bins.
    let passes = bins / BINS_PER_PASS.max(8 * rows.len());
    let in_passes = passes > 1 && rows.iter().all(|row| row.is_sorted_by_key(|bin| bin.0));
    let passes = if in_passes { passes as u128 } else { 1 };
    let mut rests: Vec<&mut [(u64, f64)]> = rows.iter_mut().map(Vec::as_mut_slice).collect();
    let (mut number_of, mut seen) = (FxHashMap::default(), Vec::<u64>::new());
    let (mut taken, mut frequencies) = (Vec::new(), Vec::new());
    for pass in 1..=passes {
        let last_key = ((pass << 64) / passes - 1) as u64;
        for rest in &mut rests {
            let mut count = 0;
            for (key, _) in rest.iter_mut().take_while(|bin| bin.0 <= last_key) {
                *key = *number_of.entry(*key).or_insert_with(|| {
                    seen.push(0);
                    seen.len() as u64 - 1
                });
                seen[*key as usize] += 1;
                count += 1;
            }
            taken.extend(rest.split_off_mut(..count));
        }
        for count in &mut seen {
            frequencies.extend((*count > 1).then_some(*count as u32));
            *count = if *count > 1 { frequencies.len() as u64 - 1 } else { ALONE };
        }
        taken.drain(..).flatten().for_each(|(key, _)| *key = seen[*key as usize]);
        number_of.clear();
        seen.clear();
    }
    frequencies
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
        let frequencies = number_shared_keys(&mut rows);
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
            for (number, value) in row.into_iter().filter(|bin| bin.0 != ALONE) {
                block.features.push(number as u32);
                block.values.push(value);
            }
            block.offsets.push(block.values.len());
        }
        block
    }

    /// The rows and their block are held together for a while.
    pub fn bytes_to_build(bins: usize) -> u64 {
        (16 + 12) * bins as u64
    }

    pub fn graphs(&self) -> usize {
        self.sums.len()
    }

    #[inline]
    pub fn row(&self, graph: usize) -> impl Iterator<Item = (usize, f64)> {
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

#[test]
fn passes_number_keys_as_one_table_would() {
    use sge_core::internal::combine;
    let keys = |row: u64| (0..4000).map(move |at| combine(0, combine(row, at) % 200_000));
    let rows: Vec<Bins> = (0..100).map(|row| counted(keys(row).collect())).collect();
    let mut holders: FxHashMap<u64, u32> = FxHashMap::default();
    rows.iter().flatten().for_each(|bin| *holders.entry(bin.0).or_default() += 1);
    let block = Block::new(rows.clone());
    let mut key_of = vec![None; block.frequencies.len()];
    assert_eq!(key_of.len(), holders.values().filter(|&&count| count > 1).count());
    for (graph, row) in rows.iter().enumerate() {
        let shared: Vec<_> = row.iter().filter(|bin| holders[&bin.0] > 1).collect();
        assert_eq!(shared.len(), block.row(graph).count());
        for (&(key, value), (feature, kept)) in shared.into_iter().zip(block.row(graph)) {
            assert_eq!((*key_of[feature].get_or_insert(key), kept), (key, value));
            assert_eq!(block.frequencies[feature], holders[&key]);
        }
    }
}
