//! Stochastic Graphlet Embedding (Dutta and Sahbi): a graph becomes a histogram of small connected
//! subgraphs, grown at random and binned by a hash code.
//!
//! ```
//! use petgraph::graph::UnGraph;
//! use sge_core::{Graph, HashCode, Samples, Sge};
//!
//! let triangle_with_tail = UnGraph::<(), ()>::from_edges([(0, 1), (1, 2), (2, 0), (2, 3)]);
//! let sge = Sge::params().orders(3..=3).hash(HashCode::Degree).samples(Samples::Exact).check()?;
//! let histogram = sge.embed(&Graph::from_petgraph(&triangle_with_tail)?)?;
//! assert!((histogram.get(3, "2 2 2") - 479.0 / 1152.0).abs() < 1e-12);
//! # Ok::<(), sge_core::Error>(())
//! ```
//!
//! [`Columns`] turns histograms into an `ndarray` matrix for `linfa`.

mod attributes;
mod bound;
mod code;
mod columns;
mod dataset;
mod embed;
mod error;
mod fingerprint;
mod graph;
#[allow(missing_docs, reason = "internal")]
mod graphlet;
mod histogram;
mod interop;
mod label;
mod params;
#[allow(missing_docs, reason = "internal")]
mod plain;
mod similarity;
#[allow(missing_docs, reason = "internal")]
mod sketch;
mod spelling;
mod topology;
mod tuned;

pub use attributes::Attributes;
pub use bound::required_runs;
pub use columns::Columns;
pub use dataset::{Classes, Dataset, Part};
pub use error::Error;
pub use graph::{Graph, GraphBuilder};
pub use histogram::Histogram;
pub use label::Label;
pub use params::{
    Engine, HashCode, LabelMode, MAX_ORDER, MAX_RUNS, Neighbours, Samples, Sge, SgeParams, Values,
};

/// What the other `sge` crates share. It is no part of the stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::code::topology_code;
    pub use crate::fingerprint::{combine, hash_bytes, mix, stream};
    pub use crate::graphlet::Graphlet;
    pub use crate::plain::PlainWalk;
    pub use crate::sketch::{Detail, Sketch};
    pub use crate::spelling::{nearest, suggestion};
    pub use crate::tuned::{TABLE_ORDER, connected_graphs};
}
