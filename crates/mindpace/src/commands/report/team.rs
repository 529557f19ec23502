//! Who did what, for the log of a dispatcher.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use mindpace_analysis::{Report, TeamWork};
use mindpace_runlog::{
    find_runs,
    people::{Register, people_of_run},
};

use super::saving::Sources;
use crate::commands::run::MODELS_FOLDER;

/// Adds the section if `run` is a dispatcher's. Its log holds only ids, so the names come from the
/// `others` in the report, from the stations' logs within it, and from the register of the current folder.
pub(super) fn add_who_did_what(
    report: &mut Report,
    run: &Path,
    others: &[PathBuf],
    sources: &mut Sources,
) -> anyhow::Result<()> {
    let Some(work) = TeamWork::read(run)? else {
        return Ok(());
    };
    let logs = find_runs(run)?.into_iter().chain(others.iter().cloned());
    let entries = Register::new(MODELS_FOLDER.as_ref()).entries();
    let people = logs
        .flat_map(|log| people_of_run(&log).unwrap_or_default())
        .chain(entries.iter().map(|entry| entry.person().clone()))
        .filter(|person| work.person_ids().any(|id| id == person.id().as_str()));
    let names = BTreeMap::from_iter(people.map(|it| (it.id().to_string(), it.name().to_owned())));
    sources.add_people(names.values().cloned());
    report.add_team_work(&work, &names);
    Ok(())
}
