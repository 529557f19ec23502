//! Where an operator's model is kept between sittings.

use std::{
    fs,
    path::{Path, PathBuf},
};

use mindpace_decode::Model;

use crate::session::Error;

/// The file of `operator`'s model. One from simulated EEG never takes the place of a measured one.
pub(super) fn model_path(folder: &Path, operator: &str, simulated: bool) -> PathBuf {
    let stem = crate::file_stem(operator);
    folder.join(format!(
        "{stem}{}.json",
        if simulated { ".simulated" } else { "" }
    ))
}

/// Saves a newly calibrated model, and keeps the one that was there as `NAME.previous.json`.
pub(super) fn replace(path: &Path, model: &Model) -> Result<(), Error> {
    let failed = |cause| Error::Write {
        path: path.to_owned(),
        cause,
    };
    fs::create_dir_all(path.parent().unwrap_or(path)).map_err(failed)?;
    if path.exists() {
        fs::copy(path, path.with_extension("previous.json")).map_err(failed)?;
    }
    Ok(model.save(path)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_stays_inside_the_folder() {
        let path = |name, simulated| model_path(Path::new("models"), name, simulated);
        assert_eq!(path("Zoë K", false), Path::new("models/zoë-k.json"));
        assert_eq!(
            path("../a.b", true),
            Path::new("models/---a-b.simulated.json")
        );
    }
}
