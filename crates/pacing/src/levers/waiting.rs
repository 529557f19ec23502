//! The queue as a policy sees it. It follows from the events alone, so a replay sees the same.

use mindpace_wire::{Event, WaitingMessage, event::What};

/// A policy is shown no more than this many.
const MOST_SHOWN: usize = 100;

/// It is stored, so its tag must keep its meaning.
#[derive(Clone, PartialEq, prost::Message)]
pub(crate) struct WaitingMessages {
    #[prost(message, repeated, tag = 1)]
    oldest_first: Vec<WaitingMessage>,
}

impl WaitingMessages {
    pub(crate) fn observe(&mut self, event: &Event) {
        let (task_id, waits) = match &event.what {
            Some(What::Created(task) | What::Returned(task)) if task.autopilot => return,
            Some(
                What::Created(task)
                | What::Missed(task)
                | What::Overdue(task)
                | What::Referred(task)
                | What::Returned(task),
            ) => (task.id, Some(task)),
            Some(
                What::Acknowledged(task)
                | What::Commanded(task)
                | What::Arrived(task)
                | What::Answered(task)
                | What::Automated(task)
                | What::Ended(task),
            ) => (task.id, None),
            Some(What::Released(showing)) => (showing.task_id, None),
            _ => return,
        };
        self.oldest_first.retain(|it| it.task_id != task_id);
        self.oldest_first.extend(waits.map(|task| WaitingMessage {
            task_id,
            since_s: event.time_s,
            name: task.name.clone(),
            rover_id: task.rover_id.clone(),
            priority: task.priority,
            due_s: task.due_s,
            showings: task.showings,
        }));
    }

    pub(crate) fn shown(&self) -> &[WaitingMessage] {
        &self.oldest_first[..self.oldest_first.len().min(MOST_SHOWN)]
    }
}
