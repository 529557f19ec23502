//! `mindpace fit`: the operator model of each person in some runs.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, ensure};
use mindpace_lab::fit::{Fit, FittedOperator, Workers};
use mindpace_runlog::{find_runs, people::record_report};
use mindpace_sim::operator::fit::Estimate;

use crate::output::{Output, printable, progress, table};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Folders of runs, or folders that hold some, such as a study's
    #[arg(value_name = "RUN", required = true)]
    runs: Vec<PathBuf>,
    /// The table of operators to write, for `simulate --operators`
    #[arg(long, value_name = "FILE", default_value = "operators.csv")]
    out: PathBuf,
    #[command(flatten)]
    output: Output,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let out = args.out.display();
    ensure!(
        is_replaceable(&args.out),
        "{out} exists, and was not written by `mindpace fit`; give --out another name"
    );
    let (mut runs, mut seen) = (Vec::new(), BTreeSet::new());
    for path in &args.runs {
        let found = find_runs(path)?;
        ensure!(!found.is_empty(), "{} holds no run", path.display());
        runs.extend(
            found
                .into_iter()
                .filter(|run| seen.insert(run.canonicalize().unwrap_or(run.clone()))),
        );
    }
    let (mut workers, bar) = (
        Workers::default(),
        progress("Reading runs", runs.len() as u64),
    );
    for run in &runs {
        workers.add_run(run, &run.display().to_string())?;
        bar.inc(1);
    }
    bar.finish_and_clear();
    let fit = workers.fit();
    for warning in &fit.warnings {
        eprintln!("warning: {}", printable(warning));
    }
    ensure!(
        !fit.operators.is_empty(),
        "nobody in these runs was shown enough task messages for a fit"
    );
    fs::write(&args.out, fit.table()).with_context(|| format!("cannot write {out}"))?;
    if let Err(error) = record_report(&args.out, &[], &runs, &[]) {
        eprintln!("warning: erase may not find this table: {error}");
    }
    args.output
        .print(&fit, || format!("{}\nOperators: {out}", text(&fit)))
}

fn is_replaceable(out: &Path) -> bool {
    !out.exists()
        || fs::read(out).is_ok_and(|old| old.is_empty() || old.starts_with(b"name,pace,pace_low,"))
}

fn text(fit: &Fit) -> String {
    let personal = estimates(fit, |operator| &operator.parameters);
    let constants = estimates(fit, |operator| &operator.constants);
    let simulated = match fit.operators.iter().any(|operator| operator.simulated) {
        true => "\nSome of these operators, or their EEG, were simulated.",
        false => "",
    };
    format!(
        "Estimates with 95 % intervals, given the reference model's constants:\n{personal}\n\n\
         What the runs say about those constants:\n{constants}\n\n\
         The data cannot determine a value that is shown as \"?\". Side work is not fitted.{simulated}"
    )
}

fn estimates(fit: &Fit, of: fn(&FittedOperator) -> &[Estimate]) -> String {
    let names = fit.operators.iter().take(1).flat_map(of).map(|it| it.name);
    let header = Vec::from_iter(["name", "messages"].into_iter().chain(names));
    let row = |operator: &FittedOperator| {
        let cells = of(operator).iter().map(|it| match it.determined {
            true => format!("{:.2} ({:.2} to {:.2})", it.estimate, it.low, it.high),
            false => "?".into(),
        });
        Vec::from_iter(
            [printable(&operator.name), operator.messages.to_string()]
                .into_iter()
                .chain(cells),
        )
    };
    table(&header, &Vec::from_iter(fit.operators.iter().map(row)))
}
