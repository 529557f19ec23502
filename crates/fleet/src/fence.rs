//! Where rovers may be: inside the boundary and outside every keep-out zone.

use mindpace_wire::{Point, Polygon, Site};

use crate::geometry::{between, bounds, distance_m, nearest_on_segment, side};

/// A site's boundary and keep-out zones. They apply to a rover's centre.
#[derive(Clone, Debug, Default)]
pub struct Fence {
    outlines: Vec<Outline>,
}

#[derive(Clone, Debug)]
struct Outline {
    /// Names it in a sentence.
    label: String,
    corners: Vec<Point>,
    /// The south-west and north-east corners of the box round it.
    bounds: (Point, Point),
    keep_in: bool,
}

impl Outline {
    fn edges(&self) -> impl Iterator<Item = (Point, Point)> {
        let next = self.corners.iter().cycle().skip(1);
        self.corners.iter().copied().zip(next.copied())
    }

    fn clearance_m(&self, place: Point) -> f64 {
        let (mut nearest_m, mut inside) = (f64::INFINITY, false);
        for (a, b) in self.edges() {
            nearest_m = nearest_m.min(distance_m(place, nearest_on_segment(place, a, b)));
            let spans = (a.y_m > place.y_m) != (b.y_m > place.y_m);
            inside ^= spans && (side(a, b, place) > 0.0) == (b.y_m > a.y_m);
        }
        if inside == self.keep_in {
            nearest_m
        } else {
            -nearest_m
        }
    }

    /// Whether it is a zone whose box lies wholly to one side of both places.
    fn is_aside(&self, a: Point, b: Point) -> bool {
        let (low, high) = self.bounds;
        !self.keep_in
            && ((a.x_m < low.x_m && b.x_m < low.x_m)
                || (a.x_m > high.x_m && b.x_m > high.x_m)
                || (a.y_m < low.y_m && b.y_m < low.y_m)
                || (a.y_m > high.y_m && b.y_m > high.y_m))
    }

    fn forbids(&self, place: Point) -> bool {
        !self.is_aside(place, place) && self.clearance_m(place) < 0.0
    }

    fn bars(&self, from: Point, to: Point) -> bool {
        if self.is_aside(from, to) {
            return false;
        }
        let crossings = self
            .edges()
            .filter(|&(a, b)| crosses(from, to, a, b))
            .count();
        let (start_m, end_m) = (self.clearance_m(from), self.clearance_m(to));
        if start_m > 0.0 {
            crossings > 0 || end_m <= 0.0
        } else {
            // A rover that is where it should not be may leave, but may go no deeper.
            crossings > 1 || end_m < start_m || self.clearance_m(between(from, to, 0.5)) < start_m
        }
    }
}

impl Fence {
    /// The fence of `site`.
    pub fn new(site: &Site) -> Self {
        let outline = |polygon: &Polygon, label, keep_in| Outline {
            label,
            corners: polygon.corners.clone(),
            bounds: bounds(&polygon.corners),
            keep_in,
        };
        let boundary = site
            .boundary
            .iter()
            .map(|it| outline(it, "the boundary".into(), true));
        let zones = site.keep_out.iter();
        let zones = zones.map(|it| outline(it, format!("the keep-out zone {:?}", it.name), false));
        Self {
            outlines: boundary
                .chain(zones)
                .filter(|it| it.corners.len() >= 3)
                .collect(),
        }
    }

    /// The distance to the nearest outline; negative where a rover may not be.
    pub fn clearance_m(&self, place: Point) -> f64 {
        let clearances = self.outlines.iter().map(|it| it.clearance_m(place));
        clearances.fold(f64::INFINITY, f64::min)
    }

    /// The name of the outline that forbids the straight drive from `from` to `to`, if one does.
    pub fn barrier(&self, from: Point, to: Point) -> Option<&str> {
        let outline = self.outlines.iter().find(|it| it.bars(from, to))?;
        Some(&outline.label)
    }

    /// Whether a rover may be at `place`.
    pub(crate) fn allows(&self, place: Point) -> bool {
        !self.outlines.iter().any(|it| it.forbids(place))
    }

    /// Says where a rover at `place` is, if it may not be there.
    pub(crate) fn trespass(&self, place: Point) -> Option<String> {
        let outline = self.outlines.iter().find(|it| it.forbids(place))?;
        let side = if outline.keep_in { "outside" } else { "inside" };
        Some(format!("it is {side} {}", outline.label))
    }
}

fn crosses(p: Point, q: Point, a: Point, b: Point) -> bool {
    // A corner on the line counts for one side, so that passing through it is one crossing.
    (side(p, q, a) > 0.0) != (side(p, q, b) > 0.0) && side(a, b, p) * side(a, b, q) <= 0.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{SiteSettings, point, settings::ZoneSettings};

    fn fence() -> Fence {
        let pit = ZoneSettings {
            name: "pit".into(),
            corners_m: vec![[10.0, 10.0], [20.0, 10.0], [20.0, 20.0], [10.0, 20.0]],
        };
        let settings = SiteSettings {
            keep_out: vec![pit],
            ..SiteSettings::default()
        };
        Fence::new(&settings.outline())
    }

    #[test]
    fn clearance_is_negative_in_a_zone_and_beyond_the_boundary() {
        assert_eq!(fence().clearance_m(point(15.0, 7.0)), 3.0);
        assert_eq!(fence().clearance_m(point(15.0, 12.0)), -2.0);
        assert_eq!(fence().clearance_m(point(54.0, 0.0)), -4.0);
    }

    #[test]
    fn a_line_through_two_corners_of_a_zone_is_barred() {
        let fence = fence();
        let barrier = fence.barrier(point(0.0, 0.0), point(30.0, 30.0));
        assert_eq!(barrier, Some("the keep-out zone \"pit\""));
        assert_eq!(fence.barrier(point(0.0, 0.0), point(30.0, 5.0)), None);
    }

    #[test]
    fn a_rover_in_a_zone_may_leave_but_not_cross_it() {
        assert_eq!(fence().barrier(point(11.0, 15.0), point(0.0, 15.0)), None);
        assert!(
            fence()
                .barrier(point(11.0, 15.0), point(21.0, 15.0))
                .is_some()
        );
    }
}
