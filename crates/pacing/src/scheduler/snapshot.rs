//! The stored form of a scheduler.

use mindpace_tasks::{TaskBook, TaskSettings};
use mindpace_wire::{Event, Job, Site, SiteTime};
use prost::Message;

use super::{Answers, OpenWork, Output, Scheduler, Setup};
use crate::pacer::PacerState;

/// A protobuf message of the crate's own, so its tags must keep their meaning.
#[derive(Clone, PartialEq, Message)]
struct Snapshot {
    /// One message, to which the book, the pacing, the answers and the counters each add fields
    /// under tags of their own. Each reads its own fields back and passes over the rest.
    #[prost(bytes = "vec", optional, tag = 1)]
    state: Option<Vec<u8>>,
    #[prost(message, optional, tag = 2)]
    pacer: Option<PacerState>,
    /// The events that had not been polled, and so may never have been published.
    #[prost(message, repeated, tag = 3)]
    unsent: Vec<Event>,
    /// In place of all the above, once a run has ended: what the next one begins with.
    #[prost(message, optional, tag = 4)]
    left_over: Option<OpenWork>,
    /// In a team: what the dispatcher has lent, or what the station has been given.
    #[prost(bytes = "vec", tag = 10)]
    team: Vec<u8>,
}

/// The numbers that go on rising across restarts.
#[derive(Clone, Copy, PartialEq, Message)]
pub(super) struct Counters {
    #[prost(uint64, tag = 2)]
    pub(super) revision: u64,
    /// That of the last event.
    #[prost(uint64, tag = 3)]
    pub(super) sequence: u64,
}

/// Bytes that [`Scheduler::snapshot`] did not make.
#[derive(Debug, thiserror::Error)]
#[error("the scheduler's stored state is damaged")]
pub struct DamagedSnapshot;

impl Scheduler {
    /// Everything but the rovers' states, which come again by themselves. Store it before polling
    /// the outputs: then nothing is ever published that a restart could undo.
    pub fn snapshot(&self) -> Vec<u8> {
        let unsent = self.outputs.iter().filter_map(|output| match output {
            Output::Event(event) => Some(event.clone()),
            Output::Onset(_) | Output::Reply(_) => None,
        });
        let places_s = &self.attention.queue.places_s;
        let (attention, pacer) = self.attention.save();
        let parts = [
            self.book.save(|id| places_s.get(&id).copied()),
            attention,
            self.answers.encode_to_vec(),
            self.counters.encode_to_vec(),
        ];
        let snapshot = Snapshot {
            state: Some(parts.concat()),
            pacer: Some(pacer),
            unsent: unsent.collect(),
            left_over: None,
            team: self.part.save(),
        };
        snapshot.encode_to_vec()
    }

    /// Goes on from a [`Scheduler::snapshot`], and gives the events that were unpolled then again.
    /// The policy and the operator in charge are the stored ones, not those of `setup`.
    pub fn restore(setup: Setup, snapshot: &[u8], now_s: f64) -> Result<Self, DamagedSnapshot> {
        Self::restore_with_jobs(setup, snapshot, Vec::new(), now_s)
    }

    /// The same with the jobs that were stored together with the snapshot.
    pub(crate) fn restore_with_jobs(
        setup: Setup,
        snapshot: &[u8],
        jobs: Vec<Job>,
        now_s: f64,
    ) -> Result<Self, DamagedSnapshot> {
        let restored = Snapshot::decode(snapshot)
            .ok()
            .and_then(|snapshot| Self::resume(setup, snapshot, now_s));
        let mut scheduler = restored.ok_or(DamagedSnapshot)?;
        scheduler.change_jobs(|book, tasks| book.restore(jobs, tasks));
        scheduler.handle_timeout(now_s);
        Ok(scheduler)
    }

    fn resume(setup: Setup, snapshot: Snapshot, now_s: f64) -> Option<Self> {
        if let Some(work) = snapshot.left_over {
            return Some(Self::with_work(setup, work, now_s));
        }
        let (state, pacer) = (snapshot.state?, snapshot.pacer?);
        let mut scheduler = Self::blank(setup, now_s);
        let places_s = scheduler.book.restore(&state).ok()?;
        scheduler.part.restore(&snapshot.team).ok()?;
        scheduler.attention.restore(&state, pacer).ok()?;
        scheduler.attention.queue.places_s.extend(places_s);
        scheduler.answers = Answers::decode(&*state).ok()?;
        scheduler.counters = Counters::decode(&*state).ok()?;
        let unsent = snapshot.unsent.into_iter();
        scheduler.outputs.extend(unsent.map(Output::Event));
        Some(scheduler)
    }
}

impl OpenWork {
    /// The work that a snapshot holds.
    pub(crate) fn read(snapshot: &[u8]) -> Result<Self, DamagedSnapshot> {
        let snapshot = Snapshot::decode(snapshot).map_err(|_| DamagedSnapshot)?;
        let of_state = |state: Vec<u8>| {
            let (settings, site) = (TaskSettings::default(), Site::default());
            let mut book = TaskBook::new(&settings, &site, "", 0, SiteTime::default());
            book.restore(&state).ok()?;
            Some(Self::of(&book, &Answers::decode(&*state).ok()?))
        };
        let work = snapshot.left_over.or_else(|| of_state(snapshot.state?));
        work.ok_or(DamagedSnapshot)
    }

    /// A snapshot from which [`Scheduler::restore`] begins a new run with this work.
    pub(crate) fn into_snapshot(self) -> Vec<u8> {
        let snapshot = Snapshot {
            left_over: Some(self),
            ..Snapshot::default()
        };
        snapshot.encode_to_vec()
    }
}
