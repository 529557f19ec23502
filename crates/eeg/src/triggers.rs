//! Markers from a channel of event codes.

use std::collections::{BTreeMap, BTreeSet};

use crate::{ChannelKind, Error, Info, Marker, Recording, Timeline, limits::MAX_EVENTS};

/// The upper eight of sixteen trigger inputs, which rest high when nothing is connected to them.
const UPPER_INPUTS: i64 = 0xff00;

/// Finds where a trigger channel takes on a code. The level that it starts with is no event.
#[derive(Default)]
pub(crate) struct Triggers {
    /// Each level in turn, with its first sample.
    levels: Vec<(u64, i64)>,
    end: u64,
    /// It holds a measured signal, whatever its name says.
    analog: bool,
}

/// How a trigger channel reads when nothing happens, where that is not 0.
#[derive(Clone, Copy)]
pub(crate) struct Rest {
    level: i64,
    /// The inputs that are high throughout, and so no part of any code.
    high: i64,
}

impl Triggers {
    pub(crate) fn push(&mut self, sample: u64, value: f64) {
        let value = if value.is_finite() { value } else { 0.0 };
        let level = value.round();
        self.analog |= (value - level).abs() > 0.05 || self.levels.len() > 2 * MAX_EVENTS;
        if !self.analog && self.levels.last().is_none_or(|last| last.1 != level as i64) {
            self.levels.push((sample, level as i64));
        }
        self.end = sample + 1;
    }

    /// Codes may also be held until the next, so a level counts as rest only if the channel never
    /// goes back to 0, and the level looks like inputs that were left open.
    pub(crate) fn rest(&self) -> Option<Rest> {
        // A port can read 0 until it is first written.
        let from = usize::from(self.levels.first()?.1 == 0);
        let levels = &self.levels[from..];
        let all = |holds: &dyn Fn(i64) -> bool| levels.iter().all(|&(_, level)| holds(level));
        if self.analog || !all(&|level| level != 0) {
            return None;
        }
        let mut held: BTreeMap<i64, (u64, usize)> = BTreeMap::new();
        let ends = levels.iter().skip(1).map(|next| next.0).chain([self.end]);
        for (&(start, level), end) in levels.iter().zip(ends) {
            let (n_samples, n_times) = held.entry(level).or_default();
            *n_samples += end - start;
            *n_times += 1;
        }
        let (&level, &(n_samples, n_times)) = held.iter().max_by_key(|(_, held)| held.0)?;
        let share = n_samples as f64 / (self.end - levels[0].0) as f64;
        let is_in_every_code = all(&|code| code & level == level);
        let has_free_low_inputs = level & 0xf == 0 && levels[0].1 == level;
        let is_all_high = level == -1 || (level >= 0x7f && level & level.wrapping_add(1) == 0);
        let upper = all(&|code| code & !0xff == UPPER_INPUTS).then_some(UPPER_INPUTS);
        if n_times > 1 && is_in_every_code && (share >= 0.9 || has_free_low_inputs) {
            Some(Rest { level, high: level })
        } else if n_times > 1 && is_all_high && share >= 0.8 {
            let high = upper.unwrap_or(0);
            Some(Rest { level, high })
        } else {
            upper.map(|high| Rest { level: high, high })
        }
    }

    /// Adds the codes of named channels to a file's markers. A measured signal gives none.
    pub(crate) fn add_all<'a>(
        channels: impl IntoIterator<Item = (&'a str, &'a Self)>,
        info: &mut Info,
    ) {
        let timeline = Timeline::new(info.sample_rate_hz, &info.gaps);
        let mut codes = Vec::new();
        for (name, triggers) in channels.into_iter().filter(|(_, it)| !it.analog) {
            let rest = triggers.rest();
            info.warnings.extend(rest.map(|rest| rest.warning(name)));
            let changes = triggers.levels.iter().skip(1);
            codes.extend(changes.filter_map(|&(sample, level)| {
                let code = rest.map_or(level, |rest| rest.code(level));
                (code != 0).then(|| timeline.marker_on(sample, code.to_string()))
            }));
        }
        add_unless_repeated(&mut info.markers, codes.into_iter());
    }
}

impl Rest {
    /// The code that a level stands for, or 0 for none.
    fn code(self, level: i64) -> i64 {
        if level == self.level {
            0
        } else {
            level & !self.high
        }
    }

    /// The label of a marker that was read as a level; none for a return to rest.
    pub(crate) fn relabel(self, label: &str) -> Option<String> {
        let code = self.code(label.parse::<f64>().ok()?.round() as i64);
        (code != 0).then(|| code.to_string())
    }

    pub(crate) fn warning(self, name: &str) -> String {
        let Self { level, high } = self;
        let rests = format!("the trigger {name} rests at {level}, which is no event");
        match high {
            0 => rests,
            _ => format!("{rests}; {high} was taken off its codes"),
        }
    }
}

/// A recording's [`Info`], with a marker for each code on its trigger channels. If it has any such
/// channel, it is read through and rewound. [`open`](crate::open) has done this already.
pub fn with_trigger_markers(recording: &mut dyn Recording) -> Result<Info, Error> {
    let mut info = recording.info().clone();
    let channels = info.channels.clone();
    let is_trigger = |&index: &usize| channels[index].kind == ChannelKind::Trigger;
    let mut triggers: Vec<_> = (0..channels.len())
        .filter(is_trigger)
        .map(|index| (index, Triggers::default()))
        .collect();
    if triggers.is_empty() {
        return Ok(info);
    }
    let (mut block, mut sample) = (Vec::new(), 0);
    recording.rewind()?;
    while recording.read(4096, &mut block)? > 0 {
        for values in block.chunks_exact(channels.len()) {
            for (index, triggers) in &mut triggers {
                triggers.push(sample, values[*index].into());
            }
            sample += 1;
        }
    }
    recording.rewind()?;
    let named = (triggers.iter()).map(|(index, it)| (channels[*index].name.as_str(), it));
    Triggers::add_all(named, &mut info);
    info.markers.sort_by(|a, b| a.onset_s.total_cmp(&b.onset_s));
    Ok(info)
}

/// Adds events from another place to a file's markers. Converters write the same events in several
/// places, so one is left out where a marker lies within one sample of it.
pub(crate) fn add_unless_repeated(markers: &mut Vec<Marker>, more: impl Iterator<Item = Marker>) {
    let taken: BTreeSet<u64> = markers.iter().map(|marker| marker.sample).collect();
    let is_new = |other: &Marker| {
        taken
            .range(other.sample.saturating_sub(1)..=other.sample.saturating_add(1))
            .next()
            .is_none()
    };
    markers.extend(more.filter(is_new).take(MAX_EVENTS));
}
