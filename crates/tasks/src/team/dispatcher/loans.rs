//! The way of a task to a station and back.
//!
//! Each way begins with a new lease to the rover, and goes on once the rover's state shows it.
//! That state also shows the last order that the rover took under the lease before, so no step
//! that was done is given out again.

use mindpace_wire::{Activity, Dispatch, DispatchKind, Recall, Task, TaskEnding, TaskPhase};

use super::{
    Dispatcher,
    ledger::{Departure, Loan, RoverTerms, Stage},
    stations::LOST_AFTER_S,
};
use crate::{TaskBook, steps::needs_rover};

/// A task goes back to the pool once its station has been unable to work with its rover for this
/// many real seconds. A state that is on its way makes it look so for a moment.
const HINDERED_S: f64 = 2.0;
/// The autopilot gets back a task that is in hand once it has rested for this many real seconds. A
/// rover that is under way would hold on changing hands, and the station may be about to report an end.
const RESTED_S: f64 = 2.0;
const ROUTINE_AGAIN: &str = "the autopilot goes on with it";

impl Dispatcher {
    /// Lends a task that is ready or returning, unless its rover has another.
    pub(super) fn lend(&mut self, book: &mut TaskBook, task_id: u64, station: &str, pinned: bool) {
        let is_taken = |task: &Task| {
            let terms = self.ledger.rovers.get(&task.rover_id);
            needs_rover(task) && terms.is_some_and(|terms| terms.lease.task_id != task_id)
        };
        let Some(known) = self.station(station) else {
            return;
        };
        let person_id = known.presence.person_id.clone();
        if book.task(task_id.into()).is_none_or(is_taken) {
            return;
        }
        let Some(task) = book.lend(task_id.into(), station, &person_id).cloned() else {
            return;
        };
        let rover_id = if needs_rover(&task) {
            &task.rover_id
        } else {
            ""
        };
        let loan = Loan {
            station: station.into(),
            person_id,
            rover_id: rover_id.into(),
            since_s: self.now_s,
            pinned,
            ..Loan::default()
        };
        self.log_loan(book, DispatchKind::Assigned, task_id, &loan, "");
        self.ledger.loans.insert(task_id, loan);
        self.ledger
            .waiting_since_s
            .entry(task_id)
            .or_insert(self.now_s);
        match rover_id {
            "" => self.deliver(book, task_id),
            _ => self.set_lease(rover_id, station, task_id),
        }
    }

    /// Has a task leave its station. A station that has it gives it up itself, so that its operator
    /// is not overtaken in the act. What a person has asked for is not changed by a later cause.
    pub(super) fn recall(&mut self, book: &mut TaskBook, task_id: u64, departure: Departure) {
        let Some(loan) = self.ledger.loans.get_mut(&task_id) else {
            return;
        };
        if loan
            .departure
            .as_ref()
            .is_some_and(|known| known.recall >= departure.recall)
        {
            return;
        }
        loan.departure = Some(departure);
        book.note_change();
        let station = loan.station.clone();
        match loan.stage() {
            Stage::Delivered => self.relist(&station),
            Stage::Leaving => self.take_back(book, task_id, ""),
            Stage::Returning => {}
        }
    }

    /// Takes a task from a station that has given it up or cannot be asked. `reason` is for a task
    /// that was not recalled.
    pub(super) fn take_back(&mut self, book: &mut TaskBook, task_id: u64, reason: &str) {
        let Some(loan) = self.ledger.loans.get_mut(&task_id) else {
            return;
        };
        let departure = loan
            .departure
            .get_or_insert_with(|| Departure::revoked(reason))
            .clone();
        loan.set_stage(Stage::Returning);
        loan.since_s = self.now_s;
        let loan = loan.clone();
        self.log_loan(book, departure.kind(), task_id, &loan, &departure.reason);
        self.ledger
            .waiting_since_s
            .entry(task_id)
            .or_insert(self.now_s);
        self.relist(&loan.station);
        if let Some(index) = self.index_of(&loan.station) {
            self.stations[index].last_taken_back_s = Some(self.now_s);
        }
        match loan.rover_id.as_str() {
            "" => self.arrive_back(book, task_id),
            rover_id => self.set_lease(rover_id, "", task_id),
        }
    }

