//! The open tasks of one station.

mod autopilot;
mod choice;
mod intake;
mod lending;
mod levers;
mod questions;
mod reach;
mod routes;
mod rover_requests;
mod stored;
#[cfg(test)]
mod tests;

use std::{
    collections::{BTreeMap, VecDeque},
    sync::OnceLock,
};

use mindpace_fleet::{Router, mark_lost};
use mindpace_wire::{
    Activity, RoverCommand, RoverState, Selection, Site, SiteTime, StationClaims, Task, TaskEnding,
    TaskPhase, event::What,
};

pub(crate) use self::choice::Choice;
pub(crate) use self::questions::is_asking;
use self::stored::BookState;
pub use self::stored::DamagedBook;
use crate::{
    Refusal, TaskId, TaskSettings,
    claims::Claims,
    holds::Holds,
    kinds::Kinds,
    orders::{SeenOrders, SpentOrders},
    places::PlaceNumbers,
    progress::{OpenTask, Surroundings},
    rovers::KnownRovers,
    sources::{EnergyWatch, RandomTasks},
    steps::{holds_rover, needs_rover},
};

/// A run with a limit finishes short of it once no rover could work for this many times
/// `tasks.give_up_after_s`.
const DEAD_END_PATIENCE: f64 = 10.0;
/// How many failed tasks a console is told of.
const KEPT_FAILED: usize = 20;

/// Accepts tasks, and follows each to its end.
///
/// Call [`TaskBook::set_time`] before each input, and [`TaskBook::follow_tasks`] at the latest when
/// [`TaskBook::deadlines`] says. After each, drain [`TaskBook::poll_event`].
pub struct TaskBook {
    settings: TaskSettings,
    site: Site,
    kinds: Kinds,
    places: PlaceNumbers,
    state: BookState,
    spent: SpentOrders,
    rovers: KnownRovers,
    random: RandomTasks,
    energy: EnergyWatch,
    claims: Claims,
    /// Made when the first route is needed.
    router: OnceLock<Router>,
    holds: Holds,
    supervised: bool,
    commands: VecDeque<RoverCommand>,
    answers: questions::RecentAnswers,
    waiting_requests: rover_requests::WaitingRequests,
    events: VecDeque<What>,
    /// A task has changed without an event.
    changed: bool,
}

impl TaskBook {
    /// An empty book for `station`, with validated settings. `seed` decides the random tasks.
    pub fn new(
        settings: &TaskSettings,
        site: &Site,
        station: &str,
        seed: u64,
        now: SiteTime,
    ) -> Self {
        Self {
            settings: settings.clone(),
            site: site.clone(),
            kinds: Kinds::new(&settings.kinds),
            places: PlaceNumbers::new(site),
            state: BookState {
                time_s: now.seconds(),
                ..BookState::default()
            },
            spent: SpentOrders::default(),
            rovers: KnownRovers::new(station, settings.own_rovers.clone()),
            random: RandomTasks::new(seed, station, settings.own_rovers.is_some()),
            energy: EnergyWatch::new(settings.low_energy),
            claims: Claims::new(station),
            router: OnceLock::new(),
            holds: Holds::default(),
            supervised: false,
            commands: VecDeque::new(),
            answers: VecDeque::new(),
            waiting_requests: BTreeMap::new(),
            events: VecDeque::new(),
            changed: false,
        }
    }

    /// The time that it was last given.
    pub fn now(&self) -> SiteTime {
        SiteTime::from_seconds(self.state.time_s)
    }

    /// Sets the time of the inputs that follow. If that is earlier than before, every wait stays
    /// as long as it was.
    pub fn set_time(&mut self, now: SiteTime) {
        let step_s = now - self.now();
        if step_s < 0.0 {
            let tasks = self.state.tasks.iter_mut();
            let deadlines = tasks.flat_map(|open| [&mut open.due_s, &mut open.give_up_s]);
            for time_s in deadlines.chain([&mut self.state.give_up_s]).flatten() {
                *time_s += step_s;
            }
            self.holds.set_back(now.seconds());
        }
        self.state.time_s = now.seconds();
        self.claims.expire(now.seconds());
    }

