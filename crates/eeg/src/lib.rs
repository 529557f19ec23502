//! EEG recordings: channels, markers and file formats.

mod brainvision;
mod channels;
mod edf;
mod error;
mod fields;
mod labels;
mod limits;
mod line_fit;
mod memory;
mod open;
mod options;
pub mod rda;
mod recording;
pub mod run_labels;
mod sample_type;
mod source;
mod table;
mod timeline;
mod triggers;
mod xdf;

pub use brainvision::write_brainvision;
pub use channels::{find_channels, microvolts_per};
pub use error::Error;
pub use labels::{LabelMatcher, count_labels};
pub use memory::MemoryRecording;
pub use open::open;
pub use options::OpenOptions;
pub use recording::{Channel, ChannelKind, Gap, Info, Marker, Recording};
pub use timeline::Timeline;
