use mindpace_fleet::{
    Planner, Router, distance_m, grade_at, is_within, point, roster,
    settings::{FrameSettings, NamedPlaceSettings, ZoneSettings},
};
use mindpace_wire::{
    Activity, Circle, FollowPath, HandDrive, HeightMap, Order, Point, Recharge, RoverCommand,
    RoverState, order::Kind,
};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

/// One simulated rover, and the time.
struct Trip {
    fleet: Fleet,
    now_s: f64,
    commands: u32,
}

fn default_site(seed: u64) -> Site {
    site(
        &SiteSettings::default(),
        &[],
        &WorldSettings::default(),
        seed,
    )
}

impl Trip {
    fn new(site: &Site, world: &WorldSettings) -> Self {
        let rover = RoverSettings {
            frame: Some(FrameSettings::default()),
            ..RoverSettings::default()
        };
        let roster = roster(&[rover], &SiteSettings::default()).unwrap();
        Self {
            fleet: fleet(0.0, site, &roster, world),
            now_s: 0.0,
            commands: 0,
        }
    }

    fn on_flat_ground(world: &WorldSettings) -> Self {
        Self::new(&SiteSettings::default().outline(), world)
    }

    fn rover(&self) -> &RoverState {
        self.fleet.state("rover-1").unwrap()
    }

    fn place(&self) -> Point {
        self.rover().position.unwrap()
    }

    fn order(&mut self, kind: Kind) -> String {
        self.commands += 1;
        let command = RoverCommand {
            id: self.commands.to_string(),
            rover_id: "rover-1".into(),
            station: "a".into(),
            issued_s: self.now_s,
            order: Some(Order { kind: Some(kind) }),
            ..RoverCommand::default()
        };
        self.fleet.handle_command(self.now_s, &command).refusal
    }

    fn wait(&mut self, seconds: f64) {
        self.now_s += seconds;
        self.fleet.advance(self.now_s);
    }

    /// Gives the time that the drive took.
    fn drive(&mut self, waypoints: Vec<Point>) -> f64 {
        let started_s = self.now_s;
        assert_eq!(self.order(Kind::FollowPath(FollowPath { waypoints })), "");
        while self.rover().activity() == Activity::FollowingPath {
            assert!(self.now_s < started_s + 600.0, "{:?}", self.rover());
            self.wait(0.5);
        }
        self.now_s - started_s
    }

    fn go_to(&mut self, planner: &mut Planner, goal: &Circle) -> f64 {
        let seconds = self.drive(planner.route(self.rover(), goal).unwrap());
        assert_eq!(
            self.rover().activity(),
            Activity::Idle,
            "{:?}",
            self.rover()
        );
        assert!(is_within(self.place(), goal));
        seconds
    }

    fn hand_drive(&mut self, forward: f64, turn: f64, seconds: u32) {
        for _ in 0..10 * seconds {
            assert_eq!(self.order(Kind::HandDrive(HandDrive { forward, turn })), "");
            self.wait(0.1);
        }
    }
}

/// Rises towards the east.
fn ramp(grade: f32) -> Site {
    Site {
        terrain: Some(HeightMap {
            origin: Some(point(-50.0, -50.0)),
            spacing_m: 100.0,
            columns: 2,
            heights_m: vec![0.0, 100.0 * grade, 0.0, 100.0 * grade],
            max_grade: None,
        }),
        ..SiteSettings::default().outline()
    }
}

#[test]
fn promise_8_one_seed_gives_one_site() {
    assert_eq!(default_site(1), default_site(1));
    assert_ne!(default_site(1).rocks, default_site(2).rocks);
}

#[test]
fn the_default_ground_has_rocks_and_slopes_too_steep_to_climb() {
    let site = default_site(1);
    let places =
        (0..10_000).map(|cell| point(f64::from(cell % 100 - 50), f64::from(cell / 100 - 50)));
    let steep = places
        .filter(|&place| grade_at(site.terrain.as_ref().unwrap(), place) > 0.6)
        .count();
    assert!((20..1000).contains(&steep), "{steep} m² are steep");
    assert!(site.rocks.len() > 50);
}

#[test]
fn no_ground_is_made_up_for_a_real_rover() {
    let rover = RoverSettings {
        ros2: Some(Default::default()),
        ..RoverSettings::default()
    };
    let settings = SiteSettings::default();
    assert_eq!(
        site(&settings, &[rover], &WorldSettings::default(), 1),
        settings.outline()
    );
}

