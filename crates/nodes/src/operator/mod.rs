//! The reference operator at the gateway's API, making the calls that a person's console makes.
//!
//! It runs beside every gateway, and acts only while the controls are handed to it.

mod bounds;
mod effort;

use mindpace_sim::operator::{Action, Operator, OperatorSettings};
use mindpace_wire::{
    ClaimPresenterRequest, CommandRoverRequest, Drawn, ReportDrawnRequest, Selection, Showing,
    Site, StationState, Update, WatchRequest, scheduler_request::Action as Request,
};
use tonic::Status;

pub(crate) use self::bounds::Bounds;
use self::effort::EffortReport;
use crate::{Node, clock::Clock, gateway::LocalClient};

const PRESENTER_ID: &str = "simulated-operator";

/// A simulated operator who waits to be handed the controls.
pub(crate) struct StandIn {
    pub(crate) client: LocalClient,
    /// Where to say when it is busy, if synthetic EEG is to follow that.
    pub(crate) effort_node: Option<Node>,
    pub(crate) clock: Clock,
    pub(crate) settings: OperatorSettings,
    pub(crate) site: Site,
    pub(crate) seed: u64,
    pub(crate) bounds: Bounds,
}

impl StandIn {
    /// Runs until its task is aborted, or the gateway refuses to be watched.
    pub(crate) async fn run(mut self) -> Result<(), Status> {
        loop {
            let mut updates = self
                .client
                .watch(WatchRequest::default())
                .await?
                .into_inner();
            while let Some(update) = updates.message().await?
                && !has_controls(update.station.as_ref(), false)
            {}
            drop(updates);
            self.work().await?;
        }
    }

    /// One turn at the controls. It watches anew, so as to begin with the whole state.
    async fn work(&mut self) -> Result<(), Status> {
        let mut operator = Operator::new(&self.settings, &self.site, self.seed, self.clock.now_s());
        let mut updates = self
            .client
            .watch(WatchRequest::default())
            .await?
            .into_inner();
        let mut last_seen = None;
        let mut effort = self.effort_node.clone().map(EffortReport::new);
        loop {
            effort.iter_mut().for_each(|it| it.tell(operator.is_busy()));
            let wait = self
                .clock
                .until(operator.poll_timeout().unwrap_or(f64::INFINITY));
            tokio::select! {
                update = updates.message() => {
                    let Some(update) = update? else { return Ok(()) };
                    if !has_controls(update.station.as_ref(), true) {
                        return self.claim_screen(false).await;
                    }
                    self.look(&mut operator, update, &mut last_seen).await?;
                }
                () = tokio::time::sleep(wait) => operator.handle_timeout(self.clock.now_s()),
            }
            while let Some(action) = operator.poll_action() {
                // The operator notices an action without effect, and tries again.
                if let Err(refusal) = self.act(action).await {
                    tracing::debug!(%refusal, "the simulated operator was refused");
                }
            }
            while let Some(request) = operator.poll_request() {
                let outcome = match request {
                    Request::Select(selection) => self.client.select_rover(selection).await,
                    Request::Answer(answer) => self.client.answer_question(answer).await,
                    _ => continue,
                };
                if let Err(refusal) = outcome {
                    tracing::debug!(%refusal, "the simulated operator's answer was refused");
                }
            }
        }
    }

    async fn look(
        &mut self,
        operator: &mut Operator,
        update: Update,
        last_seen: &mut Option<(Showing, ReportDrawnRequest)>,
    ) -> Result<(), Status> {
        self.bounds.handle_update(&update);
        for rover in &update.rovers {
            operator.handle_rover(self.clock.now_s(), rover);
        }
        let Some(station) = update.station else {
            return Ok(());
        };
        operator.handle_station(self.clock.now_s(), &station);
        let Some(showing) = station.showing.filter(|showing| showing.onset_s.is_none()) else {
            return Ok(());
        };
        self.claim_screen(true).await?;
        // A report that did not get through is made again unchanged: the message was seen once.
        let report = match last_seen.take_if(|(seen, _)| *seen == showing) {
            Some((_, report)) => report,
            None => {
                let onset_s = self.clock.now_s();
                ReportDrawnRequest {
                    drawn: Some(Drawn {
                        showing_id: showing.id,
                        onset_s,
                    }),
                    presenter_id: PRESENTER_ID.into(),
                    simulated_p300_gain: Some(operator.handle_showing(onset_s, &showing)),
                }
            }
        };
        *last_seen = Some((showing, report.clone()));
        if let Err(refusal) = self.client.report_drawn(report).await {
            tracing::debug!(%refusal, "a showing was not taken as drawn");
        }
        Ok(())
    }

    async fn claim_screen(&mut self, wanted: bool) -> Result<(), Status> {
        let claim = ClaimPresenterRequest {
            presenter_id: PRESENTER_ID.into(),
            take_over: wanted,
            release: !wanted,
        };
        self.client.claim_presenter(claim).await.map(drop)
    }

    async fn act(&mut self, action: Action) -> Result<(), Status> {
        match action {
            Action::Select(rover_id) => {
                self.client
                    .select_rover(Selection {
                        rover_id,
                        task_id: 0,
                    })
                    .await
            }
            Action::Command(rover_id, order) => {
                let began_s = self.bounds.allowed_since_s(&rover_id).ok_or_else(|| {
                    Status::permission_denied("only a person may move this rover")
                })?;
                let command = CommandRoverRequest {
                    rover_id,
                    order: Some(order),
                    began_s: Some(began_s),
                    ..CommandRoverRequest::default()
                };
                self.client.command_rover(command).await
            }
        }
        .map(drop)
    }
}

/// Whether the controls are with the simulated operator; `so_far` if the update does not say.
fn has_controls(station: Option<&StationState>, so_far: bool) -> bool {
    station.map_or(so_far, |station| {
        station.operator() == mindpace_wire::Operator::Simulated
    })
}
