//! A study's folder, and the record in it of who has done what.

use std::{
    fs::{self, File, TryLockError},
    io::{self, Write},
    path::{Path, PathBuf},
};

use mindpace_analysis::study::{Manifest, Participant};

use crate::{Error, Study, check};

const MAX_PARTICIPANTS: usize = 1000;

/// The manifest of a study, which is also the point from which it resumes. While one process holds
/// it, no other can open it.
#[derive(Debug)]
pub struct Progress {
    folder: PathBuf,
    manifest: Manifest,
    _lock: File,
}

impl Progress {
    /// Opens the folder of `study`, which may be new or hold earlier sittings of the same study.
    pub fn open(folder: &Path, study: &Study, simulated: bool) -> Result<Self, Error> {
        let unwritable = |cause| Error::Write {
            path: folder.to_owned(),
            cause,
        };
        fs::create_dir_all(folder).map_err(unwritable)?;
        let lock = File::create(folder.join(".lock")).map_err(unwritable)?;
        lock.try_lock().map_err(|error| match error {
            TryLockError::WouldBlock => Error::invalid(
                folder,
                "another mindpace is running this study: wait for it, or give another --out",
            ),
            TryLockError::Error(cause) => unwritable(cause),
        })?;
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
        Ok(Self {
            folder: folder.to_owned(),
            manifest,
            _lock: lock,
        })
    }

    /// The study's folder.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Everyone so far, in the order in which they joined.
    pub fn participants(&self) -> &[Participant] {
        &self.manifest.participants
    }

    /// The index of the participant with this name, who is added if new.
    pub fn join(&mut self, name: &str) -> Result<usize, Error> {
        let participants = &mut self.manifest.participants;
        if let Some(index) = participants.iter().position(|known| known.name == name) {
            return Ok(index);
        }
        let names = participants.iter().map(|known| known.name.as_str());
        check::names("participants", names.chain([name]))
            .and(check::range(
                "the number of participants",
                participants.len() + 1,
                1..=MAX_PARTICIPANTS,
            ))
            .map_err(|problem| Error::invalid(&self.folder, problem))?;
        participants.push(Participant {
            name: name.to_owned(),
            ..Participant::default()
        });
        Ok(participants.len() - 1)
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
        write().map_err(|cause| Error::Write {
            path: path.clone(),
            cause,
        })
    }

    /// A place for a participant's run, relative to the study's folder. An interrupted attempt at
    /// the run keeps its own.
    pub fn fresh_run_folder(&self, index: usize, run: &str) -> PathBuf {
        let own = Path::new(&self.manifest.participants[index].name);
        let mut folder = own.join(run);
        for attempt in 2.. {
            if !self.folder.join(&folder).exists() {
                break;
            }
            folder = own.join(format!("{run}.{attempt}"));
        }
        folder
    }
}

#[cfg(test)]
mod tests {
    use mindpace_analysis::study::Run;

    use super::*;
    use crate::Stage;

    fn shipped(name: &str) -> Study {
        Study::load(format!("../../simulations/studies/{name}.toml").as_ref()).unwrap()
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
            progress.fresh_run_folder(index, "run2"),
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
        assert!(progress.join("P01").is_err() && progress.join("../p02").is_err());
        progress.update(0, |_| ()).unwrap();
        drop(progress);
        assert!(open(&study, true).is_err());
        assert!(open(&shipped("nicolae2017"), false).is_err());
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
