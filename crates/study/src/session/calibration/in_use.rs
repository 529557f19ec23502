//! Keeps a calibrated model in use, also when the gateway and the detector are restarted.
//!
//! A note beside the model says which detector and scheduler it was last in use with. A session that
//! starts beside either of them is in the middle of that person's shift, and takes the model up
//! again. Beside neither, the station has begun anew, and someone else may sit at it.

use std::{fs, path::PathBuf};

use mindpace_decode::Model;
use mindpace_eeg::MemoryRecording;
use mindpace_runlog::people::{Entry, Register, same_name};
use serde::{Deserialize, Serialize};

use super::{refine::Refiner, workload};
use crate::session::{Error, Guide};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Note {
    version: u32,
    /// The root of the station's keys.
    station: String,
    /// Which of the person's two models it is.
    simulated: bool,
    /// Its threshold has been set on live work.
    fitted: bool,
    model_id: u64,
    scheduler_id: Option<u64>,
}

/// The model that the detector has been given.
pub(super) struct InUse {
    name: String,
    /// None if the model could not be saved.
    entry: Option<Entry>,
    note: Note,
    /// Until the model is fitted to live work.
    refiner: Option<Refiner>,
}

/// The models that this station had in use before the session began.
pub(super) struct EarlierModels(Vec<(Entry, Note)>);

impl InUse {
    /// Hands a model that a person has accepted to the detector.
    pub(super) fn begin(guide: &mut Guide, accepted: Accepted) -> Result<Self, Error> {
        let note = Note {
            version: VERSION,
            station: guide.station.keys.station_root(),
            simulated: accepted.simulated,
            fitted: false,
            model_id: new_model_id(),
            scheduler_id: guide.scheduler_id(),
        };
        guide.hand_over(note.model_id, &accepted.model);
        let in_use = Self {
            name: accepted.name,
            entry: accepted.entry,
            note,
            refiner: Some(Refiner::start(
                &guide.station,
                accepted.model,
                accepted.oddball,
            )?),
        };
        match &accepted.workload {
            Some(model) => workload::take_up(guide, model, in_use.workload_file())?,
            None => in_use.hand_over_saved_workload(guide),
        }
        in_use.write_note();
        in_use.show_status(guide);
        Ok(in_use)
    }

    /// Fits the model to the work that has been done, and keeps the note true.
    pub(super) fn maintain(&mut self, guide: &mut Guide) -> Result<(), Error> {
        if guide.scheduler_id().is_some() && guide.scheduler_id() != self.note.scheduler_id {
            self.note.scheduler_id = guide.scheduler_id();
            self.write_note();
        }
        let Some(refiner) = &mut self.refiner else {
            return Ok(());
        };
        if !refiner.listen(guide.station.now_s()) {
            return Ok(());
        }
        let refined = guide.during(refiner.refine())?;
        let refined =
            refined.inspect_err(|error| tracing::warn!(%error, "the model stays as it is"));
        let is_new = refined.is_ok();
        refiner.advance(refined.ok());
        if is_new {
            (self.note.model_id, self.note.fitted) = (new_model_id(), true);
            guide.hand_over(self.note.model_id, &refiner.model);
            // Saving would bring back the data of someone who has been erased meanwhile.
            self.entry.take_if(|entry| !entry.exists());
            if let Some(entry) = &self.entry
                && let Err(error) = refiner.model.save(entry.model_file(self.note.simulated))
            {
                tracing::warn!(%error, "the refined model is in use, but not saved");
            }
            self.write_note();
            self.show_status(guide);
            self.refiner.take_if(|refiner| refiner.is_done());
        }
        Ok(())
    }

    /// Gives the detector the workload model that this person has from before, if there is one.
    pub(super) fn hand_over_saved_workload(&self, guide: &mut Guide) {
        guide.hand_over_workload(self.workload_file().and_then(|file| workload::saved(&file)));
    }

    fn workload_file(&self) -> Option<PathBuf> {
        let entry = self.entry.as_ref().filter(|entry| entry.exists());
        entry.map(|entry| entry.workload_model_file(self.note.simulated))
    }

