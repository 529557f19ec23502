//! What the experimenter sees of a stream: traces, epochs, electrode quality and the display's delay.
//!
//! It covers every electrode whatever the model reads, and works before there is a model.

use std::collections::VecDeque;

use mindpace_eeg::{ChannelKind, ChannelLayout, find_channels};
use mindpace_signal::{
    Chain, Condition, DisplayDelay, Missing, Photodiode, QualityMonitor, Ring, Stage,
};
use mindpace_wire::{ChannelCondition, ChannelQuality, EegBlock, ScoredEpoch, Traces, Verdict};

use crate::Error;

/// The band of an evoked potential, well clear of mains.
const DISPLAY: [Stage; 3] = [
    Stage::Decimate { min_rate_hz: 80.0 },
    Stage::RemoveDc { cutoff_hz: 0.3 },
    Stage::Butterworth {
        order: 4,
        high_pass_hz: None,
        low_pass_hz: Some(20.0),
    },
];
const TRACES_PERIOD_S: f64 = 0.25;
const EPOCH_FROM_S: f64 = -0.1;
const EPOCH_LENGTH_S: f64 = 1.1;
const HISTORY_S: f64 = 10.0;
/// An electrode cannot be judged on less signal than this.
const MIN_JUDGED_S: f64 = 0.25;
const MAX_WAITING_VERDICTS: usize = 64;

/// Makes traces, epochs and electrode quality of one stream, for people to look at.
pub struct Monitor {
    names: Vec<String>,
    rate_hz: f64,
    chain: Chain,
    ring: Ring,
    quality: QualityMonitor,
    /// The indices of the channels that are EEG.
    electrodes: Vec<usize>,
    /// How they were before the last gap.
    before_gap: Vec<ChannelQuality>,
    /// The channel's index, and the edges found in it.
    photodiode: Option<(usize, Photodiode)>,
    /// Raw samples since the last gap.
    position: u64,
    /// The time that the ring's position 0 shows, going by the latest block.
    origin_s: f64,
    /// The end of the ring that has not been published.
    unsent: Vec<f32>,
    waiting: VecDeque<Verdict>,
}

impl Monitor {
    /// A monitor for the stream that `block` begins.
    pub fn new(block: &EegBlock, photodiode: Option<&str>) -> Result<Self, Error> {
        let (names, rate_hz) = (block.channels.clone(), block.sample_rate_hz);
        let chain = Chain::new(&DISPLAY, &names, rate_hz)?;
        let photodiode = find_photodiode(&names, photodiode);
        Ok(Self {
            ring: Ring::new(names.len(), (HISTORY_S * chain.output_rate_hz()) as usize),
            quality: QualityMonitor::new(&names, rate_hz, 1.0),
            electrodes: electrodes(block, photodiode),
            before_gap: Vec::new(),
            photodiode: photodiode.map(|index| (index, Photodiode::default())),
            names,
            rate_hz,
            chain,
            position: 0,
            origin_s: 0.0,
            unsent: Vec::new(),
            waiting: VecDeque::new(),
        })
    }

    /// Samples are missing before the next block.
    pub fn handle_gap(&mut self) {
        self.before_gap = self.electrodes();
        self.chain.reset();
        self.ring.clear();
        self.quality.reset();
        self.unsent.clear();
        self.position = 0;
    }

    /// Takes interleaved samples, of which the first was measured at `start_s`.
    pub fn handle_samples(&mut self, start_s: f64, samples: &[f32]) {
        let n = self.names.len();
        self.origin_s = start_s - self.position as f64 / self.rate_hz - self.chain.delay_s();
        self.position += (samples.len() / n) as u64;
        self.quality.push(samples);
        let filtered = self.chain.process(samples);
        self.ring.push(filtered);
        self.unsent.extend_from_slice(filtered);
        if let Some((channel, photodiode)) = &mut self.photodiode {
            for (index, sample) in samples.chunks_exact(n).enumerate() {
                photodiode.push(start_s + index as f64 / self.rate_hz, sample[*channel]);
            }
        }
    }

    /// A message was drawn, so the photodiode should soon see it.
    pub fn handle_onset(&mut self, onset_s: f64) {
        if let Some((_, photodiode)) = &mut self.photodiode {
            photodiode.expect(onset_s);
        }
    }

