//! A rover's side of keeping apart: it drives only where traffic control lets it, and it brakes by
//! itself for a rover that is in its way.

use mindpace_wire::Point;

use super::{Mode, Rover, SIMULATED_STEP_S, motion::REACTION_S};
use crate::{Action, Velocity, distance_m, follower, traffic::Line};

/// A rover brakes so as to stand this much further from another than their radii demand.
const MARGIN_M: f64 = 0.1;
/// A simulated rover is seen at once, and brakes within two steps.
const SIMULATED_REACTION_S: f64 = 2.0 * SIMULATED_STEP_S;
/// It turns before it drives on if it would be this far off its line within [`AIM_M`].
const OFF_LINE_M: f64 = 0.18;
const AIM_M: f64 = 0.8;
/// After the autopilot's order, a simulated rover stays this many real seconds for its next one.
const STAYS_FOR_AUTOPILOT_S: f64 = 2.0;
/// A person needs longer to give the next order, and a real rover to begin charging.
const STAYS_S: f64 = 20.0;
/// A real rover may report that it charges for as long as it is docked.
const FULL: f64 = 0.99;

/// Another rover that is near enough to matter.
#[derive(Clone, Copy)]
pub(crate) struct Neighbour {
    /// Its index in traffic control.
    pub(crate) member: usize,
    /// From where it is to where it would come to stand.
    pub(crate) braking: Line,
    /// Both radii together.
    pub(crate) radii_m: f64,
}

/// What has happened to a rover since traffic control last looked.
#[derive(Default)]
pub(crate) struct News {
    /// Whatever it was driving has ended.
    pub(crate) was_halted: bool,
    /// After that, it was ordered from the first of these places through the others.
    pub(crate) ordered_path: Option<Vec<Point>>,
}

/// What traffic control has told a rover.
#[derive(Default)]
pub(super) struct Guidance {
    /// The line that it may drive to its end. It has one for as long as any move is planned for it.
    line: Option<Line>,
    is_navigating: bool,
    neighbours: Vec<Neighbour>,
    /// The neighbour that it brakes for.
    hindrance: Option<usize>,
    news: News,
}

impl Guidance {
    /// The guidance of a rover that takes the place of any earlier one with its id.
    pub(super) fn new() -> Self {
        let mut guidance = Self::default();
        guidance.news.was_halted = true;
        guidance
    }
}

impl Rover {
    /// Whether it states a radius.
    #[inline]
    pub(crate) fn is_guided(&self) -> bool {
        self.state.radius_m.is_some()
    }

    pub(crate) fn navigates(&self) -> bool {
        self.profile.navigates
    }

    #[inline]
    pub(super) fn is_moving_aside(&self) -> bool {
        self.guidance.line.is_some() && self.mode == Mode::Idle
    }

    /// Whether traffic control may move it. A real rover that has had no order yet may have been
    /// stopped before this fleet node started.
    pub(crate) fn may_be_moved(&self) -> bool {
        matches!(self.mode, Mode::Idle | Mode::Following { .. })
            && self.fault.is_none()
            && self.profile.capabilities.follow_path
            && (self.profile.simulated || self.moves > 0)
    }

    pub(crate) fn needs_its_charger(&self) -> bool {
        let is_full = self.state.energy.is_some_and(|energy| energy >= FULL);
        self.charging && (self.profile.simulated || !is_full)
    }

    /// Until when it is left where its last order brought it. `speed` is that of the site clock.
    pub(crate) fn stays_until_s(&self, speed: f64) -> f64 {
        let brief_s = STAYS_FOR_AUTOPILOT_S * speed.max(1.0);
        match &self.state.last_order {
            None => f64::NEG_INFINITY,
            Some(order) if order.autopilot && self.profile.simulated => self.busy_s + brief_s,
            Some(_) => self.busy_s + STAYS_S.max(brief_s),
        }
    }

