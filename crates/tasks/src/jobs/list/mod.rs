//! A list of jobs on its way into a book.

mod columns;
mod ids;
mod rows;
#[cfg(test)]
mod tests;

use std::{fs::File, io::Read, path::Path, sync::Arc};

use mindpace_fleet::PlaceNames;
use mindpace_wire::{AddJobsRequest, Job, JobUpload, RoverState, Site, SiteTime};
use prost::Message;

pub(super) use self::ids::without_day;
use super::{
    MOST_JOBS, PAGE_BYTES, RefusedJobs, check,
    error::Faults,
    times::{start_of_day_s, zone_named},
};
use crate::{TaskBook, TaskSettings};

const MAX_TABLE_NAME_CHARS: usize = 100;

/// Jobs that are to be queued together, or not at all. Rows that could not be read stay with them,
/// so that one refusal names those and the rows that the site cannot do.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ListedJobs {
    pub(super) table_name: String,
    pub(super) jobs: Arc<Vec<Job>>,
    pub(super) faults: Faults,
    /// When it was read, if any of its times counts from then.
    counted_from_s: Option<f64>,
    pub(super) ends_the_run: bool,
}

impl ListedJobs {
    /// The most bytes of a table.
    pub const MAX_BYTES: usize = 4 << 20;

    /// Jobs that are spelled out. One without an id gets one from its position.
    pub fn new(jobs: Vec<Job>) -> Self {
        Self::numbered(jobs, "")
    }

    fn numbered(mut jobs: Vec<Job>, request_id: &str) -> Self {
        for (position, job) in jobs.iter_mut().enumerate() {
            job.line = 0;
            if job.id.is_empty() {
                job.id = ids::request_job_id(request_id, position);
            }
        }
        Self {
            jobs: jobs.into(),
            ..Self::default()
        }
    }

    /// Reads a table whose times are those of `site`, at the time `now`. In virtual time there is
    /// no such moment, and a row without a date lies on the first day that the table names.
    pub fn read(
        table: &[u8],
        table_name: &str,
        site: &Site,
        now: Option<SiteTime>,
    ) -> Result<Self, RefusedJobs> {
        let beyond = table_name
            .chars()
            .count()
            .saturating_sub(MAX_TABLE_NAME_CHARS);
        let table_name = match table_name {
            "" => "the job list".to_owned(),
            name => name.chars().skip(beyond).collect(),
        };
        if table.len() > Self::MAX_BYTES {
            return Err(RefusedJobs::TooLarge(table_name));
        }
        let (zone, now_s) = (zone_named(&site.time_zone), now.map(SiteTime::seconds));
        rows::read(table, &table_name, zone, now_s)
    }

    /// The bytes of a table's file. One that is past the limit is refused without being read whole.
    pub fn file_bytes(path: &Path) -> Result<Vec<u8>, RefusedJobs> {
        let (mut bytes, name) = (Vec::new(), path.display());
        File::open(path)
            .and_then(|file| {
                file.take(Self::MAX_BYTES as u64 + 1)
                    .read_to_end(&mut bytes)
            })
            .map_err(|cause| RefusedJobs::Unreadable(format!("cannot read {name}: {cause}")))?;
        if bytes.len() > Self::MAX_BYTES {
            return Err(RefusedJobs::TooLarge(name.to_string()));
        }
        Ok(bytes)
    }

    /// The jobs of a call, whose `request_id` must be unlike that of any other.
    pub fn of_request(
        call: AddJobsRequest,
        site: &Site,
        now: SiteTime,
    ) -> Result<Self, RefusedJobs> {
        match (call.table.is_empty(), call.jobs.len()) {
            (false, 0) => Self::read(&call.table, &call.table_name, site, Some(now)),
            (true, count) if count > MOST_JOBS as usize => Err(RefusedJobs::TooLong),
            (true, 1..) => Ok(Self::numbered(call.jobs, &call.request_id)),
            _ => Err(RefusedJobs::Unreadable(
                "give either a table that is not empty, or jobs".into(),
            )),
        }
    }

    /// Makes the run finish once each of these jobs has ended. Recurring ones recur until then.
    #[must_use]
    pub fn ending_the_run(mut self) -> Self {
        self.ends_the_run = true;
        self
    }

    /// The jobs of the rows that could be read.
    pub fn jobs(&self) -> &[Job] {
        &self.jobs
    }

    /// The list as a station with these settings and `rovers` would queue it, unless it would refuse
    /// it. Only such a list belongs in [`TaskSettings::jobs`].
    pub fn checked(
        self,
        settings: &TaskSettings,
        site: &Site,
        rovers: impl IntoIterator<Item = RoverState>,
    ) -> Result<Self, RefusedJobs> {
        let mut tasks = TaskBook::new(settings, site, "", 0, SiteTime::default());
        for rover in rovers {
            tasks.handle_rover(rover);
        }
        let jobs = check::checked(&self, &tasks, &PlaceNames::new(site))?;
        let (new, most) = (jobs.len(), settings.max_jobs as usize);
        if new > most {
            return Err(RefusedJobs::Full { new, open: 0, most });
        }
        Ok(Self {
            jobs: jobs.into(),
            ..self
        })
    }

    /// When a simulated shift begins: at the earliest start, or at the beginning of the day of a due
    /// time that is earlier still. With neither, it begins at 0. If a time counts from the reading
    /// of the list, the shift begins then.
    pub fn first_moment(&self, site: &Site) -> SiteTime {
        let earliest =
            |time: fn(&Job) -> Option<f64>| self.jobs.iter().filter_map(time).reduce(f64::min);
        let start_s = earliest(|job| job.start_s);
        let due_s = earliest(|job| job.due_s).filter(|&due_s| start_s.is_none_or(|it| due_s <= it));
        let day_s = due_s.map(|due_s| start_of_day_s(due_s, zone_named(&site.time_zone)));
        SiteTime::from_seconds(self.counted_from_s.or(day_s).or(start_s).unwrap_or(0.0))
    }

    /// The list in pages for the bus, of which there is at least one.
    pub fn pages(&self) -> Vec<JobUpload> {
        let mut pages = vec![JobUpload {
            table_name: self.table_name.clone(),
            faults: self.faults.first.clone(),
            fault_count: self.faults.count,
            ..JobUpload::default()
        }];
        let mut bytes = 0;
        for job in self.jobs.iter() {
            if bytes >= PAGE_BYTES {
                pages.push(JobUpload::default());
                bytes = 0;
            }
            bytes += job.encoded_len();
            if let Some(page) = pages.last_mut() {
                page.jobs.push(job.clone());
            }
        }
        let count = pages.len() as u32;
        for (index, page) in (0..).zip(&mut pages) {
            (page.page, page.pages) = (index, count);
        }
        pages
    }
}

/// The list of an upload whose pages have been joined.
impl From<JobUpload> for ListedJobs {
    fn from(whole: JobUpload) -> Self {
        Self {
            table_name: whole.table_name,
            jobs: whole.jobs.into(),
            faults: Faults {
                first: whole.faults,
                count: whole.fault_count,
            },
            ..Self::default()
        }
    }
}
