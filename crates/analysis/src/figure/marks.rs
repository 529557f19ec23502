//! Draws marks inside a panel's axes.

use ndarray::Array2;

use super::{
    Figure, Guide, Mark, Point,
    axis::Ruler,
    colour::{self, FAINT, INK, Look, MUTED, SHADE},
    svg::{Area, Canvas, polyline},
};
use crate::stats::quantile;

/// A heat map with no more cells than this along each side is a table, with the numbers written in.
const MAX_WRITTEN_CELLS: usize = 8;

/// What all panels of a figure share besides their axes.
pub(super) struct Style<'a> {
    /// In the order in which they first appear.
    pub(super) series: Vec<&'a str>,
    pub(super) centre: f64,
    pub(super) reach: f64,
}

impl<'a> Style<'a> {
    pub(super) fn of(figure: &'a Figure) -> Self {
        let mut series = Vec::new();
        for name in figure.marks().map(Mark::series) {
            if !name.is_empty() && !series.contains(&name) {
                series.push(name);
            }
        }
        let (centre, reach) = figure
            .scale
            .as_ref()
            .map_or((0.0, None), |scale| (scale.centre, scale.reach));
        let distances = figure
            .marks()
            .flat_map(Mark::values)
            .map(|value| (value - centre).abs());
        let reach = reach.unwrap_or_else(|| distances.fold(0.0, f64::max));
        Self {
            series,
            centre,
            reach: if reach.is_normal() { reach } else { 1.0 },
        }
    }

    pub(super) fn colour(&self, value: f64) -> [u8; 4] {
        colour::diverging((value - self.centre) / self.reach)
    }

    fn look(&self, series: &str) -> Look {
        Look(
            self.series
                .iter()
                .position(|&name| name == series)
                .unwrap_or(0),
        )
    }
}

/// Fits the axes to all panels. Heat maps fill theirs, and dots need room at the ends.
pub(super) fn rulers(figure: &Figure) -> (Ruler<'_>, Ruler<'_>) {
    let (mut xs, mut ys) = (Vec::new(), Vec::new());
    let mut padding = [0.0, 0.05];
    for mark in figure.marks() {
        for point in mark.points() {
            xs.extend(point.x_interval.into_iter().flatten().chain([point.x]));
            ys.extend(point.y_interval.into_iter().flatten().chain([point.y]));
        }
        match mark {
            Mark::Heat { x, y, .. } => {
                xs.extend(edges(x));
                ys.extend(edges(y));
                padding[1] = 0.0;
            }
            Mark::Dots { .. } => padding[0] = 0.03,
            _ => {}
        }
    }
    let padding = if figure.square { [0.02; 2] } else { padding };
    (
        figure.x.fit(xs.into_iter(), padding[0]),
        figure.y.fit(ys.into_iter(), padding[1]),
    )
}

/// The outer edges of cells with these centres.
fn edges(centres: &[f64]) -> [f64; 2] {
    match centres {
        [first, second, ..] => [
            1.5 * first - 0.5 * second,
            centres[centres.len() - 1] + 0.5 * (second - first),
        ],
        [only] => [only - 0.5, only + 0.5],
        [] => [f64::NAN; 2],
    }
}

/// One panel's place and axes.
pub(super) struct Frame<'a> {
    pub(super) area: Area,
    pub(super) x: &'a Ruler<'a>,
    pub(super) y: &'a Ruler<'a>,
}

