//! What a site's scenario gives, with no outside peer.

use std::fs;

use mindpace_fleet::point;
use mindpace_wire::{order::Kind, *};

use crate::{
    common::{Running, free_port, mindpace, refusal},
    station::{Station, run_site},
};

/// The yard, with its real rovers made simulated.
const ALL_SIMULATED: [(&str, &str); 2] = [
    (
        "[rovers.ros2]\nconnect = \"tcp/127.0.0.1:7447\"\nnamespace = \"scout\"\nstamped_velocity = true\n\
         camera = \"camera/compressed\"\nrecharge = \"recharge\"",
        "",
    ),
    ("vda5050 = ", "# "),
];

#[test]
fn a_site_that_cannot_run_is_refused_with_the_remedy() {
    let folder = tempfile::tempdir().unwrap();
    let run = |site| run_site(site, &[], folder.path());
    assert!(
        refusal(run("warehouse.toml").env_remove("BROKER_PASSWORD"))
            .contains("set BROKER_PASSWORD")
    );
    assert!(refusal(&mut run("warehouse.toml")).contains("broker-ca.pem"));
    assert!(refusal(run("yard.toml").args(["--speed", "20"])).contains("--speed"));
}

#[test]
fn promise_6_a_request_that_comes_again_after_a_stop_moves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let station = Station::run(
        &mut run_site("yard.toml", &ALL_SIMULATED, folder.path()),
        "twin",
    );
    station.wait_for_activity(Activity::Idle);
    let path = Kind::FollowPath(FollowPath {
        waypoints: vec![point(13.0, -6.0), point(-9.0, 8.0)],
    });
    station.order_twice("once", path, || {
        station.wait_for_activity(Activity::FollowingPath);
        station.order(Kind::Stop(Stop {}));
    });
    let answered_s = station
        .console
        .call(async |api| api.sync_clock(SyncClockRequest::default()).await)
        .unwrap()
        .site_time_s;
    let rover = station.wait_for_rover("a later state", |rover| rover.time_s > answered_s);
    assert_eq!(rover.activity(), Activity::Holding);
}

#[test]
fn a_rover_joins_in_mid_run_and_its_task_ends_when_it_leaves() {
    let folder = tempfile::tempdir().unwrap();
    let bus = format!("tcp/127.0.0.1:{}", free_port());
    let station = Station::run(
        run_site("yard.toml", &ALL_SIMULATED, folder.path()).args(["--listen", &bus]),
        "late",
    );
    let scenario = fs::read_to_string(folder.path().join("site.toml")).unwrap();
    fs::write(
        folder.path().join("more.toml"),
        scenario + "[[rovers]]\nid = 'late'",
    )
    .unwrap();
    let arguments = [
        "node",
        "fleet",
        "more.toml",
        "--rover",
        "late",
        "--connect",
        &bus,
    ];
    let mut node = Running::start(mindpace(folder.path()).args(arguments));

    assert_eq!(station.wait_for_activity(Activity::Idle).number, 4);
    let task_id = station.begin_task(TaskKind::GoToLandmark, 4);
    station.drive_to(&[(-9.0, 8.0)]);
    node.interrupt();
    node.succeed();
    station.wait_for_activity(Activity::Left);
    assert_eq!(station.wait_for_ending(task_id), TaskEnding::Failed);
}
