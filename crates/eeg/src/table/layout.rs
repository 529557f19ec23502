//! The layouts that headsets' programs write, and that of any table with a header.

use mindpace_text::{Row, Table};

use super::{
    columns::{Column, is_unit},
    stamps::{is_time_of_day, read_stamp},
};
use crate::{ChannelKind, OpenOptions, channels::is_marker_detail, limits, source::Fault};

/// Unix time in seconds from 2001 to 2096.
const UNIX_SECONDS: std::ops::Range<f64> = 1e9..4e9;
const MUSE_CHANNELS: [&str; 4] = ["TP9", "AF7", "AF8", "TP10"];

pub(super) struct Layout {
    pub(super) columns: Vec<Column>,
    /// The rate that the lines above the table state.
    pub(super) stated_rate_hz: Option<f64>,
    /// The title of each column.
    pub(super) titles: Vec<String>,
    /// The first row gives units, not a sample.
    pub(super) has_unit_row: bool,
    pub(super) warnings: Vec<String>,
}

/// What the first rows hold in one column.
#[derive(Clone, Default)]
struct Contents {
    n_numbers: usize,
    n_texts: usize,
    n_stamps: usize,
    n_times_of_day: usize,
    first_number: f64,
}

impl Layout {
    pub(super) fn of(mut table: Table, options: &OpenOptions) -> Result<Self, Fault> {
        let n_columns = limits::check_channels(table.n_columns() as u64)?;
        table.allow_untitled_column();
        let (units, mut contents) = survey(&mut table, n_columns)?;
        // Without a header, a separator at the end of each row looks like one more column.
        if table.header().is_empty()
            && options.columns.len() != n_columns
            && brainflow_titles(&contents).is_none()
        {
            contents.pop_if(|last| last.n_numbers + last.n_texts == 0);
        }
        let n_columns = contents.len();
        let is_openbci = table.preamble().iter().any(|line| line.contains("OpenBCI"));
        let mut warnings = Vec::new();
        let titles = if !options.columns.is_empty() {
            if options.columns.len() != n_columns {
                return Err(format!(
                    "--columns names {} columns, but the table has {n_columns}",
                    options.columns.len()
                )
                .into());
            }
            options.columns.clone()
        } else if !table.header().is_empty() {
            table.header().to_vec()
        } else if let Some(titles) = is_openbci
            .then(|| openbci_titles(&table, &contents))
            .flatten()
            .or_else(|| brainflow_titles(&contents))
        {
            titles
        } else if options.sample_rate_hz.is_some() {
            warnings.push(
                "no line names the columns, so all were taken as EEG; --columns names them"
                    .to_owned(),
            );
            (1..=n_columns)
                .map(|number| format!("Ch{number}"))
                .collect()
        } else {
            return Err(format!(
                "no line names its {n_columns} columns; name them as in --columns time,Cz,Pz,-,marker (- skips one), \
                 and pass --rate HZ if none is the time"
            ).into());
        };
        let unit = |index: usize| units.get(index).map_or("", String::as_str);
        let mut columns: Vec<Column> = titles
            .iter()
            .enumerate()
            .map(|(index, title)| Column::titled(title, unit(index)))
            .collect();
        // Mind Monitor writes band powers and sensors beside the RAW_ columns.
        let has_raw = titles.iter().any(|title| is_raw_electrode(title));
        for ((column, contents), title) in columns.iter_mut().zip(&contents).zip(&titles) {
            match column {
                Column::Time(_) if contents.n_stamps == 0 => *column = Column::Ignored,
                Column::Time(unit_s) if contents.n_times_of_day > 0 => *unit_s = Some(1.0),
                Column::Trigger if is_marker_detail(title, titles.iter().map(String::as_str)) => {
                    *column = Column::Ignored;
                }
                Column::Counter if contents.n_numbers == 0 => *column = Column::Ignored,
                Column::Signal(..) if contents.n_texts > contents.n_numbers => {
                    warnings.push(format!("column `{title}` holds text and was left out"));
                    *column = Column::Ignored;
                }
                Column::Signal(channel) if options.columns.is_empty() => {
                    if is_openbci && ChannelKind::from_name(&channel.name) != ChannelKind::Eeg {
                        let is_input = ["analog", "digital"]
                            .iter()
                            .any(|word| title.to_lowercase().starts_with(word));
                        *column = if is_input {
                            Column::Spare(channel.clone())
                        } else {
                            Column::Ignored
                        };
                    } else if has_raw && let Some(name) = title.strip_prefix("RAW_") {
                        name.clone_into(&mut channel.name);
                    } else if has_raw {
                        *column = Column::Ignored;
                    }
                }
                // Whoever names a column in --columns wants it, whatever stands beside it.
                Column::Signal(channel) => "EEG".clone_into(&mut channel.type_name),
                _ => {}
            }
        }
        if !columns
            .iter()
            .any(|column| matches!(column, Column::Signal(..)))
        {
            return Err(
                "no column holds a signal; is this a BrainVision, EDF, BDF, XDF or CSV recording?"
                    .into(),
            );
        }
        let stated_rate_hz = stated(
            &table,
            &[
                "samplerate",
                "samplingrate",
                "samplingfrequency",
                "srate",
                "sfreq",
            ],
        );
        Ok(Self {
            columns,
            titles,
            stated_rate_hz,
            has_unit_row: !units.is_empty(),
            warnings,
        })
    }

