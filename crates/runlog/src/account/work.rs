//! Measures an operator's work. No figure reaches across a pause, a calibration, a handover or a
//! hole in the log, since that time says nothing of the operator.

use std::collections::BTreeMap;

use mindpace_pacing::{Message, Summary, summarise};
use mindpace_wire::{Event, Task, TaskEnding, TaskKind, event::What};

use super::{Account, Phase, Worker};

/// What one operator did in a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Work {
    /// Whose work it is.
    pub operator: Worker,
    /// Their headline figures and their messages. A task is credited to whoever gave its order, so
    /// one that ends under the autopilot is no operator's.
    pub summary: Summary,
    /// One for each of the summary's messages.
    pub trials: Vec<Trial>,
    /// The time that they worked between their first new task and their last.
    pub runtime_s: Option<f64>,
    /// The policies under which their messages came, in order.
    pub policies: Vec<String>,
    /// The start and the end of each stretch in which they worked, on the site clock.
    pub spans_s: Vec<[f64; 2]>,
}

/// One message. What became of its task is given for a first showing only.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trial {
    /// The message as it was drawn.
    pub message: Message,
    /// The kind of its task.
    pub kind: TaskKind,
    /// The name of its task, which tells apart the kinds that a scenario describes.
    pub name: String,
    /// The time since the message before, if the same work went on throughout.
    pub gap_s: Option<f64>,
    /// The time since its task was created, likewise.
    pub queue_wait_s: Option<f64>,
    /// The time until the acknowledgement, however many showings that took, likewise.
    pub response_s: Option<f64>,
    /// The same, if the acknowledgement came before any repeat.
    pub reaction_s: Option<f64>,
    /// It was acknowledged, but not in time.
    pub late: bool,
    /// It was never acknowledged, though there was time.
    pub missed: bool,
    onset_s: f64,
    /// The time since the new task before, if this is a new task and the same work went on.
    task_gap_s: Option<f64>,
}

