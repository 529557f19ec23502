//! Decides how far along its legs a rover may drive.
//!
//! Two rules hold. No claim comes near another, so rovers keep apart. And no claim ends near a leg
//! of a lower rank, so a rover only ever waits where it is in the way of nobody who goes before it.
//! The move of the lowest rank therefore always gets through, and after it the next.

use mindpace_wire::Point;

use super::{
    line::{Line, ROUNDING_M},
    member::{Leg, Member, claim_apart_m, plan_apart_m},
};
use crate::geometry::bounds;

/// How much a rover claims beyond its need, so that it does not have to ask at every step.
const SPARE_M: f64 = 1.5;
/// The longest stretch that a rover shares with one that has right of way but is still far off.
const LONGEST_CROSSING_M: f64 = 30.0;
/// It must be out of that stretch this long before the other could get there.
const CROSSING_MARGIN_S: f64 = 3.0;
/// A claim ends this far from the ground of a lower rank.
const EDGE_M: f64 = 0.01;

/// A stretch of a rover's legs on which it may not stop, since another has right of way there.
#[derive(Clone, Copy)]
struct Shared {
    from_m: f64,
    to_m: f64,
    other: usize,
    /// How soon the other could need it.
    needed_in_s: f64,
}

/// How far along its legs member `who` may drive, and the member that keeps it from going further.
pub(super) fn extend(members: &[Member], who: usize) -> (f64, Option<usize>) {
    let me = &members[who];
    if me.navigates {
        let whole_m = me.first_move().map(|leg| leg.line.length_m()).sum();
        let Extent { to_m, held_by, .. } = extent(members, who, whole_m, whole_m);
        let is_whole = to_m >= whole_m - ROUNDING_M;
        return (if is_whole { to_m } else { me.claimed_m }, held_by);
    }
    let planned_m = me.planned_m();
    let wanted_m = planned_m.min(me.horizon_m + SPARE_M);
    // Looking far ahead takes long, and is of use only for a crossing.
    let mut found = extent(members, who, wanted_m, wanted_m);
    if found.might_cross && wanted_m < planned_m {
        let scanned_m = planned_m.min(wanted_m + LONGEST_CROSSING_M);
        found = extent(members, who, wanted_m, scanned_m);
    }
    (found.to_m.max(me.claimed_m), found.held_by)
}

/// How far a claim could reach.
struct Extent {
    to_m: f64,
    held_by: Option<usize>,
    /// It ends before a shared stretch that goes on beyond what was looked at.
    might_cross: bool,
}

/// The claim that comes nearest to `wanted_m`, without looking beyond `scanned_m`.
fn extent(members: &[Member], who: usize, wanted_m: f64, scanned_m: f64) -> Extent {
    let me = &members[who];
    let ahead = unclaimed(me, scanned_m);
    let corners: Vec<Point> = ahead
        .iter()
        .flat_map(|(_, it)| [it.line.from, it.line.to])
        .collect();
    let (south_west, north_east) = bounds(&corners);
    let all_ahead = Line::new(south_west, north_east);

    let (mut free_m, mut held_by, mut shared) = (scanned_m, None, Vec::new());
    for (index, other) in members.iter().enumerate() {
        if index == who || !other.is_present {
            continue;
        }
        let apart_m = claim_apart_m(me.radius_m, other.radius_m);
        let is_near = |line: &Line| !line.is_far_from(&all_ahead, apart_m + EDGE_M);
        for claimed in other.claim().filter(is_near) {
            let in_the_way = ahead.iter().find_map(|(start_m, leg)| {
                let (from_m, _) = leg.line.stretch_near(&claimed, apart_m)?;
                let nears = leg.line.crowds_line(&claimed, apart_m);
                nears.then_some(start_m + from_m)
            });
            if let Some(along_m) = in_the_way.filter(|&along_m| along_m < free_m) {
                (free_m, held_by) = (along_m, Some(index));
            }
        }
        let last_rank = ahead.last().map_or(0, |(_, leg)| leg.rank);
        let earlier = other.legs_along().take_while(|(_, it)| it.rank < last_rank);
        for (their_start_m, theirs) in earlier.filter(|(_, it)| is_near(&it.line)) {
            for (start_m, mine) in ahead.iter().filter(|(_, mine)| theirs.rank < mine.rank) {
                let apart_m = apart_m + EDGE_M;
                if let Some((from_m, to_m)) = mine.line.stretch_near(&theirs.line, apart_m) {
                    let entry = theirs.line.stretch_near(&mine.line, apart_m);
                    let entry_m = their_start_m + entry.map_or(0.0, |(from_m, _)| from_m);
                    shared.push(Shared {
                        from_m: start_m + from_m,
                        to_m: start_m + to_m,
                        other: index,
                        needed_in_s: (entry_m - other.horizon_m) / other.max_speed_m_per_s,
                    });
                }
            }
        }
    }

    let mut extent = Extent {
        to_m: wanted_m.min(free_m),
        held_by: held_by.filter(|_| free_m < wanted_m),
        might_cross: false,
    };
    for stretch in merged(shared) {
        if stretch.from_m > extent.to_m + EDGE_M {
            break;
        }
        let beyond_m = stretch.to_m + EDGE_M;
        let is_in_time = beyond_m / me.max_speed_m_per_s + CROSSING_MARGIN_S < stretch.needed_in_s;
        if beyond_m > free_m || !is_in_time {
            return Extent {
                to_m: extent.to_m.min(stretch.from_m - EDGE_M),
                held_by: Some(stretch.other),
                might_cross: is_in_time && held_by.is_none(),
            };
        }
        extent.to_m = extent.to_m.max(beyond_m);
    }
    extent
}

