//! The workload index as CSV.

use mindpace_text::csv_line;
use mindpace_wire::Workload;

/// One row for each reading, with times counted from `origin_s`.
pub(super) fn table(readings: &[Workload], origin_s: f64) -> String {
    let line = |reading: &Workload| {
        csv_line([
            format!("{:.6}", reading.time_s - origin_s),
            reading.index.map(|it| it.to_string()).unwrap_or_default(),
            reading.reason.clone(),
            if reading.simulated { "eeg" } else { "" }.to_owned(),
        ])
    };
    let header = "time_s,index,unusable,simulated\n".to_owned();
    readings
        .iter()
        .map(line)
        .fold(header, |text, line| text + &line)
}
