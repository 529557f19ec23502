//! A fleet of rovers with a radius, on carts that do exactly what they are told.

use std::sync::{Arc, Mutex};

use mindpace_wire::{order::Kind, *};

use crate::{
    settings::{FrameSettings, ZoneSettings, outfits},
    *,
};

pub(super) const RADIUS_M: f64 = 0.5;
const CHARGING_S: f64 = 40.0;

/// A differential drive that gains and loses 1 m/s in a second.
#[derive(Default)]
pub(super) struct Cart {
    pub(super) profile: Profile,
    pub(super) pose: Pose,
    pub(super) is_silent: bool,
    pub(super) driven_m: f64,
    speed_m_per_s: f64,
    wanted: Velocity,
    route: Vec<Point>,
    charged_s: f64,
    time_s: f64,
}

struct Link(Arc<Mutex<Cart>>);

impl Adapter for Link {
    fn profile(&self) -> Profile {
        self.0.lock().unwrap().profile
    }

    fn poll_signal(&mut self, now_s: f64) -> Option<Signal> {
        let cart = &mut *self.0.lock().unwrap();
        let step_s = (now_s - std::mem::replace(&mut cart.time_s, now_s)).min(0.2);
        if step_s <= 0.0 {
            return None;
        }
        if let Some(&next) = cart.route.first() {
            let left_m = distance_m(cart.pose.position, next);
            cart.pose.heading_rad = Pose::arriving(cart.pose.position, next).heading_rad;
            cart.speed_m_per_s = (left_m / step_s).min(1.0);
            if left_m < 0.01 {
                cart.route.remove(0);
            }
        } else {
            let lack = cart.wanted.forward_m_per_s - cart.speed_m_per_s;
            cart.speed_m_per_s += lack.clamp(-step_s, step_s);
            cart.pose.heading_rad += cart.wanted.turn_rad_per_s * step_s;
        }
        cart.pose.position = cart.pose.ahead(cart.speed_m_per_s * step_s);
        cart.driven_m += cart.speed_m_per_s.abs() * step_s;
        (!cart.is_silent).then(|| {
            Signal::Report(Report {
                time_s: now_s,
                pose: cart.pose,
                speed_m_per_s: cart.speed_m_per_s,
                charging: now_s < cart.charged_s,
                ..Report::default()
            })
        })
    }

    fn act(&mut self, now_s: f64, action: Action<'_>) {
        let cart = &mut *self.0.lock().unwrap();
        match action {
            Action::Drive(velocity) => (cart.wanted, cart.charged_s) = (velocity, 0.0),
            Action::Navigate(route) => cart.route = route.to_vec(),
            Action::Halt => {
                (cart.wanted, cart.speed_m_per_s) = (Velocity::default(), 0.0);
                cart.route.clear();
            }
            Action::Recharge => cart.charged_s = now_s + CHARGING_S,
            Action::SendMessage => {}
        }
    }

    fn waypoints_left(&self) -> usize {
        self.0.lock().unwrap().route.len()
    }

    fn is_dormant(&self) -> bool {
        let cart = self.0.lock().unwrap();
        let is_still = cart.wanted == Velocity::default() && cart.speed_m_per_s == 0.0;
        cart.profile.simulated && is_still && cart.time_s >= cart.charged_s
    }
}

pub(super) fn block(west: f64, south: f64, east: f64, north: f64) -> ZoneSettings {
    ZoneSettings {
        name: format!("block at {west}, {south}"),
        corners_m: vec![[west, south], [east, south], [east, north], [west, north]],
    }
}

pub(super) fn rover_at(x_m: f64, y_m: f64) -> RoverSettings {
    RoverSettings {
        radius_m: Some(RADIUS_M),
        frame: Some(FrameSettings {
            at_m: [x_m, y_m],
            heading_deg: 0.0,
        }),
        ..RoverSettings::default()
    }
}

pub(super) struct Yard {
    pub(super) fleet: Fleet,
    pub(super) site: Site,
    pub(super) carts: Vec<Arc<Mutex<Cart>>>,
    pub(super) now_s: f64,
    /// Between the carts themselves, whatever the fleet believes.
    pub(super) closest_m: f64,
    commands: u64,
}

impl Yard {
    pub(super) fn new(settings: &SiteSettings, rovers: &[RoverSettings]) -> Self {
        Self::of_kinds(settings, rovers, |_, _| {})
    }