    /// A rover's state shows the lease that it is to have.
    pub(super) fn handle_shown_lease(&mut self, book: &mut TaskBook, rover_id: &str) {
        let terms = self.ledger.rovers.get(rover_id);
        let task_id = terms.map_or(0, |terms| terms.lease.task_id);
        let stage = self.ledger.loans.get(&task_id).map(Loan::stage);
        if stage.is_none_or(|stage| stage == Stage::Delivered) {
            return;
        }
        book.catch_up(task_id.into());
        match stage {
            _ if book.task(task_id.into()).is_none() => {}
            Some(Stage::Leaving) => self.deliver(book, task_id),
            _ => self.arrive_back(book, task_id),
        }
        self.review_soon();
    }

    /// Drops all that concerns a task which has ended.
    pub(super) fn forget(&mut self, task: &Task) {
        self.ledger.waiting_since_s.remove(&task.id);
        self.release_rover(task.id);
        if let Some(loan) = self.ledger.loans.remove(&task.id) {
            self.relist(&loan.station);
        }
        if let Some(index) = self.index_of(&task.station) {
            self.stations[index].tasks_done += u32::from(task.ending() == TaskEnding::Done);
        }
    }

    /// Takes back what cannot stay where it is.
    pub(super) fn review_loans(&mut self, book: &mut TaskBook) {
        let lent = book.tasks().filter(|task| book.is_lent(task));
        let lent: Vec<LentTask> = lent.map(|task| LentTask::of(task, book)).collect();
        for task in lent {
            match self.ledger.loans.get(&task.id).map(Loan::stage) {
                Some(Stage::Delivered) => self.review_delivered(book, &task),
                Some(stage) => self.review_passage(book, task.id, stage),
                None => book.reclaim(task.id.into()),
            }
        }
    }

    /// A rover that does not answer must not keep a task on its way for ever. The book then waits
    /// for that rover as for any that is lost.
    fn review_passage(&mut self, book: &mut TaskBook, task_id: u64, stage: Stage) {
        let since_s = self.ledger.loans[&task_id].since_s.max(self.listening_s);
        if self.has_come(since_s + LOST_AFTER_S * self.setup.speed) {
            match stage {
                Stage::Leaving => self.take_back(book, task_id, "its rover did not answer"),
                _ => {
                    // Its last state may show an order for the task, though not yet the new lease.
                    book.catch_up(task_id.into());
                    if book.task(task_id.into()).is_some() {
                        self.arrive_back(book, task_id);
                    }
                }
            }
        }
    }

    fn review_delivered(&mut self, book: &mut TaskBook, task: &LentTask) {
        let (loan, speed) = (self.ledger.loans[&task.id].clone(), self.setup.speed);
        let Some(station) = self.station(&loan.station) else {
            return self.take_back(book, task.id, "the station is not of the team");
        };
        let (lost_s, is_heard) = (self.lost_s(station), station.is_heard(self.now_s, speed));
        let (excuse, has_left) = (
            station.excuse(),
            station.presence.person_id != loan.person_id,
        );
        let idle_s = loan
            .since_s
            .max(station.report.last_command_s.unwrap_or(loan.since_s));
        if self.has_come(lost_s) {
            return self.take_back(book, task.id, "the station fell silent");
        }
        if !task.needs_rover {
            self.release_rover(task.id);
        }
        if let Some(loan) = self.ledger.loans.get_mut(&task.id) {
            if task.is_under_way {
                loan.since_s = self.now_s;
            }
            if loan.picture_id != task.picture_id {
                loan.picture_id.clone_from(&task.picture_id);
                let station = loan.station.clone();
                self.relist(&station);
            }
        }
        let departure = if !is_heard {
            return;
        } else if has_left {
            Departure::revoked("its operator has signed out")
        } else if task.is_hindered && self.has_come(loan.since_s + HINDERED_S * speed) {
            Departure::revoked("the station cannot work with its rover")
        } else if !task.is_under_way && self.has_come(idle_s + self.setup.settings.lease_s) {
            Departure::revoked("its lease has expired")
        } else if let Some(excuse) = excuse.filter(|_| !task.is_running) {
            Departure::of(DispatchKind::Revoked, Recall::IfUnanswered, excuse)
        } else if task.is_routine_again && !task.is_running && !loan.pinned {
            Departure::of(DispatchKind::Revoked, Recall::IfUnanswered, ROUTINE_AGAIN)
        } else if task.is_routine_again
            && task.is_running
            && !task.is_under_way
            && self.has_come(idle_s + RESTED_S * speed)
        {
            Departure::revoked(ROUTINE_AGAIN)
        } else {
            return;
        };
        self.recall(book, task.id, departure);
    }

