//! In a team, the dispatcher's book lends tasks to the books of the stations. It does not follow a
//! task that it has lent, but copies what that station reports.

use mindpace_wire::{
    DISPATCHER, RoverState, Task, TaskEnding, TaskPhase, event::What, task_step::Kind,
};

use super::TaskBook;
use crate::{
    TaskId,
    orders::{OrderKind, SeenOrders},
    rovers::KnownRovers,
    steps::{is_at, leads_to_recharge, needs_rover, place_of},
};

impl TaskBook {
    /// The open task with this id.
    pub fn task(&self, id: TaskId) -> Option<&Task> {
        self.tasks().find(|task| TaskId::of(task) == id)
    }

    pub(crate) fn is_lent(&self, task: &Task) -> bool {
        self.rovers.is_other_station(&task.station)
    }

    /// Whether the autopilot would take a task up, were it not lent.
    pub(crate) fn is_routine_again(&self, task: &Task) -> bool {
        let index = self
            .has_autopilot()
            .then(|| self.index_of(TaskId::of(task)));
        index
            .flatten()
            .is_some_and(|index| self.would_take(&self.state.tasks[index]))
    }

    pub(crate) fn known_rovers(&self) -> &KnownRovers {
        &self.rovers
    }

    pub(crate) fn tell(&mut self, what: What) {
        self.events.push_back(what);
    }

    pub(crate) fn note_change(&mut self) {
        self.changed = true;
    }

    pub(crate) fn unpolled_endings(&self) -> impl Iterator<Item = &Task> {
        self.events.iter().filter_map(|what| match what {
            What::Ended(task) => Some(task),
            _ => None,
        })
    }

    /// Lends a ready task to a station. One for any rover gets its rover now, if there is one.
    pub(crate) fn lend(&mut self, id: TaskId, station: &str, person_id: &str) -> Option<&Task> {
        let index = self.index_of(id)?;
        let task = &self.state.tasks[index].task;
        if task.rover_id.is_empty() && needs_rover(task) {
            let rover_id = self.nearest_rover(task, &self.free_rovers())?.id.clone();
            self.state.tasks[index].task.rover_id = rover_id;
        }
        self.choose_charger(index);
        let open = &mut self.state.tasks[index];
        (open.task.station, open.task.person_id) = (station.into(), person_id.into());
        open.task.weighed_order_s = open.seen.last_step_order_s(open.task.weighed_order_s);
        (open.due_s, open.give_up_s) = (None, None);
        Some(&open.task)
    }

    /// Makes a lent task the book's own again, as one that nobody has seen.
    pub(crate) fn reclaim(&mut self, id: TaskId) {
        let Some(index) = self.index_of(id) else {
            return;
        };
        let open = &mut self.state.tasks[index];
        if let Some(rover) = self.rovers.get(&open.task.rover_id) {
            open.seen = SeenOrders::all_of(rover);
        }
        let task = &mut open.task;
        task.set_phase(TaskPhase::Queued);
        (task.station, task.person_id, task.hindrance) = Default::default();
        (task.first_shown_s, task.acknowledged_s, task.commanded_s) = (None, None, None);
        (task.showings, task.overdue) = (0, false);
        self.changed = true;
    }

    pub(crate) fn set_note(&mut self, id: TaskId, note: &str) {
        if let Some(index) = self.index_of(id) {
            self.state.tasks[index].task.note = note.into();
        }
    }

    /// Copies how a task fares at its station, and ends it if it is done or has failed there.
    pub(crate) fn mirror(&mut self, reported: &Task) {
        let Some(index) = self.index_of(TaskId::of(reported)) else {
            return;
        };
        let task = &mut self.state.tasks[index].task;
        let has_ended = matches!(reported.ending(), TaskEnding::Done | TaskEnding::Failed);
        let mut mirrored = Task {
            first_shown_s: reported.first_shown_s,
            acknowledged_s: reported.acknowledged_s,
            commanded_s: reported.commanded_s,
            showings: reported.showings,
            overdue: reported.overdue,
            steps: reported.steps.clone(),
            hindrance: reported.hindrance.clone(),
            steps_done: reported.steps_done.max(task.steps_done),
            weighed_order_s: reported.weighed_order_s.or(task.weighed_order_s),
            answer: reported.answer.clone().or_else(|| task.answer.clone()),
            ..task.clone()
        };
        if reported.phase() != TaskPhase::Ended {
            mirrored.phase = reported.phase;
        }
        if has_ended {
            mirrored.station.clone_from(&reported.station);
            mirrored.person_id.clone_from(&reported.person_id);
        }
        if mirrored.answer.is_some() && task.answer.is_none() {
            self.events.push_back(What::Answered(mirrored.clone()));
        }
        self.changed |= mirrored != *task;
        *task = mirrored;
        if has_ended {
            self.end(index, reported.ending(), &reported.reason);
            // The report can be much later, if the dispatcher was away.
            let ended_s = reported.ended_s.map(|it| it.min(self.state.time_s));
            for what in &mut self.events {
                if let What::Ended(task) = what
                    && task.id == reported.id
                {
                    task.ended_s = ended_s;
                }
            }
        }
    }

