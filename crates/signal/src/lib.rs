//! Streaming filters, resampling, clock fits, epochs and signal quality.
//!
//! Samples are interleaved: all channels of one sample, then of the next. Everything is causal, and
//! no result depends on how the samples are divided into blocks.

mod chain;
mod clock;
mod design;
mod error;
mod photodiode;
mod quality;
pub mod quantile;
mod ring;
mod sane;
mod stage;
mod stamp_filter;

pub use chain::Chain;
pub use clock::{ClockFit, Jitter};
pub use error::Error;
pub use photodiode::{DisplayDelay, Photodiode};
pub use quality::{ChannelQuality, Condition, QualityMonitor};
pub use ring::{Missing, Ring};
pub use stage::Stage;
pub use stamp_filter::StampFilter;
