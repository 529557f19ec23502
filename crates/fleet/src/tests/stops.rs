//! What ends a stop, what confirms one, and what a rover shows meanwhile.

use mindpace_wire::{order::Kind, *};

use super::bench::{AHEAD, Bench, STOP, path};
use crate::{Fault, Pose, Report, Signal, StaleOrder, StationOrders, StopStatus, point};

impl Bench {
    /// Renews a hand drive a little later, and gives the refusal.
    fn renew(&mut self, began_s: Option<f64>) -> String {
        self.pass(0.125, Some(0.0));
        let command = RoverCommand {
            began_s,
            ..self.command("a", 0.0, AHEAD)
        };
        self.fleet.handle_command(self.now_s, &command).refusal
    }

    fn report(&mut self, report: Report) {
        self.now_s += 0.25;
        let time_s = self.now_s;
        self.hear(Signal::Report(Report { time_s, ..report }));
        self.fleet.advance(self.now_s);
    }

    fn outcome(&mut self, stop: &RoverCommand) -> StopOutcome {
        self.fleet.handle_command(self.now_s, stop).stop()
    }
}

fn at_speed(speed_m_per_s: f64) -> Report {
    Report {
        speed_m_per_s,
        ..Report::default()
    }
}

#[test]
fn promise_13_a_held_key_does_not_undo_a_stop_however_long_its_renewals_pause() {
    let mut bench = Bench::new();
    // This console's clock runs ahead, so its drive seems to begin after the stop.
    let began_s = Some(bench.now_s + 0.3);
    assert_eq!(bench.renew(began_s), "");
    bench.order("b", 0.0, STOP);
    bench.pass(5.0, Some(0.0));
    assert!(bench.renew(began_s).contains("let go"));
    assert_eq!(
        (bench.activity(), bench.is_driven()),
        (Activity::Holding, false)
    );
    assert_eq!(bench.renew(Some(bench.now_s)), "");
    assert!(bench.is_driven());
}

#[test]
fn promise_13_for_an_older_sender_a_hand_drive_is_new_after_half_a_second_of_silence() {
    let mut bench = Bench::new();
    assert_eq!(bench.renew(None), "");
    bench.order("b", 0.0, STOP);
    for _ in 0..20 {
        assert!(bench.renew(None).contains("let go"));
    }
    assert_eq!(
        bench.order("a", 0.0, Kind::HandDrive(HandDrive::default())),
        ""
    );
    assert_eq!(bench.activity(), Activity::Holding);
    bench.pass(0.375, Some(0.0));
    assert_eq!(bench.renew(None), "");
}

#[test]
fn an_id_stands_for_one_station_and_one_order_and_a_refusal_does_not_stick_to_it() {
    let mut bench = Bench::new();
    let mut order = |station, age_s, kind| {
        bench.pass(0.25, Some(0.0));
        let command = RoverCommand {
            id: "1".into(),
            ..bench.command(station, age_s, kind)
        };
        bench.fleet.handle_command(bench.now_s, &command);
        bench.is_driven()
    };
    assert!(!order("a", 9.0, path(5.0)));
    assert!(order("a", 0.0, path(5.0)));
    assert!(!order("a", 0.0, STOP));
    assert!(!order("a", 0.0, path(5.0)), "this is a repeat");
    assert!(order("a", 0.0, path(6.0)));
    assert!(!order("a", 0.0, STOP));
}

#[test]
fn promise_12_a_stop_is_confirmed_only_by_a_later_report_of_rest() {
    let mut bench = Bench::new();
    let stop = bench.command("a", 0.0, STOP);
    assert_eq!(bench.outcome(&stop), StopOutcome::Unconfirmed);
    bench.report(at_speed(0.4));
    assert_eq!(bench.outcome(&stop), StopOutcome::Unconfirmed);
    let turned = Report {
        pose: Pose {
            position: point(0.0, 0.0),
            heading_rad: 0.2,
        },
        ..Report::default()
    };
    bench.report(turned.clone());
    assert!(
        bench.fleet.state("rover-1").unwrap().stopping,
        "it still turns"
    );
    bench.pass(3.0, None);
    assert!(
        bench
            .fleet
            .handle_command(bench.now_s, &stop)
            .refusal
            .contains("lost")
    );
    bench.report(turned.clone());
    bench.report(turned);
    assert_eq!(bench.outcome(&stop), StopOutcome::Confirmed);
    bench.order("a", 0.0, path(5.0));
    assert_eq!(bench.outcome(&stop), StopOutcome::Replaced);
}

#[test]
fn a_rover_that_moves_after_its_stop_is_stopped_again_with_an_alarm() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, STOP);
    bench.report(at_speed(0.0));
    bench.report(at_speed(0.3));
    assert!(bench.alarm().contains("moved after a stop"));
    assert!(bench.fleet.state("rover-1").unwrap().stopping);
}

#[test]
fn promise_12_a_stopped_rover_that_spins_or_slides_at_no_speed_raises_an_alarm() {
    for (step_m, step_rad) in [(0.125, 0.0), (0.0, 0.125)] {
        let mut bench = Bench::new();
        bench.order("a", 0.0, STOP);
        let mut alarm_after = |steps: &[f64]| {
            for step in steps {
                let pose = Pose {
                    position: point(0.0, step * step_m),
                    heading_rad: step * step_rad,
                };
                bench.report(Report {
                    pose,
                    ..Report::default()
                });
            }
            bench.alarm()
        };
        assert_eq!(alarm_after(&[0.0, 0.0, 1.0, -1.0, 1.0, -1.0]), "", "jitter");
        assert_eq!(alarm_after(&[8.0; 30]), "", "one correction");
        assert_eq!(alarm_after(&[0.0; 30]), "", "another, much later");
        let alarm = alarm_after(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0]);
        assert!(alarm.contains("moved after a stop"), "{alarm}");
    }
}

