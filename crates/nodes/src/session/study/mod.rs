//! The runs of a study: with a person at the console, or with simulated participants.

mod simulated;
mod sitting;
mod transcript;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use mindpace_decode::{Epochs, Labels, Model, Pipeline};
use mindpace_study::{Run, Study};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{Failure, launch::Plan, log::open_recording};
pub use simulated::Simulation;

/// A study with the scenario that it runs in.
pub struct Protocol {
    study: Study,
    plan: Plan,
    pipeline: Pipeline,
}

impl Protocol {
    /// Checks now whatever would otherwise fail in the middle of a sitting, or in its report.
    pub fn new(study: Study, plan: Plan) -> Result<Self, Failure> {
        study
            .pipelines()
            .try_for_each(|name| Pipeline::load(&name).map(drop))?;
        let pipeline = study
            .pipeline
            .as_deref()
            .map(Pipeline::load)
            .transpose()?
            .unwrap_or_default();
        if !plan.scenario.log.eeg {
            return Err(
                "a study is analysed from its EEG: set log.eeg = true in the scenario".into(),
            );
        }
        plan.scenario
            .detector
            .model
            .as_ref()
            .map(Model::load)
            .transpose()?;
        let protocol = Self {
            study,
            plan,
            pipeline,
        };
        for run in &protocol.study.runs {
            protocol
                .plan_of(run, 0, "")
                .map_err(|error| format!("run {}: {error}", run.spec.name))?;
        }
        Ok(protocol)
    }

    /// The study.
    pub fn study(&self) -> &Study {
        &self.study
    }

    /// What its runs have in common.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The plan of a run of the participant who joined as number `index`. Each has tasks and stimuli
    /// of its own.
    fn plan_of(&self, run: &Run, index: usize, name: &str) -> Result<Plan, Failure> {
        let mut plan = Plan {
            operator_name: name.into(),
            ..self.plan.clone()
        };
        let scenario = &mut plan.scenario;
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
        scenario.validate()?;
        Ok(plan)
    }

    /// The model that reads the EEG in `run`. It is trained on the `folders` of earlier runs: answered
    /// task messages against quiet stretches, as in Kirchner et al. 2016. With none, a policy that
    /// needs verdicts gets the model that `mindpace run` would use.
    fn model(
        &self,
        run: &Run,
        plan: &Plan,
        study_folder: &Path,
        folders: &[PathBuf],
    ) -> Result<Option<Arc<Model>>, Failure> {
        if folders.is_empty() {
            let is_deaf = |policy: &String| {
                ["fixed", "console"]
                    .iter()
                    .any(|deaf| policy.starts_with(deaf))
            };
            return if run.spec.policy.as_ref().is_none_or(is_deaf) {
                Ok(None)
            } else {
                plan.model()
            };
        }
        let train = || -> Result<Model, Failure> {
            let open = |folder| open_recording(&study_folder.join(folder), &Default::default());
            let mut recordings = folders.iter().map(open).collect::<Result<Vec<_>, _>>()?;
            let epochs = Epochs::cut(&self.pipeline, &mut recordings, &Labels::default(), &[])?;
            Ok(mindpace_decode::train(&epochs)?)
        };
        let sources = run.spec.train_on.join(" and ");
        let model =
            train().map_err(|error| format!("no model can be trained on {sources}: {error}"))?;
        Ok(Some(Arc::new(model)))
    }
}
