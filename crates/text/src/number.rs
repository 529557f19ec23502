//! Numbers as people write them: a decimal point or comma, and grouped thousands.

/// What a file's numbers show its decimal mark to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
    /// Some numbers have one and some the other, so neither groups thousands.
    Both,
    Unknown,
}

/// Why a cell gives no number.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Unreadable {
    NotANumber,
    /// Such as `1,234`, where nothing else says whether the comma is decimal.
    Ambiguous,
}

/// Apostrophes and spaces of several widths, which group thousands and mean nothing else.
const GROUPING: [char; 6] = ['\'', '\u{2019}', ' ', '\u{a0}', '\u{202f}', '\u{2009}'];

pub(crate) fn parse(text: &str, mark: DecimalMark) -> Result<f64, Unreadable> {
    if (mark != DecimalMark::Comma || !could_be_grouped(text, '.'))
        && let Ok(value) = fast_float2::parse(text)
    {
        return Ok(value);
    }
    let text = text.replace('\u{2212}', "-");
    let decimal = match (mark_shown_by(&text), mark) {
        (DecimalMark::Unknown, DecimalMark::Unknown) if could_be_grouped(&text, ',') => {
            return Err(Unreadable::Ambiguous);
        }
        (DecimalMark::Comma, _) | (DecimalMark::Unknown, DecimalMark::Comma) => ',',
        (DecimalMark::Unknown, DecimalMark::Both) if text.contains(',') => ',',
        _ => '.',
    };
    let (whole, fraction) = text.split_once(decimal).unwrap_or((&text, ""));
    let is_grouping = |c| c == '.' || c == ',' || GROUPING.contains(&c);
    let mut groups = whole.split(is_grouping);
    let mut plain = groups.next().unwrap_or_default().to_owned();
    for group in groups {
        if group.len() != 3 || !plain.ends_with(|c: char| c.is_ascii_digit()) {
            return Err(Unreadable::NotANumber);
        }
        plain.push_str(group);
    }
    if !fraction.is_empty() {
        plain.push('.');
        plain.push_str(fraction);
    }
    fast_float2::parse(&plain).map_err(|_| Unreadable::NotANumber)
}

pub(crate) fn is_number(text: &str) -> bool {
    parse(text, DecimalMark::Unknown) != Err(Unreadable::NotANumber)
}

/// The decimal mark that a number proves, if any: `1,5` and `1.234,5` do, `1,234` does not.
pub(crate) fn mark_shown_by(text: &str) -> DecimalMark {
    let Some(last) = text.chars().rfind(|&c| c == '.' || c == ',') else {
        return DecimalMark::Unknown;
    };
    let repeated = text.matches(last).count() > 1;
    if could_be_grouped(text, last) {
        DecimalMark::Unknown
    } else if (last == ',') != repeated {
        DecimalMark::Comma
    } else {
        DecimalMark::Point
    }
}

/// Whether `text` is one to three digits, `mark`, and three more.
fn could_be_grouped(text: &str, mark: char) -> bool {
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.trim_start_matches(['-', '+']);
    unsigned.split_once(mark).is_some_and(|(before, after)| {
        (1..=3).contains(&before.len())
            && !before.starts_with('0')
            && after.len() == 3
            && digits(before)
            && digits(after)
    })
}

#[cfg(test)]
mod tests {
    use super::{DecimalMark::*, *};

    #[test]
    fn a_number_reads_the_same_in_every_locale() {
        for text in [
            "-1234.5",
            "-1234,5",
            "-1.234,5",
            "-1,234.5",
            "−1 234,5",
            "-1'234.5",
            "-1,2345e3",
        ] {
            for mark in [Point, Comma, Unknown] {
                assert_eq!(parse(text, mark), Ok(-1234.5), "{text} {mark:?}");
            }
        }
    }

    #[test]
    fn three_digits_after_a_mark_follow_the_rest_of_the_file() {
        assert_eq!(parse("1,234", Comma), Ok(1.234));
        assert_eq!(parse("1,234", Point), Ok(1234.0));
        assert_eq!(parse("1.234", Comma), Ok(1234.0));
        assert_eq!(
            [parse("1,234", Both), parse("1.234", Both)],
            [Ok(1.234), Ok(1.234)]
        );
        assert_eq!(parse("1.234", Unknown), Ok(1.234));
        assert_eq!(parse("1,234", Unknown), Err(Unreadable::Ambiguous));
    }

    #[test]
    fn dates_and_lists_are_not_numbers() {
        for text in [
            "",
            ",",
            "1.2.2024",
            "12:00:53.329",
            "1,2,3",
            "1 2",
            "S  1",
            "2024-01-02",
        ] {
            assert!(!is_number(text), "{text}");
        }
    }
}
