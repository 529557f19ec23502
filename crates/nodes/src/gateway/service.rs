//! The calls of the `Gateway` service.

use std::{sync::Arc, time::Instant};

use futures::{StreamExt, stream::BoxStream};
use mindpace_board::p300_gain;
use mindpace_wire::{gateway_server, order::Kind, scheduler_request::Action, *};
use prost::Message;
use tonic::{Request, Response, Status};
use tracing::Instrument;

use super::{
    guard::{Caller, require},
    jobs::JobCalls,
    lock,
    pictures::Pictures,
    requests::{PendingRequests, fresh_id, scoped_id},
    routes::RoutePlanning,
    shared::Shared,
    task_queries::TaskQueries,
    watch::Watcher,
};
use crate::{Failure, Node, security::Access, telemetry::continue_trace};

const MAX_ID_BYTES: usize = 128;

type Answer<T> = Result<Response<T>, Status>;

pub(super) struct Service {
    node: Node,
    shared: Arc<Shared>,
    tasks: TaskQueries,
    jobs: JobCalls,
    pictures: Pictures,
    requests: PendingRequests,
    routes: RoutePlanning,
    welcome: Welcome,
}

impl Service {
    pub(super) fn new(node: &Node, shared: Arc<Shared>, welcome: Welcome) -> Result<Self, Failure> {
        let book_keys = shared.book_keys(node);
        Ok(Self {
            node: node.clone(),
            requests: PendingRequests::new(node, Arc::clone(&shared))?,
            shared,
            tasks: TaskQueries::new(node, &book_keys)?,
            routes: RoutePlanning::new(welcome.site.clone().unwrap_or_default()),
            pictures: Pictures::new(node, &book_keys)?,
            jobs: JobCalls::new(node, &book_keys, welcome.site.as_ref())?,
            welcome,
        })
    }

    async fn ask(&self, action: Action) -> Answer<Confirmation> {
        self.ask_once(fresh_id(), action).await
    }

    async fn ask_once(&self, id: String, action: Action) -> Answer<Confirmation> {
        let task_id = self.requests.request(id, action).await?;
        Ok(Response::new(Confirmation { task_id }))
    }

    /// Notes that the operator acts on a rover, and gives a span in the trace of its task.
    fn act_on(&self, rover_id: &str, step: &str) -> tracing::Span {
        let mut board = lock(&self.shared.board);
        board.last_action_s = Some(self.node.clock.now_s());
        match board.traceparent(rover_id) {
            "" => tracing::Span::none(),
            traceparent => continue_trace(step, traceparent),
        }
    }

    /// Gives a rover any order but a stop.
    async fn order(&self, caller: &str, mut call: CommandRoverRequest) -> Result<(), Status> {
        if !call.request_id.is_empty() {
            let order = call.order.as_ref().map(Message::encode_to_vec);
            let content = [call.rover_id.as_bytes(), b"/", &order.unwrap_or_default()].concat();
            call.request_id = scoped_id(caller, &id_from(call.request_id)?, &content);
        }
        let now_s = self.node.clock.now_s();
        let command = self.shared.stops.orders().handle_call(now_s, caller, call);
        let command = command.map_err(|stale| Status::failed_precondition(stale.to_string()))?;
        let Some(mut command) = command else {
            return Ok(());
        };
        (command.task_id, command.person_id) = self.giver(&command.rover_id);
        self.requests.command(command).await
    }

    /// The task for which an order to this rover is given, and the person who gives it.
    fn giver(&self, rover_id: &str) -> (u64, String) {
        let board = lock(&self.shared.board);
        let mut tasks = board.station().into_iter().flat_map(|state| &state.tasks);
        let task = tasks.find(|task| {
            task.rover_id == rover_id && task.phase() == TaskPhase::Running && !task.awaits_answer()
        });
        (task.map_or(0, |task| task.id), board.person_id().into())
    }
}

/// The request's message, once its caller is admitted.
fn admitted<T>(request: Request<T>, needed: Access) -> Result<T, Status> {
    require(&request, needed)?;
    Ok(request.into_inner())
}

