//! The virtual AGV of vda-5050-lib on mosquitto, which wants TLS and a password of the fleet.

mod makes;
#[path = "../../../crates/rovers/src/vda5050/tests/stand_in.rs"]
mod stand_in;

use std::{fs, process::Command};

use mindpace_wire::{order::Kind, *};
use tempfile::TempDir;

use crate::{
    common::{Running, in_own_network, succeed, wait_for},
    peer::{CutCable, Peer, Truth, make_certificate},
    station::{Station, run_site},
};

const FAR_AHEAD: [(f64, f64); 1] = [(38.0, 0.0)];
const BROKER: &str = "user root
per_listener_settings true
set_tcp_nodelay true
listener 1883 127.0.0.1
allow_anonymous true
listener 8883 127.0.0.1
certfile broker-ca.pem
keyfile broker-ca.key
password_file passwords
listener 8884 127.0.0.1
certfile broker-ca.pem
keyfile broker-ca.key
cafile fleet.pem
require_certificate true
use_identity_as_username true
";

fn broker(password: &str) -> (Running, TempDir) {
    let folder = tempfile::tempdir().expect("a folder can be made");
    make_certificate(folder.path(), "broker-ca");
    make_certificate(folder.path(), "fleet");
    succeed(
        Command::new("mosquitto_passwd")
            .args(["-b", "-c", "passwords", "mindpace", password])
            .current_dir(&folder),
    );
    fs::write(folder.path().join("broker.conf"), BROKER).expect("it is written");
    let mut broker = Running::start(
        Command::new("mosquitto")
            .args(["-c", "broker.conf"])
            .current_dir(folder.path()),
    );
    broker.wait_for_line("running");
    (broker, folder)
}

/// The vehicle starts at the origin of the site.
fn tug() -> (Station, Peer, Running, TempDir) {
    let (broker, folder) = broker("s3same");
    let vehicle = Peer::agv("mqtt://127.0.0.1:1883");
    let station = Station::start("warehouse.toml", folder.path(), "tug");
    station.wait_until_ready();
    (station, vehicle, broker, folder)
}

fn assert_took_every_message(vehicle: &Peer) {
    assert_eq!(vehicle.said("invalid"), [0; 0]);
    let errors = vehicle.said("error");
    // A vehicle that is slow to answer gets an action again, and says that it has no more to do.
    let harmless = [
        "noOrderToCancel",
        "already",
        "not yet paused",
        "not in progress",
    ];
    assert!(
        errors
            .iter()
            .all(|line| harmless.iter().any(|text| line.to_string().contains(text))),
        "{errors:?}"
    );
}

#[test]
#[ignore = "needs mosquitto and vda-5050-lib"]
fn a_vehicle_does_its_tasks_is_cancelled_in_mid_drive_and_is_seen_to_go_offline() {
    in_own_network(|| {
        let (station, vehicle, _broker, _folder) = tug();
        station.do_landmark_task(1, &[(2.0, 1.0), (4.0, 0.0)]);
        station.do_recharge_task(station.begin_task(TaskKind::Recharge, 0));
        assert!(
            station
                .console
                .order("tug", Kind::HandDrive(HandDrive::default()))
                .is_err()
        );

        station.drive_to(&FAR_AHEAD);
        vehicle.wait_until_moving();
        station.order(Kind::Stop(Stop {}));
        station.wait_for_activity(Activity::Holding);
        assert!(vehicle.wait_until_standing().place.0 < 20.0);
        station.drive_to(&FAR_AHEAD);
        vehicle.wait_until_moving();
        station.drive_to(&[(1.0, 1.0)]);
        station.wait_until_idle_at(1.0, 1.0);
        vehicle.wait_until_standing().assert_at(1.0, 1.0);
        assert!(
            vehicle
                .history()
                .iter()
                .all(|then| then.speed_m_per_s < 1.501)
        );
        assert_took_every_message(&vehicle);

        vehicle.0.signal("TERM");
        station.wait_for_alarm("went offline");
        station.assert_gets_no_work();
    });
}

