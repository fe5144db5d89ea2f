//! Dissimilarity embedding: edit distances to prototypes, compared by an RBF kernel.

mod edit_distance;

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use sge_core::Graph;

use self::edit_distance::{Costs, Prepared};
use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel, RESCALED};
use crate::job::Job;
use crate::parameter::{Domain, LABELS, NORMALIZE, Parameter};
use crate::vector::dot;

const MAX_NODES: usize = 6000;

pub(super) struct Dissimilarity;

const fn cost(name: &'static str, default: &'static str, help: &'static str) -> Parameter {
    Parameter::new(name, default, Domain::Real(0.0, 1e6), help)
}

const ABOUT: About = About {
    name: "de",
    summary: "Dissimilarity embedding: bipartite edit distances to prototypes, under an RBF kernel",
    version: 1,
    svm: RESCALED,
    parameters: &[
        Parameter::new(
            "prototypes",
            "100",
            Domain::Whole(1, 10_000),
            "Graphs drawn from the training part",
        )
        .usually(&["25", "100"]),
        Parameter::new(
            "gamma",
            "1",
            Domain::Real(1e-9, 1e9),
            "The RBF's gamma, times the mean squared distance between training graphs",
        )
        .usually(&["0.1", "1", "10"]),
        cost("node_insertion", "2.75", "The cost of inserting or deleting a node"),
        cost("node_substitution", "5.5", "The cost of changing a node's label"),
        cost(
            "edge_insertion",
            "0.825",
            "The cost of inserting or deleting an edge, for each part of a label `a+b`",
        ),
        cost("edge_substitution", "0.825", "The cost of changing an edge's label, for each part"),
        cost(
            "distance_weight",
            "0.5",
            "Nodes of one label cost this times the distance between their attributes",
        )
        .for_attributes(),
        LABELS,
        NORMALIZE,
    ],
};

#[derive(Serialize, Deserialize)]
struct Space {
    prototypes: Vec<Graph>,
    mean_squared_distance: f64,
}

/// For each prototype, its distance to every graph.
fn distances(job: &Job<'_>, prototypes: &[Graph]) -> Result<Vec<Arc<Vec<f64>>>, Error> {
    if job.graphs().iter().any(|graph| graph.node_count() > MAX_NODES) {
        return Err(Error::Limit {
            what: "a graph's number of nodes",
            limit: MAX_NODES as u64,
            advice: "`de` takes cubic time",
        });
    }
    let costs = Costs::of(job.method);
    let prepared = job.context.remember(
        job.key("strokes"),
        |_| 1000 * job.graphs().len(),
        || Ok(job.graphs().iter().map(Prepared::new).collect::<Vec<_>>()),
    )?;
    let column = |prototype: &Graph| {
        job.context.remember(
            job.key(("edit distances", prototype.digest(), costs)),
            |column: &Vec<f64>| 8 * column.len(),
            || {
                let prototype = Prepared::new(prototype);
                job.context
                    .map("edit distances", &prepared, |graph| Ok(costs.distance(graph, &prototype)))
            },
        )
    };
    prototypes.iter().map(column).collect()
}

impl Algorithm for Dissimilarity {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn fit(&self, job: &Job<'_>, training: &[usize]) -> Result<Fitted, Error> {
        let drawn = job.corpus.draw(training, job.method.whole("prototypes"), job.context.seed);
        let prototypes: Vec<Graph> =
            drawn.into_iter().map(|graph| job.graphs()[graph].clone()).collect();
        let variance = |column: &Arc<Vec<f64>>| {
            let mean =
                training.iter().map(|&graph| column[graph]).sum::<f64>() / training.len() as f64;
            training.iter().map(|&graph| (column[graph] - mean).powi(2)).sum::<f64>()
                / training.len() as f64
        };
        let mean_squared_distance =
            2.0 * distances(job, &prototypes)?.iter().map(variance).sum::<f64>();
        Ok(Fitted::of(&Space { prototypes, mean_squared_distance }))
    }

    fn kernel(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        let space: Space = fitted.state()?;
        let columns = distances(job, &space.prototypes)?;
        let spread =
            if space.mean_squared_distance > 0.0 { space.mean_squared_distance } else { 1.0 };
        let scale = (job.method.real("gamma") / spread).sqrt();
        let points: Vec<Vec<f64>> = (0..job.graphs().len())
            .map(|graph| columns.iter().map(|column| scale * column[graph]).collect())
            .collect();
        Ok(Box::new(Radial {
            squares: points.iter().map(|point| dot(point, point)).collect(),
            points,
        }))
    }
}

struct Radial {
    points: Vec<Vec<f64>>,
    squares: Vec<f64>,
}

impl Kernel for Radial {
    fn diagonal(&self, _: usize) -> f64 {
        1.0
    }

    fn fill(&self, rows: &[usize], width: usize, out: &mut [f64]) {
        for (column, point) in self.points[..width].iter().enumerate() {
            for (at, &row) in rows.iter().enumerate() {
                out[at * width + column] = (2.0 * dot(&self.points[row], point)
                    - self.squares[row]
                    - self.squares[column])
                    .min(0.0)
                    .exp();
            }
        }
    }
}
