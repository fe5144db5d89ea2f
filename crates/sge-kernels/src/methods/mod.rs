//! The list of methods.

mod dissimilarity;
mod graphlet_kernel;
mod laplacian;
mod node_statistics;
mod random_walk;
mod sge;
mod sge_plus;
mod shortest_path;
mod weisfeiler_lehman;

use crate::algorithm::Algorithm;

pub(crate) const ALL: &[&dyn Algorithm] = &[
    &sge::Embedding,
    &sge_plus::SgePlus,
    &random_walk::RandomWalk,
    &shortest_path::ShortestPath,
    &graphlet_kernel::GraphletKernel,
    &laplacian::MultiscaleLaplacian,
    &weisfeiler_lehman::SUBTREE,
    &weisfeiler_lehman::OPTIMAL_ASSIGNMENT,
    &dissimilarity::Dissimilarity,
    &node_statistics::NodeStatistics,
];