impl Work {
    pub(super) fn of(account: &Account, operator: &Worker, all: &[Trial]) -> Self {
        let is_theirs = |time_s: f64| account.stretch_at(time_s).operator == *operator;
        let theirs = all.iter().filter(|trial| is_theirs(trial.onset_s));
        let trials: Vec<Trial> = theirs.cloned().collect();
        let spans_s: Vec<[f64; 2]> = account
            .stretches()
            .iter()
            .filter(|stretch| stretch.operator == *operator && stretch.phase == Phase::Work)
            .map(|stretch| [stretch.from_s, stretch.to_s])
            .collect();
        let new_tasks = || trials.iter().filter(|trial| !trial.message.repeat);
        let ends = new_tasks().next().zip(new_tasks().next_back());
        let runtime_s = ends.map(|(first, last)| {
            let within = |&[from_s, to_s]: &[f64; 2]| {
                (to_s.min(last.onset_s) - from_s.max(first.onset_s)).max(0.0)
            };
            spans_s.iter().map(within).sum()
        });
        let policy = |trial: &Trial| &account.stretch_at(trial.onset_s).policy;
        let mut policies: Vec<&String> = trials.iter().map(policy).collect();
        policies.dedup();
        Self {
            operator: operator.clone(),
            summary: summarise_trials(account, &trials, |task, time_s| {
                !task.autopilot && is_theirs(time_s)
            }),
            runtime_s,
            policies: policies.into_iter().cloned().collect(),
            spans_s,
            trials,
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.trials.is_empty() && self.summary.tasks_done + self.summary.tasks_failed == 0
    }
}

pub(super) fn summary(account: &Account) -> Summary {
    summarise_trials(account, &trials(account), |_, _| true)
}

/// `counts` says whether a task whose order was given at some time is to be counted.
fn summarise_trials(
    account: &Account,
    trials: &[Trial],
    counts: impl Fn(&Task, f64) -> bool,
) -> Summary {
    let ended = |ending: TaskEnding| {
        let is_one = |event: &&Event| match &event.what {
            Some(What::Ended(task)) if task.ending() == ending => {
                let worked_s = task.commanded_s.or(task.acknowledged_s);
                counts(task, worked_s.unwrap_or(event.time_s))
            }
            _ => false,
        };
        account.events().filter(is_one).count() as u32
    };
    let gaps_s: Vec<f64> = trials.iter().filter_map(|trial| trial.task_gap_s).collect();
    let slow = trials.iter().filter(|trial| trial.late || trial.missed);
    let judged = trials
        .iter()
        .filter(|trial| trial.late || trial.missed || trial.response_s.is_some());
    let share = |part: f64, count: usize| (count > 0).then(|| part / count as f64);
    Summary {
        tasks_done: ended(TaskEnding::Done),
        tasks_failed: ended(TaskEnding::Failed),
        seconds_per_task: share(gaps_s.iter().sum(), gaps_s.len()),
        late_share: share(slow.count() as f64, judged.count()),
        messages: trials.iter().map(|trial| trial.message.clone()).collect(),
    }
}

/// Every message of the run, whoever it was shown to.
pub(super) fn trials(account: &Account) -> Vec<Trial> {
    let series = account.events.series().iter();
    series.flat_map(|one| trials_of(account, one)).collect()
}

fn trials_of(account: &Account, events: &BTreeMap<u64, Event>) -> Vec<Trial> {
    let (tasks, late_after_s) = (TaskRecord::of(events), account.late_after_s);
    let end_s = events.values().next_back().map_or(0.0, |last| last.time_s);
    let shown = events.values().filter_map(|event| match &event.what {
        Some(What::Shown(showing)) => Some((event, showing)),
        _ => None,
    });
    let messages = summarise(events.values(), late_after_s).messages;
    let (mut last_s, mut last_new_s, mut trials) = (None, None, Vec::new());
    for ((event, showing), message) in shown.zip(messages) {
        let onset_s = showing.onset_s.unwrap_or(event.time_s);
        let turn = account.timeline.turn_at(onset_s);
        let since = |earlier_s: f64| {
            let [from_s, _] = turn?;
            (from_s..=onset_s)
                .contains(&earlier_s)
                .then_some(onset_s - earlier_s)
        };
        let mut rounds = tasks.range((message.task, 0)..=(message.task, event.sequence));
        let task = rounds.next_back().map(|(_, task)| task);
        let mut trial = Trial {
            kind: task.map_or(showing.task_kind(), |task| task.kind),
            name: showing.task_name.clone(),
            gap_s: last_s.replace(onset_s).and_then(since),
            queue_wait_s: None,
            response_s: None,
            reaction_s: None,
            late: false,
            missed: false,
            onset_s,
            task_gap_s: None,
            message: Message {
                onset: onset_s - account.origin_s(),
                ..message
            },
        };
        if !trial.message.repeat {
            trial.task_gap_s = last_new_s.replace(onset_s).and_then(since);
            // A console can date a message a little before its task, which then did not wait.
            trial.queue_wait_s = task.and_then(|task| since(task.created_s.min(onset_s)));
            if let Some([_, stop_s]) = turn {
                trial.judge(task, stop_s.min(end_s), late_after_s);
            }
        }
        trials.push(trial);
    }
    trials
}

impl Trial {
    /// The operator's clock runs until `stop_s` at most.
    fn judge(&mut self, task: Option<&TaskRecord>, stop_s: f64, late_after_s: f64) {
        let answered_s = task.and_then(|task| task.acknowledged_s);
        let stopped_s = answered_s.or(task.and_then(|task| task.ended_s));
        let waited_s = stopped_s.unwrap_or(stop_s).min(stop_s) - self.onset_s;
        self.response_s = answered_s.filter(|&s| s <= stop_s).map(|_| waited_s);
        let was_not_repeated = task.is_some_and(|task| task.showings <= 1);
        self.reaction_s = self.response_s.filter(|_| was_not_repeated);
        self.late = waited_s > late_after_s && answered_s.is_some();
        self.missed = waited_s > late_after_s && answered_s.is_none();
    }
}

/// What the events say of one round of a task. Another begins when it comes to its question, or
/// passes to or from the autopilot.
struct TaskRecord {
    kind: TaskKind,
    created_s: f64,
    /// The first acknowledgement, which is the one that counts.
    acknowledged_s: Option<f64>,
    /// How often it had been shown by then.
    showings: u32,
    ended_s: Option<f64>,
}

impl TaskRecord {
    /// By the task's id and the number of the event that began the round, which is 0 for the first.
    fn of(events: &BTreeMap<u64, Event>) -> BTreeMap<(u64, u64), Self> {
        let (mut rounds, mut began) = (BTreeMap::<_, Self>::new(), BTreeMap::new());
        for event in events.values() {
            match &event.what {
                Some(What::Referred(task) | What::Automated(task)) => {
                    let earlier = began.insert(task.id, event.sequence).unwrap_or(0);
                    if let Some(earlier) = rounds.get_mut(&(task.id, earlier)) {
                        earlier.ended_s = Some(event.time_s);
                    }
                    let round = Self {
                        created_s: event.time_s,
                        ..Self::new(task)
                    };
                    rounds.insert((task.id, event.sequence), round);
                }
                Some(
                    What::Created(task)
                    | What::Missed(task)
                    | What::Acknowledged(task)
                    | What::Ended(task),
                ) => {
                    let key = (task.id, began.get(&task.id).copied().unwrap_or(0));
                    let known = rounds.entry(key).or_insert_with(|| Self::new(task));
                    if known.acknowledged_s.is_none() {
                        (known.acknowledged_s, known.showings) =
                            (task.acknowledged_s, task.showings);
                    }
                    known.ended_s = task.ended_s;
                }
                _ => {}
            }
        }
        rounds
    }

    fn new(task: &Task) -> Self {
        Self {
            kind: task.kind(),
            created_s: task.created_s,
            acknowledged_s: task.acknowledged_s,
            showings: task.showings,
            ended_s: task.ended_s,
        }
    }
}
