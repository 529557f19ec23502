use std::{f64::consts::TAU, io::Cursor};

use mindpace_wire::{HeightMap, MapImage, Polygon};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::{Fence, Pose, SiteSettings, is_within, point};

fn area(x_m: f64, y_m: f64, radius_m: f64) -> Circle {
    Circle {
        centre: Some(point(x_m, y_m)),
        radius_m,
    }
}

fn zone(corners: impl IntoIterator<Item = Point>) -> Polygon {
    Polygon {
        name: "shed".into(),
        corners: corners.into_iter().collect(),
    }
}

fn block(west: f64, south: f64, east: f64, north: f64) -> Polygon {
    let corners = [(west, south), (east, south), (east, north), (west, north)];
    zone(corners.map(|(x_m, y_m)| point(x_m, y_m)))
}

/// The default site, which reaches 50 m each way, with these zones.
fn site(keep_out: Vec<Polygon>) -> Site {
    Site {
        keep_out,
        ..SiteSettings::default().outline()
    }
}

fn legs(from: Point, route: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    let ends = route.iter().copied();
    std::iter::once(from).chain(ends.clone()).zip(ends)
}

fn length_m(from: Point, route: &[Point]) -> f64 {
    legs(from, route).map(|(a, b)| distance_m(a, b)).sum()
}

/// Places along a route, at most 10 cm apart.
fn along(from: Point, route: &[Point]) -> impl Iterator<Item = Point> {
    legs(from, route).flat_map(|(a, b)| {
        let steps = (10.0 * distance_m(a, b)) as u32 + 1;
        (0..=steps).map(move |step| between(a, b, f64::from(step) / f64::from(steps)))
    })
}

/// The least distance of a route from the fence and the rocks. The fence must let it pass.
fn room_m(site: &Site, from: Point, route: &[Point]) -> f64 {
    let fence = Fence::new(site);
    assert!(legs(from, route).all(|(a, b)| fence.barrier(a, b).is_none()));
    let room = |place| {
        let gap = |rock: &Circle| distance_m(place, rock.centre.unwrap()) - rock.radius_m;
        let gaps = site.rocks.iter().map(gap);
        gaps.fold(fence.clearance_m(place), f64::min)
    };
    along(from, route).map(room).fold(f64::INFINITY, f64::min)
}

#[test]
fn a_route_round_a_zone_is_short_and_has_a_margin() {
    let (site, from) = (site(vec![block(-5.0, -8.0, 5.0, 20.0)]), point(-20.0, 0.0));
    let route = Router::new(&site).route(from, Some(0.5), &area(20.0, 0.0, 2.0));
    let route = route.unwrap();
    assert_eq!((route.len(), route[2]), (3, point(20.0, 0.0)));
    assert!((room_m(&site, from, &route) - 0.8).abs() < 1e-6);
    // A thread drawn tight round the zone is 44 m long.
    assert!((44.0..45.5).contains(&length_m(from, &route)));
}

#[test]
fn an_aisle_as_wide_as_the_rover_is_taken_at_any_angle_and_a_narrower_one_is_not() {
    for heading_rad in [0.0, 0.3, 1.0, 2.5] {
        let frame = Pose {
            position: point(0.3, -0.7),
            heading_rad,
        };
        let turned = |position| {
            let heading_rad = 0.0;
            let local = Pose {
                position,
                heading_rad,
            };
            frame.to_site(local).position
        };
        let rows = [
            block(-10.0, 0.5, 10.0, 99.0),
            block(-10.0, -99.0, 10.0, -0.5),
        ];
        let site = site(
            rows.map(|row| zone(row.corners.into_iter().map(turned)))
                .into(),
        );
        let (router, from) = (Router::new(&site), turned(point(-20.0, 9.0)));
        for goal in [point(20.0, -15.0), point(3.0, 0.2)].map(turned) {
            let goal = area(goal.x_m, goal.y_m, 0.5);
            let route = router.route(from, Some(0.5), &goal).unwrap();
            assert!(room_m(&site, from, &route) > 0.4999);
            assert!(is_within(route[route.len() - 1], &goal));
        }
        let beyond = turned(point(20.0, 0.0));
        let beyond = area(beyond.x_m, beyond.y_m, 1.0);
        let refusal = router.route(from, Some(0.51), &beyond);
        assert_eq!(refusal, Err(NoRoute::TooNarrow(0.51)));
    }
}

