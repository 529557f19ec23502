//! The site as square cells, each with a cost to cross.

use mindpace_wire::{HeightMap, Point, Site};

use super::ROVER_RADIUS_M;
use crate::{Fence, distance_m, geometry::between, grade_at, point};

/// The cost of a cell that is safe to cross anywhere.
pub(super) const FREE: u32 = 1;
/// Unsafe cells are dear rather than barred, so that a rover in one is led out by the shortest way.
const TIGHT: u32 = 50;
const BARRED: u32 = 5000;
/// Cells along the longer side of the site: 1 m each on the default one.
const CELLS_A_SIDE: f64 = 100.0;
/// Ground steeper than 20° is avoided.
const STEEP_GRADE: f64 = 0.364;
/// How far the follower strays from a line.
const STRAY_M: f64 = 0.25;

pub(super) struct Grid {
    origin: Point,
    cell_m: f64,
    columns: usize,
    rows: usize,
    pub(super) costs: Vec<u32>,
}

impl Grid {
    pub(super) fn new(site: &Site) -> Self {
        let (origin, far) = crate::geometry::extent(site);
        let (width_m, height_m) = (far.x_m - origin.x_m, far.y_m - origin.y_m);
        let cell_m = (width_m.max(height_m) / CELLS_A_SIDE).max(0.01);
        let count =
            |length_m: f64| ((length_m / cell_m).ceil() as usize).clamp(1, CELLS_A_SIDE as usize);
        let mut grid = Self {
            origin,
            cell_m,
            columns: count(width_m),
            rows: count(height_m),
            costs: Vec::new(),
        };

        // A line through a cell passes up to half a diagonal from its centre.
        let margin_m = 0.75 * cell_m + STRAY_M;
        let cost = |clearance_m: f64| match clearance_m {
            ..=0.0 => BARRED,
            _ if clearance_m < margin_m => TIGHT,
            _ => FREE,
        };
        let fence = Fence::new(site);
        grid.costs = (0..grid.columns * grid.rows)
            .map(|cell| cost(fence.clearance_m(grid.centre(cell))))
            .collect();
        if let Some(terrain) = &site.terrain {
            grid.mark_slopes(terrain);
        }

        for rock in &site.rocks {
            let centre = rock.centre.unwrap_or_default();
            let touch_m = rock.radius_m + ROVER_RADIUS_M;
            let corner =
                |by_m: f64| grid.column_and_row(point(centre.x_m + by_m, centre.y_m + by_m));
            let ((west, south), (east, north)) =
                (corner(-touch_m - margin_m), corner(touch_m + margin_m));
            for row in south..=north {
                for cell in row * grid.columns + west..=row * grid.columns + east {
                    let cost = cost(distance_m(grid.centre(cell), centre) - touch_m);
                    grid.costs[cell] = grid.costs[cell].max(cost);
                }
            }
        }
        grid
    }

    fn mark_slopes(&mut self, terrain: &HeightMap) {
        let mut costs = std::mem::take(&mut self.costs);
        for cell in 0..costs.len() {
            let grade = grade_at(terrain, self.centre(cell));
            if grade > 1.25 * STEEP_GRADE {
                costs[cell] = BARRED;
                // A line through the next cell can cut a corner of this one.
                for (neighbour, _) in self.neighbours(cell) {
                    costs[neighbour] = costs[neighbour].max(TIGHT);
                }
            } else if grade > STEEP_GRADE {
                costs[cell] = costs[cell].max(TIGHT);
            }
        }
        self.costs = costs;
    }

    fn column_and_row(&self, place: Point) -> (usize, usize) {
        let index =
            |offset_m: f64, count: usize| ((offset_m / self.cell_m) as usize).min(count - 1);
        (
            index(place.x_m - self.origin.x_m, self.columns),
            index(place.y_m - self.origin.y_m, self.rows),
        )
    }

    /// The cell that holds `place`, or the nearest.
    pub(super) fn cell(&self, place: Point) -> usize {
        let (column, row) = self.column_and_row(place);
        row * self.columns + column
    }

    pub(super) fn centre(&self, cell: usize) -> Point {
        point(
            self.origin.x_m + ((cell % self.columns) as f64 + 0.5) * self.cell_m,
            self.origin.y_m + ((cell / self.columns) as f64 + 0.5) * self.cell_m,
        )
    }

    /// The cells around `cell`, each with its distance in tenths of a side.
    pub(super) fn neighbours(&self, cell: usize) -> impl Iterator<Item = (usize, u32)> {
        const STEPS: [(isize, isize, u32); 8] = [
            (1, 0, 10),
            (-1, 0, 10),
            (0, 1, 10),
            (0, -1, 10),
            (1, 1, 14),
            (1, -1, 14),
            (-1, 1, 14),
            (-1, -1, 14),
        ];
        let (column, row) = (cell % self.columns, cell / self.columns);
        STEPS.iter().filter_map(move |&(east, north, length)| {
            let (column, row) = (
                column.wrapping_add_signed(east),
                row.wrapping_add_signed(north),
            );
            (column < self.columns && row < self.rows)
                .then(|| (row * self.columns + column, length))
        })
    }

    /// Whether the straight line crosses only free cells.
    pub(super) fn is_free(&self, from: Point, to: Point) -> bool {
        let steps =
            (2.0 * distance_m(from, to) / self.cell_m).clamp(0.0, 4.0 * CELLS_A_SIDE) as usize + 1;
        (0..=steps).all(|step| {
            self.costs[self.cell(between(from, to, step as f64 / steps as f64))] == FREE
        })
    }
}
