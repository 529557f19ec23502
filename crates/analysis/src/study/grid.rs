//! One measure, taken from each participant or run at each level of a factor.

use crate::{
    figure::{Axis, Figure, Mark, Panel},
    report::Blocks,
    stats::{Test, paired_t},
};

/// A family of named tests.
pub(super) type Family = Vec<(String, Option<Test>)>;

/// Named rows × levels, with gaps.
pub(super) struct Grid {
    pub(super) levels: Vec<String>,
    rows: Vec<(String, Vec<Option<f64>>)>,
}

impl Grid {
    /// Leaves out the levels at which no row has a value.
    pub(super) fn new<Row>(
        levels: &[String],
        rows: impl IntoIterator<Item = (String, Row)>,
        value: impl Fn(&Row, &str) -> Option<f64>,
    ) -> Self {
        let rows: Vec<(String, Row)> = rows.into_iter().collect();
        let value = |row: &Row, level: &str| value(row, level).filter(|value| value.is_finite());
        let is_taken = |level: &&String| rows.iter().any(|(_, row)| value(row, level).is_some());
        let levels: Vec<String> = levels.iter().filter(is_taken).cloned().collect();
        let cells = |row: &Row| levels.iter().map(|level| value(row, level)).collect();
        let rows = rows
            .iter()
            .map(|(name, row)| (name.clone(), cells(row)))
            .collect();
        Self { levels, rows }
    }

    pub(super) fn values(&self, level: &str) -> Vec<f64> {
        self.named(level)
            .into_iter()
            .map(|(_, value)| value)
            .collect()
    }

    fn named(&self, level: &str) -> Vec<(String, f64)> {
        let column = self.levels.iter().position(|known| known == level);
        let cell =
            |(name, cells): &(String, Vec<Option<f64>>)| Some((name.clone(), cells[column?]?));
        self.rows.iter().filter_map(cell).collect()
    }

    /// The rows that have every level.
    pub(super) fn blocks(&self) -> Blocks {
        Blocks::complete(
            self.levels.clone(),
            self.rows.iter().map(|(_, cells)| cells.clone()),
        )
    }

    /// The ANOVA over three conditions or more, and paired t tests.
    pub(super) fn t_tests(&self) -> [Family; 2] {
        let blocks = self.blocks();
        let overall = (self.levels.len() > 2 && blocks.values.nrows() > 1).then(|| {
            let [test, ..] =
                crate::stats::repeated_measures(blocks.values.view().insert_axis(ndarray::Axis(2)));
            ("condition".to_owned(), test)
        });
        [overall.into_iter().collect(), blocks.compare(paired_t)]
    }

    /// A box for each level, under a dot for each row. `row` says what a row is.
    pub(super) fn figure(
        &self,
        title: impl Into<String>,
        factor: &str,
        y: Axis,
        row: &str,
    ) -> Figure {
        let boxes = self
            .levels
            .iter()
            .enumerate()
            .flat_map(|(place, level)| Mark::boxed(place, "", &self.named(level)));
        Figure::plot(title, Axis::of(factor, &self.levels), y, Panel::only(boxes)).caption(format!(
            "Each dot is a {row}. Boxes show the median and the quartiles."
        ))
    }
}

/// Adds to each test's name where it was made.
pub(super) fn within(place: &str, family: Family) -> Family {
    family
        .into_iter()
        .map(|(name, test)| (format!("{name}, {place}"), test))
        .collect()
}