fn given<T>(field: Option<T>, name: &str) -> Result<T, Status> {
    field.ok_or_else(|| Status::invalid_argument(format!("{name} is missing")))
}

/// The caller's id, or a fresh one if it gave none.
fn id_from(id: String) -> Result<String, Status> {
    match id.len() {
        0 => Ok(fresh_id()),
        1..=MAX_ID_BYTES => Ok(id),
        _ => Err(Status::invalid_argument(format!(
            "an id has at most {MAX_ID_BYTES} bytes"
        ))),
    }
}

#[tonic::async_trait]
impl gateway_server::Gateway for Service {
    type WatchStream = BoxStream<'static, Result<Update, Status>>;

    async fn watch(&self, request: Request<WatchRequest>) -> Answer<Self::WatchStream> {
        let needed = if request.get_ref().signal {
            Access::Experimenter
        } else {
            Access::Viewer
        };
        let welcome = Welcome {
            role: require(&request, needed)?.1.to_string(),
            ..self.welcome.clone()
        };
        let (caller, clock) = (Caller::of(&request)?, self.node.clock.clone());
        let watcher = Watcher::new(&self.shared, clock, caller, request.into_inner(), welcome)?;
        Ok(Response::new(watcher.into_stream().boxed()))
    }

    async fn sync_clock(&self, request: Request<SyncClockRequest>) -> Answer<SyncClockResponse> {
        let site_time_s = self.node.clock.now_s();
        let (_, access) = require(&request, Access::Viewer)?;
        if let Some(estimate) = request
            .into_inner()
            .estimate
            .filter(|_| access >= Access::Operator)
        {
            lock(&self.shared.board).console_clock = Some(ClockEstimate {
                clock: "console".into(),
                ..estimate
            });
        }
        Ok(Response::new(SyncClockResponse { site_time_s }))
    }

    async fn claim_presenter(
        &self,
        request: Request<ClaimPresenterRequest>,
    ) -> Answer<ClaimPresenterResponse> {
        let mut claim = admitted(request, Access::Operator)?;
        claim.presenter_id = id_from(claim.presenter_id)?;
        let granted = lock(&self.shared.board)
            .presenter
            .claim(claim, Instant::now());
        self.shared.hurry();
        Ok(Response::new(ClaimPresenterResponse { granted }))
    }

    async fn share_note(&self, request: Request<ConsoleNote>) -> Answer<ConsoleNote> {
        let note = admitted(request, Access::Operator)?;
        let key = note.key.clone();
        let kept = lock(&self.shared.board).post_note(note);
        Ok(Response::new(ConsoleNote {
            key,
            text: String::new(),
            revision: kept.map_err(|full| Status::resource_exhausted(full.to_string()))?,
        }))
    }

    async fn report_drawn(&self, request: Request<ReportDrawnRequest>) -> Answer<Confirmation> {
        let report = admitted(request, Access::Operator)?;
        let drawn = given(report.drawn, "drawn")?;
        if !drawn.onset_s.is_finite()
            || report
                .simulated_p300_gain
                .is_some_and(|gain| !(0.0..=1.0).contains(&gain))
        {
            return Err(Status::invalid_argument(
                "onset_s must be finite, and simulated_p300_gain from 0 to 1",
            ));
        }
        let mut span = tracing::Span::none();
        let attention = {
            let board = lock(&self.shared.board);
            if !board.presenter.admits(&report.presenter_id, Instant::now()) {
                return Err(Status::failed_precondition(
                    "another window presents the messages",
                ));
            }
            board.station().and_then(|station| {
                let offered = station.showing.as_ref()?;
                (offered.id == drawn.showing_id && offered.onset_s.is_none()).then(|| {
                    span = continue_trace("drawn", &offered.traceparent);
                    let from_console = || p300_gain(station, board.last_action_s, drawn.onset_s);
                    SimulatedAttention {
                        showing_id: drawn.showing_id,
                        onset_s: drawn.onset_s,
                        p300_gain: report.simulated_p300_gain.unwrap_or_else(from_console),
                    }
                })
            })
        };
        if let Some(attention) = attention.filter(|_| self.welcome.simulated_eeg) {
            self.node
                .bus
                .publish(&self.node.keys.attention(), &attention);
        }
        self.ask(Action::Drawn(drawn)).instrument(span).await
    }

