//! `mindpace erase`: deletes one operator's data.

use std::path::{Path, PathBuf};

use mindpace_analysis::study::Manifest;
use mindpace_runlog::erase::{Found, StudyRecords, find};
use mindpace_study::Progress;

use crate::output::{Output, printable};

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
    let mut found = find(&args.name, &args.folders, &Studies)?;
    for problem in &found.unsearched {
        eprintln!("warning: not searched: {}", printable(problem));
    }
    if args.yes {
        found.delete(&Studies)?;
    }
    args.output.print(&found, || text(&found, &args.name))
}

/// The records that `mindpace study` keeps.
struct Studies;

impl StudyRecords for Studies {
    type Error = mindpace_study::Error;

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
    let mut whole_runs = found.runs.clone();
    whole_runs.retain(|run| !found.shared_runs.contains(run));
    let kinds = [
        ("the run", &whole_runs),
        ("their part of the run", &found.shared_runs),
        ("the model", &found.models),
        ("their record in", &found.studies),
        ("the export", &found.exports),
        ("the report", &found.reports),
        ("the link to their id", &found.records),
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
    lines.extend(found.undecided.iter().map(|left| {
        let (path, reason) = (left.path.display(), printable(&left.reason));
        format!("Left for you to decide: {path}, since {reason}")
    }));
    if !found.unsearched.is_empty() {
        lines.push(format!(
            "Files that could not be searched may hold more: {}.",
            found.unsearched.len()
        ));
    }
    if !found.unnamed_runs.is_empty() {
        lines.push(format!(
            "Runs that name no operator, or parts of them, are left alone: {}. --json lists them.",
            found.unnamed_runs.len()
        ));
    }
    lines.join("\n")
}
