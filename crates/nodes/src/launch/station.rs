//! The roles of one run, in one process.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::Arc,
};

use mindpace_decode::Model;
use mindpace_pacing::{SchedulerStore, StoreError};
use mindpace_wire::{DISPATCHER, Keys};

use super::Plan;
use crate::{Failure, Node, acquisition::Acquisition, log::MODEL_FILE, role::RoleThread};

const SCHEDULER_FILE: &str = "scheduler.sqlite";

/// Every role but the gateway, which can outlast several runs. Dropping it stops them in the order
/// of these fields: nothing new is asked, the rovers stop, the last EEG is scored, the log closes.
///
/// With a team, it is the dispatcher that keeps the tasks, and whose log lies in the run's folder.
pub struct Station {
    _scheduler: RoleThread,
    _fleet: RoleThread,
    /// Acquisition and the detector. In a team: every role of each station.
    _operators: Vec<RoleThread>,
    _recorder: RoleThread,
    store: RunStore,
}

/// The scheduler's file. It lets the scheduler restart after a panic, and outlasts the run only if
/// it holds open submitted tasks, jobs or stopped rovers.
struct RunStore {
    path: PathBuf,
    keys: Keys,
}

impl RunStore {
    /// The file in `home`, or one in the run's own `folder` while another run is using that.
    fn open(home: &Path, folder: &Path, keys: &Keys) -> Result<Self, StoreError> {
        let mut path = home.join(SCHEDULER_FILE);
        // A run that was killed has not ended its own.
        match end_run(&path, keys) {
            Err(StoreError::InUse(_)) if home != folder => path = folder.join(SCHEDULER_FILE),
            ended => ended?,
        }
        let keys = keys.clone();
        Ok(Self { path, keys })
    }
}

fn end_run(path: &Path, keys: &Keys) -> Result<(), StoreError> {
    if path.exists() {
        SchedulerStore::open(Some(path), keys)?.end_run()?;
    }
    // The log has the pictures too, so these are needed only while their questions are kept.
    if !path.exists() {
        fs::remove_dir_all(crate::pictures::folder_beside(path)).ok();
    }
    Ok(())
}

/// Whether `folder` keeps submitted tasks of this station that no scheduler is working on.
fn keeps_open_tasks(folder: &Path, keys: &Keys) -> bool {
    let path = folder.join(SCHEDULER_FILE);
    let has_tasks = || SchedulerStore::open(Some(&path), keys)?.has_submitted_tasks();
    path.is_file() && has_tasks().unwrap_or(false)
}

impl Drop for RunStore {
    fn drop(&mut self) {
        if let Err(error) = end_run(&self.path, &self.keys) {
            tracing::warn!(%error, "the scheduler's store is left for the next run to close");
        }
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
        Self::take_up(node, plan, model, folder, folder)
    }

    /// The same, but it takes up the submitted tasks that an earlier run left open in `home`, and
    /// leaves its own there.
    pub fn take_up(
        node: &Node,
        plan: &Plan,
        model: Option<Arc<Model>>,
        folder: &Path,
        home: &Path,
    ) -> Result<Self, Failure> {
        let source = plan.source(node)?;
        if plan.scenario.team.is_some() {
            return Self::with_team(node, plan, model.as_ref(), folder, home);
        }
        let store = RunStore::open(home, folder, &node.keys)?;
        if let Some(model) = &model {
            model.save(folder.join(MODEL_FILE))?;
        }
        let recorder = plan.recorder(node, folder)?;
        let detector = plan.detector(node, model)?;
        let acquisition = RoleThread::with::<Acquisition>(node, source)?;
        let fleet = plan.fleet(node, &[])?;
        Ok(Self {
            _scheduler: plan.scheduler(node, &store.path)?,
            _fleet: fleet,
            _operators: vec![acquisition, detector],
            _recorder: recorder,
            store,
        })
    }

    fn with_team(
        node: &Node,
        plan: &Plan,
        model: Option<&Arc<Model>>,
        folder: &Path,
        home: &Path,
    ) -> Result<Self, Failure> {
        if node.keys.station().as_str() != DISPATCHER {
            return Err("the scenario has a [team], and this run is for one operator".into());
        }
        let store = RunStore::open(home, folder, &node.keys)?;
        let recorder = plan.at(node.keys.station()).recorder(node, folder)?;
        let operators = plan.start_stations(node, model, folder)?;
        let fleet = plan.fleet(node, &[])?;
        Ok(Self {
            _scheduler: plan.dispatcher(node, &store.path)?,
            _fleet: fleet,
            _operators: operators,
            _recorder: recorder,
            store,
        })
    }

    /// The folder that keeps this run's tasks. It is not `home` if another run was using that.
    pub fn task_folder(&self) -> &Path {
        self.store.path.parent().unwrap_or(Path::new(""))
    }

    /// The folders within `home` in which other runs have left submitted tasks open.
    pub fn tasks_left_within(&self, home: &Path) -> Vec<PathBuf> {
        let entries = fs::read_dir(home).into_iter().flatten().flatten();
        let mut folders: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        folders.retain(|one| one != self.task_folder() && keeps_open_tasks(one, &self.store.keys));
        folders.sort();
        folders
    }

    /// Stops the roles. If submitted tasks stay open, gives the folder that keeps them.
    pub fn close(self) -> Option<PathBuf> {
        let (folder, keys) = (self.task_folder().to_owned(), self.store.keys.clone());
        drop(self);
        keeps_open_tasks(&folder, &keys).then_some(folder)
    }
}
