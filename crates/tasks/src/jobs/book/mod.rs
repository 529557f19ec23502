//! The book of jobs.

mod feeding;
mod listing;
mod merging;
mod requests;

use std::collections::{BTreeSet, HashMap, HashSet};

use jiff::tz::TimeZone;
use mindpace_fleet::PlaceNames;
use mindpace_wire::{
    AddJobsResponse, Job, JobChanges, JobCounts, JobPhase, Site, SiteTime, Task, TaskEnding,
    event::What,
};

use self::{feeding::Feeding, requests::Requests};
use super::{
    ListedJobs, RefusedJobs,
    check::{as_given, checked, submission},
    list::without_day,
    queue::{Ordered, WaitingJobs},
    records::JobRecords,
    recurrence::{begin_series, is_repeat, next_repeat, series_id},
    times::zone_named,
};
use crate::{TaskBook, TaskSettings, steps::needs_rover};

/// How many ids the answer to a list has.
const LISTED_IDS: usize = 200;
/// A run that is to end with its list makes no more repeats than this, and none once the list has
/// stood still for this long. Otherwise they could keep it going for ever.
const MOST_REPEATS: usize = 20_000;
const LIST_PATIENCE_S: f64 = 3600.0;

/// Keeps jobs until their start and a rover have come, and then has a [`TaskBook`] carry them out.
/// It has no clock, and reads the time from that book.
///
/// Show it each of the task book's events with [`JobBook::observe`]. Call [`JobBook::feed`] after
/// each input, and at the latest when [`JobBook::deadlines`] says.
///
/// ```
/// use mindpace_tasks::{JobBook, ListedJobs, TaskBook, TaskSettings};
/// use mindpace_wire::{Site, SiteTime};
///
/// let (settings, site) = (TaskSettings::default(), Site::default());
/// let now = SiteTime::from_seconds(0.0);
/// let mut tasks = TaskBook::new(&settings, &site, "main", 1, now);
/// let mut jobs = JobBook::new(&settings, &site);
///
/// let table = b"name;question;options\nGate;Is the gate shut?;Yes|No";
/// let list = ListedJobs::read(table, "today.csv", &site, Some(now))?;
/// assert_eq!(jobs.add(&list, &tasks)?.added, 1);
/// assert_eq!(jobs.add(&list, &tasks)?.added, 0);
///
/// jobs.feed(&mut tasks);
/// assert_eq!(tasks.tasks().next().map(|task| &*task.name), Some("Gate"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct JobBook {
    zone: TimeZone,
    places: PlaceNames,
    max_open: usize,
    /// The scenario's list, until it is queued.
    listed: Option<ListedJobs>,
    ends_the_run: bool,
    repeats_made: usize,
    /// The latest start or end of a job that is no repeat.
    list_moved_s: f64,
    records: JobRecords,
    open: OpenJobs,
    feeding: Feeding,
    requests: Requests,
}

/// The numbers of the open jobs, in each order in which they are looked for.
#[derive(Default)]
struct OpenJobs {
    waiting: WaitingJobs,
    running: BTreeSet<u64>,
    /// Those that have a due time, and are not yet late.
    due: BTreeSet<(Ordered, u64)>,
    /// The one open job of each series, by the series' id without its day.
    series: HashMap<String, u64>,
    /// How many are not repeats.
    originals: usize,
}

impl JobBook {
    /// An empty book. It queues the list in `settings.jobs` when it is first fed.
    pub fn new(settings: &TaskSettings, site: &Site) -> Self {
        let listed = settings.jobs.clone();
        Self {
            zone: zone_named(&site.time_zone),
            places: PlaceNames::new(site),
            max_open: settings.max_jobs as usize,
            ends_the_run: listed.as_ref().is_some_and(|list| list.ends_the_run),
            listed,
            repeats_made: 0,
            list_moved_s: 0.0,
            records: JobRecords::default(),
            open: OpenJobs::default(),
            feeding: Feeding::new(settings),
            requests: Requests::default(),
        }
    }

    /// Queues the jobs whose ids are new, unless any job is wrong or they have no room.
    pub fn add(
        &mut self,
        list: &ListedJobs,
        tasks: &TaskBook,
    ) -> Result<AddJobsResponse, RefusedJobs> {
        let mut jobs = checked(list, tasks, &self.places)?;
        let ids = jobs.iter().take(LISTED_IDS).map(|job| {
            let known = self.known_as(job).unwrap_or(job);
            known.id.clone()
        });
        let ids = ids.collect();
        let mut seen = HashSet::new();
        jobs.retain(|job| self.known_as(job).is_none() && seen.insert(job.id.clone()));
        let counts = self.records.counts;
        let (new, open) = (jobs.len(), (counts.waiting + counts.running) as usize);
        if new > 0 && open + new > self.max_open {
            let most = self.max_open;
            return Err(RefusedJobs::Full { new, open, most });
        }
        for job in jobs {
            self.accept(job, tasks);
        }
        Ok(AddJobsResponse {
            added: new as u32,
            known: (list.jobs.len() - new) as u32,
            ids,
        })
    }

