//! Streaming filters, resampling, clock fits, epochs and signal quality.
//!
//! Samples are interleaved: all channels of one sample, then of the next. Everything is causal, and
//! no result depends on how the samples are divided into blocks.
//!
//! ```
//! use mindpace_signal::{Chain, Stage};
//!
//! // An electrode with an offset of 800 µV, for ten seconds at 250 Hz.
//! let mut chain = Chain::new(&[Stage::RemoveDc { cutoff_hz: 0.5 }], &["Pz"], 250.0)?;
//! let filtered = chain.process(&[800.0; 2500]);
//! assert!(filtered[2499].abs() < 0.01);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chain;
mod clock;
mod design;
mod error;
mod photodiode;
mod quality;
pub mod quantile;
mod ring;
mod round_trips;
mod sane;
mod stage;
mod stamp_filter;

pub use chain::Chain;
pub use clock::{ClockFit, Jitter};
pub use error::Error;
pub use photodiode::{DisplayDelay, Photodiode};
pub use quality::{ChannelQuality, Condition, QualityMonitor};
pub use ring::{Missing, Ring};
pub use round_trips::{ClockOffset, RoundTrip, RoundTrips};
pub use stage::Stage;
pub use stamp_filter::StampFilter;
