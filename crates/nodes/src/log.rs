//! The run log, which lives in [`mindpace_runlog`].

pub(crate) use mindpace_runlog::expire;
pub use mindpace_runlog::{
    LogError, LogReader, LogSettings, LogWriter, MODEL_FILE, Record, RunRecording, delete_run,
    find_runs, folders_below, is_being_written, is_run, new_run_folder, open_recording,
    read_events, read_operators,
};
