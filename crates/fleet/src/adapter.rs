//! The one boundary between the fleet's rules and a rover, simulated or real.

use mindpace_wire::{Capabilities, Point, RoverAnswer, RoverQuestion};

use crate::Pose;

/// What kind of rover an adapter drives.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Profile {
    /// The orders that it takes. The fleet refuses all others.
    pub capabilities: Capabilities,
    /// It takes [`Action::Navigate`]. Otherwise the fleet follows paths with [`Action::Drive`].
    pub navigates: bool,
    /// It lives on the site clock, so it can be stepped through the past and is never lost.
    pub simulated: bool,
}

/// How fast to drive and turn.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Velocity {
    /// Negative is backwards.
    pub forward_m_per_s: f64,
    /// Positive is to the left.
    pub turn_rad_per_s: f64,
}

/// What the fleet asks of a rover. It has passed every rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action<'a> {
    /// Renewed at every step for as long as the rover is to move.
    Drive(Velocity),
    /// Go through these places of the site, in place of any earlier ones.
    Navigate(&'a [Point]),
    /// Brake, and forget where it was going.
    Halt,
    /// Start to charge.
    Recharge,
    /// Send its message home.
    SendMessage,
}

/// Why a rover cannot go on.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// Its last order failed. Another may succeed, as when it backs away from a rock.
    Blocked(String),
    /// It cannot move at all until the fault clears.
    Disabled(String),
}

/// What a rover says about itself, in the site frame.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// When it was heard, on the site clock.
    pub time_s: f64,
    /// Where it is.
    pub pose: Pose,
    /// Negative is backwards.
    pub speed_m_per_s: f64,
    /// Its charge from 0 to 1, if it tells.
    pub energy: Option<f64>,
    /// Whether it is charging.
    pub charging: bool,
    /// Why it cannot go on.
    pub fault: Option<Fault>,
    /// A trouble that does not stop it, or empty.
    pub warning: String,
}

impl Report {
    /// Whether each number is one that a rover could have.
    pub fn is_plausible(&self) -> bool {
        // Each comparison is false for NaN. The bounds are the Earth's girth and 360 km/h.
        self.pose.position.x_m.abs() < 4e7
            && self.pose.position.y_m.abs() < 4e7
            && self.pose.heading_rad.is_finite()
            && self.speed_m_per_s.abs() < 100.0
            && self.energy.is_none_or(|share| (0.0..=1.0).contains(&share))
    }
}

/// News from a rover.
#[derive(Clone, Debug, PartialEq)]
pub enum Signal {
    /// Its state.
    Report(Report),
    /// It is known to be out of reach, for this reason.
    Offline(String),
    /// Its link is open. If it is not heard now, this is what is missing.
    Awaited(String),
    /// It sent something that could not be read, for this reason.
    Malformed(String),
}

/// Speaks to one rover. No call may block.
pub trait Adapter: Send {
    /// What kind of rover it is. The fleet asks once.
    fn profile(&self) -> Profile;

    /// The next piece of news up to `now_s`. The fleet asks at each step until there is none.
    fn poll_signal(&mut self, now_s: f64) -> Option<Signal>;

    /// Passes an action on to the rover.
    fn act(&mut self, now_s: f64, action: Action<'_>);

    /// How many places of the last [`Action::Navigate`] are still ahead.
    fn waypoints_left(&self) -> usize {
        0
    }

    /// Whether the rover has taken the last [`Action::Halt`], so that nothing is left for it to
    /// drive to. A stop is confirmed only if this holds and a later report shows the rover at rest.
    fn confirms_halt(&self) -> bool {
        true
    }

    /// Whether the rover has carried out the last [`Action::Recharge`] or [`Action::SendMessage`].
    /// The order counts towards a task only from then on.
    fn has_done(&self, _action: Action<'_>) -> bool {
        true
    }

    /// How long after its last report the rover may still be silent, if that is longer than the
    /// fleet's own limit. This is for a resting rover that is bound to report any change.
    fn silence_allowed_s(&self) -> f64 {
        0.0
    }

    /// What the rover asks the operator, and what it has lately had an answer to.
    fn questions(&self) -> &[RoverQuestion] {
        &[]
    }

    /// Gives the rover an answer, which comes again until its question is listed as answered.
    fn answer(&mut self, _now_s: f64, _answer: &RoverAnswer) {}

    /// Whether there will be no news before the next action, so that it needs no steps.
    fn is_dormant(&self) -> bool {
        false
    }
}
