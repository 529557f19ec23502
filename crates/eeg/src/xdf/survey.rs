//! The first pass over an XDF file: its streams, their clock offsets and their markers.

use std::collections::BTreeMap;

use super::{
    chunks::{Chunks, Tag, samples},
    header::StreamHeader,
};
use crate::{
    fields::Fields,
    limits::{self, MAX_EVENTS},
    source::Fault,
};

const MAX_STREAMS: usize = 1000;

pub(super) struct Stream {
    pub(super) id: u32,
    pub(super) header: StreamHeader,
    pub(super) n_samples: u64,
    /// The stream's time, and the offset to add to it.
    pub(super) offsets: Vec<(f64, f64)>,
    /// Of a stream of markers, each stamp and label.
    pub(super) markers: Vec<(f64, String)>,
    first_s: f64,
    last_s: f64,
    last_label: String,
}

/// The streams in the order of their ids.
pub(super) fn survey(
    chunks: &mut Chunks,
    warnings: &mut Vec<String>,
) -> Result<Vec<Stream>, Fault> {
    let (mut streams, mut n_headers, mut n_events) = (BTreeMap::new(), 0, 0);
    while let Some(chunk) = chunks.next(|_, _| true)? {
        let id = chunk.stream_id;
        match (chunk.tag, streams.get_mut(&id)) {
            (Tag::StreamHeader, None) if n_headers == MAX_STREAMS => {
                return Err(format!("it has more than {MAX_STREAMS} streams").into());
            }
            (Tag::StreamHeader, None) => {
                n_headers += 1;
                match StreamHeader::parse(chunk.body) {
                    Ok(header) => drop(streams.insert(id, Stream::new(id, header))),
                    Err(problem) => warnings.push(format!("stream {id} was left out: {problem}")),
                }
            }
            (Tag::Samples, Some(stream)) => n_events += stream.take_samples(chunk.body),
            (Tag::ClockOffset, Some(stream)) => {
                let mut fields = Fields(chunk.body);
                let pair = fields.f64().zip(fields.f64());
                stream
                    .offsets
                    .extend(pair.filter(|(time_s, offset_s)| (time_s + offset_s).is_finite()));
                n_events += 1;
            }
            _ => {}
        }
        limits::check_events(n_events)?;
    }
    if let Some(offset) = chunks.broken_at() {
        warnings.push(format!(
            "the file is cut short or damaged; it was read up to byte {offset}"
        ));
    }
    Ok(streams.into_values().collect())
}

impl Stream {
    fn new(id: u32, header: StreamHeader) -> Self {
        Self {
            id,
            header,
            n_samples: 0,
            offsets: Vec::new(),
            markers: Vec::new(),
            first_s: 0.0,
            last_s: 0.0,
            last_label: String::new(),
        }
    }

    /// Its mean rate, if it has two samples at different times.
    pub(super) fn mean_rate_hz(&self) -> Option<f64> {
        limits::check_rate((self.n_samples as f64 - 1.0) / (self.last_s - self.first_s)).ok()
    }

    /// Returns the number of markers among them.
    fn take_samples(&mut self, body: &[u8]) -> usize {
        let (holds_markers, n_before) = (self.header.holds_markers(), self.markers.len());
        let period_s = if self.header.nominal_rate_hz > 0.0 {
            self.header.nominal_rate_hz.recip()
        } else {
            0.0
        };
        for (stamp_s, values) in samples(body, &self.header) {
            let time_s = stamp_s.unwrap_or(self.last_s + period_s);
            // A regular stream of codes holds each one over many samples.
            let follows = period_s > 0.0 && time_s - self.last_s < 2.0 * period_s;
            if holds_markers && self.markers.len() <= MAX_EVENTS {
                let label = match self
                    .header
                    .sample_type
                    .map(|sample_type| sample_type.value(values, 0))
                {
                    None => String::from_utf8_lossy(values).into_owned(),
                    Some(code) if code.is_nan() || (code == 0.0 && period_s > 0.0) => String::new(),
                    Some(code) => (code + 0.0).to_string(),
                };
                let is_held =
                    follows && self.header.sample_type.is_some() && label == self.last_label;
                if !label.is_empty() && !is_held {
                    self.markers.push((time_s, label.clone()));
                }
                self.last_label = label;
            }
            self.first_s = if self.n_samples == 0 {
                time_s
            } else {
                self.first_s
            };
            self.last_s = time_s;
            self.n_samples += 1;
        }
        self.markers.len() - n_before
    }
}
