//! Works out from a table's first lines how it is written.

use std::{cmp::Reverse, collections::BTreeMap};

use super::cells::{Cells, SPACES};
use crate::number::{DecimalMark, is_number, mark_shown_by};

/// In order of preference: a comma may be a decimal one, so it comes last.
const SEPARATORS: [char; 4] = ['\t', ';', '|', ','];
const COMMENT_STARTS: [char; 2] = ['#', '%'];
/// What a spreadsheet saves for a formula that failed. A row that starts so is no comment.
const FAILED_FORMULAS: [&str; 7] = [
    "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!",
];

/// How a table is written.
pub(super) struct Dialect {
    pub(super) separator: char,
    pub(super) decimal_mark: DecimalMark,
    /// Index of the line that names the columns.
    pub(super) header: Option<usize>,
    /// Index of the first line that may be a row.
    pub(super) body: usize,
    /// The usual number of cells in a row.
    pub(super) width: usize,
}

impl Dialect {
    pub(super) fn of(lines: &[&str]) -> Self {
        let separator = separator_of(lines);
        let rows = rows_of(lines, separator);
        let width = usual_width(&rows).0;
        let numeric = numeric_columns(&rows, width);
        let is_data = |cells: &Cells| {
            let in_numeric = || cells.iter().zip(&numeric).filter(|(_, is)| **is);
            cells.len() * 2 > width
                && in_numeric().any(|(cell, _)| is_number(cell))
                && in_numeric().all(|(cell, _)| is_number(cell) || is_missing(cell))
        };
        // A first row with one faulty cell is still no header.
        let is_title = |cells: &Cells| !is_data(cells) && !is_mostly_fractions(cells, width);
        let n_leading = rows.iter().take_while(|(_, cells)| is_title(cells)).count();
        let (leading, data) = rows.split_at(n_leading);
        let first_data = data.first().map(|&(index, _)| index);
        let header = header_among(lines, leading, data)
            .or_else(|| commented_header(&lines[..first_data?], separator, width));
        Self {
            separator,
            decimal_mark: decimal_mark_of(data, separator),
            header,
            body: header.map(|index| index + 1).or(first_data).unwrap_or(0),
            width,
        }
    }

    /// Takes as the header the line, and the separator, that give the most known titles.
    pub(super) fn by_titles(lines: &[&str], is_title: &dyn Fn(&str) -> bool) -> Option<Self> {
        let mut cells = Cells::default();
        let mut best = None;
        for (index, line) in lines.iter().enumerate() {
            for separator in SEPARATORS {
                cells.split(uncommented(line), separator);
                let n_titles = cells.iter().filter(|cell| is_title(cell)).count();
                let merit = (n_titles, !is_comment(line), Reverse(index), cells.len());
                if n_titles > 0 && best.is_none_or(|(most, _)| merit > most) {
                    best = Some((merit, separator));
                }
            }
        }
        let ((_, _, Reverse(index), width), separator) = best?;
        Some(Self {
            separator,
            decimal_mark: decimal_mark_of(&rows_of(&lines[index + 1..], separator), separator),
            header: Some(index),
            body: index + 1,
            width,
        })
    }
}

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(COMMENT_STARTS) && !FAILED_FORMULAS.iter().any(|it| line.starts_with(it))
}

/// Columns may be named by whole numbers, but hardly by fractions.
fn is_mostly_fractions(cells: &Cells, width: usize) -> bool {
    let is_fraction = |cell: &&str| cell.contains(['.', ',']) && is_number(cell);
    cells.iter().filter(is_fraction).count() * 2 > width
}

pub(super) fn uncommented(line: &str) -> &str {
    line.trim_start_matches(' ')
        .trim_start_matches(COMMENT_STARTS)
}

