//! The scenarios that come with the program, and the files that they name.

use std::{
    io,
    path::{Path, PathBuf},
};

/// Begins the path of a shipped file, as in `shipped:solar-farm/jobs.csv`.
const PREFIX: &str = "shipped:";
const SCENARIO_FILE: &str = "scenario.toml";

macro_rules! files {
    ($($folder:literal: [$($file:literal),+]),+) => {
        &[$($((
            $folder,
            $file,
            include_str!(concat!("../../../../simulations/", $folder, "/", $file)),
        )),+),+]
    };
}

/// The folder, the name and the text of each file.
const FILES: &[(&str, &str, &str)] =
    files!("solar-farm": ["scenario.toml", "places.csv", "ground.geojson", "jobs.csv"]);

fn path_of(folder: &str, file: &str) -> PathBuf {
    Path::new(&format!("{PREFIX}{folder}")).join(file)
}

/// The file that `name` stands for. What is on disk goes before what is shipped.
pub(super) fn locate(name: &Path) -> Result<PathBuf, mindpace_text::Error> {
    if name.join(SCENARIO_FILE).is_file() {
        return Ok(name.join(SCENARIO_FILE));
    }
    let is_bare = name.parent() == Some(Path::new("")) && name.extension().is_none();
    if !is_bare || (name.exists() && !name.is_dir()) {
        return Ok(name.to_owned());
    }
    let scenarios = FILES.iter().filter(|(_, file, _)| *file == SCENARIO_FILE);
    let names: Vec<&str> = scenarios.map(|(folder, ..)| *folder).collect();
    let is_meant = |known: &&&str| name.as_os_str().eq_ignore_ascii_case(known);
    match names.iter().find(is_meant) {
        Some(folder) => Ok(path_of(folder, SCENARIO_FILE)),
        None => Err(mindpace_text::Error::Io {
            origin: name.display().to_string(),
            cause: io::Error::new(
                io::ErrorKind::NotFound,
                format!(
                    "there is no such file; give a path, or {}",
                    names.join(" or ")
                ),
            ),
        }),
    }
}

pub(super) fn text(path: &Path) -> Option<&'static str> {
    let mut files = FILES.iter();
    let (.., text) = files.find(|(folder, file, _)| path == path_of(folder, file))?;
    Some(text)
}

/// The text of a file on disk, or of a shipped one.
pub(super) fn read_to_string(path: &Path) -> Result<String, mindpace_text::Error> {
    text(path).map_or_else(|| mindpace_text::read_to_string(path), |it| Ok(it.into()))
}

/// Reads a file that a scenario names. Those of a shipped scenario are part of the program.
pub fn read_scenario_file(path: &Path) -> Result<Vec<u8>, mindpace_text::Error> {
    text(path).map_or_else(|| mindpace_text::read_bytes(path), |it| Ok(it.into()))
}
