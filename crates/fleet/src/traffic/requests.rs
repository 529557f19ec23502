//! Decides whose trip is planned next, and turns plans into legs.

use mindpace_wire::Point;

use super::{
    Traffic,
    line::lines_through,
    member::{Leg, Member, Mobility, Wait},
    plan::{Move, Planner, Setback},
    search::Budget,
};
use crate::is_within;

/// The nodes that the searches for one trip may visit,
const VISITS_A_TRIP: usize = 200_000;
/// those after which a step takes up no further trip,
const VISITS_A_STEP: usize = 20_000;
/// and those that a step may add to a roadmap.
const NEW_NODES_A_STEP: usize = 600;
/// A waiting trip is planned again when its blocker changes, and otherwise this often.
const RETRY_S: f64 = 20.0;
/// One that is barred is tried again sooner at first, since a hand-driven rover may just be passing.
const FIRST_RETRY_S: f64 = 1.0;
/// A rover whose way keeps changing does not drive back and forth for ever.
const MAX_APPROACHES: u32 = 3;

impl Traffic {
    /// Plans the trips that are due: new ones first, since they free their places, then the oldest.
    pub(super) fn plan_trips(&mut self, now_s: f64) {
        let due = |(index, member): (usize, &Member)| {
            let trip = member.request().filter(|trip| trip.retry_s <= now_s)?;
            let is_settled =
                !member.is_displaced && (!member.is_rolling || !member.legs.is_empty());
            is_settled.then_some((trip.wait.is_some(), trip.ordered_s, index))
        };
        let mut due: Vec<_> = self.members.iter().enumerate().filter_map(due).collect();
        due.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let (mut visits, mut new_nodes) = (0, NEW_NODES_A_STEP);
        for (_, _, who) in due {
            self.ground.search.budget = Budget {
                visits: VISITS_A_TRIP,
                new_nodes,
            };
            self.plan_trip(now_s, who);
            let left = self.ground.search.budget;
            (visits, new_nodes) = (visits + VISITS_A_TRIP - left.visits, left.new_nodes);
            if visits > VISITS_A_STEP || new_nodes == 0 {
                break;
            }
        }
    }

    fn plan_trip(&mut self, now_s: f64, who: usize) {
        let me = &self.members[who];
        let Some(trip) = &me.trip else {
            return;
        };
        let mut planner = Planner::new(&mut self.ground, &self.members, who, trip);
        let (blocker, is_hopeless) = match planner.plan(now_s) {
            Ok(moves) => {
                moves.into_iter().for_each(|it| self.grant(now_s, it, who));
                self.members[who].mobility = Mobility::Busy;
                self.members[who]
                    .trip
                    .iter_mut()
                    .for_each(|trip| trip.wait = None);
                return self.wake_those_waiting_for(who, None);
            }
            Err(Setback::Unfinished) => return,
            Err(Setback::Wait(blocker)) => (Some(blocker), false),
            Err(Setback::Barred(blocker)) => (blocker, true),
        };
        let way = lines_through(me.rest, planner.first_way.iter().map(|it| it.0)).collect();
        let may_approach = me.legs.is_empty() && trip.approaches < MAX_APPROACHES;
        let approach = may_approach.then(|| planner.approach()).flatten();
        let earlier_s = trip.wait.as_ref().and_then(|wait| wait.hopeless_since_s);
        let hopeless_since_s = is_hopeless.then_some(earlier_s.unwrap_or(now_s));
        let pause_s = hopeless_since_s.map_or(RETRY_S, |since_s| now_s - since_s);
        if let Some(trip) = &mut self.members[who].trip {
            trip.retry_s = now_s + pause_s.clamp(FIRST_RETRY_S, RETRY_S);
            trip.approaches += u32::from(approach.is_some());
            trip.wait = Some(Wait {
                blocker,
                hopeless_since_s,
                way,
            });
        }
        if let Some(approach) = approach {
            self.grant(now_s, approach, who);
        }
    }

    /// Appends a move to its rover's legs. It serves the trip of member `served`.
    fn grant(&mut self, now_s: f64, granted: Move, served: usize) {
        self.last_rank += 1;
        let member = &mut self.members[granted.who];
        let left = member.rest;
        member.granted_s = now_s;
        for (to, reaches) in granted.steps {
            member.legs.push_back(Leg {
                line: super::Line::new(member.rest, to),
                rank: self.last_rank,
                reaches,
                gives_way_to: (granted.who != served).then_some(served),
            });
            member.rest = to;
        }
        (member.has_new_path, member.claim_s) = (true, f64::NEG_INFINITY);
        self.wake_those_waiting_for(granted.who, Some(left));
    }

    /// Has the trips planned again that member `who` held up, or that end in the place it `left`.
    pub(super) fn wake_those_waiting_for(&mut self, who: usize, left: Option<Point>) {
        for trip in self.members.iter_mut().flat_map(|member| &mut member.trip) {
            let has_room = |left| trip.areas.iter().any(|area| is_within(left, area));
            let waits = |wait: &Wait| wait.blocker == Some(who) || left.is_some_and(has_room);
            if trip.wait.as_ref().is_some_and(waits) {
                trip.retry_s = f64::NEG_INFINITY;
            }
        }
    }
}
