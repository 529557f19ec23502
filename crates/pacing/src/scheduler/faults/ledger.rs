//! Hears all that the scheduler publishes, before the network can lose it, and holds it to the
//! promises. It knows nothing of the scheduler's insides.

use std::collections::{BTreeMap, BTreeSet};

use mindpace_wire::{event::What, scheduler_request::Action, *};

use super::network::call_of;
use crate::{Setup, replay};

/// The promise that was broken.
pub(super) type Kept = Result<(), String>;

macro_rules! promise {
    ($holds:expr, $($broken:tt)*) => {
        match $holds {
            true => {}
            false => return Err(format!($($broken)*)),
        }
    };
}
pub(super) use promise;

#[derive(Default)]
pub(super) struct Ledger {
    pub(super) events: Vec<Event>,
    pub(super) created: BTreeSet<u64>,
    pub(super) done: u32,
    /// The submission that the scheduler is handling, and whether that has expired.
    asked: Option<(SchedulerRequest, bool)>,
    /// By id and action, the task that each submission was answered with.
    accepted: BTreeMap<String, u64>,
    /// How often each call has reached the scheduler, and those that it has refused.
    deliveries: BTreeMap<String, u32>,
    pub(super) refused: BTreeSet<String>,
    /// Each task as it was created.
    first_states: BTreeMap<u64, Task>,
    /// By showing, the onsets that the console has reported and what the detector has said.
    pub(super) reported: Vec<(u64, f64)>,
    pub(super) detected: Vec<(u64, Outcome)>,
    /// By rover, the send commands that it has carried out and no task has been credited with.
    pub(super) sends: BTreeMap<String, i32>,
    last_onset_s: Option<f64>,
    /// The gap to the next message may be short: a clock has jumped, or the operator called for it.
    pub(super) gap_is_excused: bool,
    pub(super) open: BTreeMap<u64, Task>,
    submitted: BTreeSet<u64>,
    awaiting_verdict: BTreeSet<u64>,
    unusable_in_a_row: u32,
}

impl Ledger {
    /// Notes what the scheduler is about to handle, if that is a request, and its clock's reading.
    pub(super) fn hear_input(&mut self, request: Option<&SchedulerRequest>, clock_s: f64) {
        self.asked = None;
        let Some(request) = request else { return };
        match &request.action {
            Some(Action::Drawn(drawn)) => self.reported.push((drawn.showing_id, drawn.onset_s)),
            Some(Action::Submit(_)) => {
                *self.deliveries.entry(call_of(request)).or_default() += 1;
                let has_expired = request.expires_s.is_some_and(|time_s| time_s < clock_s);
                self.asked = Some((request.clone(), has_expired));
            }
            _ => {}
        }
    }

    pub(super) fn hear_event(&mut self, event: Event) -> Kept {
        if let Some(known) = self.events.get(event.sequence as usize - 1) {
            promise!(
                *known == event,
                "1: a restart rewrote {known:?} as {event:?}"
            );
            return Ok(());
        }
        promise!(
            event.sequence as usize == self.events.len() + 1,
            "1: an event before {event:?} is lost"
        );
        match event.what.as_ref().unwrap() {
            What::Created(task) => {
                promise!(
                    self.created.insert(task.id),
                    "1: task {} was created twice",
                    task.id
                );
                self.submitted
                    .extend((task.origin() == TaskOrigin::Submitted).then_some(task.id));
                self.open.insert(task.id, task.clone());
                self.first_states.insert(task.id, task.clone());
                if let Some((request, has_expired)) = &self.asked
                    && task.origin() == TaskOrigin::Submitted
                {
                    promise!(!has_expired, "6: {request:?} acted after its expiry");
                    promise!(
                        !self.refused.contains(&call_of(request)),
                        "6: {request:?} acted after its refusal"
                    );
                }
            }
            What::Ended(task) => self.hear_end(task)?,
            What::Released(showing) => self.hear_release(showing)?,
            What::Overruled(how) if *how == i32::from(Overrule::NextNow) => {
                self.gap_is_excused = true
            }
            What::Shown(showing) => {
                self.last_onset_s = showing
                    .onset_s
                    .filter(|&onset_s| onset_s >= showing.released_s);
                self.awaiting_verdict
                    .extend((showing.kind() == ShowingKind::First).then_some(showing.id));
            }
            What::Verdict(verdict) => {
                let (id, outcome) = (verdict.showing_id, verdict.outcome());
                promise!(
                    self.awaiting_verdict.remove(&id),
                    "6: showing {id} got a verdict too many"
                );
                let is_unusable = outcome == Outcome::Unusable;
                promise!(
                    is_unusable || self.detected.contains(&(id, outcome)),
                    "4: nobody found {id} {outcome:?}"
                );
                self.unusable_in_a_row = if is_unusable {
                    self.unusable_in_a_row + 1
                } else {
                    0
                };
            }
            _ => {}
        }
        self.events.push(event);
        Ok(())
    }

