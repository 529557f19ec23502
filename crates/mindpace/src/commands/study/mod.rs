//! `mindpace study`: a protocol of runs, with a person or with simulated participants.

mod catalogue;
mod person;
mod simulated;

use std::path::PathBuf;

use anyhow::ensure;
use mindpace_nodes::{Scenario, launch::Plan, session::Protocol};
use mindpace_study::Study;
use mindpace_wire::Operator;

use crate::{
    commands::run::MODELS_FOLDER,
    flags::plan::{EegFlags, Who},
    output::{Output, explain},
};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A study file, a paradigm file, or the name of a shipped one. Without it, those are listed
    study: Option<PathBuf>,
    /// Print the shipped study, paradigm or questionnaire of this name, to make one's own from
    #[arg(long, value_name = "NAME", exclusive = true)]
    print: Option<String>,
    /// Who takes part [default: human, unless a flag for simulated participants is given]
    #[arg(long, value_name = "WHO")]
    operator: Option<Who>,
    /// The study's folder. People go on from what it holds; a simulation gets a new folder inside it
    /// [default: runs/STUDY, or runs/DATE if simulated]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// A scenario file, in place of the study's
    #[arg(long, value_name = "FILE")]
    scenario: Option<PathBuf>,
    /// Tasks in each run of rover work, in place of the study's
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=10_000))]
    tasks: Option<u32>,
    /// Blocks in each run of a paradigm, in place of its own
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=100))]
    blocks: Option<u8>,
    /// Seeds the terrain, each run's tasks and stimuli, and whatever is simulated
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Nobody is at the console: without --port, the participants are simulated
    #[arg(long)]
    headless: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    simulated: simulated::SimulatedFlags,
    #[command(flatten)]
    person: person::PersonFlags,
    #[command(flatten, next_help_heading = "EEG")]
    eeg: EegFlags,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let Some(path) = &args.study else {
        return args
            .print
            .as_deref()
            .map_or_else(|| catalogue::list(args.output), catalogue::print);
    };
    let operator = args.operator()?;
    let mut study = Study::load(path)?;
    study.resize(args.tasks, args.blocks.map(usize::from));
    if args.simulated.no_effects {
        study.remove_effects();
    }
    let scenario = args
        .scenario
        .as_deref()
        .or(study.scenario.as_deref())
        .map(Scenario::load)
        .transpose();
    let mut scenario = scenario.map_err(explain)?.unwrap_or_default();
    scenario.seed = args.seed.unwrap_or(scenario.seed);
    args.eeg.apply(&mut scenario);
    scenario.validate().map_err(explain)?;
    let plan = Plan {
        scenario,
        operator,
        operator_name: args.person.participant.clone().unwrap_or_default(),
        recording: args.eeg.recording.options(),
    };
    let protocol = Protocol::new(study, plan)
        .map_err(|error| anyhow::anyhow!("{}: {error}", path.display()))?
        .with_ids_from(MODELS_FOLDER.as_ref());
    match operator {
        Operator::Simulated => simulated::run(&args, &protocol),
        _ => person::run(&args, path, &protocol),
    }
}

impl Args {
    fn operator(&self) -> anyhow::Result<Operator> {
        let unattended = self.headless && self.person.gateway.port.is_none();
        Ok(match self.operator {
            Some(Who::Human) => {
                ensure!(
                    !self.simulated.any(),
                    "--operators, --participants and --no-effects are for simulated participants: leave out --operator human"
                );
                Operator::Human
            }
            None if !unattended && !self.simulated.any() => Operator::Human,
            _ => {
                ensure!(
                    self.person.participant.is_none(),
                    "--participant names a person: for simulated ones, give --participants N or --operators CSV"
                );
                Operator::Simulated
            }
        })
    }
}
