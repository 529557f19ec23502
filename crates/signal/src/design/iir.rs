//! Recursive filters: an analogue prototype, moved to its band, then the bilinear transform.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::Band;

/// `(b0 + b1 z⁻¹ + b2 z⁻²) / (1 + a1 z⁻¹ + a2 z⁻²)`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Section {
    pub(crate) b: [f64; 3],
    pub(crate) a: [f64; 2],
}

impl Section {
    fn response(&self, z: Complex64) -> Complex64 {
        let ([b0, b1, b2], [a1, a2]) = (self.b, self.a);
        ((b0 * z + b1) * z + b2) / ((z + a1) * z + a2)
    }

    pub(crate) fn dc_gain(&self) -> f64 {
        self.response(Complex64::ONE).re
    }
}

/// An analogue low-pass with its edge at 1 rad/s.
pub(crate) struct Prototype {
    /// Those that are finite.
    zeros: Vec<Complex64>,
    poles: Vec<Complex64>,
    dc_gain: f64,
}

/// Evenly spaced on a half circle, with an exact 0 in the middle of an odd number.
fn angles(order: u32) -> impl Iterator<Item = f64> {
    (0..order).map(move |k| PI * (f64::from(2 * k + 1) - f64::from(order)) / f64::from(2 * order))
}

fn chebyshev_poles(order: u32, inverse_ripple: f64) -> impl Iterator<Item = Complex64> {
    let spread = inverse_ripple.asinh() / f64::from(order);
    angles(order).map(move |angle| -Complex64::new(spread, angle).sinh())
}

fn ripple_factor(decibels: f64) -> f64 {
    (10_f64.powf(decibels / 10.0) - 1.0).sqrt()
}

impl Prototype {
    pub(crate) fn butterworth(order: u32) -> Self {
        let poles = angles(order).map(|angle| -Complex64::cis(angle)).collect();
        Self {
            zeros: Vec::new(),
            poles,
            dc_gain: 1.0,
        }
    }

    pub(crate) fn chebyshev1(order: u32, ripple_db: f64) -> Self {
        let poles = chebyshev_poles(order, ripple_factor(ripple_db).recip()).collect();
        // An even order starts in a trough of the ripple.
        let dc_gain = if order.is_multiple_of(2) {
            10_f64.powf(-ripple_db / 20.0)
        } else {
            1.0
        };
        Self {
            zeros: Vec::new(),
            poles,
            dc_gain,
        }
    }

    pub(crate) fn chebyshev2(order: u32, attenuation_db: f64) -> Self {
        let finite = angles(order).filter(|&angle| angle != 0.0);
        Self {
            zeros: finite.map(|angle| Complex64::I / angle.sin()).collect(),
            poles: chebyshev_poles(order, ripple_factor(attenuation_db))
                .map(|pole| pole.inv())
                .collect(),
            dc_gain: 1.0,
        }
    }

    /// The digital filter for `band`, as a cascade.
    pub(crate) fn sections(&self, band: Band) -> Vec<Section> {
        let warp = |edge: f64| (PI * edge).tan();
        let bilinear = |s: Complex64| (1.0 + s) / (1.0 - s);
        let moved = |&root: &Complex64| match band {
            Band::Below(high) => vec![root * warp(high)],
            Band::Above(low) => vec![warp(low) / root],
            Band::Between(low, high) => {
                let middle = root * (warp(high) - warp(low)) / 2.0;
                let apart = (middle * middle - warp(low) * warp(high)).sqrt();
                vec![middle + apart, middle - apart]
            }
        };
        // Where the prototype's infinite and zero frequencies land.
        let one = Complex64::ONE;
        let (stopped, passed) = match band {
            Band::Below(_) => (vec![-one], one),
            Band::Above(_) => (vec![one], -one),
            Band::Between(low, high) => (
                vec![one, -one],
                bilinear(Complex64::I * (warp(low) * warp(high)).sqrt()),
            ),
        };
        let digital = |roots: &[Complex64]| -> Vec<_> {
            roots.iter().flat_map(moved).map(bilinear).collect()
        };
        let mut zeros = digital(&self.zeros);
        zeros.extend(stopped.repeat(self.poles.len() - self.zeros.len()));

        let pairs = quadratics(&zeros)
            .into_iter()
            .zip(quadratics(&digital(&self.poles)));
        let mut sections: Vec<_> = pairs
            .map(|([b1, b2], a)| Section {
                b: [1.0, b1, b2],
                a,
            })
            .collect();
        // Each section gets a like share of the gain, so that no signal between them is tiny.
        let share = self.dc_gain.powf(1.0 / sections.len() as f64);
        for section in &mut sections {
            let scale = share / section.response(passed).norm();
            section.b = section.b.map(|b| b * scale);
        }
        sections
    }
}

/// The real factors `1 + c1 z⁻¹ + c2 z⁻²` of a polynomial with these roots, in order of frequency,
/// so that poles meet the zeros that are near them.
fn quadratics(roots: &[Complex64]) -> Vec<[f64; 2]> {
    const REAL: f64 = 1e-14;
    let mut real: Vec<f64> = roots
        .iter()
        .filter(|root| root.im.abs() <= REAL)
        .map(|root| root.re)
        .collect();
    real.sort_by(f64::total_cmp);
    let of_real = real.chunks(2).map(|pair| {
        let second = pair.get(1).copied().unwrap_or(0.0);
        [-pair[0] - second, pair[0] * second]
    });
    let of_complex = roots
        .iter()
        .filter(|root| root.im > REAL)
        .map(|root| [-2.0 * root.re, root.norm_sqr()]);
    let mut factors: Vec<_> = of_real.chain(of_complex).collect();
    factors.sort_by(|a, b| a[0].total_cmp(&b[0]));
    factors
}
