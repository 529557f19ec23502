//! `console`: waits until the console shows that the operator is free. It uses no EEG, and so it
//! is the rule that a policy must beat before a gain may be credited to EEG.

use mindpace_text::InvalidSetting;
use mindpace_wire::{Event, Pace, Proposal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{HOUR_S, Rule, desk::Desk, propose};

/// The pause of the console rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ConsoleSettings {
    /// The rest between the operator's last command and the next message. The name
    /// `console:SECONDS` sets it too.
    pub pause_s: f64,
}

impl Default for ConsoleSettings {
    fn default() -> Self {
        Self { pause_s: 3.0 }
    }
}

impl ConsoleSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("pacing.console.pause_s", self.pause_s, 0.0..=HOUR_S)
    }
}

impl Rule for ConsoleSettings {
    type Memory = Desk;

    fn propose(&self, desk: &mut Desk, event: &Event, pace: &Pace) -> Option<Proposal> {
        desk.observe(event);
        let proposal = if !desk.unacknowledged.is_empty() {
            propose(pace.max_interval_s, "a message awaits acknowledgement")
        } else if !desk.uncommanded.is_empty() {
            propose(pace.max_interval_s, "a task awaits its first command")
        } else {
            let rested_s = desk
                .last_command_s
                .map(|s| s + self.pause_s + desk.extra_pause_s);
            let free_s = rested_s.map_or(event.time_s, |s| s.max(event.time_s));
            let interval_s = free_s - pace.last_onset_s.unwrap_or(free_s);
            propose(
                interval_s.max(pace.min_interval_s),
                "the operator is free after a pause",
            )
        };
        Some(Proposal {
            ignores_eeg: true,
            ..proposal
        })
    }
}
