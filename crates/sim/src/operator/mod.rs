//! The reference operator, on which policies are compared. `docs/simulation.md` states the model.
//!
//! It sees what a person at the console sees, and does one thing at a time: noticed messages first,
//! oldest first, then rovers that wait for it.

mod answering;
pub mod fit;
mod mind;
mod settings;
mod side_work;
#[cfg(test)]
mod unseen_tests;
mod workload;

use std::{
    collections::{BTreeMap, VecDeque},
    sync::{Arc, Mutex, OnceLock, PoisonError},
};

use mindpace_fleet::{Planner, Router};
use mindpace_tasks::{NextAction, next_action, next_place};
use mindpace_wire::{
    Activity, FollowPath, Order, Recharge, RoverState, SendMessage, Showing, Site, StationState,
    Task, order::Kind,
};

use self::mind::Mind;
pub use settings::OperatorSettings;
pub use workload::WORKLOAD_PERIOD_S;

// Median durations, fitted to the figures of Kirchner et al. 2016.
const REACT_S: f64 = 1.5;
const SEND_S: f64 = 2.0;
const PLAN_S: f64 = 7.0;
const RECHARGE_S: f64 = 3.0;
/// To check and approve an offered route. It is an assumption, and was fitted to nothing.
const APPROVE_S: f64 = 2.5;
/// An order that has had no effect for this long is given again.
const RETRY_S: f64 = 10.0;
/// A stuck rover with less charge than this has run empty, and no other path would help it.
const EMPTY: f64 = 0.15;
/// No task has this id.
const NO_TASK: u64 = 0;

/// What the operator does at the console. Carry these out in order.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Selects the rover with this id.
    Select(String),
    /// Gives the rover with this id an order.
    Command(String, Order),
}

/// A site with its planner, whose searches are worth sharing between the runs of a sweep.
pub(crate) struct Map {
    pub(crate) site: Site,
    planner: Mutex<Planner>,
    /// For sites with named places, and rovers with a radius.
    router: OnceLock<Router>,
}

