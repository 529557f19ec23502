//! Stops, and whose pause may be lifted.

use mindpace_wire::{Activity, Recharge, order::Kind};
use proptest::{prelude::*, test_runner::RngSeed};

use super::{
    bench::{Bench, path},
    stand_in::{Make, StandIn},
};
use crate::vda5050::mqtt::Incoming;

/// A cancel alone does not stop this one before its next node.
fn node_bound() -> Bench {
    let mut bench = Bench::new(Make::Standard);
    bench.agv.cancels_at_nodes = true;
    bench
}

fn stopped(mut bench: Bench) -> Bench {
    bench.set_off();
    bench.stop();
    bench.until(3.0, |it| !it.rover().stopping);
    bench
}

#[track_caller]
fn assert_waits_for_a_person(mut bench: Bench) {
    let resumes = bench.agv.count("stopPause");
    bench.drive_to(0.0, 3.0);
    bench.assert_stands_for(15.0);
    assert_eq!(bench.agv.count("stopPause"), resumes);
    assert!(bench.alarm().contains("paused on the vehicle"));
    bench.agv.paused = false;
    bench.assert_stands_for(2.0);
    bench.assert_arrives(0.0, 3.0);
}

#[test]
fn a_new_path_lifts_our_own_pause() {
    for make in [Make::Standard, Make::InOrbit] {
        let mut bench = stopped(Bench::new(make));
        bench.assert_stands_for(2.0);
        assert!(bench.agv.paused);
        bench.assert_arrives(0.0, 3.0);
        assert_eq!(bench.agv.count("stopPause"), 1);
    }
}

#[test]
fn a_new_path_leaves_a_persons_pause_alone() {
    let mut bench = Bench::new(Make::Standard);
    bench.agv.paused = true;
    bench.pass(1.0);
    assert_eq!(bench.rover().reason, "it is paused on the vehicle");
    assert_waits_for_a_person(bench);
}

#[test]
fn a_stop_does_not_make_a_persons_pause_ours() {
    // The button is pressed before the stop is given, or while the stop is on its way.
    for lead_s in [1.0, 0.0] {
        let mut bench = Bench::new(Make::Standard);
        bench.set_off();
        bench.agv.paused = true;
        bench.pass(lead_s);
        bench.stop();
        bench.to_agv.is_stalled = true;
        bench.pass(0.25);
        bench.to_agv.is_stalled = false;
        bench.pass(1.0);
        assert_waits_for_a_person(bench);
    }
}

#[test]
fn a_pause_that_a_person_lifted_and_made_again_is_theirs() {
    let mut bench = stopped(Bench::new(Make::Standard));
    for paused in [false, true] {
        bench.agv.paused = paused;
        bench.pass(0.5);
    }
    assert_waits_for_a_person(bench);
}

#[test]
fn our_pause_ends_once_the_order_is_gone_so_that_it_hides_no_later_press_of_the_button() {
    let mut bench = stopped(Bench::new(Make::Standard));
    bench.assert_stands_for(12.0);
    assert!(!bench.agv.paused && bench.is(Activity::Holding));
    bench.agv.paused = true;
    bench.pass(1.0);
    assert_waits_for_a_person(bench);
}

#[test]
fn a_pause_that_nobody_watched_is_not_ours_unless_the_vehicle_has_no_button() {
    let mut bench = stopped(Bench::new(Make::Standard));
    bench.hear(Incoming::Down("its broker is out of reach".into()));
    bench.pass(2.0);
    assert_waits_for_a_person(bench);

    let mut bench = stopped(Bench::new(Make::Standard));
    bench.restart();
    assert_waits_for_a_person(bench);

    let agv = StandIn::new(Make::Standard);
    let mut bench = stopped(Bench::with(agv, |it| it.pause_button = false));
    bench.restart();
    bench.assert_arrives(0.0, 3.0);
}

#[test]
fn promise_13_a_stop_during_a_reroute_pauses_at_once() {
    let mut bench = node_bound();
    bench.set_off();
    bench.drive_to(0.0, 3.0);
    bench.step();
    bench.stop();
    bench.assert_stands_for(30.0);
    assert!(bench.agv.paused && !bench.rover().stopping);
}

#[test]
fn promise_13_a_stop_right_behind_a_resume_pauses_again() {
    let mut bench = stopped(node_bound());
    bench.pass(2.0);
    bench.drive_to(0.0, 3.0);
    bench.until(3.0, |it| it.agv.count("stopPause") == 1);
    bench.stop();
    bench.assert_stands_for(30.0);
}

