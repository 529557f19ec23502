//! A message's way: released at its slot, drawn by the console, and given one verdict.

use mindpace_wire::{Drawn, Outcome, Showing, ShowingKind, TaskPhase, Verdict, event::What};
use rand::Rng;

use super::{
    Draw, Output, Scheduler, queue,
    state::{AwaitedVerdict, Commands},
};

/// How far before its release, or after its report, an onset may lie and still be believed. It
/// covers the longest display delay and a poorly synchronised console.
const ONSET_TOLERANCE_S: f64 = 2.0;

impl Scheduler {
    /// Takes the detector's reading of a first showing. Only the first to come in time counts.
    pub fn handle_verdict(&mut self, now_s: f64, mut verdict: Verdict) {
        self.set_time(now_s);
        let awaited = &mut self.state.awaited;
        if let Some(index) = awaited
            .iter()
            .position(|one| one.showing_id == verdict.showing_id)
        {
            let AwaitedVerdict {
                showing_id,
                onset_s,
                ..
            } = awaited.remove(index);
            let mut numbers = verdict.score.into_iter().chain(verdict.probability);
            if verdict.outcome() == Outcome::Unspecified || numbers.any(|value| !value.is_finite())
            {
                verdict = unusable(showing_id, onset_s, "the detector's verdict was malformed");
            }
            self.emit(What::Verdict(verdict));
        }
        self.advance();
    }

    /// Gives the showing on offer the trace context of its task.
    pub fn set_traceparent(&mut self, traceparent: &str) {
        if let Some(showing) = &mut self.state.showing {
            showing.traceparent = traceparent.into();
        }
    }

    pub(super) fn expire_verdicts(&mut self) {
        while self
            .state
            .awaited
            .first()
            .is_some_and(|awaited| awaited.due_s <= self.now_s())
        {
            let AwaitedVerdict {
                showing_id,
                onset_s,
                ..
            } = self.state.awaited.remove(0);
            self.emit(What::Verdict(unusable(
                showing_id,
                onset_s,
                "no verdict came in time",
            )));
        }
    }

    /// The showing that was released and has not been reported drawn.
    fn offer(&self) -> Option<&Showing> {
        self.state
            .showing
            .as_ref()
            .filter(|showing| showing.onset_s.is_none())
    }

    /// From when on the next message may be released.
    pub(super) fn slot_s(&self) -> Option<f64> {
        let state = &self.state;
        if self.offer().is_some() || (state.paused && !state.hurried) {
            return None;
        }
        Some(match (state.last_onset_s, state.hurried) {
            (None, true) => state.time_s,
            (None, false) => state.first_slot_s,
            (Some(onset_s), true) => onset_s + self.setup.pacing.showing_s,
            (Some(onset_s), false) => onset_s + self.pacer.gap_s(state.jitter_draw),
        })
    }

    /// Offers the next message to the console, if its slot has come.
    pub(super) fn release(&mut self) {
        let is_due = |this: &Self| this.slot_s().is_some_and(|slot_s| slot_s <= this.now_s());
        let front =
            |this: &Self| queue::front(&this.state.tasks, |id| this.rovers.hindrance(id).is_none());
        if !is_due(self) {
            return;
        }
        if front(self).is_none() {
            self.create_random();
        }
        // The policy has seen the new task, and may have moved the slot.
        let next = front(self).filter(|_| is_due(self));
        self.state.hurried = false;
        let Some(index) = next else {
            return;
        };

        let entry = &mut self.state.tasks[index];
        let kind = match (entry.task.phase(), entry.task.showings) {
            (TaskPhase::Running, _) => ShowingKind::Warning,
            (_, 0) => ShowingKind::First,
            _ => ShowingKind::Repeat,
        };
        entry.queued_s = None;
        if kind != ShowingKind::Warning {
            entry.task.set_phase(TaskPhase::Shown);
        }
        if let (ShowingKind::First, Some(rover)) = (kind, self.rovers.get(&entry.task.rover_id)) {
            entry.seen = Commands::of(rover);
        }
        self.state.last_showing_id += 1;
        let showing = Showing {
            id: self.state.last_showing_id,
            task_id: entry.task.id,
            task_kind: entry.task.kind,
            rover_id: entry.task.rover_id.clone(),
            landmark: entry.task.landmark,
            kind: kind.into(),
            released_s: self.state.time_s,
            onset_s: None,
            duration_s: self.setup.pacing.showing_s,
            ..Showing::default()
        };
        self.state.showing = Some(showing.clone());
        self.emit(What::Released(showing));
    }

    /// Takes back a task's message, if it is on offer.
    pub(super) fn withdraw_offer(&mut self, index: usize) {
        let task_id = self.state.tasks[index].task.id;
        if self
            .offer()
            .is_some_and(|showing| showing.task_id == task_id)
        {
            self.state.showing = None;
        }
    }

    /// Starts the interval, the wait for an acknowledgement and the epoch, all from the onset.
    pub(super) fn drawn(&mut self, drawn: Drawn) -> Result<u64, String> {
        let id = drawn.showing_id;
        let gone = || format!("message {id} is not on offer");
        let mut showing = self
            .state
            .showing
            .clone()
            .filter(|one| one.id == id)
            .ok_or_else(gone)?;
        if showing.onset_s.is_some() {
            return Ok(showing.task_id);
        }
        let index = self.index_of(showing.task_id).ok_or_else(gone)?;
        let now_s = self.now_s();
        let earliest_s = showing.released_s.min(now_s) - ONSET_TOLERANCE_S;
        let believed = (earliest_s..=now_s + ONSET_TOLERANCE_S).contains(&drawn.onset_s);
        let onset_s = if believed { drawn.onset_s } else { now_s };
        showing.onset_s = Some(onset_s);

        if showing.kind() == ShowingKind::Warning {
            self.allow_time(index);
        } else {
            let entry = &mut self.state.tasks[index];
            entry.task.showings += 1;
            entry.task.first_shown_s.get_or_insert(onset_s);
            entry.due_s = Some(onset_s + self.setup.pacing.repeat_after_s);
        }
        // A console whose clock is behind must not shorten the interval.
        self.state.last_onset_s = Some(onset_s.max(showing.released_s.min(now_s)));
        self.state.jitter_draw = self.random(Draw::Jitter, id).random_range(-1.0..=1.0);
        self.state.showing = Some(showing.clone());
        let (task_id, is_first) = (showing.task_id, showing.kind() == ShowingKind::First);
        if believed {
            self.outputs.push_back(Output::Onset(showing.clone()));
        }
        self.emit(What::Shown(showing));
        if is_first && believed {
            let due_s = onset_s.max(now_s) + self.setup.pacing.verdict_deadline_s;
            self.state.awaited.push(AwaitedVerdict {
                showing_id: id,
                onset_s,
                due_s,
            });
        } else if is_first {
            let reason = "the console's clock is off, so the onset is unknown";
            self.emit(What::Verdict(unusable(id, onset_s, reason)));
        }
        Ok(task_id)
    }
}

fn unusable(showing_id: u64, onset_s: f64, reason: &str) -> Verdict {
    Verdict {
        showing_id,
        onset_s,
        outcome: Outcome::Unusable.into(),
        reason: reason.into(),
        ..Verdict::default()
    }
}
