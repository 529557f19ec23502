//! Paradigms, the stimulus engine, questionnaires and study protocols.
//!
//! A [`Study`] lists runs, each with rovers, a [`Paradigm`] or both. [`Study::stages`] says what a
//! participant has still to do, from the [`Progress`] that is kept in the study's folder. A
//! [`session`] leads a person through the steps.
//!
//! ```
//! use mindpace_study::Paradigm;
//!
//! // The oddball of a calibration, in the order that one seed gives.
//! let blocks = Paradigm::calibration().plan("count", 1);
//! let trials = blocks.iter().flat_map(|block| &block.trials);
//! let targets = trials.clone().filter(|trial| trial.stimulus.label == "target").count();
//! assert!(0 < targets && targets < trials.count() / 2);
//! ```

mod check;
mod paradigm;
mod progress;
mod protocol;
mod questionnaire;
mod run;
pub mod session;
pub mod shipped;

use std::path::{Path, PathBuf};

pub use mindpace_runlog::people::file_stem;
pub use paradigm::{Block, Paradigm, Performance, Trial};
pub use progress::Progress;
pub use protocol::{Stage, Study, StudyFile};
pub use questionnaire::{Questionnaire, accept_answer};
pub use run::{Run, RunSpec};

/// Why a study cannot be read or kept.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A file is unreadable, or not the TOML that it should be.
    #[error(transparent)]
    Text(#[from] mindpace_text::Error),
    /// A file or folder holds something that cannot be used.
    #[error("{}: {problem}", path.display())]
    Invalid {
        /// The file or folder.
        path: PathBuf,
        /// What is wrong, and the remedy.
        problem: String,
    },
    /// The record of an earlier sitting cannot be read.
    #[error(transparent)]
    Manifest(#[from] mindpace_analysis::Error),
    /// The study's folder cannot be written.
    #[error("cannot write {}: {cause}", path.display())]
    Write {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        cause: std::io::Error,
    },
}

impl Error {
    fn writing(path: &Path) -> impl FnOnce(std::io::Error) -> Self {
        move |cause| Self::Write {
            path: path.to_owned(),
            cause,
        }
    }

    fn invalid(path: &Path, problem: impl Into<String>) -> Self {
        Self::Invalid {
            path: path.to_owned(),
            problem: problem.into(),
        }
    }
}
