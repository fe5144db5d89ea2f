//! Graph kernels: graphlet embeddings and the baselines that they are compared with.
//!
//! ```
//! use sge_core::Graph;
//! use sge_kernels::Method;
//!
//! let path = Graph::builder(3).edges([(0, 1), (1, 2)]).build()?;
//! let triangle = Graph::builder(3).edges([(0, 1), (1, 2), (0, 2)]).build()?;
//! let gram = Method::named("wl-oa")?.set("iterations", 1)?.gram(&[path, triangle])?;
//! assert_eq!(gram, ndarray::array![[6.0, 4.0], [4.0, 6.0]]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[allow(missing_docs, reason = "internal")]
mod algorithm;
mod codebook;
#[allow(missing_docs, reason = "internal")]
mod context;
mod error;
#[allow(missing_docs, reason = "internal")]
mod features;
#[allow(missing_docs, reason = "internal")]
mod job;
#[allow(missing_docs, reason = "internal")]
mod matrix;
mod method;
mod methods;
#[allow(missing_docs, reason = "internal")]
mod parameter;
mod refine;
mod vector;
#[allow(missing_docs, reason = "internal")]
mod view;

pub use error::Error;
pub use method::Method;

/// What the other `sge` crates share. It is no part of the stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::algorithm::{About, Fitted, Kernel};
    pub use crate::context::{Context, DEFAULT_MEMORY, Progress};
    pub use crate::features::{AdditiveMap, Comparison, Features, Precision};
    pub use crate::job::{Corpus, Job};
    pub use crate::matrix::{Matrix, ROWS_PER_BATCH, symmetric};
    pub use crate::parameter::{Domain, Parameter};
    pub use crate::view::View;
}
