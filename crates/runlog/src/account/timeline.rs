//! Cuts a run into stretches wherever a fact of its provenance changes.

use mindpace_wire::{Operator, Overrule, RunInfo, event::What};

use super::{
    ModelInUse, Phase, Stretch, Worker,
    numbering::{NumberedEvents, missing_between},
};

/// A scheduler sends its state right after each event. One that comes later belongs to no event.
const STATE_WITHIN_S: f64 = 5.0;
/// A calibration's model can be heard just after the pause that it ends.
const MODEL_WITHIN_S: f64 = 2.0;
/// How long a calibration's icon occupies the person who sees it.
const ICON_S: f64 = 3.0;

/// A start and an end on the site clock.
type Span = [f64; 2];

/// What a scheduler's state says of the controls.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Controls {
    pub(super) paused: bool,
    pub(super) operator: Operator,
    pub(super) policy: String,
}

/// What messages other than events say of provenance. Each list has the site time of each change.
#[derive(Clone, Debug, Default)]
pub(super) struct Evidence {
    pub(super) controls: Vec<(f64, Controls)>,
    pub(super) names: Vec<(f64, String)>,
    pub(super) sources: Vec<(f64, String)>,
    pub(super) simulated: Vec<(f64, bool)>,
    pub(super) models: Vec<(f64, ModelInUse)>,
    pub(super) restarts: Vec<Span>,
    /// The onsets of stimuli that have a calibration's labels.
    pub(super) icons_s: Vec<f64>,
    pub(super) has_model: bool,
    pub(super) has_target_stimulus: bool,
    pub(super) offers_calibration: bool,
    pub(super) last_heard_s: f64,
}

