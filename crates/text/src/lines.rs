//! A text file of any length, line by line.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Cursor, Read},
    path::Path,
};

use encoding_rs::UTF_8;
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::{
    Error,
    encoding::{OTHER_CODE_PAGE, SNIFF_BYTES, is_in_another_code_page, sniff, utf8_or_legacy},
};

/// Room for thousands of columns, and a bound on what a file without line ends can take.
pub(crate) const MAX_LINE_BYTES: usize = 1 << 20;

/// Streams the lines of a text in any encoding that [`decode`](crate::decode) takes.
pub struct Lines {
    input: BufReader<Box<dyn Read + Send>>,
    origin: String,
    bytes: Vec<u8>,
    number: u64,
    after_cr: bool,
    terminated: bool,
    /// The first line with words in an unknown code page.
    garbled: Option<u64>,
}

impl Lines {
    /// Opens a file.
    pub fn open(path: &Path) -> Result<Self, Error> {
        let file = File::open(path).map_err(|cause| Error::io(path, cause))?;
        Self::new(file, &path.display().to_string())
    }

    /// Reads from `input`, which errors call `origin`.
    pub fn new(mut input: impl Read + Send + 'static, origin: &str) -> Result<Self, Error> {
        let mut start = Vec::new();
        let mut limited = input.by_ref().take(SNIFF_BYTES as u64);
        limited
            .read_to_end(&mut start)
            .map_err(|cause| Error::io(origin.as_ref(), cause))?;
        let (encoding, mark_bytes) = sniff(&start);
        let body = Cursor::new(start.split_off(mark_bytes)).chain(input);
        let input: Box<dyn Read + Send> = if encoding == UTF_8 {
            Box::new(body)
        } else {
            let mut decoder = DecodeReaderBytesBuilder::new();
            Box::new(decoder.encoding(Some(encoding)).build(body))
        };
        Ok(Self {
            input: BufReader::with_capacity(1 << 16, input),
            origin: origin.to_owned(),
            bytes: Vec::new(),
            number: 0,
            after_cr: false,
            terminated: true,
            garbled: None,
        })
    }

    /// Replaces `line` with the next line, without its ending. Returns false at the end.
    /// A line may have up to 1 MiB.
    pub fn read(&mut self, line: &mut String) -> Result<bool, Error> {
        line.clear();
        self.fill()
            .map_err(|cause| Error::io(self.origin.as_ref(), cause))?;
        if self.bytes.is_empty() && !self.terminated {
            return Ok(false);
        }
        self.number += 1;
        if self.bytes.len() > MAX_LINE_BYTES {
            let problem = "the line is longer than 1 MiB; is this a text file?";
            return Err(Error::invalid(&self.origin, Some(self.number), problem));
        }
        if self.garbled.is_none() && is_in_another_code_page(&self.bytes) {
            self.garbled = Some(self.number);
        }
        line.push_str(utf8_or_legacy(&self.bytes).trim_matches(['\u{feff}', '\u{1a}']));
        Ok(true)
    }

    /// The number of the line last read, from 1.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// Whether the line last read had an ending, which that of a file cut short has not.
    pub fn terminated(&self) -> bool {
        self.terminated
    }

    pub(crate) fn check_encoding(&self) -> Result<(), Error> {
        match self.garbled {
            None => Ok(()),
            line => Err(Error::invalid(&self.origin, line, OTHER_CODE_PAGE)),
        }
    }

    pub(crate) fn origin(&self) -> &str {
        &self.origin
    }

    fn fill(&mut self) -> io::Result<()> {
        self.bytes.clear();
        self.terminated = false;
        while !self.terminated && self.bytes.len() <= MAX_LINE_BYTES {
            let available = self.input.fill_buf()?;
            let Some(&first) = available.first() else {
                break;
            };
            let used = if std::mem::take(&mut self.after_cr) && first == b'\n' {
                1
            } else if let Some(end) = memchr::memchr2(b'\n', b'\r', available) {
                self.bytes.extend_from_slice(&available[..end]);
                self.after_cr = available[end] == b'\r';
                self.terminated = true;
                end + 1
            } else {
                self.bytes.extend_from_slice(available);
                available.len()
            };
            self.input.consume(used);
        }
        Ok(())
    }
}
