//! Deletes logs that a site may no longer keep.

use std::{
    fs,
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use mindpace_wire::RunInfo;

use super::{LogError, LogReader, delete_run, folder::parts, is_run};

/// Deletes this station's log files that were last written more than `keep_days` before `now`, and
/// returns their number. It covers the run's `folder`, the runs beside it, the run that it lies in,
/// and the runs within any of those, which is where a run goes whose `--out` is taken.
pub fn expire(
    folder: &Path,
    info: &RunInfo,
    keep_days: f64,
    now: SystemTime,
) -> Result<usize, LogError> {
    let keep = Duration::from_secs_f64(keep_days * 86_400.0);
    let is_old = |path: &Path| {
        let written = fs::metadata(path).and_then(|metadata| metadata.modified());
        written.is_ok_and(|written| now.duration_since(written).is_ok_and(|age| age > keep))
    };
    let is_ours = |run: &Path| {
        LogReader::open(run)
            .is_ok_and(|log| (&log.info().site, &log.info().station) == (&info.site, &info.station))
    };
    let parent = folder.join("..");
    let parent = parent.canonicalize().map_err(LogError::at(&parent))?;
    let mut runs = Vec::from_iter(is_ours(&parent).then(|| parent.clone()));
    let mut to_visit = folders_in(&parent)?;
    while let Some(next) = to_visit.pop() {
        if is_ours(&next) {
            to_visit.extend(folders_in(&next)?);
            runs.push(next);
        }
    }
    let mut n_deleted = 0;
    // The inner ones go first, so that the folder around them can go too.
    for run in runs.iter().rev() {
        for part in parts(run)?.into_iter().filter(|part| is_old(part)) {
            fs::remove_file(&part).map_err(LogError::at(&part))?;
            n_deleted += 1;
        }
        if !is_run(run) {
            delete_run(run)?;
        }
    }
    Ok(n_deleted)
}

/// Links are not followed.
fn folders_in(folder: &Path) -> Result<Vec<PathBuf>, LogError> {
    let entries = fs::read_dir(folder).map_err(LogError::at(folder))?;
    let folders = entries
        .flatten()
        .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()));
    Ok(folders.map(|entry| entry.path()).collect())
}
