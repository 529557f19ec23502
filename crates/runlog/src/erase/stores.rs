//! Takes a person's pacing out of the file that their run's scheduler left behind.
//!
//! The file also keeps the site's open tasks for the next run with the same `--out`, so it is ended
//! as that run would end it, and not deleted.

use std::path::PathBuf;

use mindpace_pacing::{SchedulerStore, StoreError};
use mindpace_wire::Keys;

use super::{
    Undecided,
    survey::{Run, Survey, folder_of},
};

const SCHEDULER_FILE: &str = "scheduler.sqlite";

#[derive(Debug)]
pub(super) struct Store {
    path: PathBuf,
    keys: Keys,
}

impl Store {
    /// Those that `run` was the last to use: in its own folder, or in the one around it.
    pub(super) fn of(run: &Run, survey: &Survey) -> Vec<Self> {
        let info = &run.shares[0].info;
        let (Ok(site), Ok(station)) = (info.site.parse(), info.station.parse()) else {
            return Vec::new();
        };
        let keys = Keys::new(site, station);
        let homes = [run.folder.as_path(), folder_of(&run.folder)].into_iter();
        let last_used = homes.filter(|home| {
            let is_later = |other: &Run| other.shares[0].info.started_s > info.started_s;
            let mut runs = survey.runs.iter();
            survey.has_searched(home)
                && !runs.any(|other| folder_of(&other.folder) == *home && is_later(other))
        });
        let paths = last_used.map(|home| home.join(SCHEDULER_FILE));
        let store = |path| Self {
            path,
            keys: keys.clone(),
        };
        paths.filter(|path| path.is_file()).map(store).collect()
    }

    /// Gives the reason if it has to stay as it is.
    pub(super) fn end(&self) -> Option<Undecided> {
        let store = SchedulerStore::open(Some(&self.path), &self.keys);
        match store.and_then(SchedulerStore::end_run) {
            // The scheduler that holds it has begun a new run in it.
            Ok(()) | Err(StoreError::InUse(_)) => None,
            Err(error) => Some(Undecided {
                path: self.path.clone(),
                reason: format!("it may hold their verdicts and the site's open tasks ({error})"),
            }),
        }
    }
}
