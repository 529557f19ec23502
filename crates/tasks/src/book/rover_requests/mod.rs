//! The tasks that rovers bring: their own questions, and requests for help.
//!
//! Both are read from a rover's whole state, so a lost message loses none. Of the stations that
//! hear the rover, one raises the task, as with a recharge.

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use mindpace_wire::{
    Activity, DISPATCHER, HelpCause, RoverAnswer, RoverClaim, RoverQuestion, RoverState, Task,
    TaskEnding, TaskOrigin, TaskQuestion,
};
use prost::Message;

use super::{TaskBook, questions::add_question};
use crate::{Autonomy, Refusal, rovers::KnownRovers};

/// The most questions of one rover that are open at once. Further ones wait.
const MAX_QUESTIONS: usize = 8;
/// Beyond this many undelivered answers, the oldest is given up.
const MAX_OWED: usize = 1000;
const ANSWER_PERIOD_S: f64 = 0.5;
/// A stuck rover with no more charge than this has run empty.
const EMPTY: f64 = 0.01;

/// What a book must remember of the requests that have ended. It is stored.
#[derive(Clone, PartialEq, Message)]
pub(super) struct EndedRequests {
    /// The answers that their rovers are not known to have, oldest first.
    #[prost(message, repeated, tag = 1)]
    owed: Vec<OwedAnswer>,
    /// The rovers whose request for help a person has closed, and whose trouble goes on.
    #[prost(string, repeated, tag = 2)]
    noted: Vec<String>,
}

#[derive(Clone, PartialEq, Message)]
struct OwedAnswer {
    #[prost(message, required, tag = 1)]
    answer: RoverAnswer,
    #[prost(double, optional, tag = 2)]
    sent_s: Option<f64>,
}

/// By rover, since when it has had a request that another station may raise first.
pub(super) type WaitingRequests = BTreeMap<String, f64>;

impl OwedAnswer {
    fn is_for(&self, rover_id: &str, question: &RoverQuestion) -> bool {
        let answered = self.answer.question.as_ref();
        self.answer.rover_id == rover_id && answered.is_some_and(|one| one.is_same(question))
    }
}

impl EndedRequests {
    /// What keeps other stations from raising these requests again.
    pub(super) fn claims(&self) -> impl Iterator<Item = RoverClaim> {
        let owed = self.owed.iter().map(|owed| (&owed.answer.rover_id, true));
        let noted = self.noted.iter().map(|rover_id| (rover_id, false));
        owed.chain(noted).map(|(rover_id, running)| RoverClaim {
            rover_id: rover_id.clone(),
            recharges: false,
            submitted: true,
            shown: true,
            running,
            asks: true,
        })
    }

    /// Takes note of a task that has had its answer, or that will have none for this `reason`.
    pub(super) fn note_ended(&mut self, task: &Task, reason: &str) {
        if task.help() != HelpCause::Unspecified && !self.noted.contains(&task.rover_id) {
            self.noted.push(task.rover_id.clone());
        }
        let (text, refusal) = match (&task.answer, reason) {
            (Some(answer), _) => (answer.text.as_str(), ""),
            (None, "") => ("", "the question was cancelled"),
            (None, reason) => ("", reason),
        };
        if let Some(question) = asked_in(task) {
            self.owe(&task.rover_id, question, text, refusal);
        }
    }

    fn owe(&mut self, rover_id: &str, question: RoverQuestion, text: &str, refusal: &str) {
        if self.owed.len() >= MAX_OWED {
            self.owed.remove(0);
        }
        let answer = RoverAnswer {
            rover_id: rover_id.into(),
            question: Some(question),
            text: text.into(),
            refusal: refusal.into(),
        };
        self.owed.push(OwedAnswer {
            answer,
            sent_s: None,
        });
    }
}

/// The question as its rover asked it, if a rover did.
fn asked_in(task: &Task) -> Option<RoverQuestion> {
    let (id, question) = (task.rover_question_id.clone()?, task.question.clone()?);
    Some(RoverQuestion {
        id,
        text: question.text,
        options: question.options,
        urgent: question.urgent,
        answered: false,
    })
}

