//! What to tell the person about their calibration.

use mindpace_wire::{ChannelCondition, SignalQuality};

/// From here on a detector is about as good as those of Kirchner et al. 2016, at AUC 0.85.
const GOOD_AUC: f64 = 0.8;
/// Below this, verdicts are wrong so often that pacing by them is little better than chance.
pub(super) const USABLE_AUC: f64 = 0.65;
/// Share of rejected epochs from which movement is worth a word.
const MANY_REJECTED: f64 = 0.15;
/// A count that is off by more than this share shows that attention wandered.
const COUNT_TOLERANCE: f64 = 0.2;

/// What is known about how a calibration went.
#[derive(Default)]
pub(super) struct Evidence {
    pub(super) auc: f64,
    pub(super) rejected_share: f64,
    /// The share of the planned stimuli that reached the screen.
    pub(super) presented_share: f64,
    /// The sum of how far each count was off, over the number of targets.
    pub(super) count_error: f64,
    pub(super) poor_electrodes: Vec<String>,
}

/// The names of the electrodes that are not good.
pub(super) fn poor_electrodes(quality: &SignalQuality) -> Vec<String> {
    let poor = quality
        .channels
        .iter()
        .filter(|channel| channel.condition() != ChannelCondition::Good);
    poor.map(|channel| channel.name.clone()).collect()
}

/// A verdict on the result and, unless that is good, what to try, as paragraphs.
pub(super) fn advise(evidence: &Evidence) -> String {
    if evidence.auc >= GOOD_AUC {
        return "The detector tells targets from other icons well.".into();
    }
    let mut paragraphs = vec![if evidence.auc >= USABLE_AUC {
        "The detector works, but will often be wrong. It may be worth another try.".to_owned()
    } else {
        "The detector is little better than chance, and should not set your pace.".to_owned()
    }];
    if !evidence.poor_electrodes.is_empty() {
        let names = evidence.poor_electrodes.join(", ");
        paragraphs.push(format!(
            "Reseat {names}: move the hair aside, and add gel or water."
        ));
    }
    if evidence.rejected_share > MANY_REJECTED {
        paragraphs.push(format!(
            "{:.0} % of the epochs held blinks or movement. Rest your arms and loosen your jaw.",
            100.0 * evidence.rejected_share
        ));
    }
    if evidence.presented_share < 0.9 {
        paragraphs
            .push("Some icons were never drawn. Keep this window in front throughout.".into());
    }
    if evidence.count_error > COUNT_TOLERANCE {
        paragraphs
            .push("Your counts were well off. Take a rest, and then count every target.".into());
    }
    if paragraphs.len() == 1 {
        paragraphs.push(
            "Check the reference and the ground, and that some electrodes lie near Pz, at the back of \
             the crown. Then try again in a quiet room."
                .into(),
        );
    }
    paragraphs.join("\n\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_poor_result_names_its_likely_cause() {
        let poor = || Evidence {
            auc: 0.55,
            presented_share: 1.0,
            ..Evidence::default()
        };
        for (evidence, told) in [
            (
                Evidence {
                    poor_electrodes: vec!["Pz".into()],
                    ..poor()
                },
                "Reseat Pz",
            ),
            (
                Evidence {
                    rejected_share: 0.4,
                    ..poor()
                },
                "40 % of the epochs",
            ),
            (
                Evidence {
                    presented_share: 0.5,
                    ..poor()
                },
                "in front",
            ),
            (
                Evidence {
                    count_error: 0.5,
                    ..poor()
                },
                "count every target",
            ),
            (poor(), "reference"),
        ] {
            let advice = advise(&evidence);
            assert!(
                advice.contains(told) && advice.split("\n\n").count() == 2,
                "{advice}"
            );
        }
    }
}
