//! A grid that finds the few edges of a site that lie near a line.

use mindpace_wire::Point;

use crate::point;

/// Bounds the memory of the grid, and the cells that one line can pass.
const MAX_CELLS_A_SIDE: f64 = 512.0;

/// A straight line with the ground within `reach_m` of it.
#[derive(Clone, Copy)]
pub(super) struct Strip {
    pub(super) from: Point,
    pub(super) to: Point,
    pub(super) reach_m: f64,
}

/// Square cells, each with the indices of the strips that touch it.
pub(super) struct Cells {
    origin: Point,
    cell_m: f64,
    columns: usize,
    rows: usize,
    members: Vec<Vec<u32>>,
}

impl Cells {
    /// A grid that covers `strips`, with a few cells for each.
    pub(super) fn new(strips: &[Strip]) -> Self {
        let first = strips.first().map_or(Point::default(), |strip| strip.from);
        let (mut low, mut high) = (first, first);
        for &Strip { from, to, reach_m } in strips {
            for Point { x_m, y_m } in [from, to] {
                low = point(low.x_m.min(x_m - reach_m), low.y_m.min(y_m - reach_m));
                high = point(high.x_m.max(x_m + reach_m), high.y_m.max(y_m + reach_m));
            }
        }
        let cells_a_side = (2.0 * (strips.len() as f64).sqrt()).clamp(1.0, MAX_CELLS_A_SIDE);
        let (width_m, height_m) = (high.x_m - low.x_m, high.y_m - low.y_m);
        let cell_m = (width_m.max(height_m) / cells_a_side).max(0.5);
        let count = |length_m: f64| (length_m / cell_m) as usize + 1;
        let mut cells = Self {
            origin: low,
            cell_m,
            columns: count(width_m),
            rows: count(height_m),
            members: Vec::new(),
        };
        let mut members = vec![Vec::new(); cells.columns * cells.rows];
        for (index, &strip) in (0..).zip(strips) {
            cells.any_cell(strip, |cell| {
                members[cell].push(index);
                false
            });
        }
        cells.members = members;
        cells
    }

    /// Whether `test` holds for the index of any strip that may touch `strip`. Those near its
    /// start are tried first, and some more than once.
    pub(super) fn any(&self, strip: Strip, mut test: impl FnMut(usize) -> bool) -> bool {
        self.any_cell(strip, |cell| {
            self.members[cell].iter().any(|&index| test(index as usize))
        })
    }

    fn any_cell(&self, strip: Strip, mut test: impl FnMut(usize) -> bool) -> bool {
        let in_cells = |place: Point| {
            (
                (place.x_m - self.origin.x_m) / self.cell_m,
                (place.y_m - self.origin.y_m) / self.cell_m,
            )
        };
        let ((x0, y0), (x1, y1)) = (in_cells(strip.from), in_cells(strip.to));
        let reach = strip.reach_m / self.cell_m;
        any_between(y0, y1, reach, self.rows, |row| {
            // The shares of the line between which it is within reach of this row.
            let (mut enter, mut leave) = (0.0, 1.0);
            if (y1 - y0).abs() > 1e-9 {
                let south = ((row as f64 - reach - y0) / (y1 - y0)).clamp(0.0, 1.0);
                let north = ((row as f64 + 1.0 + reach - y0) / (y1 - y0)).clamp(0.0, 1.0);
                (enter, leave) = (south.min(north), south.max(north));
            }
            let (first, last) = (x0 + (x1 - x0) * enter, x0 + (x1 - x0) * leave);
            any_between(first, last, reach, self.columns, |column| {
                test(row * self.columns + column)
            })
        })
    }
}

/// Tries the indices below `count` that lie within `reach` of the span from `first` to `last`, in
/// that direction.
fn any_between(
    first: f64,
    last: f64,
    reach: f64,
    count: usize,
    mut test: impl FnMut(usize) -> bool,
) -> bool {
    let low = ((first.min(last) - reach) as usize).min(count - 1);
    let high = ((first.max(last) + reach) as usize).min(count - 1);
    (0..high + 1 - low).any(|step| {
        test(if first <= last {
            low + step
        } else {
            high - step
        })
    })
}
