//! The report on the work of a run.

mod figures;
mod history;
#[cfg(test)]
mod tests;

pub(crate) use figures::pace;
use figures::{queue_waits, responses, rover_time, scores};
pub use history::{History, Log};
pub(crate) use history::{Shift, Trial};
use mindpace_wire::TaskKind;

use crate::{
    Report,
    report::{Section, fixed},
    stats::bootstrap_median,
};

pub(crate) const KINDS: [(TaskKind, &str); 3] = [
    (TaskKind::SendMessage, "send message"),
    (TaskKind::GoToLandmark, "go to landmark"),
    (TaskKind::Recharge, "recharge"),
];

impl Report {
    /// Adds the pace, responses, verdicts and rovers of a run. Its EEG is for [`Report::add_recordings`].
    pub fn add_run(&mut self, name: &str, history: &History) {
        let mut section = Section::new(format!("Run: {name}"), history.is_simulated());
        section.text(provenance(history));
        history
            .warnings
            .iter()
            .for_each(|warning| section.warn(warning));
        match history.shift() {
            Some(shift) => {
                headline(&mut section, &shift);
                section.figure(pace("Interval over the run", [(String::new(), &shift)]));
                section.figure(responses(&shift));
                section.figure(scores(&shift));
                section.figure(queue_waits(&shift));
                section.figure(rover_time(history));
                messages(&mut section, &shift);
            }
            None => section.text("No task message was shown."),
        }
        self.extend([section]);
    }
}

fn provenance(History { info, .. }: &History) -> String {
    let parts = [
        (info.simulated_operator, "the operator"),
        (info.simulated_eeg, "the EEG"),
        (info.simulated_rovers, "the rovers"),
    ];
    let simulated: Vec<&str> = parts
        .iter()
        .filter(|(is_simulated, _)| *is_simulated)
        .map(|(_, part)| *part)
        .collect();
    let facts = [
        ("Started", &info.started_at),
        ("Station", &info.station),
        ("Operator", &info.operator_name),
        ("Simulated", &simulated.join(", ")),
    ];
    facts
        .iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(key, value)| format!("{key}: {value}."))
        .collect::<Vec<_>>()
        .join(" ")
}

fn headline(section: &mut Section, shift: &Shift) {
    let (summary, late_after_s) = (&shift.summary, shift.late_after_s);
    let count = |holds: &dyn Fn(&Trial) -> bool| {
        shift
            .trials
            .iter()
            .filter(|trial| holds(trial))
            .count()
            .to_string()
    };
    let verdicts = |word: &str| count(&|trial| trial.message.verdict == Some(word));
    let reaction = bootstrap_median(&shift.all(|trial| trial.reaction_s));
    let rows = [
        ("Tasks done", summary.tasks_done.to_string()),
        ("Tasks failed", summary.tasks_failed.to_string()),
        (
            "Runtime, from the first new task to the last (s)",
            fixed(shift.runtime_s(), 1),
        ),
        ("Seconds a task", fixed(summary.seconds_per_task, 2)),
        ("Mean interval (s)", fixed(shift.interval_s(), 2)),
        (
            "Median reaction time (s)",
            fixed(shift.reaction_time_s(), 2),
        ),
        (
            "Its lower 95 % limit, by bootstrap (s)",
            fixed(reaction.map(|interval| interval.low), 2),
        ),
        (
            "Its upper 95 % limit (s)",
            fixed(reaction.map(|interval| interval.high), 2),
        ),
        (
            &format!("Acknowledged after more than {late_after_s} s"),
            shift.late().to_string(),
        ),
        ("Never acknowledged", shift.missed().to_string()),
        (
            "Late or missed (%)",
            fixed(summary.late_share.map(|share| 100.0 * share), 1),
        ),
        ("Repeats and warnings", count(&|trial| trial.message.repeat)),
        ("Mean queue wait (s)", fixed(shift.queue_wait_s(), 2)),
        (
            "Rover idle time (%)",
            fixed(shift.rover_idle_share.map(|share| 100.0 * share), 1),
        ),
        ("P300 detected", verdicts("detected")),
        ("P300 undetected", verdicts("undetected")),
        ("Epochs unusable", verdicts("unusable")),
        (
            "Messages paced by the fallback",
            count(&|trial| trial.message.fallback),
        ),
    ];
    let title = format!("Results under {}", shift.policies.join(", then "));
    section.table(
        title,
        &["Measure", "Value"],
        rows.map(|(measure, value)| vec![measure.to_owned(), value]),
    );
}

fn messages(section: &mut Section, shift: &Shift) {
    let row = |Trial {
                   message,
                   kind,
                   response_s,
                   ..
               }: &Trial| {
        let kind = KINDS
            .iter()
            .find(|(known, _)| known == kind)
            .map_or("", |(_, name)| name);
        vec![
            fixed(message.onset, 2),
            message.task.to_string(),
            kind.to_owned(),
            if message.repeat { "again" } else { "first" }.to_owned(),
            fixed(message.interval, 1),
            fixed(*response_s, 2),
            message.verdict.unwrap_or_default().to_owned(),
            fixed(message.score, 3),
        ]
    };
    let header = [
        "Onset (s)",
        "Task",
        "Kind",
        "Showing",
        "Setting (s)",
        "Acknowledged (s)",
        "Verdict",
        "Score",
    ];
    section.table("Every message", &header, shift.trials.iter().map(row));
}
