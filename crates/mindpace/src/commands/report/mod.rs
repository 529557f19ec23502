//! `mindpace report`.

mod averaging;
mod inputs;
mod saving;
mod team;

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use mindpace_analysis::{Detector, Log, Recordings, Report, study::Manifest};
use mindpace_decode::{Labels, Model, Pipeline};
use mindpace_eeg::Recording;
use mindpace_nodes::log::MODEL_FILE;

pub(crate) use self::saving::Written;
use self::{averaging::AveragingFlags, inputs::Inputs, saving::Sources};
use crate::{
    flags::{labels::LabelFlags, recording::RecordingFlags},
    output::{Output, progress},
};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Recordings of one person, folders of runs, a study's folder, or the file of `simulate --out`
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The page to write. Its figures and tables also go into a folder beside it, as SVG and CSV
    #[arg(long, value_name = "FILE", default_value = "report.html")]
    out: PathBuf,
    /// The page's heading
    #[arg(long)]
    title: Option<String>,
    #[command(flatten)]
    labels: LabelFlags,
    /// Marker label of a third class between the two; can be repeated
    #[arg(long, value_name = "LABEL")]
    deviant: Vec<String>,
    /// Judge this model. By default a run's own, and otherwise the default pipeline is cross-validated
    #[arg(long, value_name = "FILE", conflicts_with_all = ["pipeline", "no_detector"])]
    model: Option<PathBuf>,
    /// Cross-validate this pipeline
    #[arg(long, value_name = "PRESET|FILE", conflicts_with = "no_detector")]
    pipeline: Option<String>,
    /// Leave single-trial detection out, which takes most of the time
    #[arg(long)]
    no_detector: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    recording: RecordingFlags,
    #[command(flatten)]
    averaging: AveragingFlags,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let inputs = Inputs::sort(&args.paths)?;
    let has_eeg_flags =
        args.no_detector || args.model.is_some() || args.labels() != Labels::default();
    ensure!(
        !(has_eeg_flags && inputs.runs.is_empty() && inputs.recordings.is_empty()),
        "labels, --model and --no-detector are for recordings and runs; a study takes its classes from its [analysis] table"
    );
    saving::prepare(&args.out)?;
    let studies = inputs
        .studies
        .iter()
        .map(|folder| Ok((folder, Manifest::load(folder)?)));
    let studies: Vec<(&PathBuf, Manifest)> = studies.collect::<anyhow::Result<_>>()?;
    let mut report =
        Report::new(
            args.title
                .clone()
                .unwrap_or_else(|| match (&studies[..], &args.paths[..]) {
                    ([(_, study)], [_]) => study.title.clone(),
                    (_, [only]) => format!("Report on {}", inputs::name_of(only)),
                    _ => "Report".to_owned(),
                }),
        );
    let mut sources = Sources::default();
    sources.paths = [&inputs.runs[..], &inputs.recordings].concat();
    for (folder, mut manifest) in studies {
        sources.add_study(folder, &manifest);
        args.averaging.apply(&mut manifest.analysis.erp)?;
        manifest.analysis.pipeline = args.pipeline.clone().or(manifest.analysis.pipeline);
        manifest.analysis.validate()?;
        add_study(&mut report, folder, &manifest)?;
    }
    for sweep in &inputs.sweeps {
        report.add_sweep(sweep)?;
    }
    for (folder, name) in inputs.runs.iter().zip(inputs::names_of(&inputs.runs)) {
        let log = Log::read(folder)?;
        report.add_run(&name, &log.history);
        team::add_who_did_what(&mut report, folder, &inputs.runs, &mut sources)?;
        if let Some(eeg) = log.eeg {
            let own_model = Some(folder.join(MODEL_FILE)).filter(|model| model.exists());
            let eeg = args.eeg(vec![name], vec![eeg], own_model)?;
            report
                .add_recordings(eeg)
                .with_context(|| folder.display().to_string())?;
        }
    }
    if !inputs.recordings.is_empty() {
        let open = |path: &PathBuf| mindpace_eeg::open(path, &args.recording.options());
        let recordings = inputs
            .recordings
            .iter()
            .map(open)
            .collect::<Result<_, _>>()?;
        report.add_recordings(args.eeg(
            inputs::names_of(&inputs.recordings),
            recordings,
            None,
        )?)?;
    }
    let written = saving::save(report, &args.out, &sources)?;
    args.output.print(&written, || written.text())
}

/// Writes the report on the study in `folder`, as its manifest plans it.
pub(crate) fn of_study(folder: &Path, out: &Path) -> anyhow::Result<Written> {
    saving::prepare(out)?;
    let manifest = Manifest::load(folder)?;
    let mut report = Report::new(&manifest.title);
    add_study(&mut report, folder, &manifest)?;
    let mut sources = Sources::default();
    sources.add_study(folder, &manifest);
    saving::save(report, out, &sources)
}

fn add_study(report: &mut Report, folder: &Path, manifest: &Manifest) -> anyhow::Result<()> {
    let runs = manifest
        .participants
        .iter()
        .map(|person| person.runs.len() as u64)
        .sum();
    let bar = progress("Analysing runs", runs);
    let added = report.add_study(folder, manifest, &|run| {
        bar.inc(1);
        Log::read(run)
    });
    bar.finish_and_clear();
    Ok(added?)
}

impl Args {
    fn labels(&self) -> Labels {
        Labels {
            deviant: self.deviant.clone(),
            ..self.labels.labels()
        }
    }

    fn eeg(
        &self,
        names: Vec<String>,
        recordings: Vec<Box<dyn Recording>>,
        own_model: Option<PathBuf>,
    ) -> anyhow::Result<Recordings> {
        let detector = match (&self.pipeline, self.model.clone().or(own_model)) {
            _ if self.no_detector => None,
            (Some(pipeline), _) => Some(Detector::Train(Box::new(Pipeline::load(pipeline)?))),
            (None, Some(model)) => Some(Detector::Apply(Box::new(Model::load(model)?))),
            (None, None) => Some(Detector::Train(Box::default())),
        };
        let mut erp = Default::default();
        self.averaging.apply(&mut erp)?;
        let labels = self.labels();
        Ok(Recordings {
            names,
            recordings,
            labels,
            erp,
            detector,
        })
    }
}
