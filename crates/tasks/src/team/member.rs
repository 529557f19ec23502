//! A station's part in a team.

use mindpace_fleet::Allegiance;
use mindpace_wire::{
    Assignment, Assignments, DispatcherBeat, Holding, Lease, Recall, SiteTime, StationReport, Task,
    TaskPhase, Workload, event::What,
};
use prost::Message;

use super::TeamSetup;
use crate::{DamagedBook, TaskBook, TaskId, steps::needs_rover};

/// How ready a station is for a new message.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Readiness {
    /// A console presents its messages, or its operator is simulated.
    pub attended: bool,
    /// Its operator has paused the messages.
    pub paused: bool,
    /// Its operator is simulated.
    pub simulated: bool,
    /// From when on it would show one, if that lies ahead.
    pub next_slot: Option<SiteTime>,
    /// The latest reading of its operator's workload index.
    pub workload: Option<Workload>,
}

/// It is stored, so tags must keep their meaning.
#[derive(Clone, PartialEq, Message)]
struct MemberState {
    /// The leases whose end the dispatcher has not stored. One has a task only once that has left
    /// the book.
    #[prost(message, repeated, tag = 1)]
    holdings: Vec<Holding>,
    /// The epoch, the number and the sender of the last list that was heeded.
    #[prost(uint64, tag = 2)]
    heard_epoch: u64,
    #[prost(uint64, tag = 3)]
    heard_number: u64,
    #[prost(uint64, tag = 4)]
    heard_dispatcher_id: u64,
}

/// Keeps a station's book in line with what the dispatcher has given it. Without a dispatcher it
/// keeps what it has.
pub struct Member {
    state: MemberState,
    allegiance: Allegiance,
    last_command_s: Option<f64>,
    /// The last report that was sent.
    told: StationReport,
    is_asked: bool,
}

impl Member {
    /// The part of `station`, which holds nothing yet.
    pub fn new(setup: &TeamSetup, station: &str, now: SiteTime) -> Self {
        Self {
            state: MemberState::default(),
            allegiance: Allegiance::new(now.seconds(), setup.speed),
            last_command_s: None,
            told: StationReport {
                station: station.into(),
                scheduler_id: setup.instance_id,
                ..StationReport::default()
            },
            is_asked: false,
        }
    }

    /// What must be stored with its book.
    pub fn save(&self) -> Vec<u8> {
        self.state.encode_to_vec()
    }

    /// Goes on from what [`Member::save`] gave.
    pub fn restore(&mut self, saved: &[u8]) -> Result<(), DamagedBook> {
        self.state = MemberState::decode(saved).map_err(|_| DamagedBook)?;
        let state = &self.state;
        self.allegiance
            .admits(state.heard_dispatcher_id, state.heard_epoch);
        Ok(())
    }

    /// Takes a dispatcher's beat, which the next report answers.
    pub fn handle_beat(&mut self, now: SiteTime, beat: &DispatcherBeat) {
        self.is_asked |= self.allegiance.handle_beat(now.seconds(), beat);
    }

    /// Takes up the tasks that are new in the list, and gives up those that it recalls or lacks.
    pub fn handle_assignments(&mut self, book: &mut TaskBook, list: Assignments) {
        let heard = (self.state.heard_epoch, self.state.heard_number);
        if list.station != self.told.station
            || (list.epoch, list.number) < heard
            || !self.allegiance.admits(list.dispatcher_id, list.epoch)
        {
            return;
        }
        let is_settled = |held: &Holding| {
            held.task.is_some() && held.lease.iter().any(|it| list.settled.contains(it))
        };
        self.state.holdings.retain(|held| !is_settled(held));
        for index in 0..self.state.holdings.len() {
            let Holding {
                lease: Some(lease),
                task: None,
            } = &self.state.holdings[index]
            else {
                continue;
            };
            let id = lease.task_id.into();
            let listed = list
                .assignments
                .iter()
                .find(|it| it.lease.as_ref() == Some(lease));
            match listed {
                Some(listed) if !is_recalled(listed, book.task(id)) => {
                    book.refresh(listed.task.as_ref())
                }
                Some(_) => self.give_up(book, id, "it goes on at another station or in the pool"),
                None => self.give_up(book, id, "the dispatcher has withdrawn it"),
            }
        }
        for assignment in list.assignments {
            if let (Some(lease), Some(task)) = (assignment.lease, assignment.task)
                && lease.stamp() > heard
                && assignment.recall == Recall::Unspecified as i32
            {
                book.adopt(task);
                self.state.holdings.push(Holding {
                    lease: Some(lease),
                    task: None,
                });
            }
        }
        (self.state.heard_epoch, self.state.heard_number) = (list.epoch, list.number);
        self.state.heard_dispatcher_id = list.dispatcher_id;
        book.note_change();
    }

