//! Covariances as points of a Riemannian manifold (Barachant et al. 2012).

use std::f64::consts::SQRT_2;

use ndarray::Axis;

use super::Batch;
use crate::linalg::{self, Matrix, Vector};

/// The reference need only lie amid the data, so an even sample of so many epochs places it well enough.
const REFERENCE_EPOCHS: usize = 64;
const MAX_ITERATIONS: usize = 20;
/// The length of a step, in the manifold's metric, at which the mean counts as found.
const TOLERANCE: f64 = 0.02;

/// The inverse root of the covariances' mean.
pub(super) fn fit(batch: &Batch) -> Result<Matrix, String> {
    let (rows, columns) = batch.shape();
    if rows != columns || batch.times.is_some() {
        return Err("tangent_space must follow xdawn_covariance or covariance".to_owned());
    }
    let sample = || {
        batch
            .epochs
            .iter()
            .step_by(batch.epochs.len().div_ceil(REFERENCE_EPOCHS).max(1))
    };
    let mut mean = linalg::mean(sample());
    for _ in 0..MAX_ITERATIONS {
        let (root, whitener) = (
            linalg::map_eigenvalues(&mean, f64::sqrt),
            linalg::inverse_root(&mean),
        );
        let step = linalg::mean(sample().map(|covariance| logarithm(covariance, &whitener)));
        mean = root.dot(&linalg::exponential(&step)).dot(&root);
        if step.pow2().sum().sqrt() < TOLERANCE {
            break;
        }
    }
    Ok(linalg::inverse_root(&mean))
}

/// The upper triangle of `log(R^-½ · C · R^-½)`, weighted so that its length is the distance from `R` to `C`.
pub(super) fn tangent_vector(covariance: &Matrix, whitener: &Matrix) -> Matrix {
    let logarithm = logarithm(covariance, whitener);
    let order = logarithm.nrows();
    let mut upper = Vec::with_capacity(order * (order + 1) / 2);
    for row in 0..order {
        upper.push(logarithm[[row, row]]);
        upper.extend((row + 1..order).map(|column| SQRT_2 * logarithm[[row, column]]));
    }
    Vector::from(upper).insert_axis(Axis(1))
}

fn logarithm(covariance: &Matrix, whitener: &Matrix) -> Matrix {
    linalg::map_eigenvalues(&whitener.dot(covariance).dot(whitener), f64::ln)
}
