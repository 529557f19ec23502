//! Windowed-sinc filters.

use std::f64::consts::{PI, TAU};

use super::Band;

/// Kaiser's formula, 0.1102 (A - 8.7), for an attenuation A of 63 dB.
const KAISER_BETA: f64 = 6.0;

fn sinc(x: f64) -> f64 {
    if x == 0.0 {
        1.0
    } else {
        (PI * x).sin() / (PI * x)
    }
}

/// The modified Bessel function I₀, by its power series.
fn bessel_i0(x: f64) -> f64 {
    let terms = (1..25).scan(1.0, |term, k| {
        *term *= (x / (2.0 * f64::from(k))).powi(2);
        Some(*term)
    });
    1.0 + terms.sum::<f64>()
}

/// The kernel of a change of rate, `x` samples of the lower rate from its middle. It is `width`
/// such samples long, and 6 dB down at half that rate.
pub(crate) fn anti_alias(x: f64, width: usize) -> f64 {
    let inside = 1.0 - (2.0 * x / width as f64).powi(2);
    if inside <= 0.0 {
        return 0.0;
    }
    sinc(x) * bessel_i0(KAISER_BETA * inside.sqrt()) / bessel_i0(KAISER_BETA)
}

/// `2 * half + 1` taps under a Hamming window, with a gain of 1 in the middle of the band.
pub(crate) fn hamming(band: Band, half: usize) -> Vec<f64> {
    let (low, high, middle) = match band {
        Band::Below(high) => (0.0, high, 0.0),
        Band::Above(low) => (low, 0.5, 0.5),
        Band::Between(low, high) => (low, high, (low + high) / 2.0),
    };
    let lags = (0..=2 * half).map(|tap| tap as f64 - half as f64);
    let below = |edge: f64, lag: f64| 2.0 * edge * sinc(2.0 * edge * lag);
    let tap = |lag: f64| {
        (below(high, lag) - below(low, lag)) * (0.54 + 0.46 * (PI * lag / half as f64).cos())
    };
    let gain: f64 = lags
        .clone()
        .map(|lag| tap(lag) * (TAU * middle * lag).cos())
        .sum();
    lags.map(|lag| tap(lag) / gain).collect()
}
