//! Turning down what is unusually loud in one epoch.
//!
//! The noise of EEG is heavy-tailed: a blink, a jaw or a loose electrode makes one spatial direction
//! of one epoch far louder than usual. So each epoch gets a noise covariance of its own, a blend of
//! the usual one, `Σ`, and that of its residual `E` from the mean of the two class means:
//!
//! `S = (1 − share)·Σ + share·E·Eᵀ/times`
//!
//! The residual becomes `Σ·S⁻¹·E`. A linear discriminant, which multiplies by `Σ⁻¹`, then in effect
//! multiplies by `S⁻¹`, as the score of a matrix Student-t distribution does. An ordinary epoch
//! changes little, and one with an artifact is read from its other directions.

use mindpace_signal::quantile::upper_median;

use super::Batch;
use crate::linalg::{self, Matrix};

/// Keeps directions with almost no variance from counting as loud.
const SHRINKAGE: f64 = 0.02;

/// The mean of the class means, and the usual covariance about it.
pub(super) fn fit(batch: &Batch) -> (Matrix, Matrix) {
    let centre = linalg::mean([false, true].map(|label| linalg::mean(batch.class(label))));
    let moments = || {
        let residuals = batch.epochs.iter().map(|epoch| epoch - &centre);
        residuals.map(|residual| linalg::second_moment(&residual))
    };
    let mean = linalg::shrink(linalg::mean(moments()), SHRINKAGE);
    // Artifacts inflate the mean, so it is brought to the level of the median epoch.
    let precision = linalg::pseudo_inverse(&mean) / mean.nrows() as f64;
    let levels = moments().map(|moment| linalg::inner(&moment, &precision));
    let usual = mean * upper_median(levels);
    (centre, usual)
}

pub(super) fn apply(epoch: Matrix, centre: &Matrix, usual: &Matrix, share: f64) -> Matrix {
    let residual = epoch - centre;
    let mut own = linalg::second_moment(&residual) * share;
    own.scaled_add(1.0 - share, usual);
    usual.dot(&linalg::solve(&own, &residual)) + centre
}
