//! A report: sections of text, figures, tables and tests, written as one page.

mod findings;
mod page;

pub use findings::Finding;
pub(crate) use findings::{Blocks, pairs};
pub use page::Files;

use crate::{
    ShiftRecord, figure::Figure, prediction::Sample, stats::Range, study::comparison::Verdicts,
};

/// What is known about some recordings, runs, studies and sweeps.
#[derive(Debug, Default)]
pub struct Report {
    title: String,
    sections: Vec<Section>,
    pub(crate) verdicts: Verdicts,
    pub(crate) shifts: Vec<ShiftRecord>,
    /// The responses in every run that was added.
    pub(crate) samples: Vec<Sample>,
}

#[derive(Debug)]
pub(crate) struct Section {
    title: String,
    /// It is stamped on every figure and table here, so that none can forget it.
    simulated: bool,
    blocks: Vec<Block>,
}

#[derive(Debug)]
enum Block {
    Text(String),
    Warning(String),
    Figure(Box<Figure>),
    Table(Table),
    Pictures(String, Vec<Captioned>),
    Tests {
        title: String,
        findings: Vec<Finding>,
        /// The names of those that no data of their size could have made significant.
        powerless: Vec<String>,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    title: String,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

/// A JPEG or PNG picture, with the lines of text that stand under it.
#[derive(Debug)]
pub(crate) struct Captioned {
    pub(crate) picture: mindpace_wire::Picture,
    pub(crate) lines: Vec<String>,
}

impl Report {
    /// An empty report.
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            ..Self::default()
        }
    }

    /// Every statistical test, in the order of the page.
    pub fn findings(&self) -> Vec<Finding> {
        self.sections
            .iter()
            .flat_map(Section::findings)
            .cloned()
            .collect()
    }

    /// The figures of studies beside those of the papers that they follow.
    pub fn verdicts(&self) -> &Verdicts {
        &self.verdicts
    }

    /// The jobs and questions of each run that had any.
    pub fn shifts(&self) -> &[ShiftRecord] {
        &self.shifts
    }

    /// What could not be analysed, and why. The page says the same.
    pub fn warnings(&self) -> Vec<&str> {
        let blocks = self.sections.iter().flat_map(|section| &section.blocks);
        blocks
            .filter_map(|block| {
                if let Block::Warning(text) = block {
                    Some(text.as_str())
                } else {
                    None
                }
            })
            .collect()
    }

    /// Adds those that have something in them.
    pub(crate) fn extend(&mut self, sections: impl IntoIterator<Item = Section>) {
        self.sections.extend(
            sections
                .into_iter()
                .filter(|section| !section.blocks.is_empty()),
        );
    }
}

impl Section {
    pub(crate) fn new(title: impl Into<String>, simulated: bool) -> Self {
        Self {
            title: title.into(),
            simulated,
            blocks: Vec::new(),
        }
    }

    pub(crate) fn text(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Text(text.into()));
    }

    pub(crate) fn warn(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Warning(text.into()));
    }

    /// Adds it if it has data.
    pub(crate) fn figure(&mut self, figure: Figure) {
        if !figure.is_empty() {
            self.blocks.push(Block::Figure(Box::new(figure)));
        }
    }

    /// Adds them if there are any.
    pub(crate) fn pictures(&mut self, title: &str, pictures: Vec<Captioned>) {
        if !pictures.is_empty() {
            self.blocks.push(Block::Pictures(title.into(), pictures));
        }
    }

    /// Adds it if it has rows.
    pub(crate) fn table(
        &mut self,
        title: impl Into<String>,
        header: &[&str],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) {
        let header = header.iter().map(ToString::to_string).collect();
        let table = Table {
            title: title.into(),
            header,
            rows: rows.into_iter().collect(),
        };
        if !table.rows.is_empty() {
            self.blocks.push(Block::Table(table));
        }
    }

    /// The test of this name had too few values, or too little variation, ever to be significant.
    pub(crate) fn is_powerless(&self, name: &str) -> bool {
        self.blocks.iter().any(|block| {
            matches!(block, Block::Tests { powerless, .. } if powerless.iter().any(|one| one == name))
        })
    }

    pub(crate) fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.blocks.iter().flat_map(|block| {
            if let Block::Tests { findings, .. } = block {
                &findings[..]
            } else {
                &[]
            }
        })
    }
}

/// A table's cell: `value` to so many decimals, or nothing if it is not known.
pub(crate) fn fixed(value: impl Into<Option<f64>>, decimals: usize) -> String {
    value
        .into()
        .filter(|value| value.is_finite())
        .map_or_else(String::new, |value| format!("{value:.decimals$}"))
}

/// Three cells: the mean of `values` and its 95 % limits.
pub(crate) fn mean_cells(values: &[f64], range: Range, decimals: usize) -> Vec<String> {
    let interval = crate::stats::mean_interval(values);
    let numbers = [
        crate::stats::mean(values),
        interval.map(|limits| limits.low.max(range[0])),
        interval.map(|limits| limits.high.min(range[1])),
    ];
    numbers.map(|number| fixed(number, decimals)).to_vec()
}
