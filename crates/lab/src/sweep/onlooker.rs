//! What a shift shows beyond its events: how near rovers came to each other, and who was busy.

use mindpace_fleet::{Fleet, distance_m};
use mindpace_sim::driver::Tap;
use mindpace_wire::{Keys, Point, Topic};

/// Watches a shift.
///
/// A fleet measures the least distance between the centres of two rovers at every step for the rovers that state a radius. If it has no two of those,
/// all its rovers are compared here, whenever they report.
#[derive(Default)]
pub(super) struct Onlooker {
    pub(super) distance_m: Option<f64>,
    pub(super) operator_s: f64,
    pub(super) rovers_busy: f64,
    positions: Vec<Point>,
}

impl Tap for Onlooker {
    fn hear<M: prost::Message>(&mut self, _: f64, _: impl FnOnce(&Keys) -> Topic<M>, _: &M) {}

    fn see_effort(&mut self, operator_s: f64, rovers_busy: f64) {
        (self.operator_s, self.rovers_busy) = (operator_s, rovers_busy);
    }

    fn see_fleet(&mut self, fleet: &Fleet) {
        if let Some(measured_m) = fleet.closest_approach_m() {
            self.distance_m = Some(measured_m);
            return;
        }
        self.positions.clear();
        self.positions
            .extend(fleet.states().filter_map(|rover| rover.position));
        self.positions
            .sort_unstable_by(|a, b| a.x_m.total_cmp(&b.x_m));
        let mut least_m = self.distance_m.unwrap_or(f64::INFINITY);
        for (index, &west) in self.positions.iter().enumerate() {
            for &east in &self.positions[index + 1..] {
                if east.x_m - west.x_m >= least_m {
                    break;
                }
                least_m = least_m.min(distance_m(west, east));
            }
        }
        self.distance_m = least_m.is_finite().then_some(least_m);
    }
}
