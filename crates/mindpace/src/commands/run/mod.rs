//! `mindpace run`: the whole loop in one process.

mod commentary;
mod jobs;
mod rest;
mod summary;
mod team;

use std::{
    fs,
    path::{Path, PathBuf},
    time::{Duration, UNIX_EPOCH},
};

use anyhow::Context;
pub(crate) use mindpace_nodes::launch::MODELS_FOLDER;
use mindpace_nodes::{
    Process,
    acquisition::SourceSpec,
    clock,
    launch::{Interrupts, Plan, Station},
    log::new_run_folder,
    session::offer_calibration,
};
use mindpace_wire::{Operator, SiteTime};

use self::{
    commentary::Commentary,
    summary::{Listener, Outcome},
    team::{TeamOutcome, open_consoles},
};
use crate::{
    flags::{
        bus::BusFlags,
        plan::{GatewayFlags, PlanFlags},
    },
    output::{Output, explain},
};

pub(crate) const RUNS_FOLDER: &str = "runs";
/// Lets a console hear that the run has finished before its gateway closes.
const FAREWELL: Duration = Duration::from_millis(300);

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Nobody is at the console: without --port, the operator is simulated and any free port is used
    #[arg(long)]
    headless: bool,
    /// The run's folder; if it holds anything, the run gets a new folder inside it [default: runs/DATE]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    plan: PlanFlags,
    #[command(flatten)]
    gateway: GatewayFlags,
    #[command(flatten)]
    bus: BusFlags,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let unattended = args.headless && args.gateway.port.is_none();
    let mut plan = args.plan.plan(
        if unattended {
            Operator::Simulated
        } else {
            Operator::Human
        },
        true,
    )?;
    load_jobs(&mut plan, unattended)?;
    let links = args.bus.links()?;
    let model = load_model(&plan)?;
    rest::make_time(&mut plan.scenario);

    let process = Process::open(&links, args.plan.speed).map_err(explain)?;
    let (has_team, keys) = (plan.scenario.team.is_some(), args.bus.keys());
    let node = process.node(if has_team { keys.of_dispatcher() } else { keys });
    let mut interrupts = Interrupts::listen(&node).map_err(explain)?;
    let join = if has_team {
        clock::join_team
    } else {
        clock::join
    };
    let _time = join(&node, true).map_err(explain)?;
    let address = if args.headless {
        args.gateway.address(0)
    } else {
        args.gateway.free_address()
    };
    let stations = match has_team {
        true => plan.team_stations(&node).map_err(explain)?,
        false => vec![(node.clone(), plan.clone())],
    };
    let (may_move, credentials) = (args.gateway.port.is_none(), links.credentials.as_ref());
    let mut consoles = open_consoles(stations, address, may_move, credentials, model.is_some())?;
    let commentary = Commentary::listen(&node, has_team).map_err(explain)?;
    let site_plan = plan.at(node.keys.station());
    let listen = || Listener::start(&node, site_plan.run_info(&node)?, false);
    let site_listener = has_team.then(listen).transpose().map_err(explain)?;
    let folder = make_folder(args.out.as_deref())?;
    let home = args.out.as_deref().unwrap_or(&folder);
    let station = Station::take_up(&node, &plan, model, &folder, home).map_err(|failure| {
        // This succeeds only while nothing has been written.
        fs::remove_dir(&folder).ok();
        explain(failure)
    })?;

    tell_of_other_runs(&station, home);
    let models = Path::new(MODELS_FOLDER);
    let sessions = consoles
        .iter()
        .map(|it| offer_calibration(&it.node, &it.plan, models));
    let sessions = sessions.collect::<Result<Vec<_>, _>>().map_err(explain)?;

    let simulated = simulated_parts(&site_plan);
    if !simulated.is_empty() {
        eprintln!("Simulated: {}", simulated.join(", "));
    }
    eprintln!("Log: {}", folder.display());
    for console in &consoles {
        match has_team {
            true => eprintln!(
                "Console {}: {}",
                console.node.keys.station(),
                console.desk.url()
            ),
            false => eprintln!("Console: {}", console.desk.url()),
        }
    }
    let ending = interrupts.wait_for(&node, commentary.until_finished());
    if matches!(ending, Ok(Some(()))) && !unattended {
        std::thread::sleep(FAREWELL);
    }
    drop(sessions);
    if let Some(home) = station.close() {
        eprintln!(
            "Submitted tasks are still open. A run with --out {} takes them up.",
            home.display()
        );
    }
    ending.map_err(explain)?;

    let Some(listener) = site_listener else {
        let outcome = consoles.remove(0).outcome(&folder);
        return args.output.print(&outcome, || outcome.text());
    };
    let site = Outcome::new(folder.clone(), &listener.finish());
    let outcome = TeamOutcome::new(site, consoles, &folder);
    args.output.print(&outcome, || outcome.text())
}

