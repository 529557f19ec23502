//! Event-related potentials and rhythms, averaged as a recording is read.

mod filter;
mod group;
mod montage;
mod power;
mod selection;
mod settings;
mod stream;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub(crate) use group::{Average, Estimate, Group};
use mindpace_eeg::{Info, Recording};
use ndarray::{ArrayView1, ArrayView2, Axis, s};
pub(crate) use selection::Selection;
pub use selection::{ClassMean, ClassMeans, average};
pub use settings::{ErpSettings, Polarity, Reference};

use self::{
    filter::BandPass,
    montage::Montage,
    power::Wavelets,
    stream::{Stream, Stretch},
};
use crate::{Error, stats::Moments};

/// Faster recordings are brought down to this or just below, by averaging neighbouring samples.
const MAX_WORKING_RATE_HZ: f64 = 1030.0;
/// Epochs keep every nth sample, at this rate or above.
const MIN_EPOCH_RATE_HZ: f64 = 249.0;
const MIN_RATE_HZ: f64 = 20.0;
/// Power changes slowly, and is taken this often.
const POWER_STEP_S: f64 = 0.05;
/// Single trials that a class keeps for its image.
const MAX_TRIALS: usize = 4000;

/// The averages of some classes of epochs, which can come from several recordings.
pub(crate) struct Erps {
    pub(crate) settings: ErpSettings,
    pub(crate) montage: Montage,
    pub(crate) times_s: Vec<f64>,
    pub(crate) power_times_s: Vec<f64>,
    pub(crate) wavelets: Wavelets,
    pub(crate) classes: Vec<Class>,
    /// The epochs after short and after long intervals, with their potentials only.
    pub(crate) by_interval: [Class; 2],
    /// How many epochs each channel was beyond the limit in.
    pub(crate) rejections: Vec<usize>,
    rate_hz: f64,
    /// An epoch's samples at the working rate, from its onset.
    span: Range<i64>,
    stride: usize,
}

/// The epochs of one class.
#[derive(Clone, Debug)]
pub(crate) struct Class {
    pub(crate) name: String,
    /// Microvolts, channels × times.
    pub(crate) potentials: Moments,
    /// For each rhythm, its power: channels × power times.
    pub(crate) rhythms: Vec<Moments>,
    /// The logarithm of power at the focus: frequencies × power times.
    pub(crate) spectrogram: Moments,
    /// The first epochs at the focus.
    pub(crate) trials: Vec<Vec<f32>>,
    /// Beyond the limit, or not whole.
    pub(crate) rejected: usize,
}

/// An epoch to cut.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Onset {
    pub(crate) sample: u64,
    /// An index into [`Erps::classes`].
    pub(crate) class: usize,
    /// An index into [`Erps::by_interval`].
    pub(crate) interval: Option<usize>,
}

impl Erps {
    /// Empty averages, for recordings with the channels and rate of `info`.
    fn new(
        settings: &ErpSettings,
        info: &Info,
        classes: &[impl AsRef<str>],
    ) -> Result<Self, Error> {
        settings.validate()?;
        let rate_hz = working_rate(info).1;
        if !(rate_hz >= MIN_RATE_HZ && rate_hz > 4.0 * settings.band_hz[0]) {
            return Err(Error::Data(format!(
                "a rate of {} Hz is too low for these averages",
                info.sample_rate_hz
            )));
        }
        let mut settings = settings.clone();
        settings.band_hz[1] = settings.band_hz[1].min((0.4 * rate_hz).floor());
        let montage = Montage::new(&settings, info)?;
        let [first, last] = settings
            .epoch_s
            .map(|time_s| (time_s * rate_hz).round() as i64);
        let stride = ((rate_hz / MIN_EPOCH_RATE_HZ) as i64).max(1);
        let times_s: Vec<f64> = (first..=last)
            .filter(|index| index % stride == 0)
            .map(|index| index as f64 / rate_hz)
            .collect();
        let [first_step, last_step] = settings
            .epoch_s
            .map(|time_s| (time_s / POWER_STEP_S * (1.0 + 1e-9)) as i64);
        let power_times_s: Vec<f64> = (first_step..=last_step)
            .map(|step| step as f64 * POWER_STEP_S)
            .collect();
        let wavelets = Wavelets::new(&settings, rate_hz);
        let channels = montage.channels.len();
        let class = |name: &str| Class {
            name: name.to_owned(),
            potentials: Moments::new((channels, times_s.len())),
            rhythms: vec![Moments::new((channels, power_times_s.len())); wavelets.bands_hz.len()],
            spectrogram: Moments::new((wavelets.frequencies_hz.len(), power_times_s.len())),
            trials: Vec::new(),
            rejected: 0,
        };
        Ok(Self {
            classes: classes.iter().map(|name| class(name.as_ref())).collect(),
            by_interval: ["short interval", "long interval"].map(class),
            rejections: vec![0; channels],
            span: first..last + 1,
            stride: stride as usize,
            settings,
            montage,
            times_s,
            power_times_s,
            wavelets,
            rate_hz,
        })
    }

