//! `mindpace export`: runs as a BIDS dataset.

mod bids;
mod tables;

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, bail, ensure};
use mindpace_eeg::Recording;
use mindpace_nodes::log::{LogError, LogReader, RunRecording, find_runs, is_run, read_events};
use mindpace_wire::RunInfo;
use serde::Serialize;

use self::bids::Session;
use crate::output::Output;

/// Where in a run's folder its export goes, unless told otherwise.
const EXPORT_FOLDER: &str = "export";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A run's folder, or a folder of runs such as a study's
    run: PathBuf,
    /// The dataset to begin or add to [default: RUN/export]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Letters and digits to name the subject by, in place of the operator's name
    #[arg(long, value_name = "LABEL", value_parser = bids::parse_label)]
    subject: Option<String>,
    #[command(flatten)]
    output: Output,
}

#[derive(Serialize)]
struct Outcome {
    dataset: PathBuf,
    runs: Vec<Exported>,
}

#[derive(Serialize)]
struct Exported {
    run: PathBuf,
    /// The BrainVision header. None if the run kept no EEG.
    eeg: Option<PathBuf>,
    events: PathBuf,
    messages: PathBuf,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let runs = if is_run(&args.run) {
        vec![args.run.clone()]
    } else {
        find_runs(&args.run)?
    };
    ensure!(!runs.is_empty(), LogError::NotARun(args.run));
    ensure!(
        runs.len() == 1 || args.subject.is_none(),
        "--subject names one run's subject; export the runs one by one"
    );
    let beside = if args.run.is_dir() {
        args.run.join(EXPORT_FOLDER)
    } else {
        args.run.with_file_name(EXPORT_FOLDER)
    };
    let dataset = args.out.unwrap_or(beside);
    let mut exported = Vec::new();
    for run in runs {
        let session = Session::of(&run, LogReader::open(&run)?.info(), args.subject.as_deref())?;
        let folder = dataset.join(session.folder());
        if folder.exists() {
            eprintln!(
                "warning: {} was left out, since {} exists",
                run.display(),
                folder.display()
            );
        } else {
            exported.push(export(run, &session, &dataset)?);
        }
    }
    if exported.is_empty() {
        bail!("nothing was exported, and nothing replaced; give another --out or --subject");
    }
    let outcome = Outcome {
        dataset,
        runs: exported,
    };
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

/// Where exports without `--out` have put a run: in its own folder, or in one of the two above it.
pub(super) fn copies_of(run: &Path, info: &RunInfo) -> Vec<PathBuf> {
    let own = run.join(EXPORT_FOLDER);
    let mut copies: Vec<_> = bids::is_dataset(&own).then_some(own).into_iter().collect();
    if let Ok(session) = Session::of(run, info, None) {
        let shared = run
            .ancestors()
            .skip(1)
            .take(2)
            .map(|above| above.join(EXPORT_FOLDER).join(session.folder()));
        copies.extend(shared.filter(|folder| folder.is_dir()));
    }
    copies
}

/// The session appears whole or not at all.
fn export(run: PathBuf, session: &Session, dataset: &Path) -> anyhow::Result<Exported> {
    let unwritable = || format!("cannot write to {}; give another --out", dataset.display());
    let mut recording = RunRecording::open_if_any(&run)?;
    let events = read_events(&run)?;
    bids::begin_dataset(dataset).with_context(unwritable)?;
    let scratch = tempfile::tempdir_in(dataset).with_context(unwritable)?;
    let draft = scratch.path().join("session");
    fs::create_dir(&draft).with_context(unwritable)?;

    let header = recording
        .as_mut()
        .map(|recording| session.write_eeg(recording, &draft));
    let header = header.transpose().with_context(unwritable)?;
    for warning in warnings(recording.as_ref()) {
        eprintln!("warning: {}: {warning}", run.display());
    }
    let first_event_s = events.first().map_or(0.0, |event| event.time_s);
    let origin_s = recording
        .as_ref()
        .map_or(first_event_s, RunRecording::start_s);
    let simulated = session.simulated();
    let folder = dataset.join(session.folder());
    fs::write(
        draft.join("events.csv"),
        tables::events(&events, origin_s, &simulated),
    )
    .and_then(|()| {
        fs::write(
            draft.join("messages.csv"),
            tables::messages(&events, origin_s, &simulated),
        )
    })
    .and_then(|()| fs::create_dir_all(&folder))
    .and_then(|()| fs::rename(&draft, &folder))
    .with_context(unwritable)?;
    Ok(Exported {
        run,
        eeg: header.map(|header| folder.join(header)),
        events: folder.join("events.csv"),
        messages: folder.join("messages.csv"),
    })
}

fn warnings(recording: Option<&RunRecording>) -> Vec<String> {
    let Some(info) = recording.map(RunRecording::info) else {
        return vec!["the run holds no EEG, so only its tables were written".to_owned()];
    };
    let n_outside = info.markers.len() - info.markers_on_signal().count();
    let outside =
        (n_outside > 0).then(|| format!("markers at times without EEG were left out: {n_outside}"));
    info.warnings.iter().cloned().chain(outside).collect()
}
