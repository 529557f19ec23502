//! A study with a person.

use std::path::Path;

use mindpace_analysis::study::Manifest;
use mindpace_wire::Overrule;
use serde_json::Value;

use crate::{
    common::{Running, json, mindpace, refusal, repository, wait_for},
    person::Person,
};

fn study(folder: &Path) -> std::process::Command {
    let mut command = mindpace(folder);
    command
        .arg("study")
        .arg(repository("tests/studies/fixtures/pilot.toml"));
    command.args(["--port", "0", "--speed", "40", "--json"]);
    command
}

fn start_rover_run(person: &mut Person, title: &str) {
    let step = person.go_on_until(title, "P01");
    person.press(&step, "Start", "");
    person
        .console
        .wait_until("the rovers", |view| view.session.step.is_none());
}

#[test]
fn a_participant_can_pause_a_fixed_condition_but_not_change_its_interval() {
    let folder = tempfile::tempdir().unwrap();
    let mut sitting = Running::start(&mut study(folder.path()));
    let mut person = Person::at(&sitting.gateway_address());
    start_rover_run(&mut person, "Run 1 of 3");
    wait_for("a pause", || person.overrule(Overrule::Pause).ok());
    for how in [Overrule::Slower, Overrule::NextNow] {
        let refusal = person.overrule(how).unwrap_err();
        assert_eq!(refusal.code(), tonic::Code::FailedPrecondition);
    }
    assert!(person.console.look(|view| view.session.pace_is_fixed));
}

#[test]
fn an_interrupted_study_goes_on_after_its_last_whole_run() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path().join("runs/pilot");
    let mut first = Running::start(&mut study(folder.path()));
    let mut person = Person::at(&first.gateway_address());
    start_rover_run(&mut person, "Run 1 of 3");
    assert!(refusal(&mut study(folder.path())).contains("another mindpace is running this study"));
    person.hand_over();
    start_rover_run(&mut person, "Run 2 of 3");
    wait_for("the second log", || {
        root.join("p01/adaptive/log-0001.mcap")
            .exists()
            .then_some(())
    });
    first.interrupt();
    let outcome: Value = serde_json::from_str(&first.succeed()).unwrap();
    assert_eq!(
        (&outcome["runs_done"], &outcome["stages_left"]),
        (&1.into(), &4.into())
    );

    let mut second = Running::start(study(folder.path()).args(["--participant", "p01"]));
    let mut person = Person::at(&second.gateway_address());
    start_rover_run(&mut person, "Run 2 of 3");
    assert!(!person.console.look(|view| view.session.pace_is_fixed));
    person.hand_over();
    person.go_on_until("High tones", "");
    person
        .console
        .wait_until("the dual task's pause", |view| view.station.paused);
    let step = person
        .console
        .look(|view| view.session.step.clone().unwrap());
    person.press(&step, "Start", "");
    let step = person.go_on_until("How was that run", "");
    person.press(&step, "Continue", "");
    let outcome: Value = serde_json::from_str(&second.succeed()).unwrap();
    assert_eq!(outcome["stages_left"], 0);

    let [record] = &Manifest::load(&root).unwrap().participants[..] else {
        panic!("one person took part")
    };
    let scores = Vec::from_iter(
        record
            .questionnaires
            .iter()
            .map(|form| (&*form.name, form.score.unwrap())),
    );
    assert_eq!(
        scores,
        [
            ("mood", 10.5),
            ("nasa-tlx", 20.0),
            ("nasa-tlx", 20.0),
            ("nasa-tlx", 20.0)
        ]
    );
    let [_, adaptive, dual] = &record.runs[..] else {
        panic!("three runs are done")
    };
    assert_eq!(adaptive.folder, Path::new("p01/adaptive.2"));
    assert!(root.join(adaptive.model.as_ref().unwrap()).is_file());
    let [high, low] = &dual.responses[..] else {
        panic!("there are two tones")
    };
    assert!(high.shown + low.shown > 0 && high.answered + 1 >= high.shown && low.answered == 0);
    let recording = json(mindpace(&root).args(["inspect", "p01/dual", "--json"]));
    let tones = recording["markers"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|marker| marker["label"] == "low");
    assert_eq!(tones.count() as u32, low.shown);
}
