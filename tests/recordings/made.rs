//! A small run whose every value is known.

use std::{f64::consts::TAU, ops::Range, path::Path};

use mindpace_nodes::log::{LogSettings, LogWriter};
use mindpace_wire::{
    Decision, EegBlock, Event, Keys, Outcome, RunInfo, Showing, ShowingKind, Task, TaskKind,
    Verdict, event::What,
};

pub(crate) const START_S: f64 = 1_700_000_000.0;
pub(crate) const RATE_HZ: f64 = 100.0;
/// The samples that reach the log: 2 s, a gap of 1 s, and 2 s more.
const STRETCHES: [Range<u64>; 2] = [0..200, 300..500];
/// The stored sample and the label of each marker.
pub(crate) const MARKERS: [(u64, &str); 3] = [(50, "target"), (125, "response"), (270, "missed")];

pub(crate) fn keys() -> Keys {
    Keys::new("site".parse().unwrap(), "main".parse().unwrap())
}

pub(crate) fn begin(folder: &Path, operator: &str, settings: &LogSettings) -> LogWriter {
    let info = RunInfo {
        started_s: START_S,
        site: "site".into(),
        station: "main".into(),
        operator_name: operator.into(),
        simulated_eeg: true,
        ..RunInfo::default()
    };
    LogWriter::create(folder, &info, settings).unwrap()
}

/// Cz holds a sine of 3 Hz, and Pz the time.
pub(crate) fn signal(time_s: f64) -> [f32; 2] {
    [(20.0 * (TAU * 3.0 * time_s).sin()) as f32, time_s as f32]
}

pub(crate) fn block(samples: Range<u64>, rate_hz: f64) -> EegBlock {
    let values: Vec<f32> = samples
        .clone()
        .flat_map(|sample| signal(sample as f64 / rate_hz))
        .collect();
    EegBlock {
        stream_id: 1,
        sample_rate_hz: rate_hz,
        channels: vec!["Cz".into(), "Pz".into()],
        first_sample: samples.start,
        start_s: START_S + samples.start as f64 / rate_hz,
        samples: EegBlock::pack(&values),
        ..EegBlock::default()
    }
}

/// All samples of the run, interleaved.
pub(crate) fn samples() -> Vec<f32> {
    STRETCHES
        .into_iter()
        .flatten()
        .flat_map(|sample| signal(sample as f64 / RATE_HZ))
        .collect()
}

/// Two tasks are shown, and the first is answered.
pub(crate) fn events() -> Vec<Event> {
    let shown = |id, onset_s: f64| {
        What::Shown(Showing {
            id,
            task_id: id,
            task_kind: TaskKind::Recharge.into(),
            rover_id: "red".into(),
            kind: ShowingKind::First.into(),
            onset_s: Some(START_S + onset_s),
            ..Showing::default()
        })
    };
    let decision = Decision {
        interval_s: 25.0,
        reason: "=1+1, twice".into(),
        policy: "staircase".into(),
        fallback: false,
    };
    let answered = Task {
        id: 1,
        kind: TaskKind::Recharge.into(),
        rover_id: "red".into(),
        acknowledged_s: Some(START_S + 1.25),
        ..Task::default()
    };
    let verdict = Verdict {
        showing_id: 1,
        outcome: Outcome::Detected.into(),
        score: Some(-0.5),
        ..Verdict::default()
    };
    let history = [
        (0.25, What::Decision(decision)),
        (0.52, shown(1, 0.5)),
        (1.26, What::Acknowledged(answered)),
        (1.5, What::Verdict(verdict)),
        (3.72, shown(2, 3.7)),
    ];
    let event = |((time_s, what), sequence): ((f64, What), u64)| Event {
        sequence,
        time_s: START_S + time_s,
        what: Some(what),
    };
    history.into_iter().zip(1..).map(event).collect()
}

/// Writes the run, with each block and each event twice, as after a restart.
pub(crate) fn write_run(folder: &Path, operator: &str, settings: &LogSettings) {
    let mut log = begin(folder, operator, settings);
    for first in STRETCHES
        .into_iter()
        .flatten()
        .step_by(50)
        .flat_map(|first| [first; 2])
    {
        let block = block(first..first + 50, RATE_HZ);
        log.write(&keys().eeg(), block.end_s(), &block).unwrap();
    }
    for event in events().iter().chain(&events()) {
        log.write(&keys().event(), START_S + 5.0, event).unwrap();
    }
    log.close().unwrap();
}
