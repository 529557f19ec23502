//! The chunks that an XDF file is a sequence of, and the samples within them.

use std::{
    fs::File,
    io::{self, BufReader, Read, Seek, SeekFrom},
};

use super::header::StreamHeader;
use crate::{fields::Fields, limits::MAX_RECORD_BYTES};

pub(crate) const MAGIC: &[u8] = b"XDF:";

/// The chunks that concern one stream. All others are passed over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tag {
    StreamHeader,
    Samples,
    ClockOffset,
}

pub(super) struct Chunk<'a> {
    pub(super) tag: Tag,
    pub(super) stream_id: u32,
    pub(super) body: &'a [u8],
}

pub(super) struct Chunks {
    file: BufReader<File>,
    file_bytes: u64,
    /// Where the next chunk starts.
    offset: u64,
    body: Vec<u8>,
}

impl Chunks {
    pub(super) fn new(file: File) -> io::Result<Self> {
        let file_bytes = file.metadata()?.len();
        let mut chunks = Self {
            file: BufReader::with_capacity(1 << 16, file),
            file_bytes,
            offset: 0,
            body: Vec::new(),
        };
        chunks.rewind()?;
        Ok(chunks)
    }

    pub(super) fn rewind(&mut self) -> io::Result<()> {
        self.offset = self.file.seek(SeekFrom::Start(MAGIC.len() as u64))?;
        Ok(())
    }

    /// Once there is no next chunk: the byte from which the file makes no sense, if it did not end.
    pub(super) fn broken_at(&self) -> Option<u64> {
        (self.offset < self.file_bytes).then_some(self.offset)
    }

    /// The next whole chunk that is wanted. Do not call it again after none, but for a rewind.
    pub(super) fn next(
        &mut self,
        is_wanted: impl Fn(Tag, u32) -> bool,
    ) -> io::Result<Option<Chunk<'_>>> {
        /// The tag, and the stream's id.
        const PREFIX_BYTES: u64 = 6;
        loop {
            // The longest length field, and the prefix.
            let mut start = [0; 9 + PREFIX_BYTES as usize];
            let n_read =
                (self.file_bytes.saturating_sub(self.offset)).min(start.len() as u64) as usize;
            self.file.read_exact(&mut start[..n_read])?;
            let mut fields = Fields(&start[..n_read]);
            let Some(len) = varying_length(&mut fields) else {
                return Ok(None);
            };
            let content_offset = self.offset + (n_read - fields.0.len()) as u64;
            if len < 2 || len > self.file_bytes - content_offset {
                return Ok(None);
            }
            let tag = match fields.bytes(2) {
                Some([2, 0]) => Some(Tag::StreamHeader),
                Some([3, 0]) => Some(Tag::Samples),
                Some([4, 0]) => Some(Tag::ClockOffset),
                _ => None,
            };
            let wanted = tag
                .zip(fields.u32())
                .filter(|&(tag, id)| len >= PREFIX_BYTES && is_wanted(tag, id));
            let (position, end) = (self.offset + n_read as u64, content_offset + len);
            let Some((tag, stream_id)) = wanted else {
                self.file.seek_relative(end as i64 - position as i64)?;
                self.offset = end;
                continue;
            };
            if len > MAX_RECORD_BYTES as u64 {
                return Err(io::Error::other(format!(
                    "the chunk at byte {} is larger than {} MiB",
                    self.offset,
                    MAX_RECORD_BYTES >> 20
                )));
            }
            self.file.seek_relative(-(fields.0.len() as i64))?;
            self.body.resize((len - PREFIX_BYTES) as usize, 0);
            self.file.read_exact(&mut self.body)?;
            self.offset = end;
            return Ok(Some(Chunk {
                tag,
                stream_id,
                body: &self.body,
            }));
        }
    }
}

/// One sample: its time stamp, unless that follows from the rate, and its stored values. Of a
/// string sample it is the first channel that holds anything.
pub(super) type Sample<'a> = (Option<f64>, &'a [u8]);

/// The whole samples in the body of a chunk.
pub(super) fn samples<'a>(
    body: &'a [u8],
    header: &StreamHeader,
) -> impl Iterator<Item = Sample<'a>> + use<'a> {
    let mut fields = Fields(body);
    let (n_channels, sample_type) = (header.n_channels, header.sample_type);
    (0..varying_length(&mut fields).unwrap_or(0)).map_while(move |_| {
        let stamp_s = match fields.u8()? {
            0 => None,
            8 => Some(fields.f64()?).filter(|stamp_s| stamp_s.is_finite()),
            _ => return None,
        };
        if let Some(sample_type) = sample_type {
            return Some((stamp_s, fields.bytes(n_channels * sample_type.n_bytes())?));
        }
        let mut first: &[u8] = &[];
        for _ in 0..n_channels {
            let len = varying_length(&mut fields)?;
            let text = fields.bytes(len.try_into().ok()?)?;
            first = if first.is_empty() { text } else { first };
        }
        Some((stamp_s, first))
    })
}

fn varying_length(fields: &mut Fields) -> Option<u64> {
    match fields.u8()? {
        1 => fields.u8().map(u64::from),
        4 => fields.u32().map(u64::from),
        8 => fields.u64(),
        _ => None,
    }
}
