//! Sums of minima, or of products, between some graphs and all others.
//!
//! Common features lie in dense panels and are summed with vector instructions. Rare ones lie in
//! lists of the graphs that have them. So both dense and very sparse histograms are fast.

use std::ops::{AddAssign, Mul};
use std::sync::Arc;

use multiversion::multiversion;

use super::{Block, Comparison, add_compared};

/// The graphs of one panel. Their sums stay in registers.
const LANES: usize = 64;

pub(super) trait Real:
    Copy + Default + PartialOrd + AddAssign + Mul<Output = Self> + Into<f64> + Send + Sync + 'static
{
    fn of(value: f64) -> Self;
}

impl Real for f32 {
    fn of(value: f64) -> Self {
        value as f32
    }
}

impl Real for f64 {
    fn of(value: f64) -> Self {
        value
    }
}

pub(super) trait Overlap: Send + Sync {
    fn add(
        &self,
        rows: &[usize],
        width: usize,
        comparison: Comparison,
        weight: f64,
        out: &mut [f64],
    );
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Lanes<T>([T; LANES]);

pub(super) struct Index<T, const PRODUCT: bool> {
    block: Arc<Block>,
    /// For each feature, its place in a panel, if it has one.
    places: Vec<u32>,
    common: usize,
    panels: Vec<Lanes<T>>,
    starts: Vec<usize>,
    lists: Vec<(u32, T)>,
}

#[inline(always)]
fn term<T: Real, const PRODUCT: bool>(first: T, second: T) -> T {
    if PRODUCT {
        first * second
    } else if first < second {
        first
    } else {
        second
    }
}

impl<T: Real, const PRODUCT: bool> Index<T, PRODUCT> {
    /// Of the first `width` graphs.
    pub fn new(block: Arc<Block>, width: usize) -> Self {
        let (graphs, width) = (block.graphs(), width.min(block.graphs()));
        // The panels of a large set come from memory, not from the cache, so they pay off later.
        let rarest = graphs / if graphs < 20_000 { 16 } else { 6 };
        let mut lengths = block.frequencies.clone();
        let left_out = (width..graphs).flat_map(|graph| block.row(graph));
        left_out.for_each(|(feature, _)| lengths[feature] -= 1);
        let (mut places, mut starts, mut common) = (Vec::new(), vec![0], 0);
        for (feature, &frequency) in block.frequencies.iter().enumerate() {
            let is_common = frequency as usize > rarest;
            places.push(if is_common { common as u32 } else { u32::MAX });
            starts.push(starts[feature] + if is_common { 0 } else { lengths[feature] as usize });
            common += usize::from(is_common);
        }
        let mut panels = vec![Lanes([T::default(); LANES]); width.div_ceil(LANES) * common];
        let mut lists = vec![(0, T::default()); starts[places.len()]];
        for graph in 0..width {
            for (feature, value) in block.row(graph) {
                if places[feature] == u32::MAX {
                    lists[starts[feature + 1] - lengths[feature] as usize] =
                        (graph as u32, T::of(value));
                    lengths[feature] -= 1;
                } else {
                    panels[graph / LANES * common + places[feature] as usize].0[graph % LANES] =
                        T::of(value);
                }
            }
        }
        Self { block, places, common, panels, starts, lists }
    }
}

impl<T: Real, const PRODUCT: bool> Overlap for Index<T, PRODUCT> {
    fn add(
        &self,
        rows: &[usize],
        width: usize,
        comparison: Comparison,
        weight: f64,
        out: &mut [f64],
    ) {
        let padded = width.next_multiple_of(LANES);
        let (mut sums, mut lists) = (vec![T::default(); rows.len() * padded], Vec::new());
        if self.common > 0 {
            let placed = |&row: &usize| {
                let all = self
                    .block
                    .row(row)
                    .map(|(feature, value)| (self.places[feature], T::of(value)));
                let mut placed: Vec<_> = all.collect();
                placed.retain(|entry| entry.0 != u32::MAX);
                placed
            };
            sum_panels::<T, PRODUCT>(
                &self.panels,
                self.common,
                &rows.iter().map(placed).collect::<Vec<_>>(),
                &mut sums,
            );
        }
        for ((&row, sums), out) in
            rows.iter().zip(sums.chunks_exact_mut(padded)).zip(out.chunks_exact_mut(width))
        {
            // The heads of all lists are fetched first, so that their cache misses overlap.
            lists.clear();
            lists.extend(self.block.row(row).map(|(feature, value)| {
                let list = &self.lists[self.starts[feature]..self.starts[feature + 1]];
                (list.first().map_or(usize::MAX, |head| head.0 as usize), list, T::of(value))
            }));
            for &(_, list, value) in lists.iter().filter(|(head, ..)| *head < width) {
                for &(graph, other) in list {
                    let Some(sum) = sums.get_mut(graph as usize) else { break };
                    *sum += term::<T, PRODUCT>(value, other);
                }
            }
            add_compared(comparison, weight, &self.block, row, sums, out);
        }
    }
}

/// Each lane adds its terms in the same order, so every instruction set gives the same bits.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
fn sum_panels<T: Real, const PRODUCT: bool>(
    panels: &[Lanes<T>],
    common: usize,
    rows: &[Vec<(u32, T)>],
    sums: &mut [T],
) {
    let (padded, longest) = (sums.len() / rows.len(), rows.iter().map(Vec::len).max().unwrap_or(0));
    // Dense rows need the same piece of a panel at the same time, and find it in the first cache.
    let piece = (16 << 10) / size_of::<Lanes<T>>();
    for (at, panel) in panels.chunks_exact(common).take(padded / LANES).enumerate() {
        for start in (0..longest).step_by(piece) {
            for (row, sums) in rows.iter().zip(sums.chunks_exact_mut(padded)) {
                let sums = &mut sums.as_chunks_mut::<LANES>().0[at];
                let mut lanes = *sums;
                for &(place, value) in &row[start.min(row.len())..(start + piece).min(row.len())] {
                    let others = &panel[place as usize].0;
                    for lane in 0..LANES {
                        lanes[lane] += term::<T, PRODUCT>(value, others[lane]);
                    }
                }
                *sums = lanes;
            }
        }
    }
}
