//! Reads from a station's events what its operator was doing, on the model's terms: one thing at a
//! time, and noticed messages before waiting rovers.

use std::collections::BTreeMap;

use mindpace_wire::{Event, Outcome, ShowingKind, Task, event::What, task_step::Kind};
use statrs::distribution::{ContinuousCDF, Normal};

use crate::operator::{
    APPROVE_S, PLAN_S, REACT_S, RECHARGE_S, SEND_S, answering::ANSWER_S, mind::UTILISATION_S,
};

/// An order that comes sooner after the acknowledgement was the acknowledgement itself.
const LEAST_DURATION_S: f64 = 0.05;
/// A reaction is this many times likelier to have begun at a showing than to have waited for its
/// repeat, on the log scale, before its duration is known.
const NOTICING_LOG_ODDS: f64 = 2.5;
/// The spread that is assumed of reactions in telling which showing one answered.
const ROUGH_SPREAD: f64 = 0.5;
/// The weight of the latest reaction in what is taken for the usual one.
const REACTION_WEIGHT: f64 = 0.2;

/// Something that tells of the operator, and when it began.
#[derive(Clone, Debug)]
pub(super) enum Observation {
    /// A piece of work took `log_ratio` more than its median, on the log scale.
    Work { log_ratio: f64, utilisation: f64 },
    /// A message was shown.
    Message {
        /// 0 while the operator was busy.
        idle_s: f64,
        /// Absent if the events do not tell.
        noticed: Option<bool>,
        /// Whether a P300 was detected, and the detector's threshold in deviations of its noise.
        verdict: Option<(bool, f64)>,
    },
}

struct Shown {
    onset_s: f64,
    noticed: Option<bool>,
    verdict: Option<(bool, f64)>,
}

struct Piece {
    start_s: f64,
    end_s: f64,
    /// Absent if the model has no such work.
    median_s: Option<f64>,
}

/// The order that a task waits for.
struct Awaited {
    since_s: f64,
    steps_done: u32,
    has_route: bool,
    /// It waits behind noticed messages, and does not follow a reaction at once.
    is_chore: bool,
}

#[derive(Default)]
struct Reader {
    shown: Vec<Shown>,
    by_showing: BTreeMap<u64, usize>,
    /// The showings of each task that has not been acknowledged.
    unanswered: BTreeMap<u64, Vec<usize>>,
    awaited: BTreeMap<u64, Awaited>,
    pieces: Vec<Piece>,
    /// A message that was noticed before this would have been dealt with by now.
    overtaken_s: Option<f64>,
    /// How much longer than the model's median the recent reactions took, on the log scale. Without
    /// it, a slow person's reaction would be taken for the answer to a repeat that came meanwhile.
    slowness: f64,
}

/// The observations of one unbroken stretch of work, in the order of time.
pub(super) fn read<'a>(events: impl IntoIterator<Item = &'a Event>) -> Vec<(f64, Observation)> {
    let mut reader = Reader::default();
    events.into_iter().for_each(|event| reader.take(event));
    reader.finish()
}

impl Reader {
    fn take(&mut self, event: &Event) {
        let now_s = event.time_s;
        match &event.what {
            Some(What::Shown(showing)) if showing.kind() != ShowingKind::Warning => {
                let showings = self.unanswered.entry(showing.task_id).or_default();
                showings.push(self.shown.len());
                self.by_showing.insert(showing.id, self.shown.len());
                self.shown.push(Shown {
                    onset_s: showing.onset_s.unwrap_or(now_s),
                    noticed: None,
                    verdict: None,
                });
            }
            // The order may now follow the warning, out of its turn and after an unseen reaction.
            Some(What::Shown(warning)) => _ = self.awaited.remove(&warning.task_id),
            Some(What::Verdict(verdict)) if verdict.outcome() != Outcome::Unusable => {
                let false_alarms = verdict.rates.map(|rates| rates.false_alarm_rate);
                let false_alarms = false_alarms.filter(|&rate| 0.0 < rate && rate < 1.0);
                if let Some((&index, rate)) =
                    self.by_showing.get(&verdict.showing_id).zip(false_alarms)
                {
                    let threshold = Normal::standard().inverse_cdf(1.0 - rate);
                    self.shown[index].verdict =
                        Some((verdict.outcome() == Outcome::Detected, threshold));
                }
            }
            Some(What::Acknowledged(task)) => {
                self.take_reaction(task.id, now_s);
                self.await_order(task, now_s, false);
            }
            Some(What::Arrived(task)) if !task.autopilot && task.commanded_s.is_some() => {
                self.await_order(task, now_s, true);
            }
            Some(What::Commanded(task) | What::Answered(task)) => self.take_order(task, now_s),
            Some(What::Ended(task) | What::Referred(task) | What::Automated(task)) => {
                self.unanswered.remove(&task.id);
                self.awaited.remove(&task.id);
            }
            _ => {}
        }
    }

