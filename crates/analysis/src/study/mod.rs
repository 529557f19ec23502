//! What a finished study hands to its report.

mod manifest;
mod plan;

pub use manifest::{Answer, BlockAnswer, Manifest, Participant, Questionnaire, ResponseTally, Run};
pub use plan::{Contrast, Effect, Measure, Plan, Published, PublishedFinding};
