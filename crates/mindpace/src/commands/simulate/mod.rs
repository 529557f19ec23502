//! `mindpace simulate`: policies compared over simulated shifts in virtual time.

mod grid;
mod results;
mod scoring;
mod sweep;

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, ensure};
use mindpace_nodes::Scenario;
use mindpace_pacing::{PolicyName, Sweep};

use self::{grid::Axis, results::Results, scoring::Control};
use crate::{
    flags::plan::EegFlags,
    output::{Output, explain},
};

const REFERENCE: &str = include_str!("../../../../../simulations/reference.toml");
/// The length of a run in Kirchner et al. 2016.
const DEFAULT_TASKS: u32 = 30;
/// A shift's events are held in memory, about 3 kB for each task.
const MAX_TASKS: u32 = 100_000;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A scenario file [default: a reference one, in which the operator is the bottleneck]
    scenario: Option<PathBuf>,
    /// Operators, as a table with name, pace, dprime, lapse and distracted_share [default: the scenario's]
    #[arg(long, value_name = "CSV")]
    operators: Option<PathBuf>,
    /// staircase, fixed:SECONDS, weighted, console[:PAUSE], engagement or grpc:URL; can be repeated
    #[arg(long, value_name = "NAME")]
    policy: Vec<PolicyName>,
    /// Tasks in each shift [default: the scenario's limit, or 30]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_TASKS)))]
    tasks: Option<u32>,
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
    let scenario = scenario(&args)?;
    let operators = match &args.operators {
        Some(path) => scenario.operator.load_table(path)?,
        None => vec![scenario.operator.clone()],
    };
    if let Some(path) = &args.out {
        check_writable(path)?;
    }
    let threads = rayon::ThreadPoolBuilder::new().num_threads(args.jobs.map_or(0, usize::from));
    let conditions = threads
        .build()?
        .install(|| sweep::run(&args, &scenario, &operators))?;

    let scores = scoring::describe(args.eeg.eeg.as_ref());
    let results = Results::of(&conditions, scores.clone(), operators.len(), args.seeds);
    if let Some(path) = &args.out {
        let sweep = Sweep {
            mindpace_sweep: Sweep::VERSION,
            scores,
            scenario_toml: toml::to_string(&scenario)?,
            runs: conditions.into_iter().flatten().collect(),
        };
        fs::write(path, serde_json::to_vec(&sweep)?)
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    args.output.print(&results, || results.to_text())
}

fn scenario(args: &Args) -> anyhow::Result<Scenario> {
    let scenario = match &args.scenario {
        Some(path) => Scenario::load(path),
        None => Scenario::parse(REFERENCE, "the reference scenario"),
    };
    let mut scenario = scenario.map_err(explain)?;
    scenario.seed = args.seed.unwrap_or(scenario.seed);
    scenario.tasks.limit = args.tasks.or(scenario.tasks.limit).or(Some(DEFAULT_TASKS));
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