    /// Credits a lent task with what its rover did for it and no station has reported, as when the
    /// station died just after its order. Call it once the rover takes no more such orders.
    pub(crate) fn catch_up(&mut self, id: TaskId) {
        let Some(index) = self.index_of(id) else {
            return;
        };
        let task = &self.state.tasks[index].task;
        let Some(rover) = self.rovers.get(&task.rover_id) else {
            return;
        };
        let reached = self.steps_shown_by(rover, task);
        let last_step = task.steps.last().and_then(|step| step.kind);
        let order = match last_step {
            Some(Kind::SendMessage(_)) => rover.last_send_order.clone(),
            Some(Kind::Recharge(_)) => rover.last_recharge_order.clone(),
            _ => rover.last_order.clone(),
        };
        let task = &mut self.state.tasks[index].task;
        task.weighed_order_s = SeenOrders::all_of(rover).last_step_order_s(task.weighed_order_s);
        task.steps_done = reached as u32;
        self.changed = true;
        if reached >= task.steps.len() {
            let giver = order
                .filter(|order| order.station != DISPATCHER)
                .unwrap_or_default();
            (task.station, task.person_id) = (giver.station, giver.person_id);
            self.end(index, TaskEnding::Done, "");
        }
    }

    /// How many of a task's steps are done, going by the last orders that its rover took for it.
    fn steps_shown_by(&self, rover: &RoverState, task: &Task) -> usize {
        let weighed = SeenOrders::up_to(task.weighed_order_s);
        let is_new = |kind: OrderKind| {
            let order = kind.last_of(rover).filter(|order| order.task_id == task.id);
            order.is_some_and(|order| weighed.is_new(kind, &order, self.state.time_s))
        };
        let (mut send, mut recharge) =
            (is_new(OrderKind::SendMessage), is_new(OrderKind::Recharge));
        let was_driven = rover
            .last_order
            .as_ref()
            .is_some_and(|it| it.task_id == task.id);
        let mut reached = task.steps_done as usize;
        while let Some(&step) = task.steps.get(reached) {
            let following = task.steps.get(reached + 1).copied();
            let is_done = match step.kind {
                Some(Kind::SendMessage(_)) => std::mem::take(&mut send),
                Some(Kind::Recharge(_)) => std::mem::take(&mut recharge),
                _ if recharge && leads_to_recharge(step, following, &self.site) => true,
                _ => was_driven && place_of(step, &self.site).is_some_and(|it| is_at(rover, it)),
            };
            if !is_done {
                break;
            }
            reached += 1;
        }
        reached
    }

    /// At a station: queues a task that the dispatcher has lent it.
    pub(crate) fn adopt(&mut self, lent: Task) {
        let (reason, person_id) = (lent.reason.clone(), lent.person_id.clone());
        let id = self.take_over(lent, false);
        if let Some(index) = self.index_of(id) {
            let (task, station) = (
                &mut self.state.tasks[index].task,
                self.rovers.station().into(),
            );
            (task.station, task.person_id, task.reason) = (station, person_id, reason);
        }
    }

    /// Takes in what the dispatcher has learnt since it lent a task: the picture of its question.
    pub(crate) fn refresh(&mut self, lent: Option<&Task>) {
        if let Some(lent) = lent
            && let Some(index) = self.index_of(TaskId::of(lent))
        {
            self.state.tasks[index]
                .task
                .question
                .clone_from(&lent.question);
        }
    }

    /// A task as it is reported to the dispatcher.
    pub(crate) fn progress(&self, id: TaskId) -> Option<Task> {
        let open = &self.state.tasks[self.index_of(id)?];
        Some(Task {
            weighed_order_s: open.seen.last_step_order_s(open.task.weighed_order_s),
            route: Vec::new(),
            question: None,
            note: String::new(),
            ..open.task.clone()
        })
    }

    /// A task that has just ended here, with the person who gave its answer or its last order.
    pub(crate) fn credited(&self, ended: &Task) -> Task {
        let rover = self.rovers.get(&ended.rover_id);
        let order = rover.and_then(|rover| rover.last_order.as_ref());
        // An earlier order or answer may be that of someone who has left since.
        let order =
            order.filter(|it| it.station == self.rovers.station() && it.task_id == ended.id);
        let last_step = ended.steps.last().and_then(|step| step.kind);
        let answer = ended.answer.as_ref();
        let answer = answer.filter(|_| matches!(last_step, Some(Kind::Answer(_))));
        let answerer = answer.map(|answer| &answer.person_id);
        let person_id = answerer.or(order.map(|order| &order.person_id));
        Task {
            station: self.rovers.station().into(),
            person_id: person_id.unwrap_or(&ended.person_id).clone(),
            route: Vec::new(),
            ..ended.clone()
        }
    }

    /// Ends a task at this station alone.
    pub(crate) fn pass_on(&mut self, id: TaskId, reason: &str) {
        if let Some(index) = self.index_of(id) {
            let open = &mut self.state.tasks[index];
            open.task.weighed_order_s = open.seen.last_step_order_s(open.task.weighed_order_s);
            self.close(index, TaskEnding::PassedOn, reason);
        }
    }
}
