//! Tells whether a session without a record was exported from a given run.

use std::{collections::BTreeMap, fs::File, io::Read, path::Path};

use mindpace_text::Table;
use mindpace_wire::{EegBlock, Event, event::What};

use super::names::EVENTS_FILE;
use crate::LogReader;

const N_EVENTS: usize = 32;
const N_SAMPLE_BYTES: usize = 256;
/// A run may have no events or no EEG, and is then read this far for them.
const MAX_RECORDS: usize = 10_000;
/// The table of events gives times to a microsecond.
const TOLERANCE_S: f64 = 1e-5;

/// The first events and samples of a run. What cannot be read is left empty.
#[derive(Default)]
pub(crate) struct RunStart {
    /// By sequence number, from any origin. Events that a table gives another time are left out.
    times_s: BTreeMap<u64, f64>,
    /// Little-endian float32, as both a block and a BrainVision file hold them.
    samples: Vec<u8>,
}

impl RunStart {
    pub(crate) fn of_run(run: &Path) -> Self {
        let mut start = Self::default();
        let Ok(mut log) = LogReader::open(run) else {
            return start;
        };
        for record in std::iter::from_fn(|| log.next_record().ok()?).take(MAX_RECORDS) {
            if let Some(event) = record.decode::<Event>() {
                if !matches!(event.what, Some(What::Shown(_) | What::Acknowledged(_))) {
                    start.times_s.entry(event.sequence).or_insert(event.time_s);
                }
            } else if start.samples.is_empty()
                && let Some(block) = record.decode::<EegBlock>()
            {
                start.samples = block.samples.iter().take(N_SAMPLE_BYTES).copied().collect();
            }
            if start.times_s.len() >= N_EVENTS && !start.samples.is_empty() {
                break;
            }
        }
        start
    }

    pub(crate) fn of_session(session: &Path) -> Self {
        let mut start = Self::default();
        if let Ok(mut table) = Table::open(session.join(EVENTS_FILE)) {
            while start.times_s.len() < N_EVENTS
                && let Ok(Some(row)) = table.next_row()
                && let (Ok(sequence), Ok(time_s)) = (row.text(0).parse(), row.number(1))
            {
                start.times_s.entry(sequence).or_insert(time_s);
            }
        }
        let files = session.join("eeg").read_dir().into_iter().flatten();
        let mut paths = files.flatten().map(|file| file.path());
        if let Some(path) = paths.find(|path| path.to_string_lossy().ends_with("_eeg.eeg"))
            && let Ok(file) = File::open(path)
        {
            let mut first = file.take(N_SAMPLE_BYTES as u64);
            first.read_to_end(&mut start.samples).ok();
        }
        start
    }

    pub(super) fn is_empty(&self) -> bool {
        self.times_s.is_empty() && self.samples.is_empty()
    }

    /// Whether this start of a run agrees with that of a `session`, in enough to tell.
    pub(crate) fn is_same_as(&self, session: &Self) -> bool {
        let shift_s = |(sequence, time_s)| Some(self.times_s.get(sequence)? - time_s);
        let shifts_s = Vec::from_iter(session.times_s.iter().filter_map(shift_s));
        let is_steady = |shift_s: &f64| (shift_s - shifts_s[0]).abs() < TOLERANCE_S;
        let events_agree =
            shifts_s.iter().all(is_steady) && shifts_s.is_empty() == session.times_s.is_empty();
        let samples_agree = session.samples.is_empty()
            || (!self.samples.is_empty() && session.samples.starts_with(&self.samples));
        // Every run begins with a few events at one instant, and a dead amplifier gives only zeros.
        let first_s = session.times_s.values().next();
        let events_tell = session.times_s.iter().any(|(sequence, time_s)| {
            Some(time_s) != first_s && self.times_s.contains_key(sequence)
        });
        let samples_tell = session.samples.iter().any(|&byte| byte != 0);
        events_agree && samples_agree && (events_tell || samples_tell)
    }
}
