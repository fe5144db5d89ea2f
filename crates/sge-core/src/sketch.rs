//! A histogram keyed by 64-bit fingerprints. Kernels need no more, and text costs far more.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::code::code;
use crate::graphlet::Graphlet;
use crate::{Graph, Sge};

/// How much is remembered about each key.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Keys,
    /// One example, from which to write the code.
    Codes,
    /// Also every edge that an example lies on.
    Places,
}

#[derive(Debug, Clone)]
pub(crate) enum Example {
    Node(usize),
    Edges(Vec<u32>),
    Shape(&'static Graphlet),
}

/// Keys are comparable between sketches of the same [`Sge`] only.
#[derive(Debug, Clone)]
pub struct Sketch {
    pub(crate) detail: Detail,
    /// By order. Sorted by key and distinct once finished.
    bins: Vec<Vec<(u64, f64)>>,
    pub(crate) examples: FxHashMap<u64, Example>,
    places: FxHashMap<u64, BTreeSet<u32>>,
}

impl Sketch {
    pub(crate) fn new(sge: &Sge, detail: Detail) -> Self {
        let bins = vec![Vec::new(); sge.params.max_order + 1];
        Self { detail, bins, examples: FxHashMap::default(), places: FxHashMap::default() }
    }

    #[inline]
    pub(crate) fn add(&mut self, order: usize, key: u64, weight: f64) {
        let bins = &mut self.bins[order];
        // Merging in place of growing keeps memory in proportion to the distinct keys.
        if bins.len() == bins.capacity() && bins.len() >= 1 << 17 {
            merge_equal_keys(bins);
            bins.reserve(bins.len());
        }
        bins.push((key, weight));
    }

    #[inline]
    pub(crate) fn witness(&mut self, key: u64, edges: &[u32]) {
        if self.detail != Detail::Keys {
            self.examples.entry(key).or_insert_with(|| Example::Edges(edges.to_vec()));
        }
        if self.detail == Detail::Places {
            self.places.entry(key).or_default().extend(edges);
        }
    }

    pub(crate) fn absorb(&mut self, other: Self) {
        for (order, bins) in other.bins.into_iter().enumerate() {
            bins.into_iter().for_each(|(key, weight)| self.add(order, key, weight));
        }
        for (key, example) in other.examples {
            self.examples.entry(key).or_insert(example);
        }
        for (key, edges) in other.places {
            self.places.entry(key).or_default().extend(edges);
        }
    }

    pub(crate) fn finish(&mut self) {
        self.bins.iter_mut().for_each(merge_equal_keys);
    }

    pub(crate) fn normalise(&mut self) {
        for bins in &mut self.bins {
            let total: f64 = bins.iter().map(|bin| bin.1).sum();
            bins.iter_mut().for_each(|bin| bin.1 /= total);
        }
    }

    pub(crate) fn round(&mut self) {
        self.finish();
        self.bins.iter_mut().flatten().for_each(|bin| bin.1 = bin.1.round());
    }

    /// The keys and values of one order.
    pub fn bins(&self, order: usize) -> &[(u64, f64)] {
        &self.bins[order]
    }

    pub fn take_bins(&mut self, order: usize) -> Vec<(u64, f64)> {
        std::mem::take(&mut self.bins[order])
    }

    /// A graphlet with this key, with the labels that `graph` gives it.
    pub fn example(&self, graph: &Graph, key: u64) -> Option<Graphlet> {
        Some(match self.examples.get(&key)? {
            Example::Node(node) => Graphlet::single(graph.node_label(*node)),
            Example::Edges(edges) => Graphlet::of_edges(graph, edges),
            Example::Shape(shape) => (*shape).clone(),
        })
    }

    /// The text of a key, unless only keys were kept.
    pub fn code(&self, sge: &Sge, graph: &Graph, key: u64) -> Option<String> {
        Some(code(&self.example(graph, key)?, sge.params.hash, sge.label_mode(graph)))
    }

    /// The edges on which graphlets of this key were seen; for order 0, the nodes.
    pub fn places(&self, key: u64) -> impl Iterator<Item = usize> + '_ {
        self.places.get(&key).into_iter().flatten().map(|&edge| edge as usize)
    }
}

fn merge_equal_keys(bins: &mut Vec<(u64, f64)>) {
    sort_by_key(bins);
    bins.dedup_by(|later, earlier| {
        let equal = later.0 == earlier.0;
        if equal {
            earlier.1 += later.1;
        }
        equal
    });
    bins.retain(|bin| bin.1 > 0.0);
}

/// Keys are uniform, so one pass over their top bits leaves little for a comparison sort to do.
fn sort_by_key(bins: &mut Vec<(u64, f64)>) {
    if bins.len() < 256 {
        return bins.sort_by_key(|bin| bin.0);
    }
    let bits = bins.len().ilog2() + 1;
    let bucket = |bin: &(u64, f64)| (bin.0 >> (64 - bits)) as usize;
    let mut next = vec![0u32; (1 << bits) + 1];
    bins.iter().for_each(|bin| next[bucket(bin) + 1] += 1);
    (1..next.len()).for_each(|at| next[at] += next[at - 1]);
    let mut sorted = vec![(0, 0.0); bins.len()];
    for bin in bins.iter() {
        sorted[next[bucket(bin)] as usize] = *bin;
        next[bucket(bin)] += 1;
    }
    for unsorted in 1..sorted.len() {
        let mut at = unsorted;
        while at > 0 && sorted[at - 1].0 > sorted[at].0 {
            sorted.swap(at - 1, at);
            at -= 1;
        }
    }
    *bins = sorted;
}
