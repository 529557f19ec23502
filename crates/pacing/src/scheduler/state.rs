//! What a scheduler must not forget, and its stored form.
//!
//! These are protobuf messages of the crate's own, so their tags must keep their meaning.

use mindpace_wire::{Event, RoverState, SchedulerReply, Showing, Task};
use prost::Message;

use super::{Output, Scheduler, Setup};
use crate::pacer::PacerState;

#[derive(Clone, PartialEq, Message)]
pub(super) struct State {
    /// The time of the latest input.
    #[prost(double, tag = 1)]
    pub(super) time_s: f64,
    #[prost(uint64, tag = 2)]
    pub(super) revision: u64,
    #[prost(uint64, tag = 3)]
    pub(super) sequence: u64,
    #[prost(uint64, tag = 4)]
    pub(super) last_task_id: u64,
    #[prost(uint64, tag = 5)]
    pub(super) last_showing_id: u64,
    /// The open tasks, oldest first.
    #[prost(message, repeated, tag = 6)]
    pub(super) tasks: Vec<Entry>,
    #[prost(uint32, tag = 7)]
    pub(super) tasks_done: u32,
    /// The latest showing, offered or drawn.
    #[prost(message, optional, tag = 8)]
    pub(super) showing: Option<Showing>,
    #[prost(message, repeated, tag = 9)]
    pub(super) awaited: Vec<AwaitedVerdict>,
    /// The slot of the first message.
    #[prost(double, tag = 10)]
    pub(super) first_slot_s: f64,
    #[prost(double, optional, tag = 11)]
    pub(super) last_onset_s: Option<f64>,
    /// The running gap's share of the jitter, from -1 to 1.
    #[prost(double, tag = 12)]
    pub(super) jitter_draw: f64,
    #[prost(bool, tag = 13)]
    pub(super) paused: bool,
    /// The operator has asked for the next message at once.
    #[prost(bool, tag = 14)]
    pub(super) hurried: bool,
    #[prost(string, tag = 15)]
    pub(super) selected_rover_id: String,
    #[prost(int32, tag = 16)]
    pub(super) operator: i32,
    /// When a run with a limit finishes short of it, if no rover can work until then.
    #[prost(double, optional, tag = 17)]
    pub(super) give_up_s: Option<f64>,
    /// The latest answers to submissions. They are kept apart so that no number of other requests
    /// can make the scheduler forget one.
    #[prost(message, repeated, tag = 18)]
    pub(super) submission_replies: Vec<SchedulerReply>,
    #[prost(message, repeated, tag = 19)]
    pub(super) other_replies: Vec<SchedulerReply>,
    /// The latest commands that finished a task. When a rover's states arrive out of order, such a
    /// command can look new again, and must not finish another.
    #[prost(message, repeated, tag = 20)]
    pub(super) spent: Vec<SpentCommand>,
}

#[derive(Clone, PartialEq, Message)]
pub(super) struct SpentCommand {
    #[prost(string, tag = 1)]
    pub(super) rover_id: String,
    #[prost(double, tag = 2)]
    pub(super) time_s: f64,
}

/// An open task, and how far it has come.
#[derive(Clone, PartialEq, Message)]
pub(super) struct Entry {
    #[prost(message, required, tag = 1)]
    pub(super) task: Task,
    /// Present while its message is in the queue: its place there, as a time.
    #[prost(double, optional, tag = 2)]
    pub(super) queued_s: Option<f64>,
    /// When a shown task counts as missed, or a running one as overdue.
    #[prost(double, optional, tag = 3)]
    pub(super) due_s: Option<f64>,
    /// Present while its rover cannot work: when it fails.
    #[prost(double, optional, tag = 4)]
    pub(super) give_up_s: Option<f64>,
    /// The rover's commands that are not to be credited to this task, or have been already.
    #[prost(message, required, tag = 5)]
    pub(super) seen: Commands,
    /// When the last `commanded` event since its acknowledgement was logged.
    #[prost(double, optional, tag = 6)]
    pub(super) command_logged_s: Option<f64>,
    /// Its rover has reached the lander.
    #[prost(bool, tag = 7)]
    pub(super) arrived: bool,
}

