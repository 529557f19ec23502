//! The questions of tasks, and their answers.

use mindpace_wire::{
    GivenAnswer, Task, TaskAnswer, TaskKind, TaskPhase, TaskQuestion, TaskStep, event::What,
    task_step::Kind,
};

use super::TaskBook;
use crate::{Refusal, TaskId};

/// Makes answering `question` the last step of a task.
pub(super) fn add_question(task: &mut Task, question: &TaskQuestion) -> Result<(), Refusal> {
    task.question = Some(question.clone());
    task.set_kind(TaskKind::Unspecified);
    task.steps.push(TaskStep {
        kind: Some(Kind::Answer(true)),
    });
    Ok(())
}

impl TaskBook {
    /// Takes the answer to the question of a task, which also acknowledges that task.
    pub fn answer(&mut self, given: GivenAnswer) -> Result<TaskId, Refusal> {
        let id = TaskId::from(given.task_id);
        let index = self.index_of(id).ok_or(Refusal::NotOpen(id))?;
        let station = self.rovers.station().to_owned();
        let (tasks, mut cx) = self.split();
        let open = &mut tasks[index];
        if !open.task.awaits_answer() {
            return Err(Refusal::NoQuestion(id));
        }
        if open.task.phase() != TaskPhase::Running {
            open.acknowledge(&mut cx);
        }
        open.task.answer = Some(TaskAnswer {
            text: given.text,
            time_s: cx.now_s,
            station,
            person_id: given.person_id,
        });
        open.task.steps_done += 1;
        open.allow_time(&cx);
        cx.events.push_back(What::Answered(open.task.clone()));
        self.follow_tasks();
        Ok(id)
    }
}
