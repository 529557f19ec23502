//! The questions of tasks, their answers, and the pictures that they want.

use std::collections::VecDeque;

use mindpace_wire::{
    GivenAnswer, RoverState, Task, TaskAnswer, TaskKind, TaskOrigin, TaskPhase, TaskQuestion,
    TaskStep, event::What, task_step::Kind,
};

use super::TaskBook;
use crate::{
    Refusal, TaskId, check_question,
    question::read_answer,
    steps::{is_at, needs_rover, place_of},
};

/// How many answers are remembered, to tell someone who answers second what the first one said.
const KEPT_ANSWERS: usize = 100;

/// The latest answers, oldest first.
pub(super) type RecentAnswers = VecDeque<(TaskId, TaskAnswer)>;

/// Makes answering `question` the last step of a task. If its kind asks something already, this is
/// asked in that step instead.
pub(super) fn add_question(task: &mut Task, question: &TaskQuestion) -> Result<(), Refusal> {
    check_question(question)?;
    if task.question.replace(question.clone()).is_none() {
        task.set_kind(TaskKind::Unspecified);
        task.steps.push(TaskStep {
            kind: Some(Kind::Answer(true)),
        });
    }
    Ok(())
}

/// Whether a task's question can be put whatever its rover does. Only a task that asks first and
/// then goes on with its rover has to wait for that rover's turn.
pub(crate) fn is_asking(task: &Task) -> bool {
    task.awaits_answer() && (task.steps_done > 0 || !needs_rover(task))
}

impl TaskBook {
    /// Takes the answer to the question of a task, which also acknowledges that task. The first
    /// answer counts. The same person may give it again, and any other is refused.
    pub fn answer(&mut self, given: GivenAnswer) -> Result<TaskId, Refusal> {
        let id = TaskId::from(given.task_id);
        if let Some((_, first)) = self.answers.iter().find(|(answered, _)| *answered == id) {
            let is_repeat =
                first.text.trim() == given.text.trim() && first.person_id == given.person_id;
            return is_repeat
                .then_some(id)
                .ok_or_else(|| Refusal::Answered(id, first.text.clone()));
        }
        let index = self.index_of(id).ok_or(Refusal::NotOpen(id))?;
        let task = &self.state.tasks[index].task;
        let is_open = is_asking(task) || (task.awaits_answer() && task.showings > 0);
        let question = task.question.as_ref().filter(|_| is_open);
        let answer = TaskAnswer {
            text: read_answer(question.ok_or(Refusal::NoQuestion(id))?, &given.text)?,
            time_s: self.state.time_s,
            station: self.rovers.station().into(),
            person_id: given.person_id,
        };
        if self.answers.len() >= KEPT_ANSWERS {
            self.answers.pop_front();
        }
        self.answers.push_back((id, answer.clone()));

        let (tasks, mut cx) = self.split();
        let open = &mut tasks[index];
        if open.task.phase() != TaskPhase::Running {
            open.acknowledge(&mut cx);
        }
        open.task.answer = Some(answer);
        open.task.commanded_s.get_or_insert(cx.now_s);
        open.task.steps_done += 1;
        open.task.overdue = false;
        open.allow_time(&cx);
        cx.events.push_back(What::Answered(open.task.clone()));
        self.follow_tasks();
        Ok(id)
    }

    /// The open questions that have no picture, and could have one of what their rover sees: it has
    /// asked them itself, or is still at the place where it came to them.
    pub fn wanted_pictures(&self) -> impl Iterator<Item = (TaskId, &RoverState)> {
        self.tasks().filter_map(|task| {
            let question = task.question.as_ref()?;
            if !(question.picture_id.is_empty() && task.awaits_answer()) || self.only_borrows() {
                return None;
            }
            let rover = self.rovers.get(&task.rover_id)?;
            let mut done = task.steps.iter().take(task.steps_done as usize).rev();
            let place = done.find_map(|&step| place_of(step, &self.site));
            let is_there = place.is_some_and(|place| is_at(rover, place));
            (is_there || task.origin() == TaskOrigin::Rover).then_some((TaskId::of(task), rover))
        })
    }

    /// Gives a question its picture, unless it has one or has been answered.
    pub fn attach_picture(&mut self, id: TaskId, picture_id: &str) {
        let task = self.index_of(id).map(|at| &mut self.state.tasks[at].task);
        let unanswered = task.filter(|task| task.answer.is_none());
        if let Some(question) = unanswered.and_then(|task| task.question.as_mut())
            && question.picture_id.is_empty()
        {
            question.picture_id = picture_id.into();
            self.changed = true;
        }
    }
}
