//! A whole study with simulated participants, in virtual time, and its report.

use std::{path::PathBuf, sync::Mutex, time::Duration};

use anyhow::{anyhow, ensure};
use mindpace_nodes::{
    scheduler::remote,
    session::{Protocol, Simulation},
};
use mindpace_sim::participant::people_like;
use mindpace_study::Progress;
use rayon::prelude::*;
use serde::Serialize;

use super::Args;
use crate::{
    commands::{report, run::make_folder},
    output::{self, explain},
};

#[derive(clap::Args)]
#[command(next_help_heading = "With simulated participants")]
pub(super) struct SimulatedFlags {
    /// The participants, as a table with name, pace, dprime, lapse and distracted_share
    #[arg(long, value_name = "CSV")]
    operators: Option<PathBuf>,
    /// So many participants, who vary around the scenario's operator [default: as the study says]
    #[arg(long, value_name = "N", conflicts_with = "operators", value_parser = clap::value_parser!(u16).range(1..=1000))]
    participants: Option<u16>,
    /// A control: plant none of the study's effects, so that its report should find none
    #[arg(long)]
    pub(super) no_effects: bool,
    /// Write the logs only, for `mindpace report` to read later
    #[arg(long)]
    no_report: bool,
    /// Participants to simulate at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
}

impl SimulatedFlags {
    /// Whether any is given that only makes sense for a simulation.
    pub(super) fn any(&self) -> bool {
        self.operators.is_some() || self.participants.is_some() || self.no_effects
    }
}

#[derive(Serialize)]
struct Outcome {
    folder: PathBuf,
    simulated: bool,
    participants: usize,
    runs: usize,
    #[serde(flatten)]
    report: Option<report::Written>,
}

pub(super) fn run(args: &Args, protocol: &Protocol) -> anyhow::Result<()> {
    let (flags, study, scenario) = (&args.simulated, protocol.study(), &protocol.plan().scenario);
    let count = flags
        .participants
        .map_or(study.simulated_participants, usize::from);
    let operators = match &flags.operators {
        Some(path) => scenario.operator.load_table(path)?,
        None => people_like(&scenario.operator, count, scenario.seed),
    };
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(1)
        .enable_all()
        .build()?;
    let connect = remote::connect(
        runtime.handle().clone(),
        Duration::from_secs_f64(scenario.pacing.grpc.timeout_s),
    );
    let simulation = Simulation::new(protocol, connect).map_err(explain)?;

    let folder = make_folder(args.out.as_deref())?;
    let mut progress = Progress::open(&folder, study, true)?;
    for (index, operator) in operators.iter().enumerate() {
        ensure!(
            progress.join(&operator.name)? == index,
            "two operators are named {:?}, apart from case: rename one",
            operator.name
        );
    }
    let runs = operators.len() * study.runs.len();
    eprintln!(
        "Simulated: participants, with their EEG and any rovers\nLog: {}",
        folder.display()
    );
    let (bar, progress) = (output::progress("Runs", runs as u64), Mutex::new(progress));
    let threads = rayon::ThreadPoolBuilder::new()
        .num_threads(flags.jobs.map_or(0, usize::from))
        .build()?;
    threads.install(|| {
        operators
            .par_iter()
            .enumerate()
            .with_max_len(1)
            .try_for_each(|(index, operator)| {
                let done = simulation.participate(operator, index, &progress, || bar.inc(1));
                done.map_err(|error| anyhow!("participant {}: {error}", operator.name))
            })
    })?;
    bar.finish_and_clear();
    drop(progress);

    let write_report = || {
        eprintln!("Analysing {runs} runs");
        threads.install(|| report::of_study(&folder, &folder.join("report.html")))
    };
    let report = (!flags.no_report).then(write_report).transpose()?;
    let outcome = Outcome {
        folder,
        simulated: true,
        participants: operators.len(),
        runs,
        report,
    };
    args.output.print(&outcome, || {
        let report = outcome
            .report
            .as_ref()
            .map(report::Written::text)
            .unwrap_or_default();
        format!(
            "{runs} runs of {} simulated participants are in {}\n{report}",
            outcome.participants,
            outcome.folder.display()
        )
    })
}
