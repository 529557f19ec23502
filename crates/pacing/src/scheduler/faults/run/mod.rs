//! One run of two stations and their fleet: faults for a while, and then calm, in which all that
//! was accepted must come to its end.

mod delivery;
mod station;
mod trouble;

use std::collections::BTreeSet;

use mindpace_fleet::{Fleet, RoverSettings, RoverSpec, SiteSettings, roster};
use mindpace_sim::world::{self, WorldSettings};
use mindpace_wire::*;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use self::station::Station;
use super::{
    ledger::{Kept, promise},
    network::{Packet, call_of},
};
use crate::{Output, Scheduler};

const STATIONS: [&str; 2] = ["main", "north"];
const STEP_S: f64 = 0.25;
const CALM_FROM_S: f64 = 150.0;
const LONGEST_RUN_S: f64 = 3000.0;
/// For how long two stations may both have made a task for one rover, when no message is lost.
const LONGEST_CLASH_S: f64 = 5.0;

/// A fault in the product, planted to show that the runs would catch it.
#[derive(Clone, Copy)]
pub(super) enum Bug {
    None,
    /// Spoils the scheduler after each input.
    State(fn(&mut Scheduler)),
    /// Hides a part of each packet from the scheduler.
    Input(fn(&mut Packet)),
}

#[derive(Default)]
pub(super) struct Tally {
    pub(super) events: Vec<Event>,
    pub(super) tasks: u64,
    pub(super) done: u64,
    pub(super) restarts: u64,
    pub(super) jumps: u64,
    pub(super) stalls: u64,
}

#[derive(Clone, Copy)]
enum Node {
    Scheduler,
    Fleet,
    Gateway,
}

struct Run {
    now_s: f64,
    random: ChaCha8Rng,
    bug: Bug,
    roster: Vec<RoverSpec>,
    stations: [Station; 2],
    tally: Tally,
    /// How far each node's clock is off, and when all come to agree on the one that last jumped.
    offsets_s: [f64; 3],
    agreement: Option<(f64, f64)>,
    fleet: Fleet,
    obeyed: BTreeSet<String>,
    /// Since when the stations have had the same work, in calm.
    clash_s: Option<f64>,
}

pub(super) fn run(seed: u64, bug: Bug) -> Result<Tally, String> {
    let mut run = Run::new(seed, bug);
    for index in 0..STATIONS.len() {
        run.with_scheduler(index, None, |_, _| {})?;
    }
    let is_settled = |one: &Station| one.console.unanswered.is_empty() && one.ledger.is_settled();
    while run.now_s < LONGEST_RUN_S {
        run.step()
            .map_err(|broken| format!("at {} s, promise {broken}", run.now_s))?;
        if run.now_s > CALM_FROM_S + 10.0 && run.stations.iter().all(is_settled) {
            break;
        }
    }
    for Station { ledger, setup, .. } in run.stations {
        let closed = ledger.close(&setup);
        closed.map_err(|broken| format!("at the end, promise {broken}"))?;
        run.tally.tasks += ledger.created.len() as u64;
        run.tally.done += u64::from(ledger.done);
        run.tally.events.extend(ledger.events);
    }
    Ok(run.tally)
}

fn fleet(clock_s: f64, roster: &[RoverSpec]) -> Fleet {
    let world = WorldSettings {
        start_energy: 0.35,
        ..WorldSettings::default()
    };
    world::fleet(clock_s, &SiteSettings::default().outline(), roster, &world)
}

