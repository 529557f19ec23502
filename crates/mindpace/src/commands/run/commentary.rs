//! Tells on stderr what happens in a run, as it goes.

use std::collections::BTreeMap;

use mindpace_nodes::{Failure, Node, bus::Subscription};
use mindpace_pacing::WITHOUT_EEG;
use mindpace_wire::{
    ANY, Dispatch, DispatchKind, Event, Heartbeat, JobChanges, ShowingKind, StationState,
    TaskEnding, event::What,
};
use tokio::sync::mpsc;

use super::jobs::JobNews;
use crate::output::printable;

/// If the terminal is slower than this backlog, lines are left out and the run goes on.
const BACKLOG: usize = 4096;

#[expect(clippy::large_enum_variant, reason = "the channel holds few")]
enum News {
    Event(Event),
    Health(Heartbeat),
    Jobs(JobChanges),
    Finished,
}

pub(super) struct Commentary {
    news: mpsc::Receiver<News>,
    _subscriptions: [Subscription; 4],
    jobs: JobNews,
    first_event_s: Option<f64>,
    interval_s: f64,
    /// The ids of the alarms that each node holds.
    alarms: BTreeMap<String, Vec<String>>,
}

impl Commentary {
    /// For a team, `node` is the dispatcher's, and the alarms of every station are told.
    pub(super) fn listen(node: &Node, has_team: bool) -> Result<Self, Failure> {
        let beats = if has_team {
            node.keys.site_health(ANY)
        } else {
            node.keys.health(ANY)
        };
        let (sender, news) = mpsc::channel(BACKLOG);
        let [events, health, states, jobs] = std::array::from_fn(|_| sender.clone());
        let on_state = move |state: StationState| {
            if state.finished {
                states.try_send(News::Finished).ok();
            }
        };
        Ok(Self {
            news,
            _subscriptions: [
                node.bus.subscribe(&node.keys.event(), move |event| {
                    drop(events.try_send(News::Event(event)))
                })?,
                node.bus.subscribe(&beats, move |beat| {
                    drop(health.try_send(News::Health(beat)))
                })?,
                node.bus.subscribe(&node.keys.state(), on_state)?,
                node.bus.subscribe(&node.keys.jobs(), move |changes| {
                    drop(jobs.try_send(News::Jobs(changes)))
                })?,
            ],
            jobs: JobNews::default(),
            first_event_s: None,
            interval_s: 0.0,
            alarms: BTreeMap::new(),
        })
    }

    pub(super) async fn until_finished(mut self) {
        loop {
            match self.news.recv().await {
                Some(News::Event(event)) => {
                    let elapsed_s = event.time_s - *self.first_event_s.get_or_insert(event.time_s);
                    if let Some(line) = event.what.and_then(|what| self.describe(what)) {
                        eprintln!("{elapsed_s:7.1} s  {}", printable(&line));
                    }
                }
                Some(News::Jobs(JobChanges { time_s, jobs, .. })) => {
                    let elapsed_s = time_s - *self.first_event_s.get_or_insert(time_s);
                    for line in self.jobs.lines(jobs) {
                        eprintln!("{elapsed_s:7.1} s  {}", printable(&line));
                    }
                }
                Some(News::Health(heartbeat)) => self.announce_alarms(heartbeat),
                Some(News::Finished) | None => return,
            }
        }
    }

    fn describe(&mut self, what: What) -> Option<String> {
        match what {
            What::Shown(showing) => {
                let again = match showing.kind() {
                    ShowingKind::Repeat => ", repeated",
                    ShowingKind::Warning => ", overdue",
                    _ => "",
                };
                let kind = showing.task_name.to_lowercase();
                Some(format!(
                    "task {}: {} {kind}{again}",
                    showing.task_id, showing.rover_id
                ))
            }
            What::Verdict(verdict) if verdict.reason != WITHOUT_EEG => {
                let score = verdict.score.map(|score| format!("score {score:+.2}"));
                let detail = Some(verdict.reason.clone())
                    .filter(|reason| !reason.is_empty())
                    .or(score);
                Some(format!(
                    "  P300 {} ({}), interval {:.1} s",
                    verdict.outcome().word(),
                    detail?,
                    self.interval_s
                ))
            }
            What::Decision(decision)
                if decision.interval_s != self.interval_s || decision.fallback =>
            {
                self.interval_s = decision.interval_s;
                Some(format!(
                    "  interval now {:.1} s: {}",
                    decision.interval_s, decision.reason
                ))
            }
            What::Created(task) if task.first_created_s.is_some() => Some(format!(
                "task {} is taken up again: {}",
                task.id,
                format!("{} {}", task.rover_id, task.name.to_lowercase()).trim()
            )),
            What::Ended(task) if task.ending() == TaskEnding::Failed => {
                Some(format!("task {} failed: {}", task.id, task.reason))
            }
            What::Dispatched(dispatch) => describe_dispatch(&dispatch),
            _ => None,
        }
    }

    fn announce_alarms(&mut self, heartbeat: Heartbeat) {
        let known = self
            .alarms
            .entry(format!("{}/{}", heartbeat.station, heartbeat.node))
            .or_default();
        for alarm in heartbeat
            .alarms
            .iter()
            .filter(|alarm| !known.contains(&alarm.id))
        {
            eprintln!("ALARM: {}", printable(&alarm.text));
        }
        *known = heartbeat.alarms.into_iter().map(|alarm| alarm.id).collect();
    }
}

fn describe_dispatch(dispatch: &Dispatch) -> Option<String> {
    let Dispatch {
        station,
        reason,
        rover_id,
        ..
    } = dispatch;
    let subject = match &dispatch.task {
        Some(task) => format!(
            "task {} ({})",
            task.id,
            format!("{rover_id} {}", task.name).trim()
        ),
        None => format!("rover {rover_id}"),
    };
    Some(match dispatch.kind() {
        DispatchKind::Assigned => format!("{subject} goes to {station}"),
        DispatchKind::TakenBack => format!("{subject} is taken back from {station} unanswered"),
        DispatchKind::HandedOver => format!("{subject} is handed on by {station}"),
        DispatchKind::Revoked => format!("{subject} is taken from {station}: {reason}"),
        _ => return None,
    })
}
