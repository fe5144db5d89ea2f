//! A graphlet while it grows: its nodes in the order of visit, and its place in the shape table.

use super::cpu::Cpu;
use super::shapes::{Level, TABLE_ORDER, Transitions, target};
use crate::fingerprint::mix;
use crate::topology::Slot;

/// Room for the nodes of the highest order, rounded up for vector loads.
pub(super) const CAPACITY: usize = 12;

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Growth {
    pub nodes: [u32; CAPACITY],
    /// Where each node lies in the shape. A node still to come keeps its own index.
    pub position: [u8; 16],
    /// The sum of the edges' hashes, which identifies the edge set.
    pub set: u64,
    pub shape: u32,
    pub size: u32,
    pub edges: [u32; TABLE_ORDER],
    /// The two ends of each edge, four bits each.
    pub ends: [u8; TABLE_ORDER],
}

impl Growth {
    #[inline(always)]
    pub fn at(node: u32) -> Self {
        let mut growth = Self {
            nodes: [0; CAPACITY],
            position: [0; 16],
            set: 0,
            shape: 0,
            size: 0,
            edges: [0; TABLE_ORDER],
            ends: [0; TABLE_ORDER],
        };
        growth.restart(node);
        growth
    }

    #[inline(always)]
    pub fn restart(&mut self, node: u32) {
        self.nodes[0] = node;
        self.position = std::array::from_fn(|at| at as u8);
        (self.set, self.shape, self.size) = (0, 0, 1);
    }

    /// The index of a node: the next free one if the node is new.
    #[inline(always)]
    pub fn index_of(&self, cpu: impl Cpu, node: u32) -> usize {
        cpu.find(&self.nodes, self.size as usize, node)
    }

    /// The shape after joining `from` and `to`.
    #[inline(always)]
    pub fn shape_after(&self, level: &Level, from: usize, to: usize) -> u32 {
        target(level.transitions().of(self.shape, self.position[from & 15], self.position[to & 15]))
    }

    #[inline(always)]
    pub fn set_after(&self, edge: u32) -> u64 {
        self.set.wrapping_add(mix(edge.into()))
    }

    /// Joins two indices in the shape alone.
    #[inline(always)]
    pub fn reshape(&mut self, cpu: impl Cpu, table: Transitions<'_>, from: usize, to: usize) {
        let transition = table.of(self.shape, self.position[from & 15], self.position[to & 15]);
        self.position = cpu.permute(transition, &self.position);
        self.shape = target(transition);
    }

    /// Joins `from` to `node`, whose index is `to`.
    #[inline(always)]
    pub fn join(
        &mut self,
        cpu: impl Cpu,
        table: Transitions<'_>,
        from: usize,
        to: usize,
        node: u32,
    ) {
        self.reshape(cpu, table, from, to);
        self.nodes[to] = node;
        self.size = self.size.max(to as u32 + 1);
    }

    /// Remembers the edge that led to `order`. Only labels and exact mode need this.
    #[inline(always)]
    pub fn remember(&mut self, order: usize, from: usize, to: usize, edge: u32) {
        self.set = self.set_after(edge);
        self.edges[order - 1] = edge;
        self.ends[order - 1] = (from << 4 | to) as u8;
    }
}

/// A growth that also knows which of its nodes are joined, for any degree.
#[derive(Clone, Copy)]
pub(super) struct EdgeSet {
    pub growth: Growth,
    pub joined: [u16; CAPACITY],
    /// The number of unused edges at each node.
    pub unused: [u32; CAPACITY],
    /// The nodes that have one, as a bit set.
    pub open: u32,
}

/// An unused edge of an [`EdgeSet`].
#[derive(Clone, Copy, Default)]
pub(super) struct Extension {
    pub slot: Slot,
    pub from: u8,
    pub to: u8,
}

impl EdgeSet {
    #[inline(always)]
    pub fn at(node: u32, degree: usize) -> Self {
        let mut unused = [0; CAPACITY];
        unused[0] = degree as u32;
        Self { growth: Growth::at(node), joined: [0; CAPACITY], unused, open: 1 }
    }

    /// The extension along `slot` of node `from`, and whether that edge is still unused.
    #[inline(always)]
    pub fn extension(&self, cpu: impl Cpu, from: usize, slot: Slot) -> (Extension, bool) {
        let to = self.growth.index_of(cpu, slot.node);
        (Extension { slot, from: from as u8, to: to as u8 }, self.joined[from] >> to & 1 == 0)
    }

    #[inline(always)]
    pub fn open_nodes(&self) -> impl Iterator<Item = usize> + use<> {
        let mut open = self.open;
        (0..open.count_ones()).map(move |_| {
            let lowest = open.trailing_zeros() as usize;
            open &= open - 1;
            lowest
        })
    }

    /// `degree` is that of the far end.
    #[inline(always)]
    pub fn extend(
        &mut self,
        cpu: impl Cpu,
        level: &Level,
        order: usize,
        step: Extension,
        degree: usize,
    ) {
        let (from, to) = (usize::from(step.from), usize::from(step.to));
        self.growth.join(cpu, level.transitions(), from, to, step.slot.node);
        self.growth.remember(order, from, to, step.slot.edge);
        self.joined[from] |= 1 << to;
        self.joined[to] |= 1 << from;
        self.unused[from] -= 1;
        self.unused[to] = degree as u32 - self.joined[to].count_ones();
        self.open &= !(u32::from(self.unused[from] == 0) << from | 1 << to);
        self.open |= u32::from(self.unused[to] != 0) << to;
    }
}
