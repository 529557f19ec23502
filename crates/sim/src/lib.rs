//! The simulated world, operator and EEG, and the virtual-time driver.

pub mod driver;
pub mod eeg;
pub mod operator;
pub mod participant;
pub mod world;