/// How R, pandas, spreadsheets and BIDS write that there is no value.
pub(super) fn is_missing(cell: &str) -> bool {
    ["", "na", "n/a", "#n/a", "null", "none", "nan", "-"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
}

/// The lines that are neither comments nor empty, each with its index.
fn rows_of(lines: &[&str], separator: char) -> Vec<(usize, Cells)> {
    let split = |(index, line): (usize, &&str)| {
        let mut cells = Cells::default();
        cells.split(line, separator);
        (!is_comment(line) && cells.filled_len() > 0).then_some((index, cells))
    };
    lines.iter().enumerate().filter_map(split).collect()
}

/// The separator that gives the most regular rows and the most numbers.
fn separator_of(lines: &[&str]) -> char {
    let measure = |separator| {
        let rows = rows_of(lines, separator);
        let (width, n_regular) = usual_width(&rows);
        let cells = rows.iter().flat_map(|(_, cells)| cells.iter());
        let n_numbers = cells.filter(|cell| is_number(cell)).count();
        (
            separator,
            if width > 1 { n_regular + n_numbers } else { 0 },
            n_numbers,
        )
    };
    let measured = SEPARATORS.map(measure);
    let best = measured.iter().rev().max_by_key(|(_, score, _)| *score);
    let &(separator, _, n_numbers) = best.unwrap_or(&measured[0]);
    // Names hold spaces too, so spaces separate only where that brings out far more numbers.
    let (_, spaces_score, spaces_numbers) = measure(SPACES);
    let is_spaced = spaces_score > 0 && spaces_numbers * 2 > n_numbers * 3;
    let separator = if is_spaced { SPACES } else { separator };
    // Tabs hardly come by chance, while a cell between them may list any amount of numbers.
    if cuts_all_alike(lines, '\t') && !cuts_all_alike(lines, separator) {
        '\t'
    } else {
        separator
    }
}

/// Whether it gives every line, the header too, the same number of cells, and more than one.
fn cuts_all_alike(lines: &[&str], separator: char) -> bool {
    let rows = rows_of(lines, separator);
    let (width, n_regular) = usual_width(&rows);
    width > 1 && n_regular == rows.len()
}

/// The commonest number of cells, and how many rows have it.
fn usual_width(rows: &[(usize, Cells)]) -> (usize, usize) {
    let mut counts = BTreeMap::new();
    for (_, cells) in rows {
        *counts.entry(cells.len()).or_insert(0) += 1;
    }
    counts
        .into_iter()
        .max_by_key(|&(_, count)| count)
        .unwrap_or((0, 0))
}

/// Judges by the later half of the rows, which is past any titles.
fn numeric_columns(rows: &[(usize, Cells)], width: usize) -> Vec<bool> {
    let mut votes = vec![0_i64; width];
    for (_, cells) in &rows[rows.len() / 2..] {
        for (vote, cell) in votes.iter_mut().zip(cells.iter()) {
            if is_number(cell) {
                *vote += 2;
            } else if !is_missing(cell) {
                *vote -= 1;
            }
        }
    }
    votes.into_iter().map(|vote| vote > 0).collect()
}

/// The fullest line above the data, unless it is too sparse to be more than a title.
fn header_among(
    lines: &[&str],
    leading: &[(usize, Cells)],
    data: &[(usize, Cells)],
) -> Option<usize> {
    let most = leading.iter().map(|(_, cells)| cells.n_filled()).max()?;
    let in_data = data.first().map_or(0, |(_, cells)| cells.n_filled());
    let mut fullest = leading.iter().filter(|(_, cells)| cells.n_filled() == most);
    // A title with a comma in it is as full as the header of two columns, but is spaced as prose.
    let header = if most <= 2 && !data.is_empty() {
        let is_tight = |row: &&(usize, Cells)| most == 2 && !lines[row.0].contains(' ');
        fullest.clone().find(is_tight).or(fullest.next_back())
    } else {
        fullest.next()
    };
    header
        .filter(|_| most * 2 > in_data)
        .map(|&(index, _)| index)
}

/// NumPy writes its header as a comment.
fn commented_header(above: &[&str], separator: char, width: usize) -> Option<usize> {
    let index = above.iter().rposition(|line| !line.trim().is_empty())?;
    let mut cells = Cells::default();
    cells.split(uncommented(above[index]), separator);
    let has_titles = width > 1 && cells.len() == width && !is_mostly_fractions(&cells, width);
    (is_comment(above[index]) && has_titles).then_some(index)
}

fn decimal_mark_of(data: &[(usize, Cells)], separator: char) -> DecimalMark {
    let shown = |mark| {
        let mut cells = data.iter().flat_map(|(_, cells)| cells.iter());
        cells.any(|cell| mark_shown_by(cell) == mark && is_number(cell))
    };
    let has_point = || {
        data.iter()
            .flat_map(|(_, cells)| cells.iter())
            .any(|cell| cell.contains('.') && is_number(cell))
    };
    match (shown(DecimalMark::Point), shown(DecimalMark::Comma)) {
        (true, false) => DecimalMark::Point,
        (false, true) => DecimalMark::Comma,
        (true, true) if separator == ';' => DecimalMark::Both,
        // Spreadsheets separate by semicolons just where the comma is the decimal mark.
        (false, false) if separator == ';' && !has_point() => DecimalMark::Comma,
        _ => DecimalMark::Unknown,
    }
}
