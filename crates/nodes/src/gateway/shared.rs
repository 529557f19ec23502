//! What the gateway's actor and its calls share.

use std::sync::Mutex;

use mindpace_board::Board;
use mindpace_wire::Keys;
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
    /// The station is one of a team, whose dispatcher has the site's tasks and jobs.
    pub(super) in_team: bool,
    urgent: watch::Sender<()>,
}

impl Shared {
    pub(super) fn new(
        node: &Node,
        board: Board,
        site_digest: String,
        has_eeg: bool,
        in_team: bool,
    ) -> Self {
        Self {
            board: Mutex::new(board),
            stops: Stops::new(node),
            places: Places::default(),
            people: People::default(),
            site_digest,
            has_eeg,
            in_team,
            urgent: watch::Sender::default(),
        }
    }

    /// The keys of whoever holds the book of tasks for this node's station.
    pub(super) fn book_keys(&self, node: &Node) -> Keys {
        match self.in_team {
            true => node.keys.of_dispatcher(),
            false => node.keys.clone(),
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
