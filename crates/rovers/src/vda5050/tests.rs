use mindpace_fleet::{
    Fault, Report, RoverSettings, SiteSettings, point, roster, settings::FrameSettings,
};
use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::{Value, json};

use super::*;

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
    hear(&mut vehicle, 0.0, json!({}));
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
        .map(|node| node["nodePosition"]["x"].as_f64().unwrap().round())
        .collect()
}

#[test]
fn an_order_is_repeated_unchanged_until_confirmed_then_released_node_by_node() {
    let (mut vehicle, order) = under_way();
    assert_eq!(released_x(&order), [0.0, 1.0, 2.0]);
    vehicle.tick(0.6);
    assert_eq!(sent(&mut vehicle).0, [order]);

    hear(
        &mut vehicle,
        0.7,
        json!({ "orderId": "id-1", "lastNodeId": "id-1.0", "nodeStates": [{}] }),
    );
    vehicle.tick(1.5);
    assert!(sent(&mut vehicle).0.is_empty());
    hear(
        &mut vehicle,
        1.6,
        json!({ "orderId": "id-1", "lastNodeId": "id-1.1", "nodeStates": [{}] }),
    );
    let update = &sent(&mut vehicle).0[0];
    assert_eq!(
        (released_x(update), &update["orderUpdateId"]),
        (vec![2.0, 3.0], &json!(1))
    );
}

#[test]
fn a_halt_pauses_and_cancels_and_the_pause_is_lifted_only_once_the_order_is_gone() {
    let (mut vehicle, _) = under_way();
    vehicle.act(0.1, Action::Halt);
    assert_eq!(sent(&mut vehicle).1, ["startPause", "cancelOrder"]);
    vehicle.act(0.2, Action::Navigate(&[point(0.0, 0.0)]));
    hear(
        &mut vehicle,
        4.0,
        json!({ "paused": true, "nodeStates": [{}] }),
    );
    assert_eq!(sent(&mut vehicle), (vec![], vec![json!("cancelOrder")]));
    hear(&mut vehicle, 8.0, json!({ "paused": true }));
    assert_eq!(sent(&mut vehicle), (vec![], vec![json!("stopPause")]));
}

#[test]
fn a_pause_is_sent_once_and_its_cancel_is_repeated_with_new_ids_until_any_is_answered() {
    let (mut vehicle, _) = under_way();
    vehicle.act(0.1, Action::Halt);
    vehicle.tick(0.7);
    vehicle.tick(1.3);
    let messages = vehicle.take_outgoing();
    let ids = |kind: &str| -> Vec<&Value> {
        let actions = messages.iter().map(|(_, message)| &message["actions"][0]);
        let of_kind = actions.filter(|action| action["actionType"] == kind);
        of_kind.map(|action| &action["actionId"]).collect()
    };
    assert_eq!(ids("startPause").len(), 1);
    assert!(matches!(ids("cancelOrder")[..], [a, b, c] if a != b && b != c && a != c));

    let done = json!([{ "actionId": ids("cancelOrder")[0], "actionStatus": "FINISHED" }]);
    hear(&mut vehicle, 1.9, json!({ "actionStates": done }));
    assert_eq!(sent(&mut vehicle), (vec![], vec![]));
}

#[test]
fn an_order_left_from_before_a_restart_is_cancelled() {
    let mut vehicle = vehicle("2.0.0");
    hear(
        &mut vehicle,
        1.0,
        json!({ "orderId": "old", "nodeStates": [{}] }),
    );
    assert_eq!(sent(&mut vehicle).1, ["cancelOrder"]);
}

#[test]
fn only_a_2_0_vehicle_gets_both_spellings() {
    for (version, expected) in [("2.0.0", true), ("2.1.0", false)] {
        let mut vehicle = vehicle(version);
        vehicle.tick(1.0);
        let (_, request) = &vehicle.take_outgoing()[0];
        assert_eq!(request["instantActions"] == request["actions"], expected);
    }
}

#[test]
fn a_refused_order_a_fatal_error_and_an_emergency_stop_are_faults() {
    let error = |level: &str| {
        let references = json!([{ "referenceKey": "orderId", "referenceValue": "id-1" }]);
        json!({ "errors": [{ "errorType": "noRouteError", "errorLevel": level, "errorReferences": references }] })
    };
    let (mut vehicle, _) = under_way();
    assert_eq!(
        hear(&mut vehicle, 0.1, error("WARNING")).warning,
        "noRouteError"
    );
    let refused = Fault::Blocked("it refused the order: noRouteError".into());
    assert_eq!(hear(&mut vehicle, 0.2, json!({})).fault, Some(refused));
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
            other => prop_assert!(matches!(other, Some(Signal::Malformed(_)))),
        }
        prop_assert!(sent(&mut vehicle).0.is_empty());
    }
}
