//! Follows one task to its end. Progress is read from the rover's whole state, never from single
//! commands, so a lost message or a restart loses none.

use std::collections::VecDeque;

use mindpace_wire::{
    Activity, Point, RoverState, Site, Task, TaskEnding, TaskPhase, event::What, task_step::Kind,
};
use prost::Message;

use crate::{
    TaskSettings,
    orders::{OrderKind, SeenOrders, SpentOrders},
    pilot::Pilot,
    rovers::KnownRovers,
    steps::{
        distance_m, is_at, is_drive, is_fit, leads_to_recharge, needs_rover, next_place, place_of,
        recharges,
    },
};

/// Hand driving is many commands a second; one in this time is logged.
const COMMAND_LOG_GAP_S: f64 = 1.0;
/// For a rover that does not state its speed limit: a slow walk.
const ASSUMED_SPEED_M_PER_S: f64 = 0.5;
/// Below this charge, a stuck rover whose charge rises is taken to be recovering from running empty.
const NEARLY_EMPTY: f64 = 0.25;
/// The orders that can finish a step.
const STEP_ORDERS: [OrderKind; 2] = [OrderKind::SendMessage, OrderKind::Recharge];

/// What a task needs to know of the book around it, and where its events go.
pub(crate) struct Surroundings<'a> {
    pub(crate) now_s: f64,
    pub(crate) settings: &'a TaskSettings,
    pub(crate) site: &'a Site,
    pub(crate) rovers: &'a KnownRovers,
    pub(crate) selected_rover_id: &'a str,
    pub(crate) spent: &'a mut SpentOrders,
    pub(crate) events: &'a mut VecDeque<What>,
    /// Set when a task changes without an event.
    pub(crate) changed: &'a mut bool,
}

/// An open task, and how far it has come. It is stored, so tags must keep their meaning.
#[derive(Clone, PartialEq, Message)]
pub(crate) struct OpenTask {
    #[prost(message, required, tag = 1)]
    pub(crate) task: Task,
    /// The place of its message in the operator's queue. Filled in only for storing.
    #[prost(double, optional, tag = 2)]
    pub(crate) stored_place_s: Option<f64>,
    /// When a shown task counts as missed, or a running one as overdue.
    #[prost(double, optional, tag = 3)]
    pub(crate) due_s: Option<f64>,
    /// Present while its rover cannot work: when it fails.
    #[prost(double, optional, tag = 4)]
    pub(crate) give_up_s: Option<f64>,
    #[prost(message, required, tag = 5)]
    pub(crate) seen: SeenOrders,
    /// When the last `commanded` event since its acknowledgement was logged.
    #[prost(double, optional, tag = 6)]
    pub(crate) command_logged_s: Option<f64>,
    /// Its rover has arrived somewhere. A task that was stored without steps has only this to say
    /// that the first is done.
    #[prost(bool, tag = 7)]
    pub(crate) arrived: bool,
    /// The highest charge that its rover has had since it got stuck.
    #[prost(double, optional, tag = 8)]
    pub(crate) best_energy: Option<f64>,
    #[prost(message, required, tag = 20)]
    pub(crate) pilot: Pilot,
    /// Where its rover stood when a route was last looked for, and for which step that was.
    #[prost(message, optional, tag = 21)]
    pub(crate) route_start: Option<Point>,
    #[prost(uint32, tag = 22)]
    pub(crate) route_step: u32,
}

impl OpenTask {
    /// Brings the task up to date, and says how it ends if it does.
    pub(crate) fn follow(&mut self, cx: &mut Surroundings) -> Option<(TaskEnding, &'static str)> {
        let rover = cx.rovers.get(&self.task.rover_id);
        let is_answered = self.task.answer.is_some() && !needs_rover(&self.task);
        let has_begun = match self.task.autopilot {
            true => self.task.phase() == TaskPhase::Running,
            false => self.task.showings > 0,
        };
        let is_under_way = has_begun && !self.task.awaits_answer();
        if is_answered || rover.is_some_and(|rover| is_under_way && self.read_progress(rover, cx)) {
            return Some((TaskEnding::Done, ""));
        }
        if self.leads_nowhere(cx.site) {
            return Some((TaskEnding::Failed, "its place is not on this site"));
        }
        let hindrance = self.hindrance(rover, cx.rovers);
        // Comparing two empty strings is slow on some processors, and this runs for every state.
        let told = Some(self.task.hindrance.as_str()).filter(|told| !told.is_empty());
        if told != hindrance {
            self.task.hindrance = hindrance.unwrap_or_default().into();
            *cx.changed = true;
        }
        if let Some(hindrance) = hindrance {
            return self
                .wait_for_rover(rover, cx)
                .then_some((TaskEnding::Failed, hindrance));
        }
        (self.give_up_s, self.best_energy) = (None, None);
        let is_piloted = self.task.autopilot && self.due_s.is_some();
        if is_piloted && rover.is_some_and(|rover| self.pilot.makes_headway(rover)) {
            self.due_s = Some(cx.now_s + cx.settings.overdue_slack_s);
        }
        if self.due_s.take_if(|due_s| *due_s <= cx.now_s).is_some() {
            if is_piloted {
                self.give_up(
                    "the rover does not carry out the autopilot's order".into(),
                    cx,
                );
            } else if self.task.phase() == TaskPhase::Running {
                self.task.overdue = true;
                self.tell(What::Overdue, cx);
            } else {
                self.task.set_phase(TaskPhase::Queued);
                self.tell(What::Missed, cx);
            }
        }
        None
    }

