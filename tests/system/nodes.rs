//! The loop with each role in a process of its own.

use mindpace_wire::{Outcome, TaskKind};

use crate::{
    common::{json, mindpace, refusal, wait_for},
    site::{BRISK, CLEAR_EEG, ROLES, Site, wait_for_fleet},
};

const SPEED: [&str; 2] = ["--speed", "20"];

#[test]
fn an_attentive_operator_drives_the_interval_down_and_killing_acquisition_brings_the_fallback() {
    let mut site = Site::new(
        CLEAR_EEG,
        &[&SPEED[..], &["--operator", "simulated"]].concat(),
    )
    .with(&ROLES);
    site.console.wait_until("a short interval", |view| {
        (1.0..=15.0).contains(&view.station.interval_s)
    });

    site.kill("acquisition");
    let interval_s = site.console.wait_for("the fallback", |view| {
        let silent = view
            .alarms
            .iter()
            .any(|alarm| alarm.text.contains("acquisition"));
        (silent && !view.station.fallback.is_empty()).then_some(view.station.interval_s)
    });
    assert_eq!(interval_s, 25.0);
    let so_far = site.console.look(|view| view.verdicts().count());
    site.console.wait_until("two more verdicts", |view| {
        view.verdicts().count() >= so_far + 2
    });
    site.console.look(|view| {
        assert!(
            view.verdicts()
                .skip(so_far)
                .all(|verdict| verdict.outcome() == Outcome::Unusable)
        );
        assert_eq!(view.station.interval_s, 25.0);
    });

    site.start("acquisition");
    site.console
        .wait_until("pacing to resume", |view| view.station.fallback.is_empty());
}

#[test]
fn an_operator_who_notices_nothing_drives_the_interval_up() {
    // The reverse order of starting, with the router last.
    let roles: Vec<_> = ROLES.into_iter().rev().collect();
    let site = Site::new(&format!("[tasks]\nrandom = false\n{CLEAR_EEG}"), &SPEED).with(&roles);
    wait_for_fleet(&site.console);
    site.console.wait_until("EEG", |view| {
        view.counter("detector", "samples_received") > Some(500)
    });
    for number in 1..=6 {
        site.console
            .submit("", &format!("rover-{number}"), TaskKind::SendMessage, 0)
            .unwrap();
    }
    wait_for("the longest interval", || {
        if let Some(showing) = site.console.look(|view| view.offered()) {
            site.console.draw(&showing, 0.0).ok();
        }
        site.console
            .look(|view| (view.station.interval_s == 35.0).then_some(()))
    });
    site.console
        .look(|view| assert_eq!(view.station.fallback, ""));
}

#[test]
fn status_lists_each_node_with_its_rates_and_clock() {
    let site = Site::new(CLEAR_EEG, &[]).with(&["router", "scheduler", "acquisition"]);
    let acquisition = wait_for("a clock estimate", || {
        let status =
            json(mindpace(site.folder.path()).args(["status", "--connect", &site.hub, "--json"]));
        let mut nodes = status["nodes"].as_array().unwrap().iter();
        nodes
            .find(|node| node["role"] == "acquisition" && node["clocks"][0]["clock"] == "node")
            .cloned()
    });
    assert!(
        acquisition["rates_per_s"]["samples_sent"].as_f64().unwrap() > 0.0,
        "{acquisition}"
    );
    assert!(acquisition["clocks"][0]["offset_s"].as_f64().unwrap().abs() < 1.0);
}

#[test]
fn a_second_scheduler_for_one_station_gives_way() {
    let site = Site::new(BRISK, &[]).with(&["router", "scheduler", "fleet", "gateway"]);
    wait_for_fleet(&site.console);
    let acting = site.console.look(|view| view.station.scheduler_id);
    let told = refusal(site.command("scheduler").args(["--out", "elsewhere"]));
    assert!(told.contains("another scheduler"), "{told}");
    site.console
        .submit("", "rover-1", TaskKind::SendMessage, 0)
        .unwrap();
    site.console.wait_until("the task", |view| {
        view.station.tasks.len() == 1 && view.station.scheduler_id == acting
    });
}
