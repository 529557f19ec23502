//! Removes the folders that held only what has been erased.

use std::{fs, path::Path};

use super::{Found, survey::folder_of};
use crate::{export::remove_empty_dataset, people::file_stem};

/// Removing a folder fails unless it is empty, so no failure here matters.
pub(super) fn tidy(found: &Found) {
    let remove = |folder: &Path| fs::remove_dir(folder).is_ok();
    let bears_their_name = |folder: &Path| {
        let name = folder.file_name().unwrap_or_default().to_string_lossy();
        let stem = name.split('~').next().unwrap_or_default();
        file_stem(stem) == file_stem(&found.name)
    };
    let is_their_own = |folder: &Path| {
        let is_run = found.runs.iter().any(|run| run == folder);
        let is_shared = found.shared_runs.iter().any(|run| run == folder);
        (is_run && !is_shared) || bears_their_name(folder)
    };
    for folder in found.files.iter().map(|file| folder_of(file)) {
        if folder.to_string_lossy().ends_with("_files") {
            remove(folder);
        }
    }
    for session in &found.exports {
        let subject = folder_of(session);
        let dataset = folder_of(subject);
        remove(&session.join("eeg"));
        if remove(session) && remove(subject) && is_their_own(folder_of(dataset)) {
            remove_empty_dataset(dataset).ok();
        }
    }
    // The folder of a run whose log has expired can still hold its record.
    let is_in_a_run = |record: &&Path| {
        let name = record.file_name().unwrap_or_default();
        name.as_encoded_bytes().starts_with(b".")
    };
    let records = found.records.iter().map(|record| record.as_path());
    let mut runs = Vec::from_iter(records.filter(is_in_a_run).map(folder_of));
    runs.extend(found.runs.iter().map(|run| run.as_path()));
    runs.sort();
    // A run can lie within the folder of an earlier one.
    for run in runs.into_iter().rev() {
        if remove(run) && bears_their_name(folder_of(run)) {
            remove(folder_of(run));
        }
    }
}
