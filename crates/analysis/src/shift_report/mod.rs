//! The shift report: what became of a run's jobs and questions. It needs no EEG.

mod pictures;
mod record;
#[cfg(test)]
mod tests;

use jiff::{Timestamp, tz::TimeZone};
use mindpace_runlog::Account;

pub(crate) use self::pictures::LoggedPictures;
pub use self::record::ShiftRecord;
use self::record::{Counts, Group, JobRow, Outcome, QuestionRow};
use crate::{
    History, Report,
    report::{Section, fixed},
};

const COUNTS: [&str; 5] = ["Done", "Late", "Failed", "Cancelled", "Left open"];

/// Writes site times as the site's people read them.
struct Clock(TimeZone);

impl Clock {
    fn cell(&self, time_s: impl Into<Option<f64>>) -> String {
        let time_s = time_s.into().filter(|time_s| time_s.is_finite());
        let time = time_s.and_then(|time_s| Timestamp::from_second(time_s as i64).ok());
        time.map_or_else(String::new, |time| {
            let time = time.to_zoned(self.0.clone());
            time.strftime("%Y-%m-%d %H:%M:%S").to_string()
        })
    }
}

impl Report {
    /// The section on a run's jobs and questions, if it had any.
    pub(crate) fn shift_section(
        &mut self,
        run: &str,
        history: &History,
        account: &Account,
    ) -> Option<Section> {
        let record = ShiftRecord::of(run, history, account)?;
        let clock = Clock(TimeZone::get(account.time_zone()).unwrap_or(TimeZone::UTC));
        let mut section = Section::new(format!("Shift: {run}"), !record.simulated.is_empty());
        basis(&mut section, &record, account, &clock);
        jobs(&mut section, &record, &clock);
        questions(&mut section, &record, &clock);
        history.pictures.show(&mut section, &record);
        self.shifts.push(record);
        Some(section)
    }
}

/// Says what the figures rest on.
fn basis(section: &mut Section, record: &ShiftRecord, account: &Account, clock: &Clock) {
    section.text(format!(
        "From the log of station {}, {} to {}. Times are on the site clock, in {}.",
        account.info().station,
        clock.cell(record.from_s),
        clock.cell(record.to_s),
        clock.0.iana_name().unwrap_or("UTC"),
    ));
    if record.simulated.contains(&"rovers") {
        section.text("Rovers were simulated. The picture of a simulated rover is a sketch of the site around it, and is stamped so.");
    }
    if record.simulated.contains(&"operator") {
        section.text("The simulated operator had the controls for some or all of the time. It gives the first option to every question, so its answers say nothing about the site.");
    }
    let run = &record.run;
    if !account.has_every_job() {
        section.warn(format!("{run}: changes of jobs are missing from the log, so a job may be missing here, or shown as it stood earlier."));
    }
    if !account.has_every_event() {
        section.warn(format!("{run}: events are missing from the log, so questions, answers and who worked on a job may be missing here."));
    }
}

fn cells(counts: Counts) -> [String; 5] {
    let Counts {
        done,
        late,
        failed,
        cancelled,
        open,
    } = counts;
    [done, late, failed, cancelled, open].map(|count| count.to_string())
}

fn jobs(section: &mut Section, record: &ShiftRecord, clock: &Clock) {
    if record.jobs.is_empty() {
        return;
    }
    section.table("Jobs", &COUNTS, [cells(record.totals).into()]);
    section.text(breakdown(record));
    let is_amiss = |job: &&JobRow| job.late || job.outcome == Outcome::Failed;
    let amiss = record.jobs.iter().filter(is_amiss).map(|job| {
        let [name, place, rover] = [&job.name, &job.place, &job.rover].map(String::clone);
        let due = clock.cell(job.due_s);
        vec![name, place, rover, outcome(job), due, job.reason.clone()]
    });
    let header = ["Job", "Place", "Rover", "Outcome", "Due", "Reason"];
    section.table("Late and failed jobs", &header, amiss);
    for (title, column, groups) in [
        ("Jobs by place", "Place", &record.by_place),
        ("Jobs by rover", "Rover", &record.by_rover),
    ] {
        let row = |Group { name, counts }: &Group| {
            let name = if name.is_empty() { "(none)" } else { name };
            [&[name.to_owned()][..], &cells(*counts)].concat()
        };
        let header = [&[column][..], &COUNTS].concat();
        section.table(title, &header, groups.iter().map(row));
    }
    every_job(section, record, clock);
}

