//! Counts of connected edge sets.
//!
//! Each set hands its weight to every extension, divided by the number of sets that extension can
//! come from, so every set ends with weight 1. Past the budget an extension is followed only with
//! some probability, and weighs its inverse: the counts stay unbiased.

use rand::Rng;
use rand_pcg::Pcg64Mcg;

use super::cpu::{self, Cpu};
use super::levels::{Rule, State, Steps, Sweep};
use super::shapes::Level;
use crate::sketch::{Detail, Sketch};
use crate::{Error, Graph, Samples, Sge};

pub(crate) fn counts(
    sge: &Sge,
    graph: &Graph,
    random: Pcg64Mcg,
    detail: Detail,
) -> Result<Sketch, Error> {
    let budget = if sge.params.samples == Samples::Exact { u64::MAX } else { sge.params.budget };
    let mut rule = Counting { graph, budget, random, rate: f64::INFINITY, thinned: false };
    let mut sketch = cpu::run(Sweep { sge, graph, rule: &mut rule, detail })?;
    if !rule.thinned {
        sketch.round();
    }
    Ok(sketch)
}

struct Counting<'a> {
    graph: &'a Graph,
    budget: u64,
    random: Pcg64Mcg,
    /// The probability of following an extension, for each unit of its set's weight.
    rate: f64,
    thinned: bool,
}

impl Rule for Counting<'_> {
    fn plan(&mut self, _: usize, states: &[State]) -> Result<u64, Error> {
        let extensions: u64 = states.iter().map(State::extensions).sum();
        self.rate = f64::INFINITY;
        if extensions > self.budget {
            let weight: f64 =
                states.iter().map(|state| state.total * state.extensions() as f64).sum();
            (self.rate, self.thinned) = (self.budget as f64 / weight, true);
        }
        // The number followed is random: leave room above its mean.
        Ok(extensions.min(self.budget.saturating_mul(2).saturating_add(1000)))
    }

    #[inline(always)]
    fn list(&mut self, cpu: impl Cpu, level: &Level, state: &State, steps: &mut Steps) {
        let set = &state.set;
        let stride = 1.0 / (self.rate * state.total).min(1.0);
        // Evenly spaced picks from a random start reach each slot with probability 1 / stride.
        let mut next = if stride > 1.0 { stride * self.random.r#gen::<f64>() } else { 0.0 };
        for from in set.open_nodes() {
            let slots = self.graph.topology.slots_of(set.growth.nodes[from]);
            steps.make_room(slots.len());
            while let Some(&slot) = slots.get(next as usize) {
                next += stride;
                if let (step, true) = set.extension(cpu, from, slot) {
                    let shape =
                        &level.shapes[set.growth.shape_after(level, from, step.to.into()) as usize];
                    // An edge between two known nodes is listed from both.
                    let share = if u32::from(step.to) < set.growth.size { 0.5 } else { 1.0 };
                    steps.push_if(
                        true,
                        step,
                        state.total * stride * share * shape.share_per_parent,
                    );
                }
            }
            next -= slots.len() as f64;
        }
    }
}
