//! `mindpace load`: how many stations and rovers one machine carries, and how fast it decides.

mod capacity;

use std::{env, path::PathBuf, process::Command};

use anyhow::ensure;
use mindpace_decode::Pipeline;
use mindpace_nodes::load::{self, Figures, Load, MAX_STATIONS, Percentiles, Signal};
use mindpace_text::InvalidSetting;
use serde::Serialize;

use crate::output::{Output, explain, table};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Stations, up to 1000. Several numbers, as 1,10,100, give a curve
    #[arg(long, value_name = "N", value_delimiter = ',', default_value = "1", value_parser = clap::value_parser!(u16).range(1..=MAX_STATIONS as i64))]
    stations: Vec<u16>,
    /// Simulated rovers, up to 1000, which all stations share. Several numbers give a curve
    #[arg(long, value_name = "N", value_delimiter = ',', default_value = "6", value_parser = clap::value_parser!(u32).range(1..=1000))]
    rovers: Vec<u32>,
    /// Go on from --stations to the most that this machine holds
    #[arg(long)]
    capacity: bool,
    /// Channels of each station [default: the recording's, or 64]
    #[arg(long, value_name = "N")]
    channels: Option<usize>,
    /// Sample rate of each station [default: the recording's, or 5000]
    #[arg(long, value_name = "HZ")]
    rate: Option<f64>,
    /// How long each measurement lasts, from 2 to 3600
    #[arg(long, value_name = "S", default_value_t = 30.0)]
    seconds: f64,
    /// Replay the start of this recording in a loop, in place of generated EEG
    #[arg(long, value_name = "FILE")]
    recording: Option<PathBuf>,
    /// The detectors' pipeline: a preset or a file [default: default]
    #[arg(long, value_name = "PRESET|FILE")]
    pipeline: Option<String>,
    /// Be the second process
    #[arg(long, hide = true)]
    serve: bool,
    #[command(flatten)]
    output: Output,
}

#[derive(Serialize)]
struct Report<'a> {
    /// The last measurement, or with `--capacity` the largest that was held.
    #[serde(flatten)]
    main: &'a Figures,
    #[serde(skip_serializing_if = "Option::is_none")]
    capacity: Option<usize>,
    curve: &'a [Figures],
    simulated: [&'static str; 3],
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    if args.serve {
        return load::serve().map_err(explain);
    }
    InvalidSetting::check("--seconds", args.seconds, 2.0..=3600.0)?;
    ensure!(
        !args.capacity || args.stations.len() * args.rovers.len() == 1,
        "--capacity takes one number of stations and one of rovers"
    );
    if cfg!(debug_assertions) {
        eprintln!("warning: this is a debug build, many times slower than a release build");
    }
    let pipeline = args
        .pipeline
        .as_deref()
        .map(Pipeline::load)
        .transpose()?
        .unwrap_or_default();
    let signal = Signal::new(
        args.recording.as_deref(),
        args.channels,
        args.rate,
        &pipeline,
    )
    .map_err(explain)?;

    let mut curve = Vec::new();
    let mut holds = |stations: usize, rovers: u32| -> anyhow::Result<bool> {
        let figures = measure(
            Load {
                stations,
                rovers,
                seconds: args.seconds,
                gives_up: args.capacity,
            },
            &signal,
        )?;
        let held = figures.held;
        curve.push(figures);
        Ok(held)
    };
    let mut capacity = None;
    for stations in args.stations.iter().copied().map(usize::from) {
        for &rovers in &args.rovers {
            if args.capacity {
                capacity = Some(capacity::search(stations, MAX_STATIONS, |stations| {
                    holds(stations, rovers)
                })?);
            } else {
                holds(stations, rovers)?;
            }
        }
    }
    if args.capacity {
        curve.sort_by_key(|figures| figures.stations);
    }
    let at_capacity = curve
        .iter()
        .find(|figures| Some(figures.stations) == capacity);
    let main = at_capacity
        .or(curve.last())
        .expect("each flag has a number");
    let report = Report {
        main,
        capacity,
        curve: &curve,
        simulated: ["operator", "eeg", "rovers"],
    };
    args.output.print(&report, || report.text())
}

fn measure(load: Load, signal: &Signal) -> anyhow::Result<Figures> {
    eprintln!(
        "Measuring for {} s: stations {}, rovers {}",
        load.seconds, load.stations, load.rovers
    );
    let folder = tempfile::Builder::new()
        .prefix("mindpace-load-")
        .tempdir()?;
    let mut second_process = Command::new(env::current_exe()?);
    second_process.args(["load", "--serve"]);
    load::measure(load, signal, second_process, folder.path()).map_err(explain)
}

impl Report<'_> {
    fn text(&self) -> String {
        let header = [
            "stations",
            "rovers",
            "samples",
            "lost",
            "verdicts",
            "decision",
            "heard back",
            "round trip",
            "cores",
            "MB",
            "held",
        ];
        let rows: Vec<_> = self.curve.iter().map(row).collect();
        let capacity = match self.capacity {
            Some(0) => "Not even the first load was held.".into(),
            Some(MAX_STATIONS) => format!("Capacity: {MAX_STATIONS} stations or more."),
            Some(stations) => format!("Capacity: {stations} stations."),
            None => String::new(),
        };
        format!(
            "Simulated stations of {} channels at {} Hz, for {} s. Times are ms, as p50 / p99.\n\n{}\n{capacity}",
            self.main.channels,
            self.main.sample_rate,
            self.main.seconds,
            table(&header, &rows)
        )
    }
}

fn row(figures: &Figures) -> Vec<String> {
    let times = |Percentiles { p50, p99, .. }| format!("{p50:.2} / {p99:.2}");
    vec![
        figures.stations.to_string(),
        figures.rovers.to_string(),
        figures.samples_sent.to_string(),
        figures
            .samples_sent
            .saturating_sub(figures.samples_received)
            .to_string(),
        figures.verdicts.to_string(),
        times(figures.verdict_latency_ms),
        times(figures.heard_back_ms),
        times(figures.bus_round_trip_ms),
        figures
            .cores
            .map_or("-".into(), |cores| format!("{cores:.2}")),
        figures.memory_mb.last().map_or("-".into(), f64::to_string),
        if figures.held { "yes" } else { "no" }.into(),
    ]
}
