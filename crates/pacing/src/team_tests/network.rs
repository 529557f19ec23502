//! A bus between a team's machines, whose links can be lossy, cut or stalled.

use mindpace_tasks::team::TeamMessage;
use mindpace_wire::{HandoverReceipt, RoverCommand, RoverState, SchedulerRequest, TaskHandover};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

const LONGEST_DELAY_S: f64 = 3.0;

/// A machine. A station's has its scheduler and its gateway.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Host {
    Station(usize),
    Fleet,
    Dispatcher(usize),
}

pub(super) const STATIONS: [Host; 3] = [Host::Station(0), Host::Station(1), Host::Station(2)];
pub(super) const DISPATCHERS: [Host; 2] = [Host::Dispatcher(0), Host::Dispatcher(1)];

impl Host {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        STATIONS.into_iter().chain([Self::Fleet]).chain(DISPATCHERS)
    }

    pub(super) fn index(self) -> usize {
        match self {
            Self::Station(index) => index,
            Self::Fleet => 3,
            Self::Dispatcher(index) => 4 + index,
        }
    }
}

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "few are on their way at once")]
pub(super) enum Packet {
    Team(TeamMessage),
    Rover(RoverState),
    Command(RoverCommand),
    /// Of a gateway.
    Heartbeat,
    Request(SchedulerRequest),
    /// To the request with this id.
    Reply(String),
    /// A dispatcher's state says that it is in charge.
    InCharge,
    Page(TaskHandover),
    Receipt(HandoverReceipt),
}

pub(super) struct Network {
    random: ChaCha8Rng,
    /// The shares of the packets that are lost, repeated and delayed.
    pub(super) noise: [f64; 3],
    /// By sender and receiver: nothing gets through until then.
    cut_until_s: [[f64; 6]; 6],
    /// By receiver: all is held up until then, and then delivered.
    stalled_until_s: [f64; 6],
    /// With the time of arrival, soonest last.
    in_flight: Vec<(f64, Host, Host, Packet)>,
}

impl Network {
    pub(super) fn new(seed: u64) -> Self {
        Self {
            random: ChaCha8Rng::seed_from_u64(seed),
            noise: [0.0; 3],
            cut_until_s: Default::default(),
            stalled_until_s: Default::default(),
            in_flight: Vec::new(),
        }
    }

    pub(super) fn heal(&mut self) {
        (self.noise, self.cut_until_s, self.stalled_until_s) = Default::default();
    }

    pub(super) fn cut(&mut self, from: Host, to: Host, until_s: f64) {
        self.cut_until_s[from.index()][to.index()] = until_s;
    }

    /// Cuts every link between these hosts and the rest.
    pub(super) fn split(&mut self, side: &[Host], until_s: f64) {
        for other in Host::all().filter(|host| !side.contains(host)) {
            for &host in side {
                self.cut(host, other, until_s);
                self.cut(other, host, until_s);
            }
        }
    }

    pub(super) fn stall(&mut self, to: Host, until_s: f64) {
        self.stalled_until_s[to.index()] = until_s;
    }

    pub(super) fn is_cut(&self, from: Host, to: Host, now_s: f64) -> bool {
        now_s < self.cut_until_s[from.index()][to.index()]
    }

    pub(super) fn send(&mut self, now_s: f64, from: Host, to: Host, packet: Packet) {
        let [is_lost, is_repeated, is_delayed] = self.noise.map(|it| self.random.random_bool(it));
        if is_repeated {
            self.send(now_s, from, to, packet.clone());
        }
        if !is_lost && !self.is_cut(from, to, now_s) {
            let delay_s = f64::from(is_delayed) * self.random.random_range(0.0..LONGEST_DELAY_S);
            let due_s = (now_s + delay_s).max(self.stalled_until_s[to.index()]);
            let place = self.in_flight.partition_point(|other| other.0 > due_s);
            self.in_flight.insert(place, (due_s, from, to, packet));
        }
    }

    pub(super) fn receive(&mut self, now_s: f64) -> Option<(Host, Host, Packet)> {
        loop {
            let (_, from, to, packet) = self.in_flight.pop_if(|next| next.0 <= now_s)?;
            if !self.is_cut(from, to, now_s) {
                return Some((from, to, packet));
            }
        }
    }
}
