//! Keeps apart the rovers that state a radius.
//!
//! An ordered path is a *trip*. [`plan`] turns it into ranked moves, its own and those of the rovers
//! that make way for it, and [`claims`] lets all rovers drive their moves at once, each only on
//! ground that is its own. Since a plan can be driven one move at a time, and claims never hold up
//! a lower rank for good, no granted trip ends in a deadlock. Whatever spoils a plan, such as a stop,
//! only cuts moves short, and their trips are planned again. Beneath all this, each rover brakes by
//! itself for any other that is really in its way.

mod claims;
mod goals;
mod line;
mod member;
mod plan;
mod requests;
mod roadmap;
mod search;
mod starts;
mod watch;
mod way;

use std::collections::BTreeMap;

use mindpace_wire::{Activity, Alarm, Point, RoverState, Site};

pub(crate) use self::{line::Line, starts::spread_out};
use self::{
    line::ROUNDING_M,
    member::{Member, Mobility, STRAY_M, Trip},
    plan::Ground,
};
use crate::{
    Pose, distance_m,
    follower::REACHED_M,
    lost::REPORT_SILENCE_S,
    rover::{Rover, Rules, is_simulated_step},
    wrap_rad,
};

/// Other fleet nodes' rovers beyond this many are not watched.
const MAX_MEMBERS: usize = 2000;
/// A rover that reports more than this speed has yet to come to rest.
const ROLLING_M_PER_S: f64 = 0.15;
/// Another fleet node's rover may drive on for this long before it is seen to, and has braked.
const FOREIGN_REACTION_S: f64 = 1.5;
/// A rover that was denied a claim asks again after this long,
const CLAIM_RETRY_S: f64 = 0.35;
/// and after this long if the rover that it waits for is waiting too.
const QUEUED_CLAIM_RETRY_S: f64 = 1.45;
/// A rover has moved once it has shifted by this many metres or turned by this many radians.
const STIR: f64 = 0.2;
/// After charging, a rover is left this many real seconds to be sent on before it is moved aside.
const AFTER_CHARGING_S: f64 = 2.0;

/// News is left to the simulated rovers' next step if that comes within this time.
const SOON_S: f64 = 0.11;
/// Real rovers each step at their own times, and traffic control no more often than this.
const LEAST_STEP_S: f64 = 0.04;

/// The traffic of one fleet.
pub(crate) struct Traffic {
    ground: Ground,
    members: Vec<Member>,
    by_id: BTreeMap<String, usize>,
    last_rank: u64,
    /// Site seconds per real second.
    speed: f64,
    /// The least distance that there has been between two members.
    closest_m: f64,
    /// Rovers may be moved aside.
    is_supervised: bool,
    /// Something has happened since the last step that no rover's own step will bring up.
    has_news: bool,
    stepped_s: f64,
}

impl Traffic {
    pub(crate) fn new(site: &Site, speed: f64) -> Self {
        Self {
            ground: Ground::new(site),
            members: Vec::new(),
            by_id: BTreeMap::new(),
            last_rank: 0,
            speed,
            closest_m: f64::INFINITY,
            is_supervised: true,
            has_news: false,
            stepped_s: f64::NEG_INFINITY,
        }
    }

    /// Takes in the fleet's rover at this index, if it states a radius.
    pub(crate) fn enrol(&mut self, index: usize, rover: &Rover) {
        if let Some(member) = self.member_for(rover.state()) {
            member.own = Some(index);
            member.max_speed_m_per_s = rover.state().max_speed_m_per_s;
            member.navigates = rover.navigates();
            member.horizon_m = match member.navigates {
                true => f64::INFINITY,
                false => rover.horizon_m(),
            };
        }
    }

    /// Notes where another fleet node's rover is. It stays there until it is heard again.
    pub(crate) fn handle_foreign_rover(&mut self, now_s: f64, state: &RoverState) {
        let Some(position) = state.position else {
            return;
        };
        let report = crate::Report {
            pose: Pose {
                position,
                heading_rad: state.heading_rad,
            },
            speed_m_per_s: state.speed_m_per_s,
            ..crate::Report::default()
        };
        if report.is_plausible()
            && let Some(member) = self.member_for(state)
        {
            let is_heard = state.activity() != Activity::Lost;
            let speed = if is_heard { state.speed_m_per_s } else { 0.0 };
            let braking = Line::new(position, report.pose.ahead(speed * FOREIGN_REACTION_S));
            locate(member, state, braking);
            member.heard_s = now_s;
        }
    }

    fn member_for(&mut self, state: &RoverState) -> Option<&mut Member> {
        let radius_m = state.radius_m.filter(|it| (0.0..=100.0).contains(it))?;
        self.has_news = true;
        if !self.by_id.contains_key(&state.id) && self.members.len() < MAX_MEMBERS {
            self.by_id.insert(state.id.clone(), self.members.len());
            self.members.push(Member {
                id: state.id.clone(),
                ..Member::default()
            });
        }
        let member = &mut self.members[*self.by_id.get(&state.id)?];
        member.name.clone_from(&state.name);
        member.radius_m = radius_m;
        Some(member)
    }

