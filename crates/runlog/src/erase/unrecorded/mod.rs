//! Finds a person's exports, reports and models that have no record, by what they hold.
//!
//! Data that was written before ids existed has none, and a copy can lose its own. Names alone do
//! not decide where another person's name is spelt the same in a file's.

mod exports;
mod models;
mod reports;

use super::search::Search;
use crate::people::same_name;

pub(super) fn search(search: &mut Search) {
    exports::search(search);
    models::search(search);
    reports::search(search);
}

/// The name as it was asked for, and as each log, study and record spells it.
fn spellings<'a>(search: &Search<'a>) -> Vec<&'a str> {
    let mut names = Vec::from_iter(search.survey.names());
    names.retain(|other| same_name(other, search.name));
    names.push(search.name);
    names.sort();
    names.dedup();
    names
}

/// Another person whose name passes `is_alike`.
fn namesake<'a>(search: &Search<'a>, is_alike: impl Fn(&str) -> bool) -> Option<&'a str> {
    let mut names = search.survey.names();
    names.find(|other| is_alike(other) && !same_name(other, search.name))
}
