//! The scheduler role once it is in charge of its station.

use std::{
    collections::BTreeMap,
    time::{Duration, Instant},
};

use mindpace_pacing::{Output, Scheduler};
use mindpace_wire::{
    Alarm, Heartbeat, RoverState, SchedulerRequest, StationState, Verdict,
    scheduler_request::Action,
};

use super::{
    SchedulerRole,
    store::{Durability, Store},
    traces::Traces,
};
use crate::role::Context;

const STATE_PERIOD: Duration = Duration::from_millis(250);
/// A fleet reports each rover at least twice a second, and itself marks one as lost. This is for
/// when the fleet is gone.
const ROVER_SILENCE: Duration = Duration::from_secs(4);
/// Two schedulers that began within this time of each other may each think itself the older.
const SAME_AGE_S: f64 = 1.0;

type Cx = Context<SchedulerRole>;

pub(super) struct Acting {
    id: u64,
    since: Instant,
    scheduler: Scheduler,
    store: Option<Store>,
    stored_revision: Option<u64>,
    /// Raised while the state cannot be stored.
    store_alarm: Option<Alarm>,
    published_revision: Option<u64>,
    /// When the state is next sent even if it has not changed.
    tick_s: f64,
    rovers_heard: BTreeMap<String, Instant>,
    traces: Traces,
}

impl Acting {
    pub(super) fn new(id: u64, scheduler: Scheduler, store: Option<Store>) -> Self {
        Self {
            id,
            since: Instant::now(),
            scheduler,
            store,
            stored_revision: None,
            store_alarm: None,
            published_revision: None,
            tick_s: 0.0,
            rovers_heard: BTreeMap::new(),
            traces: Traces::default(),
        }
    }

    /// Two can both be acting if they started at once, or on either side of a cut link. The older
    /// one stays. Ages are compared, not times, since their clocks need not agree.
    pub(super) fn gives_way_to(&self, other: &StationState) -> bool {
        let younger_by_s = other.acting_for_s - self.since.elapsed().as_secs_f64();
        if younger_by_s.abs() < SAME_AGE_S {
            self.id > other.scheduler_id
        } else {
            younger_by_s > 0.0
        }
    }

    pub(super) fn handle_request(&mut self, request: SchedulerRequest, cx: &mut Cx) {
        let submission =
            matches!(request.action, Some(Action::Submit(_))).then(|| request.id.clone());
        let revision = self.scheduler.revision();
        self.scheduler.handle_request(cx.now_s(), request);
        if let Some(request_id) = submission.filter(|_| self.scheduler.revision() != revision) {
            self.save(Durability::PowerCut, cx);
            if self.store_alarm.is_some() {
                let reason = "the scheduler cannot store the task: free some space on its disk";
                self.scheduler.refuse_unstored(&request_id, reason);
            }
        }
        self.settle(cx);
    }

    pub(super) fn handle_verdict(&mut self, verdict: Verdict, cx: &mut Cx) {
        self.scheduler.handle_verdict(cx.now_s(), verdict);
        self.settle(cx);
    }

    pub(super) fn handle_rover(&mut self, rover: RoverState, cx: &mut Cx) {
        self.rovers_heard.insert(rover.id.clone(), Instant::now());
        self.scheduler.handle_rover(cx.now_s(), rover);
        self.settle(cx);
    }

    pub(super) fn wake(&mut self, cx: &mut Cx) {
        let silent = self
            .rovers_heard
            .extract_if(.., |_, heard| heard.elapsed() > ROVER_SILENCE);
        for (rover_id, _) in silent {
            self.scheduler.handle_silence(cx.now_s(), &rover_id);
        }
        self.scheduler.handle_timeout(cx.now_s());
        self.tick_s = cx.now_s() + STATE_PERIOD.as_secs_f64() * cx.node().clock.speed();
        self.published_revision = None;
        self.settle(cx);
    }

    pub(super) fn report(&self, heartbeat: &mut Heartbeat) {
        let state = self.scheduler.station_state(heartbeat.time_s);
        heartbeat.detail = format!("{}, every {:.1} s", state.policy, state.interval_s);
        heartbeat
            .counters
            .insert("tasks_done".into(), state.tasks_done.into());
        heartbeat.alarms.extend(self.store_alarm.clone());
    }

    /// Stores what changed, publishes it, and sets the next wake-up.
    fn settle(&mut self, cx: &mut Cx) {
        self.save(Durability::Crash, cx);
        while let Some(output) = self.scheduler.poll_output() {
            match output {
                Output::Event(mut event) => {
                    let _span = self
                        .traces
                        .follow(&mut event, &mut self.scheduler)
                        .entered();
                    cx.publish(&cx.keys().event(), &event);
                }
                Output::Onset(showing) => {
                    let _span = self.traces.step("onset", showing.task_id).entered();
                    cx.publish(&cx.keys().onset(), &showing);
                }
                Output::Reply(reply) => cx.publish(&cx.keys().reply(), &reply),
            }
        }

        let revision = Some(self.scheduler.revision());
        if self.published_revision != revision {
            let state = StationState {
                scheduler_id: self.id,
                acting_for_s: self.since.elapsed().as_secs_f64(),
                ..self.scheduler.station_state(cx.now_s())
            };
            cx.publish(&cx.keys().state(), &state);
            self.published_revision = revision;
        }
        let due_s = self.scheduler.poll_timeout().unwrap_or(f64::INFINITY);
        cx.wake_at(due_s.min(self.tick_s));
    }

    /// A failure raises an alarm, and pacing goes on from memory. Each change tries again.
    fn save(&mut self, durability: Durability, cx: &mut Cx) {
        let revision = Some(self.scheduler.revision());
        let Some(store) = self
            .store
            .as_mut()
            .filter(|_| self.stored_revision != revision)
        else {
            return;
        };
        self.stored_revision = revision;
        let since_s = self
            .store_alarm
            .as_ref()
            .map_or(cx.now_s(), |alarm| alarm.since_s);
        let alarm = store
            .save(&self.scheduler.snapshot(), durability)
            .err()
            .map(|error| Alarm {
                id: "scheduler/store".into(),
                text: format!(
                    "The scheduler cannot store its state, and takes no submitted tasks: {error}"
                ),
                since_s,
                ..Alarm::default()
            });
        if alarm.is_some() != self.store_alarm.is_some() {
            cx.beat_now();
        }
        self.store_alarm = alarm;
    }
}
