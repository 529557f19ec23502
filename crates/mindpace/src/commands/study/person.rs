//! One sitting of a study, with a person at the console.

use std::{
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
};

use anyhow::anyhow;
use mindpace_nodes::{Process, clock, launch::Interrupts, session::Protocol};
use mindpace_study::Progress;
use serde::Serialize;
use tokio::sync::oneshot;

use super::Args;
use crate::{
    commands::run::RUNS_FOLDER,
    flags::{
        bus::BusFlags,
        plan::{GatewayFlags, parse_speed},
    },
    output::{explain, printable},
};

#[derive(clap::Args)]
#[command(next_help_heading = "With a person")]
pub(super) struct PersonFlags {
    /// Their name or code. Without it, the console asks
    #[arg(long, visible_alias = "operator-name", value_name = "NAME")]
    pub(super) participant: Option<String>,
    /// Run the clock this many times as fast, to try a study out on simulated EEG
    #[arg(long, value_name = "X", default_value_t = 1.0, value_parser = parse_speed)]
    speed: f64,
    #[command(flatten)]
    pub(super) gateway: GatewayFlags,
    #[command(flatten)]
    bus: BusFlags,
}

#[derive(Serialize)]
struct Outcome {
    folder: PathBuf,
    /// None if the sitting ended before anyone gave a name.
    participant: Option<String>,
    runs_done: usize,
    /// Runs and questionnaires for a later sitting.
    stages_left: usize,
}

pub(super) fn run(args: &Args, file: &Path, protocol: &Protocol) -> anyhow::Result<()> {
    let (flags, study, plan) = (&args.person, protocol.study(), protocol.plan());
    let folder = args
        .out
        .clone()
        .unwrap_or_else(|| Path::new(RUNS_FOLDER).join(file.file_stem().unwrap_or_default()));
    let links = flags.bus.links()?;
    let mut progress = Progress::open(&folder, study, false)?;

    let process = Process::open(&links, flags.speed).map_err(explain)?;
    let node = process.node(flags.bus.keys());
    let mut interrupts = Interrupts::listen(&node).map_err(explain)?;
    let _time = clock::join(&node, true).map_err(explain)?;
    let desk = plan
        .desk(&node, flags.gateway.free_address(), links.credentials)
        .map_err(explain)?;
    // No role runs until the first run begins.
    desk.clear_run(&node);
    if plan.scenario.eeg.source.is_simulated() {
        eprintln!("Simulated: eeg. Name the amplifier with --eeg to record the person's own.");
    }
    eprintln!("Log: {}\nConsole: {}", folder.display(), desk.url());

    let stop = Arc::new(AtomicBool::new(false));
    let index = thread::scope(|scope| {
        let (sitting, ended) = oneshot::channel::<()>();
        let worker = scope.spawn(|| {
            let _until_it_ends = sitting;
            protocol.sit(&node, &desk, &mut progress, Arc::clone(&stop))
        });
        let waited = interrupts.wait_for(&node, ended);
        stop.store(true, Relaxed);
        let index = worker
            .join()
            .map_err(|_| anyhow!("the sitting ended in a panic"))?;
        waited.and(index).map_err(explain)
    })?;

    let record = index
        .map(|index| progress.participants()[index].clone())
        .unwrap_or_default();
    let outcome = Outcome {
        stages_left: study.stages(index.unwrap_or(0), &record).len(),
        runs_done: record.runs.len(),
        participant: index.map(|_| record.name),
        folder,
    };
    args.output
        .print(&outcome, || outcome.text(study.runs.len()))
}

impl Outcome {
    fn text(&self, runs: usize) -> String {
        let Some(name) = self.participant.as_deref().map(printable) else {
            return "Nobody took part.".into();
        };
        let next = match self.stages_left {
            0 => format!(
                "For the report: mindpace report {} --out report.html",
                self.folder.display()
            ),
            _ => "The same command goes on from here.".into(),
        };
        format!("{name} has done {} of {runs} runs.\n{next}", self.runs_done)
    }
}
