//! The log of a simulated run.

use std::path::Path;

use mindpace_runlog::{LogError, LogWriter};
use mindpace_sim::driver::Tap;
use mindpace_study::Performance;
use mindpace_wire::{Id, KeyPress, Keys, RunInfo, StimulusOnset, Topic};
use prost::Message;

use crate::{Error, Scenario};

/// A run's log, into which a paradigm's stimuli and key presses are merged in order of time.
pub(super) struct Transcript<'a> {
    writer: LogWriter,
    keys: Keys,
    stimuli: &'a [StimulusOnset],
    presses: &'a [KeyPress],
    /// The first error, since a [`Tap`] cannot give one.
    written: Result<(), LogError>,
}

impl<'a> Transcript<'a> {
    pub(super) fn create(
        folder: &Path,
        scenario: &Scenario,
        performance: &'a Performance,
        started_at: String,
    ) -> Result<Self, Error> {
        let id: Id = "simulated".parse().expect("it is made of letters");
        let keys = Keys::new(id.clone(), id);
        let info = RunInfo {
            started_at,
            site: keys.site().to_string(),
            station: keys.station().to_string(),
            scenario_toml: toml::to_string(scenario)?,
            operator_name: scenario.operator.name.clone(),
            simulated_operator: true,
            simulated_eeg: true,
            simulated_rovers: true,
            ..RunInfo::default()
        };
        let writer = LogWriter::create(folder, &info, &scenario.log)?;
        Ok(Self {
            writer,
            keys,
            stimuli: &performance.stimuli,
            presses: &performance.presses,
            written: Ok(()),
        })
    }

    fn write<M: Message>(
        &mut self,
        time_s: f64,
        topic: impl FnOnce(&Keys) -> Topic<M>,
        message: &M,
    ) {
        if self.written.is_ok() {
            self.written = self.writer.write(&topic(&self.keys), time_s, message);
        }
    }

    pub(super) fn close(self) -> Result<(), LogError> {
        self.written.and_then(|()| self.writer.close())
    }
}

impl Tap for Transcript<'_> {
    fn hear<M: Message>(
        &mut self,
        time_s: f64,
        topic: impl FnOnce(&Keys) -> Topic<M>,
        message: &M,
    ) {
        while let [stimulus, later @ ..] = self.stimuli
            && stimulus.onset_s <= time_s
        {
            self.stimuli = later;
            self.write(time_s, Keys::stimulus, stimulus);
        }
        while let [press, later @ ..] = self.presses
            && press.time_s <= time_s
        {
            self.presses = later;
            self.write(time_s, Keys::key_press, press);
        }
        self.write(time_s, topic, message);
    }
}
