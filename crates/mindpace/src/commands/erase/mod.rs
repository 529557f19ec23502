//! `mindpace erase`: deletes one operator's data.

use std::path::{Path, PathBuf};

use mindpace_analysis::study::Manifest;
use mindpace_runlog::erase::{Found, StudyRecords, find};
use mindpace_study::{Progress, file_stem};

use crate::output::Output;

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

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let warn = |warning| eprintln!("warning: {warning}");
    let mut found = find(&args.name, &args.folders, &Studies, warn)?;
    if args.yes {
        found.delete(&Studies)?;
    }
    args.output.print(&found, || text(&found, &args.name))
}

/// The records that `mindpace study` keeps.
struct Studies;

impl StudyRecords for Studies {
    type Error = mindpace_study::Error;

    fn file_stem(&self, name: &str) -> String {
        file_stem(name)
    }

    fn participants(&self, folder: &Path) -> Result<Vec<String>, Self::Error> {
        if !folder.join(Manifest::FILE_NAME).is_file() {
            return Ok(Vec::new());
        }
        let participants = Manifest::load(folder)?.participants.into_iter();
        Ok(participants.map(|participant| participant.name).collect())
    }

    fn forget(&self, folder: &Path, name: &str) -> Result<(), Self::Error> {
        Progress::forget(folder, name).map(drop)
    }
}

fn text(found: &Found, name: &str) -> String {
    let verb = if found.deleted {
        "Deleted"
    } else {
        "Would delete"
    };
    let kinds = [
        ("the run", &found.runs),
        ("the model", &found.models),
        ("their record in", &found.studies),
        ("the export", &found.exports),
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
    } else if !found.deleted {
        lines.push("Nothing was deleted. To delete it for good, add --yes.".to_owned());
    }
    lines.extend(
        found
            .kept_folders
            .iter()
            .map(|folder| format!("Kept {}, which holds other files", folder.display())),
    );
    if !found.unnamed_runs.is_empty() {
        lines.push(format!(
            "Runs that name no operator are left alone: {}. --json lists them.",
            found.unnamed_runs.len()
        ));
    }
    lines.join("\n")
}
