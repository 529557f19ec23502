//! The `.people` file, which says whose data lies beside it.

use std::{
    fs,
    io::{self, Write},
    path::{Component, Path, PathBuf},
};

use serde::{Deserialize, Serialize};

use super::{Person, PersonId, same_name, sha256, standard_name};
use crate::LogError;

const FORMAT: &str = "mindpace people";
const VERSION: u32 = 1;
const EXTENSION: &str = "people";

/// What a record is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    /// An entry of a register. The models that share the record's stem are that person's.
    Entry,
    /// One person's part of the run in the same folder.
    Run,
    /// The BIDS session in the same folder.
    Export,
    Report,
    Model,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    format: String,
    version: u32,
    pub(crate) kind: Kind,
    pub(crate) people: Vec<Mention>,
    /// The files of a report or a model.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) files: Vec<RecordedFile>,
    /// The records of what was made from a run.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) outputs: Vec<Link>,
    /// A digest that tells the run of an export from other runs.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) source: String,
}

/// A person as a record holds them. What may be passed on to others never spells out a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mention {
    pub(crate) id: PersonId,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) name: Option<String>,
    /// Of the id and the name together. It confirms a name to someone who knows it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    name_sha256: Option<String>,
}

/// A file that someone may replace by another under the same name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RecordedFile {
    /// From the record's folder.
    path: PathBuf,
    sha256: String,
}

/// The way from one record to another. The relative path holds when both are moved or copied
/// together, and the absolute one when only the first is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Link {
    relative: PathBuf,
    absolute: PathBuf,
}

impl Record {
    pub(crate) fn new(kind: Kind, people: Vec<Mention>) -> Self {
        Self {
            format: FORMAT.to_owned(),
            version: VERSION,
            kind,
            people,
            files: Vec::new(),
            outputs: Vec::new(),
            source: String::new(),
        }
    }

    /// The file `STEM.people` in `folder`.
    pub(crate) fn path(folder: &Path, stem: &str) -> PathBuf {
        folder.join(format!("{stem}.{EXTENSION}"))
    }

    pub(crate) fn is_named_like_one(path: &Path) -> bool {
        path.extension().is_some_and(|end| end == EXTENSION)
    }

    pub(crate) fn read(path: &Path) -> Result<Self, LogError> {
        let read = || -> io::Result<Self> {
            let record: Self = serde_json::from_reader(io::BufReader::new(fs::File::open(path)?))?;
            if (record.format.as_str(), record.version) != (FORMAT, VERSION) {
                return Err(io::Error::other(format!(
                    "it is not a record of people in version {VERSION}, which this mindpace reads"
                )));
            }
            Ok(record)
        };
        read().map_err(LogError::at(path))
    }

    /// Writes it whole or not at all.
    pub(crate) fn write(&self, path: &Path) -> io::Result<()> {
        let draft = path.with_added_extension("part");
        let mut file = fs::File::create(&draft)?;
        let written = serde_json::to_string_pretty(self)
            .map_err(io::Error::from)
            .and_then(|text| writeln!(file, "{text}"))
            .and_then(|()| fs::rename(&draft, path));
        written.inspect_err(|_| drop(fs::remove_file(&draft)))
    }

    /// The first person whose name it spells out.
    pub(crate) fn person(&self) -> Option<Person> {
        self.people.iter().find_map(|mention| {
            Some(Person {
                name: mention.name.clone()?,
                id: mention.id.clone(),
            })
        })
    }
}

impl Mention {
    pub(crate) fn by_id(person: &Person) -> Self {
        Self {
            id: person.id.clone(),
            name: None,
            name_sha256: None,
        }
    }

    pub(crate) fn by_digest(person: &Person) -> Self {
        Self {
            name_sha256: Some(name_digest(&person.id, &person.name)),
            ..Self::by_id(person)
        }
    }

    pub(crate) fn by_name(person: &Person) -> Self {
        Self {
            name: Some(person.name.clone()),
            ..Self::by_id(person)
        }
    }

    pub(crate) fn has_name(&self, name: &str) -> bool {
        self.name.as_ref().is_some_and(|own| same_name(own, name))
            || self.name_sha256 == Some(name_digest(&self.id, name))
    }
}

fn name_digest(id: &PersonId, name: &str) -> String {
    sha256(format!("{id} {}", standard_name(name)))
}

impl RecordedFile {
    /// `file` lies in or below `folder`, which is the record's.
    pub(crate) fn new(folder: &Path, file: &Path) -> io::Result<Self> {
        Ok(Self {
            path: file.strip_prefix(folder).unwrap_or(file).to_owned(),
            sha256: sha256(fs::read(file)?),
        })
    }

    /// Where it lies, if it exists. A record can come from anyone, so it reaches only downwards.
    pub(crate) fn find(&self, folder: &Path) -> Option<PathBuf> {
        let mut steps = self.path.components();
        let is_below = steps.all(|step| matches!(step, Component::Normal(_)));
        Some(folder.join(&self.path)).filter(|path| is_below && path.is_file())
    }

    pub(crate) fn is_unchanged(&self, path: &Path) -> bool {
        fs::read(path).is_ok_and(|bytes| sha256(bytes) == self.sha256)
    }
}

impl Link {
    pub(crate) fn new(folder: &Path, target: &Path) -> io::Result<Self> {
        let (folder, absolute) = (folder.canonicalize()?, target.canonicalize()?);
        let common = folder
            .components()
            .zip(absolute.components())
            .take_while(|(one, other)| one == other)
            .count();
        let up = folder.components().skip(common);
        let relative = up
            .map(|_| Component::ParentDir)
            .chain(absolute.components().skip(common))
            .collect();
        Ok(Self { relative, absolute })
    }

    pub(crate) fn follow(&self, folder: &Path) -> Option<PathBuf> {
        let nearby = folder.join(&self.relative).canonicalize();
        nearby.or_else(|_| self.absolute.canonicalize()).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fixture() -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/version-1.people")
    }

    #[test]
    fn a_record_of_version_1_opens() {
        let record = Record::read(&fixture()).unwrap();
        let names = |name| Vec::from_iter(record.people.iter().map(|one| one.has_name(name)));
        assert_eq!(names("P01"), [true, true, false]);
        assert_eq!(names("p02"), [false; 3]);
        assert_eq!((record.files.len(), record.outputs.len()), (1, 1));
    }

    #[test]
    fn a_record_reaches_no_file_outside_its_folder() {
        let folder = fixture().with_file_name("");
        let find = |path: PathBuf| {
            let sha256 = String::new();
            RecordedFile { path, sha256 }.find(&folder)
        };
        assert_eq!(find("version-1.people".into()), Some(fixture()));
        assert_eq!(find("../Cargo.toml".into()), None);
        assert_eq!(find(fixture()), None);
    }
}
