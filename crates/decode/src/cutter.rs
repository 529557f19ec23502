//! The one causal path from raw samples to epochs, for training, evaluation and live detection alike.

use mindpace_eeg::find_channels;
use mindpace_signal::{Chain, Missing, QualityMonitor, Ring};
use ndarray::Array2;

use crate::{Error, Pipeline, alignment::Aligner, cut::Cut, linalg::Matrix, steps::Times};

/// How long after the end of its epoch an onset can still be told.
pub(crate) const HISTORY_S: f64 = 30.0;
/// Far beyond any amplifier's needs. The buffers for more would not fit in memory.
const MAX_VALUES_KEPT: f64 = 1e8;

/// Stands for the index of a channel that the stream lacks. It reads as flat, and so as dead.
const ABSENT: usize = usize::MAX;

/// One branch's continuous signal.
#[derive(Clone, Debug)]
struct Lane {
    chain: Chain,
    ring: Ring,
    delay_s: f64,
    times: Times,
}

/// Filters a stream and keeps its recent past. Positions count input samples since the last gap.
#[derive(Clone, Debug)]
pub(crate) struct Cutter {
    /// The index in the stream of each channel that is used, or [`ABSENT`].
    picks: Vec<usize>,
    stream_channels: usize,
    rate_hz: f64,
    window_s: [f64; 2],
    shared: Chain,
    lanes: Vec<Lane>,
    quality: QualityMonitor,
    aligner: Option<Aligner>,
    position: u64,
    picked: Vec<f32>,
    last_sample: Vec<f32>,
}

impl Cutter {
    /// Takes `channels`, by name, from a stream that has those `available`. Up to `may_lack` of them
    /// may be missing there.
    pub(crate) fn new(
        pipeline: &Pipeline,
        channels: &[String],
        available: &[&str],
        rate_hz: f64,
        may_lack: usize,
    ) -> Result<Self, Error> {
        let picks = find_each(available, channels, may_lack)?;
        let shared = Chain::new(&pipeline.shared_stages(channels), channels, rate_hz)?;
        let kept_s = HISTORY_S + pipeline.span_s() + 2.0;
        let mut lanes = Vec::new();
        for branch in &pipeline.branches {
            let chain = Chain::new(&branch.signal, channels, shared.output_rate_hz())?;
            let capacity = kept_s * chain.output_rate_hz();
            if capacity * (channels.len() * pipeline.branches.len()) as f64 > MAX_VALUES_KEPT {
                return Err(Error::invalid(
                    pipeline.name(),
                    "the signal is too fast to keep; begin with a decimate stage",
                ));
            }
            let (ring, delay_s) = (
                Ring::new(channels.len(), capacity as usize),
                shared.delay_s() + chain.delay_s(),
            );
            lanes.push(Lane {
                chain,
                ring,
                delay_s,
                times: branch.times(),
            });
        }
        Ok(Self {
            picks,
            stream_channels: available.len(),
            rate_hz,
            window_s: pipeline.window_s(),
            shared,
            lanes,
            quality: QualityMonitor::new(channels, rate_hz, kept_s),
            aligner: None,
            position: 0,
            picked: Vec::new(),
            last_sample: Vec::new(),
        })
    }

    /// From now on, epochs are aligned to these covariances, one for each branch.
    pub(crate) fn adapt_to(&mut self, references: &[Matrix]) {
        self.aligner = Some(Aligner::new(references, self.rate_hz));
    }

    pub(crate) fn position(&self) -> u64 {
        self.position
    }

    /// So many input samples make one after the shared stages.
    pub(crate) fn stride(&self) -> u64 {
        ((self.rate_hz / self.shared.output_rate_hz()).round() as u64).max(1)
    }

    /// From an onset until its epoch can be cut.
    pub(crate) fn latency_s(&self) -> f64 {
        let ready_s = |lane: &Lane| {
            lane.times.at(lane.times.count - 1) + lane.delay_s + 3.0 / lane.chain.output_rate_hz()
        };
        self.lanes
            .iter()
            .map(ready_s)
            .fold(self.window_s[1], f64::max)
    }

    /// The most values to push before cutting what is ready: a second's worth.
    pub(crate) fn piece_len(&self) -> usize {
        self.rate_hz as usize * self.stream_channels
    }

