//! What can go wrong in training and detection.

use std::{io, path::PathBuf};

/// Why a pipeline, a model or a set of epochs cannot be used.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A recording cannot be read, or lacks channels or labels.
    #[error(transparent)]
    Recording(#[from] mindpace_eeg::Error),
    /// A text file cannot be read.
    #[error(transparent)]
    Text(#[from] mindpace_text::Error),
    /// A continuous stage does not suit the signal.
    #[error(transparent)]
    Signal(#[from] mindpace_signal::Error),
    /// A pipeline or model file is faulty.
    #[error("{origin}: {problem}")]
    Invalid {
        /// The file or preset.
        origin: String,
        /// What is wrong, and the remedy.
        problem: String,
    },
    /// A model cannot be written.
    #[error("cannot write {}: {cause}", path.display())]
    Write {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// There are too few epochs of one class.
    #[error(
        "{found} usable {class} epochs, but at least {needed} are needed; check the labels and the span of time"
    )]
    TooFewEpochs {
        /// The class that is short.
        class: crate::Class,
        /// How many there are.
        found: usize,
        /// How many it takes.
        needed: usize,
    },
    /// What was asked does not suit the data.
    #[error("{0}")]
    Unsuitable(String),
}

impl Error {
    pub(crate) fn invalid(origin: &str, problem: impl ToString) -> Self {
        let (origin, problem) = (origin.to_owned(), problem.to_string());
        Self::Invalid { origin, problem }
    }
}

/// Fails unless `value` lies from `low` to `high`, which no NaN does.
pub(crate) fn check_range(key: &str, value: f64, low: f64, high: f64) -> Result<(), String> {
    mindpace_text::InvalidSetting::check(key, value, low..=high).map_err(|error| error.to_string())
}
