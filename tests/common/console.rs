//! A client of the gateway that does by calls what a person does at the console.

use std::{
    collections::BTreeMap,
    path::Path,
    sync::{Arc, Mutex},
    time::Duration,
};

use mindpace_wire::{event::What, gateway_client::GatewayClient, *};
use tokio::runtime::Runtime;
use tonic::{
    Request, Response, Status,
    metadata::AsciiMetadataValue,
    service::{Interceptor, interceptor::InterceptedService},
    transport::{Certificate, Channel, ClientTlsConfig, Endpoint},
};

use super::wait_for;

pub(crate) type Client = GatewayClient<InterceptedService<Channel, Token>>;

#[derive(Clone)]
pub(crate) struct Token(AsciiMetadataValue);

impl Interceptor for Token {
    fn call(&mut self, mut request: Request<()>) -> Result<Request<()>, Status> {
        request
            .metadata_mut()
            .insert("authorization", self.0.clone());
        Ok(request)
    }
}

/// Everything that the updates have said so far.
#[derive(Default)]
pub(crate) struct View {
    pub(crate) time_s: f64,
    pub(crate) welcome: Welcome,
    pub(crate) station: StationState,
    pub(crate) session: SessionState,
    pub(crate) team: TeamState,
    pub(crate) rovers: BTreeMap<String, RoverState>,
    pub(crate) nodes: BTreeMap<String, NodeHealth>,
    pub(crate) alarms: Vec<Alarm>,
    pub(crate) unheard: Vec<String>,
    pub(crate) unconfirmed_stops: Vec<String>,
    pub(crate) events: BTreeMap<u64, Event>,
}

impl View {
    fn apply(&mut self, update: Update) {
        self.time_s = update.time_s;
        self.alarms = update.alarms;
        self.unheard = update.unheard;
        self.unconfirmed_stops = update.unconfirmed_stop_rover_ids;
        if let Some(welcome) = update.welcome {
            self.welcome = welcome;
        }
        if let Some(station) = update.station {
            self.station = station;
        }
        if let Some(team) = update.team {
            self.team = team;
        }
        if let Some(session) = update.session {
            self.session = session;
        }
        self.rovers.extend(
            update
                .rovers
                .into_iter()
                .map(|rover| (rover.id.clone(), rover)),
        );
        self.events.extend(
            update
                .events
                .into_iter()
                .map(|event| (event.sequence, event)),
        );
        for node in update.nodes {
            self.nodes
                .insert(node.heartbeat.clone().unwrap_or_default().node, node);
        }
    }

    pub(crate) fn verdicts(&self) -> impl Iterator<Item = &Verdict> {
        self.events.values().filter_map(|event| match &event.what {
            Some(What::Verdict(verdict)) => Some(verdict),
            _ => None,
        })
    }

    /// The showing that waits to be drawn.
    pub(crate) fn offered(&self) -> Option<Showing> {
        self.station
            .showing
            .clone()
            .filter(|showing| showing.onset_s.is_none())
    }

    /// A counter from a node's last heartbeat.
    pub(crate) fn counter(&self, node: &str, name: &str) -> Option<u64> {
        self.nodes
            .get(node)?
            .heartbeat
            .as_ref()?
            .counters
            .get(name)
            .copied()
    }
}

/// It watches in the background, and reconnects by itself.
pub(crate) struct Console {
    runtime: Runtime,
    client: Client,
    view: Arc<Mutex<View>>,
}

impl Console {
    pub(crate) fn open(address: &str) -> Self {
        Self::at(
            Endpoint::new(address.to_owned()).expect("it is an address"),
            "",
        )
    }

    /// Over TLS, trusting the authority of the site's folder of credentials.
    pub(crate) fn with_token(address: &str, credentials: &Path, token: &str) -> Self {
        let authority =
            std::fs::read(credentials.join("authority.pem")).expect("the site has an authority");
        let tls = ClientTlsConfig::new().ca_certificate(Certificate::from_pem(authority));
        let endpoint =
            Endpoint::from_shared(address.to_owned()).and_then(|endpoint| endpoint.tls_config(tls));
        Self::at(endpoint.expect("it is an address"), token)
    }

