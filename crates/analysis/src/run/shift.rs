//! One operator's work in a run, as a report measures it.

use mindpace_runlog::{Account, Trial, Work, Worker};
use mindpace_wire::Activity;

use super::history::{History, RoverTime};
use crate::{
    prediction::{Response, Sample},
    stats::{mean, median},
};

#[derive(Clone, Debug)]
pub(crate) struct Shift {
    pub(crate) work: Work,
    pub(crate) late_after_s: f64,
    responses: Vec<Response>,
    /// The operator or their EEG was simulated at some time in it.
    is_simulated: bool,
    pub(crate) rovers: Vec<RoverTime>,
    /// The spans between their stretches of work, counted as the onsets of messages are.
    pub(crate) breaks_s: Vec<[f64; 2]>,
}

impl Shift {
    /// One for each operator, in the order of their turns.
    pub(crate) fn all_of(history: &History, account: &Account) -> Vec<Self> {
        let shift = |work: Work| {
            let between = work.spans_s.windows(2).map(|two| [two[0][1], two[1][0]]);
            let breaks_s = between.filter(|[from_s, to_s]| from_s < to_s);
            Self {
                late_after_s: account.late_after_s(),
                responses: Response::all_of(&work, account, &history.workload),
                is_simulated: account.stretches().iter().any(|stretch| {
                    stretch.operator == work.operator
                        && (stretch.simulated_eeg || stretch.operator == Worker::Simulated)
                }),
                rovers: history.rovers(&work.spans_s),
                breaks_s: breaks_s
                    .map(|span| span.map(|time_s| time_s - account.origin_s()))
                    .collect(),
                work,
            }
        };
        account.work().into_iter().map(shift).collect()
    }

    /// Its responses, as those of this person in this run.
    pub(crate) fn sample(&self, person: &str, run: &str) -> Sample {
        Sample {
            person: person.into(),
            run: run.into(),
            simulated: self.is_simulated,
            responses: self.responses.clone(),
        }
    }

    pub(crate) fn all(&self, measure: impl Fn(&Trial) -> Option<f64>) -> Vec<f64> {
        self.work.trials.iter().filter_map(measure).collect()
    }

    pub(crate) fn count(&self, holds: impl Fn(&Trial) -> bool) -> usize {
        self.work.trials.iter().filter(|trial| holds(trial)).count()
    }

    pub(crate) fn is_adaptive(&self) -> bool {
        let mut policies = self.work.policies.iter();
        policies.any(|policy| !policy.starts_with("fixed"))
    }

    pub(crate) fn runtime_s(&self) -> Option<f64> {
        self.work.runtime_s
    }

    pub(crate) fn reaction_time_s(&self) -> Option<f64> {
        median(&self.all(|trial| trial.reaction_s))
    }

    pub(crate) fn interval_s(&self) -> Option<f64> {
        mean(&self.all(|trial| trial.gap_s))
    }

    pub(crate) fn queue_wait_s(&self) -> Option<f64> {
        mean(&self.all(|trial| trial.queue_wait_s))
    }

    pub(crate) fn rover_idle_percent(&self) -> Option<f64> {
        let idle = |rover: &RoverTime| 100.0 * rover.share(&[Activity::Idle]);
        let shares = self.rovers.iter().map(idle);
        mean(&Vec::from_iter(shares.filter(|share| share.is_finite())))
    }

    pub(crate) fn late(&self) -> usize {
        self.count(|trial| trial.late)
    }

    pub(crate) fn missed(&self) -> usize {
        self.count(|trial| trial.missed)
    }
}
