//! The scheduler of one station: a task book and one operator's pacing, joined by their events.
//!
//! Give it inputs with the `handle_*` methods, and call [`Scheduler::handle_timeout`] at the time
//! that [`Scheduler::poll_timeout`] names. After each, drain [`Scheduler::poll_output`].

mod answers;
mod book_access;
#[cfg(test)]
mod faults;
mod jobs;
mod open_work;
mod requests;
mod snapshot;
mod takeover;
mod team;
#[cfg(test)]
pub(crate) mod tests;
mod workload;

use std::collections::VecDeque;

use mindpace_tasks::{JobBook, TaskBook, next_place};
use mindpace_wire::{
    Circle, Decision, Event, Operator, RoverCommand, RoverState, SchedulerReply, Showing, Site,
    SiteTime, StationClaims, StationState, Task, TaskKind, Verdict, event::What,
};

pub(crate) use self::open_work::{OpenWork, abandon};
pub use self::snapshot::DamagedSnapshot;
use self::{answers::Answers, snapshot::Counters, team::Part};
use crate::{Setup, attention::Attention};

/// Something to publish.
#[derive(Clone, Debug, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "most outputs are events")]
pub enum Output {
    /// The next step of the station's history.
    Event(Event),
    /// A drawn showing, for the detector.
    Onset(Showing),
    /// The answer to a request.
    Reply(SchedulerReply),
}

/// Decides which message the operator sees and when, and follows each task to its end.
pub struct Scheduler {
    setup: Setup,
    book: TaskBook,
    jobs: JobBook,
    part: Part,
    attention: Attention,
    answers: Answers,
    counters: Counters,
    /// When this value was made, which after a restart is not when the run began.
    started_s: f64,
    /// Until when a console counts as presenting this station's messages.
    presented_until_s: Option<f64>,
    outputs: VecDeque<Output>,
    workload: workload::WorkloadFeed,
}

impl Scheduler {
    /// A scheduler at the start of a run.
    pub fn new(setup: Setup, now_s: f64) -> Self {
        let mut scheduler = Self::blank(setup, now_s);
        if !scheduler.is_dispatcher() {
            let policy = scheduler.setup.pacing.policy.to_string();
            scheduler.emit(What::PolicyStarted(policy));
        }
        scheduler.advance_team();
        scheduler
    }

    fn blank(mut setup: Setup, now_s: f64) -> Self {
        let now = SiteTime::from_seconds(now_s);
        Self {
            part: Part::of(&mut setup, now),
            book: TaskBook::new(&setup.tasks, &setup.site, &setup.station, setup.seed, now),
            jobs: JobBook::new(&setup.tasks, &setup.site),
            attention: Attention::new(&setup, now_s),
            answers: Answers::default(),
            counters: Counters::default(),
            started_s: now_s,
            presented_until_s: None,
            outputs: VecDeque::new(),
            workload: Default::default(),
            setup,
        }
    }

    /// Acts on whatever has fallen due. Calling it early does no harm.
    pub fn handle_timeout(&mut self, now_s: f64) {
        self.set_time(now_s);
        self.advance();
    }

    /// Takes a rover's latest state. The first one makes it a member of the fleet.
    pub fn handle_rover(&mut self, now_s: f64, rover: RoverState) {
        let revision = self.revision();
        let was_due = self.poll_timeout().is_some_and(|time_s| time_s <= now_s);
        self.set_time(now_s);
        let changed = self.post_rover(rover);
        self.read_book();
        // Most states only move a rover a little, and a large fleet sends thousands a second.
        if changed || was_due || self.revision() != revision {
            self.advance();
        }
    }

    /// Takes a rover as lost because nothing is heard of it, as when its fleet node has died.
    pub fn handle_silence(&mut self, now_s: f64, rover_id: &str) {
        self.set_time(now_s);
        self.book.handle_silence(rover_id);
        self.advance();
    }

