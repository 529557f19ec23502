//! `mindpace export`: runs as a BIDS dataset.

use std::path::PathBuf;

use mindpace_runlog::export::{ExportOptions, export, parse_label};

use crate::output::Output;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A run's folder, or a folder of runs such as a study's
    run: PathBuf,
    /// The dataset to begin or add to [default: RUN/export]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Letters and digits to name the subject by, in place of the operator's name
    #[arg(long, value_name = "LABEL", value_parser = parse_label)]
    subject: Option<String>,
    #[command(flatten)]
    output: Output,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let mut options = ExportOptions::default();
    (options.dataset, options.subject) = (args.out, args.subject);
    let outcome = export(&args.run, &options, |warning| {
        eprintln!("warning: {warning}")
    })?;
    args.output.print(&outcome, || {
        let files = outcome
            .runs
            .iter()
            .flat_map(|run| run.eeg.iter().chain([&run.events, &run.messages]));
        files
            .map(|file| format!("Wrote {}\n", file.display()))
            .collect()
    })
}
