//! The way into a role's mailbox. Each subscription and sender has its own share of the mailbox,
//! so a flood of one kind of message crowds out no other, and order is kept across them.

use std::sync::{
    Arc,
    atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed},
};

use actix::Addr;

use super::{Context, Handle, Role, actor::RoleActor};

type Delivery<R> = Box<dyn FnOnce(&mut R, &mut Context<R>) + Send>;

/// One message on its way to a role.
pub(super) struct Letter<R: Role> {
    pub(super) deliver: Delivery<R>,
    pub(super) traceparent: Option<String>,
    _place: Place,
}

impl<R: Role> actix::Message for Letter<R> {
    type Result = ();
}

/// Gives its place in a share back when dropped.
struct Place(Arc<AtomicUsize>);

impl Drop for Place {
    fn drop(&mut self) {
        self.0.fetch_add(1, Relaxed);
    }
}

/// What a role did not get, for its heartbeat.
#[derive(Default)]
pub(super) struct Losses {
    pub(super) dropped: AtomicU64,
    pub(super) malformed: AtomicU64,
}

/// Sends a role messages from another thread or task. It never waits.
pub struct Sender<R: Role> {
    address: Addr<RoleActor<R>>,
    free: Arc<AtomicUsize>,
    losses: Arc<Losses>,
}

impl<R: Role> Clone for Sender<R> {
    fn clone(&self) -> Self {
        Self {
            address: self.address.clone(),
            free: Arc::clone(&self.free),
            losses: Arc::clone(&self.losses),
        }
    }
}

impl<R: Role> Sender<R> {
    pub(super) fn new(address: Addr<RoleActor<R>>, capacity: usize, losses: Arc<Losses>) -> Self {
        Self {
            address,
            free: Arc::new(AtomicUsize::new(capacity)),
            losses,
        }
    }

    /// Queues a message and returns true, or counts it as dropped if this sender's share is full
    /// or the role has stopped.
    pub fn send<M: Send + 'static>(&self, message: M) -> bool
    where
        R: Handle<M>,
    {
        self.post(Box::new(|role, cx| role.handle(message, cx)), None)
    }

    pub(super) fn post(&self, deliver: Delivery<R>, traceparent: Option<String>) -> bool {
        let has_place = self
            .free
            .fetch_update(Relaxed, Relaxed, |free| free.checked_sub(1))
            .is_ok();
        let queued = has_place && {
            let letter = Letter {
                deliver,
                traceparent,
                _place: Place(Arc::clone(&self.free)),
            };
            self.address.try_send(letter).is_ok()
        };
        if !queued {
            self.losses.dropped.fetch_add(1, Relaxed);
        }
        queued
    }

    pub(super) fn count_malformed(&self) {
        self.losses.malformed.fetch_add(1, Relaxed);
    }
}
