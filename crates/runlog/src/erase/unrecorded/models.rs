//! Models that are named after a person, and are in no register's entry.

use std::{fs, path::Path};

use mindpace_decode::Model;
use mindpace_wire::ModelUpdate;

use super::{Search, namesake, spellings};
use crate::{
    erase::survey::folder_of,
    is_run,
    people::{MODEL_ENDINGS, Share, file_stem, record::Record},
};

pub(super) fn search(search: &mut Search) {
    let survey = search.survey;
    let mut stems = Vec::from_iter(spellings(search).into_iter().map(file_stem));
    stems.sort();
    stems.dedup();
    for stem in stems {
        let other = namesake(search, |name| file_stem(name) == stem);
        for folder in &survey.folders {
            let record = Record::path(folder, &stem);
            let mut files = Vec::from(MODEL_ENDINGS.map(|ending| record.with_extension(ending)));
            files.retain(|file| file.is_file() && Model::is_model_file(file));
            if files.is_empty() || record.exists() || is_run(folder) {
                continue;
            }
            for file in files {
                let Some(other) = other else {
                    search.take_model(&file);
                    continue;
                };
                match calibrated_in(search, &file, &stem) {
                    Some(share) if share.is_of(search.name) => search.take_model(&file),
                    Some(_) => {}
                    None => search.leave(&file, format!("it may also be that of {other:?}")),
                }
            }
        }
    }
}

/// The share of a run in which this model was first handed to the detector.
fn calibrated_in<'a>(search: &Search<'a>, model: &Path, stem: &str) -> Option<&'a Share> {
    let text = fs::read_to_string(model).ok()?;
    let mut shares = Vec::from_iter(search.survey.runs.iter().flat_map(|run| &run.shares));
    shares.retain(|share| {
        let person = share.person.as_ref();
        person.is_some_and(|person| file_stem(person.name()) == stem)
    });
    shares.sort_by(|one, other| one.info.started_s.total_cmp(&other.info.started_s));
    shares.into_iter().find(|share| {
        share.open(folder_of(&share.files[0])).is_ok_and(|mut log| {
            let mut updates = std::iter::from_fn(|| log.next_message::<ModelUpdate>().ok()?);
            updates.any(|update| update.model_json == text)
        })
    })
}
