//! What each role is given of the scenario.

use std::{net::SocketAddr, path::Path, sync::Arc, time::Instant};

use mindpace_board::Unheard;
use mindpace_decode::Model;
use mindpace_eeg::OpenOptions;
use mindpace_fleet::roster;
use mindpace_pacing::POLICY_MENU;
use mindpace_tasks::{OwnRovers, rules::CrewSettings};
use mindpace_wire::{Id, Operator, RunInfo, Site, SiteTime, Welcome};
use tokio::task::AbortHandle;

use crate::{
    Failure, Node, Scenario, acquisition, detector, fleet,
    gateway::{self, Gateway},
    operator::{Bounds, StandIn},
    recorder::{Recorder, RecorderSetup},
    role::{Role, RoleThread},
    scheduler,
    security::Credentials,
    telemetry::{self, Metrics},
};

/// A scenario, with the choices that go with it for one run.
#[derive(Clone)]
pub struct Plan {
    /// Validated, with the flags applied.
    pub scenario: Scenario,
    /// Who has the controls at the start.
    pub operator: Operator,
    /// Whose data the run is, or empty.
    pub operator_name: String,
    /// How to read the EEG source, if it is a file.
    pub recording: OpenOptions,
}

/// A gateway, with the simulated operator who can be handed its controls.
pub struct Desk {
    gateway: Gateway,
    stand_in: AbortHandle,
}

impl Desk {
    /// Where the console and the API are.
    pub fn url(&self) -> &str {
        self.gateway.url()
    }

    /// Lets people sign in, with the ids that the folder `models` keeps for their names.
    pub fn admit_crew(&self, node: &Node, settings: &CrewSettings, models: &Path) {
        self.gateway.admit_crew(node, settings, models);
    }

    /// Forgets the run whose roles have just been stopped, so that their silence raises no alarm.
    pub fn clear_run(&self, node: &Node) {
        self.gateway.clear_run(node.clock.now_s());
    }
}

impl Drop for Desk {
    fn drop(&mut self) {
        self.stand_in.abort();
    }
}

impl Plan {
    /// The scenario's model, or else one trained here and now on a simulated source, unless the
    /// scenario wants it learned during work.
    pub fn model(&self) -> Result<Option<Arc<Model>>, Failure> {
        let detector = &self.scenario.detector;
        if detector.learn == Some(true) && detector.model.is_none() {
            return Ok(None);
        }
        Ok(mindpace_lab::model_for(&self.scenario, &self.recording)?)
    }

    /// Starts the acquisition role, unless the station has one.
    pub fn acquisition(&self, node: &Node) -> Result<RoleThread, Failure> {
        let source = self.source(node)?;
        acquisition::require_no_rival(node)?;
        RoleThread::with::<acquisition::Acquisition>(node, source)
    }

    pub(super) fn source(&self, node: &Node) -> Result<acquisition::Setup, Failure> {
        let Scenario {
            seed,
            eeg,
            synthetic,
            operator,
            ..
        } = &self.scenario;
        acquisition::Setup::new(
            eeg,
            synthetic,
            operator.dprime,
            *seed,
            &self.recording,
            node.clock.speed(),
        )
    }

    /// Starts the detector role.
    pub fn detector(&self, node: &Node, model: Option<Arc<Model>>) -> Result<RoleThread, Failure> {
        let setup = detector::Setup::new(self.scenario.detector.clone(), model)
            .with_workload_model(mindpace_lab::workload_model_for(&self.scenario)?);
        RoleThread::with::<detector::Detector>(node, setup)
    }

    /// The same plan, but with a detector that uses only the model that it is given.
    pub fn without_learning(mut self) -> Self {
        self.scenario.detector.learn = Some(false);
        self
    }

    /// Starts the scheduler role, which goes on from the state in `store` if there is one. The
    /// station's metrics are gathered beside it.
    pub fn scheduler(&self, node: &Node, store: &Path) -> Result<RoleThread, Failure> {
        let mut scenario = self.scenario.clone();
        scenario.load_jobs(Some(SiteTime::from_seconds(node.clock.now_s())))?;
        let mut tasks = scenario.tasks;
        let rovers = roster(&self.scenario.rovers, &self.scenario.site)?;
        tasks.own_rovers = Some(OwnRovers::new(&rovers));
        let setup = scheduler::Setup {
            scheduler: mindpace_pacing::Setup {
                pacing: self.scenario.pacing.clone(),
                tasks,
                site: self.site()?,
                station: node.keys.station().to_string(),
                operator: self.operator,
                seed: self.scenario.seed,
                connect: None,
            },
            store: Some(store.to_owned()),
        };
        let mut thread = RoleThread::with::<scheduler::SchedulerRole>(node, setup)?;
        if telemetry::is_exported() {
            thread.start::<Metrics>(node, Metrics::NAME, ())?;
        }
        Ok(thread)
    }

