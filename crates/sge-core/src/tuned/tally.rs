//! Adds up the graphlets of one graph, working out as few keys as possible.

use super::growth::Growth;
use super::labelled_key::{Labelling, salted};
use super::shapes::Level;
use crate::fingerprint::combine;
use crate::sketch::{Detail, Example, Sketch};
use crate::{Graph, HashCode, LabelMode, Sge};

/// The most edge sets remembered for an order: enough for a molecule, and small enough for the cache.
const MAX_RECENT: usize = 4096;

#[derive(Clone, Copy, Default)]
struct Recent {
    set: u64,
    key: u64,
    weight: f64,
}

struct OrderTally {
    level: &'static Level,
    keys: &'static [u64],
    by_shape: Vec<f64>,
    /// Direct-mapped by edge set.
    recent: Vec<Recent>,
}

pub(super) struct Tally<'a> {
    graph: &'a Graph,
    labels: LabelMode,
    min_order: usize,
    orders: Vec<OrderTally>,
    labelling: Box<Labelling>,
    sketch: Sketch,
}

impl<'a> Tally<'a> {
    pub fn new(sge: &Sge, graph: &'a Graph, detail: Detail) -> Self {
        let labels = sge.label_mode(graph);
        let hash =
            if labels == LabelMode::Structured { HashCode::Canonical } else { sge.params.hash };
        let of_order = |order| {
            let level = Level::of(order);
            OrderTally {
                level,
                keys: level.keys(hash),
                by_shape: vec![0.0; level.shapes.len()],
                recent: Vec::new(),
            }
        };
        Self {
            graph,
            labels,
            min_order: sge.params.min_order,
            orders: (0..=sge.params.max_order).map(of_order).collect(),
            labelling: Box::new(Labelling { nodes: [0; 16], edges: [[0; 16]; 16] }),
            sketch: Sketch::new(sge, detail),
        }
    }

    /// Whether a graphlet's shape says too little, so that its edges must be remembered.
    #[inline(always)]
    pub fn needs_edges(&self) -> bool {
        self.labels != LabelMode::None || self.sketch.detail == Detail::Places
    }

    #[inline(always)]
    pub fn wants(&self, order: usize) -> bool {
        order >= self.min_order
    }

    /// The weight of each shape, for callers that do not [`Self::needs_edges`].
    #[inline(always)]
    pub fn by_shape(&mut self, order: usize) -> &mut [f64] {
        &mut self.orders[order].by_shape
    }

    /// Adds an edge set that will not come again.
    #[inline(always)]
    pub fn add_once(&mut self, order: usize, growth: &Growth, weight: f64) {
        if self.needs_edges() {
            let key = self.key(order, growth);
            self.sketch.add(order, key, weight);
        } else {
            self.by_shape(order)[growth.shape as usize] += weight;
        }
    }

    /// Adds to an edge set seen lately. If it was not, returns false: then call [`Self::add_new`].
    #[inline(always)]
    pub fn add_again(&mut self, order: usize, set: u64, weight: f64) -> bool {
        let recent = &mut self.orders[order].recent;
        let at = set as usize & recent.len().wrapping_sub(1);
        recent
            .get_mut(at)
            .filter(|entry| entry.set == set)
            .map(|entry| entry.weight += weight)
            .is_some()
    }

    #[inline(never)]
    pub fn add_new(&mut self, order: usize, growth: &Growth, weight: f64) {
        let key = self.key(order, growth);
        let recent = &mut self.orders[order].recent;
        if recent.is_empty() {
            let size = (self.graph.edge_count() << (order + 2)).next_power_of_two().min(MAX_RECENT);
            recent.resize(size, Recent::default());
        }
        let at = growth.set as usize & (recent.len() - 1);
        let evicted = std::mem::replace(&mut recent[at], Recent { set: growth.set, key, weight });
        if evicted.weight > 0.0 {
            self.sketch.add(order, evicted.key, evicted.weight);
        }
    }

    #[inline]
    fn key(&mut self, order: usize, growth: &Growth) -> u64 {
        let labels = match self.labels {
            LabelMode::None => 0,
            LabelMode::Bag => self.bag_hash(order, growth),
            LabelMode::Structured => self.structured_hash(order, growth),
        };
        let key = combine(self.orders[order].keys[growth.shape as usize], labels);
        self.sketch.witness(key, &growth.edges[..order]);
        key
    }

    fn bag_hash(&self, order: usize, growth: &Growth) -> u64 {
        let end = |index: u8| {
            salted(self.graph.node_label(growth.nodes[usize::from(index)] as usize), false)
        };
        let of_edge = |(&ends, &edge): (&u8, &u32)| {
            let label = salted(self.graph.edge_label(edge as usize), true);
            label.wrapping_add(end(ends >> 4)).wrapping_add(end(ends & 15))
        };
        growth.ends.iter().zip(&growth.edges[..order]).map(of_edge).fold(0, u64::wrapping_add)
    }

    #[inline]
    fn structured_hash(&mut self, order: usize, growth: &Growth) -> u64 {
        let position = |index: u8| usize::from(growth.position[usize::from(index & 15)] & 15);
        for (index, &node) in growth.nodes[..growth.size as usize].iter().enumerate() {
            self.labelling.nodes[position(index as u8)] =
                salted(self.graph.node_label(node as usize), false);
        }
        let edge_labels = self.graph.edge_labels();
        if let Some(labels) = edge_labels {
            for (&ends, &edge) in growth.ends.iter().zip(&growth.edges[..order]) {
                let (first, second) = (position(ends >> 4), position(ends));
                // The default label hashes as no label does, since their codes read the same.
                let label = salted(labels[edge as usize], true) ^ salted(Default::default(), true);
                self.labelling.edges[first][second] = label;
                self.labelling.edges[second][first] = label;
            }
        }
        let shape = &self.orders[order].level.shapes[growth.shape as usize];
        shape.labelled_key.hash(&mut self.labelling, edge_labels.is_some())
    }

    pub fn into_sketch(mut self) -> Sketch {
        for (order, tally) in self.orders.iter().enumerate().skip(self.min_order) {
            for entry in tally.recent.iter().filter(|entry| entry.weight > 0.0) {
                self.sketch.add(order, entry.key, entry.weight);
            }
            for (shape, &weight) in tally.by_shape.iter().enumerate().filter(|seen| *seen.1 > 0.0) {
                let key = combine(tally.keys[shape], 0);
                self.sketch.add(order, key, weight);
                if self.sketch.detail != Detail::Keys {
                    self.sketch
                        .examples
                        .insert(key, Example::Shape(&tally.level.shapes[shape].graphlet));
                }
            }
        }
        self.sketch
    }
}
