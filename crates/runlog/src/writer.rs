//! Writes a run's log.

use std::{
    fs::{self, File},
    io::Write,
    path::{Path, PathBuf},
};

use mindpace_wire::{EegBlock, RunInfo, Topic, message_type_of};
use prost::Message;

use super::{
    FORMAT_VERSION, LogError, LogReader, LogSettings, MAX_MESSAGE_BYTES,
    folder::{part_number, part_path, parts},
    part_writer::PartWriter,
    thinning::Thinning,
};

const EEG_BLOCK: &str = "mindpace.v1.EegBlock";
/// All that holds a person's EEG, filtered or not.
const EEG_TYPES: [&str; 3] = [EEG_BLOCK, "mindpace.v1.Traces", "mindpace.v1.ScoredEpoch"];

/// Writes a run's messages to compressed MCAP files in its folder. It has no clock and no thread.
///
/// After an error it can be used further: the next write begins a new file.
pub struct LogWriter {
    folder: PathBuf,
    info: RunInfo,
    settings: LogSettings,
    part: Option<PartWriter>,
    n_parts: u32,
    thinning: Option<Thinning>,
}

impl LogWriter {
    /// Begins a log in `folder`, which is made if need be and must not hold one. The two versions in
    /// `info` are filled in.
    pub fn create(folder: &Path, info: &RunInfo, settings: &LogSettings) -> Result<Self, LogError> {
        if super::is_run(folder) {
            return Err(LogError::Taken(folder.to_owned()));
        }
        Self::begin(folder, info, settings, 0)
    }

    /// As [`create`](Self::create), but goes on in a new file if the log there is of this very run.
    pub fn resume(folder: &Path, info: &RunInfo, settings: &LogSettings) -> Result<Self, LogError> {
        let is_this_run =
            |other: &RunInfo| (other.started_s, &other.station) == (info.started_s, &info.station);
        if !LogReader::open(folder).is_ok_and(|log| is_this_run(log.info())) {
            return Self::create(folder, info, settings);
        }
        let last = parts(folder)?.last().and_then(|path| part_number(path));
        Self::begin(folder, info, settings, last.unwrap_or(0))
    }

    fn begin(
        folder: &Path,
        info: &RunInfo,
        settings: &LogSettings,
        n_parts: u32,
    ) -> Result<Self, LogError> {
        settings.validate()?;
        fs::create_dir_all(folder).map_err(LogError::at(folder))?;
        let mut writer = Self {
            folder: folder.to_owned(),
            info: RunInfo {
                format_version: FORMAT_VERSION,
                mindpace_version: env!("CARGO_PKG_VERSION").to_owned(),
                ..info.clone()
            },
            settings: settings.clone(),
            part: None,
            n_parts,
            thinning: settings.eeg_min_rate_hz.map(Thinning::new),
        };
        writer.part = Some(writer.next_part()?);
        Ok(writer)
    }

    /// Adds a message that was heard at `time_s`.
    pub fn write<M: Message>(
        &mut self,
        topic: &Topic<M>,
        time_s: f64,
        message: &M,
    ) -> Result<(), LogError> {
        self.write_encoded(topic.key(), time_s, &message.encode_to_vec())
    }

    /// Passes over a key that is none of ours, and a message too large to be one.
    pub fn write_encoded(
        &mut self,
        key: &str,
        time_s: f64,
        payload: &[u8],
    ) -> Result<(), LogError> {
        let Some(message_type) =
            message_type_of(key).filter(|_| payload.len() <= MAX_MESSAGE_BYTES)
        else {
            return Ok(());
        };
        if !self.settings.eeg && EEG_TYPES.contains(&message_type) {
            return Ok(());
        }
        match self.thinning.as_mut().filter(|_| message_type == EEG_BLOCK) {
            None => self.append(key, message_type, time_s, payload),
            Some(thinning) => match EegBlock::decode(payload)
                .ok()
                .and_then(|block| thinning.thin(block))
            {
                Some(block) => self.append(key, message_type, time_s, &block.encode_to_vec()),
                None => Ok(()),
            },
        }
    }

    /// Says whose data follows. A new name begins a new file, whose `RunInfo` has it.
    pub fn set_operator(&mut self, name: &str) -> Result<(), LogError> {
        if self.info.operator_name == name {
            return Ok(());
        }
        name.clone_into(&mut self.info.operator_name);
        self.part.take().map_or(Ok(()), PartWriter::close)
    }

    /// Puts a file beside the log, such as [`MODEL_FILE`](super::MODEL_FILE). It replaces none.
    pub fn attach(&self, name: &str, contents: &[u8]) -> Result<(), LogError> {
        let path = self.folder.join(name);
        File::create_new(&path)
            .and_then(|mut file| file.write_all(contents))
            .map_err(LogError::at(&path))
    }

    /// Hands all that was written to the system, so that it outlives this process. Gives the file,
    /// for a caller that can wait for it to reach the disk.
    pub fn flush(&mut self) -> Result<Option<&File>, LogError> {
        self.on_part(PartWriter::flush)?;
        Ok(self.part.as_ref().map(PartWriter::file))
    }

    /// Ends the log with its index. Dropping the writer does the same, but cannot report an error.
    pub fn close(self) -> Result<(), LogError> {
        self.part.map_or(Ok(()), PartWriter::close)
    }

    fn append(
        &mut self,
        key: &str,
        message_type: &str,
        time_s: f64,
        payload: &[u8],
    ) -> Result<(), LogError> {
        let max_bytes = u64::from(self.settings.split_mb) * 1_000_000;
        if let Some(full) = self.part.take_if(|part| part.is_full(max_bytes, time_s)) {
            full.close()?;
        }
        if self.part.is_none() {
            self.part = Some(self.next_part()?);
        }
        self.on_part(|part| part.write(key, message_type, time_s, payload))
    }

    fn on_part(
        &mut self,
        act: impl FnOnce(&mut PartWriter) -> Result<(), LogError>,
    ) -> Result<(), LogError> {
        let result = self.part.as_mut().map_or(Ok(()), act);
        if let Some(failed) = self.part.take_if(|_| result.is_err()) {
            failed.abandon();
        }
        result
    }

    fn next_part(&mut self) -> Result<PartWriter, LogError> {
        let part = PartWriter::create(&part_path(&self.folder, self.n_parts + 1), &self.info)?;
        self.n_parts += 1;
        Ok(part)
    }
}
