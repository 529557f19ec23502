//! The scheduler's SQLite file: its state in one row, replaced whole, a row for each task that has
//! ended, and a row for each job. One transaction writes them all, so a task is always in exactly
//! one of the first two, and its job agrees with it.

use std::{
    error::Error,
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use mindpace_wire::{Job, Keys, Task, TaskOrigin};
use prost::Message;
use rusqlite::{Connection, ErrorCode, OptionalExtension};

use super::{StoreError, jobs};
use crate::scheduler::OpenWork;

/// SQLite's `user_version`. A file with a higher one is refused, and one of version 1 is given the
/// table of jobs.
const FORMAT_VERSION: u32 = 2;
/// For a process that has just been ended to let go of the file.
const LOCK_WAIT: Duration = Duration::from_secs(1);
/// How many ended tasks are kept. They take about 20 MB.
pub(super) const KEPT_ENDINGS: usize = 100_000;

/// What a write must survive.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Durability {
    /// The end of this process. It does not wait for the disk.
    Crash,
    /// The end of the machine.
    PowerCut,
}

/// A scheduler's file. It holds the file's lock for as long as it is kept, so two schedulers
/// cannot share one.
pub struct SchedulerStore {
    connection: Connection,
    path: PathBuf,
    /// The site and the station, so that one file is never read as another station's.
    station: String,
}

impl SchedulerStore {
    /// Opens or makes the file of the station that `keys` belong to. Without a `path`, all is kept
    /// in memory.
    pub fn open(path: Option<&Path>, keys: &Keys) -> Result<Self, StoreError> {
        let name = path.unwrap_or(Path::new("in memory"));
        let unopened = |cause| StoreError::Unopened {
            path: name.into(),
            cause,
        };
        if let Some(folder) = path.and_then(Path::parent) {
            fs::create_dir_all(folder).map_err(|error| unopened(error.into()))?;
        }
        let connection = path.map_or_else(Connection::open_in_memory, Connection::open);
        let store = Self {
            connection: connection.map_err(|error| unopened(error.into()))?,
            path: name.into(),
            station: keys.station_root(),
        };
        match store.prepare() {
            Ok(version) if version <= FORMAT_VERSION => Ok(store),
            Ok(version) => Err(StoreError::Newer {
                path: name.into(),
                version,
                known: FORMAT_VERSION,
            }),
            Err(error) => Err(match error.sqlite_error_code() {
                Some(ErrorCode::DatabaseBusy) => StoreError::InUse(name.into()),
                Some(ErrorCode::NotADatabase | ErrorCode::DatabaseCorrupt) => store.unusable(error),
                _ => unopened(error.into()),
            }),
        }
    }

    /// Takes the lock, lays out a new file, and returns the format that the file had.
    fn prepare(&self) -> rusqlite::Result<u32> {
        let connection = &self.connection;
        connection.busy_timeout(LOCK_WAIT)?;
        connection.pragma_update(None, "locking_mode", "EXCLUSIVE")?;
        let version = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
        if version <= FORMAT_VERSION {
            connection.execute_batch(&format!(
                "PRAGMA journal_mode = WAL;
                 PRAGMA synchronous = NORMAL;
                 BEGIN EXCLUSIVE;
                 CREATE TABLE IF NOT EXISTS scheduler (station TEXT PRIMARY KEY, snapshot BLOB NOT NULL);
                 CREATE TABLE IF NOT EXISTS ended (
                     station TEXT NOT NULL, id INTEGER NOT NULL, task BLOB NOT NULL, UNIQUE (station, id));
                 {};
                 PRAGMA user_version = {FORMAT_VERSION};
                 COMMIT;", jobs::LAYOUT
            ))?;
        }
        Ok(version)
    }

    /// Ends the run whose state the file holds. The submitted tasks that are open stay in it, and
    /// the next scheduler begins a new run with them. Nothing of the operator's pacing stays. So
    /// do the jobs, of which those that have ended are then known if their list is added again. A
    /// file that is left with no open task, no job and no rover that the autopilot must leave
    /// stopped is deleted.
    pub fn end_run(mut self) -> Result<(), StoreError> {
        let mut work = self.open_work()?;
        let abandoned = work.abandon_unsubmitted("the run ended");
        if work.tasks.is_empty() && work.stopped_rover_ids.is_empty() && self.jobs()?.is_empty() {
            self.clear()?;
        } else {
            self.save(&work.into_snapshot(), &abandoned, [], Durability::PowerCut)?;
        }
        let unwritten = |error: rusqlite::Error| StoreError::Unwritten(error.into());
        let count = "SELECT count(*) FROM scheduler";
        let stations = self.connection.query_row(count, [], |row| row.get(0));
        if stations.is_ok_and(|stations: u32| stations == 0) {
            drop(self.connection);
            return fs::remove_file(&self.path)
                .map_err(|error| StoreError::Unwritten(error.into()));
        }
        // Pages that are out of use still hold earlier states, with what they say of the operator.
        self.connection.execute_batch("VACUUM").map_err(unwritten)
    }

