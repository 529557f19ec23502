//! What can go wrong with a run log.

use std::{
    io,
    path::{Path, PathBuf},
};

use super::FORMAT_VERSION;

/// Why a run log cannot be written or read.
#[derive(Debug, thiserror::Error)]
pub enum LogError {
    /// The system would not give or take its bytes.
    #[error("{}: {cause}", path.display())]
    Io {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// The folder belongs to an earlier run.
    #[error("{} already holds a run; choose another folder", .0.display())]
    Taken(PathBuf),
    /// There is no log that can be read.
    #[error("{} holds no run log; name a run's folder, which has log-0001.mcap in it", .0.display())]
    NotARun(PathBuf),
    /// A later mindpace wrote it.
    #[error("{} has log format {version}, and this mindpace reads up to {FORMAT_VERSION}; update it", path.display())]
    TooNew {
        /// The file.
        path: PathBuf,
        /// Its format.
        version: u32,
    },
    /// A value of `[log]` is out of range.
    #[error(transparent)]
    Setting(#[from] mindpace_text::InvalidSetting),
}

impl LogError {
    /// For `map_err`: names the file that an error of the system concerns.
    pub(super) fn at(path: &Path) -> impl FnOnce(io::Error) -> Self {
        |cause| Self::Io {
            path: path.to_owned(),
            cause,
        }
    }
}
