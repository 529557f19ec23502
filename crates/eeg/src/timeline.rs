//! Between stored samples and time, across gaps.

use crate::{Gap, Marker};

/// The unbroken stretches of a recording, for placing markers.
#[derive(Clone, Debug)]
pub struct Timeline {
    rate_hz: f64,
    /// The first sample of each stretch, and its time.
    starts: Vec<(u64, f64)>,
}

impl Timeline {
    /// `gaps` are in order of time.
    pub fn new(sample_rate_hz: f64, gaps: &[Gap]) -> Self {
        let mut missing_s = 0.0;
        let after_gaps = gaps.iter().map(|gap| {
            missing_s += gap.duration_s;
            (gap.sample, gap.sample as f64 / sample_rate_hz + missing_s)
        });
        Self {
            rate_hz: sample_rate_hz,
            starts: std::iter::once((0, 0.0)).chain(after_gaps).collect(),
        }
    }

    /// Seconds from the first sample to a stored sample.
    pub fn time_of(&self, sample: u64) -> f64 {
        let (first, start_s) =
            self.starts[self.starts.partition_point(|start| start.0 <= sample) - 1];
        start_s + (sample - first) as f64 / self.rate_hz
    }

    /// A marker on a stored sample.
    pub fn marker_on(&self, sample: u64, label: String) -> Marker {
        Marker {
            onset_s: self.time_of(sample),
            sample,
            label,
        }
    }

    /// A marker at a time from the first sample.
    pub fn marker_at(&self, onset_s: f64, label: String) -> Marker {
        let reach_s = onset_s + 0.5 / self.rate_hz;
        let next = self
            .starts
            .partition_point(|start| start.1 <= reach_s)
            .max(1);
        let (first, start_s) = self.starts[next - 1];
        let last = self
            .starts
            .get(next)
            .map_or(u64::MAX, |start| start.0.saturating_sub(1));
        let within = ((onset_s - start_s) * self.rate_hz).round() as u64;
        Marker {
            onset_s,
            sample: first.saturating_add(within).min(last),
            label,
        }
    }
}
