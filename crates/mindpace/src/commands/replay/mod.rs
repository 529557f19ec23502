//! `mindpace replay`: a run's log through the detector and a policy again.

mod differences;

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use anyhow::{Context, ensure};
use mindpace_decode::Model;
use mindpace_nodes::{
    Scenario,
    detector::Scorer,
    log::{LogReader, MODEL_FILE, read_events},
    scheduler::remote,
};
use mindpace_pacing::PolicyName;
use mindpace_wire::{Event, Verdict, event::What};

use self::differences::Differences;
use crate::output::{Output, explain};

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
    let mut log = LogReader::open(&args.run)?;
    let origin = format!("the scenario in {}", args.run.display());
    let scenario = Scenario::parse(&log.info().scenario_toml, &origin).map_err(explain)?;
    let logged = read_events(&args.run)?;
    ensure!(
        !logged.is_empty(),
        "{} holds no events: its scheduler never ran",
        args.run.display()
    );

    let rescored = rescore(&mut log, &scenario, &args.run, args.model.as_deref())?;
    for warning in log.warnings() {
        eprintln!("warning: {warning}");
    }
    if rescored.is_empty() {
        ensure!(
            args.model.is_none(),
            "{} holds no EEG that {MODEL_FILE} could score",
            args.run.display()
        );
        eprintln!("note: there is no EEG or no model to score again, so the logged verdicts stand");
    }
    let events: Vec<Event> = logged
        .iter()
        .cloned()
        .map(|event| with_verdict_from(&rescored, event))
        .collect();

    let runtime = tokio::runtime::Runtime::new().context("cannot start a runtime")?;
    let connect = remote::connect(
        runtime.handle().clone(),
        Duration::from_secs_f64(scenario.pacing.grpc.timeout_s),
    );
    let decisions = mindpace_pacing::replay(
        &events,
        &scenario.pacing,
        args.policy.as_ref(),
        Some(connect),
    );
    let differences = Differences::between(&logged, &rescored, &decisions);
    args.output.print(&differences, || differences.text())
}

/// The verdicts that have a score when the logged EEG is scored again, by showing.
fn rescore(
    log: &mut LogReader,
    scenario: &Scenario,
    run: &Path,
    other: Option<&Path>,
) -> anyhow::Result<BTreeMap<u64, Verdict>> {
    let own = run.join(MODEL_FILE);
    let path = other.or(own.exists().then_some(&own));
    let model = path.map(Model::load).transpose()?.map(Arc::new);
    let mut scorer = Scorer::new(&scenario.detector, 1.0, model);
    let mut verdicts = BTreeMap::new();
    while let Some(record) = log.next_record()? {
        if let Some(block) = record.decode() {
            scorer.handle_block(&block);
        } else if let Some(showing) = record.decode() {
            scorer.handle_showing(&showing);
        } else if let Some(update) = record.decode().filter(|_| other.is_none()) {
            scorer.handle_model(&update).map_err(explain)?;
        }
        while let Some(verdict) = scorer.poll_verdict() {
            if verdict.score.is_some() {
                verdicts.insert(verdict.showing_id, verdict);
            }
        }
    }
    Ok(verdicts)
}

/// A logged verdict without a score stands: it says that the epoch came late or not at all, which
/// the log's EEG cannot tell.
fn with_verdict_from(rescored: &BTreeMap<u64, Verdict>, mut event: Event) -> Event {
    if let Some(What::Verdict(verdict)) = &mut event.what
        && verdict.score.is_some()
        && let Some(again) = rescored.get(&verdict.showing_id)
    {
        verdict.clone_from(again);
    }
    event
}
