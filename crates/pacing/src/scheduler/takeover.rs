//! What a store needs of a scheduler in order to keep its endings and to move its work.

use mindpace_wire::{Event, SchedulerReply, Task, event::What};

use super::{OpenWork, Output, Scheduler, Setup};

impl Scheduler {
    /// A scheduler at the start of a run, which takes up what an earlier one left.
    pub(super) fn with_work(setup: Setup, work: OpenWork, now_s: f64) -> Self {
        let mut scheduler = Self::new(setup, now_s);
        scheduler.book.number_after(work.last_task_id.into());
        scheduler.answers.accepted = work.answers;
        for rover_id in &work.stopped_rover_ids {
            scheduler.book.keep_stopped(rover_id);
        }
        for task in work.tasks {
            scheduler.take_over(task, false, None);
        }
        scheduler
    }

    pub(crate) fn open_work(&self) -> OpenWork {
        OpenWork::of(&self.book, &self.answers)
    }

    pub(crate) fn open_tasks(&self) -> impl Iterator<Item = &Task> {
        self.book.tasks()
    }

    pub(crate) fn unpolled_endings(&self) -> impl Iterator<Item = &Task> {
        self.outputs.iter().filter_map(|output| match output {
            Output::Event(Event {
                what: Some(What::Ended(task)),
                ..
            }) => Some(task),
            _ => None,
        })
    }

    /// The task that this scheduler has made of the request to which another gave `answer`.
    pub(crate) fn task_accepted_for(&self, answer: &SchedulerReply) -> Option<u64> {
        self.answers.task_of(answer)
    }

    /// Queues an open task that was accepted elsewhere, with `answer`.
    pub(crate) fn take_over(&mut self, task: Task, renumber: bool, answer: Option<SchedulerReply>) {
        // In a team it is the dispatcher's, which gives it out again.
        if self.part.is_member() {
            return;
        }
        let task_id = self.book.take_over(task, renumber).into();
        self.read_book();
        self.remember_accepted(answer.map(|answer| SchedulerReply { task_id, ..answer }));
    }

    /// Notes the answer with which a task was accepted elsewhere, so that its request makes no
    /// second one here.
    pub(crate) fn remember_accepted(&mut self, answer: Option<SchedulerReply>) {
        if let Some(answer) = answer {
            self.answers.remember_submission(answer);
        }
    }

    pub(crate) fn reserve_id(&mut self, task_id: u64) {
        self.book.reserve_id(task_id.into());
    }
}
