//! Acquisition: EEG from an amplifier or a simulation, stamped with site time and put on the bus.

mod live;
pub mod lsl;
mod outlet;
mod player;
mod rda;
mod role;
mod settings;
mod setup;
mod source;
mod stamper;

use player::Player;
pub use role::Acquisition;
pub use settings::{EegSettings, Stamps};
pub use setup::{Setup, train_for_source};
pub use source::SourceSpec;

const MAX_CHANNELS: usize = 1024;
const MIN_RATE_HZ: f64 = 20.0;
const MAX_RATE_HZ: f64 = 100_000.0;

/// Whether a stream is within the limits of a station.
pub(crate) fn check_layout(n_channels: usize, rate_hz: f64) -> Result<(), String> {
    if (1..=MAX_CHANNELS).contains(&n_channels) && (MIN_RATE_HZ..=MAX_RATE_HZ).contains(&rate_hz) {
        return Ok(());
    }
    Err(format!(
        "the EEG has {n_channels} channels at {rate_hz} Hz: a station takes 1 to {MAX_CHANNELS} channels at \
         {MIN_RATE_HZ} to {MAX_RATE_HZ} Hz"
    ))
}