    fn free_s(&self) -> f64 {
        self.pieces
            .last()
            .map_or(f64::NEG_INFINITY, |last| last.end_s)
    }

    fn await_order(&mut self, task: &Task, since_s: f64, is_chore: bool) {
        let awaited = Awaited {
            since_s,
            steps_done: task.steps_done,
            has_route: !task.route.is_empty(),
            is_chore,
        };
        self.awaited.insert(task.id, awaited);
    }

    /// Finds the showing that an acknowledgement answers. Those before it went unnoticed.
    fn take_reaction(&mut self, task_id: u64, now_s: f64) {
        let (showings, free_s) = (
            self.unanswered.remove(&task_id).unwrap_or_default(),
            self.free_s(),
        );
        let usual_s = REACT_S * self.slowness.exp();
        let log_ratio =
            |onset_s: f64| ((now_s - onset_s.max(free_s)).max(LEAST_DURATION_S) / usual_s).ln();
        let misfit =
            |onset_s: f64| (log_ratio(onset_s) / ROUGH_SPREAD).powi(2) / 2.0 + log_ratio(onset_s);
        for (place, &index) in showings.iter().enumerate() {
            let onset_s = self.shown[index].onset_s;
            let repeat_s = showings
                .get(place + 1)
                .map(|&next| self.shown[next].onset_s);
            let was_missed = repeat_s.is_some_and(|repeat_s| {
                self.overtaken_s > Some(onset_s)
                    || misfit(onset_s) > misfit(repeat_s) + NOTICING_LOG_ODDS
            });
            self.shown[index].noticed = Some(!was_missed);
            if !was_missed {
                self.slowness += REACTION_WEIGHT * log_ratio(onset_s).clamp(-1.0, 1.0);
                self.overtaken_s = Some(self.overtaken_s.map_or(onset_s, |it| it.max(onset_s)));
                return self.pieces.push(Piece {
                    start_s: onset_s.max(free_s),
                    end_s: now_s,
                    median_s: Some(REACT_S),
                });
            }
        }
    }

    fn take_order(&mut self, task: &Task, now_s: f64) {
        let free_s = self.free_s();
        let Some(awaited) = self.awaited.remove(&task.id) else {
            // A corrected route, driving by hand or the answer to a warning, of which only the end is seen.
            return self.pieces.push(Piece {
                start_s: free_s.max(now_s - RECHARGE_S),
                end_s: now_s,
                median_s: None,
            });
        };
        let mut done = task
            .steps
            .iter()
            .take(task.steps_done as usize)
            .skip(awaited.steps_done as usize);
        let order_s = done.find_map(|step| match step.kind? {
            Kind::SendMessage(_) => Some(SEND_S),
            Kind::Recharge(_) => Some(RECHARGE_S),
            Kind::Answer(_) => Some(ANSWER_S),
            _ => None,
        });
        // A log of the first release tells the kind of a task, and no steps.
        let order_s = order_s.or(match task.kind() {
            _ if !task.steps.is_empty() => None,
            mindpace_wire::TaskKind::SendMessage => Some(SEND_S),
            _ => awaited.is_chore.then_some(RECHARGE_S),
        });
        let start_s = awaited.since_s.max(free_s);
        if awaited.is_chore {
            self.overtaken_s = Some(start_s);
        }
        self.pieces.push(Piece {
            start_s,
            end_s: now_s,
            median_s: order_s.or(Some(if awaited.has_route { APPROVE_S } else { PLAN_S })),
        });
    }

    fn finish(self) -> Vec<(f64, Observation)> {
        let mut observations = Vec::new();
        for shown in &self.shown {
            let earlier = self
                .pieces
                .partition_point(|piece| piece.start_s < shown.onset_s);
            let free_s = self.pieces[..earlier].last().map(|piece| piece.end_s);
            let message = Observation::Message {
                idle_s: free_s.map_or(f64::INFINITY, |free_s| (shown.onset_s - free_s).max(0.0)),
                noticed: shown.noticed,
                verdict: shown.verdict,
            };
            observations.push((shown.onset_s, message));
        }
        let (mut utilisation, mut free_s) = (0.0, f64::NEG_INFINITY);
        let kept = |span_s: f64| (-span_s.max(0.0) / UTILISATION_S).exp();
        for piece in &self.pieces {
            utilisation *= kept(piece.start_s - free_s);
            let taken_s = piece.end_s - piece.start_s;
            if let Some(median_s) = piece.median_s.filter(|_| taken_s >= LEAST_DURATION_S) {
                let work = Observation::Work {
                    log_ratio: (taken_s / median_s).ln(),
                    utilisation,
                };
                observations.push((piece.start_s, work));
            }
            (utilisation, free_s) = (1.0 + (utilisation - 1.0) * kept(taken_s), piece.end_s);
        }
        observations.sort_by(|a, b| a.0.total_cmp(&b.0));
        observations
    }
}
