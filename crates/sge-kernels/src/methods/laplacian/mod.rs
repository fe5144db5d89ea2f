//! The multiscale Laplacian graph kernel (Kondor and Pan).

mod covariance;
mod overlap;

use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};
use sge_core::Graph;
use sge_core::internal::{mix, stream};

use self::covariance::{Covariance, Neighbourhood};
use self::overlap::Panel;
use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel, RESCALED};
use crate::job::Job;
use crate::parameter::{Domain, LABELS, NORMALIZE, Parameter};
use crate::vector::dot;

/// Labels of the landmarks that get a dimension of their own. Others share [`SPARE_DIMENSIONS`].
const MAX_ALPHABET: usize = 96;
const SPARE_DIMENSIONS: usize = 32;
/// Eigenvalues this far below the largest are rounding noise.
const SMALLEST_EIGENVALUE: f64 = 1e-9;

pub(super) struct MultiscaleLaplacian;

const ABOUT: About = About {
    name: "mlg",
    summary: "Multiscale Laplacian: compares neighbourhoods level by level, then whole graphs",
    version: 1,
    svm: RESCALED,
    parameters: &[
        Parameter::new(
            "radius",
            "2",
            Domain::Whole(1, 10),
            "The neighbourhoods of level l reach l times this far",
        )
        .usually(&["1", "2", "3"]),
        Parameter::new(
            "levels",
            "2",
            Domain::Whole(1, 10),
            "Levels of neighbourhoods below the whole graph",
        )
        .usually(&["2", "3"]),
        Parameter::new("eta", "0.1", Domain::Real(1e-6, 1e3), "Added to the Laplacian's diagonal")
            .usually(&["0.1", "0.01"]),
        Parameter::new(
            "gamma",
            "0.01",
            Domain::Real(1e-6, 1e3),
            "Added to the covariance's diagonal",
        )
        .usually(&["0.1", "0.01"]),
        Parameter::new(
            "landmarks",
            "50",
            Domain::Whole(1, 1000),
            "Nodes drawn from all graphs at each level",
        ),
        Parameter::new("rank", "10", Domain::Whole(1, 64), "Eigenvectors kept as node features"),
        LABELS,
        NORMALIZE,
    ],
};

#[derive(Serialize, Deserialize)]
struct Level {
    /// The labels that have a dimension, at the first level.
    alphabet: Vec<u64>,
    landmarks: Vec<Covariance>,
    /// Each maps a node's kernel values against the landmarks to one new feature.
    projections: Vec<Vec<f64>>,
}

/// A row of features for each node of one graph; `None` stands for one-hot labels.
type NodeFeatures = Option<(usize, Vec<f64>)>;

struct Scales<'a> {
    job: &'a Job<'a>,
    eta: f64,
    gamma: f64,
    features: Vec<NodeFeatures>,
}

fn label(graph: &Graph, node: usize) -> u64 {
    graph.node_labels().map_or(graph.degree(node) as u64, |labels| mix(labels[node].bits()))
}

impl<'a> Scales<'a> {
    fn new(job: &'a Job<'a>) -> Self {
        Self {
            job,
            eta: job.method.real("eta"),
            gamma: job.method.real("gamma"),
            features: vec![None; job.graphs().len()],
        }
    }

    fn covariance(
        &self,
        graph: usize,
        around: &mut Neighbourhood,
        alphabet: &[u64],
    ) -> Result<Covariance, Error> {
        let (features, graph) = (&self.features[graph], &self.job.graphs()[graph]);
        if let Some((width, rows)) = features {
            return around.covariance(graph, self.eta, *width, |node, row| {
                row.copy_from_slice(&rows[node * width..][..*width])
            });
        }
        let mut others: Vec<u64> = around
            .nodes()
            .iter()
            .map(|&node| label(graph, node))
            .filter(|label| alphabet.binary_search(label).is_err())
            .collect();
        others.sort_unstable();
        others.dedup();
        let spare = |label: u64| {
            alphabet.len() + others.partition_point(|&other| other < label) % SPARE_DIMENSIONS
        };
        let width = alphabet.len() + others.len().min(SPARE_DIMENSIONS);
        around.covariance(graph, self.eta, width, |node, row| {
            row[alphabet
                .binary_search(&label(graph, node))
                .unwrap_or_else(|_| spare(label(graph, node)))] = 1.0;
        })
    }

    fn fit_level(&self, level: usize) -> Result<Level, Error> {
        let (graphs, method) = (self.job.graphs(), self.job.method);
        // Drawn by content, so that the order of the graphs does not matter.
        let distinct = self.job.corpus.draw(&self.job.corpus.all(), usize::MAX, 0);
        let nodes: Vec<(usize, usize)> = distinct
            .into_iter()
            .flat_map(|graph| (0..graphs[graph].node_count()).map(move |node| (graph, node)))
            .collect();
        let mut random = stream(self.job.context.seed, "landmarks", level as u64);
        let drawn = rand::seq::index::sample(
            &mut random,
            nodes.len(),
            method.whole("landmarks").min(nodes.len()),
        );
        let neighbourhood = |(graph, node): (usize, usize)| {
            let mut around = Neighbourhood::new(&graphs[graph]);
            around.centre_on(&graphs[graph], node, level * method.whole("radius"));
            (graph, around)
        };
        let mut drawn: Vec<_> = drawn.into_iter().map(|at| neighbourhood(nodes[at])).collect();
        let labels = drawn.iter().filter(|_| level == 1).flat_map(|(graph, around)| {
            around.nodes().iter().map(|&node| label(&graphs[*graph], node))
        });
        let mut by_count = crate::features::counted(labels.collect());
        by_count.sort_by(|first, second| second.1.total_cmp(&first.1));
        let mut alphabet: Vec<u64> =
            by_count.into_iter().take(MAX_ALPHABET).map(|entry| entry.0).collect();
        alphabet.sort_unstable();
        let landmarks: Vec<Covariance> = drawn
            .iter_mut()
            .map(|(graph, around)| self.covariance(*graph, around, &alphabet))
            .collect::<Result<_, _>>()?;
        let projections = leading_projections(&landmarks, self.gamma, method.whole("rank"));
        Ok(Level { alphabet, landmarks, projections })
    }

