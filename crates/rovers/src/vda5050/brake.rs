//! Takes a vehicle's order from it, and knows whether anything could still move it.

use super::{
    actions::{InstantActions, Kind},
    pause::Pause,
    state::{Progress, State},
};

/// Our pause is lifted this long after it began, once the order is gone. A button that is pressed
/// on a paused vehicle changes nothing in its state, so a pause that lasted would hide a person's.
const PAUSE_LIFE_S: f64 = 10.0;
/// A cancel that has run for this long on a paused vehicle waits for the next node.
const STALLED_CANCEL_S: f64 = 1.0;
/// Only a state that is younger than this can show that a pause is still ours.
const FRESH_STATE_S: f64 = 1.5;

#[derive(Default)]
pub(super) struct Brake {
    pub(super) pause: Pause,
    /// An order or an update was sent, and no state has shown what became of it.
    pub(super) order_in_flight: bool,
    /// The order that the running cancel is meant for.
    cancelling: String,
    /// An order whose cancel has finished. NVIDIA's Isaac client goes on listing its nodes.
    cancelled: Option<String>,
    /// It was told to halt, and has not yet been seen to stand.
    is_halting: bool,
    /// A cancel has finished since our last pause was sent. Otherwise, as when it was rolling out
    /// after its last node, that pause may be all that keeps it still.
    has_cancelled: bool,
    state_s: f64,
    /// Why it has not stopped.
    pub(super) failure: Option<String>,
}

impl Brake {
    pub(super) fn handle_state(
        &mut self,
        time_s: f64,
        state: &State,
        actions: &mut InstantActions,
    ) {
        self.state_s = time_s;
        self.pause.handle_state(time_s, state, actions);
        let cancel = actions.progress(Kind::CancelOrder);
        // Messages keep their order, so whatever was sent before the cancel has arrived or is lost.
        self.order_in_flight &= cancel.is_none_or(|progress| *progress == Progress::Unseen);
        self.has_cancelled |= cancel == Some(&Progress::Finished);
        let is_meant =
            state.order_id == self.cancelling || state.order_id.starts_with(actions.id_prefix());
        if !state.has_order() {
            self.cancelled = None;
        } else if cancel == Some(&Progress::Finished) && is_meant {
            self.cancelled = Some(state.order_id.clone());
        }
        if !self.may_drive(state) {
            actions.forget(Kind::CancelOrder);
        }
    }

    /// Whether it has, or may be about to get, somewhere to drive to.
    pub(super) fn may_drive(&self, state: &State) -> bool {
        let is_cancelled = self.cancelled.as_ref() == Some(&state.order_id) && !state.driving;
        self.order_in_flight || (state.has_order() && !is_cancelled)
    }

    /// Whether it stands, and either has no order or is paused with its cancel acknowledged.
    pub(super) fn has_stopped(&self, state: &State, actions: &InstantActions) -> bool {
        let is_held = self.pause.holds(actions)
            && actions.progress(Kind::CancelOrder) == Some(&Progress::Running);
        !state.driving && (is_held || !self.may_drive(state))
    }

    pub(super) fn halt(&mut self) {
        self.is_halting = true;
    }

    /// A person has given a new order.
    pub(super) fn release(&mut self) {
        (self.is_halting, self.failure) = (false, None);
    }

    /// Keeps it still. Call this at each step for as long as it is to rest.
    pub(super) fn hold(&mut self, now_s: f64, state: &State, actions: &mut InstantActions) {
        let may_drive = self.may_drive(state);
        if self.has_stopped(state, actions) {
            (self.is_halting, self.failure) = (false, None);
            if actions.failure(Kind::StartPause).is_some() {
                actions.forget(Kind::StartPause);
            }
            if self.has_spent_pause(now_s, state) {
                self.lift_pause(now_s, actions);
            }
            return;
        }
        // A cancel alone lets a vehicle drive on to its next node; a pause stops it at once.
        if (may_drive || self.is_halting) && !self.pause.holds(actions) {
            if let Some(why) = actions.failure(Kind::StartPause) {
                self.failure = Some(format!("it failed to pause: {why}"));
            }
            self.has_cancelled = false;
            actions.insist(now_s, Kind::StartPause);
        }
        if may_drive {
            if let Some(why) = actions.failure(Kind::CancelOrder) {
                self.failure = Some(format!("it failed to cancel its order: {why}"));
            }
            self.cancel(now_s, state, actions);
        }
    }

    pub(super) fn cancel(&mut self, now_s: f64, state: &State, actions: &mut InstantActions) {
        actions.insist(now_s, Kind::CancelOrder);
        if actions.progress(Kind::CancelOrder) == Some(&Progress::Unseen) {
            self.cancelling.clone_from(&state.order_id);
        }
    }

    /// Whether its cancel waits for a node that our pause keeps it from reaching.
    pub(super) fn blocks_cancel(&self, actions: &InstantActions) -> bool {
        matches!(self.pause, Pause::Ours { .. })
            && actions.has_been(Kind::CancelOrder, &Progress::Running, STALLED_CANCEL_S)
    }

    /// Whether our pause has done its job, and should go.
    pub(super) fn has_spent_pause(&self, now_s: f64, state: &State) -> bool {
        matches!(self.pause, Pause::Ours { since_s } if now_s - since_s >= PAUSE_LIFE_S)
            && self.has_cancelled
            && !(self.order_in_flight || state.has_order())
    }

    pub(super) fn lift_pause(&self, now_s: f64, actions: &mut InstantActions) {
        if now_s - self.state_s < FRESH_STATE_S {
            self.pause.lift(now_s, actions);
        }
    }
}
