//! Faults that Zenoh's users meet.

use mindpace_wire::{Activity, FollowPath, Point, StopAllRequest, TaskKind, order::Kind};

use crate::{
    common::{console::Console, repository, wait_for},
    site::{BRISK, Site, wait_for_fleet},
};

#[test]
fn a_request_made_before_its_scheduler_is_ready_is_repeated_until_it_is() {
    let mut site = Site::new(BRISK, &[]).with(&["router", "gateway", "fleet"]);
    site.start("scheduler");
    // Its first heartbeat shows it alive, while it still listens for a rival and answers nothing.
    site.console
        .wait_until("the scheduler's heartbeat", |view| {
            view.nodes.contains_key("scheduler")
        });
    let task_id = wait_for("the task to be taken", || {
        site.console
            .submit("first", "rover-1", TaskKind::SendMessage, 0)
            .ok()
    });

    // A gateway that joins late has missed every message, and still learns the whole state.
    site.kill("gateway");
    site.start("gateway");
    let late = Console::open(&site.process("gateway").gateway_address());
    wait_for_fleet(&late);
    late.look(|view| {
        assert_eq!(
            view.station
                .tasks
                .iter()
                .map(|task| task.id)
                .collect::<Vec<_>>(),
            [task_id]
        )
    });
}

#[test]
#[cfg(unix)]
fn a_peer_that_drains_nothing_does_not_hold_up_a_stop() {
    let scenario = format!("{BRISK}[synthetic]\nchannels = 64\nsample_rate_hz = 5000");
    let mut site = Site::new(&scenario, &[]).with(&[
        "router",
        "gateway",
        "fleet",
        "scheduler",
        "recorder",
        "acquisition",
    ]);
    wait_for_fleet(&site.console);
    site.process("recorder").signal("STOP");
    let sent = |view: &crate::common::console::View| {
        view.counter("acquisition", "samples_sent").unwrap_or(0)
    };
    // The recorder hears commands as well as EEG. Six seconds are more than its socket can hold.
    let until = site.console.look(sent) + 6 * 5000;
    while site.console.look(sent) < until {
        let waypoints = vec![Point {
            x_m: 20.0,
            y_m: 0.0,
        }];
        site.console
            .order("rover-1", Kind::FollowPath(FollowPath { waypoints }))
            .unwrap();
        site.console.wait_until("it to drive", |view| {
            view.rovers["rover-1"].activity() == Activity::FollowingPath
        });
        site.console
            .call(async |api| api.stop_all(StopAllRequest {}).await)
            .unwrap();
        site.console.wait_until("it to hold", |view| {
            view.rovers["rover-1"].activity() == Activity::Holding
        });
    }
}

#[test]
fn zenoh_accepts_the_shipped_router_configuration() {
    let config = zenoh::Config::from_file(repository("deploy/zenoh-router.json5")).unwrap();
    assert_eq!(
        config.get_json("transport/link/tls/enable_mtls").unwrap(),
        "true"
    );
}