    /// Takes an event of the task book. A job ends as its task does.
    pub fn observe(&mut self, event: &What, tasks: &TaskBook) {
        let What::Ended(task) = event else { return };
        let is_its = |job: &&Job| job.phase() == JobPhase::Running && job.task_id == task.id;
        let Some(number) = self
            .records
            .find(&task.job_id)
            .filter(is_its)
            .map(|it| it.number)
        else {
            return;
        };
        let Some(mut job) = self.withdraw(number) else {
            return;
        };
        if deserves_second_try(&job, task, tasks) {
            job.former_rover_id.clone_from(&task.rover_id);
            return self.file(waiting_again(job), tasks);
        }
        job.task_rover_id.clone_from(&task.rover_id);
        (job.question, job.answer) = (task.question.clone(), task.answer.clone());
        let (phase, reason) = match (task.ending(), task.reason.as_str()) {
            (TaskEnding::Done, _) => (JobPhase::Done, ""),
            (TaskEnding::Failed, reason) => (JobPhase::Failed, reason),
            (_, "") => (JobPhase::Cancelled, "its task was cancelled"),
            (_, reason) => (JobPhase::Cancelled, reason),
        };
        self.end_and_recur(job, phase, reason, tasks);
    }

    /// The times at which something falls due, in no order.
    pub fn deadlines(&self) -> impl Iterator<Item = SiteTime> {
        let due_s = self.open.due.first().map(|(due_s, _)| due_s.0);
        let times_s = [due_s, self.open.waiting.next_start_s()].into_iter();
        let times_s = times_s.chain(self.feeding.deadlines_s()).flatten();
        times_s.map(SiteTime::from_seconds)
    }

    /// When the next job starts that waits for its time.
    pub fn next_start(&self) -> Option<SiteTime> {
        self.open.waiting.next_start_s().map(SiteTime::from_seconds)
    }

    /// How many jobs are in each phase. Absent while there are none.
    pub fn counts(&self) -> Option<JobCounts> {
        (!self.records.is_empty()).then_some(self.records.counts)
    }

    /// Rises whenever a job changes.
    pub fn revision(&self) -> u64 {
        self.records.counts.revision
    }

    /// The run is to end with its list, and that is done.
    pub fn is_finished(&self) -> bool {
        self.has_done_list() && self.open.running.is_empty()
    }

    /// All jobs, open and ended, in the order of their acceptance.
    pub fn jobs(&self) -> impl Iterator<Item = &Job> {
        self.records.all()
    }

    /// The ids of the jobs that have changed since [`JobBook::mark_saved`], each with the job unless
    /// that is to be forgotten. Store them in one transaction with the task book.
    pub fn unsaved(&self) -> impl Iterator<Item = (&str, Option<&Job>)> {
        let ids = self.records.unsaved.iter();
        ids.map(|id| (id.as_str(), self.records.find(id)))
    }

    /// Notes that the store holds every change.
    pub fn mark_saved(&mut self) {
        self.records.unsaved.clear();
    }

    /// Whether there are changes that [`JobBook::next_changes`] has yet to give.
    pub fn has_changes(&self) -> bool {
        self.records.has_untold()
    }

    /// The next message for the run log, which may have no jobs. Publish it once they are stored.
    pub fn next_changes(&mut self, now: SiteTime) -> JobChanges {
        self.records.next_changes(now.seconds())
    }

    fn has_done_list(&self) -> bool {
        self.ends_the_run && self.listed.is_none() && self.open.originals == 0
    }

    /// The job that has been accepted under this one's id, or for the same recurring row.
    fn known_as(&self, job: &Job) -> Option<&Job> {
        let in_series = || self.open_in_series(&job.id);
        self.records.find(&job.id).or_else(in_series)
    }

    fn open_in_series(&self, series_id: &str) -> Option<&Job> {
        self.records
            .get(*self.open.series.get(without_day(series_id))?)
    }

    /// The scenario's list has been checked against the scenario. Its rovers may not be heard yet.
    fn queue_listed(&mut self, tasks: &TaskBook) {
        let Some(list) = self.listed.take() else {
            return;
        };
        for job in list.jobs.iter() {
            if self.known_as(job).is_none() {
                self.accept(as_given(job), tasks);
            }
        }
    }