    /// The columns for which `is_wanted` holds.
    pub(super) fn indices(&self, is_wanted: impl Fn(&Column) -> bool) -> Vec<usize> {
        (0..self.columns.len())
            .filter(|&index| is_wanted(&self.columns[index]))
            .collect()
    }
}

/// As `RAW_TP9` is, and Emotiv's `RAW_CQ` is not.
fn is_raw_electrode(title: &str) -> bool {
    let name = title.strip_prefix("RAW_");
    name.is_some_and(|name| ChannelKind::from_name(name) == ChannelKind::Eeg)
}

/// Reads the row of units, if there is one, and looks at the rows after it.
fn survey(table: &mut Table, n_columns: usize) -> Result<(Vec<String>, Vec<Contents>), Fault> {
    const ROWS: usize = 50;
    let (mut units, mut contents) = (Vec::new(), vec![Contents::default(); n_columns]);
    for index in 0..ROWS {
        let Some(row) = table.next_row()? else { break };
        let unit = |column| row.text(column).trim_matches(['(', ')', '[', ']']);
        let names_a_unit = |column| is_unit(unit(column)) || unit(column) == "-";
        let has_number = || (0..n_columns).any(|column| read_stamp(row, column).is_some());
        if index == 0 && (0..n_columns).any(names_a_unit) && !has_number() {
            units = (0..n_columns)
                .map(|column| unit(column).to_owned())
                .collect();
            continue;
        }
        for (column, contents) in contents.iter_mut().enumerate() {
            contents.add(row, column);
        }
    }
    Ok((units, contents))
}

impl Contents {
    fn add(&mut self, row: Row, column: usize) {
        self.n_stamps += usize::from(read_stamp(row, column).is_some());
        self.n_times_of_day += usize::from(is_time_of_day(row, column));
        match row.optional_number(column) {
            Ok(Some(value)) => {
                self.first_number = if self.n_numbers == 0 {
                    value
                } else {
                    self.first_number
                };
                self.n_numbers += 1;
            }
            Ok(None) => {}
            // An ambiguous number is no text: reading it later gives the error that says why.
            Err(_)
                if row
                    .text(column)
                    .chars()
                    .all(|c| c.is_ascii_digit() || ",-+".contains(c))
                    && row.text(column).contains(',') =>
            {
                self.n_numbers += 1
            }
            Err(_) => self.n_texts += 1,
        }
    }
}

/// The number in a line above the table such as `%Sample Rate = 250 Hz`.
fn stated(table: &Table, keys: &[&str]) -> Option<f64> {
    table.preamble().iter().find_map(|line| {
        let (key, value) = line.split_at(line.find(|c: char| c.is_ascii_digit())?);
        let key: String = key
            .to_lowercase()
            .chars()
            .filter(char::is_ascii_alphabetic)
            .collect();
        keys.iter()
            .find(|wanted| key.trim_end_matches("hz").ends_with(**wanted))?;
        let number = value
            .split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',')
            .next()?;
        number.trim_end_matches(',').replace(',', ".").parse().ok()
    })
}

/// The names that the OpenBCI GUI gives, so that a model carries over between its files.
fn exg_titles(count: usize) -> impl Iterator<Item = String> {
    (0..count).map(|index| format!("EXG Channel {index}"))
}

/// Before version 5 the OpenBCI GUI wrote a counter, the EEG, three more inputs and the time.
fn openbci_titles(table: &Table, contents: &[Contents]) -> Option<Vec<String>> {
    let n_columns = contents.len();
    let n_eeg = match stated(table, &["numberofchannels"]) {
        Some(count) => count as usize,
        None => [16, 8, 4].into_iter().find(|&count| count < n_columns)?,
    };
    if n_eeg >= n_columns {
        return None;
    }
    let mut titles: Vec<String> = std::iter::once("index".to_owned())
        .chain(exg_titles(n_eeg))
        .collect();
    titles.resize(n_columns, "-".to_owned());
    let last = contents.last()?;
    if n_columns > n_eeg + 1 && (last.n_texts > 0 || last.first_number > UNIX_SECONDS.start) {
        titles[n_columns - 1] = "time".to_owned();
    }
    Some(titles)
}

/// BrainFlow writes no header. A board is known by its number of columns, of which the first is a
/// counter and the last two are Unix time and the marker.
fn brainflow_titles(contents: &[Contents]) -> Option<Vec<String>> {
    let eeg: Vec<String> = match contents.len() {
        7 | 8 => MUSE_CHANNELS.map(str::to_owned).into(),
        15 => exg_titles(4).collect(),  // Ganglion
        24 => exg_titles(8).collect(),  // Cyton
        32 => exg_titles(16).collect(), // Cyton with Daisy, and the synthetic board
        _ => return None,
    };
    let time = contents.len() - 2;
    let mut titles = vec!["index".to_owned()];
    titles.extend(eeg);
    titles.resize(time, "-".to_owned());
    titles.extend(["time_s", "marker"].map(str::to_owned));
    UNIX_SECONDS
        .contains(&contents[time].first_number)
        .then_some(titles)
}