    /// How much free way it needs to drive at full speed.
    pub(crate) fn horizon_m(&self) -> f64 {
        let speed = self.spec.max_speed_m_per_s;
        speed * speed / self.spec.max_acceleration_m_per_s2 + speed + 0.5
    }

    /// How far from itself it may have to look for others.
    pub(crate) fn sight_m(&self) -> f64 {
        let speed = self
            .spec
            .max_speed_m_per_s
            .max(self.state.speed_m_per_s.abs());
        self.stopping_m(speed, 2.0 * REACTION_S) + MARGIN_M
    }

    /// From where it is to where it would come to stand.
    pub(crate) fn braking(&self) -> Line {
        let (pose, speed) = (self.pose(), self.state.speed_m_per_s);
        if speed == 0.0 || self.mode == Mode::Lost {
            return Line::new(pose.position, pose.position);
        }
        let ahead_m = self.stopping_m(speed.abs(), self.reaction_s());
        Line::new(pose.position, pose.ahead(ahead_m.copysign(speed)))
    }

    fn stopping_m(&self, speed: f64, reaction_s: f64) -> f64 {
        speed * reaction_s + speed * speed / (2.0 * self.spec.max_acceleration_m_per_s2)
    }

    fn reaction_s(&self) -> f64 {
        match self.profile.simulated {
            true => SIMULATED_REACTION_S,
            false => REACTION_S,
        }
    }

    pub(crate) fn take_news(&mut self) -> News {
        std::mem::take(&mut self.guidance.news)
    }

    /// Hands its new path to traffic control.
    pub(super) fn ask_for_way(&mut self, waypoints: &[Point]) {
        let path = [&[self.pose().position], waypoints].concat();
        self.guidance.news.ordered_path = Some(path);
        self.show_wait(None, None);
    }

    /// Something other than traffic control has ended its drive.
    pub(super) fn drop_guidance(&mut self) {
        let guidance = &mut self.guidance;
        (guidance.line, guidance.is_navigating, guidance.hindrance) = (None, false, None);
        guidance.news = News {
            was_halted: true,
            ordered_path: None,
        };
        self.show_wait(None, None);
    }

    /// Lets it drive to the end of `line`. `None` means that no move is planned for it.
    pub(crate) fn guide(&mut self, now_s: f64, line: Option<Line>) {
        let was_moving_aside = self.is_moving_aside();
        self.guidance.line = line;
        match (was_moving_aside, self.is_moving_aside()) {
            (false, true) => self.settle(now_s),
            (true, false) => self.adapter.act(now_s, Action::Halt),
            _ => {}
        }
    }

    /// Makes it stand, and keep its order.
    pub(crate) fn hold_back(&mut self, now_s: f64) {
        if std::mem::take(&mut self.guidance.is_navigating) {
            self.adapter.act(now_s, Action::Halt);
        }
        self.guide(now_s, None);
    }

    pub(crate) fn navigate(&mut self, now_s: f64, waypoints: &[Point]) {
        self.adapter.act(now_s, Action::Navigate(waypoints));
        self.guidance.is_navigating = true;
    }

    /// How many waypoints of [`Rover::navigate`] are ahead, if it was given any.
    pub(crate) fn poll_navigation(&self) -> Option<usize> {
        let is_navigating = self.guidance.is_navigating;
        is_navigating.then(|| self.adapter.waypoints_left())
    }

    pub(crate) fn end_navigation(&mut self) {
        self.guidance.is_navigating = false;
    }

    /// Its path is done.
    pub(crate) fn arrive(&mut self, now_s: f64) {
        if !self.profile.navigates {
            self.adapter.act(now_s, Action::Halt);
        }
        (self.guidance.line, self.guidance.is_navigating) = (None, false);
        self.state.path.clear();
        self.mode = Mode::Idle;
        self.settle(now_s);
    }

    /// Stops making way for others. That is no stop, so it can be asked again.
    pub(crate) fn end_move_aside(&mut self, now_s: f64) {
        if self.is_moving_aside() {
            self.halt(now_s, Mode::Idle);
        }
    }

