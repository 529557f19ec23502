//! The headline figures of a run, from its events.

use std::collections::BTreeMap;

use mindpace_wire::{Event, ShowingKind, TaskEnding, event::What};
use serde::Serialize;

/// What a run achieved.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Summary {
    /// Tasks that were carried out.
    pub tasks_done: u32,
    /// Tasks that ended because their rover was lost, stuck or left.
    pub tasks_failed: u32,
    /// The time from the first new task's onset to the last one's, over the gaps between them.
    /// None with fewer than two.
    pub seconds_per_task: Option<f64>,
    /// The share of shown tasks that were not acknowledged in time. A task whose time was cut
    /// short, by its own end or the run's, is left out. None if that leaves none.
    pub late_share: Option<f64>,
    /// Every message that was drawn.
    pub messages: Vec<Message>,
}

/// One drawn message.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Message {
    /// Seconds from the run's first event.
    pub onset: f64,
    /// The task's id.
    pub task: u64,
    /// It is a repeat or a warning, and so is not classified.
    pub repeat: bool,
    /// `detected`, `undetected` or `unusable`.
    pub verdict: Option<&'static str>,
    /// The detector's score.
    pub score: Option<f64>,
    /// The policy's setting when the message was released, in seconds; not the measured gap.
    pub interval: f64,
    /// The interval was the fallback's.
    pub fallback: bool,
}

/// When a task was first shown, and what stopped its clock.
struct Response {
    onset_s: f64,
    acknowledged_s: Option<f64>,
    ended_s: Option<f64>,
}

/// Summarises one station's events, which may come in any order and more than once.
pub fn summarise<'a>(events: impl IntoIterator<Item = &'a Event>, late_after_s: f64) -> Summary {
    let events = in_order(events);
    let (Some(first), Some(last)) = (events.first(), events.last()) else {
        return Summary::default();
    };
    let mut summary = Summary::default();
    // A task that comes to a question has a second first showing, with a response of its own.
    let (mut responses, mut earlier) = (BTreeMap::new(), Vec::new());
    let mut message_of_showing = BTreeMap::new();
    let (mut in_force, mut at_release) = ((0.0, false), None);
    for event in &events {
        match &event.what {
            Some(What::Decision(decision)) => in_force = (decision.interval_s, decision.fallback),
            Some(What::Released(_)) => at_release = Some(in_force),
            Some(What::Shown(showing)) => {
                let onset_s = showing.onset_s.unwrap_or(event.time_s);
                let repeat = showing.kind() != ShowingKind::First;
                if !repeat {
                    let response = Response {
                        onset_s,
                        acknowledged_s: None,
                        ended_s: None,
                    };
                    earlier.extend(responses.insert(showing.task_id, response));
                }
                let (interval, fallback) = at_release.take().unwrap_or(in_force);
                message_of_showing.insert(showing.id, summary.messages.len());
                summary.messages.push(Message {
                    onset: onset_s - first.time_s,
                    task: showing.task_id,
                    repeat,
                    verdict: None,
                    score: None,
                    interval,
                    fallback,
                });
            }
            Some(What::Verdict(verdict)) => {
                if let Some(&index) = message_of_showing.get(&verdict.showing_id) {
                    summary.messages[index].verdict = Some(verdict.outcome().word());
                    summary.messages[index].score = verdict.score;
                }
            }
            Some(What::Referred(task) | What::Automated(task)) => {
                earlier.extend(responses.remove(&task.id).map(|response| Response {
                    ended_s: Some(event.time_s),
                    ..response
                }));
            }
            Some(What::Acknowledged(task) | What::Ended(task)) => {
                if let Some(response) = responses.get_mut(&task.id) {
                    (response.acknowledged_s, response.ended_s) =
                        (task.acknowledged_s, task.ended_s);
                }
                summary.tasks_done += u32::from(task.ending() == TaskEnding::Done);
                summary.tasks_failed += u32::from(task.ending() == TaskEnding::Failed);
            }
            _ => {}
        }
    }

    let new_tasks = summary.messages.iter().filter(|message| !message.repeat);
    let onsets: Vec<f64> = new_tasks.map(|message| message.onset).collect();
    if let [earliest, .., latest] = onsets[..] {
        summary.seconds_per_task = Some((latest - earliest) / (onsets.len() - 1) as f64);
    }
    let (mut late, mut judged) = (0_u32, 0_u32);
    for response in responses.values().chain(&earlier) {
        let stopped_s = response
            .acknowledged_s
            .or(response.ended_s)
            .unwrap_or(last.time_s);
        let is_late = stopped_s - response.onset_s > late_after_s;
        late += u32::from(is_late);
        judged += u32::from(is_late || response.acknowledged_s.is_some());
    }
    summary.late_share = (judged > 0).then(|| f64::from(late) / f64::from(judged));
    summary
}

/// Each event once, by sequence number.
pub(crate) fn in_order<'a>(events: impl IntoIterator<Item = &'a Event>) -> Vec<&'a Event> {
    let mut events: Vec<&Event> = events.into_iter().collect();
    events.sort_by_key(|event| event.sequence);
    events.dedup_by_key(|event| event.sequence);
    events
}
