//! What a scheduler starts from.

use mindpace_wire::{Operator, Site};

use crate::{Connect, PacingSettings, TaskSettings};

/// All that a scheduler is told beforehand.
#[derive(Clone)]
pub struct Setup {
    /// When messages are shown; validated.
    pub pacing: PacingSettings,
    /// Where tasks come from; validated.
    pub tasks: TaskSettings,
    /// The ground that tasks lead over.
    pub site: Site,
    /// The station's id. A rover that another station controls gets no work from this one.
    pub station: String,
    /// Who works the controls at the start.
    pub operator: Operator,
    /// Decides the random tasks and the jitter.
    pub seed: u64,
    /// Reaches `grpc:URL` policies. Without it they fail, and pacing falls back.
    pub connect: Option<Connect>,
}
