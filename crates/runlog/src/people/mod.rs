//! Who a person is, which files of a run are theirs, and what else was written for them.
//!
//! A person is known by their name, in any letter case. A [`Register`] gives each name an opaque id,
//! and a model file of its own. Whatever is made from a run gets a record beside it of whose data it
//! holds, by which [`erase`](crate::erase) finds it again.
//!
//! ```
//! use mindpace_runlog::people::Register;
//!
//! let models = tempfile::tempdir()?;
//! let register = Register::new(models.path());
//! let (first, second) = (register.enter("A B")?, register.enter("A.B")?);
//!
//! assert_ne!(first.model_file(false), second.model_file(false));
//! assert_eq!(register.enter("a b")?.person().id(), first.person().id());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod outputs;
pub(crate) mod record;
mod register;
mod shares;

use std::fmt;

use mindpace_wire::RunInfo;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

pub(crate) use self::{
    outputs::note_in_run,
    register::MODEL_ENDINGS,
    shares::{Share, shares},
};
pub use self::{
    outputs::{is_attachment, record_model, record_report},
    register::{Entry, Register},
    shares::people_of_run,
};

/// The hexadecimal digits of an id.
const ID_DIGITS: usize = 16;

/// Stands for a person in records that outlast their name. It says nothing about the name.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct PersonId(String);

impl PersonId {
    /// The id as it is sent on the bus.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for PersonId {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// Someone whose data is kept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Person {
    id: PersonId,
    name: String,
}

impl Person {
    /// A person with a random id, which lasts only if a [`Register`] keeps it.
    pub fn new(name: &str) -> Self {
        Self {
            id: PersonId(format!("{:0ID_DIGITS$x}", rand::random::<u64>())),
            name: name.trim().to_owned(),
        }
    }

    /// Whom a file of a log names. Where it has no id, one follows from the name and the exact start
    /// of the run, so that only the log links the two.
    fn of(info: &RunInfo) -> Option<Self> {
        let name = info.operator_name.trim();
        let given = &info.person_id;
        let is_id = given.len() == ID_DIGITS && given.bytes().all(|byte| byte.is_ascii_hexdigit());
        let id = if is_id {
            given.clone()
        } else {
            let run = format!("{} {} {}", info.started_s, info.started_at, info.station);
            sha256(format!("{run} {}", standard_name(name)))[..ID_DIGITS].to_owned()
        };
        (!name.is_empty()).then(|| Self {
            id: PersonId(id),
            name: name.to_owned(),
        })
    }

    /// Their id.
    pub fn id(&self) -> &PersonId {
        &self.id
    }

    /// Their name or code, as it was first given.
    pub fn name(&self) -> &str {
        &self.name
    }
}

/// Whether two names are one person's. Letter case, outer spaces and the way in which an accent is
/// encoded make no difference. An empty name is nobody's.
pub fn same_name(one: &str, other: &str) -> bool {
    !one.trim().is_empty() && standard_name(one) == standard_name(other)
}

/// A name as that of a file or folder, in lower case and with nothing that a path reads. Different
/// names can give the same stem.
pub fn file_stem(name: &str) -> String {
    let safe = |c: char| {
        if c.is_alphanumeric() || c == '_' {
            c
        } else {
            '-'
        }
    };
    name.trim().to_lowercase().chars().map(safe).collect()
}

fn standard_name(name: &str) -> String {
    name.trim().to_lowercase().nfc().collect()
}

/// In hexadecimal.
pub(crate) fn sha256(bytes: impl AsRef<[u8]>) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_the_same_in_any_case_and_encoding_but_not_with_other_punctuation() {
        assert!(same_name(" Zoë K", "ZOE\u{308} k"));
        for (one, other) in [("A B", "A.B"), ("p1-1", "p11"), ("Zoë", "Zoe"), ("", " ")] {
            assert!(!same_name(one, other), "{one} and {other}");
        }
    }

    #[test]
    fn an_id_in_a_log_never_becomes_a_path() {
        let info = RunInfo {
            operator_name: "p01".into(),
            person_id: "../../../../../a".into(),
            ..RunInfo::default()
        };
        let person = Person::of(&info).unwrap();
        assert!(person.id().as_str().chars().all(char::is_alphanumeric));
    }
}
