//! `mindpace evaluate` without a model: trains and tests a pipeline by a scheme.

use anyhow::{Context, ensure};
use mindpace_decode::{Pipeline, Row, Scheme};
use serde::Serialize;

use super::{Args, warn_of_losses};
use crate::output::{progress, table};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
enum SchemeName {
    /// Train on the first 60 % of the epochs, test on the rest
    Chronological,
    /// Test on each of --folds consecutive stretches, --repeats times
    KFold,
    /// Test on each group after training on the others
    LeaveOneOut,
    /// Train on each group, test on each
    Transfer,
    /// AUC by the number of training targets
    TrialCurve,
    /// AUC by the number of training groups
    GroupCurve,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Without a model")]
pub(super) struct SchemeFlags {
    /// How to divide the epochs for training and testing [default: k-fold]
    #[arg(long)]
    scheme: Option<SchemeName>,
    /// A preset or a TOML file; can be repeated [default: default]
    #[arg(long, value_name = "PRESET|FILE")]
    pipeline: Vec<String>,
    /// A subset of the channels; can be repeated, to compare subsets
    #[arg(long, value_name = "A,B")]
    channels: Vec<String>,
    /// Seconds from the onset to use, as in 0.2,0.6; can be repeated, to compare windows
    #[arg(long, value_name = "START,END", value_parser = window, allow_hyphen_values = true)]
    window: Vec<[f64; 2]>,
    /// The person, day or condition of each file, in their order [default: each file is a group]
    #[arg(long, value_name = "A,A,B", value_delimiter = ',')]
    groups: Vec<String>,
    /// Folds of k-fold
    #[arg(long, value_name = "N", default_value_t = 5)]
    folds: usize,
    /// Repetitions of k-fold
    #[arg(long, value_name = "N", default_value_t = 1)]
    repeats: usize,
    /// Shuffle the labels, as a control that must give an AUC of about 0.5
    #[arg(long)]
    shuffle: bool,
    /// For repetitions, shuffling and the order of groups
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

fn window(text: &str) -> Result<[f64; 2], &'static str> {
    let parse =
        |(start, end): (&str, &str)| Some([start.trim().parse().ok()?, end.trim().parse().ok()?]);
    text.split_once(',')
        .and_then(parse)
        .ok_or("give two times in seconds, as in 0.2,0.6")
}

#[derive(Serialize)]
struct Summary {
    scheme: SchemeName,
    /// Those of the last row, which sums up a scheme where one row can.
    auc: f64,
    balanced_accuracy: f64,
    shuffled: bool,
    simulated: bool,
    results: Vec<Line>,
}

#[derive(Serialize)]
struct Line {
    pipeline: String,
    channels: Vec<String>,
    window: [f64; 2],
    #[serde(flatten)]
    row: Row,
}

impl SchemeFlags {
    fn scheme(&self) -> (SchemeName, Scheme) {
        let name = self.scheme.unwrap_or(SchemeName::KFold);
        let scheme = match name {
            SchemeName::Chronological => Scheme::Chronological,
            SchemeName::KFold => Scheme::KFold {
                folds: self.folds,
                repeats: self.repeats,
            },
            SchemeName::LeaveOneOut => Scheme::LeaveOneGroupOut,
            SchemeName::Transfer => Scheme::Transfer,
            SchemeName::TrialCurve => Scheme::TrialCurve,
            SchemeName::GroupCurve => Scheme::GroupCurve,
        };
        (name, scheme)
    }

    /// Each pipeline in each window.
    fn pipelines(&self) -> anyhow::Result<Vec<Pipeline>> {
        let mut pipelines: Vec<Pipeline> = self
            .pipeline
            .iter()
            .map(|name| Pipeline::load(name))
            .collect::<Result<_, _>>()?;
        if pipelines.is_empty() {
            pipelines.push(Pipeline::default());
        }
        if self.window.is_empty() {
            return Ok(pipelines);
        }
        let moved = pipelines.iter().flat_map(|pipeline| {
            self.window
                .iter()
                .map(|&window| pipeline.clone().with_window(window))
        });
        Ok(moved.collect::<Result<_, _>>()?)
    }

