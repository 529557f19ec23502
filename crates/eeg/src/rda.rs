//! The wire format of BrainVision Recorder's Remote Data Access, without the socket.

use crate::{fields::Fields, limits, sample_type::SampleType, source::scale};

/// The GUID 4358458E-C996-4C86-AF4A-98BBF6C91450, with which every message starts.
const GUID: [u8; 16] = [
    0x8e, 0x45, 0x58, 0x43, 0x96, 0xc9, 0x86, 0x4c, 0xaf, 0x4a, 0x98, 0xbb, 0xf6, 0xc9, 0x14, 0x50,
];
const HEADER_BYTES: usize = 24;

/// What Recorder says.
#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    /// Acquisition begins, perhaps with other channels or another rate than before.
    Start {
        /// The names of the channels; the number of one that has none.
        channels: Vec<String>,
        /// It need not be whole.
        sample_rate_hz: f64,
    },
    /// Samples, of which there may be none.
    Block {
        /// Rises by one with each block, from any value, and wraps around.
        counter: u32,
        /// Interleaved microvolts.
        samples: Vec<f32>,
        /// Each marker's sample, counted from the block's first, and its label.
        markers: Vec<(u32, String)>,
    },
    /// Acquisition ends. The connection stays open for a new start.
    Stop,
    /// Recorder changed its state, so the signal may have a break.
    StateChanged,
}

/// The bytes are not RDA. Close the connection and make a new [`Parser`].
#[derive(Debug, thiserror::Error)]
#[error("the RDA stream is faulty: {0}")]
pub struct Malformed(String);

/// Turns the bytes of one connection into messages, however they are divided.
#[derive(Debug, Default)]
pub struct Parser {
    buffer: Vec<u8>,
    n_used: usize,
    /// Microvolts per unit of each channel; empty until a start.
    resolutions: Vec<f64>,
}

impl Parser {
    /// Takes bytes from the socket. Poll for messages until there is none before giving more.
    pub fn handle_bytes(&mut self, bytes: &[u8]) {
        self.buffer.drain(..std::mem::take(&mut self.n_used));
        self.buffer.extend_from_slice(bytes);
    }

    /// The next whole message. Keep-alives, unknown types, and blocks before a start are passed over.
    pub fn poll_message(&mut self) -> Result<Option<Message>, Malformed> {
        loop {
            let mut fields = Fields(&self.buffer[self.n_used..]);
            let (Some(guid), Some(len), Some(kind)) =
                (fields.bytes(GUID.len()), fields.u32(), fields.u32())
            else {
                return Ok(None);
            };
            if guid != GUID {
                return Err(Malformed(
                    "a message does not start as RDA's do; is this Recorder's port?".to_owned(),
                ));
            }
            let len = len as usize;
            if !(HEADER_BYTES..=limits::MAX_RECORD_BYTES).contains(&len) {
                return Err(Malformed(format!("a message claims {len} bytes")));
            }
            let Some(body) = fields.bytes(len - HEADER_BYTES) else {
                return Ok(None);
            };
            self.n_used += len;
            let message = match kind {
                1 => start(Fields(body), &mut self.resolutions),
                2 | 4 if self.resolutions.is_empty() => continue,
                2 => block(Fields(body), SampleType::I16, &self.resolutions).ok_or_else(too_short),
                4 => block(Fields(body), SampleType::F32, &self.resolutions).ok_or_else(too_short),
                3 => {
                    self.resolutions.clear();
                    Ok(Message::Stop)
                }
                5 => Ok(Message::StateChanged),
                _ => continue,
            };
            return message.map(Some).map_err(Malformed);
        }
    }
}

fn too_short() -> String {
    "a message is shorter than what it claims to hold".to_owned()
}

fn start(mut fields: Fields, resolutions: &mut Vec<f64>) -> Result<Message, String> {
    let n_channels = limits::check_channels(fields.u32().ok_or_else(too_short)?.into())?;
    let sample_rate_hz = limits::check_rate(1e6 / fields.f64().ok_or_else(too_short)?)?;
    *resolutions = (0..n_channels)
        .map(|_| fields.f64())
        .collect::<Option<_>>()
        .ok_or_else(too_short)?;
    let name = |number: usize| {
        Some(fields.text())
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| number.to_string())
    };
    Ok(Message::Start {
        channels: (1..=n_channels).map(name).collect(),
        sample_rate_hz,
    })
}

fn block(mut fields: Fields, sample_type: SampleType, resolutions: &[f64]) -> Option<Message> {
    let (counter, n_samples, n_markers) = (fields.u32()?, fields.u32()?, fields.u32()?);
    let (mut samples, mut markers) = (Vec::new(), Vec::new());
    let n_bytes = (n_samples as usize).checked_mul(resolutions.len() * sample_type.n_bytes())?;
    sample_type.decode(fields.bytes(n_bytes)?, &mut samples);
    scale(&mut samples, resolutions);
    for _ in 0..n_markers {
        let len = fields.u32()? as usize;
        let mut marker = Fields(fields.bytes(len.checked_sub(size_of::<u32>())?)?);
        let (sample, _duration, _channel) = (marker.u32()?, marker.u32()?, marker.u32()?);
        let (kind, description) = (marker.text(), marker.text());
        // FieldTrip's server sends one string, with the type and the value joined by a colon.
        let label = match kind.split_once(':') {
            _ if !description.is_empty() => description,
            Some((_, value)) if !value.is_empty() => value.to_owned(),
            _ => kind,
        };
        markers.push((sample, label));
    }
    Some(Message::Block {
        counter,
        samples,
        markers,
    })
}
