//! Follows each task to its end. Progress is read from the rover's whole state, never from single
//! commands, so a lost message or a restart loses none.

use mindpace_wire::{Activity, RoverState, TaskEnding, TaskKind, TaskPhase, event::What};

use super::{
    Scheduler, destination, queue,
    rovers::{distance_m, is_at},
    state::{Commands, SpentCommand},
};

/// Hand driving is many commands a second; one in this time is logged.
const COMMAND_LOG_GAP_S: f64 = 1.0;
/// For a rover that does not state its speed limit: a slow walk.
const ASSUMED_SPEED_M_PER_S: f64 = 0.5;
/// A command that seems to lie further ahead than this was stamped before the clock was set back.
const CLOCK_TOLERANCE_S: f64 = 2.0;
/// Far more tasks than are done while one state is on its way.
const KEPT_SPENT: usize = 16;

impl Scheduler {
    /// Takes a rover's latest state. The first one makes it a member of the fleet.
    pub fn handle_rover(&mut self, now_s: f64, rover: RoverState) {
        let (revision, rover_id) = (self.revision(), rover.id.clone());
        let was_due = self.poll_timeout().is_some_and(|time_s| time_s <= now_s);
        self.set_time(now_s);
        let changed = self.rovers.update(rover);
        self.follow_tasks_where(|id| id == rover_id);
        self.check_energy(&rover_id);
        // Most states only move a rover a little, and a large fleet sends thousands a second.
        if changed || was_due || self.revision() != revision {
            self.advance();
        }
    }

    /// Takes a rover as lost because nothing is heard of it, as when its fleet node has died.
    pub fn handle_silence(&mut self, now_s: f64, rover_id: &str) {
        let known = self
            .rovers
            .get(rover_id)
            .filter(|rover| rover.activity() != Activity::Left);
        if let Some(mut rover) = known.cloned() {
            rover.set_activity(Activity::Lost);
            self.handle_rover(now_s, rover);
        }
    }

    pub(super) fn follow_tasks(&mut self) {
        self.follow_tasks_where(|_| true);
    }

    fn follow_tasks_where(&mut self, concerns: impl Fn(&str) -> bool) {
        let mut index = 0;
        while let Some(entry) = self.state.tasks.get(index) {
            let ending = concerns(&entry.task.rover_id)
                .then(|| self.follow(index))
                .flatten();
            match ending {
                Some((ending, reason)) => self.end(index, ending, reason),
                None => index += 1,
            }
        }
    }

    /// Brings one task up to date, and says how it ends if it does.
    fn follow(&mut self, index: usize) -> Option<(TaskEnding, &'static str)> {
        if self.read_progress(index) {
            self.spend_command(index);
            return Some((TaskEnding::Done, ""));
        }
        if let Some(hindrance) = self
            .rovers
            .hindrance(&self.state.tasks[index].task.rover_id)
        {
            return self
                .wait_for_rover(index)
                .then_some((TaskEnding::Failed, hindrance));
        }
        let now_s = self.now_s();
        let entry = &mut self.state.tasks[index];
        entry.give_up_s = None;
        if entry.due_s.is_some_and(|due_s| due_s <= now_s) {
            let running = entry.task.phase() == TaskPhase::Running;
            entry.task.overdue |= running;
            queue::push(entry, now_s, &self.setup.tasks);
            self.emit_task(index, if running { What::Overdue } else { What::Missed });
        }
        None
    }

    /// Puts a task back in the queue while its rover cannot work: a rover that comes back holds
    /// until it is told, so the operator must see the message again. Returns whether to give up.
    fn wait_for_rover(&mut self, index: usize) -> bool {
        let now_s = self.now_s();
        let entry = &mut self.state.tasks[index];
        let give_up_s = *entry
            .give_up_s
            .get_or_insert(now_s + self.setup.tasks.give_up_after_s);
        // After a restart no rover is known for a moment, which is no cause to touch its task.
        let Some(rover) = self.rovers.get(&entry.task.rover_id) else {
            return give_up_s <= now_s;
        };
        if give_up_s <= now_s || rover.activity() == Activity::Left {
            return true;
        }
        if entry.task.phase() != TaskPhase::Queued {
            entry.task.set_phase(TaskPhase::Queued);
            entry.seen.any_s = rover.last_commanded_s;
            queue::put_back(entry, now_s, &self.setup.tasks);
            self.withdraw_offer(index);
            self.emit_task(index, What::Returned);
        }
        false
    }

