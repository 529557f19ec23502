//! Watches where rovers really are, whatever was planned, and who is getting nowhere.

use mindpace_wire::Alarm;

use super::{Traffic, member::Member};
use crate::{
    distance_m,
    rover::{Neighbour, Rover},
};

/// An alarm ends once the two are this much further apart than their radii demand.
const ALARM_ENDS_M: f64 = 0.05;
/// A rover that has been unable to get on for this long is in a standoff.
const STANDOFF_AFTER_S: f64 = 30.0;
/// A rover whose claim ends within this distance is waiting.
const HELD_WITHIN_M: f64 = 0.3;

impl Traffic {
    /// Tells each rover which others it could reach before it stands, and raises the alarms.
    pub(super) fn watch_distances(&mut self, now_s: f64, rovers: &mut [Rover], is_in_step: bool) {
        for who in 0..self.members.len() {
            let me = &self.members[who];
            let Some(rover) = me.own.map(|index| &mut rovers[index]) else {
                continue;
            };
            let (at, sight_m) = (me.position(), rover.sight_m());
            let neighbours = rover.forget_neighbours();
            let mut too_close = None;
            for (index, other) in self.members.iter().enumerate() {
                let radii_m = me.radius_m + other.radius_m;
                let range_m = (sight_m + radii_m + other.braking_m).max(self.closest_m);
                if (other.braking.from.x_m - at.x_m).abs() > range_m
                    || index == who
                    || !(me.is_present && other.is_present)
                {
                    continue;
                }
                let apart_m = distance_m(at, other.position());
                if is_in_step {
                    self.closest_m = self.closest_m.min(apart_m);
                }
                if apart_m < sight_m + radii_m + other.braking_m {
                    neighbours.push(Neighbour {
                        member: index,
                        braking: other.braking,
                        radii_m,
                    });
                }
                // One alarm for two of this fleet's rovers is enough.
                let slack_m = me.alarm.as_ref().map_or(0.0, |_| ALARM_ENDS_M);
                if apart_m < radii_m + slack_m && (index > who || other.own.is_none()) {
                    too_close = too_close.or(Some(other));
                }
            }
            self.members[who].alarm = too_close.map(|other| Alarm {
                id: format!("rover/{}/is-too-close", me.id),
                text: format!("{} is too close to {}", me.name, other.name),
                rover_id: me.id.clone(),
                since_s: me.alarm.as_ref().map_or(now_s, |alarm| alarm.since_s),
            });
        }
    }

    /// Shows in each rover's state whom it waits for, and whether that has become a standoff.
    pub(super) fn watch_waits(&mut self, now_s: f64, rovers: &mut [Rover]) {
        for who in 0..self.members.len() {
            let me = &self.members[who];
            let Some(rover) = me.own.map(|index| &mut rovers[index]) else {
                continue;
            };
            let wait = me.request().and_then(|trip| trip.wait.as_ref());
            let wait = wait.filter(|_| me.legs.is_empty());
            let hopeless_s = wait.and_then(|wait| wait.hopeless_since_s);
            let held_by = me.held_by.filter(|_| me.claimed_m < HELD_WITHIN_M);
            let awaited = held_by.or(wait.and_then(|wait| wait.blocker));
            // A queue that moves is no standoff, however long it is.
            let lively_s = match awaited.filter(|_| hopeless_s.is_none()) {
                Some(other) => me.lively_s.max(self.members[other].lively_s),
                None => me.lively_s,
            };
            let shown = (rover.hindrance())
                .or(awaited)
                .or(me.legs.front().and_then(|leg| leg.gives_way_to));
            let is_waiting = me.trip.is_some() && (shown.is_some() || hopeless_s.is_some());
            let stalled_s = hopeless_s.unwrap_or(lively_s);
            let standoff_s = is_waiting && now_s - stalled_s >= STANDOFF_AFTER_S;
            let other = shown.map(|other| &self.members[other]);
            rover.show_wait(other.map(Member::id), standoff_s.then_some(stalled_s));
            self.members[who].lively_s = lively_s;
        }
    }
}
