//! The reference: the growth law as written, hashing every graphlet anew.

use std::collections::{BTreeMap, BTreeSet};

use rand::Rng;
use rand::seq::SliceRandom;

use crate::code::code;
use crate::fingerprint::hash_bytes;
use crate::graphlet::Graphlet;
use crate::similarity::{Penalties, pick};
use crate::sketch::{Detail, Sketch};
use crate::topology::Slot;
use crate::{Error, Graph, Sge};

/// Every extension here allocates, so the limit is lower than on the tuned path.
const MAX_EXTENSIONS: u64 = 1_000_000;

/// Grows graphlets in one graph, a step at a time.
pub struct PlainWalk<'a> {
    sge: &'a Sge,
    graph: &'a Graph,
    penalties: Option<Penalties>,
}

impl<'a> PlainWalk<'a> {
    pub fn new(sge: &'a Sge, graph: &'a Graph) -> Self {
        Self { sge, graph, penalties: Penalties::of(graph, sge.params.neighbours) }
    }

    fn unused(&self, node: u32, used: &[u32]) -> impl Iterator<Item = &'a Slot> {
        self.graph.topology.slots_of(node).iter().filter(|slot| !used.contains(&slot.edge))
    }

    /// The unused edges of a node, and the probability of each.
    fn choices(&self, node: u32, used: &[u32]) -> (Vec<&'a Slot>, Vec<f64>) {
        let slots: Vec<_> = self.unused(node, used).collect();
        let mut shares = vec![1.0 / slots.len() as f64; slots.len()];
        if let Some(penalties) = &self.penalties {
            penalties.shares(slots.iter().map(|slot| slot.edge), &mut shares);
        }
        (slots, shares)
    }

    fn open_nodes(&self, used: &[u32], last: u32) -> Vec<u32> {
        let ends = used.iter().flat_map(|&edge| self.graph.topology.edges[edge as usize]);
        let visited: BTreeSet<u32> = ends.chain([last]).collect();
        visited.into_iter().filter(|&node| self.unused(node, used).next().is_some()).collect()
    }

    /// The edges of one run, in the order in which it took them.
    pub fn run(&self, random: &mut impl Rng) -> Vec<u32> {
        let mut used = Vec::new();
        let Some(&(mut last)) = self.graph.topology.starts.choose(random) else { return used };
        while used.len() < self.sge.params.max_order {
            let open = self.open_nodes(&used, last);
            let Some(&anywhere) = open.choose(random) else { break };
            let stays = open.contains(&last) && random.gen_bool(self.sge.params.alpha);
            let (slots, shares) = self.choices(if stays { last } else { anywhere }, &used);
            let slot = slots[pick(&shares, random.r#gen())];
            used.push(slot.edge);
            last = slot.node;
        }
        used
    }

    fn record(&self, sketch: &mut Sketch, edges: &[u32], weight: f64) {
        if edges.len() >= self.sge.params.min_order {
            let graphlet = Graphlet::of_edges(self.graph, edges);
            let code = code(&graphlet, self.sge.params.hash, self.sge.label_mode(self.graph));
            let key = hash_bytes(code.as_bytes());
            sketch.add(edges.len(), key, weight);
            sketch.witness(key, edges);
        }
    }

    pub(crate) fn sample(&self, runs: u64, random: &mut impl Rng, detail: Detail) -> Sketch {
        let mut sketch = Sketch::new(self.sge, detail);
        for _ in 0..runs {
            let edges = self.run(random);
            (1..=edges.len()).for_each(|order| self.record(&mut sketch, &edges[..order], 1.0));
        }
        sketch
    }

    /// Pushes probability mass through the states (edge set, last node).
    pub(crate) fn exact(&self, budget: Option<u64>, detail: Detail) -> Result<Sketch, Error> {
        let limit = budget.unwrap_or(MAX_EXTENSIONS).min(MAX_EXTENSIONS);
        let mut sketch = Sketch::new(self.sge, detail);
        let starts = &self.graph.topology.starts;
        let mut states: BTreeMap<(Vec<u32>, u32), f64> =
            starts.iter().map(|&node| ((Vec::new(), node), 1.0)).collect();
        for order in 1..=self.sge.params.max_order {
            let mut next = BTreeMap::new();
            let mut extensions = 0;
            for ((used, last), mass) in &states {
                let open = self.open_nodes(used, *last);
                let stay = if open.contains(last) { self.sge.params.alpha } else { 0.0 };
                for &source in &open {
                    let chance =
                        (1.0 - stay) / open.len() as f64 + if source == *last { stay } else { 0.0 };
                    let (slots, shares) = self.choices(source, used);
                    extensions += slots.len() as u64;
                    if extensions > limit {
                        return Err(Error::ExactTooLarge { order, limit, unit: "extensions" });
                    }
                    for (slot, share) in slots.into_iter().zip(shares) {
                        let mut grown = used.clone();
                        grown.insert(used.partition_point(|&edge| edge < slot.edge), slot.edge);
                        *next.entry((grown, slot.node)).or_insert(0.0) += mass * chance * share;
                    }
                }
            }
            states = next;
            let mut sets: BTreeMap<&[u32], f64> = BTreeMap::new();
            states.iter().for_each(|((used, _), mass)| *sets.entry(used).or_default() += mass);
            sets.into_iter().for_each(|(used, mass)| self.record(&mut sketch, used, mass));
        }
        Ok(sketch)
    }
}
