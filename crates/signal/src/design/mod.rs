//! Filter coefficients.

pub(crate) mod fir;
pub(crate) mod iir;

use crate::Error;

/// What a filter passes, in cycles per sample.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Band {
    Below(f64),
    Above(f64),
    Between(f64, f64),
}

impl Band {
    /// The band between two edges at a rate, or `None` if that is all of the signal.
    pub(crate) fn new(
        high_pass_hz: Option<f64>,
        low_pass_hz: Option<f64>,
        rate_hz: f64,
    ) -> Result<Option<Self>, Error> {
        // Nearer to half the rate than this, poles fall on the unit circle.
        let highest_hz = 0.4999 * rate_hz;
        if let Some(edge_hz) = high_pass_hz.filter(|&edge| edge > highest_hz) {
            return Err(Error::AboveNyquist { edge_hz, rate_hz });
        }
        Ok(
            match (high_pass_hz, low_pass_hz.filter(|&edge| edge <= highest_hz)) {
                (None, None) => None,
                (None, Some(high)) => Some(Self::Below(high / rate_hz)),
                (Some(low), None) => Some(Self::Above(low / rate_hz)),
                (Some(low), Some(high)) => Some(Self::Between(low / rate_hz, high / rate_hz)),
            },
        )
    }
}
