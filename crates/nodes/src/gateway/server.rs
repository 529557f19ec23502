//! Puts the API, health, reflection and the console's files on one port.

use std::{net::SocketAddr, path::Path, sync::Arc};

use axum::{
    Extension, Router, middleware,
    response::{IntoResponse, Response},
    routing::get,
};
use http::{StatusCode, Uri, header};
use mindpace_board::{Board, Unheard, site_digest};
use mindpace_runlog::people::Register;
use mindpace_tasks::rules::CrewSettings;
use mindpace_wire::{Welcome, gateway_client::GatewayClient, gateway_server::GatewayServer};
use tokio::task::AbortHandle;
use tonic::service::Routes;
use tonic_web::GrpcWebLayer;

use super::{
    guard::{Caller, Guard, screen},
    listener::GatewayListener,
    role::GatewayRole,
    service::Service,
    shared::Shared,
};
use crate::{Failure, Node, role::RoleThread, security::Credentials};

/// Room for a path of several thousand waypoints.
const MAX_REQUEST_BYTES: usize = 256 << 10;
/// The calls that carry a file, and the room that each has. Their own limits are a little lower.
const CALLS_WITH_FILES: [(&str, usize); 2] = [("AskQuestion", 2 << 20), ("AddJobs", 5 << 20)];
/// The first update holds the site, with its map.
const MAX_UPDATE_BYTES: usize = 64 << 20;
const CONTENT_SECURITY_POLICY: &str = "default-src 'self'; img-src 'self' data: blob:; \
    font-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// A client of the API that needs no socket and no token.
pub(crate) type LocalClient = GatewayClient<Router>;

/// What a gateway needs to start.
pub struct Setup {
    /// Where to listen. Port 0 takes any free port.
    pub address: SocketAddr,
    /// With these, it speaks TLS and asks for tokens. Needed beyond loopback.
    pub credentials: Option<Credentials>,
    /// What each watcher is told first.
    pub welcome: Welcome,
}

/// A running gateway. Dropping it closes the port.
pub struct Gateway {
    url: String,
    client: LocalClient,
    server: AbortHandle,
    shared: Arc<Shared>,
    _role: RoleThread,
}

impl Gateway {
    /// Listens, and starts the role.
    pub fn start(node: &Node, setup: Setup) -> Result<Self, Failure> {
        Self::expecting(node, setup, Unheard::default())
    }

    /// Starts a gateway that raises an alarm for whatever of `unheard` it does not soon hear.
    pub(crate) fn expecting(node: &Node, setup: Setup, unheard: Unheard) -> Result<Self, Failure> {
        let tls = setup
            .credentials
            .as_ref()
            .map(Credentials::gateway_tls)
            .transpose()?;
        let scheme = if tls.is_some() { "https" } else { "http" };
        let socket = bind(setup.address, tls.is_some())?;
        let mut address = socket.local_addr()?;
        if address.ip().is_unspecified() {
            address.set_ip([127, 0, 0, 1].into());
        }

        let board = Board::new(node.keys.station().to_string(), unheard);
        let digest = setup.welcome.site.as_ref().map(site_digest);
        let has_eeg = setup.welcome.eeg_source != "none";
        let shared = Arc::new(Shared::new(
            node,
            board,
            digest.unwrap_or_default(),
            has_eeg,
            !setup.welcome.team_stations.is_empty(),
        ));
        let service = Service::new(node, Arc::clone(&shared), setup.welcome)?;
        let api = GatewayServer::new(service).max_decoding_message_size(MAX_REQUEST_BYTES);
        let guard = Guard::new(setup.credentials)?;
        let local = routes(api.clone())
            .into_axum_router()
            .layer(Extension(Caller::local(&guard)));
        let router = grpc(node, routes(api))?
            .route("/", get(console_file))
            .route("/{*file}", get(console_file))
            .layer(middleware::from_fn_with_state(guard, screen));

        let _runtime = node.runtime.enter();
        let listener = GatewayListener::new(
            socket.try_into()?,
            tls.map(|config| Arc::new(config).into()),
        );
        let server = tokio::spawn(listener.serve(router)).abort_handle();
        Ok(Self {
            url: format!("{scheme}://{address}"),
            client: GatewayClient::new(local).max_decoding_message_size(MAX_UPDATE_BYTES),
            server,
            _role: RoleThread::with::<GatewayRole>(node, Arc::clone(&shared))?,
            shared,
        })
    }

    /// Where the console and the API are.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// Lets people sign in, with the ids that the folder `models` keeps for their names.
    pub(crate) fn admit_crew(&self, node: &Node, settings: &CrewSettings, models: &Path) {
        (self.shared.people).admit(node, settings, Register::new(models));
        super::people::tell(&self.shared);
    }

    pub(crate) fn clear_run(&self, now_s: f64) {
        super::lock(&self.shared.board).clear_run(now_s);
        self.shared.stops.clear_run();
    }

    pub(crate) fn client(&self) -> LocalClient {
        self.client.clone()
    }
}

impl Drop for Gateway {
    fn drop(&mut self) {
        self.server.abort();
    }
}

fn bind(address: SocketAddr, secured: bool) -> Result<std::net::TcpListener, Failure> {
    if !secured && !address.ip().is_loopback() {
        return Err(format!(
            "a gateway on {} needs TLS and tokens: make them with `mindpace credentials` and pass --credentials",
            address.ip()
        )
        .into());
    }
    let socket = std::net::TcpListener::bind(address).map_err(|error| {
        format!("cannot listen on {address}: {error}; choose another --port, or 0 for any")
    })?;
    socket.set_nonblocking(true)?;
    Ok(socket)
}

fn routes(api: GatewayServer<Service>) -> Routes {
    let mut router = Routes::new(api.clone()).into_axum_router();
    for (call, max_bytes) in CALLS_WITH_FILES {
        let path = format!("/{}/{call}", mindpace_wire::gateway_server::SERVICE_NAME);
        router = router.route_service(&path, api.clone().max_decoding_message_size(max_bytes));
    }
    router.into()
}

/// The services with health and reflection, for gRPC and gRPC-web alike.
fn grpc(node: &Node, routes: Routes) -> Result<Router, Failure> {
    let (reporter, health) = tonic_health::server::health_reporter();
    node.runtime
        .block_on(reporter.set_serving::<GatewayServer<Service>>());
    let reflection = || {
        tonic_reflection::server::Builder::configure()
            .register_encoded_file_descriptor_set(mindpace_wire::DESCRIPTORS)
            .register_encoded_file_descriptor_set(tonic_health::pb::FILE_DESCRIPTOR_SET)
    };
    let routes = routes
        .add_service(health)
        .add_service(reflection().build_v1()?)
        .add_service(reflection().build_v1alpha()?);
    Ok(routes.into_axum_router().layer(GrpcWebLayer::new()))
}

async fn console_file(uri: Uri) -> Response {
    let Some(asset) = mindpace_console::asset(uri.path()) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let headers = [
        (header::CONTENT_TYPE.as_str(), asset.media_type),
        ("cache-control", "no-cache"),
        ("content-security-policy", CONTENT_SECURITY_POLICY),
        ("cross-origin-resource-policy", "same-origin"),
        // Together these two isolate the page, for which browsers give it finer timers.
        ("cross-origin-opener-policy", "same-origin"),
        ("cross-origin-embedder-policy", "require-corp"),
        ("referrer-policy", "same-origin"),
        ("x-content-type-options", "nosniff"),
    ];
    (headers, asset.bytes).into_response()
}
