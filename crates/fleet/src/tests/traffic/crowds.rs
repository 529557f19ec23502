//! Many rovers are sent from place to place on seeded sites with narrow aisles.
//! `MINDPACE_TRAFFIC_SEEDS=FIRST..END` runs other sites than the first few.

use mindpace_wire::{order::Kind, *};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::yard::{RADIUS_M, Yard, block, rover_at};
use crate::{settings::NamedPlaceSettings, tests::bench::STOP, *};

const ROVERS: usize = 30;
const TRIPS: u32 = 150;

/// Rows of blocks at any angle, with places in the aisles between them. Some aisles are closed at
/// one end, the lanes round the rows may be one rover wide too, and the charger may be tiny.
fn site(rng: &mut ChaCha8Rng) -> SiteSettings {
    let (width_m, length_m) = (rng.random_range(1.02..2.4), rng.random_range(10.0..40.0));
    let (aisles, row_m) = (rng.random_range(2..9), rng.random_range(0.3..5.0));
    let lane_m = [width_m, 3.0, 12.0][rng.random_range(0..3)];
    let closed_share = [0.0, 0.5, 1.0][rng.random_range(0..3)];
    let north_m = f64::from(aisles) * (row_m + width_m) + row_m;
    let mut site = SiteSettings {
        boundary_m: block(-45.0, -lane_m - 6.0, length_m + lane_m, north_m + lane_m).corners_m,
        keep_out: vec![block(0.0, -6.0, length_m, row_m)],
        landmarks: Vec::new(),
        ..SiteSettings::default()
    };
    if lane_m < 12.0 {
        // A wall with one gate parts the yard from the rows.
        let wall = |south_m, north_m| block(-lane_m - 0.5, south_m, -lane_m, north_m);
        site.keep_out
            .extend([wall(-20.0, 0.0), wall(width_m, 200.0)]);
    }
    for aisle in 0..aisles {
        let south_m = row_m + f64::from(aisle) * (row_m + width_m);
        let beyond_m = south_m + width_m;
        site.keep_out
            .push(block(0.0, beyond_m, length_m, beyond_m + row_m));
        if rng.random_bool(closed_share) {
            site.keep_out.push(block(
                length_m - 0.5,
                south_m - 0.1,
                length_m,
                beyond_m + 0.1,
            ));
        }
        for _ in 0..rng.random_range(1..5) {
            let at_m = [
                rng.random_range(1.0..length_m - 1.5),
                south_m + 0.5 * width_m,
            ];
            let name = format!("place {}", site.places.len());
            site.places.push(NamedPlaceSettings::new(
                name,
                at_m,
                rng.random_range(0.3..1.5),
            ));
        }
    }
    (site.lander.at_m, site.lander.radius_m) = ([-25.0, 0.0], rng.random_range(0.5..4.0));

    let frame = Pose {
        position: point(rng.random(), rng.random()),
        heading_rad: rng.random_range(0.0..1.6) * f64::from(rng.random_range(0..2)),
    };
    let zones = site
        .keep_out
        .iter_mut()
        .flat_map(|zone| &mut zone.corners_m);
    let places = site.places.iter_mut().flat_map(|place| &mut place.at_m);
    for at_m in zones
        .chain(places)
        .chain(&mut site.boundary_m)
        .chain([&mut site.lander.at_m])
    {
        let mut pose = Pose::arriving(Point::default(), point(at_m[0], at_m[1]));
        pose = frame.to_site(pose);
        *at_m = [pose.position.x_m, pose.position.y_m];
    }
    site
}

/// Keeps every rover busy until the trips are done. With `meddles`, a person also stops rovers for
/// a few seconds at a time.
fn run(seed: u64, meddles: bool) {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let rovers = [RoverSettings {
        count: ROVERS as u32,
        frame: None,
        ..rover_at(0.0, 0.0)
    }];
    let mut yard = Yard::new(&site(&mut rng), &rovers);
    let (router, fence) = (Router::new(&yard.site), Fence::new(&yard.site));
    let (lander, start_s) = (yard.site.lander.unwrap(), yard.now_s);
    let mut goals: Vec<Option<Circle>> = vec![None; ROVERS];
    let mut resumes_s = [0.0; ROVERS];
    let (mut left, mut arrived_s) = (TRIPS, yard.now_s);
    while left > 0 || goals.iter().any(Option::is_some) {
        yard.step(0.5);
        for rover in 0..ROVERS {
            let (state, position) = (yard.state(rover), yard.position(rover));
            let is_fine = fence.allows(position)
                && (meddles || state.standoff_since_s.is_none())
                && yard.now_s < arrived_s + 900.0;
            assert!(is_fine, "seed {seed}, {}:\n{}", state.id, yard.describe());
            let activity = state.activity();
            let is_there = |goal: &mut Circle| {
                // Only a rover that is to charge is left to drive its path to the end.
                is_within(position, goal) && (*goal != lander || activity == Activity::Idle)
            };
            if let Some(goal) = goals[rover].take_if(is_there) {
                arrived_s = yard.now_s;
                if goal == lander {
                    yard.command(rover, Kind::Recharge(Recharge {}), true);
                    continue;
                }
            }
            let goal = match goals[rover] {
                None if left > 0 && activity != Activity::Charging => {
                    left -= 1;
                    let place = &yard.site.places[rng.random_range(0..yard.site.places.len())];
                    if rng.random_bool(0.1) {
                        lander
                    } else {
                        place.area.unwrap()
                    }
                }
                Some(goal) if activity == Activity::Holding && yard.now_s > resumes_s[rover] => {
                    goal
                }
                Some(_) if meddles && rng.random_bool(0.001) => {
                    resumes_s[rover] = yard.now_s + rng.random_range(0.0..10.0);
                    yard.command(rover, STOP, false);
                    continue;
                }
                Some(_) => {
                    assert_ne!(activity, Activity::Idle, "seed {seed}: it lost its order");
                    continue;
                }
                None => continue,
            };
            goals[rover] = Some(goal);
            let waypoints = router.route(position, Some(RADIUS_M), &goal).unwrap();
            let by_autopilot = activity != Activity::Holding;
            yard.command(
                rover,
                Kind::FollowPath(FollowPath { waypoints }),
                by_autopilot,
            );
        }
    }
    let closest_m = yard.fleet.closest_approach_m().unwrap();
    let driven_m: f64 = (0..ROVERS).map(|rover| yard.driven_m(rover)).sum();
    println!(
        "seed {seed}: {:.0} s and {:.0} m a trip, {closest_m:.2} m at the closest",
        (yard.now_s - start_s) / f64::from(TRIPS),
        driven_m / f64::from(TRIPS),
    );
    assert!(
        2.0 * RADIUS_M <= closest_m && closest_m <= yard.closest_m,
        "seed {seed}"
    );
}

fn seeds(default: std::ops::Range<u64>) -> std::ops::Range<u64> {
    let Ok(text) = std::env::var("MINDPACE_TRAFFIC_SEEDS") else {
        return default;
    };
    let (first, end) = text
        .split_once("..")
        .expect("the seeds are given as FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

#[test]
fn thirty_rovers_finish_every_trip_without_a_standoff() {
    seeds(4..8).for_each(|seed| run(seed, false));
}

#[test]
fn thirty_rovers_finish_every_trip_though_a_person_keeps_stopping_them() {
    seeds(23..25).for_each(|seed| run(seed, true));
}
