//! What happened in a run, message by message.

use std::collections::BTreeMap;

use mindpace_eeg::Recording;
use mindpace_pacing::{Message, PacingSettings, Summary, summarise};
use mindpace_wire::{Activity, Event, RoverState, RunInfo, Task, TaskKind, event::What};
use serde::Deserialize;

use crate::stats::{mean, median};

/// A run, as it was read from its folder.
pub struct Log {
    /// Its work.
    pub history: History,
    /// Its EEG, if it kept any.
    pub eeg: Option<Box<dyn Recording>>,
}

/// The parts of a run's log that its report is made of.
#[derive(Clone, Debug, Default)]
pub struct History {
    pub(crate) info: RunInfo,
    /// What was wrong with the log.
    pub warnings: Vec<String>,
    events: BTreeMap<u64, Event>,
    rovers: BTreeMap<String, RoverTime>,
}

/// How one rover spent its time.
#[derive(Clone, Debug, Default)]
pub(crate) struct RoverTime {
    pub(crate) name: String,
    seconds: BTreeMap<Activity, f64>,
    last: Option<(f64, Activity)>,
}

/// A run's work, as it is measured.
#[derive(Clone, Debug)]
pub(crate) struct Shift {
    pub(crate) summary: Summary,
    /// One for each of the summary's messages.
    pub(crate) trials: Vec<Trial>,
    pub(crate) late_after_s: f64,
    pub(crate) policies: Vec<String>,
    pub(crate) rover_idle_share: Option<f64>,
}

/// One message. What became of its task is given for a first showing only.
#[derive(Clone, Debug)]
pub(crate) struct Trial {
    pub(crate) message: Message,
    pub(crate) kind: TaskKind,
    /// Since the message before.
    pub(crate) gap_s: Option<f64>,
    pub(crate) queue_wait_s: Option<f64>,
    /// Until the acknowledgement, however many showings that took.
    pub(crate) response_s: Option<f64>,
    /// The same, if it came before any repeat.
    pub(crate) reaction_s: Option<f64>,
    /// It was never acknowledged, though there was time.
    pub(crate) missed: bool,
}

impl History {
    /// Of a run in which nothing has happened yet.
    pub fn new(info: RunInfo) -> Self {
        Self {
            info,
            ..Self::default()
        }
    }

    /// Takes the run's events, in any order and more than once.
    pub fn handle_event(&mut self, event: Event) {
        self.events.entry(event.sequence).or_insert(event);
    }

    /// Takes each rover state of the run in turn, with the time at which it was heard.
    pub fn handle_rover(&mut self, time_s: f64, state: &RoverState) {
        let rover = self.rovers.entry(state.id.clone()).or_default();
        rover.name.clone_from(if state.name.is_empty() {
            &state.id
        } else {
            &state.name
        });
        rover.turn_to(time_s, state.activity());
    }

    /// A rover's last state lasts until the last event, since a log may hold only changes.
    pub(crate) fn rovers(&self) -> Vec<RoverTime> {
        let end_s = self
            .events
            .values()
            .next_back()
            .map_or(f64::MIN, |event| event.time_s);
        let mut rovers: Vec<RoverTime> = self.rovers.values().cloned().collect();
        rovers
            .iter_mut()
            .for_each(|rover| rover.turn_to(end_s, Activity::Left));
        rovers
    }

    pub(crate) fn is_simulated(&self) -> bool {
        self.info.simulated_operator || self.info.simulated_eeg || self.info.simulated_rovers
    }

