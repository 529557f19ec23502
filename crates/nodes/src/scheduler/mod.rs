//! The scheduler role: [`mindpace_pacing::Scheduler`] on the bus, with its state on disk.
//!
//! After each input it stores what changed, and only then publishes it.

mod acting;
pub mod remote;
mod store;
mod traces;

use std::{
    collections::BTreeMap,
    path::PathBuf,
    time::{Duration, Instant},
};

use mindpace_pacing::Scheduler;
use mindpace_wire::{ANY, Heartbeat, RoverState, SchedulerRequest, StationState, Verdict};

use self::{acting::Acting, store::Store};
use crate::{
    Failure,
    role::{Context, Handle, Role},
};

/// A new scheduler only listens for this long, in which an acting one sends three states.
const LISTENING: Duration = Duration::from_millis(800);
/// A detector's wait for EEG is partly real time, which a faster clock stretches: this many site
/// seconds for each unit of speed above 1.
const VERDICT_LAG_S: f64 = 1.0;
const MAX_EARLY_ROVERS: usize = 10_000;

/// What the scheduler role needs.
#[derive(Clone)]
pub struct Setup {
    /// The scheduler's own setup. Without `connect`, the role supplies [`remote::connect`].
    pub scheduler: mindpace_pacing::Setup,
    /// The SQLite file that keeps its state, and from which it goes on if that holds one. Without
    /// it, a restart begins a new run.
    pub store: Option<PathBuf>,
}

/// Paces one station's messages. Of two for one station, the later one ends its process.
pub struct SchedulerRole {
    id: u64,
    phase: Phase,
}

enum Phase {
    Listening(Box<Listening>),
    Acting(Box<Acting>),
    /// Another scheduler acts for the station.
    Displaced,
}

struct Listening {
    setup: mindpace_pacing::Setup,
    store: Option<Store>,
    snapshot: Option<Vec<u8>>,
    rovers: BTreeMap<String, RoverState>,
    until: Instant,
}

impl Role for SchedulerRole {
    const NAME: &'static str = "scheduler";
    type Setup = Setup;

    fn start(setup: &Setup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let store = setup
            .store
            .as_deref()
            .map(|path| Store::open(path, cx.keys()))
            .transpose()?;
        let snapshot = store.as_ref().map(Store::load).transpose()?.flatten();
        let mut setup = setup.scheduler.clone();
        let speed = cx.node().clock.speed();
        setup.pacing.verdict_deadline_s += VERDICT_LAG_S * (speed - 1.0).max(0.0);
        let timeout = Duration::from_secs_f64(setup.pacing.grpc.timeout_s);
        setup
            .connect
            .get_or_insert_with(|| remote::connect(cx.node().runtime.clone(), timeout));

        cx.site_digest = mindpace_board::site_digest(&setup.site);
        let keys = cx.keys().clone();
        cx.subscribe(&keys.state())?;
        cx.subscribe(&keys.request())?;
        cx.subscribe(&keys.verdict())?;
        cx.subscribe(&keys.rover_state(ANY))?;
        cx.wake_at(cx.now_s());
        let until = Instant::now() + LISTENING;
        let listening = Listening {
            setup,
            store,
            snapshot,
            rovers: BTreeMap::new(),
            until,
        };
        Ok(Self {
            id: rand::random(),
            phase: Phase::Listening(Box::new(listening)),
        })
    }

    fn wake(&mut self, cx: &mut Context<Self>) {
        self.phase = match std::mem::replace(&mut self.phase, Phase::Displaced) {
            Phase::Listening(listening) if Instant::now() < listening.until => {
                let left = listening.until.saturating_duration_since(Instant::now());
                cx.wake_at(cx.now_s() + left.as_secs_f64() * cx.node().clock.speed());
                Phase::Listening(listening)
            }
            Phase::Listening(listening) => match listening.take_charge(self.id, cx) {
                Ok(acting) => Phase::Acting(Box::new(acting)),
                Err(error) => {
                    cx.node().fail(error);
                    Phase::Displaced
                }
            },
            Phase::Acting(mut acting) => {
                acting.wake(cx);
                Phase::Acting(acting)
            }
            Phase::Displaced => Phase::Displaced,
        };
    }

    fn report(&mut self, heartbeat: &mut Heartbeat) {
        match &self.phase {
            Phase::Listening(_) => heartbeat.detail = "listening for another scheduler".into(),
            Phase::Acting(acting) => acting.report(heartbeat),
            Phase::Displaced => heartbeat.detail = "not acting".into(),
        }
    }
}

impl Listening {
    fn take_charge(self, id: u64, cx: &mut Context<SchedulerRole>) -> Result<Acting, Failure> {
        let scheduler = match (&self.snapshot, &self.store) {
            (Some(snapshot), Some(store)) => Scheduler::restore(self.setup, snapshot, cx.now_s())
                .map_err(|error| store.unusable(&error))?,
            _ => Scheduler::new(self.setup, cx.now_s()),
        };
        let mut acting = Acting::new(id, scheduler, self.store);
        for rover in self.rovers.into_values() {
            acting.handle_rover(rover, cx);
        }
        acting.wake(cx);
        Ok(acting)
    }
}

impl Handle<StationState> for SchedulerRole {
    fn handle(&mut self, other: StationState, cx: &mut Context<Self>) {
        let gives_way = match &self.phase {
            _ if other.scheduler_id == self.id => false,
            Phase::Listening(_) => true,
            Phase::Acting(acting) => acting.gives_way_to(&other),
            Phase::Displaced => false,
        };
        if gives_way {
            self.phase = Phase::Displaced;
            cx.node().fail(format!(
                "another scheduler already acts for station {}: end that one, or give this one \
                 another --station",
                cx.keys().station()
            ));
        }
    }
}

impl Handle<SchedulerRequest> for SchedulerRole {
    fn handle(&mut self, request: SchedulerRequest, cx: &mut Context<Self>) {
        // Until then it goes unanswered, and its sender repeats it.
        if let Phase::Acting(acting) = &mut self.phase {
            acting.handle_request(request, cx);
        }
    }
}

impl Handle<Verdict> for SchedulerRole {
    fn handle(&mut self, verdict: Verdict, cx: &mut Context<Self>) {
        if let Phase::Acting(acting) = &mut self.phase {
            acting.handle_verdict(verdict, cx);
        }
    }
}

impl Handle<RoverState> for SchedulerRole {
    fn handle(&mut self, rover: RoverState, cx: &mut Context<Self>) {
        match &mut self.phase {
            Phase::Listening(listening) if listening.rovers.len() < MAX_EARLY_ROVERS => {
                listening.rovers.insert(rover.id.clone(), rover);
            }
            Phase::Acting(acting) => acting.handle_rover(rover, cx),
            Phase::Listening(_) | Phase::Displaced => {}
        }
    }
}
