//! A source and a decoder, with an operator who does as a test says.

use std::sync::Arc;

use mindpace_decode::{
    Model,
    live::{Decoded, Decoder, DetectorSettings},
};
use mindpace_sim::eeg::{Source, Stimulus, Synthetic, SyntheticSettings};
use mindpace_wire::{
    EegBlock, Event, Learning, Showing, ShowingKind, Task, Verdict, Workload, event::What,
};

const START_S: f64 = 1.8e9;
/// An odd length, so that blocks do not begin in step with decimation.
const BLOCK_SAMPLES: usize = 25;

/// Changes one sample of all channels.
pub(crate) type Fault = Box<dyn FnMut(&mut [f32])>;

/// What a recorder would hear.
pub(crate) enum Logged {
    Block(EegBlock),
    Showing(Showing),
    Output(Decoded),
}

pub(crate) struct Station {
    pub(crate) source: Box<dyn Source>,
    pub(crate) decoder: Decoder,
    pub(crate) channels: Vec<String>,
    pub(crate) fault: Option<Fault>,
    pub(crate) log: Vec<Logged>,
    n_samples: u64,
    n_messages: u64,
}

pub(crate) fn head(channels: usize) -> SyntheticSettings {
    SyntheticSettings {
        channels,
        ..SyntheticSettings::default()
    }
}

impl Station {
    pub(crate) fn new(
        source: impl Source + 'static,
        model: Option<Arc<Model>>,
        workload_model: Option<Arc<Model>>,
    ) -> Self {
        let settings = DetectorSettings::default();
        Self {
            channels: source.channels().to_vec(),
            source: Box::new(source),
            decoder: Decoder::new(&settings, 1.0, model, workload_model).unwrap(),
            fault: None,
            log: Vec::new(),
            n_samples: 0,
            n_messages: 0,
        }
    }

    /// With no model.
    pub(crate) fn synthetic(head: &SyntheticSettings, dprime: f64, seed: u64) -> Self {
        Self::new(Synthetic::new(head, dprime, seed).unwrap(), None, None)
    }

    pub(crate) fn elapsed_s(&self) -> f64 {
        self.n_samples as f64 / self.source.sample_rate_hz()
    }

    pub(crate) fn now_s(&self) -> f64 {
        START_S + self.elapsed_s()
    }

    /// Lets time pass with EEG that reaches the decoder, and runs each lesson at once.
    pub(crate) fn wait(&mut self, duration_s: f64) {
        let until_s = self.elapsed_s() + duration_s;
        while self.elapsed_s() < until_s {
            let block = self.next_block();
            self.decoder.handle_block(&block);
            self.log.push(Logged::Block(block));
            if let Some(lesson) = self.decoder.poll_lesson() {
                self.decoder.handle_learned(lesson.run());
            }
            self.settle();
        }
    }

    /// Lets time pass with EEG that is lost.
    pub(crate) fn lose(&mut self, duration_s: f64) {
        let until_s = self.elapsed_s() + duration_s;
        while self.elapsed_s() < until_s {
            self.next_block();
            self.settle();
        }
    }

    fn next_block(&mut self) -> EegBlock {
        let mut samples = Vec::new();
        self.source.pull(BLOCK_SAMPLES, &mut samples).unwrap();
        if let Some(fault) = &mut self.fault {
            samples.chunks_mut(self.channels.len()).for_each(fault);
        }
        let block = EegBlock {
            sample_rate_hz: self.source.sample_rate_hz(),
            channels: self.channels.clone(),
            first_sample: self.n_samples,
            start_s: self.now_s(),
            samples: EegBlock::pack(&samples),
            simulated: true,
            ..EegBlock::default()
        };
        self.n_samples += BLOCK_SAMPLES as u64;
        block
    }

    fn settle(&mut self) {
        self.decoder.handle_timeout(self.now_s());
        let outputs = std::iter::from_fn(|| self.decoder.poll_output());
        self.log.extend(outputs.map(Logged::Output));
    }

    fn tell(&mut self, what: What) {
        self.decoder.handle_event(&Event {
            sequence: 0,
            time_s: self.now_s(),
            what: Some(what),
        });
    }

    /// After a rest, a message that is acknowledged after `reaction_s`, and its command after `work_s` more.
    pub(crate) fn task(&mut self, p300_gain: f64, reaction_s: f64, work_s: f64) {
        self.wait(3.0);
        let onset_s = self.elapsed_s() + 0.5;
        self.source.stimulate(Stimulus::showing(onset_s, p300_gain));
        self.wait(0.5);
        self.n_messages += 1;
        let task = Task {
            id: self.n_messages,
            ..Task::default()
        };
        let showing = Showing {
            id: task.id,
            task_id: task.id,
            kind: ShowingKind::First.into(),
            onset_s: Some(START_S + onset_s),
            ..Showing::default()
        };
        self.decoder.handle_showing(&showing);
        self.log.push(Logged::Showing(showing.clone()));
        self.tell(What::Shown(showing));
        self.wait(reaction_s);
        self.tell(What::Acknowledged(task.clone()));
        self.wait(work_s);
        self.tell(What::Commanded(task));
    }

    /// A message that goes unnoticed, and whose reminder after 3 s is acknowledged at once.
    pub(crate) fn reminded_task(&mut self) {
        self.wait(3.5);
        self.n_messages += 1;
        let task_id = self.n_messages;
        for (kind, wait_s) in [(ShowingKind::First, 3.0), (ShowingKind::Repeat, 1.0)] {
            self.tell(What::Shown(Showing {
                task_id,
                kind: kind.into(),
                onset_s: Some(self.now_s()),
                ..Showing::default()
            }));
            self.wait(wait_s);
        }
        self.tell(What::Acknowledged(Task {
            id: task_id,
            ..Task::default()
        }));
        self.wait(2.0);
    }

    /// So many tasks, each noticed and answered promptly.
    pub(crate) fn work(&mut self, tasks: usize) {
        (0..tasks).for_each(|_| self.task(1.0, 1.5, 5.0));
    }

    pub(crate) fn learning(&self) -> Learning {
        self.decoder.quality().learning.unwrap()
    }

    pub(crate) fn outputs(&self) -> impl DoubleEndedIterator<Item = &Decoded> {
        self.log.iter().filter_map(|logged| match logged {
            Logged::Output(output) => Some(output),
            _ => None,
        })
    }

    pub(crate) fn verdicts(&self) -> impl DoubleEndedIterator<Item = &Verdict> {
        self.outputs().filter_map(|output| match output {
            Decoded::Verdict(verdict) => Some(verdict),
            _ => None,
        })
    }

    /// The readings whose EEG lies wholly within the last `duration_s`.
    pub(crate) fn readings(&self, duration_s: f64) -> Vec<Workload> {
        let from_s = self.now_s() - duration_s + 4.0;
        let recent = self.outputs().filter_map(|output| match output {
            Decoded::Workload(reading) if reading.time_s >= from_s => Some(reading.clone()),
            _ => None,
        });
        recent.collect()
    }
}
