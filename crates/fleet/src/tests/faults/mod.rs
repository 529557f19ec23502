//! Seeded runs in which two operators and a script share two real rovers, while links stall and
//! deliver their backlog, and gateways and the fleet node restart.
//!
//! They check that no rover moves after a stop without a newer deliberate order, and that no
//! confirmation is false.

mod link;
mod station;
mod vehicle;

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use mindpace_wire::{order::Kind, *};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use self::{
    station::{News, Station, number_of},
    vehicle::{Vehicle, VehicleAdapter},
};
use crate::{Fleet, RoverSettings, SiteSettings, StopStatus, roster};

const ROVER_IDS: [&str; 2] = ["rover-1", "rover-2"];
const STEP_S: f64 = 0.05;
const FAULTY_STEPS: u32 = 1600;
/// Then links heal and keys are let go, and every stop must get through.
const CALM_STEPS: u32 = 300;
const SEEDS: u64 = 60;

/// A mistake that the runs must catch.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Planted {
    EachRenewalIsNew,
    AnyAnswerConfirms,
    AnIdActsOnce,
}

/// What really happened to one rover.
#[derive(Default)]
struct Truth {
    vehicle: Arc<Mutex<Vehicle>>,
    /// When the latest stop that has reached a fleet node was given.
    stopped_s: f64,
    /// When a person last gave it a moving order, and when it last stood.
    ordered_s: f64,
    stood_s: f64,
}

struct Run {
    rng: ChaCha8Rng,
    planted: Option<Planted>,
    now_s: f64,
    fleet: Fleet,
    stations: [Station; 2],
    rovers: [Truth; 2],
    /// When each deliberate order was given, by its number.
    given_s: Vec<f64>,
    answered: HashMap<String, CommandResult>,
    moves: u32,
    confirmations: u32,
}

fn fleet_of(now_s: f64, rovers: &[Truth]) -> Fleet {
    let site = SiteSettings::default();
    let mut fleet = Fleet::new(&site.outline(), 1.0);
    let specs = roster(&RoverSettings::simulated(2), &site).unwrap();
    for ((spec, rover), navigates) in specs.into_iter().zip(rovers).zip([false, true]) {
        let vehicle = Arc::clone(&rover.vehicle);
        fleet.join(now_s, spec, Box::new(VehicleAdapter { vehicle, navigates }));
    }
    fleet
}

impl Run {
    fn new(seed: u64, planted: Option<Planted>) -> Self {
        let rovers: [Truth; 2] = Default::default();
        Self {
            rng: ChaCha8Rng::seed_from_u64(seed),
            planted,
            now_s: 1.0,
            fleet: fleet_of(1.0, &rovers),
            stations: ["north", "south"].map(Station::new),
            rovers,
            given_s: Vec::new(),
            answered: HashMap::new(),
            moves: 0,
            confirmations: 0,
        }
    }

    fn play(&mut self) -> Result<(), String> {
        for step in 0..FAULTY_STEPS + CALM_STEPS {
            self.now_s += STEP_S;
            for rover in &mut self.rovers {
                let mut vehicle = rover.vehicle.lock().unwrap();
                vehicle.step(self.now_s, STEP_S);
                if vehicle.stands() {
                    rover.stood_s = self.now_s;
                }
            }
            self.fleet.advance(self.now_s);
            if step % 2 == 0 {
                if step < FAULTY_STEPS {
                    self.act_at_random()?;
                }
                self.send();
            }
            self.deliver()?;
            self.check_confirmations()?;
        }
        self.check_rest()
    }

