//! What can end a session, or one step of it.

use std::{io, path::PathBuf};

/// A failure of the process that a session runs in, such as its bus. Its text names the cause.
pub type HostError = Box<dyn std::error::Error + Send + Sync>;

/// The process is closing.
#[derive(Debug, thiserror::Error)]
#[error("interrupted")]
#[non_exhaustive]
pub struct Interrupted;

/// Why a session, or one step of it, cannot go on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The process is closing.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// The host cannot do what was asked of it.
    #[error(transparent)]
    Host(HostError),
    /// No EEG arrived while the stimuli were presented.
    #[error("no EEG came during the blocks")]
    NoEeg,
    /// The EEG holds no epochs that can be averaged.
    #[error("the blocks gave nothing to average")]
    NothingToAverage,
    /// The epochs cannot be averaged.
    #[error(transparent)]
    Averaging(#[from] mindpace_analysis::Error),
    /// A model cannot be trained or saved.
    #[error(transparent)]
    Model(#[from] mindpace_decode::Error),
    /// A person cannot be entered in the folder of models.
    #[error(transparent)]
    Register(#[from] mindpace_runlog::LogError),
    /// The folder of models cannot be written.
    #[error("cannot write {}: {cause}", path.display())]
    Write {
        /// The model's file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// Work that ran beside the session panicked.
    #[error("the work ended in a panic")]
    Panicked,
}
