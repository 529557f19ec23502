//! The scenario of a live run, and the flags that override it.

use std::{
    net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener},
    path::{Path, PathBuf},
};

use mindpace_nodes::{Scenario, acquisition::SourceSpec, launch::Plan};
use mindpace_pacing::PolicyName;
use mindpace_wire::Operator;

use super::{labels::LabelFlags, recording::RecordingFlags, team::TeamFlags};
use crate::output::explain;

pub(crate) const DEFAULT_PORT: u16 = 8420;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Who {
    /// A person at the console
    Human,
    /// The reference operator
    Simulated,
}

#[derive(Clone, clap::Args)]
pub(crate) struct PlanFlags {
    /// Who has the controls at the start [default: human]
    #[arg(long, value_name = "WHO")]
    operator: Option<Who>,
    /// Whose data this is, kept in the log so that `erase` can find it
    #[arg(long, value_name = "NAME")]
    operator_name: Option<String>,
    /// staircase, fixed:SECONDS, weighted, console, engagement, readiness or grpc:URL
    #[arg(long, value_name = "NAME")]
    policy: Option<PolicyName>,
    /// Finish once this many tasks are done
    #[arg(long, value_name = "N")]
    tasks: Option<u32>,
    /// A table of jobs to queue at the start, in place of random tasks
    #[arg(long, value_name = "FILE")]
    job_list: Option<PathBuf>,
    /// Seeds the terrain, the tasks and whatever is simulated
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Run a simulation this many times as fast as real time
    #[arg(long, value_name = "X", default_value_t = 1.0, value_parser = parse_speed)]
    pub(crate) speed: f64,
    #[command(flatten)]
    scenario: ScenarioFlags,
    #[command(flatten)]
    team: TeamFlags,
}

/// A scenario, and the EEG to use with it.
#[derive(Clone, clap::Args)]
pub(crate) struct ScenarioFlags {
    /// A scenario file, or solar-farm for the shipped example. Without one: six simulated rovers and synthetic EEG
    scenario: Option<PathBuf>,
    #[command(flatten, next_help_heading = "EEG")]
    pub(crate) eeg: EegFlags,
}

impl ScenarioFlags {
    pub(crate) fn load(&self) -> anyhow::Result<Scenario> {
        let loaded = self.scenario.as_deref().map(Scenario::load).transpose();
        let mut scenario = loaded.map_err(explain)?.unwrap_or_default();
        self.eeg.apply(&mut scenario);
        scenario.validate().map_err(explain)?;
        Ok(scenario)
    }
}

/// Where EEG comes from and what scores it.
#[derive(Clone, clap::Args)]
pub(crate) struct EegFlags {
    /// synthetic, spliced:FILE, replay:FILE, lsl, lsl:NAME, rda:HOST:PORT or none
    #[arg(long, value_name = "SOURCE")]
    pub(crate) eeg: Option<SourceSpec>,
    /// A model from `train`. Without one, simulated EEG trains its own
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// A model from `train --pipeline workload`, for the workload index
    #[arg(long, value_name = "FILE")]
    workload_model: Option<PathBuf>,
    #[command(flatten)]
    labels: LabelFlags,
    /// Use the source's file only from this time on
    #[arg(long, value_name = "SECONDS")]
    from: Option<f64>,
    #[command(flatten)]
    pub(crate) recording: RecordingFlags,
}

impl EegFlags {
    /// Overrides the scenario. Validate it afterwards.
    pub(crate) fn apply(&self, Scenario { eeg, detector, .. }: &mut Scenario) {
        eeg.source = self.eeg.clone().unwrap_or_else(|| eeg.source.clone());
        eeg.from_s = self.from.unwrap_or(eeg.from_s);
        detector.model = self.model.clone().or(detector.model.take());
        detector.workload_model = self
            .workload_model
            .clone()
            .or(detector.workload_model.take());
        for (given, labels) in [
            (&self.labels.target, &mut eeg.target),
            (&self.labels.nontarget, &mut eeg.nontarget),
        ] {
            if !given.is_empty() {
                labels.clone_from(given);
            }
        }
    }
}

/// Applies `--tasks` and `--job-list`. A list takes the place of the scenario's limit.
pub(crate) fn set_work(scenario: &mut Scenario, limit: Option<u32>, job_list: Option<&Path>) {
    let tasks = &mut scenario.tasks;
    if let Some(path) = job_list {
        (tasks.job_list, tasks.limit) = (Some(path.into()), None);
    }
    tasks.limit = limit.or(tasks.limit);
}

pub(crate) fn parse_speed(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|speed| (0.1..=500.0).contains(speed))
        .ok_or("use a number from 0.1 to 500")
}

impl PlanFlags {
    /// `usual` has the controls unless `--operator` is given. If `is_whole_site`, a team that
    /// `--team` makes has simulated operators at all stations but the first.
    pub(crate) fn plan(&self, usual: Operator, is_whole_site: bool) -> anyhow::Result<Plan> {
        let mut scenario = self.scenario.load()?;
        let chosen = self.operator.map(|who| match who {
            Who::Human => Operator::Human,
            Who::Simulated => Operator::Simulated,
        });
        let is_unstaffed = self.team.apply(&mut scenario, chosen)?;
        if let Some(team) = scenario
            .team
            .as_mut()
            .filter(|_| is_unstaffed && is_whole_site)
        {
            team.simulated = team.stations.iter().skip(1).cloned().collect();
        }
        anyhow::ensure!(
            scenario.team.is_none() || self.operator_name.is_none(),
            "in a team, people sign in at their consoles: leave out --operator-name"
        );
        scenario.seed = self.seed.unwrap_or(scenario.seed);
        set_work(&mut scenario, self.tasks, self.job_list.as_deref());
        scenario.pacing.policy = self.policy.clone().unwrap_or(scenario.pacing.policy);
        scenario.validate().map_err(explain)?;
        if let Some(caution) = scenario.pacing.caution(&scenario.pacing.policy) {
            eprintln!("warning: {caution}");
        }
        Ok(Plan {
            scenario,
            operator: chosen.unwrap_or(usual),
            operator_name: self.operator_name.clone().unwrap_or_default(),
            recording: self.scenario.eeg.recording.options(),
        })
    }
}

/// Where the gateway listens.
#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Console")]
pub(crate) struct GatewayFlags {
    /// The port of the console and the gRPC API; 0 takes any free one [default: 8420]
    #[arg(long, value_name = "N")]
    pub(crate) port: Option<u16>,
    /// The address to listen on. Beyond loopback it needs --credentials
    #[arg(long, value_name = "IP", default_value_t = Ipv4Addr::LOCALHOST.into())]
    bind: IpAddr,
}

impl GatewayFlags {
    /// With `usual` as the port unless `--port` is given.
    pub(crate) fn address(&self, usual: u16) -> SocketAddr {
        SocketAddr::new(self.bind, self.port.unwrap_or(usual))
    }

    /// The same, but any free port will do if the default one is taken.
    pub(crate) fn free_address(&self) -> SocketAddr {
        let is_free = TcpListener::bind((Ipv4Addr::LOCALHOST, DEFAULT_PORT)).is_ok();
        self.address(if is_free { DEFAULT_PORT } else { 0 })
    }
}