    pub(crate) fn show_path(&mut self, path: Vec<Point>) {
        self.changed |= self.state.path != path;
        self.state.path = path;
    }

    pub(crate) fn show_wait(&mut self, rover_id: Option<&str>, standoff_since_s: Option<f64>) {
        let state = &mut self.state;
        let shown = Some(state.waiting_for_rover_id.as_str()).filter(|id| !id.is_empty());
        if shown != rover_id || state.standoff_since_s != standoff_since_s {
            state.waiting_for_rover_id = rover_id.unwrap_or_default().to_owned();
            state.standoff_since_s = standoff_since_s;
            self.changed = true;
        }
    }

    /// Empties the list of its neighbours, and gives it to be filled.
    pub(crate) fn forget_neighbours(&mut self) -> &mut Vec<Neighbour> {
        self.guidance.neighbours.clear();
        &mut self.guidance.neighbours
    }

    /// The member of traffic control that it brakes for.
    pub(crate) fn hindrance(&self) -> Option<usize> {
        self.guidance.hindrance.filter(|_| self.is_under_way())
    }

    /// The velocity along its line, or `None` if it steers itself.
    pub(super) fn steer_as_guided(&mut self) -> Option<Velocity> {
        let pose = self.pose();
        self.guidance.hindrance = None;
        if self.profile.navigates {
            if self.guidance.is_navigating {
                self.guidance.hindrance = self.neighbour_on(self.braking());
            }
            return None;
        }
        let steered = self.guidance.line.and_then(|line| {
            let velocity = follower::steer(pose, line.from, line.to, &self.spec)?;
            Some((line, velocity))
        });
        let Some((line, mut velocity)) = steered else {
            return Some(Velocity::default());
        };
        let left_m = distance_m(pose.position, line.to);
        let off_m = line.distance_m(pose.ahead(AIM_M.min(left_m)));
        if off_m > OFF_LINE_M && off_m > line.distance_m(pose.position) {
            velocity.forward_m_per_s = 0.0;
        }
        if velocity.forward_m_per_s > 0.0 && !self.guidance.neighbours.is_empty() {
            let speed = velocity.forward_m_per_s.max(self.state.speed_m_per_s);
            let ahead_m = self.stopping_m(speed, self.reaction_s()).min(left_m);
            let sweep = Line::new(pose.position, pose.ahead(ahead_m));
            self.guidance.hindrance = self.neighbour_on(sweep);
        }
        if self.guidance.hindrance.is_some() {
            velocity.forward_m_per_s = 0.0;
        }
        Some(velocity)
    }

    /// Whether a hand-driven rover that may get as far as any of `ends` must brake for another.
    pub(super) fn meets_neighbour(&mut self, ends: &[Point]) -> bool {
        let from = self.pose().position;
        let mut sweeps = ends.iter().map(|&end| Line::new(from, end));
        self.guidance.hindrance = sweeps.find_map(|sweep| self.neighbour_on(sweep));
        self.guidance.hindrance.is_some()
    }

    fn neighbour_on(&self, sweep: Line) -> Option<usize> {
        let is_met = |other: &&Neighbour| {
            let (at, apart_m) = (other.braking.from, other.radii_m + MARGIN_M);
            sweep.crowds_line(&other.braking, apart_m)
                || sweep.crowds_line(&Line::new(at, at), apart_m)
        };
        let met = self.guidance.neighbours.iter().find(is_met);
        met.map(|other| other.member)
    }
}

/// Simulated rovers that are kept apart all step at the same times, the multiples of their period.
/// This is the first such time after `now_s`.
pub(super) fn next_simulated_step_s(now_s: f64) -> f64 {
    ((now_s / SIMULATED_STEP_S + 1e-3).floor() + 1.0) * SIMULATED_STEP_S
}

/// Whether `time_s` is one of those times.
pub(crate) fn is_simulated_step(time_s: f64) -> bool {
    (time_s / SIMULATED_STEP_S).round() * SIMULATED_STEP_S == time_s
}
