//! What a book must not forget, and its stored form.

use mindpace_wire::Task;
use prost::Message;

use super::TaskBook;
use crate::{TaskId, holds::Holds, kinds::describe, orders::SpentOrders, progress::OpenTask};

/// The tags must keep their meaning. Those that are left out, up to 39, belong to the scheduler,
/// which stores the book and its own state as one message.
#[derive(Clone, PartialEq, Message)]
pub(super) struct BookState {
    /// The time of the latest input.
    #[prost(double, tag = 1)]
    pub(super) time_s: f64,
    /// How many tasks it has made.
    #[prost(uint64, tag = 4)]
    pub(super) created: u64,
    /// The open tasks, oldest first.
    #[prost(message, repeated, tag = 6)]
    pub(super) tasks: Vec<OpenTask>,
    #[prost(uint32, tag = 7)]
    pub(super) tasks_done: u32,
    #[prost(string, tag = 15)]
    pub(super) selected_rover_id: String,
    /// When a run with a limit finishes short of it, if no rover can work until then.
    #[prost(double, optional, tag = 17)]
    pub(super) give_up_s: Option<f64>,
    /// What a new task's id is more than the count of tasks made.
    #[prost(uint64, tag = 40)]
    pub(super) id_offset: u64,
    #[prost(uint32, tag = 41)]
    pub(super) tasks_failed: u32,
    /// The last few of those, oldest first.
    #[prost(message, repeated, tag = 42)]
    pub(super) failed: Vec<Task>,
    /// What the policy has chosen for every task that has no choice of its own.
    #[prost(enumeration = "mindpace_wire::Assistance", tag = 43)]
    pub(super) assistance: i32,
    #[prost(message, required, tag = 70)]
    pub(super) requests: super::rover_requests::EndedRequests,
    /// It has made a task for a job.
    #[prost(bool, tag = 71)]
    pub(super) has_had_jobs: bool,
}

/// Bytes that [`TaskBook::save`] did not make.
#[derive(Debug, thiserror::Error)]
#[error("the stored tasks are damaged")]
#[non_exhaustive]
pub struct DamagedBook;

impl TaskBook {
    /// Everything but the rovers' states, which come again by themselves. Each task is stored with
    /// the place that `place_of` gives it in the operator's queue.
    pub fn save(&self, place_of: impl Fn(TaskId) -> Option<f64>) -> Vec<u8> {
        let mut state = self.state.clone();
        for open in &mut state.tasks {
            open.stored_place_s = place_of(TaskId::of(&open.task));
        }
        [
            state.encode_to_vec(),
            self.spent.encode_to_vec(),
            self.holds.encode_to_vec(),
        ]
        .concat()
    }

    /// Goes on from what [`TaskBook::save`] gave, at the time at which that was saved. Returns the
    /// places in the queue.
    pub fn restore(&mut self, saved: &[u8]) -> Result<Vec<(TaskId, f64)>, DamagedBook> {
        let mut state = BookState::decode(saved).map_err(|_| DamagedBook)?;
        self.spent = SpentOrders::decode(saved).map_err(|_| DamagedBook)?;
        self.holds = Holds::decode(saved).map_err(|_| DamagedBook)?;
        let mut places = Vec::new();
        // The time of the outage must not count against a rover that nobody was listening to.
        state.give_up_s = None;
        for open in &mut state.tasks {
            open.give_up_s = None;
            if open.task.steps.is_empty() {
                describe(&mut open.task);
                open.task.steps_done = open.arrived.into();
            }
            self.places.renumber(&mut open.task, &self.site);
            if open.task.autopilot {
                open.due_s = None;
            }
            let id = TaskId::of(&open.task);
            places.extend(open.stored_place_s.take().map(|place_s| (id, place_s)));
        }
        self.state = state;
        Ok(places)
    }
}
