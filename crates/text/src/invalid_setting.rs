//! Settings whose values cannot be used, refused in the same words everywhere.

use std::{
    fmt::{Debug, Display},
    ops::RangeInclusive,
};

/// A setting with a value that cannot be used.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{key} is {value}, but must be {allowed}")]
#[non_exhaustive]
pub struct InvalidSetting {
    /// Its path in the file, or its flag.
    pub key: String,
    /// What was given.
    pub value: String,
    /// What it may be.
    pub allowed: String,
}

impl InvalidSetting {
    /// Says that `key` is `value`, but must be `allowed`.
    pub fn new(key: &str, value: impl Debug, allowed: &str) -> Self {
        Self {
            key: key.to_owned(),
            value: format!("{value:?}"),
            allowed: allowed.to_owned(),
        }
    }

    /// Fails unless `value` is in `range`, as NaN never is.
    pub fn check<T>(key: &str, value: T, range: RangeInclusive<T>) -> Result<(), Self>
    where
        T: PartialOrd + Display,
    {
        if range.contains(&value) {
            return Ok(());
        }
        let allowed = format!("from {} to {}", range.start(), range.end());
        Err(Self::new(key, format_args!("{value}"), &allowed))
    }

    /// Fails unless `valid`.
    pub fn unless(valid: bool, key: &str, value: impl Debug, allowed: &str) -> Result<(), Self> {
        if valid {
            Ok(())
        } else {
            Err(Self::new(key, value, allowed))
        }
    }

    /// Puts the name of its table before the key.
    pub fn under(mut self, table: &str) -> Self {
        self.key = format!("{table}.{}", self.key);
        self
    }
}
