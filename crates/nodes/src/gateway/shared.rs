//! What the gateway's actor and its calls share.

use std::sync::Mutex;

use mindpace_board::Board;
use tokio::sync::watch;

use super::{people::People, places::Places, stops::Stops};
use crate::Node;

pub(super) struct Shared {
    pub(super) board: Mutex<Board>,
    pub(super) stops: Stops,
    pub(super) places: Places,
    pub(super) people: People,
    /// The digest of the site that the console draws.
    pub(super) site_digest: String,
    pub(super) has_eeg: bool,
    urgent: watch::Sender<()>,
}

impl Shared {
    pub(super) fn new(node: &Node, board: Board, site_digest: String, has_eeg: bool) -> Self {
        Self {
            board: Mutex::new(board),
            stops: Stops::new(node),
            places: Places::default(),
            people: People::default(),
            site_digest,
            has_eeg,
            urgent: watch::Sender::default(),
        }
    }

    /// Sends each watcher an update now.
    pub(super) fn hurry(&self) {
        self.urgent.send_replace(());
    }

    /// Changes with each call of [`Shared::hurry`].
    pub(super) fn urgency(&self) -> watch::Receiver<()> {
        self.urgent.subscribe()
    }

    pub(super) fn watchers(&self) -> usize {
        self.urgent.receiver_count()
    }
}
