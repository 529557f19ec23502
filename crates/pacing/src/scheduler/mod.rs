//! The scheduler of one station, as a state machine.
//!
//! Give it inputs with the `handle_*` methods, and call [`Scheduler::handle_timeout`] at the time
//! that [`Scheduler::poll_timeout`] names. After each, drain [`Scheduler::poll_output`].

#[cfg(test)]
mod faults;
mod generator;
mod progress;
mod queue;
mod requests;
mod rovers;
mod showings;
mod state;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;

use mindpace_wire::{
    Event, Operator, SchedulerReply, Showing, Site, StationState, Task, TaskEnding, TaskPhase,
    event::What,
};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use self::{rovers::Rovers, state::State};
pub use self::{rovers::destination, state::DamagedSnapshot};
use crate::{Connect, PacingSettings, TaskSettings, pacer::Pacer};

/// All that a scheduler is told beforehand.
#[derive(Clone)]
pub struct Setup {
    /// When messages are shown; validated.
    pub pacing: PacingSettings,
    /// Where tasks come from; validated.
    pub tasks: TaskSettings,
    /// Only its landmarks and its lander are read.
    pub site: Site,
    /// The station's id. A rover that another station controls gets no work from this one.
    pub station: String,
    /// Who works the controls at the start.
    pub operator: Operator,
    /// Decides the random tasks and the jitter.
    pub seed: u64,
    /// Reaches `grpc:URL` policies. Without it they fail, and pacing falls back.
    pub connect: Option<Connect>,
}

/// Something to publish.
#[derive(Clone, Debug, PartialEq)]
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
    state: State,
    pacer: Pacer,
    rovers: Rovers,
    /// When this value was made, which after a restart is not when the run began.
    started_s: f64,
    outputs: VecDeque<Output>,
}

impl Scheduler {
    /// A scheduler at the start of a run.
    pub fn new(setup: Setup, now_s: f64) -> Self {
        let state = State::new(&setup, now_s);
        let mut scheduler = Self::with_state(setup, state, now_s);
        scheduler.emit(What::PolicyStarted(
            scheduler.setup.pacing.policy.to_string(),
        ));
        scheduler
    }

    fn with_state(setup: Setup, state: State, now_s: f64) -> Self {
        Self {
            pacer: Pacer::new(&setup.pacing, setup.connect.clone()),
            rovers: Rovers::new(&setup.station),
            started_s: now_s,
            outputs: VecDeque::new(),
            setup,
            state,
        }
    }

    /// Acts on whatever has fallen due. Calling it early does no harm.
    pub fn handle_timeout(&mut self, now_s: f64) {
        self.set_time(now_s);
        self.advance();
    }

    /// When something will fall due, unless an input comes first.
    pub fn poll_timeout(&self) -> Option<f64> {
        let state = &self.state;
        let tasks = state
            .tasks
            .iter()
            .flat_map(|entry| [entry.due_s, entry.give_up_s]);
        let verdicts = state.awaited.iter().map(|awaited| awaited.due_s);
        let deadlines = tasks
            .chain([self.slot_s(), state.give_up_s])
            .flatten()
            .chain(verdicts);
        deadlines
            .filter(|&time_s| time_s > state.time_s)
            .reduce(f64::min)
    }

    /// The next thing to publish.
    pub fn poll_output(&mut self) -> Option<Output> {
        self.outputs.pop_front()
    }

    /// Rises whenever [`Scheduler::station_state`] and [`Scheduler::snapshot`] change in more than
    /// their time.
    pub fn revision(&self) -> u64 {
        self.state.revision
    }

    /// The run has had its tasks and their verdicts, or has no rover left to do them.
    pub fn is_finished(&self) -> bool {
        let state = &self.state;
        let given_up = state.give_up_s.is_some_and(|time_s| time_s <= state.time_s);
        state.tasks.is_empty() && state.awaited.is_empty() && (given_up || !self.wants_tasks())
    }

    /// The station's whole state.
    pub fn station_state(&self, now_s: f64) -> StationState {
        let (state, decision) = (&self.state, self.pacer.decision());
        StationState {
            time_s: now_s,
            tasks: state.tasks.iter().map(|entry| entry.task.clone()).collect(),
            queue_length: queue::length(&state.tasks),
            showing: state.showing.clone(),
            policy: decision.policy.clone(),
            interval_s: decision.interval_s,
            reason: decision.reason.clone(),
            fallback: if decision.fallback {
                decision.reason.clone()
            } else {
                String::new()
            },
            paused: state.paused,
            selected_rover_id: state.selected_rover_id.clone(),
            operator: state.operator,
            tasks_done: state.tasks_done,
            task_limit: self.setup.tasks.limit,
            finished: self.is_finished(),
            revision: state.revision,
            min_interval_s: self.setup.pacing.min_interval_s,
            max_interval_s: self.setup.pacing.max_interval_s,
            ..StationState::default()
        }
    }

    fn now_s(&self) -> f64 {
        self.state.time_s
    }

    fn set_time(&mut self, now_s: f64) {
        let was_finished = self.is_finished();
        if now_s < self.state.time_s {
            self.state.shift_deadlines(now_s - self.state.time_s);
            self.started_s = self.started_s.min(now_s);
        }
        self.state.time_s = now_s;
        self.state.revision += u64::from(self.is_finished() != was_finished);
    }

    /// Does all that is due, in the order in which one thing can bring on the next.
    fn advance(&mut self) {
        self.expire_verdicts();
        self.follow_tasks();
        self.release();
        self.watch_for_dead_end();
    }

    /// Logs an event, and after it the decision that it brings about.
    fn emit(&mut self, what: What) {
        self.state.sequence += 1;
        self.state.revision += 1;
        let is_decision = matches!(what, What::Decision(_));
        let event = Event {
            sequence: self.state.sequence,
            time_s: self.now_s(),
            what: Some(what),
        };
        let decision = if is_decision {
            None
        } else {
            self.pacer.observe(&event)
        };
        self.outputs.push_back(Output::Event(event));
        if let Some(decision) = decision {
            self.emit(What::Decision(decision));
        }
    }

    fn emit_task(&mut self, index: usize, what: fn(Task) -> What) {
        self.emit(what(self.state.tasks[index].task.clone()));
    }

    fn index_of(&self, task_id: u64) -> Option<usize> {
        self.state
            .tasks
            .iter()
            .position(|entry| entry.task.id == task_id)
    }

    fn end(&mut self, index: usize, ending: TaskEnding, reason: &str) {
        self.withdraw_offer(index);
        let mut task = self.state.tasks.remove(index).task;
        task.set_phase(TaskPhase::Ended);
        task.set_ending(ending);
        task.ended_s = Some(self.now_s());
        task.reason = reason.into();
        self.state.tasks_done += u32::from(ending == TaskEnding::Done);
        self.rovers.note_ended(&task);
        self.emit(What::Ended(task));
    }

    /// Random numbers for the `n`th use of a kind. They depend on nothing else, so runs with one
    /// seed get the same tasks whatever their policy, and a restart has no generator to restore.
    fn random(&self, kind: Draw, n: u64) -> ChaCha8Rng {
        let mut random = ChaCha8Rng::seed_from_u64(self.setup.seed);
        random.set_stream((kind as u64) << 56 | n);
        random
    }
}

enum Draw {
    Task = 1,
    Jitter = 2,
}
