//! Where a replay departs from its log.

use std::collections::BTreeMap;

use mindpace_wire::{Decision, Event, Verdict, event::What};
use serde::Serialize;

/// Processors may round the same arithmetic differently.
const TOLERANCE: f64 = 1e-6;

/// Where a replay departs from its log. As JSON, it is what `replay --json` prints.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Differences {
    /// Nothing differs, and nothing that should have been compared was left out.
    pub identical: bool,
    /// The number of scores that both the log and the replay have.
    pub verdicts_compared: usize,
    /// The number of scores in the log that could not be made again.
    pub verdicts_not_compared: usize,
    /// The number of moments at which either side decided on an interval.
    pub decisions_compared: usize,
    /// The verdicts that differ.
    pub verdicts: Vec<VerdictDifference>,
    /// The decisions that differ.
    pub decisions: Vec<DecisionDifference>,
    /// The number of workload readings with an index that were made again.
    pub workloads_compared: usize,
    /// The number of those in the log that could not be made again.
    pub workloads_not_compared: usize,
    /// The workload readings that differ.
    pub workloads: Vec<WorkloadDifference>,
}

/// A reading whose workload index differs.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct WorkloadDifference {
    /// The end of its EEG, from the first event of the run.
    #[serde(rename = "time")]
    pub time_s: f64,
    /// The log's index.
    pub logged_index: f64,
    /// The replay's index, unless it found the signal unusable.
    pub index: Option<f64>,
}

/// A showing whose score or verdict differs.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct VerdictDifference {
    /// When it was drawn, from the first event of the run.
    #[serde(rename = "onset")]
    pub onset_s: f64,
    /// The log's verdict, as a word.
    pub logged_verdict: &'static str,
    /// The log's score.
    pub logged_score: f64,
    /// The replay's verdict, as a word.
    pub verdict: &'static str,
    /// The replay's score.
    pub score: f64,
}

/// A moment at which either side decided, and the intervals in force then differ.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DecisionDifference {
    /// The moment, from the first event of the run.
    #[serde(rename = "time")]
    pub time_s: f64,
    /// The log's interval.
    #[serde(rename = "logged_interval")]
    pub logged_interval_s: f64,
    /// The replay's interval.
    #[serde(rename = "interval")]
    pub interval_s: f64,
    /// The replay's reason for its interval.
    pub reason: String,
}

impl Differences {
    pub(super) fn between(
        logged: &[Event],
        rescored: &BTreeMap<u64, Verdict>,
        decided: &[Event],
    ) -> Self {
        let start_s = logged.first().map_or(0.0, |event| event.time_s);
        let scored = logged.iter().filter_map(|event| match &event.what {
            Some(What::Verdict(old)) if old.score.is_some() => Some(old),
            _ => None,
        });
        let pairs = scored
            .clone()
            .filter_map(|old| Some((old, rescored.get(&old.showing_id)?)));
        let verdicts: Vec<_> = pairs
            .clone()
            .filter(|(old, new)| {
                old.outcome != new.outcome || (old.score() - new.score()).abs() > TOLERANCE
            })
            .map(|(old, new)| VerdictDifference {
                onset_s: old.onset_s - start_s,
                logged_verdict: old.outcome().word(),
                logged_score: old.score(),
                verdict: new.outcome().word(),
                score: new.score(),
            })
            .collect();

        let mut moments: BTreeMap<u64, (f64, [Option<&Decision>; 2])> = BTreeMap::new();
        for (side, events) in [logged, decided].into_iter().enumerate() {
            for event in events {
                if let Some(What::Decision(decision)) = &event.what {
                    moments
                        .entry(event.sequence)
                        .or_insert((event.time_s, [None; 2]))
                        .1[side] = Some(decision);
                }
            }
        }
        let (mut old, mut new, mut decisions) = (None, None, Vec::new());
        for (time_s, [logged_now, decided_now]) in moments.values() {
            (old, new) = (logged_now.or(old), decided_now.or(new));
            if let Some((old, new)) = old
                .zip(new)
                .filter(|(old, new)| (old.interval_s - new.interval_s).abs() > TOLERANCE)
            {
                decisions.push(DecisionDifference {
                    time_s: time_s - start_s,
                    logged_interval_s: old.interval_s,
                    interval_s: new.interval_s,
                    reason: new.reason.clone(),
                });
            }
        }
        Self {
            identical: verdicts.is_empty() && decisions.is_empty(),
            verdicts_not_compared: scored.count() - pairs.clone().count(),
            verdicts_compared: pairs.count(),
            decisions_compared: moments.len(),
            verdicts,
            decisions,
            workloads_compared: 0,
            workloads_not_compared: 0,
            workloads: Vec::new(),
        }
    }
}
