//! Enforcement: turns a policy's proposals into the interval in force.
//!
//! It depends on the events alone, so the scheduler and a replay of its log decide alike.

use mindpace_wire::{Decision, Event, Outcome, Overrule, Pace, Proposal, event::What};

use crate::{
    Connect, PacingSettings, Policy, PolicyName, Situation,
    levers::{Levers, WaitingMessages},
    policy,
};

const MAX_REASON_CHARS: usize = 200;
/// While the detector learns, the policy's setting moves this far towards each gap between messages.
const LEARNING_GAP_WEIGHT: f64 = 0.2;
/// Begins the reason of a fallback that the policy caused. Logs hold it, so it must not change.
const POLICY_FAILED: &str = "the policy failed: ";

/// All that enforcement remembers. It is stored, so tags must keep their meaning.
#[derive(Clone, PartialEq, prost::Message)]
pub(crate) struct PacerState {
    /// The decision in force.
    #[prost(message, required, tag = 1)]
    decision: Decision,
    /// The policy's own interval, which a fallback covers but does not change.
    #[prost(double, tag = 2)]
    setting_s: f64,
    #[prost(string, tag = 3)]
    reason: String,
    #[prost(double, tag = 4)]
    jitter_s: f64,
    #[prost(bool, tag = 5)]
    ignores_eeg: bool,
    #[prost(double, optional, tag = 6)]
    last_onset_s: Option<f64>,
    /// After "slower", no policy may shorten the running interval below this.
    #[prost(double, tag = 7)]
    floor_s: f64,
    /// What "slower" has added to the present fallback.
    #[prost(double, tag = 8)]
    fallback_extra_s: f64,
    #[prost(uint32, tag = 9)]
    unusable_in_a_row: u32,
    #[prost(string, tag = 10)]
    unusable_reason: String,
    #[prost(string, optional, tag = 11)]
    policy_failure: Option<String>,
    /// Filled in only for storing.
    #[prost(string, tag = 12)]
    policy_memory: String,
    /// The failure was a senseless proposal, which only a sound interval makes good.
    #[prost(bool, tag = 13)]
    proposed_nonsense: bool,
    #[prost(bool, tag = 14)]
    wants_workload: bool,
    /// The last verdict said that the detector is still learning the person's P300.
    #[prost(bool, tag = 15)]
    is_learning: bool,
    /// Filled in only for storing.
    #[prost(string, tag = 16)]
    stand_in_memory: String,
    #[prost(message, required, tag = 17)]
    levers: Levers,
    #[prost(message, required, tag = 18)]
    waiting: WaitingMessages,
}

pub(crate) struct Pacer {
    settings: PacingSettings,
    connect: Option<Connect>,
    policy: Option<Box<dyn Policy>>,
    /// The console rule, which paces in place of a policy that needs verdicts while the detector learns.
    stand_in: Box<dyn Policy>,
    name: String,
    state: PacerState,
}

impl Pacer {
    /// A pacer that awaits its `policy_started` event.
    pub(crate) fn new(settings: &PacingSettings, connect: Option<Connect>) -> Self {
        Self {
            state: PacerState {
                setting_s: settings.bounded(settings.start_interval_s),
                ..PacerState::default()
            },
            settings: settings.clone(),
            connect,
            policy: None,
            stand_in: policy::console_rule(&settings.for_policies()),
            name: String::new(),
        }
    }

    pub(crate) fn save(&self) -> PacerState {
        let policy_memory = self
            .policy
            .as_ref()
            .map(|policy| policy.save())
            .unwrap_or_default();
        PacerState {
            policy_memory,
            stand_in_memory: self.stand_in.save(),
            ..self.state.clone()
        }
    }

    pub(crate) fn restore(&mut self, state: PacerState) {
        self.load_policy(&state.decision.policy);
        if let Some(policy) = &mut self.policy {
            policy.restore(&state.policy_memory);
        }
        self.stand_in.restore(&state.stand_in_memory);
        self.state = state;
        // The scenario may have been given other bounds since.
        self.state.setting_s = self.settings.bounded(self.state.setting_s);
        self.state.decision.interval_s = self.settings.bounded(self.state.decision.interval_s);
    }

    pub(crate) fn decision(&self) -> &Decision {
        &self.state.decision
    }

    pub(crate) fn levers(&self) -> &Levers {
        &self.state.levers
    }

    pub(crate) fn levers_mut(&mut self) -> &mut Levers {
        &mut self.state.levers
    }

    pub(crate) fn wants_workload(&self) -> bool {
        self.state.wants_workload
    }

