//! The whole program with the stand-in vehicle on mosquitto. The tests of `mindpace-rovers` go
//! through many more cases with the same stand-in, on virtual time.

use std::{
    sync::{Arc, Mutex},
    thread,
    time::{Duration, Instant},
};

use mindpace_wire::{order::Kind, *};
use rumqttc::{Client, Event, MqttOptions, Packet, QoS};
use serde_json::json;
use tempfile::TempDir;

use super::{
    FAR_AHEAD, broker,
    stand_in::{Make, StandIn},
};
use crate::{
    common::{Running, in_own_network, wait_for},
    station::Station,
};

const TOPICS: &str = "uagv/v2/example/tug-1/";
const STEP: Duration = Duration::from_millis(50);

struct Yard {
    station: Station,
    agv: Arc<Mutex<StandIn>>,
    _broker: (Running, TempDir),
}

/// Carries the vehicle's messages, and lets its time pass, until the broker ends.
fn connect(agv: &Arc<Mutex<StandIn>>) {
    let mut options = MqttOptions::new("stand-in", "127.0.0.1", 1883);
    options.set_max_packet_size(1 << 24, 1 << 24);
    let (client, mut connection) = Client::new(options, 64);
    for level in ["order", "instantActions"] {
        let topic = format!("{TOPICS}{level}");
        client
            .subscribe(topic, QoS::AtMostOnce)
            .expect("it is queued");
    }
    let (listener, driver) = (Arc::clone(agv), Arc::clone(agv));
    thread::spawn(move || {
        for event in connection.iter().map_while(Result::ok) {
            if let Event::Incoming(Packet::Publish(message)) = event {
                let content = serde_json::from_slice(&message.payload).expect("it is JSON");
                let mut agv = listener.lock().expect("nothing panicked");
                agv.receive(&message.topic[TOPICS.len()..], &content);
            }
        }
    });
    thread::spawn(move || {
        loop {
            thread::sleep(STEP);
            let messages = driver
                .lock()
                .expect("nothing panicked")
                .step(STEP.as_secs_f64());
            for (level, message) in messages {
                let (topic, is_retained) = (format!("{TOPICS}{level}"), level == "factsheet");
                let payload = message.to_string();
                if client
                    .publish(topic, QoS::AtMostOnce, is_retained, payload)
                    .is_err()
                {
                    return;
                }
            }
        }
    });
}

impl Yard {
    fn new(make: Make, change: impl FnOnce(&mut StandIn)) -> Self {
        let broker = broker("s3same");
        let mut agv = StandIn::new(make);
        agv.visualization_period_s = Some(0.2);
        change(&mut agv);
        let agv = Arc::new(Mutex::new(agv));
        connect(&agv);
        let station = Station::start("warehouse.toml", broker.1.path(), "tug");
        station.wait_until_ready();
        Self {
            station,
            agv,
            _broker: broker,
        }
    }

    fn agv<T>(&self, touch: impl FnOnce(&mut StandIn) -> T) -> T {
        touch(&mut self.agv.lock().expect("nothing panicked"))
    }

    fn wait_until(&self, what: &str, holds: impl Fn(&StandIn) -> bool) {
        wait_for(what, || self.agv(|agv| holds(agv)).then_some(()));
    }

    fn set_off(&self) {
        self.station.drive_to(&FAR_AHEAD);
        self.wait_until("it to move", |agv| agv.speed_m_per_s > 0.0);
    }

    /// Waits until the console has had reports for this long.
    fn watch(&self, duration_s: f64) {
        let since_s = self.station.wait_for_rover("it", |_| true).time_s;
        self.station
            .wait_for_rover("more reports", |rover| rover.time_s > since_s + duration_s);
    }
}

