//! Seeded runs of a team: faults for a while, and then calm, in which all that was accepted must come
//! to its end.
//!
//! `MINDPACE_FAULT_RUNS=10000 cargo test --release -p mindpace-pacing a_team_keeps -- --nocapture`

use std::{iter::Sum, thread};

use mindpace_fleet::point;
use mindpace_tasks::{Autonomy, team::TeamSettings};
use mindpace_wire::{order::Kind, scheduler_request::Action, *};
use rand::{Rng, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;

use super::{
    ledger::{Kept, promise},
    network::{DISPATCHERS, Host, Packet, STATIONS},
    operator::{pass_on, question, task},
    site::{Bug, NAMES, Process, ROVERS, STEP_S, Site, presence},
};

const QUICK_RUNS: u64 = 60;
const CALM_FROM_S: f64 = 90.0;
const LONGEST_RUN_S: f64 = 600.0;
/// A station that is dead or cut off has lost its work after this long.
const LOST_WITHIN_S: f64 = 5.0;

#[derive(Debug, Default, PartialEq)]
struct Tally {
    tasks: u64,
    done: u64,
    done_again_after_a_loss: u64,
    restarts: u64,
    cuts: u64,
    epochs: u64,
    handovers: u64,
    revoked: u64,
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), |sum, one| Self {
            tasks: sum.tasks + one.tasks,
            done: sum.done + one.done,
            done_again_after_a_loss: sum.done_again_after_a_loss + one.done_again_after_a_loss,
            restarts: sum.restarts + one.restarts,
            cuts: sum.cuts + one.cuts,
            epochs: sum.epochs + one.epochs,
            handovers: sum.handovers + one.handovers,
            revoked: sum.revoked + one.revoked,
        })
    }
}

struct Run {
    site: Site,
    random: ChaCha8Rng,
    tally: Tally,
    /// By station, when it was last running and linked to some other machine.
    reachable_s: [f64; 3],
    /// The epoch of the dispatcher in charge, and since when that and every clock have been as they are.
    steady: (Option<u64>, f64),
}

fn run(seed: u64, bug: Bug) -> Result<Tally, String> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut team = TeamSettings::of(NAMES);
    team.dispatch = ["pooled", "pooled", "own"]
        .choose(&mut random)
        .unwrap()
        .parse()
        .unwrap();
    team.lease_s = 30.0;
    let autonomy = [Autonomy::Manual, Autonomy::Auto][usize::from(random.random_bool(0.25))];
    let mut run = Run {
        site: Site::new(seed, team, autonomy, bug),
        tally: Tally::default(),
        reachable_s: [0.0; 3],
        steady: (None, 0.0),
        random,
    };
    run.site.network.noise = [(); 3].map(|()| run.random.random_range(-0.1..0.4_f64).max(0.0));
    while !run.is_settled() {
        let now_s = run.site.now_s;
        promise!(
            now_s < LONGEST_RUN_S,
            "1: tasks never end: {}",
            run.describe()
        );
        run.step()
            .map_err(|broken| format!("at {now_s} s, promise {broken}"))?;
    }
    run.close()
}

impl Run {
    fn is_calm(&self) -> bool {
        self.site.now_s >= CALM_FROM_S
    }

    /// Whether something that comes once in `period_s` on average comes now.
    fn comes(&mut self, period_s: f64) -> bool {
        self.random.random_bool(STEP_S / period_s)
    }

    fn strikes(&mut self, period_s: f64) -> bool {
        !self.is_calm() && self.comes(period_s)
    }

    fn step(&mut self) -> Kept {
        if self.site.now_s == CALM_FROM_S {
            self.calm_down();
        }
        self.trouble_links();
        self.trouble_machines();
        (0..3).try_for_each(|station| self.operate(station))?;
        self.site.step()?;
        self.check_lost_stations()
    }

    fn calm_down(&mut self) {
        self.site.network.heal();
        (self.site.offsets_s, self.site.dies_after_storing) = ([0.0; 6], false);
        self.steady.1 = self.site.now_s;
        for (index, host) in STATIONS.into_iter().enumerate() {
            self.site.stations[index].presence =
                Some(presence(index, &format!("at {}", NAMES[index])));
            self.site.start(host);
        }
    }

    fn trouble_links(&mut self) {
        let hosts = Vec::from_iter(Host::all());
        let until_s = self.site.now_s + self.random.random_range(1.0..20.0);
        let [one, other] = [(); 2].map(|()| *hosts.choose(&mut self.random).unwrap());
        if self.strikes(50.0) {
            self.site.network.split(&[one], until_s);
        } else if self.strikes(50.0) {
            // A dispatcher on each side.
            let mut side = Vec::from_iter(Host::all().take(4).filter(|_| self.random.random()));
            side.push(DISPATCHERS[0]);
            self.site.network.split(&side, until_s);
        } else if self.strikes(30.0) {
            self.site.network.cut(one, other, until_s);
        } else if self.strikes(60.0) {
            self.site.network.stall(one, until_s);
        } else {
            return;
        }
        self.tally.cuts += 1;
    }

