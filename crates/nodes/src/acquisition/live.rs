//! The thread that reads an amplifier, and connects again whenever it is lost.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
    time::Duration,
};

use mindpace_wire::{ClockEstimate, EegBlock};

use crate::{
    Failure,
    clock::Clock,
    role::{Handle, Sender},
};

/// An amplifier that sends no sample for this long is lost, though its connection may live on.
pub(super) const SILENCE: Duration = Duration::from_secs(2);
const RETRY_DELAY: Duration = Duration::from_millis(250);

/// What the thread tells the role.
pub(super) enum Reading {
    /// Samples are about to flow from the amplifier so described.
    Connected(String),
    Block(EegBlock, Vec<ClockEstimate>),
    /// This many samples were dropped because their counter or time did not advance.
    Stale(u64),
    Ended(Ending),
}

/// Why no samples flow.
#[derive(Debug)]
pub(super) enum Ending {
    /// They may come back.
    Lost(String),
    /// They are of no use until someone changes a setting.
    Unfit(String),
}

/// The thread's way to the role.
pub(super) struct Feed {
    deliver: Box<dyn Fn(Reading) -> bool + Send>,
    pub(super) clock: Clock,
    closed: Arc<AtomicBool>,
}

impl Feed {
    /// A block that finds the mailbox full is dropped, and the next one's index shows the loss.
    pub(super) fn send(&self, reading: Reading) {
        (self.deliver)(reading);
    }

    pub(super) fn is_open(&self) -> bool {
        !self.closed.load(Relaxed)
    }
}

/// Ends the thread when dropped.
pub(super) struct Reader(Arc<AtomicBool>);

impl Reader {
    /// Calls `connection` again and again. It reads until the feed closes or the amplifier is lost.
    pub(super) fn spawn<R: Handle<Reading>>(
        sender: Sender<R>,
        clock: Clock,
        connection: impl Fn(&Feed) -> Result<(), Ending> + Send + 'static,
    ) -> Result<Self, Failure> {
        let closed = Arc::new(AtomicBool::new(false));
        let feed = Feed {
            deliver: Box::new(move |reading| sender.send(reading)),
            clock,
            closed: Arc::clone(&closed),
        };
        thread::Builder::new()
            .name("amplifier".into())
            .spawn(move || {
                while feed.is_open() {
                    if let Err(ending) = connection(&feed) {
                        feed.send(Reading::Ended(ending));
                        thread::sleep(RETRY_DELAY);
                    }
                }
            })?;
        Ok(Self(closed))
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}