#[test]
fn promise_12_a_rover_that_is_driven_in_a_manual_mode_is_not_said_to_hold() {
    let mut bench = Bench::new();
    bench.order("a", 0.0, STOP);
    bench.report(at_speed(0.0));
    bench.report(Report {
        fault: Some(Fault::Disabled("its operating mode is MANUAL".into())),
        ..at_speed(0.3)
    });
    assert_eq!(
        bench.alarm(),
        "Rover 1 moved after a stop: its operating mode is MANUAL"
    );
}

#[test]
fn promise_13_a_path_that_began_before_a_stop_is_refused_whichever_station_gave_the_stop() {
    let mut bench = Bench::new();
    let mut orders = StationOrders::new("a", 1.0, 0);
    let path_since = |began_s| CommandRoverRequest {
        rover_id: "rover-1".into(),
        order: Some(Order {
            kind: Some(path(5.0)),
        }),
        began_s: Some(began_s),
        ..CommandRoverRequest::default()
    };
    let before_s = bench.now_s;
    bench.pass(0.25, Some(0.0));
    bench.order("b", 0.0, STOP);
    bench.pass(0.25, Some(0.0));

    // This station has not heard of the other's stop, so it is for the rover to refuse.
    let now_s = bench.now_s;
    let command = orders.handle_call(now_s, "", path_since(before_s));
    let command = command.unwrap().unwrap();
    let refusal = bench.fleet.handle_command(now_s, &command).refusal;
    assert!(refusal.contains("before a stop"), "{refusal}");

    // An older fleet node would not, so the station refuses for its own stops.
    orders.stop(now_s, "rover-1");
    assert_eq!(
        orders.handle_call(now_s + 1.0, "", path_since(before_s)),
        Err(StaleOrder::OlderThanStop)
    );
    let later = orders.handle_call(now_s + 1.0, "", path_since(now_s + 0.5));
    assert!(later.is_ok());
}

#[test]
fn an_obstacle_ends_a_hand_drive_and_a_charging_rover_says_so_after_a_stop() {
    let mut bench = Bench::new();
    bench.renew(None);
    bench.report(Report {
        fault: Some(Fault::Blocked("a rock".into())),
        ..Report::default()
    });
    assert!(bench.order("a", 0.0, AHEAD).contains("let go"));
    assert_eq!(bench.activity(), Activity::Stuck);

    bench.order("a", 0.0, STOP);
    bench.report(Report {
        charging: true,
        ..Report::default()
    });
    assert_eq!(bench.activity(), Activity::Charging);
}

#[test]
fn a_rover_raises_an_alarm_for_as_long_as_it_is_where_none_may_be() {
    let mut bench = Bench::new();
    bench.pass(3.0, None);
    for (x_m, alarm) in [
        (
            11.0,
            "Rover 1 is out of bounds: it is inside the keep-out zone \"pit\"",
        ),
        (60.0, "Rover 1 is out of bounds: it is outside the boundary"),
        (9.0, ""),
    ] {
        bench.pass(0.5, Some(x_m));
        assert_eq!(bench.alarm(), alarm);
    }
}

#[test]
fn a_rover_says_who_gave_its_last_orders() {
    let mut bench = Bench::new();
    for (task_id, kind) in [(7, Kind::SendMessage(SendMessage {})), (8, path(5.0))] {
        let command = RoverCommand {
            task_id,
            person_id: "p".into(),
            ..bench.command("north", 0.0, kind)
        };
        bench.fleet.handle_command(bench.now_s, &command);
    }
    let given = |task_id| GivenOrder {
        autopilot: false,
        station: "north".into(),
        task_id,
        person_id: "p".into(),
        taken_s: bench.now_s,
    };
    let state = bench.fleet.state("rover-1").unwrap();
    assert_eq!(state.last_send_order, Some(given(7)));
    assert_eq!(state.last_order, Some(given(8)));
}

#[test]
fn promise_12_an_older_fleet_nodes_answer_confirms_nothing_until_its_rover_stands() {
    let mut orders = StationOrders::new("a", 1.0, 0);
    orders.stop_all(10.0, []);
    let mut state = RoverState {
        id: "late".into(),
        time_s: 11.0,
        activity: Activity::Lost.into(),
        ..RoverState::default()
    };
    orders.handle_state(&state);
    let stop = orders.poll_stops(11.0).remove(0);
    orders.handle_result(&CommandResult {
        command_id: stop.id,
        rover_id: stop.rover_id,
        ..CommandResult::default()
    });
    assert_eq!(orders.unconfirmed().collect::<Vec<_>>(), ["late"]);
    state.set_activity(Activity::Holding);
    orders.handle_state(&state);
    assert_eq!(
        orders.stops().collect::<Vec<_>>(),
        [("late", StopStatus::Confirmed)]
    );
}

#[test]
fn promise_12_a_rover_that_leaves_before_it_confirms_stays_named_until_the_next_stop() {
    let mut bench = Bench::new();
    bench.pass(3.0, None);
    bench.order("a", 0.0, STOP);
    bench.fleet.disband(bench.now_s);
    let mut orders = StationOrders::new("a", 1.0, 0);
    orders.handle_state(bench.fleet.state("rover-1").unwrap());
    assert_eq!(orders.unconfirmed().collect::<Vec<_>>(), ["rover-1"]);
    orders.stop_all(bench.now_s, []);
    assert_eq!(orders.unconfirmed().count(), 0);
}