    /// Reads `recording` once, and adds its epochs.
    fn add(&mut self, recording: &mut dyn Recording, onsets: &[Onset]) -> Result<(), Error> {
        let (factor, rate_hz) = working_rate(recording.info());
        // Files whose rate is fitted to their time stamps differ a little.
        if (rate_hz / self.rate_hz - 1.0).abs() > 0.002 {
            let found = recording.info().sample_rate_hz;
            return Err(Error::Data(format!(
                "its rate, {found} Hz, is not that of the others; report on it alone"
            )));
        }
        let picks = recording.info().select_channels(self.montage.recorded())?;
        let mut onsets = onsets.to_vec();
        onsets.sort_by_key(|onset| onset.sample);
        let reach = self.span.start - self.wavelets.reach()..self.span.end + self.wavelets.reach();
        let filter = BandPass::new(
            self.settings.band_hz,
            self.rate_hz,
            (reach.end - reach.start) as usize,
        );
        let mut stream = Stream::new(recording, picks, factor, filter)?;
        for onset in onsets {
            let found = stream.around(onset.sample, &reach, |signal| self.montage.apply(signal))?;
            if !found.is_some_and(|(stretch, at)| self.add_epoch(stretch, at, onset)) {
                self.classes[onset.class].rejected += 1;
                if let Some(interval) = onset.interval {
                    self.by_interval[interval].rejected += 1;
                }
            }
        }
        Ok(())
    }

    /// Returns whether the epoch at column `at` was accepted.
    fn add_epoch(
        &mut self,
        stretch: &Stretch,
        at: i64,
        Onset {
            class, interval, ..
        }: Onset,
    ) -> bool {
        let Some(whole) = stretch.intact(at + self.span.start..at + self.span.end) else {
            return false;
        };
        let onset = -self.span.start as usize;
        let mut epoch = whole
            .slice(s![.., onset % self.stride..;self.stride])
            .to_owned();
        epoch -= &(whole.slice(s![.., ..=onset]).sum_axis(Axis(1)) / (onset + 1) as f64)
            .insert_axis(Axis(1));
        let mut accepted = true;
        for (channel, rejections) in epoch.rows().into_iter().zip(&mut self.rejections) {
            if channel
                .iter()
                .any(|value| value.abs() > self.settings.reject_uv)
            {
                *rejections += 1;
                accepted = false;
            }
        }
        if accepted {
            let columns: Vec<i64> = self
                .power_times_s
                .iter()
                .map(|time_s| at + (time_s * self.rate_hz).round() as i64)
                .collect();
            if let Some(interval) = interval {
                self.by_interval[interval].potentials.add(epoch.view());
            }
            let class = &mut self.classes[class];
            class.potentials.add(epoch.view());
            for (moments, power) in class
                .rhythms
                .iter_mut()
                .zip(self.wavelets.band_powers(&stretch.signal, &columns))
            {
                moments.add(power.view());
            }
            class.spectrogram.add(
                self.wavelets
                    .log_spectrogram(stretch.signal.row(self.montage.focus), &columns)
                    .view(),
            );
            if class.trials.len() < MAX_TRIALS {
                class.trials.push(
                    epoch
                        .row(self.montage.focus)
                        .iter()
                        .map(|&value| value as f32)
                        .collect(),
                );
            }
        }
        accepted
    }

    /// The time and size of the peak of an average.
    pub(crate) fn peak(&self, average: ArrayView1<f64>) -> Option<[f64; 2]> {
        let sign = if self.settings.polarity == Polarity::Positive {
            1.0
        } else {
            -1.0
        };
        let window = indices(&self.times_s, self.settings.peak_s);
        let highest =
            window.max_by(|&a, &b| (sign * average[a]).total_cmp(&(sign * average[b])))?;
        Some([self.times_s[highest], average[highest]])
    }
}

/// The mean of each row over the times in `window_s`.
pub(crate) fn window_means(
    values: ArrayView2<f64>,
    times_s: &[f64],
    window_s: [f64; 2],
) -> Vec<f64> {
    let within = values.slice(s![.., indices(times_s, window_s)]);
    within
        .rows()
        .into_iter()
        .map(|row| row.mean().unwrap_or(f64::NAN))
        .collect()
}

fn indices(times_s: &[f64], [from_s, to_s]: [f64; 2]) -> Range<usize> {
    times_s.partition_point(|&time_s| time_s < from_s - 1e-9)
        ..times_s.partition_point(|&time_s| time_s <= to_s + 1e-9)
}

/// How many samples are averaged into one, and the rate after that.
fn working_rate(info: &Info) -> (usize, f64) {
    let factor = (info.sample_rate_hz / MAX_WORKING_RATE_HZ).ceil().max(1.0);
    (factor as usize, info.sample_rate_hz / factor)
}
