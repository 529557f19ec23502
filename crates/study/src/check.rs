//! The checks that every file of a study shares.

use std::{fmt::Display, ops::RangeInclusive};

/// The version of the paradigm, questionnaire and study formats.
const VERSION: u32 = 1;

/// What is wrong, starting with the key, and how to mend it.
pub(crate) type Checked = Result<(), String>;

pub(crate) fn version(version: u32) -> Checked {
    require(version == VERSION, || {
        format!("version is {version}, and this mindpace reads version {VERSION}")
    })
}

pub(crate) fn require(holds: bool, problem: impl FnOnce() -> String) -> Checked {
    if holds { Ok(()) } else { Err(problem()) }
}

pub(crate) fn range<T: PartialOrd + Display>(
    key: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Checked {
    mindpace_text::InvalidSetting::check(key, value, range).map_err(|error| error.to_string())
}

/// `value` names one of `known`.
pub(crate) fn known<'a>(
    key: &str,
    value: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Checked {
    let known: Vec<&str> = known.into_iter().collect();
    require(known.contains(&value), || match known[..] {
        [] => format!("{key} names {value:?}, but there is none to choose from"),
        _ => format!("{key} names {value:?}: use one of {}", known.join(", ")),
    })
}

/// Names that can be folders and labels, no two alike even where case does not count.
pub(crate) fn names<'a>(key: &str, names: impl IntoIterator<Item = &'a str>) -> Checked {
    let mut seen = std::collections::BTreeSet::new();
    for name in names {
        name.parse::<mindpace_wire::Id>()
            .map_err(|error| format!("{key}: {error}"))?;
        require(seen.insert(name.to_lowercase()), || {
            format!("{key} has {name:?} twice: rename one")
        })?;
    }
    Ok(())
}
