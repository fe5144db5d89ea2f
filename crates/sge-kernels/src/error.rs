//! Why a method, a setting or a job was refused.

/// A refused method, setting or job.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its variant and fields mean")]
pub enum Error {
    #[error("there is no method `{given}`; {suggestion}")]
    UnknownMethod { given: String, suggestion: String },
    #[error("`{method}` has no parameter `{given}`; {suggestion}")]
    UnknownParameter { method: &'static str, given: String, suggestion: String },
    #[error("`{parameter}` cannot be `{value}`: {expected}")]
    BadValue { parameter: &'static str, value: String, expected: String },
    #[error(
        "the random walk kernel diverges at lambda {lambda}: on these graphs lambda must stay below {limit:.6}"
    )]
    Diverges { lambda: f64, limit: f64 },
    #[error("{what} needs about {} MB, past the memory limit of {} MB (set with --memory)", needed / 1_000_000, limit / 1_000_000)]
    Memory { what: String, needed: u64, limit: u64 },
    #[error("{what} is past the limit of {limit}: {advice}")]
    Limit { what: &'static str, limit: u64, advice: &'static str },
    #[error("{0}")]
    Unsuitable(String),
    #[error(transparent)]
    Embedding(#[from] sge_core::Error),
}
