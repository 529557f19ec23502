//! The run log: every message of a run, in MCAP files with their protobuf schemas.
//!
//! A run has a folder, with `log-0001.mcap`, `log-0002.mcap` and so on. Each file begins with the
//! run's `RunInfo` and can be read alone. A message's topic is its key on the bus. An [`Account`]
//! says whose work each stretch of the run was, and what the log lacks.
//!
//! ```
//! use mindpace_runlog::{Account, LogSettings, LogWriter, read_events};
//! use mindpace_wire::{Event, Keys, RunInfo};
//!
//! let folder = tempfile::tempdir()?;
//! let keys = Keys::new("mars".parse()?, "main".parse()?);
//! let event = Event { sequence: 1, time_s: 5.0, ..Event::default() };
//!
//! let mut log = LogWriter::create(folder.path(), &RunInfo::default(), &LogSettings::default())?;
//! log.write(&keys.event(), event.time_s, &event)?;
//! log.close()?;
//!
//! assert_eq!(read_events(folder.path())?, [event]);
//! assert!(Account::read(folder.path())?.is_whole());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod account;
pub mod erase;
mod error;
mod event_backlog;
pub mod export;
mod folder;
mod joining;
mod markers;
mod part_reader;
mod part_writer;
pub mod people;
mod reader;
mod record;
mod recording;
mod retention;
mod schema;
mod settings;
mod thinning;
mod writer;

pub use account::{
    Account, AccountBuilder, ModelInUse, Phase, Stretch, TaskHistory, Trial, Work, Worker,
};
pub use error::LogError;
pub use folder::{
    MODEL_FILE, delete_run, find_runs, folders_below, is_being_written, is_run, new_run_folder,
};
pub use reader::{LogReader, read_events, read_operators};
pub use record::Record;
pub use recording::{RunRecording, open_recording};
pub use retention::expire;
pub use settings::LogSettings;
pub use writer::LogWriter;

const FORMAT_VERSION: u32 = 1;
/// The topic of the first record of each file.
const INFO_TOPIC: &str = "run_info";
/// A second of 512 channels at 10 kHz is 20 MB.
const MAX_MESSAGE_BYTES: usize = 32 << 20;
