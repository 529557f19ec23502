//! `mindpace erase`: deletes one operator's data.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, ensure};
use mindpace_analysis::study::Manifest;
use mindpace_decode::Model;
use mindpace_nodes::log::{
    LogReader, delete_run, folders_below, is_being_written, is_run, read_operators,
};
use mindpace_study::{Progress, file_stem};
use serde::Serialize;

use super::export::copies_of;
use crate::output::Output;

/// What follows an operator's name in the files that calibration keeps.
const MODEL_ENDINGS: [&str; 4] = [
    "json",
    "previous.json",
    "simulated.json",
    "simulated.previous.json",
];

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The operator or participant, in any letter case
    name: String,
    /// The folders to search, with all that is below them
    #[arg(default_value = ".", value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// Delete it. Without this, only list what would be deleted
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    output: Output,
}

#[derive(Default, Serialize)]
struct Found {
    deleted: bool,
    runs: Vec<PathBuf>,
    models: Vec<PathBuf>,
    /// The studies that they took part in.
    studies: Vec<PathBuf>,
    /// Their part of the exports that lie in a run's or a study's folder.
    exports: Vec<PathBuf>,
    /// Runs that name nobody, and so may be theirs.
    unnamed_runs: Vec<PathBuf>,
    /// Folders of their runs that stay, since they hold other files too.
    kept_folders: Vec<PathBuf>,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let name = args.name.trim().to_lowercase();
    ensure!(
        !name.is_empty(),
        "give the name of an operator, as it was given to --operator-name, in a calibration or in a study"
    );
    let (mut found, mut folders) = (Found::default(), Vec::new());
    for root in &args.folders {
        ensure!(root.is_dir(), "{} is not a folder", root.display());
        folders.extend(folders_below(&root.canonicalize()?)?);
    }
    folders.sort();
    folders.dedup();
    for folder in &folders {
        found.search(folder, &name);
    }
    if args.yes {
        found.delete(&name)?;
    }
    args.output.print(&found, || found.text(&args.name))
}

impl Found {
    /// Notes what lies in this one folder.
    fn search(&mut self, folder: &Path, name: &str) {
        let is_named = |other: &str| other.trim().to_lowercase() == name;
        let unsearched =
            |error: &dyn std::error::Error| eprintln!("warning: not searched: {error}");
        let models =
            MODEL_ENDINGS.map(|ending| folder.join(format!("{}.{ending}", file_stem(name))));
        if !is_run(folder) {
            self.models.extend(
                models
                    .into_iter()
                    .filter(|path| path.is_file() && Model::is_model_file(path)),
            );
        } else if let Ok(log) = LogReader::open(folder).inspect_err(|error| unsearched(error))
            && let Ok(operators) = read_operators(folder).inspect_err(|error| unsearched(error))
        {
            if operators.iter().any(|operator| is_named(operator)) {
                self.runs.push(folder.to_owned());
                self.exports.extend(copies_of(folder, log.info()));
            } else if operators.is_empty() {
                self.unnamed_runs.push(folder.to_owned());
            }
        }
        if folder.join(Manifest::FILE_NAME).is_file()
            && let Ok(manifest) = Manifest::load(folder).inspect_err(|error| unsearched(error))
            && manifest
                .participants
                .iter()
                .any(|participant| is_named(&participant.name))
        {
            self.studies.push(folder.to_owned());
        }
    }

    fn delete(&mut self, name: &str) -> anyhow::Result<()> {
        for run in &self.runs {
            ensure!(
                !is_being_written(run),
                "{} is still being recorded; end that run first. Nothing was deleted",
                run.display()
            );
        }
        let undeletable = |path: &Path| format!("cannot delete {}", path.display());
        // A folder that bears their name goes too, once it is empty.
        let tidy_above = |path: &Path| path.parent().map(fs::remove_dir);
        for study in &self.studies {
            Progress::forget(study, name)?;
        }
        for export in &self.exports {
            fs::remove_dir_all(export).with_context(|| undeletable(export))?;
            tidy_above(export);
        }
        for model in &self.models {
            fs::remove_file(model).with_context(|| undeletable(model))?;
        }
        // A run can lie within the folder of an earlier one.
        for run in self.runs.iter().rev() {
            delete_run(run)?;
            if self.studies.iter().any(|study| run.starts_with(study)) {
                tidy_above(run);
            }
        }
        self.kept_folders = self
            .runs
            .iter()
            .filter(|run| run.exists())
            .cloned()
            .collect();
        self.deleted = true;
        Ok(())
    }

    fn text(&self, name: &str) -> String {
        let verb = if self.deleted {
            "Deleted"
        } else {
            "Would delete"
        };
        let kinds = [
            ("the run", &self.runs),
            ("the model", &self.models),
            ("their record in", &self.studies),
            ("the export", &self.exports),
        ];
        let mut lines: Vec<String> = kinds
            .iter()
            .flat_map(|(kind, paths)| {
                paths
                    .iter()
                    .map(move |path| format!("{verb} {kind} {}", path.display()))
            })
            .collect();
        if lines.is_empty() {
            lines.push(format!("Nothing of {name:?} was found."));
        } else if !self.deleted {
            lines.push("Nothing was deleted. To delete it for good, add --yes.".to_owned());
        }
        lines.extend(
            self.kept_folders
                .iter()
                .map(|folder| format!("Kept {}, which holds other files", folder.display())),
        );
        if !self.unnamed_runs.is_empty() {
            lines.push(format!(
                "Runs that name no operator are left alone: {}. --json lists them.",
                self.unnamed_runs.len()
            ));
        }
        lines.join("\n")
    }
}
