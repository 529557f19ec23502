//! Scalp maps: a thin-plate spline through the electrodes, seen from above with the nose up.

use ndarray::{Array1, Array2};

use super::{
    colour::INK,
    marks::Style,
    position,
    svg::{Area, Canvas},
};

/// Pixels along a side; viewers smooth them.
const PIXELS: usize = 36;
/// Colour fades out between these distances from the nearest electrode, in head radii, so that a
/// few electrodes do not seem to have measured the whole scalp.
const FADE: [f64; 2] = [0.38, 0.5];

pub(super) fn draw(
    canvas: &mut Canvas,
    cell: Area,
    channels: &[String],
    values: &[f64],
    style: &Style,
) {
    let mut sites: Vec<([f64; 2], f64)> = Vec::new();
    for (place, &value) in channels
        .iter()
        .zip(values)
        .filter_map(|(name, value)| Some((position(name)?, value)))
    {
        if value.is_finite()
            && sites
                .iter()
                .all(|(other, _)| distance(*other, place) > 1e-6)
        {
            sites.push((place, value));
        }
    }
    let ([x, y], radius) = (cell.centre(), 0.42 * cell.width);
    let spline = Spline::through(&sites);
    let square = Area {
        x: x - radius,
        y: y - radius,
        width: 2.0 * radius,
        height: 2.0 * radius,
    };
    let coordinate = |pixel: usize| 2.0 * (pixel as f64 + 0.5) / PIXELS as f64 - 1.0;
    canvas.pixels(square, [PIXELS; 2], |column, row| {
        let place = [coordinate(column), -coordinate(row)];
        let nearest = sites
            .iter()
            .map(|(site, _)| distance(*site, place))
            .fold(f64::INFINITY, f64::min);
        if distance(place, [0.0; 2]) > 1.06 || nearest > FADE[1] {
            return style.colour(f64::NAN);
        }
        let [red, green, blue, _] = style.colour(spline.at(place));
        [
            red,
            green,
            blue,
            (255.0 * (FADE[1] - nearest) / (FADE[1] - FADE[0])) as u8,
        ]
    });
    let circle = |r: f64| {
        format!(
            "M{:.1} {y:.1}a{r:.1} {r:.1} 0 1 0 {d:.1} 0a{r:.1} {r:.1} 0 1 0-{d:.1} 0",
            x - r,
            d = 2.0 * r
        )
    };
    // A white ring hides the steps of the picture's edge.
    canvas.stroke(
        &circle(1.08 * radius),
        "#fff",
        &format!(r#"stroke-width="{:.1}""#, 0.16 * radius),
    );
    let part = 0.13 * radius;
    let nose = format!(
        "M{:.1} {:.1}l{part:.1}-{part:.1} {part:.1} {part:.1}",
        x - part,
        y - radius
    );
    canvas.stroke(&(circle(radius) + &nose), INK, "");
    let dot = |([right, front], _): &([f64; 2], f64)| {
        format!("M{:.1} {:.1}h.1", x + right * radius, y - front * radius)
    };
    canvas.stroke(
        &sites.iter().map(dot).collect::<String>(),
        INK,
        r#"stroke-width="2" stroke-linecap="round""#,
    );
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// The least bent surface through some sites, kept within the range of their values.
pub(super) struct Spline<'a> {
    sites: &'a [([f64; 2], f64)],
    /// One for each site, then those of a plane.
    weights: Array1<f64>,
    range: [f64; 2],
}

impl<'a> Spline<'a> {
    pub(super) fn through(sites: &'a [([f64; 2], f64)]) -> Self {
        let count = sites.len();
        let mut system = Array2::zeros((count + 3, count + 4));
        for (row, &(place, value)) in sites.iter().enumerate() {
            for (column, term) in terms(sites, place).enumerate() {
                system[[row, column]] = term;
                system[[column, row]] = term;
            }
            system[[row, count + 3]] = value;
        }
        // Sites on one line leave the plane's tilt across it open. This makes it level.
        for index in count..count + 3 {
            system[[index, index]] = -1e-9;
        }
        let range = sites
            .iter()
            .fold([f64::MAX, f64::MIN], |[low, high], (_, value)| {
                [low.min(*value), high.max(*value)]
            });
        Self {
            sites,
            weights: solve(system),
            range,
        }
    }

    pub(super) fn at(&self, place: [f64; 2]) -> f64 {
        let value: f64 = terms(self.sites, place)
            .zip(&self.weights)
            .map(|(term, weight)| term * weight)
            .sum();
        value.max(self.range[0]).min(self.range[1])
    }
}

fn terms(sites: &[([f64; 2], f64)], place: [f64; 2]) -> impl Iterator<Item = f64> {
    let bend = move |(site, _): &([f64; 2], f64)| {
        let apart = distance(*site, place).max(1e-12);
        apart * apart * apart.ln()
    };
    sites.iter().map(bend).chain([1.0, place[0], place[1]])
}

/// Gauss-Jordan elimination of a system whose last column is the right-hand side.
fn solve(mut system: Array2<f64>) -> Array1<f64> {
    let size = system.nrows();
    for column in 0..size {
        let largest = (column..size).max_by(|&a, &b| {
            system[[a, column]]
                .abs()
                .total_cmp(&system[[b, column]].abs())
        });
        (0..=size)
            .for_each(|index| system.swap([column, index], [largest.unwrap_or(column), index]));
        let pivot = &system.row(column) / system[[column, column]];
        for mut row in system.rows_mut() {
            let factor = row[column];
            row.scaled_add(-factor, &pivot);
        }
        system.row_mut(column).assign(&pivot);
    }
    system.column(size).to_owned()
}