    /// The times at which something falls due, in no order.
    pub fn deadlines(&self) -> impl Iterator<Item = SiteTime> {
        let tasks = self.state.tasks.iter();
        let deadlines = tasks.flat_map(|open| [open.due_s, open.give_up_s, open.pilot.retry_s()]);
        deadlines
            .chain([self.state.give_up_s])
            .flatten()
            .map(SiteTime::from_seconds)
    }

    /// The next thing that has happened to a task.
    pub fn poll_event(&mut self) -> Option<What> {
        self.events.pop_front()
    }

    /// Whether a task has changed without an event since this was last asked, as when the reason
    /// why it waits is another.
    pub fn poll_change(&mut self) -> bool {
        std::mem::take(&mut self.changed)
    }

    /// The open tasks, oldest first.
    pub fn tasks(&self) -> impl Iterator<Item = &Task> {
        self.state.tasks.iter().map(|open| &open.task)
    }

    /// How many tasks were carried out.
    pub fn tasks_done(&self) -> u32 {
        self.state.tasks_done
    }

    /// How many tasks have failed, and the last 20 of them, oldest first.
    pub fn failures(&self) -> (u32, &[Task]) {
        (self.state.tasks_failed, &self.state.failed)
    }

    /// The run has had its tasks, or has no rover left to do them.
    pub fn is_finished(&self) -> bool {
        let state = &self.state;
        let given_up = state.give_up_s.is_some_and(|time_s| time_s <= state.time_s);
        state.tasks.is_empty() && (given_up || !self.wants_tasks())
    }

    /// A rover's latest state, or the refusal for a rover that is unknown.
    pub fn rover(&self, rover_id: &str) -> Result<&RoverState, Refusal> {
        self.rovers.find(rover_id)
    }

    /// The rover that the operator has selected, or an empty id.
    pub fn selected_rover_id(&self) -> &str {
        &self.state.selected_rover_id
    }

    /// Takes a rover's latest state, and follows its tasks. The first state makes it a member of
    /// the fleet. Returns whether this changes what work the rover can be given.
    pub fn handle_rover(&mut self, rover: RoverState) -> bool {
        let rover_id = rover.id.clone();
        let before = self.rovers.get(&rover_id).map(RoverState::activity);
        let mut changed = self.rovers.update(rover);
        if let Some(rover) = self.rovers.get(&rover_id).filter(|_| self.has_autopilot())
            && self.holds.observe(before, rover, self.state.time_s)
        {
            (self.changed, changed) = (true, true);
        }
        self.follow_tasks_where(|id| id == rover_id);
        self.check_energy(&rover_id);
        self.check_requests(&rover_id);
        changed
    }

    /// Takes a rover as lost because nothing is heard of it, as when its fleet node has died.
    pub fn handle_silence(&mut self, rover_id: &str) {
        if let Some(mut rover) = self.rovers.get(rover_id).cloned()
            && mark_lost(&mut rover)
        {
            self.handle_rover(rover);
        }
    }

    /// Says whether somebody sees this station's messages, which decides between two stations.
    pub fn set_attended(&mut self, attended: bool) {
        self.claims.attended = attended;
    }

    /// What to tell the other stations of the site. The sender fills in `valid_for_s`.
    pub fn claims(&self) -> StationClaims {
        self.claims.own(self.tasks(), self.state.requests.claims())
    }

    /// Takes another station's claims, and withdraws the tasks that must give way to them.
    pub fn handle_claims(&mut self, claims: StationClaims) {
        self.claims.hear(claims, self.state.time_s);
        for index in (0..self.state.tasks.len()).rev() {
            if let Some(station) = self.claims.outranking(&self.state.tasks[index].task) {
                let reason = format!("station {station} has a task for the rover");
                self.close(index, TaskEnding::Cancelled, &reason);
            }
        }
    }

