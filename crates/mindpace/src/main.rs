//! The command line.

mod commands;
mod flags;
mod output;

use std::process::ExitCode;

use clap::Parser;

use commands::Command;

/// Supervise a fleet of rovers at the pace your mind can hold.
#[derive(Parser)]
#[command(name = "mindpace", version, args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

fn main() -> ExitCode {
    let command = Cli::parse()
        .command
        .or_else(|| Cli::parse_from(["mindpace", "run"]).command);
    match command.map_or(Ok(()), Command::run) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}", output::describe(&error));
            ExitCode::FAILURE
        }
    }
}
