//! Which files of a run's log are whose.

use std::path::{Path, PathBuf};

use mindpace_wire::{
    Event, ModelUpdate, Operator, Overrule, RunInfo, SchedulerRequest, event::What,
    scheduler_request::Action,
};

use super::{Person, same_name};
use crate::{LogError, LogReader, Record, folder::parts, part_reader::PartReader};

/// Consecutive files of a log that are one person's, or name nobody.
#[derive(Clone, Debug)]
pub(crate) struct Share {
    pub(crate) person: Option<Person>,
    /// That of its first file.
    pub(crate) info: RunInfo,
    pub(crate) files: Vec<PathBuf>,
    /// Names in these files that were only typed into a calibration, which was then cancelled.
    pub(crate) cancelled_names: Vec<String>,
}

impl Share {
    pub(crate) fn is_of(&self, name: &str) -> bool {
        let person = self.person.as_ref();
        person.is_some_and(|person| same_name(person.name(), name))
    }

    /// Reads its files of the log at `run`.
    pub(crate) fn open(&self, run: &Path) -> Result<LogReader, LogError> {
        LogReader::of_files(run, self.files.clone())
    }

    fn goes_on_in(&self, later: &Self) -> bool {
        match &later.person {
            Some(person) => self.is_of(person.name()),
            None => self.person.is_none(),
        }
    }

    fn append(&mut self, later: Self) {
        self.files.extend(later.files);
        self.cancelled_names.extend(later.cancelled_names);
    }

    /// A recorder that gives no id with a name has taken it as soon as it was typed. Such a
    /// calibration was cancelled if messages went on without a model having come while they waited.
    fn is_cancelled_calibration(&self, run: &Path) -> Result<bool, LogError> {
        if self.person.is_none() || !self.info.person_id.is_empty() {
            return Ok(false);
        }
        let (mut log, mut paused, mut resumed) = (self.open(run)?, true, false);
        while let Some(record) = log.next_record()? {
            if paused && record.decode::<ModelUpdate>().is_some() {
                return Ok(false);
            }
            match overrule_in(&record) {
                Some(Overrule::Pause) => paused = true,
                Some(Overrule::Resume) => (paused, resumed) = (false, true),
                _ => {}
            }
        }
        Ok(resumed)
    }

    /// Whether a person answered a task in it.
    fn holds_work(&self, run: &Path) -> Result<bool, LogError> {
        let mut log = self.open(run)?;
        let mut simulated = self.info.simulated_operator;
        while let Some(event) = log.next_message::<Event>()? {
            match event.what {
                Some(What::HandedOver(to)) => simulated = to == i32::from(Operator::Simulated),
                Some(What::Acknowledged(_) | What::Commanded(_)) if !simulated => return Ok(true),
                _ => {}
            }
        }
        Ok(false)
    }
}

/// How pacing was overruled, or was asked to be: a scheduler that is starting or away gives no event.
fn overrule_in(record: &Record) -> Option<Overrule> {
    let done = record.decode::<Event>().and_then(|event| event.what);
    let asked = record.decode::<SchedulerRequest>();
    match (done, asked.and_then(|request| request.action)) {
        (Some(What::Overruled(how)), _) | (_, Some(Action::Overrule(how))) => how.try_into().ok(),
        _ => None,
    }
}

/// The shares of a run, or of one file of its log, in order of time.
///
/// The time before a run's first calibration goes to the person who calibrated, since they were
/// putting the electrodes on. It stays nobody's if a person worked in it, who may have been another.
pub(crate) fn shares(run: &Path) -> Result<Vec<Share>, LogError> {
    let mut shares: Vec<Share> = Vec::new();
    for share in as_named(run)? {
        match shares.last_mut() {
            Some(before) if share.is_cancelled_calibration(run)? => {
                let name = share.info.operator_name.clone();
                before.cancelled_names.push(name);
                before.append(share);
            }
            _ => push(&mut shares, share),
        }
    }
    if shares.last().is_some_and(|last| last.person.is_some()) {
        for later in (1..shares.len()).rev() {
            if shares[later - 1].person.is_none() && !shares[later - 1].holds_work(run)? {
                shares[later - 1].person = shares[later].person.clone();
            }
        }
    }
    let mut joined = Vec::new();
    for share in shares {
        push(&mut joined, share);
    }
    Ok(joined)
}

/// Everyone whom the files of a run's log name, each with their id.
pub fn people_of_run(run: &Path) -> Result<Vec<Person>, LogError> {
    let mut people = Vec::new();
    for file in parts(run)? {
        people.extend(PartReader::open(&file)?.and_then(|(info, _)| Person::of(&info)));
    }
    people.dedup();
    Ok(people)
}

