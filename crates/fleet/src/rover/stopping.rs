//! Follows a stop until the rover itself shows that it stands still.

use crate::{Pose, Report, distance_m, order::AT_REST_M_PER_S, wrap_rad};

/// Reports carry no rate of turn. A rover has stopped turning once its heading has stayed within
/// this angle for [`STEADY_S`].
const STEADY_RAD: f64 = 0.05;
const STEADY_S: f64 = 0.2;
/// Well above [`AT_REST_M_PER_S`], so that a noisy speed raises no alarm.
const MOVING_M_PER_S: f64 = 0.1;
/// The speed misses a rover that spins, goes sideways or reports none, so its pose is watched too.
/// It moves if it shifts or turns this far twice within [`SHIFTS_S`]. One shift may be no more than
/// its localisation being corrected.
const SHIFT_M: f64 = 0.5;
const SHIFT_RAD: f64 = 0.3;
const SHIFTS_S: f64 = 5.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Phase {
    /// No stop is in force.
    #[default]
    Free,
    /// It was last told to halt at this time.
    Braking { since_s: f64 },
    Standing {
        /// Where it confirmed, or last shifted to.
        pose: Pose,
        shifted_s: Option<f64>,
    },
}

/// Where a rover's last stop stands.
#[derive(Default)]
pub(super) struct Stopping {
    phase: Phase,
    /// When it last moved or turned, and its heading then.
    stirred: (f64, f64),
    /// When the last report was made, if that showed it at rest.
    rested_s: Option<f64>,
}

impl Stopping {
    pub(super) fn begin(&mut self, now_s: f64) {
        self.phase = Phase::Braking { since_s: now_s };
    }

    /// The rover was told to halt again, so only a report from after this confirms the stop.
    pub(super) fn handle_halt(&mut self, now_s: f64) {
        if self.is_braking() {
            self.begin(now_s);
        }
    }

    /// The site clock has jumped, so the times of earlier reports mean nothing.
    pub(super) fn restart_time(&mut self, now_s: f64) {
        self.rested_s = None;
        self.stirred.0 = now_s;
        self.handle_halt(now_s);
    }

    /// A newer order has taken the stop's place.
    pub(super) fn lift(&mut self) {
        self.phase = Phase::Free;
    }

    /// Notes what a real rover says, and gives whether it moves after it had confirmed its stop.
    pub(super) fn handle_report(&mut self, report: &Report) -> bool {
        let speed = report.speed_m_per_s.abs();
        let (stirred_s, heading_rad) = self.stirred;
        let turned = wrap_rad(report.pose.heading_rad - heading_rad).abs() > STEADY_RAD;
        if speed >= AT_REST_M_PER_S || turned || report.time_s < stirred_s {
            self.stirred = (report.time_s, report.pose.heading_rad);
        }
        self.rested_s = (report.time_s - self.stirred.0 >= STEADY_S).then_some(report.time_s);

        let Phase::Standing { pose, shifted_s } = &mut self.phase else {
            return false;
        };
        if distance_m(pose.position, report.pose.position) > SHIFT_M
            || wrap_rad(report.pose.heading_rad - pose.heading_rad).abs() > SHIFT_RAD
        {
            *pose = report.pose;
            let before_s = shifted_s.replace(report.time_s);
            if before_s.is_some_and(|before_s| (report.time_s - before_s).abs() <= SHIFTS_S) {
                return true;
            }
        }
        speed >= MOVING_M_PER_S
    }

    /// Whether a real rover has reported, since it was told to halt, that it is at rest.
    pub(super) fn has_rested(&self) -> bool {
        matches!(self.phase, Phase::Braking { since_s } if self.rested_s > Some(since_s))
    }

    pub(super) fn confirm(&mut self, pose: Pose) {
        let shifted_s = None;
        self.phase = Phase::Standing { pose, shifted_s };
    }

    pub(super) fn is_braking(&self) -> bool {
        matches!(self.phase, Phase::Braking { .. })
    }
}
