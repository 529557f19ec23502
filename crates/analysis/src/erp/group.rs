//! Finished averages, of one person's epochs or of several people's averages.

use ndarray::{Array1, Array2, Axis};

use super::{Class, Erps, MAX_TRIALS, window_means};
use crate::stats::Moments;

/// The averages of one condition.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub(crate) name: String,
    /// One for each class, also if it has no epochs.
    pub(crate) averages: Vec<Average>,
    pub(crate) by_interval: Vec<Average>,
    /// One for each pair of classes compared, if both have epochs.
    pub(crate) differences: Vec<Option<Difference>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Average {
    pub(crate) name: String,
    pub(crate) accepted: usize,
    pub(crate) rejected: usize,
    /// Microvolts, channels × times.
    pub(crate) potentials: Estimate,
    /// For each rhythm, per cent of the baseline: channels × power times.
    pub(crate) power_changes: Vec<Estimate>,
    /// Single epochs at the focus.
    pub(crate) trials: Vec<Vec<f32>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Estimate {
    pub(crate) mean: Array2<f64>,
    /// Half the width of the 95 % interval.
    pub(crate) margin: Option<Array2<f64>>,
}

/// Signed r² between two classes.
#[derive(Clone, Debug)]
pub(crate) struct Difference {
    pub(crate) name: String,
    /// Channels × times.
    pub(crate) potentials: Array2<f64>,
    /// At the focus: frequencies × power times.
    pub(crate) spectrogram: Array2<f64>,
}

impl Group {
    /// With intervals over epochs. The first two classes are each set against the last.
    pub(crate) fn of(name: &str, erps: &Erps) -> Self {
        let last = erps.classes.len() - 1;
        let baselines: Vec<_> = (0..erps.wavelets.bands_hz.len())
            .map(|band| baseline_power(erps, band))
            .collect();
        let change = |(power, baseline): (&Moments, &Array2<f64>)| Estimate {
            mean: (power.mean() / baseline - 1.0) * 100.0,
            margin: power.margin().map(|margin| margin / baseline * 100.0),
        };
        let average = |class: &Class| Average {
            name: class.name.clone(),
            accepted: class.potentials.count(),
            rejected: class.rejected,
            potentials: Estimate::from(&class.potentials),
            power_changes: class.rhythms.iter().zip(&baselines).map(change).collect(),
            trials: class.trials.clone(),
        };
        let difference = |first: usize| {
            let [a, b] = [first, last].map(|class| &erps.classes[class]);
            (a.potentials.count().min(b.potentials.count()) > 1).then(|| Difference {
                name: format!("{} − {}", a.name, b.name),
                potentials: a.potentials.signed_r2(&b.potentials),
                spectrogram: a.spectrogram.signed_r2(&b.spectrogram),
            })
        };
        Self {
            name: name.to_owned(),
            averages: erps.classes.iter().map(average).collect(),
            by_interval: erps.by_interval.iter().map(average).collect(),
            differences: (0..last).take(2).map(difference).collect(),
        }
    }

    /// The grand average of people who have the same classes, channels and times, with intervals
    /// over people. A single person keeps their intervals over epochs.
    pub(crate) fn across(people: &[&Self]) -> Option<Self> {
        let [first, _, ..] = people else {
            return people.first().map(|&only| only.clone());
        };
        let grand = |part: fn(&Self) -> &Vec<Average>| {
            let of_class = |class: usize| {
                Average::across(
                    &people
                        .iter()
                        .map(|person| &part(person)[class])
                        .collect::<Vec<_>>(),
                )
            };
            (0..part(first).len()).map(of_class).collect()
        };
        let difference = |pair: usize| {
            let found: Vec<&Difference> = people
                .iter()
                .filter_map(|person| person.differences[pair].as_ref())
                .collect();
            Some(Difference {
                name: found.first()?.name.clone(),
                potentials: Estimate::over(found.iter().map(|one| &one.potentials))?.mean,
                spectrogram: Estimate::over(found.iter().map(|one| &one.spectrogram))?.mean,
            })
        };
        Some(Self {
            name: first.name.clone(),
            averages: grand(|person| &person.averages),
            by_interval: grand(|person| &person.by_interval),
            differences: (0..first.differences.len()).map(difference).collect(),
        })
    }

    /// The classes that have epochs.
    pub(crate) fn present(&self) -> impl Iterator<Item = &Average> {
        self.averages.iter().filter(|average| average.accepted > 0)
    }
}

impl Average {
    fn across(people: &[&Self]) -> Self {
        let present = || people.iter().filter(|person| person.accepted > 0);
        let grand = |part: &dyn Fn(&Self) -> &Estimate| {
            Estimate::over(present().map(|person| &part(person).mean))
                .unwrap_or_else(|| part(people[0]).clone())
        };
        Self {
            name: people[0].name.clone(),
            accepted: people.iter().map(|person| person.accepted).sum(),
            rejected: people.iter().map(|person| person.rejected).sum(),
            potentials: grand(&|person| &person.potentials),
            power_changes: (0..people[0].power_changes.len())
                .map(|band| grand(&|person| &person.power_changes[band]))
                .collect(),
            trials: people
                .iter()
                .flat_map(|person| person.trials.iter().take(MAX_TRIALS / people.len()))
                .cloned()
                .collect(),
        }
    }
}

impl Estimate {
    /// Of matrices of one shape.
    pub(crate) fn over<'a>(values: impl Iterator<Item = &'a Array2<f64>>) -> Option<Self> {
        let mut values = values.peekable();
        let mut moments = Moments::new(values.peek()?.dim());
        values.for_each(|values| moments.add(values.view()));
        Some(Self::from(&moments))
    }
}

impl From<&Moments> for Estimate {
    fn from(moments: &Moments) -> Self {
        Self {
            mean: moments.mean().clone(),
            margin: moments.margin(),
        }
    }
}

/// Each channel's power up to the onset, over all classes, as a column. They share one baseline,
/// so that its noise does not show as a difference between them.
fn baseline_power(erps: &Erps, band: usize) -> Array2<f64> {
    let powers = || erps.classes.iter().map(|class| &class.rhythms[band]);
    let epochs: usize = powers().map(Moments::count).sum();
    let mut baseline = Array1::zeros(erps.montage.channels.len());
    for power in powers() {
        let before = window_means(
            power.mean().view(),
            &erps.power_times_s,
            [f64::NEG_INFINITY, 0.0],
        );
        baseline.scaled_add(power.count() as f64 / epochs as f64, &Array1::from(before));
    }
    baseline.insert_axis(Axis(1))
}
