//! Whether a dispatcher is in charge, and in which epoch. The voters' side is
//! [`mindpace_fleet::Allegiance`].

use std::{cmp::Reverse, collections::BTreeMap};

use mindpace_fleet::VOTE_COUNTS_S;
use mindpace_wire::{DispatcherBeat, Vote};

use crate::team::TeamSetup;

/// In real seconds, as are the next two.
pub(super) const BEAT_PERIOD_S: f64 = 0.5;
/// How long after a rival's beat it leaves the votes to that rival.
const DEFERENCE_S: f64 = 2.0;
/// An answer to an older beat says nothing of the present.
const BEATS_KEPT_S: f64 = 5.0;

/// Who votes. A station and a rover may have the same id.
#[derive(Clone, Copy)]
pub(super) enum Voter {
    Station,
    Rover,
}

struct SentBeat {
    sent_s: f64,
    /// The voters whose last binding vote is for this beat.
    votes: usize,
}

pub(super) struct Election {
    id: u64,
    speed: f64,
    needed: usize,
    last_beat: u64,
    next_beat_s: f64,
    beats: BTreeMap<u64, SentBeat>,
    /// By kind of voter and by id, the last beat for which each has voted.
    votes: [BTreeMap<String, u64>; 2],
    /// The greatest epoch of another dispatcher that a voter knows of.
    foreign_epoch: u64,
    defers_until_s: f64,
    in_charge: bool,
}

impl Election {
    pub(super) fn new(setup: &TeamSetup, now_s: f64) -> Self {
        let voters = setup.settings.stations.len() + setup.rover_count;
        Self {
            id: setup.instance_id,
            speed: setup.speed,
            needed: if setup.is_contested {
                voters / 2 + 1
            } else {
                0
            },
            last_beat: 0,
            next_beat_s: now_s,
            beats: BTreeMap::new(),
            votes: Default::default(),
            foreign_epoch: 0,
            defers_until_s: now_s,
            in_charge: false,
        }
    }

    pub(super) fn id(&self) -> u64 {
        self.id
    }

    pub(super) fn is_in_charge(&self) -> bool {
        self.in_charge
    }

    /// Whether, not being in charge, it knows of a dispatcher that is or was after `epoch`.
    pub(super) fn is_superseded(&self, now_s: f64, epoch: u64) -> bool {
        !self.in_charge && (self.foreign_epoch > epoch || now_s < self.defers_until_s)
    }

    /// The votes that count now, and how many are needed.
    pub(super) fn count(&self, now_s: f64) -> (usize, usize) {
        let counts = |beat: &&SentBeat| now_s < beat.sent_s + VOTE_COUNTS_S * self.speed;
        let beats = self.beats.values().filter(counts);
        (beats.map(|beat| beat.votes).sum(), self.needed)
    }

    /// When the beat that a vote answers was sent, if it is one of this dispatcher's latest.
    pub(super) fn asked_s(&self, vote: &Vote) -> Option<f64> {
        let beat = self.beats.get(&vote.beat)?;
        (vote.dispatcher_id == self.id).then_some(beat.sent_s)
    }

    pub(super) fn handle_vote(&mut self, voter: Voter, voter_id: &str, vote: &Vote) {
        if vote.epoch_dispatcher_id != self.id {
            self.foreign_epoch = self.foreign_epoch.max(vote.epoch);
        }
        if !vote.binding || self.asked_s(vote).is_none() {
            return;
        }
        let votes = &mut self.votes[voter as usize];
        let earlier = votes.get(voter_id).copied().unwrap_or_default();
        if vote.beat > earlier {
            votes.insert(voter_id.into(), vote.beat);
            self.beats.entry(earlier).and_modify(|beat| beat.votes -= 1);
            self.beats
                .entry(vote.beat)
                .and_modify(|beat| beat.votes += 1);
        }
    }

    /// Two that both ask could split the votes for ever. So one that is not in charge falls silent
    /// while it hears one that is, or that was more lately.
    pub(super) fn handle_beat(&mut self, now_s: f64, epoch: u64, rival: &DispatcherBeat) {
        let outranks = (rival.in_charge, rival.epoch, Reverse(rival.dispatcher_id))
            > (false, epoch, Reverse(self.id));
        if rival.dispatcher_id != self.id && outranks {
            self.defers_until_s = now_s + DEFERENCE_S * self.speed;
        }
    }

    /// The clock has been set back, so the age of no vote is known.
    pub(super) fn restart_time(&mut self, now_s: f64) {
        self.beats.clear();
        (self.next_beat_s, self.defers_until_s) = (now_s, now_s);
    }

    /// Counts the votes. Returns the epoch that is to follow `epoch`, if one begins: when it takes
    /// charge, and when a voter would not heed the present one.
    pub(super) fn review(&mut self, now_s: f64, epoch: u64) -> Option<u64> {
        let (votes, needed) = self.count(now_s);
        let was_in_charge = std::mem::replace(&mut self.in_charge, votes >= needed);
        (self.in_charge && (!was_in_charge || self.foreign_epoch >= epoch)).then(|| {
            self.next_beat_s = now_s;
            epoch.max(self.foreign_epoch).saturating_add(1)
        })
    }

    pub(super) fn next_beat_s(&self) -> f64 {
        self.next_beat_s
    }

    pub(super) fn poll_beat(&mut self, now_s: f64, epoch: u64) -> Option<DispatcherBeat> {
        if now_s < self.next_beat_s {
            return None;
        }
        self.next_beat_s = now_s + BEAT_PERIOD_S * self.speed;
        if !self.in_charge && now_s < self.defers_until_s {
            return None;
        }
        self.last_beat += 1;
        let oldest_s = now_s - BEATS_KEPT_S * self.speed;
        self.beats.retain(|_, beat| beat.sent_s >= oldest_s);
        let sent = SentBeat {
            sent_s: now_s,
            votes: 0,
        };
        self.beats.insert(self.last_beat, sent);
        Some(DispatcherBeat {
            dispatcher_id: self.id,
            beat: self.last_beat,
            epoch,
            in_charge: self.in_charge,
        })
    }
}
