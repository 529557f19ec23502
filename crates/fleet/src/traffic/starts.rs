//! Finds the spots at which simulated rovers with a radius start.

use std::{
    cmp::Reverse,
    collections::{BTreeSet, BinaryHeap},
    sync::Arc,
};

use mindpace_wire::{Point, Site};

use super::{
    goals::{Parking, Places},
    member::plan_apart_m,
    roadmap::Roadmap,
    search::Obstacle,
};
use crate::{Router, distance_m};

/// How many spots are looked at for each rover. A rover with room all round takes about 16.
const SPOTS_A_ROVER: usize = 60;
const LEAST_SPOTS: usize = 1500;
/// A spot that is good for parking is worth a far longer way than it is when making way.
const TOLL_WEIGHT: f64 = 20.0;

/// Spots near `around`, and within reach of it, for `count` rovers of this radius. There are fewer
/// if there is no room. `taken` holds the position and radius of each rover that has its spot.
pub(crate) fn spread_out(
    site: &Site,
    router: &Arc<Router>,
    around: Point,
    (count, radius_m): (usize, f64),
    taken: &[(Point, f64)],
) -> Vec<Point> {
    let mut map = Roadmap::new(Arc::clone(router), radius_m);
    let most = LEAST_SPOTS + SPOTS_A_ROVER * (count + taken.len());
    let places = Places::new(site);
    let obstacle = |&(at, other_m): &(Point, f64)| Obstacle {
        at,
        apart_m: plan_apart_m(radius_m, other_m),
        toll_m: 0.0,
    };
    let mut rovers: Vec<Obstacle> = taken.iter().map(obstacle).collect();

    // A spot only gets worse as rovers are added, so one whose cost has not risen is the best.
    let near = nearest_nodes(&mut map, around, most).into_iter();
    let mut spots: BinaryHeap<_> = near.map(|(way, it)| Reverse((way, way, it))).collect();
    while rovers.len() < taken.len() + count
        && let Some(Reverse((known, way, index))) = spots.pop()
    {
        let parking = Parking {
            places: &places,
            radius_m,
            passing_room_m: map.passing_room_m,
            rovers: &rovers,
            barred: Vec::new(),
            used: Vec::new(),
        };
        let node = map.node(index);
        let toll_m = parking.toll_m(node.at, node.room_m, f64::INFINITY);
        match toll_m.map(|toll_m| (f64::from_bits(way) + TOLL_WEIGHT * toll_m).to_bits()) {
            Some(cost) if cost > known => spots.push(Reverse((cost, way, index))),
            Some(_) => rovers.push(obstacle(&(node.at, radius_m))),
            None => {}
        }
    }
    rovers[taken.len()..].iter().map(|it| it.at).collect()
}

/// Up to `most` nodes in the order of the way to them, each with the bits of that way's length.
fn nearest_nodes(map: &mut Roadmap, start: Point, most: usize) -> Vec<(u64, u32)> {
    let entries = map.entries(start).into_iter();
    let entries = entries.map(|it| Reverse((distance_m(start, map.node(it).at).to_bits(), it)));
    let mut frontier: BinaryHeap<_> = entries.collect();
    let (mut found, mut seen) = (Vec::new(), BTreeSet::new());
    while found.len() < most
        && let Some(Reverse((way, index))) = frontier.pop()
    {
        if seen.insert(index) {
            found.push((way, index));
            map.link(index);
            let edges = map.node(index).edges.iter();
            frontier.extend(edges.filter(|(next, _)| !seen.contains(next)).map(
                |&(next, cost_m)| {
                    Reverse(((f64::from_bits(way) + f64::from(cost_m)).to_bits(), next))
                },
            ));
        }
    }
    found
}