    fn leads_nowhere(&self, site: &Site) -> bool {
        let current = self.task.steps.get(self.task.steps_done as usize);
        current.is_some_and(|&step| {
            matches!(step.kind, Some(Kind::ReachPlace(_))) && place_of(step, site).is_none()
        })
    }

    fn hindrance(&self, rover: Option<&RoverState>, rovers: &KnownRovers) -> Option<&'static str> {
        if !needs_rover(&self.task) || crate::book::is_asking(&self.task) {
            return None;
        }
        if !self.task.rover_id.is_empty() {
            return rovers.hindrance(rover);
        }
        let suits = |rover| rovers.can_work(rover) && is_fit(rover, &self.task);
        (!rovers.own().any(suits)).then_some("no rover can work on it")
    }

    /// Takes a task back while its rover cannot work: a rover that comes back holds until it is
    /// told, so the operator must see the message again. A rover that has left is waited for like
    /// any other, since that is also how a restart of its fleet node begins. Returns whether to
    /// give up.
    fn wait_for_rover(&mut self, rover: Option<&RoverState>, cx: &mut Surroundings) -> bool {
        if rover.is_some_and(|rover| self.is_recovering(rover)) {
            self.give_up_s = None;
        }
        if self.awaits_its_turn(rover, cx.rovers) {
            self.give_up_s = None;
        } else {
            let at_first_s = cx.now_s + cx.settings.give_up_after_s;
            if *self.give_up_s.get_or_insert(at_first_s) <= cx.now_s {
                return true;
            }
        }
        // After a restart no rover is known for a moment, which is no cause to touch its task.
        if let Some(rover) = rover
            && self.task.phase() != TaskPhase::Queued
        {
            self.task.set_phase(TaskPhase::Queued);
            self.seen.note(OrderKind::Any, rover);
            self.due_s = None;
            self.tell(What::Returned, cx);
        }
        false
    }

    /// Whether it is a submitted task that waits only for another station to finish. A recharge
    /// must not wait without end, since it keeps that station from raising its own.
    fn awaits_its_turn(&self, rover: Option<&RoverState>, rovers: &KnownRovers) -> bool {
        let task = &self.task;
        if !task.is_requested() || recharges(task) {
            return false;
        }
        if !task.rover_id.is_empty() {
            return rover.is_some_and(|rover| rovers.is_busy_elsewhere(rover));
        }
        let mut busy = rovers.own().filter(|rover| rovers.is_busy_elsewhere(rover));
        busy.any(|rover| is_fit(rover, task))
    }

    /// Whether an empty rover has gained charge since the last look, and so is worth waiting for.
    fn is_recovering(&mut self, rover: &RoverState) -> bool {
        let Some(energy) = rover.energy.filter(|_| rover.activity() == Activity::Stuck) else {
            return false;
        };
        let best = self.best_energy.get_or_insert(energy);
        let has_gained = energy > *best && energy < NEARLY_EMPTY;
        *best = best.max(energy);
        has_gained
    }

    /// Credits the task with what its rover has done since the last look. Returns whether it is done.
    fn read_progress(&mut self, rover: &RoverState, cx: &mut Surroundings) -> bool {
        let commanded = self.has_new_order(OrderKind::Any, rover, cx);
        let new_orders = STEP_ORDERS.map(|kind| self.has_new_order(kind, rover, cx));
        let (before, mut unused) = (self.task.steps_done as usize, new_orders);
        let reached = self.steps_reached(rover, &mut unused, cx);
        let done = reached >= self.task.steps.len();

        if self.task.phase() != TaskPhase::Running {
            // A rover that is selected already cannot be selected again, so an order to it is the
            // acknowledgement. Hand driving that merely goes on is not.
            let answered = commanded
                && cx.selected_rover_id == rover.id
                && rover.activity() != Activity::HandDriven
                && cx.rovers.can_work(rover);
            if !answered {
                let counts = done && self.task.acknowledged_s.is_some();
                if counts || reached == before {
                    self.credit(reached, new_orders, unused, rover, cx);
                }
                return counts;
            }
            self.acknowledge(cx);
        }
        self.credit(reached, new_orders, unused, rover, cx);
        let took_step_order = new_orders != unused;
        if !self.task.autopilot && (commanded || (took_step_order && !done)) {
            self.seen.note(OrderKind::Any, rover);
            self.note_command(done || took_step_order, cx);
        }
        let mut passed = self.task.steps.iter().take(reached).skip(before);
        if !done && passed.any(|&step| is_drive(step)) {
            self.arrived = true;
            self.allow_time(cx);
            self.tell(What::Arrived, cx);
        }
        if self.task.awaits_answer() {
            self.refer(cx);
        }
        done
    }

    /// Leaves the current step to the operator, because the autopilot cannot do it.
    pub(crate) fn give_up(&mut self, cause: String, cx: &mut Surroundings) {
        self.pilot.given_up_step = Some(self.task.steps_done);
        self.task.reason = cause;
        self.refer(cx);
    }

    /// Puts the task into the operator's queue, as if they had never seen it.
    pub(crate) fn refer(&mut self, cx: &mut Surroundings) {
        let task = &mut self.task;
        task.set_phase(TaskPhase::Queued);
        (task.autopilot, task.overdue, task.showings) = (false, false, 0);
        (task.first_shown_s, task.acknowledged_s, task.commanded_s) = (None, None, None);
        (self.due_s, self.pilot.order) = (None, None);
        self.tell(What::Referred, cx);
    }

    /// Whether the rover has taken an order of this kind, for this task, since the last look. One
    /// that another station gave, or that was given for another task, is passed over for good.
    fn has_new_order(&mut self, kind: OrderKind, rover: &RoverState, cx: &Surroundings) -> bool {
        let Some(order) = kind.last_of(rover) else {
            return false;
        };
        if !self.seen.is_new(kind, &order, cx.now_s) || cx.spent.contains(rover, &order) {
            return false;
        }
        let is_foreign = cx.rovers.is_other_station(order.station)
            || (order.task_id != 0 && order.task_id != self.task.id)
            || (order.autopilot && kind == OrderKind::Any);
        if is_foreign {
            self.seen.note(kind, rover);
        }
        !is_foreign
    }

    /// How many steps are done by now. Each new order does one step, and is taken out of `orders`.
    fn steps_reached(
        &self,
        rover: &RoverState,
        orders: &mut [bool; 2],
        cx: &Surroundings,
    ) -> usize {
        // Where another station has brought the rover counts only once this operator takes it up.
        let is_others_drive = OrderKind::Any.last_of(rover).is_some_and(|order| {
            cx.rovers.is_other_station(order.station)
                && (self.task.phase() != TaskPhase::Running || !cx.rovers.can_work(rover))
        });
        let ([send, recharge], steps) = (orders, &self.task.steps);
        let mut reached = self.task.steps_done as usize;
        while let Some(&step) = steps.get(reached) {
            let is_done = match step.kind {
                Some(Kind::SendMessage(_)) => std::mem::take(send),
                Some(Kind::Recharge(_)) => std::mem::take(recharge),
                // A rover recharges only at the lander, so it was there, if only in a lost state.
                _ if *recharge
                    && leads_to_recharge(step, steps.get(reached + 1).copied(), cx.site) =>
                {
                    true
                }
                _ => {
                    !is_others_drive
                        && place_of(step, cx.site).is_some_and(|place| is_at(rover, place))
                }
            };
            if !is_done {
                break;
            }
            reached += 1;
        }
        reached
    }

    /// Records the steps that are done. An order that came before its step does not count later.
    fn credit(
        &mut self,
        reached: usize,
        new_orders: [bool; 2],
        unused: [bool; 2],
        rover: &RoverState,
        cx: &mut Surroundings,
    ) {
        self.task.steps_done = reached as u32;
        for (index, kind) in STEP_ORDERS.into_iter().enumerate() {
            if new_orders[index] {
                self.seen.note(kind, rover);
                if !unused[index] {
                    cx.spent.note(kind, rover);
                }
            }
        }
    }

    pub(crate) fn acknowledge(&mut self, cx: &mut Surroundings) {
        self.task.set_phase(TaskPhase::Running);
        self.task.acknowledged_s.get_or_insert(cx.now_s);
        self.command_logged_s = None;
        self.allow_time(cx);
        self.tell(What::Acknowledged, cx);
    }

    fn note_command(&mut self, ends_step: bool, cx: &mut Surroundings) {
        let is_long_ago = |logged_s: f64| (cx.now_s - logged_s).abs() >= COMMAND_LOG_GAP_S;
        if ends_step || self.command_logged_s.is_none_or(is_long_ago) {
            self.command_logged_s = Some(cx.now_s);
            self.task.commanded_s.get_or_insert(cx.now_s);
            self.allow_time(cx);
            self.tell(What::Commanded, cx);
        }
    }

    /// Sets the time by which a running task must have come further.
    pub(crate) fn allow_time(&mut self, cx: &Surroundings) {
        let way = cx
            .rovers
            .get(&self.task.rover_id)
            .zip(next_place(&self.task, cx.site));
        let drive_s = way.and_then(|(rover, place)| {
            let limit = Some(rover.max_speed_m_per_s).filter(|&limit| limit > 0.0);
            Some(distance_m(rover, place)?.max(0.0) / limit.unwrap_or(ASSUMED_SPEED_M_PER_S))
        });
        let allowed_s =
            cx.settings.overdue_factor * drive_s.unwrap_or(0.0) + cx.settings.overdue_slack_s;
        self.due_s = Some(cx.now_s + allowed_s);
    }

    fn tell(&self, what: fn(Task) -> What, cx: &mut Surroundings) {
        cx.events.push_back(what(self.task.clone()));
    }
}
