//! Stochastic Graphlet Embedding, with each of `sge-plus`'s additions as an option.

use std::sync::Arc;

use sge_core::{
    Engine, HashCode, LabelMode, MAX_ORDER, MAX_RUNS, Neighbours, Samples, Sge, SgeParams, Values,
};

use crate::algorithm::{About, Algorithm, Fitted, Kernel};
use crate::codebook::Codebooks;
use crate::features::Comparison;
use crate::job::Job;
use crate::parameter::{Domain, NORMALIZE, Parameter};
use crate::view::View;
use crate::{Error, Method};

pub(super) struct Embedding;

const ABOUT: About = About {
    name: "sge",
    summary: "Stochastic Graphlet Embedding: histograms of graphlets grown at random",
    version: 1,
    svm: &[],
    parameters: &[
        Parameter::new("orders", "1..5", Domain::Range(0, MAX_ORDER as u64), "Graphlet sizes in edges; several give the mean of their kernels"),
        Parameter::new("samples", "bound", Domain::Whole(1, MAX_RUNS), "Runs for each graph: theorem 1's bound, their limit, that limit where it fits `budget`, or a number")
            .or(&["bound", "exact", "auto"]),
        Parameter::new("epsilon", "0.05", Domain::Real(1e-6, 1.0), "Theorem 1's error"),
        Parameter::new("delta", "0.05", Domain::Real(1e-30, 1.0), "Theorem 1's probability of a larger error"),
        Parameter::new("alpha", "0.5", Domain::Real(0.0, 1.0), "The probability of growing from the last node reached"),
        Parameter::choice("hash", &["betweenness", "degree", "core", "clustering", "canonical"], "What tells shapes apart"),
        Parameter::choice("labels", &["structured", "bag", "none"], "How labels enter a code; `structured` is canonical whatever the hash"),
        Parameter::choice("neighbours", &["uniform", "similarity"], "How a step picks an edge"),
        Parameter::new("gamma", "1", Domain::Real(0.0, 1e12), "`similarity` weighs an edge by exp(-gamma d²)"),
        Parameter::choice("kernel", Comparison::NAMES, "How the histograms of one order are compared"),
        Parameter::choice("values", &["probabilities", "counts"], "`counts` are of edge sets: exact within `budget`, estimated past it"),
        Parameter::new("budget", "200000", Domain::Whole(1, 10_000_000), "Extensions of an edge set, for each order and graph"),
        Parameter::new("refine", "0", Domain::Range(0, 10), "Weisfeiler-Lehman steps on the labels; a range gives the mean"),
        Parameter::new("codebooks", "none", Domain::Range(1, 4096), "Label by k-means on the attributes with this many words; a range doubles")
            .or(&["none"]),
        Parameter::choice("engine", &["tuned", "plain"], "`plain` is the slow reference"),
        NORMALIZE,
    ],
};

fn params(method: &Method, seed: u64) -> SgeParams {
    let samples = match method.get("samples") {
        "bound" => Samples::Bound,
        "exact" => Samples::Exact,
        "auto" => Samples::Auto,
        _ => Samples::Runs(method.whole("samples") as u64),
    };
    let hash = match method.get("hash") {
        "degree" => HashCode::Degree,
        "core" => HashCode::Core,
        "clustering" => HashCode::Clustering,
        "canonical" => HashCode::Canonical,
        _ => HashCode::Betweenness,
    };
    let is = |key: &str, word: &str| method.get(key) == word;
    Sge::params()
        .orders(method.range("orders").unwrap_or(1..=5))
        .samples(samples)
        .epsilon(method.real("epsilon"))
        .delta(method.real("delta"))
        .alpha(method.real("alpha"))
        .hash(hash)
        // For `none` the job has removed the labels; words and colours must still count.
        .labels(if is("labels", "bag") { LabelMode::Bag } else { LabelMode::Structured })
        .neighbours(if is("neighbours", "uniform") {
            Neighbours::Uniform
        } else {
            Neighbours::Similarity { gamma: method.real("gamma") }
        })
        .values(if is("values", "counts") { Values::Counts } else { Values::Probabilities })
        .budget(method.whole("budget") as u64)
        .engine(if is("engine", "plain") { Engine::Plain } else { Engine::Tuned })
        .seed(seed)
}

impl Algorithm for Embedding {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn check(&self, method: &Method) -> Result<(), Error> {
        Ok(params(method, 0).check().map(drop)?)
    }

    fn fit(&self, job: &Job<'_>, training: &[usize]) -> Result<Fitted, Error> {
        let Some(sizes) = job.method.range("codebooks") else { return Ok(Fitted::default()) };
        let doubling = std::iter::successors(Some(*sizes.start()), |words| Some(2 * words))
            .take_while(|words| sizes.contains(words));
        let missing = || {
            Error::Unsuitable("`codebooks` needs graphs with node or edge attributes".to_owned())
        };
        let all: Result<Vec<_>, _> = doubling
            .map(|words| Codebooks::fit(job, training, words)?.ok_or_else(missing))
            .collect();
        Ok(Fitted::of(&all?))
    }

    fn kernel(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        View::kernel(&self.views(job, fitted)?, job)
    }

    fn views(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Vec<View>, Error> {
        let codebooks = match fitted.state::<Option<Vec<Codebooks>>>()? {
            Some(all) => all.into_iter().map(|codebooks| Some(Arc::new(codebooks))).collect(),
            None => vec![None],
        };
        let steps = job.method.range("refine").unwrap_or(0..=0);
        let weight = 1.0 / (codebooks.len() * steps.clone().count()) as f64;
        let plain = &View::new(
            weight,
            params(job.method, job.context.seed),
            Comparison::named(job.method.get("kernel")),
        )?;
        let each = |codebooks: Option<Arc<Codebooks>>| {
            steps.clone().map(move |refinements| View {
                refinements,
                codebooks: codebooks.clone(),
                ..plain.clone()
            })
        };
        Ok(codebooks.into_iter().flat_map(each).collect())
    }
}
