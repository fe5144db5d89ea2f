//! Why an evaluation, a model or a config was refused.

/// A failure, with its place and cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its variant and fields mean")]
pub enum Error {
    #[error(transparent)]
    Graph(#[from] sge_core::Error),
    #[error(transparent)]
    File(#[from] sge_io::Error),
    #[error(transparent)]
    Kernel(#[from] sge_kernels::Error),
    #[error(transparent)]
    Linfa(#[from] linfa::Error),
    #[error("there is no setting `{given}`; {suggestion}")]
    UnknownSetting { given: String, suggestion: String },
    #[error("{place}: {cause}")]
    Config { place: String, cause: String },
    #[error(
        "{dataset} has no classes: give it a class file (NAME_graph_labels.txt, or --class-file) or name a --class-field"
    )]
    NoClasses { dataset: String },
    #[error("{dataset} has only one class (`{class}`), and a classifier needs two")]
    OneClass { dataset: String, class: String },
    #[error("{0}")]
    Unsuitable(String),
}