#[test]
fn a_rover_without_a_radius_takes_a_narrow_gap_only_if_there_is_no_other() {
    let (from, goal) = (point(-9.0, 0.0), area(9.0, 0.0, 1.0));
    let wall = |north_m| {
        site(vec![
            block(0.0, -60.0, 1.0, -0.3),
            block(0.0, 0.3, 1.0, north_m),
        ])
    };
    let length = |site| length_m(from, &Router::new(&site).route(from, None, &goal).unwrap());
    assert_eq!(length(wall(60.0)), 18.0);
    assert!(length(wall(20.0)) > 40.0);
}

#[test]
fn a_rover_gets_out_of_a_zone_and_away_from_a_rock_or_the_boundary() {
    let mut site = site(vec![block(0.0, 0.0, 30.0, 10.0)]);
    site.rocks = vec![area(-20.0, 0.0, 1.0)];
    let (router, fence) = (Router::new(&site), Fence::new(&site));
    let starts = [
        (15.0, -0.05),
        (15.0, 0.0),
        (15.0, 4.0),
        (-20.0, -1.5),
        (53.0, 0.0),
    ];
    for from in starts.map(|(x_m, y_m)| point(x_m, y_m)) {
        let route = router.route(from, Some(0.6), &area(-20.0, 30.0, 1.0));
        let route = route.unwrap();
        assert_eq!(fence.barrier(from, route[0]), None);
        assert!(distance_m(from, route[0]) < 6.0, "{route:?}");
        assert!(room_m(&site, route[0], &route[1..]) > 0.5999);
    }
}

#[test]
fn a_refusal_says_why() {
    let pen = [(20.0, 21.0), (29.0, 30.0)]
        .into_iter()
        .flat_map(|(low, high)| [block(low, 20.0, high, 30.0), block(20.0, low, 30.0, high)]);
    let router = Router::new(&site(pen.chain([block(0.0, 0.0, 9.0, 9.0)]).collect()));
    let refusal = |goal| {
        router
            .route(point(-9.0, 0.0), Some(0.5), &goal)
            .unwrap_err()
    };
    assert_eq!(
        refusal(area(5.0, 5.0, 1.0)).to_string(),
        "no rover may go to the goal: it is inside the keep-out zone \"shed\""
    );
    assert_eq!(refusal(area(-0.1, 5.0, 0.0)), NoRoute::NoRoomAtGoal);
    assert_eq!(refusal(area(25.0, 25.0, 1.0)), NoRoute::CutOff);
    assert_eq!(refusal(area(f64::NAN, 0.0, 1.0)), NoRoute::Invalid);
    assert_eq!(refusal(Circle::default()), NoRoute::Invalid);
}

#[test]
fn a_line_is_clear_if_it_leaves_room_or_comes_no_nearer() {
    let router = Router::new(&site(vec![block(0.0, 0.0, 9.0, 9.0)]));
    let is_clear = |from_m, to_m| router.is_clear(point(2.0, from_m), point(7.0, to_m), 0.5);
    assert!(is_clear(-2.0, -0.5) && is_clear(-0.2, -0.2) && is_clear(-0.2, -3.0));
    assert!(!is_clear(-2.0, -0.4) && !is_clear(-0.2, -0.1) && !is_clear(-2.0, 12.0));
    assert!(!is_clear(4.0, 4.0));
    assert_eq!(router.clearance_m(point(4.0, -1.5), 3.0), 1.5);
    assert_eq!(router.clearance_m(point(4.0, -9.0), 3.0), 3.0);
    assert_eq!(router.clearance_m(point(4.0, 4.0), 3.0), 0.0);
}

