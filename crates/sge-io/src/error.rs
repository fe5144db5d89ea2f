//! Failures, each with its place and cause.

use std::fmt::Display;
use std::path::Path;

/// Why data could not be read, fetched or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its variant and fields mean")]
pub enum Error {
    #[error("{file}: {cause}")]
    Io { file: String, cause: std::io::Error },
    #[error("{file}, line {line}: {cause}")]
    Line { file: String, line: usize, cause: String },
    #[error("{file}: {cause}")]
    File { file: String, cause: String },
    #[error("could not get {name}:\n{}{advice}", attempts.iter().map(|attempt| format!("  - {attempt}\n")).collect::<String>())]
    Unavailable { name: String, attempts: Vec<String>, advice: String },
}

impl Error {
    #[doc(hidden)]
    pub fn line(file: impl Display, line: usize, cause: impl Display) -> Self {
        Self::Line { file: file.to_string(), line, cause: cause.to_string() }
    }

    #[doc(hidden)]
    pub fn file(file: impl Display, cause: impl Display) -> Self {
        Self::File { file: file.to_string(), cause: cause.to_string() }
    }

    #[doc(hidden)]
    pub fn io(path: &Path) -> impl Fn(std::io::Error) -> Self + '_ {
        |cause| Self::Io { file: path.display().to_string(), cause }
    }
}

/// A value for a message: quoted, short, and with no control characters.
pub(crate) fn quoted(text: &str) -> String {
    let start: String = text
        .chars()
        .take(40)
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .collect();
    format!("`{start}{}`", if text.chars().nth(40).is_some() { "..." } else { "" })
}
