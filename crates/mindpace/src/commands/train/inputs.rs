//! The recordings and labels that `train` and `evaluate` both take.

use std::path::PathBuf;

use anyhow::{Context, ensure};
use mindpace_decode::{Epochs, Labels};
use mindpace_eeg::Recording;

use crate::flags::{labels::LabelFlags, recording::RecordingFlags};

#[derive(clap::Args)]
pub(crate) struct Inputs {
    /// Recordings, or the folders of runs
    #[arg(value_name = "FILE", required = true)]
    pub(crate) files: Vec<PathBuf>,
    #[command(flatten)]
    labels: LabelFlags,
    /// Marker label of a third class between the two, such as deviants or shallow processing; can be repeated
    #[arg(long, value_name = "LABEL")]
    deviant: Vec<String>,
    /// Use only onsets from this time of each recording on
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    from: Option<f64>,
    /// Use only onsets before this time of each recording
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    until: Option<f64>,
    #[command(flatten)]
    recording: RecordingFlags,
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|time_s| (0.0..f64::INFINITY).contains(time_s))
        .ok_or("give a number of seconds, 0 or more")
}

impl Inputs {
    pub(crate) fn labels(&self) -> Labels {
        Labels {
            deviant: self.deviant.clone(),
            from_s: self.from,
            until_s: self.until,
            ..self.labels.labels()
        }
    }

    /// Opens them all, and checks that each has `channels`; with none, the EEG channels of the first.
    pub(crate) fn open(&self, channels: &[String]) -> anyhow::Result<Vec<Box<dyn Recording>>> {
        if let (Some(from), Some(until)) = (self.from, self.until) {
            ensure!(
                from < until,
                "--from {from} must be less than --until {until}"
            );
        }
        let (mut recordings, mut needed) = (Vec::new(), channels.to_vec());
        for (index, path) in self.files.iter().enumerate() {
            ensure!(
                !self.files[..index].contains(path),
                "{} is given twice; give it once",
                path.display()
            );
            let recording = self.recording.open(path)?;
            let info = recording.info();
            let found = info
                .select_channels(&needed)
                .with_context(|| path.display().to_string())?;
            if needed.is_empty() {
                needed = found
                    .iter()
                    .map(|&channel| info.channels[channel].name.clone())
                    .collect();
            }
            recordings.push(recording);
        }
        Ok(recordings)
    }

    /// For the start of an error message.
    pub(crate) fn describe(&self) -> String {
        match self.files.as_slice() {
            [first, _, ..] => format!("{} and {} more", first.display(), self.files.len() - 1),
            files => files
                .iter()
                .map(|only| only.display().to_string())
                .collect(),
        }
    }
}

/// Says what was left out in cutting them.
pub(crate) fn warn_of_losses(epochs: &Epochs) {
    if !epochs.dead_channels().is_empty() {
        eprintln!(
            "warning: left out as flat, railed or not a number: {}",
            epochs.dead_channels().join(", ")
        );
    }
    if epochs.n_incomplete() > 0 {
        eprintln!(
            "note: epochs cut short by a gap or an end of the recording, and left out: {}",
            epochs.n_incomplete()
        );
    }
}