    /// `adapt` may make the rover at an index real, or let it navigate.
    pub(super) fn of_kinds(
        settings: &SiteSettings,
        rovers: &[RoverSettings],
        adapt: impl Fn(usize, &mut Profile),
    ) -> Self {
        let specs = roster(rovers, settings).unwrap();
        let site = Site {
            outfits: outfits(rovers, &specs),
            ..settings.outline()
        };
        let (mut fleet, mut carts, now_s) = (Fleet::new(&site, 1.0), Vec::new(), 1.8e9);
        for (index, spec) in specs.into_iter().enumerate() {
            let mut cart = Cart {
                pose: spec.frame,
                ..Cart::default()
            };
            cart.profile.simulated = true;
            let can = &mut cart.profile.capabilities;
            (can.follow_path, can.hand_drive, can.recharge) = (true, true, true);
            adapt(index, &mut cart.profile);
            carts.push(Arc::new(Mutex::new(cart)));
            fleet.join(now_s, spec, Box::new(Link(Arc::clone(&carts[index]))));
        }
        let mut yard = Self {
            fleet,
            site,
            carts,
            now_s,
            closest_m: f64::INFINITY,
            commands: 0,
        };
        yard.pass(0.5);
        yard
    }

    pub(super) fn state(&self, rover: usize) -> &RoverState {
        self.fleet.states().nth(rover).unwrap()
    }

    pub(super) fn position(&self, rover: usize) -> Point {
        self.carts[rover].lock().unwrap().pose.position
    }

    pub(super) fn driven_m(&self, rover: usize) -> f64 {
        self.carts[rover].lock().unwrap().driven_m
    }

    pub(super) fn command(&mut self, rover: usize, kind: Kind, autopilot: bool) {
        self.commands += 1;
        let command = RoverCommand {
            id: self.commands.to_string(),
            rover_id: self.state(rover).id.clone(),
            station: "main".into(),
            issued_s: self.now_s,
            began_s: autopilot.then_some(self.now_s),
            order: Some(Order { kind: Some(kind) }),
            autopilot,
            ..RoverCommand::default()
        };
        assert_eq!(self.fleet.handle_command(self.now_s, &command).refusal, "");
    }

    /// Gives a path as a person does.
    pub(super) fn send(&mut self, rover: usize, waypoints: &[[f64; 2]]) {
        let waypoints = waypoints.iter().map(|&[x, y]| point(x, y)).collect();
        self.command(rover, Kind::FollowPath(FollowPath { waypoints }), false);
    }

    /// Lets `step_s` pass at once.
    pub(super) fn step(&mut self, step_s: f64) {
        self.now_s += step_s;
        self.fleet.advance(self.now_s);
        let positions: Vec<Point> = (0..self.carts.len()).map(|it| self.position(it)).collect();
        for (index, &one) in positions.iter().enumerate() {
            for &other in &positions[..index] {
                self.closest_m = self.closest_m.min(distance_m(one, other));
            }
        }
    }

    pub(super) fn pass(&mut self, seconds: f64) {
        (0..(seconds * 16.0) as u32).for_each(|_| self.step(1.0 / 16.0));
    }

    /// Waits until no rover has a path, and checks that they kept apart and raised no alarm.
    pub(super) fn finish(&mut self) {
        let deadline_s = self.now_s + 900.0;
        while self
            .fleet
            .states()
            .any(|it| it.activity() == Activity::FollowingPath)
        {
            self.pass(0.5);
            assert!(self.now_s < deadline_s, "{}", self.describe());
            assert!(
                self.fleet.states().all(|it| it.standoff_since_s.is_none()),
                "{}",
                self.describe()
            );
        }
        assert!(self.closest_m >= 2.0 * RADIUS_M, "{} m", self.closest_m);
    }

    pub(super) fn is_at(&self, rover: usize, [x_m, y_m]: [f64; 2]) -> bool {
        distance_m(self.position(rover), point(x_m, y_m)) < 0.2
    }

    pub(super) fn describe(&self) -> String {
        let line = |it: &RoverState| {
            let xy = |place: &Point| format!("({:.2}, {:.2})", place.x_m, place.y_m);
            format!(
                "{} {:?} at {} waits for {:?} since {:?}, with the path {}\n",
                it.id,
                it.activity(),
                xy(&it.position.unwrap()),
                it.waiting_for_rover_id,
                it.standoff_since_s.map(|since_s| since_s - self.now_s),
                it.path.iter().map(xy).collect::<String>()
            )
        };
        self.fleet.states().map(line).collect()
    }
}
