//! The markers in a table's columns.

use mindpace_text::Row;

use super::{columns::Column, layout::Layout};
use crate::{Info, Timeline, limits, source::Fault, triggers::Triggers};

/// What stands between the codes of events that share a row, as in OpenViBE's `33285:32779`.
const CODE_SEPARATORS: [char; 3] = [':', ';', '|'];
const SURPLUS_CELL: &str = "the row has more cells than the table has columns; put quotes around \
                            any cell that holds the separator, such as a decimal comma";

/// Gathers markers from the rows, in their order.
pub(super) struct MarkerColumns {
    columns: Vec<MarkerColumn>,
    /// In a table with no column for markers, the column after the last. muse-lsl writes its header
    /// before the first marker arrives, and adds their column later.
    untitled: Option<Untitled>,
    n_markers: usize,
}

struct MarkerColumn {
    index: usize,
    title: String,
    /// The label in the row before.
    held: String,
    markers: Vec<(u64, String)>,
    /// Of a trigger input, its levels.
    levels: Option<Triggers>,
}

struct Untitled {
    index: usize,
    first_line: Option<u64>,
    n_marked_rows: u64,
}

impl MarkerColumns {
    pub(super) fn new(layout: &Layout) -> Self {
        let column = |index: usize| MarkerColumn {
            index,
            title: layout.titles.get(index).cloned().unwrap_or_default(),
            held: String::new(),
            markers: Vec::new(),
            levels: (layout.columns.get(index) == Some(&Column::Trigger)).then(Triggers::default),
        };
        let mut indices = layout.indices(|it| matches!(it, Column::Trigger | Column::Label));
        let untitled = indices.is_empty().then_some(Untitled {
            index: layout.columns.len(),
            first_line: None,
            n_marked_rows: 0,
        });
        indices.extend(untitled.as_ref().map(|untitled| untitled.index));
        Self {
            columns: indices.into_iter().map(column).collect(),
            untitled,
            n_markers: 0,
        }
    }

    pub(super) fn expects_untitled(&self) -> bool {
        self.untitled.is_some()
    }

    /// A label that is held over several rows is one marker.
    pub(super) fn note(&mut self, row: Row, sample: u64) -> Result<(), Fault> {
        if let Some(untitled) = &mut self.untitled {
            untitled.note(row)?;
        }
        for column in &mut self.columns {
            let number = row.optional_number(column.index);
            let label = match number {
                Ok(None | Some(0.0)) => String::new(),
                Ok(Some(_)) => row.text(column.index).replace(',', "."),
                Err(_) => row.text(column.index).to_owned(),
            };
            if !label.is_empty() && label != column.held {
                let n_before = column.markers.len();
                let codes = codes_in(&label).into_iter();
                column
                    .markers
                    .extend(codes.map(|code| (sample, code.to_owned())));
                self.n_markers += column.markers.len() - n_before;
            }
            column.held = label;
            if let Some(levels) = &mut column.levels {
                levels.push(sample, number.ok().flatten().unwrap_or(0.0));
            }
        }
        Ok(limits::check_events(self.n_markers)?)
    }

    /// Sets the markers, once the rate and the gaps are known.
    pub(super) fn finish(self, info: &mut Info) -> Result<(), Fault> {
        if let Some(untitled) = self.untitled
            && let Some(line) = untitled.first_line
        {
            if 2 * untitled.n_marked_rows > info.n_samples {
                return Err(
                    format!("line {line}: {SURPLUS_CELL}, or give the last one a title").into(),
                );
            }
            info.warnings.push(format!(
                "a column without a title begins in line {line}, and was taken as markers"
            ));
        }
        let timeline = Timeline::new(info.sample_rate_hz, &info.gaps);
        for column in self.columns {
            let rest = column.levels.and_then(|levels| levels.rest());
            (info.warnings).extend(rest.map(|rest| rest.warning(&column.title)));
            let marker = |(sample, label): (u64, String)| {
                let label = match rest {
                    Some(rest) => rest.relabel(&label)?,
                    None => label,
                };
                Some(timeline.marker_on(sample, label))
            };
            (info.markers).extend(column.markers.into_iter().filter_map(marker));
        }
        Ok(())
    }
}

impl Untitled {
    /// A stray separator pushes a measured value into this column, which no marker is.
    fn note(&mut self, row: Row) -> Result<(), Fault> {
        if row.text(self.index).is_empty() {
            return Ok(());
        }
        self.first_line.get_or_insert(row.line());
        match row.optional_number(self.index) {
            Ok(None | Some(0.0)) => {}
            Ok(Some(value)) if value.fract() != 0.0 => {
                return Err(row.error(self.index, SURPLUS_CELL).into());
            }
            _ => self.n_marked_rows += 1,
        }
        Ok(())
    }
}

/// Each code of a cell that lists whole numbers, or else the whole cell.
fn codes_in(cell: &str) -> Vec<&str> {
    let codes: Vec<&str> = cell.split(CODE_SEPARATORS).map(str::trim).collect();
    // A leading zero is that of a time, as in 12:05.
    let is_code = |code: &&str| !code.starts_with('0') && code.parse::<u64>().is_ok();
    if codes.iter().all(is_code) {
        codes
    } else {
        vec![cell]
    }
}