/// Refuses a bad job list before anything starts. With nobody to add more, the list ends the run.
fn load_jobs(plan: &mut Plan, unattended: bool) -> anyhow::Result<()> {
    let now = SiteTime::from_seconds(UNIX_EPOCH.elapsed()?.as_secs_f64());
    plan.scenario.load_jobs(Some(now))?;
    let jobs = &mut plan.scenario.tasks.jobs;
    if let Some(list) = jobs.take_if(|_| unattended) {
        *jobs = Some(list.ending_the_run());
    }
    Ok(())
}

/// Says which tasks in `home` this run does not take up, and where its own are if not there.
fn tell_of_other_runs(station: &Station, home: &Path) {
    if station.task_folder() != home {
        eprintln!(
            "Another run is using the tasks in {}, so this one keeps its own in {}.",
            home.display(),
            station.task_folder().display()
        );
    }
    for folder in station.tasks_left_within(home) {
        eprintln!(
            "Another run has left submitted tasks open. A run with --out {} takes them up.",
            folder.display()
        );
    }
}

/// The plan's model, with a word on why there is a wait, or no model.
pub(crate) fn load_model(
    plan: &Plan,
) -> anyhow::Result<Option<std::sync::Arc<mindpace_decode::Model>>> {
    let model = plan.model().map_err(explain)?;
    // A faulty file is reported before anything starts.
    plan.scenario.detector.load_workload_model()?;
    let may_learn = plan.scenario.detector.learn != Some(false);
    match (&model, &plan.scenario.detector.model) {
        (Some(model), None) => {
            let auc = model.performance().auc;
            eprintln!(
                "Trained a detector for {}: cross-validated AUC {auc:.2}",
                plan.scenario.eeg.source
            );
        }
        (None, _) if plan.scenario.eeg.source == SourceSpec::None => eprintln!(
            "No EEG: the policies staircase and weighted keep a fixed interval, and the others work."
        ),
        (None, _) if may_learn => eprintln!(
            "No model: the console's events pace the messages until the P300 has been learned from your answers. You can also calibrate in the console, or pass --model."
        ),
        (None, _) => eprintln!(
            "No model: EEG paces nothing until you calibrate in the console, or pass --model."
        ),
        (Some(_), Some(_)) => {}
    }
    Ok(model)
}

pub(crate) fn make_folder(out: Option<&Path>) -> anyhow::Result<PathBuf> {
    let is_unused =
        |folder: &Path| fs::read_dir(folder).map_or(true, |mut entries| entries.next().is_none());
    match out {
        Some(folder) if is_unused(folder) => {
            fs::create_dir_all(folder)
                .with_context(|| format!("cannot make the folder {}", folder.display()))?;
            Ok(folder.to_owned())
        }
        parent => dated_folder(parent.unwrap_or(Path::new(RUNS_FOLDER))),
    }
}

/// A new folder in `parent`, named after the present moment.
pub(crate) fn dated_folder(parent: &Path) -> anyhow::Result<PathBuf> {
    Ok(new_run_folder(
        parent,
        &chrono::Local::now().format("%Y-%m-%d-%H%M%S").to_string(),
    )?)
}

fn simulated_parts(plan: &Plan) -> Vec<&'static str> {
    let parts = [
        ("operator", plan.operator == Operator::Simulated),
        ("eeg", plan.scenario.eeg.source.is_simulated()),
        (
            "rovers",
            plan.scenario
                .rovers
                .iter()
                .any(|rover| rover.is_simulated()),
        ),
    ];
    parts
        .into_iter()
        .filter_map(|(part, simulated)| simulated.then_some(part))
        .collect()
}
