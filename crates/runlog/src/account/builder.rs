//! Gathers an account from messages, as they are heard or as a log gives them.

use std::{collections::BTreeMap, path::Path};

use mindpace_eeg::run_labels::TARGET;
use mindpace_pacing::PacingSettings;
use mindpace_wire::{
    EegBlock, Event, Heartbeat, ModelUpdate, RoverState, RunInfo, SessionState, SignalQuality,
    StationState, StimulusOnset, Task, TaskEnding, event::What, message_type_of,
};
use serde::Deserialize;

use super::{
    Account, CALIBRATION_LABELS, ModelInUse,
    flaws::{self, Flaw},
    numbering::NumberedEvents,
    timeline::{Controls, Evidence, Timeline},
};
use crate::{LogError, LogReader, MODEL_FILE, Record, people::same_name};

/// Takes a station's messages in the order in which they were heard, and gives their [`Account`].
/// It keeps the events, and of all other messages only what they change.
#[derive(Clone, Debug, Default)]
pub struct AccountBuilder {
    info: RunInfo,
    events: NumberedEvents,
    evidence: Evidence,
    jobs: super::jobs::JobLog,
    /// The time and the count of tasks done in the first state.
    first_count: Option<(f64, u32)>,
    last_state: Option<StationState>,
    /// Events were missed, so the next state tells where things stand even if it looks unchanged.
    awaits_state: bool,
    heard_name: Option<String>,
    last_update_id: u64,
    n_updates: u32,
    /// The update that the detector last said it had, or 0.
    confirmed_id: u64,
    messages_lost: u64,
    /// What was wrong with the files.
    damage: Vec<Flaw>,
}

impl AccountBuilder {
    /// Begins the account of a run. `has_model` says whether its detector began with a model.
    pub fn new(info: RunInfo, has_model: bool) -> Self {
        let mut builder = Self {
            info,
            ..Self::default()
        };
        builder.evidence.has_model = has_model;
        builder
    }

    /// Takes the log in a run's folder, or one file of it, and shows every record to `on_record`.
    pub fn read(run: &Path, on_record: impl FnMut(&Record)) -> Result<Self, LogError> {
        Self::of_log(LogReader::open(run)?, on_record)
    }

    pub(super) fn of_log(
        mut log: LogReader,
        mut on_record: impl FnMut(&Record),
    ) -> Result<Self, LogError> {
        let has_model = log.path().join(MODEL_FILE).is_file();
        let mut builder = Self::new(log.info().clone(), has_model);
        while let Some(record) = log.next_record()? {
            builder.handle_name(record.time_s, log.operator_name());
            builder.handle_record(&record);
            on_record(&record);
        }
        let damaged = log.warnings().iter().cloned().map(Flaw::Damaged);
        builder.damage = damaged
            .chain(log.ends_torn().then_some(Flaw::NoEnd))
            .collect();
        Ok(builder)
    }

    /// Takes any message of the station or of a rover.
    pub fn handle_record(&mut self, record: &Record) {
        self.take(record);
        self.evidence.last_heard_s = record.time_s;
    }

    /// Takes an event. Events may come more than once, and out of order.
    pub fn handle_event(&mut self, event: Event) {
        if let Some(What::Verdict(verdict)) = &event.what {
            self.evidence.has_model |= verdict.score.is_some() && self.n_updates == 0;
        }
        self.awaits_state |= !self.events.add(event);
    }

    /// The account of all that was heard.
    pub fn finish(mut self) -> Account {
        let scenario = Scenario::of(&self.info);
        let mut flaws = std::mem::take(&mut self.damage);
        flaws.extend(flaws::of_events(&self.events));
        let (unlogged, lost) = (self.unlogged_tasks(), self.messages_lost);
        flaws.extend((unlogged > 0).then_some(Flaw::UnloggedTasks(unlogged)));
        flaws.extend((lost > 0).then_some(Flaw::LostMessages(lost)));
        // A study may not call a stimulus `target` in a run that has task messages.
        let has_tasks = self.events.iter().next().is_some();
        self.evidence.offers_calibration |= has_tasks && self.evidence.has_target_stimulus;
        let late_after_s = scenario.pacing.late_after_s;
        Account {
            late_after_s: late_after_s.unwrap_or(PacingSettings::default().late_after_s),
            timeline: Timeline::of(
                &self.info,
                scenario.eeg.source,
                &self.events,
                &self.evidence,
            ),
            open_tasks: self.open_tasks(),
            offers_calibration: self.evidence.offers_calibration,
            flaws,
            jobs: self.jobs,
            time_zone: scenario.site.time_zone,
            info: self.info,
            events: self.events,
        }
    }

    /// Says under whose name the messages from `time_s` on are kept.
    fn handle_name(&mut self, time_s: f64, name: &str) {
        if self.heard_name.as_deref() == Some(name) {
            return;
        }
        self.heard_name = Some(name.to_owned());
        let later = self.evidence.names.iter().map(|(_, name)| name);
        let known = Vec::from_iter([&self.info.operator_name].into_iter().chain(later));
        // A person keeps the spelling that they first gave.
        let spelt = known.iter().find(|known| same_name(known, name));
        let name = spelt.map_or(name, |known| known.as_str()).to_owned();
        if known.last() != Some(&&name) {
            self.evidence.names.push((time_s, name));
        }
    }

