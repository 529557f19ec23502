//! One station of a simulated team: its scheduler and its operator.

use std::sync::Arc;

use mindpace_pacing::{Output, Scheduler};
use mindpace_wire::{Drawn, Event, RoverState, scheduler_request::Action as Request};

use super::{super::scores::Verdicts, Error, TeamShift, request};
use crate::{
    driver::{Scores, Shift, Stage},
    operator::{Operator, OperatorSettings},
};

pub(super) struct Member {
    pub(super) station: String,
    pub(super) scheduler: Scheduler,
    pub(super) operator: Operator,
    verdicts: Verdicts,
    /// That of the last state which the operator saw.
    revision: u64,
}

impl Member {
    pub(super) fn new(
        stage: &Stage,
        team: &TeamShift,
        station: &str,
        settings: &OperatorSettings,
        seed: u64,
    ) -> Result<Self, Error> {
        let shift = Shift {
            pacing: team.pacing.clone(),
            tasks: team.tasks.clone(),
            operator: settings.clone(),
            seed,
            start_s: 0.0,
            until_s: None,
            connect: None,
        };
        Ok(Self {
            station: station.into(),
            scheduler: team.scheduler(stage, station, seed),
            operator: Operator::on_map(settings, Arc::clone(&stage.map), seed, 0.0),
            verdicts: Verdicts::new(Scores::Modelled, &shift)?,
            revision: 0,
        })
    }

    pub(super) fn next_wake_s(&self) -> Option<f64> {
        let wakes = [
            self.scheduler.poll_timeout(),
            self.operator.poll_timeout(),
            self.verdicts.wake_s(),
        ];
        wakes.into_iter().flatten().reduce(f64::min)
    }

    pub(super) fn handle_timeout(&mut self, now_s: f64) -> Result<(), Error> {
        while let Some(verdict) = self.verdicts.poll_verdict(now_s, &mut ())? {
            self.scheduler.handle_verdict(now_s, verdict);
        }
        self.scheduler.handle_timeout(now_s);
        self.operator.handle_timeout(now_s);
        Ok(())
    }

    pub(super) fn handle_rover(&mut self, now_s: f64, rover: &RoverState) {
        self.operator.handle_rover(now_s, rover);
        self.scheduler.handle_rover(now_s, rover.clone());
    }

    /// Gives the scheduler the operator's workload index, as a detector would.
    pub(super) fn read_workload(&mut self, now_s: f64) {
        let reading = self.operator.workload_reading(now_s);
        self.scheduler.handle_workload(now_s, reading);
    }

    /// Shows the operator the scheduler's state and the message that it offers, and passes on its events.
    pub(super) fn present(&mut self, now_s: f64, mut on_event: impl FnMut(Event)) {
        while self.revision != self.scheduler.revision() {
            while let Some(output) = self.scheduler.poll_output() {
                if let Output::Event(event) = output {
                    on_event(event);
                }
            }
            let state = self.scheduler.station_state(now_s);
            self.revision = state.revision;
            self.operator.handle_station(now_s, &state);
            if let Some(showing) = state.showing.filter(|showing| showing.onset_s.is_none()) {
                let gain = self.operator.handle_showing(now_s, &showing);
                self.verdicts.handle_showing(now_s, &showing, gain);
                let drawn = Drawn {
                    showing_id: showing.id,
                    onset_s: now_s,
                };
                request(&mut self.scheduler, now_s, Request::Drawn(drawn));
            }
        }
    }
}
