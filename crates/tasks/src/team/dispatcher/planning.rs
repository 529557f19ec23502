//! Shows the team to the rule and to the consoles, and carries out what the rule may propose.

use std::collections::BTreeSet;

use mindpace_wire::{
    Dispatch, DispatchKind, DispatchPlan, DispatchRequest, DispatchStation, DispatchView, Recall,
    Task, TaskOrigin, TaskPhase, TeamState, TeamStation, UnansweredRequest, WaitingTask,
};

use super::{
    Dispatcher,
    ledger::{Departure, Loan, Stage},
    loans::is_under_way,
    stations::KnownStation,
};
use crate::{TaskBook, rules::may_take, steps::needs_rover};

/// The most waiting requests that a rule is shown.
const VIEWED: usize = 256;
/// The most that a console is told of.
const LISTED: usize = 50;

impl Dispatcher {
    /// Notes what waits, and if it is in charge, asks the rule.
    pub(super) fn plan(&mut self, book: &mut TaskBook) {
        let ready: Vec<&Task> = book.ready().collect();
        let is_new = |task: &&&Task| !self.ledger.waiting_since_s.contains_key(&task.id);
        let new: Vec<Task> = ready
            .iter()
            .filter(is_new)
            .map(|&task| task.clone())
            .collect();
        self.ledger
            .waiting_since_s
            .extend(new.iter().map(|task| (task.id, self.now_s)));
        let view = self.election.is_in_charge().then(|| self.view(book, ready));
        for task in new {
            let waiting = Dispatch {
                rover_id: task.rover_id.clone(),
                task: Some(task),
                ..Dispatch::default()
            };
            self.log(book, DispatchKind::Waiting, waiting);
        }
        let Some(view) = view else {
            return;
        };
        if view.waiting.is_empty() && view.stations.iter().any(|it| self.has_slot(it)) {
            book.draw_random();
        }
        let plan = self.rule.plan(view.clone());
        if let Some(wake_s) = plan.wake_s {
            self.has_come(wake_s);
        }
        self.carry_out(book, &view, plan);
    }

    /// The whole team, for the consoles.
    pub fn team_state(&self, book: &TaskBook) -> TeamState {
        let (votes, votes_needed) = self.election.count(self.now_s);
        let mut stations = Vec::from_iter(self.stations.iter().map(|it| self.described(it)));
        let mut waiting = Vec::new();
        for task in book.tasks() {
            let loan = self.ledger.loans.get(&task.id);
            let loan = loan.filter(|loan| loan.stage() != Stage::Returning);
            if let Some(index) = loan.and_then(|loan| self.index_of(&loan.station)) {
                stations[index].tasks += 1;
                stations[index].unanswered += u32::from(task.phase() != TaskPhase::Running);
                stations[index].tasks_in_hand += u32::from(is_in_hand(task, book));
            }
            let since_s = self.ledger.waiting_since_s.get(&task.id);
            waiting.extend(since_s.map(|&since_s| (since_s, task, loan)));
        }
        waiting.sort_by(|a, b| a.0.total_cmp(&b.0));
        let listed = |&(since_s, task, loan): &(f64, &Task, Option<&Loan>)| WaitingTask {
            task_id: task.id,
            name: task.name.clone(),
            place: task.place.clone(),
            rover_id: task.rover_id.clone(),
            since_s,
            station: loan.map(|loan| loan.station.clone()).unwrap_or_default(),
            urgent: is_urgent(task),
        };
        TeamState {
            in_charge: self.election.is_in_charge(),
            epoch: self.ledger.epoch,
            votes: votes as u32,
            votes_needed: votes_needed as u32,
            stations,
            waiting_count: waiting.len() as u32,
            waiting: waiting.iter().take(LISTED).map(listed).collect(),
            open_tasks: book.tasks().count() as u32,
            rover_requests: self.ledger.requests.clone(),
            rule: self.setup.settings.dispatch.to_string(),
            fallback: self.rule.fallback().unwrap_or_default().into(),
            silent: false,
        }
    }

    fn described(&self, station: &KnownStation) -> TeamStation {
        let absence = station.absence(self.now_s, self.setup.speed);
        TeamStation {
            station: station.id.clone(),
            person_id: station.presence.person_id.clone(),
            heard: station.is_heard(self.now_s, self.setup.speed),
            available: absence.is_none(),
            absence: absence.unwrap_or_default().into(),
            simulated: station.report.simulated,
            tasks_done: station.tasks_done,
            ..TeamStation::default()
        }
    }

    /// Whether a station would show a message now, and has none. A random task is drawn for that.
    fn has_slot(&mut self, station: &DispatchStation) -> bool {
        station.available
            && station.unanswered.is_empty()
            && station
                .next_slot_s
                .is_none_or(|slot_s| self.has_come(slot_s))
    }

