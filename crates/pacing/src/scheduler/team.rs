//! A scheduler in a team. The dispatcher is one that holds the site's book and shows no messages.
//! That of a station paces what it is given, and makes no tasks of its own.

use mindpace_tasks::{
    Autonomy, DamagedBook, OwnRovers, TaskSettings,
    team::{Dispatcher, Member, Readiness, TeamMessage},
};
use mindpace_wire::{
    DISPATCHER, Operator, RoverState, SiteTime, StationReport, StationState, Task, event::What,
};

use super::{Scheduler, Setup};

/// An offer changes the view, on which the rule may offer more. What is left after this many rounds
/// waits for the next input.
const MAX_ROUNDS: usize = 8;

/// What a scheduler is to its team.
pub(super) enum Part {
    Alone,
    Dispatcher(Box<Dispatcher>),
    /// With its report, while that has not been polled.
    Member(Box<Member>, Option<Box<StationReport>>),
}

impl Part {
    /// The part that `setup` describes. A station's own sources of tasks are taken out of it.
    pub(super) fn of(setup: &mut Setup, now: SiteTime) -> Self {
        let Some(team) = setup.tasks.team.clone() else {
            return Self::Alone;
        };
        if setup.station == DISPATCHER {
            return Self::Dispatcher(Box::new(Dispatcher::new(&team, now)));
        }
        let tasks = setup.tasks.clone();
        setup.tasks = TaskSettings {
            random: false,
            autonomy: match tasks.autonomy {
                Autonomy::Auto => Autonomy::Suggest,
                other => other,
            },
            own_rovers: Some(OwnRovers::new(&[])),
            overdue_factor: tasks.overdue_factor,
            overdue_slack_s: tasks.overdue_slack_s,
            urgent_head_start_s: tasks.urgent_head_start_s,
            give_up_after_s: tasks.give_up_after_s,
            kinds: tasks.kinds,
            team: tasks.team,
            ..TaskSettings::default()
        };
        Self::Member(Box::new(Member::new(&team, &setup.station, now)), None)
    }

    pub(super) fn dispatcher(&self) -> Option<&Dispatcher> {
        match self {
            Self::Dispatcher(dispatcher) => Some(dispatcher),
            Self::Alone | Self::Member(..) => None,
        }
    }

    pub(super) fn is_member(&self) -> bool {
        matches!(self, Self::Member(..))
    }

    pub(super) fn save(&self) -> Vec<u8> {
        match self {
            Self::Alone => Vec::new(),
            Self::Dispatcher(dispatcher) => dispatcher.save(),
            Self::Member(member, _) => member.save(),
        }
    }

    pub(super) fn restore(&mut self, saved: &[u8]) -> Result<(), DamagedBook> {
        match self {
            Self::Alone => Ok(()),
            Self::Dispatcher(dispatcher) => dispatcher.restore(saved),
            Self::Member(member, _) => member.restore(saved),
        }
    }

    /// Takes an event of the book.
    pub(super) fn observe(&mut self, now: SiteTime, what: &What) {
        match self {
            Self::Alone => {}
            Self::Dispatcher(dispatcher) => dispatcher.observe(what),
            Self::Member(member, _) => member.observe(now, what),
        }
    }
}

impl Scheduler {
    /// Takes what another part of its team says. One that is in no team passes it over.
    pub fn handle_team(&mut self, now_s: f64, message: TeamMessage) {
        let revision = self.revision();
        self.set_time(now_s);
        let (book, now) = (&mut self.book, SiteTime::from_seconds(now_s));
        match (&mut self.part, message) {
            (Part::Dispatcher(dispatcher), message) => dispatcher.handle_message(book, message),
            (Part::Member(member, _), TeamMessage::Beat(beat)) => member.handle_beat(now, &beat),
            (Part::Member(member, _), TeamMessage::Assignments(list)) => {
                member.handle_assignments(book, list);
            }
            (Part::Alone | Part::Member(..), _) => return,
        }
        self.read_book();
        // Most of what a dispatcher hears only says that a station is still there.
        if self.is_dispatcher() && self.revision() == revision {
            self.advance_team();
        } else {
            self.advance();
        }
    }

