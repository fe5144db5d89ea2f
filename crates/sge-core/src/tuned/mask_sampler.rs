//! The sampler for uniform neighbours and modest degrees. A node's unused edges are a bit mask, so
//! a step has no branch to mispredict; and runs advance in batches, so none waits for memory.

use std::hint::select_unpredictable;

use rand::RngCore;
use rand_pcg::Pcg64Mcg;

use super::cpu::{Cpu, Job};
use super::growth::Growth;
use super::shapes::{Level, TABLE_ORDER};
use super::tally::Tally;
use crate::topology::{Slot, Topology};
use crate::{Graph, Sge};

pub(super) const MAX_DEGREE: usize = 63;
const BATCH: usize = 32;
/// The low bits of a draw decide whether to stay, and the high bits choose the node and the edge.
const ALPHA_BITS: u32 = 24;

#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct Run {
    growth: Growth,
    open: u32,
    last: u32,
    first_slot: [u32; 16],
    unused: [u64; 16],
}

/// A whole number below `choices`, and what is left of the draw.
#[inline(always)]
fn split_draw(draw: u64, choices: u32) -> (u32, u64) {
    let product = u128::from(draw) * u128::from(choices);
    ((product >> 64) as u32, product as u64)
}

/// For each small mask, the places of its set bits. `pdep` would do, but many processors run it in
/// microcode.
static SET_BITS: [[u8; 16]; 1 << (TABLE_ORDER + 1)] = {
    let mut table = [[0; 16]; 1 << (TABLE_ORDER + 1)];
    let mut mask = 0;
    while mask < table.len() {
        let (mut rest, mut rank) = (mask, 0);
        while rest != 0 {
            table[mask][rank] = rest.trailing_zeros() as u8;
            (rest, rank) = (rest & (rest - 1), rank + 1);
        }
        mask += 1;
    }
    table
};

/// The place of the set bit that has `rank` set bits below it.
#[inline(always)]
pub(super) fn select(mask: u64, rank: u32) -> u8 {
    match SET_BITS.get(mask as usize) {
        Some(places) => places[rank as usize & 15],
        None => (0..rank).fold(mask, |mask, _| mask & (mask - 1)).trailing_zeros() as u8,
    }
}

impl Run {
    #[inline(always)]
    fn restart(&mut self, cpu: impl Cpu, topology: &Topology, node: u32) {
        let (start, end) = (topology.offsets[node as usize], topology.offsets[node as usize + 1]);
        cpu.prefetch(topology.slots.as_ptr().wrapping_add(start as usize));
        self.growth.restart(node);
        self.first_slot[0] = start;
        self.unused[0] = (1 << (end - start)) - 1;
        (self.open, self.last) = (1, 0);
    }

    /// The node to grow from, and the place of the edge among its slots.
    #[inline(always)]
    fn choose(&self, draw: u64, stay_below: u32) -> [u8; 2] {
        let stays =
            ((draw as u32 & ((1 << ALPHA_BITS) - 1)) < stay_below) & (self.open & self.last != 0);
        let sources = select_unpredictable(stays, self.last, self.open);
        let (rank, draw) = split_draw(draw, sources.count_ones());
        let from = SET_BITS[sources as usize % SET_BITS.len()][rank as usize & 15];
        let unused = self.unused[usize::from(from & 15)];
        [from, select(unused, split_draw(draw, unused.count_ones()).0)]
    }

    #[inline(always)]
    fn step(
        &mut self,
        cpu: impl Cpu,
        slots: &[Slot],
        level: &Level,
        choice: [u8; 2],
    ) -> (usize, usize, u32) {
        let (from, place) = (usize::from(choice[0] & 15), usize::from(choice[1]));
        let unused = self.unused[from];
        let slot = slots[self.first_slot[from] as usize + place];
        cpu.prefetch(slots.as_ptr().wrapping_add(slot.start as usize));
        let to = self.growth.index_of(cpu, slot.node) & 15;

        // Written ahead of knowing whether the node is new: if it is not, nothing reads this.
        self.unused[self.growth.size as usize & 15] = (1 << (slot.degree & 63)) - 1;
        let (left_here, left_there) =
            (unused ^ 1 << (place & 63), self.unused[to] ^ 1 << (slot.back & 63));
        (self.unused[from], self.unused[to]) = (left_here, left_there);
        self.first_slot[to] = slot.start;
        self.last = 1 << to;
        let closed = u32::from(left_here == 0) << from | u32::from(left_there == 0) << to;
        self.open = (self.open | self.last) ^ closed;
        self.growth.join(cpu, level, from, to, slot.node);
        (from, to, slot.edge)
    }
}