    fn at(endpoint: Endpoint, token: &str) -> Self {
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(1)
            .enable_all()
            .build();
        let runtime = runtime.expect("a runtime starts");
        let token = Token(
            format!("Bearer {}", token.trim())
                .parse()
                .expect("a token is ASCII"),
        );
        let channel = runtime.block_on(async { endpoint.connect_lazy() });
        let client = GatewayClient::with_interceptor(channel, token);
        let view = Arc::default();
        runtime.spawn(watch(client.clone(), Arc::clone(&view)));
        Self {
            runtime,
            client,
            view,
        }
    }

    /// Makes one call, as in `console.call(async |api| api.stop_all(StopAllRequest {}).await)`.
    pub(crate) fn call<T>(
        &self,
        call: impl AsyncFnOnce(&mut Client) -> Result<Response<T>, Status>,
    ) -> Result<T, Status> {
        self.runtime
            .block_on(call(&mut self.client.clone()))
            .map(Response::into_inner)
    }

    pub(crate) fn look<T>(&self, read: impl FnOnce(&View) -> T) -> T {
        read(&self.view.lock().expect("no reader panics"))
    }

    pub(crate) fn wait_for<T>(&self, what: &str, mut read: impl FnMut(&View) -> Option<T>) -> T {
        wait_for(what, || self.look(&mut read))
    }

    pub(crate) fn wait_until(&self, what: &str, mut holds: impl FnMut(&View) -> bool) {
        self.wait_for(what, |view| holds(view).then_some(()));
    }

    /// The site time, once the gateway answers.
    pub(crate) fn now_s(&self) -> f64 {
        let read = || {
            self.call(async |api| api.sync_clock(SyncClockRequest::default()).await)
                .ok()
        };
        wait_for("the gateway's clock", read).site_time_s
    }

    /// A state of the rover from after this call began.
    pub(crate) fn rover_now(&self, rover_id: &str) -> RoverState {
        let now_s = self.now_s();
        self.wait_for("a later state", |view| {
            view.rovers
                .get(rover_id)
                .filter(|rover| rover.time_s > now_s)
                .cloned()
        })
    }

    /// Reports a showing drawn now, with a P300 of this size in simulated EEG, and gives its onset.
    pub(crate) fn draw(&self, showing: &Showing, p300_gain: f64) -> Result<f64, Status> {
        let onset_s = self
            .call(async |api| api.sync_clock(SyncClockRequest::default()).await)?
            .site_time_s;
        let report = ReportDrawnRequest {
            drawn: Some(Drawn {
                showing_id: showing.id,
                onset_s,
            }),
            simulated_p300_gain: Some(p300_gain),
            ..ReportDrawnRequest::default()
        };
        self.call(async |api| api.report_drawn(report).await)
            .map(|_| onset_s)
    }

    pub(crate) fn select(&self, rover_id: &str) -> Result<u64, Status> {
        let selection = Selection {
            rover_id: rover_id.into(),
            task_id: 0,
        };
        Ok(self
            .call(async |api| api.select_rover(selection).await)?
            .task_id)
    }

    pub(crate) fn order(&self, rover_id: &str, kind: order::Kind) -> Result<(), Status> {
        let command = CommandRoverRequest {
            rover_id: rover_id.into(),
            order: Some(Order { kind: Some(kind) }),
            ..CommandRoverRequest::default()
        };
        self.call(async |api| api.command_rover(command).await)
            .map(drop)
    }

    /// Queues a task, once for each `request_id` that is not empty, and gives its id.
    pub(crate) fn submit(
        &self,
        request_id: &str,
        rover_id: &str,
        kind: TaskKind,
        landmark: u32,
    ) -> Result<u64, Status> {
        let request = SubmitTaskRequest {
            task: Some(Submission {
                kind: kind.into(),
                rover_id: rover_id.into(),
                landmark,
                ..Submission::default()
            }),
            request_id: request_id.into(),
        };
        Ok(self
            .call(async |api| api.submit_task(request).await)?
            .task_id)
    }
}

async fn watch(mut client: Client, view: Arc<Mutex<View>>) {
    loop {
        if let Ok(mut updates) = client
            .watch(WatchRequest::default())
            .await
            .map(Response::into_inner)
        {
            while let Ok(Some(update)) = updates.message().await {
                view.lock().expect("no reader panics").apply(update);
            }
        }
        tokio::time::sleep(Duration::from_millis(50)).await;
    }
}
