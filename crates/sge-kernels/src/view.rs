//! One graphlet embedding of relabelled graphs. SGE is one view or a few; `sge-plus` weighs many.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;
use sge_core::internal::Detail;
use sge_core::{Graph, Label, Sge, SgeParams};

use crate::Error;
use crate::algorithm::Kernel;
use crate::codebook::Codebooks;
use crate::features::{Bins, Block, Comparison, Features};
use crate::job::Job;
use crate::refine::{first_colours, next_colours};

#[derive(Clone)]
pub struct View {
    pub weight: f64,
    pub sge: Sge,
    pub comparison: Comparison,
    /// Weisfeiler-Lehman steps, taken after the codebook's words are in place.
    pub refinements: usize,
    pub(crate) codebooks: Option<Arc<Codebooks>>,
    /// Whether the graph's own edge labels are left to other views.
    pub(crate) drops_edge_labels: bool,
    pub(crate) params: SgeParams,
}

impl View {
    pub(crate) fn new(
        weight: f64,
        params: SgeParams,
        comparison: Comparison,
    ) -> Result<Self, Error> {
        Ok(Self {
            weight,
            sge: params.clone().check()?,
            params,
            comparison,
            refinements: 0,
            codebooks: None,
            drops_edge_labels: false,
        })
    }

    /// How its labels came about; empty if they are the graph's own.
    pub fn name(&self) -> String {
        let words = self.codebooks.as_ref().map(|codebooks| format!("{} words", codebooks.words));
        let steps = (self.refinements > 0).then(|| format!("refined {}", self.refinements));
        words.into_iter().chain(steps).collect::<Vec<_>>().join(", ")
    }

    pub(crate) fn key(&self) -> String {
        self.key_of(&self.sge)
    }

    fn key_of(&self, sge: &Sge) -> String {
        format!(
            "{sge:?} {} {} {:?}",
            self.refinements,
            self.drops_edge_labels,
            self.codebooks.as_ref().map(|codebooks| codebooks.digest())
        )
    }

    /// Gives a graph the labels of this view.
    pub fn labeller(&self) -> impl Fn(&Graph) -> Result<Graph, Error> + Sync + '_ {
        let by_words = self.codebooks.as_deref().map(Codebooks::labeller);
        move |graph| {
            let graph = if self.drops_edge_labels {
                graph.with_labels(graph.node_labels(), None)?
            } else {
                graph.clone()
            };
            let graph =
                by_words.as_ref().map_or_else(|| Ok(graph.clone()), |label| label(&graph))?;
            if self.refinements == 0 {
                return Ok(graph);
            }
            let colours = (0..self.refinements)
                .fold(first_colours(&graph), |colours, _| next_colours(&graph, &colours, true));
            let labels: Vec<Label> = colours.into_iter().map(Label::derived).collect();
            Ok(graph.with_labels(Some(&labels), graph.edge_labels())?)
        }
    }

    /// The weighted sum over views of the mean over orders.
    pub(crate) fn kernel(views: &[Self], job: &Job<'_>) -> Result<Box<dyn Kernel>, Error> {
        let mut blocks = Vec::new();
        for view in views {
            let (orders, by_order) = (view.sge.orders(), view.blocks(job)?);
            let weight = view.weight / orders.clone().count() as f64;
            blocks.extend(by_order[orders].iter().map(|block| (weight, block.clone())));
        }
        let comparison = views.first().map_or(Comparison::Intersection, |view| view.comparison);
        Ok(Box::new(Features::new(blocks, comparison, job.context.precision)))
    }

    /// A block for each order from 0.
    fn blocks(&self, job: &Job<'_>) -> Result<Arc<Vec<Arc<Block>>>, Error> {
        let (graphs, highest) = (job.graphs(), *self.sge.orders().end());
        // Without labels the lower orders cost nothing, and other cells can use them.
        let is_bare = self.name().is_empty()
            && !graphs.iter().any(Graph::has_labels)
            && highest <= sge_core::internal::TABLE_ORDER;
        let all_orders = self.params.clone().orders(0..=highest).check()?;
        if let Some(blocks) = job.context.recall(&job.key(("embedding", self.key_of(&all_orders))))
        {
            return Ok(blocks);
        }
        let sge = if is_bare { all_orders } else { self.sge.clone() };
        let bytes = |blocks: &Vec<Arc<Block>>| blocks.iter().map(|block| block.bytes()).sum();
        job.context.remember(job.key(("embedding", self.key_of(&sge))), bytes, || {
            let (label, few) = (self.labeller(), Sge::are_few(graphs.len()));
            let (held, done) = (AtomicU64::new(0), AtomicU64::new(0));
            let mut rows = job.context.map("embedding", graphs, |graph| {
                let mut sketch = sge.sketch(&label(graph)?, Detail::Keys, few)?;
                let mut row: Vec<Bins> =
                    (0..=highest).map(|order| sketch.take_bins(order)).collect();
                row.iter_mut().for_each(Vec::shrink_to_fit);
                let bytes = row.iter().map(|bins| Block::bytes_to_build(bins.len())).sum();
                let (held, done) = (
                    held.fetch_add(bytes, Ordering::Relaxed) + bytes,
                    done.fetch_add(1, Ordering::Relaxed) + 1,
                );
                // Well before memory fills, the graphs so far show where it would end.
                let expected = if held > job.context.memory / 4 {
                    held / done * graphs.len() as u64 / 2
                } else {
                    0
                };
                job.context.reserve(
                    || format!("the embedding up to order {highest}"),
                    held.max(expected),
                )?;
                Ok::<_, Error>(row)
            })?;
            let by_order: Vec<Vec<Bins>> = (0..=highest)
                .map(|order| rows.iter_mut().map(|row| std::mem::take(&mut row[order])).collect())
                .collect();
            Ok(by_order
                .into_par_iter()
                .with_max_len(1)
                .map(|rows| Arc::new(Block::new(rows)))
                .collect())
        })
    }
}
