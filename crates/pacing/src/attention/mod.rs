//! One operator's pacing: the queue of messages, the showing on screen, its verdict and the
//! interval. It learns of tasks only through their events.

mod queue;
mod verdicts;

use mindpace_tasks::TaskId;
use mindpace_wire::{
    Decision, Drawn, Event, Outcome, Overrule, Showing, ShowingKind, Task, TaskPhase, Verdict,
    event::What,
};
use prost::{DecodeError, Message};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use self::{
    queue::MessageQueue,
    verdicts::{AwaitedVerdicts, unusable},
};
use crate::{
    PacingSettings, Setup,
    pacer::{Pacer, PacerState},
};

/// The reason of every verdict at a station that is set to have no EEG. It tells a policy that no
/// amplifier has failed. Logs hold it, so it must not change.
pub const WITHOUT_EEG: &str = "the station is set to have no EEG";
/// How far before its release, or after its report, an onset may lie and still be believed. It
/// covers the longest display delay and a poorly synchronised console.
const ONSET_TOLERANCE_S: f64 = 2.0;
/// A station whose message has gone undrawn for this long has nobody at its console.
const UNATTENDED_AFTER_S: f64 = 10.0;
/// Keeps the random numbers for jitter apart from those that tasks take from the same seed.
const JITTER_STREAMS: u64 = 2 << 56;

/// Its tags are among the snapshot's, and must keep their meaning.
#[derive(Clone, PartialEq, Message)]
struct AttentionState {
    #[prost(uint64, tag = 5)]
    last_showing_id: u64,
    /// The latest showing, offered or drawn.
    #[prost(message, optional, tag = 8)]
    showing: Option<Showing>,
    /// The slot of the first message.
    #[prost(double, tag = 10)]
    first_slot_s: f64,
    #[prost(double, optional, tag = 11)]
    last_onset_s: Option<f64>,
    /// The running gap's share of the jitter, from -1 to 1.
    #[prost(double, tag = 12)]
    jitter_draw: f64,
    #[prost(bool, tag = 13)]
    paused: bool,
    /// The operator has asked for the next message at once.
    #[prost(bool, tag = 14)]
    hurried: bool,
    /// Who works the controls.
    #[prost(int32, tag = 16)]
    operator: i32,
    /// A message has been drawn since the last one that nobody drew.
    #[prost(bool, tag = 22)]
    was_drawn: bool,
}

/// What follows from a report that a message was drawn.
pub(crate) enum Drawing {
    /// The message of this task had been reported before.
    Repeated(TaskId),
    /// The showing now has its onset.
    Timed(Showing),
    /// The reported onset cannot be right, so the showing has the present as its onset. If it is a
    /// first showing, this is its verdict.
    Untimed(Showing, Option<Verdict>),
}

/// Decides when one operator sees which message.
pub(crate) struct Attention {
    settings: PacingSettings,
    seed: u64,
    state: AttentionState,
    pub(crate) pacer: Pacer,
    pub(crate) queue: MessageQueue,
    pub(crate) awaited: AwaitedVerdicts,
}

impl Attention {
    pub(crate) fn new(setup: &Setup, now_s: f64) -> Self {
        Self {
            settings: setup.pacing.clone(),
            seed: setup.seed,
            state: AttentionState {
                first_slot_s: now_s + setup.pacing.lead_in_s,
                operator: setup.operator.into(),
                ..AttentionState::default()
            },
            pacer: Pacer::new(&setup.pacing, setup.connect.clone()),
            queue: MessageQueue::new(setup.tasks.urgent_head_start_s),
            awaited: AwaitedVerdicts::default(),
        }
    }

    /// Everything but the queue, whose places are stored with their tasks.
    pub(crate) fn save(&self) -> (Vec<u8>, PacerState) {
        let parts = [self.state.encode_to_vec(), self.awaited.encode_to_vec()];
        (parts.concat(), self.pacer.save())
    }

    pub(crate) fn restore(&mut self, saved: &[u8], pacer: PacerState) -> Result<(), DecodeError> {
        self.state = AttentionState::decode(saved)?;
        self.awaited = AwaitedVerdicts::decode(saved)?;
        self.pacer.restore(pacer);
        Ok(())
    }

