//! Records whose data a model or a report holds.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use super::{
    Person,
    record::{Kind, Link, Mention, Record, RecordedFile},
    same_name, shares,
};
use crate::{LogError, export::record_of_session, is_run};

/// Notes beside a `model` whose runs or exports are among the `sources` that it was trained on.
pub fn record_model(model: &Path, sources: &[PathBuf]) -> Result<(), LogError> {
    record(Kind::Model, model, &[], sources, &[])
}

/// Notes beside a report's `page` that it and its `attachments` hold the data of these
/// `participants`, and of those whose runs or exports are among its `sources`.
pub fn record_report(
    page: &Path,
    attachments: &[PathBuf],
    sources: &[PathBuf],
    participants: &[String],
) -> Result<(), LogError> {
    record(Kind::Report, page, attachments, sources, participants)
}

/// Whether a file is named as a report's figures and tables are, as in `figure-03-roc-curve.svg`.
pub fn is_attachment(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let is_numbered = matches!(name.split('-').collect::<Vec<_>>()[..], ["figure" | "table", number, _, ..] if number.parse::<u32>().is_ok());
    is_numbered && (name.ends_with(".svg") || name.ends_with(".csv"))
}

fn record(
    kind: Kind,
    main: &Path,
    attachments: &[PathBuf],
    sources: &[PathBuf],
    participants: &[String],
) -> Result<(), LogError> {
    // A device or a pipe keeps nothing.
    if !fs::symlink_metadata(main).is_ok_and(|file| file.is_file()) {
        return Ok(());
    }
    let (mut in_runs, mut mentions) = (Vec::new(), Vec::new());
    for source in sources {
        if is_run(source) {
            // A log that cannot be read has given nothing to this output either.
            let people = shares(source).into_iter().flatten();
            in_runs.extend(people.filter_map(|share| Some((source, share.person?))));
        } else if let Ok(file) = source.canonicalize()
            && let Some(session) = file.ancestors().nth(2)
            && let Ok(export) = Record::read(&record_of_session(session))
        {
            mentions.extend(export.people);
        }
    }
    let mut people: Vec<Person> = Vec::new();
    let named = participants.iter().filter(|name| !name.trim().is_empty());
    let runners = in_runs.iter().map(|(_, person)| person.clone());
    for person in runners.chain(named.map(|name| Person::new(name))) {
        if !people.iter().any(|one| same_name(&one.name, &person.name)) {
            people.push(person);
        }
    }
    mentions.extend(people.iter().map(Mention::by_digest));

    let folder = main.parent().unwrap_or(main);
    let name = main.file_name().unwrap_or_default().to_string_lossy();
    let path = Record::path(folder, &format!(".{name}"));
    if mentions.is_empty() {
        // It would be about the file that this one has replaced.
        fs::remove_file(&path).ok();
        return Ok(());
    }
    let write = || -> io::Result<()> {
        let mut record = Record::new(kind, mentions);
        for file in attachments.iter().map(PathBuf::as_path).chain([main]) {
            record.files.push(RecordedFile::new(folder, file)?);
        }
        record.write(&path)
    };
    write().map_err(LogError::at(&path))?;
    for (run, person) in in_runs {
        note_in_run(run, &person, &path);
    }
    Ok(())
}

/// Notes in a run's folder where the record of an output lies, so that erasing the run leads there.
/// The note outlasts a log that expires. A folder that cannot be written to goes without, and the
/// output is then found wherever it is searched for.
pub(crate) fn note_in_run(run: &Path, person: &Person, output: &Path) {
    let note = || -> io::Result<()> {
        let mut folder = run.canonicalize()?;
        if folder.is_file() {
            folder.pop();
        }
        let path = Record::path(&folder, &format!(".{}", person.id));
        let new = |_| Record::new(Kind::Run, vec![Mention::by_name(person)]);
        let (mut record, link) = (
            Record::read(&path).unwrap_or_else(new),
            Link::new(&folder, output)?,
        );
        if record.outputs.contains(&link) {
            return Ok(());
        }
        record.outputs.push(link);
        record.write(&path)
    };
    note().ok();
}
