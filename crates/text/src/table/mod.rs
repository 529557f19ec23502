//! Tables as people and spreadsheets save them.

mod cells;
mod dialect;
mod row;

use std::{collections::VecDeque, io::Read, path::Path};

use cells::Cells;
use dialect::{Dialect, is_comment, uncommented};
pub use row::Row;

use crate::{
    Error, Lines, closest, encoding::NOT_TEXT, lines::MAX_LINE_BYTES, number::DecimalMark,
};

/// The dialect is judged on this many lines, or on this many bytes if they come first.
const SAMPLE_LINES: usize = 400;
const SAMPLE_BYTES: usize = 1 << 18;
/// More line breaks than this in one cell mean that a quote was left open.
const MAX_LINES_IN_CELL: usize = 100;

#[derive(Default)]
struct Line {
    text: String,
    number: u64,
    terminated: bool,
}

/// Streams the rows of a table, whatever its encoding, separator (comma, semicolon, tab, bar or
/// spaces) and decimal mark. Titles, `#` and `%` comments, empty rows and repeats of the header are
/// passed over.
pub struct Table {
    lines: Lines,
    /// Lines that were read to judge the dialect, and are still to be given.
    ahead: VecDeque<Line>,
    separator: char,
    decimal_mark: DecimalMark,
    preamble: Vec<String>,
    header: Vec<String>,
    n_columns: usize,
    allows_untitled: bool,
    /// A row may begin with a name such as `#3`.
    holds_words: bool,
    line: Line,
    cells: Cells,
}

