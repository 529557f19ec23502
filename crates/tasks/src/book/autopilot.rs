//! The autopilot: which tasks it has, and the orders that it gives for them.

use std::collections::BTreeMap;

use mindpace_wire::{
    Activity, Assistance, AutopilotState, FollowPath, Order, Recharge, Resumption, RoverCommand,
    RoverState, SendMessage, Task, TaskPhase, event::What, order::Kind,
};

use super::TaskBook;
use crate::{
    Autonomy, NextAction, Refusal,
    holds::Hold,
    next_action,
    orders::SeenOrders,
    progress::OpenTask,
    rovers::CHARGED,
    steps::{holds_rover, needs_rover, recharges},
};

const UNSUPERVISED: &str = "no console presents messages";

impl TaskBook {
    /// Says whether somebody would see the autopilot's calls for help. It gives no orders
    /// otherwise, though a rover finishes the drive that it is on.
    pub fn set_supervised(&mut self, supervised: bool) {
        self.changed |= self.has_autopilot() && self.supervised != supervised;
        self.supervised = supervised;
    }

    /// The next order of the autopilot, for the fleet. Store the book before sending it.
    pub fn poll_command(&mut self) -> Option<RoverCommand> {
        self.commands.pop_front()
    }

    /// What the autopilot is doing, if there is one.
    pub fn autopilot_state(&self) -> Option<AutopilotState> {
        let is_here = |id: &&String| self.rovers.get(id).is_some_and(|it| self.rovers.is_own(it));
        let held = self.holds.iter().map(|(id, _)| id).filter(is_here);
        self.has_autopilot().then(|| AutopilotState {
            idle_reason: if self.supervised { "" } else { UNSUPERVISED }.into(),
            stopped_rover_ids: held.cloned().collect(),
        })
    }

    /// Gives stopped rovers back to the autopilot, and lets it try again where it gave up.
    pub fn resume(&mut self, resumption: Resumption) -> Result<(), Refusal> {
        if !self.has_autopilot() {
            return Err(Refusal::NoAutopilot);
        }
        let rover_id = resumption.rover_id.as_str();
        if !rover_id.is_empty() {
            self.rovers.find(rover_id)?;
        }
        // `min` would take the present in place of NaN, and so lift any stop.
        let decided_s = Some(resumption.decided_s).filter(|time_s| time_s.is_finite());
        let decided_s = decided_s.unwrap_or(f64::MIN).min(self.state.time_s);
        let still_held = self.holds.release(rover_id, decided_s);
        for open in &mut self.state.tasks {
            if rover_id.is_empty() || open.task.rover_id == rover_id {
                open.pilot.given_up_step = None;
            }
        }
        self.events.push_back(What::ResumedAutopilot(resumption));
        self.steer();
        still_held.map_or(Ok(()), |id| Err(Refusal::StoppedSince(id)))
    }

    /// The rovers that a person has stopped, which must stay so for whoever takes over the work.
    pub fn stopped_rover_ids(&self) -> impl Iterator<Item = &String> {
        let holds = self.holds.iter();
        holds.filter_map(|(id, hold)| (hold == Hold::ByPerson).then_some(id))
    }

    /// Keeps the autopilot from moving a rover until a person releases it.
    pub fn keep_stopped(&mut self, rover_id: &str) {
        self.holds.stop(rover_id, self.state.time_s);
        self.changed = true;
    }

    pub(super) fn has_autopilot(&self) -> bool {
        self.settings.autonomy == Autonomy::Auto
    }

    /// Whether the autopilot would have to leave a rover where a person has put it.
    pub(crate) fn is_stopped(&self, rover_id: &str) -> bool {
        self.has_autopilot() && self.holds.of(rover_id) == Some(Hold::ByPerson)
    }

    /// Whether a task's current step is one for the autopilot.
    pub(super) fn is_routine(&self, task: &Task, chosen: Assistance) -> bool {
        self.autonomy(chosen) == Autonomy::Auto && needs_rover(task) && !task.awaits_answer()
    }

    /// Takes up the tasks that are the autopilot's, and gives the orders that are due.
    pub(super) fn steer(&mut self) {
        if !self.has_autopilot() {
            return;
        }
        for index in 0..self.state.tasks.len() {
            self.take_back(index);
        }
        if self.supervised {
            self.start_tasks();
        }
        for index in 0..self.state.tasks.len() {
            let task = &self.state.tasks[index].task;
            if task.autopilot && task.phase() == TaskPhase::Running {
                self.drive(index);
            }
        }
    }

    /// Whether nothing calls for an operator in a task's current step.
    pub(super) fn would_take(&self, open: &OpenTask) -> bool {
        self.is_routine(&open.task, open.pilot.assistance())
            && open.pilot.given_up_step != Some(open.task.steps_done)
            && self.holds.of(&open.task.rover_id).is_none()
    }

    /// Takes a task from the operator once it needs them no more.
    fn take_back(&mut self, index: usize) {
        let open = &self.state.tasks[index];
        let task = &open.task;
        if task.autopilot || self.is_lent(task) || !self.would_take(open) {
            return;
        }
        let open = &mut self.state.tasks[index];
        let phase = [TaskPhase::Queued, TaskPhase::Running][usize::from(holds_rover(&open.task))];
        open.task.set_phase(phase);
        (open.task.autopilot, open.task.overdue) = (true, false);
        open.task.reason.clear();
        open.task.route.clear();
        (open.due_s, open.pilot.order, open.route_start) = (None, None, None);
        self.events.push_back(What::Automated(open.task.clone()));
    }

