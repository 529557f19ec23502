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

use crate::{
    Failure, Node,
    launch::Plan,
    role::{Context, Role, RoleThread},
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
    stop: Arc<AtomicBool>,
    worker: JoinHandle<()>,
}

impl Role for Session {
    const NAME: &'static str = "session";
    type Setup = CalibrationSetup;

    fn start(setup: &CalibrationSetup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let stop = Arc::new(AtomicBool::new(false));
        let mut guide = Guide::new(&host::station(cx.node()), Arc::clone(&stop))?;
        let setup = setup.clone();
        let worker = thread::Builder::new()
            .name("calibration".into())
            .spawn(
                move || match session::offer_calibration(&mut guide, &setup) {
                    Ok(()) | Err(Error::Interrupted(_)) => {}
                    Err(error) => tracing::error!(%error, "calibration failed"),
                },
            )?;
        Ok(Self { stop, worker })
    }

    fn report(&mut self, heartbeat: &mut mindpace_wire::Heartbeat) {
        let state = if self.worker.is_finished() {
            "has failed"
        } else {
            "is on offer"
        };
        heartbeat.detail = format!("calibration {state}");
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.stop.store(true, Relaxed);
    }
}
