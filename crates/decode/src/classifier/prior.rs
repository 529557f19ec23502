//! A Gaussian prior on the difference between the class means, which denoises it.
//!
//! A response is smooth, strong only for a while, and comes from few sources. When and where it is
//! strong is taken from the measured difference. How smooth and how large it is, the evidence decides.

use ndarray::Axis;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::separable::Separable;
use crate::{
    error::check_range,
    linalg::{self, Matrix, Vector},
    steps::{MAX_WINDOW_S, Times},
};

/// The measured strength of the response is smoothed over this time, and raised to this power.
const ENVELOPE_SMOOTHING_S: f64 = 0.08;
const ENVELOPE_EXPONENT: f64 = 1.5;
/// The share of the prior's spatial covariance that is measured. The rest has the noise's shape.
const MEASURED_SHARE: f64 = 0.8;
/// The shares of the measured difference's power that may be response.
const RESPONSE_SHARES: [f64; 4] = [0.125, 0.25, 0.5, 1.0];

/// What is expected of a response before it is measured.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Prior {
    /// The times over which it may stay alike. Each counts by how well it explains the training epochs.
    smoothness_s: Vec<f64>,
    /// When it is likeliest to be strong.
    centre_s: f64,
    /// The standard deviation of that bell curve.
    spread_s: f64,
}

impl Prior {
    pub(super) fn validate(&self) -> Result<(), String> {
        let count = self.smoothness_s.len() as f64;
        check_range("the length of smoothness_s", count, 1.0, 16.0)?;
        for &smoothness_s in &self.smoothness_s {
            check_range("smoothness_s", smoothness_s, 0.001, MAX_WINDOW_S)?;
        }
        check_range("centre_s", self.centre_s, -MAX_WINDOW_S, MAX_WINDOW_S)?;
        check_range("spread_s", self.spread_s, 0.01, 1000.0)
    }

    /// The prior's covariance. That of the error in `difference` is `error` times `noise`.
    pub(super) fn covariance(
        &self,
        difference: &Matrix,
        noise: &Separable,
        error: f64,
        times: Times,
    ) -> Separable {
        let white = linalg::inverse_root(&noise.spatial).dot(difference);
        let power = white.pow2().sum_axis(Axis(0));
        let envelope = self.envelope(&power, times);
        let pattern =
            (difference * &envelope).dot(&difference.t()) * linalg::gain_for(power.dot(&envelope));
        let unmeasured = (1.0 - MEASURED_SHARE) / difference.nrows() as f64;
        let shape = pattern * MEASURED_SHARE + &noise.spatial * unmeasured;
        let spatial = shape * (power.sum() / times.count as f64);

        // Between these filters and those over time, response and error are both uncorrelated.
        let (spatial_ratios, filters) = linalg::ratios_and_filters(&spatial, &noise.spatial);
        let (components, temporal_error) = (filters.dot(difference), &noise.temporal * error);
        let amplitude = envelope.sqrt();
        let mut hypotheses = Vec::new();
        for &smoothness_s in &self.smoothness_s {
            let temporal =
                kernel(times, smoothness_s) * &amplitude * amplitude.view().insert_axis(Axis(1));
            let (temporal_ratios, filters) = linalg::ratios_and_filters(&temporal, &temporal_error);
            let values = components.dot(&filters.t());
            for share in RESPONSE_SHARES {
                let log_densities = values.indexed_iter().map(|((row, column), value)| {
                    let variance =
                        1.0 + (share * spatial_ratios[row] * temporal_ratios[column]).max(0.0);
                    -0.5 * (variance.ln() + value * value / variance)
                });
                hypotheses.push((log_densities.sum(), &temporal * share));
            }
        }
        Separable {
            spatial,
            temporal: weigh_by_evidence(&hypotheses),
        }
    }

    /// The response's expected power at each time, with a mean of 1.
    fn envelope(&self, power: &Vector, times: Times) -> Vector {
        let smoothing = kernel(times, ENVELOPE_SMOOTHING_S);
        let measured = smoothing.dot(power) / smoothing.sum_axis(Axis(1));
        let envelope = Vector::from_shape_fn(times.count, |at| {
            let expected = bell(times.at(at) - self.centre_s, self.spread_s);
            measured[at].powf(ENVELOPE_EXPONENT) * expected + f64::MIN_POSITIVE
        });
        &envelope / envelope.sum() * times.count as f64
    }
}

/// The mean of some matrices, each given with the logarithm of its weight.
fn weigh_by_evidence(hypotheses: &[(f64, Matrix)]) -> Matrix {
    let log_weights = Vector::from_iter(hypotheses.iter().map(|hypothesis| hypothesis.0));
    let best = log_weights.fold(f64::MIN, |best, &other| best.max(other));
    let weights = (log_weights - best).exp();
    let weighed = hypotheses
        .iter()
        .zip(&weights)
        .map(|((_, matrix), &weight)| matrix * weight);
    linalg::mean(weighed) * (weights.len() as f64 / weights.sum())
}

fn kernel(times: Times, width_s: f64) -> Matrix {
    Matrix::from_shape_fn((times.count, times.count), |(a, b)| {
        bell(times.at(a) - times.at(b), width_s)
    })
}

fn bell(distance: f64, width: f64) -> f64 {
    (-0.5 * (distance / width).powi(2)).exp()
}
