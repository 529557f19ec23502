//! Studies on a node: [`mindpace_lab::study`], with the roles that its runs need.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, atomic::AtomicBool},
};

use mindpace_lab::study::{self, LiveRun, Roles};
use mindpace_pacing::Connect;
use mindpace_runlog::people::Register;
use mindpace_sim::operator::OperatorSettings;
use mindpace_study::{Progress, Study, session::Guide};

use super::host;
use crate::{
    Failure, Node,
    launch::{Desk, Plan},
    role::RoleThread,
};

/// A study with the scenario that it runs in.
pub struct Protocol {
    protocol: study::Protocol,
    plan: Plan,
    register: Option<Register>,
}

impl Protocol {
    /// Checks now whatever would otherwise fail in the middle of a sitting, or in its report.
    pub fn new(study: Study, plan: Plan) -> Result<Self, Failure> {
        let protocol = study::Protocol::new(study, plan.scenario.clone(), plan.recording.clone())?;
        Ok(Self {
            protocol,
            plan,
            register: None,
        })
    }

    /// Gives participants the ids that they have in the folder `models`, as in their other runs.
    /// Without this, the study's folder keeps their ids.
    pub fn with_ids_from(self, models: &Path) -> Self {
        let register = Some(Register::new(models));
        Self { register, ..self }
    }

    /// The study.
    pub fn study(&self) -> &Study {
        self.protocol.study()
    }

    /// What its runs have in common.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Leads one person through what they have still to do, at `desk`. Gives
    /// their index in `progress`, unless `stop` was set before they gave their name.
    pub fn sit(
        &self,
        node: &Node,
        desk: &Desk,
        progress: &mut Progress,
        stop: Arc<AtomicBool>,
    ) -> Result<Option<usize>, Failure> {
        let guide = Guide::new(&host::station(node), stop)?;
        let mut roles = StudyRoles {
            node,
            desk,
            plan: &self.plan,
            run: Vec::new(),
            store: None,
            detector: Some(self.plan.clone().without_learning().detector(node, None)?),
            _acquisition: self.plan.acquisition(node)?,
        };
        let (name, register) = (&self.plan.operator_name, self.register.clone());
        let register = register.unwrap_or_else(|| Register::new(progress.folder()));
        Ok(self
            .protocol
            .sit(guide, &mut roles, name, &register, progress)?)
    }
}

struct StudyRoles<'a> {
    node: &'a Node,
    desk: &'a Desk,
    plan: &'a Plan,
    /// The roles that last for one run, in the order in which they were started.
    run: Vec<RoleThread>,
    /// The scheduler's file for that run.
    store: Option<PathBuf>,
    /// It goes on between runs, for the electrodes, and starts afresh with each.
    detector: Option<RoleThread>,
    _acquisition: RoleThread,
}

impl Roles for StudyRoles<'_> {
    fn start_run(&mut self, run: LiveRun<'_>) -> Result<(), Failure> {
        let plan = Plan {
            scenario: run.scenario.clone(),
            operator_name: run.participant.into(),
            ..self.plan.clone()
        }
        .without_learning();
        self.detector = None;
        self.run.push(plan.recorder(self.node, run.folder)?);
        self.detector = Some(plan.detector(self.node, run.model)?);
        if run.has_rovers {
            // The ground is the one that the gateway has shown, and not of this run's seed.
            self.run.push(self.plan.fleet(self.node, &[])?);
            let store = self.store.insert(run.folder.join("scheduler.sqlite"));
            self.run.push(plan.scheduler(self.node, store)?);
        }
        Ok(())
    }

    fn end_run(&mut self) {
        // The recorder stops last, so that it hears the others stop.
        self.run.drain(..).rev().for_each(drop);
        self.desk.clear_run(self.node);
        if let Some(store) = self.store.take() {
            fs::remove_file(store).ok();
        }
    }
}

/// Runs simulated participants through a study, on synthetic EEG. They fill in no questionnaires.
pub struct Simulation<'a>(study::Simulation<'a>);

impl<'a> Simulation<'a> {
    /// `connect` reaches `grpc:URL` policies.
    pub fn new(protocol: &'a Protocol, connect: Connect) -> Result<Self, Failure> {
        let date_now = || chrono::Local::now().to_rfc3339();
        Ok(Self(study::Simulation::new(
            &protocol.protocol,
            connect,
            date_now,
        )?))
    }

    /// Takes `operator`, who joined as number `index`, through every run, and calls `on_run` after each.
    pub fn participate(
        &self,
        operator: &OperatorSettings,
        index: usize,
        progress: &Mutex<Progress>,
        on_run: impl Fn(),
    ) -> Result<(), Failure> {
        Ok(self.0.participate(operator, index, progress, on_run)?)
    }
}