    /// An empty subset stands for all channels.
    fn subsets(&self) -> Vec<Vec<String>> {
        if self.channels.is_empty() {
            return vec![Vec::new()];
        }
        self.channels
            .iter()
            .map(|list| list.split(',').map(str::to_owned).collect())
            .collect()
    }
}

pub(super) fn run(
    Args {
        inputs,
        align,
        output,
        schemes: flags,
        ..
    }: &Args,
) -> anyhow::Result<()> {
    let (name, scheme) = flags.scheme();
    let (pipelines, subsets) = (flags.pipelines()?, flags.subsets());
    let files: Vec<String> = inputs
        .files
        .iter()
        .map(|path| path.display().to_string())
        .collect();
    let groups = if flags.groups.is_empty() {
        &files
    } else {
        &flags.groups
    };
    ensure!(
        groups.len() == files.len(),
        "--groups has {} names for {} files; give one for each",
        groups.len(),
        files.len()
    );

    let (mut results, mut simulated) = (Vec::new(), false);
    let (bar, variants) = (progress("Training", 0), pipelines.len() * subsets.len());
    for (index, pipeline) in pipelines.iter().enumerate() {
        let mut recordings = inputs.open(pipeline, &subsets.concat())?;
        let asked = flags.window.get(index % flags.window.len().max(1));
        for subset in &subsets {
            let epochs = inputs.cut(pipeline, &mut recordings, subset)?;
            bar.suspend(|| warn_of_losses(&epochs));
            let epochs = if *align { epochs.aligned() } else { epochs };
            let epochs = if flags.shuffle {
                epochs.shuffled(flags.seed)
            } else {
                epochs
            };
            simulated |= epochs.simulated();
            let plan = scheme.plan(&epochs, groups, flags.seed)?;
            bar.set_length((plan.n_fits() * variants) as u64);
            results.extend(plan.run(&|| bar.inc(1))?.into_iter().map(|row| Line {
                pipeline: pipeline.name().to_owned(),
                channels: epochs.channels().to_vec(),
                window: asked.copied().unwrap_or(pipeline.window_s()),
                row,
            }));
        }
    }
    bar.finish_and_clear();
    let last = &results
        .last()
        .context("the scheme gave no result")?
        .row
        .performance;
    let (auc, balanced_accuracy) = (last.auc, last.balanced_accuracy);
    let summary = Summary {
        scheme: name,
        auc,
        balanced_accuracy,
        shuffled: flags.shuffle,
        simulated,
        results,
    };
    output.print(&summary, || describe(&summary))
}

fn describe(summary: &Summary) -> String {
    /// Longer lists of channels are only counted.
    const MAX_NAMED: usize = 6;
    let cells = |Line {
                     pipeline,
                     channels,
                     window: [start, end],
                     row,
                 }: &Line| {
        let [low, high] = row.performance.auc_interval;
        vec![
            pipeline.clone(),
            if channels.len() > MAX_NAMED {
                channels.len().to_string()
            } else {
                channels.join(",")
            },
            format!("{start} to {end}"),
            row.train.clone(),
            row.test.clone(),
            format!("{:.3}", row.performance.auc),
            format!("{low:.3} to {high:.3}"),
            format!("{:.3}", row.performance.balanced_accuracy),
        ]
    };
    let header = [
        "pipeline",
        "channels",
        "window (s)",
        "train",
        "test",
        "AUC",
        "95 % interval",
        "balanced accuracy",
    ];
    let notes = [
        (summary.simulated, "The EEG is simulated.\n"),
        (summary.shuffled, "The labels are shuffled.\n"),
    ];
    let notes: String = notes
        .iter()
        .filter(|(applies, _)| *applies)
        .map(|&(_, note)| note)
        .collect();
    table(
        &header,
        &summary.results.iter().map(cells).collect::<Vec<_>>(),
    ) + &notes
}
