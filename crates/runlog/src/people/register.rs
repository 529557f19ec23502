//! The folder that links each name to an id and to model files.

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
};

use super::{
    Person, file_stem,
    record::{Kind, Mention, Record},
    same_name, standard_name,
};
use crate::LogError;

/// What follows the stem in the names of a person's models.
pub(crate) const MODEL_ENDINGS: [&str; 6] = [
    "json",
    "previous.json",
    "simulated.json",
    "simulated.previous.json",
    "workload.json",
    "simulated.workload.json",
];
/// At four bytes each, these leave room for every ending in a file name of 255 bytes.
const MAX_STEM_CHARS: usize = 48;

/// The people whose models a folder keeps. Each has a file `STEM.people` there, so that entering or
/// erasing one changes nothing of another.
#[derive(Clone, Debug)]
pub struct Register {
    folder: PathBuf,
}

/// One person in a [`Register`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    person: Person,
    record: PathBuf,
}

impl Register {
    /// The register in `folder`, which is made once somebody is entered.
    pub fn new(folder: &Path) -> Self {
        Self {
            folder: folder.to_owned(),
        }
    }

    /// Everyone whose entry can be read.
    pub fn entries(&self) -> Vec<Entry> {
        let files = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let mut records = Vec::from_iter(files.map(|file| file.path()));
        records.retain(|path| Record::is_named_like_one(path));
        records.sort();
        let entry = |path: PathBuf| Entry::of(&Record::read(&path).ok()?, &path);
        records.into_iter().filter_map(entry).collect()
    }

    /// The entry of the person with this name, if there is one.
    pub fn find(&self, name: &str) -> Option<Entry> {
        let mut entries = self.entries().into_iter();
        entries.find(|entry| same_name(&entry.person.name, name))
    }

    /// The entry of the person with this name, who is added if new.
    pub fn enter(&self, name: &str) -> Result<Entry, LogError> {
        if let Some(entry) = self.find(name) {
            return Ok(entry);
        }
        let add = || -> io::Result<Entry> {
            fs::create_dir_all(&self.folder)?;
            // Stations can share the folder. A file system without locks can still keep it.
            let _turn = File::open(&self.folder).and_then(|folder| folder.lock().map(|()| folder));
            if let Some(entry) = self.find(name) {
                return Ok(entry);
            }
            let (person, record) = (Person::new(name), self.free_record(name));
            Record::new(Kind::Entry, vec![Mention::by_name(&person)]).write(&record)?;
            Ok(Entry { person, record })
        };
        add().map_err(LogError::at(&self.folder))
    }

    /// A model that bears this name's stem and is in nobody's entry. It may be that of someone with
    /// a similar name.
    pub fn unclaimed_model(&self, name: &str, simulated: bool) -> Option<PathBuf> {
        let record = Record::path(&self.folder, &file_stem(name));
        Some(model_beside(&record, simulated)).filter(|model| model.is_file() && !record.exists())
    }

    /// The name's stem, with `~2`, `~3` and so on if that is or may be someone else's.
    fn free_record(&self, name: &str) -> PathBuf {
        let name = standard_name(name);
        let stem = String::from_iter(file_stem(&name).chars().take(MAX_STEM_CHARS));
        // A hyphen also stands for every character that a file name cannot have.
        let is_unambiguous = stem == name && !stem.contains('-');
        let (mut record, mut number) = (Record::path(&self.folder, &stem), 1);
        let has_models = |record: &Path| {
            let mut endings = MODEL_ENDINGS.iter();
            endings.any(|ending| record.with_extension(ending).exists())
        };
        while record.exists() || (has_models(&record) && !is_unambiguous) {
            number += 1;
            record = Record::path(&self.folder, &format!("{stem}~{number}"));
        }
        record
    }
}

impl Entry {
    pub(crate) fn of(record: &Record, path: &Path) -> Option<Self> {
        Some(Self {
            person: record.person().filter(|_| record.kind == Kind::Entry)?,
            record: path.to_owned(),
        })
    }

    /// Whose entry it is.
    pub fn person(&self) -> &Person {
        &self.person
    }

    /// Whether it is still in its register, and has not been erased.
    pub fn exists(&self) -> bool {
        self.record.exists()
    }

    /// Where their model is kept. One from simulated EEG never takes the place of a measured one.
    pub fn model_file(&self, simulated: bool) -> PathBuf {
        model_beside(&self.record, simulated)
    }

    /// Where their workload model is kept.
    pub fn workload_model_file(&self, simulated: bool) -> PathBuf {
        self.model_file(simulated).with_extension("workload.json")
    }

    /// Where a station notes that it is using their model.
    pub fn station_file(&self) -> PathBuf {
        self.record.with_extension("station")
    }

    /// Every name that a model of theirs can have, also while it is being saved.
    pub(crate) fn model_files(&self) -> impl Iterator<Item = PathBuf> {
        let saved = MODEL_ENDINGS.map(|ending| self.record.with_extension(ending));
        saved
            .into_iter()
            .flat_map(|file| [file.with_added_extension("part"), file])
    }
}

fn model_beside(record: &Path, simulated: bool) -> PathBuf {
    record.with_extension(if simulated { "simulated.json" } else { "json" })
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    fn model_name(register: &Register, name: &str) -> String {
        let file = register.enter(name).unwrap().model_file(false);
        let name = file.strip_prefix(&register.folder).unwrap();
        name.to_str().unwrap().to_owned()
    }

    #[test]
    fn similar_names_get_files_of_their_own_inside_the_folder() {
        let folder = tempfile::tempdir().unwrap();
        let register = Register::new(folder.path());
        let names = ["A B", "A.B", "a-b", "a.b", "../Zoë K"];
        assert_eq!(
            names.map(|name| model_name(&register, name)),
            [
                "a-b.json",
                "a-b~2.json",
                "a-b~3.json",
                "a-b~2.json",
                "---zoë-k.json"
            ]
        );
        let long = "Я".repeat(300);
        assert_ne!(
            model_name(&register, &long),
            model_name(&register, &(long.clone() + "ш"))
        );
    }

    #[test]
    fn a_model_without_an_entry_goes_only_to_the_one_name_that_it_can_bear() {
        let folder = tempfile::tempdir().unwrap();
        let register = Register::new(folder.path());
        for file in ["p01.json", "a-b.json"] {
            fs::write(folder.path().join(file), "").unwrap();
        }
        assert_eq!(model_name(&register, "P01"), "p01.json");
        assert_eq!(model_name(&register, "A.B"), "a-b~2.json");
        assert_eq!(
            register.unclaimed_model("A.B", false),
            Some(folder.path().join("a-b.json"))
        );
        assert_eq!(register.unclaimed_model("p01", false), None);
    }

    #[test]
    fn stations_that_enter_one_name_at_once_agree_on_its_id() {
        let folder = tempfile::tempdir().unwrap();
        let register = Register::new(&folder.path().join("models"));
        let entries = thread::scope(|scope| {
            let stations = [(); 8].map(|()| scope.spawn(|| register.enter("p01").unwrap()));
            stations.map(|station| station.join().unwrap())
        });
        assert!(entries.iter().all(|entry| *entry == entries[0]));
    }
}
