//! Two stations with one fleet, each role in a process of its own.

use std::fs;

use mindpace_wire::{event::What, order::Kind, *};

use crate::{
    common::{Running, console::Console, mindpace, wait_for},
    site::{BRISK, Site, wait_for_fleet},
};

/// The station `main` with the fleet, and the station `north`.
struct TwoStations {
    site: Site,
    north: Console,
    _roles: [Running; 2],
}

impl TwoStations {
    /// The fleet starts last, so that both consoles hear of every task.
    fn start(scenario: &str, north_adds: &str) -> Self {
        let mut site =
            Site::new(scenario, &["--eeg", "none"]).with(&["router", "gateway", "scheduler"]);
        let folder = site.folder.path();
        fs::write(
            folder.join("north.toml"),
            format!("{scenario}\n{north_adds}"),
        )
        .expect("it can be written");
        let mut roles = ["gateway", "scheduler"].map(|role| {
            Running::start(
                mindpace(folder)
                    .args(["node", role, "north.toml", "--station", "north"])
                    .args(["--connect", &site.hub, "--port", "0", "--eeg", "none"]),
            )
        });
        let north = Console::open(&roles[0].gateway_address());
        for console in [&site.console, &north] {
            console.wait_until("its scheduler", |view| view.station.acting_for_s > 1.0);
        }
        site.start("fleet");
        [&site.console, &north].into_iter().for_each(wait_for_fleet);
        Self {
            site,
            north,
            _roles: roles,
        }
    }

    fn consoles(&self) -> [&Console; 2] {
        [&self.site.console, &self.north]
    }

    /// The open tasks of each station, once both have acted for `seconds` more.
    fn tasks_after(&self, seconds: f64) -> [Vec<Task>; 2] {
        let until_s = self.north.now_s() + seconds;
        self.consoles().map(|console| {
            console.wait_for("a later state", |view| {
                (view.station.time_s > until_s).then(|| view.station.tasks.clone())
            })
        })
    }
}

#[test]
fn promise_14_two_stations_with_one_seed_draw_tasks_for_different_rovers() {
    let stations = TwoStations::start("[pacing]\nlead_in_s = 0", "");
    let [main, north] = wait_for("a task at each station", || {
        Some(stations.tasks_after(2.0)).filter(|both| both.iter().all(|tasks| tasks.len() == 1))
    });
    assert_ne!(main[0].rover_id, north[0].rover_id);
}

#[test]
fn promise_14_one_battery_gets_one_recharge_task() {
    let stations = TwoStations::start(&format!("{BRISK}[world]\nstart_energy = 0.2"), "");
    let tasks = wait_for("a task for each rover", || {
        Some(stations.tasks_after(3.0).concat()).filter(|tasks| tasks.len() >= 6)
    });
    assert_eq!(tasks.len(), 6, "{tasks:?}");
}

#[test]
fn promise_14_one_press_counts_only_at_its_own_station() {
    let stations = TwoStations::start(BRISK, "");
    for console in stations.consoles() {
        let id = wait_for("a task to be accepted", || {
            console
                .submit("send", "rover-1", TaskKind::SendMessage, 0)
                .ok()
        });
        wait_for("it to be acknowledged", || {
            if let Some(showing) = console.look(|view| view.offered()) {
                console.draw(&showing, 1.0).ok();
            }
            (console.select("rover-1").ok() == Some(id)).then_some(())
        });
    }
    let main = &stations.site.console;
    main.order("rover-1", Kind::SendMessage(SendMessage {}))
        .unwrap();
    main.wait_until("the task to be done", |view| view.station.tasks_done == 1);
    let [_, north] = stations.tasks_after(1.0);
    let done = stations.north.look(|view| view.station.tasks_done);
    assert_eq!((north.len(), done), (1, 0));
}

#[test]
fn a_station_makes_tasks_only_for_the_rovers_of_its_own_scenario() {
    let scenario = "[pacing]\nlead_in_s = 0\n[world]\nstart_energy = 0.2";
    let mut stations = TwoStations::start(scenario, "[[rovers]]\nid = 'rover-4'");
    stations.site.kill("scheduler");
    stations
        .north
        .wait_until("a task", |view| !view.station.tasks.is_empty());
    let until_s = stations.north.now_s() + 4.0;
    stations
        .north
        .wait_until("the claims to lapse", |view| view.station.time_s > until_s);
    stations.north.look(|view| {
        for event in view.events.values() {
            if let Some(What::Created(task)) = &event.what {
                assert_eq!(task.rover_id, "rover-4");
            }
        }
    });
}
