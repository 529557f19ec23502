//! Keeps a run's events until they are on the disk, and counts those that never came.

use std::collections::VecDeque;

use mindpace_wire::Event;

use super::Record;

/// Two hours of a busy station, in some 3 MB.
const MAX_EVENTS: usize = 16_384;

/// Every figure of work is made of events, and they are small, so they can wait out a full disk.
#[derive(Default)]
pub(super) struct EventBacklog {
    unsaved: VecDeque<Record>,
    /// The number and the time of the newest event.
    newest: Option<(u64, f64)>,
    n_lost: u64,
}

impl EventBacklog {
    /// Keeps the record if it is an event.
    pub(super) fn add(&mut self, record: Record) {
        let Some(Event {
            sequence, time_s, ..
        }) = record.decode()
        else {
            return;
        };
        let (number, newest_s) = self.newest.unwrap_or((sequence, f64::NEG_INFINITY));
        self.n_lost += sequence.saturating_sub(number).saturating_sub(1);
        if sequence > number || time_s > newest_s {
            self.newest = Some((sequence, time_s));
        }
        if self.unsaved.len() == MAX_EVENTS {
            self.unsaved.pop_front();
            self.n_lost += 1;
        }
        self.unsaved.push_back(record);
    }

    pub(super) fn unsaved(&self) -> &VecDeque<Record> {
        &self.unsaved
    }

    pub(super) fn mark_saved(&mut self) {
        self.unsaved.clear();
    }

    pub(super) fn n_lost(&self) -> u64 {
        self.n_lost
    }
}
