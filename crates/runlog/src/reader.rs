//! Reads a run's log.

use std::{
    path::{Path, PathBuf},
    vec,
};

use mindpace_wire::{Event, RunInfo};
use prost::Message;

use super::{LogError, Record, folder::parts, part_reader::PartReader};

/// Streams the messages of a run in the order in which they were heard, across the files of its log.
/// A file that is torn gives what is whole, and a warning.
pub struct LogReader {
    path: PathBuf,
    info: RunInfo,
    /// The name in the file that is being read.
    operator_name: String,
    part: Option<PartReader>,
    later_parts: vec::IntoIter<PathBuf>,
    warnings: Vec<String>,
    ends_torn: bool,
}

impl LogReader {
    /// Opens a run's folder, or one file of its log.
    pub fn open(path: &Path) -> Result<Self, LogError> {
        Self::of_files(path, parts(path)?)
    }

    /// Opens only these files of the log at `path`.
    pub(crate) fn of_files(path: &Path, files: Vec<PathBuf>) -> Result<Self, LogError> {
        let mut reader = Self {
            path: path.to_owned(),
            info: RunInfo::default(),
            operator_name: String::new(),
            part: None,
            later_parts: files.into_iter(),
            warnings: Vec::new(),
            ends_torn: false,
        };
        reader.info = reader
            .open_next_part()?
            .ok_or_else(|| LogError::NotARun(path.to_owned()))?;
        Ok(reader)
    }

    /// What the run was.
    pub fn info(&self) -> &RunInfo {
        &self.info
    }

    /// The next message, or none at the end.
    pub fn next_record(&mut self) -> Result<Option<Record>, LogError> {
        while let Some(part) = &mut self.part {
            if let Some(record) = part.next_record()? {
                return Ok(Some(record));
            }
            self.ends_torn = part.warning().is_some();
            self.warnings.extend(part.warning());
            self.open_next_part()?;
        }
        Ok(None)
    }

    /// The next message of type `M`, or none at the end.
    pub fn next_message<M: Message + Default>(&mut self) -> Result<Option<M>, LogError> {
        while let Some(record) = self.next_record()? {
            if let Some(message) = record.decode() {
                return Ok(Some(message));
            }
        }
        Ok(None)
    }

    /// What was wrong with the files read so far.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// Under whose name the last record was kept.
    pub(crate) fn operator_name(&self) -> &str {
        &self.operator_name
    }

    /// The last file that was read did not end well.
    pub(crate) fn ends_torn(&self) -> bool {
        self.ends_torn
    }

    fn open_next_part(&mut self) -> Result<Option<RunInfo>, LogError> {
        self.part = None;
        for path in self.later_parts.by_ref() {
            if let Some((info, part)) = PartReader::open(&path)? {
                self.part = Some(part);
                self.operator_name.clone_from(&info.operator_name);
                return Ok(Some(info));
            }
            self.ends_torn = true;
            self.warnings
                .push(format!("{} holds no whole record", path.display()));
        }
        Ok(None)
    }
}

/// Everyone whom a run's log names as its operator, in order.
pub fn read_operators(path: &Path) -> Result<Vec<String>, LogError> {
    let mut names = Vec::new();
    for part in parts(path)? {
        names.extend(PartReader::open(&part)?.map(|(info, _)| info.operator_name));
    }
    names.retain(|name| !name.is_empty());
    names.dedup();
    Ok(names)
}

/// All events of a run, each once and in the order of their sequence numbers.
pub fn read_events(path: &Path) -> Result<Vec<Event>, LogError> {
    let (mut log, mut events) = (LogReader::open(path)?, Vec::new());
    while let Some(event) = log.next_message::<Event>()? {
        events.push(event);
    }
    events.sort_by_key(|event| event.sequence);
    events.dedup();
    Ok(events)
}