    fn view(&self, book: &TaskBook, mut ready: Vec<&Task>) -> DispatchView {
        let viewed = |station: &KnownStation| DispatchStation {
            station: station.id.clone(),
            available: station.absence(self.now_s, self.setup.speed).is_none(),
            next_slot_s: station.report.next_slot_s,
            last_command_s: station.report.last_command_s,
            last_taken_back_s: station.last_taken_back_s,
            workload: station.report.workload.as_ref().and_then(|it| it.index),
            workload_s: station.report.workload.as_ref().map_or(0.0, |it| it.time_s),
            ..DispatchStation::default()
        };
        let mut stations = Vec::from_iter(self.stations.iter().map(viewed));
        for task in book.tasks() {
            if let Some(loan) = self.ledger.loans.get(&task.id) {
                self.add_loan(&mut stations, book, task, loan);
            }
        }

        // The sort is stable, so tasks that began to wait together keep the book's order.
        ready.sort_by(|a, b| {
            (is_urgent(b).cmp(&is_urgent(a)))
                .then(b.priority.total_cmp(&a.priority))
                .then(self.since_s(a).total_cmp(&self.since_s(b)))
        });
        let mut rover_ids = BTreeSet::new();
        let has_its_turn = |task: &&Task| {
            let rover_id = &task.rover_id;
            !needs_rover(task)
                || rover_id.is_empty()
                || !self.ledger.rovers.contains_key(rover_id) && rover_ids.insert(rover_id.clone())
        };
        let requests = ready
            .into_iter()
            .filter(has_its_turn)
            .map(|task| self.request(task));
        // What nobody present may have must not crowd the rest out of the view.
        let is_for_someone = |request: &DispatchRequest| {
            let mut present = stations.iter().filter(|station| station.available);
            present.any(|station| !request.barred_stations.contains(&station.station))
        };
        DispatchView {
            time_s: self.now_s,
            waiting: requests.filter(is_for_someone).take(VIEWED).collect(),
            stations,
            ..DispatchView::default()
        }
    }

    /// A task that is on its way between two stations counts at both, and no rule can move it.
    fn add_loan(
        &self,
        stations: &mut [DispatchStation],
        book: &TaskBook,
        task: &Task,
        loan: &Loan,
    ) {
        let unanswered = |shown_s| UnansweredRequest {
            request: Some(self.request(task)),
            offered_s: loan.since_s,
            shown_s,
            pinned: loan.pinned || loan.departure.is_some(),
        };
        if let Some(index) = self
            .index_of(&loan.station)
            .filter(|_| loan.stage() != Stage::Returning)
        {
            if task.phase() != TaskPhase::Running {
                stations[index]
                    .unanswered
                    .push(unanswered(task.first_shown_s));
            }
            stations[index].tasks_in_hand += u32::from(is_in_hand(task, book));
        }
        if let Some(index) = loan
            .departure
            .as_ref()
            .and_then(|it| self.index_of(&it.to_station))
        {
            stations[index].unanswered.push(unanswered(None));
        }
    }

    fn since_s(&self, task: &Task) -> f64 {
        let since_s = self.ledger.waiting_since_s.get(&task.id);
        since_s.copied().unwrap_or(self.now_s)
    }

    fn request(&self, task: &Task) -> DispatchRequest {
        let crew = &self.setup.settings.crew;
        let has_limits = !(crew.skills.is_empty() && crew.areas.is_empty());
        let stations = self.stations.iter().take_while(|_| has_limits);
        let barred = stations.filter(|station| !may_take(crew, &station.presence, task));
        DispatchRequest {
            task_id: task.id,
            since_s: self.since_s(task),
            name: task.name.clone(),
            place: task.place.clone(),
            rover_id: task.rover_id.clone(),
            priority: task.priority,
            urgent: is_urgent(task),
            barred_stations: barred.map(|station| station.id.clone()).collect(),
        }
    }

    /// Does what the view allows of a plan, which may answer an earlier view.
    fn carry_out(&mut self, book: &mut TaskBook, view: &DispatchView, plan: DispatchPlan) {
        let taker_of = |request: &DispatchRequest| {
            let offer = plan
                .offers
                .iter()
                .find(|it| it.task_id == request.task_id)?;
            let station = view
                .stations
                .iter()
                .find(|it| it.station == offer.station)?;
            let may = station.available && !request.barred_stations.contains(&station.station);
            may.then_some(station.station.as_str())
        };
        let held = view.stations.iter().flat_map(|station| &station.unanswered);
        for request in held
            .filter(|held| !held.pinned)
            .flat_map(|held| &held.request)
        {
            if plan.take_back_task_ids.contains(&request.task_id) {
                let departure = Departure::of(DispatchKind::TakenBack, Recall::IfUnanswered, "");
                self.recall(
                    book,
                    request.task_id,
                    departure.to(taker_of(request).unwrap_or_default()),
                );
            }
        }
        for request in &view.waiting {
            if let Some(station) = taker_of(request) {
                self.lend(book, request.task_id, station, false);
            }
        }
    }
}

fn is_urgent(task: &Task) -> bool {
    let asks_urgently = task.question.as_ref().is_some_and(|it| it.urgent);
    task.origin() == TaskOrigin::LowEnergy || asks_urgently && task.awaits_answer()
}

fn is_in_hand(task: &Task, book: &TaskBook) -> bool {
    task.phase() == TaskPhase::Running && !is_under_way(task, book)
}
