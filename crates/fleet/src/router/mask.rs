//! Ground that is barred cell by cell, as a map's walls and steep slopes are, and its outlines.

use mindpace_wire::{HeightMap, MapImage, Point};

use crate::{
    distance_m,
    geometry::{nearest_on_segment, side},
    map, point,
};

/// An outline may stray this far from its cells, in return for having fewer corners.
const MAX_STRAY_M: f64 = 0.1;
/// East, north, west and south.
const STEPS: [(isize, isize); 4] = [(1, 0), (0, 1), (-1, 0), (0, -1)];
/// For each of those steps from a corner of a cell, the cell on its left.
const LEFT_CELLS: [(isize, isize); 4] = [(0, 0), (-1, 0), (-1, -1), (0, -1)];

/// Square cells, row by row from the south, each barred or not.
pub(super) struct Mask {
    origin: Point,
    cell_m: f64,
    columns: usize,
    barred: Vec<bool>,
}

impl Mask {
    /// The walls of an occupancy map. A plain picture has none.
    pub(super) fn of_walls(image: &MapImage) -> Option<Self> {
        let (columns, barred) = map::walls(image)?;
        Some(Self {
            origin: image.origin.unwrap_or_default(),
            cell_m: image.width_m / columns as f64,
            columns,
            barred,
        })
    }

    /// The cells of `terrain` that are steeper than `grade` anywhere.
    pub(super) fn of_slopes(terrain: &HeightMap, grade: f64) -> Option<Self> {
        let width = Some(terrain.columns as usize).filter(|&width| width >= 2)?;
        let rows = || terrain.heights_m.chunks_exact(width);
        let barred = rows().zip(rows().skip(1)).flat_map(|(south, north)| {
            south.windows(2).zip(north.windows(2)).map(|(s, n)| {
                let eastward = (s[1] - s[0]).abs().max((n[1] - n[0]).abs());
                let northward = (n[0] - s[0]).abs().max((n[1] - s[1]).abs());
                f64::from(eastward.hypot(northward)) > grade * terrain.spacing_m
            })
        });
        Some(Self {
            origin: terrain.origin.unwrap_or_default(),
            cell_m: terrain.spacing_m,
            columns: width - 1,
            barred: barred.collect(),
        })
    }

    pub(super) fn bars(&self, place: Point) -> bool {
        let index = |offset_m: f64| (offset_m / self.cell_m).floor() as isize;
        self.is_barred(
            index(place.x_m - self.origin.x_m),
            index(place.y_m - self.origin.y_m),
        )
    }

    fn is_barred(&self, column: isize, row: isize) -> bool {
        (0..self.columns as isize).contains(&column)
            && (0..(self.barred.len() / self.columns) as isize).contains(&row)
            && self.barred[row as usize * self.columns + column as usize]
    }

    /// The corners of each outline, with the barred ground on its left, and how far that ground
    /// reaches beyond it.
    pub(super) fn outlines(&self) -> Vec<(Vec<Point>, f64)> {
        let mut traced = vec![false; self.barred.len()];
        let mut outlines = Vec::new();
        for cell in 0..self.barred.len() {
            let has_south_side =
                self.barred[cell] && (cell < self.columns || !self.barred[cell - self.columns]);
            if has_south_side && !traced[cell] {
                let corners = self.trace(cell, &mut traced);
                outlines.push(simplified(&corners, MAX_STRAY_M.min(0.9 * self.cell_m)));
            }
        }
        outlines
    }

    /// Walks round an outline from the south side of `cell`, and marks each south side on the way.
    fn trace(&self, cell: usize, traced: &mut [bool]) -> Vec<Point> {
        let start = (
            (cell % self.columns) as isize,
            (cell / self.columns) as isize,
        );
        let ((mut x, mut y), mut heading) = (start, 0);
        let mut corners = Vec::new();
        loop {
            if heading == 0 {
                traced[y as usize * self.columns + x as usize] = true;
            }
            (x, y) = (x + STEPS[heading].0, y + STEPS[heading].1);
            let has_barred_left =
                |&way: &usize| self.is_barred(x + LEFT_CELLS[way].0, y + LEFT_CELLS[way].1);
            // Trying a right turn first joins cells that meet only at a corner.
            let ways = [(heading + 3) % 4, heading];
            let next = ways.into_iter().find(has_barred_left);
            let next = next.unwrap_or((heading + 1) % 4);
            if next != heading {
                corners.push(point(
                    self.origin.x_m + x as f64 * self.cell_m,
                    self.origin.y_m + y as f64 * self.cell_m,
                ));
            }
            heading = next;
            if (x, y) == start && heading == 0 {
                return corners;
            }
        }
    }
}

/// The corners that the method of Douglas and Peucker keeps of a closed outline, and the greatest
/// distance of a dropped corner that lies outside them.
fn simplified(corners: &[Point], tolerance_m: f64) -> (Vec<Point>, f64) {
    let (mut kept, mut beyond_m) = (Vec::new(), 0.0_f64);
    let mut spans = vec![(0, corners.len())];
    while let Some((first, last)) = spans.pop() {
        let (a, b) = (corners[first], corners[last % corners.len()]);
        let stray_m = |at: usize| distance_m(corners[at], nearest_on_segment(corners[at], a, b));
        let strays = (first + 1..last).map(|at| (stray_m(at), at));
        match strays.clone().max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((stray_m, at)) if stray_m > tolerance_m => spans.extend([(at, last), (first, at)]),
            _ => {
                kept.push(a);
                let is_outside = |corner: Point| {
                    side(a, b, corner) <= 0.0 || [a, b].contains(&nearest_on_segment(corner, a, b))
                };
                let outside = strays.filter(|&(_, at)| is_outside(corners[at]));
                beyond_m = outside.fold(beyond_m, |most_m, (stray_m, _)| most_m.max(stray_m));
            }
        }
    }
    (kept, beyond_m)
}
