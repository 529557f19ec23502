//! Points, poses and heights in the site frame.

use std::f64::consts::{PI, TAU};

use mindpace_wire::{Circle, HeightMap, Point, Site};

/// The place `x_m` east and `y_m` north of the origin.
#[inline]
pub fn point(x_m: f64, y_m: f64) -> Point {
    Point { x_m, y_m }
}

/// The length of the straight line between two places.
#[inline]
pub fn distance_m(a: Point, b: Point) -> f64 {
    // `hypot` guards against overflows that no site can reach, and is several times slower.
    let (dx, dy) = (b.x_m - a.x_m, b.y_m - a.y_m);
    (dx * dx + dy * dy).sqrt()
}

/// Whether `place` is in `circle` or on its edge.
pub fn is_within(place: Point, circle: &Circle) -> bool {
    distance_m(place, circle.centre.unwrap_or_default()) <= circle.radius_m
}

/// The same direction, from -π to π.
#[inline]
pub fn wrap_rad(angle_rad: f64) -> f64 {
    if angle_rad.abs() <= PI {
        angle_rad
    } else {
        (angle_rad + PI).rem_euclid(TAU) - PI
    }
}

/// The place that is `share` of the way from `a` to `b`.
pub fn between(a: Point, b: Point, share: f64) -> Point {
    point(
        a.x_m + (b.x_m - a.x_m) * share,
        a.y_m + (b.y_m - a.y_m) * share,
    )
}

/// Positive if `place` is to the left of the line from `a` to `b`. Its size is the distance from
/// that line times the line's length.
#[inline]
pub(crate) fn side(a: Point, b: Point, place: Point) -> f64 {
    (b.x_m - a.x_m) * (place.y_m - a.y_m) - (b.y_m - a.y_m) * (place.x_m - a.x_m)
}

/// The place between `a` and `b` that is nearest to `place`.
#[inline]
pub(crate) fn nearest_on_segment(place: Point, a: Point, b: Point) -> Point {
    let (dx, dy) = (b.x_m - a.x_m, b.y_m - a.y_m);
    let along = (place.x_m - a.x_m) * dx + (place.y_m - a.y_m) * dy;
    let share = along / (dx * dx + dy * dy).max(f64::MIN_POSITIVE);
    between(a, b, share.clamp(0.0, 1.0))
}

/// The south-west and north-east corners of the box round the site's boundary.
pub fn extent(site: &Site) -> (Point, Point) {
    bounds(site.boundary.as_ref().map_or(&[], |it| &it.corners))
}

/// The south-west and north-east corners of the box round `corners`.
pub(crate) fn bounds(corners: &[Point]) -> (Point, Point) {
    let first = corners.first().copied().unwrap_or_default();
    corners.iter().fold((first, first), |(low, high), corner| {
        (
            point(low.x_m.min(corner.x_m), low.y_m.min(corner.y_m)),
            point(high.x_m.max(corner.x_m), high.y_m.max(corner.y_m)),
        )
    })
}

/// A place and a heading. It also stands for the frame that has its origin and x axis there.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pose {
    /// Where it is.
    pub position: Point,
    /// Counter-clockwise from the x axis.
    pub heading_rad: f64,
}

impl Pose {
    /// The place `distance_m` straight ahead, or behind if that is negative.
    #[inline]
    pub fn ahead(&self, distance_m: f64) -> Point {
        let (sin, cos) = self.heading_rad.sin_cos();
        let Point { x_m, y_m } = self.position;
        point(x_m + distance_m * cos, y_m + distance_m * sin)
    }

    /// At `position`, facing the way from `from` to it.
    pub fn arriving(from: Point, position: Point) -> Self {
        Self {
            position,
            heading_rad: (position.y_m - from.y_m).atan2(position.x_m - from.x_m),
        }
    }

    /// Turns a pose in this frame into a pose in the site.
    pub fn to_site(&self, local: Pose) -> Pose {
        let (sin, cos) = self.heading_rad.sin_cos();
        let Point { x_m, y_m } = local.position;
        Pose {
            position: point(
                self.position.x_m + x_m * cos - y_m * sin,
                self.position.y_m + x_m * sin + y_m * cos,
            ),
            heading_rad: wrap_rad(self.heading_rad + local.heading_rad),
        }
    }

    /// Turns a place in the site into a place in this frame.
    pub fn to_local(&self, place: Point) -> Point {
        let (sin, cos) = self.heading_rad.sin_cos();
        let (dx, dy) = (place.x_m - self.position.x_m, place.y_m - self.position.y_m);
        point(dx * cos + dy * sin, dy * cos - dx * sin)
    }
}

/// The four heights around a place (south-west, south-east, north-west, north-east), and how far
/// east and north between them it lies, from 0 to 1.
#[inline]
fn cell(map: &HeightMap, place: Point) -> Option<([f64; 4], f64, f64)> {
    let columns = map.columns as usize;
    let rows = map.heights_m.len().checked_div(columns)?;
    if columns < 2 || rows < 2 {
        return None;
    }
    let origin = map.origin.unwrap_or_default();
    let x = ((place.x_m - origin.x_m) / map.spacing_m).clamp(0.0, (columns - 1) as f64);
    let y = ((place.y_m - origin.y_m) / map.spacing_m).clamp(0.0, (rows - 1) as f64);
    let (column, row) = ((x as usize).min(columns - 2), (y as usize).min(rows - 2));
    let at = |offset| f64::from(map.heights_m[row * columns + column + offset]);
    let corners = [at(0), at(1), at(columns), at(columns + 1)];
    Some((corners, x - column as f64, y - row as f64))
}

/// The height of the ground at `place`. Beyond the map, that of its edge.
#[inline]
pub fn height_m(map: &HeightMap, place: Point) -> f64 {
    cell(map, place).map_or(0.0, |([sw, se, nw, ne], x, y)| {
        (sw + (se - sw) * x) * (1.0 - y) + (nw + (ne - nw) * x) * y
    })
}

/// Rise over run at `place`, in the steepest direction.
pub fn grade_at(map: &HeightMap, place: Point) -> f64 {
    cell(map, place).map_or(0.0, |([sw, se, nw, ne], x, y)| {
        let east = (se - sw) * (1.0 - y) + (ne - nw) * y;
        let north = (nw - sw) * (1.0 - x) + (ne - se) * x;
        (east * east + north * north).sqrt() / map.spacing_m
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_maps_to_the_site_and_back() {
        let frame = Pose::arriving(point(10.0, 0.0), point(10.0, 5.0));
        let local = Pose::arriving(point(0.0, 0.0), point(2.0, 0.0));
        let site = frame.to_site(local);
        assert!(distance_m(site.position, point(10.0, 7.0)) < 1e-12);
        assert!((site.heading_rad - PI / 2.0).abs() < 1e-12);
        assert!(distance_m(frame.to_local(site.position), local.position) < 1e-12);
    }

    #[test]
    fn a_tilted_plane_has_its_height_and_grade_everywhere() {
        let map = HeightMap {
            origin: Some(point(0.0, 0.0)),
            spacing_m: 10.0,
            columns: 2,
            heights_m: vec![0.0, 3.0, 4.0, 7.0],
            max_grade: None,
        };
        assert!((height_m(&map, point(5.0, 2.5)) - 2.5).abs() < 1e-9);
        assert!((grade_at(&map, point(1.0, 9.0)) - 0.5).abs() < 1e-9);
        assert_eq!(height_m(&HeightMap::default(), point(1.0, 1.0)), 0.0);
    }
}
