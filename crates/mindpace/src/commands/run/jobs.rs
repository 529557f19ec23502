//! What becomes of a run's jobs.

use std::collections::HashSet;

use mindpace_wire::{Job, JobPhase};
use serde::Serialize;

/// Of one message's news, this many are told and the rest are counted.
const MAX_LINES: usize = 10;
/// Past this many, what was told is forgotten, and a job that is told again gets a second line.
const MAX_TOLD: usize = 200_000;

/// Tells once of each job that is late, and of each ending.
#[derive(Default)]
pub(super) struct JobNews {
    told: HashSet<(String, bool)>,
}

impl JobNews {
    pub(super) fn lines(&mut self, jobs: Vec<Job>) -> Vec<String> {
        if self.told.len() > MAX_TOLD {
            self.told.clear();
        }
        let mut lines: Vec<String> = jobs.iter().filter_map(|job| self.line(job)).collect();
        if lines.len() > MAX_LINES {
            let more = lines.split_off(MAX_LINES).len();
            lines.push(format!("and {more} more jobs are late or have ended"));
        }
        lines
    }

    fn line(&mut self, job: &Job) -> Option<String> {
        let answer = job.answer.as_ref().map(|answer| &answer.text);
        let detail = answer.or(Some(&job.reason)).filter(|text| !text.is_empty());
        let what = match job.phase() {
            JobPhase::Done if job.late => "is done, late",
            JobPhase::Done => "is done",
            JobPhase::Failed => "failed",
            JobPhase::Cancelled => "was cancelled",
            _ if job.late => "is past its due time",
            _ => return None,
        };
        let detail = detail.map(|text| format!(": {text}")).unwrap_or_default();
        let is_news = self.told.insert((job.id.clone(), job.phase().is_open()));
        is_news.then(|| format!("job {:?} {what}{detail}", job.name))
    }
}

/// The jobs that ended in a run, and those that it left open.
#[derive(Default, Serialize)]
pub(super) struct JobSummary {
    done: u32,
    failed: u32,
    cancelled: u32,
    open: u32,
}

impl JobSummary {
    /// None if there are no jobs.
    pub(super) fn of<'a>(jobs: impl IntoIterator<Item = &'a Job>) -> Option<Self> {
        let mut summary: Option<Self> = None;
        for job in jobs {
            let counts = summary.get_or_insert_default();
            *match job.phase() {
                JobPhase::Done => &mut counts.done,
                JobPhase::Failed => &mut counts.failed,
                JobPhase::Cancelled => &mut counts.cancelled,
                _ => &mut counts.open,
            } += 1;
        }
        summary
    }

    pub(super) fn text(&self) -> String {
        let Self {
            done,
            failed,
            cancelled,
            open,
        } = self;
        format!("{done} done, {failed} failed, {cancelled} cancelled, {open} open")
    }
}
