//! What can be wrong with a recording, or with what is asked of it.

use std::{
    io,
    path::{Path, PathBuf},
};

/// Why a recording cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The system would not give or take its bytes.
    #[error("{}: {cause}", path.display())]
    Io {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// A text file or table is faulty.
    #[error(transparent)]
    Text(#[from] mindpace_text::Error),
    /// The contents are wrong, or do not say enough.
    #[error("{}: {problem}", path.display())]
    Invalid {
        /// The file.
        path: PathBuf,
        /// What is wrong, and the remedy.
        problem: String,
    },
    /// Channels were asked for that are not there.
    #[error("no channel named {}; there are: {}", missing.join(", "), available.join(", "))]
    MissingChannels {
        /// As they were asked for.
        missing: Vec<String>,
        /// All that there are.
        available: Vec<String>,
    },
    /// Marker labels were asked for that do not occur.
    #[error("no marker is labelled {}; {available}", missing.join(" or "))]
    MissingLabels {
        /// As they were asked for, in quotes.
        missing: Vec<String>,
        /// The labels that do occur, with their counts.
        available: String,
    },
}

impl Error {
    /// An [`Error::Io`].
    pub fn io(path: &Path, cause: io::Error) -> Self {
        let path = path.to_owned();
        Self::Io { path, cause }
    }

    /// An [`Error::Invalid`].
    pub fn invalid(path: &Path, problem: impl Into<String>) -> Self {
        let (path, problem) = (path.to_owned(), problem.into());
        Self::Invalid { path, problem }
    }
}