    async fn select_rover(&self, request: Request<Selection>) -> Answer<Confirmation> {
        let selection = admitted(request, Access::Operator)?;
        let span = self.act_on(&selection.rover_id, "select");
        self.ask(Action::Select(selection)).instrument(span).await
    }

    async fn command_rover(&self, request: Request<CommandRoverRequest>) -> Answer<Confirmation> {
        let order = request
            .get_ref()
            .order
            .as_ref()
            .and_then(|order| order.kind.as_ref());
        let (has_order, is_stop) = (order.is_some(), matches!(order, Some(Kind::Stop(_))));
        let (caller, _) = if is_stop {
            Caller::of(&request)?.admit(Access::Operator)?
        } else {
            require(&request, Access::Operator)?
        };
        let call = request.into_inner();
        let is_known = {
            let board = lock(&self.shared.board);
            board.has_rover(&call.rover_id) || is_stop && board.awaits_rover(&call.rover_id)
        };
        if !is_known {
            return Err(Status::not_found(format!(
                "there is no rover {:?}",
                call.rover_id
            )));
        }
        given(has_order.then_some(()), "order")?;
        let span = self.act_on(&call.rover_id, "command");
        if is_stop {
            self.shared
                .stops
                .stop(&call.rover_id)
                .instrument(span)
                .await?;
        } else {
            self.order(&caller, call).instrument(span).await?;
        }
        Ok(Response::new(Confirmation::default()))
    }

    async fn plan_route(&self, request: Request<PlanRouteRequest>) -> Answer<FollowPath> {
        let (_, access) = require(&request, Access::Viewer)?;
        let call = request.into_inner();
        let rover = lock(&self.shared.board).rover(&call.rover_id).cloned();
        let route = self.routes.plan(call, rover, access).await?;
        Ok(Response::new(route))
    }

    async fn stop_all(&self, request: Request<StopAllRequest>) -> Answer<Confirmation> {
        Caller::of(&request)?.admit(Access::Operator)?;
        let unheard = lock(&self.shared.board).unheard_rover_ids();
        self.shared.stops.stop_all(unheard).await?;
        Ok(Response::new(Confirmation::default()))
    }

    async fn submit_task(&self, request: Request<SubmitTaskRequest>) -> Answer<Confirmation> {
        let (caller, _) = require(&request, Access::Operator)?;
        let call = request.into_inner();
        let task = given(call.task, "task")?;
        let id = scoped_id(&caller, &id_from(call.request_id)?, &task.encode_to_vec());
        self.ask_once(id, Action::Submit(task)).await
    }

    async fn ask_question(&self, request: Request<AskQuestionRequest>) -> Answer<Confirmation> {
        let (caller, _) = require(&request, Access::Operator)?;
        let call = request.into_inner();
        let request_id = id_from(call.request_id.clone())?;
        let task = self.pictures.submission(call).await?;
        let id = scoped_id(&caller, &request_id, &task.encode_to_vec());
        self.ask_once(id, Action::Submit(task)).await
    }

    async fn answer_question(&self, request: Request<GivenAnswer>) -> Answer<Confirmation> {
        let mut answer = admitted(request, Access::Operator)?;
        answer.person_id = lock(&self.shared.board).person_id().into();
        let span = self.act_on("", "answer");
        self.ask(Action::Answer(answer)).instrument(span).await
    }

    async fn get_picture(&self, request: Request<GetPictureRequest>) -> Answer<Picture> {
        let call = admitted(request, Access::Viewer)?;
        self.pictures.find(call.id).await.map(Response::new)
    }

    async fn cancel_task(&self, request: Request<CancelTaskRequest>) -> Answer<Confirmation> {
        self.ask(Action::CancelTaskId(
            admitted(request, Access::Operator)?.task_id,
        ))
        .await
    }

    async fn get_task(&self, request: Request<GetTaskRequest>) -> Answer<Task> {
        let call = admitted(request, Access::Viewer)?;
        self.tasks.get(call.task_id).await.map(Response::new)
    }

