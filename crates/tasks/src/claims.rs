//! What other stations have claimed, so that two stations do not make the same work.
//!
//! No station is in charge. Each tells the others for which rovers it has tasks, and makes none of
//! its own for theirs. If two do so at the same moment, both apply one ranking, and the lower
//! withdraws its task.

use std::{cmp::Reverse, collections::BTreeMap};

use mindpace_wire::{RoverClaim, StationClaims, Task, TaskOrigin, TaskPhase};

use crate::steps::{needs_rover, recharges};

const MAX_STATIONS: usize = 4096;
/// A station waits for at most this many others to raise a recharge first.
const MAX_TURNS: usize = 3;

/// The greater claim stays. A task that is being worked on comes first, and one at a station where
/// somebody is there to see it comes before one where nobody is.
type Rank<'a> = ([bool; 4], Reverse<&'a str>);

fn rank<'a>(claim: &RoverClaim, station: &'a str, attended: bool) -> Rank<'a> {
    let merits = [claim.running, claim.submitted, attended, claim.shown];
    (merits, Reverse(station))
}

fn sort_of(claim: &RoverClaim) -> (&str, bool, bool) {
    (&claim.rover_id, claim.recharges, claim.asks)
}

fn claim_of(task: &Task) -> RoverClaim {
    RoverClaim {
        rover_id: task.rover_id.clone(),
        recharges: recharges(task),
        submitted: task.is_requested(),
        shown: task.showings > 0,
        running: task.phase() == TaskPhase::Running,
        asks: task.origin() == TaskOrigin::Rover,
    }
}

pub(crate) struct Claims {
    station: String,
    /// Somebody sees this station's messages.
    pub(crate) attended: bool,
    /// By station, its latest claims and when they came.
    others: BTreeMap<String, (f64, StationClaims)>,
}

impl Claims {
    pub(crate) fn new(station: &str) -> Self {
        Self {
            station: station.into(),
            attended: false,
            others: BTreeMap::new(),
        }
    }

    /// What this station tells the others: the highest claim of each sort for each rover.
    pub(crate) fn own<'a>(
        &self,
        tasks: impl Iterator<Item = &'a Task>,
        further: impl Iterator<Item = RoverClaim>,
    ) -> StationClaims {
        let tasks = tasks.filter(|task| needs_rover(task) || task.origin() == TaskOrigin::Rover);
        let mut claims: Vec<RoverClaim> = tasks.map(claim_of).chain(further).collect();
        claims.retain(|claim| !claim.rover_id.is_empty());
        claims.sort_by(|a, b| {
            let sorts = sort_of(a).cmp(&sort_of(b));
            sorts.then(rank(b, "", false).cmp(&rank(a, "", false)))
        });
        claims.dedup_by(|a, b| sort_of(a) == sort_of(b));
        StationClaims {
            station: self.station.clone(),
            attended: self.attended,
            claims,
            ..StationClaims::default()
        }
    }

    pub(crate) fn hear(&mut self, claims: StationClaims, now_s: f64) {
        let has_room =
            self.others.len() < MAX_STATIONS || self.others.contains_key(&claims.station);
        if claims.station != self.station && has_room {
            self.others.insert(claims.station.clone(), (now_s, claims));
        }
    }

    /// Forgets the stations that have fallen silent.
    pub(crate) fn expire(&mut self, now_s: f64) {
        self.others
            .retain(|_, (heard_s, claims)| (now_s - *heard_s).abs() <= claims.valid_for_s);
    }

    fn stations(&self) -> impl Iterator<Item = &StationClaims> {
        self.others.values().map(|(_, claims)| claims)
    }

    /// Every other station's claims, each with the station that makes it.
    fn all(&self) -> impl Iterator<Item = (&RoverClaim, &StationClaims)> {
        self.stations()
            .flat_map(|by| by.claims.iter().map(move |claim| (claim, by)))
    }

    /// The rovers for which another station has a task.
    pub(crate) fn rover_ids(&self) -> impl Iterator<Item = &str> {
        self.all().map(|(claim, _)| claim.rover_id.as_str())
    }

    /// Whether another station sees to a rover's recharge. One that is unattended does not, if the
    /// task would give way to this station's.
    pub(crate) fn covers_recharge(&self, rover_id: &str) -> bool {
        self.all().any(|(claim, by)| {
            let gives_way = self.attended && !(by.attended || claim.running || claim.submitted);
            claim.rover_id == rover_id && claim.recharges && !gives_way
        })
    }

    /// The same for a rover's own questions and requests for help.
    pub(crate) fn covers_requests(&self, rover_id: &str) -> bool {
        self.all().any(|(claim, by)| {
            let gives_way = self.attended && !(by.attended || claim.running);
            claim.rover_id == rover_id && claim.asks && !gives_way
        })
    }

    /// How long to leave a recharge to the stations that rank higher. All hear of a low battery at
    /// the same moment, so without turns each would raise a task.
    pub(crate) fn recharge_turn_s(&self) -> f64 {
        let own = (self.attended, Reverse(&self.station));
        let ahead = self
            .stations()
            .filter(|other| (other.attended, Reverse(&other.station)) > own);
        let turns_s = ahead.take(MAX_TURNS).map(|other| other.valid_for_s / 2.0);
        turns_s.sum()
    }

    /// The station to whose task this one must give way, if there is one. A submitted task never
    /// does, and one that low energy raised does so only to another recharge. Likewise for a
    /// rover's own request.
    pub(crate) fn outranking(&self, task: &Task) -> Option<&str> {
        let clashes = |claim: &RoverClaim| match task.origin() {
            _ if claim.rover_id != task.rover_id => false,
            TaskOrigin::Random => !claim.asks,
            TaskOrigin::Rover => claim.asks,
            TaskOrigin::LowEnergy => claim.recharges,
            _ => false,
        };
        let (_, by) = self.all().find(|(claim, by)| {
            clashes(claim)
                && rank(claim, &by.station, by.attended)
                    > rank(&claim_of(task), &self.station, self.attended)
        })?;
        Some(&by.station)
    }
}
