//! When a rover counts as lost. The fleet node, the gateway and the scheduler all decide it here.

use std::time::Duration;

use mindpace_wire::{Activity, RoverState};

/// A rover is lost once nothing has been heard of it for this long, in real time.
const LOST_AFTER: Duration = Duration::from_secs(2);
/// What a fleet node needs to notice a silence and to pass the news on: a step, and the way there.
const NEWS_DELAY_S: f64 = 0.2;

/// Whether a listener on the bus takes a rover as lost, when its last state came `silence` ago. A
/// fleet node sends each state at least twice a second, so this is for when that node is gone.
pub fn is_lost_after(silence: Duration) -> bool {
    silence >= LOST_AFTER
}

/// Marks the last known state of a silent rover, and returns whether that changed it. A rover that
/// has left the fleet is not expected to report, and so stays as it is.
pub fn mark_lost(rover: &mut RoverState) -> bool {
    let was_expected = !matches!(rover.activity(), Activity::Lost | Activity::Left);
    if was_expected {
        rover.set_activity(Activity::Lost);
    }
    was_expected
}

/// The real seconds without a report after which the fleet node itself declares a rover lost.
pub(crate) const REPORT_SILENCE_S: f64 = LOST_AFTER.as_secs_f64() - NEWS_DELAY_S;
