//! The chunks that an XDF file is a sequence of, and the samples within them.

use std::{
    fs::File,
    io::{self, BufReader, Read, Seek, SeekFrom},
    ops::Range,
};

use super::header::StreamHeader;
use crate::{fields::Fields, limits::MAX_RECORD_BYTES};

pub(crate) const MAGIC: &[u8] = b"XDF:";
/// The content of the chunk that recorders write every few seconds, for readers to find their way by.
const BOUNDARY: [u8; 16] = [
    0x43, 0xa5, 0x46, 0xdc, 0xcb, 0xf5, 0x41, 0x0f, 0xb3, 0x0e, 0xd5, 0x46, 0x73, 0x83, 0xcb, 0xe4,
];
/// Each search for a boundary may go over bytes again, so their number is bounded.
const MAX_RESUMPTIONS: usize = 1000;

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
    /// How often damage has been passed over before it.
    pub(super) n_resumptions: usize,
}

pub(super) struct Chunks {
    file: BufReader<File>,
    file_bytes: u64,
    /// Where the next chunk starts.
    offset: u64,
    /// The last place that made sense. A damaged length leads past boundaries that lie after it.
    sound_offset: u64,
    /// The bytes that were passed over as damaged.
    skipped: Vec<Range<u64>>,
    body: Vec<u8>,
}

impl Chunks {
    pub(super) fn new(file: File) -> io::Result<Self> {
        let file_bytes = file.metadata()?.len();
        let mut chunks = Self {
            file: BufReader::with_capacity(1 << 16, file),
            file_bytes,
            offset: 0,
            sound_offset: 0,
            skipped: Vec::new(),
            body: Vec::new(),
        };
        chunks.rewind()?;
        Ok(chunks)
    }

    pub(super) fn rewind(&mut self) -> io::Result<()> {
        self.offset = self.file.seek(SeekFrom::Start(MAGIC.len() as u64))?;
        self.sound_offset = self.offset;
        self.skipped.clear();
        Ok(())
    }

    /// The bytes that have been passed over since the last rewind, each up to a boundary.
    pub(super) fn skipped(&self) -> &[Range<u64>] {
        &self.skipped
    }

    /// Goes to the end of the next boundary chunk. Returns false if there is none.
    fn resume(&mut self) -> io::Result<bool> {
        if self.offset >= self.file_bytes || self.skipped.len() == MAX_RESUMPTIONS {
            return Ok(false);
        }
        let start = self.file.seek(SeekFrom::Start(self.sound_offset))?;
        let (boundary, mut recent) = (u128::from_be_bytes(BOUNDARY), 0_u128);
        for (byte, end) in (&mut self.file).bytes().zip(start + 1..=self.file_bytes) {
            recent = recent << 8 | u128::from(byte?);
            if recent == boundary {
                let from = if self.offset < end {
                    self.offset
                } else {
                    start
                };
                self.skipped.push(from..end);
                (self.offset, self.sound_offset) = (end, end);
                return Ok(true);
            }
        }
        Ok(false)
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
            let len = varying_length(&mut fields).unwrap_or(0);
            let content_offset = self.offset + (n_read - fields.0.len()) as u64;
            let fits = (2..=self.file_bytes - content_offset).contains(&len);
            if !fits || len > MAX_RECORD_BYTES as u64 {
                if self.resume()? {
                    continue;
                } else if !fits {
                    return Ok(None);
                }
                return Err(io::Error::other(format!(
                    "the chunk at byte {} is larger than {} MiB",
                    self.offset,
                    MAX_RECORD_BYTES >> 20
                )));
            }
            let tag = fields.bytes(2);
            match tag {
                // A search that began within a boundary chunk would find that very chunk.
                Some([5, 0]) if len == 2 + BOUNDARY.len() as u64 => {
                    self.sound_offset = content_offset + len
                }
                Some([1..=6, 0]) => self.sound_offset = content_offset,
                _ => {}
            }
            let tag = match tag {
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
            self.file.seek_relative(-(fields.0.len() as i64))?;
            self.body.resize((len - PREFIX_BYTES) as usize, 0);
            self.file.read_exact(&mut self.body)?;
            self.offset = end;
            return Ok(Some(Chunk {
                tag,
                stream_id,
                body: &self.body,
                n_resumptions: self.skipped.len(),
            }));
        }
    }
}

/// One sample: its time stamp, unless that follows from the rate, and its stored values.
pub(super) type Sample<'a> = (Option<f64>, &'a [u8]);

/// The samples in the body of a chunk. One that [`is_damaged`] gives none, since nothing tells where
/// its values begin to be wrong.
pub(super) fn samples<'a>(
    body: &'a [u8],
    header: &StreamHeader,
) -> impl Iterator<Item = Sample<'a>> + use<'a> {
    whole_samples(if is_damaged(body, header) { &[] } else { body }, header)
}

/// Whether the body of a chunk holds fewer samples than it claims.
pub(super) fn is_damaged(body: &[u8], header: &StreamHeader) -> bool {
    varying_length(&mut Fields(body)) != Some(whole_samples(body, header).count() as u64)
}

fn whole_samples<'a>(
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
        let values = fields.0;
        for _ in 0..n_channels {
            text(&mut fields)?;
        }
        Some((stamp_s, &values[..values.len() - fields.0.len()]))
    })
}

/// Each channel's text in the values of a sample of strings.
pub(super) fn texts(values: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut fields = Fields(values);
    std::iter::from_fn(move || text(&mut fields))
}

fn text<'a>(fields: &mut Fields<'a>) -> Option<&'a [u8]> {
    let len = varying_length(fields)?;
    fields.bytes(len.try_into().ok()?)
}

fn varying_length(fields: &mut Fields) -> Option<u64> {
    match fields.u8()? {
        1 => fields.u8().map(u64::from),
        4 => fields.u32().map(u64::from),
        8 => fields.u64(),
        _ => None,
    }
}