    fn trouble_machines(&mut self) {
        if self.strikes(200.0) {
            self.site.start(Host::Fleet);
            self.tally.restarts += 1;
        }
        self.site.dies_after_storing |= self.strikes(150.0);
        for host in STATIONS.into_iter().chain(DISPATCHERS) {
            if self.strikes(100.0) {
                self.site.kill(host);
                self.tally.restarts += 1;
            }
            let down_s = if host == DISPATCHERS[1] { 25.0 } else { 5.0 };
            if self.strikes(down_s) {
                self.site.start(host);
            }
            if self.strikes(600.0) {
                let size_s = *[1.0, 10.0, 3600.0].choose(&mut self.random).unwrap();
                self.site.offsets_s[host.index()] = size_s * self.random.random_range(-1.0..1.0);
                self.steady.1 = self.site.now_s;
            } else if self.site.offsets_s[host.index()] != 0.0 && self.strikes(5.0) {
                self.site.offsets_s[host.index()] = 0.0;
                self.steady.1 = self.site.now_s;
            }
        }
        // In calm, each dispatcher is started until one has the other's tasks.
        if self.is_calm() && self.site.now_s % 10.0 == 0.0 {
            for (index, host) in DISPATCHERS.into_iter().enumerate() {
                if self.keeps_tasks(index) || self.site.in_charge().next().is_none() {
                    self.site.start(host);
                }
            }
        }
    }

    fn keeps_tasks(&self, index: usize) -> bool {
        match &self.site.dispatchers[index] {
            Some(Process::Down(store)) => !store.is_empty(),
            _ => true,
        }
    }

    fn operate(&mut self, station: usize) -> Kept {
        let name = NAMES[station];
        if self.strikes(150.0) {
            self.site.stations[station].presence = None;
        } else if self.strikes(60.0)
            || self.site.stations[station].presence.is_none() && self.strikes(5.0)
        {
            let person = [format!("at {name}"), format!("next at {name}")];
            let mut presence = presence(station, person.choose(&mut self.random).unwrap());
            (presence.on_break, presence.lead) = (self.random.random_bool(0.2), true);
            self.site.stations[station].presence = Some(presence);
        }
        if self.site.stations[station].presence.is_none() {
            return Ok(());
        }
        self.ask_for_things(station);
        let state = self.site.state(station);
        self.site.draw(station, &state)?;
        for task in state.tasks.iter().filter(|task| task.showings > 0) {
            if self.comes(2.5) {
                self.site.work_on(station, task)?;
            }
        }
        Ok(())
    }

    fn ask_for_things(&mut self, station: usize) {
        let rover_id = format!("rover-{}", self.random.random_range(1..=ROVERS));
        let other = *["", NAMES[0], NAMES[1], NAMES[2]]
            .choose(&mut self.random)
            .unwrap();
        if self.strikes(12.0) {
            let tasks = [
                task(TaskKind::SendMessage, &rover_id),
                task(TaskKind::SendMessage, ""),
                task(TaskKind::GoToLandmark, &rover_id),
                question(),
            ];
            self.site
                .call(station, tasks.choose(&mut self.random).unwrap().clone());
        } else if self.strikes(25.0) {
            let wishes = [
                pass_on(other, "Mind the ditch"),
                team_request::Action::AskForRover(rover_id.clone()),
                team_request::Action::TakeRover(rover_id.clone()),
                team_request::Action::GiveRover(GiveRover {
                    rover_id,
                    to_station: other.into(),
                }),
            ];
            self.site
                .ask_team(station, wishes.choose(&mut self.random).unwrap().clone());
        } else if self.strikes(60.0) {
            self.site.order(station, &rover_id, 0, Kind::Stop(Stop {}));
        } else if self.strikes(100.0) {
            let waypoints = vec![point(self.random.random_range(-20.0..20.0), 5.0)];
            self.site.order(
                station,
                &rover_id,
                0,
                Kind::FollowPath(FollowPath { waypoints }),
            );
        } else if self.is_calm() && self.comes(15.0) {
            let resumption = Resumption {
                rover_id: String::new(),
                decided_s: self.site.now_s,
            };
            self.site.ledger.stopped.clear();
            self.site.call(station, Action::ResumeAutopilot(resumption));
        }
    }

    fn check_lost_stations(&mut self) -> Kept {
        let (site, now_s) = (&self.site, self.site.now_s);
        let leader = site.in_charge().next();
        let epoch = leader.and_then(|(_, stored)| stored.scheduler().epoch());
        if epoch != self.steady.0 {
            self.steady = (epoch, now_s);
        }
        for (index, host) in STATIONS.into_iter().enumerate() {
            let (station, name) = (&site.stations[index], NAMES[index]);
            let is_linked =
                Host::all().any(|to| to != host && !site.network.is_cut(host, to, now_s));
            if is_linked && station.scheduler.is_some() {
                self.reachable_s[index] = now_s;
            }
            let is_lost = now_s >= self.reachable_s[index].max(self.steady.1) + LOST_WITHIN_S;
            if let Some((_, stored)) = leader.filter(|_| is_lost) {
                let team = stored.scheduler().station_state(now_s).team.unwrap();
                promise!(
                    team.stations[index].tasks == 0,
                    "14: {name} is gone, and still has tasks"
                );
            }
        }
        Ok(())
    }