#[test]
fn the_lander_is_20_to_40_s_from_a_landmark() {
    let mut times_s = Vec::new();
    for site in (0..10).map(default_site) {
        let (mut trip, mut planner) = (
            Trip::new(&site, &WorldSettings::default()),
            Planner::new(&site),
        );
        for landmark in &site.landmarks {
            trip.go_to(&mut planner, landmark);
            times_s.push(trip.go_to(&mut planner, &site.lander.unwrap()));
        }
    }
    times_s.sort_by(f64::total_cmp);
    assert!(times_s[5] >= 20.0 && times_s[44] <= 40.0, "{times_s:?}");
}

#[test]
fn planned_routes_strand_no_rover_in_thousands_of_trips() {
    let settings = SiteSettings {
        keep_out: vec![ZoneSettings {
            name: "trench".into(),
            corners_m: vec![[10.0, -12.0], [12.0, -12.0], [12.0, 15.0], [10.0, 15.0]],
        }],
        ..SiteSettings::default()
    };
    for seed in 0..100 {
        let site = site(&settings, &[], &WorldSettings::default(), seed);
        let (mut trip, mut planner) = (
            Trip::new(&site, &WorldSettings::default()),
            Planner::new(&site),
        );
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        for _ in 0..30 {
            if trip.rover().energy < Some(0.25) {
                trip.go_to(&mut planner, &site.lander.unwrap());
                assert_eq!(trip.order(Kind::Recharge(Recharge {})), "");
                trip.wait(20.0);
            }
            trip.go_to(&mut planner, &site.landmarks[rng.random_range(0..5)]);
        }
    }
}

#[test]
fn a_rover_on_a_rock_is_freed_by_a_new_route_or_by_backing_away() {
    let site = default_site(3);
    let mut planner = Planner::new(&site);
    for (index, rock) in site.rocks.iter().enumerate() {
        let mut trip = Trip::new(&site, &WorldSettings::default());
        trip.drive(vec![rock.centre.unwrap()]);
        assert_eq!(
            (trip.rover().activity(), trip.fleet.alarms().count()),
            (Activity::Stuck, 1)
        );
        if index % 2 == 0 {
            trip.hand_drive(-0.5, 0.0, 1);
            assert_eq!(trip.rover().activity(), Activity::HandDriven);
        }
        trip.go_to(&mut planner, &site.lander.unwrap());
        assert_eq!(trip.fleet.alarms().count(), 0);
    }
}

#[test]
fn climbing_costs_more_and_too_steep_a_slope_stops_it() {
    let after = |grade| {
        let mut trip = Trip::new(&ramp(grade), &WorldSettings::default());
        trip.drive(vec![point(20.0, 0.0)]);
        (1.0 - trip.rover().energy.unwrap(), trip.rover().activity())
    };
    assert!((after(0.0).0 - 20.0 / 700.0).abs() < 1e-3);
    assert!((after(0.25).0 / after(0.0).0 - 3.0).abs() < 0.01);
    assert!(after(-0.1).0 < after(0.0).0);
    assert_eq!(after(0.7).1, Activity::Stuck);
}

#[test]
fn an_empty_rover_is_stuck_until_the_sun_frees_it_and_recharges_only_at_the_lander() {
    let mut trip = Trip::on_flat_ground(&WorldSettings {
        start_energy: 0.02,
        ..WorldSettings::default()
    });
    trip.drive(vec![point(40.0, 0.0)]);
    assert_eq!(trip.rover().activity(), Activity::Stuck);
    assert!(
        trip.order(Kind::HandDrive(HandDrive::default()))
            .contains("empty")
    );
    let stranded = trip.place();
    trip.wait(61.0);
    assert_eq!(
        (trip.rover().activity(), trip.place()),
        (Activity::Idle, stranded)
    );
    assert!(trip.order(Kind::Recharge(Recharge {})).contains("lander"));
    trip.drive(vec![point(0.0, 0.0)]);
    trip.order(Kind::Recharge(Recharge {}));
    trip.wait(1.0);
    assert_eq!(trip.rover().activity(), Activity::Charging);
    trip.wait(15.0);
    assert_eq!(
        (trip.rover().activity(), trip.rover().energy),
        (Activity::Idle, Some(1.0))
    );
}

#[test]
fn promise_7_a_hand_driven_rover_gains_speed_gradually_and_stands_half_a_second_after_the_last_input()
 {
    let mut trip = Trip::on_flat_ground(&WorldSettings::default());
    trip.hand_drive(100.0, 0.0, 1);
    assert!((0.4..0.6).contains(&trip.place().x_m), "{:?}", trip.place());
    trip.hand_drive(100.0, 0.0, 1);
    assert_eq!(trip.rover().speed_m_per_s, 1.0);
    trip.wait(0.4);
    assert_eq!(
        (trip.rover().activity(), trip.rover().speed_m_per_s),
        (Activity::Idle, 0.0)
    );
}

