//! An rclpy rover behind the real bridge, and a hiroz rover for rmw_zenoh's format.

use mindpace_wire::{order::Kind, *};
use tempfile::TempDir;

use crate::{
    common::{Running, console::View, in_own_network, wait_for},
    peer::{CutCable, Peer, installed, make_certificate},
    station::{Station, run_site},
};

const ENDPOINT: &str = "tcp/127.0.0.1:7447";
/// Twice the speed limit.
const FLAT_OUT: Kind = Kind::HandDrive(HandDrive {
    forward: 2.0,
    turn: 0.0,
});

pub(crate) fn bridge() -> Running {
    Running::start(installed("peers/debug/bridge").arg(ENDPOINT))
}

/// The rover starts at (1, 0) of the site, facing north.
fn scout() -> (Station, Peer, Running, TempDir) {
    let folder = tempfile::tempdir().expect("a folder can be made");
    let (bridge, rover) = (bridge(), Peer::ros_rover());
    let station = Station::start("yard.toml", folder.path(), "scout");
    station.wait_for_rover("its battery", |rover| {
        rover.energy == Some(0.5) && rover.activity() != Activity::Lost
    });
    (station, rover, bridge, folder)
}

/// Keeps a key held until the rover is seen to move. On a busy machine some inputs expire.
fn hand_drive(station: &Station) {
    let is_moving = |view: &View| view.rovers[station.rover_id].speed_m_per_s > 0.0;
    wait_for("hand driving", || {
        station
            .console
            .order(station.rover_id, FLAT_OUT)
            .ok()
            .filter(|()| station.console.look(is_moving))
    });
}

#[test]
#[ignore = "needs rclpy and the bridge"]
fn a_ros_rover_does_a_paced_landmark_task_recharges_when_low_and_shows_its_camera() {
    in_own_network(|| {
        let (station, rover, _bridge, _folder) = scout();
        station.do_landmark_task(1, &[(2.0, 1.0), (4.0, 0.0)]);
        let (x_m, y_m) = rover.wait_until_standing().place;
        assert!(
            x_m.hypot(y_m + 3.0) < 0.3,
            "it is at {x_m}, {y_m} of its own frame"
        );
        rover.0.signal("USR2");
        let showing = station.answer_message();
        assert_eq!(showing.task_kind(), TaskKind::Recharge);
        station.do_recharge_task(showing.task_id);

        let request = WatchRequest {
            camera_rover_id: "scout".into(),
            ..WatchRequest::default()
        };
        let picture = station.console.call(async |api| {
            let mut updates = api.watch(request).await?.into_inner();
            for _ in 0..1000 {
                if let Some(picture) = updates.message().await?.and_then(|update| update.camera) {
                    return Ok(tonic::Response::new(picture));
                }
            }
            Err(tonic::Status::not_found("no picture came"))
        });
        assert_eq!(
            picture.unwrap().data[..],
            include_bytes!("../../simulations/sites/yard.png")[..]
        );
    });
}

#[test]
#[ignore = "needs rclpy and the bridge"]
fn promise_7_a_hand_driven_ros_rover_keeps_its_limit_and_stops_when_the_input_ends() {
    in_own_network(|| {
        let (mut station, rover, _bridge, _folder) = scout();
        hand_drive(&station);
        let rest = rover.wait_until_standing();
        let last_input_s = station
            .wait_for_activity(Activity::Idle)
            .last_commanded_s
            .unwrap();
        // Stamps are on the rover's clock and say when we sent, so a busy machine cannot fail this.
        assert!(rover.wait_for_halt() - last_input_s < 0.4);
        eprintln!(
            "it stood {:.2} s after the last input",
            rest.time_s - last_input_s
        );
        assert!(rover.history().iter().all(|then| then.speed_m_per_s <= 1.0));

        let delayed = CommandRoverRequest {
            rover_id: "scout".into(),
            order: Some(Order {
                kind: Some(FLAT_OUT),
            }),
            issued_s: Some(station.console.look(|view| view.time_s) - 0.6),
            ..CommandRoverRequest::default()
        };
        let refusal = station
            .console
            .call(async |api| api.command_rover(delayed).await)
            .unwrap_err();
        assert!(refusal.message().contains("expired"), "{refusal}");
        assert_eq!(rover.wait_until_standing().place, rest.place);

        station.drive_to(&[(1.0, 8.0)]);
        rover.wait_until_moving();
        station.process.interrupt();
        station.process.succeed();
        assert!(rover.wait_until_standing().place.0 < 7.0);
    });
}

