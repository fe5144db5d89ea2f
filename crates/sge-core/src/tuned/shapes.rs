//! Every connected graph up to order 10, and the transitions between them. Each order is built
//! when it is first needed, and then shared by all threads.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::growth::CAPACITY;
use super::labelled_key::LabelledKey;
use crate::code::{canonical, topology_code};
use crate::fingerprint::{combine, hash_bytes};
use crate::graphlet::{Graphlet, members};
use crate::{HashCode, Label};

/// The highest order that has a table.
pub const TABLE_ORDER: usize = 10;
const SIDE: usize = TABLE_ORDER + 1;

/// The new position of each node in bytes 0 to 11, and the new shape in the last four.
pub(super) type Transition = [u8; 16];

/// An isomorphism class.
pub(super) struct Shape {
    pub graphlet: Graphlet,
    pub labelled_key: LabelledKey,
    /// One over the number of connected edge sets, one edge smaller, that lie in this one.
    pub share_per_parent: f64,
}

/// The shapes of one order, and the transitions into them from the order below.
pub(super) struct Level {
    pub shapes: Vec<Shape>,
    transitions: Vec<Transition>,
    keys: [OnceLock<Vec<u64>>; 5],
}

/// Each connected graph of `order` edges, once. Panics above [`TABLE_ORDER`].
pub fn connected_graphs(order: usize) -> impl Iterator<Item = &'static Graphlet> {
    Level::of(order).shapes.iter().map(|shape| &shape.graphlet)
}

impl Level {
    pub fn of(order: usize) -> &'static Self {
        static LEVELS: [OnceLock<Level>; SIDE] = [const { OnceLock::new() }; SIDE];
        LEVELS[order].get_or_init(|| match order {
            0 => Self::new(vec![Graphlet::single(Label::default())], Vec::new()),
            _ => Self::grown_from(Self::of(order - 1)),
        })
    }

    fn new(graphlets: Vec<Graphlet>, transitions: Vec<Transition>) -> Self {
        let shape = |graphlet: Graphlet| Shape {
            labelled_key: LabelledKey::new(&graphlet),
            share_per_parent: 1.0 / parents(&graphlet) as f64,
            graphlet,
        };
        Self {
            shapes: graphlets.into_iter().map(shape).collect(),
            transitions,
            keys: Default::default(),
        }
    }

    fn grown_from(below: &Self) -> Self {
        let mut ids: BTreeMap<Graphlet, u32> = BTreeMap::new();
        let mut graphlets = Vec::new();
        let mut transitions = vec![[0; 16]; below.shapes.len() * SIDE * SIDE];
        for (shape, Shape { graphlet, .. }) in below.shapes.iter().enumerate() {
            let (size, adjacency) = (graphlet.nodes.len(), graphlet.adjacency());
            let pairs = (0..size).flat_map(|from| (from + 1..=size).map(move |to| (from, to)));
            for (from, to) in pairs.filter(|&(from, to)| adjacency[from] >> to & 1 == 0) {
                let mut grown = graphlet.clone();
                grown.nodes.resize(size.max(to + 1), Label::default());
                grown.edges.push((from, to, Label::default()));
                let (form, position) = canonical::form(&grown);
                let id = *ids.entry(form).or_insert_with_key(|form| {
                    graphlets.push(form.clone());
                    graphlets.len() as u32 - 1
                });
                let mut transition: Transition =
                    std::array::from_fn(|at| *position.get(at).unwrap_or(&at) as u8);
                transition[CAPACITY..].copy_from_slice(&id.to_le_bytes());
                transitions[(shape * SIDE + from) * SIDE + to] = transition;
                transitions[(shape * SIDE + to) * SIDE + from] = transition;
            }
        }
        Self::new(graphlets, transitions)
    }

    #[inline(always)]
    pub fn transitions(&self) -> Transitions<'_> {
        Transitions(&self.transitions)
    }

    /// The fingerprint of each shape's code.
    pub fn keys(&self, hash: HashCode) -> &[u64] {
        self.keys[hash as usize].get_or_init(|| {
            let key = |Shape { graphlet, .. }: &Shape| {
                combine(
                    graphlet.edges.len() as u64,
                    hash_bytes(topology_code(graphlet, hash).as_bytes()),
                )
            };
            self.shapes.iter().map(key).collect()
        })
    }
}

/// The ways into one order. Held by value, it stays in registers through a loop.
#[derive(Clone, Copy)]
pub(super) struct Transitions<'a>(&'a [Transition]);

impl<'a> Transitions<'a> {
    /// What a shape of the order below becomes when an edge joins two of its positions.
    #[inline(always)]
    pub fn of(self, shape: u32, from: u8, to: u8) -> &'a Transition {
        &self.0[(shape as usize * SIDE + usize::from(from)) * SIDE + usize::from(to)]
    }
}

#[inline(always)]
pub(super) fn target(transition: &Transition) -> u32 {
    u32::from_le_bytes(transition.as_chunks().0[CAPACITY / 4])
}

/// An edge can go if it ends in a leaf or lies on a cycle. A lone edge grows from either node.
fn parents(graphlet: &Graphlet) -> usize {
    if graphlet.edges.len() <= 1 {
        return graphlet.nodes.len();
    }
    let removable = |&&(first, second, _): &&(usize, usize, Label)| {
        let mut adjacency = graphlet.adjacency();
        adjacency[first] &= !(1 << second);
        adjacency[second] &= !(1 << first);
        let spread =
            |reached: u128, _| members(reached).fold(reached, |all, node| all | adjacency[node]);
        let reached = (0..adjacency.len()).fold(1 << first, spread);
        adjacency[first] == 0 || adjacency[second] == 0 || reached >> second & 1 == 1
    };
    graphlet.edges.iter().filter(removable).count()
}
