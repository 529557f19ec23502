//! Tests of the whole path, on generated recordings.

mod electrodes;
mod files;
mod peers;
mod schemes;
mod streaming;
mod training;

use mindpace_eeg::{Channel, Info, Marker, MemoryRecording, Recording};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use crate::{Epochs, Labels, Model, Pipeline, linalg::Matrix, train};

pub(crate) fn noise(seed: u64, shape: (usize, usize)) -> Matrix {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    Matrix::from_shape_simple_fn(shape, || rng.sample(StandardNormal))
}

/// An oddball: mixed red noise, and a bump at 0.45 s after each target, largest on the last channel.
#[derive(Clone, Copy)]
struct Oddball {
    seed: u64,
    channels: usize,
    rate_hz: f64,
    stimuli: usize,
    interval_s: f64,
    response_uv: f64,
    /// Some stimuli are deviants, with a bump of half the size.
    deviants: bool,
}

const ODDBALL: Oddball = Oddball {
    seed: 1,
    channels: 8,
    rate_hz: 128.0,
    stimuli: 240,
    interval_s: 0.7,
    response_uv: 12.0,
    deviants: false,
};

impl Oddball {
    fn record(self) -> MemoryRecording {
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        let length = ((self.stimuli as f64 * self.interval_s + 5.0) * self.rate_hz) as usize;
        let memory = (-30.0 / self.rate_hz).exp();
        let mut sources =
            noise(self.seed, (self.channels, length)) * (1.0 - memory * memory).sqrt();
        sources.accumulate_axis_inplace(ndarray::Axis(1), |&before, now| *now += memory * before);
        let mixing =
            noise(99, (self.channels, self.channels)) * (7.0 / (self.channels as f64).sqrt());
        let mut signal =
            mixing.dot(&sources) + noise(self.seed + 1000, sources.dim()) * 2.0 + 300.0;
        let mut markers = Vec::new();
        for index in 0..self.stimuli {
            let sample = ((2.0 + (index as f64 + 0.2 * rng.random::<f64>()) * self.interval_s)
                * self.rate_hz) as usize;
            let (label, gain) = match rng.random_range(0..4) {
                0 => ("rare", 1.0),
                1 if self.deviants => ("odd", 0.5),
                _ => ("usual", 0.0),
            };
            markers.push(Marker {
                onset_s: sample as f64 / self.rate_hz,
                sample: sample as u64,
                label: label.to_owned(),
            });
            for at in 0..self.rate_hz as usize {
                let bump = gain
                    * self.response_uv
                    * (-0.5 * ((at as f64 / self.rate_hz - 0.45) / 0.07).powi(2)).exp();
                for channel in 0..self.channels {
                    signal[[channel, sample + at]] +=
                        bump * (channel as f64 / (self.channels - 1).max(1) as f64).powi(2);
                }
            }
        }
        let channels = (0..self.channels)
            .map(|index| Channel::named(format!("E{index}")))
            .collect();
        let info = Info {
            sample_rate_hz: self.rate_hz,
            channels,
            markers,
            simulated: true,
            ..Info::default()
        };
        MemoryRecording::new(info, signal.t().iter().map(|&value| value as f32).collect())
    }

    fn later(self) -> MemoryRecording {
        Self {
            seed: self.seed + 1,
            ..self
        }
        .record()
    }
}

/// A copy with each sample changed, by its time and its channels.
fn changed(
    recording: &MemoryRecording,
    mut change: impl FnMut(f64, &mut [f32]),
) -> MemoryRecording {
    let (info, mut samples) = (recording.info().clone(), recording.samples().to_vec());
    for (index, sample) in samples.chunks_mut(info.channels.len()).enumerate() {
        change(index as f64 / info.sample_rate_hz, sample);
    }
    MemoryRecording::new(info, samples)
}

fn labels() -> Labels {
    Labels {
        target: vec!["rare".to_owned()],
        nontarget: vec!["usual".to_owned()],
        ..Labels::default()
    }
}

fn boxed(recording: &MemoryRecording) -> [Box<dyn Recording>; 1] {
    [Box::new(recording.clone())]
}

fn cut(preset: &str, recording: &MemoryRecording) -> Epochs {
    Epochs::cut(
        &Pipeline::load(preset).unwrap(),
        &mut boxed(recording),
        &labels(),
        &[],
    )
    .unwrap()
}

/// Short recordings of many people, and a name for each.
pub(crate) fn crowd(preset: &str, count: usize) -> (Epochs, Vec<String>) {
    let person = |seed| {
        let oddball = Oddball {
            seed,
            channels: 3,
            stimuli: 80,
            ..ODDBALL
        };
        cut(preset, &oddball.record())
    };
    let people: Vec<Epochs> = (0..count as u64).map(person).collect();
    let names = (0..count).map(|number| number.to_string()).collect();
    (Epochs::concat(&people).unwrap(), names)
}

fn trained(preset: &str, recording: &MemoryRecording) -> Model {
    train(&cut(preset, recording)).unwrap()
}

fn evaluated(model: &Model, recording: &MemoryRecording) -> crate::Evaluation {
    model
        .evaluate(&model.cut(&mut boxed(recording), &labels()).unwrap())
        .unwrap()
}

/// Those that read the response to a stimulus.
fn presets() -> impl Iterator<Item = &'static str> {
    let names = Pipeline::presets().map(|(name, _)| name);
    names.filter(|&name| name != "workload")
}
