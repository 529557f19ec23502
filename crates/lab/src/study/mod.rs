//! The runs of a study: with a person at the console, or with simulated participants.

mod simulated;
mod sitting;
mod source_change;
mod transcript;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use mindpace_decode::{Epochs, Labels, Model, Pipeline};
use mindpace_eeg::OpenOptions;
use mindpace_runlog::open_recording;
use mindpace_study::{Run, Study};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub use self::{
    simulated::Simulation,
    sitting::{LiveRun, Roles},
};
use crate::{Error, Scenario, model_for};

/// A study with the scenario that it runs in.
pub struct Protocol {
    study: Study,
    scenario: Scenario,
    /// How to read the EEG source, if it is a file.
    recording: OpenOptions,
    pipeline: Pipeline,
}

impl Protocol {
    /// Checks now whatever would otherwise fail in the middle of a sitting, or in its report.
    /// `recording` says how to read the EEG source, if that is a file.
    pub fn new(study: Study, scenario: Scenario, recording: OpenOptions) -> Result<Self, Error> {
        study
            .pipelines()
            .try_for_each(|name| Pipeline::load(&name).map(drop))?;
        let pipeline = study
            .pipeline
            .as_deref()
            .map(Pipeline::load)
            .transpose()?
            .unwrap_or_default();
        if !scenario.log.eeg {
            return Err(Error::EegNotLogged);
        }
        scenario
            .detector
            .model
            .as_ref()
            .map(Model::load)
            .transpose()?;
        let protocol = Self {
            study,
            scenario,
            recording,
            pipeline,
        };
        for run in &protocol.study.runs {
            protocol
                .scenario_of(run, 0)
                .map_err(|error| error.within(format!("run {}", run.spec.name)))?;
        }
        Ok(protocol)
    }

    /// The study.
    pub fn study(&self) -> &Study {
        &self.study
    }

    /// What its runs have in common.
    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// The scenario of a run of the participant who joined as number `index`. Each has tasks and stimuli
    /// of its own.
    fn scenario_of(&self, run: &Run, index: usize) -> Result<Scenario, Error> {
        let mut scenario = self.scenario.clone();
        let place = self
            .study
            .runs
            .iter()
            .position(|other| other.spec.name == run.spec.name);
        let mut rng = ChaCha8Rng::seed_from_u64(scenario.seed);
        rng.set_stream(((index as u64) << 32) | place.unwrap_or(0) as u64);
        scenario.seed = rng.random::<u32>().into();
        if let Some(policy) = &run.spec.policy {
            scenario.pacing.policy = policy.parse()?;
        }
        scenario.tasks.limit = run.spec.tasks;
        scenario.tasks.random = run.spec.policy.is_some();
        scenario.check()?;
        Ok(scenario)
    }

    /// The model that reads the EEG in `run`. It is trained on the `folders` of earlier runs: answered
    /// task messages against quiet stretches, as in Kirchner et al. 2016. With none, a policy that
    /// needs verdicts gets the model that `mindpace run` would use.
    fn model(
        &self,
        run: &Run,
        scenario: &Scenario,
        study_folder: &Path,
        folders: &[PathBuf],
    ) -> Result<Option<Arc<Model>>, Error> {
        if folders.is_empty() {
            let is_deaf = |policy: &String| {
                ["fixed", "console"]
                    .iter()
                    .any(|deaf| policy.starts_with(deaf))
            };
            return if run.spec.policy.as_ref().is_none_or(is_deaf) {
                Ok(None)
            } else {
                model_for(scenario, &self.recording)
            };
        }
        let train = || -> Result<Model, Error> {
            let open = |folder| open_recording(&study_folder.join(folder), &Default::default());
            let mut recordings = folders.iter().map(open).collect::<Result<Vec<_>, _>>()?;
            let epochs = Epochs::cut(&self.pipeline, &mut recordings, &Labels::default(), &[])?;
            Ok(mindpace_decode::train(&epochs)?)
        };
        let model = train().map_err(|cause| Error::Untrainable {
            runs: run.spec.train_on.clone(),
            cause: Box::new(cause),
        })?;
        Ok(Some(Arc::new(model)))
    }
}
