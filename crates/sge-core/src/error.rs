//! Why a graph or an embedding was refused.

use crate::params::{MAX_ORDER, MAX_RUNS};
use crate::tuned::TABLE_ORDER;

/// A refused graph, parameter or job.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its variant and fields mean")]
pub enum Error {
    #[error("edge {edge} names node {node}, but the graph has {nodes} nodes")]
    NoSuchNode { edge: usize, node: usize, nodes: usize },
    #[error("a graph of {size} nodes or edges is past the limit of {}", i32::MAX)]
    GraphTooLarge { size: usize },
    #[error("expected {expected} {what}, found {found}")]
    WrongLength { what: &'static str, expected: usize, found: usize },
    #[error("attribute row {row} holds {value}, which is not a finite number")]
    NotFinite { row: usize, value: f64 },
    #[error("orders {lowest}..{highest} are empty: put the lower one first")]
    EmptyOrders { lowest: usize, highest: usize },
    #[error("order {0} is past the limit of {MAX_ORDER}")]
    OrderTooHigh(usize),
    #[error("theorem 1 gives a number of runs up to order 10 only: set `samples` for order {0}")]
    RunsNeeded(usize),
    #[error("{0} runs is outside the limits of 1 and {MAX_RUNS}")]
    RunsOutOfRange(u64),
    #[error("{name} is {value}, but must be {expected}")]
    OutOfRange { name: &'static str, value: f64, expected: &'static str },
    #[error("`values: counts` needs the tuned engine and is limited to order {TABLE_ORDER}")]
    CountsUnsupported,
    #[error(
        "exact mode passes its limit of {limit} {unit} at order {order}: \
         use `samples: auto` or a lower order"
    )]
    ExactTooLarge { order: usize, limit: u64, unit: &'static str },
}
