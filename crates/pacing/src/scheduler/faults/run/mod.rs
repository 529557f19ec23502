//! One run: faults for a while, and then calm, in which all that was accepted must get done.

mod delivery;
mod trouble;

use std::{collections::BTreeSet, sync::Arc};

use mindpace_fleet::{Fleet, RoverSettings, RoverSpec, SiteSettings, roster};
use mindpace_sim::world::{self, WorldSettings};
use mindpace_wire::*;
use rand::{Rng, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;

use super::{
    console::Console,
    ledger::{Kept, Ledger},
    network::{Network, Packet},
};
use crate::{Output, Policy, Scheduler, Setup, scheduler::tests::setup};

pub(super) const POLICIES: [&str; 6] = [
    "staircase",
    "fixed:6",
    "weighted",
    "console",
    "engagement",
    "grpc:wild:1",
];
const STEP_S: f64 = 0.25;
const CALM_FROM_S: f64 = 150.0;
const LONGEST_RUN_S: f64 = 3000.0;

/// Spoils the queue after each input.
pub(super) type Bug = fn(&mut Scheduler);

#[derive(Default)]
pub(super) struct Tally {
    pub(super) events: Vec<Event>,
    pub(super) tasks: u64,
    pub(super) done: u64,
    pub(super) restarts: u64,
    pub(super) jumps: u64,
}

/// Answers anything, but the same to the same event.
struct Wild;

impl Policy for Wild {
    fn observe(&mut self, event: &Event, _: &Pace) -> Result<Proposal, String> {
        let numbers = [-1.0, f64::NAN, 8.0, 1e300, 0.0, f64::INFINITY];
        let interval_s = *numbers
            .get(event.sequence as usize % 7)
            .ok_or("it crashed")?;
        Ok(Proposal {
            interval_s: Some(interval_s),
            jitter_s: interval_s,
            ..Proposal::default()
        })
    }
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
    setup: Setup,
    roster: Vec<RoverSpec>,
    network: Network,
    console: Console,
    ledger: Ledger,
    tally: Tally,
    /// How far each node's clock is off, and when all come to agree on the one that last jumped.
    offsets_s: [f64; 3],
    agreement: Option<(f64, f64)>,
    /// None while it is down.
    scheduler: Option<Scheduler>,
    stored: (u64, Vec<u8>),
    rovers_heard_s: [f64; 3],
    detector_is_up: bool,
    fleet: Fleet,
    obeyed: BTreeSet<String>,
    /// When the fleet last obeyed an order, and last heard the gateway.
    obeyed_s: f64,
    heartbeat_s: f64,
}

pub(super) fn run(seed: u64, bug: Bug) -> Result<Tally, String> {
    let mut run = Run::new(seed, bug);
    run.with_scheduler(|_, _| {})?;
    while run.now_s < LONGEST_RUN_S {
        run.step()
            .map_err(|broken| format!("at {} s, promise {broken}", run.now_s))?;
        if run.now_s > CALM_FROM_S + 10.0
            && run.console.unanswered.is_empty()
            && run.ledger.is_settled()
        {
            break;
        }
    }
    run.ledger
        .close(&run.setup)
        .map_err(|broken| format!("at the end, promise {broken}"))?;
    let Ledger {
        events,
        created,
        done,
        ..
    } = run.ledger;
    Ok(Tally {
        events,
        tasks: created.len() as u64,
        done: done.into(),
        ..run.tally
    })
}

fn fleet(clock_s: f64, setup: &Setup, roster: &[RoverSpec]) -> Fleet {
    world::fleet(
        clock_s,
        &setup.site,
        roster,
        &WorldSettings {
            start_energy: 0.35,
            ..WorldSettings::default()
        },
    )
}

impl Run {
    fn new(seed: u64, bug: Bug) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut setup = Setup {
            seed,
            ..setup(POLICIES.choose(&mut random).unwrap())
        };
        setup.connect = Some(Arc::new(|_| Box::new(Wild)));
        setup.pacing.start_interval_s = 10.0;
        (setup.tasks.random, setup.tasks.limit, setup.tasks.max_open) =
            (random.random(), Some(10), 8);
        (setup.tasks.overdue_slack_s, setup.tasks.give_up_after_s) = (10.0, 15.0);
        let mut roster = roster(&RoverSettings::simulated(3), &SiteSettings::default()).unwrap();
        roster
            .iter_mut()
            .for_each(|rover| rover.max_speed_m_per_s = 3.0);
        Self {
            now_s: 0.0,
            bug,
            network: Network::new(random.random()),
            console: Console::new(random.random()),
            ledger: Ledger::default(),
            tally: Tally::default(),
            offsets_s: [0.0; 3],
            agreement: None,
            scheduler: Some(Scheduler::new(setup.clone(), 0.0)),
            stored: (0, Vec::new()),
            rovers_heard_s: [0.0; 3],
            detector_is_up: true,
            fleet: fleet(0.0, &setup, &roster),
            obeyed: BTreeSet::new(),
            obeyed_s: 0.0,
            heartbeat_s: f64::NAN,
            random,
            setup,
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
        let (now_s, is_beat) = (self.now_s, self.now_s % 0.5 == 0.0);
        self.make_trouble()?;
        self.fleet.advance(self.clock_s(Node::Fleet));
        self.watch_rovers()?;
        self.console.step(
            self.clock_s(Node::Gateway),
            &self.setup.site,
            &self.fleet,
            self.is_calm(),
        );
        for (_, packet) in &self.console.unanswered {
            self.network.send(now_s, packet.clone());
        }
        if is_beat {
            self.network.send(now_s, Packet::Heartbeat);
            self.fleet
                .states()
                .for_each(|rover| self.network.send(now_s, Packet::Rover(rover.clone())));
        }
        let silent = self
            .rovers_heard_s
            .iter()
            .position(|&heard_s| now_s - heard_s > 4.0);
        if let Some(index) = silent {
            self.rovers_heard_s[index] = f64::INFINITY;
            self.with_scheduler(|scheduler, clock_s| {
                scheduler.handle_silence(clock_s, &format!("rover-{}", index + 1))
            })?;
        }
        self.with_scheduler(|scheduler, clock_s| {
            if scheduler
                .poll_timeout()
                .is_some_and(|due_s| due_s <= clock_s)
            {
                scheduler.handle_timeout(clock_s);
            }
        })?;
        if let Some(scheduler) = self.scheduler.as_ref().filter(|_| now_s % 2.0 == 0.0) {
            self.network
                .send(now_s, Packet::Station(scheduler.station_state(now_s)));
        }
        while let Some(packet) = self.network.receive(now_s) {
            self.deliver(packet)?;
        }
        Ok(())
    }

    /// Gives the scheduler an input as its role does: store, then publish. It may crash before,
    /// between or amid the two.
    fn with_scheduler(&mut self, input: impl FnOnce(&mut Scheduler, f64)) -> Kept {
        let Some(mut scheduler) = self.scheduler.take() else {
            return Ok(());
        };
        input(&mut scheduler, self.clock_s(Node::Scheduler));
        (self.bug)(&mut scheduler);
        let has_changed = scheduler.revision() != self.stored.0;
        if has_changed {
            if self.strikes(30.0) {
                return Ok(());
            }
            self.stored = (scheduler.revision(), scheduler.snapshot());
        }
        while let Some(output) = scheduler.poll_output() {
            if has_changed && self.strikes(30.0) {
                return Ok(());
            }
            match output {
                Output::Event(event) => self.ledger.hear_event(event)?,
                Output::Onset(showing) => {
                    self.ledger.hear_onset(&showing)?;
                    self.network.send(self.now_s, Packet::Onset(showing));
                }
                Output::Reply(reply) => {
                    self.ledger.hear_reply(&reply)?;
                    self.network
                        .send(self.now_s, Packet::Answer(reply.request_id));
                }
            }
        }
        if has_changed {
            let state = scheduler.station_state(self.now_s);
            self.ledger.hear_state(&state, &self.setup)?;
            self.network.send(self.now_s, Packet::Station(state));
        }
        self.scheduler = Some(scheduler);
        Ok(())
    }
}
