//! Calibration, refinement and a study on a live source, which cannot be sped up.

use std::fs;

use mindpace_analysis::study::Manifest;
use mindpace_decode::Model;
use mindpace_wire::{Operator, SendMessage, TaskKind, event::What, order::Kind};

use crate::{
    amplifier::Amplifier,
    common::{Running, json, mindpace, wait_for},
    person::Person,
};

const SCENARIO: &str = "
[detector]
calibration_blocks = 1
[operator]
pace = 0.3
[tasks]
random = false
[pacing]
policy = 'fixed:4'
min_interval_s = 4
lead_in_s = 0
fixed.jitter_s = 0
";

/// Answers the next message at once.
fn answer(person: &Person, amplifier: &Amplifier) {
    let console = &person.console;
    let (showing, onset_s) = wait_for("a message", || {
        let showing = console.look(|view| view.offered())?;
        let onset_s = console.draw(&showing, 1.0).ok()?;
        Some((showing, onset_s))
    });
    amplifier.evoke(console, [onset_s]);
    console.select(&showing.rover_id).ok();
    let done = Kind::SendMessage(SendMessage {});
    console.order(&showing.rover_id, done).ok();
    console.wait_until("the message to be over", |view| {
        view.offered().is_none_or(|next| next.id != showing.id)
    });
}

#[test]
#[ignore = "takes two minutes of real time"]
fn a_model_from_an_amplifier_is_fitted_to_its_persons_answers_alone() {
    let (home, amplifier) = (tempfile::tempdir().unwrap(), Amplifier::start());
    fs::write(home.path().join("s.toml"), SCENARIO).unwrap();
    let flags = ["run", "s.toml", "--port", "0", "--eeg", &amplifier.source];
    let mut run = Running::start(mindpace(home.path()).args(flags));
    let mut person = Person::at(&run.gateway_address());

    person.start_calibration();
    let result = loop {
        let step = person.go_on_until("", "p01");
        if let Some(result) = step.result {
            break result;
        }
        person.press(&step, &step.buttons[0], "p01");
        if let Some(cue) = step.picture.first() {
            let stimuli = person.console.wait_for("the block", |view| {
                Some(view.session.step.clone()?.block?.stimuli)
            });
            let targets = stimuli.iter().filter(|one| one.picture[0].kind == cue.kind);
            amplifier.evoke(&person.console, targets.map(|target| target.planned_s));
        }
    };
    assert!(!result.simulated && result.auc > 0.8, "{}", result.auc);
    let step = person.console.look(|view| view.session.step.clone());
    person.press(&step.unwrap(), "Go on to the run", "");
    person.wait_for_the_rovers();
    let file = home.path().join("models/p01.json");
    let calibrated = Model::load(&file).unwrap();
    assert!(!calibrated.simulated());

    let console = &person.console;
    let submit = |number: usize| {
        let rover = format!("rover-{}", number % 6 + 1);
        console
            .submit("", &rover, TaskKind::SendMessage, 0)
            .unwrap();
    };
    person.hand_to(Operator::Simulated);
    (0..3).for_each(submit);
    console.wait_until("the simulated operator's work", |view| {
        view.station.tasks_done == 3
    });
    person.hand_to(Operator::Human);
    let (mut answers, is_fitted) = (0, || {
        console.look(|view| view.session.status.contains("threshold set"))
    });
    while !is_fitted() {
        assert!(answers < 30, "the model is never fitted");
        submit(answers + 3);
        answer(&person, &amplifier);
        answers += 1;
    }
    // Eight answers make a batch. It is taken in during the interval after the last.
    assert!(answers > 8, "fitted after {answers} answers of the person");
    assert_ne!(
        Model::load(&file).unwrap().threshold(),
        calibrated.threshold()
    );
    console.wait_until("a detected P300", |view| {
        view.events.values().any(|event| {
            matches!(&event.what, Some(What::Verdict(verdict)) if verdict.outcome() == mindpace_wire::Outcome::Detected)
        })
    });
}

#[test]
fn a_study_on_an_amplifier_resumes_and_warns_of_another_source() {
    let (home, amplifier) = (tempfile::tempdir().unwrap(), Amplifier::start());
    let tones = include_str!("fixtures/tones.toml").replace("block_s = 20", "block_s = 5");
    // The person answers every question with 20.
    let tones = tones.replace("high = 1 }", "high = 20 }");
    fs::write(home.path().join("tones.toml"), tones).unwrap();
    let runs =
        ["one", "two"].map(|name| format!("[[runs]]\nname = '{name}'\nparadigm = 'tones.toml'"));
    let study = format!("version = 1\ntitle = 'Live'\n{}", runs.join("\n"));
    fs::write(home.path().join("live.toml"), study).unwrap();
    let sit = |source: &str| {
        let flags = ["study", "live.toml", "--participant", "p01", "--port", "0"];
        let mut sitting = Running::start(mindpace(home.path()).args(flags).args(["--eeg", source]));
        let person = Person::at(&sitting.gateway_address());
        (sitting, person)
    };
    let do_a_run = |person: &mut Person| {
        let step = person.go_on_until("High tones", "");
        person.press(&step, "Start", "");
        let step = person.next_screen();
        person.press(&step, "Continue", "");
    };

    let (mut sitting, mut person) = sit(&amplifier.source);
    do_a_run(&mut person);
    let step = person.go_on_until("Electrodes", "");
    person.press(&step, "End this sitting", "");
    sitting.succeed();

    let (mut sitting, mut person) = sit("synthetic");
    let step = person.next_screen();
    let warning = format!(
        "source {}, and this sitting has synthetic",
        amplifier.source
    );
    assert!(step.text.contains(&warning), "{}", step.text);
    person.press(&step, "End this sitting", "");
    sitting.succeed();
    assert!(sitting.stderr().contains(&warning));

    let (mut sitting, mut person) = sit(&amplifier.source);
    do_a_run(&mut person);
    sitting.succeed();
    assert!(!sitting.stderr().contains("EEG source"));
    let root = home.path().join("runs/live");
    let done = Manifest::load(&root).unwrap().participants.remove(0).runs;
    assert_eq!(
        Vec::from_iter(done.iter().map(|run| &run.name)),
        ["one", "two"]
    );
    for run in done {
        let recording = json(mindpace(&root).args(["inspect", "--json"]).arg(&run.folder));
        assert_eq!(recording["simulated"], false);
        assert!(!recording["markers"].as_array().unwrap().is_empty());
    }
}
