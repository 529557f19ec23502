//! Reads the words of a text data file from any place in it.
//!
//! In a vectorized file one line is a whole channel, so lines cannot be held in memory, and each
//! channel needs a place of its own in the file.

use std::{
    fs::File,
    io::{self, Read, Seek, SeekFrom},
};

const BUFFER_BYTES: usize = 8192;
/// Longer than any number; the rest of a word is dropped.
const MAX_WORD_BYTES: usize = 64;

/// What comes next in the file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Next {
    Word,
    LineEnd,
    FileEnd,
}

#[derive(Default)]
pub(super) struct Words {
    buffer: Vec<u8>,
    used: usize,
    /// Of the byte after the buffer.
    offset: u64,
    word: Vec<u8>,
    /// A comma stands between two values. Otherwise it is a decimal one.
    commas_separate: bool,
}

impl Words {
    pub(super) fn at(offset: u64, commas_separate: bool) -> Self {
        Self {
            offset,
            commas_separate,
            ..Self::default()
        }
    }

    pub(super) fn offset(&self) -> u64 {
        self.offset - (self.buffer.len() - self.used) as u64
    }

    pub(super) fn advance(&mut self, file: &mut File) -> io::Result<Next> {
        self.word.clear();
        while let Some(byte) = self.peek(file)? {
            let ends_line = byte == b'\n' || byte == b'\r';
            let separates = matches!(byte, b' ' | b'\t' | b';' | b'|')
                || (byte == b',' && self.commas_separate);
            if !self.word.is_empty() && (ends_line || separates) {
                break;
            }
            self.used += 1;
            match byte {
                _ if ends_line => return Ok(Next::LineEnd),
                _ if separates => {}
                // Numbers are ASCII, so leaving out these bytes undoes UTF-16 and byte-order marks.
                0 | 0x1a | 0xbb | 0xbf | 0xef | 0xfe | 0xff => {}
                _ if self.word.len() == MAX_WORD_BYTES => {}
                b',' => self.word.push(b'.'),
                _ => self.word.push(byte),
            }
        }
        Ok(if self.word.is_empty() {
            Next::FileEnd
        } else {
            Next::Word
        })
    }

    /// The last word as a number, or else as text.
    pub(super) fn number(&self) -> Result<f64, String> {
        let word = self.word.strip_suffix(b".").unwrap_or(&self.word);
        fast_float2::parse(word).map_err(|_| String::from_utf8_lossy(&self.word).into_owned())
    }

    /// Passes over whole lines, empty ones too.
    pub(super) fn skip_lines(&mut self, file: &mut File, mut n_lines: u32) -> io::Result<()> {
        let mut last = 0;
        while n_lines > 0
            && let Some(byte) = self.peek(file)?
        {
            self.used += 1;
            n_lines -= u32::from(byte == b'\r' || (byte == b'\n' && last != b'\r'));
            last = if byte == 0 { last } else { byte };
        }
        Ok(())
    }

    fn peek(&mut self, file: &mut File) -> io::Result<Option<u8>> {
        if self.used == self.buffer.len() {
            self.buffer.clear();
            self.used = 0;
            file.seek(SeekFrom::Start(self.offset))?;
            self.offset += file
                .take(BUFFER_BYTES as u64)
                .read_to_end(&mut self.buffer)? as u64;
        }
        Ok(self.buffer.get(self.used).copied())
    }
}
