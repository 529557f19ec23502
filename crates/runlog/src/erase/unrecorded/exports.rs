//! Sessions of a BIDS dataset that have no record.

use std::path::{Path, PathBuf};

use super::{Search, namesake, spellings};
use crate::{
    erase::survey::{Run, folder_of},
    export::{EXPORT_FOLDER, RunStart, is_unrecorded_session, label_of_folder, plain_label},
    folders_below,
};

pub(super) fn search(search: &mut Search) {
    let survey = search.survey;
    let mut sessions = [survey.folders.clone(), exports_above(search)].concat();
    sessions.retain(|folder| is_unrecorded_session(folder));
    if sessions.is_empty() {
        return;
    }
    let starts = Vec::from_iter(survey.runs.iter().map(|run| RunStart::of_run(&run.folder)));
    for session in sessions {
        let start = RunStart::of_session(&session);
        let runs = survey.runs.iter().zip(&starts);
        let sources = runs.filter(|(_, own)| own.is_same_as(&start));
        judge(search, &session, sources.map(|(run, _)| run).collect());
    }
}

/// The folders of the datasets outside the survey to which `export` adds these runs by default.
fn exports_above(search: &Search) -> Vec<PathBuf> {
    let runs = search.survey.runs.iter();
    let theirs = runs.filter(|run| run.has_part_of(search.name));
    let mut above = Vec::from_iter(theirs.flat_map(|run| run.folder.ancestors()));
    above.sort();
    above.dedup();
    let below = |folder: &Path| folders_below(&folder.join(EXPORT_FOLDER)).unwrap_or_default();
    above.retain(|folder| !search.survey.has_searched(folder));
    let mut folders = Vec::from_iter(above.into_iter().flat_map(below));
    folders.retain(|folder| !search.survey.has_searched(folder));
    folders
}

/// `sources` are the runs that begin as the session does. There are several if runs were copied, or
/// simulated from one seed, and none if the run is gone.
fn judge<'a>(search: &mut Search<'a>, session: &Path, mut sources: Vec<&'a Run>) {
    let subject = label_of_folder(folder_of(session));
    let bears = |name: &str| plain_label(name).eq_ignore_ascii_case(&subject);
    let has_subject = |run: &&Run| bears(&run.shares[0].info.operator_name);
    let has_session = |run: &&Run| {
        let name = run.folder.file_name().unwrap_or_default();
        plain_label(&name.to_string_lossy()) == label_of_folder(session)
    };
    let bears_their_name = subject != plain_label("") && spellings(search).into_iter().any(bears);
    let other = namesake(search, bears);
    if sources.is_empty() {
        if !bears_their_name || !search.survey.has_searched(session) {
            return;
        }
        if other.is_none() {
            return search.take_session(session);
        }
        sources.extend(search.survey.runs.iter().filter(has_subject));
        sources.retain(has_session);
    }
    narrow(&mut sources, has_subject);
    narrow(&mut sources, has_session);

    let n_theirs = sources.iter().filter(|run| run.has_part_of(search.name));
    let (n_theirs, was_relabelled) = (n_theirs.count(), !sources.iter().any(has_subject));
    let bears_only_anothers = was_relabelled && other.is_some() && !bears_their_name;
    if n_theirs > 0 && n_theirs == sources.len() && !bears_only_anothers {
        search.take_session(session);
    } else if n_theirs > 0 || (bears_their_name && was_relabelled) {
        let reason = other.map_or_else(
            || "it may also be of someone else's run".to_owned(),
            |other| format!("it may also be that of {other:?}"),
        );
        search.leave(session, reason);
    }
}

/// Keeps the runs that pass `test`, unless none does.
fn narrow(runs: &mut Vec<&Run>, test: impl Fn(&&Run) -> bool) {
    if runs.iter().any(&test) {
        runs.retain(test);
    }
}
