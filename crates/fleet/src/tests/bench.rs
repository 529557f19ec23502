//! A fleet of one rover, which says what each test has it say.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex},
};

use mindpace_wire::{order::Kind, *};

use crate::{settings::ZoneSettings, *};

#[derive(Default)]
pub(super) struct Script {
    signals: VecDeque<Signal>,
    /// The last velocity that it was given; `None` after a halt.
    velocity: Option<Velocity>,
    pub(super) messages: u32,
}

struct Puppet(Arc<Mutex<Script>>);

impl Adapter for Puppet {
    fn profile(&self) -> Profile {
        let capabilities = Capabilities {
            follow_path: true,
            hand_drive: true,
            send_message: true,
            ..Capabilities::default()
        };
        Profile {
            capabilities,
            ..Profile::default()
        }
    }

    fn poll_signal(&mut self, _now_s: f64) -> Option<Signal> {
        self.0.lock().unwrap().signals.pop_front()
    }

    fn act(&mut self, _now_s: f64, action: Action<'_>) {
        let mut script = self.0.lock().unwrap();
        match action {
            Action::Drive(velocity) => script.velocity = Some(velocity),
            Action::SendMessage => script.messages += 1,
            _ => script.velocity = None,
        }
    }
}

pub(super) struct Bench {
    pub(super) fleet: Fleet,
    pub(super) script: Arc<Mutex<Script>>,
    pub(super) now_s: f64,
    ids: u32,
}

pub(super) fn path(x_m: f64) -> Kind {
    Kind::FollowPath(FollowPath {
        waypoints: vec![point(x_m, 0.0)],
    })
}

pub(super) const AHEAD: Kind = Kind::HandDrive(HandDrive {
    forward: 1.0,
    turn: 0.0,
});
pub(super) const STOP: Kind = Kind::Stop(Stop {});

impl Bench {
    /// The rover stands at the origin, facing a pit that spans x from 10 to 12.
    pub(super) fn new() -> Self {
        let site = SiteSettings {
            keep_out: vec![ZoneSettings {
                name: "pit".into(),
                corners_m: vec![[10.0, -1.0], [12.0, -1.0], [12.0, 1.0], [10.0, 1.0]],
            }],
            ..SiteSettings::default()
        };
        let spec = roster(&RoverSettings::simulated(1), &site)
            .unwrap()
            .remove(0);
        let (mut fleet, script) = (Fleet::new(&site.outline(), 1.0), Arc::default());
        fleet.join(100.0, spec, Box::new(Puppet(Arc::clone(&script))));
        let mut bench = Self {
            fleet,
            script,
            now_s: 100.0,
            ids: 0,
        };
        bench.pass(1.0, Some(0.0));
        bench
    }

    /// Lets time pass, with the rover reporting this x, or silent.
    pub(super) fn pass(&mut self, seconds: f64, x_m: Option<f64>) {
        for _ in 0..(seconds * 16.0) as u32 {
            self.now_s += 1.0 / 16.0;
            let report = x_m.map(|x_m| Report {
                time_s: self.now_s,
                pose: Pose {
                    position: point(x_m, 0.0),
                    heading_rad: 0.0,
                },
                ..Report::default()
            });
            self.script
                .lock()
                .unwrap()
                .signals
                .extend(report.map(Signal::Report));
            self.fleet.advance(self.now_s);
        }
    }

    pub(super) fn hear(&mut self, signal: Signal) {
        self.script.lock().unwrap().signals.push_back(signal);
    }

    pub(super) fn command(&mut self, station: &str, age_s: f64, kind: Kind) -> RoverCommand {
        self.ids += 1;
        RoverCommand {
            id: self.ids.to_string(),
            rover_id: "rover-1".into(),
            station: station.into(),
            issued_s: self.now_s - age_s,
            order: Some(Order { kind: Some(kind) }),
            ..RoverCommand::default()
        }
    }

    /// Gives the refusal.
    pub(super) fn order(&mut self, station: &str, age_s: f64, kind: Kind) -> String {
        let command = self.command(station, age_s, kind);
        self.fleet.handle_command(self.now_s, &command).refusal
    }

    pub(super) fn activity(&self) -> Activity {
        self.fleet.state("rover-1").unwrap().activity()
    }

    pub(super) fn is_driven(&self) -> bool {
        self.script
            .lock()
            .unwrap()
            .velocity
            .is_some_and(|it| it != Velocity::default())
    }

    pub(super) fn alarm(&self) -> String {
        self.fleet
            .alarms()
            .map(|alarm| alarm.text.as_str())
            .collect()
    }
}
