//! Tells what each path holds, and reads a run's log.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use mindpace_analysis::study::Manifest;
use mindpace_runlog::{LogReader, find_runs, is_run};
use mindpace_wire::DISPATCHER;

/// Each run adds some twenty figures to the page.
const MAX_RUNS: usize = 50;

#[derive(Default)]
pub(super) struct Inputs {
    pub(super) studies: Vec<PathBuf>,
    pub(super) sweeps: Vec<PathBuf>,
    pub(super) runs: Vec<PathBuf>,
    pub(super) recordings: Vec<PathBuf>,
}

impl Inputs {
    pub(super) fn sort(paths: &[PathBuf]) -> anyhow::Result<Self> {
        let (mut inputs, mut seen) = (Self::default(), Vec::new());
        for path in paths {
            let name = path.display();
            let real = path.canonicalize().with_context(|| name.to_string())?;
            ensure!(!seen.contains(&real), "{name} is given twice; give it once");
            seen.push(real);
            if path.join(Manifest::FILE_NAME).exists() {
                inputs.studies.push(path.clone());
            } else if path.ends_with(Manifest::FILE_NAME) {
                inputs.studies.push(path.with_file_name(""));
            } else if path.is_dir() || is_run(path) {
                // A report on a team is for its lead, so the stations' EEG must be asked for.
                let runs = match is_of_dispatcher(path) {
                    true => vec![path.clone()],
                    false => find_runs(path)?,
                };
                ensure!(
                    !runs.is_empty(),
                    "{name} holds no run and no study; name a recording by its file"
                );
                inputs.runs.extend(runs);
            } else if is_json(path) {
                inputs.sweeps.push(path.clone());
            } else {
                inputs.recordings.push(path.clone());
            }
        }
        let count = inputs.runs.len();
        ensure!(
            count <= MAX_RUNS,
            "these are {count} runs, and one report takes at most {MAX_RUNS}; name fewer"
        );
        Ok(inputs)
    }
}

fn is_of_dispatcher(path: &Path) -> bool {
    is_run(path) && LogReader::open(path).is_ok_and(|log| log.info().station == DISPATCHER)
}

/// A sweep may be saved under any name, and no recording begins with a brace.
fn is_json(path: &Path) -> bool {
    use std::io::Read;
    let mut first = [0];
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
        || (path.is_file()
            && std::fs::File::open(path)
                .and_then(|mut file| file.read_exact(&mut first))
                .is_ok()
            && first == *b"{")
}

pub(super) fn name_of(path: &Path) -> String {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    path.file_name()
        .unwrap_or(path.as_os_str())
        .to_string_lossy()
        .into_owned()
}

/// The last part of each path, or all of it where that does not tell them apart.
pub(super) fn names_of(paths: &[PathBuf]) -> Vec<String> {
    let names: Vec<String> = paths.iter().map(|path| name_of(path)).collect();
    let are_distinct = names
        .iter()
        .enumerate()
        .all(|(index, name)| !names[..index].contains(name));
    if are_distinct {
        names
    } else {
        paths
            .iter()
            .map(|path| path.display().to_string())
            .collect()
    }
}
