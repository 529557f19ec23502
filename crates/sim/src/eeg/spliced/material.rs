//! A recording, made ready to be cut into pieces.

use std::f64::consts::{PI, TAU};

use mindpace_decode::{Class, Labels};
use mindpace_eeg::{LabelMatcher, Recording};

use super::{
    super::{
        Error,
        replay::{BLOCK_SAMPLES, Electrodes, first_sample_from},
    },
    AFTER_S, BEFORE_S, FADE_S,
};

/// One gigabyte. Of a longer recording only the start is used.
const MAX_VALUES: usize = 1 << 28;
/// Slower drift is removed: pieces from different minutes would meet in a step.
const DRIFT_HZ: f64 = 0.1;
/// The mean response is whole for this long, and fades out by [`AFTER_S`].
const RESPONSE_S: f64 = 1.0;

/// A person's target and non-target epochs. Any number of [`Spliced`](super::Spliced) can share it.
pub struct Material {
    pub(super) channels: Vec<String>,
    pub(super) sample_rate_hz: f64,
    /// The recording, less `response` at each target. Epochs overlap in a fast paradigm, so only
    /// then is the signal around a non-target free of targets.
    pub(super) samples: Vec<f32>,
    /// The mean target epoch minus the mean non-target epoch, from the onset on.
    pub(super) response: Vec<f32>,
    /// Onsets, as indices of samples.
    pub(super) targets: Vec<usize>,
    pub(super) nontargets: Vec<usize>,
}

impl Material {
    /// Reads `recording` from `labels.from_s` on, and nothing before it.
    pub fn from_labels(recording: &mut dyn Recording, labels: &Labels) -> Result<Self, Error> {
        let info = recording.info().clone();
        LabelMatcher::new(labels.target.iter().chain(&labels.nontarget)).check(&info.markers)?;
        let (events, from_s) = (labels.events(&info), labels.from_s.unwrap_or(0.0));
        let electrodes = Electrodes::of(&info);
        let first = first_sample_from(&info, from_s);
        let mut samples = read_from(recording, &electrodes, first)?;
        if samples.is_empty() {
            return Err(Error::Empty { from_s });
        }
        let n_channels = electrodes.names.len();
        let within = |sample: u64| sample.checked_sub(first).map(|sample| sample as usize);

        let mut breaks: Vec<usize> = info
            .gaps
            .iter()
            .filter_map(|gap| within(gap.sample))
            .collect();
        breaks.extend([0, samples.len() / n_channels]);
        for (index, sample) in samples.chunks_exact(n_channels).enumerate() {
            if !sample.iter().all(|value| value.is_finite()) {
                breaks.extend([index, index + 1]);
            }
        }
        breaks.retain(|&index| index * n_channels <= samples.len());
        breaks.sort_unstable();
        for stretch in breaks.windows(2) {
            let stretch = &mut samples[stretch[0] * n_channels..stretch[1] * n_channels];
            remove_drift(stretch, n_channels, info.sample_rate_hz);
        }

        let mut material = Self {
            channels: electrodes.names,
            sample_rate_hz: info.sample_rate_hz,
            samples,
            response: Vec::new(),
            targets: Vec::new(),
            nontargets: Vec::new(),
        };
        let before = material.count(BEFORE_S);
        let after = material.count(AFTER_S) + material.count(FADE_S);
        let whole = |class: Class| -> Vec<usize> {
            let is_whole = |&onset: &usize| {
                let next = breaks.partition_point(|&index| index + before <= onset);
                next > 0 && breaks.get(next).is_some_and(|&end| onset + after <= end)
            };
            events
                .iter()
                .filter(|event| event.class == class)
                .filter_map(|event| within(event.sample))
                .filter(is_whole)
                .collect()
        };
        (material.targets, material.nontargets) = (whole(Class::Target), whole(Class::Standard));
        if material.targets.len().min(material.nontargets.len()) < Self::MIN_EPOCHS {
            return Err(Error::TooFewEpochs {
                from_s,
                targets: material.targets.len(),
                nontargets: material.nontargets.len(),
            });
        }
        material.take_out_response();
        Ok(material)
    }

    /// The fewest epochs of each kind that give a mean response and some variety.
    pub(in crate::eeg) const MIN_EPOCHS: usize = 5;

    /// The number of samples in `duration_s`.
    pub(super) fn count(&self, duration_s: f64) -> usize {
        (duration_s * self.sample_rate_hz).round() as usize
    }

    fn take_out_response(&mut self) {
        let n_channels = self.channels.len();
        let mut response = vec![0.0; self.count(AFTER_S) * n_channels];
        for (onsets, sign) in [(&self.targets, 1.0), (&self.nontargets, -1.0)] {
            let weight = sign / onsets.len() as f32;
            for onset in onsets {
                for (mean, value) in response.iter_mut().zip(&self.samples[onset * n_channels..]) {
                    *mean += weight * value;
                }
            }
        }
        for (index, sample) in response.chunks_exact_mut(n_channels).enumerate() {
            let past = (index as f64 / self.sample_rate_hz - RESPONSE_S) / (AFTER_S - RESPONSE_S);
            let taper = 0.5 * (1.0 + (PI * past.max(0.0)).cos());
            sample.iter_mut().for_each(|value| *value *= taper as f32);
        }
        for onset in &self.targets {
            for (value, mean) in self.samples[onset * n_channels..].iter_mut().zip(&response) {
                *value -= mean;
            }
        }
        self.response = response;
    }
}

fn read_from(
    recording: &mut dyn Recording,
    electrodes: &Electrodes,
    first: u64,
) -> Result<Vec<f32>, Error> {
    recording.rewind()?;
    let (mut samples, mut block, mut position) = (Vec::new(), Vec::new(), 0);
    while samples.len() < MAX_VALUES {
        let to_skip = first.saturating_sub(position) as usize;
        let wanted = if to_skip > 0 { to_skip } else { usize::MAX };
        match recording.read(wanted.min(BLOCK_SAMPLES), &mut block)? {
            0 => break,
            read => position += read as u64,
        }
        if to_skip == 0 {
            electrodes.pick(&block, &mut samples);
        }
    }
    Ok(samples)
}

/// Subtracts a low-pass that runs forwards and backwards, so that no response changes its shape.
fn remove_drift(samples: &mut [f32], n_channels: usize, sample_rate_hz: f64) {
    let step = 1.0 - (-TAU * DRIFT_HZ / sample_rate_hz).exp();
    for channel in 0..n_channels {
        let values = samples.iter().skip(channel).step_by(n_channels);
        let mut drift: Vec<f64> = values.map(|&value| f64::from(value)).collect();
        let start = &drift[..drift.len().min(sample_rate_hz as usize + 1)];
        let mut level = start.iter().sum::<f64>() / start.len() as f64;
        for index in (0..drift.len()).chain((0..drift.len()).rev()) {
            level += step * (drift[index] - level);
            drift[index] = level;
        }
        for (value, drift) in samples
            .iter_mut()
            .skip(channel)
            .step_by(n_channels)
            .zip(drift)
        {
            *value = (f64::from(*value) - drift) as f32;
        }
    }
}
