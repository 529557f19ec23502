//! A bus as bad as its seed makes it.

use mindpace_wire::{
    RoverCommand, RoverState, SchedulerRequest, Showing, StationClaims, StationState, Verdict,
};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

const LONGEST_DELAY_S: f64 = 3.0;

#[derive(Clone)]
pub(super) enum Packet {
    Request(SchedulerRequest),
    /// To the command with this id, or to the request that [`call_of`] names so.
    Answer(String),
    Station(StationState),
    Onset(Showing),
    Verdict(Verdict),
    Command(RoverCommand),
    Rover(RoverState),
    Claims(StationClaims),
    Heartbeat,
}

/// Tells a call from every other, including those that reuse its id.
pub(super) fn call_of(request: &SchedulerRequest) -> String {
    format!("{} {:?} {}", request.id, request.action, request.time_s)
}

pub(super) struct Network {
    random: ChaCha8Rng,
    loss: f64,
    repetition: f64,
    delay: f64,
    /// Nothing gets through until then.
    pub(super) cut_until_s: f64,
    /// All is held up until then, and then delivered.
    pub(super) stalled_until_s: f64,
    /// With the time of arrival, soonest last.
    in_flight: Vec<(f64, Packet)>,
}

impl Network {
    pub(super) fn new(seed: u64) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let [loss, repetition, delay] = [(); 3].map(|()| random.random_range(0.0..0.4));
        Self {
            random,
            loss,
            repetition,
            delay,
            cut_until_s: 0.0,
            stalled_until_s: 0.0,
            in_flight: Vec::new(),
        }
    }

    pub(super) fn heal(&mut self) {
        (self.loss, self.repetition, self.delay, self.cut_until_s) = (0.0, 0.0, 0.0, 0.0);
        self.stalled_until_s = 0.0;
    }

    pub(super) fn send(&mut self, now_s: f64, packet: Packet) {
        if self.random.random_bool(self.repetition) {
            self.send(now_s, packet.clone());
        }
        if now_s >= self.cut_until_s && !self.random.random_bool(self.loss) {
            let is_delayed = self.random.random_bool(self.delay);
            let due_s =
                now_s + f64::from(is_delayed) * self.random.random_range(0.0..LONGEST_DELAY_S);
            let place = self
                .in_flight
                .partition_point(|(other_s, _)| *other_s > due_s);
            self.in_flight.insert(place, (due_s, packet));
        }
    }

    pub(super) fn receive(&mut self, now_s: f64) -> Option<Packet> {
        self.in_flight
            .pop_if(|(due_s, _)| due_s.max(self.stalled_until_s) <= now_s)
            .map(|(_, packet)| packet)
    }
}
