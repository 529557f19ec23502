//! Where a shift's verdicts come from.

use std::{collections::VecDeque, f64::consts::SQRT_2, sync::Arc};

use mindpace_decode::Model;
use mindpace_wire::{DetectorRates, Outcome, Showing, ShowingKind, Verdict, event::What};
use rand::{Rng, SeedableRng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use statrs::function::erf::erfc;

use super::{Record, Shift, Tap, signals::Signals};
use crate::eeg::{self, Source};

/// The modelled detector's threshold, as a share of the operator's d′.
const THRESHOLD: f64 = 0.58;
/// From an onset to its verdict: the epoch, and a little for scoring it.
const LATENCY_S: f64 = 1.1;
/// Keeps the scores' random numbers apart from the operator's, which have the same seed.
const STREAM: u64 = 4;

/// Where a shift's verdicts come from.
pub enum Scores {
    /// The operator model: normal around d′ times the P300's gain, with a deviation of 1.
    Modelled,
    /// A control: a detector with no noise, which finds every P300 that there is and no other.
    Perfect,
    /// A control: the verdicts of an earlier shift in a random order. They are as good and as bad
    /// as they were there, but say nothing about the message that they follow.
    Shuffled(Record),
    /// No EEG at all, so that every verdict is unusable.
    Absent,
    /// EEG through the real detector. Without a model it is only recorded, and no verdict comes.
    Signals {
        /// The operator's EEG, from the start of the shift on.
        source: Box<dyn Source>,
        /// What scores it.
        model: Option<Arc<Model>>,
    },
}

pub(super) enum Verdicts {
    Drawn(Box<DrawnScores>),
    Signals(Box<Signals>),
}

impl Verdicts {
    pub(super) fn new(scores: Scores, shift: &Shift) -> Result<Self, eeg::Error> {
        let mut random = ChaCha8Rng::seed_from_u64(shift.seed);
        random.set_stream(STREAM);
        let urn = match scores {
            Scores::Signals { source, model } => {
                return Ok(Self::Signals(Box::new(Signals::new(
                    source,
                    model,
                    shift.start_s,
                )?)));
            }
            Scores::Modelled => Urn::Noisy,
            Scores::Absent => Urn::Earlier(VecDeque::new()),
            Scores::Perfect => Urn::Exact,
            Scores::Shuffled(record) => {
                let verdicts = record
                    .events
                    .into_iter()
                    .filter_map(|event| match event.what {
                        Some(What::Verdict(verdict)) => Some(verdict),
                        _ => None,
                    });
                let mut verdicts: Vec<Verdict> = verdicts.collect();
                verdicts.shuffle(&mut random);
                Urn::Earlier(verdicts.into())
            }
        };
        let dprime = shift.operator.dprime;
        let scores = DrawnScores {
            urn,
            dprime,
            random,
            pending: VecDeque::new(),
            ranks: Vec::new(),
        };
        Ok(Self::Drawn(Box::new(scores)))
    }

    pub(super) fn handle_showing(&mut self, onset_s: f64, showing: &Showing, gain: f64) {
        match self {
            Self::Signals(signals) => signals.handle_showing(onset_s, showing, gain),
            Self::Drawn(scores) if showing.kind() == ShowingKind::First => {
                let verdict = scores.draw(gain);
                scores.pending.extend(verdict.map(|verdict| Verdict {
                    showing_id: showing.id,
                    onset_s,
                    ..verdict
                }));
            }
            Self::Drawn(_) => {}
        }
    }

    pub(super) fn wake_s(&self) -> Option<f64> {
        match self {
            Self::Signals(signals) => Some(signals.wake_s()),
            Self::Drawn(scores) => scores
                .pending
                .front()
                .map(|verdict| verdict.onset_s + LATENCY_S),
        }
    }

    pub(super) fn poll_verdict(
        &mut self,
        now_s: f64,
        tap: &mut impl Tap,
    ) -> Result<Option<Verdict>, eeg::Error> {
        match self {
            Self::Signals(signals) => signals.poll_verdict(now_s, tap),
            Self::Drawn(scores) => Ok(scores
                .pending
                .pop_front_if(|next| next.onset_s + LATENCY_S <= now_s)),
        }
    }

    pub(super) fn auc(&self) -> Option<f64> {
        match self {
            Self::Signals(signals) => signals.auc(),
            Self::Drawn(scores) => super::figures::mean(scores.ranks.iter().copied()),
        }
    }
}

/// Scores that are drawn in place of being measured.
pub(super) struct DrawnScores {
    urn: Urn,
    dprime: f64,
    random: ChaCha8Rng,
    pending: VecDeque<Verdict>,
    /// For each score, the chance that one without a P300 lies below it. Their mean is the AUC.
    ranks: Vec<f64>,
}

enum Urn {
    Noisy,
    Exact,
    Earlier(VecDeque<Verdict>),
}

impl DrawnScores {
    fn draw(&mut self, gain: f64) -> Option<Verdict> {
        let (dprime, threshold) = (self.dprime, THRESHOLD * self.dprime);
        let (score, detected, probability, rates) = match &mut self.urn {
            Urn::Earlier(verdicts) => {
                // A shift that has more first showings than the earlier one starts them again.
                verdicts.rotate_left(verdicts.len().min(1));
                return verdicts.front().cloned();
            }
            Urn::Noisy => {
                let score = dprime * gain + self.random.sample::<f64, _>(StandardNormal);
                self.ranks.push(normal_cdf(score));
                // As a model that was trained on a rested operator would calibrate it.
                let log_odds = dprime * (score - dprime / 2.0);
                let rates = DetectorRates {
                    hit_rate: normal_cdf(dprime - threshold),
                    false_alarm_rate: normal_cdf(-threshold),
                    auc: normal_cdf(dprime / SQRT_2),
                    threshold,
                };
                (
                    score,
                    score > threshold,
                    1.0 / (1.0 + (-log_odds).exp()),
                    rates,
                )
            }
            Urn::Exact => {
                let detected = gain > 0.0;
                self.ranks.push(if detected { 1.0 } else { 0.5 });
                let rates = DetectorRates {
                    hit_rate: 1.0,
                    false_alarm_rate: 0.0,
                    auc: 1.0,
                    threshold: 0.0,
                };
                (dprime * gain, detected, f64::from(detected), rates)
            }
        };
        Some(Verdict {
            outcome: if detected {
                Outcome::Detected
            } else {
                Outcome::Undetected
            }
            .into(),
            score: Some(score),
            probability: Some(probability),
            rates: Some(rates),
            ..Verdict::default()
        })
    }
}

fn normal_cdf(z: f64) -> f64 {
    erfc(-z / SQRT_2) / 2.0
}
