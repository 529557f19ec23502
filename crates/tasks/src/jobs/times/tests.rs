use jiff::Timestamp;

use super::*;

const ZURICH: &str = "Europe/Zurich";

fn at(utc: &str) -> f64 {
    utc.parse::<Timestamp>().unwrap().as_second() as f64
}

/// The first of a list's cells, read on 4 March 2026.
fn read(cells: &[&str], is_deadline: bool) -> Result<f64, TimeError> {
    let cells = cells.iter().map(|text| Written::parse(text));
    let cells = cells.collect::<Result<Vec<_>, _>>()?;
    let now_s = at("2026-03-04T05:00Z");
    let calendar = Calendar::new(zone_named(ZURICH), Some(now_s), cells.iter());
    calendar.moment_s(&cells[0], calendar.day(&cells[0], None)?, is_deadline)
}

#[test]
fn every_common_spelling_of_a_moment_reads_alike() {
    let spellings = "2026-03-04 14:30|2026-03-04T14:30:00|2026-03-04T14:30:00.000|2026/3/4 14:30|\
        2026.03.04 14:30|2026-03-04T13:30:00Z|2026-03-04 14:30+01:00|2026-03-04 08:30 -0500|\
        2026-03-04 13:30 UTC|2026-03-04 15:30 GMT+2|2026-03-04 14:30 CET|20260304T1430|\
        20260304T133000Z|202603041430|2026-03-04T14:30+01:00[Europe/Zurich]|\
        2026-03-04 13:30 Europe/London|04.03.2026 14:30|4.3.26 14:30|4. 3. 2026, 14.30|\
        4.3.2026 14:30 Uhr|4 Mar 2026 14:30|04-MAR-26 14:30|March 4th, 2026 at 2:30 PM|\
        Mar 4, 2026, 2:30\u{202f}p.m.|Wed, 04 Mar 2026 14:30:00 +0100|Wed Mar  4 14:30:00 2026|\
        Mi., 4. März 2026 um 14:30|4 mars 2026 à 14h30|4 de marzo de 2026 14:30|\
        2026年3月4日 14:30|14:30 04.03.2026|14:30|2:30pm|2.30 pm|14h30|today 14:30|2026-03-04T03:30-10:00|１４：３０|in 8h 30min|+510 min|\
        46085.6041666667|46085,6041666667|1772631000|1772631000000";
    for text in spellings.split('|') {
        assert_eq!(read(&[text], false), Ok(at("2026-03-04T13:30Z")), "{text}");
    }
    assert_eq!(read(&["12 am"], false), Ok(at("2026-03-03T23:00Z")));
    assert_eq!(read(&["tomorrow noon"], false), Ok(at("2026-03-05T11:00Z")));
    assert_eq!(read(&["24:00"], false), Ok(at("2026-03-04T23:00Z")));
}

#[test]
fn a_day_starts_at_its_beginning_and_is_due_at_its_end() {
    for text in ["2026-03-29", "29.3.2026", "20260329", "46110"] {
        assert_eq!(read(&[text], false), Ok(at("2026-03-28T23:00Z")), "{text}");
        assert_eq!(read(&[text], true), Ok(at("2026-03-29T22:00Z")), "{text}");
    }
}

#[test]
fn the_order_of_day_and_month_comes_from_the_list_or_is_called_ambiguous() {
    let (april, march) = (at("2026-04-02T22:00Z"), at("2026-03-03T23:00Z"));
    assert_eq!(read(&["03/04/2026", "25/12/2026"], false), Ok(april));
    assert_eq!(read(&["3/4/26", "12/25/26"], false), Ok(march));
    assert_eq!(read(&["03/03/2026"], false), Ok(at("2026-03-02T23:00Z")));
    for cells in [&["03/04/2026"][..], &["03-04-2026", "25/12/26", "12/25/26"]] {
        let text = read(cells, false).unwrap_err().to_string();
        assert!(text.contains("ambiguous") && text.contains("2026-04-03 or 2026-03-04"));
    }
}

#[test]
fn a_time_that_daylight_saving_doubles_or_skips_is_refused_unless_it_says_which() {
    let twice = read(&["2026-10-25 02:30"], false).unwrap_err().to_string();
    assert!(twice.contains("twice") && twice.contains("+02:00 for the first, or +01:00"));
    let skipped = read(&["2026-03-29 02:30"], false);
    assert_eq!(skipped, Err(TimeError::Skipped(ZURICH.into())));
    for (zone, utc) in [("+02:00", "00:30"), ("CEST", "00:30"), ("CET", "01:30")] {
        let moment = read(&[&format!("2026-10-25 02:30 {zone}")], false);
        assert_eq!(moment, Ok(at(&format!("2026-10-25T{utc}Z"))));
    }
}

#[test]
fn what_is_unclear_is_never_guessed() {
    let texts = "soon|8|8.30|4 Mar|26-03-04|Monday 8:00|31.02.2026|13/13/2026|25:00|8:61|13 pm|8:5|\
        14:30 EST|14:30 +25:00|0.375|2026-03-04 14:30 16:00|8:00-10:00|99999999999999999999:00|-";
    for text in texts.split('|') {
        assert!(read(&[text], false).is_err(), "{text}");
    }
}

#[test]
fn a_period_has_one_spelling() {
    for (spellings, spelled) in [
        (
            "2h|2 H|every 2 hours|120min|PT2H|2:00|02:00:00|7200 s",
            "2h",
        ),
        ("1.5h|1,5 h|1h30m|90 minutes", "1h 30min"),
        ("daily|every day|1 day|P1D", "1d"),
        ("weekly|1w|7 days", "7d"),
        ("monthly|1 month", "1mo"),
    ] {
        for text in spellings.split('|').chain([spelled]) {
            let period = text.parse::<Period>().map(|period| period.to_string());
            assert_eq!(period.as_deref(), Ok(spelled), "{text}");
        }
    }
    for text in ["2", "0h", "-2h", "often", "2 years", "10ms"] {
        assert!(text.parse::<Period>().is_err(), "{text}");
    }
}

#[test]
fn days_keep_the_time_on_the_clock_and_hours_keep_their_length() {
    let zone = zone_named(ZURICH);
    let after = |every: &str, first: &str, count| {
        let period: Period = every.parse().unwrap();
        let moment_s = period.after_s(at(first), count, &zone).unwrap();
        assert_eq!(period.count_until(at(first), moment_s, &zone), count);
        let before = period.count_until(at(first), moment_s - 1.0, &zone);
        assert_eq!(before, count - 1);
        moment_s
    };
    assert_eq!(after("1d", "2026-03-28T07:00Z", 1), at("2026-03-29T06:00Z"));
    assert_eq!(
        after("24h", "2026-03-28T07:00Z", 1),
        at("2026-03-29T07:00Z")
    );
    // 02:30 is skipped on the 29th, and is back on the 30th.
    assert_eq!(after("1d", "2026-03-28T01:30Z", 1), at("2026-03-29T01:30Z"));
    assert_eq!(after("1d", "2026-03-28T01:30Z", 2), at("2026-03-30T00:30Z"));
    assert_eq!(
        after("1mo", "2026-01-31T07:00Z", 2),
        at("2026-03-31T06:00Z")
    );
}
