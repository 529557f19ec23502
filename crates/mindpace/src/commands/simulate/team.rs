//! `mindpace simulate team`: dispatch rules compared over the simulated shifts of teams.

use std::{path::PathBuf, time::Duration};

use anyhow::ensure;
use mindpace_lab::{
    Scenario,
    sweep::{
        Axis, MAX_TASKS,
        team::{TeamMeans, TeamRow, TeamSweepPlan},
    },
};
use mindpace_nodes::{rule_client, scheduler::remote};
use mindpace_tasks::rules::RuleName;

use super::{Bar, VIRTUAL_PATIENCE, client_runtime};
use crate::output::{Output, explain, progress, table};

const REFERENCE: &str = include_str!("../../../../../simulations/reference-team.toml");

#[derive(clap::Args)]
pub(super) struct Args {
    /// A scenario file with a team [default: the reference team]
    scenario: Option<PathBuf>,
    /// A table of operators, of which consecutive rows make a team [default: the scenario's operator]
    #[arg(long, value_name = "CSV")]
    operators: Option<PathBuf>,
    /// own, pooled or grpc:URL; can be repeated [default: the scenario's]
    #[arg(long, value_name = "RULE")]
    dispatch: Vec<RuleName>,
    /// Requests in each shift [default: the scenario's limit of tasks, or 300]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_TASKS)))]
    tasks: Option<u32>,
    /// The mean time between requests
    #[arg(long, value_name = "SECONDS", default_value_t = 8.0)]
    gap: f64,
    /// Shifts of each team under each rule. The seeds are the same for every rule
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..))]
    seeds: u32,
    /// The first seed [default: the scenario's]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Try several values of a scenario key, as in operator.side_work_share=0,0.3; repeat it for a grid
    #[arg(long, value_name = "KEY=A,B")]
    vary: Vec<Axis>,
    /// Shifts to run at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    #[command(flatten)]
    output: Output,
}

pub(super) fn run(args: Args) -> anyhow::Result<()> {
    let mut scenario = match &args.scenario {
        Some(path) => Scenario::load(path),
        None => Scenario::parse(REFERENCE, "the reference team"),
    }
    .map_err(explain)?;
    scenario.seed = args.seed.unwrap_or(scenario.seed);
    scenario.tasks.limit = args.tasks.or(scenario.tasks.limit);

    let runtime = client_runtime()?;
    let patience = |timeout_s| Duration::from_secs_f64(VIRTUAL_PATIENCE * timeout_s);
    let mut plan = TeamSweepPlan::new(scenario);
    let (scenario, handle) = (&plan.scenario, || runtime.handle().clone());
    plan.connect = Some(remote::connect(
        handle(),
        patience(scenario.pacing.grpc.timeout_s),
    ));
    plan.connect_rule = (scenario.team.as_ref())
        .map(|team| rule_client::waiting_connector(handle(), patience(team.rule.timeout_s)));
    if let Some(path) = &args.operators {
        plan.operators = scenario.operator.load_table(path)?;
    }
    (plan.rules, plan.axes) = (args.dispatch, args.vary);
    (plan.seeds, plan.gap_s) = (args.seeds, args.gap);

    let threads = rayon::ThreadPoolBuilder::new().num_threads(args.jobs.map_or(0, usize::from));
    let bar = Bar(progress("", 0));
    let outcome = threads.build()?.install(|| plan.run(&bar));
    bar.0.finish_and_clear();
    let outcome = outcome?;

    let means = &outcome.means;
    for row in means.results.iter().filter(|row| row.unanswered > 0) {
        let (name, count) = (name_of(row), row.unanswered);
        eprintln!("warning: {name}: {count} requests were never answered, and are in no wait");
    }
    if !means.results.is_empty() {
        args.output.print(means, || table_of(means))?;
    }
    let failures = Vec::from_iter(outcome.failures.iter().map(ToString::to_string));
    ensure!(failures.is_empty(), "{}", failures.join("; "));
    Ok(())
}

fn name_of(row: &TeamRow) -> String {
    format!("{} {}", row.dispatch, row.variant).trim().into()
}

fn table_of(means: &TeamMeans) -> String {
    let cells = |row: &TeamRow| {
        let or_dash = |text: Option<String>| text.unwrap_or("-".into());
        let range = |[low, high]: [f64; 2]| format!("{low:.1} to {high:.1}");
        let shares = row.smallest_share.zip(row.largest_share);
        vec![
            name_of(row),
            or_dash(row.mean_wait_s.map(|wait_s| format!("{wait_s:.1}"))),
            or_dash(row.mean_wait_s_interval.map(range)),
            or_dash(row.mean_wait_s_difference.map(range)),
            or_dash(row.p95_wait_s.map(|wait_s| format!("{wait_s:.1}"))),
            or_dash(shares.map(|(low, high)| format!("{:.0} to {:.0}", 100.0 * low, 100.0 * high))),
            or_dash(
                row.taken_back_per_request
                    .map(|times| format!("{times:.2}")),
            ),
        ]
    };
    let titles = [
        "dispatch",
        "mean wait s",
        "interval",
        "against the first",
        "p95 wait s",
        "shares %",
        "taken back",
    ];
    format!(
        "{}\nA simulation. Operators: {}. Seeds: {}. Intervals are of 95 %, over the seeds.\n\
         Shares are those of the requests that a team's least and most busy operator answered.",
        table(&titles, &Vec::from_iter(means.results.iter().map(cells))),
        means.operators,
        means.seeds
    )
}
