//! `mindpace inspect`: describes a recording.

mod statistics;
mod text;

use std::path::PathBuf;

use mindpace_eeg::{Channel, ChannelKind};
use mindpace_nodes::log::open_recording;
use mindpace_signal::Condition;
use serde::Serialize;
use statistics::ChannelFigures;

use crate::{flags::recording::RecordingFlags, output::Output};

/// A channel is named in the warnings if it is unusable for this share of the time.
const POOR_SHARE: f64 = 0.1;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A BrainVision, EDF, BDF, XDF or CSV recording, or a run's folder
    file: PathBuf,
    #[command(flatten)]
    recording: RecordingFlags,
    #[command(flatten)]
    output: Output,
}

#[derive(Serialize)]
struct Description {
    /// None for a file of annotations alone.
    sample_rate: Option<f64>,
    n_samples: u64,
    duration: f64,
    simulated: bool,
    channels: Vec<ChannelDescription>,
    markers: Vec<MarkerDescription>,
    gaps: Vec<GapDescription>,
    blinks: u64,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct ChannelDescription {
    name: String,
    kind: &'static str,
    /// As stored. The figures below are of the stored values.
    sample_rate: f64,
    first: Vec<f32>,
    mean: f64,
    std: f64,
    /// Of an EEG channel, its gravest lasting fault, or `good`.
    quality: Option<String>,
    /// The share of the time for which that holds.
    quality_share: Option<f64>,
}

#[derive(Serialize)]
struct MarkerDescription {
    onset: f64,
    sample: u64,
    label: String,
}

#[derive(Serialize)]
struct GapDescription {
    /// When the signal breaks off.
    onset: f64,
    duration: f64,
    /// The first sample after it.
    sample: u64,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let mut recording = open_recording(&args.file, &args.recording.options())?;
    let figures = statistics::measure(recording.as_mut())?;
    let info = recording.info();
    let (mut warnings, mut channels) = (info.warnings.clone(), Vec::new());
    for (index, (channel, figures)) in info.channels.iter().zip(figures.channels).enumerate() {
        let quality = quality(channel, &figures);
        if let Some((condition, share)) = quality.filter(|(condition, _)| !condition.is_usable()) {
            warnings.push(format!(
                "channel {} is {} for {:.0} % of the time",
                channel.name,
                condition,
                share * 100.0
            ));
        }
        channels.push(ChannelDescription {
            name: channel.name.clone(),
            kind: channel.kind.word(),
            sample_rate: recording.stored_rate_hz(index),
            first: figures.first,
            mean: figures.mean,
            std: figures.std,
            quality: quality.map(|(condition, _)| condition.to_string()),
            quality_share: quality.map(|(_, share)| share),
        });
    }
    let mut missing_s = 0.0;
    let gaps = info.gaps.iter().map(|gap| {
        let onset = gap.sample as f64 / info.sample_rate_hz + missing_s;
        missing_s += gap.duration_s;
        GapDescription {
            onset,
            duration: gap.duration_s,
            sample: gap.sample,
        }
    });
    let markers = info.markers.iter().map(|marker| MarkerDescription {
        onset: marker.onset_s,
        sample: marker.sample,
        label: marker.label.clone(),
    });
    let description = Description {
        sample_rate: Some(info.sample_rate_hz).filter(|_| !channels.is_empty()),
        n_samples: info.n_samples,
        duration: info.time_of(info.n_samples),
        simulated: info.simulated,
        channels,
        markers: markers.collect(),
        gaps: gaps.collect(),
        blinks: figures.blinks,
        warnings,
    };
    args.output
        .print(&description, || text::describe(&description, info))
}

/// The gravest condition that lasts long enough to matter, and its share of the time.
fn quality(channel: &Channel, figures: &ChannelFigures) -> Option<(Condition, f64)> {
    let total = figures.seconds_in.values().sum::<u64>() as f64;
    let shares = figures
        .seconds_in
        .iter()
        .map(|(&condition, &seconds)| (condition, seconds as f64 / total));
    let lasting =
        shares.filter(|&(_, share)| share >= POOR_SHARE && channel.kind == ChannelKind::Eeg);
    lasting.max_by_key(|&(condition, _)| condition)
}