    /// The verdict that counts, if the detector's reading is the first to come in time.
    pub(crate) fn accept(&mut self, verdict: Verdict) -> Option<Verdict> {
        let mut verdict = self.awaited.accept(verdict)?;
        if self.settings.without_eeg && verdict.outcome() == Outcome::Unusable {
            verdict.reason = WITHOUT_EEG.into();
        }
        Some(verdict)
    }

    /// The verdict for the oldest showing, if the detector's has not come in time.
    pub(crate) fn poll_expired(&mut self, now_s: f64) -> Option<Verdict> {
        let reason = if self.settings.without_eeg {
            WITHOUT_EEG
        } else {
            "no verdict came in time"
        };
        self.awaited.poll_expired(now_s, reason)
    }

    pub(crate) fn decision(&self) -> &Decision {
        self.pacer.decision()
    }

    pub(crate) fn showing(&self) -> Option<&Showing> {
        self.state.showing.as_ref()
    }

    pub(crate) fn is_paused(&self) -> bool {
        self.state.paused
    }

    /// Whether somebody sees the messages, as far as their drawing shows.
    pub(crate) fn check_attended(&mut self, now_s: f64) -> bool {
        let is_ignored = |showing: &Showing| {
            showing.onset_s.is_none() && now_s - showing.released_s > UNATTENDED_AFTER_S
        };
        self.state.was_drawn &= !self.showing().is_some_and(is_ignored);
        self.state.was_drawn && !self.state.paused
    }

    pub(crate) fn operator(&self) -> i32 {
        self.state.operator
    }

    pub(crate) fn set_traceparent(&mut self, traceparent: &str) {
        if let Some(showing) = &mut self.state.showing {
            showing.traceparent = traceparent.into();
        }
    }

    /// Keeps every wait as long as it was, when the clock has been set back.
    pub(crate) fn shift(&mut self, by_s: f64) {
        let state = &mut self.state;
        let places = self.queue.places_s.values_mut();
        for time_s in places
            .chain(&mut state.last_onset_s)
            .chain(&mut self.pacer.levers_mut().wake_s)
        {
            *time_s += by_s;
        }
        state.first_slot_s += by_s;
        self.awaited.shift(by_s);
    }

    /// The times at which something falls due, in no order.
    pub(crate) fn deadlines_s(&self, now_s: f64) -> impl Iterator<Item = f64> {
        self.awaited
            .deadlines_s()
            .chain(self.slot_s(now_s))
            .chain(self.pacer.levers().wake_s)
    }

    /// Takes in any event but a decision, and returns the decision that follows, if it is new.
    pub(crate) fn observe(&mut self, event: &Event) -> Option<Decision> {
        match &event.what {
            Some(What::Created(task) | What::Returned(task)) if task.autopilot => {}
            Some(What::Created(task) | What::Missed(task) | What::Overdue(task)) => {
                self.queue.push(task, event.time_s);
            }
            Some(What::Referred(task)) => {
                self.withdraw(task);
                self.queue.push(task, event.time_s);
            }
            Some(What::Returned(task)) => {
                self.withdraw(task);
                self.queue.put_back(task, event.time_s);
            }
            Some(
                What::Acknowledged(task)
                | What::Commanded(task)
                | What::Arrived(task)
                | What::Answered(task)
                | What::Automated(task)
                | What::Ended(task),
            ) => self.withdraw(task),
            Some(What::HandedOver(operator)) => self.state.operator = *operator,
            Some(What::Overruled(how)) => match Overrule::try_from(*how).unwrap_or_default() {
                Overrule::Pause => (self.state.paused, self.state.hurried) = (true, false),
                Overrule::Resume => self.state.paused = false,
                Overrule::NextNow => self.state.hurried = true,
                // The pacer lengthens the interval.
                Overrule::Slower | Overrule::Unspecified => {}
            },
            _ => {}
        }
        self.pacer.observe(event)
    }

    /// Drops any message about a task that has not been drawn.
    fn withdraw(&mut self, task: &Task) {
        self.queue.remove(task);
        let is_its_offer =
            |showing: &mut Showing| showing.task_id == task.id && showing.onset_s.is_none();
        self.state.showing.take_if(is_its_offer);
    }

