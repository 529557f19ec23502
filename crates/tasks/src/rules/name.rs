//! Dispatch rules as people name them.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

const MAX_LENGTH: usize = 300;

/// A dispatch rule's name that is known to be well formed. It displays as it was typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct RuleName {
    typed: String,
    kind: Kind,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Own,
    Pooled,
    Readiness,
    Grpc(String),
}

/// A text that names no dispatch rule.
#[derive(Debug, thiserror::Error)]
#[error("{typed:?} is not a dispatch rule: {remedy}")]
pub struct UnknownRule {
    typed: String,
    remedy: &'static str,
}

impl RuleName {
    pub(super) fn kind(&self) -> &Kind {
        &self.kind
    }
}

impl Default for RuleName {
    fn default() -> Self {
        Self {
            typed: "pooled".into(),
            kind: Kind::Pooled,
        }
    }
}

impl FromStr for RuleName {
    type Err = UnknownRule;

    fn from_str(typed: &str) -> Result<Self, UnknownRule> {
        let kind = match (typed, typed.strip_prefix("grpc:")) {
            _ if typed.len() > MAX_LENGTH => Err("use at most 300 characters"),
            ("own", _) => Ok(Kind::Own),
            ("pooled", _) => Ok(Kind::Pooled),
            ("readiness", _) => Ok(Kind::Readiness),
            (_, Some(url)) => mindpace_wire::server_url(url)
                .map(Kind::Grpc)
                .ok_or("give a host and a port, as in grpc:http://127.0.0.1:50051"),
            _ => Err("use own, pooled, readiness or grpc:URL"),
        };
        let typed = typed.chars().take(MAX_LENGTH).collect();
        match kind {
            Ok(kind) => Ok(Self { typed, kind }),
            Err(remedy) => Err(UnknownRule { typed, remedy }),
        }
    }
}

impl TryFrom<String> for RuleName {
    type Error = UnknownRule;

    fn try_from(typed: String) -> Result<Self, UnknownRule> {
        typed.parse()
    }
}

impl From<RuleName> for String {
    fn from(name: RuleName) -> Self {
        name.typed
    }
}

impl fmt::Display for RuleName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.typed)
    }
}
