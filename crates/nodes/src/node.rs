//! What the roles of one process share: the bus session, the clock and a runtime for sockets.

use std::{sync::Arc, time::Duration};

use mindpace_wire::{Id, Keys};
use tokio::{
    runtime::{Handle, Runtime},
    sync::watch,
};

use crate::{
    Failure,
    bus::{Bus, Links, Session},
    clock::Clock,
};

/// How long tasks on the runtime get to end once the process closes.
const CLOSING_TIME: Duration = Duration::from_millis(500);

/// Owns the bus session and the runtime. Make and drop it on a plain thread, since Zenoh panics if
/// a session is opened or closed inside an actor.
pub struct Process {
    bus: Bus,
    clock: Clock,
    is_linked: bool,
    failure: Arc<watch::Sender<Option<String>>>,
    runtime: Option<Runtime>,
    _session: Session,
}

impl Process {
    /// Joins the bus. `speed` is site seconds per real second.
    pub fn open(links: &Links, speed: f64) -> Result<Self, Failure> {
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(2)
            .thread_name("sockets")
            .enable_all()
            .build()?;
        let session = Session::open(links)?;
        let is_linked = !(links.listen.is_empty() && links.connect.is_empty());
        Ok(Self {
            bus: session.bus(),
            clock: Clock::new(speed, is_linked),
            is_linked,
            failure: Arc::new(watch::Sender::new(None)),
            runtime: Some(runtime),
            _session: session,
        })
    }

    /// The surroundings for the roles of one station.
    pub fn node(&self, keys: Keys) -> Node {
        let runtime = self.runtime.as_ref().expect("it is taken only on drop");
        Node {
            keys,
            bus: self.bus.clone(),
            clock: self.clock.clone(),
            is_linked: self.is_linked,
            in_team: false,
            runtime: runtime.handle().clone(),
            failure: Arc::clone(&self.failure),
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if let Some(runtime) = self.runtime.take() {
            runtime.shutdown_timeout(CLOSING_TIME);
        }
    }
}

/// A role's surroundings. Cheap to clone, and usable from any thread.
#[derive(Clone)]
pub struct Node {
    /// The topics of its station and site.
    pub keys: Keys,
    /// Its way to the other roles.
    pub bus: Bus,
    /// The site clock.
    pub clock: Clock,
    /// A multi-threaded runtime, for sockets and for opening further Zenoh sessions.
    pub runtime: Handle,
    /// The bus reaches beyond this process.
    pub(crate) is_linked: bool,
    /// The site has a team. Only the fleet role is told so here; the others have it in their setup.
    pub(crate) in_team: bool,
    failure: Arc<watch::Sender<Option<String>>>,
}

impl Node {
    /// The same surroundings, for another station of the site.
    pub(crate) fn at(&self, station: Id) -> Self {
        Self {
            keys: Keys::new(self.keys.site().clone(), station),
            ..self.clone()
        }
    }

    /// The same surroundings, for the site's dispatcher.
    pub(crate) fn of_dispatcher(&self) -> Self {
        self.at(self.keys.of_dispatcher().station().clone())
    }

    /// Ends the process in good order with this error. The first one given is the one reported.
    pub fn fail(&self, error: impl ToString) {
        self.failure.send_modify(|failure| {
            failure.get_or_insert_with(|| error.to_string());
        });
    }

    /// Resolves with the error once a role has called [`Node::fail`].
    pub async fn failure(&self) -> Failure {
        let mut failures = self.failure.subscribe();
        let failure = failures.wait_for(Option::is_some).await;
        let text = failure.ok().and_then(|text| text.clone());
        text.unwrap_or_default().into()
    }
}
