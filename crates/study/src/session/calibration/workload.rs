//! The optional two minutes of rest and arithmetic that calibrate the workload index.

use std::path::{Path, PathBuf};

use mindpace_decode::{Model, Pipeline, live::calibrated_workload};
use mindpace_wire::{SimulatedEffort, WorkloadModel};

use super::{NONTARGET, TARGET, in_use::new_model_id, recent_eeg::RecentEeg, train};
use crate::session::{Error, Guide, guide::screen};

/// The button that leads here.
pub(super) const OFFER: &str = "Add two minutes for workload";
const TITLE: &str = "Workload";
/// Whether each block is one of work, and its length. Rest on both sides keeps a steady drift of the
/// signal from being learned as work.
const BLOCKS: [(bool, f64); 3] = [(false, 30.0), (true, 60.0), (false, 30.0)];
/// The time that it takes to read an instruction and to follow it.
const SETTLING_S: f64 = 2.0;
const WINDOW_EVERY_S: f64 = 2.0;
/// Two minutes give so few windows that chance alone often comes near this.
const USABLE_AUC: f64 = 0.7;

/// Leads through the blocks, and gives the model if the person takes it.
pub(super) fn calibrate(
    guide: &mut Guide,
    channels: &[String],
    simulated: bool,
) -> Result<Option<Model>, Error> {
    let text = "You will rest for half a minute, do sums in your head for a minute, and rest again. \
                Keep your eyes open and on the screen, sit still, and do not speak.";
    let pipeline = Pipeline::load("workload")?;
    let mut goes_on = guide.ask(screen(TITLE, text, &["Start", "Skip"]))?.button == 0;
    while goes_on {
        let eeg = RecentEeg::start(&guide.station, f64::INFINITY)?;
        let Some(markers) = present(guide, pipeline.window_s()[1], simulated)? else {
            break;
        };
        guide.show(Some(screen("Training", "This takes a few seconds.", &[])));
        guide.await_signal()?;
        let recording = eeg.cut(f64::NEG_INFINITY, f64::INFINITY, &markers);
        let trained =
            guide.during(|| train(&pipeline, &[recording.ok_or(Error::NoEeg)?], channels))?;
        let problem = match trained {
            Ok(model) if model.performance().auc >= USABLE_AUC => {
                let text = format!(
                    "Your EEG told the sums from rest with an AUC of {:.2}. Two minutes flatter it, so \
                     expect less during work.",
                    model.performance().auc
                );
                let answer = guide.ask(screen(
                    TITLE,
                    text,
                    &["Go on to the run", "Go on without it"],
                ))?;
                return Ok((answer.button == 0).then_some(model));
            }
            Ok(model) => format!(
                "Your EEG did not tell the sums from rest well enough: the AUC is {:.2}.",
                model.performance().auc
            ),
            Err(error) => format!("No workload model could be trained: {error}"),
        };
        goes_on = guide
            .ask(screen(TITLE, problem, &["Go on without it", "Try again"]))?
            .button
            == 1;
    }
    Ok(None)
}

/// Gives the start and the label of each window, or nothing if the person stops.
fn present(
    guide: &mut Guide,
    window_s: f64,
    simulated: bool,
) -> Result<Option<Vec<(f64, &'static str)>>, Error> {
    let tell_effort = |guide: &Guide, busy| {
        let (station, time_s) = (&guide.station, guide.station.now_s());
        if simulated {
            station.publish(&station.keys.effort(), &SimulatedEffort { time_s, busy });
        }
    };
    let mut markers = Vec::new();
    for (is_work, length_s) in BLOCKS {
        let (title, text, label) = if is_work {
            let (from, step) = (
                rand::random_range(3000..9000),
                [13, 17, 23][rand::random_range(0..3)],
            );
            let text = format!("Count down from {from} in steps of {step}, as fast as you can.");
            ("Sums", text, TARGET)
        } else {
            (
                "Rest",
                "Relax, and look at these words.".to_owned(),
                NONTARGET,
            )
        };
        let start_s = guide.station.now_s();
        tell_effort(guide, is_work);
        guide.wait_until(start_s + length_s, screen(title, text, &["Stop"]))?;
        tell_effort(guide, false);
        if guide.station.now_s() < start_s + length_s {
            return Ok(None);
        }
        let n_windows = ((length_s - SETTLING_S - window_s) / WINDOW_EVERY_S) as u32 + 1;
        let onsets = (0..n_windows).map(|it| start_s + SETTLING_S + f64::from(it) * WINDOW_EVERY_S);
        markers.extend(onsets.map(|onset_s| (onset_s, label)));
    }
    Ok(Some(markers))
}

/// Gives the detector a model that was calibrated just now, and saves it in `file`.
pub(super) fn take_up(
    guide: &mut Guide,
    model: &Model,
    file: Option<PathBuf>,
) -> Result<(), Error> {
    guide.hand_over_workload(Some(calibrated_workload(new_model_id(), model)?));
    if let Some(Err(error)) = file.map(|file| model.save(file)) {
        tracing::warn!(%error, "the workload model is in use, but not saved");
    }
    Ok(())
}

/// A model from an earlier sitting. The cap has been put on anew since, so it comes without a rest.
pub(super) fn saved(file: &Path) -> Option<WorkloadModel> {
    let model = Model::load(file)
        .ok()
        .filter(|it| it.pipeline().is_workload())?;
    Some(WorkloadModel {
        id: new_model_id(),
        model_json: model.to_json(),
        rest_json: String::new(),
    })
}
