//! Writes a report's page and its attachments.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, ensure};
use mindpace_analysis::{Evidence, Finding, Report, ShiftRecord, study::Manifest, study::Verdicts};
use mindpace_runlog::people::{is_attachment, record_report};
use serde::Serialize;

use crate::output::printable;

/// Where a report went, and what it found.
#[derive(Serialize)]
pub(crate) struct Written {
    report: PathBuf,
    /// The folder of SVG and CSV files.
    attachments: PathBuf,
    findings: Vec<Finding>,
    #[serde(flatten)]
    verdicts: Verdicts,
    shifts: Vec<ShiftRecord>,
    /// Whether the EEG predicts slow and missed responses beyond the console.
    eeg_evidence: Vec<Evidence>,
    warnings: Vec<String>,
}

impl Written {
    pub(crate) fn text(&self) -> String {
        let mut lines = Vec::new();
        if !self.findings.is_empty() {
            let significant = self
                .findings
                .iter()
                .filter(|finding| finding.significant)
                .count();
            lines.push(format!(
                "{significant} of {} tests are significant.",
                self.findings.len()
            ));
        }
        let differences = self.verdicts.differences.iter();
        lines.extend(
            differences
                .map(|difference| format!("Differs from the paper: {}", printable(difference))),
        );
        lines.extend(self.eeg_evidence.iter().map(Evidence::sentence));
        lines.push(format!("Report: {}", self.report.display()));
        lines.push(format!(
            "Figures and tables: {}",
            self.attachments.display()
        ));
        lines.join("\n")
    }
}

/// Fails before the work is done if the page could not be written, or would replace something else.
pub(super) fn prepare(out: &Path) -> anyhow::Result<()> {
    let name = out.display();
    ensure!(
        !out.is_dir(),
        "{name} is a folder; give --out a file, such as report.html"
    );
    let is_page = out
        .extension()
        .is_some_and(|end| end.eq_ignore_ascii_case("html") || end.eq_ignore_ascii_case("htm"));
    let holds_data = fs::metadata(out).is_ok_and(|file| file.len() > 0 || !file.is_file());
    ensure!(
        is_page || !holds_data,
        "{name} exists and is not a page; give --out a name that ends in .html"
    );
    fs::create_dir_all(out.parent().unwrap_or(out)).with_context(|| format!("cannot write {name}"))
}

/// Whose data a report holds, so that erasing one of them finds it.
#[derive(Default)]
pub(super) struct Sources {
    /// Runs and recordings.
    pub(super) paths: Vec<PathBuf>,
    participants: Vec<String>,
}

impl Sources {
    pub(super) fn add_people(&mut self, names: impl Iterator<Item = String>) {
        self.participants.extend(names);
    }

    pub(super) fn add_study(&mut self, folder: &Path, manifest: &Manifest) {
        for participant in &manifest.participants {
            let runs = participant.runs.iter();
            self.paths.extend(runs.map(|run| folder.join(&run.folder)));
            self.participants.push(participant.name.clone());
        }
    }
}

/// Ends the report with its section on the EEG, which rests on all that was added, and writes it.
pub(super) fn save(mut report: Report, out: &Path, sources: &Sources) -> anyhow::Result<Written> {
    let eeg_evidence = report.add_eeg_evidence();
    let folder_name = format!(
        "{}_files",
        out.file_stem().unwrap_or_default().to_string_lossy()
    );
    let (files, folder) = (
        report.render(&folder_name),
        out.with_file_name(&folder_name),
    );
    let unwritable = |path: &Path| format!("cannot write {}", path.display());
    fs::create_dir_all(&folder).with_context(|| unwritable(&folder))?;
    // Those of an earlier report would pass for this one's.
    for path in fs::read_dir(&folder)?
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| is_attachment(path))
    {
        fs::remove_file(&path).with_context(|| unwritable(&path))?;
    }
    let attachments = files
        .attachments
        .iter()
        .map(|(name, text)| (folder.join(name), text));
    for (path, text) in attachments.chain([(out.to_owned(), &files.html)]) {
        fs::write(&path, text).with_context(|| unwritable(&path))?;
    }
    let attached = Vec::from_iter(files.attachments.iter().map(|(name, _)| folder.join(name)));
    if let Err(error) = record_report(out, &attached, &sources.paths, &sources.participants) {
        eprintln!("warning: erase may not find this report: {error}");
    }
    let warnings: Vec<String> = report.warnings().into_iter().map(String::from).collect();
    warnings
        .iter()
        .for_each(|warning| eprintln!("warning: {}", printable(warning)));
    Ok(Written {
        report: out.to_owned(),
        attachments: folder,
        findings: report.findings(),
        eeg_evidence,
        verdicts: report.verdicts().clone(),
        shifts: report.shifts().into(),
        warnings,
    })
}
