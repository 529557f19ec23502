//! A job or a task, as the command shows both.

use std::fmt;

use mindpace_wire::{Job, JobPhase, Task, TaskEnding, TaskOrigin, TaskPhase};
use serde::Serialize;

use crate::output::printable;

/// A column of the table is padded to this many characters at most.
const WIDEST_COLUMN: usize = 40;

/// In JSON, a job's is a string and a task's is a number.
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
pub(super) enum Id {
    Job(String),
    Task(u64),
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Job(id) => id.fmt(f),
            Self::Task(id) => id.fmt(f),
        }
    }
}

/// Its times are on the site clock.
#[derive(Clone, Serialize)]
pub(super) struct Item {
    pub(super) id: Id,
    pub(super) name: String,
    /// `waiting`, `running`, `done`, `failed` or `cancelled`.
    pub(super) phase: &'static str,
    place: String,
    rover: String,
    priority: f64,
    start_s: Option<f64>,
    due_s: Option<f64>,
    every: String,
    ended_s: Option<f64>,
    pub(super) late: bool,
    /// Why it waits, failed or was cancelled.
    pub(super) reason: String,
    question: Option<String>,
    pub(super) answer: Option<String>,
    /// Somebody asked for it: it is no repeat, and the station did not make it by itself.
    #[serde(skip)]
    pub(super) is_requested: bool,
    #[serde(skip)]
    pub(super) belongs_to_job: bool,
}

impl From<Job> for Item {
    fn from(job: Job) -> Self {
        Self {
            phase: job.phase().word(),
            is_requested: job.recurrence.is_none_or(|it| it.series_id == job.id),
            belongs_to_job: true,
            id: Id::Job(job.id),
            name: job.name,
            place: job.place,
            rover: if job.task_rover_id.is_empty() {
                job.rover_id
            } else {
                job.task_rover_id
            },
            priority: job.priority,
            start_s: job.start_s,
            due_s: job.due_s,
            every: job.every,
            ended_s: job.ended_s,
            late: job.late,
            reason: job.reason,
            question: job.question.map(|question| question.text),
            answer: job.answer.map(|answer| answer.text),
        }
    }
}

impl From<Task> for Item {
    fn from(task: Task) -> Self {
        let phase = match (task.phase(), task.ending()) {
            (TaskPhase::Ended, TaskEnding::Done) => JobPhase::Done,
            (TaskPhase::Ended, TaskEnding::Failed) => JobPhase::Failed,
            (TaskPhase::Ended, _) => JobPhase::Cancelled,
            (TaskPhase::Running, _) => JobPhase::Running,
            _ => JobPhase::Waiting,
        };
        Self {
            phase: phase.word(),
            is_requested: task.origin() == TaskOrigin::Submitted,
            belongs_to_job: !task.job_id.is_empty(),
            id: Id::Task(task.id),
            name: task.name,
            place: task.place,
            rover: task.rover_id,
            priority: task.priority,
            start_s: None,
            due_s: None,
            every: String::new(),
            ended_s: task.ended_s,
            late: false,
            reason: if task.hindrance.is_empty() {
                task.reason
            } else {
                task.hindrance
            },
            question: task.question.map(|question| question.text),
            answer: task.answer.map(|answer| answer.text),
        }
    }
}

impl Item {
    pub(super) fn is_open(&self) -> bool {
        self.ended_s.is_none()
    }

    pub(super) fn is_done(&self) -> bool {
        self.phase == JobPhase::Done.word()
    }

    /// Whether it has each word of a search that is in lower case.
    pub(super) fn has_words(&self, search: &str) -> bool {
        let text = [&self.name, &self.id.to_string(), &self.place, &self.rover];
        let text = text.map(|text| text.to_lowercase()).join("\n");
        search.split_whitespace().all(|word| text.contains(word))
    }

    fn cells(&self) -> [String; 6] {
        let phase = format!("{}{}", self.phase, if self.late { ", late" } else { "" });
        let note = self.answer.as_ref().unwrap_or(&self.reason);
        [
            &self.id.to_string(),
            &phase,
            &self.name,
            &self.place,
            &self.rover,
            note,
        ]
        .map(|cell| printable(cell))
    }
}

pub(super) fn table(items: &[Item]) -> String {
    if items.is_empty() {
        return "There are none.".into();
    }
    let header = ["id", "phase", "name", "place", "rover", "answer or reason"].map(String::from);
    let rows: Vec<[String; 6]> = [header]
        .into_iter()
        .chain(items.iter().map(Item::cells))
        .collect();
    let widths: [usize; 6] = std::array::from_fn(|column| {
        let widths = rows.iter().map(|row| row[column].chars().count());
        widths.max().unwrap_or(0).min(WIDEST_COLUMN)
    });
    let line = |row: &[String; 6]| {
        let cells = row
            .iter()
            .zip(widths)
            .map(|(cell, width)| format!("{cell:<width$}"));
        Vec::from_iter(cells).join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
