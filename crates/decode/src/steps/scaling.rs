//! Bringing channels and features to one scale.

use mindpace_signal::quantile::upper_median;
use ndarray::Axis;

use super::{Batch, Operation};
use crate::linalg::{self, Matrix};

/// The standard deviation of a normal distribution, in median absolute deviations.
const SIGMA_PER_MAD: f64 = 1.4826;
/// Enough values for a median within about 1 %.
const MEDIAN_VALUES: usize = 20_000;

pub(super) fn robust(batch: &Batch, clip: f64) -> Operation {
    let (rows, columns) = batch.shape();
    let stride = (batch.epochs.len() * columns)
        .div_ceil(MEDIAN_VALUES)
        .max(1);
    let (mut offset, mut gain) = (Matrix::zeros((rows, 1)), Matrix::zeros((rows, 1)));
    for row in 0..rows {
        let mut values = Vec::new();
        batch
            .epochs
            .iter()
            .step_by(stride)
            .for_each(|epoch| values.extend(epoch.row(row)));
        let centre = upper_median(values.clone());
        let deviation = upper_median(values.into_iter().map(|value| (value - centre).abs()));
        offset[[row, 0]] = centre;
        gain[[row, 0]] = linalg::gain_for(SIGMA_PER_MAD * deviation);
    }
    Operation::Scale {
        offset,
        gain,
        clip: Some(clip),
    }
}

pub(super) fn standardize(batch: &Batch) -> Operation {
    standardize_by(batch, |values| values)
}

pub(super) fn standardize_rows(batch: &Batch) -> Operation {
    standardize_by(batch, |values| {
        (values.sum_axis(Axis(1)) / values.ncols() as f64).insert_axis(Axis(1))
    })
}

fn standardize_by(batch: &Batch, pool: fn(Matrix) -> Matrix) -> Operation {
    let offset = pool(linalg::mean(&batch.epochs));
    let variance = pool(linalg::mean(
        batch.epochs.iter().map(|epoch| (epoch - &offset).pow2()),
    ));
    let gain = variance.mapv(|variance| linalg::gain_for(variance.sqrt()));
    Operation::Scale {
        offset,
        gain,
        clip: None,
    }
}
