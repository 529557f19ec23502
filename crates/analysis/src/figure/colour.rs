//! Colours that stay apart for colour-blind readers.

/// The palette of Okabe and Ito, without its yellow, which is faint on white.
const SERIES: [&str; 7] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000",
];
/// From blue through white to red, lighter towards the middle.
const DIVERGING: [[f64; 3]; 5] = [
    [24.0, 76.0, 140.0],
    [110.0, 170.0, 212.0],
    [248.0, 248.0, 248.0],
    [238.0, 146.0, 108.0],
    [158.0, 24.0, 36.0],
];

pub(super) const INK: &str = "#222";
pub(super) const MUTED: &str = "#666";
pub(super) const FAINT: &str = "#bbb";
pub(super) const SHADE: &str = "#f0f0f0";

/// How a series looks. Dashes and shapes differ too, so that colour never tells them apart alone.
#[derive(Clone, Copy)]
pub(super) struct Look(pub(super) usize);

impl Look {
    pub(super) fn colour(self) -> &'static str {
        SERIES[self.0 % SERIES.len()]
    }

    pub(super) fn dashes(self) -> &'static str {
        ["none", "6 2", "2 2", "7 2 2 2"][self.0 % 4]
    }

    /// A path around the pen's place: a circle, a square, a triangle, a diamond or a triangle on its tip.
    pub(super) fn shape(self) -> &'static str {
        [
            "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
            "m-2.7-2.7h5.4v5.4h-5.4z",
            "m0-4l3.7 6.6h-7.4z",
            "m0-4l4 4-4 4-4-4z",
            "m0 4l3.7-6.6h-7.4z",
        ][self.0 % 5]
    }
}

/// The colour of `value`, from −1 to 1, with alpha. What is not a number is clear.
pub(super) fn diverging(value: f64) -> [u8; 4] {
    if value.is_nan() {
        return [255, 255, 255, 0];
    }
    let place = 2.0 * (value.clamp(-1.0, 1.0) + 1.0);
    let stop = (place as usize).min(DIVERGING.len() - 2);
    let blend = |part: usize| {
        let (from, to) = (DIVERGING[stop][part], DIVERGING[stop + 1][part]);
        (from + (to - from) * (place - stop as f64)).round() as u8
    };
    [blend(0), blend(1), blend(2), 255]
}