impl Run {
    fn new(seed: u64, bug: Bug) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut roster = roster(&RoverSettings::simulated(3), &SiteSettings::default()).unwrap();
        roster
            .iter_mut()
            .for_each(|rover| rover.max_speed_m_per_s = 3.0);
        Self {
            now_s: 0.0,
            bug,
            stations: STATIONS.map(|name| Station::new(name, seed, &roster, &mut random)),
            tally: Tally::default(),
            offsets_s: [0.0; 3],
            agreement: None,
            fleet: fleet(0.0, &roster),
            obeyed: BTreeSet::new(),
            clash_s: None,
            random,
            roster,
        }
    }

    fn clock_s(&self, node: Node) -> f64 {
        self.now_s + self.offsets_s[node as usize]
    }

    fn is_calm(&self) -> bool {
        self.now_s >= CALM_FROM_S
    }

    fn step(&mut self) -> Kept {
        self.now_s += STEP_S;
        self.make_trouble()?;
        self.fleet.advance(self.clock_s(Node::Fleet));
        self.watch_rovers()?;
        (0..STATIONS.len()).try_for_each(|index| self.step_station(index))?;
        self.watch_for_double_work()
    }

    fn step_station(&mut self, index: usize) -> Kept {
        let (now_s, is_calm, clock_s) = (self.now_s, self.is_calm(), self.clock_s(Node::Gateway));
        let station = &mut self.stations[index];
        let (network, console) = (&mut station.network, &mut station.console);
        console.step(clock_s, &station.setup.site, &self.fleet, is_calm);
        for (_, packet) in &console.unanswered {
            network.send(now_s, packet.clone());
        }
        if let Some(scheduler) = station.scheduler.as_ref().filter(|_| now_s % 2.0 == 0.0) {
            network.send(now_s, Packet::Station(scheduler.station_state(now_s)));
        }
        let is_silent = |&heard_s: &f64| now_s - heard_s >= 2.0;
        let silent = station.rovers_heard_s.iter().position(is_silent);
        if now_s % 0.5 == 0.0 {
            network.send(now_s, Packet::Heartbeat);
            for rover in self.fleet.states() {
                network.send(now_s, Packet::Rover(rover.clone()));
            }
            if let Some(mut claims) = station.scheduler.as_ref().map(Scheduler::claims) {
                claims.valid_for_s = 3.0;
                let other = &mut self.stations[1 - index].network;
                other.send(now_s, Packet::Claims(claims));
            }
        }
        if let Some(rover) = silent {
            self.stations[index].rovers_heard_s[rover] = f64::INFINITY;
            self.with_scheduler(index, None, |scheduler, clock_s| {
                scheduler.handle_silence(clock_s, &format!("rover-{}", rover + 1))
            })?;
        }
        self.with_scheduler(index, None, |scheduler, clock_s| {
            if scheduler
                .poll_timeout()
                .is_some_and(|due_s| due_s <= clock_s)
            {
                scheduler.handle_timeout(clock_s);
            }
        })?;
        while let Some(packet) = self.stations[index].network.receive(now_s) {
            self.deliver(index, packet)?;
        }
        Ok(())
    }

    /// Two stations must not both keep a random task for one rover, or both a recharge for its
    /// battery.
    fn watch_for_double_work(&mut self) -> Kept {
        let [ours, theirs] = self.stations.each_ref().map(|one| &one.ledger.open);
        let is_doubled = |task: &&Task| {
            let is_twin =
                |other: &Task| other.origin == task.origin && other.rover_id == task.rover_id;
            task.origin() != TaskOrigin::Submitted && theirs.values().any(is_twin)
        };
        let doubled = ours.values().find(is_doubled).filter(|_| self.is_calm());
        self.clash_s = doubled.map(|_| self.clash_s.unwrap_or(self.now_s));
        promise!(
            self.clash_s
                .is_none_or(|since_s| self.now_s - since_s < LONGEST_CLASH_S),
            "14: both stations have made {doubled:?}"
        );
        Ok(())
    }

    /// Gives a scheduler an input, which may be a `request`, as its role does: store, then publish.
    /// It may crash before, between or amid the two.
    fn with_scheduler(
        &mut self,
        index: usize,
        request: Option<&SchedulerRequest>,
        input: impl FnOnce(&mut Scheduler, f64),
    ) -> Kept {
        let (now_s, clock_s) = (self.now_s, self.clock_s(Node::Scheduler));
        let Some(mut scheduler) = self.stations[index].scheduler.take() else {
            return Ok(());
        };
        self.stations[index].ledger.hear_input(request, clock_s);
        input(&mut scheduler, clock_s);
        if let Bug::State(spoil) = self.bug {
            spoil(&mut scheduler);
        }
        let has_changed = scheduler.revision() != self.stations[index].stored.0;
        if has_changed {
            if self.strikes(30.0) {
                return Ok(());
            }
            self.stations[index].stored = (scheduler.revision(), scheduler.snapshot());
        }
        while let Some(output) = scheduler.poll_output() {
            if has_changed && self.strikes(30.0) {
                return Ok(());
            }
            let station = &mut self.stations[index];
            match output {
                Output::Event(event) => station.ledger.hear_event(event)?,
                Output::Onset(showing) => {
                    station.ledger.hear_onset(&showing)?;
                    station.network.send(now_s, Packet::Onset(showing));
                }
                Output::Reply(reply) => {
                    station.ledger.hear_reply(&reply, &station.setup)?;
                    let call = call_of(request.unwrap());
                    station.network.send(now_s, Packet::Answer(call));
                }
            }
        }
        let station = &mut self.stations[index];
        if has_changed {
            let state = scheduler.station_state(now_s);
            station.ledger.hear_state(&state, &station.setup)?;
            station.network.send(now_s, Packet::Station(state));
        }
        station.scheduler = Some(scheduler);
        Ok(())
    }
}
