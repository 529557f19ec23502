//! A run's log, as far as its report is made of it.

use std::{collections::BTreeMap, path::Path};

use mindpace_eeg::Recording;
use mindpace_runlog::{Account, AccountBuilder, RunRecording};
use mindpace_wire::{Activity, EegBlock, Event, RoverState, RunInfo, Workload};

use crate::{Error, shift_report::LoggedPictures};

/// A run, as it was read from its folder.
pub struct Log {
    /// Its work.
    pub history: History,
    /// Its EEG, if it kept any.
    pub eeg: Option<Box<dyn Recording>>,
}

/// The parts of a run's log that its report is made of.
#[derive(Clone, Debug, Default)]
pub struct History {
    /// What was wrong with the log, beyond what its own messages show.
    pub warnings: Vec<String>,
    builder: AccountBuilder,
    /// In the order of time.
    pub(super) workload: Vec<Workload>,
    rovers: BTreeMap<String, RoverActivity>,
    pub(crate) pictures: LoggedPictures,
}

/// What one rover did, and from when.
#[derive(Clone, Debug, Default)]
pub(crate) struct RoverActivity {
    name: String,
    changes: Vec<(f64, Activity)>,
}

/// How one rover spent some spans of time.
#[derive(Clone, Debug)]
pub(crate) struct RoverTime {
    pub(crate) name: String,
    seconds: BTreeMap<Activity, f64>,
}

impl Log {
    /// Reads a run's folder, or one file of its log.
    pub fn read(run: &Path) -> Result<Self, Error> {
        let (mut history, mut has_eeg) = (History::default(), false);
        let builder = AccountBuilder::read(run, |record| {
            if let Some(state) = record.decode() {
                history.handle_rover(record.time_s, &state);
            } else if let Some(picture) = record.decode() {
                history.pictures.add(picture);
            } else if let Some(reading) = record.decode() {
                history.handle_workload(reading);
            } else if !has_eeg {
                has_eeg = record.decode::<EegBlock>().is_some();
            }
        });
        history.builder = builder.map_err(|error| Error::Data(error.to_string()))?;
        let eeg = has_eeg.then(|| RunRecording::open(run)).transpose()?;
        Ok(Self {
            history,
            eeg: eeg.map(|eeg| Box::new(eeg) as Box<dyn Recording>),
        })
    }
}

impl History {
    /// Of a run in which nothing has happened yet.
    pub fn new(info: RunInfo) -> Self {
        Self {
            builder: AccountBuilder::new(info, false),
            ..Self::default()
        }
    }

    /// Takes the run's events, in any order and more than once.
    pub fn handle_event(&mut self, event: Event) {
        self.builder.handle_event(event);
    }

    /// Takes a reading of the operator's workload index.
    pub fn handle_workload(&mut self, reading: Workload) {
        let earlier = self
            .workload
            .partition_point(|it| it.time_s <= reading.time_s);
        self.workload.insert(earlier, reading);
    }

    /// Takes each rover state of the run in turn, with the time at which it was heard.
    pub fn handle_rover(&mut self, time_s: f64, state: &RoverState) {
        let rover = self.rovers.entry(state.id.clone()).or_default();
        rover.name.clone_from(if state.name.is_empty() {
            &state.id
        } else {
            &state.name
        });
        let last = rover.changes.last();
        if last.is_none_or(|(_, last)| *last != state.activity()) {
            rover.changes.push((time_s, state.activity()));
        }
    }

    /// The id stands in for the name of a rover that was never heard.
    pub(crate) fn rover_name<'a>(&'a self, rover_id: &'a str) -> &'a str {
        self.rovers
            .get(rover_id)
            .map_or(rover_id, |rover| &rover.name)
    }

    pub(crate) fn account(&self) -> Account {
        self.builder.clone().finish()
    }

    /// How each rover spent these spans. A state lasts until the next, since a log may hold only changes.
    pub(crate) fn rovers(&self, spans_s: &[[f64; 2]]) -> Vec<RoverTime> {
        let rovers = self.rovers.values();
        rovers.map(|rover| rover.time_in(spans_s)).collect()
    }
}

impl RoverActivity {
    fn time_in(&self, spans_s: &[[f64; 2]]) -> RoverTime {
        let ends_s = self.changes.iter().skip(1).map(|(time_s, _)| *time_s);
        let mut seconds = BTreeMap::new();
        for (&(since_s, activity), until_s) in self.changes.iter().zip(ends_s.chain([f64::MAX])) {
            let within = |[from_s, to_s]: &[f64; 2]| to_s.min(until_s) - from_s.max(since_s);
            let spent_s: f64 = spans_s.iter().map(|span| within(span).max(0.0)).sum();
            if activity != Activity::Left {
                *seconds.entry(activity).or_default() += spent_s;
            }
        }
        RoverTime {
            name: self.name.clone(),
            seconds,
        }
    }
}

impl RoverTime {
    pub(crate) fn share(&self, activities: &[Activity]) -> f64 {
        let spent: f64 = activities
            .iter()
            .filter_map(|activity| self.seconds.get(activity))
            .sum();
        spent / self.seconds.values().sum::<f64>()
    }
}
