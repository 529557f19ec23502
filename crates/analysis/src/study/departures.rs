//! The ways in which a run of a study did not go as its condition says.

use mindpace_runlog::{Account, ModelInUse, Worker};
use mindpace_wire::{Overrule, event::What};

use super::manifest::Run;
use crate::run::Shift;

/// What a study's report has to say of one run.
#[derive(Clone, Debug, Default)]
pub(super) struct Provenance {
    pub(super) eeg_sources: Vec<String>,
    pub(super) simulated_eeg: bool,
    /// Why it does not belong to its condition, and so is left out of every analysis.
    pub(super) departures: Vec<String>,
    /// Events are missing, so its rover work cannot be set beside that of other runs.
    pub(super) lacks_events: bool,
    /// What else a reader should know.
    pub(super) remarks: Vec<String>,
}

impl Provenance {
    /// `is_simulation` says that the study's participants are simulated by design.
    pub(super) fn of(run: &Run, account: &Account, shifts: &[Shift], is_simulation: bool) -> Self {
        let sources = account.stretches().iter().map(|one| one.eeg_source.clone());
        let count = |count: &dyn Fn(&Shift) -> usize| shifts.iter().map(count).sum::<usize>();
        let n_messages = count(&|shift| shift.work.trials.len());
        let n_fallback = count(&|shift| shift.count(|trial| trial.message.fallback));
        let fallback = format!("the fallback interval paced {n_fallback} of {n_messages} messages");
        let is_mostly_fallback = 2 * n_fallback > n_messages;
        let departures = [
            handover(shifts).filter(|_| !is_simulation),
            switch(account, shifts),
            no_model(run, account, shifts).or(is_mostly_fallback.then(|| fallback.clone())),
        ];
        let remarks = [
            (n_fallback > 0 && !is_mostly_fallback).then_some(fallback),
            overruled(account, shifts),
        ];
        Self {
            eeg_sources: crate::sections::distinct(sources),
            simulated_eeg: account.simulated().contains(&"eeg"),
            departures: departures.into_iter().flatten().collect(),
            lacks_events: !account.has_every_event(),
            remarks: (account.notes().into_iter())
                .chain(remarks.into_iter().flatten())
                .collect(),
        }
    }

    /// What the report leaves it out of and why, or nothing.
    pub(super) fn exclusion(&self) -> Option<String> {
        match &self.departures[..] {
            [] if self.lacks_events => {
                Some("left out of the rover work, since its log is incomplete".to_owned())
            }
            [] => None,
            departures => Some(format!("left out, since {}", departures.join(", and "))),
        }
    }
}

fn handover(shifts: &[Shift]) -> Option<String> {
    let mut all = shifts.iter().map(|shift| &shift.work);
    let work = all.find(|work| work.operator == Worker::Simulated)?;
    Some(format!(
        "the simulated operator had the controls for {} messages",
        work.trials.len()
    ))
}

/// The policy that a run starts with is the planned one.
fn switch(account: &Account, shifts: &[Shift]) -> Option<String> {
    let planned = account.events().find_map(|event| match &event.what {
        Some(What::PolicyStarted(policy)) => Some(policy),
        _ => None,
    })?;
    let mut policies = shifts.iter().flat_map(|shift| &shift.work.policies);
    let other = policies.find(|policy| *policy != planned)?;
    Some(format!("its policy was switched from {planned} to {other}"))
}

/// An outside policy need not read verdicts. If it does, the fallback shows that there were none.
fn no_model(run: &Run, account: &Account, shifts: &[Shift]) -> Option<String> {
    let needs_verdicts = |policy: &&String| {
        let kind = policy.split(':').next().unwrap_or_default();
        !["", "fixed", "console", "grpc"].contains(&kind)
    };
    let mut models = account.stretches().iter().map(|stretch| stretch.model);
    let had_none = run.model.is_none() && models.all(|model| model == ModelInUse::None);
    let mut policies = shifts.iter().flat_map(|shift| &shift.work.policies);
    let policy = policies.find(needs_verdicts).filter(|_| had_none)?;
    Some(format!("{policy} had no model to read the EEG with"))
}

/// Only in a fixed condition is the interval not the participant's to change.
fn overruled(account: &Account, shifts: &[Shift]) -> Option<String> {
    let by_hand =
        [Overrule::Slower, Overrule::NextNow].map(|how| Some(What::Overruled(how.into())));
    let events = account.events();
    let count = events.filter(|event| by_hand.contains(&event.what)).count();
    (count > 0 && !shifts.iter().any(Shift::is_adaptive))
        .then(|| format!("its fixed interval was overruled {count} times"))
}
