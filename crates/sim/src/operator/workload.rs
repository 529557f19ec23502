//! The workload index that stands in for EEG in fast sweeps.

use std::{collections::VecDeque, f64::consts::SQRT_2, ops::Range};

use rand::Rng;
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use super::OperatorSettings;

/// The time from one reading of the modelled workload index to the next.
pub const WORKLOAD_PERIOD_S: f64 = 2.0;
/// A reading tells of this much of the past.
const WINDOW_S: f64 = 4.0;
/// The correlation time of the drift.
const DRIFT_S: f64 = 60.0;
/// A shuffled index draws from this many of the latest readings.
const MAX_REMEMBERED: usize = 4096;

pub(super) struct WorkloadModel {
    dprime: f64,
    /// The recent spans of tasks and side work. One that goes on has no finite end.
    occupied: VecDeque<Range<f64>>,
    drift: f64,
    read_s: f64,
    noise: ChaCha8Rng,
    /// Present if the index is shuffled: the earlier readings, and what picks among them.
    shuffle: Option<(VecDeque<f64>, ChaCha8Rng)>,
}

impl WorkloadModel {
    pub(super) fn new(settings: &OperatorSettings, noise: ChaCha8Rng, picks: ChaCha8Rng) -> Self {
        Self {
            dprime: settings.workload_dprime,
            occupied: VecDeque::new(),
            drift: 0.0,
            read_s: f64::NEG_INFINITY,
            noise,
            shuffle: settings.workload_shuffled.then(|| (VecDeque::new(), picks)),
        }
    }

    pub(super) fn note_work(&mut self, now_s: f64) {
        self.occupied.retain(|span| span.end > now_s - WINDOW_S);
        self.occupied.push_back(now_s..f64::INFINITY);
    }

    pub(super) fn note_rest(&mut self, now_s: f64) {
        if let Some(span) = self.occupied.back_mut() {
            span.end = now_s;
        }
    }

    pub(super) fn read(&mut self, now_s: f64) -> f64 {
        let kept = (-(now_s - self.read_s).max(0.0) / DRIFT_S).exp();
        self.read_s = now_s;
        let mut normal = || self.noise.sample::<f64, _>(StandardNormal);
        self.drift = kept * self.drift + (1.0 - kept * kept).sqrt() * normal();
        let noise = (self.drift + normal()) / SQRT_2;
        let within =
            |span: &Range<f64>| (span.end.min(now_s) - span.start.max(now_s - WINDOW_S)).max(0.0);
        let share = self.occupied.iter().map(within).sum::<f64>() / WINDOW_S;
        let reading = self.dprime * share + noise;
        let Some((earlier, picks)) = &mut self.shuffle else {
            return reading;
        };
        let picked = match earlier.len() {
            0 => noise,
            count => earlier[picks.random_range(0..count)],
        };
        earlier.truncate(MAX_REMEMBERED - 1);
        earlier.push_front(reading);
        picked
    }
}
