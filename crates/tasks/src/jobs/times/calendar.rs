//! Turns what the cells of one list say into moments.

use jiff::{
    SignedDuration, Timestamp, ToSpan,
    civil::{Date, DateTime},
    tz::{AmbiguousOffset, Offset, TimeZone},
};

use super::{
    TimeError, Written,
    written::{DAY_S, Day, Zone},
};

/// The day of a simulated shift whose list names none.
const SIMULATED_TODAY: Date = jiff::civil::date(2001, 1, 1);

/// The zone of a site. Without a name, it is UTC.
pub(crate) fn zone_named(name: &str) -> TimeZone {
    match name {
        "" => TimeZone::UTC,
        // A scenario with an unknown zone has been refused.
        name => TimeZone::get(name).unwrap_or(TimeZone::UTC),
    }
}

/// The whole second in which a reading of the site clock lies.
pub(super) fn timestamp_of(time_s: f64) -> Timestamp {
    Timestamp::from_second(time_s.floor() as i64).unwrap_or_default()
}

/// When the day begins in which the last second before `time_s` lies.
pub(crate) fn start_of_day_s(time_s: f64, zone: TimeZone) -> f64 {
    let start = timestamp_of(time_s - 1.0).to_zoned(zone).start_of_day();
    start.map_or(time_s, |start| start.timestamp().as_second() as f64)
}

pub(crate) struct Calendar {
    zone: TimeZone,
    today: Date,
    now_s: f64,
    /// Whether the list's dates, such as 25/12/2026, show that it puts the day first.
    day_first: Option<bool>,
}

impl Calendar {
    /// For a list with these `cells`, read at `now_s`. In virtual time there is no such moment, and
    /// the list is read as the first day that it names begins.
    pub(crate) fn new<'a>(
        zone: TimeZone,
        now_s: Option<f64>,
        cells: impl Iterator<Item = &'a Written> + Clone,
    ) -> Self {
        let shows = |order: fn(i8, i8) -> bool| {
            let mut days = cells.clone().map(|cell| cell.day);
            days.any(|day| matches!(day, Day::EitherOrder(a, b, _) if order(a, b)))
        };
        let day_first = shows(|first, second| first > 12 && second <= 12);
        let month_first = shows(|first, second| first <= 12 && second > 12);
        let mut calendar = Self {
            zone,
            today: SIMULATED_TODAY,
            now_s: 0.0,
            day_first: (day_first != month_first).then_some(day_first),
        };
        let named = cells.filter(|cell| cell.is_dated());
        let first_named = || named.filter_map(|cell| calendar.day(cell, None).ok()).min();
        let today = now_s.map(|now_s| calendar.date_at(now_s));
        calendar.today = today.or_else(first_named).unwrap_or(SIMULATED_TODAY);
        let midnight = calendar.today.to_zoned(calendar.zone.clone());
        let midnight_s = midnight.map_or(0.0, |it| it.timestamp().as_second() as f64);
        calendar.now_s = now_s.unwrap_or(midnight_s);
        calendar
    }

    pub(crate) fn now_s(&self) -> f64 {
        self.now_s
    }

    pub(crate) fn today(&self) -> Date {
        self.today
    }

    fn date_at(&self, time_s: f64) -> Date {
        self.zone.to_datetime(timestamp_of(time_s)).date()
    }

    /// The day of a cell. One that has only a time lies on the day `implied`, or else today.
    pub(crate) fn day(&self, cell: &Written, implied: Option<Date>) -> Result<Date, TimeError> {
        let (first, second, year) = match cell.day {
            Day::Unstated => return Ok(implied.unwrap_or(self.today)),
            Day::AfterToday(days) => return Ok(self.today.saturating_add(days.days())),
            Day::Now | Day::AfterNow(_) => return Ok(self.today),
            Day::Date(date) => return Ok(date),
            Day::EitherOrder(first, second, year) => (first, second, year),
        };
        let readings = [(second, first), (first, second)];
        match readings.map(|(month, day)| Date::new(year, month, day).ok()) {
            [Some(day_first), Some(month_first)] if day_first != month_first => {
                match self.day_first {
                    Some(true) => Ok(day_first),
                    Some(false) => Ok(month_first),
                    None => Err(TimeError::EitherOrder {
                        day_first,
                        month_first,
                    }),
                }
            }
            [one, other] => one.or(other).ok_or(TimeError::NoSuchDay),
        }
    }

    /// The moment at which a cell's time falls on `day`. Without a time, that is when the day
    /// begins, or when it ends if the cell `is_deadline`.
    pub(crate) fn moment_s(
        &self,
        cell: &Written,
        day: Date,
        is_deadline: bool,
    ) -> Result<f64, TimeError> {
        match cell.day {
            Day::Now => return Ok(self.now_s),
            Day::AfterNow(period) => {
                let moment_s = period.after_s(self.now_s, 1, &self.zone);
                return moment_s.ok_or(TimeError::NoSuchDay);
            }
            _ => {}
        }
        let time_s = cell.time_s.unwrap_or(i64::from(is_deadline) * DAY_S);
        let on_the_wall = DateTime::from(day).saturating_add(SignedDuration::from_secs(time_s));
        let zone = match &cell.zone {
            Zone::Given(zone) => zone,
            Zone::Site | Zone::Abbreviation(_) => &self.zone,
        };
        let zone_name = || zone.iana_name().unwrap_or("the site's zone").to_owned();
        let offsets = match zone.to_ambiguous_timestamp(on_the_wall).offset() {
            AmbiguousOffset::Unambiguous { offset } => [offset, offset],
            // Some countries change their clocks at midnight, and their days begin all the same.
            AmbiguousOffset::Gap { before, .. } | AmbiguousOffset::Fold { before, .. }
                if cell.time_s.is_none() =>
            {
                [before, before]
            }
            AmbiguousOffset::Gap { .. } => return Err(TimeError::Skipped(zone_name())),
            AmbiguousOffset::Fold { before, after } => [before, after],
        };
        let [Ok(earlier), Ok(later)] = offsets.map(|offset| offset.to_timestamp(on_the_wall))
        else {
            return Err(TimeError::NoSuchDay);
        };
        let moment = match &cell.zone {
            Zone::Abbreviation(name) => [earlier, later]
                .into_iter()
                .find(|&moment| {
                    let in_force = zone.to_offset_info(moment);
                    in_force.abbreviation().eq_ignore_ascii_case(name)
                })
                .ok_or_else(|| TimeError::OtherZone(name.to_uppercase()))?,
            _ if earlier == later => earlier,
            _ => {
                let [earlier, later] = offsets.map(written_offset);
                return Err(TimeError::Twice {
                    zone: zone_name(),
                    earlier,
                    later,
                });
            }
        };
        Ok(moment.as_second() as f64)
    }
}

fn written_offset(offset: Offset) -> String {
    let sign = if offset.is_negative() { '-' } else { '+' };
    let minutes = offset.seconds().abs() / 60;
    format!("{sign}{:02}:{:02}", minutes / 60, minutes % 60)
}
