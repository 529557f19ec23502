//! Detector pipelines, training, model files and evaluation.
//!
//! A [`Pipeline`] cuts [`Epochs`] from recordings, [`train`] makes a [`Model`] of them, and a
//! [`Detector`] runs that on a stream. All three share one causal signal path, so a recording
//! that is streamed gives the scores that [`Model::evaluate`] gives.
//!
//! ```
//! use mindpace_decode::{Detector, Outcome, Pipeline};
//! use mindpace_sim::eeg::{Source, Stimulus, Synthetic, SyntheticSettings, train_on_synthetic};
//!
//! // A simulated head with a very clear P300, and a model that was trained on other signal of it.
//! let head = SyntheticSettings { channels: 4, sample_rate_hz: 100.0, ..Default::default() };
//! let model = train_on_synthetic(&head, 8.0, &Pipeline::load("kirchner2016")?, 1)?;
//! let (mut source, mut samples) = (Synthetic::new(&head, 8.0, 1)?, Vec::new());
//! source.stimulate(Stimulus::showing(10.0, 1.0));
//! source.pull(1500, &mut samples)?;
//!
//! let mut detector = Detector::new(model.into(), source.channels(), 100.0)?;
//! detector.handle_onset(1, 10.0);
//! detector.handle_block(0.0, &samples);
//! assert_eq!(detector.poll_verdict().map(|verdict| verdict.outcome), Some(Outcome::Detected));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alignment;
mod calibration;
mod classifier;
mod coverage;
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
mod timed_cutter;
mod training;
pub mod workload;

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
