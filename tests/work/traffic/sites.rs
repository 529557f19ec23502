//! Seeded sites for 30 rovers, of five kinds. All have the default world's hills, rocks and batteries.

use std::fmt::Write;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// A scenario, and how many places it has. They are named `P0`, `P1` and so on.
pub(super) struct Layout {
    pub(super) kind: &'static str,
    pub(super) places: usize,
    /// The tables of its places and zones.
    tables: String,
    rng: ChaCha8Rng,
}

impl Layout {
    pub(super) fn new(seed: u64) -> Self {
        let mut layout = Self {
            kind: "",
            places: 0,
            tables: String::new(),
            rng: ChaCha8Rng::seed_from_u64(seed),
        };
        layout.kind = match seed % 5 {
            0 => layout.dead_ends(),
            1 => layout.warehouse(),
            2 => layout.two_yards(),
            3 => layout.rows(),
            _ => layout.field(),
        };
        layout
    }

    pub(super) fn scenario(&self, seed: u64) -> String {
        format!(
            "seed = {seed}
            tasks = {{ autonomy = 'auto', random = false }}
            rovers = [{{ count = 30, radius_m = 0.5 }}]
            [site]
            boundary_m = [[-50, -35], [50, -35], [50, 35], [-50, 35]]
            lander = {{ at_m = [-30, 0], radius_m = 3 }}
            landmarks = []
            {}",
            self.tables
        )
    }

    /// Open ground with a few sheds, and a second charger.
    fn field(&mut self) -> &'static str {
        for column in 0..8 {
            for row in 0..6 {
                let x_m = -15.0 + 8.0 * f64::from(column) + self.rng.random_range(0.0..2.0);
                let y_m = -28.0 + 10.0 * f64::from(row) + self.rng.random_range(0.0..3.0);
                match self.rng.random_bool(0.25) {
                    true => self.zone([x_m - 2.0, y_m - 2.0], [x_m + 2.0, y_m + 2.0]),
                    false => self.place([x_m, y_m]),
                }
            }
        }
        self.charger([-30.0, 20.0], 1.0);
        "an open field"
    }

    fn rows(&mut self) -> &'static str {
        self.aisles(&[(-5.0, 40.0)]);
        self.charger([45.0, 0.0], 2.0);
        "rows with aisles one rover wide"
    }

    /// The rows reach the boundary. A second charger has room for one rover.
    fn dead_ends(&mut self) -> &'static str {
        let start_m = self.rng.random_range(15.0..30.0);
        self.aisles(&[(start_m, 50.0)]);
        self.charger([0.0, 20.0], 0.6);
        "dead ends one rover wide"
    }

    /// The aisles across the rows are as narrow as those along them.
    fn warehouse(&mut self) -> &'static str {
        self.aisles(&[(-5.0, 12.0), (13.5, 30.0), (31.5, 48.5)]);
        "a grid of aisles one rover wide"
    }

    /// Half of the places lie beyond a wall, and the only charger on this side of it.
    fn two_yards(&mut self) -> &'static str {
        let (width_m, length_m) = (self.aisle_m(), self.rng.random_range(2.0..15.0));
        // At the site's edge, the passage makes routes many times as long as the straight way.
        let south_m = self.rng.random_range(24.0..32.0);
        self.zone([0.0, -36.0], [length_m, south_m]);
        self.zone([0.0, south_m + width_m], [length_m, 36.0]);
        for x_m in [-20.0, -10.0, 25.0, 40.0] {
            for row in 0..8 {
                let y_m = -30.0 + 8.0 * f64::from(row) + self.rng.random_range(0.0..4.0);
                self.place([x_m, y_m]);
            }
        }
        "two yards and one passage"
    }

    /// Rows from the south of the site to its north, with two places in each stretch of an aisle.
    fn aisles(&mut self, stretches_m: &[(f64, f64)]) {
        let (width_m, row_m) = (self.aisle_m(), self.rng.random_range(3.0..6.0));
        let mut south_m = -36.0;
        while south_m < 35.0 {
            let is_last = south_m + row_m + width_m > 33.0;
            let north_m = if is_last { 36.0 } else { south_m + row_m };
            for &(west_m, east_m) in stretches_m {
                self.zone([west_m, south_m], [east_m, north_m]);
                for _ in (0..2).filter(|_| !is_last) {
                    let x_m = self.rng.random_range(west_m + 1.0..east_m - 1.0);
                    self.place([x_m, north_m + 0.5 * width_m]);
                }
            }
            south_m = north_m + width_m;
        }
    }

    fn aisle_m(&mut self) -> f64 {
        self.rng.random_range(1.1..1.9)
    }

    fn zone(&mut self, [west, south]: [f64; 2], [east, north]: [f64; 2]) {
        let corners = [[west, south], [east, south], [east, north], [west, north]];
        writeln!(self.tables, "[[site.keep_out]]\ncorners_m = {corners:?}").expect("it is text");
    }

    fn place(&mut self, at_m: [f64; 2]) {
        let (name, radius_m) = (format!("P{}", self.places), self.rng.random_range(0.5..2.0));
        self.places += 1;
        self.named(&name, at_m, radius_m);
    }

    fn charger(&mut self, at_m: [f64; 2], radius_m: f64) {
        self.named("Dock", at_m, radius_m);
        self.tables.push_str("charger = true\n");
    }

    fn named(&mut self, name: &str, at_m: [f64; 2], radius_m: f64) {
        let table = format!("name = '{name}'\nat_m = {at_m:?}\nradius_m = {radius_m:?}");
        writeln!(self.tables, "[[site.places]]\n{table}").expect("it is text");
    }

    /// The places of this many jobs.
    pub(super) fn jobs(&mut self, count: usize) -> Vec<String> {
        let place = |_| format!("P{}", self.rng.random_range(0..self.places));
        (0..count).map(place).collect()
    }
}
