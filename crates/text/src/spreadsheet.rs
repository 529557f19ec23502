//! CSV that a spreadsheet shows as it was written.

use std::borrow::Cow;

/// The characters with which a cell becomes a formula.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// Puts an apostrophe before a cell that a spreadsheet would run as a formula. Numbers stay as they
/// are, and [`Table`](crate::Table) takes the apostrophe off again.
pub fn spreadsheet_safe(cell: &str) -> Cow<'_, str> {
    if is_formula(cell) {
        format!("'{cell}").into()
    } else {
        cell.into()
    }
}

/// One line of CSV with its ending, each cell quoted as needed and [`spreadsheet_safe`].
pub fn csv_line(cells: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quote = |cell: &str| {
        let cell = spreadsheet_safe(cell);
        // A spreadsheet of another locale splits at semicolons or tabs.
        if cell.contains([',', ';', '\t', '"', '\n', '\r']) {
            format!("\"{}\"", cell.replace('"', "\"\""))
        } else {
            cell.into_owned()
        }
    };
    let cells: Vec<String> = cells.into_iter().map(|cell| quote(cell.as_ref())).collect();
    cells.join(",") + "\n"
}

/// Undoes [`spreadsheet_safe`].
pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'')
        .filter(|rest| is_formula(rest))
        .unwrap_or(cell)
}

fn is_formula(cell: &str) -> bool {
    cell.trim_start().starts_with(FORMULA_STARTS) && !cell.parse().is_ok_and(f64::is_finite)
}
