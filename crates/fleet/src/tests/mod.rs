//! The safety rules.

mod bench;
mod faults;
mod stops;
mod traffic;

use mindpace_wire::{order::Kind, *};

use self::bench::{AHEAD, Bench, STOP, path};
use crate::{Signal, point};

#[test]
fn promise_6_a_repeated_command_acts_once_even_after_a_flood_of_hand_driving() {
    let mut bench = Bench::new();
    let commands =
        [Kind::SendMessage(SendMessage {}), path(5.0)].map(|kind| bench.command("a", 0.0, kind));
    for _ in 0..2 {
        for command in &commands {
            assert_eq!(bench.fleet.handle_command(bench.now_s, command).refusal, "");
        }
        for _ in 0..1000 {
            bench.order("a", 0.0, Kind::HandDrive(HandDrive::default()));
        }
    }
    assert_eq!(bench.script.lock().unwrap().messages, 1);
    assert_eq!(bench.fleet.counters().commands_repeated, 2);
}

#[test]
fn promise_7_hand_driving_expires_by_its_original_age() {
    let mut bench = Bench::new();
    assert!(bench.order("a", 0.4, AHEAD).contains("expired"));
    assert_eq!(bench.order("a", 0.25, AHEAD), "");
    assert!(bench.is_driven());
    bench.pass(0.125, Some(0.0));
    assert!(!bench.is_driven());
}

#[test]
fn promise_7_a_silent_rover_is_lost_within_2_s_and_holds_when_it_is_back() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, path(5.0));
    bench.pass(0.75, None);
    assert!(!bench.is_driven(), "it is driven blind");
    bench.pass(1.125, None);
    assert_eq!(
        (bench.activity(), bench.alarm().as_str()),
        (Activity::Lost, "Rover 1 is lost: it fell silent")
    );
    assert!(bench.order("a", 0.0, path(5.0)).contains("lost"));

    bench.pass(1.0, Some(0.0));
    assert!(bench.order("a", 1.5, path(5.0)).contains("older"));
    assert_eq!(
        (bench.activity(), bench.is_driven(), bench.alarm().as_str()),
        (Activity::Holding, false, "")
    );
    assert_eq!(bench.order("a", 0.0, path(5.0)), "");
    assert!(bench.is_driven());
}

#[test]
fn an_older_order_never_overtakes_a_later_stop_but_any_stop_acts() {
    let mut bench = Bench::new();
    bench.order("a", 0.1, STOP);
    assert!(bench.order("a", 0.2, path(5.0)).contains("older"));
    for age_s in [1e9, -1e9, f64::NAN] {
        assert_eq!(bench.order("a", 0.0, path(5.0)), "");
        assert_eq!(bench.order("b", age_s, STOP), "");
        bench.pass(1.0, Some(0.0));
        assert_eq!(
            (bench.activity(), bench.is_driven()),
            (Activity::Holding, false)
        );
    }
}

#[test]
fn an_order_from_before_the_start_or_from_the_future_is_refused() {
    let mut bench = Bench::new();
    for age_s in [1.5, 4.0, -5.0, f64::NAN] {
        assert_ne!(bench.order("a", age_s, path(5.0)), "", "{age_s}");
    }
    assert!(!bench.is_driven());
}

#[test]
fn orders_with_bad_numbers_or_beyond_its_abilities_move_nothing() {
    let mut bench = Bench::new();
    let unreadable = Kind::HandDrive(HandDrive {
        forward: f64::NAN,
        turn: 0.0,
    });
    for kind in [
        path(f64::NAN),
        path(1e300),
        Kind::FollowPath(FollowPath::default()),
        unreadable,
        Kind::Recharge(Recharge {}),
    ] {
        assert_ne!(bench.order("a", 0.0, kind), "");
    }
    assert_eq!(
        (bench.is_driven(), bench.fleet.counters().commands_refused),
        (false, 5)
    );
}

#[test]
fn one_station_controls_a_rover_until_it_has_rested() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, path(5.0));
    bench.pass(30.0, Some(1.0));
    assert_eq!(bench.order("b", 0.0, AHEAD), "station a controls it");
    bench.pass(16.0, Some(5.0));
    assert_eq!(bench.order("b", 0.0, AHEAD), "");
}