    /// Starts the fleet role for the rovers named in `only`, or for all if that is empty.
    pub fn fleet(&self, node: &Node, only: &[Id]) -> Result<RoleThread, Failure> {
        if node.clock.speed() != 1.0 && !self.scenario.has_only_simulated_rovers() {
            return Err("real rovers keep real time: leave out --speed".into());
        }
        let mut roster = roster(&self.scenario.rovers, &self.scenario.site)?;
        if let Some(unknown) = only
            .iter()
            .find(|id| roster.iter().all(|rover| rover.id != **id))
        {
            let ids: Vec<&str> = roster.iter().map(|rover| rover.id.as_str()).collect();
            return Err(format!(
                "the scenario has no rover {unknown}; it has {}",
                ids.join(", ")
            )
            .into());
        }
        roster.retain(|rover| only.is_empty() || only.contains(&rover.id));
        let name = only
            .first()
            .map_or("fleet".into(), |id| format!("fleet-{id}"));
        let setup = fleet::Setup {
            site: self.site()?,
            roster,
            world: self.scenario.world.clone(),
        };
        let mut thread = RoleThread::new(&name)?;
        thread.start::<fleet::FleetRole>(node, &name, setup)?;
        Ok(thread)
    }

    /// Starts the recorder role, which writes into `folder`.
    pub fn recorder(&self, node: &Node, folder: &Path) -> Result<RoleThread, Failure> {
        let setup = RecorderSetup {
            folder: folder.to_owned(),
            info: self.run_info(node)?,
            settings: self.scenario.log.clone(),
        };
        RoleThread::with::<Recorder>(node, setup)
    }

    /// What the log of a run that begins now says of it.
    pub fn run_info(&self, node: &Node) -> Result<RunInfo, Failure> {
        let scenario = &self.scenario;
        Ok(RunInfo {
            started_s: node.clock.now_s(),
            started_at: chrono::Local::now().to_rfc3339(),
            site: node.keys.site().to_string(),
            station: node.keys.station().to_string(),
            scenario_toml: toml::to_string(scenario)?,
            operator_name: self.operator_name.clone(),
            simulated_operator: self.operator == Operator::Simulated,
            simulated_eeg: scenario.eeg.source.is_simulated(),
            simulated_rovers: scenario.rovers.iter().any(|rover| rover.is_simulated()),
            ..RunInfo::default()
        })
    }

    /// Starts the gateway role, listening on `address`.
    pub fn desk(
        &self,
        node: &Node,
        address: SocketAddr,
        credentials: Option<Credentials>,
    ) -> Result<Desk, Failure> {
        let (scenario, site) = (&self.scenario, self.site()?);
        let source = scenario.eeg.source.to_string();
        let welcome = Welcome {
            kinds: scenario.tasks.kind_names(),
            site_name: node.keys.site().to_string(),
            station: node.keys.station().to_string(),
            site: Some(site.clone()),
            console: Some((&scenario.console).into()),
            speed: node.clock.speed(),
            eeg_source: source.split(':').next().unwrap_or_default().into(),
            simulated_eeg: scenario.eeg.source.is_simulated(),
            policies: POLICY_MENU.iter().map(ToString::to_string).collect(),
            ..Welcome::default()
        };
        let rovers = roster(&scenario.rovers, &scenario.site)?;
        let has_eeg = scenario.eeg.source != acquisition::SourceSpec::None;
        let unheard = Unheard::new(Instant::now(), node.clock.now_s(), has_eeg, &rovers)
            .with_default_rovers(scenario.rovers == Scenario::default().rovers);
        let setup = gateway::Setup {
            address,
            credentials,
            welcome,
        };
        let gateway = Gateway::expecting(node, setup, unheard)?;
        let stand_in = StandIn {
            client: gateway.client(),
            effort_node: (scenario.synthetic.work_suppression > 0.0).then(|| node.clone()),
            clock: node.clock.clone(),
            settings: scenario.operator.clone(),
            site,
            seed: scenario.seed,
            bounds: Bounds::new(node.clock.now_s(), &rovers),
        };
        let stand_in = node.runtime.spawn(async move {
            if let Err(error) = stand_in.run().await {
                tracing::error!(%error, "the simulated operator has stopped");
            }
        });
        Ok(Desk {
            gateway,
            stand_in: stand_in.abort_handle(),
        })
    }

    fn site(&self) -> Result<Site, Failure> {
        let Scenario {
            site,
            rovers,
            world,
            seed,
            ..
        } = &self.scenario;
        fleet::site(site, rovers, world, *seed)
    }
}
