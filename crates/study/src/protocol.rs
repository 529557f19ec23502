//! The study file: runs, what is asked between them, and what simulated participants do in them.

use std::path::{Path, PathBuf};

use mindpace_analysis::study::{Participant, Plan};
use schemars::JsonSchema;
use serde::{Deserialize, de::IgnoredAny};

use crate::{
    Error, Paradigm, Questionnaire, Run, RunSpec,
    check::{self, Checked},
    shipped::{self, PARADIGMS, STUDIES},
};

pub(crate) const MAX_PARTICIPANTS: usize = 1000;
const SIMULATED_PARTICIPANTS: usize = 8;

/// A mindpace study. The files that it names are relative to its folder.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct StudyFile {
    /// The version of this format: 1.
    version: u32,
    /// Heads the first screen and the report.
    title: String,
    /// Shown at the start of each sitting.
    #[serde(default)]
    instructions: String,
    /// The scenario file of its rovers and its EEG, if not the default one.
    scenario: Option<PathBuf>,
    /// Questionnaires before the first run: files, or the names of shipped ones.
    #[serde(default)]
    before: Vec<PathBuf>,
    /// Questionnaires after each run.
    #[serde(default)]
    after_each_run: Vec<PathBuf>,
    /// Each participant begins one run further on than the one before.
    #[serde(default)]
    counterbalance: bool,
    /// How many take part when it is simulated; 8 by default.
    simulated_participants: Option<usize>,
    /// What each participant does.
    runs: Vec<RunSpec>,
    /// What the report compares.
    #[serde(default)]
    analysis: Plan,
}

/// A checked study file, with every file that it names.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Study {
    /// Heads the first screen and the report.
    pub title: String,
    /// Shown at the start of each sitting.
    pub instructions: String,
    /// The scenario file of its rovers and its EEG, if not the default one.
    pub scenario: Option<PathBuf>,
    /// In the order of the file.
    pub runs: Vec<Run>,
    /// How many take part when it is simulated.
    pub simulated_participants: usize,
    /// The preset or pipeline file that its models are trained with, if not the default one.
    pub pipeline: Option<String>,
    pub(crate) analysis: Plan,
    /// The pipeline files of the analysis, each with the name of its copy in the study's folder.
    pub(crate) pipeline_files: Vec<(PathBuf, String)>,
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
    /// Reads a study file, or the shipped one of this name. A paradigm's file or name gives a study
    /// with one run for each of its tasks.
    pub fn load(path: &Path) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Kind {
            version: u32,
            streams: Option<IgnoredAny>,
        }
        let text = shipped::read(Path::new(""), path, &[STUDIES, PARADIGMS])?;
        let kind: Kind = shipped::parse(&text, path, |kind: &Kind| check::version(kind.version))?;
        if kind.streams.is_some() {
            return Ok(Self::of_paradigm(&shipped::parse(
                &text,
                path,
                Paradigm::validate,
            )?));
        }
        let file = shipped::parse(&text, path, StudyFile::validate)?;
        let folder = path.parent().unwrap_or(path);
        let questionnaires = |key, names: &[PathBuf]| {
            let load = |name: &PathBuf| Questionnaire::load(folder, name);
            let all = names.iter().map(load).collect::<Result<Vec<_>, _>>()?;
            check::names(key, all.iter().map(|one| one.name.as_str()))
                .map_err(|problem| Error::invalid(path, problem))?;
            Ok::<_, Error>(all)
        };
        let runs = file.runs.into_iter().map(|spec| Run::load(spec, path));
        let mut study = Self {
            before: questionnaires("before", &file.before)?,
            after_each_run: questionnaires("after_each_run", &file.after_each_run)?,
            runs: runs.collect::<Result<_, _>>()?,
            scenario: file.scenario.map(|name| folder.join(name)),
            title: file.title,
            instructions: file.instructions.trim().to_owned(),
            simulated_participants: file
                .simulated_participants
                .unwrap_or(SIMULATED_PARTICIPANTS),
            pipeline: file.analysis.pipeline.clone(),
            analysis: file.analysis,
            pipeline_files: Vec::new(),
            counterbalance: file.counterbalance,
        };
        study.find_pipeline_files(folder);
        Ok(study)
    }

    fn of_paradigm(paradigm: &Paradigm) -> Self {
        Self {
            title: paradigm.title.clone(),
            runs: paradigm
                .tasks()
                .map(|task| Run::of_task(paradigm, task))
                .collect(),
            simulated_participants: SIMULATED_PARTICIPANTS,
            counterbalance: true,
            ..Self::default()
        }
    }

    /// The analysis is to name copies in the study's folder, so that the folder can be moved.
    fn find_pipeline_files(&mut self, folder: &Path) {
        let file_of = |name: &String| Some(folder.join(name)).filter(|file| file.is_file());
        if let Some(file) = self.pipeline.as_ref().and_then(file_of) {
            self.pipeline = Some(file.display().to_string());
        }
        let contrasts = self
            .analysis
            .contrasts
            .iter_mut()
            .map(|contrast| &mut contrast.pipeline);
        for name in contrasts.chain([&mut self.analysis.pipeline]).flatten() {
            if let Some(file) = file_of(name) {
                *name = format!("pipeline-{}.toml", self.pipeline_files.len() + 1);
                self.pipeline_files.push((file, name.clone()));
            }
        }
    }

    /// Every preset and pipeline file that it names.
    pub fn pipelines(&self) -> impl Iterator<Item = String> {
        let contrasts = self
            .analysis
            .contrasts
            .iter()
            .map(|contrast| &contrast.pipeline);
        contrasts
            .chain([&self.analysis.pipeline])
            .flatten()
            .map(|name| {
                let copied = self.pipeline_files.iter().find(|(_, copy)| copy == name);
                copied.map_or(name.clone(), |(file, _)| file.display().to_string())
            })
    }

    /// Gives each run of rover work this many tasks, and each paradigm this many blocks.
    pub fn resize(&mut self, tasks: Option<u32>, blocks: Option<usize>) {
        for run in &mut self.runs {
            match &mut run.paradigm {
                Some(paradigm) => paradigm.blocks = blocks.unwrap_or(paradigm.blocks),
                None => run.spec.tasks = tasks.or(run.spec.tasks),
            }
        }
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
        let participants = self.simulated_participants.unwrap_or(1);
        check::range("simulated_participants", participants, 1..=MAX_PARTICIPANTS)?;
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
