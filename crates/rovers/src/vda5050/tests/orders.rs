//! What orders hold, which vehicles take them, and what counts as done.

use mindpace_wire::{Activity, Recharge, SendMessage, order::Kind};

use super::{
    bench::Bench,
    stand_in::{Make, StandIn},
};

#[test]
fn every_make_drives_reroutes_and_stops_whichever_version_is_set() {
    for make in [Make::Standard, Make::InOrbit, Make::Isaac] {
        for version in ["2.0.0", "2.1.0"] {
            let mut bench = Bench::with(StandIn::new(make), |it| it.version = version.into());
            bench.assert_arrives(3.0, 0.0);
            bench.set_off();
            bench.assert_arrives(2.0, 2.0);
            bench.set_off();
            bench.stop();
            bench.assert_stands_for(3.0);
            assert!(!bench.rover().stopping, "{make:?} {version}");
            bench.assert_arrives(0.0, 0.0);
            bench.assert_arrives(0.0, 0.0);
        }
    }
}

#[test]
fn a_stop_arrives_before_it_is_known_which_key_the_vehicle_reads() {
    for (make, version) in [(Make::Standard, "2.0.0"), (Make::Isaac, "2.1.0")] {
        let mut bench = Bench::with(StandIn::new(make), |it| it.version = version.into());
        bench.agv.take_foreign_order();
        bench.restart();
        assert!(bench.agv.place.0 < 1.25, "{make:?}");
        assert_eq!(bench.agv.count("cancelOrder"), 1);
    }
}

#[test]
fn an_order_holds_only_the_optional_fields_that_the_factsheet_lists() {
    for fields in [&[][..], &["theta", "maxSpeed"], &["allowedDeviationXy"]] {
        let mut agv = StandIn::new(Make::Standard);
        agv.fields = fields.into();
        let mut bench = Bench::with(agv, |_| {});
        bench.assert_arrives(2.0, 0.0);
        let order = bench.agv.orders[0].to_string();
        assert!(fields.iter().all(|field| order.contains(field)), "{order}");
        let is_noted = bench.rover().reason.contains("no speed limit");
        assert_eq!(is_noted, !fields.contains(&"maxSpeed"));
    }
}

#[test]
fn the_settings_can_name_the_optional_fields_of_a_vehicle_without_a_factsheet() {
    let mut agv = StandIn::new(Make::Standard);
    (agv.fields, agv.failing) = (vec!["maxSpeed"], vec!["factsheetRequest"]);
    let mut bench = Bench::with(agv, |_| {});
    bench.drive_to(2.0, 0.0);
    bench.until(0.25, |it| {
        it.alarm().contains("it refused the order: orderError")
    });

    bench.settings.optional_fields = Some(vec!["maxSpeed".into()]);
    bench.restart();
    bench.assert_arrives(2.0, 0.0);
}

#[test]
fn promise_7_a_vehicle_that_is_cut_off_drives_no_further_than_the_release() {
    let cases = [(2.0, 0.3), (0.5, 0.3), (2.0, 5.0)];
    for make in [Make::Standard, Make::Isaac] {
        for (release_m, deviation_m) in cases {
            for steps in 0..12 {
                let mut bench = Bench::with(StandIn::new(make), |it| {
                    (it.release_m, it.deviation_m) = (release_m, deviation_m);
                });
                bench.set_off();
                (0..steps).for_each(|_| bench.step());
                // What has just been sent still arrives.
                let cut_m = bench.agv.place.0;
                bench.step();
                (bench.to_agv.is_stalled, bench.from_agv.is_stalled) = (true, true);
                bench.pass(4.0);
                let way_m = bench.agv.place.0 - cut_m;
                assert!(way_m <= release_m, "{make:?} drove {way_m} m");
            }
        }
    }
}

#[test]
fn a_warning_that_names_the_order_is_noted_and_the_drive_goes_on() {
    for kind in ["obstacleAhead", "orderError"] {
        let mut bench = Bench::new(Make::InOrbit);
        bench.drive_to(6.0, 0.0);
        bench.agv.remark = Some(kind);
        // Updates are held up, and others ask for states, so that some come while one is unconfirmed.
        for _ in 0..60 {
            bench.to_agv.is_stalled ^= true;
            bench.agv.receive("instantActions", &state_request());
            bench.pass(0.25);
            assert_eq!(bench.alarm(), "");
        }
        assert_eq!(bench.rover().reason, kind);
        assert!(bench.agv.place.0 > 5.5);
    }
}

fn state_request() -> serde_json::Value {
    serde_json::json!({ "actions": [{ "actionId": "other", "actionType": "stateRequest" }] })
}

#[test]
fn a_charge_or_a_message_counts_only_once_the_vehicle_has_carried_it_out() {
    let mut bench = Bench::new(Make::Standard);
    bench.agv.failing = vec!["startCharging", "phoneHome"];
    bench.order(Kind::SendMessage(SendMessage {}));
    bench.pass(2.0);
    assert_eq!(
        bench.rover().reason,
        "it failed to send its message: not possible"
    );
    bench.order(Kind::Recharge(Recharge {}));
    bench.pass(2.0);
    assert!(bench.alarm().contains("it failed to charge: not possible"));
    let rover = bench.rover();
    assert_eq!(
        (rover.last_recharge_s, rover.last_sent_message_s),
        (None, None)
    );
    assert!(rover.last_recharge_order.is_none() && rover.last_send_order.is_none());

    bench.agv.failing.clear();
    bench.agv.losing = vec!["startCharging", "phoneHome"];
    bench.order(Kind::SendMessage(SendMessage {}));
    bench.order(Kind::Recharge(Recharge {}));
    bench.until(3.0, |it| {
        it.is(Activity::Charging) && it.agv.count("phoneHome") == 2
    });
    bench.step();
    let rover = bench.rover();
    assert!(rover.last_recharge_s.is_some() && rover.last_sent_message_s.is_some());
    assert!(rover.last_recharge_order.is_some() && rover.last_send_order.is_some());
}

#[test]
fn a_vehicle_that_cannot_leave_its_charger_or_its_pause_says_so() {
    let mut bench = Bench::new(Make::Standard);
    (bench.agv.charging, bench.agv.failing) = (true, vec!["stopCharging"]);
    bench.step();
    bench.drive_to(2.0, 0.0);
    bench.until(1.0, |it| it.alarm().contains("it failed to stop charging"));

    bench.agv.failing = vec!["stopPause"];
    bench.set_off();
    bench.stop();
    bench.pass(1.0);
    bench.drive_to(0.0, 0.0);
    bench.until(1.0, |it| it.alarm().contains("must be released there"));
}

#[test]
fn a_vehicle_on_another_map_is_stopped_and_not_drawn() {
    let mut bench = Bench::new(Make::InOrbit);
    bench.set_off();
    let drawn = bench.rover().position;
    bench.agv.map_id = "cellar";
    bench.until(1.5, |it| it.is(Activity::Lost));
    bench.step();
    bench.assert_stands_for(5.0);
    assert!(
        bench
            .alarm()
            .contains(r#"on the map "cellar", and the site shows "hall""#)
    );
    assert_eq!(bench.rover().position, drawn);
    bench.agv.map_id = "hall";
    bench.until(1.5, |it| it.is(Activity::Holding));

    let agv = StandIn::new(Make::Standard);
    let bench = Bench::with(agv, |it| it.map_id = Some("yard".into()));
    assert!(bench.is(Activity::Lost) && bench.rover().position.is_none());
}
