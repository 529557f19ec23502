//! A study with a person at the console. Each questionnaire and each run is saved once it is whole,
//! so that the next sitting goes on from there.

use std::{
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use mindpace_decode::Model;
use mindpace_runlog::{MODEL_FILE, people::Register};
use mindpace_study::{
    Performance, Progress, Questionnaire, Run, Stage,
    session::{self, Guide, HostError, Series, screen},
};
use mindpace_wire::Step;

use super::{Protocol, source_change::source_change};
use crate::{Error, Scenario, SourceSpec};

const LEAVE: &str = "End this sitting";
/// The signal after the last event of a run that still belongs in its log.
const TAIL_S: f64 = 2.0;
/// The real time that a console gets to hear the last step.
const FAREWELL_S: f64 = 0.5;

/// Starts and stops the roles of a station for each run of a sitting.
pub trait Roles {
    /// Starts a recorder and a fresh detector and, if the run has rovers, a fleet and a scheduler.
    fn start_run(&mut self, run: LiveRun<'_>) -> Result<(), HostError>;

    /// Stops what [`Roles::start_run`] started, also after that has failed, and so closes the log.
    /// The detector goes on, since the next check of the electrodes needs it.
    fn end_run(&mut self);
}

/// What the roles of one run of a sitting are to do.
#[non_exhaustive]
pub struct LiveRun<'a> {
    /// The study's scenario, with this run's policy, tasks and seed.
    pub scenario: &'a Scenario,
    /// Whose data the run is.
    pub participant: &'a str,
    /// What scores the EEG, if anything does.
    pub model: Option<Arc<Model>>,
    /// Where the log goes.
    pub folder: &'a Path,
    /// Whether there is rover work.
    pub has_rovers: bool,
}

struct Sitting<'a> {
    protocol: &'a Protocol,
    progress: &'a mut Progress,
    roles: &'a mut dyn Roles,
    guide: Guide,
    index: usize,
}

impl Protocol {
    /// Leads one person through what they have still to do. With an empty `name`, the console asks
    /// for one, and `register` gives them their id. Gives their index in `progress`, unless the guide was interrupted before they gave it.
    pub fn sit(
        &self,
        mut guide: Guide,
        roles: &mut dyn Roles,
        name: &str,
        register: &Register,
        progress: &mut Progress,
    ) -> Result<Option<usize>, Error> {
        let name = match name {
            "" => {
                let text =
                    "If you have taken part before, give the same name to go on where you stopped.";
                guide
                    .ask_name(screen(&self.study.title, text, &["Continue"]))
                    .ok()
                    .flatten()
            }
            name => Some(name.to_owned()),
        };
        let Some(name) = name else { return Ok(None) };
        let index = progress.join(&name)?;
        guide.introduce(register, &name);
        let mut sitting = Sitting {
            protocol: self,
            progress,
            roles,
            guide,
            index,
        };
        match sitting.lead() {
            Ok(()) | Err(Error::Session(session::Error::Interrupted(_))) => Ok(Some(index)),
            Err(error) => Err(error),
        }
    }
}

