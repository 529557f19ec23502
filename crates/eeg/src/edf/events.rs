//! The markers and gaps of an EDF or BDF file, which are spread over its records.

use std::fs::File;

use super::{
    annotations::lists,
    header::{Header, Signal},
};
use crate::{
    ChannelKind, Gap, Info, Timeline, limits,
    source::{Fault, read_at},
    triggers::Triggers,
};

/// Reads the annotation and trigger signals of each record, and nothing else.
pub(super) fn gather(
    file: &mut File,
    header: &Header,
    n_records: u64,
    per_record: usize,
    info: &mut Info,
) -> Result<(), Fault> {
    let is_trigger = |signal: &&Signal| {
        signal.channel.kind == ChannelKind::Trigger && signal.n_samples == per_record
    };
    let mut triggers: Vec<_> = header
        .signals
        .iter()
        .filter(is_trigger)
        .map(|signal| (signal, Triggers::default()))
        .collect();
    let (mut bytes, mut values, mut annotations) = (Vec::new(), Vec::new(), Vec::new());
    let (mut first_start_s, mut next_start_s, mut n_malformed) = (0.0, 0.0, 0);
    for record in 0..n_records {
        let offset = header.n_bytes + record * header.record_bytes as u64;
        let first_sample = record * per_record as u64;
        let mut start_s = None;
        for (index, range) in header.annotations.iter().enumerate() {
            read_at(file, offset + range.start as u64, range.len(), &mut bytes)?;
            for (place, list) in lists(&bytes).enumerate() {
                let Some(list) = list else {
                    n_malformed += 1;
                    continue;
                };
                if index == 0 && place == 0 && list.keeps_time() {
                    start_s = Some(list.onset_s);
                }
                annotations.extend(
                    list.labels()
                        .map(|label| (list.onset_s, label))
                        .take(limits::MAX_EVENTS),
                );
                limits::check_events(annotations.len().max(info.gaps.len()))?;
            }
        }
        let late_s = start_s.map_or(0.0, |start_s| start_s - next_start_s);
        if record == 0 {
            (first_start_s, next_start_s) = (late_s, late_s);
        } else if late_s.abs() > tolerance_s(header, info) {
            info.gaps.push(Gap {
                sample: first_sample,
                duration_s: late_s.max(0.0),
            });
            next_start_s += late_s;
        }
        next_start_s += header.record_s;
        for (signal, triggers) in &mut triggers {
            read_at(
                file,
                offset + signal.bytes.start as u64,
                signal.bytes.len(),
                &mut bytes,
            )?;
            values.clear();
            header.sample_type.decode(&bytes, &mut values);
            for (sample, &stored) in (first_sample..).zip(&values) {
                triggers.push(sample, signal.physical(stored).into());
            }
        }
    }
    if n_malformed > 0 {
        info.warnings.push(format!(
            "malformed annotations were left out: {n_malformed}"
        ));
    }
    let timeline = Timeline::new(info.sample_rate_hz, &info.gaps);
    info.markers = annotations
        .into_iter()
        .map(|(onset_s, label)| timeline.marker_at(onset_s - first_start_s, label))
        .collect();
    let named = (triggers.iter()).map(|(signal, it)| (signal.channel.name.as_str(), it));
    Triggers::add_all(named, info);
    Ok(())
}

/// How far a record may start from where the last one ended. A file that says it is continuous is
/// believed unless it is far out, since some writers round the starts coarsely.
fn tolerance_s(header: &Header, info: &Info) -> f64 {
    match (header.signals.is_empty(), header.discontinuous) {
        (true, _) => f64::INFINITY,
        (false, true) => (0.5 / info.sample_rate_hz).max(1e-3),
        (false, false) => header.record_s.max(1.0) * 0.75,
    }
}
