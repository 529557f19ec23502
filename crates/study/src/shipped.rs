//! The studies, paradigms and questionnaires that come with the program, and how a name finds one.

use std::path::Path;

use serde::de::DeserializeOwned;

use crate::{Error, check::Checked};

/// The name and the text of each shipped file of one kind.
pub type Shelf = &'static [(&'static str, &'static str)];

macro_rules! shelf {
    ($folder:literal: $($name:literal),+) => {
        &[$(($name, include_str!(concat!("../../../simulations/", $folder, "/", $name, ".toml")))),+]
    };
}

/// The shipped study files.
pub const STUDIES: Shelf =
    shelf!("studies": "kirchner2016", "kirchner2018", "cecotti2011", "wenzel2016", "nicolae2017");
/// The shipped paradigm files.
pub const PARADIGMS: Shelf = shelf!("paradigms": "calibration", "three-class-oddball", "rapid-streams",
    "colour-grid", "depth-memory", "depth-language", "depth-imagination");
/// The shipped questionnaire files.
pub const QUESTIONNAIRES: Shelf = shelf!("studies/questionnaires": "computer-use", "nasa-tlx");

/// The text of the file `name` in `folder`, or else of the shipped file of that name.
pub(crate) fn read(folder: &Path, name: &Path, shelves: &[Shelf]) -> Result<String, Error> {
    let path = folder.join(name);
    let is_bare = name.parent() == Some(Path::new("")) && name.extension().is_none();
    if !is_bare || path.is_file() {
        return Ok(mindpace_text::read_to_string(&path)?);
    }
    let shipped = || shelves.iter().copied().flatten();
    let found = shipped().find(|(known, _)| name.as_os_str().eq_ignore_ascii_case(known));
    found.map(|(_, text)| (*text).to_owned()).ok_or_else(|| {
        let names = Vec::from_iter(shipped().map(|(known, _)| *known)).join(", ");
        Error::invalid(
            &path,
            format!("there is no such file: give a path, or one of {names}"),
        )
    })
}

/// Parses and checks the `text` of the file at `path`.
pub(crate) fn parse<T: DeserializeOwned>(
    text: &str,
    path: &Path,
    check: fn(&T) -> Checked,
) -> Result<T, Error> {
    let value = mindpace_text::parse_toml(text, &path.display().to_string())?;
    check(&value).map_err(|problem| Error::invalid(path, problem))?;
    Ok(value)
}

/// Reads, parses and checks a file that a study in `folder` names.
pub(crate) fn load<T: DeserializeOwned>(
    folder: &Path,
    name: &Path,
    shelf: Shelf,
    check: fn(&T) -> Checked,
) -> Result<T, Error> {
    parse(&read(folder, name, &[shelf])?, &folder.join(name), check)
}