    /// Gives up the task of a rover whose state shows that it has a later lease. Call it before the
    /// book gets that state, whose orders are then no longer the task's.
    pub fn handle_lease(&mut self, book: &mut TaskBook, rover_id: &str, shown: &Lease) {
        let is_over = |lease: &&Lease| {
            let is_rovers = |task: &Task| task.rover_id == rover_id && needs_rover(task);
            shown.stamp() > lease.stamp()
                && !shown.has_terms_of(lease)
                && book.task(lease.task_id.into()).is_some_and(is_rovers)
        };
        let open = self
            .state
            .holdings
            .iter()
            .filter(|held| held.task.is_none());
        if let Some(lease) = open.flat_map(|held| &held.lease).find(is_over) {
            let id = lease.task_id.into();
            self.give_up(book, id, "the station no longer has its rover");
        }
    }

    /// Takes an event of the station's book.
    pub fn observe(&mut self, now: SiteTime, what: &What) {
        match what {
            What::Commanded(_) | What::Answered(_) => self.last_command_s = Some(now.seconds()),
            _ => {}
        }
    }

    /// Notes the tasks that have ended. Call it before the book's events are drained.
    pub fn note_endings(&mut self, book: &TaskBook) {
        for task in book.unpolled_endings() {
            let is_its = |held: &&mut Holding| {
                held.task.is_none() && held.lease.as_ref().is_some_and(|it| it.task_id == task.id)
            };
            let has_ended = book.task(TaskId::of(task)).is_none();
            if let Some(held) = self
                .state
                .holdings
                .iter_mut()
                .find(is_its)
                .filter(|_| has_ended)
            {
                held.task = Some(book.credited(task));
            }
        }
    }

    /// What to tell the dispatcher, if something has changed or a beat has come.
    pub fn poll_report(&mut self, book: &TaskBook, readiness: Readiness) -> Option<StationReport> {
        self.allegiance.set_time(book.now().seconds());
        let holding = |held: &Holding| Holding {
            lease: held.lease.clone(),
            task: (held.task.clone())
                .or_else(|| book.progress(held.lease.as_ref()?.task_id.into())),
        };
        let report = StationReport {
            station: self.told.station.clone(),
            vote: Some(self.allegiance.vote()),
            heard_epoch: self.state.heard_epoch,
            heard_number: self.state.heard_number,
            holdings: self.state.holdings.iter().map(holding).collect(),
            attended: readiness.attended,
            paused: readiness.paused,
            simulated: readiness.simulated,
            next_slot_s: readiness.next_slot.map(SiteTime::seconds),
            last_command_s: self.last_command_s,
            workload: readiness.workload,
            ..self.told
        };
        if !std::mem::take(&mut self.is_asked) && report == self.told {
            return None;
        }
        self.told = report;
        self.told.sequence += 1;
        Some(self.told.clone())
    }

    fn give_up(&mut self, book: &mut TaskBook, id: TaskId, reason: &str) {
        book.pass_on(id, reason);
        self.note_endings(book);
    }
}

fn is_recalled(assignment: &Assignment, task: Option<&Task>) -> bool {
    match assignment.recall() {
        Recall::Unspecified => false,
        Recall::IfUnanswered => task.is_some_and(|task| task.phase() != TaskPhase::Running),
        Recall::AtOnce => true,
    }
}