impl Sitting<'_> {
    fn lead(&mut self) -> Result<(), Error> {
        let study = &self.protocol.study;
        let stages = study.stages(self.index, &self.progress.participants()[self.index]);
        let has_runs = stages.iter().any(|stage| matches!(stage, Stage::Run(..)));
        if has_runs && !self.confirm_source()? {
            return self.part("Until next time", "What you have done is saved.");
        }
        if !stages.is_empty() && !study.instructions.is_empty() {
            self.guide
                .ask(screen(&study.title, &study.instructions, &["Continue"]))?;
        }
        let mut run_ended_s = None;
        for stage in stages {
            match stage {
                Stage::Questionnaire(form, about) => self.fill_in(form, about)?,
                Stage::Run(run, place) => {
                    let title = format!("Run {place} of {}", study.runs.len());
                    if !self.attend(run, &title, run_ended_s)? {
                        return self.part("Until next time", "What you have done is saved.");
                    }
                    run_ended_s = Some(self.guide.station.now_s());
                }
            }
        }
        self.part("Thank you", "You have done every part of this study.")
    }

    /// Warns if the study's earlier runs had other EEG. Gives false if the person leaves.
    fn confirm_source(&mut self) -> Result<bool, Error> {
        let source = &self.protocol.scenario.eeg.source;
        let Some(change) = source_change(self.progress, self.index, source) else {
            return Ok(true);
        };
        tracing::warn!("{change}");
        let text = format!(
            "{change}\n\nPlease tell the experimenter. If this is a mistake, end this sitting and \
             start it again with the right --eeg."
        );
        let step = screen("Another EEG source", text, &["Go on with it", LEAVE]);
        Ok(self.guide.ask(step)?.button == 0)
    }

    fn part(&mut self, title: &str, text: &str) -> Result<(), Error> {
        self.guide.set_over();
        let station = &self.guide.station;
        let until_s = station.now_s() + FAREWELL_S * station.speed();
        Ok(self.guide.wait_until(until_s, screen(title, text, &[]))?)
    }

    fn fill_in(&mut self, form: &Questionnaire, about: Option<&str>) -> Result<(), Error> {
        let step = Step {
            questions: form.questions(),
            ..screen(&form.title, &form.instructions, &["Continue"])
        };
        let filled_in = form.filled_in(about, &self.guide.ask(step)?.answers);
        Ok(self
            .progress
            .update(self.index, |done| done.questionnaires.push(filled_in))?)
    }

    /// The rest, the training and the electrodes, and then the run. Gives false if the person leaves.
    fn attend(&mut self, run: &Run, title: &str, rest_from_s: Option<f64>) -> Result<bool, Error> {
        let (protocol, root) = (self.protocol, self.progress.folder().to_owned());
        let scenario = protocol.scenario_of(run, self.index)?;
        self.guide.set_status(title);
        let policy = run.spec.policy.as_deref().unwrap_or_default();
        self.guide.fix_pace(policy.starts_with("fixed"));
        self.guide.show(Some(screen(title, "Getting ready.", &[])));
        let training = self.progress.training_folders(self.index, run);
        let model = match self
            .guide
            .during(|| protocol.model(run, &scenario, &root, &training))?
        {
            Ok(model) => model,
            Err(error) => {
                tracing::warn!("{error}");
                let text = format!("{error}\n\nWithout one, messages come at a fixed interval.");
                if self
                    .guide
                    .ask(screen(
                        "There is no model",
                        text,
                        &["Go on without one", LEAVE],
                    ))?
                    .button
                    > 0
                {
                    return Ok(false);
                }
                None
            }
        };
        if let Some(from_s) = rest_from_s.filter(|_| run.spec.break_s > 0.0) {
            let text = format!(
                "Rest for about {:.0} min. The study goes on by itself.",
                (run.spec.break_s / 60.0).ceil()
            );
            self.guide.wait_until(
                from_s + run.spec.break_s,
                screen("A break", text, &["Go on now"]),
            )?;
        }
        if scenario.eeg.source != SourceSpec::None && self.guide.check_electrodes(LEAVE)?.is_none()
        {
            return Ok(false);
        }
        // The blocks of a paradigm have a screen of their own to start from.
        if run.paradigm.is_none() || !run.spec.instructions.is_empty() {
            let text = Some(run.spec.instructions.trim()).filter(|text| !text.is_empty());
            let step = screen(
                title,
                text.unwrap_or("Start when you are ready."),
                &["Start", LEAVE],
            );
            if self.guide.ask(step)?.button > 0 {
                return Ok(false);
            }
        }
        let folder = self.progress.make_run_folder(self.index, &run.spec.name)?;
        let model_file = model.as_ref().map(|_| folder.join(MODEL_FILE));
        let performance = self.record(run, &scenario, model, &root.join(&folder));
        self.roles.end_run();
        let record = run.record(folder, model_file, performance?);
        self.progress
            .update(self.index, |done| done.runs.push(record))?;
        Ok(true)
    }

    /// The run itself, from the opening of its log to the closing.
    fn record(
        &mut self,
        run: &Run,
        scenario: &Scenario,
        model: Option<Arc<Model>>,
        folder: &Path,
    ) -> Result<Performance, Error> {
        let (station, has_rovers) = (self.guide.station.clone(), run.spec.policy.is_some());
        if let Some(model) = &model {
            model.save(folder.join(MODEL_FILE))?;
        }
        let finished = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&finished);
        let _states = station.subscribe(&station.keys.state(), move |state| {
            flag.store(state.finished, Relaxed)
        })?;
        let live = LiveRun {
            scenario,
            participant: &self.progress.participants()[self.index].name,
            model,
            folder,
            has_rovers,
        };
        self.roles.start_run(live).map_err(session::Error::Host)?;

        let performance = match &run.paradigm {
            Some(paradigm) => {
                if has_rovers {
                    self.guide.pause_pacing(true);
                }
                let (blocks, p300_gain) = (run.blocks(scenario.seed), |label: &str| {
                    run.effect(label).p300
                });
                let mut series = Series::new(&paradigm.title, &blocks, &p300_gain);
                series.beside_rovers = has_rovers;
                series.present(&mut self.guide)?.unwrap_or_default()
            }
            None => {
                self.guide.show(None);
                while !finished.load(Relaxed) {
                    self.guide.next_action()?;
                }
                Performance::default()
            }
        };
        self.guide.wait_until(
            station.now_s() + TAIL_S,
            screen("The run is over", "Sit still for a moment.", &[]),
        )?;
        self.guide.await_signal()?;
        self.guide.forget_pacing();
        Ok(performance)
    }
}
