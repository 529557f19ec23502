//! A source's EEG through the real detector, in virtual time.

use std::{collections::BTreeSet, sync::Arc};

use mindpace_decode::{
    Detector, Model, auc,
    live::{DetectorSettings, Scorer, check_layout},
};
use mindpace_wire::{EegBlock, Keys, Showing, ShowingKind, Verdict};

use super::Tap;
use crate::eeg::{self, NOTICE_S, Source, Stimulus};

const BLOCK_S: f64 = 0.2;
/// The AUC sets each first showing against one quiet window, which begins this long after it.
const QUIET_AFTER_S: f64 = 2.5;
/// A window is not quiet if a message comes within this time of its start.
const QUIET_FOR_S: f64 = 2.0;
/// Marks the id of a quiet window, which is otherwise that of the showing before it.
const QUIET: u64 = 1 << 63;

pub(super) struct Signals {
    source: Box<dyn Source>,
    scorer: Option<Scorer>,
    start_s: f64,
    block_samples: usize,
    next_sample: u64,
    samples: Vec<f32>,
    /// The id and start of the latest quiet window.
    quiet: Option<(u64, f64)>,
    disturbed: BTreeSet<u64>,
    showing_scores: Vec<f64>,
    quiet_scores: Vec<(u64, f64)>,
}

impl Signals {
    pub(super) fn new(
        source: Box<dyn Source>,
        model: Option<Arc<Model>>,
        start_s: f64,
    ) -> Result<Self, eeg::Error> {
        let rate_hz = source.sample_rate_hz();
        // In a live run a stream that does not suit the model is an alarm. Here it is an error.
        if let Some(model) = &model {
            Detector::new(Arc::clone(model), source.channels(), rate_hz)?;
            check_layout(source.channels().len(), rate_hz)
                .map_err(|error| mindpace_decode::Error::Unsuitable(error.to_string()))?;
        }
        Ok(Self {
            scorer: model.map(|model| Scorer::new(&DetectorSettings::default(), 1.0, Some(model))),
            source,
            start_s,
            block_samples: (BLOCK_S * rate_hz).ceil() as usize,
            next_sample: 0,
            samples: Vec::new(),
            quiet: None,
            disturbed: BTreeSet::new(),
            showing_scores: Vec::new(),
            quiet_scores: Vec::new(),
        })
    }

    pub(super) fn handle_showing(&mut self, onset_s: f64, showing: &Showing, gain: f64) {
        self.source
            .stimulate(Stimulus::showing(onset_s - self.start_s, gain));
        if let Some((id, _)) = self
            .quiet
            .take()
            .filter(|(_, from_s)| onset_s < from_s + QUIET_FOR_S)
        {
            self.disturbed.insert(id);
        }
        if let (Some(scorer), ShowingKind::First) = (&mut self.scorer, showing.kind()) {
            let quiet = (showing.id | QUIET, onset_s + QUIET_AFTER_S);
            for (id, onset_s) in [(showing.id, onset_s), quiet] {
                scorer.handle_showing(&Showing {
                    id,
                    onset_s: Some(onset_s),
                    ..showing.clone()
                });
            }
            self.quiet = Some(quiet);
        }
    }

    fn time_of(&self, sample: u64) -> f64 {
        self.start_s + sample as f64 / self.source.sample_rate_hz()
    }

    /// When the next block is due. The source is kept behind the clock, as it asks.
    pub(super) fn wake_s(&self) -> f64 {
        self.time_of(self.next_sample + self.block_samples as u64) + NOTICE_S
    }

    pub(super) fn poll_verdict(
        &mut self,
        now_s: f64,
        tap: &mut impl Tap,
    ) -> Result<Option<Verdict>, eeg::Error> {
        while self.wake_s() <= now_s {
            self.pass_block(now_s, tap)?;
        }
        let Some(scorer) = &mut self.scorer else {
            return Ok(None);
        };
        while let Some(verdict) = scorer.poll_verdict() {
            if verdict.showing_id & QUIET == 0 {
                self.showing_scores.extend(verdict.score);
                // Virtual time has no latency to measure.
                return Ok(Some(Verdict {
                    completed_s: None,
                    ..verdict
                }));
            }
            self.quiet_scores
                .extend(verdict.score.map(|score| (verdict.showing_id, score)));
        }
        Ok(None)
    }

    fn pass_block(&mut self, now_s: f64, tap: &mut impl Tap) -> Result<(), eeg::Error> {
        let start_s = self.time_of(self.next_sample);
        self.source.pull(self.block_samples, &mut self.samples)?;
        let block = EegBlock {
            stream_id: 1,
            sample_rate_hz: self.source.sample_rate_hz(),
            channels: self.source.channels().to_vec(),
            first_sample: self.next_sample,
            start_s,
            samples: EegBlock::pack(&self.samples),
            simulated: true,
            ..EegBlock::default()
        };
        if let Some(scorer) = &mut self.scorer {
            scorer.handle_block(&block);
        }
        tap.hear(now_s, Keys::eeg, &block);
        self.next_sample += self.block_samples as u64;
        Ok(())
    }

    pub(super) fn auc(&self) -> Option<f64> {
        let quiet = self
            .quiet_scores
            .iter()
            .filter(|(id, _)| !self.disturbed.contains(id));
        let quiet: Vec<f64> = quiet.map(|&(_, score)| score).collect();
        (!quiet.is_empty() && !self.showing_scores.is_empty())
            .then(|| auc(&self.showing_scores, &quiet))
    }
}