/// The legs from the end of the claim up to `until_m`, each with the distance at which it starts.
fn unclaimed(me: &Member, until_m: f64) -> Vec<(f64, Leg)> {
    let part = |(start_m, leg): (f64, &Leg)| {
        let from_m = start_m.max(me.claimed_m);
        let to_m = until_m.min(start_m + leg.line.length_m());
        (to_m > from_m + ROUNDING_M).then(|| {
            let line = Line::new(leg.line.at(from_m - start_m), leg.line.at(to_m - start_m));
            (from_m, Leg { line, ..*leg })
        })
    };
    me.legs_along().filter_map(part).collect()
}

/// The stretches in order, with those joined that leave no room to stop between them.
fn merged(mut stretches: Vec<Shared>) -> Vec<Shared> {
    stretches.sort_by(|a, b| a.from_m.total_cmp(&b.from_m));
    stretches.dedup_by(|next, first| {
        let touches = next.from_m <= first.to_m + 5.0 * EDGE_M;
        if touches {
            first.to_m = first.to_m.max(next.to_m);
            first.needed_in_s = first.needed_in_s.min(next.needed_in_s);
        }
        touches
    });
    stretches
}

/// The least distance along its legs at which member `who` can stay for good, because no move that
/// was granted later counts on its driving on.
pub(super) fn earliest_rest_m(members: &[Member], who: usize) -> f64 {
    const STEP_M: f64 = 1.0;
    let me = &members[who];
    for (start_m, leg) in me.legs_along() {
        let mut along_m = start_m.max(me.claimed_m);
        while along_m <= start_m + leg.line.length_m() {
            let spot = leg.line.at(along_m - start_m);
            let is_needed_by = |(index, other): (usize, &Member)| {
                let apart_m = plan_apart_m(me.radius_m, other.radius_m);
                let mut later = other.legs.iter().filter(|theirs| theirs.rank > leg.rank);
                index != who && later.any(|theirs| theirs.line.distance_m(spot) < apart_m)
            };
            if !members.iter().enumerate().any(is_needed_by) {
                return along_m;
            }
            along_m += STEP_M;
        }
    }
    me.planned_m()
}

/// Member `who` stays where no plan expected it. Cuts every move that would run into it back to its
/// claim, and then every move that would run into those.
pub(super) fn revoke_moves_through(members: &mut [Member], who: usize) {
    let mut displaced = vec![who];
    while let Some(who) = displaced.pop() {
        let (rest, radius_m) = (members[who].rest, members[who].radius_m);
        for (index, other) in members.iter_mut().enumerate() {
            let apart_m = claim_apart_m(radius_m, other.radius_m) + EDGE_M;
            if index != who
                && other.legs.iter().any(|leg| leg.line.crowds(rest, apart_m))
                && other.claimed_m < other.planned_m() - 2.0 * ROUNDING_M
            {
                other.cut(other.claimed_m);
                displaced.push(index);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::point;

    fn member(rank: u64, from: Point, to: Point) -> Member {
        let leg = Leg {
            line: Line::new(from, to),
            rank,
            reaches: None,
            gives_way_to: None,
        };
        Member {
            is_present: true,
            radius_m: 0.5,
            max_speed_m_per_s: 1.0,
            horizon_m: 20.0,
            braking: Line::new(from, from),
            rest: to,
            legs: [leg].into(),
            ..Member::default()
        }
    }

    #[test]
    fn a_rover_that_stops_just_short_of_the_end_of_a_crossing_has_cleared_it() {
        let first = member(1, point(-10.0, 0.0), point(10.0, 0.0));
        let mut crossing = member(2, point(0.0, -5.0), point(0.0, 10.0));
        crossing.claimed_m = 6.52;
        crossing.braking = Line::new(point(0.0, 1.4), point(0.0, 1.4));
        crossing.release_behind();
        assert_eq!(extend(&[first, crossing], 0), (20.0, None));
    }
}
