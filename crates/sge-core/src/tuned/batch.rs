//! The frontiers of several runs, side by side. A node's unused edges are a bit mask, and every
//! loop does the same to each run without a branch, so it compiles to vector instructions.

use std::hint::select_unpredictable as select;

use super::shapes::TABLE_ORDER;

pub(super) const MAX_DEGREE: usize = 32;
pub(super) const RUNS: usize = 32;
/// The low bits of a draw decide whether to stay, and the high bits choose the node and the edge.
pub(super) const ALPHA_BITS: u32 = 24;

/// One value for each run.
pub(super) type Lanes = [u32; RUNS];

/// The nodes of a run are numbered in the order of visit, and named by the bit of that number.
#[derive(Default)]
#[repr(C, align(64))]
pub(super) struct Batch {
    /// For each visited node, its first slot, which also tells it from other nodes.
    first_slot: [Lanes; TABLE_ORDER + 1],
    unused: [Lanes; TABLE_ORDER + 1],
    /// The nodes with an unused edge. A run that has none is over.
    pub open: Lanes,
    pub last: Lanes,
    next: Lanes,
}

/// The edge that each run takes.
#[derive(Default)]
#[repr(C, align(64))]
pub(super) struct Choice {
    pub from: Lanes,
    pub slot: Lanes,
    /// The edges that stay unused at `from`.
    left: Lanes,
}

/// The far end of each run's edge.
#[derive(Default)]
#[repr(C, align(64))]
pub(super) struct Arrival {
    pub first_slot: Lanes,
    /// Its degree, and in the second byte the place of the edge among its slots.
    pub degree_and_back: Lanes,
}

#[inline(always)]
fn all_edges(degree: u32) -> u32 {
    u32::MAX.wrapping_shr(32u32.wrapping_sub(degree))
}

/// A whole number below `choices`, and what is left of the draw. Lanes have no wide product, so the
/// draw is held in pieces of 24, 24 and 16 bits.
#[inline(always)]
fn split_draw([low, middle, high]: [u32; 3], choices: u32) -> (u32, [u32; 3]) {
    let low = low * choices;
    let middle = middle * choices + (low >> 24);
    let high = high * choices + (middle >> 24);
    (high >> 16, [low & 0xff_ffff, middle & 0xff_ffff, high & 0xffff])
}

/// Of each mask, the set bit that has `rank` set bits below it. Every rank is below `bound`.
#[inline(always)]
fn nth_bit(mut masks: Lanes, ranks: &Lanes, bound: usize) -> Lanes {
    for cleared in 1..bound as u32 {
        for run in 0..RUNS {
            masks[run] &= masks[run].wrapping_sub(u32::from(cleared <= ranks[run]));
        }
    }
    for mask in &mut masks {
        *mask &= mask.wrapping_neg();
    }
    masks
}

impl Batch {
    #[inline(always)]
    pub fn restart(&mut self, start: &Arrival) {
        self.first_slot[0] = start.first_slot;
        for run in 0..RUNS {
            self.unused[0][run] = all_edges(start.degree_and_back[run]);
        }
        (self.open, self.last, self.next) = ([1; RUNS], [1; RUNS], [2; RUNS]);
    }

    /// The edges that lead to `order`.
    #[inline(always)]
    pub fn choose(
        &self,
        order: usize,
        draws: &[u64; RUNS],
        stay_below: u32,
        max_degree: usize,
        choice: &mut Choice,
    ) {
        let (mut sources, mut ranks, mut rest) = ([0; RUNS], [0; RUNS], [[0; RUNS]; 3]);
        for run in 0..RUNS {
            let (draw, open, last) = (draws[run], self.open[run], self.last[run]);
            let draw =
                [draw as u32 & 0xff_ffff, (draw >> 24) as u32 & 0xff_ffff, (draw >> 48) as u32];
            sources[run] = select((draw[0] < stay_below) & (open & last != 0), last, open);
            (ranks[run], [rest[0][run], rest[1][run], rest[2][run]]) =
                split_draw(draw, sources[run].count_ones());
        }
        let from = nth_bit(sources, &ranks, order);

        let (mut unused, mut first_slot) = ([0; RUNS], [0; RUNS]);
        for node in 0..order {
            for run in 0..RUNS {
                let is_source = from[run] == 1 << node;
                unused[run] = select(is_source, self.unused[node][run], unused[run]);
                first_slot[run] = select(is_source, self.first_slot[node][run], first_slot[run]);
            }
        }
        for run in 0..RUNS {
            let draw = [rest[0][run], rest[1][run], rest[2][run]];
            ranks[run] = split_draw(draw, unused[run].count_ones()).0;
        }
        let edge = nth_bit(unused, &ranks, max_degree);
        for run in 0..RUNS {
            choice.slot[run] = first_slot[run] + edge[run].wrapping_sub(1).count_ones();
            choice.left[run] = unused[run] ^ edge[run];
        }
        choice.from = from;
    }

    /// Takes the chosen edges, whose far ends become `last`.
    #[inline(always)]
    pub fn advance(&mut self, order: usize, choice: &Choice, arrival: &Arrival) {
        let (mut to, mut left) = (self.next, [0; RUNS]);
        for (left, degree) in left.iter_mut().zip(&arrival.degree_and_back) {
            *left = all_edges(degree & 0xff);
        }
        for node in 0..order {
            for run in 0..RUNS {
                let is_known = self.first_slot[node][run] == arrival.first_slot[run];
                to[run] = select(is_known, 1 << node, to[run]);
                left[run] = select(is_known, self.unused[node][run], left[run]);
            }
        }
        for run in 0..RUNS {
            left[run] ^= 1u32.wrapping_shl(arrival.degree_and_back[run] >> 8);
            let closed = select(choice.left[run] == 0, choice.from[run], 0)
                | select(left[run] == 0, to[run], 0);
            self.open[run] = select(self.open[run] == 0, 0, (self.open[run] | to[run]) ^ closed);
            self.next[run] += self.next[run] & to[run];
        }
        self.last = to;
        self.first_slot[order] = [u32::MAX; RUNS];
        for node in 0..order + 1 {
            let (unused, first_slot) = (&mut self.unused[node], &mut self.first_slot[node]);
            for run in 0..RUNS {
                let (is_source, is_end) = (choice.from[run] == 1 << node, to[run] == 1 << node);
                let kept = select(is_source, choice.left[run], unused[run]);
                unused[run] = select(is_end, left[run], kept);
                first_slot[run] = select(is_end, arrival.first_slot[run], first_slot[run]);
            }
        }
    }
}