    /// The gap from the last onset to the next, for a `draw` from -1 to 1.
    pub(crate) fn gap_s(&self, draw: f64) -> f64 {
        let Decision {
            interval_s,
            fallback,
            ..
        } = self.state.decision;
        let room_s = (interval_s - self.settings.min_interval_s)
            .min(self.settings.max_interval_s - interval_s);
        let jitter_s = if fallback {
            0.0
        } else {
            self.state.jitter_s.min(room_s)
        };
        interval_s + draw * jitter_s
    }

    /// Takes in any event but a decision, and returns the decision that follows, if it is new.
    pub(crate) fn observe(&mut self, event: &Event) -> Option<Decision> {
        self.state.levers.observe(event);
        self.state.waiting.observe(event);
        if matches!(event.what, Some(What::Workload(_))) && !self.state.wants_workload {
            return None;
        }
        if is_unseen_work(event) {
            return None;
        }
        self.note(event);
        let pace = Pace {
            interval_s: self.state.setting_s,
            min_interval_s: self.settings.min_interval_s,
            max_interval_s: self.settings.max_interval_s,
            last_onset_s: self.state.last_onset_s,
        };
        let situation = Situation {
            event,
            pace: &pace,
            queue: self.state.waiting.shown(),
            parameters: &self.settings.parameters,
        };
        let answer = match &mut self.policy {
            Some(policy) => policy.consider(&situation),
            None => Err("it is not known".into()),
        };
        if let Err(failure) = answer.and_then(|proposal| self.adopt(proposal, event.time_s)) {
            self.state.levers.release();
            self.state.policy_failure = Some(shortened(&failure));
        }
        let stand_in = self.stand_in.observe(event, &pace).ok();
        let decision = self.decide(stand_in);
        (decision != self.state.decision).then(|| {
            self.state.decision = decision.clone();
            decision
        })
    }

    fn load_policy(&mut self, name: &str) {
        let settings = self.settings.for_policies();
        let build = |name: PolicyName| policy::build(&name, &settings, self.connect.as_ref());
        self.policy = name.parse().ok().map(build);
        name.clone_into(&mut self.name);
    }

    fn note(&mut self, event: &Event) {
        let state = &mut self.state;
        match &event.what {
            Some(What::PolicyStarted(name)) => {
                state.reason = "the policy has started".into();
                (state.jitter_s, state.ignores_eeg, state.policy_failure) = (0.0, false, None);
                (state.proposed_nonsense, state.wants_workload) = (false, false);
                self.load_policy(name);
            }
            Some(What::Shown(showing)) => {
                if let (Some(last_s), Some(onset_s)) = (state.last_onset_s, showing.onset_s)
                    && state.is_learning
                    && !state.ignores_eeg
                {
                    // The policy then takes over from the pace that the person has been keeping.
                    let gap_s = self.settings.bounded(onset_s - last_s);
                    state.setting_s += LEARNING_GAP_WEIGHT * (gap_s - state.setting_s);
                }
                state.last_onset_s = showing.onset_s;
                state.floor_s = 0.0;
            }
            Some(What::Verdict(verdict)) if verdict.learning => {
                (state.is_learning, state.unusable_in_a_row) = (true, 0);
            }
            Some(What::Verdict(verdict)) => match verdict.outcome() {
                Outcome::Detected | Outcome::Undetected => {
                    (state.is_learning, state.unusable_in_a_row) = (false, 0);
                }
                Outcome::Unusable | Outcome::Unspecified => {
                    state.unusable_in_a_row = state.unusable_in_a_row.saturating_add(1);
                    state.unusable_reason = shortened(&verdict.reason);
                }
            },
            Some(What::Overruled(how)) if *how == i32::from(Overrule::Slower) => {
                let step_s = self.settings.slower_step_s;
                if state.decision.fallback {
                    state.fallback_extra_s += step_s;
                } else {
                    state.setting_s = self.settings.bounded(state.decision.interval_s + step_s);
                    state.floor_s = state.setting_s;
                    state.reason = "the operator asked for a slower pace".into();
                }
            }
            _ => {}
        }
    }

    fn adopt(&mut self, proposal: Proposal, now_s: f64) -> Result<(), String> {
        let spans_s = [
            proposal.interval_s,
            Some(proposal.jitter_s),
            proposal.wake_s,
        ];
        let reminders_s = proposal.reminders.iter().map(|it| it.time_s);
        for value in spans_s.into_iter().flatten().chain(reminders_s) {
            if !value.is_finite() {
                self.state.proposed_nonsense = true;
                return Err(format!("it proposed {value} s"));
            }
        }
        let state = &mut self.state;
        state.levers.adopt(&proposal, now_s, &self.settings);
        state.wants_workload |= proposal.wants_workload;
        state.proposed_nonsense &= proposal.interval_s.is_none();
        if !state.proposed_nonsense {
            state.policy_failure = None;
        }
        if let Some(interval_s) = proposal.interval_s {
            state.setting_s = self.settings.bounded(interval_s);
            state.jitter_s = proposal.jitter_s.abs();
            state.ignores_eeg = proposal.ignores_eeg;
            state.reason = shortened(&proposal.reason);
            if state.setting_s != interval_s {
                state.reason.push_str("; held at the bound");
            }
        }
        Ok(())
    }

