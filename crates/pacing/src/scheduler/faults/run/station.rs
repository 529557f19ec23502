//! One of a run's stations: its scheduler, its console, and the links that join them to the rest.

use std::sync::Arc;

use mindpace_fleet::RoverSpec;
use mindpace_tasks::OwnRovers;
use mindpace_wire::{Event, Pace, Proposal};
use rand::{Rng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;

use crate::{
    Policy, Scheduler, Setup,
    scheduler::{
        faults::{
            console::{Console, POLICIES},
            ledger::Ledger,
            network::Network,
        },
        tests::setup,
    },
};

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

pub(super) struct Station {
    pub(super) setup: Setup,
    pub(super) network: Network,
    pub(super) console: Console,
    pub(super) ledger: Ledger,
    /// None while it is down.
    pub(super) scheduler: Option<Scheduler>,
    pub(super) stored: (u64, Vec<u8>),
    pub(super) rovers_heard_s: [f64; 3],
    pub(super) detector_is_up: bool,
    /// When the fleet last obeyed an order of this station, and last heard its gateway.
    pub(super) obeyed_s: f64,
    pub(super) heartbeat_s: f64,
}

impl Station {
    pub(super) fn new(
        name: &'static str,
        seed: u64,
        roster: &[RoverSpec],
        random: &mut ChaCha8Rng,
    ) -> Self {
        let mut setup = Setup {
            seed,
            station: name.into(),
            connect: Some(Arc::new(|_| Box::new(Wild))),
            ..setup(POLICIES.choose(random).unwrap())
        };
        setup.pacing.start_interval_s = 10.0;
        let tasks = &mut setup.tasks;
        (tasks.random, tasks.limit) = (random.random(), Some(10));
        tasks.max_open = random.random_range(2..=8);
        (tasks.overdue_slack_s, tasks.give_up_after_s) = (10.0, 30.0);
        tasks.own_rovers = Some(OwnRovers::new(roster));
        Self {
            network: Network::new(random.random()),
            console: Console::new(name, random.random()),
            ledger: Ledger::default(),
            scheduler: Some(Scheduler::new(setup.clone(), 0.0)),
            stored: (0, Vec::new()),
            rovers_heard_s: [0.0; 3],
            detector_is_up: true,
            obeyed_s: 0.0,
            heartbeat_s: f64::NAN,
            setup,
        }
    }
}
