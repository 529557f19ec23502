//! The result of one measurement.

use mindpace_signal::quantile::{Method, quantile};
use serde::Serialize;

use super::{Load, Signal, replay::Replay, usage::Usage};

/// A load is held while 99 % of decisions come within this: a tenth of the time that a message shows.
const MAX_LATENCY_MS: f64 = 100.0;

/// What one load gave.
#[derive(Clone, Debug, Serialize)]
pub struct Figures {
    /// As asked for.
    pub stations: usize,
    /// As asked for.
    pub rovers: u32,
    /// Of each station.
    pub channels: usize,
    /// Of each station.
    pub sample_rate: f64,
    /// As asked for.
    pub seconds: f64,
    /// Samples of each channel, summed over the stations, as are the next two.
    pub samples_sent: u64,
    /// By the detectors' own count.
    pub samples_received: u64,
    /// By the detectors' own count.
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

/// Of some durations. Without any, each is NaN, which is null in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Percentiles {
    /// The median.
    pub p50: f64,
    /// 99 % are no longer than this.
    pub p99: f64,
    /// The longest.
    pub max: f64,
}

impl Figures {
    pub(super) fn new(load: Load, signal: &Signal, replay: &Replay, usage: &Usage) -> Self {
        let tally = replay.listener.tally();
        let samples = || tally.stations.iter().filter_map(|heard| heard.samples);
        let (samples_sent, samples_received) = (
            replay.samples_sent(),
            samples().map(|(received, _)| received).sum(),
        );
        let verdict_latency_ms = Percentiles::in_ms(&tally.decided_s);
        let all_scored = tally.decided_s.len() - tally.unscored == replay.showings;
        Self {
            stations: load.stations,
            rovers: load.rovers,
            channels: signal.channels.len(),
            sample_rate: signal.rate_hz,
            seconds: load.seconds,
            samples_sent,
            samples_received,
            samples_lost: samples().map(|(_, lost)| lost).sum(),
            showings: replay.showings,
            verdicts: tally.decided_s.len(),
            verdicts_unscored: tally.unscored,
            verdict_latency_ms,
            heard_back_ms: Percentiles::in_ms(&tally.heard_back_s),
            bus_round_trip_ms: Percentiles::in_ms(&tally.round_trips_s),
            memory_mb: usage.memory_mb.clone(),
            cores: usage.cores(),
            held: !replay.gave_up
                && samples_received == samples_sent
                && all_scored
                && verdict_latency_ms.p99 <= MAX_LATENCY_MS,
        }
    }
}

impl Percentiles {
    /// By nearest rank, to the microsecond.
    fn in_ms(durations_s: &[f64]) -> Self {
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
