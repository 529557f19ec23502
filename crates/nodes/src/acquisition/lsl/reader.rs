//! One connection to an LSL stream, from finding it to losing it.

use std::time::{Duration, Instant};

use mindpace_decode::live::Stamper;
use mindpace_eeg::{ChannelDetails, ChannelLayout};
use mindpace_signal::{Jitter, StampFilter};
use mindpace_wire::{ChannelContent, ClockEstimate, EegBlock};

use super::{Lsl, Stream, choice::choose, library::Inlet};
use crate::acquisition::{
    EegSettings, Stamps,
    live::{Ending, Feed, Reading, SILENCE},
};

/// liblsl asks the network every half second.
const RESOLVE_TIME: Duration = Duration::from_secs(1);
const ANSWER_TIME: Duration = Duration::from_secs(5);
const BLOCK_TIME: Duration = Duration::from_millis(20);
/// A backlog is read in blocks of this many values.
const MAX_BLOCK_VALUES: usize = 1 << 15;
/// How far from the present the first sample's stamp may lie, and a later one's, which may have
/// waited in the inlet.
const FIRST_APART_S: f64 = 5.0;
const LATER_APART_S: f64 = 60.0;

/// Reads the stream that `wanted` names, by its name or type, until it is lost.
pub(in crate::acquisition) fn read(
    lsl: &'static Lsl,
    wanted: Option<&str>,
    settings: &EegSettings,
    feed: &Feed,
) -> Result<(), Ending> {
    let found = lsl.resolve(RESOLVE_TIME);
    let streams: Vec<_> = found.iter().map(|info| info.describe()).collect();
    let index = choose(&streams, wanted)?;
    let stream = &streams[index];
    let unanswered = || {
        Ending::Lost(format!(
            "the LSL stream {:?} does not answer: check the firewall of {}",
            stream.name, stream.host
        ))
    };
    let inlet = found[index].inlet().ok_or_else(unanswered)?;
    let channels = inlet
        .channels(stream.n_channels, ANSWER_TIME)
        .ok_or_else(unanswered)?;
    inlet.correction_s(ANSWER_TIME).ok_or_else(unanswered)?;
    inlet.open(ANSWER_TIME).ok_or_else(unanswered)?;
    feed.send(Reading::Connected(format!(
        "lsl:{}, {} channels at {} Hz",
        stream.name, stream.n_channels, stream.sample_rate
    )));
    let layout = ChannelLayout::of_lsl_stream(&stream.name, channels, settings.unit.as_deref());
    for warning in &layout.warnings {
        tracing::warn!("{warning}");
    }
    Connection::new(lsl, stream, &layout, settings, feed).run(&inlet)
}

struct Connection<'a> {
    lsl: &'static Lsl,
    stream: &'a Stream,
    feed: &'a Feed,
    stamps: Stamps,
    /// Microvolts in one unit of each channel.
    scales: Vec<f32>,
    stamper: Stamper,
    max_apart_s: f64,
}

impl<'a> Connection<'a> {
    fn new(
        lsl: &'static Lsl,
        stream: &'a Stream,
        layout: &ChannelLayout,
        settings: &EegSettings,
        feed: &'a Feed,
    ) -> Self {
        let names = Vec::from_iter(layout.channels.iter().map(|channel| channel.name.clone()));
        let template = EegBlock {
            contents: contents(&names, &layout.details),
            ..Stamper::template(names, stream.sample_rate, feed.clock.now_s())
        };
        let jitter = match settings.stamps {
            Stamps::Sender => Jitter::Scatter,
            Stamps::Arrival => Jitter::Delay,
        };
        Self {
            lsl,
            stream,
            feed,
            stamps: settings.stamps,
            scales: layout.factors.iter().map(|&factor| factor as f32).collect(),
            stamper: Stamper::new(template, jitter),
            max_apart_s: FIRST_APART_S,
        }
    }

    fn run(mut self, inlet: &Inlet) -> Result<(), Ending> {
        let Stream {
            name,
            n_channels: n,
            ..
        } = self.stream;
        let lost =
            |how: &str| Ending::Lost(format!("the LSL stream {name:?} {how}: check its sender"));
        let mut stamps_s = vec![0.0; MAX_BLOCK_VALUES / n];
        let mut values = vec![0.0; stamps_s.len() * n];
        let (mut filter, mut heard) = (StampFilter::default(), Instant::now());
        while self.feed.is_open() {
            let n_samples = inlet
                .pull(&mut values, &mut stamps_s, BLOCK_TIME)
                .ok_or_else(|| lost("was lost"))?
                / n;
            let correction = inlet
                .correction_s(ANSWER_TIME)
                .ok_or_else(|| lost("was lost"))?;
            let runs = match self.stamps {
                Stamps::Sender => filter.runs_to_keep(&stamps_s[..n_samples]),
                Stamps::Arrival => (n_samples > 0)
                    .then_some(0..n_samples)
                    .into_iter()
                    .collect(),
            };
            let stale = n_samples - runs.iter().map(ExactSizeIterator::len).sum::<usize>();
            if stale > 0 {
                self.feed.send(Reading::Stale(stale as u64));
            }
            for run in runs {
                heard = Instant::now();
                self.send(
                    &mut values[run.start * n..run.end * n],
                    stamps_s[run.end - 1],
                    correction,
                )?;
            }
            if heard.elapsed() > SILENCE {
                return Err(lost(if filter.is_dropping() {
                    "went back in time"
                } else {
                    "has stopped sending"
                }));
            }
        }
        Ok(())
    }

    fn send(
        &mut self,
        samples: &mut [f32],
        last_stamp_s: f64,
        (correction_s, round_trip_s): (f64, f64),
    ) -> Result<(), Ending> {
        let offset_s = correction_s + self.lsl.site_offset_s(&self.feed.clock);
        let now_s = self.feed.clock.now_s();
        let seen_s = match self.stamps {
            Stamps::Sender => last_stamp_s + offset_s,
            Stamps::Arrival => now_s,
        };
        if (seen_s - now_s).abs() > std::mem::replace(&mut self.max_apart_s, LATER_APART_S) {
            return Err(Ending::Unfit(format!(
                "the EEG and the messages do not overlap in time: the LSL stream {:?} stamps a sample {last_stamp_s:.3} when its \
                 sender's LSL clock reads {:.3}. Have the sender stamp with local_clock(), or set stamps = \"arrival\" under [eeg]",
                self.stream.name,
                now_s - offset_s
            )));
        }
        for sample in samples.chunks_exact_mut(self.scales.len()) {
            sample
                .iter_mut()
                .zip(&self.scales)
                .for_each(|(value, scale)| *value *= scale);
        }
        let block = self.stamper.stamp(samples, seen_s);
        let sender = ClockEstimate {
            clock: "lsl".into(),
            offset_s,
            drift_ppm: 0.0,
            uncertainty_s: round_trip_s / 2.0,
        };
        self.feed
            .send(Reading::Block(block, vec![self.stamper.estimate(), sender]));
        Ok(())
    }
}

/// What each block says of its channels: nothing, where their names say the same.
fn contents(names: &[String], details: &[ChannelDetails]) -> Vec<ChannelContent> {
    if ChannelLayout::of_described(names, []).details == details {
        return Vec::new();
    }
    let content = |details: &ChannelDetails| ChannelContent {
        r#type: details.channel_type.bids_name().into(),
        unit: details.unit.clone(),
    };
    details.iter().map(content).collect()
}
