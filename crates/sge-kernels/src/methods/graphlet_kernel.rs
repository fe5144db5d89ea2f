//! The graphlet kernel: frequencies of induced subgraphs of 3, 4 or 5 nodes.

use std::sync::LazyLock;

use rand::Rng;
use rustc_hash::FxHashMap;
use sge_core::Graph;
use sge_core::internal::{combine, mix, stream};

use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel, RESCALED};
use crate::features::{Bins, Comparison, Features};
use crate::job::Job;
use crate::parameter::{Domain, LABELS, NORMALIZE, Parameter};

const MAX_SIZE: usize = 5;
/// Connected subgraphs of one graph.
const MAX_SUBGRAPHS: u64 = 500_000_000;
/// Subgraphs of all graphs, where nearly each may be a feature of its own.
const MAX_LABELLED_SUBGRAPHS: u64 = 40_000_000;

pub(super) struct GraphletKernel;

const ABOUT: About = About {
    name: "gk",
    summary: "Graphlet kernel: the dot product of the frequencies of small induced subgraphs",
    version: 1,
    svm: RESCALED,
    parameters: &[
        Parameter::new("size", "5", Domain::Whole(3, MAX_SIZE as u64), "Nodes in a subgraph")
            .usually(&["3", "4", "5"]),
        Parameter::new(
            "samples",
            "2000",
            Domain::Whole(1, 100_000_000),
            "Node sets drawn from each graph; `exact` counts all connected ones",
        )
        .or(&["exact"])
        .usually(&["exact", "2000"]),
        LABELS,
        NORMALIZE.usually(&["true"]),
    ],
};

impl Algorithm for GraphletKernel {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn kernel(&self, job: &Job<'_>, _: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        let (size, samples) = (job.method.whole("size"), job.method.number("samples"));
        let tallies = |graphs: &[Graph]| {
            job.context.map("subgraphs", graphs, |graph| {
                let mut tally = Tally::new(graph, size);
                match samples {
                    Some(samples) => tally.sample(samples as u64, job.context.seed),
                    None => tally.enumerate()?,
                }
                Ok::<_, Error>((tally.total, tally.frequencies()))
            })
        };
        if job.graphs().iter().any(Graph::has_labels) {
            let bare: Vec<Graph> = job.graphs().iter().map(Graph::without_labels).collect();
            let total = match samples {
                Some(samples) => samples as u64 * bare.len() as u64,
                None => tallies(&bare)?.iter().map(|tally| tally.0).sum(),
            };
            if total > MAX_LABELLED_SUBGRAPHS {
                let advice = "use `labels: none`, a smaller `size` or fewer `samples`";
                return Err(Error::Limit {
                    what: "the number of labelled subgraphs",
                    limit: MAX_LABELLED_SUBGRAPHS,
                    advice,
                });
            }
        }
        let rows = tallies(job.graphs())?.into_iter().map(|tally| tally.1).collect();
        Ok(Box::new(Features::of(rows, Comparison::Linear, job.context.precision)))
    }
}

/// The bit of a subgraph's mask for the nodes `low` and `high`.
const fn bit(low: usize, high: usize) -> usize {
    high * (high - 1) / 2 + low
}

/// A key for an isomorphism class. Colour refinement tells all graphs of up to five nodes apart.
fn class_of(
    size: usize,
    node: impl Fn(usize) -> u64,
    edge: impl Fn(usize, usize) -> Option<u64>,
) -> u64 {
    let mut colours: [u64; MAX_SIZE] =
        std::array::from_fn(|at| if at < size { mix(node(at)) } else { 0 });
    let pairs = (1..size).flat_map(|high| (0..high).map(move |low| (low, high)));
    let edges: Vec<_> =
        pairs.filter_map(|(low, high)| Some((low, high, mix(edge(low, high)?)))).collect();
    for _ in 1..size {
        let mut sums = colours.map(|colour| colour.rotate_left(17));
        for &(low, high, label) in &edges {
            sums[low] = sums[low].wrapping_add(mix(colours[high] ^ label));
            sums[high] = sums[high].wrapping_add(mix(colours[low] ^ label));
        }
        colours = sums.map(mix);
    }
    colours[..size].iter().fold(0, |sum, &colour| sum.wrapping_add(colour))
}

/// The class of each mask, for each size.
static BARE_CLASSES: LazyLock<Vec<Vec<u64>>> = LazyLock::new(|| {
    let class = |size: usize, mask: usize| {
        class_of(size, |_| 0, |low, high| (mask >> bit(low, high) & 1 == 1).then_some(0))
    };
    (1..=MAX_SIZE)
        .map(|size| (0..1 << bit(0, size)).map(|mask| class(size, mask)).collect())
        .collect()
});

struct Tally<'a> {
    graph: &'a Graph,
    size: usize,
    nodes: [usize; MAX_SIZE],
    total: u64,
    by_mask: Vec<u64>,
    /// By the labels in the order found: their class and their count.
    labelled: FxHashMap<u64, (u64, u64)>,
}