#[test]
#[ignore = "needs rclpy and the bridge"]
fn promise_7_a_ros_rover_that_loses_its_link_holds_and_its_task_ends() {
    in_own_network(|| {
        let (station, rover, first_bridge, _folder) = scout();
        let task_id = station.begin_task(TaskKind::GoToLandmark, 2);
        station.drive_to(&[(1.0, 7.0), (0.0, 5.0)]);
        rover.wait_until_moving();
        let cut = CutCable::at(7447);
        let rest = rover.wait_until_standing();
        let lost_s = station.wait_for_alarm("is lost").since_s;
        eprintln!(
            "it was lost {:.2} s after its last report",
            lost_s - station.wait_for_activity(Activity::Lost).time_s
        );
        assert_eq!(station.wait_for_ending(task_id), TaskEnding::Failed);

        // The commands that were caught in the cable now arrive, too old to act.
        drop(cut);
        station.wait_for_activity(Activity::Holding);
        assert_eq!(rover.wait_until_standing().place, rest.place);

        drop(first_bridge);
        station.assert_gets_no_work();
        let _bridge = bridge();
        station.wait_for_activity(Activity::Holding);
        station.drive_to(&[(1.0, 7.0)]);
        rover.wait_until_moving();
    });
}

#[test]
#[ignore = "needs rclpy and the bridge"]
fn nan_odometry_is_refused_and_counted_and_moves_nothing() {
    in_own_network(|| {
        let (station, rover, _bridge, _folder) = scout();
        station.drive_to(&[(1.0, 8.0)]);
        rover.wait_until_moving();
        rover.0.signal("USR1");
        station.wait_for_alarm("not a number");
        station.wait_for_refused_reports(5);
        assert!(
            station
                .wait_for_activity(Activity::Lost)
                .position
                .unwrap()
                .x_m
                .is_finite()
        );
        let rest = rover.wait_until_standing();
        rover.0.signal("USR1");
        station.wait_for_activity(Activity::Holding);
        assert_eq!(rover.wait_until_standing().place, rest.place);
    });
}

#[test]
#[ignore = "needs rclpy and the bridge"]
fn the_type_of_a_velocity_is_learnt_from_the_bridge() {
    in_own_network(|| {
        let folder = tempfile::tempdir().unwrap();
        let (_bridge, _rover) = (bridge(), Peer::ros_rover());
        let edit = ("stamped_velocity = true", "");
        let station = Station::run(&mut run_site("yard.toml", &[edit], folder.path()), "scout");
        station.wait_for_alarm("/scout/cmd_vel has the type geometry_msgs/msg/TwistStamped");
    });
}

#[test]
#[ignore = "needs the bridge"]
fn a_link_over_tls_opens_and_the_alarm_names_the_topic_that_is_silent() {
    in_own_network(|| {
        let folder = tempfile::tempdir().unwrap();
        make_certificate(folder.path(), "rover");
        let endpoint = "tls/localhost:7447#listen_private_key_file=rover.key;listen_certificate_file=rover.pem";
        let _bridge = Running::start(
            installed("peers/debug/bridge")
                .arg(endpoint)
                .current_dir(&folder),
        );
        let config = "{ transport: { link: { tls: { root_ca_certificate: 'rover.pem' } } } }";
        std::fs::write(folder.path().join("link.json5"), config).unwrap();
        let edit = (
            "tcp/127.0.0.1:7447\"",
            "tls/localhost:7447\"\nzenoh_config = 'link.json5'",
        );
        let station = Station::run(&mut run_site("yard.toml", &[edit], folder.path()), "scout");
        station.wait_for_alarm("its link is open, but no odometry comes on /scout/odom");
    });
}

#[test]
#[ignore = "needs hiroz"]
fn hiroz_and_the_fleet_understand_each_other_in_rmw_zenohs_format() {
    in_own_network(|| {
        let folder = tempfile::tempdir().unwrap();
        let station = Station::start("nav2.toml", folder.path(), "husky");
        station.wait_for_alarm("no link");
        let mut rover = Running::start(installed("peers/debug/hiroz-rover").arg(ENDPOINT));
        rover.wait_for_line("node mindpace");
        station.wait_for_rover("its battery", |rover| rover.energy == Some(0.625));

        station.do_landmark_task(1, &[(1.0, -1.0), (3.0, 2.0)]);
        rover.wait_for_line("goal in map: 1.00 -1.00");
        hand_drive(&station);

        station.order_twice("once", Kind::SendMessage(SendMessage {}), || ());
        station.drive_to(&[(-4.0, 5.0)]);
        rover.wait_for_line("goal in map: -4.00 5.00");
        rover.wait_for_line("message sent");
        assert_eq!(rover.stdout().matches("message sent").count(), 1);
        assert!(
            station
                .console
                .order("husky", Kind::Recharge(Recharge {}))
                .is_err()
        );
    });
}
