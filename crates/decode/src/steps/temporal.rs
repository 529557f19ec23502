//! Steps along time: windows, slopes and means.

use std::ops::Range;

use ndarray::{Axis, s};

use super::{Batch, Operation};
use crate::linalg::{self, Matrix, Vector};

/// An interval grows while the signed r² stays above this share of its peak.
const INTERVAL_FLOOR: f64 = 0.3;

/// When each column of an epoch was measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Times {
    pub(crate) start_s: f64,
    pub(crate) rate_hz: f64,
    pub(crate) count: usize,
}

impl Times {
    /// The times from a window's start up to, but without, its end.
    pub(crate) fn within([start_s, end_s]: [f64; 2], rate_hz: f64) -> Self {
        let count = ((end_s - start_s) * rate_hz - 1e-6).ceil() as usize;
        Self {
            start_s,
            rate_hz,
            count,
        }
    }

    pub(crate) fn at(self, column: usize) -> f64 {
        self.start_s + column as f64 / self.rate_hz
    }

    pub(crate) fn columns(self, window_s: [f64; 2]) -> Result<Range<usize>, String> {
        let [start, end] = window_s.map(|time_s| {
            Self::within([self.start_s, time_s], self.rate_hz)
                .count
                .min(self.count)
        });
        if start < end {
            return Ok(start..end);
        }
        let (first, last) = (self.start_s, self.at(self.count));
        Err(format!(
            "the window {window_s:?} holds no sample of an epoch from {first:.3} to {last:.3} s"
        ))
    }

    fn samples_in(self, key: &str, duration_s: f64, least: usize) -> Result<usize, String> {
        let samples = (duration_s * self.rate_hz).round() as usize;
        if (least..=self.count).contains(&samples) {
            return Ok(samples);
        }
        Err(format!(
            "{key} is {duration_s}, which is {samples} samples, but must be from {least} to {}",
            self.count
        ))
    }
}

pub(super) fn crop(batch: &mut Batch, window_s: [f64; 2]) -> Result<Operation, String> {
    let times = batch.times()?;
    let columns = times.columns(window_s)?;
    batch.times = Some(Times {
        start_s: times.at(columns.start),
        count: columns.len(),
        ..times
    });
    Ok(Operation::Crop(columns))
}

pub(super) fn slopes(batch: &mut Batch, length_s: f64, every_s: f64) -> Result<Operation, String> {
    let times = batch.times()?;
    let length = times.samples_in("length_s", length_s, 2)?;
    let ramp = Vector::from_shape_fn(length, |index| index as f64 - (length - 1) as f64 / 2.0);
    Ok(slide(
        batch,
        times,
        &(&ramp / ramp.dot(&ramp)),
        times.samples_in("every_s", every_s, 1)?,
    ))
}

pub(super) fn means(batch: &mut Batch, length_s: f64) -> Result<Operation, String> {
    let times = batch.times()?;
    let length = times.samples_in("length_s", length_s, 1)?;
    Ok(slide(
        batch,
        times,
        &Vector::from_elem(length, 1.0 / length as f64),
        length,
    ))
}

fn slide(batch: &mut Batch, times: Times, kernel: &Vector, stride: usize) -> Operation {
    let count = (times.count - kernel.len()) / stride + 1;
    let mut weights = Matrix::zeros((times.count, count));
    for (index, mut column) in weights.columns_mut().into_iter().enumerate() {
        column
            .slice_mut(s![index * stride..index * stride + kernel.len()])
            .assign(kernel);
    }
    let start_s = times.at(0).midpoint(times.at(kernel.len() - 1));
    batch.times = Some(Times {
        start_s,
        rate_hz: times.rate_hz / stride as f64,
        count,
    });
    Operation::Temporal(weights)
}

/// After Blankertz et al. 2011: takes the time at which the classes differ most, widens it while the
/// difference stays strong and keeps its scalp pattern, and goes on with what is left.
pub(super) fn intervals(batch: &mut Batch, count: usize) -> Result<Operation, String> {
    let columns = batch.times()?.count;
    let r_squared = signed_r_squared(&batch.epochs, &batch.positive);
    let strength = r_squared.pow2().sum_axis(Axis(0)).sqrt();
    let mut free = vec![true; columns];
    let mut chosen = Vec::new();
    while chosen.len() < count {
        let Some(peak) = (0..columns)
            .filter(|&at| free[at])
            .max_by(|&a, &b| strength[a].total_cmp(&strength[b]))
        else {
            break;
        };
        let along_peak = |at: usize| r_squared.column(at).dot(&r_squared.column(peak));
        let belongs = |&at: &usize| free[at] && along_peak(at) > INTERVAL_FLOOR * along_peak(peak);
        let start = (0..peak).rev().take_while(belongs).last().unwrap_or(peak);
        let end = (peak + 1..columns)
            .take_while(belongs)
            .last()
            .unwrap_or(peak)
            + 1;
        free[start..end].fill(false);
        chosen.push(start..end);
    }
    chosen.sort_by_key(|interval| interval.start);
    batch.times = None;
    Ok(Operation::Temporal(Matrix::from_shape_fn(
        (columns, chosen.len()),
        |(at, index)| {
            if chosen[index].contains(&at) {
                1.0 / chosen[index].len() as f64
            } else {
                0.0
            }
        },
    )))
}

/// The squared correlation of each value with the label, with the correlation's sign.
pub(crate) fn signed_r_squared(epochs: &[Matrix], positive: &[bool]) -> Matrix {
    let share = positive.iter().filter(|&&label| label).count() as f64 / positive.len() as f64;
    let mean = linalg::mean(epochs);
    let variance = linalg::mean(epochs.iter().map(|epoch| (epoch - &mean).pow2()));
    let products = epochs
        .iter()
        .zip(positive)
        .map(|(epoch, &label)| (epoch - &mean) * (f64::from(label) - share));
    let r = linalg::mean(products)
        * variance.mapv(|variance| linalg::gain_for((variance * share * (1.0 - share)).sqrt()));
    r.mapv(|r| r * r.abs())
}
