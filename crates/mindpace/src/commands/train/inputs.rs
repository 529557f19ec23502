//! The recordings and labels that `train` and `evaluate` both take.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use mindpace_decode::{Epochs, Labels, Model, Pipeline, workload};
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
    /// For a workload pipeline: the label of the windows that show each file's person at rest; can be repeated
    #[arg(long, value_name = "LABEL", conflicts_with = "align")]
    baseline: Vec<String>,
    /// For a workload pipeline: what each marker begins [default: blocks if they lie 20 s or more apart]
    #[arg(long, value_name = "WHAT")]
    markers_begin: Option<Stretch>,
    /// Use only onsets from this time of each recording on
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    from: Option<f64>,
    /// Use only onsets before this time of each recording
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    until: Option<f64>,
    #[command(flatten)]
    recording: RecordingFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Stretch {
    /// One window each
    Windows,
    /// A block that lasts until the next marker, and is cut into windows
    Blocks,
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

    /// The epochs to train `pipeline` on, of these `channels`; with none, the EEG channels of the
    /// first recording.
    pub(crate) fn cut(
        &self,
        pipeline: &Pipeline,
        recordings: &mut [Box<dyn Recording>],
        channels: &[String],
    ) -> anyhow::Result<Epochs> {
        let epochs = Epochs::cut(pipeline, recordings, &self.labels(), channels);
        let epochs = epochs.and_then(|epochs| match self.baseline.is_empty() {
            true => Ok(epochs),
            false => epochs.centred(recordings, &self.baseline),
        });
        epochs.with_context(|| self.describe())
    }

    /// The epochs that `model` can score, each aligned by the signal before it if `adapt`.
    pub(crate) fn cut_for(&self, model: &Model, adapt: bool) -> anyhow::Result<Epochs> {
        ensure!(
            !adapt || self.baseline.is_empty(),
            "--adapt and --baseline both align the signal; give one of them"
        );
        if model.pipeline().is_workload() && self.baseline.is_empty() {
            eprintln!(
                "note: without --baseline nobody is centred on their rest, so the verdicts can be far worse than the AUC"
            );
        }
        let mut recordings = Vec::new();
        for (path, recording) in self.files.iter().zip(self.open_files()?) {
            let names = Vec::from_iter(recording.info().channels.iter().map(|it| &it.name));
            let limitation = model.limitation(&names);
            if let Some(limitation) = limitation.with_context(|| path.display().to_string())? {
                eprintln!("warning: {}: {limitation}", path.display());
            }
            recordings.push(self.in_windows(path, recording, model.pipeline())?);
        }
        let cut = if adapt {
            Model::cut_adapting
        } else {
            Model::cut
        };
        let epochs = cut(model, &mut recordings, &self.labels());
        let epochs = epochs.and_then(|epochs| match self.baseline.is_empty() {
            true => Ok(epochs),
            false => model.centre(&epochs, &mut recordings, &self.baseline),
        });
        epochs.with_context(|| self.describe())
    }

    /// Opens them all for `pipeline`, and checks that each has `channels`; with none, the EEG
    /// channels of the first.
    pub(crate) fn open(
        &self,
        pipeline: &Pipeline,
        channels: &[String],
    ) -> anyhow::Result<Vec<Box<dyn Recording>>> {
        let (mut recordings, mut needed) = (Vec::new(), channels.to_vec());
        for (path, recording) in self.files.iter().zip(self.open_files()?) {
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
            recordings.push(self.in_windows(path, recording, pipeline)?);
        }
        Ok(recordings)
    }

    /// The recording with a marker at each window, if its own only begin blocks.
    fn in_windows(
        &self,
        path: &Path,
        recording: Box<dyn Recording>,
        pipeline: &Pipeline,
    ) -> anyhow::Result<Box<dyn Recording>> {
        if !pipeline.is_workload() {
            ensure!(
                self.baseline.is_empty() && self.markers_begin.is_none(),
                "--baseline and --markers-begin need a workload pipeline, and {} is none; add --pipeline workload",
                pipeline.name()
            );
            return Ok(recording);
        }
        let LabelFlags { target, nontarget } = &self.labels;
        let labels = [&target[..], nontarget, &self.deviant, &self.baseline].concat();
        let are_blocks = match self.markers_begin {
            Some(stretch) => stretch == Stretch::Blocks,
            None => workload::markers_begin_blocks(recording.info(), pipeline, &labels),
        };
        if !are_blocks {
            return Ok(recording);
        }
        if self.markers_begin.is_none() {
            eprintln!(
                "note: {}: each marker is taken to begin a block; --markers-begin windows overrules that",
                path.display()
            );
        }
        Ok(workload::with_windows(recording, pipeline, &labels))
    }

    fn open_files(&self) -> anyhow::Result<Vec<Box<dyn Recording>>> {
        let is_scored = |label: &&String| {
            self.labels.nontarget.contains(label) || self.labels.target.contains(label)
        };
        if let Some(label) = self.baseline.iter().find(is_scored) {
            eprintln!(
                "warning: the windows of {label:?} are both the baseline and scored, which flatters the figures"
            );
        }
        if let (Some(from), Some(until)) = (self.from, self.until) {
            ensure!(
                from < until,
                "--from {from} must be less than --until {until}"
            );
        }
        let open = |(index, path): (usize, &PathBuf)| {
            ensure!(
                !self.files[..index].contains(path),
                "{} is given twice; give it once",
                path.display()
            );
            self.recording.open(path)
        };
        self.files.iter().enumerate().map(open).collect()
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
