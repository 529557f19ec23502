//! Finds and deletes all of one person's data, and nobody else's.
//!
//! Their files of a run's log go, and the rest of a shared run stays. Whatever was made from their
//! data goes too, even if it also holds that of others, since it can be made again from what is
//! left. What may be theirs or someone else's stays, and is listed as undecided.

mod search;
mod stores;
mod survey;
mod tidy;
mod unrecorded;

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use serde::Serialize;

use self::{
    search::{Search, records_elsewhere},
    stores::Store,
    survey::Survey,
};
use crate::{LogError, is_being_written};

/// Why a person's data cannot be found or deleted.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum EraseError {
    /// The name is empty.
    #[error(
        "give the name of an operator, as it was given to --operator-name, in a calibration or in a study"
    )]
    NoName,
    /// A place to search is not a folder.
    #[error("{} is not a folder", .0.display())]
    NotAFolder(PathBuf),
    /// A recorder still writes one of their runs.
    #[error("{} is still being recorded; end that run first. Nothing was deleted", .0.display())]
    StillRecording(PathBuf),
    /// The system would not delete a file or folder.
    #[error("cannot delete {}: {cause}", path.display())]
    Undeletable {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// A folder or a run's log cannot be read or deleted.
    #[error(transparent)]
    Log(#[from] LogError),
    /// A study's record cannot be changed.
    #[error(transparent)]
    Study(Box<dyn std::error::Error + Send + Sync>),
}

/// The records that studies keep of people. Their format belongs to crates that build on this one.
pub trait StudyRecords {
    /// Why a record cannot be read or changed.
    type Error: std::error::Error + Send + Sync + 'static;

    /// The names of those who took part in the study in `folder`, if there is one.
    fn participants(&self, folder: &Path) -> Result<Vec<String>, Self::Error>;

    /// Takes a participant's name and answers out of the study in `folder`.
    fn forget(&self, folder: &Path, name: &str) -> Result<(), Self::Error>;
}

/// All that was found of one person.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Found {
    #[serde(skip)]
    name: String,
    /// Whether it has been deleted.
    pub deleted: bool,
    /// The runs that are theirs, in whole or in part.
    pub runs: Vec<PathBuf>,
    /// Those of the runs of which another part stays.
    pub shared_runs: Vec<PathBuf>,
    /// The models that were calibrated for them, or trained on their runs.
    pub models: Vec<PathBuf>,
    /// The studies that they took part in.
    pub studies: Vec<PathBuf>,
    /// The sessions that were exported from their runs.
    pub exports: Vec<PathBuf>,
    /// The reports that hold their data, each with its figures and tables.
    pub reports: Vec<PathBuf>,
    /// The files that link their name to their id.
    pub records: Vec<PathBuf>,
    /// Runs that name nobody, in whole or in part, and so may be theirs.
    pub unnamed_runs: Vec<PathBuf>,
    /// What stays because it may be someone else's.
    pub undecided: Vec<Undecided>,
    /// Why some files could not be searched.
    pub unsearched: Vec<String>,
    /// Folders of their runs and exports that stay, since they hold other files too.
    pub kept_folders: Vec<PathBuf>,
    /// Every file to delete but the `records`. Logs come last, since they lead to the rest.
    #[serde(skip)]
    files: Vec<PathBuf>,
    #[serde(skip)]
    stores: Vec<Store>,
}

/// Something that may be the person's or someone else's.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Undecided {
    /// The file or folder.
    pub path: PathBuf,
    /// Why it cannot be told.
    pub reason: String,
}

/// Searches `roots`, with all that is below them, for the data of the person with this name in any
/// letter case. What was made from their runs there is found wherever it was written.
pub fn find(
    name: &str,
    roots: &[PathBuf],
    studies: &impl StudyRecords,
) -> Result<Found, EraseError> {
    let name = name.trim();
    if name.is_empty() {
        return Err(EraseError::NoName);
    }
    let mut survey = Survey::of(roots, studies)?;
    for record in records_elsewhere(name, &survey) {
        survey.add_record(record);
    }
    let mut found = Search::run(name, &survey, unrecorded::search);
    for listing in [&mut found.models, &mut found.exports, &mut found.reports] {
        listing.sort();
        listing.dedup();
    }
    let files = &found.files;
    found.undecided.retain(|left| !files.contains(&left.path));
    Ok(Found {
        name: name.to_owned(),
        unsearched: survey.problems,
        ..found
    })
}

impl Found {
    /// Deletes all that was found, or nothing if one of the runs is still being recorded. After a
    /// failure, another search finds what is left.
    pub fn delete(&mut self, studies: &impl StudyRecords) -> Result<(), EraseError> {
        if let Some(run) = self.runs.iter().find(|run| is_being_written(run)) {
            return Err(EraseError::StillRecording(run.clone()));
        }
        for study in &self.studies {
            studies
                .forget(study, &self.name)
                .map_err(|error| EraseError::Study(error.into()))?;
        }
        self.undecided
            .extend(self.stores.iter().filter_map(Store::end));
        for file in self.files.iter().chain(&self.records) {
            match fs::remove_file(file) {
                Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
                    let path = file.clone();
                    return Err(EraseError::Undeletable { path, cause });
                }
                _ => {}
            }
        }
        tidy::tidy(self);
        let folders = self.runs.iter().chain(&self.exports);
        let kept = folders.filter(|folder| folder.exists() && !self.shared_runs.contains(folder));
        self.kept_folders = kept.cloned().collect();
        self.deleted = true;
        Ok(())
    }
}
