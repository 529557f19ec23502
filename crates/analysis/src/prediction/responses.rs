//! The first showings of a run, each with its response and all that was known before that.

use std::collections::BTreeMap;

use mindpace_runlog::{Account, Trial, Work};
use mindpace_wire::{Outcome, Workload, event::What};

use super::console::{ConsoleKnowledge, Features};

/// An older reading of the workload index says nothing about a message.
const INDEX_LIFE_S: f64 = 4.0;

/// One first showing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Response {
    /// From the run's first event.
    pub(super) onset_s: f64,
    pub(super) task_id: u64,
    /// The time until the acknowledgement, however many showings that took.
    pub(super) response_s: Option<f64>,
    pub(super) was_repeated: bool,
    /// It was never acknowledged, though there was time.
    pub(super) missed: bool,
    pub(super) score: Option<f64>,
    /// The last reading before the onset.
    pub(super) index: Option<f64>,
    pub(super) at_onset: Features,
    /// Absent if the message had been acknowledged by then, so that its score came too late to tell
    /// anything.
    pub(super) at_verdict: Option<Features>,
}

impl Response {
    /// Those of one operator's work. `readings` are in the order of time.
    pub(crate) fn all_of(work: &Work, account: &Account, readings: &[Workload]) -> Vec<Self> {
        let is_judged = |trial: &&Trial| trial.missed || trial.response_s.is_some();
        let trials: BTreeMap<(u64, u64), &Trial> = (work.trials.iter().filter(is_judged))
            .map(|trial| ((trial.message.task, trial.message.onset.to_bits()), trial))
            .collect();
        let (mut console, origin_s) = (ConsoleKnowledge::default(), account.origin_s());
        let (mut responses, mut by_showing) = (Vec::<Self>::new(), BTreeMap::new());
        for event in account.events() {
            console.observe(event);
            if account.stretch_at(event.time_s).operator != work.operator {
                console.forget_responses();
            }
            match &event.what {
                Some(What::Shown(showing)) => {
                    let onset_s = showing.onset_s.unwrap_or(event.time_s);
                    let key = (showing.task_id, (onset_s - origin_s).to_bits());
                    if let Some(trial) = trials.get(&key) {
                        by_showing.insert(showing.id, responses.len());
                        responses.push(Self {
                            onset_s: trial.message.onset,
                            task_id: showing.task_id,
                            response_s: trial.response_s,
                            was_repeated: trial.reaction_s.is_none(),
                            missed: trial.missed,
                            index: index_at(onset_s, readings),
                            at_onset: console.features(showing.task_id),
                            ..Self::default()
                        });
                    }
                }
                Some(What::Verdict(verdict)) if verdict.outcome() != Outcome::Unusable => {
                    if let Some(index) = by_showing.remove(&verdict.showing_id) {
                        let response = &mut responses[index];
                        response.score = verdict.score.filter(|score| score.is_finite());
                        response.at_verdict = (console.awaits(response.task_id))
                            .then(|| console.features(response.task_id));
                    }
                }
                _ => {}
            }
        }
        responses
    }
}

fn index_at(time_s: f64, readings: &[Workload]) -> Option<f64> {
    let earlier = readings.partition_point(|reading| reading.time_s <= time_s);
    let last = readings[..earlier].last()?;
    (last.index).filter(|index| index.is_finite() && time_s - last.time_s <= INDEX_LIFE_S)
}
