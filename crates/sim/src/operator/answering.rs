//! How the reference operator deals with a question. It takes the time that a person would, but
//! understands nothing.

use mindpace_wire::{GivenAnswer, Selection, Task, scheduler_request::Action as Request};

use super::{Operator, Step};

/// The median time to answer. It is an assumption, and was fitted to nothing.
pub(super) const ANSWER_S: f64 = 4.0;
/// What it types if a question has no options.
const TYPED: &str = "Simulated answer";

impl Operator {
    /// The next thing that it asks of the scheduler for a question: to select it, or to answer it.
    /// Drain this along with [`Operator::poll_action`].
    pub fn poll_request(&mut self) -> Option<Request> {
        self.requests.pop_front()
    }

    /// Finishes a step of work on a task that awaits its answer. It gives the first option.
    pub(super) fn finish_question(&mut self, task: &Task, step: Step) {
        match step {
            Step::React => {
                self.selected.clone_from(&task.rover_id);
                self.requests.push_back(Request::Select(Selection {
                    rover_id: task.rover_id.clone(),
                    task_id: task.id,
                }));
                self.begin(task.id, Step::Answer);
            }
            Step::Answer => {
                let first = task.question.as_ref().and_then(|it| it.options.first());
                self.last_orders.insert(task.id, (step, self.time_s));
                self.requests.push_back(Request::Answer(GivenAnswer {
                    task_id: task.id,
                    text: first.map_or(TYPED, String::as_str).into(),
                    ..GivenAnswer::default()
                }));
            }
            // The task has come to its question meanwhile, and that has a message of its own.
            _ => {}
        }
    }
}
