//! The scheduler role: [`mindpace_pacing::Scheduler`] on the bus, with its state on disk.
//!
//! After each input it stores what changed, and only then publishes it.

mod acting;
mod giving_way;
mod jobs;
pub mod remote;
mod team;
mod traces;

use std::{
    collections::BTreeMap,
    path::PathBuf,
    time::{Duration, Instant},
};

use mindpace_pacing::{Handover, SchedulerStore, StoreError, StoredScheduler};
use mindpace_wire::{
    ANY, DISPATCHER, HandoverReceipt, Heartbeat, JobRequest, Keys, RoverState, SchedulerRequest,
    StationClaims, StationState, TaskHandover, TaskQuery, Verdict, Workload,
};

pub use self::team::IN_CHARGE;
use self::{
    acting::{Acting, STATE_PERIOD, after, publish_claims},
    giving_way::GivingWay,
};
use crate::{
    Failure, Node,
    pictures::PictureKeeper,
    role::{Context, Handle, Role},
};

/// A new scheduler only listens for this long, in which an acting one sends three states.
const LISTENING: Duration = Duration::from_millis(800);
/// A detector's wait for EEG is partly real time, which a faster clock stretches: this many site
/// seconds for each unit of speed above 1.
const VERDICT_LAG_S: f64 = 1.0;
/// The most rovers, and the most stations, that are noted while it listens.
const MAX_HEARD_EARLY: usize = 10_000;
/// A scheduler with links may have a rival that it cannot hear. So that an id means one task, a new
/// store then numbers its tasks in one of this many series, each of this many ids, drawn at random.
const ID_SERIES: u64 = 1_000_000;

/// What the scheduler role needs.
#[derive(Clone)]
pub struct Setup {
    /// The scheduler's own setup. Without `connect`, the role supplies [`remote::connect`].
    pub scheduler: mindpace_pacing::Setup,
    /// The SQLite file that keeps its state, and from which it goes on if that holds one. Without
    /// it, a restart begins a new run.
    pub store: Option<PathBuf>,
}

/// Paces one station's messages. Of two for one station, the later one hands its tasks to the
/// other and ends its process.
pub struct SchedulerRole {
    id: u64,
    is_dispatcher: bool,
    phase: Phase,
    pictures: PictureKeeper,
}

enum Phase {
    Listening(Box<Listening>),
    Acting(Box<Acting>),
    GivingWay(Box<GivingWay>),
    /// Its process is ending.
    Failed,
}

struct Listening {
    setup: mindpace_pacing::Setup,
    store: SchedulerStore,
    /// Other stations may make tasks for the same rovers.
    shares_fleet: bool,
    rovers: BTreeMap<String, RoverState>,
    claims: BTreeMap<String, StationClaims>,
    until: Instant,
}

impl Role for SchedulerRole {
    const NAME: &'static str = "scheduler";
    type Setup = Setup;

    fn start(setup: &Setup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let store = SchedulerStore::open(setup.store.as_deref(), cx.keys())?;
        let pictures =
            PictureKeeper::start(cx.node(), setup.store.as_deref(), &setup.scheduler.site)?;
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
        cx.subscribe(&keys.workload())?;
        cx.subscribe(&keys.rover_state(ANY))?;
        cx.subscribe(&keys.task_query())?;
        cx.subscribe(&keys.job_request())?;
        cx.subscribe(&keys.handover())?;
        cx.subscribe(&keys.handover_receipt())?;
        let team = setup.tasks.team.take().map(|team| team::join(team, cx));
        setup.tasks.team = team.transpose()?;
        let in_team = setup.tasks.team.is_some();
        let shares_fleet = cx.node().is_linked && setup.tasks.own_rovers.is_some() && !in_team;
        if shares_fleet {
            cx.subscribe(&keys.claims(ANY))?;
        }
        cx.wake_at(cx.now_s());
        let listening = Listening {
            setup,
            store,
            shares_fleet,
            rovers: BTreeMap::new(),
            claims: BTreeMap::new(),
            until: Instant::now() + LISTENING,
        };
        Ok(Self {
            id: rand::random(),
            pictures,
            is_dispatcher: in_team && keys.station().as_str() == DISPATCHER,
            phase: Phase::Listening(Box::new(listening)),
        })
    }

