//! Accepts connections, with or without TLS, and serves them.

use std::time::Duration;

use axum::{Router, serve::Listener};
use hyper_util::{
    rt::{TokioExecutor, TokioIo},
    server::conn::auto::Builder,
    service::TowerToHyperService,
};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpListener,
    task::JoinSet,
    time::timeout,
};
use tokio_rustls::TlsAcceptor;

use super::requests::MAX_WAITING;

const HANDSHAKE_TIME: Duration = Duration::from_secs(5);
const MAX_HANDSHAKES: usize = 256;
/// A client holds back the calls of a connection beyond this many, stops included. It is more than
/// can wait or watch, so a stop always finds room.
const MAX_CALLS_A_CONNECTION: u32 = 2 * MAX_WAITING as u32;

trait Connection: AsyncRead + AsyncWrite + Send + Unpin {}

impl<T: AsyncRead + AsyncWrite + Send + Unpin> Connection for T {}

type Accepted = Box<dyn Connection>;

pub(super) struct GatewayListener {
    tcp: TcpListener,
    tls: Option<TlsAcceptor>,
    /// Handshakes run side by side, so that a silent caller holds up no other.
    handshakes: JoinSet<Option<Accepted>>,
}

impl GatewayListener {
    pub(super) fn new(tcp: TcpListener, tls: Option<TlsAcceptor>) -> Self {
        Self {
            tcp,
            tls,
            handshakes: JoinSet::new(),
        }
    }

    /// Serves each connection on a task of its own, until this future is dropped.
    pub(super) async fn serve(mut self, router: Router) {
        let mut builder = Builder::new(TokioExecutor::new());
        builder
            .http2()
            .max_concurrent_streams(MAX_CALLS_A_CONNECTION);
        loop {
            let connection = TokioIo::new(self.accept().await);
            let (builder, service) = (builder.clone(), TowerToHyperService::new(router.clone()));
            tokio::spawn(async move {
                if let Err(error) = builder.serve_connection(connection, service).await {
                    tracing::debug!(%error, "a connection ended");
                }
            });
        }
    }

    async fn accept(&mut self) -> Accepted {
        loop {
            tokio::select! {
                (stream, _) = Listener::accept(&mut self.tcp), if self.handshakes.len() < MAX_HANDSHAKES => {
                    // Without this, a small reply can wait 40 ms for an acknowledgement.
                    stream.set_nodelay(true).ok();
                    let Some(tls) = &self.tls else { return Box::new(stream) };
                    let handshake = timeout(HANDSHAKE_TIME, tls.accept(stream));
                    self.handshakes.spawn(async move {
                        let stream: Box<dyn Connection> = Box::new(handshake.await.ok()?.ok()?);
                        Some(stream)
                    });
                }
                Some(handshake) = self.handshakes.join_next() => {
                    if let Ok(Some(accepted)) = handshake {
                        return accepted;
                    }
                }
            }
        }
    }
}
