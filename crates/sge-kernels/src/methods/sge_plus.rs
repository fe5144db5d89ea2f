//! One recipe for all data: MinMax kernels on graphlet counts, under refined labels and codebooks.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use sge_core::internal::Detail;
use sge_core::{Graph, HashCode, LabelMode, Sge, SgeParams, Values};

use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel};
use crate::codebook::Codebooks;
use crate::features::Comparison;
use crate::job::Job;
use crate::parameter::{Domain, LABELS, NORMALIZE, Parameter};
use crate::view::View;

const HIGHEST_ORDER: usize = 7;
/// An order is used while a typical graph has at most this many graphlets of it for each edge.
const GRAPHLETS_PER_EDGE: f64 = 100.0;
/// Nor may all training graphs together have more graphlets of one order than this.
const GRAPHLETS_IN_ALL: f64 = 4e7;
const PROBED_GRAPHS: usize = 41;
/// The largest codebook still has this many training vectors for each word.
const VECTORS_PER_WORD: usize = 16;
const WORDS: (usize, usize) = (8, 2048);
/// The smallest codebook has half the words of the largest, this many times over.
const HALVINGS: usize = 5;
/// Vectors this short are coordinates, more or less.
const FEW_DIMENSIONS: usize = 3;

pub(super) struct SgePlus;

const ABOUT: About = About {
    name: "sge-plus",
    summary: "Graphlet counts under refined labels and codebooks; needs no tuning",
    version: 1,
    svm: &[("multiclass", "one-against-all")],
    parameters: &[
        Parameter::new(
            "orders",
            "auto",
            Domain::Range(0, 10),
            "Graphlet sizes in edges; `auto` goes from 0 as far as the graphs' density allows",
        )
        .or(&["auto"]),
        Parameter::new(
            "refine",
            "0..2",
            Domain::Range(0, 10),
            "Weisfeiler-Lehman steps on the labels; a range gives the mean",
        )
        .usually(&["0..2", "0"]),
        Parameter::new(
            "attributes",
            "0.5",
            Domain::Real(0.0, 1.0),
            "The weight of the codebooks, if graphs have attributes",
        )
        .usually(&["0.5", "0.8", "1", "0.1"])
        .for_attributes(),
        Parameter::new(
            "word_orders",
            "0..1",
            Domain::Range(0, 10),
            "Graphlet sizes under a codebook's labels",
        ),
        Parameter::new(
            "budget",
            "200000",
            Domain::Whole(1, 10_000_000),
            "Extensions for each order and graph; counts past it are estimated",
        ),
        Parameter::choice("values", &["counts", "probabilities"], "What a histogram holds"),
        Parameter::choice(
            "kernel",
            &["minmax", "intersection", "cosine"],
            "How the histograms of one order are compared",
        ),
        LABELS,
        NORMALIZE,
    ],
};

#[derive(Serialize, Deserialize)]
struct Recipe {
    highest_order: usize,
    codebooks: Vec<Arc<Codebooks>>,
}

fn counting(job: &Job<'_>) -> SgeParams {
    Sge::params()
        .values(Values::Counts)
        .hash(HashCode::Canonical)
        .budget(job.method.whole("budget") as u64)
        .seed(job.context.seed)
}

