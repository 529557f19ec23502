//! Why a chain cannot be built.

use std::ops::RangeInclusive;

use mindpace_text::InvalidSetting;

/// A stage that is wrong in itself, or does not suit the signal.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    /// A number is out of range.
    #[error(transparent)]
    Setting(#[from] InvalidSetting),
    /// A filter has no edge, or its edges leave no band.
    #[error("a filter needs high_pass_hz, low_pass_hz, or both with high_pass_hz the lower")]
    NoBand,
    /// A filter would pass nothing that the signal can hold.
    #[error(
        "a high-pass at {edge_hz} Hz leaves nothing of a signal at {rate_hz} Hz: \
         lower the edge, or filter at a higher rate"
    )]
    AboveNyquist {
        /// The filter's lower edge.
        edge_hz: f64,
        /// The rate at that stage.
        rate_hz: f64,
    },
    /// A reference channel is not in the signal.
    #[error("the reference channel {name:?} is not among {}: name others, or none for the common average", available.join(", "))]
    NoSuchChannel {
        /// The channel asked for.
        name: String,
        /// The signal's channels.
        available: Vec<String>,
    },
}

pub(crate) fn within(key: &str, value: f64, range: RangeInclusive<f64>) -> Result<(), Error> {
    Ok(InvalidSetting::check(key, value, range)?)
}
