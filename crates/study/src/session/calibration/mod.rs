//! Guided calibration: electrodes, an oddball, training, the result, and on into the run.

mod advice;
mod erp;
mod in_use;
mod model_files;
mod pause;
mod recent_eeg;
mod refine;
mod workload;

use std::path::Path;

use mindpace_decode::{Epochs, Labels, Model, Pipeline};
use mindpace_eeg::{MemoryRecording, Recording};
use mindpace_runlog::people::Register;
use mindpace_wire::{ChannelCondition, Step, session_request::Action};

use self::{
    advice::{Evidence, USABLE_AUC},
    in_use::{Accepted, EarlierModels, InUse},
    model_files::Saved,
    pause::Pause,
    recent_eeg::RecentEeg,
};
use super::{
    Error, Interrupted,
    blocks::Series,
    guide::{Guide, screen},
};
use crate::{Paradigm, Performance};

/// The labels of the calibration paradigm.
const TARGET: &str = "target";
const NONTARGET: &str = "nontarget";

/// What guided calibration needs.
#[derive(Clone)]
pub struct CalibrationSetup {
    /// Whose run it is, or empty if the console is to ask.
    operator: String,
    /// Where models are kept under their operators' names.
    register: Register,
    /// The pipeline to train.
    pipeline: Pipeline,
    oddball: Paradigm,
}

impl CalibrationSetup {
    /// Trains `pipeline` for `operator`, and keeps the model in the folder `models`. With an empty
    /// `operator`, the console asks for a name.
    pub fn new(operator: &str, models: &Path, pipeline: Pipeline) -> Self {
        Self {
            operator: operator.trim().to_owned(),
            register: Register::new(models),
            pipeline,
            oddball: Paradigm::calibration(),
        }
    }

    /// Makes it the calibration of the person with this name.
    pub fn with_operator(mut self, name: &str) -> Self {
        name.trim().clone_into(&mut self.operator);
        self
    }

    /// Gives the oddball this many blocks of a minute, in place of three.
    pub fn with_blocks(mut self, blocks: usize) -> Self {
        self.oddball.blocks = blocks;
        self
    }
}

/// Offers calibration, and fits each new model to live work, until the guide is interrupted.
pub fn offer_calibration(guide: &mut Guide, setup: &CalibrationSetup) -> Result<(), Error> {
    guide.introduce(&setup.register, &setup.operator);
    let mut earlier = EarlierModels::read(guide, &setup.register, &setup.operator);
    let mut in_use: Option<InUse> = None;
    guide.offer_calibration(true);
    loop {
        if let Some(Action::Calibrate(_)) = guide.next_action()? {
            guide.offer_calibration(false);
            let (pause, before) = (Pause::begin(guide)?, guide.person());
            guide.hand_over_workload(None);
            if let Some(accepted) = calibrate(guide, setup)? {
                earlier.forget();
                if let Some(replaced) = in_use.take() {
                    replaced.end();
                }
                in_use = Some(InUse::begin(guide, accepted)?);
            } else {
                guide.return_to(before);
                in_use
                    .iter()
                    .for_each(|it| it.hand_over_saved_workload(guide));
            }
            guide.show(None);
            pause.end(guide);
            guide.offer_calibration(true);
        }
        match &mut in_use {
            Some(in_use) => in_use.maintain(guide)?,
            None => in_use = earlier.resume(guide, &setup.register)?,
        }
    }
}

/// Gives nothing if the person cancels. The log bears their name only once they start a block or
/// take a saved model, since until then it holds nothing that they did.
fn calibrate(guide: &mut Guide, setup: &CalibrationSetup) -> Result<Option<Accepted>, Error> {
    let text = format!(
        "It takes about {} minutes, and task messages wait meanwhile. The model that is trained on \
         your EEG will be kept under your name.",
        setup.oddball.blocks + 1
    );
    let step = screen("Calibration", text, &["Continue", "Cancel"]);
    let name = match setup.operator.as_str() {
        "" => guide.ask_name(step)?,
        name => (guide.ask(step)?.button == 0).then(|| name.to_owned()),
    };
    let Some(name) = name else {
        return Ok(None);
    };
    let mut offer_saved = true;
    loop {
        let Some(quality) = guide.check_electrodes("Cancel")? else {
            return Ok(None);
        };
        let present = |name: &String| quality.channels.iter().any(|channel| channel.name == *name);
        let saved = model_files::load(&setup.register, &name, quality.simulated)
            .filter(|saved| saved.model.channels().iter().all(present));
        let outcome = match saved.filter(|_| std::mem::take(&mut offer_saved)) {
            Some(saved) if wants_saved(guide, &saved)? => {
                Outcome::Accepted(Box::new(saved.model), None, false)
            }
            _ => attempt(guide, setup, &name)?,
        };
        match outcome {
            Outcome::Accepted(model, oddball, wants_workload) => {
                guide.introduce(&setup.register, &name);
                let saved = model_files::replace(&setup.register, &name, quality.simulated, &model);
                if let Err(error) = &saved {
                    let text = format!("{error}\n\nThe model will serve for this run only.");
                    let title = "The model could not be saved";
                    guide.ask(screen(title, text, &["Go on to the run"]))?;
                }
                let workload = match wants_workload {
                    true => workload::calibrate(guide, model.channels(), quality.simulated)?,
                    false => None,
                };
                return Ok(Some(Accepted {
                    workload,
                    entry: saved.ok().and_then(|()| setup.register.find(&name)),
                    name,
                    simulated: quality.simulated,
                    model: *model,
                    oddball,
                }));
            }
            Outcome::Again => {}
            Outcome::Cancelled => return Ok(None),
        }
    }
}