/// Dense graphs have so many large graphlets that none recurs, so their orders stop early.
fn highest_order(job: &Job<'_>, training: &[usize]) -> Result<usize, Error> {
    let with_edges: Vec<usize> =
        training.iter().copied().filter(|&graph| job.graphs()[graph].edge_count() > 0).collect();
    let probe =
        counting(job).orders(1..=HIGHEST_ORDER).labels(LabelMode::None).budget(2000).check()?;
    let per_edge = |graph: &Graph| {
        job.context.remember(
            format!("density {:x}", graph.topology_digest()),
            |_| 100,
            || {
                let sketch = probe.sketch(graph, Detail::Keys, false)?;
                let total = |order: usize| sketch.bins(order).iter().map(|bin| bin.1).sum::<f64>();
                Ok((0..=HIGHEST_ORDER)
                    .map(|order| total(order) / graph.edge_count() as f64)
                    .collect::<Vec<f64>>())
            },
        )
    };
    let probed = job.corpus.draw(&with_edges, PROBED_GRAPHS, job.context.seed);
    let densities = probed
        .iter()
        .map(|&graph| per_edge(&job.graphs()[graph]))
        .collect::<Result<Vec<_>, _>>()?;
    let edges: usize = training.iter().map(|&graph| job.graphs()[graph].edge_count()).sum();
    let fits = |order: &usize| {
        let mut values: Vec<f64> = densities.iter().map(|by_order| by_order[*order]).collect();
        values.sort_by(f64::total_cmp);
        values.get(values.len() / 2).is_some_and(|&median| {
            median > 0.0 && median <= GRAPHLETS_PER_EDGE.min(GRAPHLETS_IN_ALL / edges as f64)
        })
    };
    Ok((2..=HIGHEST_ORDER).take_while(fits).last().unwrap_or(1))
}

/// The largest sizes that the training vectors can fill.
fn codebook_sizes(job: &Job<'_>, training: &[usize]) -> Vec<usize> {
    let graphs = training.iter().map(|&graph| &job.graphs()[graph]);
    let tables = graphs.filter_map(|graph| graph.node_attributes().or(graph.edge_attributes()));
    let (vectors, width) =
        tables.fold((0, 0), |(vectors, _), table| (vectors + table.rows(), table.width()));
    // In few dimensions words soon get finer than the noise, and much depends on where their
    // borders fall. So there the sizes are smaller, and more of them are averaged.
    let (finest, steps) =
        if width <= FEW_DIMENSIONS { (64 * width * width, 4) } else { (WORDS.1, 1) };
    let largest =
        f64::from(1 << (vectors / VECTORS_PER_WORD).min(finest).clamp(WORDS.0, WORDS.1).ilog2());
    let size = |step: usize| (largest / (step as f64 / steps as f64).exp2()).round() as usize;
    let mut sizes: Vec<usize> =
        (0..=HALVINGS * steps).rev().map(size).filter(|&words| words >= WORDS.0 / 2).collect();
    sizes.dedup();
    sizes
}

impl Algorithm for SgePlus {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn fit(&self, job: &Job<'_>, training: &[usize]) -> Result<Fitted, Error> {
        let mut codebooks = Vec::new();
        for words in codebook_sizes(job, training)
            .into_iter()
            .filter(|_| job.method.real("attributes") > 0.0)
        {
            codebooks.extend(Codebooks::fit(job, training, words)?.map(Arc::new));
        }
        Ok(Fitted::of(&Recipe { highest_order: highest_order(job, training)?, codebooks }))
    }

    fn kernel(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        View::kernel(&self.views(job, fitted)?, job)
    }

    fn views(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Vec<View>, Error> {
        let (method, Recipe { highest_order, codebooks }) = (job.method, fitted.state()?);
        let params = match method.get("values") {
            "counts" => counting(job),
            _ => counting(job).values(Values::Probabilities).samples(sge_core::Samples::Auto),
        };
        let view = |weight: f64, orders| {
            View::new(
                weight,
                params.clone().orders(orders),
                Comparison::named(method.get("kernel")),
            )
        };
        let share = if codebooks.is_empty() { 0.0 } else { method.real("attributes") };
        let steps = method.range("refine").unwrap_or(0..=0);
        let by_labels = view(
            (1.0 - share) / steps.clone().count() as f64,
            method.range("orders").unwrap_or(0..=highest_order),
        )?;
        let by_words = view(
            share / codebooks.len().max(1) as f64,
            method.range("word_orders").unwrap_or(0..=1),
        )?;
        let refined = steps.map(|refinements| View { refinements, ..by_labels.clone() });
        let quantised = codebooks.into_iter().map(|codebooks| View {
            codebooks: Some(codebooks),
            drops_edge_labels: true,
            ..by_words.clone()
        });
        Ok(refined.chain(quantised).filter(|view| view.weight > 0.0).collect())
    }
}