    fn wake(&mut self, cx: &mut Context<Self>) {
        match std::mem::replace(&mut self.phase, Phase::Failed) {
            Phase::Listening(listening) if Instant::now() < listening.until => {
                listening.wake(cx);
                self.phase = Phase::Listening(listening);
            }
            Phase::Listening(listening) => match listening.take_charge(self.id, cx.node()) {
                Ok(acting) => self.phase = Phase::Acting(Box::new(acting)),
                Err(error) => cx.node().fail(error),
            },
            Phase::GivingWay(giving_way) => {
                giving_way.send(cx.node());
                cx.wake_at(after(STATE_PERIOD, cx.node()));
                self.phase = Phase::GivingWay(giving_way);
            }
            other => self.phase = other,
        }
        self.act(cx, Acting::wake);
    }

    fn stop(&mut self, cx: &mut Context<Self>) {
        if let Phase::Acting(acting) = &mut self.phase {
            jobs::tell_all(acting.stored.scheduler_mut(), cx.node());
        }
    }

    fn report(&mut self, heartbeat: &mut Heartbeat) {
        if self.is_dispatcher {
            heartbeat.role = DISPATCHER.into();
        }
        match &mut self.phase {
            Phase::Listening(_) => {
                heartbeat.detail = format!("listening for another {}", heartbeat.role)
            }
            Phase::Acting(acting) => acting.report(heartbeat),
            Phase::GivingWay(_) | Phase::Failed => heartbeat.detail = "not acting".into(),
        }
    }
}

impl SchedulerRole {
    /// Gives an input to the scheduler, if that acts. Until then a request goes unanswered, and its
    /// sender repeats it.
    fn act(&mut self, cx: &mut Context<Self>, input: impl FnOnce(&mut Acting, &Node)) {
        if let Phase::Acting(acting) = &mut self.phase {
            let was_alarmed = acting.store_alarm.is_some();
            input(acting, cx.node());
            acting.tend_pictures(&mut self.pictures, cx.node());
            cx.wake_at(acting.settle(cx.node()));
            if acting.store_alarm.is_some() != was_alarmed {
                cx.beat_now();
            }
        }
    }
}

/// The keys on which to answer a request that names this station, or none.
pub(crate) fn asker(own: &Keys, station: &str) -> Keys {
    let of_station = |station| Keys::new(own.site().clone(), station);
    station.parse().map_or_else(|_| own.clone(), of_station)
}

impl Listening {
    fn wake(&self, cx: &mut Context<SchedulerRole>) {
        // Stations that start together then know of each other before either makes a task.
        if self.shares_fleet {
            let none = StationClaims {
                station: self.setup.station.clone(),
                ..StationClaims::default()
            };
            publish_claims(none, cx.node());
        }
        self.wait(cx);
    }

    fn wait(&self, cx: &mut Context<SchedulerRole>) {
        let left = self.until.saturating_duration_since(Instant::now());
        let wake_s = after(left.min(STATE_PERIOD), cx.node());
        cx.wake_at(wake_s);
    }

    fn take_charge(self, id: u64, node: &Node) -> Result<Acting, StoreError> {
        let series = u64::from(node.is_linked) * rand::random_range(1..ID_SERIES);
        let now_s = node.clock.now_s();
        let mut stored = StoredScheduler::start(self.setup, self.store, series * ID_SERIES, now_s)?;
        for claims in self.claims.into_values() {
            stored.scheduler_mut().handle_claims(now_s, claims);
        }
        let mut acting = Acting::new(id, stored, self.shares_fleet, node.clock.speed());
        for rover in self.rovers.into_values() {
            acting.handle_rover(rover, node);
        }
        Ok(acting)
    }
}

