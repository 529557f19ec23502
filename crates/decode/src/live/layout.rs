//! The sizes of stream that a station takes.

const MAX_CHANNELS: usize = 1024;
const MIN_RATE_HZ: f64 = 20.0;
const MAX_RATE_HZ: f64 = 100_000.0;

/// A stream is beyond the limits of a station.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error(
    "the EEG has {n_channels} channels at {rate_hz} Hz: a station takes 1 to {MAX_CHANNELS} channels at \
     {MIN_RATE_HZ} to {MAX_RATE_HZ} Hz"
)]
#[non_exhaustive]
pub struct UnsupportedLayout {
    /// The stream's number of channels.
    pub n_channels: usize,
    /// The stream's sample rate.
    pub rate_hz: f64,
}

/// Refuses a stream that is beyond the limits of a station.
pub fn check_layout(n_channels: usize, rate_hz: f64) -> Result<(), UnsupportedLayout> {
    if (1..=MAX_CHANNELS).contains(&n_channels) && (MIN_RATE_HZ..=MAX_RATE_HZ).contains(&rate_hz) {
        return Ok(());
    }
    Err(UnsupportedLayout {
        n_channels,
        rate_hz,
    })
}
