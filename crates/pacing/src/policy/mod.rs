//! Policies: each observes a station's events and proposes the interval between messages.

mod console;
mod desk;
mod engagement;
mod fixed;
mod grpc;
mod name;
mod readiness;
mod staircase;
mod weighted;

use std::collections::BTreeMap;

use mindpace_wire::{Event, Pace, Proposal, WaitingMessage};
use serde::{Serialize, de::DeserializeOwned};

pub(crate) use self::{
    console::ConsoleSettings, engagement::EngagementSettings, fixed::FixedSettings,
    grpc::GrpcSettings, readiness::ReadinessSettings, staircase::StaircaseSettings,
    weighted::WeightedSettings,
};
pub use grpc::Connect;
use name::Kind;
pub use name::{POLICY_MENU, PolicyName, UnknownPolicy};

/// The longest span of time that a setting may name.
pub(crate) const HOUR_S: f64 = 3600.0;

/// What the built-in policies are told beforehand.
pub(crate) struct PolicySettings<'a> {
    pub(crate) fixed: &'a FixedSettings,
    pub(crate) staircase: &'a StaircaseSettings,
    pub(crate) weighted: &'a WeightedSettings,
    pub(crate) console: &'a ConsoleSettings,
    pub(crate) engagement: &'a EngagementSettings,
    pub(crate) readiness: &'a ReadinessSettings,
    pub(crate) repeat_after_s: f64,
    pub(crate) late_after_s: f64,
}

/// All that a policy may know when an event happens.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Situation<'a> {
    /// What has happened.
    pub event: &'a Event,
    /// The interval that is running, and its bounds.
    pub pace: &'a Pace,
    /// The first 100 messages that wait for a slot, in the order in which they joined the queue.
    pub queue: &'a [WaitingMessage],
    /// The scenario's `[pacing.parameters]`.
    pub parameters: &'a BTreeMap<String, f64>,
}

/// A rule for the interval. It proposes, and the scheduler enforces the bounds.
pub trait Policy: Send {
    /// Takes in one event; the first is always `policy_started`. A proposal without an interval
    /// changes nothing. An error says why the policy cannot answer, and brings the fallback until
    /// it answers again.
    fn observe(&mut self, event: &Event, pace: &Pace) -> Result<Proposal, String>;

    /// The scheduler calls this for each event. A policy that needs the queue or its parameters
    /// implements it, and its [`Policy::observe`] is then never called.
    fn consider(&mut self, situation: &Situation) -> Result<Proposal, String> {
        self.observe(situation.event, situation.pace)
    }

    /// What it has learned, to survive a restart of the scheduler.
    fn save(&self) -> String {
        String::new()
    }

    /// Takes back what [`Policy::save`] gave.
    fn restore(&mut self, _saved: &str) {}
}

/// A built-in policy, which cannot fail. Its settings are kept apart from what it remembers, so
/// that a restart keeps the memory and takes the settings from the scenario.
trait Rule: Send + 'static {
    type Memory: Default + Serialize + DeserializeOwned + Send;

    fn propose(&self, memory: &mut Self::Memory, event: &Event, pace: &Pace) -> Option<Proposal>;
}

struct BuiltIn<R: Rule>(R, R::Memory);

impl<R: Rule> Policy for BuiltIn<R> {
    fn observe(&mut self, event: &Event, pace: &Pace) -> Result<Proposal, String> {
        Ok(self.0.propose(&mut self.1, event, pace).unwrap_or_default())
    }

    fn save(&self) -> String {
        serde_json::to_string(&self.1).unwrap_or_default()
    }

    fn restore(&mut self, saved: &str) {
        // Any policy can start from nothing, which is better than not starting.
        self.1 = serde_json::from_str(saved).unwrap_or_default();
    }
}

/// The policy that `name` stands for, with nothing observed yet.
pub(crate) fn build(
    name: &PolicyName,
    settings: &PolicySettings,
    connect: Option<&Connect>,
) -> Box<dyn Policy> {
    fn boxed<R: Rule>(rule: R) -> Box<dyn Policy> {
        Box::new(BuiltIn(rule, R::Memory::default()))
    }
    match name.kind() {
        Kind::Staircase => boxed(settings.staircase.clone()),
        Kind::Fixed(interval_s) => boxed(fixed::Fixed::new(*interval_s, settings.fixed)),
        Kind::Weighted => boxed(settings.weighted.clone()),
        Kind::Console(pause_s) => boxed(ConsoleSettings {
            pause_s: pause_s.unwrap_or(settings.console.pause_s),
        }),
        Kind::Engagement => boxed(engagement::Engagement::new(settings)),
        Kind::Readiness => boxed(readiness::Readiness::new(settings)),
        Kind::Grpc(url) => match connect {
            Some(connect) => connect(url),
            None => Box::new(grpc::Unreachable),
        },
    }
}

/// The policy `console`, with nothing observed yet.
pub(crate) fn console_rule(settings: &PolicySettings) -> Box<dyn Policy> {
    Box::new(BuiltIn(settings.console.clone(), Default::default()))
}

/// A proposal with no jitter, from a policy that relies on EEG.
fn propose(interval_s: f64, reason: impl Into<String>) -> Proposal {
    Proposal {
        interval_s: Some(interval_s),
        reason: reason.into(),
        ..Proposal::default()
    }
}