    /// Takes the detector's reading of a first showing. Only the first to come in time counts.
    pub fn handle_verdict(&mut self, now_s: f64, verdict: Verdict) {
        self.set_time(now_s);
        if let Some(verdict) = self.attention.accept(verdict) {
            self.emit(What::Verdict(verdict));
        }
        self.advance();
    }

    /// Takes the claims of another station of the site, which keep this one from making the same
    /// work.
    pub fn handle_claims(&mut self, now_s: f64, claims: StationClaims) {
        self.set_time(now_s);
        self.book.handle_claims(claims);
        self.advance();
    }

    /// What to tell those stations. The sender fills in `valid_for_s`.
    pub fn claims(&self) -> StationClaims {
        self.book.claims()
    }

    /// Gives the showing on offer the trace context of its task.
    pub fn set_traceparent(&mut self, traceparent: &str) {
        self.attention.set_traceparent(traceparent);
    }

    /// When something will fall due, unless an input comes first.
    pub fn poll_timeout(&self) -> Option<f64> {
        let now_s = self.now_s();
        let tasks = self.book.deadlines().chain(self.jobs.deadlines());
        let team = self
            .part
            .dispatcher()
            .into_iter()
            .flat_map(|it| it.deadlines());
        tasks
            .chain(team)
            .map(SiteTime::seconds)
            .chain(self.attention.deadlines_s(now_s))
            .chain(self.presented_until_s)
            .filter(|&time_s| time_s > now_s)
            .reduce(f64::min)
    }

    /// The next thing to publish.
    pub fn poll_output(&mut self) -> Option<Output> {
        self.outputs.pop_front()
    }

    /// The next order of the autopilot. Send it once the state is stored.
    pub fn poll_command(&mut self) -> Option<RoverCommand> {
        let epoch = self.epoch().unwrap_or_default();
        let command = self.book.poll_command()?;
        Some(RoverCommand { epoch, ..command })
    }

    /// Whether a console presents this station's messages, or its operator is simulated. For a
    /// dispatcher, that is so at any of its stations.
    pub fn is_supervised(&self) -> bool {
        if let Some(dispatcher) = self.part.dispatcher() {
            return dispatcher.is_supervised();
        }
        self.attention.operator() == i32::from(Operator::Simulated)
            || self.presented_until_s > Some(self.now_s())
    }

    /// Rises whenever [`Scheduler::station_state`] and [`Scheduler::snapshot`] change in more than
    /// their time.
    pub fn revision(&self) -> u64 {
        self.counters.revision
    }

    /// The run has had its tasks and their verdicts, or has no rover left to do them.
    pub fn is_finished(&self) -> bool {
        self.attention.awaited.is_empty() && (self.book.is_finished() || self.jobs.is_finished())
    }

    /// The station's whole state.
    pub fn station_state(&self, now_s: f64) -> StationState {
        if let Some(dispatcher) = self.part.dispatcher() {
            return self.dispatcher_state(dispatcher, now_s);
        }
        let decision = self.attention.decision();
        let (tasks_failed, failed_tasks) = self.book.failures();
        StationState {
            time_s: now_s,
            tasks: self.book.tasks().cloned().collect(),
            queue_length: self.attention.queue.places_s.len() as u32,
            showing: self.attention.showing().cloned(),
            policy: decision.policy.clone(),
            interval_s: decision.interval_s,
            reason: decision.reason.clone(),
            fallback: if decision.fallback {
                decision.reason.clone()
            } else {
                String::new()
            },
            paused: self.attention.is_paused(),
            selected_rover_id: self.book.selected_rover_id().into(),
            operator: self.attention.operator(),
            tasks_done: self.book.tasks_done(),
            tasks_failed,
            failed_tasks: failed_tasks.into(),
            autopilot: self.book.autopilot_state(),
            jobs: self.jobs.counts(),
            task_limit: self.setup.tasks.limit,
            finished: self.is_finished(),
            revision: self.revision(),
            min_interval_s: self.setup.pacing.min_interval_s,
            max_interval_s: self.setup.pacing.max_interval_s,
            ..StationState::default()
        }
    }

    fn now_s(&self) -> f64 {
        self.book.now().seconds()
    }

