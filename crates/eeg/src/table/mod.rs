//! Recordings as tables: from Muse, OpenBCI, BrainFlow or a spreadsheet.

mod columns;
mod layout;
mod markers;
mod stamps;
mod timing;

use std::path::{Path, PathBuf};

use columns::Column;
use layout::Layout;
use markers::MarkerColumns;
use mindpace_text::{Row, Table};
use stamps::{Days, is_time_of_day, read_stamp};
use timing::{Tick, Timing};

use crate::{
    ChannelLayout, Info, OpenOptions,
    channels::Hints,
    source::{Fault, Opened, Source},
};

/// Goes through the table once for its length, rate, gaps and markers.
pub(crate) fn open(path: &Path, options: &OpenOptions, hints: &Hints) -> Result<Opened, Fault> {
    let layout = Layout::of(Table::open(path)?, options)?;
    let mut markers = MarkerColumns::new(&layout);
    let mut data = TableData {
        path: path.to_owned(),
        table: Table::open(path)?,
        has_unit_row: layout.has_unit_row,
        may_have_untitled: markers.expects_untitled(),
        signals: layout.indices(|column| matches!(column, Column::Signal(..))),
        channels: Vec::new(),
    };
    data.begin()?;
    let mut scan = Scan::new(&layout, options);
    let mut info = Info {
        warnings: layout.warnings.clone(),
        ..Info::default()
    };
    let n_columns = layout
        .indices(|column| *column != Column::Ignored)
        .last()
        .map_or(0, |last| last + 1);
    let mut last_n_cells = n_columns;
    while let Some(row) = data.table.next_row()? {
        if row.ends_abruptly()
            && (row.n_cells() < last_n_cells
                || data
                    .signals
                    .iter()
                    .any(|&column| row.optional_number(column).is_err()))
        {
            info.warnings.push(format!(
                "the file is cut short; its partial line {} was left out",
                row.line()
            ));
            break;
        }
        last_n_cells = row.n_cells().min(layout.columns.len());
        markers.note(row, info.n_samples)?;
        if is_sample(row, &data.signals) {
            scan.note_sample(row)?;
            info.n_samples += 1;
        }
    }
    if info.n_samples == 0 {
        return Err("the table has no rows of samples".into());
    }
    if let Err(error) = data.table.check_encoding() {
        info.warnings
            .push(format!("names and labels may be garbled: {error}"));
    }
    scan.timing.finish(&mut info)?;
    markers.finish(&mut info)?;
    let channel = |(index, column)| match column {
        Column::Signal(channel) => Some((index, channel)),
        Column::Spare(channel) if !scan.idle.contains(&index) => Some((index, channel)),
        _ => None,
    };
    let columns = layout.columns.into_iter().enumerate();
    let (indices, stated): (Vec<usize>, _) = columns.filter_map(channel).unzip();
    let (details, factors) = info.adopt(ChannelLayout::of_file(stated, hints));
    data.channels = indices.into_iter().zip(factors).collect();
    Ok((info, details, Box::new(data)))
}

/// A row with no signal at all holds only a note or a marker.
fn is_sample(row: Row, signals: &[usize]) -> bool {
    signals.iter().any(|&column| !row.text(column).is_empty())
}

/// What the first pass gathers.
struct Scan {
    timing: Timing,
    time: Option<usize>,
    counter: Option<usize>,
    days: Days,
    /// The spare inputs that have been 0 throughout.
    idle: Vec<usize>,
}

impl Scan {
    fn new(layout: &Layout, options: &OpenOptions) -> Self {
        let time = layout
            .columns
            .iter()
            .enumerate()
            .find_map(|(index, column)| match column {
                Column::Time(unit_s) => Some((index, *unit_s)),
                _ => None,
            });
        Self {
            timing: Timing::new(
                options.sample_rate_hz.or(layout.stated_rate_hz),
                time.and_then(|time| time.1),
            ),
            time: time.map(|time| time.0),
            counter: layout
                .columns
                .iter()
                .position(|column| *column == Column::Counter),
            days: Days::default(),
            idle: layout.indices(|column| matches!(column, Column::Spare(_))),
        }
    }

    fn note_sample(&mut self, row: Row) -> Result<(), Fault> {
        let stamp = |column| match read_stamp(row, column) {
            None if !row.text(column).is_empty() => row.optional_number(column).map(|_| None),
            Some(time_s) if is_time_of_day(row, column) => Ok(Some(self.days.follow(time_s))),
            stamp => Ok(stamp),
        };
        let stamp = self.time.map(stamp).transpose()?.flatten();
        self.timing.push(Tick {
            stamp,
            count: self.counter.and_then(|column| row.number(column).ok()),
        });
        self.idle
            .retain(|&column| matches!(row.optional_number(column), Ok(None | Some(0.0))));
        Ok(())
    }
}

struct TableData {
    path: PathBuf,
    table: Table,
    has_unit_row: bool,
    may_have_untitled: bool,
    signals: Vec<usize>,
    /// The column of each channel, and its factor to microvolts.
    channels: Vec<(usize, f64)>,
}

impl TableData {
    /// Makes a table that was just opened ready to give its first sample.
    fn begin(&mut self) -> Result<(), Fault> {
        if self.may_have_untitled {
            self.table.allow_untitled_column();
        }
        if self.has_unit_row {
            self.table.next_row()?;
        }
        Ok(())
    }
}

impl Source for TableData {
    fn fill(&mut self, position: u64, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Fault> {
        if position == 0 {
            self.table = Table::open(&self.path)?;
            self.begin()?;
        }
        while out.len() < n_samples * self.channels.len() {
            let row = self.table.next_row()?.ok_or_else(Fault::changed)?;
            if is_sample(row, &self.signals) {
                for &(column, factor) in &self.channels {
                    let value = row.optional_number(column)?.unwrap_or(f64::NAN);
                    out.push((value * factor) as f32);
                }
            }
        }
        Ok(())
    }
}
