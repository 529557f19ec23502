//! One trace for each task, from its first release to its end.

use std::collections::BTreeMap;

use mindpace_pacing::Scheduler;
use mindpace_wire::{Event, event::What};
use tracing::Span;

use crate::telemetry::{continue_trace, traceparent};

/// The trace context of each open task that has been released. Empty where none is exported.
#[derive(Default)]
pub(super) struct Traces(BTreeMap<u64, String>);

impl Traces {
    /// The span in which to publish `event`. A release starts or continues its task's trace, and
    /// its showing is given the context, for the roles that meet it next.
    pub(super) fn follow(&mut self, event: &mut Event, scheduler: &mut Scheduler) -> Span {
        match &mut event.what {
            Some(What::Released(showing)) => {
                let known = self.0.get(&showing.task_id).map_or("", String::as_str);
                let span = continue_trace("release", known);
                showing.traceparent = span.in_scope(traceparent);
                if !showing.traceparent.is_empty() {
                    scheduler.set_traceparent(&showing.traceparent);
                    self.0
                        .entry(showing.task_id)
                        .or_insert_with(|| showing.traceparent.clone());
                }
                span
            }
            Some(What::Acknowledged(task)) => self.step("acknowledged", task.id),
            Some(What::Missed(task)) => self.step("missed", task.id),
            Some(What::Commanded(task)) => self.step("commanded", task.id),
            Some(What::Ended(task)) => {
                let span = self.step("ended", task.id);
                self.0.remove(&task.id);
                span
            }
            // These belong to the trace of the message that brought them about.
            Some(What::Verdict(_)) => step_of("verdict", &traceparent()),
            Some(What::Decision(_)) => step_of("decision", &traceparent()),
            _ => Span::none(),
        }
    }

    /// A span in a task's trace, if it has one.
    pub(super) fn step(&self, name: &str, task_id: u64) -> Span {
        step_of(name, self.0.get(&task_id).map_or("", String::as_str))
    }
}

fn step_of(name: &str, traceparent: &str) -> Span {
    if traceparent.is_empty() {
        Span::none()
    } else {
        continue_trace(name, traceparent)
    }
}
