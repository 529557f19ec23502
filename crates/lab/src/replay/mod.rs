//! A run's log through the detector and a policy again.

mod differences;
mod workload;

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use mindpace_decode::{Model, live::Scorer};
use mindpace_pacing::{Connect, PolicyName, policy_failure};
use mindpace_runlog::{Account, LogReader, MODEL_FILE};
use mindpace_wire::{Event, Verdict, event::What};

pub use self::differences::{
    DecisionDifference, Differences, VerdictDifference, WorkloadDifference,
};
use self::workload::Readings;
use crate::{Error, Scenario};

/// A run's log, opened to be replayed.
#[non_exhaustive]
pub struct Replay {
    /// The file of a model to score with, in place of the run's own.
    pub model: Option<PathBuf>,
    /// A policy to decide with, in place of the run's own. The operator's actions stay as logged.
    pub policy: Option<PolicyName>,
    /// Reaches `grpc:URL` policies.
    pub connect: Option<Connect>,
    folder: PathBuf,
    log: LogReader,
    scenario: Scenario,
}

/// What came of a replay.
#[non_exhaustive]
pub struct Outcome {
    /// Where it departs from the log.
    pub differences: Differences,
    /// Why the replay is no check of the run, if it is none.
    pub failure: Option<Error>,
    /// What the log lacks, which can itself cause differences, and what was not compared.
    pub warnings: Vec<String>,
}

impl Replay {
    /// Opens the run in `folder`.
    pub fn open(folder: &Path) -> Result<Self, Error> {
        let log = LogReader::open(folder)?;
        let origin = format!("the scenario in {}", folder.display());
        Ok(Self {
            model: None,
            policy: None,
            connect: None,
            folder: folder.to_owned(),
            scenario: Scenario::from_toml(&log.info().scenario_toml, &origin)?,
            log,
        })
    }

    /// The scenario of the run.
    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// Scores the logged EEG again, decides again, and compares both with the log.
    pub fn run(mut self) -> Result<Outcome, Error> {
        let account = Account::read(&self.folder)?;
        let logged: Vec<Event> = account.events().cloned().collect();
        if logged.is_empty() {
            return Err(Error::NoEvents(self.folder));
        }
        let mut readings = Readings::default();
        let rescored = rescore(
            &mut self.log,
            &self.scenario,
            &self.folder,
            self.model.as_deref(),
            &mut readings,
        )?;
        if rescored.is_empty() && self.model.is_some() {
            return Err(Error::NothingToScore(self.folder));
        }
        let events: Vec<Event> = logged
            .iter()
            .cloned()
            .map(|event| with_verdict_from(&rescored, event))
            .chain(readings.observed())
            .collect();
        let decisions = mindpace_pacing::replay(
            &events,
            &self.scenario.pacing,
            self.policy.as_ref(),
            self.connect,
        );
        let mut differences = Differences::between(&logged, &rescored, &decisions);
        let mut warnings = account.notes();
        warnings.extend(readings.compare(account.origin_s(), &mut differences));
        let (compared, left_out) = (
            differences.verdicts_compared,
            differences.verdicts_not_compared,
        );
        if left_out > 0 {
            let cause = match compared {
                _ if !self.scenario.log.eeg => "the run kept no EEG",
                0 => "the log lacks their EEG or their model",
                _ => "the log lacks some of their EEG or their model",
            };
            warnings.push(format!(
                "{left_out} of {} scores were not made again, because {cause}; their logged verdicts stand",
                compared + left_out
            ));
        }
        // Trying another policy needs no scores, and a run that keeps no EEG promises none.
        let needs_scores = left_out > 0 && self.scenario.log.eeg && self.policy.is_none();
        // A fallback can match the log by chance. It counts only if the run's policy failed alike.
        let repeats_the_log = self.policy.is_none()
            && differences.decisions.is_empty()
            && policy_failure(&logged).is_some();
        let failure = match policy_failure(&decisions) {
            Some(cause) if !repeats_the_log => Some(Error::ReplayFellBack(cause.into())),
            _ => (needs_scores && compared == 0).then_some(Error::ScoresUnchecked(self.folder)),
        };
        differences.identical &= failure.is_none();
        Ok(Outcome {
            differences,
            failure,
            warnings,
        })
    }
}

/// The verdicts that have a score when the logged EEG is scored again, by showing. The workload
/// index is made again on the way, into `readings`.
fn rescore(
    log: &mut LogReader,
    scenario: &Scenario,
    run: &Path,
    other: Option<&Path>,
    readings: &mut Readings,
) -> Result<BTreeMap<u64, Verdict>, Error> {
    let own = run.join(MODEL_FILE);
    let path = other.or(own.exists().then_some(&own));
    let model = path.map(Model::load).transpose()?.map(Arc::new);
    let mut scorer = Scorer::new(&scenario.detector, 1.0, model);
    let mut verdicts = BTreeMap::new();
    while let Some(record) = log.next_record()? {
        if let Some(block) = record.decode() {
            scorer.handle_block(&block);
            readings.handle_block(&block)?;
        } else if let Some(showing) = record.decode() {
            scorer.handle_showing(&showing);
        } else if let Some(update) = record.decode().filter(|_| other.is_none()) {
            scorer.handle_model(&update)?;
        } else {
            readings.handle_record(&record)?;
        }
        while let Some(verdict) = scorer.poll_verdict() {
            if verdict.score.is_some() {
                verdicts.insert(verdict.showing_id, verdict);
            }
        }
    }
    Ok(verdicts)
}

/// A logged verdict without a score stands: it says that the epoch came late or not at all, which
/// the log's EEG cannot tell.
fn with_verdict_from(rescored: &BTreeMap<u64, Verdict>, mut event: Event) -> Event {
    if let Some(What::Verdict(verdict)) = &mut event.what
        && verdict.score.is_some()
        && let Some(again) = rescored.get(&verdict.showing_id)
    {
        verdict.clone_from(again);
    }
    event
}