    fn deliver(&mut self, book: &mut TaskBook, task_id: u64) {
        let Some(station) = self.ledger.loans.get(&task_id).map(|it| it.station.clone()) else {
            return;
        };
        let lease = self.ledger.new_lease(&station, task_id);
        self.ledger.loans.entry(task_id).and_modify(|loan| {
            loan.set_stage(Stage::Delivered);
            (loan.lease, loan.since_s) = (Some(lease), self.now_s);
        });
        self.relist(&station);
        book.note_change();
    }

    /// Puts a task back into the pool, and from there to the station for which it is meant.
    fn arrive_back(&mut self, book: &mut TaskBook, task_id: u64) {
        let loan = self.ledger.loans.get(&task_id);
        let departure = loan
            .and_then(|loan| loan.departure.clone())
            .unwrap_or_default();
        self.release_rover(task_id);
        self.ledger.loans.remove(&task_id);
        book.reclaim(task_id.into());
        let next = self.station(&departure.to_station);
        let can_take = next.is_some_and(|it| it.absence(self.now_s, self.setup.speed).is_none());
        if can_take && book.ready().any(|task| task.id == task_id) {
            let is_chosen = departure.kind() != DispatchKind::TakenBack;
            self.lend(book, task_id, &departure.to_station, is_chosen);
        }
        self.review_soon();
    }

    /// Frees the rover that goes with a task, if one does.
    fn release_rover(&mut self, task_id: u64) {
        let loan = self.ledger.loans.get_mut(&task_id);
        let rover_id = loan.map(|loan| std::mem::take(&mut loan.rover_id));
        let is_its = |rover_id: &String| self.task_with(rover_id) == Some(task_id);
        if let Some(rover_id) = rover_id.filter(is_its) {
            self.set_lease(&rover_id, "", 0);
        }
    }

    /// Sets a rover's terms, and tells it. With neither a station nor a task, it is free.
    pub(super) fn set_lease(&mut self, rover_id: &str, station: &str, task_id: u64) {
        let terms = RoverTerms {
            lease: self.ledger.new_lease(station, task_id),
            person_id: self
                .station(station)
                .map(|it| it.presence.person_id.clone())
                .unwrap_or_default(),
            since_s: self.now_s,
        };
        match (station, task_id) {
            ("", 0) => self.ledger.rovers.remove(rover_id),
            _ => self.ledger.rovers.insert(rover_id.into(), terms),
        };
        self.tell_rover(rover_id);
    }

    pub(super) fn log_loan(
        &self,
        book: &mut TaskBook,
        kind: DispatchKind,
        task_id: u64,
        loan: &Loan,
        reason: &str,
    ) {
        let task = book.task(task_id.into()).cloned();
        let dispatch = Dispatch {
            rover_id: task
                .as_ref()
                .map(|task| task.rover_id.clone())
                .unwrap_or_default(),
            task,
            station: loan.station.clone(),
            person_id: loan.person_id.clone(),
            reason: reason.into(),
            ..Dispatch::default()
        };
        self.log(book, kind, dispatch);
    }
}

/// What a review needs to know of a task that is lent.
struct LentTask {
    id: u64,
    needs_rover: bool,
    is_running: bool,
    is_under_way: bool,
    is_hindered: bool,
    is_routine_again: bool,
    picture_id: String,
}

impl LentTask {
    fn of(task: &Task, book: &TaskBook) -> Self {
        Self {
            id: task.id,
            needs_rover: needs_rover(task),
            is_running: task.phase() == TaskPhase::Running,
            is_under_way: is_under_way(task, book),
            is_hindered: !task.hindrance.is_empty(),
            is_routine_again: book.is_routine_again(task),
            picture_id: task
                .question
                .as_ref()
                .map(|it| it.picture_id.clone())
                .unwrap_or_default(),
        }
    }
}

/// Whether a running task waits for its rover's drive, and so not for its operator.
pub(super) fn is_under_way(task: &Task, book: &TaskBook) -> bool {
    let rover = book.known_rovers().get(&task.rover_id);
    task.phase() == TaskPhase::Running
        && !task.awaits_answer()
        && rover.is_some_and(|rover| rover.activity() == Activity::FollowingPath)
}
