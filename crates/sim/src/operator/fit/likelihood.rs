//! How likely the operator model makes some observations. Distraction is hidden, and is summed out
//! with the forward algorithm.

use std::f64::consts::SQRT_2;

use statrs::function::erf::erfc;

use super::observations::Observation;
use crate::operator::{
    OperatorSettings,
    mind::{engagement, noticing_chance, strain},
};

/// People also do what the model does not know of, such as answering the telephone. So this share
/// of durations may come from a far wider spread, and no single one decides a fit.
const STRAY_SHARE: f64 = 0.005;
const STRAY_SPREAD: f64 = 1.5;

/// The log likelihood of one stretch of work, up to a constant.
pub(super) fn of_stretch(operator: &OperatorSettings, observations: &[(f64, Observation)]) -> f64 {
    let share = operator.distracted_share;
    let forgetting_per_s = 1.0 / (operator.distraction_s * (1.0 - share));
    let log_slowdown = operator.distraction_slowdown.ln();
    let (mut distracted, mut last_s, mut total) = (share, f64::NEG_INFINITY, 0.0);
    for (time_s, observation) in observations {
        distracted = share + (distracted - share) * (-(time_s - last_s) * forgetting_per_s).exp();
        last_s = *time_s;
        let [if_attentive, if_distracted] = match *observation {
            Observation::Work {
                log_ratio,
                utilisation,
            } => {
                let excess = log_ratio - (operator.pace * strain(operator, utilisation)).ln();
                let stray = STRAY_SHARE * density(excess, STRAY_SPREAD);
                [excess, excess - log_slowdown]
                    .map(|excess| density(excess, operator.spread) + stray)
            }
            Observation::Message {
                idle_s,
                noticed,
                verdict,
            } => [false, true].map(|distracted| {
                of_message(
                    operator,
                    engagement(operator, idle_s, distracted),
                    noticed,
                    verdict,
                )
            }),
        };
        let joint = distracted * if_distracted;
        let chance = (joint + (1.0 - distracted) * if_attentive).max(f64::MIN_POSITIVE);
        distracted = joint / chance;
        total += chance.ln();
    }
    total
}

fn density(value: f64, deviation: f64) -> f64 {
    (-0.5 * (value / deviation).powi(2)).exp() / deviation
}

fn of_message(
    operator: &OperatorSettings,
    engagement: f64,
    noticed: Option<bool>,
    verdict: Option<(bool, f64)>,
) -> f64 {
    let of_verdict = |gain: f64| {
        verdict.map_or(1.0, |(detected, threshold)| {
            let margin = operator.dprime * gain - threshold;
            erfc(if detected { -margin } else { margin } / SQRT_2) / 2.0
        })
    };
    let chance = noticing_chance(operator, engagement);
    let if_noticed = || chance * of_verdict(1.0 - operator.p300_suppression * engagement);
    let if_missed = || (1.0 - chance) * of_verdict(0.0);
    match noticed {
        Some(true) => if_noticed(),
        Some(false) => if_missed(),
        None => if_noticed() + if_missed(),
    }
}
