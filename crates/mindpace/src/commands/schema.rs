//! `mindpace schema`: the JSON Schema of each kind of TOML file, for editors and for look-up.

use schemars::schema_for;

use crate::output;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    Scenario,
    Pipeline,
    Study,
    Paradigm,
    Questionnaire,
}

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The kind of file
    kind: Kind,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    let schema = match args.kind {
        Kind::Scenario => schema_for!(mindpace_nodes::Scenario),
        Kind::Pipeline => schema_for!(mindpace_decode::Pipeline),
        Kind::Study => schema_for!(mindpace_study::StudyFile),
        Kind::Paradigm => schema_for!(mindpace_study::Paradigm),
        Kind::Questionnaire => schema_for!(mindpace_study::Questionnaire),
    };
    output::write(&serde_json::to_string_pretty(&schema)?)
}
