//! The workload index, live and in a replay.

mod meter;
mod own_rest;
mod replay;

use mindpace_signal::Missing;
use mindpace_wire::{EegBlock, WorkloadModel};

pub(super) use self::meter::Meter;
use self::own_rest::OwnRest;
pub use self::replay::WorkloadReplay;
use crate::{Error, Model, cut::Cut, cutter::Cutter, timed_cutter::TimedCutter, workload::Rest};

/// After a gap, the filters need this long before a window may begin.
const SETTLING_S: f64 = 2.0;

/// Fails for a model that detects a P300.
pub(super) fn check_reads_workload(model: &Model) -> Result<(), Error> {
    rest_of(model).map(drop)
}

fn rest_of(model: &Model) -> Result<&Rest, Error> {
    let problem = "this is no workload model: train one with --pipeline workload";
    (model.rest.as_ref()).ok_or_else(|| Error::Unsuitable(problem.into()))
}

/// A workload model for a detector, from a calibration of the person who is wearing the cap now.
/// The detector takes the model's rest for theirs, and so has an index at once.
pub fn calibrated_workload(id: u64, model: &Model) -> Result<WorkloadModel, Error> {
    let rest = rest_of(model)?;
    Ok(WorkloadModel {
        id,
        model_json: model.to_json(),
        rest_json: OwnRest::new(rest.covariances.clone(), rest.level, rest).to_json(),
    })
}

/// A workload model, and the stream that it reads.
struct Reader {
    model: Model,
    rest: Rest,
    /// The stream, or why the model cannot read it. `None` until the next block.
    stream: Option<Result<TimedCutter, String>>,
    limitation: Option<String>,
}

impl Reader {
    fn new(model: Model) -> Result<Self, Error> {
        Ok(Self {
            rest: rest_of(&model)?.clone(),
            model,
            stream: None,
            limitation: None,
        })
    }

    fn handle_block(&mut self, block: &EegBlock, samples: &[f32], follows_gap: bool) {
        if self.stream.is_none() {
            let unfit = |error| format!("the workload model does not fit the EEG: {error}");
            self.stream = Some(self.open(block).map_err(unfit));
        }
        if let Some(Ok(stream)) = &mut self.stream {
            stream.handle_block(block, samples, follows_gap);
        }
    }

    fn open(&mut self, block: &EegBlock) -> Result<TimedCutter, Error> {
        let (model, rate_hz) = (&self.model, block.sample_rate_hz);
        self.limitation = model.limitation(&block.channels)?;
        let available = Vec::from_iter(block.channels.iter().map(String::as_str));
        let (pipeline, channels) = (model.pipeline(), model.channels());
        let cutter = Cutter::new(pipeline, channels, &available, rate_hz, model.may_lack())?;
        Ok(TimedCutter::new(cutter, rate_hz))
    }

    /// The window that ends at `time_s`, or why it is unusable. `None` until its samples have come.
    fn window(&mut self, time_s: f64) -> Option<Result<Cut, String>> {
        let stream = match self.stream.as_mut()? {
            Ok(stream) => stream,
            Err(unfit) => return Some(Err(unfit.clone())),
        };
        let (pipeline, channels) = (self.model.pipeline(), self.model.channels());
        let has_settled = time_s - pipeline.span_s() >= stream.start_s()? + SETTLING_S;
        let cut = match stream.cut(time_s - pipeline.window_s()[1]) {
            Err(Missing::NotYet) => return None,
            Ok(cut) if has_settled => cut,
            _ => return Some(Err("the signal has a gap, or has only just begun".into())),
        };
        Some(
            match cut.fault(channels, pipeline.spare_electrodes(channels.len())) {
                Some(fault) => Err(fault),
                None if !cut.has_few_failures() => Err("too many electrodes are noisy".into()),
                None => Ok(cut),
            },
        )
    }
}