    /// Gives nothing for a message that says nothing, or does not decode.
    fn take(&mut self, record: &Record) -> Option<()> {
        match message_type_of(&record.key)?.rsplit('.').next()? {
            "Event" => self.handle_event(record.decode()?),
            "StationState" => self.handle_state(record.decode()?),
            "JobChanges" => self.jobs.add(record.decode()?),
            "Heartbeat" => self.handle_heartbeat(&record.decode()?),
            "ModelUpdate" => {
                self.handle_update(record.time_s, record.decode::<ModelUpdate>()?.id);
            }
            "SignalQuality" => self.handle_quality(record.time_s, &record.decode()?),
            "EegBlock" => {
                let block: EegBlock = record.decode()?;
                note(&mut self.evidence.simulated, block.start_s, block.simulated);
            }
            "StimulusOnset" => {
                let stimulus: StimulusOnset = record.decode()?;
                self.evidence.has_target_stimulus |= stimulus.label == TARGET;
                let is_icon = CALIBRATION_LABELS.contains(&stimulus.label.as_str());
                let icon_s = is_icon.then_some(stimulus.onset_s);
                self.evidence.icons_s.extend(icon_s);
            }
            "SessionState" => {
                let session: SessionState = record.decode()?;
                if session.name_withdrawn || !session.operator_name.is_empty() {
                    self.handle_name(record.time_s, &session.operator_name);
                }
            }
            "RoverState" if !self.info.simulated_rovers => {
                self.info.simulated_rovers = record.decode::<RoverState>()?.simulated;
            }
            _ => {}
        }
        Some(())
    }

    fn handle_state(&mut self, state: StationState) {
        let controls = Controls {
            paused: state.paused,
            operator: state.operator(),
            policy: state.policy.clone(),
        };
        let known = self.evidence.controls.last().map(|(_, known)| known);
        if std::mem::take(&mut self.awaits_state) || known != Some(&controls) {
            self.evidence.controls.push((state.time_s, controls));
        }
        if let Some(last) = &self.last_state
            && last.scheduler_id != state.scheduler_id
        {
            self.evidence.restarts.push([last.time_s, state.time_s]);
        }
        self.first_count
            .get_or_insert((state.time_s, state.tasks_done));
        self.last_state = Some(state);
    }

    fn handle_heartbeat(&mut self, beat: &Heartbeat) {
        match beat.role.as_str() {
            "session" => self.evidence.offers_calibration = true,
            "acquisition" if !beat.detail.is_empty() => {
                let source = beat.detail.trim_end_matches(", ended");
                let source = source.trim_end_matches(" (simulated)").to_owned();
                note(&mut self.evidence.sources, beat.time_s, source);
            }
            "recorder" => {
                let counts = ["messages_lost", "mailbox_dropped"].map(|key| beat.counters.get(key));
                let lost = counts.into_iter().flatten().max();
                self.messages_lost = self.messages_lost.max(lost.copied().unwrap_or(0));
            }
            _ => {}
        }
    }

    fn handle_update(&mut self, time_s: f64, id: u64) {
        if std::mem::replace(&mut self.last_update_id, id) != id {
            self.n_updates += 1;
        }
        let model = ModelInUse::Update(self.n_updates);
        note(&mut self.evidence.models, time_s, model);
    }

    fn handle_quality(&mut self, time_s: f64, quality: &SignalQuality) {
        // Blocks say it first, unless the log keeps none.
        if quality.simulated {
            note(&mut self.evidence.simulated, quality.time_s, true);
        }
        // It shows a restart of the detector, and an update that the recorder missed.
        if std::mem::replace(&mut self.confirmed_id, quality.model_id) != quality.model_id {
            match quality.model_id {
                0 => note(&mut self.evidence.models, time_s, ModelInUse::Initial),
                id => self.handle_update(time_s, id),
            }
        }
    }

    /// How many more tasks were done between the first state and the last than the events show.
    fn unlogged_tasks(&self) -> u32 {
        let (Some((from_s, before)), Some(last)) = (self.first_count, &self.last_state) else {
            return 0;
        };
        let is_done = |event: &&Event| {
            event.time_s >= from_s
                && matches!(&event.what, Some(What::Ended(task)) if task.ending() == TaskEnding::Done)
        };
        let logged = self.events.iter().filter(is_done).count() as u32;
        last.tasks_done.saturating_sub(before + logged)
    }

    /// The tasks of the last state, as the events since have changed them.
    fn open_tasks(&self) -> Vec<Task> {
        let listed = self.last_state.iter().flat_map(|state| &state.tasks);
        let mut open: BTreeMap<u64, &Task> = listed.map(|task| (task.id, task)).collect();
        let from_s = self.last_state.as_ref().map_or(0.0, |state| state.time_s);
        let events = self.events.series().last().into_iter().flatten();
        for (_, event) in events.filter(|(_, event)| event.time_s >= from_s) {
            match &event.what {
                Some(What::Created(task) | What::Referred(task) | What::Answered(task)) => {
                    open.extend([(task.id, task)])
                }
                Some(What::Ended(task)) => drop(open.remove(&task.id)),
                _ => {}
            }
        }
        open.into_values().cloned().collect()
    }
}

/// Adds a value to its history if it has changed.
fn note<T: PartialEq>(history: &mut Vec<(f64, T)>, time_s: f64, value: T) {
    if history.last().is_none_or(|(_, last)| *last != value) {
        history.push((time_s, value));
    }
}

/// The few keys of a scenario that are read, so that one of another release does no harm.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Scenario {
    pacing: Pacing,
    eeg: Eeg,
    site: Site,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Site {
    time_zone: String,
}

#[derive(Default, Deserialize)]
struct Pacing {
    late_after_s: Option<f64>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Eeg {
    source: String,
}

impl Scenario {
    fn of(info: &RunInfo) -> Self {
        mindpace_text::parse_toml(&info.scenario_toml, "the run's scenario").unwrap_or_default()
    }
}
