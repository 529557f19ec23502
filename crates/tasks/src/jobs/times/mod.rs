//! Dates, times and periods as people write them, and the moments that they mean at a site.

mod calendar;
mod period;
#[cfg(test)]
mod tests;
mod tokens;
mod written;

pub(super) use self::{
    calendar::{Calendar, start_of_day_s, zone_named},
    period::Period,
    written::Written,
};

/// Why a text names no moment or period, or more than one.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum TimeError {
    #[error("it is no date or time: write one such as 2026-03-04 08:30, or 08:30 for today")]
    Unreadable,
    #[error(
        "it looks like a span of time: put its beginning under `start`, and its end under `due`"
    )]
    Span,
    #[error("the calendar has no such day")]
    NoSuchDay,
    #[error("the clock has no such time")]
    NoSuchTime,
    #[error("the year is missing or unclear: write the date as in 2026-03-04")]
    UnclearYear,
    #[error(
        "it is ambiguous, since the day or the month may come first: write {day_first} or \
         {month_first}"
    )]
    EitherOrder {
        day_first: jiff::civil::Date,
        month_first: jiff::civil::Date,
    },
    #[error(
        "it is ambiguous, since that time occurs twice in {zone} as daylight saving time ends: add \
         {earlier} for the first, or {later} for the second"
    )]
    Twice {
        zone: String,
        earlier: String,
        later: String,
    },
    #[error(
        "that time does not exist in {0}, whose clocks skip it as daylight saving time begins: \
         choose another"
    )]
    Skipped(String),
    #[error("{0} is not the site's time zone on that day: write an offset, such as +01:00")]
    OtherZone(String),
    #[error("it is no period: write one with its unit, such as 30min, 2h, 1d or 1w")]
    NoPeriod,
    #[error("a period must be from 1 second to 1 year")]
    PeriodOutOfRange,
}
