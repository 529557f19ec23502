//! Time stamps in tables: their spellings, their unit, and the rate that they imply.

use mindpace_text::Row;

/// A number in the column's own unit, or the seconds of a time of day such as `12:00:53.329` or
/// `2024-05-01T12:00:53.329Z`.
pub(super) fn read_stamp(row: Row, column: usize) -> Option<f64> {
    let text = row.text(column);
    let Some((before, after)) = text.split_once(':') else {
        return row.number(column).ok();
    };
    let hours = before.rsplit([' ', 'T']).next()?;
    let (minutes, seconds) = after.split_once(':').unwrap_or(("", after));
    let seconds = seconds
        .split(['Z', '+', '-', ' '])
        .next()?
        .replace(',', ".");
    // A spreadsheet shortens such a time to minutes and seconds.
    let (hours, minutes) = if minutes.is_empty() {
        ("0", hours)
    } else {
        (hours, minutes)
    };
    let whole = |text: &str| text.parse::<u8>().ok().map(f64::from);
    let seconds: f64 = seconds
        .parse()
        .ok()
        .filter(|seconds| (0.0..61.0).contains(seconds))?;
    Some(whole(hours)? * 3600.0 + whole(minutes)? * 60.0 + seconds)
}

/// Whether a cell is a time of day, and so in seconds however far apart the rows are.
pub(super) fn is_time_of_day(row: Row, column: usize) -> bool {
    row.text(column).contains(':') && read_stamp(row, column).is_some()
}

/// Makes times of day go on rising past midnight.
#[derive(Default)]
pub(super) struct Days {
    last_s: f64,
    passed_s: f64,
}

impl Days {
    pub(super) fn follow(&mut self, time_of_day_s: f64) -> f64 {
        const DAY_S: f64 = 86_400.0;
        if time_of_day_s < std::mem::replace(&mut self.last_s, time_of_day_s) - 0.75 * DAY_S {
            self.passed_s += DAY_S;
        }
        self.passed_s + time_of_day_s
    }
}

/// The seconds in a unit that no title names, from the size of a stamp and of a step between two.
/// None if the stamps could as well be row numbers.
pub(super) fn guess_unit_s(first: f64, step: f64, known_rate_hz: Option<f64>) -> Option<f64> {
    const UNITS_S: [f64; 4] = [1.0, 1e-3, 1e-6, 1e-9];
    /// No EEG is sampled more slowly.
    const MIN_RATE_HZ: f64 = 10.0;
    if let Some(&unit_s) = UNITS_S
        .iter()
        .find(|&unit_s| (1e9..4e9).contains(&(first * unit_s)))
    {
        return Some(unit_s);
    }
    match known_rate_hz {
        Some(rate_hz) => UNITS_S
            .into_iter()
            .find(|unit_s| (0.5..2.0).contains(&(step * unit_s * rate_hz))),
        None if (step - 1.0).abs() < 1e-9 => None,
        None => UNITS_S
            .into_iter()
            .find(|unit_s| step * unit_s <= 1.0 / MIN_RATE_HZ),
    }
}

/// The rate that an amplifier was set to, if `measured_hz` is within a clock's error of a usual one.
pub(super) fn nominal_rate_hz(measured_hz: f64) -> f64 {
    const USUAL_HZ: [f64; 24] = [
        1.0, 2.0, 100.0, 125.0, 128.0, 160.0, 200.0, 220.0, 250.0, 256.0, 300.0, 500.0, 512.0,
        600.0, 1000.0, 1024.0, 1200.0, 2000.0, 2048.0, 2500.0, 4000.0, 4096.0, 5000.0, 10_000.0,
    ];
    let within = |rate_hz: f64, share: f64| (measured_hz / rate_hz - 1.0).abs() < share;
    let usual = USUAL_HZ.into_iter().find(|&rate_hz| within(rate_hz, 5e-3));
    let whole = Some(measured_hz.round()).filter(|&rate_hz| within(rate_hz, 1e-4));
    whole
        .filter(|&rate_hz| within(rate_hz, 1e-6))
        .or(usual)
        .or(whole)
        .unwrap_or(measured_hz)
}
