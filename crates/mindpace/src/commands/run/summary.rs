//! What a run achieved. It is gathered as the run goes, so that ending one reads no log.

use std::{
    path::PathBuf,
    sync::{Arc, Mutex, PoisonError},
};

use mindpace_nodes::{
    Failure, Node,
    bus::{Sample, Subscription},
};
use mindpace_pacing::Summary;
use mindpace_runlog::{Account, AccountBuilder, Phase, Record, Stretch, Work, Worker};
use mindpace_wire::{ANY, RunInfo, Task};
use serde::Serialize;

use super::jobs::JobSummary;
use crate::output::printable;

/// The text names this many open tasks, and `--json` all of them.
const MAX_NAMED_TASKS: usize = 10;

/// Hears what a run's account is made of.
pub(super) struct Listener {
    builder: Arc<Mutex<AccountBuilder>>,
    subscriptions: Vec<Subscription>,
}

impl Listener {
    pub(super) fn start(node: &Node, info: RunInfo, has_model: bool) -> Result<Self, Failure> {
        let builder = Arc::new(Mutex::new(AccountBuilder::new(info, has_model)));
        let listen = |key: &str| {
            let (builder, clock) = (Arc::clone(&builder), node.clock.clone());
            node.bus.subscribe_raw(key, move |sample: Sample| {
                let record = Record {
                    key: sample.key.into(),
                    time_s: clock.now_s(),
                    payload: sample.payload,
                };
                let mut builder = builder.lock().unwrap_or_else(PoisonError::into_inner);
                builder.handle_record(&record);
            })
        };
        let keys = &node.keys;
        let subscriptions = [
            listen(keys.event().key()),
            listen(keys.state().key()),
            listen(keys.jobs().key()),
            listen(keys.session().key()),
            listen(keys.stimulus().key()),
            listen(keys.model().key()),
            listen(keys.quality().key()),
            listen(keys.health(ANY).key()),
        ];
        Ok(Self {
            subscriptions: subscriptions.into_iter().collect::<Result<_, _>>()?,
            builder,
        })
    }

    pub(super) fn finish(self) -> Account {
        drop(self.subscriptions);
        let mut builder = self.builder.lock().unwrap_or_else(PoisonError::into_inner);
        std::mem::take(&mut *builder).finish()
    }
}

#[derive(Serialize)]
pub(super) struct Outcome {
    folder: PathBuf,
    /// Which of `operator`, `eeg` and `rovers` were not real.
    simulated: Vec<&'static str>,
    /// The station as a whole.
    #[serde(flatten)]
    summary: Summary,
    /// These are among the station's tasks done, and among no operator's.
    tasks_done_by_autopilot: u32,
    tasks_open: Vec<OpenTask>,
    #[serde(skip_serializing_if = "Option::is_none")]
    jobs: Option<JobSummary>,
    operators: Vec<OperatorWork>,
    stretches: Vec<StretchRow>,
    /// Nothing is known to be missing from the log.
    complete: bool,
    warnings: Vec<String>,
    #[serde(skip)]
    left_out: Vec<String>,
}

#[derive(Serialize)]
struct OpenTask {
    id: u64,
    name: String,
    rover: String,
}

#[derive(Serialize)]
struct OperatorWork {
    operator: String,
    simulated: bool,
    tasks_done: u32,
    tasks_failed: u32,
    seconds_per_task: Option<f64>,
    late_share: Option<f64>,
    #[serde(skip)]
    text: String,
}

/// Its times count from the first event, as the onsets of messages do.
#[derive(Serialize)]
struct StretchRow {
    from_s: f64,
    to_s: f64,
    operator: String,
    phase: String,
    policy: String,
    eeg_source: String,
    model: String,
}

impl Outcome {
    pub(super) fn new(folder: PathBuf, account: &Account) -> Self {
        let stretch = |stretch: &Stretch| StretchRow {
            from_s: stretch.from_s - account.origin_s(),
            to_s: stretch.to_s - account.origin_s(),
            operator: stretch.operator.to_string(),
            phase: stretch.phase.to_string(),
            policy: stretch.policy.clone(),
            eeg_source: stretch.eeg_source.clone(),
            model: stretch.model.to_string(),
        };
        let time_in = |phase: Phase| {
            let stretches = account.stretches().iter().filter(|one| one.phase == phase);
            let time_s: f64 = stretches.map(|one| one.to_s - one.from_s).sum();
            (time_s > 0.0).then(|| format!("{time_s:.0} s of {phase}"))
        };
        let left_out = [Phase::Pause, Phase::Calibration].into_iter();
        Self {
            folder,
            simulated: account.simulated(),
            summary: account.summary(),
            tasks_done_by_autopilot: account.tasks_done_by_autopilot(),
            tasks_open: account.open_tasks().iter().map(OpenTask::of).collect(),
            jobs: JobSummary::of(account.jobs()),
            operators: account.work().iter().map(OperatorWork::of).collect(),
            stretches: account.stretches().iter().map(stretch).collect(),
            complete: account.is_whole(),
            warnings: account.notes(),
            left_out: left_out.filter_map(time_in).collect(),
        }
    }

