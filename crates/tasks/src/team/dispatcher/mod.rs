//! The dispatcher's part in a team.

mod election;
mod ledger;
mod loans;
mod planning;
mod reports;
mod requests;
mod stations;

use std::collections::VecDeque;

use mindpace_wire::{
    Assignment, Assignments, Dispatch, DispatchKind, Presence, RoverLease, RoverState, SiteTime,
    Task, event::What,
};
use prost::Message;

pub use self::requests::TeamRefusal;
use self::{
    election::{BEAT_PERIOD_S, Election, Voter},
    ledger::{Ledger, Stage},
    stations::KnownStation,
};
use super::{TeamMessage, TeamSetup};
use crate::{DamagedBook, TaskBook, rules::Dispatching};

/// Lends the tasks of the site's book to the stations, and their rovers with them.
///
/// Call [`Dispatcher::set_time`] before each input, give it each event of its book, and then call
/// [`Dispatcher::advance`]. Store it with its book before draining [`Dispatcher::poll_message`].
pub struct Dispatcher {
    setup: TeamSetup,
    now_s: f64,
    election: Election,
    ledger: Ledger,
    stations: Vec<KnownStation>,
    rule: Dispatching,
    /// Since when it has listened without a break while in charge. No silence before that counts.
    listening_s: f64,
    /// When to look at the loans and ask the rule again.
    review_s: f64,
    messages: VecDeque<TeamMessage>,
    /// Tasks that a station has done and that are not open in this book.
    strays: Vec<Task>,
}

impl Dispatcher {
    /// A dispatcher that has lent nothing.
    pub fn new(setup: &TeamSetup, now: SiteTime) -> Self {
        let (settings, now_s) = (&setup.settings, now.seconds());
        Self {
            setup: setup.clone(),
            now_s,
            election: Election::new(setup, now_s),
            ledger: Ledger::default(),
            stations: settings
                .stations
                .iter()
                .map(|id| KnownStation::new(id))
                .collect(),
            rule: Dispatching::new(&settings.dispatch, &settings.rule, setup.connect.as_ref()),
            listening_s: now_s,
            review_s: now_s,
            messages: VecDeque::new(),
            strays: Vec::new(),
        }
    }

    /// What must be stored with its book.
    pub fn save(&self) -> Vec<u8> {
        self.ledger.encode_to_vec()
    }

    /// Goes on from what [`Dispatcher::save`] gave. The stations keep what they have.
    pub fn restore(&mut self, saved: &[u8]) -> Result<(), DamagedBook> {
        self.ledger = Ledger::decode(saved).map_err(|_| DamagedBook)?;
        Ok(())
    }

    /// The epoch in which it is in charge, while it is.
    pub fn epoch(&self) -> Option<u64> {
        self.election.is_in_charge().then_some(self.ledger.epoch)
    }

    /// Whether another dispatcher has the site, as far as it knows. It must then accept no new work,
    /// since that one may accept the same.
    pub fn is_superseded(&self) -> bool {
        self.election.is_superseded(self.now_s, self.ledger.epoch)
    }

    /// Whether it is in charge, and some operator is on duty to watch over the autopilot.
    pub fn is_supervised(&self) -> bool {
        let watches =
            |station: &KnownStation| station.is_on_duty() && self.now_s < self.lost_s(station);
        self.election.is_in_charge() && self.stations.iter().any(watches)
    }

    /// Sets the time of the inputs that follow, and gives up the charge if its votes have lapsed.
    pub fn set_time(&mut self, book: &mut TaskBook, now: SiteTime) {
        let step_s = now.seconds() - std::mem::replace(&mut self.now_s, now.seconds());
        let period_s = BEAT_PERIOD_S * self.setup.speed;
        // A process's clock is corrected by small steps all the time.
        if step_s < -period_s / 2.0 {
            self.election.restart_time(self.now_s);
            self.ledger.shift(step_s);
            for station in &mut self.stations {
                station.answered_s += step_s;
                station.present_s += step_s;
                station.last_taken_back_s = None;
            }
        }
        // After a stall of its own, the stations' words are still on their way.
        if !(-period_s / 2.0..=2.0 * period_s).contains(&step_s) {
            (self.listening_s, self.review_s) = (self.now_s, self.now_s);
        }
        self.count_votes(book);
    }

    /// Takes what a station or another dispatcher says.
    pub fn handle_message(&mut self, book: &mut TaskBook, message: TeamMessage) {
        match message {
            TeamMessage::Beat(beat) => {
                self.election
                    .handle_beat(self.now_s, self.ledger.epoch, &beat);
            }
            TeamMessage::Report(report) => self.handle_report(book, report),
            TeamMessage::Presence(presence) => self.handle_presence(presence),
            TeamMessage::Assignments(_) | TeamMessage::Lease(_) => {}
        }
    }

    /// Lets the book take a need for a person's skill as met by any rover. Call it on each state
    /// before the book gets that.
    pub fn prepare(&self, rover: &mut RoverState) {
        rover
            .skills
            .extend_from_slice(&self.setup.settings.crew.skills);
    }

    /// Reads a rover's vote and lease from the state that the book has just been given.
    /// `is_news` is what the book answered.
    pub fn handle_rover(&mut self, book: &mut TaskBook, rover_id: &str, is_news: bool) {
        let Some(rover) = book.known_rovers().get(rover_id) else {
            return;
        };
        if let Some(vote) = rover.vote.filter(|_| book.known_rovers().is_own(rover)) {
            self.election.handle_vote(Voter::Rover, rover_id, &vote);
        }
        if is_news {
            self.review_soon();
        }
        let shown = rover.lease.clone();
        self.count_votes(book);
        if !self.election.is_in_charge() {
            return;
        }
        if self.ledger.is_shown(rover_id, shown.as_ref()) {
            self.handle_shown_lease(book, rover_id);
        } else {
            self.tell_rover(rover_id);
        }
    }

