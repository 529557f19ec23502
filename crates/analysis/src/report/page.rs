//! Writes a report as HTML, and its figures and tables as files.

use base64::{Engine, engine::general_purpose::STANDARD};
use mindpace_text::csv_line;

use super::{Block, Captioned, Report, Section, Table};
use crate::figure::{Figure, escape, slug};

/// A larger table is only in its file, to keep the page light.
const MAX_EMBEDDED_CSV_BYTES: usize = 60_000;
/// A longer table starts folded.
const MAX_OPEN_ROWS: usize = 24;
/// Nothing is fetched, whatever a name in the report may hold.
const POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// A report, ready to be saved.
#[derive(Debug, Default)]
pub struct Files {
    /// The page, which needs no other file to be read.
    pub html: String,
    /// The name and contents of each figure's SVG, and of each figure's and table's CSV.
    pub attachments: Vec<(String, String)>,
}

struct Writer<'a> {
    files: Files,
    folder: &'a str,
    figures: usize,
    tables: usize,
}

impl Report {
    /// `folder` is the name of the folder beside the page in which the attachments will lie.
    pub fn render(&self, folder: &str) -> Files {
        let mut writer = Writer {
            files: Files::default(),
            folder,
            figures: 0,
            tables: 0,
        };
        let mut contents = String::new();
        for (index, section) in self.sections.iter().enumerate() {
            contents += &format!(
                r##"<li><a href="#section-{index}">{}</a></li>"##,
                escape(&section.title)
            );
            writer.section(index, section);
        }
        let html = format!(
            include_str!("page.html"),
            policy = POLICY,
            title = escape(&self.title),
            style = include_str!("page.css"),
            contents = contents,
            sections = writer.files.html,
            version = env!("CARGO_PKG_VERSION"),
            script = include_str!("page.js"),
        );
        Files {
            html,
            ..writer.files
        }
    }
}

fn gallery(title: &str, pictures: &[Captioned]) -> String {
    let figure = |Captioned { picture, lines }: &Captioned| {
        let lines: Vec<String> = lines.iter().map(|line| escape(line)).collect();
        format!(
            "<figure><img alt=\"\" loading=\"lazy\" src=\"data:{};base64,{}\"><figcaption>{}</figcaption></figure>\n",
            escape(&picture.media_type),
            STANDARD.encode(&picture.data),
            lines.join("<br>"),
        )
    };
    let open = if pictures.len() <= MAX_OPEN_ROWS {
        " open"
    } else {
        ""
    };
    format!(
        "<details{open}><summary><b>{}</b> ({})</summary><div class=\"pictures\">\n{}</div></details>\n",
        escape(title),
        pictures.len(),
        pictures.iter().map(figure).collect::<String>(),
    )
}

impl Writer<'_> {
    fn section(&mut self, index: usize, section: &Section) {
        let badge = if section.simulated {
            r#" <span class="badge">Simulated data</span>"#
        } else {
            ""
        };
        self.files.html += &format!(
            "<section id=\"section-{index}\">\n<h2>{}{badge}</h2>\n",
            escape(&section.title)
        );
        for block in &section.blocks {
            let html = match block {
                Block::Text(text) => format!("<p>{}</p>\n", escape(text)),
                Block::Warning(text) => {
                    format!("<p class=\"warning\"><b>Note.</b> {}</p>\n", escape(text))
                }
                Block::Figure(figure) => self.figure(figure, section.simulated),
                Block::Table(table) => self.table(table, section.simulated),
                Block::Pictures(title, pictures) => gallery(title, pictures),
                Block::Tests {
                    title,
                    findings,
                    powerless,
                } => self.table(
                    &Table::of_findings(title, findings, powerless),
                    section.simulated,
                ),
            };
            self.files.html += &html;
        }
        self.files.html += "</section>\n";
    }

    fn figure(&mut self, figure: &Figure, simulated: bool) -> String {
        self.figures += 1;
        let (number, svg) = (self.figures, figure.svg(simulated));
        let name = format!("figure-{number:02}-{}", slug(&figure.title, '-'));
        let csv = self.attach_csv(&name, figure.csv(simulated));
        let html = format!(
            "<figure>{svg}\n<figcaption><b>Figure {number}.</b> {} <a class=\"svg\" download=\"{name}.svg\">SVG</a> {csv}</figcaption></figure>\n",
            escape(&figure.caption)
        );
        self.files.attachments.push((format!("{name}.svg"), svg));
        html
    }

    fn table(&mut self, table: &Table, simulated: bool) -> String {
        self.tables += 1;
        let number = self.tables;
        let mut csv = csv_line(
            table
                .header
                .iter()
                .map(|title| slug(title, '_'))
                .chain(["simulated".to_owned()]),
        );
        csv.extend(
            table
                .rows
                .iter()
                .map(|row| csv_line(row.iter().chain([&simulated.to_string()]))),
        );
        let link = self.attach_csv(
            &format!("table-{number:02}-{}", slug(&table.title, '-')),
            csv,
        );
        let is_number = |cell: &String| cell.is_empty() || cell.parse::<f64>().is_ok();
        let class = |column: usize| {
            if table
                .rows
                .iter()
                .all(|row| row.get(column).is_none_or(is_number))
            {
                " class=n"
            } else {
                ""
            }
        };
        let classes: Vec<&str> = (0..table.header.len()).map(class).collect();
        let line = |tag: &str, cells: &[String]| {
            let cells = cells
                .iter()
                .zip(&classes)
                .map(|(cell, class)| format!("<{tag}{class}>{}</{tag}>", escape(cell)));
            format!("<tr>{}</tr>\n", cells.collect::<String>())
        };
        format!(
            "<details{}><summary><b>Table {number}.</b> {}{} {link}</summary>\n<table><thead>{}</thead><tbody>\n{}</tbody></table></details>\n",
            if table.rows.len() <= MAX_OPEN_ROWS {
                " open"
            } else {
                ""
            },
            escape(&table.title),
            if simulated { " (simulated)" } else { "" },
            line("th", &table.header),
            table
                .rows
                .iter()
                .map(|row| line("td", row))
                .collect::<String>(),
        )
    }

    /// Returns the link to it.
    fn attach_csv(&mut self, name: &str, csv: String) -> String {
        let link = if csv.len() <= MAX_EMBEDDED_CSV_BYTES {
            format!(
                r#"<a download="{name}.csv" href="data:text/csv;base64,{}">CSV</a>"#,
                STANDARD.encode(&csv)
            )
        } else {
            let folder: String = self
                .folder
                .bytes()
                .map(|byte| format!("%{byte:02X}"))
                .collect();
            format!(
                r#"<a href="{folder}/{name}.csv">CSV, in {}</a>"#,
                escape(self.folder)
            )
        };
        self.files.attachments.push((format!("{name}.csv"), csv));
        link
    }
}