    fn hear_end(&mut self, task: &Task) -> Kept {
        promise!(
            self.open.remove(&task.id).is_some(),
            "1: task {} ended twice",
            task.id
        );
        if task.ending() == TaskEnding::Done {
            self.done += 1;
            let sends = self.sends.entry(task.rover_id.clone()).or_default();
            *sends -= i32::from(task.kind() == TaskKind::SendMessage);
            promise!(
                *sends >= 0,
                "14: task {} counts as done without a command of its own",
                task.id
            );
        }
        Ok(())
    }

    fn hear_release(&mut self, showing: &Showing) -> Kept {
        let id = showing.task_id;
        promise!(
            self.open.contains_key(&id),
            "1: task {id} is shown after its end"
        );
        let gap_s = showing.released_s - self.last_onset_s.unwrap_or(f64::NEG_INFINITY);
        promise!(
            self.gap_is_excused || gap_s >= 5.0 - 1e-6,
            "3: message {} came after {gap_s} s",
            showing.id
        );
        (self.gap_is_excused, self.last_onset_s) = (false, None);
        let is_ahead = |task: &&Task| task.id < id && task.rover_id == showing.rover_id;
        let overtaken = self
            .open
            .values()
            .find(is_ahead)
            .filter(|_| self.submitted.contains(&id));
        promise!(overtaken.is_none(), "1: task {id} overtook {overtaken:?}");
        Ok(())
    }

    pub(super) fn hear_onset(&self, showing: &Showing) -> Kept {
        let onset = (showing.id, showing.onset_s.unwrap());
        promise!(
            self.reported.contains(&onset),
            "5: the console never reported {onset:?}"
        );
        Ok(())
    }

    pub(super) fn hear_reply(&mut self, reply: &SchedulerReply, setup: &Setup) -> Kept {
        let Some((request, _)) = &self.asked else {
            return Ok(());
        };
        if !reply.refusal.is_empty() {
            let is_full = self.open.len() >= setup.tasks.max_open as usize;
            let is_repeat = self.deliveries[&call_of(request)] > 1;
            promise!(
                is_full || is_repeat || !reply.refusal.contains("max_open"),
                "6: a refusal sticks to the id of {request:?}"
            );
            self.refused.insert(call_of(request));
            return Ok(());
        }
        let content = format!("{} {:?}", request.id, request.action);
        promise!(
            *self.accepted.entry(content).or_insert(reply.task_id) == reply.task_id,
            "1: {reply:?} names a second task"
        );
        let task = self.first_states.get(&reply.task_id);
        let fits = matches!((task, &request.action), (Some(task), Some(Action::Submit(asked)))
            if task.kind == asked.kind && task.rover_id == asked.rover_id);
        promise!(fits, "6: {request:?} got another request's task, {task:?}");
        Ok(())
    }

    pub(super) fn hear_state(&self, state: &StationState, setup: &Setup) -> Kept {
        let ids = state.tasks.iter().map(|task| task.id);
        promise!(
            ids.eq(self.open.keys().copied()),
            "1: the open tasks are {:?}, not {:?}",
            self.open,
            state.tasks
        );
        let count = |phase| {
            state
                .tasks
                .iter()
                .filter(|task| task.phase() == phase)
                .count()
        };
        let [queued, shown, running] =
            [TaskPhase::Queued, TaskPhase::Shown, TaskPhase::Running].map(count);
        promise!(
            queued + shown + running == state.tasks.len(),
            "1: a task is in no phase: {state:?}"
        );
        promise!(
            state.queue_length as usize >= queued,
            "1: a queued task is not in the queue: {state:?}"
        );
        promise!(
            state.tasks_done == self.done,
            "1: {} tasks count as done, not {}",
            state.tasks_done,
            self.done
        );
        promise!(
            (5.0..=35.0).contains(&state.interval_s),
            "3: the interval is {} s",
            state.interval_s
        );
        let is_blind = self.unusable_in_a_row >= 3
            && ["staircase", "weighted", "engagement"].contains(&&*state.policy);
        promise!(
            !is_blind || !state.fallback.is_empty(),
            "4: no fallback without EEG: {state:?}"
        );
        promise!(
            state.tasks.len() <= setup.tasks.max_open as usize,
            "9: {} tasks are open",
            state.tasks.len()
        );
        Ok(())
    }

    pub(super) fn is_settled(&self) -> bool {
        self.open.is_empty() && self.awaiting_verdict.is_empty()
    }

    pub(super) fn close(&self, setup: &Setup) -> Kept {
        promise!(
            self.is_settled(),
            "1: {:?} never ended, or {:?} got no verdict",
            self.open,
            self.awaiting_verdict
        );
        let accepted: BTreeSet<u64> = self.accepted.values().copied().collect();
        promise!(
            accepted == self.submitted,
            "1: {accepted:?} were accepted, and {:?} created",
            self.submitted
        );
        let logged = self
            .events
            .iter()
            .filter(|event| matches!(event.what, Some(What::Decision(_))));
        let replayed = replay(&self.events, &setup.pacing, None, setup.connect.clone());
        promise!(logged.eq(&replayed), "8: a replay decides otherwise");
        Ok(())
    }
}
