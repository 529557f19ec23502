//! What the console knew about the operator at any moment, as numbers that a model can weigh.

use std::collections::BTreeMap;

use mindpace_wire::{Event, ShowingKind, Task, event::What, task_step::Kind};

/// The column of each number in the table of trials.
pub(super) const NAMES: [&str; 9] = [
    "just_acted",
    "tasks_in_hand",
    "drive_in_hand",
    "log_time_in_hand",
    "unanswered",
    "rovers_waiting",
    "recent_load",
    "log_last_response",
    "log_usual_response",
];
pub(super) type Features = [f64; NAMES.len()];

/// The time in which the mind leaves a finished piece of work.
const DISENGAGEMENT_S: f64 = 4.0;
/// The memory of `recent_load`.
const LOAD_S: f64 = 60.0;
/// The weight of the latest response in `log_usual_response`.
const RESPONSE_WEIGHT: f64 = 0.2;
/// Longer queues than this are all alike.
const MOST_COUNTED: usize = 3;

/// Follows a station's events.
#[derive(Default)]
pub(super) struct ConsoleKnowledge {
    time_s: f64,
    /// The number of the last event.
    sequence: u64,
    last_action_s: Option<f64>,
    /// The acknowledged tasks that await an order: since when, and whether that is for a drive.
    in_hand: BTreeMap<u64, (f64, bool)>,
    /// The first onset of each task that was shown and not acknowledged.
    unanswered: BTreeMap<u64, f64>,
    waiting: Vec<u64>,
    load: f64,
    /// The logarithms of the last response time and of their running mean.
    responses: Option<[f64; 2]>,
}

fn needs_drive(task: &Task) -> bool {
    let current = task.steps.get(task.steps_done as usize);
    let kind = current.and_then(|step| step.kind);
    match kind {
        Some(Kind::SendMessage(_) | Kind::Recharge(_) | Kind::Answer(_)) => false,
        Some(_) => task.route.is_empty(),
        None => task.kind() != mindpace_wire::TaskKind::SendMessage,
    }
}

impl ConsoleKnowledge {
    pub(super) fn observe(&mut self, event: &Event) {
        let now_s = event.time_s;
        if event.sequence.checked_sub(self.sequence) != Some(1) {
            // What was open before a hole may have ended in it. To count it as open for the rest of
            // the run would blind the console, and so flatter the EEG.
            self.in_hand.clear();
            self.unanswered.clear();
            self.waiting.clear();
        }
        self.sequence = event.sequence;
        let busy = f64::from(!self.in_hand.is_empty());
        self.load = busy + (self.load - busy) * (-(now_s - self.time_s).max(0.0) / LOAD_S).exp();
        self.time_s = now_s;
        match &event.what {
            Some(What::Shown(showing)) if showing.kind() != ShowingKind::Warning => {
                let onset_s = showing.onset_s.unwrap_or(now_s);
                self.unanswered.entry(showing.task_id).or_insert(onset_s);
            }
            Some(What::Acknowledged(task)) => {
                if let Some(onset_s) = self.unanswered.remove(&task.id) {
                    let last = (now_s - onset_s).max(0.1).ln();
                    let usual = self.responses.map_or(last, |[_, usual]| usual);
                    self.responses = Some([last, usual + RESPONSE_WEIGHT * (last - usual)]);
                }
                self.in_hand.insert(task.id, (now_s, needs_drive(task)));
                self.last_action_s = Some(now_s);
            }
            Some(What::Commanded(task) | What::Answered(task)) => {
                self.forget(task.id);
                self.last_action_s = Some(now_s);
            }
            Some(What::Arrived(task)) if !task.autopilot => self.waiting.push(task.id),
            Some(
                What::Ended(task)
                | What::Returned(task)
                | What::Referred(task)
                | What::Automated(task),
            ) => self.forget(task.id),
            _ => {}
        }
    }

    fn forget(&mut self, task_id: u64) {
        self.in_hand.remove(&task_id);
        self.unanswered.remove(&task_id);
        self.waiting.retain(|&id| id != task_id);
    }

    /// The responses so far were somebody else's.
    pub(super) fn forget_responses(&mut self) {
        self.responses = None;
    }

    /// Whether a task was shown and has not been acknowledged.
    pub(super) fn awaits(&self, task_id: u64) -> bool {
        self.unanswered.contains_key(&task_id)
    }

    /// What bears on the response to the message of this task, as of the last event.
    pub(super) fn features(&self, task_id: u64) -> Features {
        let count = |count: usize| count.min(MOST_COUNTED) as f64;
        let idle_s = self.last_action_s.map(|acted_s| self.time_s - acted_s);
        let latest = self.in_hand.values().max_by(|a, b| a.0.total_cmp(&b.0));
        let others = self.unanswered.keys().filter(|&&id| id != task_id);
        // Until the first response, one of 2 s stands in.
        let [last, usual] = self.responses.unwrap_or([2_f64.ln(); 2]);
        [
            idle_s.map_or(0.0, |idle_s| (-idle_s.max(0.0) / DISENGAGEMENT_S).exp()),
            count(self.in_hand.len()),
            f64::from(latest.is_some_and(|&(_, drives)| drives)),
            latest.map_or(0.0, |(since_s, _)| (self.time_s - since_s).max(0.0).ln_1p()),
            count(others.count()),
            count(self.waiting.len()),
            self.load,
            last,
            usual,
        ]
    }
}