    /// From when on the next message may be released.
    pub(crate) fn slot_s(&self, now_s: f64) -> Option<f64> {
        let state = &self.state;
        let is_on_offer = |showing: &Showing| showing.onset_s.is_none();
        if self.showing().is_some_and(is_on_offer) || (state.paused && !state.hurried) {
            return None;
        }
        Some(match (state.last_onset_s, state.hurried) {
            (None, true) => now_s,
            (None, false) => state.first_slot_s,
            (Some(onset_s), true) => onset_s + self.settings.showing_s,
            (Some(onset_s), false) => onset_s + self.pacer.gap_s(state.jitter_draw),
        })
    }

    pub(crate) fn has_slot(&self, now_s: f64) -> bool {
        self.slot_s(now_s).is_some_and(|slot_s| slot_s <= now_s)
    }

    /// Which of the `ready` tasks is next: the policy's choice, unless another cannot wait.
    pub(crate) fn next<'a>(
        &self,
        ready: impl Iterator<Item = &'a Task>,
        now_s: f64,
    ) -> Option<TaskId> {
        match self.pacer.levers().next_task_id {
            0 => self.queue.front(ready),
            chosen => self
                .queue
                .front_preferring(chosen, &Vec::from_iter(ready), now_s),
        }
    }

    /// Fills a slot with the message of `task`. Without one, a call for the next message lapses.
    pub(crate) fn release(&mut self, task: Option<&Task>, now_s: f64) -> Option<Showing> {
        self.state.hurried = false;
        let task = task?;
        let kind = match (task.phase(), task.showings) {
            (TaskPhase::Running, _) => ShowingKind::Warning,
            (_, 0) => ShowingKind::First,
            _ => ShowingKind::Repeat,
        };
        self.queue.remove(task);
        self.state.last_showing_id += 1;
        self.queue.last_release = (self.state.last_showing_id, now_s);
        let question = task.question.as_ref().filter(|_| task.awaits_answer());
        self.state.showing = Some(Showing {
            id: self.state.last_showing_id,
            task_id: task.id,
            task_kind: task.kind,
            task_name: task.name.clone(),
            rover_id: task.rover_id.clone(),
            landmark: task.landmark,
            place: task.place.clone(),
            question: question.map(|it| it.text.clone()).unwrap_or_default(),
            kind: kind.into(),
            released_s: now_s,
            duration_s: self.settings.showing_s,
            ..Showing::default()
        });
        self.state.showing.clone()
    }

    /// Starts the interval and the wait for a verdict from the onset. It gives nothing if the
    /// message is not on offer.
    pub(crate) fn draw(&mut self, drawn: Drawn, now_s: f64) -> Option<Drawing> {
        let id = drawn.showing_id;
        let showing = self.state.showing.as_mut().filter(|one| one.id == id)?;
        if showing.onset_s.is_some() {
            return Some(Drawing::Repeated(showing.task_id.into()));
        }
        let released_s = showing.released_s.min(now_s);
        let believable = released_s - ONSET_TOLERANCE_S..=now_s + ONSET_TOLERANCE_S;
        let believed = believable.contains(&drawn.onset_s);
        let onset_s = if believed { drawn.onset_s } else { now_s };
        showing.onset_s = Some(onset_s);
        let (showing, is_first) = (showing.clone(), showing.kind() == ShowingKind::First);

        self.state.was_drawn = true;
        // A console whose clock is behind must not shorten the interval.
        self.state.last_onset_s = Some(onset_s.max(released_s));
        let mut random = ChaCha8Rng::seed_from_u64(self.seed);
        random.set_stream(JITTER_STREAMS | id);
        self.state.jitter_draw = random.random_range(-1.0..=1.0);
        if !believed {
            let reason = "the console's clock is off, so the onset is unknown";
            let verdict = is_first.then(|| unusable(id, onset_s, reason));
            return Some(Drawing::Untimed(showing, verdict));
        }
        if is_first {
            let due_s = onset_s.max(now_s) + self.settings.verdict_deadline_s;
            self.awaited.expect(id, onset_s, due_s);
        }
        Some(Drawing::Timed(showing))
    }
}
