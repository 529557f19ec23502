//! From no model to an adaptive run.

use std::fs;

use mindpace_decode::Model;
use mindpace_runlog::LogReader;
use mindpace_wire::{Outcome, Workload};

use crate::{
    common::{self, Running, mindpace},
    person::Person,
};

const SCENARIO: &str = "
[synthetic]
channels = 6
sample_rate_hz = 125
[operator]
dprime = 4
pace = 0.4
[pacing]
start_interval_s = 10
min_interval_s = 10
";

#[test]
fn a_calibrated_model_is_saved_fitted_to_the_run_and_offered_again() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("s.toml"), SCENARIO).unwrap();
    let mut run = Running::start(
        mindpace(folder.path()).args(["run", "s.toml", "--port", "0", "--speed", "40"]),
    );
    let mut person = Person::at(&run.gateway_address());
    person.start_calibration();
    // A poor result, as when a busy machine loses stimuli, has "Try again" as its usual way on.
    let step = loop {
        let step = person.go_on_until("Your response", "Zoë");
        if step.buttons[0] != "Try again" {
            break step;
        }
        person.press(&step, "Try again", "");
    };
    person
        .console
        .wait_until("messages to wait", |view| view.station.paused);
    let result = step.result.clone().unwrap();
    assert!(
        result.simulated && result.targets > 0 && result.targets <= 60,
        "{}",
        result.targets
    );
    let at_pz = |traces: Option<mindpace_wire::Traces>| {
        let traces = traces.unwrap();
        let sample = ((0.42 - traces.start_s) * traces.sample_rate_hz) as usize;
        traces.samples[sample * traces.channels.len()]
    };
    assert!(at_pz(result.target) > at_pz(result.nontarget) + 3.0);

    person.press(&step, "Go on to the run", "");
    person.hand_over();
    person.console.wait_until("the refinement", |view| {
        view.session.status.contains("refined on")
    });
    let path = folder.path().join("models/zoë.simulated.json");
    let threshold = Model::load(&path).unwrap().threshold();
    person
        .console
        .wait_until("a verdict of a refined model", |view| {
            let threshold = Model::load(&path).map_or(threshold, |model| model.threshold());
            let mut detected = view
                .verdicts()
                .filter(|verdict| verdict.outcome() == Outcome::Detected);
            detected.any(|verdict| {
                verdict
                    .rates
                    .is_some_and(|rates| rates.threshold == threshold)
            })
        });

    person.start_calibration();
    let step = person.go_on_until("Welcome back", "zoë");
    person.press(&step, "Use the saved model", "");
    person.console.wait_until("the run", |view| {
        view.session.step.is_none() && !view.station.paused
    });
    run.interrupt();
    run.succeed();

    // The name that was typed marks the run as hers.
    let found = common::json(mindpace(folder.path()).args(["erase", "Zoë", "--json"]));
    let counts = ["runs", "unnamed_runs"].map(|key| found[key].as_array().unwrap().len());
    assert_eq!(counts, [1, 0]);
}

#[test]
fn two_more_minutes_calibrate_a_workload_index_whose_model_is_erased_with_its_person() {
    let folder = tempfile::tempdir().unwrap();
    let scenario = SCENARIO.replace(
        "[synthetic]",
        "[synthetic]\nwork_suppression = 0.9\nalpha_uv = 12",
    );
    fs::write(folder.path().join("s.toml"), scenario).unwrap();
    let words = "run s.toml --port 0 --speed 30 --out run --operator-name Ada";
    let mut run = Running::start(mindpace(folder.path()).args(words.split(' ')));
    let mut person = Person::at(&run.gateway_address());
    person.start_calibration();
    let offer = "Add two minutes for workload";
    let mut step = person.go_on_until("Your response", "Ada");
    while step.buttons[0] != "Go on to the run" || step.title != "Workload" {
        let mut buttons = [offer, "Start", "Try again", "Continue"].into_iter();
        match buttons.find(|button| step.buttons.iter().any(|it| it == button)) {
            Some(button) => person.press(&step, button, "Ada"),
            None if step.buttons[0] == "Stop" => {}
            None => person.press(&step, &step.buttons[0], "Ada"),
        }
        step = person.next_screen();
    }
    person.press(&step, "Go on to the run", "");
    let path = folder.path().join("models/ada.simulated.workload.json");
    let model = common::wait_for("the model's file", || Model::load(&path).ok());
    common::wait_for("an index by that model", || {
        let mut log = LogReader::open(&folder.path().join("run")).ok()?;
        let mut readings = std::iter::from_fn(|| log.next_message::<Workload>().ok()?);
        readings.find(|it| it.index.is_some() && Some(it.dprime) == model.workload_dprime())
    });
    run.interrupt();
    run.succeed();
    common::succeed(mindpace(folder.path()).args(["erase", "Ada", "--yes"]));
    assert!(!path.exists());
}
