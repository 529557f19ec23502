//! The list of what is valid at a site. It holds no secret.

use std::{collections::BTreeMap, fmt, fs, path::Path, str::FromStr};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::Failure;

pub(super) const FILE_NAME: &str = "roster.json";
const VERSION: u32 = 1;

/// What a token allows. Each level includes the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Access {
    /// Watches the fleet and the tasks.
    Viewer,
    /// Also commands rovers and works tasks.
    Operator,
    /// Also sees the EEG and changes the policy.
    Experimenter,
}

impl Access {
    /// Every level, from the lowest.
    pub const ALL: [Self; 3] = [Self::Viewer, Self::Operator, Self::Experimenter];
}

impl fmt::Display for Access {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Viewer => "viewer",
            Self::Operator => "operator",
            Self::Experimenter => "experimenter",
        })
    }
}

impl FromStr for Access {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let found = Self::ALL
            .into_iter()
            .find(|access| access.to_string() == text);
        found.ok_or_else(|| format!("{text:?} is not a role: use viewer, operator or experimenter"))
    }
}

/// Who holds a certificate or a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Holder {
    /// A machine that runs any role, named by its DNS name or IP address.
    Host,
    /// A rover's computer, named by the rover's id. It reaches only that rover's keys.
    Rover,
    /// A person or a program at the gateway.
    Token(Access),
}

impl fmt::Display for Holder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Host => f.write_str("host"),
            Self::Rover => f.write_str("rover"),
            Self::Token(access) => write!(f, "{access} token"),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Entry {
    pub(super) holder: Holder,
    /// A certificate's common name, or a token's SHA-256. Renewing changes it.
    pub(super) proof: String,
}

/// Every certificate and token that is valid, by name. What is not listed is refused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Roster {
    version: u32,
    pub(super) entries: BTreeMap<String, Entry>,
}

impl Roster {
    pub(super) fn empty() -> Self {
        Self {
            version: VERSION,
            entries: BTreeMap::new(),
        }
    }

    pub(super) fn read(folder: &Path) -> Result<Self, Failure> {
        let path = folder.join(FILE_NAME);
        let roster: Self = serde_json::from_str(&mindpace_text::read_to_string(&path)?)
            .map_err(|error| format!("{}: {error}", path.display()))?;
        if roster.version > VERSION {
            let found = roster.version;
            return Err(format!("{} has version {found}: upgrade mindpace", path.display()).into());
        }
        Ok(roster)
    }

    /// Replaces the file in one step, since running nodes read it.
    pub(super) fn write(&self, folder: &Path) -> Result<(), Failure> {
        let draft = folder.join(format!("{FILE_NAME}.new"));
        fs::write(&draft, serde_json::to_string_pretty(self)?)?;
        Ok(fs::rename(draft, folder.join(FILE_NAME))?)
    }

    /// Each name with its kind of holder.
    pub fn holders(&self) -> impl Iterator<Item = (&str, Holder)> {
        self.entries
            .iter()
            .map(|(name, entry)| (name.as_str(), entry.holder))
    }

    /// Whether both list the same certificates, whatever their tokens.
    pub fn has_certificates_of(&self, other: &Self) -> bool {
        let is_certificate = |entry: &&Entry| !matches!(entry.holder, Holder::Token(_));
        self.entries
            .values()
            .filter(is_certificate)
            .eq(other.entries.values().filter(is_certificate))
    }

    /// The name and level of a token. Hashes are compared, so timing tells nothing of a token.
    pub(crate) fn admit(&self, token: &str) -> Option<(&str, Access)> {
        let proof = hash(token);
        self.entries
            .iter()
            .find_map(|(name, entry)| match entry.holder {
                Holder::Token(access) if entry.proof == proof => Some((name.as_str(), access)),
                _ => None,
            })
    }
}

pub(super) fn hash(token: &str) -> String {
    format!("{:x}", Sha256::digest(token))
}
