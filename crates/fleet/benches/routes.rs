//! How long a route across a site of 1 km with 200 zones takes to plan, as JSON. It fails if the
//! 99th percentile is above 50 ms on any site.
//!
//! Each site gets a new router, so the times include those of its first routes, which build the
//! graph. Every route runs from one edge of the site to the opposite one.

use std::{f64::consts::TAU, process::ExitCode, time::Instant};

use mindpace_fleet::{Fence, Pose, Router, point};
use mindpace_wire::{Circle, Point, Polygon, Site};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::json;

const SIDE_M: f64 = 1000.0;
const ZONES: u32 = 200;
const ROUTES: usize = 1000;
const RADIUS_M: f64 = 0.5;
const TARGET_P99_S: f64 = 0.05;

fn polygon(corners: impl IntoIterator<Item = Point>) -> Polygon {
    Polygon {
        name: String::new(),
        corners: corners.into_iter().collect(),
    }
}

fn block(west: f64, south: f64, width_m: f64, depth_m: f64) -> Polygon {
    let (east, north) = (west + width_m, south + depth_m);
    let corners = [(west, south), (east, south), (east, north), (west, north)];
    polygon(corners.map(|(x_m, y_m)| point(x_m, y_m)))
}

/// Four columns of long blocks, with aisles of 1.2 m between them.
fn rows() -> Vec<Polygon> {
    let row = |index: u32| {
        let (column, row) = (f64::from(index % 4), f64::from(index / 4));
        block(22.0 + 240.0 * column, 25.0 + 19.0 * row, 236.0, 17.8)
    };
    (0..ZONES).map(row).collect()
}

/// Zones of 20 to 70 m across, anywhere. Some overlap.
fn scattered(rng: &mut ChaCha8Rng, corners: u32) -> Vec<Polygon> {
    let zone = |_| {
        let position = point(rng.random_range(50.0..950.0), rng.random_range(50.0..950.0));
        let (radius_m, turn) = (rng.random_range(10.0..35.0), rng.random::<f64>());
        polygon((0..corners).map(|corner| {
            let bearing = Pose {
                position,
                heading_rad: TAU * (turn + f64::from(corner) / f64::from(corners)),
            };
            bearing.ahead(radius_m)
        }))
    };
    (0..ZONES).map(zone).collect()
}

/// The times of the routes, in the order in which they were planned.
fn times_s(keep_out: Vec<Polygon>, rng: &mut ChaCha8Rng) -> Vec<f64> {
    let site = Site {
        boundary: Some(block(0.0, 0.0, SIDE_M, SIDE_M)),
        keep_out,
        ..Site::default()
    };
    let (router, fence) = (Router::new(&site), Fence::new(&site));
    let time_s = |index: usize| {
        let [from, to] = [5.0, SIDE_M - 5.0].map(|edge_m| {
            let along_m = rng.random_range(5.0..SIDE_M - 5.0);
            [point(edge_m, along_m), point(along_m, edge_m)][index % 2]
        });
        let goal = Circle {
            centre: Some(to),
            radius_m: 2.0,
        };
        let started = Instant::now();
        let route = router.route(from, Some(RADIUS_M), &goal);
        let time_s = started.elapsed().as_secs_f64();
        let route = route.expect("the site's edge is free all round");
        let mut legs = std::iter::once(&from).chain(&route).zip(&route);
        assert!(legs.all(|(&a, &b)| fence.barrier(a, b).is_none()));
        time_s
    };
    (0..ROUTES).map(time_s).collect()
}

fn main() -> ExitCode {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    let sites = [
        ("rows", rows()),
        ("squares", scattered(rng, 4)),
        ("12 corners", scattered(rng, 12)),
        ("64 corners", scattered(rng, 64)),
    ];
    let mut code = ExitCode::SUCCESS;
    for (name, zones) in sites {
        let mut times_s = times_s(zones, rng);
        let first_s = times_s[0];
        times_s.sort_by(f64::total_cmp);
        let [p50_s, p99_s, max_s] = [50, 99, 100].map(|it| times_s[ROUTES * it / 100 - 1]);
        let figures = json!({
            "site": name, "first_s": first_s, "p50_s": p50_s, "p99_s": p99_s, "max_s": max_s,
        });
        println!("{figures}");
        if p99_s > TARGET_P99_S {
            code = ExitCode::FAILURE;
        }
    }
    code
}
