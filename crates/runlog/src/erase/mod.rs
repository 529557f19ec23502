//! Finds and deletes one operator's data.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use mindpace_decode::Model;
use serde::Serialize;

use crate::{
    LogError, LogReader, delete_run, export::copies_of, folders_below, is_being_written, is_run,
    read_operators,
};

/// What follows an operator's name in the files that calibration keeps.
const MODEL_ENDINGS: [&str; 4] = [
    "json",
    "previous.json",
    "simulated.json",
    "simulated.previous.json",
];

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

    /// How a person's name is spelt in the names of their files.
    fn file_stem(&self, name: &str) -> String;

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
    /// The runs that name them.
    pub runs: Vec<PathBuf>,
    /// The models that were calibrated for them.
    pub models: Vec<PathBuf>,
    /// The studies that they took part in.
    pub studies: Vec<PathBuf>,
    /// Their part of the exports that lie in a run's or a study's folder.
    pub exports: Vec<PathBuf>,
    /// Runs that name nobody, and so may be theirs.
    pub unnamed_runs: Vec<PathBuf>,
    /// Folders of their runs that stay, since they hold other files too.
    pub kept_folders: Vec<PathBuf>,
}

/// Searches `roots`, with all that is below them, for the data of the person with this name in any
/// letter case. `warn` is told of whatever cannot be searched.
pub fn find(
    name: &str,
    roots: &[PathBuf],
    studies: &impl StudyRecords,
    mut warn: impl FnMut(String),
) -> Result<Found, EraseError> {
    let name = name.trim().to_lowercase();
    if name.is_empty() {
        return Err(EraseError::NoName);
    }
    let mut folders = Vec::new();
    for root in roots {
        if !root.is_dir() {
            return Err(EraseError::NotAFolder(root.clone()));
        }
        folders.extend(folders_below(
            &root.canonicalize().map_err(LogError::at(root))?,
        )?);
    }
    folders.sort();
    folders.dedup();
    let mut found = Found {
        name,
        ..Found::default()
    };
    for folder in &folders {
        found.search(folder, studies, &mut warn);
    }
    Ok(found)
}

impl Found {
    /// Notes what lies in this one folder.
    fn search(
        &mut self,
        folder: &Path,
        studies: &impl StudyRecords,
        warn: &mut impl FnMut(String),
    ) {
        let is_named = |other: &str| other.trim().to_lowercase() == self.name;
        let mut unsearched = |error: &dyn std::error::Error| warn(format!("not searched: {error}"));
        let stem = studies.file_stem(&self.name);
        let models = MODEL_ENDINGS.map(|ending| folder.join(format!("{stem}.{ending}")));
        if !is_run(folder) {
            self.models.extend(
                models
                    .into_iter()
                    .filter(|path| path.is_file() && Model::is_model_file(path)),
            );
        } else if let Ok(log) = LogReader::open(folder).inspect_err(|error| unsearched(error))
            && let Ok(operators) = read_operators(folder).inspect_err(|error| unsearched(error))
        {
            if operators.iter().any(|operator| is_named(operator)) {
                self.runs.push(folder.to_owned());
                self.exports.extend(copies_of(folder, log.info()));
            } else if operators.is_empty() {
                self.unnamed_runs.push(folder.to_owned());
            }
        }
        if let Ok(names) = studies
            .participants(folder)
            .inspect_err(|error| unsearched(error))
            && names.iter().any(|name| is_named(name))
        {
            self.studies.push(folder.to_owned());
        }
    }

    /// Deletes all that was found, or nothing if one of the runs is still being recorded.
    pub fn delete(&mut self, studies: &impl StudyRecords) -> Result<(), EraseError> {
        if let Some(run) = self.runs.iter().find(|run| is_being_written(run)) {
            return Err(EraseError::StillRecording(run.clone()));
        }
        let undeletable = |path: &Path| {
            let path = path.to_owned();
            |cause| EraseError::Undeletable { path, cause }
        };
        // A folder that bears their name goes too, once it is empty.
        let tidy_above = |path: &Path| path.parent().map(fs::remove_dir);
        for study in &self.studies {
            studies
                .forget(study, &self.name)
                .map_err(|error| EraseError::Study(error.into()))?;
        }
        for export in &self.exports {
            fs::remove_dir_all(export).map_err(undeletable(export))?;
            tidy_above(export);
        }
        for model in &self.models {
            fs::remove_file(model).map_err(undeletable(model))?;
        }
        // A run can lie within the folder of an earlier one.
        for run in self.runs.iter().rev() {
            delete_run(run)?;
            if self.studies.iter().any(|study| run.starts_with(study)) {
                tidy_above(run);
            }
        }
        self.kept_folders = self
            .runs
            .iter()
            .filter(|run| run.exists())
            .cloned()
            .collect();
        self.deleted = true;
        Ok(())
    }
}
