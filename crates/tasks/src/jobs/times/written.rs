//! What a cell says of a moment, before the rest of the list and the site's time zone are known.

use jiff::{
    SignedDuration, Timestamp, Zoned,
    civil::{Date, DateTime, Time, date},
    tz::{Offset, TimeZone},
};
use unicode_normalization::UnicodeNormalization;

use super::{
    Period, TimeError,
    tokens::{
        Token::{self, Mark, Month, Number, Weekday, Word},
        tokens,
    },
};

const MAX_CHARS: usize = 100;
/// Spreadsheets count days from this one.
const SERIAL_EPOCH: Date = date(1899, 12, 30);
/// The numbers that stand for the years from 2001 to about 2100, in each way of counting.
const SERIAL_DAYS: std::ops::Range<f64> = 36_892.0..73_000.0;
const UNIX_SECONDS: std::ops::Range<f64> = 1e9..4.1e9;
const UNIX_MILLISECONDS: std::ops::Range<f64> = 1e12..4.1e12;
pub(super) const DAY_S: i64 = 86_400;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Written {
    pub(super) day: Day,
    /// Since midnight on the clock's face, up to 24:00.
    pub(super) time_s: Option<i64>,
    pub(super) zone: Zone,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Day {
    Unstated,
    AfterToday(i8),
    /// As in `in 10 min`, from when the list is read.
    AfterNow(Period),
    Now,
    Date(Date),
    /// As in 03/04/2026: the two numbers in their order, and the year.
    EitherOrder(i8, i8, i16),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Zone {
    Site,
    Given(TimeZone),
    /// Such as `cest`, which means different things in different countries.
    Abbreviation(String),
}

impl Written {
    pub(crate) fn parse(text: &str) -> Result<Self, TimeError> {
        let text: String = text.nfkc().collect();
        let text = text.trim();
        if text.chars().count() > MAX_CHARS {
            return Err(TimeError::Unreadable);
        }
        if text.ends_with(']') {
            let zoned: Zoned = text.parse().map_err(|_| TimeError::Unreadable)?;
            let zone = Zone::Given(TimeZone::fixed(zoned.offset()));
            return Ok(Self::at(zoned.datetime(), zone));
        }
        if let Some(written) = Self::counted(text).or_else(|| Self::relative(text)) {
            return Ok(written);
        }
        let (text, named_zone) = split_zone_name(text);
        let text = spelled_out(text);
        let is_iso = text.as_bytes().get(10) == Some(&b't');
        let mut tokens = tokens(&text);
        mark_dotted_time(&mut tokens);
        let (mut time_s, mut zone) = (None, Zone::Site);
        if let Some(start) = (0..tokens.len()).find(|&start| begins_time(&tokens[start..])) {
            let mut rest = &tokens[start..];
            if is_span_of_time(rest) && !is_iso {
                return Err(TimeError::Span);
            }
            time_s = Some(take_time(&mut rest)?);
            zone = take_zone(&mut rest)?;
            tokens = [&tokens[..start], rest].concat();
        }
        match day_of(&tokens)? {
            Day::Unstated if time_s.is_none() => Err(TimeError::Unreadable),
            day => Ok(Self {
                day,
                time_s,
                zone: named_zone.map_or(zone, Zone::Given),
            }),
        }
    }

    /// Whether it names its date, which is then the same on whatever day it is read.
    pub(crate) fn is_dated(&self) -> bool {
        matches!(self.day, Day::Date(_) | Day::EitherOrder(..))
    }

    /// Whether it counts from the moment at which the list is read.
    pub(crate) fn is_relative(&self) -> bool {
        matches!(self.day, Day::Now | Day::AfterNow(_))
    }

    /// What it says apart from a day: the seconds since midnight, or those from now, below zero.
    pub(crate) fn dayless_s(&self) -> Option<f64> {
        match self.day {
            Day::AfterNow(period) => Some(-period.mean_s() as f64),
            _ => self.time_s.map(|time_s| time_s as f64),
        }
    }

    fn relative(text: &str) -> Option<Self> {
        let text = text.to_lowercase();
        let day = match text.strip_prefix("in ").or(text.strip_prefix('+')) {
            Some(period) => Day::AfterNow(period.parse().ok()?),
            None => (text == "now").then_some(Day::Now)?,
        };
        Some(Self {
            day,
            time_s: None,
            zone: Zone::Site,
        })
    }

    /// A spreadsheet's count of days, or Unix time.
    fn counted(text: &str) -> Option<Self> {
        let number: f64 = text.replace(',', ".").parse().ok()?;
        if SERIAL_DAYS.contains(&number) {
            let elapsed = SignedDuration::from_secs((number * DAY_S as f64).round() as i64);
            let moment = DateTime::from(SERIAL_EPOCH).checked_add(elapsed).ok()?;
            let mut written = Self::at(moment, Zone::Site);
            written.time_s.take_if(|time_s| *time_s == 0);
            return Some(written);
        }
        let seconds = match number {
            _ if UNIX_SECONDS.contains(&number) => number,
            _ if UNIX_MILLISECONDS.contains(&number) => number / 1e3,
            _ => return None,
        };
        let moment = TimeZone::UTC.to_datetime(Timestamp::from_second(seconds as i64).ok()?);
        Some(Self::at(moment, Zone::Given(TimeZone::UTC)))
    }

    fn at(moment: DateTime, zone: Zone) -> Self {
        Self {
            day: Day::Date(moment.date()),
            time_s: Some(moment.time().duration_since(Time::midnight()).as_secs()),
            zone,
        }
    }
}

/// Takes a name such as `Europe/Zurich` off the end.
fn split_zone_name(text: &str) -> (&str, Option<TimeZone>) {
    let split = text.rsplit_once(' ').and_then(|(before, name)| {
        let is_name = name.contains('/') && name.starts_with(char::is_alphabetic);
        Some((before, is_name.then(|| TimeZone::get(name).ok())??))
    });
    split.map_or((text, None), |(before, zone)| (before, Some(zone)))
}

/// The text in lower case, with the marks that a form such as 20260304T0830 leaves out.
fn spelled_out(text: &str) -> String {
    let mut text = text.to_lowercase();
    for (form, plain) in [("a.m.", "am"), ("p.m.", "pm"), ("noon", "12:00")] {
        text = text.replace(form, plain);
    }
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    if !(text.starts_with("20") && [8, 12, 14].contains(&digits(&text))) {
        return text;
    }
    let mut time = text[8..].trim_start_matches(['t', ' ']).to_owned();
    for colon in (1..digits(&time) / 2).rev() {
        time.insert(2 * colon, ':');
    }
    format!("{}-{}-{} {time}", &text[..4], &text[4..6], &text[6..8])
}

/// Reads the dots of 8.30 as colons, where it follows a whole date or comes before `pm` or the like.
fn mark_dotted_time(tokens: &mut [Token]) {
    if tokens.contains(&Mark(':')) {
        return;
    }
    let mut parts = 0;
    for index in 0..tokens.len() {
        parts += usize::from(matches!(tokens[index], Number(_) | Month(_)));
        let is_named = matches!(
            tokens[index..],
            [_, Number(_), Word("am" | "pm" | "uhr" | "h"), ..]
        );
        if tokens[index] == Mark('.') && (parts > 3 || is_named) {
            tokens[index] = Mark(':');
        }
    }
}

fn begins_time(tokens: &[Token]) -> bool {
    matches!(
        tokens,
        [Number(_), Mark(':') | Word("am" | "pm" | "uhr" | "h"), ..]
    )
}

/// As in 8:00-10:00, which could also be a time and its offset.
fn is_span_of_time(tokens: &[Token]) -> bool {
    let hour = |text: &str| text.parse::<u8>().ok();
    matches!(
        tokens,
        [Number(from), Mark(':'), _, Mark('-'), Number(until), Mark(':'), ..] if hour(from) <= hour(until)
    )
}

/// Gives the seconds since midnight. A fraction of a second is dropped.
fn take_time(rest: &mut &[Token]) -> Result<i64, TimeError> {
    let (parts, after) = match **rest {
        [
            Number(h),
            Mark(':'),
            Number(m),
            Mark(':'),
            Number(s),
            ref after @ ..,
        ] => match after {
            [Mark('.'), Number(_), after @ ..] => ([h, m, s], after),
            _ => ([h, m, s], after),
        },
        [Number(h), Mark(':') | Word("h"), Number(m), ref after @ ..] => ([h, m, "00"], after),
        [Number(h), ref after @ ..] => ([h, "00", "00"], after),
        _ => return Err(TimeError::Unreadable),
    };
    if parts[0].len() > 2 || parts[1].len() != 2 || parts[2].len() != 2 {
        return Err(TimeError::Unreadable);
    }
    let [hour, minute, second] = parts.map(|part| part.parse::<i64>().unwrap_or_default());
    let (hour, after) = match after {
        [Word("am" | "pm"), ..] if !(1..=12).contains(&hour) => return Err(TimeError::NoSuchTime),
        [Word("am"), after @ ..] => (hour % 12, after),
        [Word("pm"), after @ ..] => (hour % 12 + 12, after),
        [Word("uhr" | "h"), after @ ..] => (hour, after),
        _ => (hour, after),
    };
    *rest = after;
    let time_s = 3600 * hour + 60 * minute + second;
    (minute < 60 && second < 60 && time_s <= DAY_S)
        .then_some(time_s)
        .ok_or(TimeError::NoSuchTime)
}

fn take_zone(rest: &mut &[Token]) -> Result<Zone, TimeError> {
    let mut zone = Zone::Site;
    match **rest {
        [Word("z" | "utc" | "gmt"), ref after @ ..] => {
            (zone, *rest) = (Zone::Given(TimeZone::UTC), after);
        }
        [Word(word), ref after @ ..] if (3..=4).contains(&word.len()) => {
            (zone, *rest) = (Zone::Abbreviation(word.into()), after);
        }
        _ => {}
    }
    let (sign, hours, minutes, after) = match **rest {
        [
            Mark(sign @ ('+' | '-')),
            Number(h),
            Mark(':'),
            Number(m),
            ref after @ ..,
        ] => (sign, h, m, after),
        [Mark(sign @ ('+' | '-')), Number(hm), ref after @ ..] if hm.len() == 4 => {
            (sign, &hm[..2], &hm[2..], after)
        }
        [Mark(sign @ ('+' | '-')), Number(h)] => (sign, h, "0", &[][..]),
        _ => return Ok(zone),
    };
    *rest = after;
    let (Ok(hours @ 0..=14), Ok(minutes @ 0..60)) = (hours.parse::<i32>(), minutes.parse::<i32>())
    else {
        return Err(TimeError::Unreadable);
    };
    let offset_s = (3600 * hours + 60 * minutes) * if sign == '-' { -1 } else { 1 };
    let offset = Offset::from_seconds(offset_s).map_err(|_| TimeError::Unreadable)?;
    Ok(Zone::Given(TimeZone::fixed(offset)))
}

fn day_of(tokens: &[Token]) -> Result<Day, TimeError> {
    let is_part = |token: &Token| !matches!(token, Weekday | Mark('.' | '/' | '-'));
    let parts: Vec<Token> = tokens.iter().copied().filter(is_part).collect();
    let number = |text: &str| text.parse::<i8>().map_err(|_| TimeError::NoSuchDay);
    let year_of = |text: &str| match (text.len(), text.parse::<i16>()) {
        (4, Ok(year @ 1970..=2200)) => Ok(year),
        (2, Ok(year)) => Ok(2000 + year),
        _ => Err(TimeError::UnclearYear),
    };
    let dated = |year, month, day| {
        let date = Date::new(year_of(year)?, month, number(day)?);
        date.map(Day::Date).map_err(|_| TimeError::NoSuchDay)
    };
    match parts[..] {
        [] if !tokens.contains(&Weekday) => Ok(Day::Unstated),
        [Word("today")] => Ok(Day::AfterToday(0)),
        [Word("tomorrow")] => Ok(Day::AfterToday(1)),
        [Number(year), Month(month), Number(day)] if year.len() == 4 => dated(year, month, day),
        [Number(day), Month(month), Number(year)] | [Month(month), Number(day), Number(year)] => {
            dated(year, month, day)
        }
        [Number(year), Number(month), Number(day)] if year.len() == 4 => {
            dated(year, number(month)?, day)
        }
        // Wherever dots separate a date, its day comes first.
        [Number(day), Number(month), Number(year)] if tokens.contains(&Mark('.')) => {
            dated(year, number(month)?, day)
        }
        [Number(first), Number(second), Number(year)]
            if year.len() == 4 || tokens.contains(&Mark('/')) =>
        {
            Ok(Day::EitherOrder(
                number(first)?,
                number(second)?,
                year_of(year)?,
            ))
        }
        [Number(_), Number(_), Number(_)] | [Number(_), Month(_)] | [Month(_), Number(_)] => {
            Err(TimeError::UnclearYear)
        }
        _ => Err(TimeError::Unreadable),
    }
}
