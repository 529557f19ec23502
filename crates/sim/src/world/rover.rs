//! A simulated rover: a differential drive with a battery.

use std::sync::Arc;

use mindpace_fleet::{
    Action, Adapter, Fault, Pose, Profile, Report, RoverSpec, Signal, Velocity, wrap_rad,
};
use mindpace_wire::Capabilities;

use super::{WorldSettings, ground::Ground};

/// Half the distance between the wheels. It ties turning to their acceleration and energy.
const HALF_TRACK_M: f64 = 0.3;
/// The charge that the solar panel gathers before an empty rover drives again.
const SOLAR_RESERVE: f64 = 0.15;
/// Driving downhill takes at least this share of the energy of driving on the level.
const DOWNHILL_COST: f64 = 0.3;

const ON_A_ROCK: &str = "it ran into a rock; back it away or send it another way";
const TOO_STEEP: &str = "the slope is too steep; back it away or send it another way";
const EMPTY: &str = "its battery is empty; wait for its solar panel, then send it to recharge";

#[derive(Clone, Copy, PartialEq)]
enum Battery {
    InUse,
    Charging,
    /// Ran empty, and gathers sunlight.
    Recovering,
}

pub(super) struct SimulatedRover {
    ground: Arc<Ground>,
    settings: WorldSettings,
    max_grade: f64,
    acceleration_m_per_s2: f64,
    /// The time that its state is for. `None` before the first report.
    time_s: Option<f64>,
    pose: Pose,
    height_m: f64,
    /// The distance that it can drive before rocks must be looked at again.
    room_m: f64,
    velocity: Velocity,
    wanted: Velocity,
    energy: f64,
    battery: Battery,
    blocked: Option<&'static str>,
    /// An action has changed it since the last report.
    has_news: bool,
}

impl SimulatedRover {
    pub(super) fn new(spec: &RoverSpec, settings: &WorldSettings, ground: Arc<Ground>) -> Self {
        Self {
            settings: settings.clone(),
            max_grade: settings.max_climb_deg.to_radians().tan(),
            acceleration_m_per_s2: spec.max_acceleration_m_per_s2,
            time_s: None,
            pose: spec.frame,
            height_m: ground.height_m(spec.frame.position),
            room_m: 0.0,
            velocity: Velocity::default(),
            wanted: Velocity::default(),
            energy: settings.start_energy,
            battery: Battery::InUse,
            blocked: None,
            has_news: true,
            ground,
        }
    }

    fn step(&mut self, step_s: f64) {
        match self.battery {
            Battery::InUse => {
                self.roll(step_s);
                if self.energy <= 0.0 {
                    self.energy = 0.0;
                    self.battery = Battery::Recovering;
                    self.brake();
                }
            }
            Battery::Charging => self.charge(step_s / self.settings.recharge_s, 1.0),
            Battery::Recovering => {
                self.charge(
                    SOLAR_RESERVE * step_s / self.settings.solar_recovery_s,
                    SOLAR_RESERVE,
                );
            }
        }
    }

    fn charge(&mut self, gain: f64, enough: f64) {
        self.energy = (self.energy + gain).min(enough);
        if self.energy >= enough {
            self.battery = Battery::InUse;
        }
    }

    fn roll(&mut self, step_s: f64) {
        let most = self.acceleration_m_per_s2 * step_s;
        let approach =
            |now: &mut f64, wanted: f64, most: f64| *now += (wanted - *now).clamp(-most, most);
        approach(
            &mut self.velocity.forward_m_per_s,
            self.wanted.forward_m_per_s,
            most,
        );
        approach(
            &mut self.velocity.turn_rad_per_s,
            self.wanted.turn_rad_per_s,
            most / HALF_TRACK_M,
        );

        let turn_rad = self.velocity.turn_rad_per_s * step_s;
        self.pose.heading_rad = wrap_rad(self.pose.heading_rad + turn_rad);
        self.energy -= turn_rad.abs() * HALF_TRACK_M / self.settings.range_m;
        let travel_m = self.velocity.forward_m_per_s * step_s;
        if travel_m != 0.0 {
            self.blocked = self.travel(travel_m).err();
        }
        if self.blocked.is_some() && travel_m != 0.0 {
            self.brake();
        }
    }

    fn travel(&mut self, travel_m: f64) -> Result<(), &'static str> {
        let (to, length_m) = (self.pose.ahead(travel_m), travel_m.abs());
        let height_m = self.ground.height_m(to);
        let climb_m = height_m - self.height_m;
        // The allowance is for rounding, which dwarfs the climb of a creeping step.
        if climb_m > self.max_grade * length_m + 1e-9 {
            return Err(TOO_STEEP);
        }
        self.room_m -= length_m;
        if self.room_m <= 0.0 {
            self.room_m = self.ground.room_m(to);
            if self.room_m < 0.0 {
                return Err(ON_A_ROCK);
            }
        }
        let effort_m =
            (length_m + self.settings.climb_cost * climb_m).max(DOWNHILL_COST * length_m);
        self.energy -= effort_m / self.settings.range_m;
        (self.pose.position, self.height_m) = (to, height_m);
        Ok(())
    }

    /// Its brakes lock the wheels, so a halt is not bound by the motors' acceleration.
    fn brake(&mut self) {
        self.wanted = Velocity::default();
        self.velocity = Velocity::default();
    }

    fn fault(&self) -> Option<Fault> {
        match self.battery {
            Battery::Recovering => Some(Fault::Disabled(EMPTY.into())),
            _ => self.blocked.map(|why| Fault::Blocked(why.into())),
        }
    }
}

impl Adapter for SimulatedRover {
    fn profile(&self) -> Profile {
        Profile {
            capabilities: Capabilities {
                follow_path: true,
                hand_drive: true,
                recharge: true,
                send_message: true,
                camera: false,
            },
            navigates: false,
            simulated: true,
        }
    }

    fn poll_signal(&mut self, now_s: f64) -> Option<Signal> {
        let step_s = now_s - self.time_s.unwrap_or(now_s);
        if step_s == 0.0 && !self.has_news {
            return None;
        }
        self.step(step_s.max(0.0));
        self.time_s = Some(now_s);
        self.has_news = false;
        Some(Signal::Report(Report {
            time_s: now_s,
            pose: self.pose,
            speed_m_per_s: self.velocity.forward_m_per_s,
            energy: Some(self.energy),
            charging: self.battery == Battery::Charging,
            fault: self.fault(),
            warning: String::new(),
        }))
    }

    fn act(&mut self, _now_s: f64, action: Action<'_>) {
        if self.battery == Battery::Charging && matches!(action, Action::Drive(_)) {
            self.battery = Battery::InUse;
            self.has_news = true;
        }
        match action {
            Action::Drive(velocity) => {
                self.wanted = velocity;
                self.blocked.take_if(|_| velocity != Velocity::default());
            }
            Action::Halt => {
                self.has_news |= self.velocity != Velocity::default();
                self.brake();
            }
            Action::Recharge => {
                self.battery = Battery::Charging;
                self.blocked = None;
                self.has_news = true;
            }
            Action::Navigate(_) | Action::SendMessage => {}
        }
    }

    fn is_dormant(&self) -> bool {
        let still = Velocity::default();
        !self.has_news
            && self.battery == Battery::InUse
            && self.velocity == still
            && self.wanted == still
    }
}
