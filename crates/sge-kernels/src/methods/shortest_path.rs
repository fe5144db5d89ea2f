//! The shortest-path kernel: counts of (label, label, distance) over ordered pairs of nodes.

use std::sync::Arc;

use sge_core::internal::combine;
use sge_core::{Graph, Label};

use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel, RESCALED};
use crate::features::{Bins, Block, Comparison, Features};
use crate::job::Job;
use crate::parameter::{LABELS, NORMALIZE};

const MAX_NODES: usize = 200_000;
/// Sources searched at once, one for each bit of a word.
const SOURCES: usize = 64;

pub(super) struct ShortestPath;

const ABOUT: About = About {
    name: "sp",
    summary: "Shortest path: the dot product of counts of (label, label, distance)",
    version: 1,
    svm: RESCALED,
    parameters: &[LABELS, NORMALIZE.usually(&["true", "false"])],
};

impl Algorithm for ShortestPath {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn kernel(&self, job: &Job<'_>, _: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        if job.graphs().iter().any(|graph| graph.node_count() > MAX_NODES) {
            return Err(Error::Limit {
                what: "a graph's number of nodes",
                limit: MAX_NODES as u64,
                advice: "`sp` visits every pair of nodes",
            });
        }
        let rows =
            job.context.map("paths", job.graphs(), |graph| Ok::<_, Error>(path_counts(graph)))?;
        let (alike, unlike) = rows.into_iter().map(|[alike, unlike]| (alike, unlike)).unzip();
        // (a, b, d) and (b, a, d) have the same count, so one of them stands for both.
        let blocks = vec![(1.0, Arc::new(Block::new(alike))), (2.0, Arc::new(Block::new(unlike)))];
        Ok(Box::new(Features::new(blocks, Comparison::Linear, job.context.precision)))
    }
}

/// The counts for equal labels, and for a lower label with a higher one.
fn path_counts(graph: &Graph) -> [Bins; 2] {
    let nodes = graph.node_count();
    let mut labels: Vec<Label> = (0..nodes).map(|node| graph.node_label(node)).collect();
    labels.sort_unstable();
    labels.dedup();
    let kinds: Vec<usize> = (0..nodes)
        .map(|node| labels.partition_point(|&label| label < graph.node_label(node)))
        .collect();
    let mut by_kind: Vec<usize> = (0..nodes).collect();
    by_kind.sort_by_key(|&node| kinds[node]);
    let (mut bins, mut search) = ([Vec::new(), Vec::new()], Search::new(nodes));
    let mut counts = Vec::new();
    for sources in by_kind.chunk_by(|&first, &second| kinds[first] == kinds[second]) {
        let own = kinds[sources[0]];
        for batch in sources.chunks(SOURCES) {
            search.run(graph, batch, |node, distance, arrivals| {
                if counts.len() < distance * labels.len() {
                    counts.resize(distance * labels.len(), 0u64);
                }
                counts[(distance - 1) * labels.len() + kinds[node]] += u64::from(arrivals);
            });
        }
        for (distance, counts) in counts.chunks_exact(labels.len()).enumerate() {
            for (other, &count) in counts.iter().enumerate().skip(own).filter(|entry| *entry.1 > 0)
            {
                let key =
                    combine(combine(labels[own].bits(), labels[other].bits()), distance as u64);
                bins[usize::from(other != own)].push((key, count as f64));
            }
        }
        counts.clear();
    }
    bins
}

/// Breadth-first search from many sources, each a bit.
struct Search {
    seen: Vec<u64>,
    arriving: Vec<u64>,
    frontier: Vec<(usize, u64)>,
    reached: Vec<usize>,
}

impl Search {
    fn new(nodes: usize) -> Self {
        Self {
            seen: vec![0; nodes],
            arriving: vec![0; nodes],
            frontier: Vec::with_capacity(nodes),
            reached: vec![0; nodes + 1],
        }
    }

    /// Calls `visit` with a node, a distance from 1, and the number of sources at that distance.
    fn run(&mut self, graph: &Graph, sources: &[usize], mut visit: impl FnMut(usize, usize, u32)) {
        self.seen.fill(0);
        self.frontier.extend(sources.iter().enumerate().map(|(bit, &node)| (node, 1 << bit)));
        self.frontier.iter().for_each(|&(node, bit)| self.seen[node] = bit);
        let mut distance = 0;
        while !self.frontier.is_empty() {
            distance += 1;
            let mut count = 0;
            for (node, bits) in self.frontier.drain(..) {
                for neighbour in graph.neighbours(node) {
                    let fresh = bits & !self.seen[neighbour];
                    self.reached[count] = neighbour;
                    count += usize::from((fresh != 0) & (self.arriving[neighbour] == 0));
                    self.arriving[neighbour] |= fresh;
                }
            }
            for &node in &self.reached[..count] {
                let bits = std::mem::take(&mut self.arriving[node]);
                self.seen[node] |= bits;
                self.frontier.push((node, bits));
                visit(node, distance, bits.count_ones());
            }
        }
    }
}
