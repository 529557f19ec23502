//! The workload index of a log, made again and put back among the events that a policy observes.

use std::collections::BTreeMap;

use mindpace_decode::live::WorkloadReplay;
use mindpace_runlog::Record;
use mindpace_wire::{EegBlock, Event, Workload, WorkloadReceipt, WorkloadReceipts, event::What};

use super::{Differences, WorkloadDifference};
use crate::Error;

/// A replay's filters may start at another moment than the run's, which leaves a trace this small.
const TOLERANCE: f64 = 0.005;

/// Gathers a log's readings. Both maps are by the bits of a reading's time.
#[derive(Default)]
pub(super) struct Readings {
    replay: WorkloadReplay,
    logged: BTreeMap<u64, Workload>,
    remade: BTreeMap<u64, Workload>,
    receipts: Vec<WorkloadReceipt>,
}

impl Readings {
    pub(super) fn handle_block(&mut self, block: &EegBlock) -> Result<(), Error> {
        self.replay.handle_block(block);
        self.collect()
    }

    /// Takes any other message of the log.
    pub(super) fn handle_record(&mut self, record: &Record) -> Result<(), Error> {
        if let Some(reading) = record.decode::<Workload>() {
            self.logged
                .insert(reading.time_s.to_bits(), reading.clone());
            self.replay.handle_reading(reading);
        } else if let Some(WorkloadReceipts { receipts }) = record.decode() {
            self.receipts.extend(receipts);
        } else if record.key.ends_with("/workload_model_in_use") {
            record
                .decode()
                .into_iter()
                .for_each(|model| self.replay.handle_model(model));
        }
        self.collect()
    }

    fn collect(&mut self) -> Result<(), Error> {
        while let Some(reading) = self.replay.poll_reading()? {
            self.remade.insert(reading.time_s.to_bits(), reading);
        }
        Ok(())
    }

    /// The reading at this time as it was made again, if that is not as it was logged.
    fn changed(&self, time: u64) -> Option<&Workload> {
        let logged = self.logged.get(&time)?.index?;
        let is_same = |index: f64| (index - logged).abs() <= TOLERANCE;
        let remade = self.remade.get(&time)?;
        (!remade.index.is_some_and(is_same)).then_some(remade)
    }

    /// The readings that the scheduler took in, as the events that its policy could observe.
    pub(super) fn observed(&self) -> impl Iterator<Item = Event> {
        self.receipts.iter().filter_map(|receipt| {
            let time = receipt.reading_s.to_bits();
            let reading = self.changed(time).or(self.logged.get(&time))?;
            Some(Event {
                sequence: receipt.after_sequence,
                time_s: receipt.time_s,
                what: Some(What::Workload(reading.clone())),
            })
        })
    }

    /// Adds its findings to `differences`, with times from `start_s`. Gives a warning if some
    /// readings could not be made again.
    pub(super) fn compare(&self, start_s: f64, differences: &mut Differences) -> Option<String> {
        let difference = |(&time, logged): (&u64, &Workload)| {
            Some(WorkloadDifference {
                time_s: logged.time_s - start_s,
                logged_index: logged.index?,
                index: self.changed(time)?.index,
            })
        };
        differences.workloads = self.logged.iter().filter_map(difference).collect();
        differences.identical &= differences.workloads.is_empty();
        let n_logged = self.logged.values().filter(|it| it.index.is_some()).count();
        let left_out = n_logged.saturating_sub(self.remade.len());
        differences.workloads_compared = self.remade.len();
        differences.workloads_not_compared = left_out;
        (left_out > 0).then(|| {
            format!(
                "{left_out} of {n_logged} workload readings were not made again, because the log lacks their EEG or their model; the logged ones stand"
            )
        })
    }
}
