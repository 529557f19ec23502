//! Accepts connections, with or without TLS.

use std::{io, net::SocketAddr, time::Duration};

use axum::serve::Listener;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpListener,
    task::JoinSet,
    time::timeout,
};
use tokio_rustls::TlsAcceptor;

const HANDSHAKE_TIME: Duration = Duration::from_secs(5);
const MAX_HANDSHAKES: usize = 256;

pub(super) trait Connection: AsyncRead + AsyncWrite + Send + Unpin {}

impl<T: AsyncRead + AsyncWrite + Send + Unpin> Connection for T {}

type Accepted = (Box<dyn Connection>, SocketAddr);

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
}

impl Listener for GatewayListener {
    type Io = Box<dyn Connection>;
    type Addr = SocketAddr;

    async fn accept(&mut self) -> Accepted {
        loop {
            tokio::select! {
                (stream, address) = Listener::accept(&mut self.tcp), if self.handshakes.len() < MAX_HANDSHAKES => {
                    // Without this, a small reply can wait 40 ms for an acknowledgement.
                    stream.set_nodelay(true).ok();
                    let Some(tls) = &self.tls else { return (Box::new(stream), address) };
                    let handshake = timeout(HANDSHAKE_TIME, tls.accept(stream));
                    self.handshakes.spawn(async move {
                        let stream: Box<dyn Connection> = Box::new(handshake.await.ok()?.ok()?);
                        Some((stream, address))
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

    fn local_addr(&self) -> io::Result<SocketAddr> {
        self.tcp.local_addr()
    }
}
