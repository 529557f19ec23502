//! Keeps a person's model between sittings.

use std::{fs, path::PathBuf};

use mindpace_decode::Model;
use mindpace_runlog::people::{Register, file_stem};

use crate::session::Error;

/// A model from an earlier sitting.
pub(super) struct Saved {
    pub(super) model: Model,
    pub(super) file: PathBuf,
    /// It is in nobody's entry, and similar names give the same name to a file.
    pub(super) may_be_anothers: bool,
}

pub(super) fn load(register: &Register, name: &str, simulated: bool) -> Option<Saved> {
    let own = register.find(name).map(|entry| entry.model_file(simulated));
    let own = own.filter(|file| file.exists());
    let may_be_anothers = own.is_none() && file_stem(name).contains('-');
    let file = own.or_else(|| register.unclaimed_model(name, simulated))?;
    Some(Saved {
        model: Model::load(&file).ok()?,
        file,
        may_be_anothers,
    })
}

/// Saves a model as this person's, and keeps a different one that was there as `STEM.previous.json`.
pub(super) fn replace(
    register: &Register,
    name: &str,
    simulated: bool,
    model: &Model,
) -> Result<(), Error> {
    let path = register.enter(name)?.model_file(simulated);
    if Model::load(&path).is_ok_and(|saved| saved == *model) {
        return Ok(());
    }
    if path.exists() {
        fs::copy(&path, path.with_extension("previous.json")).map_err(|cause| Error::Write {
            path: path.clone(),
            cause,
        })?;
    }
    Ok(model.save(path)?)
}
