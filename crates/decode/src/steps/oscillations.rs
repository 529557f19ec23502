//! Spatial filters for rhythms.

use std::f64::consts::TAU;

use ndarray::Axis;

use super::{Batch, Operation, Times};
use crate::linalg::{self, Matrix};

/// The width of the flank on either side of a band.
const FLANK_HZ: f64 = 2.0;

/// Spatio-spectral decomposition (Nikulin et al. 2011): maximises the power in a band against that in
/// its flanks. Bands are cut from the Fourier series of the epoch, which looks no further than its end.
pub(super) fn ssd(
    batch: &Batch,
    [low, high]: [f64; 2],
    components: usize,
    times: Times,
) -> Result<Vec<Operation>, String> {
    let band = fourier_basis(times, |hz| (low..=high).contains(&hz));
    let with_flanks = fourier_basis(times, |hz| (low - FLANK_HZ..=high + FLANK_HZ).contains(&hz));
    if band.ncols() == 0 || with_flanks.ncols() == band.ncols() {
        return Err(format!(
            "the epoch is too short or its rate too low for ssd in {low} to {high} Hz"
        ));
    }
    let power = |basis: &Matrix| {
        linalg::mean(
            batch
                .epochs
                .iter()
                .map(|epoch| linalg::second_moment(&epoch.dot(basis))),
        )
    };
    // Against band and flanks together the filters are the same, and the matrix is better conditioned.
    let filters = linalg::best_ratio_filters(&power(&band), &power(&with_flanks));
    let synthesis = band.t().as_standard_layout().into_owned();
    Ok(vec![
        Operation::Spatial(linalg::first_rows(&filters, components)),
        Operation::Temporal(band),
        Operation::Temporal(synthesis),
    ])
}

/// Orthonormal cosines and sines (times × waves) of the frequencies that are `wanted`.
fn fourier_basis(times: Times, wanted: impl Fn(f64) -> bool) -> Matrix {
    let length = times.count as f64;
    let bins = (1..times.count.div_ceil(2)).map(|bin| bin as f64);
    let bins: Vec<f64> = bins
        .filter(|bin| wanted(bin * times.rate_hz / length))
        .collect();
    Matrix::from_shape_fn((times.count, 2 * bins.len()), |(at, wave)| {
        let phase = TAU * (bins[wave / 2] * at as f64 / length + (wave % 2) as f64 / 4.0);
        (2.0 / length).sqrt() * phase.cos()
    })
}

/// Common spatial patterns: the filters at both ends of the spectrum of `C₊` against `C₊ + C₋`.
pub(super) fn csp(batch: &Batch, filters_per_class: usize) -> Operation {
    let [positive, negative] =
        [true, false].map(|label| linalg::mean(batch.class(label).map(linalg::second_moment)));
    let filters = linalg::best_ratio_filters(&positive, &(&positive + &negative));
    let count = filters.nrows();
    let ends: Vec<usize> = (0..count)
        .filter(|&row| row.min(count - 1 - row) < filters_per_class)
        .collect();
    Operation::components("CSP", filters.select(Axis(0), &ends))
}
