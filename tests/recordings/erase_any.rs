//! Erasing each of several people with similar names, from data that a seed makes up.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use mindpace_analysis::study::{Manifest, Participant, Run};
use mindpace_nodes::log::{LogSettings, LogWriter, MODEL_FILE};
use mindpace_runlog::people::Register;
use mindpace_wire::{RunInfo, event::What};
use rand::{Rng, SeedableRng, seq::IndexedRandom, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;
use tempfile::TempDir;

use crate::{
    common::{json, mindpace, succeed},
    erase::MODEL,
    made::{RATE_HZ, START_S, block, events, keys},
    tree::{files, put, touched},
};

const SEEDS: u64 = 12;
/// The names of a group give the same BIDS label, the same file name, or both.
const GROUPS: [[&str; 3]; 4] = [
    ["p1-1", "p11", "P1.1"],
    ["A B", "A.B", "ab"],
    ["Zoë", "Zou00eb", "zoe"],
    [
        "Александра Константиновна Преображенская",
        "Александра Константиновна Преображенских",
        "Александра-Константиновна Преображенская",
    ],
];
const STUDY_FILE: &str = "study/study.json";

/// A folder of data, and the truth about whose it is.
struct World {
    home: TempDir,
    rng: ChaCha8Rng,
    names: Vec<&'static str>,
    /// The people whose data each file holds.
    owners: BTreeMap<PathBuf, Vec<usize>>,
    /// Each run's folder, with those who worked in it in turn.
    runs: Vec<(PathBuf, Vec<usize>)>,
    /// Makes names of folders, subjects and reports differ.
    serial: usize,
}

impl World {
    fn new(seed: u64) -> Self {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let mut names = GROUPS[seed as usize % GROUPS.len()].to_vec();
        names.push("someone else");
        names.shuffle(&mut rng);
        let mut world = Self {
            home: tempfile::tempdir().unwrap(),
            rng,
            names,
            owners: BTreeMap::new(),
            runs: Vec::new(),
            serial: 0,
        };
        world.add_study();
        for person in 0..world.names.len() {
            world.add_run(person);
            world.add_model(person);
        }
        for _ in 0..10 {
            let (run, people) = world.runs.choose(&mut world.rng).unwrap().clone();
            match world.rng.random_range(0..8) {
                0..=2 => world.export(&run, &people),
                3 => world.report(&run, &people),
                4 | 5 => world.rename(&run),
                _ => world.add_notes(),
            }
        }
        world
    }

    fn at(&self, path: impl AsRef<Path>) -> PathBuf {
        self.home.path().join(path)
    }

    fn next_serial(&mut self) -> usize {
        self.serial += 1;
        self.serial
    }

    /// Says whose the files are that have appeared. A run's note of what was made from it is of
    /// the person whom it names, and any other file of a session is of the one whose rover it has.
    fn claim(&mut self, people: &[usize]) {
        let all = files(self.home.path());
        let holding = |path: &Path, mark: &dyn Fn(usize) -> String| {
            let text = String::from_utf8_lossy(all.get(path)?);
            (0..self.names.len()).find(|&person| text.contains(&mark(person)))
        };
        for path in all.keys() {
            let named = holding(path, &|person| {
                format!("\"name\": {:?}", self.names[person])
            });
            let named = named.filter(|_| path.extension().is_some_and(|end| end == "people"));
            let mut folders = path.ancestors().skip(1).take(2);
            let exported =
                folders.find_map(|folder| holding(&folder.join("events.csv"), &rover_of));
            let owners = named.or(exported).map_or(people.to_vec(), |one| vec![one]);
            self.owners.entry(path.clone()).or_insert(owners);
        }
    }

    /// Writes a run in which `people` work one after another, each in a file of their own.
    fn write_run(&mut self, folder: PathBuf, people: Vec<usize>) {
        let (started_s, mut sequence) = (START_S - self.next_serial() as f64, 0);
        let info = RunInfo {
            started_s,
            operator_name: self.names[people[0]].into(),
            ..RunInfo::default()
        };
        let mut log = LogWriter::create(&self.at(&folder), &info, &LogSettings::default()).unwrap();
        put(&self.at(folder.join(MODEL_FILE)), MODEL);
        for (turn, &person) in people.iter().enumerate() {
            log.set_person(self.names[person], &format!("{person:016x}"))
                .unwrap();
            let block = block(0..400, RATE_HZ);
            log.write(&keys().eeg(), block.end_s(), &block).unwrap();
            for mut event in events() {
                sequence += 1;
                (event.sequence, event.time_s) = (sequence, event.time_s + 5.0 * turn as f64);
                if let Some(What::Shown(showing)) = &mut event.what {
                    showing.rover_id = rover_of(person);
                }
                log.write(&keys().event(), event.time_s, &event).unwrap();
            }
            self.claim(&[person]);
        }
        log.close().unwrap();
        self.runs.push((folder, people));
    }

    fn add_study(&mut self) {
        let mut participants = Vec::new();
        for person in 0..self.rng.random_range(2..=self.names.len()) {
            let run = Run {
                name: "run1".into(),
                condition: "fixed".into(),
                folder: format!("{person}/run1").into(),
                ..Run::default()
            };
            self.write_run(Path::new("study").join(&run.folder), vec![person]);
            participants.push(Participant {
                name: self.names[person].into(),
                runs: vec![run],
                ..Participant::default()
            });
        }
        let people = Vec::from_iter(0..participants.len());
        let manifest = Manifest {
            version: Manifest::VERSION,
            participants,
            ..Manifest::default()
        };
        put(&self.at(STUDY_FILE), serde_json::to_vec(&manifest).unwrap());
        put(&self.at("study/.lock"), "");
        self.claim(&[]);
        succeed(mindpace(self.home.path()).args(["export", "study"]));
        self.claim(&[]);
        if self.rng.random() {
            let flags = ["report", "study", "--out", "study/report.html"];
            succeed(mindpace(self.home.path()).args(flags));
            self.claim(&people);
        }
    }

    /// It lies among the others, deep below them, or within an earlier one, and may be shared.
    fn add_run(&mut self, person: usize) {
        let serial = self.next_serial();
        let earlier = self.runs.last().unwrap().0.clone();
        let folder = match self.rng.random_range(0..3) {
            0 => earlier.join(format!("later-{serial}")),
            1 => format!("runs/{serial}/a/b/c/day-1").into(),
            _ => format!("runs/{serial}").into(),
        };
        let others =
            (1..self.rng.random_range(1..4)).map(|turn| (person + turn) % self.names.len());
        let people = [person].into_iter().chain(others).collect();
        self.write_run(folder, people);
    }

    fn add_model(&mut self, person: usize) {
        let entry = Register::new(&self.at("models")).enter(self.names[person]);
        put(&entry.unwrap().model_file(self.rng.random()), MODEL);
        self.claim(&[person]);
    }

    /// To a dataset of its own, a common one, or one in someone else's run.
    fn export(&mut self, run: &Path, people: &[usize]) {
        let (other, _) = self.runs.choose(&mut self.rng).unwrap();
        let datasets = [run.join("export"), "bids".into(), other.join("export")];
        let mut command = mindpace(self.home.path());
        command.arg("export").arg(run).arg("--out");
        command.arg(datasets.choose(&mut self.rng).unwrap());
        let is_alone = self.runs.iter().filter(|(one, _)| one.starts_with(run));
        if people.len() == 1 && is_alone.count() == 1 && self.rng.random() {
            command.args(["--subject", &format!("S{}", self.next_serial())]);
        }
        let output = command.output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        let is_there = stderr.contains("nothing replaced");
        assert!(output.status.success() || is_there, "{stderr}");
        self.claim(&[]);
    }

    fn report(&mut self, run: &Path, people: &[usize]) {
        let page = format!("reports/{}.html", self.next_serial());
        let mut command = mindpace(self.home.path());
        command.args(["report", "--no-detector", "--out", &page]);
        // One file is one person's, whatever else lies in its folder.
        succeed(command.arg(run.join("log-0001.mcap")));
        self.claim(&people[..1]);
    }

    fn rename(&mut self, run: &Path) {
        let new = PathBuf::from(format!("moved-{}", self.next_serial()));
        fs::rename(self.at(run), self.at(&new)).unwrap();
        let moved = |path: &Path| {
            path.strip_prefix(run)
                .map_or(path.to_owned(), |rest| new.join(rest))
        };
        let owners = std::mem::take(&mut self.owners).into_iter();
        self.owners = owners.map(|(path, who)| (moved(&path), who)).collect();
        for (folder, _) in &mut self.runs {
            *folder = moved(folder);
        }
    }

    /// A file of the user's own, beside any of ours.
    fn add_notes(&mut self) {
        let paths = Vec::from_iter(self.owners.keys());
        let notes = paths
            .choose(&mut self.rng)
            .unwrap()
            .with_file_name("notes.txt");
        put(&self.at(&notes), "not ours");
        self.owners.insert(notes, Vec::new());
    }

    fn check_one_person_in_each_subject(&self) {
        let mut subjects = BTreeMap::new();
        for (path, owners) in self
            .owners
            .iter()
            .filter(|(path, _)| path.ends_with("events.csv"))
        {
            let subject = path.ancestors().nth(2).unwrap();
            let subject = subject.to_string_lossy().to_lowercase();
            assert_eq!(
                *subjects.entry(subject).or_insert(owners),
                owners,
                "{path:?}"
            );
        }
    }

    fn erase_and_check(&self, person: usize) {
        let (home, name) = (self.home.path(), self.names[person]);
        let participants = || Manifest::load(&self.at("study")).unwrap().participants;
        let (before, mut study) = (files(home), participants());
        let found = json(mindpace(home).args(["erase", &name.to_uppercase(), "--yes", "--json"]));
        assert_eq!(found["undecided"], serde_json::json!([]), "{name}");
        let after = files(home);

        let is_theirs = |path: &&PathBuf| self.owners[*path].contains(&person);
        let left = Vec::from_iter(after.keys().filter(is_theirs));
        assert!(left.is_empty(), "{name} is left in {left:#?}");
        // A dataset in their run's folder goes once it has no subject.
        let is_of_empty_dataset = |path: &Path| {
            let is_top = ["dataset_description.json", ".bidsignore", "README"]
                .map(|top| path.ends_with(top));
            is_top.contains(&true)
                && !path
                    .parent()
                    .is_some_and(|dataset| home.join(dataset).exists())
        };
        let mut others = touched(&before, &after);
        others.retain(|path| !is_theirs(&path) && !is_of_empty_dataset(path));
        others.retain(|path| path != Path::new(STUDY_FILE));
        assert!(others.is_empty(), "erasing {name} touched {others:#?}");
        if let Some(own) = study.get_mut(person) {
            *own = Participant::default();
        }
        assert_eq!(participants(), study);
    }
}

fn rover_of(person: usize) -> String {
    format!("rover-of-{person}")
}

#[test]
fn promise_16_erasing_a_person_removes_all_of_their_data_and_nobody_elses() {
    for seed in 0..SEEDS {
        println!("seed {seed}");
        let mut world = World::new(seed);
        world.check_one_person_in_each_subject();
        let mut order = Vec::from_iter(0..world.names.len());
        order.shuffle(&mut world.rng);
        for person in order {
            world.erase_and_check(person);
        }
    }
}
