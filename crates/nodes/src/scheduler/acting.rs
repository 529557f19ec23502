//! The scheduler role once it is in charge of its station.

use std::{
    collections::BTreeMap,
    time::{Duration, Instant},
};

use mindpace_fleet::is_lost_after;
use mindpace_pacing::{Output, StoredScheduler};
use mindpace_tasks::TaskBook;
use mindpace_wire::{
    Alarm, Heartbeat, RoverState, SchedulerRequest, StationClaims, StationState, event::What,
    scheduler_request::Action,
};

use super::{
    jobs::JobLog,
    team::{self, DispatcherHealth},
    traces::Traces,
};
use crate::{Node, pictures::PictureKeeper};

pub(super) const STATE_PERIOD: Duration = Duration::from_millis(250);
/// While submissions keep coming, the state is sent no more often than this.
const BUSY_STATE_PERIOD: Duration = Duration::from_millis(100);
const CLAIMS_PERIOD: Duration = Duration::from_millis(450);
/// Six lost repeats, which is also enough for a scheduler to restart.
const CLAIMS_LIFE: Duration = Duration::from_secs(3);
/// How long a submission waits for others to share its write to the disk: hardly at all if the last
/// one came alone, and longer in a burst.
const GATHERING: Duration = Duration::from_millis(1);
const BURST_GATHERING: Duration = Duration::from_millis(25);
const MAX_GATHERED: usize = 1024;
/// Two schedulers that began within this time of each other may each think itself the older.
const SAME_AGE_S: f64 = 1.0;

/// The site time that lies `wait` of real time ahead.
pub(super) fn after(wait: Duration, node: &Node) -> f64 {
    node.clock.now_s() + wait.as_secs_f64() * node.clock.speed()
}

pub(super) fn publish_claims(claims: StationClaims, node: &Node) {
    let claims = StationClaims {
        valid_for_s: CLAIMS_LIFE.as_secs_f64() * node.clock.speed(),
        ..claims
    };
    node.bus
        .publish(&node.keys.claims(&claims.station), &claims);
}

pub(super) struct Acting {
    id: u64,
    since: Instant,
    pub(super) stored: StoredScheduler,
    /// Raised while the state cannot be stored.
    pub(super) store_alarm: Option<Alarm>,
    /// The submissions that wait for the next write, and when that is.
    gathered: Vec<SchedulerRequest>,
    write_s: Option<f64>,
    in_burst: bool,
    published_revision: Option<u64>,
    published: Instant,
    /// When the state is next sent even if it has not changed, and when that last fell due.
    tick_s: f64,
    ticked: Instant,
    /// What other stations were last told, and when. Absent if there can be none.
    claimed: Option<(StationClaims, Instant)>,
    rovers_heard: BTreeMap<String, Instant>,
    traces: Traces,
    health: DispatcherHealth,
    /// Site seconds per real second.
    speed: f64,
    job_log: JobLog,
}

impl Acting {
    pub(super) fn new(id: u64, stored: StoredScheduler, shares_fleet: bool, speed: f64) -> Self {
        let now = Instant::now();
        Self {
            id,
            since: now,
            stored,
            store_alarm: None,
            gathered: Vec::new(),
            write_s: None,
            in_burst: false,
            published_revision: None,
            published: now,
            tick_s: f64::NEG_INFINITY,
            ticked: now,
            claimed: shares_fleet.then(|| (StationClaims::default(), now)),
            rovers_heard: BTreeMap::new(),
            traces: Traces::default(),
            health: DispatcherHealth::default(),
            speed,
            job_log: JobLog::default(),
        }
    }

    /// Two can both be acting if they started at once, or on either side of a cut link. The older
    /// one stays. Ages are compared, not times, since their clocks need not agree. Of two dispatchers,
    /// the one that is in charge stays.
    pub(super) fn gives_way_to(&self, other: &StationState) -> bool {
        if let Some(team) = &other.team {
            return team.in_charge && self.stored.scheduler().epoch().is_none();
        }
        let younger_by_s = other.acting_for_s - self.since.elapsed().as_secs_f64();
        if younger_by_s.abs() < SAME_AGE_S {
            self.id > other.scheduler_id
        } else {
            younger_by_s > 0.0
        }
    }

    pub(super) fn handle_request(&mut self, request: SchedulerRequest, node: &Node) {
        if !matches!(request.action, Some(Action::Submit(_))) {
            let scheduler = self.stored.scheduler_mut();
            return scheduler.handle_request(node.clock.now_s(), request);
        }
        self.gathered.push(request);
        let wait = if self.in_burst {
            BURST_GATHERING
        } else {
            GATHERING
        };
        self.write_s.get_or_insert_with(|| after(wait, node));
        if self.gathered.len() >= MAX_GATHERED {
            self.submit_gathered(node);
        }
    }

    pub(super) fn handle_rover(&mut self, rover: RoverState, node: &Node) {
        self.rovers_heard.insert(rover.id.clone(), Instant::now());
        let scheduler = self.stored.scheduler_mut();
        scheduler.handle_rover(node.clock.now_s(), rover);
    }

