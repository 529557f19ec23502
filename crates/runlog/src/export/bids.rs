//! The names and side files of the Brain Imaging Data Structure (BIDS) for EEG.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use mindpace_eeg::{ChannelDetails, Info, Recording, write_brainvision};
use mindpace_wire::RunInfo;
use serde_json::{Value, json};

use super::{
    WriteFailure,
    names::TASK,
    side_files::{README, channel_counts, channels, event_columns, events},
};

const DESCRIPTION_FILE: &str = "dataset_description.json";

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
        let (info, details) = (recording.info(), recording.channel_details());
        for (suffix, text) in [
            (
                "eeg.json",
                format!("{:#}\n", self.description(info, &details)),
            ),
            ("channels.tsv", channels(info, &details)),
            ("events.tsv", events(info)),
            ("events.json", format!("{:#}\n", event_columns())),
        ] {
            fs::write(folder.join(name(suffix)), text)?;
        }
        Ok(name("eeg.vhdr"))
    }

    fn description(&self, info: &Info, details: &[ChannelDetails]) -> Value {
        let simulated = Some(self.simulated()).filter(|parts| !parts.is_empty());
        let note = simulated
            .map(|parts| format!(" Simulated: {parts}."))
            .unwrap_or_default();
        let mut description = json!({
            "TaskName": TASK,
            "TaskDescription": format!("A run of mindpace {}.{note}", self.info.mindpace_version),
            "SamplingFrequency": info.sample_rate_hz,
            "EEGReference": "n/a",
            "PowerLineFrequency": "n/a",
            "SoftwareFilters": "n/a",
            "RecordingDuration": info.n_samples as f64 / info.sample_rate_hz,
            "RecordingType": if info.gaps.is_empty() { "continuous" } else { "discontinuous" },
        });
        for (key, count) in channel_counts(details) {
            description[key] = count.into();
        }
        description
    }
}

/// The name and the text of each file at the top of a dataset.
fn top_files() -> [(&'static str, String); 3] {
    let description = json!({
        "Name": "Runs of mindpace",
        "BIDSVersion": "1.9.0",
        "DatasetType": "raw",
        "GeneratedBy": [{ "Name": "mindpace", "Version": env!("CARGO_PKG_VERSION") }],
    });
    [
        (DESCRIPTION_FILE, format!("{description:#}\n")),
        (".bidsignore", "*.csv\n".to_owned()),
        ("README", README.to_owned()),
    ]
}

/// Makes the folder and the files at its top, of which it replaces none.
pub(super) fn begin_dataset(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let files = top_files();
    // A dataset may have only one README, which may have an ending.
    let exists = |name| {
        let endings = ["", ".md", ".rst", ".txt"];
        endings
            .iter()
            .any(|ending| folder.join(format!("{name}{ending}")).exists())
    };
    let mut missing = files.iter().filter(|(name, _)| !exists(name));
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
