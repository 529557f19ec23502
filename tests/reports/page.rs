//! Reads a report as it was saved.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use serde_json::Value;

use crate::common::{json, mindpace};

pub(crate) type Row = BTreeMap<String, String>;

pub(crate) struct Page {
    pub(crate) printed: Value,
    pub(crate) html: String,
    pub(crate) files: Vec<PathBuf>,
}

/// `mindpace report` with these words, in `folder`.
pub(crate) fn report(folder: &Path, words: &str) -> Command {
    let mut command = mindpace(folder);
    command
        .args(["report", "--json"])
        .args(words.split_whitespace());
    command
}

impl Page {
    /// Runs a report, and checks the layout of every figure.
    pub(crate) fn of(command: &mut Command) -> Self {
        let printed = json(command);
        let folder = command.get_current_dir().expect("it has a folder");
        let path = |key: &str| folder.join(printed[key].as_str().expect("it names its files"));
        let files = fs::read_dir(path("attachments")).expect("the folder is there");
        let page = Self {
            html: fs::read_to_string(path("report")).expect("the page is there"),
            files: files.flatten().map(|entry| entry.path()).collect(),
            printed,
        };
        page.files
            .iter()
            .filter(|path| path.extension().is_some_and(|end| end == "svg"))
            .for_each(|path| assert_legible(path));
        page
    }

    /// The first attachment whose name holds `part` and has this extension.
    pub(crate) fn file(&self, part: &str, extension: &str) -> &Path {
        let fits = |path: &&PathBuf| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            name.contains(part) && name.ends_with(extension)
        };
        self.files
            .iter()
            .filter(fits)
            .min()
            .unwrap_or_else(|| panic!("no {part} in {:?}", self.files))
    }

    pub(crate) fn svg(&self, part: &str) -> String {
        fs::read_to_string(self.file(part, ".svg")).expect("it is text")
    }

    pub(crate) fn table(&self, part: &str) -> Vec<Row> {
        let mut reader = csv::Reader::from_path(self.file(part, ".csv")).expect("it opens");
        reader
            .deserialize()
            .map(|row| row.expect("each row is whole"))
            .collect()
    }

    /// The number in `column` of the first row that has all of `cells`.
    pub(crate) fn number(&self, part: &str, cells: &[&str], column: &str) -> f64 {
        let rows = self.table(part);
        let row = rows
            .iter()
            .find(|row| cells.iter().all(|cell| row.values().any(|own| own == cell)));
        let row = row.unwrap_or_else(|| panic!("no {cells:?} in {rows:?}"));
        row[column]
            .parse()
            .unwrap_or_else(|_| panic!("no {column} in {row:?}"))
    }
}

/// No text lies on another or beyond the figure, going by the mean width of Helvetica's letters.
fn assert_legible(path: &Path) {
    let svg = fs::read_to_string(path).expect("it is text");
    let document = roxmltree::Document::parse(&svg).expect("it is XML");
    let number = |node: roxmltree::Node, name| {
        node.attribute(name)
            .and_then(|text| text.parse::<f64>().ok())
            .expect("it is a number")
    };
    let size = ["width", "height"].map(|name| number(document.root_element(), name));
    let mut placed: Vec<(&str, [[f64; 2]; 2])> = Vec::new();
    for node in document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
    {
        let (text, x, y) = (
            node.text().unwrap_or_default(),
            number(node, "x"),
            number(node, "y"),
        );
        let length = 4.8 * text.chars().count() as f64;
        let before = length
            * match node.attribute("text-anchor") {
                Some("middle") => 0.5,
                Some("end") => 1.0,
                _ => 0.0,
            };
        let spans = match node.attribute("transform") {
            Some(_) => [[x - 8.0, x], [y + before - length, y + before]],
            None => [[x - before, x - before + length], [y - 8.0, y]],
        };
        assert!(
            (0..2).all(|axis| spans[axis][0] >= 0.0 && spans[axis][1] <= size[axis]),
            "{text:?} is outside {path:?}"
        );
        for (other, theirs) in &placed {
            let is_apart = |axis: usize| {
                spans[axis][1] <= theirs[axis][0] || theirs[axis][1] <= spans[axis][0]
            };
            assert!(
                is_apart(0) || is_apart(1),
                "{text:?} lies on {other:?} in {path:?}"
            );
        }
        placed.push((text, spans));
    }
}
