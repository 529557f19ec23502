//! What commands print: the result on stdout, and everything else on stderr.

use std::io::{self, Write};

use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;

/// The choice between a result for people and one for programs.
#[derive(Clone, Copy, clap::Args)]
pub(crate) struct Output {
    /// Print the result as one JSON object; everything else goes to stderr
    #[arg(long)]
    pub(crate) json: bool,
}

impl Output {
    /// Prints `result` with `--json`, and otherwise the text.
    pub(crate) fn print(
        self,
        result: &impl Serialize,
        text: impl FnOnce() -> String,
    ) -> anyhow::Result<()> {
        write(&if self.json {
            serde_json::to_string(result)?
        } else {
            text()
        })
    }
}

/// Prints a result on stdout.
pub(crate) fn write(text: &str) -> anyhow::Result<()> {
    match writeln!(io::stdout().lock(), "{}", text.trim_end()) {
        // The reader, such as `head`, has all that it wants.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => Ok(written?),
    }
}

/// A progress bar on stderr, which shows only on a terminal.
pub(crate) fn progress(what: &'static str, steps: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(steps).with_style(style).with_message(what)
}

/// Lines up rows under a header. The first column is set to the left and the others to the right.
pub(crate) fn table(header: &[&str], rows: &[Vec<String>]) -> String {
    let header: Vec<String> = header.iter().map(ToString::to_string).collect();
    let lines = || std::iter::once(&header).chain(rows);
    let width_of = |column: usize| {
        let cells = lines().filter_map(|row| row.get(column));
        cells.map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..header.len()).map(width_of).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate();
        let padded = cells.map(|(column, (cell, &width))| match column {
            0 => format!("{cell:<width$}"),
            _ => format!("  {cell:>width$}"),
        });
        format!("{}\n", padded.collect::<String>().trim_end())
    };
    lines().map(line).collect()
}

/// An error and its causes on one line, without a cause that its parent already quotes.
pub(crate) fn describe(error: &anyhow::Error) -> String {
    let mut text = error.to_string();
    for cause in error.chain().skip(1).map(ToString::to_string) {
        if !text.contains(&cause) {
            text = format!("{text}: {cause}");
        }
    }
    text
}

/// A node's failure as the program's error.
pub(crate) fn explain(failure: mindpace_nodes::Failure) -> anyhow::Error {
    anyhow::Error::from_boxed(failure)
}

/// Text from a rover or a policy, without the control characters that a terminal would obey.
pub(crate) fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
