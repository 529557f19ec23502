//! What comes back from the second process, noted as it arrives.

use mindpace_wire::{Event, Heartbeat, Showing, StationState, event::What};

use super::{Figures, Load, Percentiles, Signal};

/// A load is held while 99 % of decisions come within this: a tenth of the time that a message shows.
const MAX_LATENCY_MS: f64 = 100.0;
/// A verdict that is this late shows a backlog that will only grow.
const HOPELESS_S: f64 = 1.5;

/// The accounts of one measurement. Stations are known by their index.
#[derive(Default)]
pub struct Tally {
    stations: Vec<Heard>,
    /// An epoch is whole at most this long after its onset, with the block that it ends in.
    epoch_s: f64,
    /// From when a block was due to the scheduler's decision on the epoch that it completed.
    decided_s: Vec<f64>,
    /// From the same moment until that decision was heard here.
    heard_back_s: Vec<f64>,
    round_trips_s: Vec<f64>,
    /// Verdicts without a score, because their EEG or they themselves were late or lost.
    unscored: usize,
}

#[derive(Clone, Default)]
struct Heard {
    /// The message that waits to be drawn.
    offer: Option<Showing>,
    last_offer_id: u64,
    /// The detector's counts of samples received and lost, once it has reported.
    samples: Option<(u64, u64)>,
}

impl Tally {
    /// Empty accounts for so many stations, each of which replays `signal`.
    pub fn new(stations: usize, signal: &Signal) -> Self {
        Self {
            stations: vec![Heard::default(); stations],
            epoch_s: signal.epoch_s + signal.block_s(),
            ..Self::default()
        }
    }

    /// Takes an event of any station, which arrived at `now_s`.
    pub fn handle_event(&mut self, event: Event, now_s: f64) {
        let Some(What::Verdict(verdict)) = event.what else {
            return;
        };
        // A detector that hears late of an onset has more EEG by then, which must not excuse it.
        let due_s = verdict
            .completed_s
            .unwrap_or(f64::INFINITY)
            .min(verdict.onset_s + self.epoch_s);
        self.decided_s.push(event.time_s - due_s);
        self.heard_back_s.push(now_s - due_s);
        self.unscored += usize::from(verdict.score.is_none());
    }

    /// Takes the state of a station's scheduler.
    pub fn handle_state(&mut self, station: usize, state: StationState) {
        let heard = &mut self.stations[station];
        if let Some(showing) = state
            .showing
            .filter(|showing| showing.id > heard.last_offer_id)
        {
            heard.last_offer_id = showing.id;
            heard.offer = Some(showing);
        }
    }

    /// Takes a heartbeat of a station's detector.
    pub fn handle_heartbeat(&mut self, station: usize, beat: &Heartbeat) {
        let count = |name: &str| beat.counters.get(name).copied();
        self.stations[station].samples = count("samples_received").zip(count("samples_lost"));
    }

    /// Takes the duration of a bare round trip.
    pub fn handle_round_trip(&mut self, duration_s: f64) {
        self.round_trips_s.push(duration_s);
    }

    /// The message that a station offers, if it has not been taken before.
    pub fn take_offer(&mut self, station: usize) -> Option<Showing> {
        self.stations[station].offer.take()
    }

    /// Whether every detector has reported, and every scheduler offers a message.
    pub fn have_all_started(&self) -> bool {
        self.stations
            .iter()
            .all(|heard| heard.offer.is_some() && heard.samples.is_some())
    }

    /// The samples that are counted as received or lost, and the verdicts that were decided on.
    pub fn accounted_for(&self) -> (u64, usize) {
        let samples = self.samples().map(|(received, lost)| received + lost);
        (samples.sum(), self.decided_s.len())
    }

    /// Whether the most recent verdict was so late that the load is plainly too much.
    pub fn is_hopeless(&self) -> bool {
        self.decided_s
            .last()
            .is_some_and(|&latency_s| latency_s > HOPELESS_S)
    }

    /// The result, given what was sent and drawn. Memory and cores are left for the caller.
    pub fn figures(
        &self,
        load: Load,
        signal: &Signal,
        samples_sent: u64,
        showings: usize,
    ) -> Figures {
        let samples_received = self.samples().map(|(received, _)| received).sum();
        let verdict_latency_ms = Percentiles::in_ms(&self.decided_s);
        let all_scored = self.decided_s.len() - self.unscored == showings;
        Figures {
            stations: load.stations,
            rovers: load.rovers,
            channels: signal.channels.len(),
            sample_rate: signal.rate_hz,
            seconds: load.seconds,
            samples_sent,
            samples_received,
            samples_lost: self.samples().map(|(_, lost)| lost).sum(),
            showings,
            verdicts: self.decided_s.len(),
            verdicts_unscored: self.unscored,
            verdict_latency_ms,
            heard_back_ms: Percentiles::in_ms(&self.heard_back_s),
            bus_round_trip_ms: Percentiles::in_ms(&self.round_trips_s),
            memory_mb: Vec::new(),
            cores: None,
            held: samples_received == samples_sent
                && all_scored
                && verdict_latency_ms.p99 <= MAX_LATENCY_MS,
        }
    }

    fn samples(&self) -> impl Iterator<Item = (u64, u64)> {
        self.stations.iter().filter_map(|heard| heard.samples)
    }
}

#[cfg(test)]
mod tests {
    use mindpace_wire::Verdict;

    use super::*;

    #[test]
    fn a_stall_cannot_hide_in_a_late_onset_or_a_missing_verdict() {
        let mut tally = Tally {
            epoch_s: 1.5,
            ..Tally::default()
        };
        for (completed_s, time_s) in [(Some(101.0), 101.25), (Some(103.0), 103.0), (None, 104.0)] {
            let verdict = Verdict {
                onset_s: 100.0,
                score: completed_s.map(|_| 0.0),
                completed_s,
                ..Verdict::default()
            };
            tally.handle_event(
                Event {
                    sequence: 0,
                    time_s,
                    what: Some(What::Verdict(verdict)),
                },
                time_s,
            );
        }
        assert_eq!((tally.decided_s, tally.unscored), (vec![0.25, 1.5, 2.5], 1));
    }
}
