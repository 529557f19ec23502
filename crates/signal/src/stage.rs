//! The steps of a chain, as a pipeline file lists them.

use std::ops::RangeInclusive;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, within};

const EDGES_HZ: RangeInclusive<f64> = 0.001..=100_000.0;
const RATES_HZ: RangeInclusive<f64> = 1.0..=100_000.0;

/// One causal step on the continuous signal.
///
/// A filter takes `high_pass_hz`, `low_pass_hz`, or both for a band-pass. A low-pass edge at or
/// above half the rate is left out, since the signal holds nothing there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
pub enum Stage {
    /// Lowers the rate by a whole factor. The band up to a quarter of the new rate is kept, with
    /// aliases 60 dB down. It is fastest as the first stage.
    Decimate {
        /// The new rate is at least this. A signal slower than twice this passes unchanged.
        min_rate_hz: f64,
    },
    /// Changes to exactly this rate, from any other. The band up to 0.35 of the lower of the two
    /// rates is kept, with aliases 60 dB down.
    Resample {
        /// The new rate.
        rate_hz: f64,
    },
    /// Removes the offset and slow drift with a first-order high-pass.
    RemoveDc {
        /// Where the gain is 3 dB down.
        cutoff_hz: f64,
    },
    /// Subtracts the mean of some channels from every channel.
    Reference {
        /// Their names. None means all: the common average.
        #[serde(default)]
        channels: Vec<String>,
    },
    /// A Butterworth filter, as `scipy.signal.butter` designs it.
    Butterworth {
        /// From 1 to 16. A band-pass has twice as many poles.
        order: u32,
        /// The lower edge, 3 dB down.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        high_pass_hz: Option<f64>,
        /// The upper edge, 3 dB down.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        low_pass_hz: Option<f64>,
    },
    /// A Chebyshev filter with ripple in the pass band, as `scipy.signal.cheby1` designs it.
    Chebyshev1 {
        /// From 1 to 16. A band-pass has twice as many poles.
        order: u32,
        /// The depth of the ripple.
        ripple_db: f64,
        /// The lower edge of the pass band.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        high_pass_hz: Option<f64>,
        /// The upper edge of the pass band.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        low_pass_hz: Option<f64>,
    },
    /// A Chebyshev filter with ripple in the stop band, as `scipy.signal.cheby2` designs it.
    Chebyshev2 {
        /// From 1 to 16. A band-pass has twice as many poles.
        order: u32,
        /// The least attenuation in the stop band.
        attenuation_db: f64,
        /// Where the lower stop band ends.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        high_pass_hz: Option<f64>,
        /// Where the upper stop band begins.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        low_pass_hz: Option<f64>,
    },
    /// A linear-phase filter with a Hamming window, as `scipy.signal.firwin` designs it.
    Fir {
        /// From the first tap to the last. The signal is delayed by half of it.
        length_s: f64,
        /// The lower edge, 6 dB down.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        high_pass_hz: Option<f64>,
        /// The upper edge, 6 dB down.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        low_pass_hz: Option<f64>,
    },
}

impl Stage {
    /// Checks what can be checked without knowing the signal.
    pub fn validate(&self) -> Result<(), Error> {
        let check_order = |order: u32| within("order", order.into(), 1.0..=16.0);
        match *self {
            Self::Decimate { min_rate_hz } => within("min_rate_hz", min_rate_hz, RATES_HZ),
            Self::Resample { rate_hz } => within("rate_hz", rate_hz, RATES_HZ),
            Self::RemoveDc { cutoff_hz } => within("cutoff_hz", cutoff_hz, EDGES_HZ),
            Self::Reference { .. } => Ok(()),
            Self::Butterworth {
                order,
                high_pass_hz,
                low_pass_hz,
            } => {
                check_order(order)?;
                check_edges(high_pass_hz, low_pass_hz)
            }
            Self::Chebyshev1 {
                order,
                ripple_db,
                high_pass_hz,
                low_pass_hz,
            } => {
                check_order(order)?;
                within("ripple_db", ripple_db, 0.001..=20.0)?;
                check_edges(high_pass_hz, low_pass_hz)
            }
            Self::Chebyshev2 {
                order,
                attenuation_db,
                high_pass_hz,
                low_pass_hz,
            } => {
                check_order(order)?;
                within("attenuation_db", attenuation_db, 3.0..=200.0)?;
                check_edges(high_pass_hz, low_pass_hz)
            }
            Self::Fir {
                length_s,
                high_pass_hz,
                low_pass_hz,
            } => {
                within("length_s", length_s, 0.001..=60.0)?;
                check_edges(high_pass_hz, low_pass_hz)
            }
        }
    }
}

fn check_edges(high_pass_hz: Option<f64>, low_pass_hz: Option<f64>) -> Result<(), Error> {
    high_pass_hz.map_or(Ok(()), |edge| within("high_pass_hz", edge, EDGES_HZ))?;
    low_pass_hz.map_or(Ok(()), |edge| within("low_pass_hz", edge, EDGES_HZ))?;
    match (high_pass_hz, low_pass_hz) {
        (None, None) => Err(Error::NoBand),
        (Some(low), Some(high)) if low >= high => Err(Error::NoBand),
        _ => Ok(()),
    }
}
