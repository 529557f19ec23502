//! One row of a table.

use super::{Table, dialect::is_missing};
use crate::{
    Error,
    number::{self, Unreadable},
    spreadsheet::unguarded,
};

/// One row of a [`Table`]. Columns count from 0.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub(super) table: &'a Table,
}

impl<'a> Row<'a> {
    /// A cell, unquoted and trimmed; empty where the row ends before it.
    pub fn text(&self, column: usize) -> &'a str {
        unguarded(self.table.cells.get(column))
    }

    /// A cell that must hold a finite number.
    pub fn number(&self, column: usize) -> Result<f64, Error> {
        match self.optional_number(column)? {
            Some(value) if value.is_finite() => Ok(value),
            _ => Err(self.error(column, "a finite number is needed here")),
        }
    }

    /// A cell as a number, which may be infinite, or none if it is empty or says `NaN`, `NA` or
    /// the like.
    pub fn optional_number(&self, column: usize) -> Result<Option<f64>, Error> {
        let text = self.table.cells.get(column);
        match number::parse(text, self.table.decimal_mark) {
            Ok(value) => Ok(Some(value).filter(|value| !value.is_nan())),
            Err(_) if is_missing(text) => Ok(None),
            Err(Unreadable::NotANumber) => Err(self.error(column, "a number is needed here")),
            Err(Unreadable::Ambiguous) => Err(self.error(
                column,
                "the comma may mark decimals or thousands; write a decimal point, or no comma",
            )),
        }
    }

    /// An error that names the file, this line, the column and its cell.
    pub fn error(&self, column: usize, problem: &str) -> Error {
        let name = match self.table.header.get(column) {
            Some(name) if !name.is_empty() => format!("`{name}`"),
            _ => (column + 1).to_string(),
        };
        let cell: String = self.text(column).chars().take(60).collect();
        let problem = format!("column {name} holds {cell:?}: {problem}");
        Error::invalid(self.table.lines.origin(), Some(self.line()), problem)
    }

    /// The row's line in the file, from 1.
    pub fn line(&self) -> u64 {
        self.table.line.number
    }

    /// How many cells the row has, empty ones too.
    pub fn n_cells(&self) -> usize {
        self.table.cells.len()
    }

    /// Whether the file ends in this row, without a line ending.
    pub fn ends_abruptly(&self) -> bool {
        !self.table.line.terminated
    }
}