fn question_task(rover_id: &str, asked: &RoverQuestion) -> Result<Task, Refusal> {
    let mut task = Task {
        name: "Question".into(),
        rover_id: rover_id.into(),
        rover_question_id: Some(asked.id.clone()),
        ..Task::default()
    };
    let question = TaskQuestion {
        text: asked.text.clone(),
        options: asked.options.clone(),
        urgent: asked.urgent,
        picture_id: String::new(),
    };
    add_question(&mut task, &question)?;
    Ok(task)
}

/// What the console calls a rover.
fn name_of(rover: &RoverState) -> &str {
    if rover.name.is_empty() {
        &rover.id
    } else {
        &rover.name
    }
}

fn help_task(rover: &RoverState, cause: HelpCause, rovers: &KnownRovers) -> Result<Task, Refusal> {
    let (name, other_id) = (name_of(rover), rover.waiting_for_rover_id.as_str());
    let text = match (cause, rovers.get(other_id).map_or(other_id, name_of)) {
        (HelpCause::Standoff, "") => format!("{name:.100} cannot get past other rovers"),
        (HelpCause::Standoff, other) => format!("{name:.100} cannot get past {other:.100}"),
        _ if rover.reason.is_empty() => format!("{name:.100} is stuck"),
        _ => format!("{name:.100} is stuck: {:.500}", rover.reason),
    };
    let mut task = Task {
        name: "Help".into(),
        rover_id: rover.id.clone(),
        help: cause.into(),
        ..Task::default()
    };
    let question = TaskQuestion {
        text,
        options: vec!["Noted".into()],
        urgent: true,
        picture_id: String::new(),
    };
    add_question(&mut task, &question)?;
    Ok(task)
}

fn trouble_of(rover: &RoverState) -> Option<HelpCause> {
    match rover.activity() {
        Activity::Stuck if rover.energy.is_some_and(|left| left <= EMPTY) => {
            Some(HelpCause::OutOfEnergy)
        }
        Activity::Stuck => Some(HelpCause::Stuck),
        _ => rover.standoff_since_s.map(|_| HelpCause::Standoff),
    }
}

/// Whether a state tells how things stand with its rover at present.
fn is_in_touch(rover: &RoverState) -> bool {
    !matches!(rover.activity(), Activity::Lost | Activity::Left)
}

impl TaskBook {
    /// The next answer to send to a rover. Store the book first. Each comes again twice a second
    /// until the rover's state says that it has been given.
    pub fn poll_rover_answer(&mut self) -> Option<RoverAnswer> {
        let (now_s, rovers) = (self.state.time_s, &self.rovers);
        let is_due = |owed: &&mut OwedAnswer| {
            (owed.sent_s).is_none_or(|sent_s| (now_s - sent_s).abs() >= ANSWER_PERIOD_S)
                && rovers.get(&owed.answer.rover_id).is_some_and(is_in_touch)
        };
        let owed = self.state.requests.owed.iter_mut().find(is_due)?;
        owed.sent_s = Some(now_s);
        Some(owed.answer.clone())
    }

    /// Raises and ends a rover's requests by its latest state.
    pub(super) fn check_requests(&mut self, rover_id: &str) {
        let rover = self.rovers.get(rover_id).filter(|it| is_in_touch(it));
        let Some(rover) = rover.filter(|_| !self.only_borrows()) else {
            return;
        };
        let (trouble, questions) = (trouble_of(rover), rover.questions.clone());
        let (is_own, asks_for_help) = (self.rovers.is_own(rover), self.asks_for_help(rover));
        if trouble.is_none() {
            self.end_help(rover_id);
        }
        for question in questions.iter().filter(|question| question.answered) {
            self.settle_question(rover_id, question);
        }

        let is_helped = || {
            let noted = &self.state.requests.noted;
            self.help_index(rover_id).is_some() || noted.iter().any(|id| id == rover_id)
        };
        let trouble = trouble.filter(|_| asks_for_help && !is_helped());
        let question = questions.iter().find(|one| self.is_new(rover_id, one));
        let has_request = is_own && (trouble.is_some() || question.is_some());
        if !self.has_turn(rover_id, has_request) {
            return;
        }
        // Help needs no room among the open tasks, since a rover has one request at most.
        let help = self.rovers.get(rover_id).zip(trouble);
        if let Some(Ok(task)) = help.map(|(rover, cause)| help_task(rover, cause, &self.rovers)) {
            self.create(task, TaskOrigin::Rover);
        }
        for question in &questions {
            if self.is_new(rover_id, question) {
                self.raise_question(rover_id, question);
            }
        }
    }