/// A site of 20 m square with this map.
fn mapped(picture: &image::GrayImage, wall_below: u32) -> Site {
    let mut data = Vec::new();
    let png = image::ImageFormat::Png;
    picture.write_to(&mut Cursor::new(&mut data), png).unwrap();
    Site {
        boundary: Some(block(0.0, 0.0, 20.0, 20.0)),
        map: Some(MapImage {
            width_m: 20.0,
            height_m: 20.0,
            data: data.into(),
            wall_below,
            ..MapImage::default()
        }),
        ..Site::default()
    }
}

#[test]
fn a_route_takes_the_door_in_an_occupancy_map_and_ignores_a_plain_picture() {
    // A wall runs north at x = 10 m, with a door from y = 15 m to 16.2 m.
    let picture = image::GrayImage::from_fn(200, 200, |column, row| {
        let is_wall = column == 100 && !(38..50).contains(&row);
        image::Luma([if is_wall { 0 } else { 205 }])
    });
    let route = |wall_below, radius_m| {
        let site = mapped(&picture, wall_below);
        Router::new(&site).route(point(2.0, 2.0), Some(radius_m), &area(18.0, 2.0, 1.0))
    };
    let through_door = route(90, 0.5).unwrap();
    let places = along(point(2.0, 2.0), &through_door);
    let at_wall: Vec<Point> = places.filter(|it| (it.x_m - 10.05).abs() <= 0.05).collect();
    assert!(!at_wall.is_empty() && at_wall.iter().all(|it| (15.499..15.701).contains(&it.y_m)));
    assert_eq!(route(90, 0.7), Err(NoRoute::TooNarrow(0.7)));
    assert_eq!(route(0, 0.7), Ok(vec![point(18.0, 2.0)]));
}

#[test]
fn a_ridge_is_crossed_only_by_rovers_that_can_climb_it() {
    let is_ridge = |index: u32| index % 101 == 50 && index / 101 < 80;
    let waypoints = |max_grade| {
        let mut site = site(Vec::new());
        site.terrain = Some(HeightMap {
            origin: Some(point(-50.0, -50.0)),
            spacing_m: 1.0,
            columns: 101,
            heights_m: (0..101 * 101).map(|it| f32::from(is_ridge(it))).collect(),
            max_grade,
        });
        let route = Router::new(&site).route(point(-9.0, 0.0), Some(0.5), &area(9.0, 0.0, 1.0));
        route.unwrap()
    };
    assert!(waypoints(None)[0].y_m >= 30.5);
    assert_eq!(waypoints(Some(2.0)).len(), 1);
}

/// A site that is cluttered with ragged zones, which overlap.
fn cluttered(rng: &mut ChaCha8Rng) -> Site {
    let anywhere =
        |rng: &mut ChaCha8Rng| point(rng.random_range(0.0..30.0), rng.random_range(0.0..30.0));
    let mut site = Site {
        boundary: Some(block(0.0, 0.0, 30.0, 30.0)),
        ..Site::default()
    };
    for _ in 0..22 {
        let (position, corners) = (anywhere(rng), rng.random_range(3..9));
        let way = if rng.random() { TAU } else { -TAU };
        site.keep_out.push(zone((0..corners).map(|corner| {
            let heading_rad = way * f64::from(corner) / f64::from(corners);
            let bearing = Pose {
                position,
                heading_rad,
            };
            bearing.ahead(rng.random_range(0.5..4.5))
        })));
    }
    site
}

/// The distances from `start` along a grid of 10 cm, through its points that have `room`.
fn grid_distances_m(room: &[bool], start: usize) -> Vec<f64> {
    let mut distances_m = vec![f64::INFINITY; room.len()];
    let mut queue = std::collections::VecDeque::from([start]);
    distances_m[start] = 0.0;
    while let Some(cell) = queue.pop_front() {
        for next in [cell - 1, cell + 1, cell - 300, cell + 300] {
            if room[next] && distances_m[next].is_infinite() {
                distances_m[next] = distances_m[cell] + 0.1;
                queue.push_back(next);
            }
        }
    }
    distances_m
}

