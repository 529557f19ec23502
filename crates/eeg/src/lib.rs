//! EEG recordings: channels, markers and file formats.
//!
//! ```
//! use mindpace_eeg::OpenOptions;
//!
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("session.csv");
//! std::fs::write(&path, "Cz,Pz\n1.5,2.5\n3.5,4.5\n5.5,6.5\n")?;
//!
//! // This table has no column of times, so its rate has to be given.
//! let options = OpenOptions { sample_rate_hz: Some(250.0), ..OpenOptions::default() };
//! let mut recording = mindpace_eeg::open(&path, &options)?;
//! assert_eq!(recording.info().channels[1].name, "Pz");
//!
//! let mut samples = Vec::new();
//! recording.read(2, &mut samples)?;
//! assert_eq!(samples, [1.5, 2.5, 3.5, 4.5]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bids;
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
pub use channels::{
    Channel, ChannelDetails, ChannelKind, ChannelLayout, ChannelType, StatedChannel, find_channels,
    microvolts_per,
};
pub use error::Error;
pub use labels::{LabelMatcher, count_labels};
pub use memory::MemoryRecording;
pub use open::open;
pub use options::OpenOptions;
pub use recording::{Gap, Info, Marker, Recording};
pub use timeline::Timeline;
pub use triggers::with_trigger_markers;
