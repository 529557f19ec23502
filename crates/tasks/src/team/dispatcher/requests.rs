//! What operators ask of the dispatcher, and the leases of rovers that have no task.

use mindpace_wire::{
    Activity, DISPATCHER, Dispatch, DispatchKind, GiveRover, PassOn, Recall, RoverRequest, Task,
    TeamRequest, team_request::Action,
};

use super::{
    Dispatcher,
    ledger::{Departure, Stage},
};
use crate::{Refusal, TaskBook, rules::may_take, steps::needs_rover};

const MAX_NOTE_CHARS: usize = 1000;

/// Why the dispatcher does not do what an operator asks.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum TeamRefusal {
    /// It lacks the votes.
    #[error("the dispatcher is not in charge, since too few stations and rovers hear it")]
    NotInCharge,
    /// The request is empty.
    #[error("the request names no action")]
    NoAction,
    /// No station of the team has this id.
    #[error("the team has no station {0:.64}")]
    UnknownStation(String),
    /// This station cannot be given work, for this reason.
    #[error("station {0} cannot take it: {1}")]
    Absent(String, &'static str),
    /// The station hands something to itself.
    #[error("choose another station than this one")]
    SameStation,
    /// The station does not have the task with this id.
    #[error("this station does not have task {0}")]
    NotItsTask(u64),
    /// The station does not have the rover with this id.
    #[error("this station does not have rover {0:.64}")]
    NotItsRover(String),
    /// The operator of this station lacks a skill or the area of this task.
    #[error("the skills or areas of the operator at {0} do not allow task {1}")]
    Barred(String, u64),
    /// This station has asked for the rover, and has not had it yet.
    #[error("station {0} has asked for that rover first")]
    AskedFirst(String),
    /// Someone who does not lead the shift wants to take a rover.
    #[error("only a lead can take a rover: ask for it")]
    NotLead,
    /// The note is too long.
    #[error("a note may have at most {MAX_NOTE_CHARS} characters")]
    LongNote,
    /// The rover is unknown.
    #[error(transparent)]
    Rover(#[from] Refusal),
}

impl Dispatcher {
    /// Carries out an operator's request, or says why not. A refused one changes nothing.
    pub fn handle_request(
        &mut self,
        book: &mut TaskBook,
        request: TeamRequest,
    ) -> Result<(), TeamRefusal> {
        let station = request.station;
        if self.station(&station).is_none() {
            return Err(TeamRefusal::UnknownStation(station));
        }
        if !self.election.is_in_charge() {
            return Err(TeamRefusal::NotInCharge);
        }
        match request.action.ok_or(TeamRefusal::NoAction)? {
            Action::PassOn(pass_on) => self.pass_on(book, &station, pass_on)?,
            Action::AskForRover(rover_id) => self.ask_for_rover(book, station, rover_id)?,
            Action::GiveRover(gift) => self.give_rover(book, &station, gift)?,
            Action::TakeRover(_) if !request.lead => return Err(TeamRefusal::NotLead),
            Action::TakeRover(rover_id) => {
                book.rover(&rover_id)?;
                self.check_taker(book, &station, self.task_with(&rover_id))?;
                let reason = format!("the lead at station {station} took it");
                self.move_rover(book, &rover_id, Departure::revoked(&reason).to(&station));
            }
        }
        book.note_change();
        self.review_soon();
        Ok(())
    }

    /// Ends the leases without a task that have lapsed, and gives out the rovers that were asked for.
    pub(super) fn review_rovers(&mut self, book: &mut TaskBook) {
        let lease_s = self.setup.settings.lease_s;
        let taskless = self
            .ledger
            .rovers
            .iter()
            .filter(|(_, it)| it.lease.task_id == 0);
        for (rover_id, terms) in Vec::from_iter(taskless.map(|(id, it)| (id.clone(), it.clone()))) {
            let rover = book.known_rovers().get(&rover_id);
            if rover.is_some_and(|rover| rover.activity() == Activity::FollowingPath) {
                self.ledger
                    .rovers
                    .entry(rover_id.clone())
                    .and_modify(|it| it.since_s = self.now_s);
                continue;
            }
            let used_s = rover.and_then(|rover| rover.last_commanded_s);
            let idle_s = used_s.map_or(terms.since_s, |used_s| used_s.max(terms.since_s));
            let station = self.station(&terms.lease.station);
            let lost_s = station.map_or(self.now_s, |station| self.lost_s(station));
            let has_left = station.is_some_and(|station| {
                station.is_heard(self.now_s, self.setup.speed)
                    && station.presence.person_id != terms.person_id
            });
            let reason = if self.has_come(lost_s) {
                "the station fell silent"
            } else if has_left {
                "its operator has signed out"
            } else if self.has_come(idle_s + lease_s) {
                "its lease has expired"
            } else {
                continue;
            };
            self.move_rover(book, &rover_id, Departure::revoked(reason));
        }
        for asked in std::mem::take(&mut self.ledger.requests) {
            let holder = self.ledger.holder_of(&asked.rover_id);
            let has_it = holder.is_some_and(|lease| lease.station == asked.station);
            let driver = book
                .rover(&asked.rover_id)
                .map_or("", |it| &it.controlling_station);
            let is_free = !self.ledger.rovers.contains_key(&asked.rover_id)
                && ["", DISPATCHER, &asked.station].contains(&driver);
            if has_it || self.has_come(asked.since_s + lease_s) {
                book.note_change();
            } else if is_free {
                self.grant_rover(book, &asked.rover_id, &asked.station);
            } else {
                self.ledger.requests.push(asked);
            }
        }
    }

    fn pass_on(
        &mut self,
        book: &mut TaskBook,
        station: &str,
        pass_on: PassOn,
    ) -> Result<(), TeamRefusal> {
        let PassOn {
            mut task_ids,
            to_station,
            note,
        } = pass_on;
        if note.chars().count() > MAX_NOTE_CHARS {
            return Err(TeamRefusal::LongNote);
        }
        let loans = self.ledger.loans.iter();
        let own = loans.filter(|(_, it)| it.station == station && it.stage() != Stage::Returning);
        let own: Vec<u64> = own.map(|(&id, _)| id).collect();
        if let Some(&id) = task_ids.iter().find(|id| !own.contains(id)) {
            return Err(TeamRefusal::NotItsTask(id));
        }
        let mut rover_ids = Vec::new();
        if task_ids.is_empty() {
            let rovers = self.ledger.rovers.iter();
            let taskless =
                rovers.filter(|(_, it)| it.lease.station == station && it.lease.task_id == 0);
            (task_ids, rover_ids) = (own, taskless.map(|(id, _)| id.clone()).collect());
        }
        let departure = self.handover(book, station, &to_station, task_ids.iter().copied())?;
        for id in task_ids {
            if !note.trim().is_empty() {
                book.set_note(id.into(), &note);
            }
            self.recall(book, id, departure.clone());
        }
        for rover_id in rover_ids {
            self.move_rover(book, &rover_id, departure.clone());
        }
        Ok(())
    }

    fn ask_for_rover(
        &mut self,
        book: &TaskBook,
        station: String,
        rover_id: String,
    ) -> Result<(), TeamRefusal> {
        book.rover(&rover_id)?;
        self.check_taker(book, &station, None)?;
        match self
            .ledger
            .requests
            .iter()
            .find(|it| it.rover_id == rover_id)
        {
            Some(earlier) if earlier.station != station => {
                return Err(TeamRefusal::AskedFirst(earlier.station.clone()));
            }
            Some(_) => {}
            None => self.ledger.requests.push(RoverRequest {
                rover_id,
                station,
                since_s: self.now_s,
            }),
        }
        Ok(())
    }

    fn give_rover(
        &mut self,
        book: &mut TaskBook,
        station: &str,
        gift: GiveRover,
    ) -> Result<(), TeamRefusal> {
        let GiveRover {
            rover_id,
            to_station,
        } = gift;
        // A station can also give a rover that it has been driving without a lease.
        let holder = match self.ledger.holder_of(&rover_id) {
            Some(lease) => &lease.station,
            None => &book.rover(&rover_id)?.controlling_station,
        };
        if holder != station {
            return Err(TeamRefusal::NotItsRover(rover_id));
        }
        let task_id = self.task_with(&rover_id);
        let asked = self
            .ledger
            .requests
            .iter()
            .find(|it| it.rover_id == rover_id);
        let asker = asked.filter(|it| self.check_taker(book, &it.station, task_id).is_ok());
        let to_station = match asker {
            Some(asker) if to_station.is_empty() => asker.station.clone(),
            _ => to_station,
        };
        let departure = self.handover(book, station, &to_station, task_id)?;
        self.move_rover(book, &rover_id, departure);
        Ok(())
    }

    /// The departure of tasks that a station hands to another, or to the pool.
    fn handover(
        &self,
        book: &TaskBook,
        from: &str,
        to: &str,
        task_ids: impl IntoIterator<Item = u64>,
    ) -> Result<Departure, TeamRefusal> {
        match to {
            "" => {}
            _ if to == from => return Err(TeamRefusal::SameStation),
            _ => self.check_taker(book, to, task_ids)?,
        }
        Ok(Departure::of(DispatchKind::HandedOver, Recall::AtOnce, "").to(to))
    }

    /// Refuses a station that is unknown or absent, or may not have one of these tasks.
    fn check_taker(
        &self,
        book: &TaskBook,
        station: &str,
        task_ids: impl IntoIterator<Item = u64>,
    ) -> Result<(), TeamRefusal> {
        let known = self
            .station(station)
            .ok_or_else(|| TeamRefusal::UnknownStation(station.into()))?;
        if let Some(absence) = known.absence(self.now_s, self.setup.speed) {
            return Err(TeamRefusal::Absent(station.into(), absence));
        }
        let mut tasks = task_ids.into_iter().filter_map(|id| book.task(id.into()));
        match tasks.find(|task| !may_take(&self.setup.settings.crew, &known.presence, task)) {
            Some(task) => Err(TeamRefusal::Barred(station.into(), task.id)),
            None => Ok(()),
        }
    }

    /// The lent task that goes with a rover.
    pub(super) fn task_with(&self, rover_id: &str) -> Option<u64> {
        let task_id = self.ledger.rovers.get(rover_id)?.lease.task_id;
        (task_id != 0).then_some(task_id)
    }

    /// Moves a rover, with its task if it has one.
    fn move_rover(&mut self, book: &mut TaskBook, rover_id: &str, departure: Departure) {
        let holder = self.ledger.holder_of(rover_id).map(|it| it.station.clone());
        if holder.as_ref() == Some(&departure.to_station) {
            return;
        }
        if let Some(task_id) = self.task_with(rover_id) {
            self.ledger
                .loans
                .entry(task_id)
                .and_modify(|loan| match loan.stage() {
                    Stage::Returning => loan.departure = Some(departure.clone()),
                    _ => loan.departure = None,
                });
            return self.recall(book, task_id, departure);
        }
        if holder.is_some() {
            self.log_rover(book, departure.kind(), rover_id, &departure.reason);
            self.set_lease(rover_id, "", 0);
        }
        if !departure.to_station.is_empty() {
            self.grant_rover(book, rover_id, &departure.to_station);
        }
    }

    /// Gives a station a rover that no other has, with the task that waits for that rover if it may
    /// have that.
    fn grant_rover(&mut self, book: &mut TaskBook, rover_id: &str, station: &str) {
        let goes_with_it = |task: &&Task| {
            task.rover_id == rover_id
                && needs_rover(task)
                && self.check_taker(book, station, [task.id]).is_ok()
        };
        let task_id = book.ready().find(goes_with_it).map(|task| task.id);
        match task_id {
            Some(task_id) => self.lend(book, task_id, station, true),
            None => {
                self.set_lease(rover_id, station, 0);
                self.log_rover(book, DispatchKind::Assigned, rover_id, "");
            }
        }
    }

    /// Logs a change of a lease without a task, under the station that has it.
    fn log_rover(&self, book: &mut TaskBook, kind: DispatchKind, rover_id: &str, reason: &str) {
        let terms = self
            .ledger
            .rovers
            .get(rover_id)
            .cloned()
            .unwrap_or_default();
        let dispatch = Dispatch {
            rover_id: rover_id.into(),
            station: terms.lease.station,
            person_id: terms.person_id,
            reason: reason.into(),
            ..Dispatch::default()
        };
        self.log(book, kind, dispatch);
    }
}
