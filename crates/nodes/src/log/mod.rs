//! The run log: every message of a run, in MCAP files with their protobuf schemas.
//!
//! A run has a folder, with `log-0001.mcap`, `log-0002.mcap` and so on. Each file begins with the
//! run's `RunInfo` and can be read alone. A message's topic is its key on the bus.

mod error;
mod folder;
mod joining;
mod markers;
mod part_reader;
mod part_writer;
mod reader;
mod recording;
mod retention;
mod schema;
mod settings;
mod thinning;
mod writer;

pub use error::LogError;
pub use folder::{
    MODEL_FILE, delete_run, find_runs, folders_below, is_being_written, is_run, new_run_folder,
};
pub use reader::{LogReader, Record, read_events, read_operators};
pub use recording::{RunRecording, open_recording};
pub(crate) use retention::expire;
pub use settings::LogSettings;
pub use writer::LogWriter;

const FORMAT_VERSION: u32 = 1;
/// The topic of the first record of each file.
const INFO_TOPIC: &str = "run_info";
/// A second of 512 channels at 10 kHz is 20 MB.
const MAX_MESSAGE_BYTES: usize = 32 << 20;
