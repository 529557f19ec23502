//! Picks out of a survey what its logs and records say is one person's.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use mindpace_decode::Model;

use super::{
    Found, Undecided,
    stores::Store,
    survey::{Run, Survey, files_in, folder_of},
};
use crate::{
    MODEL_FILE,
    export::{is_session_file, record_of_session},
    is_run,
    people::{
        Entry, PersonId,
        record::{Kind, Record, RecordedFile},
        same_name,
    },
};

pub(super) struct Search<'a> {
    pub(super) name: &'a str,
    pub(super) survey: &'a Survey,
    pub(super) found: Found,
    /// Every id that a log or a record links to the name.
    ids: HashSet<PersonId>,
}

impl<'a> Search<'a> {
    /// `unrecorded` adds what no record lists.
    pub(super) fn run(name: &'a str, survey: &'a Survey, unrecorded: fn(&mut Search)) -> Found {
        let shares = survey.runs.iter().flat_map(|run| &run.shares);
        let in_runs = shares
            .filter(|share| share.is_of(name))
            .filter_map(|share| Some(share.person.as_ref()?.id().clone()));
        let mentions = survey.records.iter().flat_map(|(_, record)| &record.people);
        let in_records = mentions
            .filter(|mention| mention.has_name(name))
            .map(|mention| mention.id.clone());
        let mut search = Self {
            name,
            survey,
            found: Found::default(),
            ids: in_runs.chain(in_records).collect(),
        };
        for (folder, names) in &survey.studies {
            if names.iter().any(|other| same_name(other, name)) {
                search.found.studies.push(folder.clone());
            }
        }
        for (path, record) in &survey.records {
            if search.is_mentioned_in(record) {
                search.take_recorded(path, record);
            }
        }
        unrecorded(&mut search);
        survey.runs.iter().for_each(|run| search.take_run(run));
        search.found
    }

    fn is_mentioned_in(&self, record: &Record) -> bool {
        let mut mentions = record.people.iter();
        mentions.any(|mention| self.ids.contains(&mention.id))
    }

    /// Whether a record lists this very file as made from the data of others alone.
    pub(super) fn is_recorded_for_others(&self, file: &Path) -> bool {
        self.survey.records.iter().any(|(path, record)| {
            let folder = folder_of(path);
            file.starts_with(folder)
                && !self.is_mentioned_in(record)
                && record.files.iter().any(|listed| {
                    listed.find(folder).as_deref() == Some(file) && listed.is_unchanged(file)
                })
        })
    }

    fn take_run(&mut self, run: &Run) {
        let folder = &run.folder;
        if run.shares.iter().any(|share| share.person.is_none()) {
            self.found.unnamed_runs.push(folder.clone());
        }
        let (theirs, others): (Vec<_>, Vec<_>) =
            run.shares.iter().partition(|share| share.is_of(self.name));
        let mut cancelled = others.iter().flat_map(|share| &share.cancelled_names);
        if cancelled.any(|name| same_name(name, self.name)) {
            self.leave(
                folder,
                "the name was typed into a calibration there, which was cancelled",
            );
        }
        if theirs.is_empty() {
            return;
        }
        self.found.runs.push(folder.clone());
        if !others.is_empty() {
            self.found.shared_runs.push(folder.clone());
        }
        let model = folder.join(MODEL_FILE);
        if run.shares[0].is_of(self.name) && model.exists() {
            self.found.files.push(model);
        }
        if run.shares.last().is_some_and(|last| last.is_of(self.name)) {
            self.found.stores.extend(Store::of(run, self.survey));
        }
        let logs = theirs.into_iter().flat_map(|share| &share.files);
        self.found.files.extend(logs.cloned());
    }

    fn take_recorded(&mut self, path: &Path, record: &Record) {
        let folder = folder_of(path);
        match record.kind {
            Kind::Entry | Kind::Run => {
                if let Some(entry) = Entry::of(record, path) {
                    for model in entry.model_files() {
                        self.take_model(&model);
                    }
                    let station = Some(entry.station_file()).filter(|file| file.exists());
                    self.found.files.extend(station);
                }
                self.found.records.push(path.to_owned());
            }
            Kind::Export => self.take_session(folder),
            Kind::Report | Kind::Model => {
                let mut unchanged = Vec::new();
                for listed in &record.files {
                    match listed.find(folder) {
                        Some(file) if listed.is_unchanged(&file) => unchanged.push(file),
                        Some(file) => self.leave(
                            &file,
                            "it was written from their data, but has been changed since",
                        ),
                        None if record.kind == Kind::Model => unchanged.extend(self.moved(listed)),
                        None => {}
                    }
                }
                let listing = match record.kind {
                    Kind::Model => &mut self.found.models,
                    _ => &mut self.found.reports,
                };
                // A report's page comes last.
                listing.extend(unchanged.last().cloned());
                self.found.files.extend(unchanged);
                self.found.files.push(path.to_owned());
            }
        }
    }

    /// A recorded model that has been renamed, or moved without its record. The copy that a run
    /// keeps goes with that run.
    fn moved(&self, model: &RecordedFile) -> Option<PathBuf> {
        let folders = self.survey.folders.iter();
        folders.flat_map(|folder| files_in(folder)).find(|file| {
            file.extension().is_some_and(|ending| ending == "json")
                && !(file.ends_with(MODEL_FILE) && is_run(folder_of(file)))
                && !self.found.files.contains(file)
                && Model::is_model_file(file)
                && model.is_unchanged(file)
                && !self.is_recorded_for_others(file)
        })
    }

    pub(super) fn take_model(&mut self, file: &Path) {
        if file.is_file() && Model::is_model_file(file) && !self.is_recorded_for_others(file) {
            self.found.models.push(file.to_owned());
            self.found.files.push(file.to_owned());
        }
    }

    /// Takes the files that an export writes, and none that someone has put beside them.
    pub(super) fn take_session(&mut self, session: &Path) {
        let mut files = [files_in(&session.join("eeg")), files_in(session)].concat();
        files.retain(|file| is_session_file(file));
        files.extend(Some(record_of_session(session)).filter(|record| record.exists()));
        self.found.files.extend(files);
        self.found.exports.push(session.to_owned());
    }

    pub(super) fn leave(&mut self, path: &Path, reason: impl Into<String>) {
        self.found.undecided.push(Undecided {
            path: path.to_owned(),
            reason: reason.into(),
        });
    }
}

/// The records of outputs to which this person's runs lead, outside the folders of the survey.
pub(super) fn records_elsewhere(name: &str, survey: &Survey) -> Vec<PathBuf> {
    let mut elsewhere = Vec::new();
    for (path, record) in &survey.records {
        if record.people.iter().any(|mention| mention.has_name(name)) {
            let links = record.outputs.iter();
            elsewhere.extend(links.filter_map(|link| link.follow(folder_of(path))));
        }
    }
    elsewhere.retain(|path| !survey.has_searched(folder_of(path)));
    elsewhere.sort();
    elsewhere.dedup();
    elsewhere
}
