//! The console claims only what it has heard.

use std::fs;

use mindpace_wire::{order::Kind, *};

use crate::{
    common::{
        Running,
        console::{Console, View},
        mindpace, refusal, wait_for,
    },
    site::{self, BRISK, CLEAR_EEG, Site, wait_for_fleet},
};

fn has_alarm(view: &View, text: &str) -> bool {
    view.alarms.iter().any(|alarm| alarm.text.contains(text))
}

#[test]
fn promise_12_a_new_gateway_misses_the_nodes_that_it_never_heard_but_not_a_fleet_that_left() {
    let roles = ["scheduler", "detector", "acquisition", "fleet"];
    let mut site = Site::new(&format!("{BRISK}{CLEAR_EEG}"), &[]).with(&["router", "gateway"]);
    site.console.wait_until("an alarm for each", |view| {
        roles.iter().all(|role| has_alarm(view, role))
    });
    site.console
        .look(|view| assert!(view.unheard.contains(&"rover rover-3".into())));

    roles.iter().for_each(|role| site.start(role));
    wait_for_fleet(&site.console);
    site.console.wait_until("calm", |view| {
        view.alarms.is_empty() && view.unheard.is_empty()
    });

    site.process("fleet").signal("TERM");
    site.console.wait_until("calm without a fleet", |view| {
        view.nodes["fleet"].lost && view.alarms.is_empty()
    });
}

fn drive_to(console: &Console, place: Option<Point>, arrival: Activity) {
    let waypoints = place.into_iter().collect();
    console
        .order("rover-1", Kind::FollowPath(FollowPath { waypoints }))
        .expect("the path is taken");
    wait_for("the drive to end", || {
        (console.rover_now("rover-1").activity() == arrival).then_some(())
    });
}

#[test]
fn promise_12_a_stopped_rover_shows_that_it_charges_and_a_hand_driven_one_that_it_is_stuck() {
    let folder = tempfile::tempdir().unwrap();
    let scenario = format!("{BRISK}[world]\nstart_energy = 0.6\nrecharge_s = 3000\n");
    let (_running, console) = site::run(
        folder.path(),
        &scenario,
        &["--eeg", "none", "--speed", "20"],
    );
    let ground = console.look(|view| view.welcome.site.clone()).unwrap();

    drive_to(&console, ground.lander.unwrap().centre, Activity::Idle);
    console
        .order("rover-1", Kind::Recharge(Recharge {}))
        .unwrap();
    console.order("rover-1", Kind::Stop(Stop {})).unwrap();
    assert_eq!(console.rover_now("rover-1").activity(), Activity::Charging);

    drive_to(&console, ground.rocks[0].centre, Activity::Stuck);
    let by_hand =
        |forward| console.order("rover-1", Kind::HandDrive(HandDrive { forward, turn: 0.0 }));
    let until_s = console.now_s() + 20.0;
    while console.now_s() < until_s {
        by_hand(1.0).ok();
    }
    wait_for("the key to be let go", || by_hand(0.0).ok());
    let let_go_s = console.now_s();
    console.wait_until("time to pass", |view| view.time_s > let_go_s + 20.0);
    assert_eq!(console.rover_now("rover-1").activity(), Activity::Stuck);
    console.wait_until("its alarm", |view| has_alarm(view, "is stuck"));
}

#[test]
fn a_second_acquisition_node_is_refused_and_the_younger_ends_when_two_meet() {
    let mut site = Site::new(CLEAR_EEG, &[]).with(&["router", "acquisition"]);
    site.process("acquisition").signal("STOP");
    let mut younger = Running::start(&mut site.command("acquisition"));
    younger.wait_for_line("Ready");
    site.process("acquisition").signal("CONT");
    assert_eq!(younger.wait().code(), Some(1));
    assert!(younger.stderr().contains("already has an acquisition node"));

    let told = refusal(&mut site.command("acquisition"));
    assert!(told.contains("already has an acquisition node"), "{told}");
}

#[test]
fn nodes_with_different_sites_or_the_same_rovers_raise_an_alarm_and_fail_the_doctor() {
    let mut site = Site::new(BRISK, &["--eeg", "none"]).with(&["router", "fleet", "scheduler"]);
    let zone = "[[site.keep_out]]\nname = 'pit'\ncorners_m = [[44, 44], [46, 44], [46, 46]]\n";
    fs::write(
        site.folder.path().join("scenario.toml"),
        format!("{BRISK}{zone}"),
    )
    .unwrap();
    site.start("gateway");
    site.console
        .wait_until("the alarm", |view| has_alarm(view, "different sites"));
    let mut doctor =
        Running::start(mindpace(site.folder.path()).args(["doctor", "--connect", &site.hub]));

    assert_eq!(doctor.wait().code(), Some(1));
    assert!(
        doctor.stdout().contains("different sites"),
        "{}",
        doctor.stdout()
    );

    for role in ["fleet", "scheduler"] {
        site.kill(role);
    }
    site.console.wait_until("their silence", |view| {
        has_alarm(view, "fleet node is silent")
    });
    site.start("fleet");
    site.start("scheduler");
    site.console
        .wait_until("calm", |view| view.alarms.is_empty());
    let _second = Running::start(&mut site.command("fleet"));
    site.console
        .wait_until("the alarm", |view| has_alarm(view, "Two fleet nodes drive"));
}
