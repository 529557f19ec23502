//! Smooth seeded noise over the plane.

use rand::Rng;
use rand_chacha::ChaCha8Rng;

/// The lattice repeats after this many cells each way.
const PERIOD: usize = 32;

/// Value noise: random heights on a lattice, blended between its points.
pub(super) struct Noise(Vec<f64>);

/// Rises from 0 to 1 as `x` does, with no slope at either end.
pub(super) fn smoothstep(x: f64) -> f64 {
    let x = x.clamp(0.0, 1.0);
    x * x * (3.0 - 2.0 * x)
}

impl Noise {
    pub(super) fn new(rng: &mut ChaCha8Rng) -> Self {
        Self(
            (0..PERIOD * PERIOD)
                .map(|_| rng.random_range(-1.0..1.0))
                .collect(),
        )
    }

    /// From about -1 to 1, with features of size 1 and ever finer, fainter ones on them.
    pub(super) fn fractal(&self, mut x: f64, mut y: f64) -> f64 {
        let mut sum = 0.0;
        for weight in [0.8, 0.3, 0.1, 0.04] {
            sum += weight * self.at(x, y);
            // Each layer is turned as well as shrunk, which hides the lattice's axes.
            (x, y) = (1.7 * x + 1.3 * y + 5.2, 1.7 * y - 1.3 * x + 1.3);
        }
        sum
    }

    fn at(&self, x: f64, y: f64) -> f64 {
        let (column, row) = (x.floor(), y.floor());
        let wrap = |index: f64| index as i64 as usize % PERIOD;
        let value = |east, north| self.0[wrap(row + north) * PERIOD + wrap(column + east)];
        let (east, north) = (smoothstep(x - column), smoothstep(y - row));
        let along = |north| value(0.0, north) * (1.0 - east) + value(1.0, north) * east;
        along(0.0) * (1.0 - north) + along(1.0) * north
    }
}