    fn accept(&mut self, mut job: Job, tasks: &TaskBook) {
        begin_series(&mut job, tasks.now().seconds(), &self.zone);
        self.list_moved_s = self.list_moved_s.max(job.start_s.unwrap_or(0.0));
        self.enter(job, tasks);
    }

    fn enter(&mut self, mut job: Job, tasks: &TaskBook) {
        (job.number, job.created_s) = (self.records.next_number(), tasks.now().seconds());
        job.set_phase(JobPhase::Waiting);
        self.file(job, tasks);
    }

    /// Records an open job that is new or has been withdrawn, and puts it where it will be found.
    fn file(&mut self, job: Job, tasks: &TaskBook) {
        self.index(&job, tasks);
        self.records.put(job);
    }

    fn index(&mut self, job: &Job, tasks: &TaskBook) {
        let open = &mut self.open;
        open.originals += usize::from(!is_repeat(job));
        if let Some(due_s) = job.due_s.filter(|_| !job.late) {
            open.due.insert((Ordered(due_s), job.number));
        }
        if let Some(id) = series_id(job) {
            open.series.insert(without_day(id).into(), job.number);
        }
        match job
            .start_s
            .filter(|&start_s| start_s > tasks.now().seconds())
        {
            _ if job.phase() == JobPhase::Running => drop(open.running.insert(job.number)),
            Some(start_s) => open.waiting.schedule(job, start_s),
            None => {
                // One that the scenario no longer allows needs no rover in order to fail.
                let task = tasks.draft_job(&submission(job));
                let place = self.places.number(&job.place).unwrap_or(0);
                let place = task.is_ok_and(|task| needs_rover(&task)).then_some(place);
                open.waiting.queue(job, place);
            }
        }
    }

    /// Takes an open job out of every order, so that it can be changed and then filed or ended.
    fn withdraw(&mut self, number: u64) -> Option<Job> {
        let job = self.records.get(number).filter(|it| it.phase().is_open())?;
        let open = &mut self.open;
        open.originals -= usize::from(!is_repeat(job));
        if let Some(due_s) = job.due_s {
            open.due.remove(&(Ordered(due_s), number));
        }
        if let Some(id) = series_id(job) {
            open.series.remove(without_day(id));
        }
        if !open.running.remove(&number) {
            open.waiting.remove(job);
        }
        Some(job.clone())
    }

    /// Ends a job that has been withdrawn.
    fn end(&mut self, mut job: Job, phase: JobPhase, reason: &str, now: SiteTime) {
        if !is_repeat(&job) {
            self.list_moved_s = self.list_moved_s.max(now.seconds());
        }
        job.set_phase(phase);
        job.late |= job.due_s.is_some_and(|due_s| due_s < now.seconds());
        (job.ended_s, job.reason) = (Some(now.seconds()), reason.into());
        self.records.put(job);
    }

    fn end_and_recur(&mut self, job: Job, phase: JobPhase, reason: &str, tasks: &TaskBook) {
        // The picture that was taken for this job is not that of the next.
        let given = self
            .records
            .get(job.number)
            .and_then(|it| it.question.clone());
        let is_taken = |id: &str| self.records.find(id).is_some();
        let next = next_repeat(&job, tasks.now().seconds(), &self.zone, is_taken);
        self.end(job, phase, reason, tasks.now());
        let is_stalled = tasks.now().seconds() > self.list_moved_s + LIST_PATIENCE_S;
        let is_over = self.has_done_list()
            || self.ends_the_run && (is_stalled || self.repeats_made >= MOST_REPEATS);
        if let Some(next) = next.filter(|_| !is_over) {
            self.repeats_made += 1;
            self.enter(
                Job {
                    question: given,
                    ..next
                },
                tasks,
            );
        }
    }

    /// Withdraws an open job, and cancels its task if it has one.
    fn recall(&mut self, number: u64, reason: &str, tasks: &mut TaskBook) -> Option<Job> {
        let job = self.withdraw(number)?;
        if job.phase() == JobPhase::Running {
            tasks.cancel(job.task_id.into(), reason).ok();
        }
        Some(job)
    }
}

/// A job for any rover gets one more try if its rover dropped out before it had done anything, and
/// another rover could take its place.
fn deserves_second_try(job: &Job, task: &Task, tasks: &TaskBook) -> bool {
    task.ending() == TaskEnding::Failed
        && task.steps_done == 0
        && job.rover_id.is_empty()
        && job.former_rover_id.is_empty()
        && tasks.has_substitute_for(task)
}

fn waiting_again(mut job: Job) -> Job {
    job.set_phase(JobPhase::Waiting);
    (job.task_id, job.task_rover_id, job.started_s) = (0, String::new(), None);
    job
}