    /// Credits a task with what its rover has done since the last look. Returns whether it is done.
    fn read_progress(&mut self, index: usize) -> bool {
        let entry = &self.state.tasks[index];
        let task = &entry.task;
        let Some(rover) = self
            .rovers
            .get(&task.rover_id)
            .filter(|_| task.showings > 0)
        else {
            return false;
        };
        let is_new = |time_s, seen_s| self.is_new_command(&rover.id, time_s, seen_s);
        let (latest, seen) = (Commands::of(rover), entry.seen);
        let place = destination(&self.setup.site, task.kind(), task.landmark);
        let is_there = place.is_some_and(|place| is_at(rover, place));
        let arrives = task.kind() == TaskKind::Recharge && is_there && !entry.arrived;
        let done = match task.kind() {
            TaskKind::SendMessage => is_new(latest.send_s, seen.send_s),
            TaskKind::Recharge => is_new(latest.recharge_s, seen.recharge_s),
            TaskKind::GoToLandmark | TaskKind::Unspecified => is_there,
        };
        let commanded = is_new(latest.any_s, seen.any_s);

        if task.phase() != TaskPhase::Running {
            // A rover that is selected already cannot be selected again, so an order to it is the
            // acknowledgement. Hand driving that merely goes on is not.
            let answered = commanded
                && self.state.selected_rover_id == task.rover_id
                && rover.activity() != Activity::HandDriven
                && self.rovers.hindrance(&task.rover_id).is_none();
            if !answered {
                return done && task.acknowledged_s.is_some();
            }
            self.acknowledge(index);
        }
        if commanded {
            self.state.tasks[index].seen.any_s = latest.any_s;
            self.note_command(index, done);
        }
        if arrives && !done {
            self.state.tasks[index].arrived = true;
            self.allow_time(index);
            self.emit_task(index, What::Arrived);
        }
        done
    }

    fn is_new_command(&self, rover_id: &str, time_s: Option<f64>, seen_s: Option<f64>) -> bool {
        let Some(time_s) = time_s else {
            return false;
        };
        let horizon_s = self.now_s() + CLOCK_TOLERANCE_S;
        let is_later = match seen_s {
            Some(seen_s) if seen_s > horizon_s => time_s <= horizon_s,
            Some(seen_s) => time_s > seen_s,
            None => true,
        };
        is_later
            && !self
                .state
                .spent
                .iter()
                .any(|spent| spent.time_s == time_s && spent.rover_id == rover_id)
    }

    /// Notes the command that has finished a task, if one has.
    fn spend_command(&mut self, index: usize) {
        let task = &self.state.tasks[index].task;
        let time_s = self
            .rovers
            .get(&task.rover_id)
            .and_then(|rover| match task.kind() {
                TaskKind::SendMessage => rover.last_sent_message_s,
                TaskKind::Recharge => rover.last_recharge_s,
                TaskKind::GoToLandmark | TaskKind::Unspecified => None,
            });
        if let Some(time_s) = time_s {
            self.state.spent.truncate(KEPT_SPENT - 1);
            self.state.spent.insert(
                0,
                SpentCommand {
                    rover_id: task.rover_id.clone(),
                    time_s,
                },
            );
        }
    }

    pub(super) fn acknowledge(&mut self, index: usize) {
        let entry = &mut self.state.tasks[index];
        entry.task.set_phase(TaskPhase::Running);
        entry.task.acknowledged_s.get_or_insert(self.state.time_s);
        entry.command_logged_s = None;
        self.allow_time(index);
        self.emit_task(index, What::Acknowledged);
    }

    fn note_command(&mut self, index: usize, is_last: bool) {
        let now_s = self.now_s();
        let entry = &mut self.state.tasks[index];
        let logged_s = entry.command_logged_s;
        if is_last || logged_s.is_none_or(|logged_s| (now_s - logged_s).abs() >= COMMAND_LOG_GAP_S)
        {
            entry.command_logged_s = Some(now_s);
            entry.task.commanded_s.get_or_insert(now_s);
            self.allow_time(index);
            self.emit_task(index, What::Commanded);
        }
    }

    /// Sets the time by which a running task must have come further, and drops any message about
    /// it that still waits.
    pub(super) fn allow_time(&mut self, index: usize) {
        self.withdraw_offer(index);
        let entry = &mut self.state.tasks[index];
        let place = destination(&self.setup.site, entry.task.kind(), entry.task.landmark);
        let drive_s =
            self.rovers
                .get(&entry.task.rover_id)
                .zip(place)
                .and_then(|(rover, place)| {
                    let limit = Some(rover.max_speed_m_per_s).filter(|&limit| limit > 0.0);
                    Some(
                        distance_m(rover, place)?.max(0.0) / limit.unwrap_or(ASSUMED_SPEED_M_PER_S),
                    )
                });
        let settings = &self.setup.tasks;
        let allowed_s = settings.overdue_factor * drive_s.unwrap_or(0.0) + settings.overdue_slack_s;
        entry.due_s = Some(self.state.time_s + allowed_s);
        entry.queued_s = None;
    }
}
