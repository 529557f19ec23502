//! The ground as a rover's wheels meet it.

use mindpace_fleet::{ROVER_RADIUS_M, distance_m, height_m};
use mindpace_wire::{Circle, HeightMap, Point, Site};

pub(super) struct Ground {
    terrain: HeightMap,
    rocks: Vec<Circle>,
}

impl Ground {
    pub(super) fn new(site: &Site) -> Self {
        Self {
            terrain: site.terrain.clone().unwrap_or_default(),
            rocks: site.rocks.clone(),
        }
    }

    pub(super) fn height_m(&self, place: Point) -> f64 {
        height_m(&self.terrain, place)
    }

    /// How far a rover at `place` can drive before it may touch a rock; negative if it does.
    pub(super) fn room_m(&self, place: Point) -> f64 {
        let gap_m =
            |rock: &Circle| distance_m(place, rock.centre.unwrap_or_default()) - rock.radius_m;
        self.rocks.iter().map(gap_m).fold(f64::INFINITY, f64::min) - ROVER_RADIUS_M
    }
}
