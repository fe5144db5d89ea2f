//! Digit images and line-art forms as graphs.
//!
//! ```
//! // A bar three pixels thick thins to a path.
//! let pixels: Vec<u8> = (0..9 * 5).map(|at| if (1..4).contains(&(at / 9)) { 255 } else { 0 }).collect();
//! let graph = sge_vision::skeleton_graph(&pixels, 9)?;
//! assert_eq!(graph.edge_count(), graph.node_count() - 1);
//! # Ok::<(), sge_core::Error>(())
//! ```

#[allow(missing_docs, reason = "internal")]
mod forms;
mod junctions;
#[allow(missing_docs, reason = "internal")]
mod lines;
mod shape_context;
mod skeleton;

pub use skeleton::skeleton_graph;

/// What the other `sge` crates share. It is no part of the stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::forms::Forms;
    pub use crate::junctions::junction_graph;
    pub use crate::lines::Drawing;
    pub use crate::skeleton::skeleton;
}
