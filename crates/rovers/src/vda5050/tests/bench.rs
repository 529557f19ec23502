//! A fleet, its adapter and a stand-in vehicle, on virtual time.

use std::sync::{Arc, Mutex, MutexGuard};

use mindpace_fleet::{
    Action, Adapter, Fleet, Profile, RoverSettings, RoverSpec, Signal, SiteSettings, point, roster,
    settings::{FrameSettings, Vda5050Settings},
};
use mindpace_wire::{order::Kind, *};
use serde_json::Value;

use super::stand_in::{Make, StandIn};
use crate::vda5050::{mqtt::Incoming, vehicle::Vehicle};

const STEP_S: f64 = 0.0625;

struct Wire {
    vehicle: Vehicle,
    incoming: Vec<Incoming>,
}

struct Wired(Arc<Mutex<Wire>>);

impl Wired {
    fn wire(&self) -> MutexGuard<'_, Wire> {
        self.0.lock().unwrap()
    }
}

impl Adapter for Wired {
    fn profile(&self) -> Profile {
        let capabilities = Capabilities {
            follow_path: true,
            recharge: true,
            send_message: true,
            ..Capabilities::default()
        };
        Profile {
            capabilities,
            navigates: true,
            simulated: false,
        }
    }

    fn poll_signal(&mut self, now_s: f64) -> Option<Signal> {
        let mut wire = self.wire();
        while !wire.incoming.is_empty() {
            let incoming = wire.incoming.remove(0);
            if let Some(signal) = wire.vehicle.handle(now_s, incoming) {
                return Some(signal);
            }
        }
        wire.vehicle.tick(now_s);
        None
    }

    fn act(&mut self, now_s: f64, action: Action<'_>) {
        self.wire().vehicle.act(now_s, action);
    }

    fn waypoints_left(&self) -> usize {
        self.wire().vehicle.waypoints_left()
    }

    fn confirms_halt(&self) -> bool {
        self.wire().vehicle.confirms_halt()
    }

    fn has_done(&self, action: Action<'_>) -> bool {
        self.wire().vehicle.has_done(action)
    }

    fn silence_allowed_s(&self) -> f64 {
        self.wire().vehicle.silence_allowed_s()
    }
}

/// One direction of the network. While it is stalled, messages wait in it.
#[derive(Default)]
pub(super) struct Cable {
    pub(super) is_stalled: bool,
    waiting: Vec<(&'static str, Value)>,
}

impl Cable {
    fn carry(&mut self, messages: Vec<(&'static str, Value)>) -> Vec<(&'static str, Value)> {
        self.waiting.extend(messages);
        if self.is_stalled {
            return Vec::new();
        }
        std::mem::take(&mut self.waiting)
    }
}

pub(super) struct Bench {
    pub(super) agv: StandIn,
    pub(super) to_agv: Cable,
    pub(super) from_agv: Cable,
    pub(super) settings: Vda5050Settings,
    pub(super) now_s: f64,
    pub(super) fleet: Fleet,
    wired: Wired,
    ids: u32,
}

fn spec() -> RoverSpec {
    let rover = RoverSettings {
        frame: Some(FrameSettings {
            at_m: [0.0, 0.0],
            heading_deg: 0.0,
        }),
        ..RoverSettings::default()
    };
    roster(&[rover], &SiteSettings::default())
        .unwrap()
        .remove(0)
}

fn wire(settings: &Vda5050Settings, id_prefix: String) -> Wired {
    Wired(Arc::new(Mutex::new(Wire {
        vehicle: Vehicle::new(&spec(), settings, id_prefix),
        incoming: Vec::new(),
    })))
}

impl Bench {
    pub(super) fn new(make: Make) -> Self {
        Self::with(StandIn::new(make), |_| {})
    }

    /// The vehicle stands at the origin, on the charger, and has had 5 s to show.
    pub(super) fn with(agv: StandIn, change: impl FnOnce(&mut Vda5050Settings)) -> Self {
        let mut settings = Vda5050Settings {
            send_message_action: Some("phoneHome".into()),
            ..Vda5050Settings::default()
        };
        change(&mut settings);
        let site = Site {
            lander: Some(Circle {
                centre: Some(point(0.0, 0.0)),
                radius_m: 5.0,
            }),
            ..SiteSettings::default().outline()
        };
        let mut bench = Self {
            agv,
            to_agv: Cable::default(),
            from_agv: Cable::default(),
            wired: wire(&settings, String::new()),
            settings,
            now_s: 100.0,
            fleet: Fleet::new(&site, 1.0),
            ids: 0,
        };
        bench.restart();
        bench
    }

