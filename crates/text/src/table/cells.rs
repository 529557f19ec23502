//! Splits one row into cells.
//!
//! Unlike a strict CSV parser, it takes runs of spaces as a separator and spaces around quotes.

/// Stands for any run of spaces and tabs.
pub(super) const SPACES: char = ' ';

/// The cells of a row, unquoted and trimmed, in one reused buffer.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Cells {
    text: String,
    ends: Vec<usize>,
}

impl Cells {
    /// Replaces the cells with those of `line`. Returns false if a quote is still open at its end.
    pub(super) fn split(&mut self, line: &str, separator: char) -> bool {
        self.text.clear();
        self.ends.clear();
        let separates = |c: char| c == separator || (separator == SPACES && c == '\t');
        let is_padding = |c: char| c.is_whitespace() && (separator == SPACES || c != separator);
        let mut rest = line.trim_end_matches(is_padding);
        let mut closed = true;
        loop {
            rest = rest.trim_start_matches(is_padding);
            if let Some(quoted) = rest.strip_prefix('"') {
                let after = self.push_quoted(quoted);
                closed = after.is_some();
                rest = after.unwrap_or_default();
            }
            let (cell, after) = match rest.split_once(separates) {
                Some((cell, after)) => (cell, Some(after)),
                None => (rest, None),
            };
            self.text.push_str(cell.trim_end());
            self.ends.push(self.text.len());
            match after {
                Some(after) => rest = after,
                None => return closed,
            }
        }
    }

    /// Takes text up to the closing quote, and returns what follows it.
    fn push_quoted<'a>(&mut self, mut rest: &'a str) -> Option<&'a str> {
        loop {
            let (inside, after) = rest.split_once('"')?;
            self.text.push_str(inside);
            let Some(after_doubled) = after.strip_prefix('"') else {
                return Some(after);
            };
            self.text.push('"');
            rest = after_doubled;
        }
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    /// Empty past the last cell.
    pub(super) fn get(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else {
            return "";
        };
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.text[start..end].trim()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The number of cells up to the last that is not empty.
    pub(super) fn filled_len(&self) -> usize {
        (0..self.len())
            .rfind(|&index| !self.get(index).is_empty())
            .map_or(0, |last| last + 1)
    }

    pub(super) fn n_filled(&self) -> usize {
        self.iter().filter(|cell| !cell.is_empty()).count()
    }
}
