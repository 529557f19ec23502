//! Regularised linear discriminants on epochs × features.

use ndarray::Axis;

use super::class_mean;
use crate::linalg::{self, Matrix, Vector};

const MAX_ITERATIONS: usize = 500;
const TOLERANCE: f64 = 1e-6;
/// Keeps the estimates of precision finite when the labels are fitted exactly, or not at all.
const TINY: f64 = 1e-12;

/// `Σ⁻¹·(μ₊ − μ₋)`, with the pooled covariance within the classes.
pub(super) fn shrunk(mut table: Matrix, positive: &[bool], shrinkage: Option<f64>) -> Vector {
    let means = [false, true].map(|label| class_mean(&table, positive, label));
    for (mut row, &label) in table.rows_mut().into_iter().zip(positive) {
        row -= &means[usize::from(label)];
    }
    let covariance = table.t().dot(&table) / table.nrows() as f64;
    let amount = shrinkage.unwrap_or_else(|| ledoit_wolf(&table, &covariance));
    let difference = (&means[1] - &means[0]).insert_axis(Axis(1));
    linalg::solve(&linalg::shrink(covariance, amount), &difference).remove_axis(Axis(1))
}

/// The shrinkage with the least expected squared error (Ledoit and Wolf 2004).
fn ledoit_wolf(centred: &Matrix, covariance: &Matrix) -> f64 {
    let count = centred.nrows() as f64;
    let squared_norm = covariance.fold(0.0, |sum, value| sum + value * value);
    let fourth_moment = centred
        .rows()
        .into_iter()
        .map(|row| row.dot(&row).powi(2))
        .sum::<f64>()
        / count;
    let distance = squared_norm - covariance.diag().sum().powi(2) / covariance.nrows() as f64;
    if distance > 0.0 {
        ((fourth_moment - squared_norm) / count / distance).clamp(0.0, 1.0)
    } else {
        1.0
    }
}

/// Bayesian LDA (Hoffmann et al. 2008): ridge regression whose precisions of weights and of noise
/// come from MacKay's fixed-point iteration on the evidence.
pub(super) fn bayesian(table: Matrix, positive: &[bool]) -> Vector {
    let count = table.nrows() as f64;
    let features = linalg::centred(&table.reversed_axes());
    let mut labels = Vector::from_iter(positive.iter().map(|&label| f64::from(label)));
    labels -= labels.sum() / count;
    let (powers, directions) = linalg::eigen(&features.dot(&features.t()));
    let powers = powers.mapv(|power| power.max(0.0));
    let projected = directions.dot(&features.dot(&labels));
    let mut ridge = labels.dot(&labels) / count;
    for _ in 0..MAX_ITERATIONS {
        let weights = &projected / (&powers + ridge);
        let determined = (&powers / (&powers + ridge)).sum();
        let error = labels.dot(&labels) - 2.0 * weights.dot(&projected)
            + (&weights * &powers).dot(&weights);
        let weight_precision = (determined + TINY) / (weights.dot(&weights) + TINY);
        let noise_precision = (count - determined) / error.max(TINY);
        let previous = std::mem::replace(&mut ridge, weight_precision / noise_precision);
        if (ridge / previous - 1.0).abs() < TOLERANCE {
            break;
        }
    }
    (&projected / (&powers + ridge)).dot(&directions)
}