#[test]
#[ignore = "needs mosquitto and vda-5050-lib"]
fn promise_7_a_vehicle_that_is_cut_off_stops_where_its_release_ends_and_stays_there() {
    in_own_network(|| {
        let (station, vehicle, _broker, _folder) = tug();
        let task_id = station.begin_task(TaskKind::GoToLandmark, 2);
        station.drive_to(&FAR_AHEAD);
        station.wait_for_rover("2 m", |rover| rover.position.is_some_and(|at| at.x_m > 2.0));
        let cut = CutCable::at(1883);
        let cut_x_m = station
            .wait_for_activity(Activity::Lost)
            .position
            .unwrap()
            .x_m;
        let rest = vehicle.wait_until_standing();
        rest.assert_at(
            vehicle.said("released_x").pop().unwrap()["released_x"]
                .as_f64()
                .unwrap(),
            0.0,
        );
        assert!(
            rest.place.0 - cut_x_m <= 2.001,
            "from {cut_x_m} to {rest:?}"
        );
        assert_eq!(station.wait_for_ending(task_id), TaskEnding::Failed);

        drop(cut);
        station.wait_for_activity(Activity::Holding);
        // An update that was caught in the cable may start it, but the pause is right behind.
        assert!(vehicle.wait_until_standing().place.0 - cut_x_m <= 2.001);
        station.drive_to(&FAR_AHEAD);
        vehicle.wait_until_moving();
    });
}

#[test]
#[ignore = "needs mosquitto and vda-5050-lib"]
fn promise_6_an_unanswered_order_is_repeated_with_its_ids_and_moves_the_vehicle_once() {
    in_own_network(|| {
        let (station, mut vehicle, _broker, _folder) = tug();
        vehicle.0.signal("USR2");
        vehicle.0.wait_for_line("withholds");
        station.drive_to(&[(1.5, 0.0), (1.5, 1.0)]);
        wait_for("a repeat", || {
            vehicle
                .said("repeated")
                .into_iter()
                .find(|line| line["repeated"] == true)
        });
        station.wait_until_idle_at(1.5, 1.0);
        vehicle.wait_until_standing().assert_at(1.5, 1.0);
        let way_m = |then: &Truth| then.place.0 + then.place.1;
        assert!(
            vehicle
                .history()
                .is_sorted_by(|first, next| way_m(first) <= way_m(next) + 1e-6)
        );
        assert_took_every_message(&vehicle);

        vehicle.0.signal("HUP");
        station.wait_for_refused_reports(3);
        vehicle.wait_until_standing().assert_at(1.5, 1.0);
        station.wait_until_idle_at(1.5, 1.0);

        drop(vehicle);
        station.wait_for_alarm("connection broke");
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn a_wrong_password_or_an_unknown_certificate_is_named_in_the_alarm() {
    in_own_network(|| {
        let (_broker, folder) = broker("another");
        Station::start("warehouse.toml", folder.path(), "tug").wait_for_alarm("NotAuthorized");
        let elsewhere = tempfile::tempdir().unwrap();
        make_certificate(elsewhere.path(), "broker-ca");
        Station::start("warehouse.toml", elsewhere.path(), "tug").wait_for_alarm("certificate");
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn a_client_certificate_lets_us_in_and_the_alarm_names_the_topic_that_is_silent() {
    in_own_network(|| {
        let (_broker, folder) = broker("another");
        let edit = (
            "8883\"",
            "8884\"\ncertificate_file = 'fleet.pem'\nkey_file = 'fleet.key'",
        );
        let station = Station::run(
            &mut run_site("warehouse.toml", &[edit], folder.path()),
            "tug",
        );
        station.wait_for_alarm("no state comes on uagv/v2/example/tug-1/state");
    });
}
