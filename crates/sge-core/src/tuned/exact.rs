//! Exact mode: the growth law as a flow of probability mass.

use super::cpu::{self, Cpu};
use super::levels::{Rule, State, Steps, Sweep};
use super::shapes::Level;
use crate::similarity::Penalties;
use crate::sketch::{Detail, Sketch};
use crate::{Error, Graph, Sge};

/// The limit of infinitely many runs, not yet normalised. Fails if an order passes `budget`.
pub(crate) fn exact(
    sge: &Sge,
    graph: &Graph,
    budget: Option<u64>,
    detail: Detail,
) -> Result<Sketch, Error> {
    let budget = budget.unwrap_or(u64::MAX);
    // Checked here too, to spare a large graph the state for each of its nodes.
    within(budget, 1, 2 * graph.edge_count() as u64)?;
    let penalties = Penalties::of(graph, sge.params.neighbours);
    let mut rule =
        GrowthLaw { graph, alpha: sge.params.alpha, budget, penalties, shares: Vec::new() };
    cpu::run(Sweep { sge, graph, rule: &mut rule, detail })
}

fn within(limit: u64, order: usize, extensions: u64) -> Result<u64, Error> {
    if extensions <= limit {
        Ok(extensions)
    } else {
        Err(Error::ExactTooLarge { order, limit, unit: "extensions" })
    }
}

struct GrowthLaw<'a> {
    graph: &'a Graph,
    alpha: f64,
    budget: u64,
    penalties: Option<Penalties>,
    shares: Vec<f64>,
}

impl Rule for GrowthLaw<'_> {
    #[inline(always)]
    fn plan(&mut self, order: usize, states: &[State]) -> Result<u64, Error> {
        within(self.budget, order, states.iter().map(State::extensions).sum())
    }

    #[inline(always)]
    fn list(&mut self, cpu: impl Cpu, _: &Level, state: &State, steps: &mut Steps) {
        let set = &state.set;
        // Summed from its parts, never by subtraction, so that an impossible step gets exactly 0.
        let mut restarting = if set.growth.size == 1 { state.total } else { 0.0 };
        for (&arrived, &unused) in
            state.arrived.iter().zip(&set.unused).take(set.growth.size as usize)
        {
            restarting += arrived * (1.0 - self.alpha * f64::from(unused.min(1)));
        }
        let restarting = restarting / f64::from(set.open.count_ones());
        for from in set.open_nodes() {
            let mass = restarting + self.alpha * state.arrived[from];
            let each = mass / f64::from(set.unused[from]);
            let slots = self.graph.topology.slots_of(set.growth.nodes[from]);
            let first = steps.len;
            steps.make_room(slots.len());
            for &slot in slots {
                let (step, unused) = set.extension(cpu, from, slot);
                steps.push_if(unused, step, each);
            }
            if let Some(penalties) = &self.penalties {
                let listed = &mut steps.entries[first..steps.len];
                penalties.shares(listed.iter().map(|(step, _)| step.slot.edge), &mut self.shares);
                listed
                    .iter_mut()
                    .zip(&self.shares)
                    .for_each(|(entry, share)| entry.1 = mass * share);
            }
        }
    }
}
