//! A scheduler's events in the order of their numbers, which also show what is missing.

use std::collections::BTreeMap;

use mindpace_wire::Event;

/// The events of a run, each once. A scheduler that starts without the state of the one before it
/// numbers its events, tasks and showings anew, and so begins another series.
#[derive(Clone, Debug, Default)]
pub(crate) struct NumberedEvents {
    series: Vec<BTreeMap<u64, Event>>,
}

impl NumberedEvents {
    /// Takes an event that may be a repeat or out of order. Says whether it follows the one before.
    pub(crate) fn add(&mut self, event: Event) -> bool {
        let Some(series) = self.series.last_mut() else {
            self.series.push([(event.sequence, event)].into());
            return false;
        };
        let last = series.values().next_back();
        let (last_number, last_s) = last.map_or((0, 0.0), |last| (last.sequence, last.time_s));
        let is_repeat = |known: &Event| known.time_s == event.time_s;
        if series.get(&event.sequence).is_some_and(is_repeat) {
            return true;
        }
        let follows = event.sequence.checked_sub(last_number) == Some(1);
        // An event that is sent again keeps its time, so a later one with an old number is new.
        if event.sequence <= last_number && event.time_s > last_s {
            self.series.push([(event.sequence, event)].into());
        } else {
            series.entry(event.sequence).or_insert(event);
        }
        follows
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &Event> {
        self.series.iter().flat_map(BTreeMap::values)
    }

    pub(crate) fn series(&self) -> &[BTreeMap<u64, Event>] {
        &self.series
    }

    /// Each event but the last, with the one after it in the log.
    pub(super) fn pairs(&self) -> impl Iterator<Item = (&Event, &Event)> {
        self.iter().zip(self.iter().skip(1))
    }
}

/// How many events are missing between two that are neighbours in the log.
pub(super) fn missing_between(before: &Event, after: &Event) -> u64 {
    let step = after.sequence.checked_sub(before.sequence);
    let step = step.filter(|&step| step > 0).unwrap_or(after.sequence);
    step.saturating_sub(1)
}
