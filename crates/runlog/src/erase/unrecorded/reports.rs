//! Pages and tables of reports that name a person, or tell of one of their runs.

use std::{
    fs::{self, File},
    io::{Read, Seek, SeekFrom},
    path::{Path, PathBuf},
};

use mindpace_text::Table;

use super::Search;
use crate::{
    erase::survey::files_in,
    people::{is_attachment, same_name},
};

const FOOTER: &str = "<footer>Made by mindpace ";
/// The footer lies within this many bytes of a page's end, before a short script.
const TAIL_BYTES: u64 = 8192;
/// What follows a page's stem in the name of the folder of its figures and tables.
const ATTACHMENTS: &str = "_files";

pub(super) fn search(search: &mut Search) {
    let runs = search.survey.runs.iter();
    let starts = Vec::from_iter(
        runs.filter(|run| run.has_part_of(search.name))
            .map(|run| &run.shares[0].info.started_at)
            .filter(|started_at| !started_at.is_empty())
            .map(|started_at| format!("Started: {started_at}.")),
    );
    for folder in &search.survey.folders {
        for file in files_in(folder) {
            let is_theirs = |page: String| {
                starts.iter().any(|start| page.contains(start)) || page_names(&page, search.name)
            };
            let mut files = vec![file.clone()];
            if read_page(&file).is_some_and(is_theirs) {
                let stem = file.file_stem().unwrap_or_default().to_string_lossy();
                files.extend(attachments(&folder.join(format!("{stem}{ATTACHMENTS}"))));
            } else if !is_attachment(&file) || !table_names(&file, search.name) {
                continue;
            } else if folder.to_string_lossy().ends_with(ATTACHMENTS) {
                files = attachments(folder);
            }
            if !search.found.files.contains(&file) && !search.is_recorded_for_others(&file) {
                search.found.reports.push(file);
                search.found.files.extend(files);
            }
        }
    }
}

/// The text of a file, if it is the page of a report.
fn read_page(path: &Path) -> Option<String> {
    let ending = path.extension()?.to_ascii_lowercase();
    if ending != "html" && ending != "htm" {
        return None;
    }
    let (mut file, mut tail) = (File::open(path).ok()?, Vec::new());
    let from = file.metadata().ok()?.len().saturating_sub(TAIL_BYTES);
    file.seek(SeekFrom::Start(from)).ok()?;
    file.read_to_end(&mut tail).ok()?;
    let is_report = String::from_utf8_lossy(&tail).contains(FOOTER);
    is_report.then(|| fs::read_to_string(path).ok())?
}

/// Whether a page has the name as that of a run's operator, or in a table of participants.
fn page_names(page: &str, name: &str) -> bool {
    let operators = page.split(" Operator: ").skip(1).filter_map(|rest| {
        let paragraph = rest.split('<').next()?;
        paragraph.split(" Simulated: ").next()?.strip_suffix('.')
    });
    let participants = page.split("<table>").skip(1).flat_map(|table| {
        let rows = table
            .split("</table>")
            .take(1)
            .flat_map(|rows| rows.split("<tr>"));
        let mut first_cells = rows.skip(1).filter_map(|row| {
            let (cell, _) = row.split_once('>')?.1.split_once('<')?;
            Some(cell)
        });
        let is_of_people = first_cells.next() == Some("Participant");
        first_cells.filter(move |_| is_of_people)
    });
    let mut names = operators.chain(participants);
    names.any(|other| same_name(&unescaped(other), name))
}

fn unescaped(html: &str) -> String {
    let entities = [
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&quot;", "\""),
        ("&#39;", "'"),
        ("&amp;", "&"),
    ];
    let replace = |text: String, (entity, sign)| text.replace(entity, sign);
    entities.into_iter().fold(html.to_owned(), replace)
}

/// Whether a file is a table of participants that has the name.
fn table_names(path: &Path, name: &str) -> bool {
    let is_csv = path.extension().is_some_and(|ending| ending == "csv");
    let Some(Ok(mut table)) = is_csv.then(|| Table::open(path)) else {
        return false;
    };
    if table.column("participant") != Some(0) || table.column("simulated").is_none() {
        return false;
    }
    while let Ok(Some(row)) = table.next_row() {
        if same_name(row.text(0), name) {
            return true;
        }
    }
    false
}

fn attachments(folder: &Path) -> Vec<PathBuf> {
    let mut files = files_in(folder);
    files.retain(|file| is_attachment(file));
    files
}
