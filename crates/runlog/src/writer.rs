//! Writes a run's log.

use std::{
    fs::{self, File},
    io::Write,
    path::{Path, PathBuf},
};

use bytes::Bytes;
use mindpace_wire::{EegBlock, ModelUpdate, RunInfo, Topic, message_type_of};
use prost::Message;

use super::{
    FORMAT_VERSION, LogError, LogReader, LogSettings, MAX_MESSAGE_BYTES, MODEL_FILE, Record,
    event_backlog::EventBacklog,
    folder::{part_number, part_path, parts},
    part_writer::PartWriter,
    people::same_name,
    thinning::Thinning,
};

const EVENT: &str = "mindpace.v1.Event";
const MODEL_UPDATE: &str = "mindpace.v1.ModelUpdate";
const EEG_BLOCK: &str = "mindpace.v1.EegBlock";
/// All that holds a person's EEG, filtered or not.
const EEG_TYPES: [&str; 3] = [EEG_BLOCK, "mindpace.v1.Traces", "mindpace.v1.ScoredEpoch"];

/// Writes a run's messages to compressed MCAP files in its folder. It has no clock and no thread.
///
/// After an error it can be used further: the next write begins a new file, and the events that had
/// not reached the disk go into it first.
pub struct LogWriter {
    folder: PathBuf,
    info: RunInfo,
    settings: LogSettings,
    part: Option<PartWriter>,
    n_parts: u32,
    thinning: Option<Thinning>,
    backlog: EventBacklog,
    /// The text of the model that a replay would have at this point.
    model_json: Option<String>,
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
            backlog: EventBacklog::default(),
            model_json: fs::read_to_string(folder.join(MODEL_FILE)).ok(),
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
        if message_type == MODEL_UPDATE {
            let update = ModelUpdate::decode(payload).ok();
            self.model_json = update.map(|update| update.model_json);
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

    /// Takes a message that is not to be written now, because the disk has just failed. An event is
    /// kept for the next file, which the result says, and anything else is lost.
    pub fn put_off(&mut self, key: &str, time_s: f64, payload: &[u8]) -> bool {
        let is_event = message_type_of(key) == Some(EVENT);
        if is_event {
            self.backlog.add(Record {
                key: key.into(),
                time_s,
                payload: Bytes::copy_from_slice(payload),
            });
        }
        is_event
    }

    /// How many events never reached the writer, as their numbers show, or waited for too long.
    pub fn events_lost(&self) -> u64 {
        self.backlog.n_lost()
    }

    /// Takes the model that the detector says it has. The first becomes the run's
    /// [`MODEL_FILE`](super::MODEL_FILE), and a different one is logged on `updates`.
    pub fn keep_model(
        &mut self,
        updates: &Topic<ModelUpdate>,
        time_s: f64,
        mut model: ModelUpdate,
    ) -> Result<(), LogError> {
        match &self.model_json {
            Some(known) if *known == model.model_json => Ok(()),
            Some(_) => {
                // An update's id is never 0, and differs from those before it.
                model.id = Some(model.id)
                    .filter(|&id| id != 0)
                    .unwrap_or(time_s.to_bits());
                self.write(updates, time_s, &model)
            }
            None if model.withdrawn => Ok(()),
            None => {
                self.attach(MODEL_FILE, model.model_json.as_bytes())?;
                self.model_json = Some(model.model_json);
                Ok(())
            }
        }
    }

    /// Says whose data follows, by their name and id. Another name begins a new file, whose `RunInfo`
    /// has both.
    pub fn set_person(&mut self, name: &str, id: &str) -> Result<(), LogError> {
        id.clone_into(&mut self.info.person_id);
        if self.info.operator_name == name || same_name(&self.info.operator_name, name) {
            return Ok(());
        }
        name.clone_into(&mut self.info.operator_name);
        self.close_part()
    }

    /// Puts a file beside the log, such as [`MODEL_FILE`](super::MODEL_FILE). It replaces none.
    pub fn attach(&self, name: &str, contents: &[u8]) -> Result<(), LogError> {
        let path = self.folder.join(name);
        let mut file = File::create_new(&path).map_err(LogError::at(&path))?;
        file.write_all(contents)
            .inspect_err(|_| drop(fs::remove_file(&path)))
            .map_err(LogError::at(&path))
    }

    /// Hands all that was written to the system, so that it outlives this process. Gives the file,
    /// for a caller that can wait for it to reach the disk.
    pub fn flush(&mut self) -> Result<Option<&File>, LogError> {
        self.on_part(PartWriter::flush)?;
        if self.part.is_some() {
            self.backlog.mark_saved();
        }
        Ok(self.part.as_ref().map(PartWriter::file))
    }

    /// Ends the log with its index. Dropping the writer does the same, but cannot report an error.
    pub fn close(mut self) -> Result<(), LogError> {
        if !self.backlog.unsaved().is_empty() {
            self.open_part()?;
        }
        self.close_part()
    }

    fn append(
        &mut self,
        key: &str,
        message_type: &str,
        time_s: f64,
        payload: &[u8],
    ) -> Result<(), LogError> {
        let max_bytes = u64::from(self.settings.split_mb) * 1_000_000;
        let is_full = |part: &PartWriter| part.is_full(max_bytes, time_s);
        let mut result = match self.part.as_ref().is_some_and(is_full) {
            true => self.close_part(),
            false => Ok(()),
        };
        result = result.and_then(|()| self.open_part());
        if message_type == EVENT {
            self.put_off(key, time_s, payload);
        }
        result?;
        self.on_part(|part| part.write(key, message_type, time_s, payload))
    }

    /// Begins a file unless one is open, with the events that the last one did not take.
    fn open_part(&mut self) -> Result<(), LogError> {
        if self.part.is_some() {
            return Ok(());
        }
        let mut part = self.next_part()?;
        for event in self.backlog.unsaved() {
            if let Err(error) = part.write(&event.key, EVENT, event.time_s, &event.payload) {
                part.abandon();
                return Err(error);
            }
        }
        self.part = Some(part);
        Ok(())
    }

    fn close_part(&mut self) -> Result<(), LogError> {
        if let Some(part) = self.part.take() {
            part.close()?;
            self.backlog.mark_saved();
        }
        Ok(())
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
