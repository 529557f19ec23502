//! XDF, the format of Lab Streaming Layer's recorder: one stream's signal, with the markers of all.

mod chunks;
mod clock;
mod course;
mod header;
mod markers;
mod sampling;
mod survey;

use std::{fs::File, path::Path};

pub(crate) use chunks::MAGIC;
use chunks::{Chunks, Tag, is_damaged, samples};
use clock::Clock;
use header::StreamHeader;
use markers::Markers;
use sampling::Sampling;
use survey::{Stream, survey};

use crate::{
    ChannelKind, Info, Marker, OpenOptions, Timeline,
    channels::Hints,
    limits,
    sample_type::SampleType,
    source::{Fault, Opened, Source, scale},
    triggers::Triggers,
};

/// Markers that all lie further than this from the signal are on another clock.
const MAX_APART_S: f64 = 10.0;

pub(crate) fn open(path: &Path, options: &OpenOptions, hints: &Hints) -> Result<Opened, Fault> {
    let mut chunks = Chunks::new(File::open(path)?)?;
    let mut info = Info::default();
    let streams = survey(&mut chunks, &mut info.warnings)?;
    let (signal_name, marker_names) = named_streams(&streams, options.stream.as_deref())?;
    let (stream, sample_type) = choose(&streams, signal_name, &mut info.warnings)?;
    let is_wanted = |stream: &&Stream| {
        let is_named = marker_names.iter().any(|name| stream.is_named(name));
        stream.header.holds_markers() && (is_named || marker_names.is_empty())
    };
    let markers = markers::gather(
        &mut chunks,
        streams.iter().filter(is_wanted),
        &mut info.warnings,
    )?;
    let (name, nominal_hz) = (&stream.header.name, stream.header.nominal_rate_hz);
    let rate_hz = options
        .sample_rate_hz
        .or((nominal_hz > 0.0).then_some(nominal_hz))
        .or(stream.mean_rate_hz());
    info.sample_rate_hz =
        rate_hz.ok_or_else(|| format!("the rate of stream {name:?} is unknown; pass --rate HZ"))?;
    let (details, factors) = info.adopt(stream.header.layout(hints));
    let mut data = StreamData {
        chunks,
        id: stream.id,
        header: stream.header.clone(),
        sample_type,
        factors,
        pending: Vec::new(),
        n_used: 0,
    };
    let (sampling, triggers) = data.follow(Clock::new(&stream.offsets), &info)?;
    info.n_samples = sampling.n_samples;
    info.gaps = sampling.gaps.clone();
    if info.gaps.len() > 10 && info.gaps.len() as u64 > info.n_samples / 2 {
        return Err(format!(
            "the time stamps of stream {name:?} do not fit its rate of {} Hz, so markers cannot be placed; \
             its sender must stamp in seconds on the LSL clock, not in milliseconds",
            info.sample_rate_hz
        ).into());
    }
    if let Some(measured_hz) = sampling
        .measured_rate_hz()
        .filter(|hz| (hz / info.sample_rate_hz - 1.0).abs() > 0.01)
    {
        info.warnings.push(format!("the rate is taken as {} Hz, but the time stamps give {measured_hz:.2} Hz; markers follow the stamps", info.sample_rate_hz));
    }
    let timeline = Timeline::new(info.sample_rate_hz, &info.gaps);
    place_markers(&markers, &sampling, &timeline, &mut info)?;
    let channels = info.channels.clone();
    let named = (triggers.iter()).map(|(index, it)| (channels[*index].name.as_str(), it));
    Triggers::add_all(named, &mut info);
    Ok((info, details, Box::new(data)))
}

/// Sorts the names in `--stream` into that of the signal and those of marker streams.
fn named_streams<'a>(
    streams: &[Stream],
    wanted: Option<&'a str>,
) -> Result<(Option<&'a str>, Vec<&'a str>), String> {
    let names: Vec<&str> = match wanted {
        Some(name) if streams.iter().any(|stream| stream.is_named(name)) => vec![name],
        Some(names) => names.split(',').map(str::trim).collect(),
        None => Vec::new(),
    };
    // A regular stream of codes can be read as a signal too, if it is named alone.
    let is_alone = names.len() == 1;
    let names_markers = |name: &&str| {
        let mut named = streams.iter().filter(|it| it.is_named(name)).peekable();
        named.peek().is_some()
            && named.all(|Stream { header, .. }| {
                let is_regular = header.sample_type.is_some() && header.nominal_rate_hz > 0.0;
                header.holds_markers() && !(is_regular && is_alone)
            })
    };
    let (markers, signals): (Vec<&str>, Vec<&str>) = names.into_iter().partition(names_markers);
    match signals[..] {
        [] | [_] => Ok((signals.first().copied(), markers)),
        _ => Err(format!(
            "--stream takes one signal, and none of {} is a marker stream",
            signals.join(", ")
        )),
    }
}

