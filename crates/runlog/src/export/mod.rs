//! Runs as a BIDS dataset.

mod bids;
mod error;
mod tables;

use std::{
    fs,
    path::{Path, PathBuf},
};

use mindpace_eeg::Recording;
use mindpace_wire::RunInfo;
use serde::Serialize;

use self::bids::Session;
pub use self::{
    bids::parse_label,
    error::{ExportError, WriteFailure},
};
use crate::{Account, LogError, LogReader, RunRecording, find_runs};

/// Where in a run's folder its export goes, unless told otherwise.
const EXPORT_FOLDER: &str = "export";

/// Where an export goes, and under which name.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The dataset to begin or add to. The default is `export` in the folder that is exported.
    pub dataset: Option<PathBuf>,
    /// The label of the subject, in place of the operator's name.
    pub subject: Option<String>,
}

/// What an export wrote.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Export {
    /// The dataset's folder.
    pub dataset: PathBuf,
    /// The runs that were added to it.
    pub runs: Vec<ExportedRun>,
}

/// The files of one run in a dataset.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct ExportedRun {
    /// The run's own folder.
    pub run: PathBuf,
    /// The BrainVision header. None if the run kept no EEG.
    pub eeg: Option<PathBuf>,
    /// The table of events.
    pub events: PathBuf,
    /// The table of messages.
    pub messages: PathBuf,
}

/// Adds the runs at and below `path` to a dataset. Nothing in the dataset is replaced,
/// and `warn` is told of whatever is left out.
pub fn export(
    path: &Path,
    options: &ExportOptions,
    mut warn: impl FnMut(String),
) -> Result<Export, ExportError> {
    let runs = find_runs(path)?;
    if runs.is_empty() {
        return Err(LogError::NotARun(path.to_owned()).into());
    }
    if runs.len() > 1 && options.subject.is_some() {
        return Err(ExportError::SubjectOfSeveralRuns);
    }
    let beside = if path.is_dir() {
        path.join(EXPORT_FOLDER)
    } else {
        path.with_file_name(EXPORT_FOLDER)
    };
    let dataset = options.dataset.clone().unwrap_or(beside);
    let mut exported = Vec::new();
    for run in runs {
        let session = Session::of(
            &run,
            LogReader::open(&run)?.info(),
            options.subject.as_deref(),
        )
        .map_err(LogError::at(&run))?;
        let folder = dataset.join(session.folder());
        if folder.exists() {
            warn(format!(
                "{} was left out, since {} exists",
                run.display(),
                folder.display()
            ));
        } else {
            exported.push(export_run(run, &session, &dataset, &mut warn)?);
        }
    }
    if exported.is_empty() {
        return Err(ExportError::NothingNew);
    }
    Ok(Export {
        dataset,
        runs: exported,
    })
}

/// Where exports without `--out` have put a run: in its own folder, or in one of the two above it.
pub(crate) fn copies_of(run: &Path, info: &RunInfo) -> Vec<PathBuf> {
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

fn export_run(
    run: PathBuf,
    session: &Session,
    dataset: &Path,
    warn: &mut impl FnMut(String),
) -> Result<ExportedRun, ExportError> {
    let mut recording = RunRecording::open_if_any(&run)?;
    let account = Account::read(&run)?;
    let header =
        write_session(session, recording.as_mut(), &account, dataset).map_err(|cause| {
            let dataset = dataset.to_owned();
            ExportError::Unwritable { dataset, cause }
        })?;
    for warning in warnings(recording.as_ref(), &account) {
        warn(format!("{}: {warning}", run.display()));
    }
    let folder = dataset.join(session.folder());
    Ok(ExportedRun {
        run,
        eeg: header.map(|header| folder.join(header)),
        events: folder.join("events.csv"),
        messages: folder.join("messages.csv"),
    })
}

/// Gives the path of the EEG's header within the session, which appears whole or not at all.
fn write_session(
    session: &Session,
    recording: Option<&mut RunRecording>,
    account: &Account,
    dataset: &Path,
) -> Result<Option<PathBuf>, WriteFailure> {
    bids::begin_dataset(dataset)?;
    let scratch = tempfile::tempdir_in(dataset)?;
    let draft = scratch.path().join("session");
    fs::create_dir(&draft)?;

    let origin_s = recording
        .as_deref()
        .map_or(account.origin_s(), RunRecording::start_s);
    let header = recording.map(|recording| session.write_eeg(recording, &draft));
    let header = header.transpose()?;
    for (name, table) in tables::all(account, origin_s) {
        fs::write(draft.join(name), table)?;
    }
    let folder = dataset.join(session.folder());
    fs::create_dir_all(&folder)?;
    fs::rename(&draft, &folder)?;
    Ok(header)
}

fn warnings(recording: Option<&RunRecording>, account: &Account) -> Vec<String> {
    let Some(info) = recording.map(RunRecording::info) else {
        let no_eeg = "the run holds no EEG, so only its tables were written".to_owned();
        return [account.notes(), vec![no_eeg]].concat();
    };
    let n_outside = info.markers.len() - info.markers_on_signal().count();
    let outside =
        (n_outside > 0).then(|| format!("markers at times without EEG were left out: {n_outside}"));
    info.warnings.iter().cloned().chain(outside).collect()
}
