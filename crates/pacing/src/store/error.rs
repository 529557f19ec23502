//! Why a scheduler's file cannot be used.

use std::path::PathBuf;

type Cause = Box<dyn std::error::Error + Send + Sync>;

/// Why a scheduler's file cannot be opened, read or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StoreError {
    /// The file or its folder cannot be made or opened.
    #[error("cannot open the scheduler's store {}: {cause}", path.display())]
    Unopened {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: Cause,
    },
    /// Another process holds the lock on this file.
    #[error("another scheduler is using {}: end that one first", .0.display())]
    InUse(PathBuf),
    /// A later release has written the file.
    #[error("{} has format {version}, and this mindpace reads up to {known}: use a newer one", path.display())]
    Newer {
        /// The file.
        path: PathBuf,
        /// Its format.
        version: u32,
        /// The latest format that can be read.
        known: u32,
    },
    /// Its contents cannot be used. The file is left as it is.
    #[error("cannot go on from {}: {cause}; move it away to start a new run", path.display())]
    Unusable {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        cause: Cause,
    },
    /// A change cannot be written, as when the disk is full.
    #[error("{0}")]
    Unwritten(Cause),
}
