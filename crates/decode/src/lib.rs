//! Detector pipelines, training, model files and evaluation.
//!
//! A [`Pipeline`] cuts [`Epochs`] from recordings, [`train`] makes a [`Model`] of them, and a
//! [`Detector`] runs that on a stream. All three share one causal signal path, so a recording
//! that is streamed gives the scores that [`Model::evaluate`] gives.

mod alignment;
mod calibration;
mod classifier;
mod cut;
mod cutter;
mod detector;
mod electrodes;
mod epochs;
mod error;
mod evaluation;
mod folds;
mod insight;
mod labels;
mod linalg;
pub mod live;
mod metrics;
mod model;
mod pipeline;
mod schemes;
mod scorer;
mod steps;
#[cfg(test)]
mod tests;
mod training;

pub use detector::{Detector, Verdict};
pub use epochs::Epochs;
pub use error::Error;
pub use evaluation::{Evaluation, Outcome, Scored};
pub use insight::{ChannelsByTimes, Pattern};
pub use labels::{Class, Event, Labels};
pub use metrics::{Performance, auc};
pub use model::Model;
pub use pipeline::Pipeline;
pub use schemes::{Plan, Row, Scheme};
pub use training::{cross_validate, fit_and_score, train};
