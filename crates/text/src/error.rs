//! What can be wrong with a text file.

use std::{io, path::Path};

/// Why a text file cannot be used.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The system would not give its bytes.
    #[error("cannot read {origin}: {cause}")]
    Io {
        /// The file.
        origin: String,
        /// What the system said.
        cause: io::Error,
    },
    /// Its contents are wrong.
    #[error("{origin}{}: {problem}", line.map(|line| format!(", line {line}")).unwrap_or_default())]
    Invalid {
        /// The file.
        origin: String,
        /// Counted from 1; none if the problem is with the file as a whole.
        line: Option<u64>,
        /// What is wrong, and the remedy.
        problem: String,
    },
}

impl Error {
    pub(crate) fn io(path: &Path, cause: io::Error) -> Self {
        let origin = path.display().to_string();
        Self::Io { origin, cause }
    }

    pub(crate) fn invalid(origin: &str, line: Option<u64>, problem: impl Into<String>) -> Self {
        Self::Invalid {
            origin: origin.to_owned(),
            line,
            problem: problem.into(),
        }
    }
}