    pub(super) fn wake(&mut self, node: &Node) {
        if !self.gathered.is_empty() {
            self.submit_gathered(node);
        }
        let (now_s, scheduler) = (node.clock.now_s(), self.stored.scheduler_mut());
        if now_s >= self.tick_s {
            // After a stall of this role's own, the rovers' states are waiting in its mailbox.
            let kept_up = self.ticked.elapsed() < 3 * STATE_PERIOD;
            let is_silent =
                |_: &String, heard: &mut Instant| kept_up && is_lost_after(heard.elapsed());
            for (rover_id, _) in self.rovers_heard.extract_if(.., is_silent) {
                scheduler.handle_silence(now_s, &rover_id);
            }
            (self.tick_s, self.ticked) = (after(STATE_PERIOD, node), Instant::now());
            self.published_revision = None;
        }
        scheduler.handle_timeout(now_s);
    }

    fn submit_gathered(&mut self, node: &Node) {
        let submissions = std::mem::take(&mut self.gathered);
        (self.write_s, self.in_burst) = (None, submissions.len() > 1);
        self.stored.submit(node.clock.now_s(), submissions);
        // The state grows with each task, and would swamp the gateway if it followed each one.
        if self.published.elapsed() < BUSY_STATE_PERIOD {
            self.published_revision = Some(self.stored.scheduler().revision());
            self.tick_s = self.tick_s.min(after(BUSY_STATE_PERIOD, node));
        }
    }

    pub(super) fn report(&mut self, heartbeat: &mut Heartbeat) {
        let state = self.stored.scheduler().station_state(heartbeat.time_s);
        match &state.team {
            Some(team) => self.health.report(team, self.speed, heartbeat),
            None => heartbeat.detail = format!("{}, every {:.1} s", state.policy, state.interval_s),
        }
        heartbeat
            .counters
            .insert("tasks_done".into(), state.tasks_done.into());
        heartbeat.alarms.extend(self.store_alarm.clone());
    }

    /// Does so whenever the state is about to be sent, which is at each change and each tick.
    pub(super) fn tend_pictures(&mut self, pictures: &mut PictureKeeper, node: &Node) {
        let scheduler = self.stored.scheduler_mut();
        if self.published_revision != Some(scheduler.revision()) {
            scheduler.with_book(|book| pictures.look_after(book, node));
        }
    }

    /// Stores what changed and publishes it. Returns when to wake next.
    pub(super) fn settle(&mut self, node: &Node) -> f64 {
        self.stored.save();
        let since_s = self.store_alarm.take().map(|alarm| alarm.since_s);
        self.store_alarm = self.stored.failure().map(|error| Alarm {
            id: "scheduler/store".into(),
            text: format!(
                "The scheduler cannot store its state, and takes no submitted tasks: {error}"
            ),
            since_s: since_s.unwrap_or(node.clock.now_s()),
            ..Alarm::default()
        });
        team::publish_messages(self.stored.scheduler_mut(), node);
        self.publish_outputs(node);
        // Every station hears a dispatcher's state, and none needs it sooner than the next tick.
        let scheduler = self.stored.scheduler();
        if let Some(revision) = self
            .published_revision
            .as_mut()
            .filter(|_| scheduler.is_dispatcher())
        {
            *revision = scheduler.revision();
        }
        let tell_s = self.job_log.tell(self.stored.scheduler_mut(), node);
        if self.published_revision != Some(self.stored.scheduler().revision()) {
            self.publish_state(node);
        }
        // It lies further ahead only if the clock has been set back.
        self.tick_s = self.tick_s.min(after(STATE_PERIOD, node));
        let due_s = [self.stored.scheduler().poll_timeout(), self.write_s, tell_s];
        due_s.into_iter().flatten().fold(self.tick_s, f64::min)
    }

    fn publish_outputs(&mut self, Node { bus, keys, .. }: &Node) {
        let scheduler = self.stored.scheduler_mut();
        if let Some(receipts) = scheduler.poll_workload_receipts() {
            bus.publish(&keys.workload_receipts(), &receipts);
        }
        while let Some(command) = scheduler.poll_command() {
            bus.publish_seldom(&keys.rover_command(&command.rover_id), &command);
        }
        while let Some(answer) = scheduler.with_book(TaskBook::poll_rover_answer) {
            bus.publish_seldom(&keys.rover_answer(&answer.rover_id), &answer);
        }
        while let Some(output) = scheduler.poll_output() {
            match output {
                Output::Event(mut event) => {
                    if let Some(What::Released(_)) = event.what {
                        // The console draws from the state, so that must not be held back.
                        self.published_revision = None;
                    }
                    let _span = self.traces.follow(&mut event, scheduler).entered();
                    bus.publish(&keys.event(), &event);
                }
                Output::Onset(showing) => {
                    let _span = self.traces.step("onset", showing.task_id).entered();
                    bus.publish(&keys.onset(), &showing);
                }
                Output::Reply(reply) => bus.publish(&keys.reply(), &reply),
            }
        }
    }

    fn publish_state(&mut self, node: &Node) {
        let scheduler = self.stored.scheduler();
        let state = StationState {
            scheduler_id: self.id,
            acting_for_s: self.since.elapsed().as_secs_f64(),
            ..scheduler.station_state(node.clock.now_s())
        };
        node.bus.publish(&node.keys.state(), &state);
        (self.published_revision, self.published) = (Some(state.revision), Instant::now());
        if let Some((told, when)) = &mut self.claimed {
            let claims = scheduler.claims();
            if claims != *told || when.elapsed() >= CLAIMS_PERIOD {
                (*told, *when) = (claims.clone(), Instant::now());
                publish_claims(claims, node);
            }
        }
    }
}