    fn ascend(
        &mut self,
        level: usize,
        Level { alphabet, landmarks, projections }: &Level,
    ) -> Result<(), Error> {
        let (panel, radius) =
            (Panel::new(landmarks, self.gamma), level * self.job.method.whole("radius"));
        self.features =
            self.job.context.map("neighbourhoods", &self.job.corpus.all(), |&index| {
                let graph = &self.job.graphs()[index];
                let (mut around, mut values, mut rows) =
                    (Neighbourhood::new(graph), vec![0.0; landmarks.len()], Vec::new());
                let (mut work, mut whole) = (Vec::new(), None);
                for node in 0..graph.node_count() {
                    around.centre_on(graph, node, radius);
                    let is_whole = around.nodes().len() == graph.node_count();
                    if let Some(start) = whole.filter(|_| is_whole) {
                        rows.extend_from_within(start..start + projections.len());
                        continue;
                    }
                    whole = whole.or(is_whole.then_some(rows.len()));
                    panel.compare(
                        &self.covariance(index, &mut around, alphabet)?,
                        &mut work,
                        &mut values,
                    );
                    rows.extend(projections.iter().map(|projection| dot(projection, &values)));
                }
                Ok::<_, Error>(Some((projections.len(), rows)))
            })?;
        Ok(())
    }

    fn whole_graphs(&self) -> Result<Vec<Covariance>, Error> {
        self.job.context.map("graphs", &self.job.corpus.all(), |&graph| {
            self.covariance(graph, &mut Neighbourhood::whole(&self.job.graphs()[graph]), &[])
        })
    }
}

/// The leading eigenvectors of the landmarks' kernel, each over the root of its eigenvalue.
fn leading_projections(landmarks: &[Covariance], gamma: f64, rank: usize) -> Vec<Vec<f64>> {
    if landmarks.is_empty() {
        return Vec::new();
    }
    let (panel, mut values) = (Panel::new(landmarks, gamma), vec![0.0; landmarks.len().pow(2)]);
    landmarks
        .iter()
        .zip(values.chunks_exact_mut(landmarks.len()))
        .for_each(|(landmark, row)| panel.compare(landmark, &mut Vec::new(), row));
    let eigen = DMatrix::from_vec(landmarks.len(), landmarks.len(), values).symmetric_eigen();
    let mut order: Vec<usize> = (0..landmarks.len())
        .filter(|&at| eigen.eigenvalues[at] > SMALLEST_EIGENVALUE * eigen.eigenvalues.max())
        .collect();
    order.sort_by(|&first, &second| eigen.eigenvalues[second].total_cmp(&eigen.eigenvalues[first]));
    let projection = |at: usize| {
        eigen
            .eigenvectors
            .column(at)
            .iter()
            .map(|value| value / eigen.eigenvalues[at].sqrt())
            .collect()
    };
    order.into_iter().take(rank).map(projection).collect()
}

/// Fitting passes through every graph, so it leaves their covariances for the kernel.
type Pass = (Fitted, Vec<Covariance>);

impl Algorithm for MultiscaleLaplacian {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn fit(&self, job: &Job<'_>, _: &[usize]) -> Result<Fitted, Error> {
        let pass = job.context.remember(
            job.own_key("pass"),
            |pass: &Pass| 1_000_000 + 1000 * pass.1.len(),
            || {
                let (mut scales, mut levels) = (Scales::new(job), Vec::new());
                for level in 1..=job.method.whole("levels") {
                    levels.push(scales.fit_level(level)?);
                    scales.ascend(level, &levels[level - 1])?;
                }
                Ok((Fitted::of(&levels), scales.whole_graphs()?))
            },
        )?;
        Ok(pass.0.clone())
    }

    fn kernel(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        let graphs = match job.context.recall::<Pass>(&job.own_key("pass")) {
            Some(pass) if pass.0.digest() == fitted.digest() => pass.1.clone(),
            _ => {
                let mut scales = Scales::new(job);
                fitted
                    .state::<Vec<Level>>()?
                    .iter()
                    .zip(1..)
                    .try_for_each(|(state, level)| scales.ascend(level, state))?;
                scales.whole_graphs()?
            }
        };
        Ok(Box::new(WholeGraphs { panel: Panel::new(&graphs, job.method.real("gamma")), graphs }))
    }
}

struct WholeGraphs {
    graphs: Vec<Covariance>,
    panel: Panel,
}

impl Kernel for WholeGraphs {
    fn diagonal(&self, _: usize) -> f64 {
        1.0
    }

    fn fill(&self, rows: &[usize], width: usize, out: &mut [f64]) {
        let mut work = Vec::new();
        rows.iter()
            .zip(out.chunks_exact_mut(width))
            .for_each(|(&row, out)| self.panel.compare(&self.graphs[row], &mut work, out));
    }
}
