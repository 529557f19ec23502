//! How much charge a metre of driving takes, as seen of the rovers themselves.

use std::collections::BTreeMap;

use mindpace_wire::{Activity, RoverState};

/// Batteries report in steps of up to 1 %, so less than this says little.
const LEAST_USED: f64 = 0.02;
const LEAST_DRIVEN_M: f64 = 10.0;
/// Once this many full batteries are counted, what was seen so far counts half.
const MOST_USED: f64 = 2.0;
/// A longer way between two states is a leap of the position, and no drive.
const LONGEST_STEP_M: f64 = 100.0;

#[derive(Clone, Copy, Default)]
struct Usage {
    driven_m: f64,
    used: f64,
}

impl Usage {
    fn add(&mut self, driven_m: f64, used: f64) {
        let weight = if self.used > MOST_USED { 0.5 } else { 1.0 };
        self.driven_m = weight * self.driven_m + driven_m;
        self.used = weight * self.used + used;
    }

    fn per_m(self) -> Option<f64> {
        (self.used >= LEAST_USED && self.driven_m >= LEAST_DRIVEN_M)
            .then(|| self.used / self.driven_m)
    }
}

#[derive(Default)]
pub(crate) struct Ranges {
    by_rover: BTreeMap<String, Usage>,
    of_fleet: Usage,
}

impl Ranges {
    /// Takes two successive states of one rover.
    pub(crate) fn observe(&mut self, before: &RoverState, after: &RoverState) {
        let (Some(from), Some(to)) = (before.position, after.position) else {
            return;
        };
        let driven_m = (to.x_m - from.x_m).hypot(to.y_m - from.y_m);
        let used = before.energy.zip(after.energy).map(|(had, has)| had - has);
        let is_drive = driven_m > 0.0
            && driven_m < LONGEST_STEP_M
            && matches!(
                before.activity(),
                Activity::FollowingPath | Activity::HandDriven
            );
        if let Some(used) = used.filter(|used| is_drive && used.abs() < 0.5) {
            self.of_fleet.add(driven_m, used);
            let usage = self.by_rover.entry(after.id.clone()).or_default();
            usage.add(driven_m, used);
        }
    }

    /// The share of a full battery. A rover that has hardly driven is taken to be like the others,
    /// and nothing is known until some rover has driven.
    pub(crate) fn charge_per_m(&self, rover_id: &str) -> Option<f64> {
        let own = self.by_rover.get(rover_id).and_then(|usage| usage.per_m());
        own.or(self.of_fleet.per_m())
    }
}
