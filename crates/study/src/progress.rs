//! A study's folder, and the record in it of who has done what.

use std::{
    fs::{self, File, TryLockError},
    io::{self, Write},
    path::{Path, PathBuf},
};

use mindpace_analysis::study::{Manifest, Participant};
use mindpace_runlog::people::{file_stem, same_name};

use crate::{Error, Study, check, protocol::MAX_PARTICIPANTS};

/// The manifest of a study, which is also the point from which it resumes. While one process holds
/// it, no other can open it.
#[derive(Debug)]
pub struct Progress {
    folder: PathBuf,
    manifest: Manifest,
    _lock: File,
}

impl Progress {
    /// The longest name of a participant.
    pub const MAX_NAME_CHARS: u32 = 40;

    /// Opens the folder of `study`, which may be new or hold earlier sittings of the same study.
    pub fn open(folder: &Path, study: &Study, simulated: bool) -> Result<Self, Error> {
        fs::create_dir_all(folder).map_err(Error::writing(folder))?;
        let lock = lock(folder)?;
        let mut manifest = Manifest {
            version: Manifest::VERSION,
            title: study.title.clone(),
            simulated,
            participants: Vec::new(),
            analysis: study.analysis.clone(),
        };
        if folder.join(Manifest::FILE_NAME).exists() {
            let earlier = Manifest::load(folder)?;
            if (&earlier.title, earlier.simulated) != (&manifest.title, simulated) {
                let who = if earlier.simulated {
                    "simulated participants"
                } else {
                    "people"
                };
                let problem = format!(
                    "it holds {:?} with {who}: give another --out",
                    earlier.title
                );
                return Err(Error::invalid(folder, problem));
            }
            manifest.participants = earlier.participants;
        }
        for (file, copy) in &study.pipeline_files {
            let (text, copy) = (mindpace_text::read_to_string(file)?, folder.join(copy));
            fs::write(&copy, text).map_err(Error::writing(&copy))?;
        }
        Ok(Self {
            folder: folder.to_owned(),
            manifest,
            _lock: lock,
        })
    }

    /// Takes a participant's name and answers out of the study in `folder`, and says whether they
    /// were in it. Their place stays, since it decides the order of runs of those who came later.
    pub fn forget(folder: &Path, name: &str) -> Result<bool, Error> {
        let mut progress = Self {
            _lock: lock(folder)?,
            manifest: Manifest::load(folder)?,
            folder: folder.to_owned(),
        };
        let took_part = progress.index_of(name).is_some();
        while let Some(index) = progress.index_of(name) {
            progress.update(index, |record| *record = Participant::default())?;
        }
        Ok(took_part)
    }

    fn index_of(&self, name: &str) -> Option<usize> {
        self.participants()
            .iter()
            .position(|known| same_name(&known.name, name))
    }

    /// The study's folder.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Everyone so far, in the order in which they joined.
    pub fn participants(&self) -> &[Participant] {
        &self.manifest.participants
    }

    /// The index of the participant with this name, in any case, who is added if new.
    pub fn join(&mut self, name: &str) -> Result<usize, Error> {
        let (name, count) = (name.trim(), self.participants().len());
        if let Some(index) = self.index_of(name) {
            return Ok(index);
        }
        check::range(
            &format!("the length of the name {name:?}"),
            name.chars().count(),
            1..=Self::MAX_NAME_CHARS as usize,
        )
        .and(check::range(
            "the number of participants",
            count + 1,
            1..=MAX_PARTICIPANTS,
        ))
        .map_err(|problem| Error::invalid(&self.folder, problem))?;
        self.manifest.participants.push(Participant {
            name: name.to_owned(),
            ..Participant::default()
        });
        Ok(count)
    }

    /// Changes a participant's record and saves the manifest. A crash leaves the old one or the new.
    pub fn update(
        &mut self,
        index: usize,
        change: impl FnOnce(&mut Participant),
    ) -> Result<(), Error> {
        change(&mut self.manifest.participants[index]);
        let path = self.folder.join(Manifest::FILE_NAME);
        let write = || -> io::Result<()> {
            let draft = path.with_extension("json.new");
            let mut file = File::create(&draft)?;
            file.write_all(&serde_json::to_vec_pretty(&self.manifest)?)?;
            file.sync_all()?;
            fs::rename(draft, &path)
        };
        write().map_err(Error::writing(&path))
    }

    /// The folders of a participant's runs that `run` is trained on, relative to the study's.
    pub fn training_folders(&self, index: usize, run: &crate::Run) -> Vec<PathBuf> {
        let done = self.manifest.participants[index].runs.iter();
        done.filter(|ran| run.spec.train_on.contains(&ran.name))
            .map(|ran| ran.folder.clone())
            .collect()
    }

    /// Makes a folder for a participant's run, and gives it relative to the study's. An interrupted
    /// attempt at the run keeps its own.
    pub fn make_run_folder(&mut self, index: usize, run: &str) -> Result<PathBuf, Error> {
        let own = self.own_folder(index);
        let (mut folder, mut attempt) = (own.join(run), 1);
        while self.folder.join(&folder).exists() {
            attempt += 1;
            folder = own.join(format!("{run}.{attempt}"));
        }
        let path = self.folder.join(&folder);
        fs::create_dir_all(&path).map_err(Error::writing(&path))?;
        Ok(folder)
    }

