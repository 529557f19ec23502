//! One rover as traffic control sees it: where it is, what it was ordered, and its planned legs.

use std::collections::VecDeque;

use mindpace_wire::{Alarm, Circle, Point};

use super::line::{Line, ROUNDING_M};
use crate::{distance_m, follower::REACHED_M};

/// How far a rover may be from its planned line. It counts a waypoint as reached within 0.15 m.
pub(super) const STRAY_M: f64 = 0.25;

/// A rover gives up its legs once it has braked for another for this long,
const HINDERED_S: f64 = 2.0;
/// or has waited this long behind rovers of which none moves, as when one fails to drive off.
const STALLED_S: f64 = 15.0;

/// The distance that claims keep between the lines of two rovers.
pub(super) fn claim_apart_m(radius_m: f64, other_radius_m: f64) -> f64 {
    radius_m + other_radius_m + 2.0 * STRAY_M
}

/// The distance that plans keep. It is a little more, so that rounding never denies a planned claim.
pub(super) fn plan_apart_m(radius_m: f64, other_radius_m: f64) -> f64 {
    claim_apart_m(radius_m, other_radius_m) + 0.02
}

/// Whether a rover can be asked to make way.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Mobility {
    Movable,
    /// Not yet: it is on its way, has just arrived, or charges.
    Busy,
    /// Not at all: it is stopped, stuck, lost, driven by hand or another fleet node's.
    #[default]
    Fixed,
}

/// One straight part of a move.
#[derive(Clone, Copy, Debug)]
pub(super) struct Leg {
    pub(super) line: Line,
    /// Moves are ranked in the order in which they were granted. The lower rank has right of way.
    pub(super) rank: u64,
    /// The index in the trip's `points` that the rover has reached once it has driven this leg.
    pub(super) reaches: Option<usize>,
    /// The member for whom it makes way.
    pub(super) gives_way_to: Option<usize>,
}

/// A path that a rover was ordered along, and how far it has come with it.
#[derive(Clone, Debug, Default)]
pub(super) struct Trip {
    /// Where the rover was when it took the order, and then the waypoints.
    pub(super) points: Vec<Point>,
    /// The index of the last of `points` that it has reached.
    pub(super) reached: usize,
    /// A person's waypoints are all visited. Of the autopilot's, only the end matters.
    pub(super) by_person: bool,
    /// The places in which the path ends. A spot within all of them will do as well.
    pub(super) areas: Vec<Circle>,
    pub(super) ordered_s: f64,
    /// When a way is next looked for, unless something changes before.
    pub(super) retry_s: f64,
    /// How often it has driven up to a blocked stretch.
    pub(super) approaches: u32,
    /// Why the last attempt to plan it failed.
    pub(super) wait: Option<Wait>,
}

/// Why a trip cannot be granted.
#[derive(Clone, Debug)]
pub(super) struct Wait {
    pub(super) blocker: Option<usize>,
    /// Since when waiting has been of no use, since the blocker will not leave by itself.
    pub(super) hopeless_since_s: Option<f64>,
    /// The way that it would take.
    pub(super) way: Vec<Line>,
}

#[derive(Debug, Default)]
pub(super) struct Member {
    pub(super) id: String,
    pub(super) name: String,
    /// Its index among the fleet's rovers. Another fleet node's rover has none.
    pub(super) own: Option<usize>,
    /// Its position is known, and it has not left.
    pub(super) is_present: bool,
    /// When it was last heard, if it is another fleet node's.
    pub(super) heard_s: f64,
    pub(super) radius_m: f64,
    pub(super) max_speed_m_per_s: f64,
    /// How far ahead it must have claimed to drive at full speed.
    pub(super) horizon_m: f64,
    /// It navigates itself, so it can claim only whole moves.
    pub(super) navigates: bool,
    /// From where it is to where it would come to stand if it braked.
    pub(super) braking: Line,
    /// The length of `braking`.
    pub(super) braking_m: f64,
    pub(super) is_rolling: bool,
    pub(super) is_charging: bool,
    pub(super) mobility: Mobility,
    /// Where it will stand once it has driven all its legs.
    pub(super) rest: Point,
    /// Its `rest` is not what the others' plans took it for.
    pub(super) is_displaced: bool,
    /// The first leg starts where the rover is on it.
    pub(super) legs: VecDeque<Leg>,
    /// How far along its legs the ground is its own.
    pub(super) claimed_m: f64,
    /// When it was last granted a move.
    pub(super) granted_s: f64,
    /// When it next tries to claim more.
    pub(super) claim_s: f64,
    /// The member that kept it from claiming more.
    pub(super) held_by: Option<usize>,
    /// Since when it has been braking for a rover that is not where it was planned to be.
    pub(super) hindered_s: Option<f64>,
    pub(super) trip: Option<Trip>,
    /// Its `trip` or `legs` have changed since the rover's path was last shown.
    pub(super) has_new_path: bool,
    /// Until when it is left where it is.
    pub(super) stays_until_s: f64,
    /// When it last moved or charged, or a rover that it waits for did.
    pub(super) lively_s: f64,
    /// Where it was, and its heading, when it last moved.
    pub(super) lively_pose: crate::Pose,
    pub(super) alarm: Option<Alarm>,
}

