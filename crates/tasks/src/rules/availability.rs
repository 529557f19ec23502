//! Whether an operator is taken up by work that the console cannot see.
//!
//! Side work is a hidden state that begins while they are idle. Their silence after a message tells
//! of it, and so does the workload index. The index also drifts, and the drift is tracked with it:
//! while they work on a task, the console knows what the index should read.

use serde::{Deserialize, Serialize};

/// The mean length that is assumed of a piece of side work.
const SIDE_WORK_S: f64 = 30.0;
/// The assumed share of side work weighs as much as this much idle time.
const ASSUMED_IDLE_S: f64 = 150.0;
/// A reading covers this long, and a new one comes every half of that.
const WINDOW_S: f64 = 4.0;
/// Half of the index's variance at rest is taken to be drift with this correlation time.
const DRIFT_S: f64 = 60.0;
const HALF: f64 = 0.5;
/// How much the index is assumed to rise with work, and the weight of that against what is seen.
const ASSUMED_RISE: f64 = 0.8;
const ASSUMED_WEIGHT: f64 = 4.0;
/// What is left of the evidence on the index after each reading: about the last hour counts.
const KEPT: f64 = 0.9995;
/// A free operator overlooks this share of messages, and answers the others in a log-logistic time.
const LAPSE: f64 = 0.06;
const REACTION_S: f64 = 1.6;
const SHAPE: f64 = 4.0;
/// An answer that takes longer than this shows that the operator was away.
const ABSENCE_S: f64 = 9.0;

/// What is believed of one operator. Give it what happens in the order of time.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Availability {
    time_s: Option<f64>,
    /// The chance of side work by the console's events alone, and with the index.
    blind: f64,
    occupied: f64,
    /// The drift if they are free and if they are not, and its variance.
    drifts: [f64; 2],
    drift_variance: f64,
    /// When the last reading came, and the chance of side work just after it.
    reading: Option<(f64, f64)>,
    /// The onset of a message that has had no answer.
    unanswered_s: Option<f64>,
    in_hand: bool,
    /// The last span of visible work. It has no end while a task is in hand.
    work_s: (f64, Option<f64>),
    /// How often they were found away, and in how much idle time.
    absences: f64,
    idle_s: f64,
    /// The sums of a regression of the index on the work that the console expects: 1, x, y, x², xy.
    sums: [f64; 5],
}

/// The chance that a free operator has not answered after `time_s`.
fn silence(time_s: f64) -> f64 {
    LAPSE + (1.0 - LAPSE) / (1.0 + (time_s.max(0.0) / REACTION_S).powf(SHAPE))
}

impl Availability {
    /// For an operator whose side work is at first taken to fill this share of their idle time.
    pub fn new(side_work_share: f64) -> Self {
        Self {
            drift_variance: HALF,
            work_s: (f64::MIN, Some(f64::MIN)),
            absences: ASSUMED_IDLE_S * side_work_share / (1.0 - side_work_share) / SIDE_WORK_S,
            idle_s: ASSUMED_IDLE_S,
            ..Self::default()
        }
    }

    /// A message is drawn.
    pub fn note_message(&mut self, now_s: f64) {
        self.advance(now_s);
        self.unanswered_s.get_or_insert(now_s);
    }

    /// The operator does something at the console, and then has a task in hand or not.
    pub fn note_action(&mut self, now_s: f64, in_hand: bool) {
        self.advance(now_s);
        let onset_s = self.unanswered_s.take();
        self.absences +=
            f64::from(!self.in_hand && onset_s.is_some_and(|it| now_s - it > ABSENCE_S));
        if !self.in_hand {
            self.work_s.0 = onset_s.unwrap_or(f64::MIN).max(now_s - REACTION_S);
        }
        (self.in_hand, self.work_s.1) = (in_hand, (!in_hand).then_some(now_s));
        (self.blind, self.occupied) = (0.0, 0.0);
        self.drifts[1] = self.drifts[0];
    }

    /// The operator has no task in hand any more, though they did nothing.
    pub fn note_empty_hands(&mut self, now_s: f64) {
        self.advance(now_s);
        self.in_hand = false;
        self.work_s.1.get_or_insert(now_s);
    }

    /// The unanswered message is taken away.
    pub(super) fn note_withdrawal(&mut self, now_s: f64) {
        self.advance(now_s);
        if self.unanswered_s.take().is_some() {
            self.absences += self.blind;
        }
    }

