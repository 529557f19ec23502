//! What lies in the folders that are searched, whoever it belongs to.

use std::{
    fs,
    path::{Path, PathBuf},
};

use super::{EraseError, StudyRecords};
use crate::{
    LogError, folders_below, is_run,
    people::{Share, record::Record, shares},
};

pub(super) struct Run {
    pub(super) folder: PathBuf,
    pub(super) shares: Vec<Share>,
}

impl Run {
    pub(super) fn has_part_of(&self, name: &str) -> bool {
        self.shares.iter().any(|share| share.is_of(name))
    }
}

#[derive(Default)]
pub(super) struct Survey {
    /// All of them, each before those within it.
    pub(super) folders: Vec<PathBuf>,
    pub(super) runs: Vec<Run>,
    /// The folder of each study, and the names of its participants.
    pub(super) studies: Vec<(PathBuf, Vec<String>)>,
    pub(super) records: Vec<(PathBuf, Record)>,
    /// Why something could not be read.
    pub(super) problems: Vec<String>,
}

impl Survey {
    pub(super) fn of(roots: &[PathBuf], studies: &impl StudyRecords) -> Result<Self, EraseError> {
        let mut folders = Vec::new();
        for root in roots {
            if !root.is_dir() {
                return Err(EraseError::NotAFolder(root.clone()));
            }
            let root = root.canonicalize().map_err(LogError::at(root))?;
            folders.extend(folders_below(&root)?);
        }
        folders.sort();
        folders.dedup();
        let mut survey = Self::default();
        for folder in &folders {
            survey.search(folder, studies);
            survey.problems.extend(links_out_of(folder, &folders));
        }
        Ok(Self { folders, ..survey })
    }

    fn search(&mut self, folder: &Path, studies: &impl StudyRecords) {
        if is_run(folder) {
            match shares(folder) {
                Ok(shares) => self.runs.push(Run {
                    folder: folder.to_owned(),
                    shares,
                }),
                Err(error) => self.problems.push(error.to_string()),
            }
        }
        match studies.participants(folder) {
            Ok(names) if names.is_empty() => {}
            Ok(names) => self.studies.push((folder.to_owned(), names)),
            Err(error) => self.problems.push(error.to_string()),
        }
        for file in files_in(folder) {
            self.add_record(file);
        }
    }

    pub(super) fn add_record(&mut self, path: PathBuf) {
        if !Record::is_named_like_one(&path) {
            return;
        }
        match Record::read(&path) {
            Ok(record) => self.records.push((path, record)),
            Err(error) => self.problems.push(error.to_string()),
        }
    }

    pub(super) fn has_searched(&self, folder: &Path) -> bool {
        let found = self
            .folders
            .binary_search_by(|one| one.as_path().cmp(folder));
        found.is_ok()
    }

    /// Every name that a run, a study or a record spells out, with repeats.
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        let shares = self.runs.iter().flat_map(|run| &run.shares);
        let in_runs = shares.filter_map(|share| Some(share.person.as_ref()?.name()));
        let in_studies = self.studies.iter().flat_map(|(_, names)| names);
        let mentions = self.records.iter().flat_map(|(_, record)| &record.people);
        let in_records = mentions.filter_map(|mention| mention.name.as_ref());
        let names = in_runs.chain(in_studies.chain(in_records).map(String::as_str));
        names.filter(|name| !name.is_empty())
    }
}

/// A sentence for each link in `folder` to a folder that is not among the sorted `searched` ones.
/// What lies behind it may be another site's, so it is not followed unasked.
fn links_out_of(folder: &Path, searched: &[PathBuf]) -> impl Iterator<Item = String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let links = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_symlink()));
    links.filter_map(|link| {
        let (link, target) = (link.path(), link.path().canonicalize().ok()?);
        (target.is_dir() && searched.binary_search(&target).is_err()).then(|| {
            let link = link.display();
            format!("{link} is a link to another folder; name it too, to search it")
        })
    })
}

/// The plain files of a folder, in the order of their names.
pub(super) fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let files = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file()));
    let mut files = Vec::from_iter(files.map(|entry| entry.path()));
    files.sort();
    files
}

pub(super) fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}