    async fn list_tasks(&self, request: Request<ListTasksRequest>) -> Answer<ListTasksResponse> {
        let call = admitted(request, Access::Viewer)?;
        self.tasks.list(call.after_task_id).await.map(Response::new)
    }

    async fn add_jobs(&self, request: Request<AddJobsRequest>) -> Answer<AddJobsResponse> {
        let (caller, _) = require(&request, Access::Operator)?;
        let mut call = request.into_inner();
        let id = id_from(std::mem::take(&mut call.request_id))?;
        let content: Vec<u8> = call.jobs.iter().flat_map(Job::encode_to_vec).collect();
        call.request_id = scoped_id(&caller, &id, &content);
        self.jobs.add(call).await.map(Response::new)
    }

    async fn list_jobs(&self, request: Request<JobFilter>) -> Answer<JobList> {
        let filter = admitted(request, Access::Viewer)?;
        self.jobs.list(filter).await.map(Response::new)
    }

    async fn cancel_job(&self, request: Request<CancelJobRequest>) -> Answer<Confirmation> {
        let call = admitted(request, Access::Operator)?;
        self.jobs.cancel(call.id).await?;
        Ok(Response::new(Confirmation::default()))
    }

    async fn overrule_pacing(
        &self,
        request: Request<OverrulePacingRequest>,
    ) -> Answer<Confirmation> {
        let call = admitted(request, Access::Operator)?;
        let is_fixed = |session: &SessionState| session.pace_is_fixed;
        if matches!(call.overrule(), Overrule::Slower | Overrule::NextNow)
            && lock(&self.shared.board).session().is_some_and(is_fixed)
        {
            return Err(Status::failed_precondition(
                "the study sets the pace of this run",
            ));
        }
        self.ask(Action::Overrule(call.overrule)).await
    }

    async fn resume_autopilot(&self, request: Request<Resumption>) -> Answer<Confirmation> {
        let mut resumption = admitted(request, Access::Operator)?;
        let now_s = self.node.clock.now_s();
        if resumption.decided_s == 0.0 || resumption.decided_s > now_s {
            resumption.decided_s = now_s;
        }
        self.ask(Action::ResumeAutopilot(resumption)).await
    }

    async fn reveal_missed(&self, request: Request<RevealMissedRequest>) -> Answer<Confirmation> {
        require(&request, Access::Operator)?;
        if self
            .welcome
            .console
            .is_some_and(|console| !console.unknown_button)
        {
            return Err(Status::failed_precondition(
                "the scenario turns the unknown button off",
            ));
        }
        self.ask(Action::RevealMissed(true)).await
    }

    async fn act_in_session(&self, request: Request<SessionRequest>) -> Answer<Confirmation> {
        self.requests
            .act_in_session(admitted(request, Access::Operator)?)
            .await?;
        Ok(Response::new(Confirmation::default()))
    }

    async fn act_in_team(&self, request: Request<TeamRequest>) -> Answer<Confirmation> {
        let mut call = admitted(request, Access::Operator)?;
        call.station.clone_from(&self.welcome.station);
        {
            let board = lock(&self.shared.board);
            call.person_id = board.person_id().into();
            call.lead = board.presence().is_some_and(|presence| presence.lead);
        }
        self.ask(Action::Team(call)).await
    }

    async fn set_presence(&self, request: Request<SetPresenceRequest>) -> Answer<Presence> {
        let call = admitted(request, Access::Operator)?;
        let presence = super::people::set_presence(&self.shared, &self.requests, call).await?;
        Ok(Response::new(presence))
    }

    async fn switch_policy(&self, request: Request<SwitchPolicyRequest>) -> Answer<Confirmation> {
        self.ask(Action::SwitchPolicy(
            admitted(request, Access::Experimenter)?.policy,
        ))
        .await
    }

    async fn hand_over(&self, request: Request<HandOverRequest>) -> Answer<Confirmation> {
        self.ask(Action::HandOver(
            admitted(request, Access::Experimenter)?.operator,
        ))
        .await
    }
}
