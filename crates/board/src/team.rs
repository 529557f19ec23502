//! What a gateway knows of its team's dispatcher.

use std::time::Instant;

use mindpace_wire::{StationState, TeamState};

use crate::limits::SILENCE;

/// The last state of the dispatcher that counts, and when it was heard.
#[derive(Default)]
pub(super) struct KnownDispatcher(Option<(StationState, Instant)>);

impl KnownDispatcher {
    /// Takes a dispatcher's state, unless that of another which is in charge has just been heard.
    pub(super) fn hear(&mut self, state: StationState, now: Instant) {
        let is_in_charge =
            |state: &StationState| state.team.as_ref().is_some_and(|it| it.in_charge);
        let is_outranked = self.0.as_ref().is_some_and(|(known, heard)| {
            known.scheduler_id != state.scheduler_id
                && is_in_charge(known)
                && now - *heard < SILENCE
        });
        if is_in_charge(&state) || !is_outranked {
            self.0 = Some((state, now));
        }
    }

    /// Notes a silence, and returns whether that is news.
    pub(super) fn mark_silent(&mut self, now: Instant) -> bool {
        let Some((state, _)) = self.0.as_mut().filter(|(_, heard)| now - *heard >= SILENCE) else {
            return false;
        };
        if let Some(autopilot) = &mut state.autopilot {
            autopilot.idle_reason = "the dispatcher is silent".into();
        }
        state
            .team
            .as_mut()
            .is_some_and(|team| !std::mem::replace(&mut team.silent, true))
    }

    pub(super) fn team(&self) -> Option<&TeamState> {
        self.0.as_ref()?.0.team.as_ref()
    }

    /// Adds to a station's state what only the dispatcher knows, so that a console shows the site's
    /// jobs, failures and autopilot as it shows those of a station that works alone.
    pub(super) fn complete(&self, station: StationState) -> StationState {
        let Some((site, _)) = &self.0 else {
            return station;
        };
        StationState {
            jobs: site.jobs,
            autopilot: site.autopilot.clone(),
            tasks_done: site.tasks_done,
            tasks_failed: site.tasks_failed,
            failed_tasks: site.failed_tasks.clone(),
            task_limit: site.task_limit,
            finished: site.finished,
            ..station
        }
    }
}
