//! Tests on held-out people or runs whether one more predictor adds to the others.

use mindpace_decode::auc;
use serde::Serialize;

use super::logistic::{Case, Logistic};
use crate::stats::{Interval, mean, mean_interval};

/// With fewer people or runs than this, an interval over them is too wide to mean anything.
pub(super) const LEAST_GROUPS: usize = 5;
/// A person or a run counts if it has this many slow responses, and as many quick ones.
pub(super) const LEAST_OF_EACH: usize = 4;
/// A gain in AUC that is below this would be of no use in pacing.
pub(super) const USEFUL_GAIN: f64 = 0.02;
const MOST_FOLDS: usize = 10;

/// What the data say about a predictor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Conclusion {
    /// It predicts slow and missed responses beyond what the console knew.
    Helps,
    /// Whatever it adds is too little to be of use.
    AddsLittle,
    /// The data allow both.
    TooFewToTell,
}

/// Whether one measure of the EEG predicts slow and missed responses beyond the console's events.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Evidence {
    /// `P300 score` or `workload index`.
    pub measure: &'static str,
    /// What the data say.
    pub conclusion: Conclusion,
    /// `people` or `runs`: what was held out in turn.
    pub held_out: &'static str,
    /// How many of those had enough messages.
    pub groups: usize,
    /// How many messages they had.
    pub messages: usize,
    /// The mean AUC of the console's events alone.
    pub console_auc: Option<f64>,
    /// What the measure adds to that.
    pub auc_gain: Option<Interval>,
    /// What it adds to the log likelihood of a message, in bits. The conclusion rests on this.
    pub information_gain: Option<Interval>,
    /// Some of the operators or of the EEG were simulated.
    pub simulated: bool,
    /// The AUC without and with the measure, for each person or run.
    #[serde(skip)]
    pub(super) aucs: Vec<(String, [f64; 2])>,
}

/// The cases of one person or run. The last predictor is the one to be tested.
pub(super) struct Group {
    pub(super) name: String,
    pub(super) cases: Vec<Case>,
}

impl Group {
    pub(super) fn is_enough(&self) -> bool {
        let slow = self.cases.iter().filter(|(_, slow)| *slow).count();
        slow.min(self.cases.len() - slow) >= LEAST_OF_EACH
    }

    /// The AUC of a model here, and its mean log likelihood in bits.
    fn judge(&self, model: &Logistic) -> [f64; 2] {
        let (mut slow, mut quick, mut bits) = (Vec::new(), Vec::new(), 0.0);
        for (row, is_slow) in &self.cases {
            let log_odds = model.log_odds(row);
            let against = if *is_slow { -log_odds } else { log_odds };
            bits -= against.exp().ln_1p() / std::f64::consts::LN_2;
            if *is_slow { &mut slow } else { &mut quick }.push(log_odds);
        }
        [auc(&slow, &quick), bits / self.cases.len() as f64]
    }
}

impl Evidence {
    /// Holds each group out in turn. Each must have enough cases.
    pub(super) fn of(measure: &'static str, held_out: &'static str, groups: &[Group]) -> Self {
        let mut evidence = Self {
            measure,
            conclusion: Conclusion::TooFewToTell,
            held_out,
            groups: groups.len(),
            messages: groups.iter().map(|group| group.cases.len()).sum(),
            console_auc: None,
            auc_gain: None,
            information_gain: None,
            simulated: false,
            aucs: Vec::new(),
        };
        if groups.len() < LEAST_GROUPS {
            return evidence;
        }
        let (folds, count) = (groups.len().min(MOST_FOLDS), groups[0].cases[0].0.len());
        let models = Vec::from_iter((0..folds).map(|fold| {
            let others = groups.iter().enumerate().filter(|(n, _)| n % folds != fold);
            let cases: Vec<&Case> = others.flat_map(|(_, group)| &group.cases).collect();
            [count - 1, count].map(|count| Logistic::fit(&cases, count))
        }));
        let (mut console, mut auc_gains, mut bits) = (Vec::new(), Vec::new(), Vec::new());
        for (group, models) in groups.iter().zip(models.iter().cycle()) {
            let [without, with] = models.each_ref().map(|model| group.judge(model));
            console.push(without[0]);
            auc_gains.push(with[0] - without[0]);
            bits.push(with[1] - without[1]);
            evidence
                .aucs
                .push((group.name.clone(), [without[0], with[0]]));
        }
        evidence.console_auc = mean(&console);
        evidence.auc_gain = mean_interval(&auc_gains);
        evidence.information_gain = mean_interval(&bits);
        if evidence.information_gain.is_some_and(|gain| gain.low > 0.0) {
            evidence.conclusion = Conclusion::Helps;
        } else if evidence
            .auc_gain
            .is_some_and(|gain| gain.high < USEFUL_GAIN)
        {
            evidence.conclusion = Conclusion::AddsLittle;
        }
        evidence
    }
}