impl Frame<'_> {
    pub(super) fn x(&self, value: f64) -> f64 {
        self.area.x + self.x.share(value).clamp(0.0, 1.0) * self.area.width
    }

    /// Numbers rise upwards, and categories are listed downwards.
    pub(super) fn y(&self, value: f64) -> f64 {
        let share = self.y.share(value).clamp(0.0, 1.0);
        self.area.y
            + self.area.height
                * if self.y.has_categories() {
                    share
                } else {
                    1.0 - share
                }
    }

    fn at(&self, x: f64, y: f64) -> [f64; 2] {
        [self.x(x), self.y(y)]
    }

    fn between(&self, x: [f64; 2], y: [f64; 2]) -> Area {
        let ([left, first], [right, second]) = (self.at(x[0], y[0]), self.at(x[1], y[1]));
        Area {
            x: left,
            y: first.min(second),
            width: right - left,
            height: (first - second).abs(),
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, marks: &[Mark], style: &Style) {
        let mut marks: Vec<&Mark> = marks.iter().collect();
        marks.sort_by_key(|mark| match mark {
            Mark::Heat { .. } | Mark::Guide(Guide::Span(_)) => 0,
            Mark::Guide(_) | Mark::Trace { .. } | Mark::Quartiles { .. } => 1,
            _ => 2,
        });
        for mark in marks {
            let look = style.look(mark.series());
            let places = mark.points().iter().map(|point| self.at(point.x, point.y));
            match mark {
                Mark::Line { points, .. } => {
                    canvas.fill(&self.band(points), look.colour(), 0.18);
                    line(canvas, look, places);
                }
                Mark::Trace { .. } => {
                    canvas.stroke(&polyline(places), FAINT, r#"stroke-width=".8""#)
                }
                Mark::Dots { points, .. } => {
                    canvas.stroke(
                        &self.whiskers(points),
                        look.colour(),
                        r#"stroke-width="1.2""#,
                    );
                    dots(canvas, look, places);
                }
                Mark::Quartiles { x, values } => self.quartiles(canvas, *x, values),
                Mark::Heat { x, y, values } => self.heat(canvas, x, y, values, style),
                Mark::Guide(guide) => self.guide(canvas, *guide),
                Mark::Scalp { .. } => {}
            }
        }
    }

    fn band(&self, points: &[Point]) -> String {
        let limit = |side: usize| {
            points
                .iter()
                .filter_map(move |point| Some(self.at(point.x, point.y_interval?[side])))
        };
        polyline(limit(0).chain(limit(1).rev()))
    }

    fn whiskers(&self, points: &[Point]) -> String {
        let of_point = |point: &Point| {
            let across = point
                .x_interval
                .map(|ends| polyline(ends.map(|x| self.at(x, point.y))));
            let upright = point
                .y_interval
                .map(|ends| polyline(ends.map(|y| self.at(point.x, y))));
            across.into_iter().chain(upright)
        };
        points.iter().flat_map(of_point).collect()
    }

    fn quartiles(&self, canvas: &mut Canvas, x: f64, values: &[f64]) {
        if let [Some(low), Some(median), Some(high)] =
            [0.25, 0.5, 0.75].map(|share| quantile(values, share))
        {
            let sides = [x - 0.3, x + 0.3];
            let outline = self.between(sides, [low, high]).outline();
            canvas.path(&outline, &format!(r#"fill="{SHADE}" stroke="{FAINT}""#));
            canvas.stroke(
                &polyline(sides.map(|x| self.at(x, median))),
                INK,
                r#"stroke-width="1.5""#,
            );
        }
    }

    fn heat(&self, canvas: &mut Canvas, x: &[f64], y: &[f64], values: &Array2<f64>, style: &Style) {
        let (rows, columns) = values.dim();
        let area = self.between(edges(x), edges(y));
        if self.x.has_categories() && rows.max(columns) <= MAX_WRITTEN_CELLS {
            for ((row, column), &value) in
                values.indexed_iter().filter(|(_, value)| value.is_finite())
            {
                let cell = self.between(edges(&x[column..=column]), edges(&y[row..=row]));
                let [red, green, blue, _] = style.colour(value);
                canvas.path(
                    &cell.outline(),
                    &format!(r##"fill="#{red:02x}{green:02x}{blue:02x}" stroke="#fff""##),
                );
                let ink = if green < 110 { "#fff" } else { INK };
                let [x, y] = cell.centre();
                canvas.text(
                    [x, y + 4.0],
                    &format!("{value:.2}"),
                    &format!(r#"text-anchor="middle" fill="{ink}""#),
                );
            }
            return;
        }
        // Viewers smooth a picture that they stretch. Repeating rows keeps one from bleeding into the next.
        let repeats = (area.height as usize / rows.max(1)).max(1);
        canvas.pixels(area, [columns, rows * repeats], |column, line| {
            let row = line / repeats;
            style.colour(
                values[[
                    if self.y.has_categories() {
                        row
                    } else {
                        rows - 1 - row
                    },
                    column,
                ]],
            )
        });
    }

    fn guide(&self, canvas: &mut Canvas, guide: Guide) {
        let (xs, ys) = (self.x.range, self.y.range);
        let ends = match guide {
            Guide::Span(span) => return canvas.fill(&self.between(span, ys).outline(), SHADE, 1.0),
            Guide::AtX(x) if (xs[0]..=xs[1]).contains(&x) => ys.map(|y| self.at(x, y)),
            Guide::AtY(y) if (ys[0]..=ys[1]).contains(&y) => xs.map(|x| self.at(x, y)),
            Guide::Diagonal => {
                [xs[0].max(ys[0]), xs[1].min(ys[1])].map(|value| self.at(value, value))
            }
            Guide::AtX(_) | Guide::AtY(_) => return,
        };
        canvas.stroke(&polyline(ends), MUTED, r#"stroke-width=".5""#);
    }
}

pub(super) fn line(canvas: &mut Canvas, look: Look, places: impl IntoIterator<Item = [f64; 2]>) {
    let style = format!(r#"stroke-width="1.5" stroke-dasharray="{}""#, look.dashes());
    canvas.stroke(&polyline(places), look.colour(), &style);
}

pub(super) fn dots(canvas: &mut Canvas, look: Look, places: impl IntoIterator<Item = [f64; 2]>) {
    let path: String = places
        .into_iter()
        .map(|[x, y]| format!("M{x:.1} {y:.1}{}", look.shape()))
        .collect();
    canvas.fill(&path, look.colour(), 0.85);
}
