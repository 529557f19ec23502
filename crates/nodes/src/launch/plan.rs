//! What each role is given of the scenario.

use std::{net::SocketAddr, path::Path, sync::Arc, time::Instant};

use mindpace_board::Unheard;
use mindpace_decode::Model;
use mindpace_eeg::OpenOptions;
use mindpace_fleet::roster;
use mindpace_pacing::{PacingSettings, PolicyName};
use mindpace_tasks::{OwnRovers, team::TeamSetup};
use mindpace_wire::{DISPATCHER, Id, Operator, RunInfo, Site, SiteTime, Welcome};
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

/// Where each operator's model and opaque id are kept.
pub const MODELS_FOLDER: &str = "models";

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
        self.check_station(node.keys.station())?;
        self.book_keeper(node, Some(store))
    }

    /// Starts the role that keeps a book of tasks: a station's scheduler, or a team's dispatcher.
    pub(super) fn book_keeper(
        &self,
        node: &Node,
        store: Option<&Path>,
    ) -> Result<RoleThread, Failure> {
        let is_dispatcher =
            self.scenario.team.is_some() && node.keys.station().as_str() == DISPATCHER;
        let mut scenario = self.scenario.clone();
        if is_dispatcher || scenario.team.is_none() {
            scenario.load_jobs(Some(SiteTime::from_seconds(node.clock.now_s())))?;
        } else {
            scenario.tasks.jobs = None;
        }
        let mut tasks = scenario.tasks;
        let rovers = roster(&self.scenario.rovers, &self.scenario.site)?;
        tasks.own_rovers = Some(OwnRovers::new(&rovers));
        tasks.team = scenario
            .team
            .map(|team| TeamSetup::new(&team, rovers.len()));
        let setup = scheduler::Setup {
            scheduler: mindpace_pacing::Setup {
                pacing: PacingSettings {
                    without_eeg: self.scenario.eeg.source == acquisition::SourceSpec::None,
                    ..self.scenario.pacing.clone()
                },
                tasks,
                site: self.site()?,
                station: node.keys.station().to_string(),
                operator: self.operator,
                seed: self.scenario.seed,
                connect: None,
            },
            store: store.map(Path::to_owned),
        };
        let name = if is_dispatcher {
            DISPATCHER
        } else {
            scheduler::SchedulerRole::NAME
        };
        let mut thread = RoleThread::new(name)?;
        thread.start::<scheduler::SchedulerRole>(node, name, setup)?;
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
        let mut node = node.clone();
        node.in_team = self.scenario.team.is_some();
        thread.start::<fleet::FleetRole>(&node, &name, setup)?;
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
        self.check_station(node.keys.station())?;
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
            policies: PolicyName::menu().map(ToString::to_string).collect(),
            team_stations: scenario
                .team
                .iter()
                .flat_map(|team| team.stations.clone())
                .collect(),
            ..Welcome::default()
        };
        let rovers = roster(&scenario.rovers, &scenario.site)?;
        let has_eeg = scenario.eeg.source != acquisition::SourceSpec::None;
        let unheard = Unheard::new(Instant::now(), node.clock.now_s(), has_eeg, &rovers)
            .with_team(scenario.team.is_some())
            .with_default_rovers(scenario.rovers == Scenario::default().rovers);
        let setup = gateway::Setup {
            address,
            credentials,
            welcome,
        };
        let gateway = Gateway::expecting(node, setup, unheard)?;
        if let Some(team) = &scenario.team {
            gateway.admit_crew(node, &team.crew, Path::new(MODELS_FOLDER));
        }
        // The simulated operators of a team must not all be slow or distracted at the same moments.
        let mut stations = scenario.team.iter().flat_map(|team| &team.stations);
        let place = stations.position(|it| it == node.keys.station().as_str());
        let stand_in = StandIn {
            client: gateway.client(),
            effort_node: (scenario.synthetic.work_suppression > 0.0).then(|| node.clone()),
            clock: node.clock.clone(),
            settings: scenario.operator.clone(),
            site,
            seed: scenario.seed.wrapping_add(place.unwrap_or(0) as u64),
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