    fn is_settled(&self) -> bool {
        let is_done = |(index, stored): (usize, &crate::StoredScheduler)| {
            !self.keeps_tasks(1 - index) && stored.scheduler().open_tasks().next().is_none()
        };
        self.site.now_s > CALM_FROM_S + 5.0
            && self.site.in_charge().any(is_done)
            && (0..3).all(|station| self.site.state(station).tasks.is_empty())
    }

    fn describe(&self) -> String {
        let acting = (0..2).filter_map(|index| self.site.acting(index));
        let describe = |stored: &crate::StoredScheduler| {
            let scheduler = stored.scheduler();
            format!(
                "{:?}, first {:?}",
                scheduler.epoch(),
                scheduler.open_tasks().next()
            )
        };
        let held = [0, 1, 2].map(|station| self.site.state(station).tasks.len());
        format!(
            "{:?}, and {held:?} at the stations",
            Vec::from_iter(acting.map(describe))
        )
    }

    fn close(mut self) -> Result<Tally, String> {
        let (ledger, (_, stored)) = (&self.site.ledger, self.site.in_charge().next().unwrap());
        for &id in &ledger.accepted {
            let query = TaskQuery {
                after_task_id: id - 1,
                limit: 1,
                ..TaskQuery::default()
            };
            let Some(task) = stored
                .find_tasks(query)
                .tasks
                .pop()
                .filter(|task| task.id == id)
            else {
                return Err(format!("1: task {id} is lost"));
            };
            ledger.check_credit(&task)?;
            self.tally.done += u64::from(task.ending() == TaskEnding::Done);
        }
        let count = |kind| {
            ledger
                .dispatches
                .iter()
                .filter(|it| it.kind() == kind)
                .count() as u64
        };
        Ok(Tally {
            tasks: ledger.accepted.len() as u64,
            done_again_after_a_loss: ledger.excused,
            epochs: count(DispatchKind::TookCharge),
            revoked: count(DispatchKind::Revoked),
            handovers: ledger.handovers,
            ..self.tally
        })
    }
}

#[test]
fn promise_14_an_order_counts_though_its_rover_falls_silent_as_the_task_returns() {
    let seeds = [610, 3758];
    let broken = seeds
        .iter()
        .filter_map(|&seed| Some((seed, run(seed, Bug::None).err()?)));
    assert_eq!(Vec::from_iter(broken), []);
}

#[test]
fn a_team_keeps_every_promise_under_faults() {
    let runs = std::env::var("MINDPACE_FAULT_RUNS").map_or(QUICK_RUNS, |it| it.parse().unwrap());
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let share = |first| {
        let seeds = (first..runs).step_by(threads);
        Vec::from_iter(
            seeds.map(|seed| run(seed, Bug::None).map_err(|how| format!("seed {seed}: {how}"))),
        )
    };
    let outcomes: Vec<_> = thread::scope(|scope| {
        let workers =
            Vec::from_iter((0..threads as u64).map(|first| scope.spawn(move || share(first))));
        workers
            .into_iter()
            .flat_map(|it| it.join().unwrap())
            .collect()
    });
    let broken = Vec::from_iter(outcomes.iter().filter_map(|it| it.as_ref().err()).cloned());
    let tally: Tally = outcomes.into_iter().flatten().sum();
    println!("{runs} runs: {tally:?}");
    let first = &broken[..broken.len().min(12)];
    assert!(
        broken.is_empty(),
        "{} runs broke a promise: {first:#?}",
        broken.len()
    );
    assert!(
        5 * tally.done > 4 * tally.tasks && tally.revoked > runs && tally.handovers > runs / 2,
        "the runs have become too tame"
    );
}

#[test]
fn promise_8_one_seed_gives_a_team_one_result() {
    assert_eq!(run(1, Bug::None), run(1, Bug::None));
    assert_ne!(run(1, Bug::None), run(2, Bug::None));
}

#[test]
fn promise_14_a_planted_double_assignment_is_caught() {
    assert_caught(Bug::AssignsTwice, "assigned to another station");
    assert_caught(Bug::NoElection, "two dispatchers are in charge");
}

#[test]
fn promise_14_a_planted_bug_that_repeats_work_is_caught() {
    let last_order_is_not_read = Bug::Packet(|to, packet| {
        if let (Host::Dispatcher(_), Packet::Rover(rover)) = (to, packet) {
            (rover.last_send_order, rover.last_sent_message_s) = (None, None);
        }
    });
    assert_caught(last_order_is_not_read, "was done twice");
}

fn assert_caught(bug: Bug, promise: &str) {
    let mut broken = (0..10 * QUICK_RUNS).filter_map(|seed| run(seed, bug).err());
    assert!(broken.any(|how| how.contains(promise)), "{promise}");
}
