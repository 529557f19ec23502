//! Whether a site can do the jobs of a list.

use std::collections::{BTreeSet, HashMap};

use mindpace_fleet::PlaceNames;
use mindpace_wire::{Job, Submission, Task};

use super::{ListedJobs, RefusedJobs, times::Period};
use crate::{Refusal, TaskBook, kinds::folded, steps::needs_rover};

const MAX_ID_CHARS: usize = 128;
/// The start of the year 2200. A later time was probably given in milliseconds.
const LATEST_S: f64 = 7_258_118_400.0;

/// What the task book is asked for, once the job has its rover.
pub(super) fn submission(job: &Job) -> Submission {
    Submission {
        kind_name: job.kind.clone(),
        rover_id: job.rover_id.clone(),
        place: job.place.clone(),
        question: job.question.clone(),
        name: job.name.clone(),
        needs: job.needs.clone(),
        ..Submission::default()
    }
}

/// All that decides which rovers can do a job.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Demands {
    rover_id: String,
    kind: String,
    needs: Vec<String>,
    has_place: bool,
}

impl Demands {
    pub(super) fn of(job: &Job) -> Self {
        Self {
            rover_id: job.rover_id.clone(),
            kind: job.kind.clone(),
            needs: job.needs.clone(),
            has_place: !job.place.is_empty(),
        }
    }
}

struct Checker<'a> {
    tasks: &'a TaskBook,
    places: &'a PlaceNames,
    /// The ids of the station's rovers, by the folded form of each id and each name.
    rover_ids: HashMap<String, BTreeSet<&'a str>>,
    verdicts: HashMap<Demands, Result<(), String>>,
}

/// The jobs as a book keeps them: with nothing but what a caller may fill in, and with the site's
/// own spelling of places and rovers.
pub(super) fn checked(
    list: &ListedJobs,
    tasks: &TaskBook,
    places: &PlaceNames,
) -> Result<Vec<Job>, RefusedJobs> {
    let mut checker = Checker {
        tasks,
        places,
        rover_ids: rover_ids(tasks),
        verdicts: HashMap::new(),
    };
    let mut faults = list.faults.clone();
    let mut jobs: Vec<Job> = Vec::with_capacity(list.jobs.len());
    let mut firsts: HashMap<&str, (u32, usize)> = HashMap::new();
    for (position, given) in (1..).zip(list.jobs.iter()) {
        let line = if given.line == 0 {
            position
        } else {
            given.line
        };
        match checker.check(given, faults.would_name(line)) {
            Ok(job) => {
                let (first_line, index) = *firsts.entry(&given.id).or_insert((line, jobs.len()));
                if jobs.get(index).is_some_and(|first| differs(first, &job)) {
                    let unit = if given.line == 0 { "job" } else { "line" };
                    faults.add(line, &format!("{unit} {first_line} has the same id"));
                }
                jobs.push(job);
            }
            Err(problem) => faults.add(line, &problem),
        }
    }
    faults.into_result(&list.table_name).map(|()| jobs)
}

fn rover_ids(tasks: &TaskBook) -> HashMap<String, BTreeSet<&str>> {
    let mut ids: HashMap<String, BTreeSet<&str>> = HashMap::new();
    for id in tasks.own_rover_ids() {
        let name = tasks.rover(id).map_or(id, |rover| &rover.name);
        for written in [id, name] {
            ids.entry(folded(written)).or_default().insert(id);
        }
    }
    ids
}

fn differs(one: &Job, other: &Job) -> bool {
    let what = |job: &Job| {
        let question = job.question.clone().map(|it| (it.text, it.options));
        let needs: BTreeSet<String> = job.needs.iter().map(|need| folded(need)).collect();
        let texts = [&job.name, &job.place, &job.rover_id, &job.every].map(String::clone);
        let numbers = (job.start_s, job.due_s, job.priority);
        (texts, folded(&job.kind), needs, question, numbers)
    };
    what(one) != what(other)
}

