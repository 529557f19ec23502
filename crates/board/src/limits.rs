//! How long the board waits, and how much it keeps.

use std::time::Duration;

/// A node that has been silent for this long is lost.
pub(crate) const SILENCE: Duration = Duration::from_secs(2);
/// The most rovers, and the most nodes, that are listed.
pub(crate) const MAX_LISTED: usize = 2048;
