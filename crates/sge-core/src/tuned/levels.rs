//! Goes through a graph's connected edge sets order by order, carrying weight from each set to its
//! extensions. Exact mode and counting differ only in their [`Rule`].

use std::cell::Cell;

use super::cpu::{Cpu, Job};
use super::growth::{CAPACITY, EdgeSet, Extension};
use super::shapes::Level;
use super::tally::Tally;
use crate::sketch::{Detail, Sketch};
use crate::{Error, Graph, Sge};

/// About 600 MB for one order.
const MAX_STORED_SETS: u64 = 2_000_000;
/// The highest order is added up and not stored, so only time limits it.
const MAX_EXTENSIONS: u64 = 500_000_000;
/// Buffers up to this size stay with their thread, which spares small graphs the page faults.
const MAX_KEPT_SETS: usize = 1 << 16;

#[derive(Clone, Copy)]
pub(super) struct State {
    pub set: EdgeSet,
    pub total: f64,
    /// The part of `total` that arrived at each node.
    pub arrived: [f64; CAPACITY],
}

impl State {
    #[inline(always)]
    pub fn extensions(&self) -> u64 {
        self.set.unused.iter().map(|&unused| u64::from(unused)).sum()
    }
}

/// A list that is written without a branch: an entry is kept by advancing the length.
#[derive(Default)]
pub(super) struct Steps {
    pub entries: Vec<(Extension, f64)>,
    pub len: usize,
}

impl Steps {
    #[inline(always)]
    pub fn make_room(&mut self, more: usize) {
        if self.entries.len() < self.len + more {
            self.entries.resize(self.len + more, Default::default());
        }
    }

    #[inline(always)]
    pub fn push_if(&mut self, keep: bool, step: Extension, weight: f64) {
        self.entries[self.len] = (step, weight);
        self.len += usize::from(keep);
    }
}

pub(super) trait Rule {
    /// Sees all sets of an order before they grow. Returns how many extensions will be listed.
    fn plan(&mut self, order: usize, states: &[State]) -> Result<u64, Error>;
    /// Lists extensions of one set, with the weight that each receives.
    fn list(&mut self, cpu: impl Cpu, level: &Level, state: &State, steps: &mut Steps);
}

#[derive(Default)]
struct Buffers {
    current: Vec<State>,
    next: Vec<State>,
    /// Open addressing from an edge set's hash to its index in `next`.
    index: Vec<(u64, u32)>,
    steps: Steps,
}

thread_local!(static BUFFERS: Cell<Buffers> = Cell::default());

pub(super) struct Sweep<'a, R> {
    pub sge: &'a Sge,
    pub graph: &'a Graph,
    pub rule: &'a mut R,
    pub detail: Detail,
}

impl<R: Rule> Job for Sweep<'_, R> {
    type Output = Result<Sketch, Error>;

    #[inline(always)]
    fn run(mut self, cpu: impl Cpu) -> Self::Output {
        let mut buffers = BUFFERS.take();
        let sketch = self.sweep(cpu, &mut buffers);
        if buffers.current.capacity().max(buffers.next.capacity()) <= MAX_KEPT_SETS {
            BUFFERS.set(buffers);
        }
        sketch
    }
}

impl<R: Rule> Sweep<'_, R> {
    #[inline(always)]
    fn sweep(&mut self, cpu: impl Cpu, buffers: &mut Buffers) -> Result<Sketch, Error> {
        let mut tally = Tally::new(self.sge, self.graph, self.detail);
        buffers.current.clear();
        buffers.current.extend(self.graph.topology.starts.iter().map(|&node| State {
            set: EdgeSet::at(node, self.graph.degree(node as usize)),
            total: 1.0,
            arrived: [0.0; CAPACITY],
        }));
        let max_order = self.sge.params.max_order;
        for order in 1..=max_order {
            let extensions = self.rule.plan(order, &buffers.current)?;
            if extensions > MAX_EXTENSIONS {
                return Err(Error::ExactTooLarge {
                    order,
                    limit: MAX_EXTENSIONS,
                    unit: "extensions",
                });
            }
            if order == max_order {
                self.add_highest_order(cpu, buffers, &mut tally);
                break;
            }
            self.grow(cpu, order, extensions, buffers)?;
            if tally.wants(order) {
                for state in &buffers.current {
                    tally.add_once(order, &state.set.growth, state.total);
                }
            }
        }
        Ok(tally.into_sketch())
    }

    #[inline(always)]
    fn grow(
        &mut self,
        cpu: impl Cpu,
        order: usize,
        extensions: u64,
        buffers: &mut Buffers,
    ) -> Result<(), Error> {
        let too_many = Error::ExactTooLarge { order, limit: MAX_STORED_SETS, unit: "edge sets" };
        // A set is reached at most twice along each of its edges.
        if extensions > 2 * order as u64 * MAX_STORED_SETS {
            return Err(too_many);
        }
        let Buffers { current, next, index, steps } = buffers;
        let level = Level::of(order);
        next.clear();
        index.clear();
        index
            .resize((2 * extensions.min(MAX_STORED_SETS) as usize + 2).next_power_of_two(), (0, 0));
        let mask = index.len() - 1;
        for state in current.iter() {
            steps.len = 0;
            self.rule.list(cpu, level, state, steps);
            for &(step, weight) in &steps.entries[..steps.len] {
                let hash = state.set.growth.set_after(step.slot.edge) | 1;
                let mut at = (hash >> 32) as usize & mask;
                while (index[at].0 != hash) & (index[at].0 != 0) {
                    at = (at + 1) & mask;
                }
                if index[at].0 == hash {
                    let known = &mut next[index[at].1 as usize];
                    known.total += weight;
                    known.arrived[known.set.growth.index_of(cpu, step.slot.node)] += weight;
                    continue;
                }
                if next.len() as u64 == MAX_STORED_SETS {
                    return Err(too_many);
                }
                let new = next.len();
                index[at] = (hash, new as u32);
                next.extend_from_slice(std::slice::from_ref(state));
                let grown = &mut next[new];
                (grown.total, grown.arrived) = (weight, [0.0; CAPACITY]);
                grown.arrived[usize::from(step.to)] = weight;
                grown.set.extend(
                    cpu,
                    level,
                    order,
                    step,
                    self.graph.degree(step.slot.node as usize),
                );
            }
        }
        std::mem::swap(current, next);
        Ok(())
    }

    #[inline(always)]
    fn add_highest_order(&mut self, cpu: impl Cpu, buffers: &mut Buffers, tally: &mut Tally<'_>) {
        let Buffers { current, steps, .. } = buffers;
        let order = self.sge.params.max_order;
        let level = Level::of(order);
        for state in current.iter() {
            steps.len = 0;
            self.rule.list(cpu, level, state, steps);
            let growth = &state.set.growth;
            for &(Extension { slot, from, to }, weight) in &steps.entries[..steps.len] {
                let (from, to) = (usize::from(from), usize::from(to));
                if !tally.needs_edges() {
                    tally.by_shape(order)[growth.shape_after(level, from, to) as usize] += weight;
                } else if !tally.add_again(order, growth.set_after(slot.edge), weight) {
                    let mut grown = *growth;
                    grown.join(cpu, level.transitions(), from, to, slot.node);
                    grown.remember(order, from, to, slot.edge);
                    tally.add_new(order, &grown, weight);
                }
            }
        }
    }
}