    /// The fleet node starts again, and remembers nothing.
    pub(super) fn restart(&mut self) {
        self.ids += 1;
        self.wired = wire(&self.settings, format!("start{}", self.ids));
        let adapter = Box::new(Wired(Arc::clone(&self.wired.0)));
        self.fleet.join(self.now_s, spec(), adapter);
        self.pass(5.0);
    }

    pub(super) fn hear(&mut self, incoming: Incoming) {
        self.wired.wire().incoming.push(incoming);
    }

    pub(super) fn step(&mut self) {
        let sent = self.wired.wire().vehicle.take_outgoing();
        for (topic, message) in self.to_agv.carry(sent) {
            self.agv.receive(topic, &message);
        }
        for (topic, message) in self.from_agv.carry(self.agv.step(STEP_S)) {
            let payload = message.to_string().into();
            self.hear(match topic {
                "state" => Incoming::State(payload),
                "factsheet" => Incoming::Factsheet(payload),
                _ => Incoming::Visualization(payload),
            });
        }
        self.now_s += STEP_S;
        self.fleet.advance(self.now_s);
    }

    pub(super) fn pass(&mut self, duration_s: f64) {
        (0..(duration_s / STEP_S) as u32).for_each(|_| self.step());
    }

    #[track_caller]
    pub(super) fn until(&mut self, deadline_s: f64, holds: impl Fn(&Self) -> bool) {
        let end_s = self.now_s + deadline_s;
        while !holds(self) {
            let (rover, actions) = (self.rover(), &self.agv.actions);
            assert!(self.now_s < end_s, "{rover:?} after {actions:?}");
            self.step();
        }
    }

    pub(super) fn rover(&self) -> &RoverState {
        self.fleet.state("rover-1").unwrap()
    }

    pub(super) fn is(&self, activity: Activity) -> bool {
        self.rover().activity() == activity
    }

    pub(super) fn alarm(&self) -> String {
        self.fleet.alarms().map(|it| it.text.as_str()).collect()
    }

    /// Gives the refusal.
    pub(super) fn try_order(&mut self, kind: Kind) -> String {
        self.ids += 1;
        let command = RoverCommand {
            id: self.ids.to_string(),
            rover_id: "rover-1".into(),
            station: "main".into(),
            issued_s: self.now_s,
            order: Some(Order { kind: Some(kind) }),
            ..RoverCommand::default()
        };
        self.fleet.handle_command(self.now_s, &command).refusal
    }

    #[track_caller]
    pub(super) fn order(&mut self, kind: Kind) {
        assert_eq!(self.try_order(kind), "");
    }

    pub(super) fn stop(&mut self) {
        self.try_order(Kind::Stop(Stop {}));
    }

    #[track_caller]
    pub(super) fn drive_to(&mut self, x_m: f64, y_m: f64) {
        self.order(path(x_m, y_m));
    }

    /// Sends it far along the x axis, and waits until it is between two nodes.
    #[track_caller]
    pub(super) fn set_off(&mut self) {
        let start_m = self.agv.place.0;
        self.drive_to(start_m + 20.0, 0.0);
        self.until(15.0, |it| it.agv.place.0 > start_m + 1.2);
    }

    #[track_caller]
    pub(super) fn assert_arrives(&mut self, x_m: f64, y_m: f64) {
        self.drive_to(x_m, y_m);
        self.until(40.0, |it| {
            it.is(Activity::Idle) && (it.agv.place.0 - x_m).hypot(it.agv.place.1 - y_m) < 1e-6
        });
        assert_eq!(self.alarm(), "");
    }

    #[track_caller]
    pub(super) fn assert_stands_for(&mut self, duration_s: f64) {
        let place = self.agv.place;
        self.pass(duration_s);
        assert_eq!(self.agv.place, place, "after {:?}", self.agv.actions);
    }
}

pub(super) fn path(x_m: f64, y_m: f64) -> Kind {
    let waypoints = vec![point(x_m, y_m)];
    Kind::FollowPath(FollowPath { waypoints })
}