impl Member {
    pub(super) fn id(&self) -> &str {
        &self.id
    }

    pub(super) fn position(&self) -> Point {
        self.braking.from
    }

    /// Whether its legs lead to the end of its trip.
    pub(super) fn is_granted(&self) -> bool {
        let end = self.trip.as_ref().map(|trip| trip.points.len() - 1);
        end.is_some() && self.legs.back().and_then(|leg| leg.reaches) == end
    }

    /// Its trip, if that has yet to be granted.
    pub(super) fn request(&self) -> Option<&Trip> {
        self.trip.as_ref().filter(|_| !self.is_granted())
    }

    /// Each leg, with the distance along the legs at which it starts.
    pub(super) fn legs_along(&self) -> impl Iterator<Item = (f64, &Leg)> {
        self.legs.iter().scan(0.0, |along_m, leg| {
            let start_m = *along_m;
            *along_m += leg.line.length_m();
            Some((start_m, leg))
        })
    }

    /// The legs that are left of the move that it drives first.
    pub(super) fn first_move(&self) -> impl Iterator<Item = &Leg> + Clone {
        let rank = self.legs.front().map(|leg| leg.rank);
        self.legs.iter().filter(move |leg| Some(leg.rank) == rank)
    }

    /// The length of all its legs.
    pub(super) fn planned_m(&self) -> f64 {
        self.legs.iter().map(|leg| leg.line.length_m()).sum()
    }

    /// The ground that no other rover may come near.
    pub(super) fn claim(&self) -> impl Iterator<Item = Line> {
        let unplanned = self.legs.is_empty().then(|| match self.is_rolling {
            true => self.braking,
            false => Line::new(self.rest, self.rest),
        });
        self.legs_along()
            .take_while(|(start_m, _)| *start_m <= self.claimed_m)
            .map(|(start_m, leg)| Line::new(leg.line.from, leg.line.at(self.claimed_m - start_m)))
            .chain(unplanned)
    }

    /// Gives up its legs beyond this distance along them.
    pub(super) fn cut(&mut self, along_m: f64) {
        let last = self
            .legs_along()
            .enumerate()
            .find(|(_, (start_m, leg))| start_m + leg.line.length_m() >= along_m);
        let Some((index, (start_m, _))) = last else {
            return;
        };
        self.legs.truncate(index + 1);
        let leg = &mut self.legs[index];
        if along_m - start_m < leg.line.length_m() - ROUNDING_M {
            leg.line.to = leg.line.at(along_m - start_m);
            leg.reaches = None;
        }
        self.rest = leg.line.to;
        self.ask_again();
    }

    /// Gives up all its legs, wherever that leaves it.
    pub(super) fn abandon_legs(&mut self) {
        if !self.legs.is_empty() {
            self.legs.clear();
            (self.claimed_m, self.held_by, self.hindered_s) = (0.0, None, None);
            (self.rest, self.is_displaced) = (self.position(), true);
            self.ask_again();
        }
    }

    /// Whether its legs are getting it nowhere, so that it had better plan anew.
    pub(super) fn is_stalled(&self, now_s: f64) -> bool {
        let patience_s = if self.navigates { 0.0 } else { HINDERED_S };
        self.hindered_s
            .is_some_and(|since_s| now_s - since_s >= patience_s)
            || self.held_by.is_some() && now_s - self.lively_s.max(self.granted_s) >= STALLED_S
    }

    pub(super) fn ask_again(&mut self) {
        self.has_new_path = true;
        if let Some(trip) = &mut self.trip {
            trip.retry_s = f64::NEG_INFINITY;
        }
    }

    /// Releases the part of its first leg that lies behind it.
    pub(super) fn release_behind(&mut self) {
        let position = self.position();
        if let Some(leg) = self.legs.front_mut() {
            // A rover stops a little short of its claim's end. If that bit stayed claimed, it could
            // hold up the very rover that this one has just cleared the way for.
            let end = leg.line.at(self.claimed_m);
            let beside = match distance_m(position, end) <= REACHED_M {
                true => end,
                false => leg.line.nearest(position),
            };
            let driven_m = distance_m(leg.line.from, beside).min(self.claimed_m);
            leg.line.from = leg.line.at(driven_m);
            self.claimed_m -= driven_m;
        }
    }

    /// Takes off its first leg, and says whether that ended its trip.
    pub(super) fn finish_leg(&mut self) -> bool {
        let Some(leg) = self.legs.pop_front() else {
            return false;
        };
        self.claimed_m = (self.claimed_m - leg.line.length_m()).max(0.0);
        self.has_new_path = true;
        if let (Some(trip), Some(reached)) = (&mut self.trip, leg.reaches) {
            trip.reached = reached;
        }
        let ended = self.trip.take_if(|it| it.reached + 1 == it.points.len());
        ended.is_some()
    }

    /// The waypoints to show: those that it will drive if that is settled, else those of its order.
    pub(super) fn path(&self) -> Vec<Point> {
        match &self.trip {
            Some(_) if self.is_granted() => self.legs.iter().map(|leg| leg.line.to).collect(),
            Some(trip) => trip.points[trip.reached + 1..].to_vec(),
            None => Vec::new(),
        }
    }
}
