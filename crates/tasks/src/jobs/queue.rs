//! The waiting jobs, in the order in which they will be done.
//!
//! Jobs that make the same demands at the same place form a line, of which only the first can be
//! next. So looking for work takes no longer for the thousands that stand behind it.

use std::{
    cmp::Ordering,
    collections::{BTreeMap, BTreeSet, HashMap, btree_map},
    iter::Peekable,
    ops::Bound,
};

use mindpace_wire::Job;

use super::check::Demands;

/// A number that can be a key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Ordered(pub(super) f64);

impl Eq for Ordered {}

impl Ord for Ordered {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl PartialOrd for Ordered {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The least is next: the highest priority, then the earliest due time, then the oldest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    lowness: Ordered,
    due_s: Ordered,
    pub(super) number: u64,
}

impl Rank {
    fn of(job: &Job) -> Self {
        Self {
            lowness: Ordered(-job.priority),
            due_s: Ordered(job.due_s.unwrap_or(f64::INFINITY)),
            number: job.number,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Line {
    /// Numbers the different [`Demands`], from 0.
    pub(super) demands: usize,
    /// The number of the place, or 0 for none.
    pub(super) place: u32,
}

#[derive(Default)]
pub(super) struct WaitingJobs {
    /// Those whose start is still to come, by that time and their number.
    scheduled: BTreeSet<(Ordered, u64)>,
    /// The others. One that needs no rover stands in no line.
    ready: BTreeMap<Rank, Option<Line>>,
    roverless: BTreeSet<Rank>,
    lines: HashMap<Line, BTreeSet<Rank>>,
    firsts: BTreeMap<Rank, Line>,
    demands: HashMap<Demands, usize>,
}

impl WaitingJobs {
    pub(super) fn schedule(&mut self, job: &Job, start_s: f64) {
        self.scheduled.insert((Ordered(start_s), job.number));
    }

    /// Queues a job whose start has come. `place` is absent if it needs no rover.
    pub(super) fn queue(&mut self, job: &Job, place: Option<u32>) {
        let (rank, count) = (Rank::of(job), self.demands.len());
        let line = place.map(|place| Line {
            demands: *self.demands.entry(Demands::of(job)).or_insert(count),
            place,
        });
        self.ready.insert(rank, line);
        match line {
            Some(line) => self.change_line(line, |ranks| ranks.insert(rank)),
            None => drop(self.roverless.insert(rank)),
        }
    }

    pub(super) fn remove(&mut self, job: &Job) {
        let rank = Rank::of(job);
        match self.ready.remove(&rank) {
            Some(Some(line)) => self.change_line(line, |ranks| ranks.remove(&rank)),
            Some(None) => drop(self.roverless.remove(&rank)),
            None => drop(
                self.scheduled
                    .remove(&(Ordered(job.start_s.unwrap_or(0.0)), job.number)),
            ),
        }
        if self.ready.is_empty() {
            self.demands.clear();
        }
    }

    fn change_line(&mut self, line: Line, change: impl FnOnce(&mut BTreeSet<Rank>) -> bool) {
        let ranks = self.lines.entry(line).or_default();
        if let Some(first) = ranks.first() {
            self.firsts.remove(first);
        }
        change(ranks);
        match ranks.first() {
            Some(&first) => drop(self.firsts.insert(first, line)),
            None => drop(self.lines.remove(&line)),
        }
    }

    pub(super) fn next_start_s(&self) -> Option<f64> {
        self.scheduled.first().map(|(start_s, _)| start_s.0)
    }

    /// Takes out the number of a job whose start has come.
    pub(super) fn poll_started(&mut self, now_s: f64) -> Option<u64> {
        self.next_start_s().filter(|&start_s| start_s <= now_s)?;
        self.scheduled.pop_first().map(|(_, number)| number)
    }

    pub(super) fn first_roverless(&self) -> Option<u64> {
        self.roverless.first().map(|rank| rank.number)
    }

    pub(super) fn lines(&self) -> Lines<'_> {
        Lines {
            all: &self.lines,
            firsts: self.firsts.iter().peekable(),
            followers: BTreeMap::new(),
        }
    }

    /// How many different demands the lines have, at most.
    pub(super) fn demands_count(&self) -> usize {
        self.demands.len()
    }

    pub(super) fn ready(&self) -> impl Iterator<Item = u64> {
        self.ready.keys().map(|rank| rank.number)
    }

    pub(super) fn scheduled(&self) -> impl Iterator<Item = u64> {
        self.scheduled.iter().map(|&(_, number)| number)
    }
}

/// Gives the first job of each line, in their order.
pub(super) struct Lines<'a> {
    all: &'a HashMap<Line, BTreeSet<Rank>>,
    firsts: Peekable<btree_map::Iter<'a, Rank, Line>>,
    followers: BTreeMap<Rank, Line>,
}

impl Lines<'_> {
    /// Also gives the job that stands behind this one, in its turn.
    pub(super) fn follow(&mut self, rank: Rank, line: Line) {
        let behind = (Bound::Excluded(rank), Bound::Unbounded);
        let next = self
            .all
            .get(&line)
            .and_then(|ranks| ranks.range(behind).next());
        self.followers.extend(next.map(|&next| (next, line)));
    }
}

impl Iterator for Lines<'_> {
    type Item = (Rank, Line);

    fn next(&mut self) -> Option<(Rank, Line)> {
        let follower = self.followers.keys().next();
        let first = self
            .firsts
            .next_if(|(first, _)| follower.is_none_or(|it| *first < it));
        first
            .map(|(&rank, &line)| (rank, line))
            .or_else(|| self.followers.pop_first())
    }
}
