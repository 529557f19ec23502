//! Single messages, on states that the tests write.

use mindpace_fleet::{
    Action, Fault, Report, RoverSettings, Signal, SiteSettings, point, roster,
    settings::{FrameSettings, Vda5050Settings},
};
use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::{Value, json};

use crate::vda5050::{mqtt::Incoming, vehicle::Vehicle};

/// Its frame's origin is 10 m east in the site.
fn vehicle(version: &str) -> Vehicle {
    let rover = RoverSettings {
        frame: Some(FrameSettings {
            at_m: [10.0, 0.0],
            heading_deg: 0.0,
        }),
        ..RoverSettings::default()
    };
    let spec = &roster(&[rover], &SiteSettings::default()).unwrap()[0];
    let settings = Vda5050Settings {
        version: version.into(),
        ..Vda5050Settings::default()
    };
    let mut vehicle = Vehicle::new(spec, &settings, "id".into());
    vehicle.handle(0.0, Incoming::Factsheet("{}".into()));
    hear(&mut vehicle, 0.0, json!({}));
    let answer = json!([{ "actionId": "id-1", "actionStatus": "FINISHED" }]);
    hear(&mut vehicle, 0.0, json!({ "actionStates": answer }));
    vehicle.take_outgoing();
    vehicle
}

fn state(changes: Value) -> Vec<u8> {
    let mut state = json!({
        "orderId": "", "orderUpdateId": 0, "lastNodeId": "", "nodeStates": [], "edgeStates": [], "actionStates": [],
        "agvPosition": { "x": 0, "y": 0, "theta": 0, "mapId": "hall", "positionInitialized": true },
        "batteryState": { "batteryCharge": 50, "charging": false }, "operatingMode": "AUTOMATIC", "errors": [],
        "safetyState": { "eStop": "NONE", "fieldViolation": false },
    });
    state
        .as_object_mut()
        .unwrap()
        .extend(changes.as_object().unwrap().clone());
    state.to_string().into()
}

fn hear(vehicle: &mut Vehicle, time_s: f64, changes: Value) -> Report {
    match vehicle.handle(time_s, Incoming::State(state(changes).into())) {
        Some(Signal::Report(report)) => report,
        other => panic!("{other:?}"),
    }
}

/// The orders, and the types of the instant actions, that it has sent since the last call.
fn sent(vehicle: &mut Vehicle) -> (Vec<Value>, Vec<Value>) {
    let messages = vehicle
        .take_outgoing()
        .into_iter()
        .map(|(_, message)| message);
    let (orders, actions): (Vec<_>, Vec<_>) =
        messages.partition(|message| message["orderId"].is_string());
    let kinds = actions
        .iter()
        .map(|message| message["actions"][0]["actionType"].clone());
    (
        orders,
        kinds.filter(|kind| kind != "stateRequest").collect(),
    )
}

fn under_way() -> (Vehicle, Value) {
    let mut vehicle = vehicle("2.1.0");
    vehicle.act(0.0, Action::Navigate(&[point(30.0, 0.0)]));
    let order = sent(&mut vehicle).0.remove(0);
    (vehicle, order)
}

fn released_x(order: &Value) -> Vec<f64> {
    let released = order["nodes"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|node| node["released"] == true);
    released
        .map(|node| node["nodePosition"]["x"].as_f64().unwrap())
        .map(|x_m| (x_m * 10.0).round() / 10.0)
        .collect()
}

#[test]
fn an_order_is_repeated_unchanged_until_confirmed_then_released_node_by_node() {
    let (mut vehicle, order) = under_way();
    assert_eq!(released_x(&order), [0.0, 0.7, 1.4]);
    vehicle.tick(0.6);
    assert_eq!(sent(&mut vehicle).0, [order]);

    hear(
        &mut vehicle,
        0.7,
        json!({ "orderId": "id-2", "lastNodeId": "id-2.0", "nodeStates": [{}] }),
    );
    vehicle.tick(1.5);
    assert!(sent(&mut vehicle).0.is_empty());
    hear(
        &mut vehicle,
        1.6,
        json!({ "orderId": "id-2", "lastNodeId": "id-2.1", "nodeStates": [{}] }),
    );
    // It has counted a node as passed, but still stands where it started.
    assert!(sent(&mut vehicle).0.is_empty());
    let position =
        json!({ "x": 0.5, "y": 0, "theta": 0, "mapId": "hall", "positionInitialized": true });
    hear(
        &mut vehicle,
        1.7,
        json!({ "orderId": "id-2", "lastNodeId": "id-2.1", "nodeStates": [{}], "agvPosition": position }),
    );
    let update = &sent(&mut vehicle).0[0];
    assert_eq!(
        (released_x(update), &update["orderUpdateId"]),
        (vec![1.4, 2.1], &json!(1))
    );
}

