//! The stream of updates to one watcher. An update is made only when the watcher can take it, so a
//! slow one costs no memory and delays nobody.

use std::{
    sync::{Arc, Mutex},
    time::{Duration, Instant},
};

use futures::{Stream, stream};
use mindpace_wire::{Update, WatchRequest, Welcome};
use tokio::sync::watch;
use tonic::Status;

use super::{board::Board, guard::Caller, lock};
use crate::clock::Clock;

/// Rover state is gathered for this long. Messages and alarms do not wait.
const UPDATE_PERIOD: Duration = Duration::from_millis(50);
/// An update goes out this often even without news, so that a watcher can tell a dead link.
const KEEP_ALIVE: Duration = Duration::from_millis(400);
const MAX_WATCHERS: usize = 256;

/// What the actor and the calls share.
#[derive(Default)]
pub(super) struct Shared {
    pub(super) board: Mutex<Board>,
    urgent: watch::Sender<()>,
}

impl Shared {
    /// Sends each watcher an update now.
    pub(super) fn hurry(&self) {
        self.urgent.send_replace(());
    }

    pub(super) fn watchers(&self) -> usize {
        self.urgent.receiver_count()
    }
}

pub(super) struct Watcher {
    shared: Arc<Shared>,
    urgent: watch::Receiver<()>,
    clock: Clock,
    caller: Caller,
    wanted: WatchRequest,
    /// Goes with the first update.
    welcome: Option<Welcome>,
    revision: u64,
}

impl Watcher {
    pub(super) fn new(
        shared: &Arc<Shared>,
        clock: Clock,
        caller: Caller,
        wanted: WatchRequest,
        welcome: Welcome,
    ) -> Result<Self, Status> {
        if shared.watchers() >= MAX_WATCHERS {
            return Err(Status::resource_exhausted(format!(
                "at most {MAX_WATCHERS} may watch at once"
            )));
        }
        Ok(Self {
            shared: Arc::clone(shared),
            urgent: shared.urgent.subscribe(),
            clock,
            caller,
            wanted,
            welcome: Some(welcome),
            revision: 0,
        })
    }

    /// Ends only if the caller's token is revoked.
    pub(super) fn into_stream(self) -> impl Stream<Item = Result<Update, Status>> + Send {
        stream::try_unfold(self, |mut watcher| async move {
            let update = watcher.next().await;
            watcher.caller.still_admitted()?;
            Ok(Some((update, watcher)))
        })
    }

    async fn next(&mut self) -> Update {
        let started = Instant::now();
        loop {
            let urgent = self.welcome.is_some()
                || tokio::time::timeout(UPDATE_PERIOD, self.urgent.changed())
                    .await
                    .is_ok();
            let mut update = lock(&self.shared.board).update(&mut self.revision, &self.wanted);
            if urgent || has_news(&update) || started.elapsed() >= KEEP_ALIVE {
                update.time_s = self.clock.now_s();
                update.welcome = self.welcome.take();
                return update;
            }
        }
    }
}

fn has_news(update: &Update) -> bool {
    let standing = Update {
        alarms: update.alarms.clone(),
        presenter_id: update.presenter_id.clone(),
        ..Update::default()
    };
    *update != standing
}
