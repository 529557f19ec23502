//! Deletes logs that a site may no longer keep.

use std::{
    fs,
    path::Path,
    time::{Duration, SystemTime},
};

use mindpace_wire::RunInfo;

use super::{LogError, LogReader, delete_run, folder::parts};

/// Deletes the log files last written more than `keep_days` before `now`, in the run's `folder` and
/// in the runs of the same station beside it. Returns their number.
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
    let mut n_deleted = 0;
    for entry in fs::read_dir(&parent)
        .map_err(LogError::at(&parent))?
        .flatten()
    {
        let run = entry.path();
        if !entry.file_type().is_ok_and(|kind| kind.is_dir()) || !is_ours(&run) {
            continue;
        }
        for part in parts(&run)?.into_iter().filter(|part| is_old(part)) {
            fs::remove_file(&part).map_err(LogError::at(&part))?;
            n_deleted += 1;
        }
        if !super::is_run(&run) {
            delete_run(&run)?;
        }
    }
    Ok(n_deleted)
}
