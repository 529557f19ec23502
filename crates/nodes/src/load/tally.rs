//! What comes back from the second process, noted as it arrives.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mindpace_wire::{
    Event, Heartbeat, SchedulerRequest, Showing, StationState, Topic, event::What,
};
use prost::Message;

use super::{keys, station_keys};
use crate::{Failure, Node, bus::Subscription, detector::Detector, role::Role};

#[derive(Default)]
pub(super) struct Tally {
    pub(super) stations: Vec<Heard>,
    /// From when a block was due to the scheduler's decision on the epoch that it completed.
    pub(super) decided_s: Vec<f64>,
    /// From the same moment until that decision was heard here.
    pub(super) heard_back_s: Vec<f64>,
    pub(super) round_trips_s: Vec<f64>,
    /// Verdicts without a score, because their EEG or they themselves were late or lost.
    pub(super) unscored: usize,
}

#[derive(Clone, Default)]
pub(super) struct Heard {
    /// The message that waits to be drawn.
    pub(super) offer: Option<Showing>,
    pub(super) last_offer_id: u64,
    /// The detector's counts of samples received and lost, once it has reported.
    pub(super) samples: Option<(u64, u64)>,
}

/// Keeps a [`Tally`] up to date.
pub(super) struct Listener {
    tally: Arc<Mutex<Tally>>,
    subscriptions: Vec<Subscription>,
}

impl Listener {
    /// An epoch is whole at most `epoch_s` after its onset, with the block that it ends in.
    pub(super) fn new(node: &Node, stations: usize, epoch_s: f64) -> Result<Self, Failure> {
        let tally = Tally {
            stations: vec![Heard::default(); stations],
            ..Tally::default()
        };
        let mut listener = Self {
            tally: Arc::new(Mutex::new(tally)),
            subscriptions: Vec::new(),
        };
        listener.on(
            node,
            &keys("pong").request(),
            |tally, ping: SchedulerRequest, now_s| {
                tally.round_trips_s.push(now_s - ping.time_s);
            },
        )?;
        for index in 0..stations {
            let keys = station_keys(index);
            listener.on(node, &keys.event(), move |tally, event, now_s| {
                tally.note_event(event, now_s, epoch_s)
            })?;
            listener.on(node, &keys.state(), move |tally, state, _| {
                tally.stations[index].note_state(state)
            })?;
            listener.on(node, &keys.health(Detector::NAME), move |tally, beat, _| {
                tally.stations[index].note_beat(&beat)
            })?;
        }
        Ok(listener)
    }

    pub(super) fn tally(&self) -> MutexGuard<'_, Tally> {
        self.tally.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn on<M: Message + Default + 'static>(
        &mut self,
        node: &Node,
        topic: &Topic<M>,
        note: impl Fn(&mut Tally, M, f64) + Send + Sync + 'static,
    ) -> Result<(), Failure> {
        let (tally, clock) = (Arc::clone(&self.tally), node.clock.clone());
        self.subscriptions
            .push(node.bus.subscribe(topic, move |message| {
                let now_s = clock.now_s();
                note(
                    &mut tally.lock().unwrap_or_else(PoisonError::into_inner),
                    message,
                    now_s,
                );
            })?);
        Ok(())
    }
}

impl Tally {
    fn note_event(&mut self, event: Event, now_s: f64, epoch_s: f64) {
        let Some(What::Verdict(verdict)) = event.what else {
            return;
        };
        // A detector that hears late of an onset has more EEG by then, which must not excuse it.
        let due_s = verdict
            .completed_s
            .unwrap_or(f64::INFINITY)
            .min(verdict.onset_s + epoch_s);
        self.decided_s.push(event.time_s - due_s);
        self.heard_back_s.push(now_s - due_s);
        self.unscored += usize::from(verdict.score.is_none());
    }
}

impl Heard {
    fn note_state(&mut self, state: StationState) {
        if let Some(showing) = state
            .showing
            .filter(|showing| showing.id > self.last_offer_id)
        {
            self.last_offer_id = showing.id;
            self.offer = Some(showing);
        }
    }

    fn note_beat(&mut self, beat: &Heartbeat) {
        let count = |name: &str| beat.counters.get(name).copied();
        self.samples = count("samples_received").zip(count("samples_lost"));
    }
}

#[cfg(test)]
mod tests {
    use mindpace_wire::Verdict;

    use super::*;

    #[test]
    fn a_stall_cannot_hide_in_a_late_onset_or_a_missing_verdict() {
        let mut tally = Tally::default();
        for (completed_s, time_s) in [(Some(101.0), 101.25), (Some(103.0), 103.0), (None, 104.0)] {
            let verdict = Verdict {
                onset_s: 100.0,
                score: completed_s.map(|_| 0.0),
                completed_s,
                ..Verdict::default()
            };
            tally.note_event(
                Event {
                    sequence: 0,
                    time_s,
                    what: Some(What::Verdict(verdict)),
                },
                time_s,
                1.5,
            );
        }
        assert_eq!((tally.decided_s, tally.unscored), (vec![0.25, 1.5, 2.5], 1));
    }
}
