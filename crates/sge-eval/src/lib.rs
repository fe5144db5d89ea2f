//! SVMs on graph kernels: nested validation, trained models, and the experiments of the `sge` command.
//!
//! ```
//! use linfa::prelude::*;
//! use ndarray::Array1;
//! use sge_core::Graph;
//! use sge_eval::{Classifier, Graphs};
//!
//! let path = |size: usize| Graph::builder(size).edges((1..size).map(|node| (node - 1, node))).build();
//! let star = |size: usize| Graph::builder(size).edges((1..size).map(|node| (0, node))).build();
//! let graphs = (5..15).flat_map(|size| [path(size), star(size)]).collect::<Result<Vec<_>, _>>()?;
//! let classes: Array1<&str> = ["path", "star"].repeat(10).into();
//!
//! let model = Classifier::new("sge-plus")?.fit(&DatasetBase::new(Graphs::from(graphs), classes))?;
//! let predicted: Array1<String> = model.predict(&DatasetBase::new(Graphs::from(vec![star(16)?]), ()));
//! assert_eq!(predicted[0], "star");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Classifier::evaluate`] and [`Classifier::train`] take an `sge_core::Dataset`, as `sge_io` reads it.

#![cfg_attr(
    not(doc),
    allow(missing_docs, reason = "most modules are internal; `cargo doc` checks the rest")
)]

mod classifier;
mod config;
mod data;
mod error;
mod evaluation;
mod experiments;
mod explanation;
mod figure;
mod generated;
mod model;
mod noise;
mod protocol;
mod published;
mod retrieval;
mod run;
mod selection;
mod session;
mod statistics;
mod svm;

pub use classifier::Classifier;
pub use error::Error;
pub use evaluation::Evaluation;
pub use model::{Graphs, Model, Prediction};
use session::Session;

/// What the `sge` command uses. It is no part of the stable interface.
#[doc(hidden)]
#[cfg(not(doc))]
pub mod internal {
    pub use crate::classifier::OPTIONS;
    pub use crate::config::{Config, shipped};
    pub use crate::data::{Data, DataSpec};
    pub use crate::evaluation::{Details, Fold};
    pub use crate::experiments::Outcome;
    pub use crate::explanation::Finding;
    pub use crate::figure::{Content, Figure, Picture};
    pub use crate::generated::GENERATED;
    pub use crate::protocol::splits;
    pub use crate::published::{Published, published};
    pub use crate::retrieval::for_each_query;
    pub use crate::run::{CellEntry, Manifest, Plan, Run, Shard, compare, hardware};
    pub use crate::session::{Event, Session, parse_memory};
    pub use crate::statistics::p_value;
}
