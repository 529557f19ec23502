//! Chooses the subject and the session of each share of a run, so that no two people and no two
//! runs have the same.

use std::{
    fs,
    path::{Path, PathBuf},
};

use prost::Message;

use super::{RunStart, label_of_folder, plain_label, record_of_session};
use crate::people::{
    Person, Share,
    record::{Kind, Mention, Record},
    sha256,
};

/// Two labels of this length fit into a file name of 255 bytes.
const MAX_LABEL_CHARS: usize = 100;

/// A dataset, while some runs are being added to it.
pub(super) struct Placement<'a> {
    dataset: &'a Path,
    runs: &'a [(PathBuf, Vec<Share>)],
    /// The sessions that have been chosen for them so far.
    chosen: Vec<PathBuf>,
}

impl<'a> Placement<'a> {
    pub(super) fn new(dataset: &'a Path, runs: &'a [(PathBuf, Vec<Share>)]) -> Self {
        Self {
            dataset,
            runs,
            chosen: Vec::new(),
        }
    }

    /// The label of a person's name, with `x2`, `x3` and so on if that is someone else's.
    pub(super) fn subject(&self, person: Option<&Person>, warn: impl FnOnce(String)) -> String {
        let nobody = plain_label("");
        let Some(name) = person.map(Person::name) else {
            return nobody;
        };
        let (base, subjects) = (short_label(name), folders_in(self.dataset, "sub-"));
        let is_theirs = |subject: &&PathBuf| {
            is_variant(&label_of_folder(subject), &base) && self.is_subject_of(subject, name)
        };
        if let Some(own) = subjects.iter().find(is_theirs) {
            return label_of_folder(own);
        }
        let taken = subjects.iter().map(|subject| label_of_folder(subject));
        let label = free_label(&base, &Vec::from_iter(taken.chain([nobody])));
        if label != base {
            warn(format!(
                "{name:?} is sub-{label}, since sub-{base} is or may be someone else; --subject chooses another label"
            ));
        }
        label
    }

    /// The label of the run's folder, with `x2`, `x3` and so on if that is another run's. The error
    /// is the session that holds this share already.
    pub(super) fn session(
        &mut self,
        subject: &str,
        run: &Path,
        share: &Share,
    ) -> Result<String, PathBuf> {
        let path = run.canonicalize().unwrap_or_else(|_| run.to_owned());
        let name = match path.is_dir() {
            true => path.file_name(),
            false => path.file_stem(),
        };
        let base = short_label(&name.unwrap_or_default().to_string_lossy());
        let subject = self.dataset.join(format!("sub-{subject}"));
        let sessions = folders_in(&subject, "ses-");
        let holds_it = |session: &&PathBuf| {
            is_variant(&label_of_folder(session), &base)
                && !self.chosen.contains(session)
                && match Record::read(&record_of_session(session)) {
                    Ok(record) => record.source == source(share),
                    Err(_) => {
                        let start = RunStart::of_session(session);
                        start.is_empty() || RunStart::of_run(run).is_same_as(&start)
                    }
                }
        };
        let found = sessions.iter().find(holds_it).cloned();
        let taken = Vec::from_iter(sessions.iter().map(|session| label_of_folder(session)));
        let label = free_label(&base, &taken);
        let new = subject.join(format!("ses-{label}"));
        self.chosen.push(found.clone().unwrap_or(new));
        found.map_or(Ok(label), Err)
    }

    /// Without records, it is theirs if it holds one of their runs. If it holds none of the runs at
    /// hand, it is theirs only if its label spells their whole name.
    fn is_subject_of(&self, subject: &Path, name: &str) -> bool {
        let sessions = folders_in(subject, "ses-");
        let read = |session: &PathBuf| Record::read(&record_of_session(session)).ok();
        let records = Vec::from_iter(sessions.iter().filter_map(read));
        if !records.is_empty() {
            let mut mentions = records.iter().flat_map(|record| &record.people);
            return mentions.any(|mention| mention.has_name(name));
        }
        let starts = Vec::from_iter(sessions.iter().map(|session| RunStart::of_session(session)));
        let mut sources = Vec::from_iter(self.runs);
        sources.retain(|(run, _)| {
            let own = RunStart::of_run(run);
            starts.iter().any(|start| own.is_same_as(start))
        });
        match sources.is_empty() {
            true => label_of_folder(subject).eq_ignore_ascii_case(name),
            false => sources.iter().any(|(_, shares)| shares[0].is_of(name)),
        }
    }
}

/// The record of a session. Under a `label` that the user gave, it holds only the person's id, so
/// that the dataset alone cannot confirm a name. A run that names nobody goes by that label.
pub(super) fn record(share: &Share, label: Option<&str>) -> Record {
    let mention = match (&share.person, label) {
        (Some(person), Some(_)) => Some(Mention::by_id(person)),
        (Some(person), None) => Some(Mention::by_digest(person)),
        (None, label) => label.map(|label| Mention::by_digest(&Person::new(label))),
    };
    let mut record = Record::new(Kind::Export, mention.into_iter().collect());
    record.source = source(share);
    record
}

fn source(share: &Share) -> String {
    let first_file = share.files.first().and_then(|file| file.file_name());
    let first_file = first_file.unwrap_or_default().as_encoded_bytes();
    sha256([&share.info.encode_to_vec()[..], first_file].concat())
}

fn short_label(name: &str) -> String {
    plain_label(name).chars().take(MAX_LABEL_CHARS).collect()
}

/// Letter case does not tell labels apart, since it does not on every file system.
fn free_label(base: &str, taken: &[String]) -> String {
    let (mut label, mut number) = (base.to_owned(), 1);
    while taken.iter().any(|other| other.eq_ignore_ascii_case(&label)) {
        number += 1;
        label = format!("{base}x{number}");
    }
    label
}

/// Whether [`free_label`] can have given `label` for `base`.
fn is_variant(label: &str, base: &str) -> bool {
    let numbered = label.rsplit_once('x');
    let numbered = numbered.filter(|(_, number)| number.parse::<u32>().is_ok());
    label.eq_ignore_ascii_case(base)
        || numbered.is_some_and(|(start, _)| start.eq_ignore_ascii_case(base))
}

/// In the order of their names.
fn folders_in(folder: &Path, prefix: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let named = entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix));
    let mut folders = Vec::from_iter(named.map(|entry| entry.path()));
    folders.sort();
    folders
}
