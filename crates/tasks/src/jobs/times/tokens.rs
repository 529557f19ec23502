//! The numbers, words and marks of a written date.

/// In English, German, French, Spanish, Italian, Dutch and Portuguese.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero gennaio januari janeiro",
    "february februar février fevrier febrero febbraio februari fevereiro",
    "march märz maerz mrz mars marzo maart mrt março",
    "april avril abril aprile",
    "may mai mayo maggio mei maio",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre decembre diciembre dicembre dezembro",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday montag dienstag \
    mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche";
/// What may stand between the parts of a date without changing it.
const FILLERS: &str = "t at on of the st nd rd th er um à de 年 月 日";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Number(&'a str),
    Month(i8),
    Weekday,
    Word(&'a str),
    Mark(char),
}

/// Splits a text that is in lower case. Spaces, commas and fillers are left out.
pub(super) fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut rest, mut tokens) = (text, Vec::new());
    while let Some(first) = rest.chars().next() {
        let end = |goes_on: fn(char) -> bool| rest.find(|c| !goes_on(c)).unwrap_or(rest.len());
        let length = match first {
            '0'..='9' => end(|c| c.is_ascii_digit()),
            _ if first.is_alphabetic() => end(char::is_alphabetic),
            _ => first.len_utf8(),
        };
        let (piece, after) = rest.split_at(length);
        tokens.extend(match first {
            '0'..='9' => Some(Token::Number(piece)),
            _ if first.is_alphabetic() => word(piece),
            _ if first.is_whitespace() || first == ',' => None,
            '\u{2010}'..='\u{2015}' | '\u{2212}' => Some(Token::Mark('-')),
            _ => Some(Token::Mark(first)),
        });
        rest = after;
    }
    tokens
}

fn word(word: &str) -> Option<Token<'_>> {
    if FILLERS.split(' ').any(|filler| filler == word) {
        return None;
    }
    let abbreviates = |names: &str, least: usize| {
        word.chars().count() >= least && names.split(' ').any(|name| name.starts_with(word))
    };
    let mut months = (1..).zip(MONTHS).filter(|(_, names)| abbreviates(names, 3));
    Some(match (months.next(), months.next()) {
        (Some((number, _)), None) => Token::Month(number),
        _ if abbreviates(WEEKDAYS, 2) => Token::Weekday,
        _ => Token::Word(word),
    })
}
