//! Figures that reports on recordings, runs and studies have in common.

mod averages;
mod detector;
mod maps;
mod trade_off;

pub(crate) use averages::{Averages, counts, rejection_warning};
pub(crate) use detector::{
    AUC, Detection, Insight, calibration, learning_curve, roc, transfer_matrix,
};
pub(crate) use trade_off::{Pace, trade_off};

use crate::figure::{Axis, position};

pub(crate) const AMPLITUDE: &str = "Amplitude (µV)";
pub(crate) const POWER_CHANGE: &str = "Change of power (%)";

fn time_axis() -> Axis {
    Axis::new("Time (s)")
}

/// The parts that are not empty, with commas between them.
pub(crate) fn joined(parts: &[&str]) -> String {
    parts
        .iter()
        .copied()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(", ")
}

/// Each item once, in the order in which they first come.
pub(crate) fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = Vec::new();
    for item in items {
        if !seen.contains(&item) {
            seen.push(item);
        }
    }
    seen
}

/// Indices of `channels` by rows from the front, each from the left. Those with no position come last.
fn front_to_back(channels: &[String]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..channels.len()).collect();
    order.sort_by_key(|&index| {
        let name = &channels[index];
        crate::figure::row(name)
            .zip(position(name))
            .map_or((usize::MAX, 0), |(row, [x, _])| (row, (x * 1e6) as i64))
    });
    order
}