    /// Takes a verdict, to be shown together with its epoch.
    pub fn handle_verdict(&mut self, verdict: Verdict) {
        if self.waiting.len() == MAX_WAITING_VERDICTS {
            self.waiting.pop_front();
        }
        self.waiting.push_back(verdict);
    }

    /// The filtered signal since the last traces, once there is enough of it.
    pub fn poll_traces(&mut self) -> Option<Traces> {
        let (n_samples, rate_hz) = (
            self.unsent.len() / self.names.len(),
            self.chain.output_rate_hz(),
        );
        if (n_samples as f64) < TRACES_PERIOD_S * rate_hz {
            return None;
        }
        let start_s = self.origin_s + (self.ring.end() - n_samples as u64) as f64 / rate_hz;
        let samples = std::mem::take(&mut self.unsent);
        Some(self.traces(start_s, samples))
    }

    /// A verdict with the signal around its onset, or with none if that was not whole.
    pub fn poll_epoch(&mut self) -> Option<ScoredEpoch> {
        let start_s = self.waiting.front()?.onset_s + EPOCH_FROM_S;
        let (rate_hz, mut samples) = (self.chain.output_rate_hz(), Vec::new());
        let start = (start_s - self.origin_s) * rate_hz;
        let traces = match self.ring.cut(
            start,
            1.0,
            (EPOCH_LENGTH_S * rate_hz) as usize,
            &mut samples,
        ) {
            Ok(()) => Some(self.traces(start_s, samples)),
            Err(Missing::NotYet) if start < self.ring.end() as f64 => return None,
            Err(_) => None,
        };
        Some(ScoredEpoch {
            verdict: self.waiting.pop_front(),
            traces,
        })
    }

    /// Each electrode over the last second, or none until there is enough signal to judge. Triggers
    /// and other sensors have no such measure.
    pub fn electrodes(&self) -> Vec<ChannelQuality> {
        if (self.position as f64) < MIN_JUDGED_S * self.rate_hz {
            return self.before_gap.clone();
        }
        let recent = self.quality.recent();
        let judged = |&index: &usize| ChannelQuality {
            name: self.names[index].clone(),
            condition: on_the_wire(recent[index].condition).into(),
            rms_uv: recent[index].rms_uv.into(),
        };
        self.electrodes.iter().map(judged).collect()
    }

    /// The number of blinks so far.
    pub fn blinks(&self) -> u64 {
        self.quality.blinks()
    }

    /// How long after their reported onsets the photodiode saw the messages.
    pub fn display_delay(&self) -> Option<DisplayDelay> {
        self.photodiode.as_ref()?.1.delay()
    }

    fn traces(&self, start_s: f64, samples: Vec<f32>) -> Traces {
        Traces {
            start_s,
            sample_rate_hz: self.chain.output_rate_hz(),
            channels: self.names.clone(),
            samples,
        }
    }
}

/// The indices of a stream's channels that are EEG. `photodiode` is the index of one that is not.
pub(super) fn electrodes(block: &EegBlock, photodiode: Option<usize>) -> Vec<usize> {
    let contents = (block.contents.iter()).map(|it| (it.r#type.as_str(), it.unit.as_str()));
    let channels = ChannelLayout::of_described(&block.channels, contents).channels;
    let is_electrode =
        |&index: &usize| channels[index].kind == ChannelKind::Eeg && Some(index) != photodiode;
    (0..block.channels.len()).filter(is_electrode).collect()
}

pub(super) fn find_photodiode(names: &[String], wanted: Option<&str>) -> Option<usize> {
    let Some(wanted) = wanted else {
        return names
            .iter()
            .map(|name| name.to_lowercase())
            .position(|name| name.contains("photo") || name.contains("diode"));
    };
    let found = find_channels(names, &[wanted])
        .inspect_err(|error| tracing::warn!("detector.photodiode: {error}"));
    found.ok()?.pop()
}

fn on_the_wire(condition: Condition) -> ChannelCondition {
    match condition {
        Condition::Good => ChannelCondition::Good,
        Condition::Mains => ChannelCondition::Mains,
        Condition::Noisy => ChannelCondition::Noisy,
        Condition::Railed => ChannelCondition::Railed,
        Condition::Flat => ChannelCondition::Flat,
        Condition::NotANumber => ChannelCondition::NotANumber,
    }
}
