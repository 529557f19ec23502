//! Models for runs that were given none.

use mindpace_decode::{Epochs, Labels, Model, Pipeline, workload};
use mindpace_eeg::{Channel, Info, Marker, MemoryRecording, Recording};

use super::{Error, Source, Stimulus, Synthetic, SyntheticSettings};

const SHOWINGS: u64 = 600;
/// No response reaches into the next epoch.
const SPACING_S: f64 = 1.3;
/// Places that stay empty at each end, for the filters to settle.
const SETTLING: u64 = 4;
/// A model suits any rate, and a higher one would only make training slow.
const MAX_RATE_HZ: f64 = 250.0;
const NOTICED: &str = "noticed";
const UNNOTICED: &str = "unnoticed";
/// A workload model is trained on so many blocks, which are of rest and of work in turn.
const BLOCKS: u64 = 16;
const BLOCK_S: f64 = 30.0;
const REST: &str = "rest";
const WORK: &str = "work";

/// Trains a detector for the head that [`Synthetic::new`] makes of the same arguments, on other
/// signal than that gives.
///
/// It sets noticed showings against unnoticed ones. Against quiet stretches, it would learn the
/// visual response, and detect an operator who notices nothing.
pub fn train_on_synthetic(
    settings: &SyntheticSettings,
    dprime: f64,
    pipeline: &Pipeline,
    seed: u64,
) -> Result<Model, Error> {
    let labels = Labels {
        target: vec![NOTICED.into()],
        nontarget: vec![UNNOTICED.into()],
        ..Labels::default()
    };
    train(Box::new(drill(settings, dprime, !seed)?), &labels, pipeline)
}

/// Trains a workload model for the head that [`Synthetic::new`] makes of the same `settings`, on
/// other signal than that gives with this `seed`.
pub fn train_workload_on_synthetic(
    settings: &SyntheticSettings,
    seed: u64,
) -> Result<Model, Error> {
    let mut source = drilled_head(settings, 0.0, !seed)?;
    let (mut markers, mut samples, mut block) = (Vec::new(), Vec::new(), Vec::new());
    let length = (BLOCK_S * source.sample_rate_hz()) as u64;
    for index in 0..BLOCKS {
        let (busy, sample) = (index % 2 == 1, index * length);
        let onset_s = sample as f64 / source.sample_rate_hz();
        source.set_busy(onset_s, busy);
        markers.push(Marker {
            onset_s,
            sample,
            label: if busy { WORK } else { REST }.into(),
        });
        source.pull(length as usize, &mut block)?;
        samples.extend_from_slice(&block);
    }
    let labels = Labels {
        target: vec![WORK.into()],
        nontarget: vec![REST.into()],
        ..Labels::default()
    };
    let (pipeline, blocks) = (
        Pipeline::load("workload")?,
        recording_of(&source, markers, samples),
    );
    let windows = workload::with_windows(Box::new(blocks), &pipeline, &[REST.into(), WORK.into()]);
    train(windows, &labels, &pipeline)
}

/// Trains a detector on the epochs of `recording` that end before `labels.from_s`, which leaves the
/// rest unseen for splicing or replay.
pub fn train_before(
    recording: Box<dyn Recording>,
    labels: &Labels,
    pipeline: &Pipeline,
) -> Result<Model, Error> {
    let from_s = labels
        .from_s
        .filter(|&from_s| from_s > 0.0)
        .ok_or(Error::NothingToTrainOn)?;
    let labels = Labels {
        from_s: None,
        until_s: Some(from_s - pipeline.window_s()[1]),
        ..labels.clone()
    };
    train(recording, &labels, pipeline)
}

fn train(
    recording: Box<dyn Recording>,
    labels: &Labels,
    pipeline: &Pipeline,
) -> Result<Model, Error> {
    let epochs = Epochs::cut(pipeline, &mut [recording], labels, &[] as &[String])?;
    Ok(mindpace_decode::train(&epochs)?)
}

fn drilled_head(settings: &SyntheticSettings, dprime: f64, seed: u64) -> Result<Synthetic, Error> {
    settings.validate()?;
    let settings = SyntheticSettings {
        sample_rate_hz: settings.sample_rate_hz.min(MAX_RATE_HZ),
        ..settings.clone()
    };
    Synthetic::new(&settings, dprime, seed)
}

/// Showings of which half are noticed.
fn drill(settings: &SyntheticSettings, dprime: f64, seed: u64) -> Result<MemoryRecording, Error> {
    let mut source = drilled_head(settings, dprime, seed)?;
    let sample_rate_hz = source.sample_rate_hz();
    let (mut markers, mut samples, mut block) = (Vec::new(), Vec::new(), Vec::new());
    let spacing = (SPACING_S * sample_rate_hz) as u64;
    for index in 0..SHOWINGS + 2 * SETTLING {
        if (SETTLING..SETTLING + SHOWINGS).contains(&index) {
            // Thue–Morse order: in plain turns, each class would always follow the other.
            let noticed = index.count_ones().is_multiple_of(2);
            let sample = index * spacing;
            let onset_s = sample as f64 / sample_rate_hz;
            source.stimulate(Stimulus::showing(onset_s, f64::from(noticed)));
            let label = if noticed { NOTICED } else { UNNOTICED }.into();
            markers.push(Marker {
                onset_s,
                sample,
                label,
            });
        }
        source.pull(spacing as usize, &mut block)?;
        samples.extend_from_slice(&block);
    }
    Ok(recording_of(&source, markers, samples))
}

fn recording_of(source: &Synthetic, markers: Vec<Marker>, samples: Vec<f32>) -> MemoryRecording {
    let info = Info {
        sample_rate_hz: source.sample_rate_hz(),
        channels: source.channels().iter().map(Channel::named).collect(),
        markers,
        simulated: true,
        ..Info::default()
    };
    MemoryRecording::new(info, samples)
}
