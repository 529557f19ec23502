//! Writes one MCAP file of a log.

use std::{
    collections::HashMap,
    fs::{self, File},
    io::{self, BufWriter},
    path::{Path, PathBuf},
};

use mcap::{McapError, WriteOptions, records::MessageHeader};
use mindpace_wire::RunInfo;
use prost::Message;

use super::{INFO_TOPIC, LogError, schema::schema_of};

/// The index of a file is held in memory until it is closed, so its span is bounded too.
const MAX_SPAN_S: f64 = 3600.0;
/// Half of MCAP's channel ids: 4 topics for each of 8,000 rovers.
const MAX_KEYS: usize = 1 << 15;
/// The size of the file is looked up after this many bytes of messages.
const SIZE_CHECK_BYTES: usize = 1 << 18;

pub(super) struct PartWriter {
    path: PathBuf,
    mcap: mcap::Writer<BufWriter<File>>,
    /// A second handle, since `mcap` keeps the first to itself.
    file: File,
    channels: HashMap<String, u16>,
    /// What is added to site times to make the file's.
    shift_ns: i128,
    n_messages: u32,
    first_s: Option<f64>,
    n_bytes: u64,
    unchecked_bytes: usize,
}

impl PartWriter {
    /// Begins a new file with `info`. If that fails, no file is left behind.
    pub(super) fn create(path: &Path, info: &RunInfo) -> Result<Self, LogError> {
        let file = File::create_new(path).map_err(LogError::at(path))?;
        // Tells `erase` that the run goes on. A file system without locks can still take the log.
        #[cfg(unix)]
        file.try_lock().ok();
        Self::begin(path, file, info).inspect_err(|_| drop(fs::remove_file(path)))
    }

    fn begin(path: &Path, file: File, info: &RunInfo) -> Result<Self, LogError> {
        // Without seeking, each chunk is written whole and with its checksum, so a file that is torn
        // anywhere is sound up to its last chunk. EEG is noise, on which higher levels gain nothing.
        let options = WriteOptions::new()
            .library(concat!("mindpace ", env!("CARGO_PKG_VERSION")))
            .disable_seeking(true)
            .compression_level(1)
            .compression_threads(0);
        let output = BufWriter::new(file.try_clone().map_err(LogError::at(path))?);
        let mut part = Self {
            path: path.to_owned(),
            mcap: options
                .create(output)
                .map_err(|error| located(path, error))?,
            file,
            channels: HashMap::new(),
            shift_ns: shift_ns(info),
            n_messages: 0,
            first_s: None,
            n_bytes: 0,
            unchecked_bytes: 0,
        };
        part.write(
            INFO_TOPIC,
            "mindpace.v1.RunInfo",
            info.started_s,
            &info.encode_to_vec(),
        )?;
        part.first_s = None;
        part.flush()?;
        Ok(part)
    }

    pub(super) fn write(
        &mut self,
        key: &str,
        message_type: &str,
        time_s: f64,
        payload: &[u8],
    ) -> Result<(), LogError> {
        let time_ns = ((time_s * 1e9).round() as i128).saturating_add(self.shift_ns);
        let time_ns = time_ns.clamp(0, u64::MAX.into()) as u64;
        let written = self.channel(key, message_type).and_then(|channel_id| {
            let header = MessageHeader {
                channel_id,
                sequence: self.n_messages,
                log_time: time_ns,
                publish_time: time_ns,
            };
            self.mcap.write_to_known_channel(&header, payload)
        });
        written.map_err(|error| located(&self.path, error))?;
        self.n_messages = self.n_messages.wrapping_add(1);
        self.first_s.get_or_insert(time_s);
        self.unchecked_bytes += payload.len();
        if self.unchecked_bytes >= SIZE_CHECK_BYTES {
            self.unchecked_bytes = 0;
            self.n_bytes = self
                .file
                .metadata()
                .map_err(LogError::at(&self.path))?
                .len();
        }
        Ok(())
    }

    pub(super) fn is_full(&self, max_bytes: u64, time_s: f64) -> bool {
        self.n_bytes >= max_bytes
            || self.channels.len() >= MAX_KEYS
            || self
                .first_s
                .is_some_and(|first_s| time_s - first_s >= MAX_SPAN_S)
    }

    pub(super) fn flush(&mut self) -> Result<(), LogError> {
        self.mcap
            .flush()
            .map_err(|error| located(&self.path, error))
    }

    pub(super) fn file(&self) -> &File {
        &self.file
    }

    /// Writes the index and the footer.
    pub(super) fn close(mut self) -> Result<(), LogError> {
        self.mcap
            .finish()
            .map_err(|error| located(&self.path, error))?;
        io::Write::flush(&mut self.mcap.into_inner()).map_err(LogError::at(&self.path))
    }

    /// Leaves the file as it is, after a write has failed.
    pub(super) fn abandon(self) {
        drop(self.mcap.into_inner().into_parts());
    }

    fn channel(&mut self, key: &str, message_type: &str) -> Result<u16, McapError> {
        if let Some(&id) = self.channels.get(key) {
            return Ok(id);
        }
        let schema = self
            .mcap
            .add_schema(message_type, "protobuf", &schema_of(message_type))?;
        let id = self
            .mcap
            .add_channel(schema, key, "protobuf", &Default::default())?;
        self.channels.insert(key.to_owned(), id);
        Ok(id)
    }
}

/// Viewers show a file's times as dates. A site clock that runs fast, or a virtual one, can be years
/// from the real date, so such times are moved by whole seconds to begin at the real start. A reader
/// finds the shift from the time of the first record.
fn shift_ns(info: &RunInfo) -> i128 {
    const DAY_S: f64 = 86_400.0;
    let real = chrono::DateTime::parse_from_rfc3339(&info.started_at).ok();
    let shift_s = real.map(|real| (real.timestamp() as f64 - info.started_s).round());
    let is_far = |shift_s: &f64| (DAY_S..1e12).contains(&shift_s.abs());
    shift_s.filter(is_far).unwrap_or(0.0) as i128 * 1_000_000_000
}

fn located(path: &Path, error: McapError) -> LogError {
    LogError::at(path)(match error {
        McapError::Io(cause) => cause,
        other => io::Error::other(other),
    })
}