/// When a rover last took a command of each kind.
#[derive(Clone, Copy, PartialEq, Message)]
pub(super) struct Commands {
    #[prost(double, optional, tag = 1)]
    pub(super) any_s: Option<f64>,
    #[prost(double, optional, tag = 2)]
    pub(super) send_s: Option<f64>,
    #[prost(double, optional, tag = 3)]
    pub(super) recharge_s: Option<f64>,
}

impl Commands {
    pub(super) fn of(rover: &RoverState) -> Self {
        Self {
            any_s: rover.last_commanded_s,
            send_s: rover.last_sent_message_s,
            recharge_s: rover.last_recharge_s,
        }
    }
}

/// A first showing that has no verdict yet.
#[derive(Clone, Copy, PartialEq, Message)]
pub(super) struct AwaitedVerdict {
    #[prost(uint64, tag = 1)]
    pub(super) showing_id: u64,
    #[prost(double, tag = 2)]
    pub(super) onset_s: f64,
    #[prost(double, tag = 3)]
    pub(super) due_s: f64,
}

impl State {
    pub(super) fn new(setup: &Setup, now_s: f64) -> Self {
        Self {
            time_s: now_s,
            first_slot_s: now_s + setup.pacing.lead_in_s,
            operator: setup.operator.into(),
            ..Self::default()
        }
    }

    /// Keeps every wait as long as it was, when the clock has been set back.
    pub(super) fn shift_deadlines(&mut self, by_s: f64) {
        let tasks = self.tasks.iter_mut();
        let tasks =
            tasks.flat_map(|task| [&mut task.queued_s, &mut task.due_s, &mut task.give_up_s]);
        let optional = tasks
            .chain([&mut self.last_onset_s, &mut self.give_up_s])
            .flatten();
        let verdicts = self.awaited.iter_mut().map(|awaited| &mut awaited.due_s);
        for time_s in optional.chain(verdicts).chain([&mut self.first_slot_s]) {
            *time_s += by_s;
        }
    }
}

#[derive(Clone, PartialEq, Message)]
struct Snapshot {
    #[prost(message, optional, tag = 1)]
    state: Option<State>,
    #[prost(message, optional, tag = 2)]
    pacer: Option<PacerState>,
    /// The events that had not been polled, and so may never have been published.
    #[prost(message, repeated, tag = 3)]
    unsent: Vec<Event>,
}

/// Bytes that [`Scheduler::snapshot`] did not make.
#[derive(Debug, thiserror::Error)]
#[error("the scheduler's stored state is damaged")]
pub struct DamagedSnapshot;

impl Scheduler {
    /// Everything but the rovers' states, which come again by themselves. Store it before polling
    /// the outputs: then nothing is ever published that a restart could undo.
    pub fn snapshot(&self) -> Vec<u8> {
        let unsent = self.outputs.iter().filter_map(|output| match output {
            Output::Event(event) => Some(event.clone()),
            Output::Onset(_) | Output::Reply(_) => None,
        });
        let snapshot = Snapshot {
            state: Some(self.state.clone()),
            pacer: Some(self.pacer.save()),
            unsent: unsent.collect(),
        };
        snapshot.encode_to_vec()
    }

    /// Goes on from a [`Scheduler::snapshot`], and gives the events that were unpolled then again.
    /// The policy and the operator in charge are the stored ones, not those of `setup`.
    pub fn restore(setup: Setup, snapshot: &[u8], now_s: f64) -> Result<Self, DamagedSnapshot> {
        let Ok(Snapshot {
            state: Some(state),
            pacer: Some(pacer),
            unsent,
        }) = Snapshot::decode(snapshot)
        else {
            return Err(DamagedSnapshot);
        };
        let mut scheduler = Self::with_state(setup, state, now_s);
        scheduler.pacer.restore(pacer);
        scheduler
            .outputs
            .extend(unsent.into_iter().map(Output::Event));
        // The time of the outage must not count against a rover that nobody was listening to.
        scheduler.state.give_up_s = None;
        for entry in &mut scheduler.state.tasks {
            entry.give_up_s = None;
        }
        scheduler.handle_timeout(now_s);
        Ok(scheduler)
    }
}
