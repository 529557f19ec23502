//! A study with a person at the console. Each questionnaire and each run is saved once it is whole,
//! so that the next sitting goes on from there.

use std::{
    fs,
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use mindpace_decode::Model;
use mindpace_study::{Performance, Progress, Questionnaire, Run, Stage};
use mindpace_wire::Step;

use super::{
    super::{
        blocks::Series,
        guide::{Guide, Interrupted, screen},
    },
    Protocol,
};
use crate::{
    Failure, Node,
    acquisition::SourceSpec,
    launch::{Desk, Plan},
    log::MODEL_FILE,
    role::RoleThread,
};

const LEAVE: &str = "End this sitting";
/// The signal after the last event of a run that still belongs in its log.
const TAIL_S: f64 = 2.0;
/// The real time that a console gets to hear the last step.
const FAREWELL_S: f64 = 0.5;

struct Sitting<'a> {
    protocol: &'a Protocol,
    progress: &'a mut Progress,
    desk: &'a Desk,
    guide: Guide,
    index: usize,
    /// It goes on between runs, for the electrodes, and starts afresh with each.
    detector: Option<RoleThread>,
}

impl Protocol {
    /// Leads one person through what they have still to do, at `desk`. Gives
    /// their index in `progress`, unless `stop` was set before they gave their name.
    pub fn sit(
        &self,
        node: &Node,
        desk: &Desk,
        progress: &mut Progress,
        stop: Arc<AtomicBool>,
    ) -> Result<Option<usize>, Failure> {
        let mut guide = Guide::new(node, stop)?;
        let detector = Some(self.plan.detector(node, None)?);
        let _acquisition = self.plan.acquisition(node)?;
        let name = match self.plan.operator_name.as_str() {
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
        let mut sitting = Sitting {
            protocol: self,
            progress,
            desk,
            guide,
            index,
            detector,
        };
        match sitting.lead() {
            Err(error) if !error.is::<Interrupted>() => Err(error),
            _ => Ok(Some(index)),
        }
    }
}

impl Sitting<'_> {
    fn lead(&mut self) -> Result<(), Failure> {
        let study = &self.protocol.study;
        let stages = study.stages(self.index, &self.progress.participants()[self.index]);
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
                    run_ended_s = Some(self.guide.node.clock.now_s());
                }
            }
        }
        self.part("Thank you", "You have done every part of this study.")
    }

    fn part(&mut self, title: &str, text: &str) -> Result<(), Failure> {
        self.guide.set_over();
        let clock = &self.guide.node.clock;
        let until_s = clock.now_s() + FAREWELL_S * clock.speed();
        Ok(self.guide.wait_until(until_s, screen(title, text, &[]))?)
    }

    fn fill_in(&mut self, form: &Questionnaire, about: Option<&str>) -> Result<(), Failure> {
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
    fn attend(
        &mut self,
        run: &Run,
        title: &str,
        rest_from_s: Option<f64>,
    ) -> Result<bool, Failure> {
        let (protocol, root) = (self.protocol, self.progress.folder().to_owned());
        let plan = protocol.plan_of(
            run,
            self.index,
            &self.progress.participants()[self.index].name,
        )?;
        self.guide.set_status(title);
        self.guide.show(Some(screen(title, "Getting ready.", &[])));
        let training = self.progress.training_folders(self.index, run);
        let model = match self
            .guide
            .during(|| protocol.model(run, &plan, &root, &training))?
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
        if plan.scenario.eeg.source != SourceSpec::None
            && self.guide.check_electrodes(LEAVE)?.is_none()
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
        let store = root.join(&folder).join("scheduler.sqlite");
        let performance = self.record(run, &plan, model, &root.join(&folder), &store);
        self.desk.clear_run(&self.guide.node);
        fs::remove_file(store).ok();
        let record = run.record(folder, model_file, performance?);
        self.progress
            .update(self.index, |done| done.runs.push(record))?;
        Ok(true)
    }

    /// The run itself, from the opening of its log to the closing.
    fn record(
        &mut self,
        run: &Run,
        plan: &Plan,
        model: Option<Arc<Model>>,
        folder: &Path,
        store: &Path,
    ) -> Result<Performance, Failure> {
        let (node, has_rovers) = (self.guide.node.clone(), run.spec.policy.is_some());
        if let Some(model) = &model {
            model.save(folder.join(MODEL_FILE))?;
        }
        self.detector = None;
        let _recorder = plan.recorder(&node, folder)?;
        self.detector = Some(plan.detector(&node, model)?);
        // The ground is the one that the gateway has shown, and not of this run's seed.
        let _fleet = has_rovers
            .then(|| self.protocol.plan.fleet(&node, &[]))
            .transpose()?;
        let finished = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&finished);
        let _states = node.bus.subscribe(&node.keys.state(), move |state| {
            flag.store(state.finished, Relaxed)
        })?;
        let _scheduler = has_rovers
            .then(|| plan.scheduler(&node, store))
            .transpose()?;

        let performance = match &run.paradigm {
            Some(paradigm) => {
                if has_rovers {
                    self.guide.pause_pacing(true);
                }
                let series = Series {
                    title: &paradigm.title,
                    blocks: &run.blocks(plan.scenario.seed),
                    beside_rovers: has_rovers,
                    p300_gain: &|label| run.effect(label).p300,
                    can_cancel: false,
                };
                series.present(&mut self.guide)?.unwrap_or_default()
            }
            None => {
                self.guide.show(None);
                while !finished.load(Relaxed) {
                    self.guide.next()?;
                }
                Performance::default()
            }
        };
        self.guide.wait_until(
            node.clock.now_s() + TAIL_S,
            screen("The run is over", "Sit still for a moment.", &[]),
        )?;
        self.guide.await_signal()?;
        self.guide.forget_pacing();
        Ok(performance)
    }
}
