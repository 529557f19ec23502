//! Finding markers by the labels that people type.

use std::collections::BTreeMap;

use crate::{Error, Marker};

/// The most labels that an error lists.
const MAX_LISTED: usize = 30;

/// A set of marker labels as a user typed them.
///
/// Letter case, spaces and leading zeros do not matter. A code matches with or without its prefix
/// and its type, so `2`, `S2` and `Stimulus/S  2` all find `S  2`, and `S2` finds ` 2`. A response
/// (`R  2`) is never taken for a stimulus, and a bare `2` finds it only where no stimulus has that code.
///
/// A label of two parts, such as `Keys/2` or `target/2`, is also found by either part, but only where
/// no label is that part alone.
#[derive(Clone, Debug, Default)]
pub struct LabelMatcher {
    wanted: Vec<(String, Label)>,
}

impl LabelMatcher {
    /// Matches any of `labels`.
    pub fn new(labels: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let parse = |text: &str| (text.to_owned(), Label::parse(text));
        Self {
            wanted: labels
                .into_iter()
                .map(|text| parse(text.as_ref()))
                .collect(),
        }
    }

    /// The markers that match, in their order.
    pub fn select<'a>(&self, markers: &'a [Marker]) -> Vec<&'a Marker> {
        let present = count_labels(markers);
        let found: Vec<&str> = self
            .wanted
            .iter()
            .flat_map(|(_, wanted)| wanted.best_among(&present))
            .collect();
        markers
            .iter()
            .filter(|marker| found.contains(&marker.label.as_str()))
            .collect()
    }

    /// Fails if one of the labels matches none of `markers`, which may come from several files. The
    /// error lists those labels, and the ones that there are.
    pub fn check<'a>(&self, markers: impl IntoIterator<Item = &'a Marker>) -> Result<(), Error> {
        let present = count_labels(markers);
        let unmatched = self
            .wanted
            .iter()
            .filter(|(_, wanted)| wanted.best_among(&present).is_empty());
        let missing: Vec<String> = unmatched.map(|(typed, _)| format!("{typed:?}")).collect();
        if missing.is_empty() {
            return Ok(());
        }
        let mut listed: Vec<String> = present
            .iter()
            .take(MAX_LISTED)
            .map(|(label, count)| format!("{label:?} ({count})"))
            .collect();
        if present.len() > MAX_LISTED {
            listed.push(format!("and {} more", present.len() - MAX_LISTED));
        }
        let available = if listed.is_empty() {
            "there are no markers at all".to_owned()
        } else {
            format!("the labels are {}", listed.join(", "))
        };
        Err(Error::MissingLabels { missing, available })
    }
}

/// How often each label occurs.
pub fn count_labels<'a>(markers: impl IntoIterator<Item = &'a Marker>) -> BTreeMap<&'a str, usize> {
    let mut counts = BTreeMap::new();
    for marker in markers {
        *counts.entry(marker.label.as_str()).or_default() += 1;
    }
    counts
}

/// A label without what does not matter in it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Label {
    /// What stands before a slash: BrainVision's marker type, a stream's name or a type of trial.
    kind: Option<String>,
    /// All of the description but its final number.
    prefix: String,
    code: Option<u64>,
}

impl Label {
    pub(crate) fn parse(text: &str) -> Self {
        let text: String = text.to_lowercase().split_whitespace().collect();
        let (kind, name) = match text.split_once('/') {
            Some((kind, name)) if !name.is_empty() => (Some(kind.to_owned()), name),
            _ => (None, text.trim_end_matches('/')),
        };
        // Tables of floats write the code 2 as 2.0.
        let name = match name.split_once('.') {
            Some((whole, zeros)) if zeros.bytes().all(|byte| byte == b'0') => whole,
            _ => name,
        };
        let prefix = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let code = name[prefix.len()..].parse().ok();
        let prefix = if code.is_some() { prefix } else { name }.to_owned();
        Self { kind, prefix, code }
    }

    /// The labels of a file that are nearest to this one, if any is near enough.
    fn best_among<'a>(&self, present: &BTreeMap<&'a str, usize>) -> Vec<&'a str> {
        let ranked = present
            .keys()
            .filter_map(|&text| Some((self.distance_to_any_part(text)?, text)));
        let ranked: Vec<(u8, &str)> = ranked.collect();
        let best = ranked.iter().map(|&(distance, _)| distance).min();
        let nearest = ranked
            .into_iter()
            .filter(|&(distance, _)| Some(distance) == best);
        nearest.map(|(_, text)| text).collect()
    }

    fn distance_to_any_part(&self, text: &str) -> Option<u8> {
        /// More than any [`distance`](Self::distance).
        const STEP: u8 = 4;
        let (head, tail) = text.rsplit_once('/').unzip();
        let mut parts = [(Some(text), 0), (head, STEP), (tail, 2 * STEP)].into_iter();
        parts.find_map(|(part, further)| Some(self.distance(&Self::parse(part?))? + further))
    }

    fn distance(&self, found: &Self) -> Option<u8> {
        // A BrainVision type says nothing that the description does not.
        let is_telling = |kind: &Option<String>| {
            (kind.as_deref()).is_some_and(|kind| !["stimulus", "comment"].contains(&kind))
        };
        let lacks_kind =
            self.kind != found.kind && (is_telling(&self.kind) || is_telling(&found.kind));
        Some(2 * self.distance_of_names(found)? + u8::from(lacks_kind))
    }

    fn distance_of_names(&self, found: &Self) -> Option<u8> {
        let kinds_differ = self.kind.is_some() && found.kind.is_some() && self.kind != found.kind;
        if kinds_differ || self.code != found.code {
            return None;
        }
        let is_word = |prefix: &str| {
            !prefix.ends_with(['-', '.', ',']) && !prefix.contains(|c: char| c.is_ascii_digit())
        };
        match (self.prefix.as_str(), found.prefix.as_str()) {
            (wanted, found) if wanted == found => Some(0),
            _ if self.code.is_none() => None,
            ("", "s") | ("s", "") => Some(0),
            ("", other) if is_word(other) => Some(1),
            _ => None,
        }
    }
}
