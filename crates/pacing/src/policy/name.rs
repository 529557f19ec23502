//! Policies as people name them.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::HOUR_S;

/// The built-in policies of the first release. [`PolicyName::menu`] has all.
pub const POLICY_MENU: [&str; 6] = [
    "staircase",
    "fixed:25",
    "fixed:15",
    "weighted",
    "console",
    "engagement",
];

const MAX_LENGTH: usize = 300;

/// A policy's name that is known to be well formed. It displays as it was typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct PolicyName {
    typed: String,
    kind: Kind,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Staircase,
    Fixed(f64),
    Weighted,
    Console(Option<f64>),
    Engagement,
    Readiness,
    Grpc(String),
}

/// A text that names no policy.
#[derive(Debug, thiserror::Error)]
#[error("{typed:?} is not a policy: {remedy}")]
pub struct UnknownPolicy {
    typed: String,
    remedy: &'static str,
}

impl PolicyName {
    /// The built-in policies, as a menu would offer them.
    pub fn menu() -> impl Iterator<Item = &'static str> {
        POLICY_MENU.into_iter().chain(["readiness"])
    }

    pub(super) fn kind(&self) -> &Kind {
        &self.kind
    }

    pub(crate) fn fixed_interval_s(&self) -> Option<f64> {
        match self.kind {
            Kind::Fixed(interval_s) => Some(interval_s),
            _ => None,
        }
    }
}

impl Default for PolicyName {
    fn default() -> Self {
        Self {
            typed: "staircase".into(),
            kind: Kind::Staircase,
        }
    }
}

impl FromStr for PolicyName {
    type Err = UnknownPolicy;

    fn from_str(typed: &str) -> Result<Self, UnknownPolicy> {
        match parse(typed) {
            Ok(kind) => Ok(Self {
                typed: typed.into(),
                kind,
            }),
            Err(remedy) => Err(UnknownPolicy {
                typed: typed.chars().take(MAX_LENGTH).collect(),
                remedy,
            }),
        }
    }
}

fn parse(typed: &str) -> Result<Kind, &'static str> {
    let seconds = |text: &str| text.parse().ok().filter(|s| (0.0..=HOUR_S).contains(s));
    let (word, argument) = typed
        .split_once(':')
        .map_or((typed, None), |(w, a)| (w, Some(a)));
    match (word, argument) {
        _ if typed.len() > MAX_LENGTH => Err("use at most 300 characters"),
        ("staircase", None) => Ok(Kind::Staircase),
        ("weighted", None) => Ok(Kind::Weighted),
        ("engagement", None) => Ok(Kind::Engagement),
        ("readiness", None) => Ok(Kind::Readiness),
        ("console", None) => Ok(Kind::Console(None)),
        ("console", Some(pause)) => seconds(pause)
            .map(|pause_s| Kind::Console(Some(pause_s)))
            .ok_or("give a pause of 0 to 3600 seconds, as in console:1.5"),
        ("fixed", interval) => interval
            .and_then(seconds)
            .filter(|&interval_s| interval_s > 0.0)
            .map(Kind::Fixed)
            .ok_or("give an interval above 0 and up to 3600 seconds, as in fixed:15"),
        ("grpc", url) => url
            .and_then(mindpace_wire::server_url)
            .map(Kind::Grpc)
            .ok_or("give a host and a port, as in grpc:http://127.0.0.1:50051"),
        _ => Err(
            "use staircase, fixed:SECONDS, weighted, console, engagement, readiness or grpc:URL",
        ),
    }
}

impl TryFrom<String> for PolicyName {
    type Error = UnknownPolicy;

    fn try_from(typed: String) -> Result<Self, UnknownPolicy> {
        typed.parse()
    }
}

impl From<PolicyName> for String {
    fn from(name: PolicyName) -> Self {
        name.typed
    }
}

impl fmt::Display for PolicyName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.typed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_displays_as_typed() {
        for typed in POLICY_MENU
            .into_iter()
            .chain(["fixed:7.50", "console:0", "grpc:[::1]:9"])
        {
            assert_eq!(typed.parse::<PolicyName>().unwrap().to_string(), typed);
        }
    }

    #[test]
    fn an_address_needs_no_scheme() {
        for typed in [
            "grpc:localhost:9",
            "grpc://localhost:9",
            "grpc:http://localhost:9/",
        ] {
            let name: PolicyName = typed.parse().unwrap();
            assert_eq!(name.kind, Kind::Grpc("http://localhost:9".into()));
        }
    }

    #[test]
    fn a_malformed_name_is_refused() {
        for typed in [
            "",
            "fixed",
            "fixed:0",
            "fixed:-1",
            "fixed:nan",
            "staircase:3",
            "grpc:",
            "grpc:host",
        ] {
            assert!(typed.parse::<PolicyName>().is_err(), "{typed}");
        }
    }
}