#[test]
fn promise_13_a_foreign_order_is_paused_and_cancelled() {
    for restarts in [false, true] {
        let mut bench = node_bound();
        bench.agv.take_foreign_order();
        if restarts {
            bench.restart();
        }
        bench.pass(30.0);
        assert!(bench.agv.paused && bench.agv.place.0 < 0.25);
        assert_eq!(bench.agv.count("cancelOrder"), 1);
    }
}

#[test]
fn a_vehicle_that_cancels_only_at_nodes_is_held_by_a_stop_and_freed_by_a_path() {
    let mut bench = stopped(node_bound());
    bench.assert_stands_for(60.0);
    bench.order(Kind::Recharge(Recharge {}));
    bench.assert_stands_for(5.0);
    assert!(bench.alarm().contains("give it a path"));
    bench.assert_arrives(0.0, 3.0);
}

#[test]
fn a_lost_pause_or_cancel_is_sent_again() {
    for lost in [
        &["startPause"][..],
        &["cancelOrder"],
        &["startPause", "cancelOrder"],
    ] {
        let mut bench = node_bound();
        bench.agv.losing = lost.into();
        bench.agv.take_foreign_order();
        bench.pass(10.0);
        assert!(bench.agv.paused && bench.agv.place.0 < 2.5, "{lost:?}");
        assert_eq!(bench.agv.count("startPause"), 1);
        assert_eq!(bench.agv.count("cancelOrder"), 1);
    }
}

#[test]
fn promise_12_a_failed_pause_raises_an_alarm_and_confirms_nothing() {
    let mut bench = node_bound();
    bench.agv.failing = vec!["startPause"];
    bench.agv.take_foreign_order();
    bench.pass(0.5);
    bench.stop();
    bench.pass(2.0);
    assert!(bench.alarm().contains("it failed to pause: not possible"));
    assert!(bench.rover().stopping);
    // The cancel ends the drive at the node.
    bench.until(5.0, |it| !it.rover().stopping);
    bench.assert_stands_for(5.0);
}

#[test]
fn promise_12_a_vehicle_that_stands_but_keeps_its_order_has_not_stopped() {
    let mut bench = Bench::new(Make::Standard);
    bench.agv.failing = vec!["cancelOrder"];
    bench.set_off();
    bench.stop();
    bench.assert_stands_for(30.0);
    assert!(bench.alarm().contains("it failed to cancel its order"));
    assert!(bench.rover().stopping);
    assert!((2..12).contains(&bench.agv.count("cancelOrder")));
}

#[test]
fn promise_12_a_stop_is_not_confirmed_while_an_order_may_be_on_its_way() {
    let mut agv = StandIn::new(Make::Standard);
    agv.visualization_period_s = Some(0.25);
    let mut bench = Bench::with(agv, |_| {});
    bench.to_agv.is_stalled = true;
    bench.drive_to(10.0, 0.0);
    bench.stop();
    bench.pass(5.0);
    assert!(bench.rover().stopping);
    bench.to_agv.is_stalled = false;
    bench.assert_stands_for(2.0);
    assert!(!bench.rover().stopping);
}

#[test]
fn promise_13_a_pause_that_caught_the_last_stretch_of_a_drive_is_not_lifted() {
    let mut bench = Bench::new(Make::Standard);
    bench.drive_to(1.0, 0.0);
    // It has counted its last node as passed, so there is no order left to cancel.
    bench.until(3.0, |it| it.is(Activity::Idle));
    assert!(bench.agv.speed_m_per_s > 0.0);
    bench.stop();
    bench.assert_stands_for(30.0);
    assert!(!bench.rover().stopping);
    bench.assert_arrives(0.0, 3.0);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(7),
        ..ProptestConfig::default()
    })]

    #[test]
    fn promise_13_whatever_came_before_a_confirmed_stop_holds_and_a_path_ends_it(
        make in prop::sample::select(&[Make::Standard, Make::InOrbit, Make::Isaac][..]),
        cancels_at_nodes: bool,
        events in prop::collection::vec((0..6u8, 0..24u32), 1..8),
    ) {
        let mut bench = Bench::new(make);
        bench.agv.cancels_at_nodes = cancels_at_nodes && make == Make::Standard;
        for (event, steps) in events {
            match event {
                0 => drop(bench.try_order(path(8.0, 0.0))),
                1 => drop(bench.try_order(path(0.0, 8.0))),
                2 => bench.stop(),
                3 => bench.to_agv.is_stalled ^= true,
                4 => bench.from_agv.is_stalled ^= true,
                _ => bench.agv.losing.push("cancelOrder"),
            }
            (0..steps).for_each(|_| bench.step());
        }
        bench.stop();
        (bench.to_agv.is_stalled, bench.from_agv.is_stalled) = (false, false);
        bench.until(15.0, |it| !it.rover().stopping);
        bench.assert_stands_for(12.0);
        bench.assert_arrives(1.0, 1.0);
    }
}
