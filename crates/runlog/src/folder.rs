//! The files of a run's folder.

use std::{
    fs::{self, File, TryLockError},
    io,
    path::{Path, PathBuf},
};

use super::LogError;

/// The model that a run began with, in its folder.
pub const MODEL_FILE: &str = "model.json";

/// Makes the folder `name` in `parent`, or `name-2`, `name-3` and so on if that exists.
pub fn new_run_folder(parent: &Path, name: &str) -> Result<PathBuf, LogError> {
    fs::create_dir_all(parent).map_err(LogError::at(parent))?;
    let (mut folder, mut number) = (parent.join(name), 1_u64);
    loop {
        match fs::create_dir(&folder) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => number += 1,
            made => return made.map_err(LogError::at(&folder)).map(|()| folder),
        }
        folder = parent.join(format!("{name}-{number}"));
    }
}

/// Whether `path` is a run's folder, or one file of its log.
pub fn is_run(path: &Path) -> bool {
    parts(path).is_ok_and(|parts| !parts.is_empty())
}

/// The runs at and below `path`, in the order of their names.
pub fn find_runs(path: &Path) -> Result<Vec<PathBuf>, LogError> {
    let mut runs = folders_below(path)?;
    runs.retain(|folder| is_run(folder));
    Ok(runs)
}

/// `path` and all folders below it, in the order of their names. Links are not followed.
pub fn folders_below(path: &Path) -> Result<Vec<PathBuf>, LogError> {
    fs::metadata(path).map_err(LogError::at(path))?;
    let (mut folders, mut to_visit) = (Vec::new(), vec![path.to_owned()]);
    while let Some(next) = to_visit.pop() {
        if next.is_dir() {
            let entries = fs::read_dir(&next).map_err(LogError::at(&next))?.flatten();
            let within = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()));
            to_visit.extend(within.map(|entry| entry.path()));
        }
        folders.push(next);
    }
    folders.sort();
    Ok(folders)
}

/// Whether a recorder has a file of this run open.
pub fn is_being_written(run: &Path) -> bool {
    let is_locked = |part: &PathBuf| {
        File::open(part)
            .is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))
    };
    parts(run).is_ok_and(|parts| parts.last().is_some_and(is_locked))
}

/// Deletes a run's log and model, and its folder unless that holds anything else.
pub fn delete_run(run: &Path) -> Result<(), LogError> {
    let model = Some(run.join(MODEL_FILE)).filter(|model| model.exists());
    for file in model.into_iter().chain(parts(run)?) {
        fs::remove_file(&file).map_err(LogError::at(&file))?;
    }
    fs::remove_dir(run).ok();
    Ok(())
}

pub(super) fn part_path(folder: &Path, number: u32) -> PathBuf {
    folder.join(format!("log-{number:04}.mcap"))
}

pub(super) fn part_number(path: &Path) -> Option<u32> {
    let name = path.file_name()?.to_str()?;
    name.strip_prefix("log-")?
        .strip_suffix(".mcap")?
        .parse()
        .ok()
}

/// The files of the log in a folder, oldest first, or the one file that `path` is.
pub(super) fn parts(path: &Path) -> Result<Vec<PathBuf>, LogError> {
    if fs::metadata(path).map_err(LogError::at(path))?.is_file() {
        let is_log = path
            .extension()
            .is_some_and(|extension| extension == "mcap");
        return Ok(is_log.then(|| path.to_owned()).into_iter().collect());
    }
    let entries = fs::read_dir(path).map_err(LogError::at(path))?.flatten();
    let mut parts: Vec<PathBuf> = entries
        .map(|entry| entry.path())
        .filter(|path| part_number(path).is_some())
        .collect();
    parts.sort_by_key(|path| part_number(path));
    Ok(parts)
}
