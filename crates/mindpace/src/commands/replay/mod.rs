//! `mindpace replay`: a run's log through the detector and a policy again.

mod text;

use std::{path::PathBuf, time::Duration};

use anyhow::Context;
use mindpace_lab::replay::{Outcome, Replay};
use mindpace_nodes::scheduler::remote;
use mindpace_pacing::PolicyName;

use crate::output::Output;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The run's folder
    run: PathBuf,
    /// Score with this model in place of the run's own
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// Decide with this policy in place of the run's own. The operator's actions stay as logged
    #[arg(long, value_name = "NAME")]
    policy: Option<PolicyName>,
    #[command(flatten)]
    output: Output,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let mut replay = Replay::open(&args.run)?;
    let runtime = tokio::runtime::Runtime::new().context("cannot start a runtime")?;
    let timeout = Duration::from_secs_f64(replay.scenario().pacing.grpc.timeout_s);
    replay.connect = Some(remote::connect(runtime.handle().clone(), timeout));
    replay.model = args.model;
    replay.policy = args.policy;
    let Outcome {
        differences,
        failure,
        warnings,
        ..
    } = replay.run()?;
    for warning in warnings {
        eprintln!("warning: {warning}");
    }
    args.output
        .print(&differences, || text::tables_of(&differences))?;
    failure.map_or(Ok(()), |failure| Err(failure.into()))
}
