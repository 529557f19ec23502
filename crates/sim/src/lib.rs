//! The simulated world, operator and EEG, and the virtual-time driver.

pub mod eeg;
pub mod world;
