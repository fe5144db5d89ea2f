//! Walks in the product of two node-labelled graphs, by conjugate gradients. The product is never
//! built: its edges are the pairs of arcs that join equal labels.

use std::ops::Range;

use sge_core::{Graph, Label};

use crate::Error;
use crate::algorithm::Kernel;
use crate::job::Job;
use crate::vector::dot;

/// The value's relative error is about that of the squared residual.
const SQUARED_RESIDUAL: f64 = 1e-11;
const MAX_PRODUCT_NODES: u64 = 50_000_000;

/// A graph's nodes and arcs, grouped by their labels.
struct Grouped {
    /// Each label, with its number of nodes.
    labels: Vec<(Label, usize)>,
    /// The labels at both ends, their indices in `labels`, and their arcs.
    groups: Vec<([Label; 2], [usize; 2], Range<usize>)>,
    /// Each end as its rank among the nodes of its label.
    arcs: Vec<[u32; 2]>,
}

impl Grouped {
    fn new(graph: &Graph) -> Self {
        let mut nodes: Vec<usize> = (0..graph.node_count()).collect();
        nodes.sort_by_key(|&node| graph.node_label(node));
        let (mut labels, mut places) = (Vec::new(), vec![(0, 0); nodes.len()]);
        for alike in
            nodes.chunk_by(|&first, &second| graph.node_label(first) == graph.node_label(second))
        {
            alike.iter().zip(0..).for_each(|(&node, rank)| places[node] = (labels.len(), rank));
            labels.push((graph.node_label(alike[0]), alike.len()));
        }
        // Of an edge between different labels one arc is kept, and is applied both ways.
        let both = graph
            .edges()
            .flat_map(|(low, high)| [[low, high], [high, low]])
            .filter(|&[from, to]| places[from].0 <= places[to].0);
        let mut arcs: Vec<_> = both
            .map(|ends| (ends.map(|end| places[end].0), ends.map(|end| places[end].1)))
            .collect();
        arcs.sort_unstable();
        let (mut groups, mut start) = (Vec::new(), 0);
        for alike in arcs.chunk_by(|first, second| first.0 == second.0) {
            groups.push((
                alike[0].0.map(|at| labels[at].0),
                alike[0].0,
                start..start + alike.len(),
            ));
            start += alike.len();
        }
        Self { labels, groups, arcs: arcs.into_iter().map(|arc| arc.1).collect() }
    }
}

pub(super) struct LabelledWalks {
    graphs: Vec<Grouped>,
    lambda: f64,
}

#[derive(Default)]
struct Scratch {
    /// For each label of the first graph: where its product nodes start, and the second's count.
    layout: Vec<(usize, usize)>,
    shared: Vec<(usize, usize)>,
    vectors: [Vec<f64>; 3],
}

impl LabelledWalks {
    pub fn new(job: &Job<'_>, lambda: f64) -> Result<Self, Error> {
        let graphs: Vec<Grouped> = job.graphs().iter().map(Grouped::new).collect();
        if graphs.iter().any(|graph| {
            graph.labels.iter().map(|label| (label.1 as u64).pow(2)).sum::<u64>()
                > MAX_PRODUCT_NODES
        }) {
            return Err(Error::Limit {
                what: "the size of a product graph",
                limit: MAX_PRODUCT_NODES,
                advice: "use `labels: none`",
            });
        }
        Ok(Self { graphs, lambda })
    }

    fn value(&self, first: &Grouped, second: &Grouped, scratch: &mut Scratch) -> f64 {
        let Scratch { layout, shared, vectors: [residual, direction, image] } = scratch;
        let mut size = 0;
        layout.clear();
        for &(label, count) in &first.labels {
            let other = second
                .labels
                .binary_search_by_key(&label, |entry| entry.0)
                .map_or(0, |at| second.labels[at].1);
            layout.push((size, other));
            size += count * other;
        }
        shared.clear();
        let partner = |at: usize| {
            Some((
                at,
                second.groups.binary_search_by_key(&first.groups[at].0, |group| group.0).ok()?,
            ))
        };
        shared.extend((0..first.groups.len()).filter_map(partner));
        for vector in [&mut *residual, &mut *direction, &mut *image] {
            vector.clear();
            vector.resize(size, 1.0);
        }
        let (mut value, mut squared) = (0.0, size as f64);
        while squared > SQUARED_RESIDUAL * size as f64 {
            image.fill(0.0);
            for &(own, other) in shared.iter() {
                let (_, [from, to], arcs) = &first.groups[own];
                let others = &second.arcs[second.groups[other].2.clone()];
                for arc in &first.arcs[arcs.clone()] {
                    let start = layout[*from].0 + arc[0] as usize * layout[*from].1;
                    let end = layout[*to].0 + arc[1] as usize * layout[*to].1;
                    for other in others {
                        let (start, end) = (start + other[0] as usize, end + other[1] as usize);
                        image[end] += direction[start];
                        if from != to {
                            image[start] += direction[end];
                        }
                    }
                }
            }
            image
                .iter_mut()
                .zip(&*direction)
                .for_each(|(image, direction)| *image = direction - self.lambda * *image);
            let step = squared / dot(direction, image);
            // The sum of the solution grows by this much, so the solution itself is not needed.
            value += step * squared;
            residual
                .iter_mut()
                .zip(&*image)
                .for_each(|(residual, image)| *residual -= step * image);
            let previous = std::mem::replace(&mut squared, dot(residual, residual));
            direction.iter_mut().zip(&*residual).for_each(|(direction, residual)| {
                *direction = residual + squared / previous * *direction
            });
        }
        value
    }
}

impl Kernel for LabelledWalks {
    fn diagonal(&self, graph: usize) -> f64 {
        self.value(&self.graphs[graph], &self.graphs[graph], &mut Scratch::default())
    }

    fn fill(&self, rows: &[usize], width: usize, out: &mut [f64]) {
        let mut scratch = Scratch::default();
        for (&row, out) in rows.iter().zip(out.chunks_exact_mut(width)) {
            out.iter_mut()
                .zip(&self.graphs)
                .for_each(|(out, other)| *out = self.value(&self.graphs[row], other, &mut scratch));
        }
    }
}