fn breakdown(record: &ShiftRecord) -> String {
    let count =
        |holds: &dyn Fn(&JobRow) -> bool| record.jobs.iter().filter(|job| holds(job)).count();
    let mut text = "A job is late if its due time came before it ended, so a late job also counts as done, failed or left open.".to_owned();
    let alone = count(&|job| job.outcome == Outcome::Done && job.by_autopilot && !job.by_operator);
    let shared = count(&|job| job.outcome == Outcome::Done && job.by_autopilot && job.by_operator);
    if alone + shared > 0 {
        text += &format!(
            " Of the jobs that were done, the autopilot did {alone} alone and {shared} with an operator."
        );
    }
    let upcoming = count(&|job| job.outcome == Outcome::Open && job.start_s > Some(record.to_s));
    if upcoming > 0 {
        text += &format!(" Of those left open, {upcoming} had a start after the end of the run.");
    }
    text
}

fn outcome(job: &JobRow) -> String {
    let word = match job.outcome {
        Outcome::Done => "done",
        Outcome::Failed => "failed",
        Outcome::Cancelled => "cancelled",
        Outcome::Open => "left open",
    };
    format!("{word}{}", if job.late { ", late" } else { "" })
}

fn every_job(section: &mut Section, record: &ShiftRecord, clock: &Clock) {
    let row = |job: &JobRow| {
        let worker = match (job.by_autopilot, job.by_operator) {
            (true, true) => "autopilot and operator",
            (true, false) => "autopilot",
            (false, true) => "operator",
            (false, false) => "",
        };
        vec![
            job.name.clone(),
            job.place.clone(),
            job.rover.clone(),
            outcome(job),
            clock.cell(job.due_s),
            clock.cell(job.ended_s),
            worker.into(),
            job.answer.clone().unwrap_or_default(),
            job.reason.clone(),
            job.id.clone(),
        ]
    };
    let header = [
        "Job",
        "Place",
        "Rover",
        "Outcome",
        "Due",
        "Ended",
        "Worked on by",
        "Answer",
        "Reason",
        "Id",
    ];
    section.table("Every job", &header, record.jobs.iter().map(row));
}

fn questions(section: &mut Section, record: &ShiftRecord, clock: &Clock) {
    let row = |question: &QuestionRow| {
        vec![
            clock.cell(question.asked_s),
            question.task.to_string(),
            question.place.clone(),
            question.rover.clone(),
            question.text.clone(),
            question.answer.clone().unwrap_or_default(),
            question.answered_by.clone().unwrap_or_default(),
            fixed(
                question.answered_s.map(|time_s| time_s - question.asked_s),
                0,
            ),
            question.reason.clone(),
        ]
    };
    let header = [
        "Asked",
        "Task",
        "Place",
        "Rover",
        "Question",
        "Answer",
        "Answered by",
        "Wait (s)",
        "No answer",
    ];
    for (title, is_help) in [
        ("Questions and answers", false),
        ("Requests for help", true),
    ] {
        let asked = record.questions.iter();
        let asked = asked.filter(|question| question.help.is_some() == is_help);
        section.table(title, &header, asked.map(row));
    }
    let cause = |(cause, count): (&&str, &u32)| vec![cause.replace('_', " "), count.to_string()];
    let causes = record.help.iter().map(cause);
    section.table("Requests for help by cause", &["Cause", "Requests"], causes);
}