    /// Another model is to take its place.
    pub(super) fn end(self) {
        if let Some(entry) = self.entry {
            fs::remove_file(entry.station_file()).ok();
        }
    }

    fn show_status(&self, guide: &mut Guide) {
        let refiner = self.refiner.as_ref();
        let status = refiner.map_or_else(|| "fitted to live work".to_owned(), Refiner::status);
        guide.set_status(format!("Model of {}: {status}", self.name));
    }

    fn write_note(&self) {
        if let Some(entry) = self.entry.as_ref().filter(|entry| entry.exists())
            && let Ok(text) = serde_json::to_string(&self.note)
            && let Err(error) = fs::write(entry.station_file(), text + "\n")
        {
            tracing::warn!(%error, "the model will not outlast a restart of the gateway and the detector");
        }
    }
}

/// A model that a person has chosen to work with.
pub(super) struct Accepted {
    pub(super) name: String,
    /// None if the model could not be saved.
    pub(super) entry: Option<Entry>,
    /// The EEG that it is for is simulated.
    pub(super) simulated: bool,
    pub(super) model: Model,
    /// What it was trained on, unless it is from an earlier sitting.
    pub(super) oddball: Option<MemoryRecording>,
    /// The workload model, if they have just calibrated one.
    pub(super) workload: Option<Model>,
}

impl EarlierModels {
    /// Those of the person with this name, or with an empty one of anybody.
    pub(super) fn read(guide: &Guide, register: &Register, name: &str) -> Self {
        let station = guide.station.keys.station_root();
        let with_note = |entry: Entry| {
            let note: Note = serde_json::from_slice(&fs::read(entry.station_file()).ok()?).ok()?;
            let is_theirs = name.is_empty() || same_name(entry.person().name(), name);
            let is_of_here = note.version == VERSION && note.station == station;
            (is_theirs && is_of_here).then_some((entry, note))
        };
        let entries = register.entries().into_iter();
        Self(entries.filter_map(with_note).collect())
    }

    /// Takes up the model whose detector or scheduler has been heard, if there is one.
    pub(super) fn resume(
        &mut self,
        guide: &mut Guide,
        register: &Register,
    ) -> Result<Option<InUse>, Error> {
        let goes_on = |(_, note): &(Entry, Note)| {
            Some(note.model_id) == guide.model_in_force()
                || (note.scheduler_id.is_some() && note.scheduler_id == guide.scheduler_id())
        };
        let Some(index) = self.0.iter().position(goes_on) else {
            return Ok(None);
        };
        let (entry, note) = self.0.swap_remove(index);
        self.0.clear();
        let name = entry.person().name().to_owned();
        guide.introduce(register, &name);
        let model = match Model::load(entry.model_file(note.simulated)) {
            Ok(model) => model,
            Err(error) => {
                tracing::warn!(%error, "a calibrated model cannot be taken up again");
                guide.set_status(format!("The model of {name} is lost: calibrate again"));
                return Ok(None);
            }
        };
        guide.hand_over(note.model_id, &model);
        let refiner = (!note.fitted).then(|| Refiner::start(&guide.station, model, None));
        let in_use = InUse {
            name,
            entry: Some(entry),
            note,
            refiner: refiner.transpose()?,
        };
        in_use.hand_over_saved_workload(guide);
        in_use.show_status(guide);
        Ok(Some(in_use))
    }

    /// None of them is to be taken up, now or after a restart, since a new model is in use.
    pub(super) fn forget(&mut self) {
        for (entry, _) in self.0.drain(..) {
            fs::remove_file(entry.station_file()).ok();
        }
    }
}

pub(super) fn new_model_id() -> u64 {
    rand::random_range(1..=u64::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_of_version_1_opens() {
        let stored = r#"{"version":1,"station":"mindpace/v1/site/station/main","simulated":false,"fitted":true,"model_id":18446744073709551615,"scheduler_id":7}"#;
        let note: Note = serde_json::from_str(stored).unwrap();
        assert_eq!((note.model_id, note.scheduler_id), (u64::MAX, Some(7)));
    }
}
