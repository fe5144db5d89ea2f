//! The geometric random walk kernel.

mod product;

use sge_core::Graph;

use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel, RESCALED};
use crate::features::{Bins, Comparison, Features};
use crate::job::Job;
use crate::parameter::{Domain, LABELS, NORMALIZE, Parameter};

/// Nearer to divergence, the series would need tens of thousands of terms.
const MAX_DECAY: f64 = 0.999;
const SERIES_ERROR: f64 = 1e-14;

pub(super) struct RandomWalk;

const ABOUT: About = About {
    name: "rw",
    summary: "Random walk: the sum over lengths k of lambda^k times the walks that two graphs share",
    version: 1,
    svm: RESCALED,
    parameters: &[
        Parameter::new(
            "lambda",
            "auto",
            Domain::Real(0.0, 1e6),
            "`auto` is `decay` over the square of the largest spectral radius",
        )
        .or(&["auto"]),
        Parameter::new(
            "decay",
            "0.5",
            Domain::Real(0.0, 0.99),
            "`lambda: auto` as a share of the value that diverges",
        )
        .usually(&["0.9", "0.5", "0.1"]),
        LABELS,
        NORMALIZE.usually(&["false", "true"]),
    ],
};

fn radius(job: &Job<'_>) -> Result<f64, Error> {
    job.context
        .remember(job.key("radius"), |_| 8, || Ok(job.graphs().iter().fold(1.0, larger_radius)))
        .map(|radius| *radius)
}

impl Algorithm for RandomWalk {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    /// The radius is that of all graphs at hand, since the series must converge for each.
    fn fit(&self, job: &Job<'_>, _: &[usize]) -> Result<Fitted, Error> {
        Ok(Fitted::of(
            &job.method.number("lambda").unwrap_or(job.method.real("decay") / radius(job)?.powi(2)),
        ))
    }

    fn kernel(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        let (lambda, squared_radius) = (fitted.state::<f64>()?, radius(job)?.powi(2));
        let decay = lambda * squared_radius;
        if !(0.0..=MAX_DECAY).contains(&decay) {
            return Err(Error::Diverges { lambda, limit: MAX_DECAY / squared_radius });
        }
        if job.graphs().iter().any(|graph| graph.node_labels().is_some()) {
            return Ok(Box::new(product::LabelledWalks::new(job, lambda)?));
        }
        let terms = 1 + ((SERIES_ERROR * (1.0 - decay)).ln() / decay.ln()).ceil() as u64;
        let rows = job.context.map("walks", job.graphs(), |graph| {
            Ok::<_, Error>(weighted_walks(graph, lambda, terms))
        })?;
        Ok(Box::new(Features::of(rows, Comparison::Linear, job.context.precision)))
    }
}

/// The number of walks of each length k, times the root of lambda^k.
fn weighted_walks(graph: &Graph, lambda: f64, terms: u64) -> Bins {
    let (mut walks, mut next) = (vec![1.0; graph.node_count()], vec![0.0; graph.node_count()]);
    let (mut bins, root) = (Vec::new(), lambda.sqrt());
    for length in 0..terms {
        let total: f64 = walks.iter().sum();
        if total <= SERIES_ERROR {
            break;
        }
        bins.push((length, total));
        for (node, next) in next.iter_mut().enumerate() {
            *next = root * graph.neighbours(node).map(|neighbour| walks[neighbour]).sum::<f64>();
        }
        std::mem::swap(&mut walks, &mut next);
    }
    bins
}

/// The larger of `known` and the graph's spectral radius, from above.
///
/// Power iteration on A + I brackets the radius, so most graphs drop out after a few steps.
fn larger_radius(known: f64, graph: &Graph) -> f64 {
    const MAX_STEPS: usize = 2000;
    let (mut vector, mut upper) = (vec![1.0; graph.node_count()], f64::INFINITY);
    for _ in 0..MAX_STEPS {
        let image: Vec<f64> = (0..vector.len())
            .map(|node| graph.neighbours(node).map(|other| vector[other]).sum())
            .collect();
        let pairs = || image.iter().zip(&vector);
        upper = pairs().map(|(image, value)| image / value).fold(0.0, f64::max).min(upper);
        let lower = pairs().map(|(image, value)| image * value).sum::<f64>()
            / vector.iter().map(|value| value * value).sum::<f64>();
        if upper <= known || upper - lower < 1e-9 {
            break;
        }
        vector
            .iter_mut()
            .zip(image)
            .for_each(|(value, image)| *value = ((*value + image) / (1.0 + lower)).max(1e-150));
    }
    upper.max(known)
}
