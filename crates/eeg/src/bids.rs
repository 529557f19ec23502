//! The tables that the Brain Imaging Data Structure keeps beside a recording named `…_eeg`.

use std::path::{Path, PathBuf};

use mindpace_text::{Row, Table};

use crate::{
    Error, Info, StatedChannel, Timeline,
    limits::{MAX_CHANNELS, MAX_EVENTS},
    triggers::add_unless_repeated,
};

/// The table of this kind that belongs to the recording, if there is one.
fn table_beside(recording: &Path, kind: &str) -> Option<PathBuf> {
    let entities = recording.file_stem()?.to_str()?.strip_suffix("_eeg")?;
    Some(recording.with_file_name(format!("{entities}_{kind}.tsv"))).filter(|path| path.is_file())
}

/// A cell's text; empty where the table has no such column, or says that there is no value.
fn cell(row: Row<'_>, column: Option<usize>) -> &str {
    let text = column.map(|column| row.text(column));
    text.filter(|&text| text != "n/a").unwrap_or_default()
}

/// The types and units in `channels.tsv`.
pub(crate) fn channels(recording: &Path) -> Result<Vec<StatedChannel>, Error> {
    let Some(path) = table_beside(recording, "channels") else {
        return Ok(Vec::new());
    };
    let mut table = Table::open(path)?;
    let name = table.require("name")?;
    let (type_name, unit) = (table.column("type"), table.column("units"));
    let mut channels = Vec::new();
    while channels.len() < MAX_CHANNELS
        && let Some(row) = table.next_row()?
    {
        let (type_name, unit) = (cell(row, type_name), cell(row, unit));
        channels.push(StatedChannel::new(row.text(name), type_name, unit));
    }
    Ok(channels)
}

/// Adds the rows of `events.tsv` that the recording has no marker for.
pub(crate) fn add_events(recording: &Path, info: &mut Info) -> Result<(), Error> {
    let Some(path) = table_beside(recording, "events") else {
        return Ok(());
    };
    let mut table = Table::open(&path)?;
    let onset = table.require("onset")?;
    let trial_type = table.column("trial_type").or(table.column("event_type"));
    let value = table.column("value").or(table.column("event_value"));
    let (mut events, mut without_onset) = (Vec::new(), None);
    while let Some(row) = table.next_row()? {
        if events.len() == MAX_EVENTS {
            let problem = format!("it has more than {MAX_EVENTS} events");
            return Err(Error::invalid(&path, problem));
        }
        if let Some(onset_s) = row.optional_number(onset)?.filter(|it| it.is_finite()) {
            let [trial_type, value] = [trial_type, value].map(|it| cell(row, it).to_owned());
            events.push((onset_s, trial_type, value));
        } else {
            let (_, n_rows) = without_onset.get_or_insert((row.line(), 0_u64));
            *n_rows += 1;
        }
    }
    info.warnings.extend(without_onset.map(|(line, n_rows)| {
        let table = path.display();
        format!(
            "rows of {table} that have no onset were left out: {n_rows}, the first in line {line}"
        )
    }));
    let types_differ = events.windows(2).any(|pair| pair[0].1 != pair[1].1);
    let timeline = Timeline::new(info.sample_rate_hz, &info.gaps);
    let markers = events.into_iter().map(|(onset_s, trial_type, value)| {
        let label = match (trial_type.is_empty(), value.is_empty()) {
            (true, true) => "event".to_owned(),
            (false, true) => trial_type,
            (false, false) if types_differ && trial_type != value => {
                format!("{trial_type}/{value}")
            }
            (_, false) => value,
        };
        timeline.marker_at(onset_s, label)
    });
    add_unless_repeated(&mut info.markers, markers);
    Ok(())
}