#[test]
fn a_stop_is_repeated_only_after_a_state_without_it_and_its_pause_only_behind_its_cancel() {
    let (mut vehicle, _) = under_way();
    vehicle.act(0.1, Action::Halt);
    assert_eq!(sent(&mut vehicle).1, ["startPause", "cancelOrder"]);
    vehicle.tick(0.5);
    vehicle.tick(1.3);
    assert!(sent(&mut vehicle).1.is_empty());

    let driving = json!({ "orderId": "id-2", "nodeStates": [{}], "driving": true });
    hear(&mut vehicle, 1.4, driving.clone());
    let [(_, cancel)] = &vehicle.take_outgoing()[..] else {
        panic!("only the cancel is repeated");
    };
    let (cancel, mut cancelling) = (&cancel["actions"][0], driving);
    assert_eq!(cancel["actionType"], "cancelOrder");
    cancelling["actionStates"] =
        json!([{ "actionId": cancel["actionId"], "actionStatus": "RUNNING" }]);
    hear(&mut vehicle, 2.0, cancelling);
    assert_eq!(sent(&mut vehicle).1, ["startPause"]);
    assert!(!vehicle.confirms_halt());
}

#[test]
fn the_version_decides_which_key_is_tried_first_and_no_message_has_both() {
    for (version, key) in [("2.0.0", "instantActions"), ("2.1.0", "actions")] {
        let mut vehicle = vehicle(version);
        vehicle.tick(2.0);
        let (_, request) = &vehicle.take_outgoing()[0];
        assert_eq!(Vec::from_iter(request.as_object().unwrap().keys()), [key]);
    }
}

#[test]
fn a_refused_order_a_fatal_error_and_an_emergency_stop_are_faults() {
    let error = |level: &str| {
        let references = json!([{ "referenceKey": "orderId", "referenceValue": "id-2" }]);
        json!({ "errors": [{ "errorType": "noRouteError", "errorLevel": level, "errorReferences": references }] })
    };
    let (mut vehicle, _) = under_way();
    let refused = Fault::Blocked("it refused the order: noRouteError".into());
    assert_eq!(
        hear(&mut vehicle, 0.1, error("WARNING")).fault,
        Some(refused)
    );
    for changes in [
        error("FATAL"),
        json!({ "safetyState": { "eStop": "MANUAL", "fieldViolation": false } }),
    ] {
        assert!(matches!(
            hear(&mut vehicle, 0.3, changes).fault,
            Some(Fault::Disabled(_))
        ));
    }
}

#[test]
fn only_a_refusal_of_this_very_update_refuses_it() {
    let cases = [
        ("orderUpdateError", "id-2", "0", true),
        ("noRouteError", "id-2.0", "0", true),
        ("orderUpdateError", "id-2", "7", false),
        ("orderError", "id-20", "0", false),
        ("lowBattery", "id-2", "0", false),
    ];
    for (kind, name, update, refuses) in cases {
        let references = json!([
            { "referenceKey": "orderId", "referenceValue": name },
            { "referenceKey": "orderUpdateId", "referenceValue": update },
        ]);
        let error =
            json!({ "errorType": kind, "errorLevel": "WARNING", "errorReferences": references });
        let report = hear(&mut under_way().0, 0.1, json!({ "errors": [error] }));
        assert_eq!(report.fault.is_some(), refuses, "{kind} {name} {update}");
        assert_eq!(report.warning, kind);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_state_is_refused_or_plausible_and_starts_no_order(
        damage in prop::collection::vec((0..300usize, prop::sample::select(&b"9e-\"{}[],n\xff"[..])), 1..4)
    ) {
        let (mut vehicle, mut payload) = (vehicle("2.0.0"), state(json!({})));
        damage.into_iter().for_each(|(place, byte)| payload[place] = byte);
        match vehicle.handle(1.0, Incoming::State(payload.into())) {
            Some(Signal::Report(report)) => prop_assert!(report.is_plausible()),
            Some(Signal::Offline(why)) => prop_assert!(why.contains("on the map")),
other => prop_assert!(matches!(other, Some(Signal::Malformed(_)))),
        }
        prop_assert!(sent(&mut vehicle).0.is_empty());
    }
}
