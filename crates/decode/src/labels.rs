//! Which moments of a recording are targets and which are standards.

use std::fmt;

use mindpace_eeg::{Info, LabelMatcher, Marker, run_labels};
use serde::Serialize;

use crate::Error;

/// Standards are cut this often, and this long, from quiet stretches (Kirchner et al. 2016).
const QUIET_WINDOW_S: f64 = 1.0;
/// No marker may lie this near to such a window, on either side.
const QUIET_MARGIN_S: f64 = 1.0;

/// What kind of stimulus an epoch follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Class {
    /// A frequent or ignored stimulus, or none at all.
    Standard,
    /// The optional class between the two: rare but not a target, or processed only shallowly.
    Deviant,
    /// What the detector is to find.
    Target,
}

impl Class {
    pub(crate) const ALL: [Self; 3] = [Self::Standard, Self::Deviant, Self::Target];
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Standard => "non-target",
            Self::Deviant => "deviant",
            Self::Target => "target",
        })
    }
}

/// The onset of an epoch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Event {
    /// Index of the nearest stored sample.
    pub sample: u64,
    /// Seconds from the first sample, gaps included.
    pub onset_s: f64,
    /// What happened there.
    pub class: Class,
}

/// Marker labels for each class, and the span of time to take them from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Labels {
    /// None means a run's own markers: first showings that were answered in time.
    pub target: Vec<String>,
    /// None means windows from quiet stretches.
    pub nontarget: Vec<String>,
    /// A third class, if there is one.
    pub deviant: Vec<String>,
    /// Only onsets at or after this time of each recording.
    pub from_s: Option<f64>,
    /// Only onsets before this time of each recording.
    pub until_s: Option<f64>,
}

impl Labels {
    /// The onsets that these labels select, in order of time.
    pub fn events(&self, info: &Info) -> Vec<Event> {
        let mut events = if self.nontarget.is_empty() {
            quiet_windows(info)
        } else {
            Vec::new()
        };
        for (class, matcher) in self.matchers() {
            let markers = matcher.select(&info.markers).into_iter();
            events.extend(markers.map(
                |&Marker {
                     sample, onset_s, ..
                 }| Event {
                    sample,
                    onset_s,
                    class,
                },
            ));
        }
        let span = self.from_s.unwrap_or(0.0)..self.until_s.unwrap_or(f64::MAX);
        events.retain(|event| span.contains(&event.onset_s));
        events.sort_by_key(|event| event.sample);
        events.dedup_by_key(|event| (event.sample, event.class));
        events
    }

    /// Fails if a label occurs in none of the recordings, or selects markers of two classes.
    pub fn check(&self, infos: &[&Info]) -> Result<(), Error> {
        let markers: Vec<Marker> = infos
            .iter()
            .flat_map(|info| &info.markers)
            .cloned()
            .collect();
        let mut taken: Vec<&str> = Vec::new();
        for (class, matcher) in self.matchers() {
            matcher.check(&markers).map_err(|error| match class {
                Class::Target if self.target.is_empty() => {
                    Error::Unsuitable(format!("name the targets with --target: {error}"))
                }
                _ => error.into(),
            })?;
            let selected = mindpace_eeg::count_labels(matcher.select(&markers));
            if let Some(label) = selected.keys().find(|label| taken.contains(label)) {
                return Err(Error::Unsuitable(format!(
                    "the marker {label:?} is given for two classes; give it for one"
                )));
            }
            taken.extend(selected.keys());
        }
        Ok(())
    }

    fn matchers(&self) -> [(Class, LabelMatcher); 3] {
        let target = if self.target.is_empty() {
            LabelMatcher::new([run_labels::TARGET])
        } else {
            LabelMatcher::new(&self.target)
        };
        [
            (Class::Target, target),
            (Class::Deviant, LabelMatcher::new(&self.deviant)),
            (Class::Standard, LabelMatcher::new(&self.nontarget)),
        ]
    }
}

fn quiet_windows(info: &Info) -> Vec<Event> {
    let mut busy: Vec<u64> = info.markers.iter().map(|marker| marker.sample).collect();
    busy.sort_unstable();
    let samples_in = |duration_s: f64| (duration_s * info.sample_rate_hz).round().max(1.0) as u64;
    let (length, margin) = (samples_in(QUIET_WINDOW_S), samples_in(QUIET_MARGIN_S));
    let is_quiet = |&start: &u64| {
        let next = busy.partition_point(|&marker| marker + margin <= start);
        busy.get(next)
            .is_none_or(|&marker| marker >= start + length + margin)
    };
    let breaks = LabelMatcher::new([run_labels::WORK_STOPS, run_labels::WORK_RESUMES]);
    let breaks = breaks.select(&info.markers);
    let is_at_work = |&start: &u64| {
        let before = &breaks[..breaks.partition_point(|marker| marker.sample <= start)];
        before
            .last()
            .is_none_or(|marker| marker.label.ends_with(run_labels::WORK_RESUMES))
    };
    // The first window is left out, since the filters are still settling there.
    let starts = (1..info.n_samples / length)
        .map(|index| index * length)
        .filter(is_quiet)
        .filter(is_at_work);
    starts
        .map(|sample| Event {
            sample,
            onset_s: info.time_of(sample),
            class: Class::Standard,
        })
        .collect()
}
