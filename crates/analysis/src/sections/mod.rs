//! Figures that reports on recordings, runs and studies have in common.

mod averages;
mod detector;
mod maps;
mod trade_off;

pub(crate) use averages::{Averages, POWER_CHANGE, counts, rejection_warning};
pub(crate) use detector::{
    AUC, Detection, Insight, calibration, learning_curve, roc, transfer_matrix,
};
pub(crate) use trade_off::{Pace, trade_off};

use crate::figure::Axis;

pub(crate) const AMPLITUDE: &str = "Amplitude (µV)";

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
