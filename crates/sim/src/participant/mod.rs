//! A simulated participant in a paradigm. It does what a study file plants, and no more: it tests
//! an analysis, and says nothing about people.

use mindpace_wire::StimulusOnset;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::{eeg::Stimulus, operator::OperatorSettings};

/// σ of the log of a reaction time.
const REACTION_SPREAD: f64 = 0.2;
/// σ of the log of `pace` and of `dprime` among people.
const PEOPLE_SPREAD: f64 = 0.2;

/// `count` people whose pace and P300 vary around those of `typical`. More people begin with the same ones.
pub fn people_like(typical: &OperatorSettings, count: usize, seed: u64) -> Vec<OperatorSettings> {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    rng.set_stream(122);
    let mut vary =
        |value: f64| value * (PEOPLE_SPREAD * rng.sample::<f64, _>(StandardNormal)).exp();
    let person = |number| OperatorSettings {
        name: format!("s{number:02}"),
        pace: vary(typical.pace),
        dprime: vary(typical.dprime),
        ..typical.clone()
    };
    (1..=count).map(person).collect()
}

/// What one class of stimuli does to a participant. By default it evokes the sensory response only.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Effect {
    /// The gain of the parietal P300.
    pub p300: f64,
    /// The gain of the fronto-central P3a.
    pub p3a: f64,
    /// The gain of the late parietal positivity.
    pub late: f64,
    /// The share of the alpha and beta amplitude that it takes away.
    pub suppression: f64,
    /// How often it is noticed. One that is not has none of these effects, and gets no answer.
    pub noticed: f64,
    /// How often it is answered although it needs no answer.
    pub false_alarms: f64,
    /// The median time to the key press, at a `pace` of 1.
    pub reaction_s: f64,
}

impl Default for Effect {
    fn default() -> Self {
        Self {
            p300: 0.0,
            p3a: 0.0,
            late: 0.0,
            suppression: 0.0,
            noticed: 0.97,
            false_alarms: 0.002,
            reaction_s: 0.6,
        }
    }
}

/// What a participant made of one stimulus.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reaction {
    /// For the participant's EEG source.
    pub evoked: Stimulus,
    /// It will count towards the answer to the block's question.
    pub noticed: bool,
    /// When a key is pressed for it.
    pub press_s: Option<f64>,
}

/// Reacts to the stimuli of a paradigm.
pub struct Participant {
    pace: f64,
    rng: ChaCha8Rng,
}

impl Participant {
    /// Someone who takes `pace` times as long as usual.
    pub fn new(pace: f64, seed: u64) -> Self {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        rng.set_stream(121);
        Self { pace, rng }
    }

    /// Takes in a stimulus of a class that has this `effect`.
    pub fn react(&mut self, stimulus: &StimulusOnset, effect: &Effect) -> Reaction {
        let noticed = self.rng.random::<f64>() < effect.noticed;
        let slips = self.rng.random::<f64>() < effect.false_alarms;
        let spread = (REACTION_SPREAD * self.rng.sample::<f64, _>(StandardNormal)).exp();
        let presses = if stimulus.key.is_empty() {
            slips
        } else {
            noticed
        };
        let share = f64::from(noticed);
        Reaction {
            evoked: Stimulus {
                onset_s: stimulus.onset_s,
                auditory: stimulus.auditory,
                p300_gain: share * effect.p300,
                p3a_gain: share * effect.p3a,
                late_gain: share * effect.late,
                suppression: share * effect.suppression,
            },
            noticed,
            press_s: presses.then_some(stimulus.onset_s + effect.reaction_s * self.pace * spread),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_noticed_targets_are_answered_and_evoke_a_p300() {
        let effect = Effect {
            p300: 1.0,
            noticed: 0.8,
            ..Effect::default()
        };
        let target = StimulusOnset {
            key: "Space".into(),
            ..StimulusOnset::default()
        };
        let mut participant = Participant::new(1.0, 1);
        let reactions = Vec::from_iter((0..1000).map(|_| participant.react(&target, &effect)));
        for reaction in &reactions {
            assert_eq!(reaction.press_s.is_some(), reaction.noticed);
            assert_eq!(reaction.evoked.p300_gain > 0.0, reaction.noticed);
        }
        let noticed = reactions.iter().filter(|reaction| reaction.noticed).count();
        assert!((760..840).contains(&noticed), "{noticed}");
    }
}
