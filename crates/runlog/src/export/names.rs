//! The labels and file names of a dataset.

use std::path::{Path, PathBuf};

use mindpace_text::Table;

use super::ExportError;
use crate::people::record::Record;

pub(super) const TASK: &str = "mindpace";
pub(super) const EVENTS_FILE: &str = "events.csv";
/// Only a run that has a workload index gets it.
pub(super) const WORKLOAD_FILE: &str = "workload.csv";
/// The tables at the top of a session.
const TABLES: [&str; 3] = [EVENTS_FILE, "messages.csv", "stretches.csv"];
/// What follows the task in the names of a session's files of EEG.
const EEG_ENDINGS: [&str; 7] = [
    "eeg.vhdr",
    "eeg.vmrk",
    "eeg.eeg",
    "eeg.json",
    "channels.tsv",
    "events.tsv",
    "events.json",
];

/// The label of a subject as a user typed it, with or without `sub-`.
pub fn parse_label(text: &str) -> Result<String, ExportError> {
    let text = text.strip_prefix("sub-").unwrap_or(text);
    (plain_label(text) == text)
        .then(|| text.to_owned())
        .ok_or(ExportError::InvalidLabel)
}

/// A label has only ASCII letters and digits. Other letters become their code, and the rest is left
/// out, so different names can give the same label.
pub(crate) fn plain_label(name: &str) -> String {
    let spell = |c: char| {
        if c.is_ascii() {
            c.to_string()
        } else {
            format!("u{:04x}", u32::from(c))
        }
    };
    let label: String = name
        .chars()
        .filter(|c| c.is_alphanumeric())
        .map(spell)
        .collect();
    if label.is_empty() {
        "unnamed".to_owned()
    } else {
        label
    }
}

/// What follows `sub-` or `ses-` in a folder's name.
pub(crate) fn label_of_folder(folder: &Path) -> String {
    let name = folder.file_name().unwrap_or_default().to_string_lossy();
    name.split_once('-').unwrap_or_default().1.to_owned()
}

/// BIDS tools pass over a file whose name begins with a dot.
pub(crate) fn record_of_session(session: &Path) -> PathBuf {
    Record::path(session, ".export")
}

/// Whether a file in a session's folder, or in `eeg` there, is one that an export writes.
pub(crate) fn is_session_file(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    match name.split_once(&format!("_task-{TASK}_")) {
        Some((start, ending)) => start.starts_with("sub-") && EEG_ENDINGS.contains(&ending),
        None => TABLES.contains(&&*name) || name == WORKLOAD_FILE,
    }
}

/// Whether a folder is a session that mindpace exported, with no record of whose it is.
pub(crate) fn is_unrecorded_session(folder: &Path) -> bool {
    let name = folder.file_name().unwrap_or_default().to_string_lossy();
    let is_ours = |table: Table| {
        let mut columns = ["sequence", "time_s", "verdict", "simulated"].into_iter();
        columns.all(|column| table.column(column).is_some())
    };
    name.starts_with("ses-")
        && !record_of_session(folder).exists()
        && Table::open(folder.join(EVENTS_FILE)).is_ok_and(is_ours)
}