    /// None if no message was shown.
    pub(crate) fn shift(&self) -> Option<Shift> {
        let late_after_s = self.late_after_s();
        let summary = summarise(self.events.values(), late_after_s);
        let start_s = self.events.values().next()?.time_s;
        let end_s = self
            .events
            .values()
            .next_back()
            .filter(|_| !summary.messages.is_empty())?
            .time_s;
        let (mut tasks, mut policies) = (BTreeMap::<u64, &Task>::new(), Vec::new());
        for what in self.events.values().filter_map(|event| event.what.as_ref()) {
            match what {
                What::Created(task)
                | What::Missed(task)
                | What::Acknowledged(task)
                | What::Ended(task) => {
                    // The first acknowledgement is the one that counts.
                    let known = tasks.entry(task.id).or_insert(task);
                    *known = if known.acknowledged_s.is_some() {
                        known
                    } else {
                        task
                    };
                }
                What::PolicyStarted(policy) if policies.last() != Some(policy) => {
                    policies.push(policy.clone())
                }
                _ => {}
            }
        }
        let trial = |(index, message): (usize, &Message)| {
            let task = tasks.get(&message.task).copied();
            let (first, shown_s) = (task.filter(|_| !message.repeat), start_s + message.onset);
            let response_s = first.and_then(|task| Some(task.acknowledged_s? - shown_s));
            Trial {
                message: message.clone(),
                kind: task.map_or(TaskKind::Unspecified, Task::kind),
                gap_s: index
                    .checked_sub(1)
                    .map(|before| message.onset - summary.messages[before].onset),
                queue_wait_s: first.map(|task| shown_s - task.created_s),
                response_s,
                reaction_s: response_s.filter(|_| first.is_some_and(|task| task.showings <= 1)),
                missed: response_s.is_none()
                    && first
                        .is_some_and(|task| task.ended_s.unwrap_or(end_s) - shown_s > late_after_s),
            }
        };
        let trials = summary.messages.iter().enumerate().map(trial).collect();
        let shares: Vec<f64> = self
            .rovers()
            .iter()
            .map(|rover| rover.share(&[Activity::Idle]))
            .filter(|share| share.is_finite())
            .collect();
        Some(Shift {
            summary,
            trials,
            late_after_s,
            policies,
            rover_idle_share: mean(&shares),
        })
    }

    fn late_after_s(&self) -> f64 {
        // Only this key is read, so that a scenario of another release does no harm.
        #[derive(Deserialize)]
        struct Scenario {
            pacing: Pacing,
        }
        #[derive(Deserialize)]
        struct Pacing {
            late_after_s: f64,
        }
        mindpace_text::parse_toml::<Scenario>(&self.info.scenario_toml, "the run's scenario")
            .map_or_else(
                |_| PacingSettings::default().late_after_s,
                |scenario| scenario.pacing.late_after_s,
            )
    }
}

impl RoverTime {
    fn turn_to(&mut self, time_s: f64, next: Activity) {
        if let Some((since_s, activity)) = self.last.replace((time_s, next))
            && time_s > since_s
            && activity != Activity::Left
        {
            *self.seconds.entry(activity).or_default() += time_s - since_s;
        }
    }

    pub(crate) fn share(&self, activities: &[Activity]) -> f64 {
        let spent: f64 = activities
            .iter()
            .filter_map(|activity| self.seconds.get(activity))
            .sum();
        spent / self.seconds.values().sum::<f64>()
    }
}

impl Shift {
    pub(crate) fn all(&self, measure: impl Fn(&Trial) -> Option<f64>) -> Vec<f64> {
        self.trials.iter().filter_map(measure).collect()
    }

    pub(crate) fn is_adaptive(&self) -> bool {
        self.policies
            .iter()
            .any(|policy| !policy.starts_with("fixed"))
    }

    /// From the first new task to the last.
    pub(crate) fn runtime_s(&self) -> Option<f64> {
        let onsets_s = self.all(|trial| (!trial.message.repeat).then_some(trial.message.onset));
        Some(onsets_s.last()? - onsets_s.first()?)
    }

    pub(crate) fn reaction_time_s(&self) -> Option<f64> {
        median(&self.all(|trial| trial.reaction_s))
    }

    pub(crate) fn interval_s(&self) -> Option<f64> {
        mean(&self.all(|trial| trial.gap_s))
    }

    pub(crate) fn queue_wait_s(&self) -> Option<f64> {
        mean(&self.all(|trial| trial.queue_wait_s))
    }

    pub(crate) fn late(&self) -> usize {
        self.trials
            .iter()
            .filter(|trial| {
                trial
                    .response_s
                    .is_some_and(|time_s| time_s > self.late_after_s)
            })
            .count()
    }

    pub(crate) fn missed(&self) -> usize {
        self.trials.iter().filter(|trial| trial.missed).count()
    }
}
