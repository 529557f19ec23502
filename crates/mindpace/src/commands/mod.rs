//! One module for each command.

mod credentials;
mod doctor;
mod erase;
mod evaluate;
mod export;
mod fit;
mod inspect;
mod load;
mod node;
mod replay;
pub(crate) mod report;
pub(crate) mod run;
mod schema;
mod simulate;
mod status;
mod streams;
mod study;
mod tasks;
mod train;

use clap::CommandFactory;

use crate::{Cli, output};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Run the whole loop in one process and serve the console (the default)
    Run(run::Args),
    /// Run one role, joined to the others over the bus
    Node(node::Args),
    /// Add, list, cancel or wait for the jobs and tasks of a running station
    Tasks(tasks::Args),
    /// Describe a recording
    Inspect(inspect::Args),
    /// List the Lab Streaming Layer streams on the network
    Streams(streams::Args),
    /// Train a P300 detector on recordings or runs
    Train(train::Args),
    /// Score recordings with a model, or cross-validate a pipeline
    Evaluate(evaluate::Args),
    /// Compare policies on simulated operators, in virtual time
    Simulate(simulate::Args),
    /// Lead people or simulated operators through a protocol of runs
    Study(study::Args),
    /// Write one HTML report on recordings, runs, a study or a sweep
    Report(report::Args),
    /// Fit the operator model to people's runs, and write a table of operators
    Fit(fit::Args),
    /// Pass a run's log through the detector and a policy again
    Replay(replay::Args),
    /// Write a run as BrainVision in a BIDS layout, with its events as CSV
    Export(export::Args),
    /// Delete one operator's runs and models
    Erase(erase::Args),
    /// Replay stations against real detectors and schedulers, and measure them
    Load(load::Args),
    /// List the nodes of a running site, with their rates and clock offsets
    Status(status::Args),
    /// Check the amplifier, the clocks, the bus and the rovers
    Doctor(doctor::Args),
    /// Make, renew and revoke a site's certificates and tokens
    Credentials(credentials::Args),
    /// Print the JSON Schema of a kind of TOML file
    Schema(schema::Args),
    /// Print a shell's completion script
    Completions {
        /// The shell that is to read it
        shell: clap_complete::Shell,
    },
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Run(args) => run::run(args),
            Self::Node(args) => node::run(args),
            Self::Tasks(args) => tasks::run(args),
            Self::Inspect(args) => inspect::run(args),
            Self::Streams(args) => streams::run(args),
            Self::Train(args) => train::run(args),
            Self::Evaluate(args) => evaluate::run(args),
            Self::Simulate(args) => simulate::run(args),
            Self::Study(args) => study::run(args),
            Self::Report(args) => report::run(args),
            Self::Fit(args) => fit::run(args),
            Self::Replay(args) => replay::run(args),
            Self::Export(args) => export::run(args),
            Self::Erase(args) => erase::run(args),
            Self::Load(args) => load::run(args),
            Self::Status(args) => status::run(args),
            Self::Doctor(args) => doctor::run(args),
            Self::Schema(args) => schema::run(&args),
            Self::Credentials(args) => credentials::run(args),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "mindpace", &mut script);
                output::write(&String::from_utf8(script)?)
            }
        }
    }
}
