//! Whose a calibration is, and what it leaves alone.

use std::{fs, path::Path};

use mindpace_decode::Model;
use mindpace_wire::{Overrule, event::What};
use serde_json::Value;

use crate::{
    common::{Running, json, mindpace, succeed},
    person::Person,
    site::{CLEAR_EEG, ROLES, Site},
};

fn start(home: &Path) -> (Running, Person) {
    fs::write(home.join("s.toml"), CLEAR_EEG).unwrap();
    let flags = [
        "run", "s.toml", "--port", "0", "--speed", "40", "--out", "run",
    ];
    let mut run = Running::start(mindpace(home).args(flags));
    let person = Person::at(&run.gateway_address());
    (run, person)
}

fn erase(home: &Path, name: &str) -> Value {
    json(mindpace(home).args(["erase", name, "--yes", "--json"]))
}

/// Types a name, and cancels when the first block is about to start.
fn cancel_calibration(person: &mut Person, name: &str) {
    person.start_calibration();
    let step = person.go_on_until("block 1", name);
    person.press(&step, "Cancel", "");
    person.wait_for_the_rovers();
}

#[test]
fn a_cancelled_calibration_claims_no_run() {
    let home = tempfile::tempdir().unwrap();
    let (mut run, mut person) = start(home.path());
    cancel_calibration(&mut person, "p02");
    run.interrupt();
    run.succeed();
    assert_eq!(erase(home.path(), "p02")["runs"], serde_json::json!([]));
    assert!(home.path().join("run/log-0001.mcap").exists());
}

#[test]
fn a_calibration_lifts_only_its_own_pause() {
    let home = tempfile::tempdir().unwrap();
    let (_run, mut person) = start(home.path());
    // Events come in order, so one of our own shows that any resumption has come before it.
    let resumptions = |person: &Person| {
        let marks = |view: &crate::common::console::View, how: Overrule| {
            let mark = Some(What::Overruled(how.into()));
            view.events
                .values()
                .filter(|event| event.what == mark)
                .count()
        };
        let so_far = person.console.look(|view| marks(view, Overrule::Slower));
        person.overrule(Overrule::Slower).unwrap();
        person.console.wait_for("the event", |view| {
            (marks(view, Overrule::Slower) > so_far).then(|| marks(view, Overrule::Resume))
        })
    };
    let scheduler = &person.console;
    scheduler.wait_until("the scheduler", |view| view.station.revision > 0);
    person.overrule(Overrule::Pause).unwrap();
    cancel_calibration(&mut person, "p01");
    assert_eq!(resumptions(&person), 0, "paused before it");

    person.overrule(Overrule::Resume).unwrap();
    person.start_calibration();
    let step = person.go_on_until("block 1", "p01");
    person.overrule(Overrule::Pause).unwrap();
    assert_eq!(resumptions(&person), 1);
    person.press(&step, "Cancel", "");
    person.wait_for_the_rovers();
    assert_eq!(resumptions(&person), 1, "paused during it");

    person.overrule(Overrule::Resume).unwrap();
    cancel_calibration(&mut person, "p01");
    let console = &person.console;
    console.wait_until("messages to go on", |view| !view.station.paused);
}

#[test]
fn promise_16_two_similar_names_in_one_run_keep_their_own_ids_models_and_parts() {
    let home = tempfile::tempdir().unwrap();
    let (mut run, mut person) = start(home.path());
    let ids = ["A B", "A.B"].map(|name| {
        person.start_calibration();
        let step = person.go_on_until("Electrodes", name);
        person.press(&step, "Continue", "");
        let step = person.next_screen();
        assert!(step.title.contains("block 1"), "{name}: {}", step.title);
        person.press(&step, "Start", "");
        person.accept_calibration();
        person.console.look(|view| view.session.person_id.clone())
    });
    assert!(ids[0] != ids[1] && !ids[0].is_empty(), "{ids:?}");
    run.interrupt();
    run.succeed();

    let at = |path: &str| home.path().join(path);
    let second = ["models/a-b~2.simulated.json", "run/log-0003.mcap"];
    let bytes = || second.map(|file| fs::read(at(file)).unwrap());
    let before = bytes();
    erase(home.path(), "a b");
    assert!(bytes() == before);
    for file in [
        "models/a-b.simulated.json",
        "run/log-0001.mcap",
        "run/log-0002.mcap",
    ] {
        assert!(!at(file).exists(), "{file}");
    }
    succeed(mindpace(home.path()).args(["export", "run"]));

    let flags = [
        "run",
        "--eeg",
        "none",
        "--port",
        "0",
        "--operator-name",
        "a.b",
    ];
    let mut later = Running::start(mindpace(home.path()).args(flags));
    let console = Person::at(&later.gateway_address()).console;
    console.wait_until("the same id", |view| view.session.person_id == ids[1]);
}

#[test]
fn a_calibrated_model_outlasts_a_restart_of_the_gateway_and_then_the_detector() {
    let mut site = Site::new(CLEAR_EEG, &["--speed", "10", "--operator", "simulated"]);
    let home = site.folder.path().to_owned();
    let flags = "run scenario.toml --headless --tasks 1 --speed 40 --seed 2 --out earlier";
    succeed(mindpace(&home).args(flags.split(' ')));
    let saved = home.join("models/p01.simulated.json");
    fs::create_dir(home.join("models")).unwrap();
    fs::rename(home.join("earlier/model.json"), &saved).unwrap();

    site = site.with(&ROLES);
    let mut person = Person::at(&site.process("gateway").gateway_address());
    person.start_calibration();
    let step = person.go_on_until("Welcome back", "p01");
    person.press(&step, "Use the saved model", "");
    let wait_for_its_verdict = |person: &Person| {
        let since_s = person.console.look(|view| view.time_s);
        person.console.wait_until("a verdict of the model", |view| {
            let threshold = Model::load(&saved).unwrap().threshold();
            let later = view.verdicts().filter(|verdict| verdict.onset_s > since_s);
            let mut rates = later.filter_map(|verdict| verdict.rates);
            rates.any(|rates| rates.threshold == threshold)
        });
    };
    wait_for_its_verdict(&person);

    // The new gateway never hears the detector that had the model.
    site.kill("gateway");
    site.kill("detector");
    site = site.with(&["gateway", "detector"]);
    let person = Person::at(&site.process("gateway").gateway_address());
    let console = &person.console;
    console.wait_until("the new gateway", |view| view.time_s > 0.0);
    wait_for_its_verdict(&person);
    console.wait_until("the status", |view| view.session.status.contains("p01"));
}