/// What a caller may fill in of a job.
pub(super) fn as_given(job: &Job) -> Job {
    Job {
        id: job.id.clone(),
        name: job.name.clone(),
        place: job.place.clone(),
        kind: job.kind.clone(),
        rover_id: job.rover_id.clone(),
        needs: job.needs.clone(),
        priority: job.priority + 0.0,
        start_s: job.start_s,
        due_s: job.due_s,
        every: job.every.clone(),
        question: job.question.clone(),
        line: job.line,
        ..Job::default()
    }
}

impl Checker<'_> {
    /// Looking for the place that was meant is slow, and is done only if it `is_named` to someone.
    fn check(&mut self, given: &Job, is_named: bool) -> Result<Job, String> {
        let mut job = as_given(given);
        check_fields(&job)?;
        if !job.every.is_empty() {
            let period = job.every.parse::<Period>();
            let wrong = |problem| format!("`every` holds {:?}: {problem}", job.every);
            job.every = period.map_err(wrong)?.to_string();
        }
        if !job.place.is_empty() {
            let number = match self.places.number(&job.place) {
                None if !is_named => return Err(String::new()),
                None => self
                    .places
                    .require(&job.place)
                    .map_err(|it| it.to_string())?,
                Some(number) => number,
            };
            job.place = self.tasks.site().places[number as usize - 1].name.clone();
        }
        if !job.rover_id.is_empty() {
            job.rover_id = self.rover_id(&job.rover_id)?;
        }
        let task = self.tasks.draft_job(&submission(&job));
        let task = task.map_err(|refusal| refusal.to_string())?;
        if needs_rover(&task) {
            let tasks = self.tasks;
            let verdict = self.verdicts.entry(Demands::of(&job));
            verdict
                .or_insert_with(|| check_rovers(&task, tasks))
                .clone()?;
        }
        Ok(job)
    }

    /// Empty for `any`, unless a rover is called so.
    fn rover_id(&self, written: &str) -> Result<String, String> {
        let wanted = folded(written);
        match self.rover_ids.get(&wanted) {
            Some(ids) if ids.contains(written) => Ok(written.into()),
            Some(ids) if ids.len() == 1 => Ok(ids.iter().copied().collect()),
            Some(ids) => Err(format!(
                "several rovers are called {written:.64}: write one of the ids {}",
                Vec::from_iter(ids.iter().copied()).join(", ")
            )),
            None if wanted == "any" => Ok(String::new()),
            None => Err(Refusal::UnknownRover {
                rover_id: written.into(),
                known: self
                    .tasks
                    .own_rover_ids()
                    .take(12)
                    .map(Into::into)
                    .collect(),
            }
            .to_string()),
        }
    }
}

fn check_fields(job: &Job) -> Result<(), &'static str> {
    let is_time = |time_s: f64| (0.0..LATEST_S).contains(&time_s);
    let problem = match (job.start_s, job.due_s) {
        _ if job.name.trim().is_empty() => "the job needs a name",
        _ if job.place.is_empty() && job.question.is_none() => {
            "the job needs a place or a question"
        }
        _ if job.id.chars().count() > MAX_ID_CHARS => "an id may have at most 128 characters",
        _ if !job.priority.is_finite() => "the priority must be a finite number",
        (start_s, due_s) if !start_s.into_iter().chain(due_s).all(is_time) => {
            "a time must lie between the years 1970 and 2200"
        }
        (Some(start_s), Some(due_s)) if due_s < start_s => {
            "it is due before its start; if it is due on a later day, write that date"
        }
        _ => return Ok(()),
    };
    Err(problem)
}

fn check_rovers(task: &Task, tasks: &TaskBook) -> Result<(), String> {
    if tasks.may_have_rover_for(task) {
        return Ok(());
    }
    let who = match task.rover_id.as_str() {
        "" => "no rover can".into(),
        id => format!("{id} cannot"),
    };
    Err(match task.needs.join(", ") {
        needs if needs.is_empty() => format!("{who} do this job"),
        needs => format!("{who} do this job, which needs {needs}"),
    })
}