#[test]
fn promise_7_a_rover_holds_when_its_own_stations_gateway_falls_silent() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, path(5.0));
    bench.fleet.handle_gateway_heartbeat(bench.now_s, "b");
    bench.pass(3.0, Some(0.0));
    assert!(bench.is_driven());
    bench.fleet.handle_gateway_heartbeat(bench.now_s, "a");
    bench.pass(2.0, Some(0.0));
    bench.fleet.handle_gateway_heartbeat(bench.now_s, "a");
    bench.pass(1.0, Some(0.0));
    assert_eq!(
        (bench.is_driven(), bench.alarm().as_str()),
        (false, "Rover 1 holds: station a fell silent")
    );
    assert_eq!(
        (bench.order("b", 0.0, AHEAD), bench.alarm()),
        Default::default()
    );
}

#[test]
fn promise_7_an_order_from_a_silent_station_does_not_drive_unwatched() {
    let mut bench = Bench::new();
    bench.fleet.handle_gateway_heartbeat(bench.now_s, "a");
    bench.pass(3.0, Some(0.0));
    assert_eq!(bench.order("a", 0.0, path(5.0)), "");
    bench.pass(2.0, Some(0.0));
    assert!(!bench.is_driven() && bench.alarm().contains("fell silent"));
}

#[test]
fn a_zone_bars_paths_and_hand_driving_and_stops_a_rover_that_strays_in() {
    let mut bench = Bench::new();
    assert!(bench.order("a", 0.0, path(20.0)).contains("\"pit\""));
    bench.pass(0.5, Some(9.5));
    bench.order("a", 0.0, AHEAD);
    assert!(!bench.is_driven());
    assert_eq!(bench.order("a", 0.0, path(5.0)), "");
    bench.pass(0.5, Some(10.2));
    assert!(!bench.is_driven() && bench.alarm().contains("\"pit\""));
    bench.order("a", 0.0, path(5.0));
    bench.pass(0.5, Some(10.1));
    assert!(bench.is_driven(), "it may drive out");
}

#[test]
fn nan_state_is_refused_and_counted_and_is_no_sign_of_life() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, path(5.0));
    bench.pass(2.0, Some(f64::NAN));
    assert_eq!(bench.fleet.counters().reports_refused, 32);
    assert_eq!(
        bench.fleet.state("rover-1").unwrap().position,
        Some(point(0.0, 0.0))
    );
    assert!(!bench.is_driven() && bench.alarm().contains("NaN"));
}

#[test]
fn a_refused_message_among_sound_ones_is_noted_for_a_while() {
    let mut bench = Bench::new();
    let reason = |bench: &Bench| bench.fleet.state("rover-1").unwrap().reason.clone();
    bench.hear(Signal::Malformed("battery".into()));
    bench.pass(5.0, Some(0.0));
    assert_eq!(reason(&bench), "a message was refused (battery)");
    bench.pass(6.0, Some(0.0));
    assert_eq!(reason(&bench), "");
}

#[test]
fn once_its_link_is_open_the_alarm_says_what_is_missing() {
    let mut bench = Bench::new();
    bench.hear(Signal::Offline("no link".into()));
    bench.hear(Signal::Awaited("no odometry".into()));
    bench.pass(3.0, None);
    assert_eq!(bench.alarm(), "Rover 1 is lost: no odometry");
}

#[test]
fn a_jump_of_the_clock_holds_a_rover_and_leaves_it_usable() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, AHEAD);
    bench.now_s = 5.0;
    bench.fleet.handle_clock_step(bench.now_s);
    assert!(!bench.is_driven());
    bench.pass(0.5, Some(0.0));
    assert_eq!(bench.order("a", 0.0, AHEAD), "");
}

#[test]
fn a_rover_that_leaves_is_stopped_and_takes_no_more_orders() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, path(5.0));
    bench.fleet.disband(bench.now_s);
    assert!(bench.order("a", 0.0, AHEAD).contains("left"));
    assert_eq!(
        (bench.activity(), bench.is_driven()),
        (Activity::Left, false)
    );
}
