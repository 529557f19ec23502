//! The result of one measurement.

use mindpace_signal::quantile::{Method, quantile};
use serde::Serialize;

/// What one load gave.
#[derive(Clone, Debug, Serialize)]
pub struct Figures {
    /// The number of stations.
    pub stations: usize,
    /// The number of simulated rovers.
    pub rovers: u32,
    /// The number of channels of each station.
    pub channels: usize,
    /// The sample rate of each station.
    pub sample_rate: f64,
    /// How long the EEG flowed.
    pub seconds: f64,
    /// Samples of each channel, summed over the stations, as are the next two.
    pub samples_sent: u64,
    /// The samples that arrived, by the detectors' own count.
    pub samples_received: u64,
    /// The samples that were lost, by the detectors' own count.
    pub samples_lost: u64,
    /// Messages that were drawn.
    pub showings: usize,
    /// Verdicts that a scheduler decided on.
    pub verdicts: usize,
    /// Those of them that have no score, because EEG or the verdict was late or lost.
    pub verdicts_unscored: usize,
    /// From when the block that completes an epoch was due, to the scheduler's decision.
    pub verdict_latency_ms: Percentiles,
    /// The same, until the decision was stored and had come back to the replaying process.
    pub heard_back_ms: Percentiles,
    /// A few bytes to the second process and straight back, with no actor.
    pub bus_round_trip_ms: Percentiles,
    /// The second process's resident memory, at the start and after each tenth of the time.
    pub memory_mb: Vec<f64>,
    /// How many cores the second process kept busy.
    pub cores: Option<f64>,
    /// Nothing was lost, every showing was scored, and 99 % of decisions came within 100 ms.
    pub held: bool,
}

/// The percentiles of some durations. Without any, each is NaN, which is null in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Percentiles {
    /// The median.
    pub p50: f64,
    /// 99 % are no longer than this.
    pub p99: f64,
    /// The longest.
    pub max: f64,
}

impl Percentiles {
    /// By nearest rank, to the microsecond.
    pub(super) fn in_ms(durations_s: &[f64]) -> Self {
        let at = |share| {
            quantile(durations_s.iter().copied(), share, Method::NearestRank)
                .map_or(f64::NAN, |duration_s| (duration_s * 1e6).round() / 1e3)
        };
        Self {
            p50: at(0.5),
            p99: at(0.99),
            max: at(1.0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percentiles_go_by_rank() {
        let durations_s: Vec<f64> = (1..=1000).rev().map(|ms| f64::from(ms) / 1e3).collect();
        assert_eq!(
            Percentiles::in_ms(&durations_s),
            Percentiles {
                p50: 500.0,
                p99: 990.0,
                max: 1000.0
            }
        );
        assert!(Percentiles::in_ms(&[]).p99.is_nan());
    }
}
