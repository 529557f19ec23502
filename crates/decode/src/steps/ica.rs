//! Artifact removal by FastICA (Hyvärinen 1999), with components chosen by three fixed rules.
//!
//! MARA (Winkler et al. 2011) uses a classifier trained on rated components, and needs electrode
//! positions. The rules here need neither, and catch only clear cases.

use ndarray::{ArrayView1, Axis};

use super::{Batch, Operation, Times};
use crate::linalg::{self, Matrix};

/// Enough samples for 64 components, by the rule of about five for each weight.
const MAX_SAMPLES: usize = 20_000;
const MAX_ITERATIONS: usize = 60;
const TOLERANCE: f64 = 1e-4;
/// Blinks and pops are rare and large. Rhythms and evoked responses stay well below this excess kurtosis.
const MAX_KURTOSIS: f64 = 8.0;
/// Muscle has a flat spectrum, so its root-mean-square frequency lies above the brain's rhythms.
const MAX_FREQUENCY_HZ: f64 = 22.0;
/// A brain source reaches several electrodes of a cap with at least this many.
const DENSE_CAP: usize = 16;
const MAX_SHARE_OF_ONE_ELECTRODE: f64 = 0.9;
/// Among few components each holds brain signal too, so only half of those beyond this many may go.
const KEPT_COMPONENTS: usize = 4;

/// Gives the projection (channels × channels) that takes the artifacts out and leaves all else.
pub(super) fn fit(batch: &Batch, components: usize, times: Times) -> Operation {
    let stride = (batch.epochs.len() * times.count)
        .div_ceil(MAX_SAMPLES)
        .max(1);
    let sample: Vec<_> = batch
        .epochs
        .iter()
        .step_by(stride)
        .map(|epoch| epoch.t())
        .collect();
    let data = linalg::centred(&linalg::stack(&sample).reversed_axes());
    let unmixing = unmix(&data, components);
    let (sources, patterns) = (
        unmixing.dot(&data),
        unmixing.dot(&linalg::second_moment(&data)),
    );
    let rate = |index| {
        (
            suspicion(sources.row(index), patterns.row(index), times),
            index,
        )
    };
    let mut suspects: Vec<(f64, usize)> = (0..unmixing.nrows())
        .map(rate)
        .filter(|&(rating, _)| rating > 1.0)
        .collect();
    suspects.sort_by(|a, b| b.0.total_cmp(&a.0));
    let removed: Vec<usize> = suspects
        .iter()
        .take(unmixing.nrows().saturating_sub(KEPT_COMPONENTS) / 2)
        .map(|&(_, index)| index)
        .collect();
    let artifacts = patterns
        .select(Axis(0), &removed)
        .t()
        .dot(&unmixing.select(Axis(0), &removed));
    Operation::Spatial(Matrix::eye(data.nrows()) - artifacts)
}

/// Symmetric FastICA with the log cosh contrast, on centred channels × samples. It starts from the
/// principal components, and so needs no seed.
pub(super) fn unmix(data: &Matrix, components: usize) -> Matrix {
    let whitener = linalg::first_rows(&linalg::whitener(&linalg::second_moment(data)), components);
    let white = whitener.dot(data);
    let samples = white.ncols() as f64;
    let mut rotation = Matrix::eye(white.nrows());
    for _ in 0..MAX_ITERATIONS {
        let squashed = rotation.dot(&white).mapv_into(tanh);
        let steepness = squashed
            .map_axis(Axis(1), |row| 1.0 - row.dot(&row) / samples)
            .insert_axis(Axis(1));
        let moved = squashed.dot(&white.t()) / samples - &rotation * &steepness;
        let next = linalg::inverse_root(&moved.dot(&moved.t())).dot(&moved);
        let settled = (&next * &rotation)
            .sum_axis(Axis(1))
            .iter()
            .all(|cosine| 1.0 - cosine.abs() < TOLERANCE);
        rotation = next;
        if settled {
            break;
        }
    }
    rotation.dot(&whitener)
}

/// A Padé approximant, within 0.025 of the function and far cheaper. Any smooth odd squashing serves.
fn tanh(x: f64) -> f64 {
    let x = x.clamp(-3.0, 3.0);
    x * (27.0 + x * x) / (27.0 + 9.0 * x * x)
}

/// The worst of the three measures as a multiple of its limit. The source has unit variance.
fn suspicion(source: ArrayView1<f64>, pattern: ArrayView1<f64>, times: Times) -> f64 {
    let samples = source.len() as f64;
    let kurtosis = source.fold(0.0, |sum, value| sum + value.powi(4)) / samples - 3.0;
    let within_epochs = (1..source.len()).filter(|at| at % times.count != 0);
    let roughness = within_epochs
        .map(|at| (source[at] - source[at - 1]).powi(2))
        .sum::<f64>()
        / samples;
    let frequency_hz =
        (roughness.sqrt() / 2.0).min(1.0).asin() * times.rate_hz / std::f64::consts::PI;
    let strongest = pattern.fold(0.0, |most: f64, weight| most.max(weight * weight));
    let focus = if pattern.len() >= DENSE_CAP {
        strongest / pattern.dot(&pattern)
    } else {
        0.0
    };
    (kurtosis / MAX_KURTOSIS)
        .max(frequency_hz / MAX_FREQUENCY_HZ)
        .max(focus / MAX_SHARE_OF_ONE_ELECTRODE)
}
