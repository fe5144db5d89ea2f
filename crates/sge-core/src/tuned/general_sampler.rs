//! The sampler for hubs and for weighted neighbours: it draws among all of a node's edges and
//! rejects the used ones, so a step does not grow with the degree.

use rand::Rng;

use super::cpu::Portable;
use super::growth::{EdgeSet, Extension};
use super::shapes::Level;
use super::tally::Tally;
use crate::similarity::{Penalties, pick};
use crate::{Graph, Sge};

/// After this many rejections the used edges probably hold most of the weight.
const MAX_REJECTIONS: usize = 4;

pub(super) struct GeneralSampler<'a> {
    sge: &'a Sge,
    graph: &'a Graph,
    penalties: Option<Penalties>,
    /// With penalties, the running sum of each node's shares, slot by slot.
    cumulative: Vec<f64>,
    shares: Vec<f64>,
}

impl<'a> GeneralSampler<'a> {
    pub fn new(sge: &'a Sge, graph: &'a Graph, penalties: Option<Penalties>) -> Self {
        let (mut cumulative, mut shares) = (Vec::new(), Vec::new());
        if let Some(penalties) = &penalties {
            for node in 0..graph.node_count() {
                penalties.shares(graph.incident(node).map(|(_, edge)| edge as u32), &mut shares);
                cumulative.extend(shares.iter().scan(0.0, |sum, share| {
                    *sum += share;
                    Some(*sum)
                }));
            }
        }
        Self { sge, graph, penalties, cumulative, shares }
    }

    pub fn sample(&mut self, runs: u64, random: &mut impl Rng, tally: &mut Tally<'_>) {
        let starts = &self.graph.topology.starts;
        for _ in 0..runs {
            let start = starts[random.gen_range(0..starts.len() as u32) as usize];
            let (mut set, mut last) = (EdgeSet::at(start, self.graph.degree(start as usize)), 0);
            for order in 1..=self.sge.params.max_order {
                if set.open == 0 {
                    break;
                }
                let stays = set.open >> last & 1 == 1 && random.gen_bool(self.sge.params.alpha);
                let rank = random.gen_range(0..set.open.count_ones());
                let from = set.open_nodes().nth(rank as usize).filter(|_| !stays).unwrap_or(last);
                let step = self.draw_edge(&set, from, random);
                set.extend(
                    Portable,
                    Level::of(order),
                    order,
                    step,
                    self.graph.degree(step.slot.node as usize),
                );
                last = step.to.into();
                if !tally.needs_edges() {
                    tally.add_once(order, &set.growth, 1.0);
                } else if tally.wants(order) && !tally.add_again(order, set.growth.set, 1.0) {
                    tally.add_new(order, &set.growth, 1.0);
                }
            }
        }
    }

    fn draw_edge(&mut self, set: &EdgeSet, from: usize, random: &mut impl Rng) -> Extension {
        let node = set.growth.nodes[from];
        let slots = self.graph.topology.slots_of(node);
        let Some(penalties) = &self.penalties else {
            loop {
                let slot = slots[random.gen_range(0..slots.len() as u32) as usize];
                if let (step, true) = set.extension(Portable, from, slot) {
                    return step;
                }
            }
        };
        let cumulative =
            &self.cumulative[self.graph.topology.offsets[node as usize] as usize..][..slots.len()];
        for _ in 0..MAX_REJECTIONS {
            let draw: f64 = random.r#gen();
            if let Some(&slot) = slots.get(cumulative.partition_point(|&sum| sum <= draw))
                && let (step, true) = set.extension(Portable, from, slot)
            {
                return step;
            }
        }
        let steps = slots.iter().map(|&slot| set.extension(Portable, from, slot));
        let mut unused = steps.filter_map(|(step, unused)| unused.then_some(step));
        penalties.shares(unused.clone().map(|step| step.slot.edge), &mut self.shares);
        unused.nth(pick(&self.shares, random.r#gen())).expect("an open node has an unused edge")
    }
}