    pub(super) fn text(&self) -> String {
        let work = match &self.operators[..] {
            [] | [_] => figures(&self.summary),
            several => several
                .iter()
                .map(|work| line("Operator", &work.operator) + &work.text + "\n")
                .collect(),
        };
        self.text_after(work)
    }

    pub(super) fn tasks_line(&self) -> String {
        tasks_line(&self.summary)
    }

    /// One line on a station of a team.
    pub(super) fn in_brief(&self) -> String {
        let (done, shown) = (self.summary.tasks_done, self.summary.messages.len());
        let who = if self.simulated.contains(&"operator") {
            ", simulated"
        } else {
            ""
        };
        format!("{done} done, {shown} messages{who}")
    }

    /// What is left to say after the lines on the `work`.
    pub(super) fn text_after(&self, work: String) -> String {
        let open = self.tasks_open.iter().take(MAX_NAMED_TASKS);
        let mut open: Vec<String> = open
            .map(|task| format!("task {} ({})", task.id, task.title()))
            .collect();
        if self.tasks_open.len() > open.len() {
            open.push(format!("and {} more", self.tasks_open.len() - open.len()));
        }
        let automated = match self.tasks_done_by_autopilot {
            0 => String::new(),
            count => format!("{count} of the {} tasks done", self.summary.tasks_done),
        };
        let lists = [
            ("Autopilot", automated),
            ("Jobs", self.jobs.iter().map(JobSummary::text).collect()),
            ("Still open", open.join(", ")),
            ("Left out", self.left_out.join(", ")),
            ("Simulated", self.simulated.join(", ")),
            ("Log", self.folder.display().to_string()),
        ];
        let warnings = self.warnings.iter().map(|text| ("Warning", text.clone()));
        let lines = lists.into_iter().chain(warnings);
        lines
            .filter(|(_, text)| !text.is_empty())
            .fold(work, |all, (title, text)| all + &line(title, &text))
    }
}

impl OpenTask {
    fn of(task: &Task) -> Self {
        let kind = task.kind().word().replace('_', " ");
        Self {
            id: task.id,
            name: Some(task.name.clone())
                .filter(|name| !name.is_empty())
                .unwrap_or(kind),
            rover: task.rover_id.clone(),
        }
    }

    fn title(&self) -> String {
        format!("{} {}", self.rover, self.name).trim().to_owned()
    }
}

impl OperatorWork {
    fn of(work: &Work) -> Self {
        Self {
            operator: work.operator.to_string(),
            simulated: work.operator == Worker::Simulated,
            tasks_done: work.summary.tasks_done,
            tasks_failed: work.summary.tasks_failed,
            seconds_per_task: work.summary.seconds_per_task,
            late_share: work.summary.late_share,
            text: figures(&work.summary),
        }
    }
}

fn figures(summary: &Summary) -> String {
    let Summary {
        seconds_per_task,
        late_share,
        messages,
        ..
    } = summary;
    let [detected, undetected, unusable] = ["detected", "undetected", "unusable"].map(|verdict| {
        let verdicts = messages.iter().map(|message| message.verdict);
        verdicts.filter(|given| *given == Some(verdict)).count()
    });
    let repeats = messages.iter().filter(|message| message.repeat).count();
    let shown = format!("{}, of which {repeats} repeats", messages.len());
    let verdicts = format!("{detected} detected, {undetected} undetected, {unusable} unusable");
    let lines = [
        Some(tasks_line(summary)),
        seconds_per_task.map(|seconds| line("Pace", &format!("{seconds:.1} s a task"))),
        late_share.map(|share| line("Late", &format!("{:.0} %", 100.0 * share))),
        Some(line("Messages", &shown)),
        Some(line("P300", &verdicts)),
    ];
    lines.into_iter().flatten().collect()
}

fn tasks_line(summary: &Summary) -> String {
    let (done, failed) = (summary.tasks_done, summary.tasks_failed);
    line("Tasks", &format!("{done} done, {failed} failed"))
}

pub(super) fn line(title: &str, text: &str) -> String {
    format!("{title:<10} {}\n", printable(text))
}
