//! `mindpace simulate`: policies compared over simulated shifts in virtual time.

mod team;
mod text;

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, ensure};
use indicatif::ProgressBar;
use mindpace_lab::{
    Scenario,
    sweep::{self, Axis, MAX_TASKS, Outcome, Phase, Progress, SweepPlan},
};
use mindpace_nodes::scheduler::remote;
use mindpace_pacing::{PolicyName, Sweep};

use crate::{
    flags::plan::{EegFlags, set_work},
    output::{Output, explain, progress},
};

const REFERENCE: &str = include_str!("../../../../../simulations/reference.toml");
/// Nobody waits for a policy in virtual time, so it gets this many times its live limit.
const VIRTUAL_PATIENCE: f64 = 10.0;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Control {
    /// Each shift's own verdicts in a random order, which tell nothing about their messages
    Shuffled,
    /// A detector that makes no mistake
    Perfect,
}

#[derive(clap::Subcommand)]
enum Subject {
    /// Compare dispatch rules on teams of simulated operators
    Team(team::Args),
}

#[derive(clap::Args)]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub(crate) struct Args {
    #[command(subcommand)]
    subject: Option<Subject>,
    /// A scenario file, or solar-farm [default: a reference one, in which the operator is the bottleneck]
    scenario: Option<PathBuf>,
    /// Operators, as a table with name, pace, dprime, lapse and distracted_share [default: the scenario's]
    #[arg(long, value_name = "CSV")]
    operators: Option<PathBuf>,
    /// staircase, fixed:SECONDS, weighted, console[:PAUSE], engagement, readiness or grpc:URL; can be repeated
    #[arg(long, value_name = "NAME")]
    policy: Vec<PolicyName>,
    /// Tasks in each shift [default: the scenario's limit, or 30]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_TASKS)))]
    tasks: Option<u32>,
    /// A table of jobs, in place of random tasks. A shift lasts until they are done
    #[arg(long, value_name = "FILE")]
    job_list: Option<PathBuf>,
    /// Shifts of each operator under each policy. The seeds are the same for every policy
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..))]
    seeds: u32,
    /// The first seed, and that of the terrain [default: the scenario's]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Try several values of a scenario key, as in pacing.staircase.step_s=2,5; repeat it for a grid
    #[arg(long, value_name = "KEY=A,B")]
    vary: Vec<Axis>,
    /// Also run each policy with other verdicts; can be repeated
    #[arg(long, value_name = "KIND")]
    control: Vec<Control>,
    /// Shifts to run at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Write every shift's figures to this JSON file, for `mindpace report`
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    output: Output,
    #[command(
        flatten,
        next_help_heading = "Scores from signals, in place of the operator model's"
    )]
    eeg: EegFlags,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    if let Some(Subject::Team(args)) = args.subject {
        return team::run(args);
    }
    let mut plan = plan(&args)?;
    if let Some(path) = &args.out {
        check_writable(path)?;
    }
    let runtime = client_runtime()?;
    let timeout = Duration::from_secs_f64(VIRTUAL_PATIENCE * plan.scenario.pacing.grpc.timeout_s);
    plan.connect = Some(remote::connect(runtime.handle().clone(), timeout));

    let threads = rayon::ThreadPoolBuilder::new().num_threads(args.jobs.map_or(0, usize::from));
    let bar = Bar(progress("", 0));
    let outcome = threads.build()?.install(|| plan.run(&bar));
    let elapsed_s = bar.0.elapsed().as_secs_f64();
    bar.0.finish_and_clear();
    let outcome = outcome?;

    let failures = Vec::from_iter(outcome.failures.iter().map(ToString::to_string));
    if !outcome.conditions.is_empty() {
        present(outcome, elapsed_s, &args)?;
    }
    ensure!(failures.is_empty(), "{}", failures.join("; "));
    Ok(())
}

/// Carries the calls to policies and rules in other processes.
fn client_runtime() -> std::io::Result<tokio::runtime::Runtime> {
    let mut runtime = tokio::runtime::Builder::new_multi_thread();
    runtime.worker_threads(1).enable_all().build()
}

fn present(outcome: Outcome, elapsed_s: f64, args: &Args) -> anyhow::Result<()> {
    let shifts = outcome.conditions.iter().flatten();
    let simulated_s: f64 = shifts.clone().map(|run| run.duration_s).sum();
    eprintln!(
        "{} shifts, {simulated_s:.0} simulated seconds in {elapsed_s:.1} s",
        shifts.count()
    );
    for warning in &outcome.warnings {
        eprintln!("warning: {warning}");
    }
    let means = outcome.means();
    if let Some(path) = &args.out {
        fs::write(path, serde_json::to_vec(&outcome.into_stored()?)?)
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    args.output.print(&means, || text::table_of(&means))
}

/// One progress bar, which starts again with each phase.
struct Bar(ProgressBar);

impl Progress for Bar {
    fn begin(&self, phase: Phase, steps: usize) {
        self.0.reset();
        self.0.set_length(steps as u64);
        self.0.set_message(match phase {
            Phase::PreparingDetectors => "Preparing detectors",
            _ => "Simulating",
        });
    }

    fn advance(&self) {
        self.0.inc(1);
    }
}

fn plan(args: &Args) -> anyhow::Result<SweepPlan> {
    let mut plan = SweepPlan::new(scenario(args)?);
    if let Some(path) = &args.operators {
        plan.operators = plan.scenario.operator.load_table(path)?;
    }
    if !args.policy.is_empty() {
        plan.policies.clone_from(&args.policy);
    }
    plan.seeds = args.seeds;
    plan.axes.clone_from(&args.vary);
    plan.controls
        .extend(args.control.iter().map(|control| match control {
            Control::Shuffled => sweep::Control::Shuffled,
            Control::Perfect => sweep::Control::Perfect,
        }));
    plan.signals = args.eeg.eeg.as_ref().map(|_| args.eeg.recording.options());
    Ok(plan)
}

fn scenario(args: &Args) -> anyhow::Result<Scenario> {
    let scenario = match &args.scenario {
        Some(path) => Scenario::load(path),
        None => Scenario::parse(REFERENCE, "the reference scenario"),
    };
    let mut scenario = scenario.map_err(explain)?;
    scenario.seed = args.seed.unwrap_or(scenario.seed);
    set_work(&mut scenario, args.tasks, args.job_list.as_deref());
    let unflagged = scenario.clone();
    args.eeg.apply(&mut scenario);
    ensure!(
        args.eeg.eeg.is_some() || scenario == unflagged,
        "--model, --target, --nontarget and --from are for signals: give --eeg too"
    );
    scenario.validate().map_err(explain)?;
    Ok(scenario)
}

/// Finds out before the sweep, not after it. Only an earlier sweep is ever replaced.
fn check_writable(path: &Path) -> anyhow::Result<()> {
    let place = path.display();
    ensure!(
        !path.is_dir(),
        "{place} is a folder: give --out a file name, such as sweep.json"
    );
    if fs::metadata(path).is_ok_and(|file| file.len() > 0) {
        let earlier = fs::File::open(path).with_context(|| format!("cannot read {place}"))?;
        let is_sweep =
            serde_json::from_reader::<_, Sweep>(std::io::BufReader::new(earlier)).is_ok();
        ensure!(
            is_sweep,
            "{place} exists and is not a sweep: give --out another name"
        );
    }
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    fs::create_dir_all(folder)
        .and_then(|()| tempfile::tempfile_in(folder))
        .with_context(|| format!("cannot write {place}"))?;
    Ok(())
}