enum Change<'a> {
    Operator(Operator),
    Name(&'a str),
    Policy(&'a str),
    Source(&'a str),
    SimulatedEeg(bool),
    Model(ModelInUse),
    /// A span of this phase begins. Spans may overlap.
    Enter(Phase),
    Leave(Phase),
}

/// The stretches of a run.
#[derive(Clone, Debug)]
pub(super) struct Timeline {
    stretches: Vec<Stretch>,
    /// One operator's unbroken work. The first and the last reach beyond the run if they touch its ends.
    turns: Vec<Span>,
}

impl Timeline {
    /// `source` is the EEG source that the scenario names.
    pub(super) fn of(
        info: &RunInfo,
        source: String,
        events: &NumberedEvents,
        evidence: &Evidence,
    ) -> Self {
        let [first, last] = [events.iter().next(), events.iter().next_back()];
        let start_s = first.map_or(info.started_s, |event| event.time_s);
        // A file from the middle of a run can begin with a pause, in which there are no events.
        let first_state_s = evidence.controls.first().map(|(time_s, _)| *time_s);
        let start_s = first_state_s.map_or(start_s, |time_s| time_s.min(start_s));
        let end_s = last.map_or(start_s, |event| event.time_s);
        let end_s = end_s.max(evidence.last_heard_s).max(start_s);
        let mut facts = Facts::at_start(info, &source, events, evidence);
        let (mut stretches, mut from_s) = (Vec::new(), start_s);
        for (time_s, change) in changes(events, evidence) {
            if time_s > end_s {
                break;
            }
            if time_s > from_s {
                extend(&mut stretches, facts.stretch(from_s, time_s));
                from_s = time_s;
            }
            facts.apply(&change);
        }
        extend(&mut stretches, facts.stretch(from_s, end_s));
        let turns = turns(&stretches);
        Self { stretches, turns }
    }

    pub(super) fn stretches(&self) -> &[Stretch] {
        &self.stretches
    }

    pub(super) fn at(&self, time_s: f64) -> &Stretch {
        let begun = self.stretches.partition_point(|one| one.from_s <= time_s);
        &self.stretches[begun.saturating_sub(1)]
    }

    /// The unbroken work of one operator that holds this time.
    pub(super) fn turn_at(&self, time_s: f64) -> Option<Span> {
        around(&self.turns, time_s)
    }

    /// Each once, in the order in which they first had the controls.
    pub(super) fn workers(&self) -> Vec<&Worker> {
        let mut workers = Vec::new();
        for Stretch { operator, .. } in &self.stretches {
            if !workers.contains(&operator) {
                workers.push(operator);
            }
        }
        workers
    }
}

/// The facts at one moment.
struct Facts<'a> {
    simulated_operator: bool,
    name: &'a str,
    policy: &'a str,
    source: &'a str,
    declared_simulated_eeg: bool,
    simulated_eeg: bool,
    has_model: bool,
    model: ModelInUse,
    phases: Vec<Phase>,
}

impl<'a> Facts<'a> {
    /// What the roles first said of themselves counts for more than what the recorder was told.
    fn at_start(
        info: &'a RunInfo,
        source: &'a str,
        events: &NumberedEvents,
        evidence: &'a Evidence,
    ) -> Self {
        let before_handover = |(time_s, _): &&(f64, Controls)| {
            let mut earlier = events.iter().take_while(|event| event.time_s <= *time_s);
            !earlier.any(|event| matches!(event.what, Some(What::HandedOver(_))))
        };
        let controls = evidence.controls.first();
        let mut facts = Self {
            simulated_operator: info.simulated_operator,
            name: &info.operator_name,
            policy: controls.map_or("", |(_, controls)| &controls.policy),
            source: evidence.sources.first().map_or(source, |(_, first)| first),
            declared_simulated_eeg: info.simulated_eeg,
            simulated_eeg: evidence.simulated.first().is_some_and(|(_, is)| *is),
            has_model: evidence.has_model,
            model: ModelInUse::Initial,
            phases: Vec::new(),
        };
        if let Some((_, controls)) = controls.filter(before_handover) {
            facts.apply(&Change::Operator(controls.operator));
        }
        facts
    }

    fn apply(&mut self, change: &Change<'a>) {
        match *change {
            Change::Operator(Operator::Unspecified) | Change::Policy("") => {}
            Change::Operator(who) => self.simulated_operator = who == Operator::Simulated,
            Change::Name(name) => self.name = name,
            Change::Policy(policy) => self.policy = policy,
            Change::Source(source) => self.source = source,
            Change::SimulatedEeg(is) => self.simulated_eeg = is,
            Change::Model(model) => self.model = model,
            Change::Enter(phase) => self.phases.push(phase),
            Change::Leave(phase) => {
                if let Some(index) = self.phases.iter().position(|open| *open == phase) {
                    self.phases.remove(index);
                }
            }
        }
    }

    fn stretch(&self, from_s: f64, to_s: f64) -> Stretch {
        use Phase::{Calibration, Pause, Restart, Unrecorded, Work};
        let mut by_rank = [Unrecorded, Restart, Calibration, Pause].into_iter();
        let phase = by_rank.find(|phase| self.phases.contains(phase));
        Stretch {
            from_s,
            to_s,
            operator: match self.name {
                _ if self.simulated_operator => Worker::Simulated,
                "" => Worker::Person(None),
                name => Worker::Person(Some(name.to_owned())),
            },
            phase: phase.unwrap_or(Work),
            policy: self.policy.to_owned(),
            eeg_source: self.source.to_owned(),
            simulated_eeg: self.declared_simulated_eeg || self.simulated_eeg,
            model: match self.model {
                ModelInUse::Initial if !self.has_model => ModelInUse::None,
                model => model,
            },
        }
    }
}

/// Every change, in order of time. States repeat what events say, and make up for missing ones.
fn changes<'a>(events: &'a NumberedEvents, evidence: &'a Evidence) -> Vec<(f64, Change<'a>)> {
    let mut changes = Vec::new();
    for event in events.iter() {
        let change = match &event.what {
            Some(What::HandedOver(to)) => {
                Change::Operator(Operator::try_from(*to).unwrap_or_default())
            }
            Some(What::PolicyStarted(policy)) => Change::Policy(policy),
            Some(What::Decision(decision)) => Change::Policy(&decision.policy),
            _ => continue,
        };
        changes.push((event.time_s, change));
    }
    for (time_s, controls) in &evidence.controls {
        changes.push((*time_s, Change::Operator(controls.operator)));
        changes.push((*time_s, Change::Policy(&controls.policy)));
    }
    let Evidence {
        sources,
        simulated,
        models,
        ..
    } = evidence;
    changes.extend(sources.iter().map(|(s, to)| (*s, Change::Source(to))));
    changes.extend(
        simulated
            .iter()
            .map(|&(s, is)| (s, Change::SimulatedEeg(is))),
    );
    changes.extend(models.iter().map(|&(s, to)| (s, Change::Model(to))));

    let pauses = pauses(events, evidence);
    changes.extend(names(&pauses, evidence).map(|(s, name)| (s, Change::Name(name))));
    for (phase, spans) in [
        (Phase::Unrecorded, holes(events, evidence)),
        (Phase::Restart, restarts(events, evidence)),
        (Phase::Calibration, calibrations(&pauses, evidence)),
        (Phase::Pause, pauses),
    ] {
        for [from_s, to_s] in spans.into_iter().filter(|[from_s, to_s]| from_s < to_s) {
            changes.extend([(from_s, Change::Enter(phase)), (to_s, Change::Leave(phase))]);
        }
    }
    changes.retain(|(time_s, _)| time_s.is_finite());
    changes.sort_by(|a, b| a.0.total_cmp(&b.0));
    changes
}

