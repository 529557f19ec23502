//! Ctrl-C, and the service manager's request to stop.

use tokio::sync::watch;

use crate::{Failure, Node};

/// The exit status of a process that SIGINT ended.
const INTERRUPTED: i32 = 130;

/// From its making on, the first Ctrl-C is a request to close in good order. A second one ends the
/// process at once.
pub struct Interrupts(watch::Receiver<bool>);

impl Interrupts {
    /// Starts listening.
    pub fn listen(node: &Node) -> Result<Self, Failure> {
        let _runtime = node.runtime.enter();
        let mut signals = Signals::new()?;
        let (interrupted, receiver) = watch::channel(false);
        tokio::spawn(async move {
            signals.next().await;
            interrupted.send_replace(true);
            signals.next().await;
            std::process::exit(INTERRUPTED);
        });
        Ok(Self(receiver))
    }

    /// Blocks until `work` is done and gives its result, or none if an interrupt comes first. A
    /// role's failure ends the wait too.
    pub fn wait_for<T>(
        &mut self,
        node: &Node,
        work: impl Future<Output = T>,
    ) -> Result<Option<T>, Failure> {
        node.runtime.block_on(async {
            tokio::select! {
                biased;
                failure = node.failure() => Err(failure),
                _ = self.0.wait_for(|&interrupted| interrupted) => Ok(None),
                result = work => Ok(Some(result)),
            }
        })
    }
}

#[cfg(unix)]
struct Signals([tokio::signal::unix::Signal; 2]);

#[cfg(unix)]
impl Signals {
    fn new() -> std::io::Result<Self> {
        use tokio::signal::unix::{SignalKind, signal};
        Ok(Self([
            signal(SignalKind::interrupt())?,
            signal(SignalKind::terminate())?,
        ]))
    }

    async fn next(&mut self) {
        let [interrupt, terminate] = &mut self.0;
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    }
}

#[cfg(windows)]
struct Signals(tokio::signal::windows::CtrlC);

#[cfg(windows)]
impl Signals {
    fn new() -> std::io::Result<Self> {
        tokio::signal::windows::ctrl_c().map(Self)
    }

    async fn next(&mut self) {
        self.0.recv().await;
    }
}
