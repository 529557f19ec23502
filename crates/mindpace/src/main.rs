//! The command line.

mod commands;
mod flags;
mod output;
#[cfg(test)]
mod surface;

use std::{env, ffi::OsString, process::ExitCode};

use clap::Parser;
use mindpace_nodes::Telemetry;

use commands::Command;

/// Supervise a fleet of rovers at the pace your mind can hold.
#[derive(Parser)]
#[command(name = "mindpace", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    unset_empty_variables();
    match run(Cli::parse_from(arguments()).command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}", output::describe(&error));
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> anyhow::Result<()> {
    let _telemetry = Telemetry::start().map_err(output::explain)?;
    command.run()
}

/// An empty value is the only way in which systemd and Compose can take back a shared setting.
#[expect(
    unsafe_code,
    reason = "clap and OpenTelemetry read the environment themselves"
)]
fn unset_empty_variables() {
    for (name, value) in env::vars_os() {
        let has_prefix = |prefix: &str| name.as_encoded_bytes().starts_with(prefix.as_bytes());
        let is_empty = value.as_encoded_bytes().trim_ascii().is_empty();
        if is_empty && (has_prefix("MINDPACE_") || has_prefix("OTEL_")) {
            // SAFETY: `main` calls this before any thread starts, and `vars_os` gave a copy.
            unsafe { env::remove_var(name) };
        }
    }
}

/// The program's arguments, with `run` put in where they name no command.
fn arguments() -> Vec<OsString> {
    let mut arguments: Vec<OsString> = env::args_os().collect();
    let is_for_run = |first: &OsString| {
        let text = first.to_string_lossy();
        text.starts_with("--") && !["--help", "--version"].contains(&&*text)
    };
    if arguments.get(1).is_none_or(is_for_run) {
        arguments.insert(arguments.len().min(1), "run".into());
    }
    arguments
}
