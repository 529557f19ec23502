//! One account of what happened in a run, which summaries, reports, training and export all read.

mod builder;
mod flaws;
mod jobs;
mod numbering;
mod stretch;
mod task_history;
#[cfg(test)]
mod tests;
mod timeline;
mod work;

use std::path::Path;

use mindpace_pacing::Summary;
use mindpace_wire::{Event, Job, RunInfo, Task};

pub use self::{
    builder::AccountBuilder,
    stretch::{ModelInUse, Phase, Stretch, Worker},
    task_history::TaskHistory,
    work::{Trial, Work},
};
use self::{flaws::Flaw, numbering::NumberedEvents, timeline::Timeline};
use crate::{LogError, LogReader, Record};

/// The labels of the stimuli of a guided calibration.
const CALIBRATION_LABELS: [&str; 2] = ["target", "nontarget"];

/// A run, cut into stretches that each have one provenance, with all that its log is known to lack.
#[derive(Clone, Debug)]
pub struct Account {
    info: RunInfo,
    late_after_s: f64,
    events: NumberedEvents,
    timeline: Timeline,
    flaws: Vec<Flaw>,
    open_tasks: Vec<Task>,
    jobs: jobs::JobLog,
    time_zone: String,
    /// The run is no study's, whose paradigm may have any labels.
    offers_calibration: bool,
}

impl Account {
    /// Reads a run's folder, or one file of its log.
    pub fn read(run: &Path) -> Result<Self, LogError> {
        Ok(AccountBuilder::read(run, |_| {})?.finish())
    }

    /// The account of the files that `log` reads. Every record is shown to `on_record` on the way.
    pub(crate) fn of_log(log: LogReader, on_record: impl FnMut(&Record)) -> Result<Self, LogError> {
        Ok(AccountBuilder::of_log(log, on_record)?.finish())
    }

    /// What the run was at its start.
    pub fn info(&self) -> &RunInfo {
        &self.info
    }

    /// Each of the scheduler's events once, in order.
    pub fn events(&self) -> impl DoubleEndedIterator<Item = &Event> {
        self.events.iter()
    }

    /// The site time of the first event, from which the onsets of messages count.
    pub fn origin_s(&self) -> f64 {
        let first = self.events().next();
        first.map_or(self.stretches()[0].from_s, |event| event.time_s)
    }

    /// The run from start to end. There is at least one stretch.
    pub fn stretches(&self) -> &[Stretch] {
        self.timeline.stretches()
    }

    /// The stretch that holds a site time, or the nearest one.
    pub fn stretch_at(&self, time_s: f64) -> &Stretch {
        self.timeline.at(time_s)
    }

    /// The names that the run's stretches bear, each once.
    pub fn people(&self) -> Vec<&str> {
        let workers = self.timeline.workers().into_iter();
        workers.filter_map(Worker::name).collect()
    }

    /// Which of `operator`, `eeg` and `rovers` were not real in some stretch.
    pub fn simulated(&self) -> Vec<&'static str> {
        let any = |holds: fn(&Stretch) -> bool| self.stretches().iter().any(holds);
        self.simulated_parts(
            any(|stretch| stretch.operator == Worker::Simulated),
            any(|stretch| stretch.simulated_eeg),
        )
    }

    /// Which of `operator`, `eeg` and `rovers` were not real in this stretch.
    pub fn simulated_in(&self, stretch: &Stretch) -> Vec<&'static str> {
        self.simulated_parts(stretch.operator == Worker::Simulated, stretch.simulated_eeg)
    }

    /// Nothing is known to be missing from the log.
    pub fn is_whole(&self) -> bool {
        self.flaws.is_empty()
    }

    /// The scheduler's events are all there, so figures of work are whole even if EEG is missing.
    pub fn has_every_event(&self) -> bool {
        !self.flaws.iter().any(Flaw::concerns_events)
    }

    /// A sentence for each way in which the log is not whole.
    pub fn notes(&self) -> Vec<String> {
        flaws::notes(&self.flaws)
    }

    /// The tasks that had not ended when the run did, oldest first.
    pub fn open_tasks(&self) -> &[Task] {
        &self.open_tasks
    }

    /// The jobs that ended in the run or were open at its end, in the order of their acceptance.
    pub fn jobs(&self) -> Vec<&Job> {
        self.jobs
            .since(self.stretches()[0].from_s.min(self.info.started_s))
    }

    /// No change of a job is known to be missing from the log.
    pub fn has_every_job(&self) -> bool {
        !self.jobs.has_gap
    }

    /// The time zone that the run's scenario names, or an empty text.
    pub fn time_zone(&self) -> &str {
        &self.time_zone
    }

    /// A response that takes longer than this is late.
    pub fn late_after_s(&self) -> f64 {
        self.late_after_s
    }

    /// The work of each operator who had a message or ended a task, in the order of their turns.
    pub fn work(&self) -> Vec<Work> {
        let (trials, workers) = (work::trials(self), self.timeline.workers().into_iter());
        workers
            .map(|worker| Work::of(self, worker, &trials))
            .filter(|work| !work.is_empty())
            .collect()
    }

    /// The station's work as a whole, whoever did it, the autopilot too. Its count of tasks done includes those that
    /// only the scheduler's own total shows.
    pub fn summary(&self) -> Summary {
        let unlogged = self.flaws.iter().map(Flaw::tasks_done).sum::<u32>();
        let mut summary = work::summary(self);
        summary.tasks_done += unlogged;
        summary
    }

    /// Whether the stimuli with this label are the icons of a calibration.
    pub(crate) fn calibrates_with(&self, label: &str) -> bool {
        self.offers_calibration && CALIBRATION_LABELS.contains(&label)
    }

    /// When the work that was under way at `time_s` stopped, or none if there was none. Work that
    /// lasts to the end of the run never stops.
    pub(crate) fn work_stops_s(&self, time_s: f64) -> Option<f64> {
        self.timeline.turn_at(time_s).map(|[_, to_s]| to_s)
    }

    fn simulated_parts(&self, operator: bool, eeg: bool) -> Vec<&'static str> {
        let rovers = self.info.simulated_rovers;
        let parts = [("operator", operator), ("eeg", eeg), ("rovers", rovers)].into_iter();
        parts.filter_map(|(part, is)| is.then_some(part)).collect()
    }
}
