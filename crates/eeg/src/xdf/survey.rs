//! The first pass over an XDF file: its streams, their lengths and their clock offsets.

use std::collections::BTreeMap;

use super::{
    chunks::{Chunks, Tag, is_damaged, samples},
    course::{Course, cells},
    header::StreamHeader,
};
use crate::{fields::Fields, limits, source::Fault};

const MAX_STREAMS: usize = 1000;

pub(super) struct Stream {
    pub(super) id: u32,
    pub(super) header: StreamHeader,
    pub(super) n_samples: u64,
    /// The stream's time, and the offset to add to it.
    pub(super) offsets: Vec<(f64, f64)>,
    /// Of a marker stream with several channels, how each behaves.
    pub(super) courses: Vec<Course>,
    first_s: f64,
    last_s: f64,
}

/// The streams in the order of their ids.
pub(super) fn survey(
    chunks: &mut Chunks,
    warnings: &mut Vec<String>,
) -> Result<Vec<Stream>, Fault> {
    let (mut streams, mut n_headers, mut n_events) = (BTreeMap::new(), 0, 0);
    let mut n_damaged = 0;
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
            (Tag::Samples, Some(stream)) if is_damaged(chunk.body, &stream.header) => {
                n_damaged += 1
            }
            (Tag::Samples, Some(stream)) => stream.take_samples(chunk.body),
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
    if n_damaged > 0 {
        warnings.push(format!(
            "damaged chunks of samples were left out: {n_damaged}"
        ));
    }
    if let Some(first) = chunks.skipped().first() {
        let n_bytes: u64 = chunks.skipped().iter().map(|it| it.end - it.start).sum();
        warnings.push(format!(
            "the file is damaged, first at byte {}; it was read on from the next boundary, and \
             {n_bytes} bytes were left out in all",
            first.start
        ));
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
            courses: Vec::new(),
            first_s: 0.0,
            last_s: 0.0,
        }
    }

    /// Whether this is its name, in any letter case, or its id.
    pub(super) fn is_named(&self, name: &str) -> bool {
        self.header.name.eq_ignore_ascii_case(name) || self.id.to_string() == name
    }

    /// Its mean rate, if it has two samples at different times.
    pub(super) fn mean_rate_hz(&self) -> Option<f64> {
        limits::check_rate((self.n_samples as f64 - 1.0) / (self.last_s - self.first_s)).ok()
    }

    fn take_samples(&mut self, body: &[u8]) {
        if self.header.holds_markers() && self.header.n_channels > 1 {
            (self.courses).resize(self.header.n_channels, Course::default());
        }
        for (stamp_s, values) in samples(body, &self.header) {
            let time_s = stamp_s.unwrap_or(self.last_s + self.header.period_s());
            if !self.courses.is_empty() {
                for (course, cell) in self.courses.iter_mut().zip(cells(values, &self.header)) {
                    course.add(&cell);
                }
            }
            self.first_s = if self.n_samples == 0 {
                time_s
            } else {
                self.first_s
            };
            self.last_s = time_s;
            self.n_samples += 1;
        }
    }
}
