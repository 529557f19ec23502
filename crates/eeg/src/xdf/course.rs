//! Tells the clocks and counters in a marker stream from its codes.

use std::borrow::Cow;

use super::{chunks::texts, header::StreamHeader};

/// No event code is as large as Unix time.
const MIN_TIME_S: f64 = 1e9;
/// A few codes can rise by chance.
const MIN_RISES: u64 = 7;

/// How the values of one channel of a marker stream behave.
#[derive(Clone, Copy, Default)]
pub(super) struct Course {
    last: Option<f64>,
    n_values: u64,
    n_rises: u64,
    has_fraction_or_date: bool,
}

impl Course {
    pub(super) fn add(&mut self, cell: &str) {
        let value = cell.trim().parse::<f64>().ok().filter(|it| it.is_finite());
        self.n_values += 1;
        self.n_rises += u64::from(self.last.is_some() && value > self.last);
        self.has_fraction_or_date |= value.is_some_and(|it| it.fract() != 0.0 || it >= MIN_TIME_S);
        self.last = value;
    }

    /// Whether it is a clock or a counter.
    pub(super) fn only_rises(self) -> bool {
        self.n_rises + 1 == self.n_values
            && (self.has_fraction_or_date || self.n_rises >= MIN_RISES)
    }
}

/// The value of each channel of a sample, as text. A number that is missing is empty.
pub(super) fn cells<'a>(values: &'a [u8], header: &StreamHeader) -> Vec<Cow<'a, str>> {
    let Some(sample_type) = header.sample_type else {
        return texts(values).map(String::from_utf8_lossy).collect();
    };
    let cell = |index| match sample_type.value(values, index) {
        code if code.is_nan() => Cow::Borrowed(""),
        code => (code + 0.0).to_string().into(),
    };
    (0..header.n_channels).map(cell).collect()
}
