//! The detector: EEG and onsets in; verdicts, the workload index, signal quality and traces out.

mod person;
mod role;
mod teacher;

use std::sync::Arc;

pub use mindpace_decode::live::DetectorSettings;
use mindpace_decode::{Model, live};
use mindpace_wire::{EegBlock, ModelUpdate, Showing, Verdict};
pub use role::{Detector, Setup};

use crate::Failure;

/// A [`live::Scorer`] whose errors are [`Failure`]s. Each method is described there.
pub struct Scorer(live::Scorer);

impl Scorer {
    /// `speed` is the run's site seconds per real second.
    pub fn new(settings: &DetectorSettings, speed: f64, model: Option<Arc<Model>>) -> Self {
        Self(live::Scorer::new(settings, speed, model))
    }

    /// Takes a block from the bus.
    pub fn handle_block(&mut self, block: &EegBlock) {
        self.0.handle_block(block);
    }

    /// Takes a showing that was drawn.
    pub fn handle_showing(&mut self, showing: &Showing) {
        self.0.handle_showing(showing);
    }

    /// Changes the model.
    pub fn handle_model(&mut self, update: &ModelUpdate) -> Result<(), Failure> {
        Ok(self.0.handle_model(update)?)
    }

    /// Declares unusable each epoch that should have been whole by `now_s`.
    pub fn handle_timeout(&mut self, now_s: f64) {
        self.0.handle_timeout(now_s);
    }

    /// The next verdict.
    pub fn poll_verdict(&mut self) -> Option<Verdict> {
        self.0.poll_verdict()
    }
}