    /// Gives each rover that has no task the first that waits for it.
    fn start_tasks(&mut self) {
        let tasks = &self.state.tasks;
        let mut waiting: Vec<usize> = (0..tasks.len())
            .filter(|&i| tasks[i].task.autopilot && tasks[i].task.phase() == TaskPhase::Queued)
            .collect();
        if waiting.is_empty() {
            return;
        }
        waiting.sort_by(|&a, &b| {
            let (a, b) = (&tasks[a].task, &tasks[b].task);
            let by_charge = recharges(b).cmp(&recharges(a));
            by_charge.then(b.priority.total_cmp(&a.priority))
        });
        // A rover stays where its question is about, unless it must recharge.
        let stays = |task: &&Task| holds_rover(task) || task.awaits_answer() && task.steps_done > 0;
        let mut busy: BTreeMap<String, (u64, bool)> = BTreeMap::new();
        for task in self.tasks().filter(stays) {
            let entry = (task.id, holds_rover(task));
            let known = busy.entry(task.rover_id.clone()).or_insert(entry);
            *known = if known.1 { *known } else { entry };
        }
        let mut has_free = true;
        for index in waiting {
            let task = &self.state.tasks[index].task;
            let rover = if !task.rover_id.is_empty() {
                self.rovers.get(&task.rover_id)
            } else if has_free {
                let free = self.free_rovers();
                has_free = !free.is_empty();
                self.nearest_rover(task, &free)
            } else {
                None
            };
            let Some(rover) = rover.filter(|rover| self.may_start(rover)) else {
                continue;
            };
            let other = busy.get(&rover.id).filter(|(id, _)| *id != task.id);
            if other.is_some_and(|&(_, is_at_work)| is_at_work || !recharges(task)) {
                continue;
            }
            let (rover_id, seen) = (rover.id.clone(), SeenOrders::all_of(rover));
            busy.insert(rover_id.clone(), (task.id, true));
            let open = &mut self.state.tasks[index];
            (open.task.rover_id, open.seen) = (rover_id, seen);
            open.task.set_phase(TaskPhase::Running);
            open.pilot.order = None;
            self.events.push_back(What::Automated(open.task.clone()));
        }
    }

    fn may_start(&self, rover: &RoverState) -> bool {
        let still_charges = rover.activity() == Activity::Charging
            && rover.energy.is_some_and(|energy| energy < CHARGED);
        self.rovers.can_work(rover) && !self.is_stopped(&rover.id) && !still_charges
    }

    /// Gives the order that a running task needs, if it needs one now.
    fn drive(&mut self, index: usize) {
        let now_s = self.state.time_s;
        let open = &mut self.state.tasks[index];
        let Some(rover) = self.rovers.get(&open.task.rover_id) else {
            return;
        };
        let hold = self.holds.of(&rover.id);
        if hold == Some(Hold::ByFault) && self.rovers.can_work(rover) {
            let cause = match rover.reason.as_str() {
                "" => "the rover was out of reach".into(),
                reason => format!("the rover holds: {reason}"),
            };
            let (tasks, mut cx) = self.split();
            tasks[index].task.reason = cause;
            return tasks[index].refer(&mut cx);
        }
        if hold.is_some() || !self.supervised || !self.rovers.can_work(rover) {
            (open.due_s, open.pilot.order) = (None, None);
            return;
        }
        open.due_s
            .get_or_insert(now_s + self.settings.overdue_slack_s);
        if open
            .pilot
            .order_for(&open.task, NextAction::Drive)
            .is_none()
        {
            self.choose_charger(index);
        }
        self.give_order(index);
    }

    fn give_order(&mut self, index: usize) -> Option<()> {
        let (open, now_s) = (&self.state.tasks[index], self.state.time_s);
        let (task, rover) = (&open.task, self.rovers.get(&open.task.rover_id)?);
        let action = next_action(task, &self.site, rover.position)
            .filter(|&action| open.pilot.is_due(task, action, rover, now_s))?;
        let kind = match action {
            NextAction::Drive => self
                .plan(task, rover)?
                .map(|waypoints| Kind::FollowPath(FollowPath { waypoints })),
            NextAction::SendMessage => Ok(Kind::SendMessage(SendMessage {})),
            NextAction::Recharge => Ok(Kind::Recharge(Recharge {})),
            NextAction::Answer => return None,
        };
        let command = kind.map(|kind| RoverCommand {
            id: format!("autopilot-{}-{}-{now_s}", task.id, task.steps_done),
            rover_id: rover.id.clone(),
            station: self.rovers.station().into(),
            issued_s: now_s,
            order: Some(Order { kind: Some(kind) }),
            began_s: self.holds.released_s(&rover.id),
            task_id: task.id,
            autopilot: true,
            ..RoverCommand::default()
        });
        let (tasks, mut cx) = self.split();
        let open = &mut tasks[index];
        match command {
            Ok(command) => {
                open.pilot.note_order(&open.task, action, now_s);
                self.commands.push_back(command);
            }
            Err(cause) => open.give_up(cause, &mut cx),
        }
        Some(())
    }
}
