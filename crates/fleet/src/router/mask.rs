//! Ground that is barred cell by cell, as a map's walls and steep slopes are, and its outlines.

use mindpace_wire::{HeightMap, MapImage, Point};

use crate::{
    distance_m,
    geometry::{nearest_on_segment, side},
    map, point,
};

/// The deepest notch that is filled in. It is less than any rover keeps from an outline.
const NOTCH_M: f64 = 0.16;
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

    /// The corners of each outline, with the barred ground on its left.
    pub(super) fn outlines(&self) -> Vec<Vec<Point>> {
        let mut traced = vec![false; self.barred.len()];
        let mut outlines = Vec::new();
        for cell in 0..self.barred.len() {
            let has_south_side =
                self.barred[cell] && (cell < self.columns || !self.barred[cell - self.columns]);
            if has_south_side && !traced[cell] {
                let corners = filled(&self.trace(cell, &mut traced), NOTCH_M);
                outlines.extend((corners.len() >= 3).then_some(corners));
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

/// The corners that are left of an outline once its notches of up to `depth_m` are filled in. A
/// scanned wall is ragged, and each of its bumps would be a place to turn.
fn filled(corners: &[Point], depth_m: f64) -> Vec<Point> {
    let mut kept: Vec<usize> = Vec::new();
    for next in 0..=corners.len() {
        let to = corners[next % corners.len()];
        while let [.., first, last] = kept[..] {
            let from = corners[first];
            let is_shallow =
                |&it: &Point| distance_m(it, nearest_on_segment(it, from, to)) <= depth_m;
            let turns_left = side(from, corners[last], to) > 1e-9;
            if turns_left || !corners[first + 1..next].iter().all(is_shallow) {
                break;
            }
            kept.pop();
        }
        kept.push(next);
    }
    kept.pop();
    kept.into_iter().map(|at| corners[at]).collect()
}
