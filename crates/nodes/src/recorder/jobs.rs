//! Sees to it that a log has every job, though its recorder began late or has missed a message.

use std::time::{Duration, Instant};

use mindpace_wire::{JobChanges, JobRequest, job_request::Action};

const ASKING_PERIOD: Duration = Duration::from_secs(2);

pub(super) struct MissedJobs {
    /// When the log began.
    since_s: f64,
    last_sequence: u64,
    is_missing: bool,
    asked: Option<Instant>,
}

impl MissedJobs {
    pub(super) fn new(since_s: f64) -> Self {
        Self {
            since_s,
            last_sequence: 0,
            is_missing: false,
            asked: None,
        }
    }

    /// Notes a message that is in the log, and gives the request to send if any before it are not.
    pub(super) fn handle(&mut self, changes: &JobChanges) -> Option<JobRequest> {
        self.is_missing |= changes.sequence != self.last_sequence + 1;
        self.is_missing &= !changes.retold_since_s.is_some_and(|it| it <= self.since_s);
        self.last_sequence = changes.sequence;
        let is_due = self.asked.is_none_or(|it| it.elapsed() >= ASKING_PERIOD);
        (self.is_missing && is_due).then(|| {
            self.asked = Some(Instant::now());
            JobRequest {
                action: Some(Action::RetellSinceS(self.since_s)),
                ..JobRequest::default()
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_is_asked_about_until_the_jobs_are_told_again() {
        let mut missed = MissedJobs::new(100.0);
        let pages = [
            (1, None),
            (2, None),
            (4, None),
            (5, Some(200.0)),
            (6, Some(100.0)),
            (7, None),
        ];
        let asks = pages.map(|(sequence, retold_since_s)| {
            missed.asked = None;
            let changes = JobChanges {
                sequence,
                retold_since_s,
                ..JobChanges::default()
            };
            missed.handle(&changes).is_some()
        });
        assert_eq!(asks, [false, false, true, true, false, false]);
    }
}
