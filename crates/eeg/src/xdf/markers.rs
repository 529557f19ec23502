//! The labels of marker streams.

use std::collections::BTreeMap;

use super::{
    chunks::{Chunks, Tag, samples},
    course::cells,
    survey::Stream,
};
use crate::{
    ChannelKind,
    channels::{is_marker_detail, words},
    labels::Label,
    limits,
    source::Fault,
    triggers::Triggers,
};

/// Words in the name of a stream that tells what the person did, and not what was shown.
const RESPONSE_WORDS: [&str; 5] = ["key", "button", "mouse", "resp", "answer"];
/// The most labels that a warning lists.
const MAX_LISTED: usize = 5;

/// The markers of one stream.
pub(super) struct Markers<'a> {
    pub(super) stream: &'a Stream,
    /// Each stamp and label.
    pub(super) events: Vec<(f64, String)>,
    /// The channels that may give the label, of which the first that holds anything does.
    label_channels: Vec<usize>,
    last_s: f64,
    last_label: String,
    n_samples: u64,
    levels: Triggers,
}

/// Reads these marker streams.
pub(super) fn gather<'a>(
    chunks: &mut Chunks,
    streams: impl Iterator<Item = &'a Stream>,
    warnings: &mut Vec<String>,
) -> Result<Vec<Markers<'a>>, Fault> {
    let mut all: Vec<Markers> = streams.map(Markers::new).collect();
    let index_of: BTreeMap<u32, usize> = all.iter().map(|it| it.stream.id).zip(0..).collect();
    let mut n_events = 0;
    chunks.rewind()?;
    while let Some(chunk) =
        chunks.next(|tag, id| tag == Tag::Samples && index_of.contains_key(&id))?
    {
        let markers = &mut all[index_of[&chunk.stream_id]];
        for (stamp_s, values) in samples(chunk.body, &markers.stream.header) {
            n_events += usize::from(markers.take(stamp_s, values));
            limits::check_events(n_events)?;
        }
    }
    warnings.extend(all.iter_mut().filter_map(Markers::take_off_rest));
    tell_apart(&mut all, warnings);
    Ok(all)
}

impl<'a> Markers<'a> {
    fn new(stream: &'a Stream) -> Self {
        let names = || stream.header.described.iter().map(|it| it.name.as_str());
        let rank = |index: usize| {
            let name = names().nth(index).unwrap_or_default();
            let names_value = |word: &String| ["value", "code", "label"].contains(&word.as_str());
            let only_rises = stream.courses.get(index).is_some_and(|it| it.only_rises());
            match ChannelKind::from_name(name) {
                ChannelKind::Auxiliary => 3,
                _ if words(name).iter().any(names_value) => 0,
                _ if only_rises || is_marker_detail(name, names()) => 3,
                ChannelKind::Trigger => 1,
                ChannelKind::Eeg => 2,
            }
        };
        let ranks: Vec<u8> = (0..stream.header.n_channels).map(rank).collect();
        let best = ranks.iter().min();
        let mut label_channels: Vec<usize> = (0..ranks.len()).collect();
        label_channels.retain(|&index| Some(&ranks[index]) == best);
        if stream.header.sample_type.is_some() {
            label_channels.truncate(1);
        }
        Self {
            stream,
            events: Vec::new(),
            label_channels,
            last_s: 0.0,
            last_label: String::new(),
            n_samples: 0,
            levels: Triggers::default(),
        }
    }

    /// Returns whether the sample is a marker.
    fn take(&mut self, stamp_s: Option<f64>, values: &[u8]) -> bool {
        let header = &self.stream.header;
        let (period_s, cells) = (header.period_s(), cells(values, header));
        let time_s = stamp_s.unwrap_or(self.last_s + period_s);
        let mut filled = (self.label_channels.iter()).filter_map(|&index| cells.get(index));
        let label = filled.find(|cell| !cell.is_empty()).map_or("", |it| it);
        let mut is_marker = !label.is_empty();
        // A regular stream of codes holds each one over many samples.
        if header.sample_type.is_some() && period_s > 0.0 {
            let is_held = time_s - self.last_s < 2.0 * period_s && label == self.last_label;
            is_marker &= label != "0" && !is_held;
            (self.levels).push(self.n_samples, label.parse().unwrap_or(0.0));
        }
        self.events
            .extend(is_marker.then(|| (time_s, label.to_owned())));
        label.clone_into(&mut self.last_label);
        self.last_s = time_s;
        self.n_samples += 1;
        is_marker
    }

    /// Only a stream that keeps the rate which it declares has a level at rest. Gives a warning.
    fn take_off_rest(&mut self) -> Option<String> {
        let header = &self.stream.header;
        let keeps_rate = self.stream.mean_rate_hz()? > header.nominal_rate_hz / 2.0;
        let rest = self.levels.rest().filter(|_| keeps_rate)?;
        let relabel = |(time_s, label): &(f64, String)| Some((*time_s, rest.relabel(label)?));
        self.events = self.events.iter().filter_map(relabel).collect();
        Some(rest.warning(&header.name))
    }
}

/// Where streams send the same label, the one that most likely has the stimuli keeps it, and the
/// others get their name before it. Streams of one name are one sender that started again.
fn tell_apart(all: &mut [Markers], warnings: &mut Vec<String>) {
    all.sort_by_cached_key(|markers| {
        let name = markers.stream.header.name.to_lowercase();
        let is_responses = RESPONSE_WORDS.iter().any(|word| name.contains(word));
        (is_responses, std::cmp::Reverse(markers.events.len()))
    });
    let mut owners: BTreeMap<Label, &str> = BTreeMap::new();
    for markers in all {
        let name = markers.stream.header.name.as_str();
        let mut clashes = BTreeMap::new();
        for (_, label) in &mut markers.events {
            let owner = *owners.entry(Label::parse(label)).or_insert(name);
            if owner != name {
                let renamed = format!("{name}/{label}");
                clashes.insert(std::mem::replace(label, renamed), owner);
            }
        }
        if let Some((label, owner)) = clashes.first_key_value() {
            let listed = clashes.keys().take(MAX_LISTED).map(|it| format!("{it:?}"));
            warnings.push(format!(
                "streams {owner:?} and {name:?} both send {}, so those of {name:?} are labelled as \
                 in \"{name}/{label}\"; --stream names the one stream to take markers from",
                listed.collect::<Vec<_>>().join(", ")
            ));
        }
    }
}