    /// Whether this is the book of a team's station, whose dispatcher deals with the rovers.
    pub(super) fn only_borrows(&self) -> bool {
        self.settings.team.is_some() && self.rovers.station() != DISPATCHER
    }

    /// The experiment of 2016 has no such messages, so they come with what a working fleet uses.
    fn asks_for_help(&self, rover: &RoverState) -> bool {
        let settings = &self.settings;
        let has_job_list = settings.job_list.is_some() || settings.jobs.is_some();
        let has_jobs = has_job_list || self.state.has_had_jobs;
        rover.radius_m.is_some() || settings.autonomy != Autonomy::Manual || has_jobs
    }

    fn help_index(&self, rover_id: &str) -> Option<usize> {
        let is_help = |task: &Task| task.help() != HelpCause::Unspecified;
        self.tasks()
            .position(|task| is_help(task) && task.rover_id == rover_id)
    }

    fn question_index(&self, rover_id: &str, question: &RoverQuestion) -> Option<usize> {
        self.tasks().position(|task| {
            task.rover_id == rover_id && asked_in(task).is_some_and(|one| one.is_same(question))
        })
    }

    /// A request that the operator had taken up counts as done.
    fn end_help(&mut self, rover_id: &str) {
        let noted = &mut self.state.requests.noted;
        self.changed |= noted.extract_if(.., |id| id == rover_id).count() > 0;
        if let Some(index) = self.help_index(rover_id) {
            let ending = match self.state.tasks[index].task.acknowledged_s {
                Some(_) => TaskEnding::Done,
                None => TaskEnding::Cancelled,
            };
            self.close(index, ending, "the trouble is over");
        }
    }

    fn settle_question(&mut self, rover_id: &str, question: &RoverQuestion) {
        let owed = &mut self.state.requests.owed;
        let delivered = owed.extract_if(.., |owed| owed.is_for(rover_id, question));
        self.changed |= delivered.count() > 0;
        if let Some(index) = self.question_index(rover_id, question) {
            let reason = "the rover has had its answer from another station";
            self.close(index, TaskEnding::Cancelled, reason);
        }
    }

    /// Whether a question awaits a task, and there is room for one.
    fn is_new(&self, rover_id: &str, question: &RoverQuestion) -> bool {
        let is_its = |task: &&Task| task.rover_question_id.is_some() && task.rover_id == rover_id;
        let mut owed = self.state.requests.owed.iter();
        !question.answered
            && !owed.any(|owed| owed.is_for(rover_id, question))
            && self.question_index(rover_id, question).is_none()
            && self.tasks().filter(is_its).count() < MAX_QUESTIONS
            && self.state.tasks.len() < self.settings.max_open as usize
    }

    fn raise_question(&mut self, rover_id: &str, question: &RoverQuestion) {
        match question_task(rover_id, question) {
            Ok(task) => _ = self.create(task, TaskOrigin::Rover),
            Err(refusal) => {
                let requests = &mut self.state.requests;
                requests.owe(rover_id, question.clone(), "", &refusal.to_string());
                self.changed = true;
            }
        }
    }

    /// Whether a rover has a request, and the stations that rank higher have had time to raise it.
    fn has_turn(&mut self, rover_id: &str, has_request: bool) -> bool {
        let now_s = self.state.time_s;
        let since_s = self.waiting_requests.remove(rover_id).unwrap_or(now_s);
        if !has_request || self.claims.covers_requests(rover_id) || self.is_finished() {
            return false;
        }
        let has_turn = (now_s - since_s).abs() >= self.claims.recharge_turn_s();
        if !has_turn {
            self.waiting_requests.insert(rover_id.into(), since_s);
        }
        has_turn
    }
}