    /// Takes an event of its book.
    pub fn observe(&mut self, what: &What) {
        match what {
            What::Ended(task) => self.forget(task),
            What::Automated(task) => drop(self.ledger.waiting_since_s.remove(&task.id)),
            _ => {}
        }
        self.review_soon();
    }

    /// Does what is due. Call it again if it has added to the book's events.
    pub fn advance(&mut self, book: &mut TaskBook) {
        self.count_votes(book);
        if let Some(beat) = self.election.poll_beat(self.now_s, self.ledger.epoch) {
            self.messages.push_back(TeamMessage::Beat(beat));
            self.review_soon();
        }
        if self.review_s > self.now_s {
            return self.send_lists(book);
        }
        self.review_s = f64::INFINITY;
        if self.election.is_in_charge() {
            self.review_loans(book);
            self.review_rovers(book);
        }
        self.plan(book);
        self.send_lists(book);
    }

    /// The times at which [`Dispatcher::advance`] has work, in no order.
    pub fn deadlines(&self) -> impl Iterator<Item = SiteTime> {
        let times_s = [self.review_s, self.election.next_beat_s()];
        times_s
            .into_iter()
            .filter(|it| it.is_finite())
            .map(SiteTime::from_seconds)
    }

    /// Whether it has work now.
    pub fn is_due(&self) -> bool {
        self.deadlines().any(|time| time.seconds() <= self.now_s)
    }

    /// The next thing to send.
    pub fn poll_message(&mut self) -> Option<TeamMessage> {
        self.messages.pop_front()
    }

    /// The tasks that stations have done and that are not open in this book. Most have ended in it.
    /// The others were another dispatcher's: store them as ended, in case that one hands them over.
    pub fn take_strays(&mut self) -> Vec<Task> {
        std::mem::take(&mut self.strays)
    }

    fn count_votes(&mut self, book: &mut TaskBook) {
        if let Some(epoch) = self.election.review(self.now_s, self.ledger.epoch) {
            self.ledger.epoch = epoch;
            self.listening_s = self.now_s;
            for station in &mut self.stations {
                station.listed = (epoch, 0);
            }
            self.log(book, DispatchKind::TookCharge, Dispatch::default());
        }
    }

    fn handle_presence(&mut self, presence: Presence) {
        let Some(index) = self.index_of(&presence.station) else {
            return;
        };
        let (station, name) = (&mut self.stations[index], String::new());
        let presence = Presence { name, ..presence };
        let was_heard = station.is_heard(self.now_s, self.setup.speed);
        let is_news = presence != station.presence || !was_heard;
        if presence.person_id != station.presence.person_id {
            station.last_taken_back_s = None;
        }
        (station.presence, station.present_s) = (presence, self.now_s);
        if is_news {
            self.review_soon();
        }
    }

    fn index_of(&self, station: &str) -> Option<usize> {
        self.stations.iter().position(|known| known.id == station)
    }

    fn station(&self, station: &str) -> Option<&KnownStation> {
        self.stations.iter().find(|known| known.id == station)
    }

    /// When a station loses its work, unless it is heard before.
    fn lost_s(&self, station: &KnownStation) -> f64 {
        station.heard_s().max(self.listening_s) + stations::LOST_AFTER_S * self.setup.speed
    }

    fn review_soon(&mut self) {
        self.review_s = self.now_s;
    }

    /// Whether a moment has come. If not, there is a review at that moment.
    fn has_come(&mut self, time_s: f64) -> bool {
        if time_s > self.now_s {
            self.review_s = self.review_s.min(time_s);
        }
        time_s <= self.now_s
    }

    fn log(&self, book: &mut TaskBook, kind: DispatchKind, dispatch: Dispatch) {
        book.tell(What::Dispatched(Dispatch {
            kind: kind.into(),
            epoch: self.ledger.epoch,
            ..dispatch
        }));
    }

    fn tell_rover(&mut self, rover_id: &str) {
        if self.election.is_in_charge() {
            self.messages.push_back(TeamMessage::Lease(RoverLease {
                rover_id: rover_id.into(),
                dispatcher_id: self.election.id(),
                lease: Some(self.ledger.lease_of(rover_id)),
            }));
        }
    }

    /// Notes that a station's list has changed.
    fn relist(&mut self, station: &str) {
        self.ledger.number += 1;
        if let Some(index) = self.index_of(station) {
            self.stations[index].listed = (self.ledger.epoch, self.ledger.number);
            self.stations[index].unsent.get_or_insert_default();
        }
    }

    fn send_lists(&mut self, book: &TaskBook) {
        for station in &mut self.stations {
            let Some(settled) = station
                .unsent
                .take()
                .filter(|_| self.election.is_in_charge())
            else {
                continue;
            };
            let loans = self.ledger.loans.iter();
            let own =
                loans.filter(|(_, it)| it.stage() == Stage::Delivered && it.station == station.id);
            let assignments = own.map(|(&id, loan)| Assignment {
                lease: loan.lease.clone(),
                task: book.task(id.into()).cloned(),
                recall: loan.departure.as_ref().map_or(0, |it| it.recall),
            });
            self.messages
                .push_back(TeamMessage::Assignments(Assignments {
                    station: station.id.clone(),
                    dispatcher_id: self.election.id(),
                    epoch: self.ledger.epoch,
                    number: self.ledger.number,
                    assignments: assignments.collect(),
                    settled,
                }));
        }
    }
}
