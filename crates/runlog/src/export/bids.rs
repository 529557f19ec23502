//! The names and side files of the Brain Imaging Data Structure (BIDS) for EEG.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use mindpace_eeg::{ChannelKind, Info, Recording, run_labels, write_brainvision};
use mindpace_text::spreadsheet_safe;
use mindpace_wire::RunInfo;
use serde_json::{Value, json};

use super::{WriteFailure, names::TASK};

const DESCRIPTION_FILE: &str = "dataset_description.json";
/// MNE drops the epochs that reach across an annotation whose name begins with `BAD`.
const GAP_LABEL: &str = "BAD_gap";

/// One person's part of a run, which is one session of theirs.
pub(super) struct Session {
    subject: String,
    name: String,
    info: RunInfo,
}

impl Session {
    /// `subject` and `name` are labels.
    pub(super) fn new(subject: String, name: String, info: &RunInfo) -> Self {
        Self {
            subject,
            name,
            info: info.clone(),
        }
    }

    /// Its place in the dataset.
    pub(super) fn folder(&self) -> PathBuf {
        Path::new(&format!("sub-{}", self.subject)).join(format!("ses-{}", self.name))
    }

    /// Which of `operator`, `eeg` and `rovers` were not real, with spaces between.
    pub(super) fn simulated(&self) -> String {
        let RunInfo {
            simulated_operator,
            simulated_eeg,
            simulated_rovers,
            ..
        } = self.info;
        let parts = [
            ("operator", simulated_operator),
            ("eeg", simulated_eeg),
            ("rovers", simulated_rovers),
        ];
        let parts: Vec<_> = parts
            .into_iter()
            .filter_map(|(part, is)| is.then_some(part))
            .collect();
        parts.join(" ")
    }

    /// Writes the signal and its side files into `folder`, and gives the header's path within it.
    pub(super) fn write_eeg(
        &self,
        recording: &mut dyn Recording,
        folder: &Path,
    ) -> Result<PathBuf, WriteFailure> {
        let name = |suffix| {
            Path::new("eeg").join(format!(
                "sub-{}_ses-{}_task-{TASK}_{suffix}",
                self.subject, self.name
            ))
        };
        fs::create_dir(folder.join("eeg"))?;
        write_brainvision(recording, &folder.join(name("eeg.vhdr")))?;
        let info = recording.info();
        for (suffix, text) in [
            ("eeg.json", format!("{:#}\n", self.description(info))),
            ("channels.tsv", channels(info)),
            ("events.tsv", events(info)),
            ("events.json", format!("{:#}\n", event_columns())),
        ] {
            fs::write(folder.join(name(suffix)), text)?;
        }
        Ok(name("eeg.vhdr"))
    }

    fn description(&self, info: &Info) -> Value {
        let count = |kind| {
            info.channels
                .iter()
                .filter(|channel| channel.kind == kind)
                .count()
        };
        let simulated = Some(self.simulated()).filter(|parts| !parts.is_empty());
        let note = simulated
            .map(|parts| format!(" Simulated: {parts}."))
            .unwrap_or_default();
        json!({
            "TaskName": TASK,
            "TaskDescription": format!("A run of mindpace {}.{note}", self.info.mindpace_version),
            "SamplingFrequency": info.sample_rate_hz,
            "EEGReference": "n/a",
            "PowerLineFrequency": "n/a",
            "SoftwareFilters": "n/a",
            "EEGChannelCount": count(ChannelKind::Eeg),
            "TriggerChannelCount": count(ChannelKind::Trigger),
            "RecordingDuration": info.n_samples as f64 / info.sample_rate_hz,
            "RecordingType": if info.gaps.is_empty() { "continuous" } else { "discontinuous" },
        })
    }
}

/// The name and the text of each file at the top of a dataset.
fn top_files() -> [(&'static str, String); 2] {
    let description = json!({
        "Name": "Runs of mindpace",
        "BIDSVersion": "1.9.0",
        "DatasetType": "raw",
        "GeneratedBy": [{ "Name": "mindpace", "Version": env!("CARGO_PKG_VERSION") }],
    });
    [
        (DESCRIPTION_FILE, format!("{description:#}\n")),
        (".bidsignore", "*.csv\n".to_owned()),
    ]
}

/// Makes the folder and the files at its top, of which it replaces none.
pub(super) fn begin_dataset(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let files = top_files();
    let mut missing = files.iter().filter(|(name, _)| !folder.join(name).exists());
    missing.try_for_each(|(name, text)| fs::write(folder.join(name), text))
}

/// Removes a dataset that holds only what [`begin_dataset`] wrote, in whichever version of mindpace.
pub(crate) fn remove_empty_dataset(folder: &Path) -> io::Result<()> {
    let without_version = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "");
    let is_as_written = |path: &PathBuf| {
        let text = fs::read_to_string(path).map(|text| without_version(&text));
        let is_it = |(name, written): &(&str, String)| {
            path.ends_with(name) && text.as_ref().ok() == Some(&without_version(written))
        };
        top_files().iter().any(is_it)
    };
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let paths: Vec<PathBuf> = paths.collect::<io::Result<_>>()?;
    if paths.iter().all(is_as_written) {
        paths.iter().try_for_each(fs::remove_file)?;
    }
    fs::remove_dir(folder)
}

fn channels(info: &Info) -> String {
    let rows = info.channels.iter().map(|channel| {
        let (kind, unit) = match channel.kind {
            ChannelKind::Eeg => ("EEG", "µV"),
            ChannelKind::Trigger => ("TRIG", "n/a"),
            ChannelKind::Auxiliary => ("MISC", "µV"),
        };
        format!("{}\t{kind}\t{unit}\n", cell(&channel.name))
    });
    format!("name\ttype\tunits\n{}", rows.collect::<String>())
}

fn events(info: &Info) -> String {
    let gaps = info.gaps.iter().map(|gap| (gap.sample, GAP_LABEL));
    let markers = info
        .markers_on_signal()
        .map(|marker| (marker.sample, marker.label.as_str()));
    let mut all: Vec<_> = gaps.chain(markers).collect();
    all.sort_by_key(|&(sample, _)| sample);
    let row = |(sample, label)| {
        format!(
            "{}\t0\t{}\t{sample}\n",
            sample as f64 / info.sample_rate_hz,
            cell(label)
        )
    };
    format!(
        "onset\tduration\ttrial_type\tsample\n{}",
        all.into_iter().map(row).collect::<String>()
    )
}

fn event_columns() -> Value {
    json!({
        "trial_type": {
            "Description": format!(
                "{}: a task's first message, answered in time. {}: one answered late or never. {}: a later message \
                 of the task. {}: a drive is overdue. {}: a selection, command or key press. {GAP_LABEL}: samples \
                 are missing before this one. Other labels are a paradigm's or the amplifier's.",
                run_labels::TARGET, run_labels::MISSED, run_labels::REPEAT, run_labels::WARNING, run_labels::RESPONSE
            ),
        },
        "sample": { "Description": "The stored sample nearest to the event, counted from 0." },
    })
}

fn cell(text: &str) -> String {
    match text.replace(char::is_control, " ") {
        text if text.is_empty() => "n/a".to_owned(),
        text => spreadsheet_safe(&text).into_owned(),
    }
}