/// By the name in each file. A file that is torn before its name goes with its neighbour.
fn as_named(run: &Path) -> Result<Vec<Share>, LogError> {
    let (mut shares, mut files): (Vec<Share>, _) = (Vec::new(), Vec::new());
    for file in parts(run)? {
        let info = PartReader::open(&file)?.map(|(info, _)| info);
        files.push(file);
        if let Some(info) = info {
            let share = Share {
                person: Person::of(&info),
                info,
                files: std::mem::take(&mut files),
                cancelled_names: Vec::new(),
            };
            push(&mut shares, share);
        } else if let Some(before) = shares.last_mut() {
            before.files.append(&mut files);
        }
    }
    if shares.is_empty() {
        return Err(LogError::NotARun(run.to_owned()));
    }
    Ok(shares)
}

fn push(shares: &mut Vec<Share>, share: Share) {
    match shares.last_mut() {
        Some(before) if before.goes_on_in(&share) => before.append(share),
        _ => shares.push(share),
    }
}

#[cfg(test)]
mod tests {
    use mindpace_wire::{Keys, Task};

    use super::*;
    use crate::{LogSettings, LogWriter};

    /// The owner and the number of files of each share of a log. A word of `script` is something
    /// that is logged, or a name that begins a file: with an id if it has a `#`, and none if it is `-`.
    fn owners(first: &str, script: &str) -> Vec<String> {
        let folder = tempfile::tempdir().unwrap();
        let keys = Keys::new("site".parse().unwrap(), "main".parse().unwrap());
        let info = RunInfo {
            operator_name: first.into(),
            ..RunInfo::default()
        };
        let mut log = LogWriter::create(folder.path(), &info, &LogSettings::default()).unwrap();
        for word in script.split(' ') {
            let what = match word {
                "pause" => What::Overruled(Overrule::Pause.into()),
                "resume" => What::Overruled(Overrule::Resume.into()),
                "work" => What::Acknowledged(Task::default()),
                "handover" => What::HandedOver(Operator::Simulated.into()),
                "unanswered-resume" => {
                    let request = SchedulerRequest {
                        action: Some(Action::Overrule(Overrule::Resume.into())),
                        ..SchedulerRequest::default()
                    };
                    log.write(&keys.request(), 0.0, &request).unwrap();
                    continue;
                }
                "model" => {
                    let update = ModelUpdate::default();
                    log.write(&keys.model(), 0.0, &update).unwrap();
                    continue;
                }
                name => {
                    let id = if name.contains('#') { "1" } else { "" };
                    log.set_person(name.trim_matches(['#', '-']), id).unwrap();
                    What::RevealedMissed(true)
                }
            };
            let event = Event {
                what: Some(what),
                ..Event::default()
            };
            log.write(&keys.event(), 0.0, &event).unwrap();
        }
        log.close().unwrap();
        let describe = |share: Share| {
            let name = share.person.as_ref().map_or("-", Person::name);
            format!("{name} {}", share.files.len())
        };
        let shares = shares(folder.path()).unwrap();
        shares.into_iter().map(describe).collect()
    }

    #[test]
    fn a_name_from_a_cancelled_calibration_owns_nothing() {
        assert_eq!(owners("Ada", "pause Bo resume work model"), ["Ada 2"]);
        assert_eq!(owners("", "pause Bo resume work"), ["- 2"]);
        assert_eq!(owners("", "Bo unanswered-resume"), ["- 2"]);
        let second_try = "pause Bo resume pause model resume";
        assert_eq!(owners("Ada", second_try), ["Ada 1", "Bo 1"]);
    }

    #[test]
    fn a_calibration_that_was_cancelled_after_its_icons_owns_only_its_own_file() {
        let shared = owners("Ada", "pause Bo# Ada# resume");
        assert_eq!(shared, ["Ada 1", "Bo 1", "Ada 1"]);
        assert_eq!(owners("", "pause Bo# - resume"), ["- 1", "Bo 1", "- 1"]);
    }

    #[test]
    fn the_time_before_the_first_calibration_is_that_persons_unless_someone_worked_in_it() {
        assert_eq!(owners("", "pause Bo# model resume"), ["Bo 2"]);
        assert_eq!(owners("", "handover work Bo model"), ["Bo 2"]);
        assert_eq!(owners("", "work Bo# model resume"), ["- 1", "Bo 1"]);
    }
}