    /// A usable reading of the workload index arrives.
    pub fn note_index(&mut self, now_s: f64, index: f64) {
        self.advance(now_s);
        // No single reading, such as one of a clenched jaw, may decide.
        let (index, rise) = (index.clamp(-4.0, 5.0), self.rise());
        let worked = self.worked_share(now_s);
        let (last_s, before) = self.reading.unwrap_or((f64::MIN, self.occupied));
        let kept = (-(now_s - last_s).max(0.0) / DRIFT_S).exp();
        let variance = HALF + (self.drift_variance - HALF) * kept * kept;
        let gain = variance / (variance + HALF);

        // Each case is a pair of states: at the last reading, and now.
        let stayed = (before * (-WINDOW_S / 2.0 / SIDE_WORK_S).exp()).min(self.occupied);
        let ended = (before - stayed).min(1.0 - self.occupied) * f64::from(worked == 0.0);
        let cases = [
            (0, 0, 1.0 - self.occupied - ended, worked),
            (0, 1, self.occupied - stayed, (worked + 0.25).min(1.0)),
            (1, 0, ended, 0.75),
            (1, 1, stayed, (worked + 0.95).min(1.0)),
        ];
        let (mut weights, mut drifts) = ([f64::MIN_POSITIVE; 2], [0.0; 2]);
        for (was, is, chance, share) in cases {
            let drift = self.drifts[was] * kept;
            let surprise = index - rise * share - drift;
            let weight =
                chance.max(1e-9) * (-surprise * surprise / (2.0 * (variance + HALF))).exp();
            weights[is] += weight;
            drifts[is] += weight * (drift + gain * surprise);
        }
        self.drifts = [0, 1].map(|is| drifts[is] / weights[is]);
        self.drift_variance = variance * (1.0 - gain);
        if !self.in_hand {
            self.occupied = weights[1] / (weights[0] + weights[1]);
        }
        self.reading = Some((now_s, self.occupied));

        // What the index says itself must not count as evidence that it is right.
        let expected = worked + (1.0 - worked) * self.blind;
        let terms = [1.0, expected, index, expected * expected, expected * index];
        for (sum, term) in self.sums.iter_mut().zip(terms) {
            *sum = KEPT * *sum + term;
        }
    }

    /// The chance that side work occupies the operator.
    fn occupation(&self, now_s: f64) -> f64 {
        let mut later = self.clone();
        later.advance(now_s);
        later.occupied
    }

    /// The chance that side work occupies the operator, if a recent reading has a part in it.
    pub fn measured_occupation(&self, now_s: f64) -> Option<f64> {
        let is_recent = |&(read_s, _): &(f64, f64)| now_s - read_s <= WINDOW_S;
        self.reading
            .filter(is_recent)
            .map(|_| self.occupation(now_s))
    }

    /// The chance that the operator is about to answer the message that they have been shown.
    pub(super) fn answer_chance(&self, now_s: f64) -> f64 {
        let waited_s = self.unanswered_s.map_or(0.0, |onset_s| now_s - onset_s);
        (1.0 - self.occupation(now_s)) * (1.0 - LAPSE / silence(waited_s))
    }

    /// How much the index has proved to rise with work.
    fn rise(&self) -> f64 {
        let [count, x, y, xx, xy] = self.sums;
        let count = count.max(1.0);
        let (spread, joint) = (xx - x * x / count, xy - x * y / count);
        ((joint + ASSUMED_WEIGHT * ASSUMED_RISE) / (spread + ASSUMED_WEIGHT)).max(0.0)
    }

    /// The share of a reading's window that a free operator spent on what the console can see.
    fn worked_share(&self, now_s: f64) -> f64 {
        let within =
            |from_s: f64, to_s: f64| (to_s.min(now_s) - from_s.max(now_s - WINDOW_S)).max(0.0);
        let reacting_s = self
            .unanswered_s
            .map_or(0.0, |it| within(it, it + 2.0 * REACTION_S));
        let working_s = within(self.work_s.0, self.work_s.1.unwrap_or(now_s));
        ((working_s + reacting_s) / WINDOW_S).min(1.0)
    }

    fn advance(&mut self, now_s: f64) {
        let earlier_s = self.time_s.replace(now_s).unwrap_or(now_s);
        let span_s = (now_s - earlier_s).max(0.0);
        if self.in_hand {
            return;
        }
        if let Some(onset_s) = self.unanswered_s {
            // Whoever was away would have answered on their return, so silence says that they are not back.
            let if_free = silence(now_s - onset_s) / silence(earlier_s - onset_s);
            let still = (-span_s / SIDE_WORK_S).exp().max(if_free);
            for chance in [&mut self.blind, &mut self.occupied] {
                *chance = *chance * still / (*chance * still + (1.0 - *chance) * if_free);
            }
            return;
        }
        self.idle_s += (1.0 - self.blind) * span_s.min(SIDE_WORK_S);
        let starts_per_s = self.absences / self.idle_s;
        let changes_per_s = starts_per_s + 1.0 / SIDE_WORK_S;
        let (usual, kept) = (
            starts_per_s / changes_per_s,
            (-span_s * changes_per_s).exp(),
        );
        for chance in [&mut self.blind, &mut self.occupied] {
            *chance = usual + (*chance - usual) * kept;
        }
    }
}
