//! Reads one MCAP file of a log.

use std::{
    collections::HashMap,
    fs::File,
    io::{BufReader, Read},
    path::{Path, PathBuf},
    sync::Arc,
};

use bytes::Bytes;
use mcap::{
    McapError,
    records::{Record as McapRecord, op},
    sans_io::{LinearReadEvent, LinearReader, LinearReaderOptions},
};
use mindpace_wire::RunInfo;
use prost::Message;

use super::{FORMAT_VERSION, INFO_TOPIC, LogError, MAX_MESSAGE_BYTES, Record};

/// The most that is asked of the file at once, whatever length a record claims.
const READ_BYTES: usize = 1 << 20;

pub(super) struct PartReader {
    path: PathBuf,
    file: BufReader<File>,
    mcap: LinearReader,
    keys: HashMap<u16, Arc<str>>,
    /// How far the file's times are ahead of the site clock.
    shift_ns: i128,
    torn: bool,
}

impl PartReader {
    /// Opens a file and reads its first record. None if it is torn before that, or not ours.
    pub(super) fn open(path: &Path) -> Result<Option<(RunInfo, Self)>, LogError> {
        let options = LinearReaderOptions::default()
            .with_prevalidate_chunk_crcs(true)
            .with_record_length_limit(2 * MAX_MESSAGE_BYTES);
        let mut part = Self {
            path: path.to_owned(),
            file: BufReader::new(File::open(path).map_err(LogError::at(path))?),
            mcap: LinearReader::new_with_options(options),
            keys: HashMap::new(),
            shift_ns: 0,
            torn: false,
        };
        let first = part
            .next_record()?
            .filter(|record| &*record.key == INFO_TOPIC);
        let first_s = first.as_ref().map_or(0.0, |record| record.time_s);
        match first.and_then(|record| RunInfo::decode(record.payload).ok()) {
            Some(info) if info.format_version > FORMAT_VERSION => Err(LogError::TooNew {
                path: part.path,
                version: info.format_version,
            }),
            Some(info) => {
                let shift_s = (first_s - info.started_s.max(0.0)).round() as i64;
                part.shift_ns = i128::from(shift_s) * 1_000_000_000;
                Ok(Some((info, part)))
            }
            None => Ok(None),
        }
    }

    /// None at the end, or where the file is torn.
    pub(super) fn next_record(&mut self) -> Result<Option<Record>, LogError> {
        self.advance().or_else(|error| match error {
            Stop::Unreadable(error) => Err(error),
            Stop::Torn => {
                self.torn = true;
                Ok(None)
            }
        })
    }

    /// What to tell the user once the file has ended, if it did not end well.
    pub(super) fn warning(&self) -> Option<String> {
        let name = self.path.file_name().unwrap_or_default().display();
        self.torn.then(|| {
            format!("{name} was not closed or is damaged; it was read up to its last whole record")
        })
    }

    fn advance(&mut self) -> Result<Option<Record>, Stop> {
        while let Some(event) = self.mcap.next_event() {
            match event? {
                LinearReadEvent::ReadRequest(wanted) => {
                    let read = self.file.read(self.mcap.insert(wanted.min(READ_BYTES)));
                    self.mcap.notify_read(
                        read.map_err(LogError::at(&self.path))
                            .map_err(Stop::Unreadable)?,
                    );
                }
                LinearReadEvent::Record {
                    opcode: opcode @ (op::CHANNEL | op::MESSAGE),
                    data,
                } => match mcap::parse_record(opcode, data)? {
                    McapRecord::Channel(channel) => {
                        drop(self.keys.insert(channel.id, channel.topic.into()))
                    }
                    McapRecord::Message { header, data } => {
                        return Ok(Some(Record {
                            key: self.keys.get(&header.channel_id).ok_or(Stop::Torn)?.clone(),
                            time_s: (i128::from(header.log_time) - self.shift_ns) as f64 / 1e9,
                            payload: Bytes::copy_from_slice(&data),
                        }));
                    }
                    _ => {}
                },
                LinearReadEvent::Record { .. } => {}
            }
        }
        Ok(None)
    }
}

enum Stop {
    Torn,
    Unreadable(LogError),
}

impl From<McapError> for Stop {
    fn from(_: McapError) -> Self {
        Self::Torn
    }
}
