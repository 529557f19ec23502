//! Epochs with artifacts: refusing them.

use mindpace_signal::quantile::upper_median;
use ndarray::ArrayView1;

use super::Batch;
use crate::linalg::{Matrix, Vector};

/// Why a `reject` step refused an epoch.
pub(crate) type Rejection = Option<&'static str>;

/// Gives each channel's limit of variance, and takes the epochs that break a limit out of `batch`.
pub(super) fn reject(
    batch: &mut Batch,
    max_range: f64,
    max_variance_ratio: f64,
) -> Result<Vector, String> {
    let usual = |row| upper_median(batch.epochs.iter().map(|epoch| variance(epoch.row(row))));
    let max_variance =
        Vector::from_shape_fn(batch.shape().0, |row| max_variance_ratio * usual(row));
    let keep: Vec<bool> = batch
        .epochs
        .iter()
        .map(|epoch| judge(epoch, max_range, &max_variance).is_none())
        .collect();
    batch.retain(&keep);
    if batch.class(true).count().min(batch.class(false).count()) < 2 {
        let remedy = "leave out noisy channels, or raise max_range_uv and max_variance_ratio";
        return Err(format!("the reject step leaves too few epochs; {remedy}"));
    }
    Ok(max_variance)
}

pub(super) fn judge(epoch: &Matrix, max_range: f64, max_variance: &Vector) -> Rejection {
    epoch
        .rows()
        .into_iter()
        .zip(max_variance)
        .find_map(|(row, &limit)| {
            let range = row.fold(f64::MIN, |high, &value| high.max(value))
                - row.fold(f64::MAX, |low, &value| low.min(value));
            if range > max_range {
                return Some("an artifact exceeds the range limit");
            }
            (variance(row) > limit).then_some("an artifact exceeds the variance limit")
        })
}

pub(super) fn variance(row: ArrayView1<f64>) -> f64 {
    let mean = row.sum() / row.len() as f64;
    row.fold(0.0, |sum, value| sum + (value - mean).powi(2)) / row.len() as f64
}
