//! Node attribute statistics: nodes for each cluster, and edges for each pair of clusters.

use sge_core::Graph;
use sge_core::internal::{combine, mix};

use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel, RESCALED};
use crate::codebook::Codebooks;
use crate::features::{Comparison, Features, counted};
use crate::job::Job;
use crate::parameter::{Domain, LABELS, NORMALIZE, Parameter};

pub(super) struct NodeStatistics;

const ABOUT: About = About {
    name: "nas",
    summary: "Node attribute statistics: counts of clusters of nodes, and of the edges between them",
    version: 1,
    svm: RESCALED,
    parameters: &[
        Parameter::new(
            "clusters",
            "32",
            Domain::Whole(1, 4096),
            "k-means clusters of the attributes; without attributes, labels or else degrees",
        )
        .usually(&["8", "16", "32", "64", "128"])
        .for_attributes(),
        Parameter::choice(
            "kernel",
            &["linear", "intersection", "cosine", "minmax"],
            "How counts are compared",
        )
        .usually(&["intersection", "linear"]),
        LABELS,
        NORMALIZE.usually(&["true", "false"]),
    ],
};

impl Algorithm for NodeStatistics {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn fit(&self, job: &Job<'_>, training: &[usize]) -> Result<Fitted, Error> {
        Ok(Fitted::of(&Codebooks::fit(job, training, job.method.whole("clusters"))?))
    }

    fn kernel(&self, job: &Job<'_>, fitted: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        let codebooks: Option<Codebooks> = fitted.state()?;
        let label = codebooks.as_ref().map(Codebooks::labeller);
        let rows = job.context.map("statistics", job.graphs(), |graph| {
            let graph: Graph =
                label.as_ref().map_or_else(|| Ok(graph.clone()), |label| label(graph))?;
            let cluster = |node: usize| {
                graph
                    .node_labels()
                    .map_or(graph.degree(node) as u64, |labels| mix(labels[node].bits()))
            };
            let pairs = graph.edges().map(|(low, high)| {
                combine(cluster(low).min(cluster(high)), cluster(low).max(cluster(high)))
            });
            Ok::<_, Error>(counted((0..graph.node_count()).map(cluster).chain(pairs).collect()))
        })?;
        Ok(Box::new(Features::of(
            rows,
            Comparison::named(job.method.get("kernel")),
            job.context.precision,
        )))
    }
}
