//! The table of jobs in a scheduler's file: a row for each, written only when it changes.

use std::error::Error;

use mindpace_wire::Job;
use prost::Message;
use rusqlite::Connection;

pub(super) const LAYOUT: &str = "CREATE TABLE IF NOT EXISTS jobs (
    station TEXT NOT NULL, id TEXT NOT NULL, job BLOB NOT NULL, UNIQUE (station, id))";

/// In the order of their acceptance.
pub(super) fn load(
    file: &Connection,
    station: &str,
) -> Result<Vec<Job>, Box<dyn Error + Send + Sync>> {
    let mut query = file.prepare("SELECT job FROM jobs WHERE station = ?1")?;
    let mut jobs = Vec::new();
    for bytes in query.query_map([station], |row| row.get::<_, Vec<u8>>(0))? {
        jobs.push(Job::decode(&*bytes?)?);
    }
    jobs.sort_by_key(|job| job.number);
    Ok(jobs)
}

/// Each change is an id, with its job unless that is to be forgotten.
pub(super) fn write<'a>(
    file: &Connection,
    station: &str,
    changes: impl IntoIterator<Item = (&'a str, Option<&'a Job>)>,
) -> rusqlite::Result<()> {
    for change in changes {
        match change {
            (id, Some(job)) => file
                .prepare_cached("INSERT OR REPLACE INTO jobs VALUES (?1, ?2, ?3)")?
                .execute((station, id, job.encode_to_vec()))?,
            (id, None) => file
                .prepare_cached("DELETE FROM jobs WHERE station = ?1 AND id = ?2")?
                .execute((station, id))?,
        };
    }
    Ok(())
}

pub(super) fn clear(file: &Connection, station: &str) -> rusqlite::Result<()> {
    file.execute("DELETE FROM jobs WHERE station = ?1", [station])
        .map(drop)
}
