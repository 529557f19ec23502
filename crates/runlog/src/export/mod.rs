//! Runs as a BIDS dataset.

mod bids;
mod error;
mod names;
mod placement;
mod run_start;
mod side_files;
mod tables;
mod workload;

use std::{
    fs,
    path::{Path, PathBuf},
};

use mindpace_eeg::Recording;
use mindpace_wire::{RunInfo, Workload};
use serde::Serialize;

use self::{bids::Session, placement::Placement};
pub(crate) use self::{
    bids::remove_empty_dataset,
    names::{
        is_session_file, is_unrecorded_session, label_of_folder, plain_label, record_of_session,
    },
    run_start::RunStart,
};
pub use self::{
    error::{ExportError, WriteFailure},
    names::parse_label,
};
use crate::{
    Account, LogError, RunRecording, find_runs,
    people::{Share, note_in_run, record::Record, shares},
};

/// Where in a run's folder its export goes, unless told otherwise.
pub(crate) const EXPORT_FOLDER: &str = "export";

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

/// What the tables of one person's part of a run are made of.
struct History {
    account: Account,
    workloads: Vec<Workload>,
}

/// Adds the runs at and below `path` to a dataset. Nothing in the dataset is replaced,
/// and each person of a shared run gets a session of their own. `warn` is told of whatever is left out.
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
    let with_shares = |run: PathBuf| shares(&run).map(|shares| (run, shares));
    let runs: Vec<_> = runs
        .into_iter()
        .map(with_shares)
        .collect::<Result<_, _>>()?;
    let (mut placement, mut exported) = (Placement::new(&dataset, &runs), Vec::new());
    for (run, shares) in &runs {
        let named = shares.iter().find_map(|share| share.person.as_ref());
        let is_of_named = |share: &Share| named.is_none_or(|named| share.is_of(named.name()));
        let is_anothers = |share: &Share| share.person.is_some() && !is_of_named(share);
        if options.subject.is_some() && shares.iter().any(is_anothers) {
            return Err(ExportError::SubjectOfSeveralPeople);
        }
        for share in shares {
            let label = options.subject.as_deref().filter(|_| is_of_named(share));
            let by_name = || placement.subject(share.person.as_ref(), &mut warn);
            let subject = label.map_or_else(by_name, str::to_owned);
            match placement.session(&subject, run, share) {
                Ok(name) => {
                    let mut workloads = Vec::new();
                    let account = Account::of_log(share.open(run)?, |record| {
                        workloads.extend(record.decode::<Workload>());
                    })?;
                    let history = History { account, workloads };
                    let session =
                        Session::new(subject, name, &as_it_went(&share.info, &history.account));
                    let record = placement::record(share, label);
                    exported.push(export_share(
                        run, share, &history, &session, &record, &dataset, &mut warn,
                    )?);
                }
                Err(existing) => warn(format!(
                    "{} was left out, since {} exists",
                    run.display(),
                    existing.display()
                )),
            }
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

/// A run's description, with all that turned out to be simulated, as after a handover.
fn as_it_went(info: &RunInfo, account: &Account) -> RunInfo {
    let simulated = account.simulated();
    RunInfo {
        simulated_operator: simulated.contains(&"operator"),
        simulated_eeg: simulated.contains(&"eeg"),
        simulated_rovers: simulated.contains(&"rovers"),
        ..info.clone()
    }
}

fn export_share(
    run: &Path,
    share: &Share,
    history: &History,
    session: &Session,
    record: &Record,
    dataset: &Path,
    warn: &mut impl FnMut(String),
) -> Result<ExportedRun, ExportError> {
    let mut recording = RunRecording::of_files(run, share.files.clone())?;
    let written = write_session(session, recording.as_mut(), history, record, dataset);
    let header = written.map_err(|cause| {
        let dataset = dataset.to_owned();
        ExportError::Unwritable { dataset, cause }
    })?;
    for warning in warnings(recording.as_ref(), &history.account) {
        warn(format!("{}: {warning}", run.display()));
    }
    let folder = dataset.join(session.folder());
    if let Some(person) = &share.person {
        note_in_run(run, person, &record_of_session(&folder));
    }
    Ok(ExportedRun {
        run: run.to_owned(),
        eeg: header.map(|header| folder.join(header)),
        events: folder.join("events.csv"),
        messages: folder.join("messages.csv"),
    })
}

/// Gives the path of the EEG's header within the session, which appears whole or not at all.
fn write_session(
    session: &Session,
    recording: Option<&mut RunRecording>,
    History { account, workloads }: &History,
    record: &Record,
    dataset: &Path,
) -> Result<Option<PathBuf>, WriteFailure> {
    bids::begin_dataset(dataset)?;
    let scratch = tempfile::tempdir_in(dataset)?;
    let draft = scratch.path().join("session");
    fs::create_dir(&draft)?;
    // It comes first, so that even what a killed export leaves behind can be erased.
    record.write(&record_of_session(&draft))?;

    let origin_s = recording
        .as_deref()
        .map_or(account.origin_s(), RunRecording::start_s);
    let header = recording.map(|recording| session.write_eeg(recording, &draft));
    let header = header.transpose()?;
    for (name, table) in tables::all(account, origin_s) {
        fs::write(draft.join(name), table)?;
    }
    if !workloads.is_empty() {
        let table = workload::table(workloads, origin_s);
        fs::write(draft.join(names::WORKLOAD_FILE), table)?;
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