impl<'a> Tally<'a> {
    fn new(graph: &'a Graph, size: usize) -> Self {
        Self {
            graph,
            size,
            nodes: [0; MAX_SIZE],
            total: 0,
            by_mask: vec![0; 1 << bit(0, size)],
            labelled: FxHashMap::default(),
        }
    }

    #[inline]
    fn count(&mut self, mask: usize) {
        self.total += 1;
        if !self.graph.has_labels() {
            self.by_mask[mask] += 1;
            return;
        }
        let (graph, nodes, size) = (self.graph, self.nodes, self.size);
        let node = |at: usize| graph.node_label(nodes[at]).bits();
        let label = |low: usize, high: usize| {
            graph
                .edge_labels()
                .zip(graph.edge_between(nodes[low], nodes[high]))
                .map_or(0, |(labels, edge)| labels[edge].bits())
        };
        let edge =
            |low: usize, high: usize| (mask >> bit(low, high) & 1 == 1).then(|| label(low, high));
        let edges = (1..size).flat_map(|high| (0..high).filter_map(move |low| edge(low, high)));
        let as_found = (0..size).map(node).chain(edges).fold(mask as u64, combine);
        self.labelled.entry(as_found).or_insert_with(|| (class_of(size, node, edge), 0)).1 += 1;
    }

    fn sample(&mut self, samples: u64, seed: u64) {
        let (graph, mut random) =
            (self.graph, stream(seed, "subgraphs", self.graph.topology_digest()));
        let mut order: Vec<usize> = (0..graph.node_count()).collect();
        let samples = if graph.node_count() < self.size { 0 } else { samples };
        for _ in 0..samples {
            let mut mask = 0;
            for high in 0..self.size {
                let drawn = high
                    + ((random.r#gen::<u32>() as u64 * (order.len() - high) as u64) >> 32) as usize;
                order.swap(high, drawn);
                self.nodes[high] = order[high];
                for low in 0..high {
                    mask |= usize::from(graph.edge_between(order[low], order[high]).is_some())
                        << bit(low, high);
                }
            }
            self.count(mask);
        }
    }

    /// Wernicke's ESU: each connected set is reached once, from its lowest node.
    fn enumerate(&mut self) -> Result<(), Error> {
        let graph = self.graph;
        let stars = |node: usize| {
            (1..self.size)
                .map(|taken| (graph.degree(node) + 1).saturating_sub(taken) as f64 / taken as f64)
                .product::<f64>()
        };
        let at_least = (0..graph.node_count()).map(stars).sum::<f64>() / self.size as f64;
        let (mut touching, mut candidates) = (vec![0; graph.node_count()], Vec::new());
        for root in 0..graph.node_count() {
            if at_least <= MAX_SUBGRAPHS as f64 {
                self.add(root, 0, 0, 0, &mut touching, &mut candidates);
            }
            if at_least.max(self.total as f64) > MAX_SUBGRAPHS as f64 {
                return Err(Error::Limit {
                    what: "a graph's number of connected subgraphs",
                    limit: MAX_SUBGRAPHS,
                    advice: "set a number of `samples`",
                });
            }
        }
        Ok(())
    }

    /// Puts `node` at place `depth`, and extends the set by each of `candidates[first..]`.
    /// `touching` holds, for each node, a bit for each member next to it.
    fn add(
        &mut self,
        node: usize,
        depth: usize,
        mask: usize,
        first: usize,
        touching: &mut [u8],
        candidates: &mut Vec<usize>,
    ) {
        self.nodes[depth] = node;
        let known = candidates.len();
        for neighbour in self.graph.neighbours(node) {
            if touching[neighbour] == 0 && neighbour > self.nodes[0] {
                candidates.push(neighbour);
            }
            touching[neighbour] |= 1 << depth;
        }
        for at in first..candidates.len() {
            let next = candidates[at];
            let mask = mask | usize::from(touching[next]) << bit(0, depth + 1);
            if depth + 2 == self.size {
                self.nodes[depth + 1] = next;
                self.count(mask);
            } else if self.total <= MAX_SUBGRAPHS {
                self.add(next, depth + 1, mask, at + 1, touching, candidates);
            }
        }
        candidates.truncate(known);
        self.graph.neighbours(node).for_each(|neighbour| touching[neighbour] ^= 1 << depth);
    }

    fn frequencies(&self) -> Bins {
        let bare = BARE_CLASSES[self.size - 1].iter().copied().zip(self.by_mask.iter().copied());
        let mut counts: Vec<(u64, u64)> =
            bare.chain(self.labelled.values().copied()).filter(|entry| entry.1 > 0).collect();
        counts.sort_unstable();
        let share = |alike: &[(u64, u64)]| {
            (alike[0].0, alike.iter().map(|entry| entry.1).sum::<u64>() as f64 / self.total as f64)
        };
        counts.chunk_by(|first, second| first.0 == second.0).map(share).collect()
    }
}
