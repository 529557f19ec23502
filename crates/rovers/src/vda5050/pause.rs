//! Knows who paused the vehicle.
//!
//! A `stopPause` can also restart a vehicle that a person stopped by its button, and the state does
//! not say who paused. So a pause is ours only if we saw our own `startPause` bring it about.

use super::{
    actions::{InstantActions, Kind},
    state::{Progress, State},
};

/// How long a state's `paused` may lag behind the action that changed it.
const LAG_S: f64 = 2.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Pause {
    #[default]
    Off,
    /// It is paused, and our `startPause` has not yet ended.
    Undecided,
    Ours {
        since_s: f64,
    },
    /// A person or another program paused it, or may have.
    Foreign,
}

impl Pause {
    pub(super) fn handle_state(
        &mut self,
        time_s: f64,
        state: &State,
        actions: &mut InstantActions,
    ) {
        let start = actions.progress(Kind::StartPause).cloned();
        let stop = actions.progress(Kind::StopPause).cloned();
        // The field is optional. Without it, only our own actions tell.
        let is_paused = state.paused.unwrap_or(match (&start, &stop) {
            _ if *self == Self::Foreign => false,
            (Some(Progress::Finished), _) => true,
            (_, Some(Progress::Finished)) => false,
            _ => *self != Self::Off,
        });
        if !is_paused {
            let is_spent = *self != Self::Off && start.as_ref().is_some_and(Progress::has_ended);
            if is_spent || actions.has_been(Kind::StartPause, &Progress::Finished, LAG_S) {
                actions.forget(Kind::StartPause);
            }
            actions.forget(Kind::StopPause);
            *self = Self::Off;
            return;
        }
        match (*self, start) {
            (Self::Off | Self::Undecided, Some(Progress::Finished)) => {
                *self = Self::Ours { since_s: time_s };
            }
            (Self::Off | Self::Undecided, Some(Progress::Running)) => *self = Self::Undecided,
            (Self::Off | Self::Undecided, _) => *self = Self::Foreign,
            // A pause that was sent behind a resume has the last word.
            (_, Some(Progress::Finished)) => actions.forget(Kind::StopPause),
            // Something else holds it, such as a switch.
            _ if actions.failure(Kind::StopPause).is_some()
                || actions.has_been(Kind::StopPause, &Progress::Finished, LAG_S) =>
            {
                actions.forget(Kind::StopPause);
                *self = Self::Foreign;
            }
            _ => {}
        }
    }

    /// Nobody watched the vehicle for a while, so a person may have taken the pause over.
    pub(super) fn disown(&mut self) {
        if *self != Self::Off {
            *self = Self::Foreign;
        }
    }

    /// Whether it is paused, with no resume on its way.
    pub(super) fn holds(self, actions: &InstantActions) -> bool {
        self != Self::Off && actions.progress(Kind::StopPause).is_none()
    }

    /// Whether a pause of ours may yet begin, or be shown.
    pub(super) fn is_coming(self, actions: &InstantActions) -> bool {
        let has_finished = actions.progress(Kind::StartPause) == Some(&Progress::Finished);
        actions.is_open(Kind::StartPause) || (self == Self::Off && has_finished)
    }

    /// Resumes the vehicle if the pause is ours. This is the only place that does.
    pub(super) fn lift(self, now_s: f64, actions: &mut InstantActions) {
        if matches!(self, Self::Ours { .. }) && !actions.is_open(Kind::StartPause) {
            actions.forget(Kind::StartPause);
            actions.request(now_s, Kind::StopPause);
        }
    }
}
