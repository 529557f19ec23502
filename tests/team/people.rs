//! Signing in and out, and keeping each person's data their own.

use std::{fs, path::Path};

use mindpace_runlog::{LogReader, people::people_of_run};
use mindpace_wire::{set_presence_request::Change, *};
use tonic::{Code, Status};

use crate::{
    common::{Running, console::Console, json, mindpace, succeed},
    person::Person,
};

/// Tasks come only from the test, and EEG is light, with a P300 that no detector can miss.
const SCENARIO: &str = "
team = { stations = ['north'], crew.skills = ['electrician'] }
synthetic = { channels = 4, sample_rate_hz = 100, blinks_per_minute = 0 }
operator.dprime = 8
detector = { pipeline = 'kirchner2016', calibration_blocks = 1 }
tasks.random = false
pacing = { policy = 'fixed:5', lead_in_s = 0 }
rovers = [{ id = 'red' }]
";
const FIRST: &str = "Zyxwv";
const SECOND: &str = "Qponm";

fn start(home: &Path, flags: &str) -> (Running, Person) {
    fs::write(home.join("s.toml"), SCENARIO).expect("it can be written");
    let flags = format!("run s.toml --port 0 --operator human --out run {flags}");
    let mut run = Running::start(mindpace(home).args(flags.split(' ')));
    let line = run.wait_for_line("http://");
    let address = line.split_whitespace().find(|it| it.starts_with("http"));
    let person = Person::at(address.expect("it is there").trim_end_matches('/'));
    (person.console).wait_until("the rover", |view| view.rovers.contains_key("red"));
    (run, person)
}

fn change(console: &Console, change: Change) -> Result<Presence, Status> {
    let request = SetPresenceRequest {
        change: Some(change),
        ..SetPresenceRequest::default()
    };
    console.call(async |api| api.set_presence(request).await)
}

fn sign_in(console: &Console, name: &str) -> Result<Presence, Status> {
    let form = SignIn {
        name: name.into(),
        ..SignIn::default()
    };
    change(console, Change::SignIn(form))
}

/// All that a window gets when it opens, with the signal.
fn first_update(console: &Console) -> Update {
    let wanted = WatchRequest {
        signal: true,
        ..WatchRequest::default()
    };
    let first = console.call(async |api| {
        let update = api.watch(wanted).await?.into_inner().message().await?;
        Ok(tonic::Response::new(update.unwrap_or_default()))
    });
    first.expect("the gateway answers")
}

/// Whether any record of a log, or the head of any of its files, holds this text.
fn log_holds(run: &Path, text: &str) -> bool {
    let people = people_of_run(run).expect("it is a log");
    let mut log = LogReader::open(run).expect("it is a log");
    let mut records = std::iter::from_fn(|| log.next_record().expect("it can be read"));
    people.iter().any(|person| person.name() == text)
        || records.any(|it| {
            it.payload
                .windows(text.len())
                .any(|part| part == text.as_bytes())
        })
}

#[test]
fn promise_16_orders_are_logged_under_an_id_and_erasing_takes_one_person_only() {
    let home = tempfile::tempdir().unwrap();
    let (mut run, Person { console, .. }) = start(home.path(), "--eeg none --speed 4");
    assert_eq!(
        sign_in(&console, " ").unwrap_err().code(),
        Code::InvalidArgument
    );
    let ids = [FIRST, SECOND].map(|name| {
        let id = sign_in(&console, name).unwrap().person_id;
        for kind in [
            order::Kind::SendMessage(SendMessage {}),
            order::Kind::Stop(Stop {}),
        ] {
            // The rover may first have to hear that the last person has left it.
            crate::common::wait_for("the order", || console.order("red", kind.clone()).ok());
            assert_eq!(console.rover_now("red").last_order.unwrap().person_id, id);
        }
        change(&console, Change::SignOut(true)).unwrap();
        id
    });
    assert_ne!(ids[0], ids[1]);
    assert_eq!(
        sign_in(&console, &SECOND.to_uppercase()).unwrap().person_id,
        ids[1]
    );
    run.interrupt();
    run.succeed();

    let at = |path: &str| home.path().join(path);
    assert!(log_holds(&at("run"), &ids[0]));
    assert!(!log_holds(&at("run"), FIRST) && log_holds(&at("run/stations/north"), FIRST));
    let report = || {
        succeed(mindpace(home.path()).args(["report", "run"]));
        fs::read_to_string(at("report.html")).unwrap()
    };
    let page = report();
    assert!(page.contains(FIRST) && !page.contains("an unnamed person"));

    json(mindpace(home.path()).args(["erase", FIRST, "--yes", "--json"]));
    assert!(!at("report.html").exists() && !at("models/zyxwv.people").exists());
    assert!(
        !log_holds(&at("run/stations/north"), FIRST)
            && log_holds(&at("run/stations/north"), SECOND)
    );
    let page = report();
    assert!(!page.contains(FIRST) && page.contains(&format!("Person {}", ids[0])));
    assert!(page.to_lowercase().contains(&SECOND.to_lowercase()));
}

#[test]
fn promise_16_the_next_person_is_neither_scored_with_the_last_ones_model_nor_shown_their_eeg() {
    let home = tempfile::tempdir().unwrap();
    let (_run, mut person) = start(home.path(), "--speed 10");
    sign_in(&person.console, FIRST).unwrap();
    person.start_calibration();
    person.accept_calibration();
    let model_id = |console: &Console| first_update(console).quality.map(|it| it.model_id);
    let console = &person.console;
    let own = crate::common::wait_for("their model", || model_id(console).filter(|&id| id != 0));
    assert!(
        first_update(console)
            .session
            .unwrap()
            .status
            .contains(FIRST)
    );

    let since_s = sign_in(console, SECOND).unwrap().since_s;
    let update = first_update(console);
    assert!(!format!("{update:?}").contains(FIRST));
    assert!(update.traces.iter().all(|traces| traces.start_s >= since_s));
    crate::common::wait_for("another model", || {
        model_id(console).filter(|&id| id != own)
    });
    console.wait_until("their own calibration", |view| {
        view.session.can_calibrate && view.session.operator_name == SECOND
    });

    sign_in(console, FIRST).unwrap();
    crate::common::wait_for("their model again", || {
        model_id(console).filter(|&id| id == own)
    });
}

#[test]
fn nobody_signs_in_at_a_station_that_works_alone() {
    let home = tempfile::tempdir().unwrap();
    let mut run =
        Running::start(mindpace(home.path()).args(["run", "--eeg", "none", "--port", "0"]));
    let refusal = sign_in(&Console::open(&run.gateway_address()), FIRST).unwrap_err();
    assert_eq!(refusal.code(), Code::FailedPrecondition);
    assert!(!home.path().join("models").exists());
}
