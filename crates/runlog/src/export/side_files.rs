//! What the side files of a BIDS dataset say about channels and events.

use mindpace_eeg::{ChannelDetails, ChannelType, Info, run_labels};
use mindpace_text::spreadsheet_safe;
use serde_json::{Value, json};

/// MNE drops the epochs that reach across an annotation whose name begins with `BAD`.
const GAP_LABEL: &str = "BAD_gap";

/// The text at the top of a dataset. It names nobody, so that erasing a person leaves it true.
pub(super) const README: &str = "\
Runs of mindpace

mindpace paces the task messages of an operator who supervises a fleet of rovers, by the P300 in the
operator's EEG. This dataset was written by `mindpace export`. Each session is one person's part of a run.

eeg/          The signal as float32 BrainVision, with the type and unit of each channel, and the events.
              A session has none if its run kept no EEG. `_events.json` explains the labels.
events.csv    Each step of the scheduler: tasks, messages, verdicts and decisions.
messages.csv  Each message that was drawn, with its verdict, score and interval.
stretches.csv Who worked when, under which policy, EEG source and model.

A session may be simulated, wholly or in part. `TaskDescription` in its `_eeg.json` says so, as does the
`simulated` column of its tables.

Before you publish, describe your study here, add the authors and a licence to
`dataset_description.json`, and fill in the reference electrode and the mains frequency in each
`_eeg.json`. mindpace does not know them.
";

/// The keys of `_eeg.json` that count channels, with their values.
pub(super) fn channel_counts(details: &[ChannelDetails]) -> [(&'static str, usize); 6] {
    [
        ("EEGChannelCount", ChannelType::Eeg),
        ("EOGChannelCount", ChannelType::Eog),
        ("ECGChannelCount", ChannelType::Ecg),
        ("EMGChannelCount", ChannelType::Emg),
        ("MISCChannelCount", ChannelType::Other),
        ("TriggerChannelCount", ChannelType::Trigger),
    ]
    .map(|(key, counted)| {
        let of_type = details.iter().filter(|it| it.channel_type == counted);
        (key, of_type.count())
    })
}

pub(super) fn channels(info: &Info, details: &[ChannelDetails]) -> String {
    let rows = info.channels.iter().zip(details).map(|(channel, details)| {
        let (name, unit) = (cell(&channel.name), cell(&details.unit));
        format!("{name}\t{}\t{unit}\n", details.channel_type.bids_name())
    });
    format!("name\ttype\tunits\n{}", rows.collect::<String>())
}

pub(super) fn events(info: &Info) -> String {
    let gaps = info.gaps.iter().map(|gap| (gap.sample, GAP_LABEL));
    let markers = info
        .markers_on_signal()
        .map(|marker| (marker.sample, marker.label.as_str()));
    let mut all: Vec<_> = gaps.chain(markers).collect();
    all.sort_by_key(|&(sample, _)| sample);
    let row = |(sample, label)| {
        format!(
            "{}\t0\t{}\t{sample}\n",
            sample as f64 / info.sample_rate_hz,
            cell(label)
        )
    };
    format!(
        "onset\tduration\ttrial_type\tsample\n{}",
        all.into_iter().map(row).collect::<String>()
    )
}

pub(super) fn event_columns() -> Value {
    json!({
        "trial_type": {
            "Description": format!(
                "{}: a task's first message, answered in time. {}: one answered late or never. {}: a later message \
                 of the task. {}: a drive is overdue. {}: a selection, command or key press. {}: a message that \
                 says nothing of the operator. {} and {}: the bounds of a pause, a calibration, a handover or a \
                 hole in the log. {}…: a calibration's icon. {GAP_LABEL}: samples are missing before this one. \
                 Other labels are a paradigm's or the amplifier's.",
                run_labels::TARGET, run_labels::MISSED, run_labels::REPEAT, run_labels::WARNING, run_labels::RESPONSE,
                run_labels::EXCLUDED, run_labels::WORK_STOPS, run_labels::WORK_RESUMES, run_labels::CALIBRATION_PREFIX
            ),
        },
        "sample": { "Description": "The stored sample nearest to the event, counted from 0." },
    })
}

fn cell(text: &str) -> String {
    match text.replace(char::is_control, " ") {
        text if text.is_empty() => "n/a".to_owned(),
        text => spreadsheet_safe(&text).into_owned(),
    }
}