#[test]
#[ignore = "needs mosquitto"]
fn a_path_does_not_restart_a_vehicle_that_a_person_paused() {
    in_own_network(|| {
        let yard = Yard::new(Make::InOrbit, |agv| agv.paused = true);
        yard.station.drive_to(&FAR_AHEAD);
        yard.watch(2.0);
        assert_eq!(yard.agv(|agv| agv.count("stopPause")), 0);
        yard.station.wait_for_alarm("paused on the vehicle");
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn promise_13_a_foreign_order_is_paused_and_a_path_frees_a_vehicle_that_cancels_only_at_nodes() {
    in_own_network(|| {
        let yard = Yard::new(Make::InOrbit, |agv| agv.cancels_at_nodes = true);
        yard.agv(StandIn::take_foreign_order);
        yard.wait_until("a cancel", |agv| agv.count("cancelOrder") > 0);
        assert!(yard.agv(|agv| agv.paused));
        yard.station.order(Kind::Stop(Stop {}));
        yard.station.drive_to(&[(5.0, 1.0)]);
        yard.station.wait_until_idle_at(5.0, 1.0);
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn a_vehicle_in_a_manual_mode_is_sent_nothing() {
    in_own_network(|| {
        let yard = Yard::new(Make::InOrbit, |_| {});
        yard.agv(|agv| agv.mode = "MANUAL");
        yard.station.wait_for_alarm("MANUAL");
        yard.watch(0.5);
        let actions = yard.agv(|agv| {
            agv.visualization_period_s = Some(1.5);
            agv.actions.len()
        });
        yard.watch(3.0);
        assert_eq!(yard.agv(|agv| agv.actions.len()), actions);
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn a_vehicle_whose_state_has_outgrown_a_mebibyte_shows_and_is_not_polled_at_rest() {
    in_own_network(|| {
        let old =
            |number| json!({ "actionId": format!("{number:0>1000}"), "actionStatus": "FINISHED" });
        let yard = Yard::new(Make::InOrbit, |agv| {
            agv.action_states = (0..1200).map(old).collect();
        });
        yard.watch(4.0);
        let requests = yard.agv(|agv| {
            agv.visualization_period_s = None;
            agv.count("stateRequest")
        });
        let started = Instant::now();
        yard.watch(6.0);
        // It is asked once when it stops publishing, to see whether it is still there.
        let more = yard.agv(|agv| agv.count("stateRequest")) - requests;
        assert!(more <= 3, "{more} in {:?}", started.elapsed());
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn a_failed_charge_raises_an_alarm_and_counts_for_nothing() {
    in_own_network(|| {
        let yard = Yard::new(Make::InOrbit, |agv| agv.failing = vec!["startCharging"]);
        yard.station.order(Kind::Recharge(Recharge {}));
        yard.watch(1.0);
        assert_eq!(
            yard.station.wait_for_rover("it", |_| true).last_recharge_s,
            None
        );
        yard.station.wait_for_alarm("it failed to charge");
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn a_vehicle_that_rejects_unknown_keys_drives_and_stops() {
    in_own_network(|| {
        for make in [Make::Standard, Make::Isaac] {
            let yard = Yard::new(make, |agv| {
                if make == Make::Standard {
                    agv.fields = vec!["maxSpeed"];
                }
            });
            yard.set_off();
            yard.station.order(Kind::Stop(Stop {}));
            yard.wait_until("its cancel", |agv| agv.count("cancelOrder") > 0);
            assert!(yard.agv(|agv| !agv.orders.is_empty()));
            yard.station.drive_to(&[(1.0, 1.0)]);
            yard.station.wait_until_idle_at(1.0, 1.0);
        }
    });
}

#[test]
#[ignore = "needs mosquitto"]
fn a_vehicle_on_another_map_is_lost() {
    in_own_network(|| {
        let yard = Yard::new(Make::InOrbit, |_| {});
        yard.agv(|agv| (agv.map_id, agv.place) = ("cellar", (7.0, 1.0)));
        let rover = yard.station.wait_for_rover("news", |rover| {
            rover.reason.contains("cellar") || rover.position.is_some_and(|at| at.x_m > 6.0)
        });
        assert_eq!(rover.activity(), Activity::Lost);
        assert_eq!(rover.position, Some(Point::default()));
    });
}
