//! Leads a person through a guided calibration or a study, by way of the console.

mod blocks;
mod calibration;
mod guide;
mod study;

use std::{
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread::{self, JoinHandle},
};

use mindpace_decode::Pipeline;

use self::guide::{Guide, Interrupted};
use crate::{
    Failure, Node,
    launch::Plan,
    role::{Context, Role, RoleThread},
};
pub use study::{Protocol, Simulation};

/// Offers guided calibration in the station's console, for as long as the result is kept. Each
/// operator's model is saved in the folder `models`.
pub fn offer_calibration(node: &Node, plan: &Plan, models: &Path) -> Result<RoleThread, Failure> {
    let pipeline = plan
        .scenario
        .detector
        .pipeline
        .as_deref()
        .map(Pipeline::load)
        .transpose()?;
    RoleThread::with::<Session>(
        node,
        Setup {
            operator: plan.operator_name.clone(),
            models: models.to_owned(),
            pipeline: pipeline.unwrap_or_default(),
        },
    )
}

/// What guided calibration needs.
#[derive(Clone)]
struct Setup {
    /// Whose run it is, or empty if the console is to ask.
    operator: String,
    /// The folder in which models are kept under their operators' names.
    models: PathBuf,
    /// The pipeline to train.
    pipeline: Pipeline,
}

/// The role that offers guided calibration. Its steps wait for a person, so they have a thread of
/// their own.
struct Session {
    stop: Arc<AtomicBool>,
    worker: JoinHandle<()>,
}

impl Role for Session {
    const NAME: &'static str = "session";
    type Setup = Setup;

    fn start(setup: &Setup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let stop = Arc::new(AtomicBool::new(false));
        let mut guide = Guide::new(cx.node(), Arc::clone(&stop))?;
        let setup = setup.clone();
        let worker = thread::Builder::new()
            .name("calibration".into())
            .spawn(move || match calibration::serve(&mut guide, &setup) {
                Err(error) if !error.is::<Interrupted>() => {
                    tracing::error!(%error, "calibration failed")
                }
                _ => {}
            })?;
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
