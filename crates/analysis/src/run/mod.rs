//! The report on the work of a run.

mod figures;
mod history;
mod shift;
#[cfg(test)]
mod tests;

pub(crate) use figures::pace;
use figures::{queue_waits, responses, rover_time, scores};
pub use history::{History, Log};
use mindpace_runlog::{Account, Stretch, Trial, Worker};
use mindpace_wire::{DISPATCHER, TaskKind};
pub(crate) use shift::Shift;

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

/// Stands under every figure of a run that lacks events.
const INCOMPLETE: &str = "The log is incomplete, so messages and tasks are missing here.";

impl Report {
    /// Adds the pace, responses, verdicts and rovers of a run, for each of its operators apart. Its
    /// jobs and questions come first, if it had any. Its EEG is for [`Report::add_recordings`].
    pub fn add_run(&mut self, name: &str, history: &History) {
        let account = history.account();
        let mut run = Section::new(format!("Run: {name}"), !account.simulated().is_empty());
        run.text(provenance(&account));
        for warning in history.warnings.iter().cloned().chain(account.notes()) {
            run.warn(format!("{name}: {warning}"));
        }
        let automated = account.tasks_done_by_autopilot();
        if automated > 0 {
            run.text(format!("The autopilot finished {automated} of the tasks. They are in no operator's figures."));
        }
        // A dispatcher shows no messages, so each figure of an operator's would be a false zero.
        if account.info().station == DISPATCHER {
            run.text("Messages and responses are in the stations' own logs.");
            let jobs = self.shift_section(name, history, &account);
            return self.extend(jobs.into_iter().chain([run]));
        }
        let mut shifts = Shift::all_of(history, &account);
        shifts.sort_by_key(|shift| std::cmp::Reverse(shift.work.trials.len()));
        self.samples.extend(shifts.iter().map(|shift| {
            let person = match (&shift.work.operator, account.info().operator_name.as_str()) {
                (Worker::Simulated, named) if !named.is_empty() && shifts.len() == 1 => {
                    named.into()
                }
                (worker, _) => worker.to_string(),
            };
            shift.sample(&person, name)
        }));
        let mut apart = Vec::new();
        match &shifts[..] {
            [] => run.text("No task message was shown."),
            [only] => work(&mut run, only, &account),
            several => {
                run.text("Several operators had the controls. The work of each has a section of its own.");
                apart.extend(several.iter().map(|shift| {
                    let title = format!("Work of {}: {name}", shift.work.operator);
                    let mut section = Section::new(title, is_simulated(shift, &account));
                    work(&mut section, shift, &account);
                    section
                }));
            }
        }
        stretches(&mut run, &account);
        let jobs = self.shift_section(name, history, &account);
        self.extend(jobs.into_iter().chain([run]).chain(apart));
    }
}

/// Something was simulated while this operator had the controls.
fn is_simulated(shift: &Shift, account: &Account) -> bool {
    let stretches = account.stretches().iter();
    let mut theirs = stretches.filter(|stretch| stretch.operator == shift.work.operator);
    theirs.any(|stretch| !account.simulated_in(stretch).is_empty())
}

fn provenance(account: &Account) -> String {
    let simulated = account.simulated().into_iter().map(|part| match part {
        "eeg" => "the EEG".to_owned(),
        part => format!("the {part}"),
    });
    let (info, simulated) = (account.info(), simulated.collect::<Vec<_>>().join(", "));
    let mut names = account.people();
    if names.is_empty() {
        names.push(&info.operator_name);
    }
    [("Started", &*info.started_at), ("Station", &*info.station)]
        .into_iter()
        .chain(names.into_iter().map(|name| ("Operator", name)))
        .chain([("Simulated", &*simulated)])
        .filter(|(_, value)| !value.is_empty())
        .map(|(key, value)| format!("{key}: {value}."))
        .collect::<Vec<_>>()
        .join(" ")
}

fn stretches(section: &mut Section, account: &Account) {
    let row = |stretch: &Stretch| {
        vec![
            fixed(stretch.from_s - account.origin_s(), 1),
            fixed(stretch.to_s - account.origin_s(), 1),
            stretch.operator.to_string(),
            stretch.phase.to_string(),
            stretch.policy.clone(),
            stretch.eeg_source.clone(),
            stretch.model.to_string(),
        ]
    };
    let header = [
        "From (s)",
        "To (s)",
        "Operator",
        "Phase",
        "Policy",
        "EEG source",
        "Model",
    ];
    let title = "Stretches of the run. Only work is measured";
    section.table(title, &header, account.stretches().iter().map(row));
}

fn work(section: &mut Section, shift: &Shift, account: &Account) {
    headline(section, shift, account);
    let figures = [
        pace("Interval over the run", [(String::new(), shift)]),
        responses(shift),
        scores(shift),
        queue_waits(shift),
        rover_time(shift),
    ];
    let whose = match &shift.work.operator {
        Worker::Simulated => "The simulated operator had the controls.",
        _ => "",
    };
    let lack = if account.has_every_event() {
        ""
    } else {
        INCOMPLETE
    };
    for figure in figures {
        let notes = [figure.footnote.as_str(), whose, lack].into_iter();
        let footnote = Vec::from_iter(notes.filter(|note| !note.is_empty())).join(" ");
        section.figure(figure.footnote(footnote));
    }
    messages(section, shift);
}

fn headline(section: &mut Section, shift: &Shift, account: &Account) {
    let (summary, late_after_s) = (&shift.work.summary, shift.late_after_s);
    let count = |holds: &dyn Fn(&Trial) -> bool| shift.count(holds).to_string();
    let verdicts = |word: &str| count(&|trial| trial.message.verdict == Some(word));
    let lacks_events = if account.has_every_event() {
        "no"
    } else {
        "yes"
    };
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
        ("Rover idle time (%)", fixed(shift.rover_idle_percent(), 1)),
        ("P300 detected", verdicts("detected")),
        ("P300 undetected", verdicts("undetected")),
        ("Epochs unusable", verdicts("unusable")),
        (
            "Messages paced by the fallback",
            count(&|trial| trial.message.fallback),
        ),
        ("Operator", shift.work.operator.to_string()),
        ("Events are missing from the log", lacks_events.to_owned()),
    ];
    let title = format!("Results under {}", shift.work.policies.join(", then "));
    section.table(
        title,
        &["Measure", "Value"],
        rows.map(|(measure, value)| vec![measure.to_owned(), value]),
    );
}

/// A built-in kind of task, or the name of one that the scenario describes.
fn kind_of(trial: &Trial) -> &str {
    let built_in = KINDS.iter().find(|(kind, _)| *kind == trial.kind);
    built_in.map_or(&trial.name, |(_, name)| name)
}

fn messages(section: &mut Section, shift: &Shift) {
    let row = |trial: &Trial| {
        let message = &trial.message;
        vec![
            fixed(message.onset, 2),
            message.task.to_string(),
            kind_of(trial).to_owned(),
            if message.repeat { "again" } else { "first" }.to_owned(),
            fixed(message.interval, 1),
            fixed(trial.response_s, 2),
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
    section.table("Every message", &header, shift.work.trials.iter().map(row));
}
