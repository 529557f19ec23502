//! EEG recordings: channels, markers and file formats.

mod recording;

pub use recording::{Channel, ChannelKind, Gap, Info, Marker, Recording};

/// Why a recording cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum Error {}