impl Handle<StationState> for SchedulerRole {
    fn handle(&mut self, other: StationState, cx: &mut Context<Self>) {
        if other.scheduler_id == self.id {
            return;
        }
        let handover = match std::mem::replace(&mut self.phase, Phase::Failed) {
            Phase::Listening(listening) => Handover::new(listening.store, self.id),
            Phase::Acting(acting) if acting.gives_way_to(&other) => acting.stored.give_way(self.id),
            mut phase => {
                if let Phase::GivingWay(giving_way) = &mut phase {
                    giving_way.successor = other.scheduler_id;
                }
                self.phase = phase;
                return;
            }
        };
        match handover {
            Ok(handover) => {
                let giving_way = GivingWay::new(handover, other.scheduler_id);
                self.phase = Phase::GivingWay(Box::new(giving_way));
                cx.wake_at(cx.now_s());
            }
            Err(error) => giving_way::end(cx.node(), &format!(". Besides, {error}")),
        }
    }
}

impl Handle<HandoverReceipt> for SchedulerRole {
    fn handle(&mut self, receipt: HandoverReceipt, cx: &mut Context<Self>) {
        if let Phase::GivingWay(giving_way) = &mut self.phase {
            giving_way.handle_receipt(receipt, cx.node());
        }
    }
}

impl Handle<TaskHandover> for SchedulerRole {
    fn handle(&mut self, page: TaskHandover, cx: &mut Context<Self>) {
        if page.scheduler_id == self.id {
            self.act(cx, |acting, node| {
                if let Some(receipt) = acting.stored.take_over(node.clock.now_s(), page) {
                    node.bus.publish(&node.keys.handover_receipt(), &receipt);
                }
            });
        }
    }
}

impl Handle<TaskQuery> for SchedulerRole {
    fn handle(&mut self, query: TaskQuery, cx: &mut Context<Self>) {
        if let Phase::Acting(acting) = &self.phase
            && !acting.stored.scheduler().is_superseded()
        {
            let topic = asker(cx.keys(), &query.station).task_page();
            cx.publish(&topic, &acting.stored.find_tasks(query));
        }
    }
}

impl Handle<JobRequest> for SchedulerRole {
    fn handle(&mut self, request: JobRequest, cx: &mut Context<Self>) {
        let topic = asker(cx.keys(), &request.station).job_reply();
        self.act(cx, |acting, node| {
            if let Some(reply) = acting
                .stored
                .handle_job_request(node.clock.now_s(), request)
            {
                node.bus.publish(&topic, &reply);
            }
        });
    }
}

impl Handle<SchedulerRequest> for SchedulerRole {
    fn handle(&mut self, request: SchedulerRequest, cx: &mut Context<Self>) {
        self.act(cx, |acting, node| acting.handle_request(request, node));
    }
}

impl Handle<Verdict> for SchedulerRole {
    fn handle(&mut self, verdict: Verdict, cx: &mut Context<Self>) {
        self.act(cx, |acting, node| {
            let scheduler = acting.stored.scheduler_mut();
            scheduler.handle_verdict(node.clock.now_s(), verdict);
        });
    }
}

impl Handle<Workload> for SchedulerRole {
    fn handle(&mut self, reading: Workload, cx: &mut Context<Self>) {
        self.act(cx, |acting, node| {
            let scheduler = acting.stored.scheduler_mut();
            scheduler.handle_workload(node.clock.now_s(), reading);
        });
    }
}

impl Handle<StationClaims> for SchedulerRole {
    fn handle(&mut self, claims: StationClaims, cx: &mut Context<Self>) {
        match &mut self.phase {
            Phase::Listening(listening) if listening.claims.len() < MAX_HEARD_EARLY => {
                listening.claims.insert(claims.station.clone(), claims);
            }
            _ => self.act(cx, |acting, node| {
                let scheduler = acting.stored.scheduler_mut();
                scheduler.handle_claims(node.clock.now_s(), claims);
            }),
        }
    }
}

impl Handle<RoverState> for SchedulerRole {
    fn handle(&mut self, rover: RoverState, cx: &mut Context<Self>) {
        match &mut self.phase {
            Phase::Listening(listening) if listening.rovers.len() < MAX_HEARD_EARLY => {
                listening.rovers.insert(rover.id.clone(), rover);
                // The time that it was to wake at is far off if the clock has just been set back.
                if Instant::now() >= listening.until {
                    cx.wake_at(cx.now_s());
                }
            }
            _ => self.act(cx, |acting, node| acting.handle_rover(rover, node)),
        }
    }
}
