//! A study in virtual time. It writes the logs that a live one would, and trains on them.

use std::{
    collections::VecDeque,
    path::Path,
    sync::{Arc, Mutex, PoisonError},
};

use mindpace_decode::Model;
use mindpace_fleet::roster;
use mindpace_pacing::{Connect, policy_failure};
use mindpace_runlog::MODEL_FILE;
use mindpace_sim::{
    driver::{self, Scores, Shift, Stage as World, Tap},
    eeg::{self, NOTICE_S, Source, Stimulus, Synthetic},
    operator::OperatorSettings,
    participant::Participant,
    world,
};
use mindpace_study::{Performance, Progress, Run, Stage};
use mindpace_wire::{EegBlock, KeyPress, Keys, StimulusOnset};

use super::{Protocol, transcript::Transcript};
use crate::{Error, Scenario, SourceSpec};

/// The rest before each block of a paradigm, and after the last.
const REST_S: f64 = 5.0;
/// The length of the EEG blocks of a run without rovers.
const BLOCK_S: f64 = 1.0;

/// Runs simulated participants through a study, on synthetic EEG. They fill in no questionnaires.
pub struct Simulation<'a> {
    protocol: &'a Protocol,
    world: World,
    connect: Connect,
    date_now: fn() -> String,
}

impl<'a> Simulation<'a> {
    /// `connect` reaches `grpc:URL` policies. `date_now` gives the time at which a log is begun, as
    /// in RFC 3339.
    pub fn new(
        protocol: &'a Protocol,
        connect: Connect,
        date_now: fn() -> String,
    ) -> Result<Self, Error> {
        let Scenario {
            site,
            rovers,
            world,
            seed,
            eeg,
            ..
        } = &protocol.scenario;
        if eeg.source != SourceSpec::Synthetic {
            return Err(Error::NotSynthetic(eeg.source.to_string()));
        }
        let ground = world::site(site, rovers, world, *seed);
        let world = World::new(ground, roster(rovers, site)?, world.clone());
        Ok(Self {
            protocol,
            world,
            connect,
            date_now,
        })
    }

    /// Takes `operator`, who joined as number `index`, through every run, and calls `on_run` after each.
    pub fn participate(
        &self,
        operator: &OperatorSettings,
        index: usize,
        progress: &Mutex<Progress>,
        on_run: impl Fn(),
    ) -> Result<(), Error> {
        let progress = || progress.lock().unwrap_or_else(PoisonError::into_inner);
        let root = progress().folder().to_owned();
        let stages = self
            .protocol
            .study
            .stages(index, &progress().participants()[index]);
        for stage in stages {
            let Stage::Run(run, _) = stage else { continue };
            let mut scenario = self.protocol.scenario_of(run, index)?;
            scenario.operator = operator.clone();
            let training = progress().training_folders(index, run);
            let model = self.protocol.model(run, &scenario, &root, &training)?;
            let folder = progress().make_run_folder(index, &run.spec.name)?;
            let model_file = model.as_ref().map(|_| folder.join(MODEL_FILE));
            let performance = self.run(run, &scenario, model, &root.join(&folder))?;
            progress().update(index, |done| {
                done.runs.push(run.record(folder, model_file, performance))
            })?;
            on_run();
        }
        Ok(())
    }

    fn run(
        &self,
        run: &Run,
        scenario: &Scenario,
        model: Option<Arc<Model>>,
        folder: &Path,
    ) -> Result<Performance, Error> {
        let (performance, evoked, end_s) = perform(run, scenario);
        let head = Synthetic::new(&scenario.synthetic, scenario.operator.dprime, scenario.seed)?;
        let mut source = Scheduled {
            head,
            evoked,
            n_samples: 0,
        };
        let mut log = Transcript::create(folder, scenario, &performance, (self.date_now)())?;
        if let Some(model) = &model {
            model.save(folder.join(MODEL_FILE))?;
        }
        if run.spec.policy.is_some() {
            let shift = Shift {
                pacing: scenario.pacing.clone(),
                tasks: scenario.tasks.clone(),
                operator: scenario.operator.clone(),
                seed: scenario.seed,
                start_s: 0.0,
                until_s: run.paradigm.as_ref().map(|_| end_s),
                connect: Some(self.connect.clone()),
            };
            let scores = Scores::Signals {
                source: Box::new(source),
                model,
            };
            let record = driver::run(&self.world, &shift, scores, &mut log)?;
            if let Some(cause) = policy_failure(&record.events) {
                return Err(Error::PolicyFailed {
                    policy: shift.pacing.policy.to_string(),
                    cause: cause.into(),
                });
            }
        } else {
            source.play(end_s, &mut log)?;
        }
        log.close()?;
        Ok(performance)
    }
}