    /// Says whether anyone is there to see rovers being moved aside.
    pub(crate) fn set_supervised(&mut self, is_supervised: bool) {
        self.is_supervised = is_supervised;
    }

    /// The site clock has jumped to `now_s`.
    pub(crate) fn restart_time(&mut self, now_s: f64) {
        (self.has_news, self.stepped_s) = (true, f64::NEG_INFINITY);
        for member in &mut self.members {
            (member.claim_s, member.stays_until_s, member.lively_s) = (now_s, now_s, now_s);
        }
    }

    pub(crate) fn alarms(&self) -> impl Iterator<Item = &Alarm> {
        self.members.iter().flat_map(|member| &member.alarm)
    }

    pub(crate) fn closest_approach_m(&self) -> Option<f64> {
        Some(self.closest_m).filter(|closest_m| closest_m.is_finite())
    }

    /// A rover is about to take a command.
    pub(crate) fn note_change(&mut self) {
        self.has_news = true;
    }

    /// Brings the rovers that state a radius up to `now_s`. The simulated ones make up their steps
    /// together, so that none gets ahead of what traffic control knows of the others.
    pub(crate) fn advance(&mut self, now_s: f64, rovers: &mut [Rover], rules: &Rules) {
        let is_in_step = |rover: &Rover| rover.is_guided() && rover.state().simulated;
        loop {
            let steps_s = rovers
                .iter()
                .filter(|it| is_in_step(it))
                .map(Rover::next_step_s);
            let step_s = steps_s.fold(f64::INFINITY, f64::min);
            if step_s > now_s {
                break;
            }
            for rover in rovers.iter_mut().filter(|it| is_in_step(it)) {
                rover.advance(step_s, rules);
            }
            self.step(step_s, rovers);
        }
        for rover in rovers.iter_mut().filter(|it| it.is_guided()) {
            self.has_news |= rover.next_step_s() <= now_s;
            rover.advance(now_s, rules);
        }
        let steps_soon = |rover: &Rover| is_in_step(rover) && rover.next_step_s() < now_s + SOON_S;
        if self.has_news && now_s >= self.stepped_s + LEAST_STEP_S && !rovers.iter().any(steps_soon)
        {
            self.step(now_s, rovers);
        }
    }

    /// Takes in what has become of `rovers`, and tells each how far it may drive.
    fn step(&mut self, now_s: f64, rovers: &mut [Rover]) {
        (self.has_news, self.stepped_s) = (false, now_s);
        for who in 0..self.members.len() {
            if let Some(index) = self.members[who].own {
                self.observe(now_s, who, &mut rovers[index]);
            } else if now_s > self.members[who].heard_s + REPORT_SILENCE_S * self.speed {
                // Its node is gone, so it will not clear the way by itself.
                self.members[who].is_rolling = false;
            }
        }
        for who in 0..self.members.len() {
            let member = &mut self.members[who];
            if member.is_displaced && !member.is_rolling {
                member.is_displaced = false;
                if member.is_present {
                    claims::revoke_moves_through(&mut self.members, who);
                }
                self.wake_those_waiting_for(who, None);
            }
        }
        self.plan_trips(now_s);
        for who in 0..self.members.len() {
            if let Some(index) = self.members[who].own {
                self.claim(now_s, who);
                guide(now_s, &mut self.members[who], &mut rovers[index]);
            }
        }
        // Between their common steps, the positions of moving simulated rovers are of different ages.
        let lags = |rover: &Rover| rover.state().simulated && rover.state().speed_m_per_s != 0.0;
        let is_in_step = is_simulated_step(now_s) || !rovers.iter().any(lags);
        self.watch_distances(now_s, rovers, is_in_step);
        self.watch_waits(now_s, rovers);
    }

    fn observe(&mut self, now_s: f64, who: usize, rover: &mut Rover) {
        let before = (self.members[who].rest, self.members[who].mobility);
        locate(&mut self.members[who], rover.state(), rover.braking());
        let news = rover.take_news();
        let me = &mut self.members[who];
        if news.was_halted {
            me.trip = None;
            me.abandon_legs();
        }
        if let Some(waypoints) = news.ordered_path {
            self.begin_trip(now_s, who, rover, waypoints);
        }
        self.follow_progress(now_s, who, rover);

        let me = &mut self.members[who];
        me.is_charging = rover.needs_its_charger();
        if me.is_charging {
            me.stays_until_s = now_s + AFTER_CHARGING_S * self.speed;
        }
        let is_settling = me.legs.is_empty() && (me.is_rolling || me.is_displaced);
        let stays =
            me.trip.is_none() && now_s < me.stays_until_s.max(rover.stays_until_s(self.speed));
        me.mobility = if !rover.may_be_moved() || !self.is_supervised {
            Mobility::Fixed
        } else if me.is_granted() || is_settling || stays {
            Mobility::Busy
        } else {
            Mobility::Movable
        };
        let (pose, last) = (rover.pose(), me.lively_pose);
        let has_turned = wrap_rad(pose.heading_rad - last.heading_rad).abs() > STIR;
        if stays || has_turned || distance_m(pose.position, last.position) > STIR {
            (me.lively_s, me.lively_pose) = (now_s, pose);
        }
        if (me.rest, me.mobility) != before && !me.is_displaced && !me.is_granted() {
            self.wake_those_waiting_for(who, Some(before.0));
        }
    }