pub(super) struct MaskSampler<'a, 'b> {
    pub sge: &'a Sge,
    pub graph: &'a Graph,
    pub runs: u64,
    pub random: Pcg64Mcg,
    pub tally: &'b mut Tally<'a>,
}

impl Job for MaskSampler<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run(self, cpu: impl Cpu) {
        if self.tally.needs_edges() { self.sample::<true>(cpu) } else { self.sample::<false>(cpu) }
    }
}

impl MaskSampler<'_, '_> {
    #[inline(always)]
    fn sample<const EDGES: bool>(self, cpu: impl Cpu) {
        let Self { sge, graph, runs, mut random, tally } = self;
        let topology = &*graph.topology;
        let slots = topology.slots.as_slice();
        let stay_below = (sge.params.alpha * f64::from(1 << ALPHA_BITS)).round() as u32;
        let levels: Vec<&Level> = (0..=sge.params.max_order).map(Level::of).collect();
        let mut counts: Vec<Vec<u32>> =
            levels.iter().map(|level| vec![0; level.shapes.len()]).collect();
        let blank =
            Run { growth: Growth::at(0), open: 0, last: 0, first_slot: [0; 16], unused: [0; 16] };
        let mut batch = [blank; BATCH];
        let (mut starts, mut choices) = ([0; BATCH], [[0; 2]; BATCH]);
        draw_starts(cpu, topology, &mut random, &mut starts);
        for done in (0..runs).step_by(BATCH) {
            let batch = &mut batch[..BATCH.min((runs - done) as usize)];
            for (run, &node) in batch.iter_mut().zip(&starts) {
                run.restart(cpu, topology, node);
            }
            draw_starts(cpu, topology, &mut random, &mut starts);
            for (order, (level, counts)) in levels.iter().zip(&mut counts).enumerate().skip(1) {
                let (counts, wanted) = (counts.as_mut_slice(), tally.wants(order));
                // Two short loops overlap their runs better than one long one.
                for (run, choice) in batch.iter().zip(&mut choices) {
                    *choice = run.choose(random.next_u64(), stay_below);
                }
                for (run, &choice) in batch.iter_mut().zip(&choices) {
                    if run.open == 0 {
                        continue;
                    }
                    let (from, to, edge) = run.step(cpu, slots, level, choice);
                    if !EDGES {
                        counts[run.growth.shape as usize] += 1;
                        continue;
                    }
                    run.growth.remember(order, from, to, edge);
                    if wanted && !tally.add_again(order, run.growth.set, 1.0) {
                        tally.add_new(order, &run.growth, 1.0);
                    }
                }
            }
        }
        for (order, counts) in counts.into_iter().enumerate() {
            tally
                .by_shape(order)
                .iter_mut()
                .zip(counts)
                .for_each(|(sum, count)| *sum += f64::from(count));
        }
    }
}

/// Start nodes are drawn a batch ahead, so that a large graph has time to deliver them.
#[inline(always)]
fn draw_starts(cpu: impl Cpu, topology: &Topology, random: &mut Pcg64Mcg, starts: &mut [u32]) {
    let none_isolated = topology.starts.len() + 1 == topology.offsets.len();
    for start in starts {
        let rank = split_draw(random.next_u64(), topology.starts.len() as u32).0;
        *start = if none_isolated { rank } else { topology.starts[rank as usize] };
        cpu.prefetch(topology.offsets.as_ptr().wrapping_add(*start as usize));
    }
}

#[test]
fn portable_and_detected_instructions_agree() {
    use crate::sketch::Detail;
    let edges = (0..30).flat_map(|node| [1, 2, 7].map(|hop| (node, (node + hop) % 30)));
    let graph = Graph::builder(30).edges(edges).build().unwrap();
    let sge = Sge::params().orders(10..=10).check().unwrap();
    let bins = |portable: bool| {
        let mut tally = Tally::new(&sge, &graph, Detail::Keys);
        let job = MaskSampler {
            sge: &sge,
            graph: &graph,
            runs: 2000,
            random: Pcg64Mcg::new(1),
            tally: &mut tally,
        };
        if portable {
            job.run(super::cpu::Portable)
        } else {
            super::cpu::run(job)
        }
        tally.into_sketch().take_bins(10)
    };
    assert!(bins(true).len() > 100);
    assert_eq!(bins(true), bins(false));
}
