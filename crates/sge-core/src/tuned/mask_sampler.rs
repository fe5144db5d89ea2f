//! The sampler for uniform neighbours and modest degrees. Runs advance in batches, so they share
//! vector instructions, and none waits for memory.

use rand::RngCore;
use rand_pcg::Pcg64Mcg;

use super::batch::{ALPHA_BITS, Arrival, Batch, Choice, RUNS};
use super::cpu::{Cpu, Job};
use super::growth::Growth;
use super::shapes::Level;
use super::tally::Tally;
use crate::topology::Topology;
use crate::{Graph, Sge};

pub(super) struct MaskSampler<'a, 'b> {
    pub sge: &'a Sge,
    pub graph: &'a Graph,
    pub runs: u64,
    pub random: Pcg64Mcg,
    pub tally: &'b mut Tally<'a>,
}

impl Job for MaskSampler<'_, '_> {
    type Output = ();
    const HAS_LANES: bool = true;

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
        let (mut batch, mut choice, mut arrival) =
            (Batch::default(), Choice::default(), Arrival::default());
        let (mut growths, mut starts, mut draws) = ([Growth::at(0); RUNS], [0; RUNS], [0; RUNS]);
        draw_starts(cpu, topology, &mut random, &mut starts);
        for done in (0..runs).step_by(RUNS) {
            let size = RUNS.min((runs - done) as usize);
            for (run, &node) in starts.iter().enumerate() {
                let [first, end] = [0, 1].map(|next| topology.offsets[node as usize + next]);
                (arrival.first_slot[run], arrival.degree_and_back[run]) = (first, end - first);
                growths[run].restart(node);
            }
            batch.restart(&arrival);
            batch.open[size..].fill(0);
            draw_starts(cpu, topology, &mut random, &mut starts);
            for (order, (level, counts)) in levels.iter().zip(&mut counts).enumerate().skip(1) {
                let (counts, wanted) = (counts.as_mut_slice(), tally.wants(order));
                draws[..size].fill_with(|| random.next_u64());
                batch.choose(order, &draws, stay_below, topology.max_degree, &mut choice);
                for (run, &slot) in choice.slot.iter().enumerate() {
                    // A run that is over chooses nonsense, which nothing reads.
                    if let Some(slot) = slots.get(slot as usize) {
                        arrival.first_slot[run] = slot.start;
                        arrival.degree_and_back[run] =
                            u16::from_le_bytes([slot.degree, slot.back]).into();
                    }
                }
                batch.advance(order, &choice, &arrival);
                let transitions = level.transitions();
                for (run, growth) in growths.iter_mut().enumerate() {
                    if choice.from[run] == 0 {
                        continue;
                    }
                    let from = choice.from[run].trailing_zeros() as usize;
                    let to = batch.last[run].trailing_zeros() as usize;
                    if EDGES {
                        let slot = slots[choice.slot[run] as usize];
                        growth.join(cpu, transitions, from, to, slot.node);
                        growth.remember(order, from, to, slot.edge);
                    } else {
                        growth.reshape(cpu, transitions, from, to);
                    }
                }
                // In a loop of their own, stores to late-known addresses hold up no look-up.
                let grown = growths.iter().zip(&choice.from).filter(|(_, from)| **from != 0);
                for (growth, _) in grown.take_while(|_| wanted) {
                    if !EDGES {
                        counts[growth.shape as usize] += 1;
                    } else if !tally.add_again(order, growth.set, 1.0) {
                        tally.add_new(order, growth, 1.0);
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
        let rank = ((u128::from(random.next_u64()) * topology.starts.len() as u128) >> 64) as u32;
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
