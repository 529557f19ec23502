//! The study file: runs, what is asked between them, and what simulated participants do in them.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use mindpace_analysis::study::{Participant, Plan};
use mindpace_sim::participant::Effect;
use serde::Deserialize;

use crate::{
    Error, Paradigm, Questionnaire,
    check::{self, Checked},
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StudyFile {
    version: u32,
    title: String,
    #[serde(default)]
    instructions: String,
    scenario: Option<PathBuf>,
    #[serde(default)]
    before: Vec<PathBuf>,
    #[serde(default)]
    after_each_run: Vec<PathBuf>,
    #[serde(default)]
    counterbalance: bool,
    runs: Vec<RunSpec>,
    #[serde(default)]
    analysis: Plan,
}

/// One `[[runs]]` table of a study file.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RunSpec {
    /// Names its folder.
    pub name: String,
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
    paradigm: Option<PathBuf>,
    task: Option<String>,
    /// What each label does to a simulated participant.
    planted: BTreeMap<String, Effect>,
}

/// A run of a study, with the files that it names.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// As the study file has it.
    pub spec: RunSpec,
    /// Its stimuli, if it has any besides task messages.
    pub paradigm: Option<Paradigm>,
}

/// A checked study file, with every file that it names.
#[derive(Clone, Debug, PartialEq)]
pub struct Study {
    /// Heads the first screen and the report.
    pub title: String,
    /// Shown at the start of each sitting.
    pub instructions: String,
    /// The scenario file of its rovers and its EEG, if not the default one.
    pub scenario: Option<PathBuf>,
    /// In the order of the file.
    pub runs: Vec<Run>,
    pub(crate) analysis: Plan,
    before: Vec<Questionnaire>,
    after_each_run: Vec<Questionnaire>,
    counterbalance: bool,
}

/// Something that a participant does, and that is saved once it is whole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage<'a> {
    /// A questionnaire, and the name of the run that it asks about.
    Questionnaire(&'a Questionnaire, Option<&'a str>),
    /// A run, and its place among the participant's runs, from 1.
    Run(&'a Run, usize),
}

impl Study {
    /// Reads a study file and the files that it names, which are relative to its folder.
    pub fn load(path: &Path) -> Result<Self, Error> {
        let file = check::load(path, StudyFile::validate)?;
        let beside = |name: &PathBuf| path.parent().unwrap_or(path).join(name);
        let questionnaires = |key, names: &[PathBuf]| {
            let load = |name| Questionnaire::load(&beside(name));
            let all = names.iter().map(load).collect::<Result<Vec<_>, _>>()?;
            check::names(key, all.iter().map(|one| one.name.as_str()))
                .map_err(|problem| Error::invalid(path, problem))?;
            Ok::<_, Error>(all)
        };
        let run = |spec: RunSpec| {
            let paradigm = spec
                .paradigm
                .as_ref()
                .map(|name| Paradigm::load(&beside(name)));
            let run = Run {
                paradigm: paradigm.transpose()?,
                spec,
            };
            run.validate()
                .map_err(|problem| Error::invalid(path, problem))?;
            Ok(run)
        };
        Ok(Self {
            before: questionnaires("before", &file.before)?,
            after_each_run: questionnaires("after_each_run", &file.after_each_run)?,
            runs: file
                .runs
                .into_iter()
                .map(run)
                .collect::<Result<_, Error>>()?,
            scenario: file.scenario.as_ref().map(beside),
            title: file.title,
            instructions: file.instructions.trim().to_owned(),
            analysis: file.analysis,
            counterbalance: file.counterbalance,
        })
    }

    /// Takes out every planted effect, so that an analysis should find nothing.
    pub fn remove_effects(&mut self) {
        self.runs
            .iter_mut()
            .for_each(|run| run.spec.planted.clear());
    }

    /// What the participant who joined as number `index`, from 0, has still to do.
    pub fn stages(&self, index: usize, done: &Participant) -> Vec<Stage<'_>> {
        let mut runs = Vec::from_iter(&self.runs);
        if self.counterbalance {
            runs.rotate_left(index % self.runs.len());
        }
        let mut stages = Vec::from_iter(
            self.before
                .iter()
                .map(|form| Stage::Questionnaire(form, None)),
        );
        for (run, place) in runs.into_iter().zip(1..) {
            stages.push(Stage::Run(run, place));
            let about = Some(run.spec.name.as_str());
            stages.extend(
                self.after_each_run
                    .iter()
                    .map(|form| Stage::Questionnaire(form, about)),
            );
        }
        stages.retain(|stage| match *stage {
            Stage::Run(run, _) => !done.runs.iter().any(|ran| ran.name == run.spec.name),
            Stage::Questionnaire(form, about) => !(done.questionnaires.iter())
                .any(|filled| filled.name == form.name && filled.run.as_deref() == about),
        });
        stages
    }
}

impl StudyFile {
    fn validate(&self) -> Checked {
        check::version(self.version)?;
        check::range("the number of runs", self.runs.len(), 1..=100)?;
        check::names("runs.name", self.runs.iter().map(|run| run.name.as_str()))?;
        for (index, run) in self.runs.iter().enumerate() {
            let key = format!("run {}: train_on, which takes earlier runs,", run.name);
            for name in &run.train_on {
                check::known(
                    &key,
                    name,
                    self.runs[..index].iter().map(|run| run.name.as_str()),
                )?;
                check::require(!self.counterbalance, || {
                    format!("{key} needs counterbalance = false")
                })?;
            }
        }
        self.analysis.validate().map_err(|error| error.to_string())
    }
}

impl Run {
    /// Runs of one condition are analysed together. By default it is the run's name.
    pub fn condition(&self) -> &str {
        self.spec.condition.as_ref().unwrap_or(&self.spec.name)
    }

    /// The blocks of its paradigm, or none.
    pub fn blocks(&self, seed: u64) -> Vec<crate::Block> {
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