    /// That of their earlier runs, or else their name's stem. Where someone else has that stem, the
    /// number as which they joined follows it.
    fn own_folder(&self, index: usize) -> PathBuf {
        let folder_of = |who: &Participant| Some(who.runs.first()?.folder.parent()?.to_owned());
        let everyone = self.participants();
        folder_of(&everyone[index]).unwrap_or_else(|| {
            let stem = file_stem(&everyone[index].name);
            let has_stem = |(place, other): (usize, &Participant)| {
                (place < index && file_stem(&other.name) == stem)
                    || folder_of(other).is_some_and(|folder| folder == Path::new(&stem))
            };
            match everyone.iter().enumerate().any(has_stem) {
                true => format!("{stem}~{}", index + 1).into(),
                false => stem.into(),
            }
        })
    }
}

fn lock(folder: &Path) -> Result<File, Error> {
    let lock = File::create(folder.join(".lock")).map_err(Error::writing(folder))?;
    match lock.try_lock() {
        Ok(()) => Ok(lock),
        Err(TryLockError::WouldBlock) => Err(Error::invalid(
            folder,
            "another mindpace is running this study: wait for it, or give another --out",
        )),
        Err(TryLockError::Error(cause)) => Err(Error::writing(folder)(cause)),
    }
}

#[cfg(test)]
mod tests {
    use mindpace_analysis::study::Run;

    use super::*;
    use crate::Stage;

    fn shipped(name: &str) -> Study {
        Study::load(name.as_ref()).unwrap()
    }

    fn names(study: &Study, index: usize, done: &Participant) -> Vec<String> {
        let name = |stage| match stage {
            Stage::Run(run, _) => run.spec.name.clone(),
            Stage::Questionnaire(form, _) => form.name.clone(),
        };
        study.stages(index, done).into_iter().map(name).collect()
    }

    #[test]
    fn a_study_resumes_after_the_last_whole_stage() {
        let (folder, study) = (tempfile::tempdir().unwrap(), shipped("kirchner2016"));
        let mut progress = Progress::open(folder.path(), &study, false).unwrap();
        let index = progress.join("p01").unwrap();
        assert_eq!(
            names(&study, index, &progress.participants()[index]).len(),
            13
        );
        let run1 = Run {
            name: "run1".into(),
            ..Run::default()
        };
        progress.update(index, |done| done.runs.push(run1)).unwrap();
        fs::create_dir_all(folder.path().join("p01/run2")).unwrap();
        drop(progress);

        let mut progress = Progress::open(folder.path(), &study, false).unwrap();
        assert_eq!(progress.join("p01").unwrap(), index);
        let left = names(&study, index, &progress.participants()[index]);
        assert_eq!(left[..4], ["computer-use", "nasa-tlx", "run2", "nasa-tlx"]);
        assert_eq!(
            progress.make_run_folder(index, "run2").unwrap(),
            Path::new("p01/run2.2")
        );
    }

    #[test]
    fn a_folder_holds_one_study_and_takes_one_process_at_a_time() {
        let (folder, study) = (tempfile::tempdir().unwrap(), shipped("kirchner2016"));
        let open = |study, simulated| Progress::open(folder.path(), study, simulated);
        let mut progress = open(&study, false).unwrap();
        assert!(open(&study, false).is_err());
        progress.join("p01").unwrap();
        assert_eq!(progress.join(" P01").unwrap(), 0);
        assert!(progress.join(" ").is_err());
        let other = progress.join("../Zoë K").unwrap();
        assert_eq!(
            progress.make_run_folder(other, "run1").unwrap(),
            Path::new("---zoë-k/run1")
        );
        progress.update(0, |_| ()).unwrap();
        drop(progress);
        assert!(open(&study, true).is_err());
        assert!(open(&shipped("nicolae2017"), false).is_err());
    }

    #[test]
    fn participants_with_similar_names_get_folders_of_their_own() {
        let (folder, study) = (tempfile::tempdir().unwrap(), shipped("wenzel2016"));
        let mut progress = Progress::open(folder.path(), &study, false).unwrap();
        let folders = ["A B", "A.B"].map(|name| {
            let index = progress.join(name).unwrap();
            progress.make_run_folder(index, "run").unwrap()
        });
        assert_eq!(folders, ["a-b/run", "a-b~2/run"].map(PathBuf::from));
    }

    #[test]
    fn a_forgotten_participant_leaves_an_empty_place() {
        let (folder, study) = (tempfile::tempdir().unwrap(), shipped("wenzel2016"));
        let mut progress = Progress::open(folder.path(), &study, false).unwrap();
        assert_eq!(
            ["ada", "bo"].map(|name| progress.join(name).unwrap()),
            [0, 1]
        );
        progress.update(1, |_| ()).unwrap();
        drop(progress);
        assert_eq!(
            ["Ada", "ada"].map(|name| Progress::forget(folder.path(), name).unwrap()),
            [true, false]
        );
        let mut progress = Progress::open(folder.path(), &study, false).unwrap();
        assert_eq!(
            ["bo", "ada"].map(|name| progress.join(name).unwrap()),
            [1, 2]
        );
    }

    #[test]
    fn counterbalancing_puts_each_run_first_in_turn() {
        let study = shipped("wenzel2016");
        let first = |index| names(&study, index, &Participant::default()).remove(0);
        assert_eq!(
            [0, 1, 2, 3].map(first),
            ["counting", "arithmetic", "memory", "counting"]
        );
    }
}