/// In order. One that lasts to the end of the run has no end.
fn pauses(events: &NumberedEvents, evidence: &Evidence) -> Vec<Span> {
    let overruled = events.iter().filter_map(|event| match event.what {
        Some(What::Overruled(how)) => match Overrule::try_from(how) {
            Ok(Overrule::Pause) => Some((event.time_s, true)),
            Ok(Overrule::Resume) => Some((event.time_s, false)),
            _ => None,
        },
        _ => None,
    });
    let stated = evidence.controls.iter();
    let stated = stated.map(|(time_s, controls)| (*time_s, controls.paused));
    let mut switches: Vec<(f64, bool)> = overruled.chain(stated).collect();
    switches.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut pauses: Vec<Span> = Vec::new();
    for (time_s, paused) in switches {
        match pauses.last_mut().filter(|[_, to_s]| to_s.is_infinite()) {
            Some([_, to_s]) if !paused => *to_s = time_s,
            None if paused => pauses.push([time_s, f64::INFINITY]),
            _ => {}
        }
    }
    pauses
}

/// A hole lasts until the state after it has told what changed in it.
fn holes(events: &NumberedEvents, evidence: &Evidence) -> Vec<Span> {
    let known_again_s = |heard_s: f64| {
        let mut states_s = evidence.controls.iter().map(|(time_s, _)| *time_s);
        let soon = heard_s..heard_s + STATE_WITHIN_S;
        states_s.find(|s| soon.contains(s)).unwrap_or(heard_s)
    };
    events
        .pairs()
        .filter(|(before, after)| missing_between(before, after) > 0)
        .map(|(before, after)| [before.time_s, known_again_s(after.time_s)])
        .collect()
}

fn restarts(events: &NumberedEvents, evidence: &Evidence) -> Vec<Span> {
    events
        .pairs()
        .filter(|(before, after)| after.sequence <= before.sequence)
        .map(|(before, after)| [before.time_s, after.time_s])
        .chain(evidence.restarts.iter().copied())
        .collect()
}

/// The pauses in which icons were shown, and the moments of any icons outside a pause.
fn calibrations(pauses: &[Span], evidence: &Evidence) -> Vec<Span> {
    let icons_s = evidence.icons_s.iter();
    let span = |&onset_s: &f64| around(pauses, onset_s).unwrap_or([onset_s, onset_s + ICON_S]);
    let mut spans: Vec<Span> = icons_s
        .filter(|_| evidence.offers_calibration)
        .map(span)
        .collect();
    spans.dedup();
    spans
}

/// When each name took effect. One that was typed into a calibration counts from the start of the
/// first calibration that then gave a model, and never if all were cancelled.
fn names<'a>(pauses: &[Span], evidence: &'a Evidence) -> impl Iterator<Item = (f64, &'a str)> {
    let was_accepted = |&&[from_s, to_s]: &&Span| {
        let during = from_s..to_s + MODEL_WITHIN_S;
        to_s.is_infinite() || evidence.models.iter().any(|(s, _)| during.contains(s))
    };
    let names = evidence.names.iter().enumerate();
    names.filter_map(move |(index, (given_s, name))| {
        if !evidence.offers_calibration || around(pauses, *given_s).is_none() {
            return Some((*given_s, name.as_str()));
        }
        let next = evidence.names.get(index + 1);
        let next_s = next.map_or(f64::INFINITY, |(next_s, _)| *next_s);
        let mut theirs = pauses
            .iter()
            .filter(|[_, to_s]| given_s < to_s && *to_s <= next_s);
        Some((theirs.find(was_accepted)?[0], name.as_str()))
    })
}

/// The one of these spans, which are in order and apart, that holds `time_s`.
fn around(spans: &[Span], time_s: f64) -> Option<Span> {
    let begun = spans.partition_point(|[from_s, _]| *from_s <= time_s);
    let span = spans.get(begun.checked_sub(1)?)?;
    (time_s < span[1]).then_some(*span)
}

/// Adds a stretch, or lengthens the last if nothing has changed.
fn extend(stretches: &mut Vec<Stretch>, next: Stretch) {
    if let Some(last) = stretches.last_mut() {
        let (from_s, to_s) = (last.from_s, last.to_s);
        let moved = Stretch {
            from_s,
            to_s,
            ..next.clone()
        };
        if *last == moved {
            last.to_s = next.to_s;
            return;
        }
    }
    stretches.push(next);
}

fn turns(stretches: &[Stretch]) -> Vec<Span> {
    let mut turns = Vec::new();
    let mut from_s = f64::NEG_INFINITY;
    let mut alike = stretches
        .chunk_by(|a, b| (&a.operator, a.phase) == (&b.operator, b.phase))
        .peekable();
    while let Some(turn) = alike.next() {
        let to_s = alike.peek().map_or(f64::INFINITY, |next| next[0].from_s);
        if turn[0].phase == Phase::Work {
            turns.push([from_s, to_s]);
        }
        from_s = to_s;
    }
    turns
}
