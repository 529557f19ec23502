//! The roles of one run, in one process.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::Arc,
};

use mindpace_decode::Model;

use super::Plan;
use crate::{Failure, Node, acquisition::Acquisition, log::MODEL_FILE, role::RoleThread};

const SCHEDULER_FILE: &str = "scheduler.sqlite";

/// Every role but the gateway, which can outlast several runs. Dropping it stops them in the order
/// of these fields: nothing new is asked, the rovers stop, the last EEG is scored, the log closes.
pub struct Station {
    _scheduler: RoleThread,
    _fleet: RoleThread,
    _acquisition: RoleThread,
    _detector: RoleThread,
    _recorder: RoleThread,
    _state: Scratch,
}

/// The scheduler's file, which lets it restart after a panic. The log has all that it held.
struct Scratch(PathBuf);

impl Drop for Scratch {
    fn drop(&mut self) {
        fs::remove_file(&self.0).ok();
    }
}

impl Station {
    /// Starts a run that keeps its log and its model in `folder`, which exists and holds no other.
    pub fn start(
        node: &Node,
        plan: &Plan,
        model: Option<Arc<Model>>,
        folder: &Path,
    ) -> Result<Self, Failure> {
        let source = plan.source(node)?;
        if let Some(model) = &model {
            model.save(folder.join(MODEL_FILE))?;
        }
        let state = Scratch(folder.join(SCHEDULER_FILE));
        let recorder = plan.recorder(node, folder)?;
        let detector = plan.detector(node, model)?;
        let acquisition = RoleThread::with::<Acquisition>(node, source)?;
        let fleet = plan.fleet(node, &[])?;
        Ok(Self {
            _scheduler: plan.scheduler(node, &state.0)?,
            _fleet: fleet,
            _acquisition: acquisition,
            _detector: detector,
            _recorder: recorder,
            _state: state,
        })
    }
}