    pub(crate) fn push(&mut self, samples: &[f32]) {
        let width = self.stream_channels;
        let mut samples = &samples[..samples.len() / width * width];
        if !self.picks.iter().copied().eq(0..width) {
            self.picked.clear();
            for sample in samples.chunks_exact(width) {
                let value = |&index: &usize| sample.get(index).copied().unwrap_or(0.0);
                self.picked.extend(self.picks.iter().map(value));
            }
            samples = &self.picked;
        }
        let Some(last) = samples.rchunks_exact(self.picks.len()).next() else {
            return;
        };
        last.clone_into(&mut self.last_sample);
        self.position += (samples.len() / self.picks.len()) as u64;
        self.quality.push(samples);
        filter(&mut self.shared, &mut self.lanes, samples);
        self.learn_until(self.position.saturating_sub(self.samples_in(HISTORY_S)));
    }

    /// Before a gap or the end, lets out what the filters' delay still holds, so that every epoch
    /// whose window has passed can be cut.
    pub(crate) fn flush(&mut self) {
        for _ in 0..self.samples_in(self.latency_s() - self.window_s[1]) + 2 {
            filter(&mut self.shared, &mut self.lanes, &self.last_sample);
        }
    }

    /// Starts anew after a gap.
    pub(crate) fn reset(&mut self) {
        self.learn_until(self.position);
        self.aligner.iter_mut().for_each(Aligner::restart);
        self.shared.reset();
        self.quality.reset();
        for lane in &mut self.lanes {
            lane.chain.reset();
            lane.ring.clear();
        }
        self.position = 0;
        self.last_sample.clear();
    }

    pub(crate) fn cut(&mut self, onset: u64) -> Result<Cut, Missing> {
        let mut cut = self.cut_as_measured(onset)?;
        self.learn_until(onset);
        if let Some(aligner) = &self.aligner {
            aligner.align(&mut cut);
        }
        Ok(cut)
    }

    fn cut_as_measured(&self, onset: u64) -> Result<Cut, Missing> {
        let [start, end] = self
            .window_s
            .map(|time_s| (onset as f64 + time_s * self.rate_hz).round());
        if start < 0.0 {
            return Err(Missing::Gone);
        }
        if end > self.position as f64 {
            return Err(Missing::NotYet);
        }
        let (channels, mut values) = (self.picks.len(), Vec::new());
        let mut views = Vec::with_capacity(self.lanes.len());
        for Lane {
            chain,
            ring,
            delay_s,
            times,
        } in &self.lanes
        {
            let first =
                (onset as f64 / self.rate_hz + times.start_s + delay_s) * chain.output_rate_hz();
            ring.cut(
                first.max(0.0),
                chain.output_rate_hz() / times.rate_hz,
                times.count,
                &mut values,
            )?;
            views.push(Array2::from_shape_fn(
                (channels, times.count),
                |(channel, at)| values[at * channels + channel],
            ));
        }
        let qualities = self.quality.assess(start as u64..end as u64);
        Ok(Cut {
            views,
            conditions: qualities.iter().map(|quality| quality.condition).collect(),
        })
    }

    /// Shows the aligner its windows up to a position. They are taken only when an epoch needs them or
    /// they are about to be forgotten, so that neither block sizes nor late onsets change a score.
    fn learn_until(&mut self, position: u64) {
        while let Some(onset) = self
            .aligner
            .as_ref()
            .map(Aligner::next_onset)
            .filter(|&onset| onset < position)
        {
            let window = self.cut_as_measured(onset).ok();
            self.aligner
                .iter_mut()
                .for_each(|aligner| aligner.learn(window.as_ref()));
        }
    }

    fn samples_in(&self, duration_s: f64) -> u64 {
        (duration_s * self.rate_hz).ceil() as u64
    }
}

fn filter(shared: &mut Chain, lanes: &mut [Lane], samples: &[f32]) {
    let filtered = shared.process(samples);
    for lane in lanes {
        lane.ring.push(lane.chain.process(filtered));
    }
}

/// Finds channels by name. Where a name occurs twice in both lists, the second finds the second.
fn find_each(available: &[&str], wanted: &[String], may_lack: usize) -> Result<Vec<usize>, Error> {
    let find = |name| find_channels(available, &[name]).map_or(ABSENT, |found| found[0]);
    let mut picks = match find_channels(available, wanted) {
        Err(mindpace_eeg::Error::MissingChannels { missing, .. }) if missing.len() <= may_lack => {
            wanted.iter().map(find).collect()
        }
        found => found?,
    };
    for at in 1..picks.len() {
        let (taken, first) = (&picks[..at], picks[at]);
        let is_free =
            |index: &usize| available[*index] == available[first] && !taken.contains(index);
        picks[at] = (first..available.len()).find(is_free).unwrap_or(first);
    }
    Ok(picks)
}