#[test]
fn no_hand_driving_crosses_the_boundary() {
    let settings = SiteSettings {
        boundary_m: vec![[-4.0, -3.0], [5.0, -3.0], [0.0, 4.0]],
        ..SiteSettings::default()
    };
    let fence = mindpace_fleet::Fence::new(&settings.outline());
    let mut trip = Trip::new(
        &settings.outline(),
        &WorldSettings {
            range_m: 1e6,
            ..WorldSettings::default()
        },
    );
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut nearest_m = f64::INFINITY;
    for _ in 0..2000 {
        trip.hand_drive(rng.random_range(-1.0..3.0), rng.random_range(-1.0..1.0), 1);
        nearest_m = nearest_m.min(fence.clearance_m(trip.place()));
    }
    assert!(0.0 < nearest_m && nearest_m < 0.5, "{nearest_m}");
}

#[test]
fn motion_does_not_depend_on_how_often_the_fleet_is_woken_and_rest_needs_no_waking() {
    let after = |wakes: u32| {
        let mut trip = Trip::on_flat_ground(&WorldSettings::default());
        trip.order(Kind::FollowPath(FollowPath {
            waypoints: vec![point(3.0, 4.0), point(-9.0, 2.0)],
        }));
        (0..wakes).for_each(|_| trip.wait(64.0 / f64::from(wakes)));
        assert_eq!(trip.fleet.next_wake_s(), None);
        trip.place()
    };
    assert_eq!(after(1), after(4096));
    assert!(distance_m(after(1), point(-9.0, 2.0)) < 0.2);
}

#[test]
fn the_routers_routes_strand_no_rover_among_rocks_and_slopes() {
    let world = WorldSettings {
        range_m: 1e9,
        ..WorldSettings::default()
    };
    let mut arrivals = 0;
    for seed in 0..40 {
        let world = WorldSettings {
            max_climb_deg: [30.0, 20.0][seed as usize % 2],
            ..world.clone()
        };
        let site = site(&SiteSettings::default(), &[], &world, seed);
        let (mut trip, router) = (Trip::new(&site, &world), Router::new(&site));
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        for turn in 0..20 {
            let anywhere = Circle {
                centre: Some(point(
                    rng.random_range(-50.0..50.0),
                    rng.random_range(-50.0..50.0),
                )),
                radius_m: 1.0,
            };
            let landmark = site.landmarks.get(turn).filter(|_| seed % 2 == 0);
            let goal = landmark.unwrap_or(&anywhere);
            let Ok(route) = router.route(trip.place(), None, goal) else {
                assert_eq!(landmark, None, "seed {seed}");
                continue;
            };
            trip.drive(route);
            let rover = trip.rover();
            assert!(is_within(trip.place(), goal), "seed {seed}: {rover:?}");
            arrivals += 1;
        }
    }
    assert!(arrivals > 600, "{arrivals}");
}

#[test]
fn the_router_frees_a_rover_from_any_rock() {
    let site = default_site(3);
    let (router, lander) = (Router::new(&site), site.lander.unwrap());
    for rock in &site.rocks {
        let mut trip = Trip::new(&site, &WorldSettings::default());
        trip.drive(vec![rock.centre.unwrap()]);
        assert_eq!(trip.rover().activity(), Activity::Stuck);
        trip.drive(router.route(trip.place(), None, &lander).unwrap());
        assert!(is_within(trip.place(), &lander), "{:?}", trip.rover());
    }
}

#[test]
fn a_rover_recharges_at_a_charger_and_at_no_other_place() {
    let mut dock = NamedPlaceSettings::new("Dock", [20.0, 0.0], 2.0);
    dock.charger = true;
    let settings = SiteSettings {
        places: vec![NamedPlaceSettings::new("Gate", [10.0, 0.0], 2.0), dock],
        ..SiteSettings::default()
    };
    let mut trip = Trip::new(&settings.outline(), &WorldSettings::default());
    trip.drive(vec![point(10.0, 0.0)]);
    assert_eq!(
        trip.order(Kind::Recharge(Recharge {})),
        "it is not at the lander or a charger"
    );
    trip.drive(vec![point(20.0, 0.0)]);
    assert_eq!(trip.order(Kind::Recharge(Recharge {})), "");
    trip.wait(15.0);
    assert_eq!(trip.rover().energy, Some(1.0));
}
