//! The site of `deploy/three-hosts.sh` on a poor network.

use std::{fs, process::Command};

use mindpace_wire::{Activity, FollowPath, Point, TaskKind, order::Kind};

use crate::{
    common::{Running, console::Console, in_own_network, repository, succeed, wait_for},
    site::{BRISK, CLEAR_EEG, wait_for_fleet, work},
};

fn script() -> Command {
    let mut command = Command::new("bash");
    command
        .arg(repository("deploy/three-hosts.sh"))
        .env("MINDPACE_BIN", env!("CARGO_BIN_EXE_mindpace"));
    command
}

/// Asks the script to take its nodes down, which killing it would not.
struct Up(Running);

impl Drop for Up {
    fn drop(&mut self) {
        self.0.signal("TERM");
        self.0.wait();
    }
}

#[test]
#[ignore = "needs root, iproute2 and nftables"]
fn rovers_hold_through_a_partition_and_the_queue_drains_under_loss() {
    in_own_network(|| {
        succeed(Command::new("mount").args(["-t", "tmpfs", "none", "/run"]));
        let folder = tempfile::tempdir().unwrap();
        let scenario = folder.path().join("scenario.toml");
        fs::write(
            &scenario,
            format!("{BRISK}{CLEAR_EEG}[world]\nrocks = 0\nsteep_features = 0"),
        )
        .unwrap();
        let mut site = Up(Running::start(
            script().arg("up").arg(folder.path()).arg(&scenario),
        ));
        let address = site.0.gateway_address();
        let credentials = folder.path().join("credentials");
        let token = fs::read_to_string(credentials.join("tokens/operator")).unwrap();
        let console = Console::with_token(&address, &credentials, &token);
        wait_for_fleet(&console);
        let loss = |host, percent| succeed(script().args(["loss", host, percent]));
        loss("control", "5");

        let far = Kind::FollowPath(FollowPath {
            waypoints: vec![Point {
                x_m: -45.0,
                y_m: -45.0,
            }],
        });
        wait_for("the order to be taken", || {
            console.order("rover-1", far.clone()).ok()
        });
        let set_out = console.wait_for("it to drive", |view| {
            view.rovers["rover-1"]
                .position
                .filter(|_| view.rovers["rover-1"].speed_m_per_s > 0.5)
        });
        for number in 2..=6 {
            console
                .submit("", &format!("rover-{number}"), TaskKind::SendMessage, 0)
                .unwrap();
        }
        loss("field", "100");
        let cut_s = console.look(|view| view.time_s);
        console.wait_until("an alarm", |view| {
            view.rovers["rover-1"].activity() == Activity::Lost && !view.alarms.is_empty()
        });
        console.wait_until("30 s to pass", |view| view.time_s > cut_s + 30.0);
        loss("field", "0");

        wait_for_fleet(&console);
        wait_for("the queue to drain", || {
            work(&console);
            console.look(|view| (view.station.tasks_done == 5).then_some(()))
        });
        console.look(|view| {
            let rover = &view.rovers["rover-1"];
            let driven_m = mindpace_fleet::distance_m(set_out, rover.position.unwrap());
            assert!(
                rover.activity() == Activity::Holding && driven_m < 10.0,
                "{driven_m} m: {rover:?}"
            );
            assert!(view.verdicts().any(|verdict| verdict.score.is_some()));
        });
    });
}
