//! The scheduler's state in an SQLite file: one row, replaced whole in one transaction.

use std::{
    fmt::Display,
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use mindpace_wire::Keys;
use rusqlite::{Connection, ErrorCode, OptionalExtension};

use crate::Failure;

/// SQLite's `user_version`. A file with a higher one is refused.
const FORMAT_VERSION: u32 = 1;
/// For a process that has just been ended to let go of the file.
const LOCK_WAIT: Duration = Duration::from_secs(1);

/// What a write must survive.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Durability {
    /// The end of this process. It does not wait for the disk.
    Crash,
    /// The end of the machine.
    PowerCut,
}

/// Holds the file's lock for as long as it is kept, so two schedulers cannot share one file.
pub(super) struct Store {
    connection: Connection,
    path: PathBuf,
    /// The site and the station, so that one file is never read as another station's.
    station: String,
}

impl Store {
    pub(super) fn open(path: &Path, keys: &Keys) -> Result<Self, Failure> {
        let place = path.display();
        let cannot_open =
            |error: &dyn Display| format!("cannot open the scheduler's store {place}: {error}");
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder).map_err(|error| cannot_open(&error))?;
        }
        let connection = Connection::open(path).map_err(|error| cannot_open(&error))?;
        let store = Self {
            connection,
            path: path.into(),
            station: keys.station_root(),
        };
        match store.prepare() {
            Ok(version) if version <= FORMAT_VERSION => Ok(store),
            Ok(version) => Err(format!(
                "{place} has format {version}, and this mindpace reads up to {FORMAT_VERSION}: use a newer one"
            )
            .into()),
            Err(error) => Err(match error.sqlite_error_code() {
                Some(ErrorCode::DatabaseBusy) => {
                    format!("another scheduler is using {place}: end that one first").into()
                }
                Some(ErrorCode::NotADatabase | ErrorCode::DatabaseCorrupt) => store.unusable(&error),
                _ => cannot_open(&error).into(),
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
                 PRAGMA user_version = {FORMAT_VERSION};
                 COMMIT;"
            ))?;
        }
        Ok(version)
    }

    /// The last snapshot that was saved, if any was.
    pub(super) fn load(&self) -> Result<Option<Vec<u8>>, Failure> {
        let query = "SELECT snapshot FROM scheduler WHERE station = ?1";
        let snapshot = self
            .connection
            .query_row(query, [&self.station], |row| row.get(0));
        snapshot.optional().map_err(|error| self.unusable(&error))
    }

    pub(super) fn save(&mut self, snapshot: &[u8], durability: Durability) -> rusqlite::Result<()> {
        let level = if durability == Durability::PowerCut {
            "FULL"
        } else {
            "NORMAL"
        };
        self.connection.pragma_update(None, "synchronous", level)?;
        let statement = "INSERT OR REPLACE INTO scheduler (station, snapshot) VALUES (?1, ?2)";
        self.connection
            .prepare_cached(statement)?
            .execute((&self.station, snapshot))?;
        Ok(())
    }

    /// The error for a file whose contents cannot be used. The file is left as it is.
    pub(super) fn unusable(&self, cause: &dyn Display) -> Failure {
        let place = self.path.display();
        format!("cannot go on from {place}: {cause}; move it away to start a new run").into()
    }
}