    /// Brings every task up to date.
    pub fn follow_tasks(&mut self) {
        self.follow_tasks_where(|_| true);
        self.steer();
        self.offer_routes();
        self.watch_for_dead_end();
    }

    /// The tasks that the operator could be shown now, oldest first. A rover has one task at a
    /// time, so its other tasks wait until the one that was shown has ended. A question is ready
    /// whatever its rover does.
    pub fn ready(&self) -> impl Iterator<Item = &Task> {
        let started = self.tasks().filter(|task| holds_rover(task));
        let started: BTreeMap<&str, u64> = started
            .map(|task| (task.rover_id.as_str(), task.id))
            .collect();
        let free = if self.tasks().any(|task| task.rover_id.is_empty()) {
            self.free_rovers()
        } else {
            Vec::new()
        };
        self.tasks().filter(move |task| {
            let rover_id = task.rover_id.as_str();
            let is_elsewhere = task.autopilot || self.is_lent(task);
            if is_elsewhere || is_asking(task) {
                return !is_elsewhere;
            }
            if rover_id.is_empty() {
                return self.nearest_rover(task, &free).is_some();
            }
            started.get(rover_id).is_none_or(|&id| id == task.id)
                && self.rovers.hindrance(self.rovers.get(rover_id)).is_none()
        })
    }

    /// Notes that a [ready](TaskBook::ready) task is offered to the operator, and returns it. A
    /// task for any rover gets its rover now.
    pub fn offer(&mut self, id: TaskId) -> Option<&Task> {
        let index = self.index_of(id)?;
        let task = &self.state.tasks[index].task;
        if task.rover_id.is_empty() && needs_rover(task) {
            let rover_id = self.nearest_rover(task, &self.free_rovers())?.id.clone();
            self.state.tasks[index].task.rover_id = rover_id;
        }
        let open = &mut self.state.tasks[index];
        if open.task.phase() != TaskPhase::Running {
            open.task.set_phase(TaskPhase::Shown);
            if let (0, Some(rover)) = (open.task.showings, self.rovers.get(&open.task.rover_id)) {
                open.seen = SeenOrders::all_of(rover);
            }
        }
        if open.task.showings == 0 {
            self.choose_charger(index);
        }
        self.offer_route(index);
        Some(&self.state.tasks[index].task)
    }

    /// Notes that an offered task was drawn at `onset`. It is missed unless it is acknowledged
    /// within `patience_s`. If it is running, this was a warning, and it gets more time.
    pub fn note_shown(&mut self, id: TaskId, onset: SiteTime, patience_s: f64) {
        let Some(index) = self.index_of(id) else {
            return;
        };
        let (tasks, cx) = self.split();
        let open = &mut tasks[index];
        if open.task.phase() == TaskPhase::Running {
            open.allow_time(&cx);
        } else {
            open.task.showings += 1;
            open.task.first_shown_s.get_or_insert(onset.seconds());
            open.due_s = Some((onset + patience_s).seconds());
        }
    }

    /// Selects a rover, and returns the task that this acknowledges. That is the rover's task if it
    /// was ever drawn, even if it has since been missed: the operator saw it, and was busy.
    pub fn select(&mut self, rover_id: &str) -> Option<TaskId> {
        self.handle_selection(Selection {
            rover_id: rover_id.into(),
            task_id: 0,
        })
    }

