//! Makes the readings of a log again, from its EEG and from what the detector told of its model.

use std::collections::VecDeque;

use mindpace_wire::{EegBlock, Workload, WorkloadModel};

use super::{
    super::{Arrival, SampleCounter, recent_blocks::RecentBlocks},
    OwnRest, Reader,
};
use crate::{Error, Model};

/// A log can have a reading before its EEG, but not by more than this many.
const MAX_WAITING: usize = 16;

/// What the detector said, in the order in which it did.
enum Told {
    Model(WorkloadModel),
    Reading(Workload),
}

/// Takes a log's messages in their order, and gives each logged index that it can make again.
#[derive(Default)]
pub struct WorkloadReplay {
    counter: SampleCounter,
    recent: RecentBlocks,
    samples: Vec<f32>,
    /// The model in use, with its id.
    reader: Option<(u64, Reader)>,
    own: Option<OwnRest>,
    waiting: VecDeque<Told>,
}

impl WorkloadReplay {
    /// Takes a block of EEG.
    pub fn handle_block(&mut self, block: &EegBlock) {
        let arrival = self.counter.admit(block);
        if arrival == Arrival::Ignored {
            return;
        }
        self.recent.push(block, arrival);
        if let Some((_, reader)) = &mut self.reader {
            reader.stream.take_if(|_| arrival == Arrival::Start);
            block.unpack_into(&mut self.samples);
            reader.handle_block(block, &self.samples, arrival != Arrival::Next);
        }
    }

    /// Takes a message of `workload_model_in_use`.
    pub fn handle_model(&mut self, model: WorkloadModel) {
        self.waiting.push_back(Told::Model(model));
    }

    /// Takes a logged reading. One without an index is passed over.
    pub fn handle_reading(&mut self, reading: Workload) {
        if reading.index.is_some() {
            self.waiting.push_back(Told::Reading(reading));
        }
    }

    /// The next logged reading whose EEG and model the log has, with the index that those give.
    pub fn poll_reading(&mut self) -> Result<Option<Workload>, Error> {
        while let Some(told) = self.waiting.pop_front() {
            let logged = match told {
                Told::Model(model) => {
                    self.load(&model)?;
                    continue;
                }
                Told::Reading(logged) => logged,
            };
            let (Some((_, reader)), Some(own)) = (&mut self.reader, &self.own) else {
                continue;
            };
            match reader.window(logged.time_s) {
                Some(Ok(window)) => {
                    let score = own.score(window, &reader.model);
                    let index = score.map(|score| (score - own.level) / reader.rest.spread);
                    return Ok(Some(Workload {
                        index: index.as_ref().ok().copied(),
                        reason: index.err().unwrap_or_default(),
                        ..logged
                    }));
                }
                None if self.waiting.len() < MAX_WAITING => {
                    self.waiting.push_front(Told::Reading(logged));
                    break;
                }
                _ => {}
            }
        }
        Ok(None)
    }

    fn load(&mut self, told: &WorkloadModel) -> Result<(), Error> {
        if !told.model_json.is_empty() {
            let model = Model::from_json(&told.model_json, "the log's workload model")?;
            let mut reader = Reader::new(model)?;
            self.recent
                .replay(|block, samples| reader.handle_block(block, samples, false));
            self.reader = Some((told.id, reader));
        }
        let reader = self.reader.as_ref().filter(|(id, _)| *id == told.id);
        let own = reader.map(|(_, it)| OwnRest::from_json(&told.rest_json, &it.model, &it.rest));
        self.own = own.transpose()?;
        Ok(())
    }
}