    fn act_at_random(&mut self) -> Result<(), String> {
        let (now_s, rng) = (self.now_s, &mut self.rng);
        let (station, rover) = (
            &mut self.stations[rng.random_range(0..2)],
            rng.random_range(0..2),
        );
        match rng.random_range(0..500) {
            0..30 => {
                station.order(now_s, rover, self.given_s.len(), rng);
                self.given_s.push(now_s);
                self.rovers[rover].ordered_s = now_s;
            }
            30..38 => station.stop(now_s, Some(rover)),
            38..44 => station.stop(now_s, None),
            44..48 => station.to_fleet.disturb(now_s, rng),
            48..52 => station.from_fleet.disturb(now_s, rng),
            52..55 => {
                let mut vehicle = self.rovers[rover].vehicle.lock().unwrap();
                vehicle.unreachable_until_s = now_s + rng.random_range(0.1..5.0);
            }
            55 => station.restart(rng),
            56 => {
                self.fleet = fleet_of(now_s, &self.rovers);
                self.stations.iter_mut().for_each(Station::end_script);
            }
            57..65 => {
                // A script on the bus, which numbers its commands from 1 each time it starts.
                let stop = RoverCommand {
                    id: rng.random_range(1..3).to_string(),
                    rover_id: ROVER_IDS[rover].into(),
                    station: "script".into(),
                    issued_s: now_s,
                    order: Some(Order {
                        kind: Some(Kind::Stop(Stop {})),
                    }),
                    ..RoverCommand::default()
                };
                self.command(&stop)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn send(&mut self) {
        for station in &mut self.stations {
            station.send(self.now_s, self.planted, &mut self.rng);
            for state in self.fleet.states() {
                let news = News::State(Box::new(state.clone()));
                station.from_fleet.send(self.now_s, news, &mut self.rng);
            }
        }
    }

    fn deliver(&mut self) -> Result<(), String> {
        for index in 0..self.stations.len() {
            for command in self.stations[index].to_fleet.receive(self.now_s) {
                // Whatever gets through shows that the gateway lives.
                self.fleet
                    .handle_gateway_heartbeat(self.now_s, &command.station);
                let result = News::Result(self.command(&command)?);
                self.stations[index]
                    .from_fleet
                    .send(self.now_s, result, &mut self.rng);
            }
            self.stations[index].receive(self.now_s);
        }
        Ok(())
    }

    /// Gives the fleet a command, and checks that it undoes no stop.
    fn command(&mut self, command: &RoverCommand) -> Result<CommandResult, String> {
        let rover = &mut self.rovers[usize::from(command.rover_id == ROVER_IDS[1])];
        let number = number_of(command);
        if number.is_none() {
            rover.stopped_s = rover.stopped_s.max(command.issued_s);
        }
        let id = format!("{}/{}", command.rover_id, command.id);
        if self.planted == Some(Planted::AnIdActsOnce)
            && command.station == "script"
            && let Some(earlier) = self.answered.get(&id)
        {
            return Ok(earlier.clone());
        }
        let accepted = self.fleet.counters().commands_accepted;
        let mut result = self.fleet.handle_command(self.now_s, command);
        if let Some(number) = number
            && self.fleet.counters().commands_accepted > accepted
        {
            self.moves += 1;
            if self.given_s[number] < rover.stopped_s {
                return Err(format!(
                    "{command:?} undid the stop of {:.2} s",
                    rover.stopped_s
                ));
            }
        }
        if self.planted == Some(Planted::AnyAnswerConfirms) && number.is_none() {
            result.set_stop(StopOutcome::Confirmed);
        }
        self.answered.insert(id, result.clone());
        Ok(result)
    }

    fn check_confirmations(&mut self) -> Result<(), String> {
        for station in &mut self.stations {
            for (id, status) in station.orders.stops() {
                let index = usize::from(id == ROVER_IDS[1]);
                let is_settled = |_: &mut f64| status != StopStatus::Unconfirmed;
                let Some(stop_s) = station.awaited[index].take_if(is_settled) else {
                    continue;
                };
                let rover = &self.rovers[index];
                let was_reordered = rover.ordered_s >= stop_s;
                let is_true = match status {
                    StopStatus::Confirmed => {
                        rover.stood_s > stop_s && (rover.stood_s == self.now_s || was_reordered)
                    }
                    _ => was_reordered,
                };
                if !is_true {
                    let name = station.name;
                    return Err(format!(
                        "{name} was falsely told {status:?} of {id} at {:.2} s",
                        self.now_s
                    ));
                }
                self.confirmations += 1;
            }
        }
        for (id, rover) in ROVER_IDS.iter().zip(&self.rovers) {
            let is_told = self
                .fleet
                .state(id)
                .is_some_and(|it| it.activity() == Activity::FollowingPath);
            if rover.stopped_s > rover.ordered_s && is_told {
                return Err(format!(
                    "{id} drives on after the stop of {:.2} s",
                    rover.stopped_s
                ));
            }
        }
        Ok(())
    }

    fn check_rest(&self) -> Result<(), String> {
        for (id, rover) in ROVER_IDS.iter().zip(&self.rovers) {
            if rover.stopped_s > rover.ordered_s && rover.stood_s < self.now_s {
                return Err(format!(
                    "{id} still moves after the stop of {:.2} s",
                    rover.stopped_s
                ));
            }
        }
        let mut unconfirmed = self.stations.iter().flat_map(|it| it.orders.unconfirmed());
        unconfirmed
            .next()
            .map_or(Ok(()), |id| Err(format!("{id} never confirmed its stop")))
    }
}

#[test]
fn promises_12_13_through_any_faults_a_stop_holds_and_no_confirmation_is_false() {
    let (mut moves, mut confirmations, mut stale_calls) = (0, 0, 0);
    for seed in 0..SEEDS {
        let mut run = Run::new(seed, None);
        assert_eq!(run.play(), Ok(()), "seed {seed}");
        moves += run.moves;
        confirmations += run.confirmations;
        stale_calls += run.stations.iter().map(|it| it.stale_calls).sum::<u32>();
    }
    let tried = [moves, confirmations, stale_calls];
    assert!(tried.iter().all(|&count| count > 500), "{tried:?}");
}

#[test]
fn the_runs_catch_a_missing_latch_a_hasty_confirmation_and_a_stop_taken_for_a_repeat() {
    for (planted, symptom) in [
        (Planted::EachRenewalIsNew, "undid the stop"),
        (Planted::AnyAnswerConfirms, "falsely told"),
        (Planted::AnIdActsOnce, "the stop of"),
    ] {
        let mut failures = (0..SEEDS).filter_map(|seed| Run::new(seed, Some(planted)).play().err());
        assert!(
            failures.any(|failure| failure.contains(symptom)),
            "{planted:?}"
        );
    }
}
