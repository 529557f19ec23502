//! The detector: EEG and onsets in; verdicts, signal quality and traces out.

mod ledger;
mod monitor;
mod role;
mod scorer;
mod settings;
#[cfg(test)]
mod tests;

pub use role::{Detector, Setup};
pub use scorer::Scorer;
pub use settings::DetectorSettings;