#[test]
fn wherever_a_fine_grid_finds_a_way_there_is_a_route_with_room_that_is_no_longer() {
    let (mut found, mut refused) = (0, 0);
    for seed in 0..12 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let site = cluttered(&mut rng);
        let (router, fence) = (Router::new(&site), Fence::new(&site));
        let place = |cell: usize| point((cell % 300) as f64 / 10.0, (cell / 300) as f64 / 10.0);
        let has_room = |cell| fence.clearance_m(place(cell)) > 0.52;
        let room: Vec<bool> = (0..300 * 300).map(has_room).collect();
        let mut cells = (0..)
            .map(|_| rng.random_range(0..room.len()))
            .filter(|&it| room[it]);
        let start = cells.next().unwrap();
        let (from, distances_m) = (place(start), grid_distances_m(&room, start));
        for end in cells.take(40) {
            let goal = area(place(end).x_m, place(end).y_m, 0.0);
            let Ok(route) = router.route(from, Some(0.5), &goal) else {
                assert!(distances_m[end].is_infinite(), "seed {seed}, {goal:?}");
                refused += 1;
                continue;
            };
            assert!(room_m(&site, from, &route) > 0.4999, "seed {seed}");
            assert!(legs(from, &route).all(|(a, b)| router.is_clear(a, b, 0.5)));
            let margins_m = route.len() as f64;
            assert!(length_m(from, &route) <= distances_m[end] + margins_m);
            let first_time = Router::new(&site).route(from, Some(0.5), &goal);
            assert_eq!(first_time, Ok(route));
            found += 1;
        }
    }
    assert!(found > 200 && refused > 0, "{found} and {refused}");
}

#[test]
fn routes_keep_a_rovers_radius_from_every_pixel_of_ragged_walls() {
    const PIXEL_M: f64 = 0.05;
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut picture = image::GrayImage::from_pixel(400, 400, image::Luma([254]));
    let mut walls = Vec::new();
    for _ in 0..40 {
        let mut pen = Pose {
            position: point(rng.random_range(0.0..20.0), rng.random_range(0.0..20.0)),
            heading_rad: rng.random_range(0.0..TAU),
        };
        for _ in 0..rng.random_range(1..120) {
            pen.heading_rad += rng.random_range(-0.1..0.1);
            pen.position = pen.ahead(0.04);
            let pixel = |metres: f64| ((metres / PIXEL_M) as u32).min(399);
            let (column, row) = (pixel(pen.position.x_m), pixel(pen.position.y_m));
            picture.put_pixel(column, 399 - row, image::Luma([0]));
            let middle_m = |index: u32| (f64::from(index) + 0.5) * PIXEL_M;
            walls.push(point(middle_m(column), middle_m(row)));
        }
    }
    let router = Router::new(&mapped(&picture, 90));
    let mut found = 0;
    for _ in 0..60 {
        let mut anywhere = || point(rng.random_range(1.0..19.0), rng.random_range(1.0..19.0));
        let (from, to) = (anywhere(), anywhere());
        let route = router.route(from, Some(0.3), &area(to.x_m, to.y_m, 1.0));
        let (Ok(route), true) = (route, router.clearance_m(from, 1.0) >= 0.3) else {
            continue;
        };
        for place in along(from, &route) {
            let gap_m = |wall: &Point| {
                let beyond_m = |offset_m: f64| (offset_m.abs() - PIXEL_M / 2.0).max(0.0);
                beyond_m(wall.x_m - place.x_m).hypot(beyond_m(wall.y_m - place.y_m))
            };
            assert!(walls.iter().all(|wall| gap_m(wall) > 0.2999), "{place:?}");
        }
        found += 1;
    }
    assert!(found > 30, "{found}");
}