/// The stream named, or else the one with the most values, those of type EEG first.
fn choose<'a>(
    streams: &'a [Stream],
    wanted: Option<&str>,
    warnings: &mut Vec<String>,
) -> Result<(&'a Stream, SampleType), String> {
    let describe = |stream: &Stream| {
        format!(
            "{:?} (id {}, {} samples)",
            stream.header.name, stream.id, stream.n_samples
        )
    };
    let is_candidate = |stream: &&Stream| match wanted {
        Some(wanted) => stream.is_named(wanted),
        None => !stream.header.holds_markers(),
    };
    let signals = streams
        .iter()
        .filter(is_candidate)
        .filter_map(|stream| Some((stream, stream.header.sample_type?)));
    let rank = |stream: &Stream| {
        (
            stream.n_samples > 1,
            stream.header.content == "eeg",
            stream.n_samples * stream.header.n_channels as u64,
        )
    };
    let Some(chosen) = signals
        .filter(|(stream, _)| stream.n_samples > 0)
        .rev()
        .max_by_key(|(stream, _)| rank(stream))
    else {
        let all: Vec<String> = streams
            .iter()
            .map(describe)
            .chain(warnings.iter().cloned())
            .collect();
        let named = wanted
            .map(|name| format!(" named {name:?}"))
            .unwrap_or_default();
        return Err(format!(
            "no stream{named} holds a signal; it has {}",
            if all.is_empty() {
                "no streams".to_owned()
            } else {
                all.join(", ")
            }
        ));
    };
    for other in streams
        .iter()
        .filter(|other| other.id != chosen.0.id && !other.header.holds_markers())
    {
        if other.n_samples < 2 {
            warnings.push(format!(
                "stream {} was not read: its rate is unknown",
                describe(other)
            ));
        } else if wanted.is_none() {
            warnings.push(format!(
                "stream {} was not read; --stream chooses it",
                describe(other)
            ));
        }
    }
    Ok(chosen)
}

/// Markers keep their own times, which are never smoothed.
fn place_markers(
    streams: &[Markers],
    sampling: &Sampling,
    timeline: &Timeline,
    info: &mut Info,
) -> Result<(), String> {
    let (from_s, to_s) = sampling.span_s();
    let mut apart = Vec::new();
    for Markers { stream, events, .. } in streams.iter().filter(|it| !it.events.is_empty()) {
        let mut clock = Clock::new(&stream.offsets);
        let times_s: Vec<f64> = events
            .iter()
            .map(|&(stamp_s, _)| clock.convert(stamp_s))
            .collect();
        if !times_s
            .iter()
            .any(|time_s| (from_s - MAX_APART_S..=to_s + MAX_APART_S).contains(time_s))
        {
            apart.push(format!(
                "the markers of {:?} ({:.1} to {:.1} s) do not overlap the signal ({from_s:.1} to {to_s:.1} s)",
                stream.header.name, times_s[0], times_s[times_s.len() - 1]
            ));
            continue;
        }
        let mut locator = sampling.locator();
        for (time_s, (_, label)) in times_s.into_iter().zip(events) {
            let sample = locator.sample_at(time_s);
            let onset_s = if locator.has_fallen() {
                timeline.time_of(sample)
            } else {
                time_s - sampling.first_s
            };
            info.markers.extend(onset_s.is_finite().then(|| Marker {
                onset_s,
                sample,
                label: label.clone(),
            }));
        }
    }
    match apart.first() {
        Some(problem) if info.markers.is_empty() => Err(format!(
            "{problem}; both senders must stamp in seconds on the LSL clock"
        )),
        _ => {
            info.warnings.extend(
                apart
                    .into_iter()
                    .map(|problem| problem + ", and were left out"),
            );
            Ok(())
        }
    }
}

struct StreamData {
    chunks: Chunks,
    id: u32,
    header: StreamHeader,
    sample_type: SampleType,
    factors: Vec<f64>,
    /// The values of the chunk being given, and how many of them have been.
    pending: Vec<f32>,
    n_used: usize,
}

impl StreamData {
    /// The second pass: the time of each sample, and the codes on trigger channels.
    fn follow(
        &mut self,
        mut clock: Clock,
        info: &Info,
    ) -> Result<(Sampling, Vec<(usize, Triggers)>), Fault> {
        let is_trigger = |&index: &usize| info.channels[index].kind == ChannelKind::Trigger;
        let mut triggers: Vec<_> = (0..info.channels.len())
            .filter(is_trigger)
            .map(|index| (index, Triggers::default()))
            .collect();
        let (mut sampling, mut last_s) = (Sampling::new(info.sample_rate_hz), 0.0);
        let (mut n_resumptions, mut follows_damage) = (0, false);
        self.chunks.rewind()?;
        while let Some(chunk) = self
            .chunks
            .next(|tag, id| tag == Tag::Samples && id == self.id)?
        {
            follows_damage |=
                chunk.n_resumptions > n_resumptions || is_damaged(chunk.body, &self.header);
            n_resumptions = chunk.n_resumptions;
            for (stamp_s, values) in samples(chunk.body, &self.header) {
                for (index, triggers) in &mut triggers {
                    triggers.push(sampling.n_samples, self.sample_type.value(values, *index));
                }
                last_s = stamp_s.unwrap_or(last_s + 1.0 / info.sample_rate_hz);
                sampling.push(clock.convert(last_s), std::mem::take(&mut follows_damage));
                limits::check_events(sampling.gaps.len())?;
            }
        }
        Ok((sampling, triggers))
    }
}

impl Source for StreamData {
    fn fill(&mut self, position: u64, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Fault> {
        if position == 0 {
            self.chunks.rewind()?;
            self.n_used = self.pending.len();
        }
        let n_values = n_samples * self.factors.len();
        while out.len() < n_values {
            if self.n_used == self.pending.len() {
                let chunk = self
                    .chunks
                    .next(|tag, id| tag == Tag::Samples && id == self.id)?;
                self.pending.clear();
                self.n_used = 0;
                for (_, values) in samples(chunk.ok_or_else(Fault::changed)?.body, &self.header) {
                    self.sample_type.decode(values, &mut self.pending);
                }
            }
            let count = (n_values - out.len()).min(self.pending.len() - self.n_used);
            out.extend_from_slice(&self.pending[self.n_used..][..count]);
            self.n_used += count;
        }
        scale(out, &self.factors);
        Ok(())
    }
}
