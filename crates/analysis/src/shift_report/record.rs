//! The figures of a shift report, which its page and its JSON share.

use std::collections::BTreeMap;

use mindpace_runlog::{Account, TaskHistory};
use mindpace_wire::{HelpCause, Job, JobPhase, TaskEnding};
use serde::Serialize;

use crate::History;

/// What became of the jobs and the questions of one run. `docs/reports.md` explains its JSON.
#[derive(Clone, Debug, Serialize)]
pub struct ShiftRecord {
    pub(super) run: String,
    pub(super) simulated: Vec<&'static str>,
    /// Nothing that these figures rest on is known to be missing from the log.
    pub(super) complete: bool,
    pub(super) from_s: f64,
    pub(super) to_s: f64,
    pub(super) totals: Counts,
    pub(super) by_place: Vec<Group>,
    pub(super) by_rover: Vec<Group>,
    pub(super) jobs: Vec<JobRow>,
    pub(super) questions: Vec<QuestionRow>,
    /// How many requests for help had each cause.
    pub(super) help: BTreeMap<&'static str, u32>,
}

/// A job is done, failed, cancelled or open. Any but a cancelled one can be late as well.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(super) struct Counts {
    pub(super) done: u32,
    pub(super) late: u32,
    pub(super) failed: u32,
    pub(super) cancelled: u32,
    pub(super) open: u32,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Group {
    /// Empty for the jobs that had no place, or no rover.
    pub(super) name: String,
    #[serde(flatten)]
    pub(super) counts: Counts,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Outcome {
    Done,
    Failed,
    Cancelled,
    Open,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct JobRow {
    pub(super) id: String,
    pub(super) name: String,
    pub(super) place: String,
    pub(super) rover: String,
    pub(super) outcome: Outcome,
    pub(super) late: bool,
    pub(super) start_s: Option<f64>,
    pub(super) due_s: Option<f64>,
    pub(super) ended_s: Option<f64>,
    pub(super) by_operator: bool,
    pub(super) by_autopilot: bool,
    pub(super) answer: Option<String>,
    pub(super) reason: String,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct QuestionRow {
    pub(super) task: u64,
    pub(super) name: String,
    pub(super) place: String,
    pub(super) rover: String,
    pub(super) text: String,
    /// The cause, if it is a request for help.
    pub(super) help: Option<&'static str>,
    pub(super) asked_s: f64,
    pub(super) answer: Option<String>,
    pub(super) answered_s: Option<f64>,
    pub(super) answered_by: Option<String>,
    /// Why it has no answer.
    pub(super) reason: String,
    pub(super) picture_id: Option<String>,
}

impl Counts {
    fn add(&mut self, job: &JobRow) {
        self.late += u32::from(job.late);
        *match job.outcome {
            Outcome::Done => &mut self.done,
            Outcome::Failed => &mut self.failed,
            Outcome::Cancelled => &mut self.cancelled,
            Outcome::Open => &mut self.open,
        } += 1;
    }
}

impl ShiftRecord {
    /// There is none of a run that had neither a job nor a question.
    pub(super) fn of(run: &str, history: &History, account: &Account) -> Option<Self> {
        let (tasks, stretches) = (account.task_histories(), account.stretches());
        let (from_s, to_s) = (stretches.first()?.from_s, stretches.last()?.to_s);
        let mut of_job = BTreeMap::<&str, Vec<&TaskHistory>>::new();
        for one in tasks.iter().filter(|one| !one.task.job_id.is_empty()) {
            of_job.entry(&one.task.job_id).or_default().push(one);
        }
        let row = |job: &Job| {
            let tasks = of_job.get(job.id.as_str()).map_or(&[][..], Vec::as_slice);
            JobRow::of(job, tasks, history, to_s)
        };
        let jobs: Vec<JobRow> = account.jobs().into_iter().map(row).collect();
        let asked = |one| QuestionRow::of(one, history, account);
        let mut questions: Vec<QuestionRow> = tasks.iter().filter_map(asked).collect();
        questions.sort_by(|a, b| a.asked_s.total_cmp(&b.asked_s));
        if jobs.is_empty() && questions.is_empty() {
            return None;
        }
        let (mut totals, mut help) = (Counts::default(), BTreeMap::new());
        jobs.iter().for_each(|job| totals.add(job));
        for cause in questions.iter().filter_map(|question| question.help) {
            *help.entry(cause).or_default() += 1;
        }
        Some(Self {
            run: run.into(),
            simulated: account.simulated(),
            complete: account.has_every_event() && account.has_every_job(),
            from_s,
            to_s,
            totals,
            by_place: grouped(&jobs, |job| &job.place),
            by_rover: grouped(&jobs, |job| &job.rover),
            jobs,
            questions,
            help,
        })
    }
}

/// In the order of their names, in which `Row 2` comes before `Row 10`.
fn grouped(jobs: &[JobRow], name_of: fn(&JobRow) -> &str) -> Vec<Group> {
    let mut groups = BTreeMap::<_, Counts>::new();
    for job in jobs {
        let name = name_of(job);
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let order = (name.is_empty(), stem, name.len());
        groups.entry((order, name)).or_default().add(job);
    }
    let group = |((_, name), counts): ((_, &str), Counts)| Group {
        name: name.into(),
        counts,
    };
    groups.into_iter().map(group).collect()
}

impl JobRow {
    /// A job that got a second try has two `tasks`.
    fn of(job: &Job, tasks: &[&TaskHistory], history: &History, end_s: f64) -> Self {
        let outcome = match job.phase() {
            JobPhase::Done => Outcome::Done,
            JobPhase::Failed => Outcome::Failed,
            JobPhase::Cancelled => Outcome::Cancelled,
            _ => Outcome::Open,
        };
        let is_past_due = (job.due_s).is_some_and(|due_s| due_s < job.ended_s.unwrap_or(end_s));
        let rover_id = match job.task_rover_id.as_str() {
            "" => &job.rover_id,
            rover_id => rover_id,
        };
        Self {
            id: job.id.clone(),
            name: job.name.clone(),
            place: job.place.clone(),
            rover: history.rover_name(rover_id).into(),
            outcome,
            late: outcome != Outcome::Cancelled && (job.late || is_past_due),
            start_s: job.start_s,
            due_s: job.due_s,
            ended_s: job.ended_s,
            by_operator: tasks.iter().any(|task| task.by_operator),
            by_autopilot: tasks.iter().any(|task| task.by_autopilot),
            answer: job.answer.as_ref().map(|answer| answer.text.clone()),
            reason: job.reason.clone(),
        }
    }
}

impl QuestionRow {
    fn of(one: &TaskHistory, history: &History, account: &Account) -> Option<Self> {
        let (task, answer) = (&one.task, one.task.answer.as_ref());
        let (question, asked_s) = (task.question.as_ref()?, one.asked_s?);
        let answered_by = answer.map(|answer| match &answer.station {
            // A dispatcher's log does not say who had the controls at each station.
            other if *other != account.info().station => format!("station {other}"),
            _ => account.stretch_at(answer.time_s).operator.to_string(),
        });
        let reason = match task.ending() {
            _ if answer.is_some() => "",
            _ if !task.reason.is_empty() => &task.reason,
            TaskEnding::Unspecified => "left open",
            _ => "cancelled",
        };
        Some(Self {
            task: task.id,
            name: task.name.clone(),
            place: task.place.clone(),
            rover: history.rover_name(&task.rover_id).into(),
            text: question.text.clone(),
            help: match task.help() {
                HelpCause::Unspecified => None,
                HelpCause::Stuck => Some("stuck"),
                HelpCause::OutOfEnergy => Some("out_of_energy"),
                HelpCause::Standoff => Some("standoff"),
            },
            asked_s,
            answer: answer.map(|answer| answer.text.clone()),
            answered_s: answer.map(|answer| answer.time_s),
            answered_by,
            reason: reason.into(),
            picture_id: Some(question.picture_id.clone()).filter(|id| !id.is_empty()),
        })
    }
}
