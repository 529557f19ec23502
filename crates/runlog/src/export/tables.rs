//! A run's history as CSV.

use mindpace_text::csv_line;
use mindpace_wire::{Event, Operator, Overrule, Showing, Task, TaskKind, event::What};

use crate::{Account, Worker};

/// What an event says beyond its time.
#[derive(Default)]
struct Row {
    event: &'static str,
    /// Where that differs from when the scheduler heard of it.
    time_s: Option<f64>,
    task: Option<u64>,
    task_kind: String,
    rover: String,
    showing: Option<u64>,
    verdict: &'static str,
    score: Option<f64>,
    probability: Option<f64>,
    interval_s: Option<f64>,
    policy: String,
    detail: String,
}

/// The name and the text of each table, with times counted from `origin_s`.
pub(super) fn all(account: &Account, origin_s: f64) -> [(&'static str, String); 3] {
    [
        ("events.csv", events(account, origin_s)),
        ("messages.csv", messages(account, origin_s)),
        ("stretches.csv", stretches(account, origin_s)),
    ]
}

/// What was simulated at this site time, with spaces between.
fn simulated(account: &Account, time_s: f64) -> String {
    account.simulated_in(account.stretch_at(time_s)).join(" ")
}

/// One row for each event.
fn events(account: &Account, origin_s: f64) -> String {
    let header = "sequence,time_s,event,task,task_kind,rover,showing,verdict,score,probability,interval_s,policy,detail,simulated\n";
    let line = |event: &Event| {
        let row = Row::of(event.what.as_ref()?);
        Some(csv_line([
            event.sequence.to_string(),
            format!("{:.6}", row.time_s.unwrap_or(event.time_s) - origin_s),
            row.event.to_owned(),
            cell(row.task),
            row.task_kind,
            row.rover,
            cell(row.showing),
            row.verdict.to_owned(),
            cell(row.score),
            cell(row.probability),
            cell(row.interval_s),
            row.policy,
            row.detail,
            simulated(account, event.time_s),
        ]))
    };
    account
        .events()
        .filter_map(line)
        .fold(header.to_owned(), |text, line| text + &line)
}

/// One row for each message that was drawn, as `run --json` gives them.
fn messages(account: &Account, origin_s: f64) -> String {
    let shift_s = account.origin_s() - origin_s;
    let lines = account.summary().messages.into_iter().map(|message| {
        csv_line([
            format!("{:.6}", message.onset + shift_s),
            message.task.to_string(),
            message.repeat.to_string(),
            cell(message.verdict),
            cell(message.score),
            message.interval.to_string(),
            message.fallback.to_string(),
            simulated(account, account.origin_s() + message.onset),
        ])
    });
    let header = "onset_s,task,repeat,verdict,score,interval_s,fallback,simulated\n";
    lines.fold(header.to_owned(), |text, line| text + &line)
}

/// One row for each stretch. It names no person, file or host, since a dataset may be published
/// under a pseudonym.
fn stretches(account: &Account, origin_s: f64) -> String {
    let mut people = Vec::new();
    let mut text = "from_s,to_s,operator,phase,policy,eeg_source,model,simulated\n".to_owned();
    for stretch in account.stretches() {
        let operator = &stretch.operator;
        if *operator != Worker::Simulated && !people.contains(&operator) {
            people.push(operator);
        }
        let place = people.iter().position(|person| *person == operator);
        let source = stretch.eeg_source.split([':', ' ']).next();
        text += &csv_line([
            format!("{:.6}", stretch.from_s - origin_s),
            format!("{:.6}", stretch.to_s - origin_s),
            place.map_or("simulated".to_owned(), |place| {
                format!("person {}", place + 1)
            }),
            stretch.phase.to_string(),
            stretch.policy.clone(),
            source.unwrap_or_default().to_lowercase(),
            stretch.model.to_string(),
            account.simulated_in(stretch).join(" "),
        ]);
    }
    text
}

impl Row {
    fn of(what: &What) -> Self {
        let named = |event| Self {
            event,
            ..Self::default()
        };
        let detailed = |event, detail| Self {
            detail,
            ..named(event)
        };
        match what {
            What::Created(task) => Self::of_task(
                "created",
                task,
                word(task.origin().as_str_name(), "TASK_ORIGIN_"),
            ),
            What::Released(showing) => Self::of_showing("released", showing),
            What::Shown(showing) => Self::of_showing("shown", showing),
            What::Workload(_) => named("workload"),
            What::Verdict(verdict) => Self {
                showing: Some(verdict.showing_id),
                verdict: verdict.outcome().word(),
                score: verdict.score,
                probability: verdict.probability,
                ..detailed("verdict", verdict.reason.clone())
            },
            What::Acknowledged(task) => Self {
                time_s: task.acknowledged_s,
                ..Self::of_task("acknowledged", task, String::new())
            },
            What::Missed(task) => Self::of_task("missed", task, String::new()),
            What::Commanded(task) => Self::of_task("commanded", task, String::new()),
            What::Arrived(task) => Self::of_task("arrived", task, String::new()),
            What::Overdue(task) => Self::of_task("overdue", task, String::new()),
            What::Returned(task) => Self::of_task("returned", task, task.reason.clone()),
            What::Automated(task) => Self::of_task("automated", task, task.reason.clone()),
            What::Answered(task) => {
                let answer = task.answer.as_ref().map(|answer| answer.text.clone());
                Self::of_task("answered", task, answer.unwrap_or_default())
            }
            What::Referred(task) => Self::of_task("referred", task, task.reason.clone()),
            What::Woken(_) => named("woken"),
            What::ResumedAutopilot(_) => named("resumed_autopilot"),
            What::Dispatched(dispatch) => {
                let kind = word(dispatch.kind().as_str_name(), "DISPATCH_KIND_");
                let parts = [&kind, &dispatch.station, &dispatch.reason];
                let parts: Vec<&str> = parts
                    .into_iter()
                    .map(String::as_str)
                    .filter(|part| !part.is_empty())
                    .collect();
                match &dispatch.task {
                    Some(task) => Self::of_task("dispatched", task, parts.join(": ")),
                    None => Self {
                        rover: dispatch.rover_id.clone(),
                        ..detailed("dispatched", parts.join(": "))
                    },
                }
            }
            What::Ended(task) => {
                let ending = word(task.ending().as_str_name(), "TASK_ENDING_");
                let reason = if task.reason.is_empty() {
                    String::new()
                } else {
                    format!(": {}", task.reason)
                };
                Self::of_task("ended", task, ending + &reason)
            }
            What::Decision(decision) => Self {
                interval_s: Some(decision.interval_s),
                policy: decision.policy.clone(),
                ..detailed(
                    if decision.fallback {
                        "fallback"
                    } else {
                        "decision"
                    },
                    decision.reason.clone(),
                )
            },
            What::Selected(selection) => Self {
                rover: selection.rover_id.clone(),
                ..named("selected")
            },
            What::Overruled(how) => {
                let how = Overrule::try_from(*how).unwrap_or_default();
                detailed("overruled", word(how.as_str_name(), "OVERRULE_"))
            }
            What::HandedOver(to) => {
                let to = Operator::try_from(*to).unwrap_or_default();
                detailed("handed_over", word(to.as_str_name(), "OPERATOR_"))
            }
            What::PolicyStarted(policy) => Self {
                policy: policy.clone(),
                ..named("policy_started")
            },
            What::RevealedMissed(_) => named("revealed_missed"),
        }
    }

    fn of_task(event: &'static str, task: &Task, detail: String) -> Self {
        Self {
            event,
            task: Some(task.id),
            task_kind: match task.kind() {
                TaskKind::Unspecified if !task.name.is_empty() => task.name.clone(),
                kind => kind.word().to_owned(),
            },
            rover: task.rover_id.clone(),
            detail,
            ..Self::default()
        }
    }

    fn of_showing(event: &'static str, showing: &Showing) -> Self {
        let task = Task {
            id: showing.task_id,
            kind: showing.task_kind,
            name: showing.task_name.clone(),
            rover_id: showing.rover_id.clone(),
            ..Task::default()
        };
        Self {
            time_s: showing.onset_s,
            showing: Some(showing.id),
            ..Self::of_task(
                event,
                &task,
                word(showing.kind().as_str_name(), "SHOWING_KIND_"),
            )
        }
    }
}

/// `TASK_KIND_RECHARGE` becomes `recharge`.
fn word(name: &str, prefix: &str) -> String {
    name.trim_start_matches(prefix).to_lowercase()
}

fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