enum Outcome {
    /// The model, its oddball, and whether the person goes on to calibrate the workload index.
    Accepted(Box<Model>, Option<MemoryRecording>, bool),
    Again,
    Cancelled,
}

fn wants_saved(guide: &mut Guide, saved: &Saved) -> Result<bool, Interrupted> {
    let mut text = format!(
        "There is a model under your name, with an AUC of {:.2} when it was last tested. A new one \
         will suit today's electrodes better.",
        saved.model.performance().auc
    );
    if saved.may_be_anothers {
        text += &format!(
            "\n\nIts file is {}, and may be that of someone with a similar name.",
            saved.file.display()
        );
    }
    let buttons = ["Calibrate anew", "Use the saved model"];
    Ok(guide.ask(screen("Welcome back", text, &buttons))?.button == 1)
}

/// The oddball, the training and its result.
fn attempt(guide: &mut Guide, setup: &CalibrationSetup, name: &str) -> Result<Outcome, Error> {
    let paradigm = &setup.oddball;
    let blocks = paradigm.plan("count", rand::random());
    let eeg = RecentEeg::start(&guide.station, f64::INFINITY)?;
    let series = Series {
        title: &paradigm.title,
        blocks: &blocks,
        beside_rovers: false,
        p300_gain: &|label| f64::from(label == TARGET),
        can_cancel: true,
        before_block: &|guide| guide.introduce(&setup.register, name),
    };
    let Some(performance) = series.present(guide)? else {
        return Ok(Outcome::Cancelled);
    };
    guide.show(Some(screen("Training", "This takes a few seconds.", &[])));
    guide.await_signal()?;
    let markers = Vec::from_iter(
        performance
            .stimuli
            .iter()
            .map(|s| (s.onset_s, s.label.as_str())),
    );
    let oddball = eeg.cut(f64::NEG_INFINITY, f64::INFINITY, &markers);
    drop(eeg);

    let quality = guide.quality().cloned().unwrap_or_default();
    let dead = [
        ChannelCondition::Flat,
        ChannelCondition::Railed,
        ChannelCondition::NotANumber,
    ];
    let alive = quality
        .channels
        .iter()
        .filter(|channel| !dead.contains(&channel.condition()));
    let channels = Vec::from_iter(alive.map(|channel| channel.name.clone()));
    let trained = guide.during(|| -> Result<_, Error> {
        let oddball = oddball.ok_or(Error::NoEeg)?;
        let model = train(&setup.pipeline, std::slice::from_ref(&oddball), &channels)?;
        Ok((erp::result(&oddball, &model)?, model, oddball))
    })?;
    let (result, model, oddball) = match trained {
        Ok(trained) => trained,
        Err(error) => {
            let text = format!("{error}\n\nCheck the amplifier, and keep this window in front.");
            let step = screen("No model could be trained", text, &["Try again", "Cancel"]);
            let again = guide.ask(step)?.button == 0;
            return Ok(if again {
                Outcome::Again
            } else {
                Outcome::Cancelled
            });
        }
    };

    let planned: usize = blocks.iter().map(|block| block.trials.len()).sum();
    let epochs = result.targets + result.nontargets + result.rejected;
    let text = advice::advise(&Evidence {
        auc: result.auc,
        rejected_share: f64::from(result.rejected) / f64::from(epochs),
        presented_share: performance.stimuli.len() as f64 / planned as f64,
        count_error: count_error(&performance),
        poor_electrodes: advice::poor_electrodes(&quality),
    });
    let (buttons, accepting) = match result.auc >= USABLE_AUC {
        true => (
            &["Go on to the run", "Try again", "Cancel", workload::OFFER][..],
            0,
        ),
        false => (&["Try again", "Use it anyway", "Cancel"][..], 1),
    };
    let step = Step {
        result: Some(result),
        ..screen("Your response to the icons", text, buttons)
    };
    Ok(match guide.ask(step)?.button {
        button if button == accepting || button == 3 => {
            Outcome::Accepted(Box::new(model), Some(oddball), button == 3)
        }
        2 => Outcome::Cancelled,
        _ => Outcome::Again,
    })
}

fn count_error(performance: &Performance) -> f64 {
    let (mut error, mut targets) = (0.0, 0.0);
    for answer in &performance.answers {
        let [given, correct] =
            [&answer.given, &answer.correct].map(|n| n.parse::<f64>().unwrap_or(0.0));
        error += (given - correct).abs();
        targets += correct;
    }
    error / targets.max(1.0)
}

fn labels() -> Labels {
    Labels {
        target: vec![TARGET.into()],
        nontarget: vec![NONTARGET.into()],
        ..Labels::default()
    }
}

fn boxed(recordings: &[MemoryRecording]) -> Vec<Box<dyn Recording>> {
    recordings
        .iter()
        .map(|recording| Box::new(recording.clone()) as _)
        .collect()
}

fn train(
    pipeline: &Pipeline,
    recordings: &[MemoryRecording],
    channels: &[String],
) -> Result<Model, Error> {
    let epochs = Epochs::cut(pipeline, &mut boxed(recordings), &labels(), channels)?;
    Ok(mindpace_decode::train(&epochs)?)
}
