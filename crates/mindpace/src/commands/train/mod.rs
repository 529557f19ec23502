//! `mindpace train`.

pub(crate) mod inputs;

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use mindpace_decode::{Model, Performance, Pipeline};
use serde::Serialize;

use self::inputs::{Inputs, warn_of_losses};
use crate::output::Output;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    inputs: Inputs,
    /// Where to write the model
    #[arg(long, value_name = "MODEL")]
    out: PathBuf,
    /// default, kirchner2016, kirchner2018, cecotti2011, wenzel2016, nicolae2017, workload, or a TOML file
    #[arg(long, value_name = "PRESET|FILE", default_value = "default")]
    pipeline: String,
    /// The channels to use, in place of all EEG channels
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    channels: Vec<String>,
    /// Stop after this many targets, as a shorter calibration would
    #[arg(long, value_name = "N")]
    max_targets: Option<usize>,
    /// Align the recordings with each other first: for different days or people
    #[arg(long)]
    align: bool,
    #[command(flatten)]
    output: Output,
}

#[derive(Serialize)]
struct Summary<'a> {
    #[serde(flatten)]
    performance: &'a Performance,
    beats_chance: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    three_class_accuracy: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    workload_dprime: Option<f64>,
    threshold: f64,
    pipeline: &'a str,
    branches: Vec<&'a str>,
    channels: &'a [String],
    dead_channels: &'a [String],
    simulated: bool,
    model: String,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let pipeline = Pipeline::load(&args.pipeline)?;
    check_replaceable(&args.out)?;
    let mut recordings = args.inputs.open(&pipeline, &args.channels)?;
    let epochs = args
        .inputs
        .cut(&pipeline, &mut recordings, &args.channels)?;
    drop(recordings);
    warn_of_losses(&epochs);
    let epochs = epochs.first_targets(args.max_targets.unwrap_or(usize::MAX));
    let epochs = if args.align { epochs.aligned() } else { epochs };
    let (model, held_out) =
        mindpace_decode::cross_validate(&epochs).with_context(|| args.inputs.describe())?;
    model.save(&args.out)?;
    if let Err(error) = mindpace_runlog::people::record_model(&args.out, &args.inputs.files) {
        eprintln!("warning: erase may not find this model: {error}");
    }

    let performance = model.performance();
    if !performance.beats_chance() {
        eprintln!(
            "warning: this model is no better than chance. Check the labels and the electrodes, or record more targets"
        );
    }
    if pipeline.is_workload() {
        eprintln!(
            "note: this cross-validation can train and test on one person, where drift passes for work. \
             For a figure that holds on other people, use `evaluate --scheme leave-one-out`"
        );
    }
    let summary = Summary {
        performance,
        beats_chance: performance.beats_chance(),
        three_class_accuracy: held_out.three_class_accuracy(),
        workload_dprime: model.workload_dprime(),
        threshold: model.threshold(),
        pipeline: pipeline.name(),
        branches: model.branches(),
        channels: model.channels(),
        dead_channels: epochs.dead_channels(),
        simulated: model.simulated(),
        model: args.out.display().to_string(),
    };
    args.output.print(&summary, || {
        let kind = if summary.simulated {
            "simulated EEG"
        } else {
            "EEG"
        };
        let figures = describe(performance, summary.three_class_accuracy);
        let (name, count) = (summary.pipeline, summary.channels.len());
        format!(
            "Trained {name} on {count} channels of {kind}. Cross-validated:\n{figures}Wrote {}",
            summary.model
        )
    })
}

/// A slip such as `--out *.vhdr` must not cost a recording.
fn check_replaceable(out: &Path) -> anyhow::Result<()> {
    ensure!(
        !out.is_dir(),
        "{} is a folder; give --out the name of a file",
        out.display()
    );
    let has_contents = out
        .metadata()
        .is_ok_and(|file| file.is_file() && file.len() > 0);
    ensure!(
        !has_contents || Model::is_model_file(out),
        "{} exists and is not a model; give --out another name",
        out.display()
    );
    Ok(())
}

/// The figures, for people.
pub(crate) fn describe(performance: &Performance, three_class_accuracy: Option<f64>) -> String {
    let Performance {
        auc,
        auc_interval: [low, high],
        balanced_accuracy,
        hit_rate,
        false_alarm_rate,
        n_targets,
        n_standards,
    } = performance;
    let three = three_class_accuracy
        .map(|accuracy| format!("  of three classes   {accuracy:.3}\n"))
        .unwrap_or_default();
    format!(
        "  epochs             {n_targets} targets, {n_standards} others\n  \
           AUC                {auc:.3} (95 % interval {low:.3} to {high:.3})\n  \
           balanced accuracy  {balanced_accuracy:.3} (hits {hit_rate:.3}, false alarms {false_alarm_rate:.3})\n{three}"
    )
}
