//! How often a vehicle is asked for its state, and when it is lost.

use mindpace_wire::Activity;

use super::{
    bench::Bench,
    stand_in::{Make, StandIn},
};

#[track_caller]
fn assert_stays(bench: &mut Bench, activity: Activity, duration_s: f64) {
    let end_s = bench.now_s + duration_s;
    while bench.now_s < end_s {
        bench.step();
        assert_eq!(bench.rover().activity(), activity);
    }
}

#[test]
fn the_state_of_an_idle_vehicle_stops_growing_and_it_is_never_lost() {
    for make in [Make::Standard, Make::InOrbit, Make::Isaac] {
        let mut bench = Bench::new(make);
        assert_stays(&mut bench, Activity::Idle, 20.0);
        let listed = bench.agv.action_states.len();
        assert_stays(&mut bench, Activity::Idle, 200.0);
        assert!(listed <= 10, "{make:?} lists {listed}");
        assert_eq!(bench.agv.action_states.len(), listed, "{make:?}");
        bench.assert_arrives(2.0, 0.0);
    }
}

#[test]
fn a_silent_vehicle_is_lost_as_soon_as_its_habits_allow() {
    for (make, deadline_s) in [
        (Make::Standard, 36.5),
        (Make::InOrbit, 2.5),
        (Make::Isaac, 2.5),
    ] {
        let mut bench = Bench::new(make);
        bench.pass(20.0);
        bench.from_agv.is_stalled = true;
        bench.until(deadline_s, |it| it.is(Activity::Lost));
    }
}

#[test]
fn promise_12_a_stop_asks_a_quiet_vehicle_at_once_and_is_confirmed_only_by_its_answer() {
    let mut bench = Bench::new(Make::Standard);
    bench.pass(20.0);
    bench.stop();
    assert!(bench.rover().stopping);
    bench.until(0.25, |it| !it.rover().stopping);
    assert_eq!(
        bench.agv.count("startPause") + bench.agv.count("cancelOrder"),
        0
    );

    bench.pass(10.0);
    bench.from_agv.is_stalled = true;
    bench.stop();
    bench.until(1.5, |it| it.is(Activity::Lost));
    assert!(bench.rover().stopping);
}

#[test]
fn promise_7_a_vehicle_at_work_is_lost_within_2_s() {
    let mut bench = Bench::new(Make::Standard);
    bench.set_off();
    bench.from_agv.is_stalled = true;
    bench.until(1.9, |it| it.is(Activity::Lost));
}

#[test]
fn requests_thin_out_while_a_vehicle_hears_us_but_is_not_heard() {
    let mut bench = Bench::new(Make::Standard);
    bench.from_agv.is_stalled = true;
    bench.pass(300.0);
    assert!(bench.agv.count("stateRequest") < 40);
}

#[test]
fn a_vehicle_that_never_ends_a_request_is_soon_asked_no_more() {
    let mut bench = Bench::new(Make::Isaac);
    bench.assert_arrives(12.0, 0.0);
    assert!(bench.agv.count("stateRequest") <= 10);
}

#[test]
fn nothing_is_sent_to_a_vehicle_in_a_manual_mode() {
    for mode in ["MANUAL", "SERVICE", "TEACHIN"] {
        let mut bench = Bench::with(StandIn::new(Make::Standard), |_| {});
        bench.agv.mode = mode;
        bench.pass(0.25);
        let actions = bench.agv.actions.len();
        assert_stays(&mut bench, Activity::Stuck, 40.0);
        bench.stop();
        assert_stays(&mut bench, Activity::Stuck, 40.0);
        assert!(bench.alarm().contains(mode));
        assert_eq!(bench.agv.actions.len(), actions);

        bench.agv.mode = "AUTOMATIC";
        bench.pass(1.0);
        bench.assert_arrives(2.0, 0.0);
    }
}

#[test]
fn a_clock_that_jumps_back_does_not_end_the_requests() {
    let mut bench = Bench::new(Make::Standard);
    bench.now_s -= 50.0;
    bench.fleet.handle_clock_step(bench.now_s);
    bench.agv.losing = vec!["cancelOrder"];
    bench.set_off();
    bench.stop();
    bench.until(3.0, |it| !it.rover().stopping);
}
