//! One run of a study: rover work, a paradigm, or both at once.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use mindpace_analysis::study as record;
use mindpace_eeg::run_labels;
use mindpace_sim::participant::Effect;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    Block, Error, Paradigm, Performance,
    check::{self, Checked},
};

/// One `[[runs]]` table of a study file.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct RunSpec {
    /// Names its folder.
    pub name: String,
    /// Runs of one condition are analysed together. By default its name.
    condition: Option<String>,
    /// Shown before it.
    pub instructions: String,
    /// A rest before it, unless it opens a sitting.
    pub break_s: f64,
    /// Paces rover work, as `--policy` names it. Without one, the run has no rovers.
    pub policy: Option<String>,
    /// How many rover tasks it has. Beside a paradigm, they go on for as long as that does.
    pub tasks: Option<u32>,
    /// Earlier runs, on which a model is trained to read the EEG in this one.
    pub train_on: Vec<String>,
    /// A paradigm file, or the name of a shipped one.
    paradigm: Option<PathBuf>,
    /// One of the paradigm's tasks, if it has several.
    task: Option<String>,
    /// What each label does to a simulated participant.
    pub(crate) planted: BTreeMap<String, Effect>,
}

/// A run of a study, with the files that it names.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// As the study file has it.
    pub spec: RunSpec,
    /// Its stimuli, if it has any besides task messages.
    pub paradigm: Option<Paradigm>,
}

impl Run {
    /// Checks a table of the study file at `study`, and reads the paradigm that it names.
    pub(crate) fn load(spec: RunSpec, study: &Path) -> Result<Self, Error> {
        let folder = study.parent().unwrap_or(study);
        let paradigm = spec
            .paradigm
            .as_ref()
            .map(|name| Paradigm::load(folder, name));
        let run = Self {
            paradigm: paradigm.transpose()?,
            spec,
        };
        run.validate()
            .map_err(|problem| Error::invalid(study, problem))?;
        Ok(run)
    }

    /// One task of a paradigm, with no rovers.
    pub(crate) fn of_task(paradigm: &Paradigm, task: &str) -> Self {
        let spec = RunSpec {
            name: task.into(),
            task: Some(task.into()),
            ..RunSpec::default()
        };
        Self {
            spec,
            paradigm: Some(paradigm.clone()),
        }
    }

    /// Its entry in the manifest. The paths are relative to the study's folder.
    pub fn record(
        &self,
        folder: PathBuf,
        model: Option<PathBuf>,
        performance: Performance,
    ) -> record::Run {
        let RunSpec {
            name,
            condition,
            train_on,
            ..
        } = self.spec.clone();
        record::Run {
            condition: condition.unwrap_or_else(|| name.clone()),
            name,
            folder,
            model,
            trained_on: train_on,
            responses: self
                .paradigm
                .iter()
                .flat_map(|paradigm| paradigm.tally(&performance))
                .collect(),
            block_answers: performance.answers,
        }
    }

    /// The blocks of its paradigm, or none.
    pub fn blocks(&self, seed: u64) -> Vec<Block> {
        let task = self.spec.task.as_deref().unwrap_or_default();
        self.paradigm
            .iter()
            .flat_map(|paradigm| paradigm.plan(task, seed))
            .collect()
    }

    /// What a stimulus with this label does to a simulated participant.
    pub fn effect(&self, label: &str) -> Effect {
        self.spec.planted.get(label).copied().unwrap_or_default()
    }

    fn validate(&self) -> Checked {
        let spec = &self.spec;
        let key = |key: &str| format!("run {}: {key}", spec.name);
        check::range(&key("break_s"), spec.break_s, 0.0..=3600.0)?;
        check::require(spec.train_on.is_empty() || spec.policy.is_some(), || {
            key("train_on needs a policy, since the model reads task messages")
        })?;
        let Some(paradigm) = &self.paradigm else {
            check::require(spec.task.is_none() && spec.planted.is_empty(), || {
                key("task and planted need a paradigm")
            })?;
            return match spec.tasks.filter(|_| spec.policy.is_some()) {
                Some(tasks) => check::range(&key("tasks"), tasks, 1..=10_000),
                None => Err(key("give a policy and tasks, or a paradigm")),
            };
        };
        check::require(spec.tasks.is_none(), || {
            key("leave out tasks: beside a paradigm, they go on for as long as it does")
        })?;
        let taken = [
            run_labels::TARGET,
            run_labels::MISSED,
            run_labels::REPEAT,
            run_labels::WARNING,
        ];
        let is_taken = |label: &&str| taken.iter().any(|taken| taken.eq_ignore_ascii_case(label));
        if let Some(label) = paradigm
            .labels()
            .find(is_taken)
            .filter(|_| spec.policy.is_some())
        {
            return Err(key(&format!(
                "task messages have the label {label:?}: give that class another label"
            )));
        }
        if spec.task.is_some() || paradigm.tasks().count() > 1 {
            check::known(
                &key("task"),
                spec.task.as_deref().unwrap_or_default(),
                paradigm.tasks(),
            )?;
        }
        for (label, effect) in &spec.planted {
            check::known(&key("planted"), label, paradigm.labels())?;
            for (field, value, most) in [
                ("p300", effect.p300, 10.0),
                ("p3a", effect.p3a, 10.0),
                ("late", effect.late, 10.0),
                ("suppression", effect.suppression, 1.0),
                ("noticed", effect.noticed, 1.0),
                ("false_alarms", effect.false_alarms, 1.0),
                ("reaction_s", effect.reaction_s, 10.0),
            ] {
                check::range(&key(&format!("planted.{label}.{field}")), value, 0.0..=most)?;
            }
        }
        Ok(())
    }
}