    fn begin_trip(&mut self, now_s: f64, who: usize, rover: &mut Rover, path: Vec<Point>) {
        let by_person = !rover
            .state()
            .last_order
            .as_ref()
            .is_some_and(|it| it.autopilot);
        // A person's new order replaces the old one at once. The autopilot's can wait until the
        // rover is in nobody's way, which spares the others from planning anew.
        if by_person || self.members[who].navigates {
            self.members[who].abandon_legs();
            rover.hold_back(now_s);
        } else {
            let along_m = claims::earliest_rest_m(&self.members, who);
            self.members[who].cut(along_m);
        }
        let me = &mut self.members[who];
        me.legs.iter_mut().for_each(|leg| leg.reaches = None);
        let end = path.last().copied().unwrap_or_default();
        (me.lively_s, me.has_new_path) = (now_s, true);
        me.trip = Some(Trip {
            points: path,
            by_person,
            areas: self.ground.places.around(end),
            ordered_s: now_s,
            retry_s: now_s,
            ..Trip::default()
        });
    }

    /// Releases the ground that a rover has left behind, and ends its trip when it has arrived.
    fn follow_progress(&mut self, now_s: f64, who: usize, rover: &mut Rover) {
        let me = &mut self.members[who];
        if me.legs.is_empty() {
            return;
        }
        me.hindered_s = rover.hindrance().map(|_| me.hindered_s.unwrap_or(now_s));
        let map = self.ground.map(me.radius_m);
        if me.is_stalled(now_s) {
            me.abandon_legs();
            map.end_trail(who);
            return rover.hold_back(now_s);
        }
        while let Some(&leg) = me.legs.front() {
            let is_done = if me.navigates {
                let in_move = me.first_move().count();
                let left = rover.poll_navigation();
                left.is_some_and(|left| left < in_move)
            } else {
                me.claimed_m >= leg.line.length_m() - 2.0 * ROUNDING_M
                    && distance_m(me.position(), leg.line.to) <= REACHED_M
            };
            if !is_done {
                me.release_behind();
                return map.follow(who, me.legs[0].line.from, false);
            }
            map.follow(who, leg.line.to, true);
            if me.finish_leg() {
                rover.arrive(now_s);
            } else if me.navigates && me.legs.front().is_none_or(|it| it.rank != leg.rank) {
                rover.end_navigation();
            }
        }
    }

    fn claim(&mut self, now_s: f64, who: usize) {
        let me = &self.members[who];
        let wants_more = match me.navigates {
            true => me.claimed_m < ROUNDING_M,
            false => me.claimed_m < me.horizon_m,
        };
        if me.legs.is_empty() || !wants_more || me.claimed_m >= me.planned_m() - ROUNDING_M {
            self.members[who].held_by = None;
        } else if now_s >= me.claim_s {
            let (claimed_m, held_by) = claims::extend(&self.members, who);
            let pause_s = match held_by.map(|other| self.members[other].claimed_m > STRAY_M) {
                None => 0.0,
                Some(true) => CLAIM_RETRY_S,
                Some(false) => QUEUED_CLAIM_RETRY_S,
            };
            let me = &mut self.members[who];
            (me.claimed_m, me.held_by, me.claim_s) = (claimed_m, held_by, now_s + pause_s);
        }
    }
}

/// Notes where a rover is, and whether that is where the plans have it.
fn locate(member: &mut Member, state: &RoverState, braking: Line) {
    let is_present = state.position.is_some() && state.activity() != Activity::Left;
    (member.braking, member.braking_m) = (braking, braking.length_m());
    member.is_rolling = member.braking_m > 0.0 && state.speed_m_per_s.abs() > ROLLING_M_PER_S;
    let has_strayed = distance_m(braking.from, member.rest) > STRAY_M;
    if member.legs.is_empty() && has_strayed || is_present != member.is_present {
        (member.rest, member.is_displaced) = (braking.from, true);
    }
    member.is_present = is_present;
}

/// Tells a rover what it may drive.
fn guide(now_s: f64, member: &mut Member, rover: &mut Rover) {
    if std::mem::take(&mut member.has_new_path) {
        rover.show_path(member.path());
    }
    let first = member.legs.front().map(|leg| leg.line);
    let claimed = first.map(|line| Line::new(line.from, line.at(member.claimed_m)));
    rover.guide(now_s, claimed);
    if member.navigates && first.is_some() && rover.poll_navigation().is_none() {
        let legs = member.first_move();
        let length_m: f64 = legs.clone().map(|leg| leg.line.length_m()).sum();
        if member.claimed_m >= length_m - 2.0 * ROUNDING_M {
            rover.navigate(now_s, &legs.map(|leg| leg.line.to).collect::<Vec<_>>());
        }
    }
}
