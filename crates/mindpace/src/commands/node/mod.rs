//! `mindpace node`: one role in this process.

use std::{any::Any, fs, future::pending, path::PathBuf, time::Duration};

use anyhow::{Context, ensure};
use mindpace_nodes::{
    Node, Process,
    bus::Links,
    clock,
    launch::{Interrupts, Plan},
    session::offer_calibration,
};
use mindpace_wire::{Id, Keys, Operator};

use super::run::{MODELS_FOLDER, RUNS_FOLDER, dated_folder, load_model};
use crate::{
    flags::{
        bus::BusFlags,
        plan::{DEFAULT_PORT, GatewayFlags, PlanFlags},
    },
    output::explain,
};

const ROSTER_PERIOD: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Role {
    /// Puts EEG on the bus
    Acquisition,
    /// Scores the EEG after each message
    Detector,
    /// Keeps the tasks and paces their messages
    Scheduler,
    /// Keeps a team's tasks, and gives them to its stations
    Dispatcher,
    /// Drives the rovers
    Fleet,
    /// Serves the console and the gRPC API
    Gateway,
    /// Writes the run log
    Recorder,
    /// Only passes messages on, for the others to connect to
    Router,
}

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Give every role of a station the same scenario and flags; each takes what concerns it
    role: Role,
    /// Where the recorder makes a folder for each log, and a scheduler or dispatcher keeps its state
    #[arg(long, value_name = "DIR", default_value = RUNS_FOLDER)]
    out: PathBuf,
    /// Drive only this rover of the scenario; can be repeated
    #[arg(long, value_name = "ID")]
    rover: Vec<Id>,
    #[command(flatten)]
    plan: PlanFlags,
    #[command(flatten)]
    gateway: GatewayFlags,
    #[command(flatten)]
    bus: BusFlags,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let plan = args
        .plan
        .plan(Operator::Human, false)?
        .at(args.bus.keys().station());
    let links = args.bus.links()?;
    ensure!(
        !(links.listen.is_empty() && links.connect.is_empty()),
        "a node needs a link to the others: give one node --listen tcp/127.0.0.1:7447, and the rest --connect with the same"
    );
    while serve(&args, &plan, &links)?.is_some() {
        eprintln!("The roster has changed: opening the bus again.");
    }
    Ok(())
}

/// Runs the role until an interrupt, or gives `Some` when a router has to apply a new roster.
fn serve(args: &Args, plan: &Plan, links: &Links) -> anyhow::Result<Option<()>> {
    let roster_change = roster_change(links, args.role);
    let process = Process::open(links, args.plan.speed).map_err(explain)?;
    let mut keys = args.bus.keys();
    // Only a host has a roster. A rover's certificate allows heartbeats under no other station.
    if links
        .credentials
        .as_ref()
        .is_some_and(|it| it.roster().is_err())
        && args.role == Role::Fleet
    {
        keys = Keys::new(keys.site().clone(), "main".parse()?);
    }
    if args.role == Role::Dispatcher {
        keys = keys.of_dispatcher();
    }
    let node = process.node(keys);
    let mut interrupts = Interrupts::listen(&node).map_err(explain)?;
    let _time = (args.role != Role::Router)
        .then(|| match plan.scenario.team {
            Some(_) => clock::join_team(&node, args.role == Role::Dispatcher),
            None => clock::join(&node, args.role == Role::Scheduler),
        })
        .transpose()
        .map_err(explain)?;
    let _role = start(args, plan, links, &node)?;
    eprintln!(
        "Ready: station {} of site {}",
        node.keys.station(),
        node.keys.site()
    );
    interrupts.wait_for(&node, roster_change).map_err(explain)
}

/// The role runs for as long as the result is kept.
fn start(args: &Args, plan: &Plan, links: &Links, node: &Node) -> anyhow::Result<Box<dyn Any>> {
    let thread = match args.role {
        Role::Acquisition => plan.acquisition(node),
        Role::Detector => plan.detector(node, load_model(plan)?),
        Role::Scheduler => plan.scheduler(node, &store_path(args, plan, node)?),
        Role::Dispatcher => plan.dispatcher(node, &store_path(args, plan, node)?),
        Role::Fleet => plan.fleet(node, &args.rover),
        Role::Recorder => {
            let folder = dated_folder(&args.out)?;
            eprintln!("Log: {}", folder.display());
            plan.recorder(node, &folder)
        }
        Role::Gateway => {
            let address = args.gateway.address(DEFAULT_PORT);
            let desk = plan
                .desk(node, address, links.credentials.clone())
                .map_err(explain)?;
            let session = offer_calibration(node, plan, MODELS_FOLDER.as_ref()).map_err(explain)?;
            eprintln!("Console: {}", desk.url());
            return Ok(Box::new((session, desk)));
        }
        Role::Router => return Ok(Box::new(())),
    };
    Ok(Box::new(thread.map_err(explain)?))
}

/// In a team a station has another file, so that the tasks which it kept alone stay as they are.
fn store_path(args: &Args, plan: &Plan, node: &Node) -> anyhow::Result<PathBuf> {
    fs::create_dir_all(&args.out)
        .with_context(|| format!("cannot make the folder {}", args.out.display()))?;
    let is_member = plan.scenario.team.is_some() && args.role == Role::Scheduler;
    let (site, station) = (node.keys.site(), node.keys.station());
    let part = if is_member { ".team" } else { "" };
    Ok(args.out.join(format!("{site}.{station}{part}.sqlite")))
}

/// Resolves once a router's roster lists other certificates than it does now. Zenoh reads its
/// access rules only when a session opens.
fn roster_change(links: &Links, role: Role) -> impl Future<Output = ()> + use<> {
    let credentials = links.credentials.clone().filter(|_| role == Role::Router);
    let first = credentials
        .as_ref()
        .and_then(|credentials| credentials.roster().ok());
    async move {
        let (Some(credentials), Some(first)) = (credentials, first) else {
            return pending().await;
        };
        while !credentials
            .roster()
            .is_ok_and(|roster| !roster.has_certificates_of(&first))
        {
            tokio::time::sleep(ROSTER_PERIOD).await;
        }
    }
}
