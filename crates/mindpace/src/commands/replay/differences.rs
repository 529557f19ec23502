//! Where a replay departs from its log.

use std::collections::BTreeMap;

use mindpace_wire::{Decision, Event, Verdict, event::What};
use serde::Serialize;

use crate::output::{printable, table};

/// Processors may round the same arithmetic differently.
const TOLERANCE: f64 = 1e-6;

#[derive(Serialize)]
pub(super) struct Differences {
    identical: bool,
    verdicts_compared: usize,
    decisions_compared: usize,
    verdicts: Vec<VerdictDifference>,
    decisions: Vec<DecisionDifference>,
}

#[derive(Serialize)]
struct VerdictDifference {
    onset: f64,
    logged_verdict: &'static str,
    logged_score: f64,
    verdict: &'static str,
    score: f64,
}

/// A moment at which either side decided, and the intervals in force then differ.
#[derive(Serialize)]
struct DecisionDifference {
    time: f64,
    logged_interval: f64,
    interval: f64,
    reason: String,
}

impl Differences {
    pub(super) fn between(
        logged: &[Event],
        rescored: &BTreeMap<u64, Verdict>,
        decided: &[Event],
    ) -> Self {
        let start_s = logged.first().map_or(0.0, |event| event.time_s);
        let pairs = logged.iter().filter_map(|event| match &event.what {
            Some(What::Verdict(old)) if old.score.is_some() => {
                Some((old, rescored.get(&old.showing_id)?))
            }
            _ => None,
        });
        let verdicts: Vec<_> = pairs
            .clone()
            .filter(|(old, new)| {
                old.outcome != new.outcome || (old.score() - new.score()).abs() > TOLERANCE
            })
            .map(|(old, new)| VerdictDifference {
                onset: old.onset_s - start_s,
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
                    time: time_s - start_s,
                    logged_interval: old.interval_s,
                    interval: new.interval_s,
                    reason: new.reason.clone(),
                });
            }
        }
        Self {
            identical: verdicts.is_empty() && decisions.is_empty(),
            verdicts_compared: pairs.count(),
            decisions_compared: moments.len(),
            verdicts,
            decisions,
        }
    }

    pub(super) fn text(&self) -> String {
        let verdicts = self.verdicts.iter().map(|row| {
            let logged = format!("{} {:+.3}", row.logged_verdict, row.logged_score);
            vec![
                format!("{:.1}", row.onset),
                logged,
                format!("{} {:+.3}", row.verdict, row.score),
            ]
        });
        let decisions = self.decisions.iter().map(|row| {
            let numbers =
                [row.time, row.logged_interval, row.interval].map(|number| format!("{number:.1}"));
            numbers
                .into_iter()
                .chain([printable(&row.reason)])
                .collect()
        });
        let section = |header: &[&str], rows: Vec<Vec<String>>| {
            if rows.is_empty() {
                String::new()
            } else {
                table(header, &rows) + "\n"
            }
        };
        format!(
            "{}{}{} of {} scores and {} of {} decisions differ.",
            section(&["onset, s", "logged", "replayed"], verdicts.collect()),
            section(
                &["time, s", "logged interval", "replayed", "reason"],
                decisions.collect()
            ),
            self.verdicts.len(),
            self.verdicts_compared,
            self.decisions.len(),
            self.decisions_compared
        )
    }
}