    /// The next thing to tell its team. Send it once the state is stored.
    pub fn poll_team(&mut self) -> Option<TeamMessage> {
        match &mut self.part {
            Part::Alone => None,
            Part::Dispatcher(dispatcher) => dispatcher.poll_message(),
            Part::Member(_, report) => report.take().map(|report| TeamMessage::Report(*report)),
        }
    }

    /// Whether it is a team's dispatcher.
    pub fn is_dispatcher(&self) -> bool {
        self.part.dispatcher().is_some()
    }

    /// If it is a dispatcher and in charge: its epoch.
    pub fn epoch(&self) -> Option<u64> {
        self.part.dispatcher()?.epoch()
    }

    /// Whether it is a dispatcher that must leave requests to another.
    pub fn is_superseded(&self) -> bool {
        self.part
            .dispatcher()
            .is_some_and(Dispatcher::is_superseded)
    }

    /// The tasks that stations have done for another dispatcher, or have reported again.
    pub(crate) fn take_strays(&mut self) -> Vec<Task> {
        match &mut self.part {
            Part::Dispatcher(dispatcher) => dispatcher.take_strays(),
            Part::Alone | Part::Member(..) => Vec::new(),
        }
    }

    /// Gives the book a rover's state. Returns whether something may follow from it.
    pub(super) fn post_rover(&mut self, mut rover: RoverState) -> bool {
        let book = &mut self.book;
        match &mut self.part {
            Part::Alone => book.handle_rover(rover),
            Part::Member(member, _) => {
                if let Some(lease) = &rover.lease {
                    member.handle_lease(book, &rover.id, lease);
                }
                book.handle_rover(rover)
            }
            Part::Dispatcher(dispatcher) => {
                let rover_id = rover.id.clone();
                dispatcher.prepare(&mut rover);
                let is_news = book.handle_rover(rover);
                self.read_book();
                let Part::Dispatcher(dispatcher) = &mut self.part else {
                    return is_news;
                };
                dispatcher.handle_rover(&mut self.book, &rover_id, is_news);
                dispatcher.is_due()
            }
        }
    }

    /// Lets the dispatcher act, or makes the station's report.
    pub(super) fn advance_team(&mut self) {
        for _ in 0..MAX_ROUNDS {
            let Part::Dispatcher(dispatcher) = &mut self.part else {
                break;
            };
            dispatcher.advance(&mut self.book);
            self.read_book();
            if !self.part.dispatcher().is_some_and(Dispatcher::is_due) {
                break;
            }
            self.follow_book();
        }
        if self.part.is_member() {
            let readiness = self.readiness();
            if let Part::Member(member, unsent) = &mut self.part
                && let Some(report) = member.poll_report(&self.book, readiness)
            {
                *unsent = Some(Box::new(report));
            }
        }
    }

    /// A dispatcher's state. It lists no tasks, so that it stays small however many are open.
    pub(super) fn dispatcher_state(&self, dispatcher: &Dispatcher, now_s: f64) -> StationState {
        let (tasks_failed, failed_tasks) = self.book.failures();
        let mut autopilot = self.book.autopilot_state();
        if let Some(state) = autopilot.as_mut().filter(|it| !it.idle_reason.is_empty()) {
            state.idle_reason = match dispatcher.epoch() {
                Some(_) => "nobody is on duty at a console".into(),
                None => "the dispatcher is not in charge".into(),
            };
        }
        StationState {
            time_s: now_s,
            team: Some(dispatcher.team_state(&self.book)),
            tasks_done: self.book.tasks_done(),
            tasks_failed,
            failed_tasks: failed_tasks.into(),
            jobs: self.jobs.counts(),
            autopilot,
            task_limit: self.setup.tasks.limit,
            finished: self.is_finished(),
            revision: self.revision(),
            ..StationState::default()
        }
    }

    fn readiness(&self) -> Readiness {
        let now_s = self.now_s();
        let slot_s = self
            .attention
            .slot_s(now_s)
            .filter(|&slot_s| slot_s > now_s);
        let mut readiness = Readiness::default();
        readiness.attended = self.is_supervised();
        readiness.paused = self.attention.is_paused();
        readiness.simulated = self.attention.operator() == i32::from(Operator::Simulated);
        readiness.next_slot = slot_s.map(SiteTime::from_seconds);
        readiness.workload = self.workload(now_s).cloned();
        readiness
    }
}
