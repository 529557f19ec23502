//! Leads a person through a guided calibration or a study, by way of the console.

mod host;
mod study;

use std::{
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread::{self, JoinHandle},
};

use mindpace_study::session::{self, CalibrationSetup, Error, Guide};
use mindpace_wire::Presence;

use crate::{
    Failure, Node,
    launch::Plan,
    role::{Context, Handle, Role, RoleThread},
};
pub use study::{Protocol, Simulation};

/// Offers guided calibration in the station's console, for as long as the result is kept. Each
/// operator's model is saved in the folder `models`.
pub fn offer_calibration(node: &Node, plan: &Plan, models: &Path) -> Result<RoleThread, Failure> {
    let pipeline = plan.scenario.detector.load_pipeline()?;
    let setup = CalibrationSetup::new(&plan.operator_name, models, pipeline)
        .with_blocks(plan.scenario.detector.calibration_blocks.into());
    RoleThread::with::<Session>(node, setup)
}

/// The role that offers guided calibration. Its steps wait for a person, so they have a thread of
/// their own.
struct Session {
    setup: CalibrationSetup,
    /// Who is signed in, once the station is known to be one of a team.
    person_id: Option<String>,
    stop: Arc<AtomicBool>,
    worker: Option<JoinHandle<()>>,
}

impl Session {
    /// Starts a guide, which waits until the one before it has ended.
    fn begin(&mut self, setup: CalibrationSetup, node: &Node) -> Result<(), Failure> {
        self.stop = Arc::default();
        let mut guide = Guide::new(&host::station(node), Arc::clone(&self.stop))?;
        let earlier = self.worker.take();
        let work = move || {
            drop(earlier.map(JoinHandle::join));
            match session::offer_calibration(&mut guide, &setup) {
                Ok(()) | Err(Error::Interrupted(_)) => {}
                Err(error) => tracing::error!(%error, "calibration failed"),
            }
        };
        self.worker = Some(
            thread::Builder::new()
                .name("calibration".into())
                .spawn(work)?,
        );
        Ok(())
    }
}

impl Role for Session {
    const NAME: &'static str = "session";
    type Setup = CalibrationSetup;

    fn start(setup: &CalibrationSetup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        cx.subscribe(&cx.keys().presence(cx.keys().station().as_str()))?;
        let mut session = Self {
            setup: setup.clone(),
            person_id: None,
            stop: Arc::default(),
            worker: None,
        };
        session.begin(setup.clone(), cx.node())?;
        Ok(session)
    }

    fn report(&mut self, heartbeat: &mut mindpace_wire::Heartbeat) {
        let state = if self.person_id.as_deref() == Some("") {
            "waits for someone to sign in"
        } else if self.worker.as_ref().is_none_or(JoinHandle::is_finished) {
            "has failed"
        } else {
            "is on offer"
        };
        heartbeat.detail = format!("calibration {state}");
    }
}

/// Each person who signs in gets a guide of their own, which knows nothing of the last one's EEG.
impl Handle<Presence> for Session {
    fn handle(&mut self, presence: Presence, cx: &mut Context<Self>) {
        if self.person_id.as_ref() == Some(&presence.person_id) {
            return;
        }
        self.stop.store(true, Relaxed);
        if !presence.person_id.is_empty()
            && let Err(error) =
                self.begin(self.setup.clone().with_operator(&presence.name), cx.node())
        {
            tracing::error!(%error, "calibration cannot be offered");
        }
        self.person_id = Some(presence.person_id);
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.stop.store(true, Relaxed);
    }
}
