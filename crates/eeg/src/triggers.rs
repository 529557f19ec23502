//! Markers from a channel of event codes.

use std::collections::BTreeSet;

use crate::{Marker, Timeline, limits::MAX_EVENTS};

/// Finds where a trigger channel takes on a code other than 0. The code that it starts with is its
/// resting state, not an event.
#[derive(Default)]
pub(crate) struct Triggers {
    last: Option<f64>,
    events: Vec<(u64, f64)>,
    /// It holds a measured signal, whatever its name says.
    analog: bool,
}

impl Triggers {
    pub(crate) fn push(&mut self, sample: u64, value: f64) {
        let code = value.round();
        self.analog |= (value - code).abs() > 0.05 || self.events.len() >= MAX_EVENTS;
        let changed = self.last.is_some_and(|last| last != code);
        if changed && code != 0.0 && code.is_finite() && !self.analog {
            self.events.push((sample, code));
        }
        self.last = Some(code);
    }

    /// None if the channel turned out not to hold codes.
    pub(crate) fn markers(&self, timeline: &Timeline) -> impl Iterator<Item = Marker> {
        let events = self.events.iter().filter(|_| !self.analog);
        events.map(|&(sample, code)| timeline.marker_on(sample, code.to_string()))
    }
}

/// Adds trigger codes to a file's markers. Converters keep the channel and also write its events as
/// markers, so a code is left out where a marker lies within one sample of it.
pub(crate) fn add_unless_repeated(markers: &mut Vec<Marker>, codes: impl Iterator<Item = Marker>) {
    let taken: BTreeSet<u64> = markers.iter().map(|marker| marker.sample).collect();
    let is_new = |code: &Marker| {
        taken
            .range(code.sample.saturating_sub(1)..=code.sample + 1)
            .next()
            .is_none()
    };
    markers.extend(codes.filter(is_new).take(MAX_EVENTS));
}
