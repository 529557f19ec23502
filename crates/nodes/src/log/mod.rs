//! Run logs.

pub use mindpace_eeg::open as open_recording;