    fn set_time(&mut self, now_s: f64) {
        let was_finished = self.is_finished();
        if now_s < self.now_s() {
            self.attention.shift(now_s - self.now_s());
            self.started_s = self.started_s.min(now_s);
            self.presented_until_s = None;
        }
        self.book.set_time(SiteTime::from_seconds(now_s));
        if let Part::Dispatcher(dispatcher) = &mut self.part {
            dispatcher.set_time(&mut self.book, SiteTime::from_seconds(now_s));
        }
        let attended = self.attention.check_attended(now_s);
        self.book.set_attended(attended);
        self.counters.revision += u64::from(self.is_finished() != was_finished);
    }

    /// Does all that is due, in the order in which one thing can bring on the next.
    fn advance(&mut self) {
        let now_s = self.now_s();
        self.read_book();
        while let Some(verdict) = self.attention.poll_expired(now_s) {
            self.emit(What::Verdict(verdict));
        }
        if self
            .attention
            .pacer
            .levers()
            .wake_s
            .is_some_and(|wake_s| wake_s <= now_s)
        {
            self.emit(What::Woken(true));
        }
        self.follow_book();
        if !self.is_dispatcher() && self.attention.has_slot(now_s) {
            self.fill_slot(now_s);
        }
        self.advance_team();
    }

    fn follow_book(&mut self) {
        self.book.set_supervised(self.is_supervised());
        self.book.follow_tasks();
        self.read_book();
        self.feed_jobs();
    }

    /// Offers the next message to the console. With none waiting, a random task is drawn for it.
    fn fill_slot(&mut self, now_s: f64) {
        let mut next = self.attention.next(self.book.ready(), now_s);
        if next.is_none() {
            let revision = self.revision();
            self.book.draw_random();
            self.read_book();
            // The policy has seen the new task, and may have moved the slot.
            if self.revision() != revision && self.attention.has_slot(now_s) {
                next = self.attention.next(self.book.ready(), now_s);
            }
        }
        let task = next.and_then(|id| self.book.offer(id));
        if let Some(showing) = self.attention.release(task, now_s) {
            self.emit(What::Released(showing));
        }
    }

    /// Logs what has happened in the book, which is also how pacing learns of it.
    fn read_book(&mut self) {
        self.counters.revision += u64::from(self.book.poll_change());
        if let Part::Member(member, _) = &mut self.part {
            member.note_endings(&self.book);
        }
        while let Some(what) = self.book.poll_event() {
            self.jobs.observe(&what, &self.book);
            self.part.observe(self.book.now(), &what);
            self.emit(what);
        }
    }

    /// Logs an event, and after it the decision that it brings about.
    fn emit(&mut self, what: What) {
        self.counters.sequence += 1;
        self.counters.revision += 1;
        let is_decision = matches!(what, What::Decision(_));
        let event = Event {
            sequence: self.counters.sequence,
            time_s: self.now_s(),
            what: Some(what),
        };
        let decision = if is_decision || self.is_dispatcher() {
            None
        } else {
            self.attention.observe(&event)
        };
        self.outputs.push_back(Output::Event(event));
        self.follow_policy(decision);
    }

    /// Carries out what the policy has just chosen.
    fn follow_policy(&mut self, decision: Option<Decision>) {
        let levers = self.attention.pacer.levers_mut();
        for reminder in levers.reminders.drain(..) {
            let time = SiteTime::from_seconds(reminder.time_s);
            self.book.expect_answer_by(reminder.task_id.into(), time);
        }
        for choice in levers.assistance.drain(..) {
            self.book.choose_assistance(choice);
        }
        if let Some(decision) = decision {
            self.emit(What::Decision(decision));
        }
    }
}

/// Where a task of a built-in kind takes its rover, if the site has that place. For any task, see
/// [`mindpace_tasks::next_place`].
pub fn destination(site: &Site, kind: TaskKind, landmark: u32) -> Option<&Circle> {
    let task = Task {
        kind: kind.into(),
        landmark,
        ..Task::default()
    };
    next_place(&task, site)
}