    /// Whether it holds open jobs, or open tasks that were submitted, which a run on it would take up.
    pub fn has_submitted_tasks(&self) -> Result<bool, StoreError> {
        let is_submitted = |task: &Task| task.origin() == TaskOrigin::Submitted;
        let has_jobs = self.jobs()?.iter().any(|job| job.phase().is_open());
        Ok(has_jobs || self.open_work()?.tasks.iter().any(is_submitted))
    }

    pub(super) fn jobs(&self) -> Result<Vec<Job>, StoreError> {
        jobs::load(&self.connection, &self.station).map_err(|error| self.unusable(error))
    }

    /// Whether it holds no task, open or ended.
    #[cfg(test)]
    pub(crate) fn is_empty(&self) -> bool {
        self.open_work().unwrap().tasks.is_empty() && self.ended(0, 1).unwrap().is_empty()
    }

    /// The last snapshot that was saved, if any was.
    pub(super) fn load(&self) -> Result<Option<Vec<u8>>, StoreError> {
        let query = "SELECT snapshot FROM scheduler WHERE station = ?1";
        let snapshot = self
            .connection
            .query_row(query, [&self.station], |row| row.get(0));
        snapshot.optional().map_err(|error| self.unusable(error))
    }

    pub(super) fn open_work(&self) -> Result<OpenWork, StoreError> {
        let work = self.load()?.as_deref().map(OpenWork::read).transpose();
        Ok(work
            .map_err(|error| self.unusable(error))?
            .unwrap_or_default())
    }

    /// The first `limit` ended tasks whose ids are greater than `after_id`.
    pub(super) fn ended(&self, after_id: u64, limit: usize) -> Result<Vec<Task>, StoreError> {
        let read = || -> Result<Vec<Task>, Box<dyn Error + Send + Sync>> {
            let mut query = self.connection.prepare_cached(
                "SELECT task FROM ended WHERE station = ?1 AND id > ?2 ORDER BY id LIMIT ?3",
            )?;
            let after_id = i64::try_from(after_id).unwrap_or(i64::MAX);
            let rows = query.query_map((&self.station, after_id, limit), |row| {
                row.get::<_, Vec<u8>>(0)
            })?;
            rows.map(|row| Ok(Task::decode(&*row?)?)).collect()
        };
        read().map_err(|error| self.unusable(error))
    }

    pub(super) fn save<'a>(
        &mut self,
        snapshot: &[u8],
        ended: impl IntoIterator<Item = &'a Task>,
        changed_jobs: impl IntoIterator<Item = (&'a str, Option<&'a Job>)>,
        durability: Durability,
    ) -> Result<(), StoreError> {
        self.write(durability, |file, station| {
            file.prepare_cached("INSERT OR REPLACE INTO scheduler VALUES (?1, ?2)")?
                .execute((station, snapshot))?;
            for task in ended {
                file.prepare_cached("INSERT OR REPLACE INTO ended VALUES (?1, ?2, ?3)")?
                    .execute((station, task.id.cast_signed(), task.encode_to_vec()))?;
                file.prepare_cached("DELETE FROM ended WHERE rowid <= ?1 - ?2")?
                    .execute((file.last_insert_rowid(), KEPT_ENDINGS))?;
            }
            jobs::write(file, station, changed_jobs)
        })
    }

    /// Forgets all of this station.
    pub(super) fn clear(&mut self) -> Result<(), StoreError> {
        self.write(Durability::PowerCut, |file, station| {
            file.execute("DELETE FROM scheduler WHERE station = ?1", [station])?;
            file.execute("DELETE FROM ended WHERE station = ?1", [station])?;
            jobs::clear(file, station)
        })
    }

    /// Makes all of `changes`, or none.
    fn write(
        &mut self,
        durability: Durability,
        changes: impl FnOnce(&Connection, &str) -> rusqlite::Result<()>,
    ) -> Result<(), StoreError> {
        let level = match durability {
            Durability::Crash => "NORMAL",
            Durability::PowerCut => "FULL",
        };
        let write = || {
            self.connection.pragma_update(None, "synchronous", level)?;
            let transaction = self.connection.transaction()?;
            changes(&transaction, &self.station)?;
            transaction.commit()
        };
        write().map_err(|error| StoreError::Unwritten(error.into()))
    }

    pub(super) fn unusable(&self, cause: impl Into<Box<dyn Error + Send + Sync>>) -> StoreError {
        StoreError::Unusable {
            path: self.path.clone(),
            cause: cause.into(),
        }
    }
}
