//! `mindpace evaluate`.

mod schemes;

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use anyhow::ensure;
use mindpace_decode::{Evaluation, Model, Outcome};
use serde::Serialize;
use serde_json::Value;

use super::train::{
    describe,
    inputs::{Inputs, warn_of_losses},
};
use crate::output::Output;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    inputs: Inputs,
    /// The model that scores every complete epoch
    #[arg(
        long,
        required_unless_present = "SchemeFlags",
        conflicts_with = "SchemeFlags"
    )]
    model: Option<PathBuf>,
    /// Align each recording as a whole, without its labels: for different days or people
    #[arg(long)]
    align: bool,
    /// Align each epoch by the two minutes before it, as a live detector can
    #[arg(long, requires = "model", conflicts_with_all = ["align", "SchemeFlags"])]
    adapt: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    schemes: schemes::SchemeFlags,
}

#[derive(Serialize)]
struct Summary<'a> {
    #[serde(flatten)]
    evaluation: &'a Evaluation,
    #[serde(skip_serializing_if = "Option::is_none")]
    three_class_accuracy: Option<f64>,
    threshold: f64,
    simulated: bool,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    match &args.model {
        Some(path) => score(&args, path),
        None => schemes::run(&args),
    }
}

fn score(args: &Args, path: &Path) -> anyhow::Result<()> {
    let model = Model::load(path)?;
    let epochs = args.inputs.cut_for(&model, args.adapt)?;
    warn_of_losses(&epochs);
    if model.simulated() && !epochs.simulated() {
        eprintln!("warning: {} was trained on simulated EEG", path.display());
    }
    let epochs = if args.align {
        model.align(&epochs)?
    } else {
        epochs
    };
    let evaluation = model.evaluate(&epochs)?;
    let (n_targets, n_standards) = (
        evaluation.performance.n_targets,
        evaluation.performance.n_standards,
    );
    ensure!(
        n_targets + n_standards > 0,
        "{}: no complete epoch; check the labels and the span of time",
        args.inputs.describe()
    );
    let summary = Summary {
        evaluation: &evaluation,
        three_class_accuracy: evaluation.three_class_accuracy(),
        threshold: model.threshold(),
        simulated: epochs.simulated(),
    };
    let mut json = serde_json::to_value(&summary)?;
    let mut figures = describe(&evaluation.performance, summary.three_class_accuracy);
    if n_targets.min(n_standards) == 0 {
        eprintln!(
            "warning: AUC needs both classes; without --nontarget, standards need 3 s free of markers"
        );
        figures = format!("  epochs             {n_targets} targets, {n_standards} others\n");
        let undefined_rate = if n_targets == 0 {
            "hit_rate"
        } else {
            "false_alarm_rate"
        };
        for key in ["auc", "auc_interval", "balanced_accuracy", undefined_rate] {
            json[key] = Value::Null;
        }
    }
    args.output.print(&json, || {
        let kind = if summary.simulated {
            "simulated EEG"
        } else {
            "EEG"
        };
        format!(
            "Scored {kind} with {}:\n{figures}{}",
            path.display(),
            tally(&evaluation)
        )
    })
}

fn tally(evaluation: &Evaluation) -> String {
    let count = |outcome| {
        evaluation
            .epochs
            .iter()
            .filter(|epoch| epoch.outcome == outcome)
            .count()
    };
    let [detected, undetected, unusable] =
        [Outcome::Detected, Outcome::Undetected, Outcome::Unusable].map(count);
    let mut reasons = BTreeMap::new();
    for epoch in evaluation
        .epochs
        .iter()
        .filter(|epoch| epoch.outcome == Outcome::Unusable)
    {
        *reasons.entry(epoch.reason.as_str()).or_insert(0) += 1;
    }
    let commonest = reasons.into_iter().max_by_key(|&(_, count)| count);
    let why = commonest
        .map(|(reason, _)| format!(" (most often: {reason})"))
        .unwrap_or_default();
    format!(
        "  verdicts           {detected} detected, {undetected} undetected, {unusable} unusable{why}"
    )
}