impl Table {
    /// Opens a file and finds its header.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_lines(Lines::open(path.as_ref())?, None)
    }

    /// Reads from `input`, which errors call `origin`.
    pub fn new(input: impl Read + Send + 'static, origin: &str) -> Result<Self, Error> {
        Self::from_lines(Lines::new(input, origin)?, None)
    }

    /// The same for a table of words, whose layout its numbers would not show. Its header is the
    /// line with the most cells that `is_title` knows.
    pub fn with_titles(
        input: impl Read + Send + 'static,
        origin: &str,
        is_title: impl Fn(&str) -> bool,
    ) -> Result<Self, Error> {
        Self::from_lines(Lines::new(input, origin)?, Some(&is_title))
    }

    fn from_lines(
        mut lines: Lines,
        is_title: Option<&dyn Fn(&str) -> bool>,
    ) -> Result<Self, Error> {
        let mut ahead = VecDeque::new();
        let (mut line, mut n_bytes) = (Line::default(), 0);
        while ahead.len() < SAMPLE_LINES && n_bytes < SAMPLE_BYTES && line.read(&mut lines)? {
            n_bytes += line.text.len();
            ahead.push_back(std::mem::take(&mut line));
        }
        let sample: Vec<&str> = ahead.iter().map(|line| line.text.as_str()).collect();
        if sample
            .iter()
            .any(|line| line.trim_end_matches('\0').contains('\0'))
        {
            return Err(Error::invalid(lines.origin(), None, NOT_TEXT));
        }
        let by_titles = is_title.and_then(|is_title| Dialect::by_titles(&sample, is_title));
        let dialect = by_titles.unwrap_or_else(|| Dialect::of(&sample));
        if dialect.width == 0 {
            return Err(Error::invalid(lines.origin(), None, "the table is empty"));
        }
        let mut cells = Cells::default();
        if let Some(index) = dialect.header {
            cells.split(uncommented(sample[index]), dialect.separator);
        }
        let header: Vec<String> = cells
            .iter()
            .take(cells.filled_len())
            .map(str::to_owned)
            .collect();
        let above = &sample[..dialect.header.unwrap_or(dialect.body)];
        let preamble = above.iter().map(|&line| line.to_owned()).collect();
        ahead.drain(..dialect.body);
        Ok(Self {
            lines,
            ahead,
            separator: dialect.separator,
            decimal_mark: dialect.decimal_mark,
            preamble,
            n_columns: if header.is_empty() {
                dialect.width
            } else {
                header.len()
            },
            allows_untitled: false,
            holds_words: is_title.is_some(),
            header,
            line,
            cells,
        })
    }

    /// The titles and comments above the table.
    pub fn preamble(&self) -> &[String] {
        &self.preamble
    }

    /// The names of the columns as spelled; empty if the table starts with numbers.
    pub fn header(&self) -> &[String] {
        &self.header
    }

    /// The number of columns.
    pub fn n_columns(&self) -> usize {
        self.n_columns
    }

    /// Lets a row have one cell more than there are columns, as programs write that add a column
    /// after they have written the header. Such a row is an error otherwise.
    pub fn allow_untitled_column(&mut self) {
        self.allows_untitled = true;
    }

    /// The first column of that name, whatever its letter case, spaces and punctuation.
    pub fn column(&self, name: &str) -> Option<usize> {
        self.header
            .iter()
            .position(|title| letters(title).eq(letters(name)))
    }

    /// As [`column`](Self::column), with an error if there is none or more than one.
    pub fn require(&self, name: &str) -> Result<usize, Error> {
        let is_named = |title: &String| letters(title).eq(letters(name));
        let problem = match self.column(name) {
            Some(column) if !self.header[column + 1..].iter().any(is_named) => return Ok(column),
            Some(_) => format!("two columns are named `{name}`; remove one"),
            None if self.header.is_empty() => {
                format!("no line names the columns; add one that has `{name}`")
            }
            None => match closest(name, self.header.iter().map(String::as_str)) {
                Some(near) => format!("there is no column `{name}`; is `{near}` meant to be it?"),
                None => format!(
                    "there is no column `{name}`, only `{}`",
                    self.header.join("`, `")
                ),
            },
        };
        Err(Error::invalid(self.lines.origin(), None, problem))
    }

    /// The next row that holds anything, or none at the end.
    pub fn next_row(&mut self) -> Result<Option<Row<'_>>, Error> {
        while self.next_line()? {
            let closed = self.cells.split(&self.line.text, self.separator);
            if self.is_at_comment() {
                continue;
            }
            if !closed {
                self.close_quote()?;
            }
            let n_filled = self.cells.filled_len();
            if n_filled > self.n_columns + usize::from(self.allows_untitled) {
                return Err(self.error_here(format!(
                    "the row has {n_filled} cells but the table has {} columns; put quotes around \
                     any cell that holds the separator {:?}, such as a decimal comma",
                    self.n_columns, self.separator
                )));
            }
            if n_filled > 0 && !self.cells.iter().take(n_filled).eq(&self.header) {
                return Ok(Some(Row { table: self }));
            }
        }
        Ok(None)
    }

    /// Fails if words that were read so far came out garbled, being in a code page other than
    /// Windows-1252. Numbers are right even then.
    pub fn check_encoding(&self) -> Result<(), Error> {
        self.lines.check_encoding()
    }

    fn is_at_comment(&self) -> bool {
        let text = self.line.text.trim_start();
        let is_name = || text.chars().nth(1).is_some_and(char::is_alphanumeric);
        let is_row = self.holds_words && self.cells.n_filled() > 1 && is_name();
        is_comment(text) && self.cells.len() < self.n_columns.max(2) && !is_row
    }

    fn next_line(&mut self) -> Result<bool, Error> {
        match self.ahead.pop_front() {
            Some(line) => self.line = line,
            None => return self.line.read(&mut self.lines),
        }
        Ok(true)
    }

    /// Joins lines until the quoted cell that spans them ends.
    fn close_quote(&mut self) -> Result<(), Error> {
        let unclosed = self.error_here("a quote is opened and never closed".to_owned());
        let (mut text, number) = (std::mem::take(&mut self.line.text), self.line.number);
        for _ in 0..MAX_LINES_IN_CELL {
            if text.len() > MAX_LINE_BYTES || !self.next_line()? {
                break;
            }
            text.push('\n');
            text.push_str(&self.line.text);
            if self.cells.split(&text, self.separator) {
                self.line.number = number;
                return Ok(());
            }
        }
        Err(unclosed)
    }

    fn error_here(&self, problem: String) -> Error {
        Error::invalid(self.lines.origin(), Some(self.line.number), problem)
    }
}

impl Line {
    fn read(&mut self, lines: &mut Lines) -> Result<bool, Error> {
        let found = lines.read(&mut self.text)?;
        (self.number, self.terminated) = (lines.number(), lines.terminated());
        Ok(found)
    }
}

fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
}
