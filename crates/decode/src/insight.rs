//! What a model has learnt, in terms that can be drawn on a scalp and a time axis.

use ndarray::{Array2, s};

use crate::{
    Class, Epochs, Error, Model,
    linalg::{self, Matrix},
    steps::{Operation, apply_all, signed_r_squared},
};

/// The window is divided into so many stretches.
const TIME_BINS: usize = 20;
/// A score that is not linear is probed at so many epochs.
const PROBES: usize = 6;
/// An even sample of so many epochs gives a steady pattern.
const PATTERN_EPOCHS: usize = 200;

/// A value for each channel and time.
#[derive(Clone, Debug, PartialEq)]
pub struct ChannelsByTimes {
    /// Seconds from the onset, of each column.
    pub times_s: Vec<f64>,
    /// One row for each channel of the model.
    pub values: Array2<f64>,
}

/// How one spatial component shows on the scalp.
#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    /// Such as `xDAWN 1`.
    pub name: String,
    /// One for each channel of the model. The largest in size is 1.
    pub weights: Vec<f64>,
}

impl Model {
    /// The share of the distance between target and standard scores that comes from each channel and
    /// time. The shares sum to 1; a negative one cancels noise or works against the rest.
    pub fn reliance(&self, epochs: &Epochs) -> Result<ChannelsByTimes, Error> {
        epochs.check_suits(self.pipeline(), self.channels())?;
        let [start_s, end_s] = self.pipeline().window_s();
        let edge = |bin: usize| start_s + (end_s - start_s) * bin as f64 / TIME_BINS as f64;
        let mut values = Matrix::zeros((self.channels().len(), TIME_BINS));
        for scorer in &self.contrasts[0].scorers {
            let view = |index: usize| {
                epochs.cuts[index].repaired(scorer.branch, &self.covariances[scorer.branch])
            };
            let [targets, standards] =
                [Class::Target, Class::Standard].map(|class| epochs.indices_of(class));
            for (class, members) in [(Class::Target, &targets), (Class::Standard, &standards)] {
                if members.is_empty() {
                    return Err(Error::TooFewEpochs {
                        class,
                        found: 0,
                        needed: 1,
                    });
                }
            }
            let [target, standard] = [&targets, &standards]
                .map(|members| linalg::mean(members.iter().map(|&index| view(index))));
            let difference = target - standard;
            let times = self.pipeline().branches[scorer.branch].times();
            let stride = standards.len().div_ceil(PROBES);
            let share = 1.0 / standards.len().div_ceil(stride) as f64;
            for probe in standards.iter().step_by(stride).map(|&index| view(index)) {
                let before = scorer.score_view(probe.clone(), &mut None);
                for ((channel, bin), value) in values.indexed_iter_mut() {
                    let Ok(columns) = times.columns([edge(bin), edge(bin + 1)]) else {
                        continue;
                    };
                    let (mut changed, cell) = (probe.clone(), s![channel, columns]);
                    changed
                        .slice_mut(cell)
                        .scaled_add(1.0, &difference.slice(cell));
                    *value += share * (scorer.score_view(changed, &mut None) - before);
                }
            }
        }
        let gain = linalg::gain_for(values.sum().abs());
        Ok(ChannelsByTimes {
            times_s: (0..TIME_BINS)
                .map(|bin| edge(bin).midpoint(edge(bin + 1)))
                .collect(),
            values: values * gain,
        })
    }

    /// The patterns of its xDAWN and CSP components: the covariance of each with the channels (Haufe et
    /// al. 2014). Unlike the filters, these can be read as sources.
    pub fn patterns(&self, epochs: &Epochs) -> Result<Vec<Pattern>, Error> {
        epochs.check_suits(self.pipeline(), self.channels())?;
        let mut patterns = Vec::new();
        for scorer in &self.contrasts[0].scorers {
            let sample = epochs
                .cuts
                .iter()
                .step_by(epochs.len().div_ceil(PATTERN_EPOCHS).max(1));
            let views =
                sample.map(|cut| cut.repaired(scorer.branch, &self.covariances[scorer.branch]));
            collect_patterns(
                &scorer.operations,
                views.map(|view| (view.clone(), view)).collect(),
                &mut patterns,
            );
        }
        number_sets(&mut patterns);
        Ok(patterns)
    }
}

/// Tells apart the components of steps of one kind, such as a CSP for each band.
fn number_sets(patterns: &mut [Pattern]) {
    let names: Vec<String> = patterns.iter().map(|it| it.name.clone()).collect();
    for (index, pattern) in patterns.iter_mut().enumerate() {
        let count = |among: &[String]| among.iter().filter(|it| **it == names[index]).count();
        if count(&names) > 1 {
            pattern.name += &format!(", set {}", count(&names[..=index]));
        }
    }
}

/// Each pair is an epoch as the operations leave it, and its channels with only the temporal ones applied.
fn collect_patterns(
    operations: &[Operation],
    mut pairs: Vec<(Matrix, Matrix)>,
    patterns: &mut Vec<Pattern>,
) {
    for operation in operations {
        let apply = |epoch: &mut Matrix| {
            *epoch = apply_all(
                std::slice::from_ref(operation),
                std::mem::take(epoch),
                &mut None,
            )
        };
        match operation {
            Operation::Join(parts) => {
                return parts
                    .iter()
                    .for_each(|part| collect_patterns(part, pairs.clone(), patterns));
            }
            Operation::LogVariance | Operation::Covariance { .. } => return,
            Operation::Temporal(_) | Operation::Baseline(_) | Operation::Crop(_) => {
                pairs.iter_mut().for_each(|pair| apply(&mut pair.1))
            }
            _ => {}
        }
        pairs.iter_mut().for_each(|pair| apply(&mut pair.0));
        if let Operation::Components { names, .. } = operation {
            let covariance = linalg::mean(
                pairs
                    .iter()
                    .map(|(components, channels)| components.dot(&channels.t())),
            );
            for (name, row) in names.iter().zip(covariance.rows()) {
                let peak = row.fold(f64::MIN_POSITIVE, |peak, &value| {
                    if value.abs() > peak.abs() {
                        value
                    } else {
                        peak
                    }
                });
                patterns.push(Pattern {
                    name: name.clone(),
                    weights: (&row / peak).to_vec(),
                });
            }
        }
    }
}

impl Epochs {
    /// The signed r² between each sample and being a target, as the pipeline's first branch filters it.
    pub fn signed_r_squared(&self) -> ChannelsByTimes {
        let times = self.pipeline.branches[0].times();
        let views: Vec<Matrix> = self.cuts.iter().map(|cut| cut.view(0)).collect();
        let positive: Vec<bool> = self.tags.iter().map(|tag| tag.is_target()).collect();
        ChannelsByTimes {
            times_s: (0..times.count).map(|at| times.at(at)).collect(),
            values: signed_r_squared(&views, &positive),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_patterns_share_a_name() {
        let mut patterns = ["xDAWN 1", "CSP 1", "CSP 2", "CSP 1", "CSP 2"].map(|name| Pattern {
            name: name.into(),
            weights: Vec::new(),
        });
        number_sets(&mut patterns);
        assert_eq!(
            patterns.map(|pattern| pattern.name),
            [
                "xDAWN 1",
                "CSP 1, set 1",
                "CSP 2, set 1",
                "CSP 1, set 2",
                "CSP 2, set 2"
            ]
        );
    }
}
