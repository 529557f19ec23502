//! Hears all that the scheduler publishes, before the network can lose it, and holds it to the
//! promises. It knows nothing of the scheduler's insides.

use std::collections::{BTreeMap, BTreeSet};

use mindpace_wire::{event::What, *};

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
    /// The ids of submissions, with the task that each was answered with.
    pub(super) submissions: BTreeMap<String, Option<u64>>,
    /// By showing, the onsets that the console has reported and what the detector has said.
    pub(super) reported: Vec<(u64, f64)>,
    pub(super) detected: Vec<(u64, Outcome)>,
    /// By rover, the send commands that it has carried out and no task has been credited with.
    pub(super) sends: BTreeMap<String, i32>,
    last_onset_s: Option<f64>,
    /// The gap to the next message may be short: a clock has jumped, or the operator called for it.
    pub(super) gap_is_excused: bool,
    open: BTreeMap<u64, Task>,
    submitted: BTreeSet<u64>,
    awaiting_verdict: BTreeSet<u64>,
    unusable_in_a_row: u32,
}

impl Ledger {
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
                "1: task {} counts as done without a command of its own",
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

    pub(super) fn hear_reply(&mut self, reply: &SchedulerReply) -> Kept {
        if let Some(task_id) = self
            .submissions
            .get_mut(&reply.request_id)
            .filter(|_| reply.refusal.is_empty())
        {
            promise!(
                *task_id.get_or_insert(reply.task_id) == reply.task_id,
                "1: {reply:?} names a second task"
            );
            promise!(
                self.created.contains(&reply.task_id),
                "1: {reply:?} names no task"
            );
        }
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
        let accepted: BTreeSet<u64> = self.submissions.values().flatten().copied().collect();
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
