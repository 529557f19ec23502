//! The stream of updates to one watcher. An update is made only when the watcher can take it, so a
//! slow one costs no memory and delays nobody.

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use futures::{Stream, stream};
use mindpace_board::Audience;
use mindpace_wire::{Update, WatchRequest, Welcome};
use tokio::sync::watch;
use tonic::Status;

use super::{guard::Caller, lock, places::Place, shared::Shared};
use crate::{clock::Clock, security::Access};

/// Rover state is gathered for this long. Messages and alarms do not wait.
const UPDATE_PERIOD: Duration = Duration::from_millis(50);
/// An update goes out this often even without news, so that a watcher can tell a dead link.
const KEEP_ALIVE: Duration = Duration::from_millis(400);

pub(super) struct Watcher {
    shared: Arc<Shared>,
    urgent: watch::Receiver<()>,
    clock: Clock,
    caller: Caller,
    wanted: WatchRequest,
    /// Goes with the first update.
    welcome: Option<Welcome>,
    revision: u64,
    /// The unconfirmed stops of the last update.
    unconfirmed: Vec<String>,
    _place: Place,
}

impl Watcher {
    pub(super) fn new(
        shared: &Arc<Shared>,
        clock: Clock,
        caller: Caller,
        wanted: WatchRequest,
        welcome: Welcome,
    ) -> Result<Self, Status> {
        let (name, access) = caller.admit(Access::Viewer)?;
        Ok(Self {
            _place: shared.places.take(name, access)?,
            shared: Arc::clone(shared),
            urgent: shared.urgency(),
            unconfirmed: Vec::new(),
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
            let update = watcher.next().await?;
            Ok(Some((update, watcher)))
        })
    }

    async fn next(&mut self) -> Result<Update, Status> {
        let started = Instant::now();
        loop {
            let urgent = self.welcome.is_some()
                || tokio::time::timeout(UPDATE_PERIOD, self.urgent.changed())
                    .await
                    .is_ok();
            let (_, access) = self.caller.admit(Access::Viewer)?;
            let audience = match access {
                Access::Viewer => Audience::Viewer,
                Access::Operator | Access::Experimenter => Audience::Station,
            };
            let mut update = lock(&self.shared.board).update(
                &mut self.revision,
                &self.wanted,
                audience,
                Instant::now(),
            );
            let unconfirmed: Vec<String> = self
                .shared
                .stops
                .orders()
                .unconfirmed()
                .map(Into::into)
                .collect();
            if urgent
                || has_news(&update)
                || unconfirmed != self.unconfirmed
                || started.elapsed() >= KEEP_ALIVE
            {
                update.time_s = self.clock.now_s();
                update.welcome = self.welcome.take();
                update.unconfirmed_stop_rover_ids.clone_from(&unconfirmed);
                self.unconfirmed = unconfirmed;
                return Ok(update);
            }
        }
    }
}

fn has_news(update: &Update) -> bool {
    let standing = Update {
        alarms: update.alarms.clone(),
        presenter_id: update.presenter_id.clone(),
        unheard: update.unheard.clone(),
        ..Update::default()
    };
    *update != standing
}
