//! Straight lines, and how near they come to each other.

use mindpace_wire::Point;

use crate::{
    between, distance_m,
    geometry::{nearest_on_segment, side},
    point,
};

/// Differences below this are rounding.
pub(super) const ROUNDING_M: f64 = 1e-5;

/// A straight drive. Both ends may be the same place, for a rover that stands.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Line {
    pub(crate) from: Point,
    pub(crate) to: Point,
}

impl Line {
    #[inline]
    pub(crate) fn new(from: Point, to: Point) -> Self {
        Self { from, to }
    }

    #[inline]
    pub(crate) fn length_m(&self) -> f64 {
        distance_m(self.from, self.to)
    }

    /// The place this far along it, up to its end.
    pub(super) fn at(&self, along_m: f64) -> Point {
        let length_m = self.length_m();
        if along_m >= length_m {
            self.to
        } else {
            between(self.from, self.to, along_m / length_m)
        }
    }

    /// Its place that is nearest to `place`.
    #[inline]
    pub(super) fn nearest(&self, place: Point) -> Point {
        nearest_on_segment(place, self.from, self.to)
    }

    #[inline]
    pub(crate) fn distance_m(&self, place: Point) -> f64 {
        distance_m(place, self.nearest(place))
    }

    /// Whether the drive comes within `apart_m` of `place`. One that starts there may lead away.
    #[inline]
    pub(super) fn crowds(&self, place: Point, apart_m: f64) -> bool {
        let nearest_m = self.distance_m(place);
        nearest_m < apart_m && nearest_m < distance_m(self.from, place) - ROUNDING_M
    }

    /// The same for every place of another line.
    pub(crate) fn crowds_line(&self, other: &Line, apart_m: f64) -> bool {
        let nearest_m = self.gap_m(other);
        nearest_m < apart_m && nearest_m < other.distance_m(self.from) - ROUNDING_M
    }

    fn gap_m(&self, other: &Line) -> f64 {
        let parts = |line: &Line, ends: &Line| {
            let side = |end| side(line.from, line.to, end);
            // Lines that lie in one line have sides of zero, give or take rounding.
            side(ends.from) * side(ends.to) < -1e-12
        };
        if parts(self, other) && parts(other, self) {
            return 0.0;
        }
        let mine = self.distance_m(other.from).min(self.distance_m(other.to));
        mine.min(other.distance_m(self.from).min(other.distance_m(self.to)))
    }

    /// A quick test that is true for most lines that stay `apart_m` from `other`, and for no others.
    #[inline]
    pub(super) fn is_far_from(&self, other: &Line, apart_m: f64) -> bool {
        let parts = |a: f64, b: f64, c: f64, d: f64| {
            a.min(b) > c.max(d) + apart_m || c.min(d) > a.max(b) + apart_m
        };
        parts(self.from.x_m, self.to.x_m, other.from.x_m, other.to.x_m)
            || parts(self.from.y_m, self.to.y_m, other.from.y_m, other.to.y_m)
    }

    /// From how far along it to how far along it the line is within `apart_m` of `other`.
    pub(super) fn stretch_near(&self, other: &Line, apart_m: f64) -> Option<(f64, f64)> {
        if self.is_far_from(other, apart_m) {
            return None;
        }
        let length_m = self.length_m();
        if length_m < ROUNDING_M {
            return (other.distance_m(self.from) < apart_m).then_some((0.0, 0.0));
        }
        let way = scaled(minus(self.to, self.from), 1.0 / length_m);
        // The ground near `other` is a disc at each of its ends and the band between them.
        let disc = |centre: Point| {
            let offset = minus(centre, self.from);
            let square = apart_m * apart_m - cross(way, offset).powi(2);
            let middle_m = dot(way, offset);
            (square > 0.0).then(|| (middle_m - square.sqrt(), middle_m + square.sqrt()))
        };
        let band = || {
            let band_m = Some(other.length_m()).filter(|&band_m| band_m >= ROUNDING_M)?;
            let axis = scaled(minus(other.to, other.from), 1.0 / band_m);
            let offset = minus(self.from, other.from);
            let along = within(dot(axis, offset), dot(axis, way), 0.0, band_m)?;
            let across = within(cross(axis, offset), cross(axis, way), -apart_m, apart_m)?;
            Some((along.0.max(across.0), along.1.min(across.1))).filter(|(from, to)| from < to)
        };
        let parts = [disc(other.from), disc(other.to), band()];
        let (from_m, to_m) = parts
            .into_iter()
            .flatten()
            .reduce(|all, one| (all.0.min(one.0), all.1.max(one.1)))?;
        (from_m < length_m && to_m > 0.0).then_some((from_m.max(0.0), to_m.min(length_m)))
    }
}

/// The lines from `start` through each of `places`.
pub(super) fn lines_through(
    start: Point,
    places: impl IntoIterator<Item = Point>,
) -> impl Iterator<Item = Line> {
    let join = |from: &mut Point, to| Some(Line::new(std::mem::replace(from, to), to));
    places.into_iter().scan(start, join)
}

/// The values of `t` for which `start + rate * t` lies between `low` and `high`.
fn within(start: f64, rate: f64, low: f64, high: f64) -> Option<(f64, f64)> {
    if rate.abs() < 1e-12 {
        return (low < start && start < high).then_some((f64::NEG_INFINITY, f64::INFINITY));
    }
    let (one, other) = ((low - start) / rate, (high - start) / rate);
    Some((one.min(other), one.max(other)))
}

#[inline]
fn minus(a: Point, b: Point) -> Point {
    point(a.x_m - b.x_m, a.y_m - b.y_m)
}

#[inline]
fn scaled(a: Point, factor: f64) -> Point {
    point(a.x_m * factor, a.y_m * factor)
}

#[inline]
fn dot(a: Point, b: Point) -> f64 {
    a.x_m * b.x_m + a.y_m * b.y_m
}

#[inline]
fn cross(a: Point, b: Point) -> f64 {
    a.x_m * b.y_m - a.y_m * b.x_m
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    #[test]
    fn a_stretch_holds_exactly_the_places_that_are_near_the_other_line() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        // Whole metres make parallel lines and lines of no length common.
        let mut place = || {
            point(
                rng.random_range(-3..4).into(),
                rng.random_range(-3..4).into(),
            )
        };
        for _ in 0..2000 {
            let (line, other) = (Line::new(place(), place()), Line::new(place(), place()));
            let stretch = line.stretch_near(&other, 1.37);
            assert_eq!(stretch.is_some(), line.gap_m(&other) < 1.37);
            for step in 0..=16 {
                let along_m = line.length_m() * f64::from(step) / 16.0;
                assert_eq!(
                    stretch.is_some_and(|(from_m, to_m)| (from_m..=to_m).contains(&along_m)),
                    other.distance_m(line.at(along_m)) < 1.37,
                    "{along_m} m along {line:?}, beside {other:?}"
                );
            }
        }
    }
}
