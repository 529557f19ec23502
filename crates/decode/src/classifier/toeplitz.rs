//! LDA for stationary noise (Sosulski and Tangermann 2022), with a prior on the response.
//!
//! The covariance of channels × times is block-Toeplitz: it depends only on the lag between two
//! times. That leaves far fewer numbers to estimate. The matrix is never formed; systems are solved
//! by conjugate gradients, so memory grows with the lags and not with their square.
//!
//! With few targets the larger error lies in the difference of the class means, `d`. With a Gaussian
//! prior `K` on it, the weights are `Σ⁻¹·K·(K + Σ/n)⁻¹·d`, where `1/n = 1/n₊ + 1/n₋`.

use ndarray::{linalg::general_mat_mul, s};

use super::{prior::Prior, separable::Separable};
use crate::{
    linalg::{self, Matrix},
    steps::{Batch, Times},
};

const MAX_ITERATIONS: usize = 200;
/// Of the residual, relative to the right-hand side.
const TOLERANCE: f64 = 1e-3;

/// A block-Toeplitz covariance, as the covariance of the channels with themselves at each lag.
struct Stationary(Vec<Matrix>);

impl Stationary {
    /// Dividing by the full length at every lag is the linear taper that keeps it positive definite.
    fn of_residuals(batch: &Batch, means: &[Matrix; 2]) -> Self {
        let ((channels, length), count) = (batch.shape(), batch.epochs.len());
        let mut lags = vec![Matrix::zeros((channels, channels)); length];
        // Epochs are laid side by side, time by time, a cacheful at once: each lag is then one product.
        let group = (1 << 16) / (channels * length) + 1;
        for (epochs, labels) in batch.epochs.chunks(group).zip(batch.positive.chunks(group)) {
            let width = epochs.len();
            let mut residuals = Matrix::zeros((length * width, channels));
            for (index, (epoch, &label)) in epochs.iter().zip(labels).enumerate() {
                residuals
                    .slice_mut(s![index..;width, ..])
                    .assign(&(epoch - &means[usize::from(label)]).t());
            }
            for (lag, sum) in lags.iter_mut().enumerate() {
                let (earlier, later) = (
                    residuals.slice(s![..(length - lag) * width, ..]),
                    residuals.slice(s![lag * width.., ..]),
                );
                general_mat_mul(
                    1.0 / (count * length) as f64,
                    &earlier.t(),
                    &later,
                    1.0,
                    sum,
                );
            }
        }
        Self(lags)
    }

    /// The nearest covariance in which all sources have one spectrum.
    fn separable(&self, shrinkage: f64) -> Separable {
        let spatial = linalg::shrink(self.0[0].clone(), shrinkage);
        let precision = linalg::pseudo_inverse(&spatial);
        let by_lag: Vec<f64> = self.0.iter().map(|lag| (lag * &precision).sum()).collect();
        let gain = linalg::gain_for(by_lag[0]);
        let temporal = Matrix::from_shape_fn((by_lag.len(), by_lag.len()), |(a, b)| {
            by_lag[a.abs_diff(b)] * gain
        });
        Separable { spatial, temporal }
    }

    fn times(&self, epoch: &Matrix) -> Matrix {
        let length = epoch.ncols();
        let mut product = self.0[0].dot(epoch);
        for (lag, block) in self.0.iter().enumerate().skip(1) {
            let (earlier, later) = (s![.., ..length - lag], s![.., lag..]);
            general_mat_mul(
                1.0,
                block,
                &epoch.slice(later),
                1.0,
                &mut product.slice_mut(earlier),
            );
            general_mat_mul(
                1.0,
                &block.t(),
                &epoch.slice(earlier),
                1.0,
                &mut product.slice_mut(later),
            );
        }
        product
    }
}

pub(super) fn fit(
    batch: &Batch,
    times: Times,
    shrinkage: f64,
    separable: f64,
    prior: Option<&Prior>,
) -> Matrix {
    let means = [false, true].map(|label| linalg::mean(batch.class(label)));
    let mut noise = Stationary::of_residuals(batch, &means);
    let simple = noise.separable(shrinkage);
    let pull = separable * batch.shape().0 as f64;
    let share = pull / (pull + batch.epochs.len() as f64);
    let spatial = noise.0[0].clone();
    for (lag, block) in noise.0.iter_mut().enumerate() {
        *block = (&*block * (1.0 - share) + &spatial * (share * simple.temporal[[0, lag]]))
            * (1.0 - shrinkage);
    }
    noise.0[0] = simple.spatial.clone();
    let rough_inverse = Separable {
        spatial: linalg::pseudo_inverse(&simple.spatial),
        temporal: linalg::pseudo_inverse(&linalg::shrink(simple.temporal.clone(), shrinkage)),
    };

    let mut difference = &means[1] - &means[0];
    if let Some(prior) = prior {
        let error: f64 = [false, true]
            .iter()
            .map(|&label| 1.0 / batch.class(label).count() as f64)
            .sum();
        let response = prior.covariance(&difference, &simple, error, times);
        let measured = |epoch: &Matrix| response.times(epoch) + noise.times(epoch) * error;
        difference = response.times(&conjugate_gradients(&measured, &rough_inverse, &difference));
    }
    conjugate_gradients(&|epoch| noise.times(epoch), &rough_inverse, &difference)
}

/// Solves `product(x) = right` for a positive definite `product`.
fn conjugate_gradients(
    product: &dyn Fn(&Matrix) -> Matrix,
    rough_inverse: &Separable,
    right: &Matrix,
) -> Matrix {
    let (mut solution, mut residual) = (Matrix::zeros(right.dim()), right.clone());
    let mut direction = rough_inverse.times(&residual);
    let mut size = linalg::inner(&residual, &direction);
    let enough = size * TOLERANCE * TOLERANCE;
    for _ in 0..MAX_ITERATIONS {
        let moved = product(&direction);
        let curvature = linalg::inner(&direction, &moved);
        if size <= enough || curvature <= 0.0 {
            break;
        }
        solution.scaled_add(size / curvature, &direction);
        residual.scaled_add(-size / curvature, &moved);
        let improved = rough_inverse.times(&residual);
        let previous = std::mem::replace(&mut size, linalg::inner(&residual, &improved));
        direction = improved + direction * (size / previous);
    }
    solution
}