impl Map {
    pub(crate) fn new(site: Site) -> Arc<Self> {
        Arc::new(Self {
            planner: Mutex::new(Planner::new(&site)),
            router: OnceLock::new(),
            site,
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    React,
    Answer,
    Send,
    Plan,
    Approve,
    Recharge,
}

struct Work {
    task_id: u64,
    step: Step,
    until_s: f64,
}

/// A simulated person at the console.
///
/// After any `handle_*` call, drain [`Operator::poll_action`] and ask [`Operator::poll_timeout`].
pub struct Operator {
    mind: Mind,
    map: Arc<Map>,
    time_s: f64,
    tasks: Vec<Task>,
    rovers: BTreeMap<String, RoverState>,
    /// The tasks of noticed messages, oldest first.
    noticed: VecDeque<u64>,
    work: Option<Work>,
    /// The length of all the work that it has begun at the console.
    worked_s: f64,
    /// For each open task, the last order given and when.
    last_orders: BTreeMap<u64, (Step, f64)>,
    selected: String,
    actions: VecDeque<Action>,
    requests: VecDeque<mindpace_wire::scheduler_request::Action>,
}

impl Operator {
    /// A rested operator, with validated settings.
    pub fn new(settings: &OperatorSettings, site: &Site, seed: u64, now_s: f64) -> Self {
        Self::on_map(settings, Map::new(site.clone()), seed, now_s)
    }

    pub(crate) fn on_map(
        settings: &OperatorSettings,
        map: Arc<Map>,
        seed: u64,
        now_s: f64,
    ) -> Self {
        Self {
            mind: Mind::new(settings, seed, now_s),
            map,
            time_s: now_s,
            tasks: Vec::new(),
            rovers: BTreeMap::new(),
            noticed: VecDeque::new(),
            work: None,
            worked_s: 0.0,
            last_orders: BTreeMap::new(),
            selected: String::new(),
            actions: VecDeque::new(),
            requests: VecDeque::new(),
        }
    }

    /// Takes the station's state. Give it before the showing that it holds.
    pub fn handle_station(&mut self, now_s: f64, station: &StationState) {
        self.tasks.clear();
        let own = station.tasks.iter().filter(|task| !task.autopilot);
        self.tasks.extend(own.cloned());
        let is_open = |id: &u64| self.tasks.iter().any(|task| task.id == *id);
        self.noticed.retain(is_open);
        self.last_orders.retain(|id, _| is_open(id));
        // Work on a task that was taken back comes to nothing, even if the task returns meanwhile.
        if let Some(work) = self.work.as_mut().filter(|work| !is_open(&work.task_id)) {
            work.task_id = NO_TASK;
        }
        self.handle_timeout(now_s);
    }

    /// Takes a rover's state.
    pub fn handle_rover(&mut self, now_s: f64, rover: &RoverState) {
        match self.rovers.get_mut(&rover.id) {
            // It looks at nothing else, and copying whole states is much of a simulation's work.
            Some(known) => {
                (known.number, known.position) = (rover.number, rover.position);
                (known.activity, known.energy) = (rover.activity, rover.energy);
            }
            None => drop(self.rovers.insert(rover.id.clone(), rover.clone())),
        }
        self.handle_timeout(now_s);
    }

    /// Shows it a message, once for each showing. Returns the gain of its P300: 0 if unnoticed.
    pub fn handle_showing(&mut self, now_s: f64, showing: &Showing) -> f64 {
        self.handle_timeout(now_s);
        let gain = self.mind.perceive(now_s);
        let in_hand = self
            .work
            .as_ref()
            .is_some_and(|work| work.task_id == showing.task_id);
        if gain.is_some() && !in_hand && !self.noticed.contains(&showing.task_id) {
            self.noticed.push_back(showing.task_id);
            self.handle_timeout(now_s);
        }
        gain.unwrap_or(0.0)
    }

    /// Finishes the work that is due, and takes up the next.
    pub fn handle_timeout(&mut self, now_s: f64) {
        self.time_s = now_s;
        if let Some(work) = self.work.take_if(|work| work.until_s <= now_s) {
            self.finish(&work);
        }
        if self.work.is_some() || self.mind.follow_side_work(now_s) {
            return;
        }
        let message = self
            .noticed
            .pop_front()
            .map(|task_id| (task_id, Step::React));
        let chore = || {
            let due = self.chores().find(|&(_, _, from_s)| from_s <= now_s);
            due.map(|(task_id, step, _)| (task_id, step))
        };
        match message.or_else(chore) {
            Some((task_id, step)) => self.begin(task_id, step),
            None => self.mind.rest(now_s),
        }
    }

    /// When it will next act, unless something is shown first.
    pub fn poll_timeout(&self) -> Option<f64> {
        match &self.work {
            Some(work) => Some(work.until_s),
            None => (self.mind.side_work_until_s())
                .or_else(|| self.chores().map(|(_, _, from_s)| from_s).reduce(f64::min)),
        }
    }

    /// The workload index that stands in for EEG. Read it every [`WORKLOAD_PERIOD_S`]; that changes
    /// nothing that the operator does.
    pub fn read_workload(&mut self, now_s: f64) -> f64 {
        self.handle_timeout(now_s);
        self.mind.read_workload(now_s)
    }

    /// Whether it is occupied with a task or with side work.
    pub fn is_busy(&self) -> bool {
        self.work.is_some() || self.mind.side_work_until_s().is_some()
    }

    /// A reading of the workload index, as a detector would send it.
    pub(crate) fn workload_reading(&mut self, now_s: f64) -> mindpace_wire::Workload {
        mindpace_wire::Workload {
            time_s: now_s,
            index: Some(self.read_workload(now_s)),
            dprime: self.mind.workload_dprime(),
            simulated: true,
            ..Default::default()
        }
    }

    pub(crate) fn worked_s(&self) -> f64 {
        self.worked_s
    }

    /// The next thing that it does at the console.
    pub fn poll_action(&mut self) -> Option<Action> {
        self.actions.pop_front()
    }

    /// The acknowledged tasks whose rovers wait, with the step that each needs and from when on.
    /// A rover that was told to hold is left alone until a message names it.
    fn chores(&self) -> impl Iterator<Item = (u64, Step, f64)> {
        self.tasks
            .iter()
            .filter(|task| task.acknowledged_s.is_some())
            .filter_map(|task| {
                let step = self.next_step(task)?;
                let same_order = self
                    .last_orders
                    .get(&task.id)
                    .filter(|(last, _)| *last == step);
                let from_s = same_order.map_or(f64::NEG_INFINITY, |(_, given_s)| given_s + RETRY_S);
                if step == Step::Answer {
                    return Some((task.id, step, from_s));
                }
                let rover = self.rovers.get(&task.rover_id)?;
                let waits = match rover.activity() {
                    Activity::Idle | Activity::Charging => true,
                    // A rover that is kept apart first drives in from the charger's rim.
                    Activity::FollowingPath => step == Step::Recharge && rover.radius_m.is_none(),
                    Activity::Stuck => {
                        matches!(step, Step::Plan | Step::Approve)
                            && rover.energy.is_none_or(|left| left >= EMPTY)
                    }
                    _ => false,
                };
                waits.then_some((task.id, step, from_s))
            })
    }

    /// The order that would bring a task further, if it needs one.
    fn next_step(&self, task: &Task) -> Option<Step> {
        let rover = self.rovers.get(&task.rover_id);
        match next_action(task, &self.map.site, rover.and_then(|rover| rover.position))? {
            NextAction::Drive if task.route.is_empty() => Some(Step::Plan),
            NextAction::Drive => Some(Step::Approve),
            NextAction::SendMessage => Some(Step::Send),
            NextAction::Recharge => Some(Step::Recharge),
            NextAction::Answer => Some(Step::Answer),
            _ => None,
        }
    }

    fn begin(&mut self, task_id: u64, step: Step) {
        let median_s = match step {
            Step::React => REACT_S,
            Step::Answer => answering::ANSWER_S,
            Step::Send => SEND_S,
            Step::Plan => PLAN_S,
            Step::Approve => APPROVE_S,
            Step::Recharge => RECHARGE_S,
        };
        let until_s = self.time_s + self.mind.begin(self.time_s, median_s);
        self.worked_s += until_s - self.time_s;
        self.work = Some(Work {
            task_id,
            step,
            until_s,
        });
    }

    fn finish(&mut self, work: &Work) {
        let Some(task) = self
            .tasks
            .iter()
            .find(|task| task.id == work.task_id)
            .cloned()
        else {
            return;
        };
        if task.awaits_answer() {
            return self.finish_question(&task, work.step);
        }
        if work.step == Step::React || self.selected != task.rover_id {
            self.selected.clone_from(&task.rover_id);
            self.actions
                .push_back(Action::Select(task.rover_id.clone()));
        }
        let order = match work.step {
            Step::React => {
                if let Some(step) = self.next_step(&task) {
                    self.begin(task.id, step);
                }
                return;
            }
            // Somebody else has answered.
            Step::Answer => return,
            Step::Send => Some(Kind::SendMessage(SendMessage {})),
            Step::Plan | Step::Approve => self.plan(&task).map(Kind::FollowPath),
            Step::Recharge => Some(Kind::Recharge(Recharge {})),
        };
        self.last_orders.insert(task.id, (work.step, self.time_s));
        let command = |kind| Action::Command(task.rover_id, Order { kind: Some(kind) });
        self.actions.extend(order.map(command));
    }

    fn plan(&self, task: &Task) -> Option<FollowPath> {
        if !task.route.is_empty() {
            let waypoints = task.route.clone();
            return Some(FollowPath { waypoints });
        }
        let place = next_place(task, &self.map.site)?;
        let rover = self.rovers.get(&task.rover_id)?;
        if rover.radius_m.is_some() || !self.map.site.places.is_empty() {
            let router = self.map.router.get_or_init(|| Router::new(&self.map.site));
            let waypoints = router.route(rover.position?, rover.radius_m, place).ok()?;
            return Some(FollowPath { waypoints });
        }
        let mut planner = self
            .map
            .planner
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let waypoints = planner.route(rover, place)?;
        Some(FollowPath { waypoints })
    }
}
