//! What the adapters for real rovers share: a task that owns the socket, and the queues to it.

use std::{
    sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel},
    time::{Duration, Instant},
};

use tokio::sync::mpsc;

use crate::Host;

/// Messages that may wait each way. The fleet empties its side twenty times a second.
const CAPACITY: usize = 256;
/// A message that has waited for longer is dropped, so that no old command follows an outage.
const OUTGOING_LIFE: Duration = Duration::from_millis(300);
/// How long the last stop gets to leave when the fleet closes.
const CLOSING_TIME: Duration = Duration::from_secs(1);

/// The adapter's end. Dropping it lets the task send what is queued, and waits until it has.
pub(crate) struct Link<In, Out> {
    incoming: Receiver<(f64, In)>,
    outgoing: Option<mpsc::Sender<(Instant, Out)>>,
    /// Disconnects when the task ends.
    ended: Receiver<()>,
}

/// The task's way to the adapter.
pub(crate) struct Inbox<In> {
    sender: SyncSender<(f64, In)>,
    host: Host,
}

/// The task's way from the adapter.
pub(crate) struct Outbox<Out>(mpsc::Receiver<(Instant, Out)>);

impl<In, Out> Link<In, Out> {
    /// Runs the future that `task` makes on the host's runtime.
    pub(crate) fn spawn<F>(host: &Host, task: impl FnOnce(Inbox<In>, Outbox<Out>) -> F) -> Self
    where
        F: Future<Output = ()> + Send + 'static,
    {
        let (sender, incoming) = sync_channel(CAPACITY);
        let (outgoing, receiver) = mpsc::channel(CAPACITY);
        let (running, ended) = sync_channel(0);
        let task = task(
            Inbox {
                sender,
                host: host.clone(),
            },
            Outbox(receiver),
        );
        host.runtime.spawn(async move {
            task.await;
            drop(running);
        });
        Self {
            incoming,
            outgoing: Some(outgoing),
            ended,
        }
    }

    /// The next message from the rover, and the site time at which it came.
    pub(crate) fn receive(&self) -> Option<(f64, In)> {
        self.incoming.try_recv().ok()
    }

    /// Queues a message for the rover. A full queue means a dead link, which shows as silence.
    pub(crate) fn send(&self, message: Out) {
        if let Some(outgoing) = &self.outgoing {
            outgoing.try_send((Instant::now(), message)).ok();
        }
    }
}

impl<In, Out> Drop for Link<In, Out> {
    fn drop(&mut self) {
        self.outgoing = None;
        if self.ended.recv_timeout(CLOSING_TIME) == Err(RecvTimeoutError::Timeout) {
            tracing::warn!("the link to a rover did not close in time");
        }
    }
}

impl<In> Clone for Inbox<In> {
    fn clone(&self) -> Self {
        Self {
            sender: self.sender.clone(),
            host: self.host.clone(),
        }
    }
}

impl<In> Inbox<In> {
    /// Rovers repeat their state, so one that finds the queue full is passed over.
    pub(crate) fn put(&self, message: In) {
        self.sender.try_send((self.host.now_s(), message)).ok();
    }
}

impl<Out> Outbox<Out> {
    /// The next message that is still fresh, or `None` once the adapter is gone.
    pub(crate) async fn next(&mut self) -> Option<Out> {
        loop {
            let (queued, message) = self.0.recv().await?;
            if queued.elapsed() < OUTGOING_LIFE {
                return Some(message);
            }
        }
    }

    /// Awaits `work` while the link is down, dropping what is sent. `None` if the adapter goes first.
    pub(crate) async fn discard_during<T>(&mut self, work: impl Future<Output = T>) -> Option<T> {
        tokio::select! {
            result = work => Some(result),
            () = async { while self.0.recv().await.is_some() {} } => None,
        }
    }
}
