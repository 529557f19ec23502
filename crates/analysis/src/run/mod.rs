//! The report on the work of a run.

mod history;
#[cfg(test)]
mod tests;

pub use history::{History, Log};
pub(crate) use history::{Shift, Trial};
use mindpace_wire::{Activity, TaskKind};
use ndarray::Array2;

use crate::{
    Report,
    figure::{Axis, Figure, Guide, Mark, Panel, Point},
    report::{Section, fixed},
    stats::bootstrap_median,
};

pub(crate) const KINDS: [(TaskKind, &str); 3] = [
    (TaskKind::SendMessage, "send message"),
    (TaskKind::GoToLandmark, "go to landmark"),
    (TaskKind::Recharge, "recharge"),
];
const ACTIVITIES: [(&str, &[Activity]); 5] = [
    ("idle", &[Activity::Idle]),
    ("driving", &[Activity::FollowingPath, Activity::HandDriven]),
    ("charging", &[Activity::Charging]),
    ("holding", &[Activity::Holding]),
    ("stuck or lost", &[Activity::Stuck, Activity::Lost]),
];
const RUN_TIME: &str = "Time in the run (s)";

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

/// One series of dots over the run for each kind of task.
fn by_kind(shift: &Shift, measure: fn(&Trial) -> Option<f64>) -> [Mark; 3] {
    KINDS.map(|(kind, name)| {
        Mark::dots(
            name,
            over_run(shift, |trial| measure(trial).filter(|_| trial.kind == kind)),
        )
    })
}

fn over_run(shift: &Shift, measure: impl Fn(&Trial) -> Option<f64>) -> Vec<Point> {
    shift
        .trials
        .iter()
        .filter_map(|trial| Some(Point::new(trial.message.onset, measure(trial)?)))
        .collect()
}

fn against_run_time(title: &str, y: Axis, marks: impl IntoIterator<Item = Mark>) -> Figure {
    Figure::plot(
        title,
        Axis::new(RUN_TIME).including(&[0.0]),
        y,
        Panel::only(marks),
    )
}

/// A panel for each named shift.
pub(crate) fn pace<'a>(
    title: &str,
    shifts: impl IntoIterator<Item = (String, &'a Shift)>,
) -> Figure {
    let panel = |(name, shift): (String, &Shift)| {
        let setting = Mark::trace(
            "the policy's setting",
            over_run(shift, |trial| Some(trial.message.interval)),
        );
        Panel::new(
            name,
            by_kind(shift, |trial| trial.gap_s)
                .into_iter()
                .chain([setting]),
        )
    };
    Figure { panels: shifts.into_iter().map(panel).collect(), ..against_run_time(title, Axis::new("Interval (s)").including(&[0.0]), []) }
        .caption("Each dot is a message, repeats included, at its time since the one before. The grey line is the policy's setting.")
}

fn responses(shift: &Shift) -> Figure {
    let marks = by_kind(shift, |trial| trial.response_s)
        .into_iter()
        .chain([Mark::Guide(Guide::AtY(shift.late_after_s))]);
    against_run_time(
        "Time to acknowledge",
        Axis::new("From the first showing (s)").including(&[0.0, shift.late_after_s]),
        marks,
    )
    .caption("Responses above the line are late.")
    .footnote(format!(
        "Never acknowledged, and not drawn: {}.",
        shift.missed()
    ))
}

fn scores(shift: &Shift) -> Figure {
    let marks = ["detected", "undetected", "unusable"].map(|word| {
        Mark::dots(
            word,
            over_run(shift, |trial| {
                trial
                    .message
                    .score
                    .filter(|_| trial.message.verdict == Some(word))
            }),
        )
    });
    let unscored = shift
        .trials
        .iter()
        .filter(|trial| trial.message.verdict.is_some() && trial.message.score.is_none())
        .count();
    against_run_time("Live verdicts", Axis::new("Score"), marks)
        .caption(
            "The detector's reading of each first showing. A higher score is more like a P300.",
        )
        .footnote(format!("Epochs rejected without a score: {unscored}."))
}

fn queue_waits(shift: &Shift) -> Figure {
    against_run_time("Queue wait", Axis::new("Wait (s)").including(&[0.0, 1.0]), by_kind(shift, |trial| trial.queue_wait_s))
        .caption("From a task's creation to its first showing. A random task is created only when its slot has come, so it hardly waits.")
}

fn rover_time(history: &History) -> Figure {
    let rovers = history.rovers();
    let values = Array2::from_shape_fn((rovers.len(), ACTIVITIES.len()), |(rover, kind)| {
        100.0 * rovers[rover].share(ACTIVITIES[kind].1)
    });
    let dots = ACTIVITIES
        .iter()
        .zip(values.columns())
        .map(|((name, _), shares)| {
            let points = shares.iter().enumerate().filter(|(_, share)| **share > 0.0);
            Mark::dots(
                *name,
                points.map(|(rover, &share)| Point::new(share, rover as f64)),
            )
        });
    let (x, y) = (
        Axis::new("Share of the time (%)").including(&[0.0, 100.0]),
        Axis::of("Rover", rovers.iter().map(|rover| &rover.name)),
    );
    Figure::plot("What the rovers did", x, y, Panel::only(dots))
        .caption("By the activity that each rover reported.")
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
