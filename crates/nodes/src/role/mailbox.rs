//! The way into a role's mailbox. Each subscription and sender has its own share of the mailbox,
//! so a flood of one kind of message crowds out no other, and order is kept across them.

use std::sync::{
    Arc,
    atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed},
};

use actix::Recipient;

/// One message on its way to a role.
pub(super) struct Letter<D> {
    pub(super) deliver: D,
    pub(super) traceparent: Option<String>,
    _place: Place,
}

impl<D> actix::Message for Letter<D> {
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

/// One sender's share of a mailbox.
pub(super) struct Share<D: Send> {
    address: Recipient<Letter<D>>,
    free: Arc<AtomicUsize>,
    losses: Arc<Losses>,
}

impl<D: Send> Clone for Share<D> {
    fn clone(&self) -> Self {
        Self {
            address: self.address.clone(),
            free: Arc::clone(&self.free),
            losses: Arc::clone(&self.losses),
        }
    }
}

impl<D: Send> Share<D> {
    pub(super) fn new(address: Recipient<Letter<D>>, capacity: usize, losses: Arc<Losses>) -> Self {
        Self {
            address,
            free: Arc::new(AtomicUsize::new(capacity)),
            losses,
        }
    }

    pub(super) fn post(&self, deliver: D, traceparent: Option<String>) -> bool {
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
