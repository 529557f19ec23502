//! `engagement`.

use mindpace_wire::{Event, Pace, Proposal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Rule, desk::Desk};
use crate::{InvalidSetting, PacingSettings};

/// How `engagement` weighs throughput against lateness.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct EngagementSettings {}

impl EngagementSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        Ok(())
    }
}

pub(super) struct Engagement(super::ConsoleSettings);

impl Engagement {
    pub(super) fn new(settings: &PacingSettings) -> Self {
        Self(settings.console.clone())
    }
}

impl Rule for Engagement {
    type Memory = Desk;

    fn propose(&self, desk: &mut Desk, event: &Event, pace: &Pace) -> Option<Proposal> {
        self.0.propose(desk, event, pace)
    }
}
