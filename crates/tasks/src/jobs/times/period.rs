//! The period after which a job recurs.

use std::{fmt, str::FromStr};

use jiff::{Span, tz::TimeZone};

use super::{TimeError, calendar::timestamp_of, written::DAY_S};

const MEAN_MONTH_S: i64 = 2_629_746;
const LONGEST_S: i64 = 366 * DAY_S;

/// Months and days are those of the calendar, so they keep the time on the clock's face across a
/// change of daylight saving time. The seconds are time that passes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Period {
    months: i64,
    days: i64,
    seconds: i64,
}

impl FromStr for Period {
    type Err = TimeError;

    fn from_str(text: &str) -> Result<Self, TimeError> {
        let text = text.to_lowercase();
        let words: Vec<&str> = text.split_whitespace().collect();
        let text = words.strip_prefix(&["every"]).unwrap_or(&words).join(" ");
        let spelled = match text.trim_end_matches('.') {
            "hourly" => "1h".into(),
            "daily" => "1d".into(),
            "weekly" => "1w".into(),
            "monthly" => "1mo".into(),
            "yearly" => "1y".into(),
            iso if iso.starts_with('p') => iso.to_uppercase(),
            unit if unit.starts_with(char::is_alphabetic) => format!("1 {unit}"),
            // A spreadsheet shows two hours as 2:00.
            clock if clock.matches(':').count() == 1 => format!("{clock:0>5}:00"),
            other => other.into(),
        };
        let span: Span = spelled.parse().map_err(|_| TimeError::NoPeriod)?;
        let period = Self {
            months: 12 * i64::from(span.get_years()) + i64::from(span.get_months()),
            days: 7 * i64::from(span.get_weeks()) + i64::from(span.get_days()),
            seconds: 3600 * i64::from(span.get_hours())
                + 60 * span.get_minutes()
                + span.get_seconds(),
        };
        (1..=LONGEST_S)
            .contains(&period.mean_s())
            .then_some(period)
            .ok_or(TimeError::PeriodOutOfRange)
    }
}

/// One spelling for each period, such as `1d 2h`.
impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            (self.months, "mo"),
            (self.days, "d"),
            (self.seconds / 3600, "h"),
            (self.seconds / 60 % 60, "min"),
            (self.seconds % 60, "s"),
        ];
        let parts = parts.iter().filter(|(count, _)| *count > 0);
        let parts: Vec<String> = parts
            .map(|(count, unit)| format!("{count}{unit}"))
            .collect();
        f.write_str(&parts.join(" "))
    }
}

impl Period {
    pub(crate) fn mean_s(self) -> i64 {
        self.months * MEAN_MONTH_S + self.days * DAY_S + self.seconds
    }

    /// The moment that lies `count` periods after `first_s`. Each is reckoned from the first, so a
    /// short month or a skipped hour moves only the one that falls into it.
    pub(crate) fn after_s(self, first_s: f64, count: u64, zone: &TimeZone) -> Option<f64> {
        let count = i64::try_from(count).ok()?;
        let first = timestamp_of(first_s).to_zoned(zone.clone());
        let span = Span::new().try_months(self.months.checked_mul(count)?);
        let span = span.ok()?.try_days(self.days.checked_mul(count)?).ok()?;
        let later = first.checked_add(span).ok()?;
        let on_calendar_s = later.timestamp().as_second() - first.timestamp().as_second();
        Some(first_s + (on_calendar_s + self.seconds.checked_mul(count)?) as f64)
    }

    /// How many whole periods have passed from `first_s` until `time_s`.
    pub(crate) fn count_until(self, first_s: f64, time_s: f64, zone: &TimeZone) -> u64 {
        let has_come = |count| {
            let moment_s = self.after_s(first_s, count, zone);
            moment_s.is_some_and(|moment_s| moment_s <= time_s)
        };
        // The calendar departs from its mean by less than a period.
        let estimate = ((time_s - first_s) / self.mean_s() as f64) as u64;
        let near = estimate.saturating_sub(2)..=estimate.saturating_add(2);
        near.rev().find(|&count| has_come(count)).unwrap_or(0)
    }
}