    /// The same for a selection that may name the task, which then needs no rover.
    pub fn handle_selection(&mut self, selection: Selection) -> Option<TaskId> {
        let Selection { rover_id, task_id } = selection.clone();
        self.state.selected_rover_id.clone_from(&rover_id);
        self.events.push_back(What::Selected(selection));
        let (tasks, mut cx) = self.split();
        let shown = tasks.iter_mut().find(|OpenTask { task, .. }| {
            let is_meant = match task_id {
                0 => !rover_id.is_empty() && task.rover_id == rover_id,
                id => id == task.id,
            };
            // The task of a lost or stuck rover must be shown again when the rover is back.
            let is_hindered = || {
                let rover = cx.rovers.get(&task.rover_id);
                !is_asking(task) && rover.is_some_and(|rover| !cx.rovers.can_work(rover))
            };
            let is_shown = task.showings > 0 && task.phase() != TaskPhase::Running;
            is_meant && is_shown && !task.autopilot && !is_hindered()
        })?;
        shown.acknowledge(&mut cx);
        Some(TaskId::of(&shown.task))
    }

    /// Ends a task undone. `reason` is empty if a person asked for that.
    pub fn cancel(&mut self, id: TaskId, reason: &str) -> Result<(), Refusal> {
        let index = self.index_of(id).ok_or(Refusal::NotOpen(id))?;
        self.end(index, TaskEnding::Cancelled, reason);
        Ok(())
    }

    fn index_of(&self, id: TaskId) -> Option<usize> {
        self.tasks().position(|task| TaskId::of(task) == id)
    }

    /// The open tasks, and all else that they need in order to change.
    fn split(&mut self) -> (&mut [OpenTask], Surroundings<'_>) {
        let surroundings = Surroundings {
            now_s: self.state.time_s,
            settings: &self.settings,
            site: &self.site,
            rovers: &self.rovers,
            selected_rover_id: &self.state.selected_rover_id,
            spent: &mut self.spent,
            events: &mut self.events,
            changed: &mut self.changed,
        };
        (&mut self.state.tasks, surroundings)
    }

    fn follow_tasks_where(&mut self, concerns: impl Fn(&str) -> bool) {
        let mut index = 0;
        while let Some(open) = self.state.tasks.get(index) {
            let is_followed = concerns(&open.task.rover_id) && !self.is_lent(&open.task);
            let ending = is_followed.then(|| {
                let (tasks, mut cx) = self.split();
                tasks[index].follow(&mut cx)
            });
            match ending.flatten() {
                Some((ending, reason)) => self.end(index, ending, reason),
                None => index += 1,
            }
        }
    }

    fn end(&mut self, index: usize, ending: TaskEnding, reason: &str) {
        let task = &self.state.tasks[index].task;
        self.energy.note_ended(task, self.state.time_s);
        if !self.only_borrows() {
            self.state.requests.note_ended(task, reason);
        }
        self.close(index, ending, reason);
    }

    /// Ends a task without keeping low energy from raising another at once.
    fn close(&mut self, index: usize, ending: TaskEnding, reason: &str) {
        let mut task = self.state.tasks.remove(index).task;
        task.set_phase(TaskPhase::Ended);
        task.set_ending(ending);
        task.ended_s = Some(self.state.time_s);
        (task.reason, task.hindrance) = (reason.into(), String::new());
        task.route.clear();
        self.state.tasks_done += u32::from(ending == TaskEnding::Done);
        if ending == TaskEnding::Failed {
            self.state.tasks_failed += 1;
            if self.state.failed.len() >= KEPT_FAILED {
                self.state.failed.remove(0);
            }
            self.state.failed.push(task.clone());
        }
        self.events.push_back(What::Ended(task));
    }

    /// Keeps a run with a limit from waiting for ever on a fleet that is stuck or gone.
    fn watch_for_dead_end(&mut self) {
        let is_out =
            |rover: &RoverState| matches!(rover.activity(), Activity::Stuck | Activity::Left);
        let at_dead_end = self.settings.limit.is_some()
            && self.rovers.own().next().is_some()
            && self.rovers.own().all(is_out);
        let give_up_s = self.state.time_s + DEAD_END_PATIENCE * self.settings.give_up_after_s;
        self.state.give_up_s = at_dead_end.then(|| self.state.give_up_s.unwrap_or(give_up_s));
    }
}
