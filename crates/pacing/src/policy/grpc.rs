//! `grpc:URL`: a policy in another process. This crate has no sockets, so its caller connects.

use std::sync::Arc;

use mindpace_text::InvalidSetting;
use mindpace_wire::{Event, Pace, Proposal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Policy;

/// Makes the policy that is served at a URL. A failure to connect shows when it observes.
pub type Connect = Arc<dyn Fn(&str) -> Box<dyn Policy> + Send + Sync>;

/// How long a policy in another process may take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct GrpcSettings {
    /// Real seconds for one answer, during which a live scheduler waits. In virtual time, where
    /// nobody is kept waiting, ten times this is allowed.
    pub timeout_s: f64,
}

impl Default for GrpcSettings {
    fn default() -> Self {
        Self { timeout_s: 0.5 }
    }
}

impl GrpcSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("pacing.grpc.timeout_s", self.timeout_s, 0.001..=10.0)
    }
}

/// Stands in where the caller gave no way to connect.
pub(super) struct Unreachable;

impl Policy for Unreachable {
    fn observe(&mut self, _: &Event, _: &Pace) -> Result<Proposal, String> {
        Err("policies in other processes cannot be reached from here".into())
    }
}
