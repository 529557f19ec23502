//! A figure's data as CSV: one row for each point, cell or electrode.

use mindpace_text::csv_line;

use super::{Axis, Figure, Mark};

impl Figure {
    /// Columns that would be empty throughout are left out.
    pub(crate) fn csv(&self, simulated: bool) -> String {
        let [x, y] = [&self.x, &self.y].map(|axis| slug(&axis.label, '_'));
        let value = self
            .scale
            .as_ref()
            .map_or_else(String::new, |scale| slug(&scale.label, '_'));
        let name = if self.is_of_heads() {
            "channel"
        } else {
            "name"
        };
        let limits = [
            format!("{x}_low"),
            format!("{x}_high"),
            format!("{y}_low"),
            format!("{y}_high"),
        ];
        let header = [
            "panel",
            "series",
            name,
            &x,
            &limits[0],
            &limits[1],
            &y,
            &limits[2],
            &limits[3],
            &value,
            "simulated",
        ];
        let mut rows = Vec::new();
        for panel in &self.panels {
            for mark in &panel.marks {
                let start = [panel.title.replace('\n', ", "), mark.series().to_owned()];
                let complete =
                    |cells: [String; 8]| [&start[..], &cells, &[simulated.to_string()]].concat();
                rows.extend(self.cells(mark).into_iter().map(complete));
            }
        }
        let used: Vec<usize> = (0..header.len())
            .filter(|&column| rows.iter().any(|row| !row[column].is_empty()))
            .collect();
        let lines = rows
            .iter()
            .map(|row| csv_line(used.iter().map(|&column| &row[column])));
        std::iter::once(csv_line(used.iter().map(|&column| header[column])))
            .chain(lines)
            .collect()
    }

    /// The name, x with its limits, y with its limits, and the value.
    fn cells(&self, mark: &Mark) -> Vec<[String; 8]> {
        let row = |name: &str, numbers: [f64; 7]| {
            let [x, x_low, x_high, y, y_low, y_high, value] = numbers;
            let [x, y] = [place(&self.x, x), place(&self.y, y)];
            [
                name.to_owned(),
                x,
                number(x_low),
                number(x_high),
                y,
                number(y_low),
                number(y_high),
                number(value),
            ]
        };
        const NONE: f64 = f64::NAN;
        match mark {
            Mark::Heat { x, y, values } => (values.indexed_iter())
                .map(|((down, across), &value)| {
                    row("", [x[across], NONE, NONE, y[down], NONE, NONE, value])
                })
                .collect(),
            Mark::Scalp { channels, values } => (channels.iter().zip(values))
                .map(|(name, &value)| row(name, [NONE, NONE, NONE, NONE, NONE, NONE, value]))
                .collect(),
            _ => (mark.points().iter())
                .map(|point| {
                    let name = if let Mark::Trace { name, .. } = mark {
                        name
                    } else {
                        &point.name
                    };
                    let [across, upright] =
                        [point.x_interval, point.y_interval].map(|ends| ends.unwrap_or([NONE; 2]));
                    row(
                        name,
                        [
                            point.x, across[0], across[1], point.y, upright[0], upright[1], NONE,
                        ],
                    )
                })
                .collect(),
        }
    }
}

fn place(axis: &Axis, value: f64) -> String {
    axis.categories
        .get(value.round() as usize)
        .cloned()
        .unwrap_or_else(|| number(value))
}

/// Six significant digits, or nothing for what is not a number.
fn number(value: f64) -> String {
    let rounded = format!("{value:.5e}")
        .parse::<f64>()
        .ok()
        .filter(|value| value.is_finite());
    rounded.map_or_else(String::new, |value| (value + 0.0).to_string())
}

/// The words of `text` in lower-case ASCII, for the name of a column or a file.
pub(crate) fn slug(text: &str, separator: char) -> String {
    let text = text
        .replace('µ', "u")
        .replace('²', "2")
        .replace('%', " percent")
        .replace('′', " prime");
    let words = text
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    let mut slug = words
        .collect::<Vec<_>>()
        .join(&separator.to_string())
        .to_lowercase();
    slug.truncate(80);
    slug
}
