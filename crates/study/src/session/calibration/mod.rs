//! Guided calibration: electrodes, an oddball, training, the result, and on into the run.

mod advice;
mod erp;
mod model_files;
mod recent_eeg;
mod refine;

use std::path::{Path, PathBuf};

use mindpace_decode::{Epochs, Labels, Model, Pipeline};
use mindpace_eeg::{MemoryRecording, Recording};
use mindpace_wire::{ChannelCondition, Step, session_request::Action};

use self::{
    advice::{Evidence, USABLE_AUC},
    recent_eeg::RecentEeg,
    refine::Refiner,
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
    /// The folder in which models are kept under their operators' names.
    models: PathBuf,
    /// The pipeline to train.
    pipeline: Pipeline,
}

impl CalibrationSetup {
    /// Trains `pipeline` for `operator`, and keeps the model in the folder `models`. With an empty
    /// `operator`, the console asks for a name.
    pub fn new(operator: &str, models: &Path, pipeline: Pipeline) -> Self {
        Self {
            operator: operator.to_owned(),
            models: models.to_owned(),
            pipeline,
        }
    }
}

/// A model that the operator has accepted.
struct Calibrated {
    operator: String,
    path: PathBuf,
    refiner: Refiner,
}

/// Offers calibration, and fits each new model to live work, until the guide is interrupted.
pub fn offer_calibration(guide: &mut Guide, setup: &CalibrationSetup) -> Result<(), Error> {
    let mut refining: Option<Calibrated> = None;
    guide.offer_calibration(true);
    loop {
        if let Some(Action::Calibrate(_)) = guide.next_action()? {
            guide.offer_calibration(false);
            guide.pause_pacing(true);
            if let Some(calibrated) = calibrate(guide, setup)? {
                calibrated.put_in_charge(guide);
                refining = Some(calibrated);
            }
            guide.show(None);
            guide.pause_pacing(false);
            guide.offer_calibration(true);
        }
        if let Some(calibrated) = &mut refining
            && calibrated.refiner.listen(guide.station.now_s())
        {
            let refined = guide.during(calibrated.refiner.refine())?;
            let refined =
                refined.inspect_err(|error| tracing::warn!(%error, "the model stays as it is"));
            calibrated.refiner.advance(refined.ok());
            calibrated.put_in_charge(guide);
            if let Err(error) = calibrated.refiner.model.save(&calibrated.path) {
                tracing::warn!(%error, "the refined model is in use, but not saved");
            }
            refining.take_if(|calibrated| calibrated.refiner.is_done());
        }
    }
}

impl Calibrated {
    fn put_in_charge(&self, guide: &mut Guide) {
        guide.hand_over(&self.refiner.model);
        guide.set_status(format!(
            "Model of {}: {}",
            self.operator,
            self.refiner.status()
        ));
    }
}

/// Gives nothing if the person cancels.
fn calibrate(guide: &mut Guide, setup: &CalibrationSetup) -> Result<Option<Calibrated>, Error> {
    let text = "It takes about four minutes, and task messages wait meanwhile. The model that is \
                trained on your EEG will be kept under your name.";
    let step = screen("Calibration", text, &["Continue", "Cancel"]);
    let operator = match setup.operator.as_str() {
        "" => guide.ask_name(step)?,
        name => (guide.ask(step)?.button == 0).then(|| name.to_owned()),
    };
    let Some(operator) = operator else {
        return Ok(None);
    };
    guide.set_operator(&operator);
    let mut offer_saved = true;
    loop {
        let Some(quality) = guide.check_electrodes("Cancel")? else {
            return Ok(None);
        };
        let path = model_files::model_path(&setup.models, &operator, quality.simulated);
        let present = |name: &String| quality.channels.iter().any(|channel| channel.name == *name);
        let saved = Model::load(&path)
            .ok()
            .filter(|model| model.channels().iter().all(present));
        let accepted = match saved.filter(|_| std::mem::take(&mut offer_saved)) {
            Some(model) if wants_saved(guide, &model)? => Outcome::Accepted(Box::new(model), None),
            _ => attempt(guide, setup, &path)?,
        };
        match accepted {
            Outcome::Accepted(model, oddball) => {
                let refiner = Refiner::start(&guide.station, *model, oddball)?;
                return Ok(Some(Calibrated {
                    operator,
                    path,
                    refiner,
                }));
            }
            Outcome::Again => {}
            Outcome::Cancelled => return Ok(None),
        }
    }
}

enum Outcome {
    Accepted(Box<Model>, Option<MemoryRecording>),
    Again,
    Cancelled,
}

fn wants_saved(guide: &mut Guide, model: &Model) -> Result<bool, Interrupted> {
    let text = format!(
        "There is a model under your name, with an AUC of {:.2} when it was last tested. A new one \
         will suit today's electrodes better.",
        model.performance().auc
    );
    let buttons = ["Calibrate anew", "Use the saved model"];
    Ok(guide.ask(screen("Welcome back", text, &buttons))?.button == 1)
}

/// The oddball, the training and its result.
fn attempt(guide: &mut Guide, setup: &CalibrationSetup, path: &Path) -> Result<Outcome, Error> {
    let paradigm = Paradigm::calibration();
    let blocks = paradigm.plan("count", rand::random());
    let eeg = RecentEeg::start(&guide.station, f64::INFINITY)?;
    let series = Series {
        title: &paradigm.title,
        blocks: &blocks,
        beside_rovers: false,
        p300_gain: &|label| f64::from(label == TARGET),
        can_cancel: true,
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
        true => (["Go on to the run", "Try again", "Cancel"], 0),
        false => (["Try again", "Use it anyway", "Cancel"], 1),
    };
    let step = Step {
        result: Some(result),
        ..screen("Your response to the icons", text, &buttons)
    };
    Ok(match guide.ask(step)?.button {
        button if button == accepting => {
            if let Err(error) = model_files::replace(path, &model) {
                let text = format!("{error}\n\nThe model will serve for this run only.");
                guide.ask(screen(
                    "The model could not be saved",
                    text,
                    &["Go on to the run"],
                ))?;
            }
            Outcome::Accepted(Box::new(model), Some(oddball))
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
