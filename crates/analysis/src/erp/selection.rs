//! Which moments of some recordings make up each class.

use std::ops::DerefMut;

use mindpace_decode::{Class, Labels};
use mindpace_eeg::{Info, LabelMatcher, Recording, run_labels};

use ndarray::Array2;

use super::{ErpSettings, Erps, Onset};
use crate::{Error, stats::median};

/// Equal intervals differ by this much as differences of times.
const ROUNDING_S: f64 = 1e-6;

/// A class of epochs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Selection {
    /// Markers with any of these labels.
    Markers(Vec<String>),
    /// First showings of task messages that were answered in time.
    Messages,
    /// Windows with no marker near.
    Quiet,
}

impl Selection {
    /// What training takes as targets and as standards, given these labels.
    pub(crate) fn pair(target: &[String], nontarget: &[String]) -> [Self; 2] {
        let or = |labels: &[String], default| {
            if labels.is_empty() {
                default
            } else {
                Self::Markers(labels.to_vec())
            }
        };
        [or(target, Self::Messages), or(nontarget, Self::Quiet)]
    }

    pub(crate) fn name(&self) -> String {
        match self {
            Self::Markers(labels) => labels.join(" + "),
            Self::Messages => "task message".to_owned(),
            Self::Quiet => "quiet stretch".to_owned(),
        }
    }

    /// Stored samples, in order.
    pub(crate) fn samples(&self, info: &Info) -> Vec<u64> {
        match self {
            Self::Markers(labels) => marked(info, labels),
            Self::Messages => marked(info, [run_labels::TARGET]),
            Self::Quiet => {
                let standards = Labels::default()
                    .events(info)
                    .into_iter()
                    .filter(|event| event.class == Class::Standard);
                standards.map(|event| event.sample).collect()
            }
        }
    }

    /// For each of [`Self::samples`], the time since the one before; for a task message, since
    /// any message.
    fn intervals_s(&self, info: &Info) -> Vec<Option<f64>> {
        use run_labels::{MISSED, REPEAT, TARGET, WARNING};
        let own = self.samples(info);
        let all = if *self == Self::Messages {
            marked(info, [TARGET, MISSED, REPEAT, WARNING])
        } else {
            own.clone()
        };
        let interval_s = |&sample: &u64| {
            let before = all[all
                .partition_point(|&other| other < sample)
                .checked_sub(1)?];
            Some(info.time_of(sample) - info.time_of(before))
        };
        own.iter().map(interval_s).collect()
    }
}

fn marked(info: &Info, labels: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<u64> {
    let mut samples: Vec<u64> = LabelMatcher::new(labels)
        .select(&info.markers)
        .iter()
        .map(|marker| marker.sample)
        .collect();
    samples.sort_unstable();
    samples.dedup();
    samples
}

impl Erps {
    /// Averages each named class over all `recordings`, which `sources` name in errors. The first
    /// class is also split at its median interval.
    pub(crate) fn average<'a>(
        settings: &ErpSettings,
        recordings: &mut [impl DerefMut<Target = dyn Recording + 'a>],
        sources: &[String],
        classes: &[(String, Selection)],
    ) -> Result<Self, Error> {
        let (Some(first), Some((_, split))) = (recordings.first(), classes.first()) else {
            return Err(Error::Data("there is nothing to average".to_owned()));
        };
        let names: Vec<&String> = classes.iter().map(|(name, _)| name).collect();
        let mut erps =
            Self::new(settings, first.info(), &names).map_err(|error| error.about(&sources[0]))?;
        let intervals_s: Vec<_> = recordings
            .iter()
            .map(|recording| split.intervals_s(recording.info()))
            .collect();
        let median_s = median(
            &intervals_s
                .iter()
                .flatten()
                .flatten()
                .copied()
                .collect::<Vec<_>>(),
        );
        for ((recording, source), intervals_s) in
            recordings.iter_mut().zip(sources).zip(intervals_s)
        {
            let mut onsets = Vec::new();
            for (class, (_, selection)) in classes.iter().enumerate() {
                onsets.extend(
                    selection
                        .samples(recording.info())
                        .into_iter()
                        .enumerate()
                        .map(|(index, sample)| {
                            let interval_s = if class == 0 { intervals_s[index] } else { None };
                            Onset {
                                sample,
                                class,
                                interval: interval_s
                                    .map(|own_s| usize::from(Some(own_s - ROUNDING_S) > median_s)),
                            }
                        }),
                );
            }
            erps.add(&mut **recording, &onsets)
                .map_err(|error| error.about(source))?;
        }
        Ok(erps)
    }
}

/// The mean epoch of each of some classes.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassMeans {
    /// The names of the rows.
    pub channels: Vec<String>,
    /// Of the columns, from the onset.
    pub times_s: Vec<f64>,
    /// In the order of the labels.
    pub classes: Vec<ClassMean>,
}

/// The mean epoch of one class.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassMean {
    /// Microvolts, channels × times. Zero if there are no epochs.
    pub mean: Array2<f64>,
    /// The epochs in the mean.
    pub epochs: usize,
    /// The epochs left out of it.
    pub rejected: usize,
}

/// Averages the epochs of each marker label, as a report does.
pub fn average(
    recording: &mut dyn Recording,
    labels: &[&str],
    settings: &ErpSettings,
) -> Result<ClassMeans, Error> {
    let classes: Vec<_> = labels
        .iter()
        .map(|&label| (label.to_owned(), Selection::Markers(vec![label.to_owned()])))
        .collect();
    let erps = Erps::average(
        settings,
        &mut [recording],
        &["the recording".to_owned()],
        &classes,
    )?;
    let mean = |class: &super::Class| ClassMean {
        mean: class.potentials.mean().clone(),
        epochs: class.potentials.count(),
        rejected: class.rejected,
    };
    Ok(ClassMeans {
        classes: erps.classes.iter().map(mean).collect(),
        channels: erps.montage.channels,
        times_s: erps.times_s,
    })
}