/// What a participant does in the paradigm of `run`, what their brain does, and when it ends.
fn perform(run: &Run, scenario: &Scenario) -> (Performance, VecDeque<Stimulus>, f64) {
    let mut participant = Participant::new(scenario.operator.pace, scenario.seed);
    let (mut performance, mut evoked, mut start_s) =
        (Performance::default(), VecDeque::new(), REST_S);
    for block in run.blocks(scenario.seed) {
        let mut noticed = Vec::new();
        for trial in &block.trials {
            let onset_s = start_s + trial.stimulus.onset_s;
            let stimulus = StimulusOnset {
                onset_s,
                ..trial.stimulus.clone()
            };
            let reaction = participant.react(&stimulus, &run.effect(&stimulus.label));
            evoked.push_back(reaction.evoked);
            noticed.extend(reaction.noticed.then_some(trial));
            // A false alarm takes the key of the stimuli that are like it.
            let alike = block
                .trials
                .iter()
                .map(|other| &other.stimulus)
                .filter(|s| s.auditory == stimulus.auditory);
            if let Some(time_s) = reaction.press_s
                && let Some(pressed) = [&stimulus]
                    .into_iter()
                    .chain(alike)
                    .find(|s| !s.key.is_empty())
            {
                performance.presses.push(KeyPress {
                    key: pressed.key.clone(),
                    time_s,
                });
            }
            performance.stimuli.push(stimulus);
        }
        if let Some((given, correct)) = block
            .right_answer(noticed)
            .zip(block.right_answer(&block.trials))
        {
            performance.answered(given, correct);
        }
        start_s += block.duration_s + REST_S;
    }
    performance
        .presses
        .sort_by(|a, b| a.time_s.total_cmp(&b.time_s));
    (performance, evoked, start_s)
}

/// A head that is told of a paradigm's stimuli as their time comes.
struct Scheduled {
    head: Synthetic,
    evoked: VecDeque<Stimulus>,
    n_samples: u64,
}

impl Scheduled {
    fn time_s(&self) -> f64 {
        self.n_samples as f64 / self.sample_rate_hz()
    }

    fn play(&mut self, end_s: f64, log: &mut Transcript) -> Result<(), eeg::Error> {
        let mut samples = Vec::new();
        let mut block = EegBlock {
            stream_id: 1,
            sample_rate_hz: self.sample_rate_hz(),
            channels: self.channels().to_vec(),
            simulated: true,
            ..EegBlock::default()
        };
        while self.time_s() < end_s {
            (block.first_sample, block.start_s) = (self.n_samples, self.time_s());
            self.pull((BLOCK_S * block.sample_rate_hz) as usize, &mut samples)?;
            block.samples = EegBlock::pack(&samples);
            log.hear(self.time_s(), Keys::eeg, &block);
        }
        Ok(())
    }
}

impl Source for Scheduled {
    fn channels(&self) -> &[String] {
        self.head.channels()
    }

    fn sample_rate_hz(&self) -> f64 {
        self.head.sample_rate_hz()
    }

    fn stimulate(&mut self, stimulus: Stimulus) {
        self.head.stimulate(stimulus);
    }

    fn pull(&mut self, n_samples: usize, out: &mut Vec<f32>) -> Result<(), eeg::Error> {
        self.n_samples += n_samples as u64;
        let horizon_s = self.time_s() + NOTICE_S;
        while let Some(stimulus) = self.evoked.pop_front_if(|next| next.onset_s <= horizon_s) {
            self.head.stimulate(stimulus);
        }
        self.head.pull(n_samples, out)
    }
}
