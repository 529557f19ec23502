//! What can go wrong with an export.

use std::{io, path::PathBuf};

use crate::LogError;

/// Why runs cannot be exported.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// A run's log cannot be read.
    #[error(transparent)]
    Log(#[from] LogError),
    /// A run's EEG cannot be read.
    #[error(transparent)]
    Eeg(#[from] mindpace_eeg::Error),
    /// A subject's label has a character that BIDS does not allow.
    #[error("BIDS allows only the letters A to Z and digits")]
    InvalidLabel,
    /// One subject was named for runs that may be of several people.
    #[error("--subject names one run's subject; export the runs one by one")]
    SubjectOfSeveralRuns,
    /// One subject was named for a run that several people shared.
    #[error("--subject names one person, and several shared this run; export its files one by one")]
    SubjectOfSeveralPeople,
    /// The dataset already holds every run.
    #[error("nothing was exported, and nothing replaced; give another --out or --subject")]
    NothingNew,
    /// The dataset cannot be written.
    #[error("cannot write to {}; give another --out: {cause}", dataset.display())]
    Unwritable {
        /// The dataset's folder.
        dataset: PathBuf,
        /// What failed.
        cause: WriteFailure,
    },
}

/// Why a file of a dataset was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteFailure {
    /// The system would not take its bytes.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The signal could not be copied.
    #[error(transparent)]
    Eeg(#[from] mindpace_eeg::Error),
}