    fn decide(&mut self, stand_in: Option<Proposal>) -> Decision {
        let state = &mut self.state;
        if let Some(proposal) = stand_in
            && state.is_learning
            && state.unusable_in_a_row < self.settings.fallback_after
            && !state.ignores_eeg
            && state.policy_failure.is_none()
        {
            let interval_s = proposal.interval_s().max(state.floor_s);
            return Decision {
                interval_s: self.settings.bounded(interval_s),
                fallback: false,
                reason: format!("while the P300 is being learned: {}", proposal.reason),
                policy: self.name.clone(),
            };
        }
        let eeg_is_out = state.unusable_in_a_row >= self.settings.fallback_after;
        let cause = match &state.policy_failure {
            Some(failure) => Some(format!("{POLICY_FAILED}{failure}")),
            None if eeg_is_out && !state.ignores_eeg => {
                Some(format!("EEG is unusable: {}", state.unusable_reason))
            }
            None => None,
        };
        let interval_s = if cause.is_some() {
            self.settings.fallback_interval_s + state.fallback_extra_s
        } else {
            state.fallback_extra_s = 0.0;
            state.setting_s.max(state.floor_s)
        };
        Decision {
            interval_s: self.settings.bounded(interval_s),
            fallback: cause.is_some(),
            reason: cause.unwrap_or_else(|| state.reason.clone()),
            policy: self.name.clone(),
        }
    }
}

/// Why the policy could not answer, if that ever brought the fallback in these `events`.
pub fn policy_failure(events: &[Event]) -> Option<&str> {
    events.iter().find_map(|event| match &event.what {
        Some(What::Decision(decision)) if decision.fallback => {
            decision.reason.strip_prefix(POLICY_FAILED)
        }
        _ => None,
    })
}

/// Whether an event concerns only the autopilot, and so says nothing of the operator.
fn is_unseen_work(event: &Event) -> bool {
    match &event.what {
        Some(
            What::Created(task)
            | What::Automated(task)
            | What::Arrived(task)
            | What::Returned(task)
            | What::Ended(task),
        ) => task.autopilot && task.first_shown_s.is_none(),
        _ => false,
    }
}

/// A text from outside, fit for one line of a terminal or a page.
fn shortened(text: &str) -> String {
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    text.chars().take(MAX_REASON_CHARS).map(printable).collect()
}

/// Runs logged `events` through a policy and the enforcement again, and returns the decisions.
///
/// Each is a `decision` event with the time of its cause and the sequence number after it, as the
/// scheduler logs it. Logged decisions are skipped, so an unchanged log gives them back exactly.
/// Verdicts may have been replaced beforehand. A given `policy` takes the place of all logged ones.
/// `workload` events may be among the others, each with the number of the event before it.
pub fn replay<'a>(
    events: impl IntoIterator<Item = &'a Event>,
    settings: &PacingSettings,
    policy: Option<&PolicyName>,
    connect: Option<Connect>,
) -> Vec<Event> {
    let mut pacer = Pacer::new(settings, connect);
    let mut decisions = Vec::new();
    let mut observe = |event: &Event| {
        decisions.extend(pacer.observe(event).map(|decision| Event {
            sequence: event.sequence + 1,
            time_s: event.time_s,
            what: Some(What::Decision(decision)),
        }));
    };
    for (index, event) in in_observed_order(events).into_iter().enumerate() {
        let is_start = matches!(event.what, Some(What::PolicyStarted(_)));
        if index == 0 && (policy.is_some() || !is_start) {
            // A recorder that joined late has missed the start.
            let name = policy.unwrap_or(&settings.policy).to_string();
            observe(&Event {
                what: Some(What::PolicyStarted(name)),
                ..*event
            });
        }
        let replaced = is_start && policy.is_some();
        if !replaced && !matches!(event.what, Some(What::Decision(_))) {
            observe(event);
        }
    }
    decisions
}

/// Each numbered event once, followed by the readings of the workload index that bear its number.
fn in_observed_order<'a>(events: impl IntoIterator<Item = &'a Event>) -> Vec<&'a Event> {
    let is_reading = |event: &&Event| matches!(event.what, Some(What::Workload(_)));
    let (readings, numbered): (Vec<_>, Vec<_>) = events.into_iter().partition(is_reading);
    let mut ordered = crate::summary::in_order(numbered);
    ordered.extend(readings);
    ordered.sort_by_key(|event| event.sequence);
    ordered
}
