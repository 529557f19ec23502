//! A recording's description for people.

use mindpace_eeg::{Info, count_labels};

use super::{ChannelDescription, Description};
use crate::output::{printable, table};

/// The JSON has all labels and gaps.
const MAX_LISTED: usize = 20;
const MAX_LABEL_CHARS: usize = 50;

pub(super) fn describe(description: &Description, info: &Info) -> String {
    let mut parts = Vec::new();
    if let Some(rate_hz) = description.sample_rate {
        parts.push(format!(
            "{}{} channels at {} Hz, {} samples, {:.1} s, {} blinks\n",
            if description.simulated {
                "Simulated: "
            } else {
                ""
            },
            description.channels.len(),
            (rate_hz * 1e3).round() / 1e3,
            description.n_samples,
            description.duration,
            description.blinks,
        ));
        let rows: Vec<_> = description.channels.iter().map(channel_row).collect();
        parts.push(table(
            &["channel", "kind", "Hz", "mean µV", "std µV", "quality"],
            &rows,
        ));
    }
    let mut labels: Vec<_> = count_labels(&info.markers).into_iter().collect();
    labels.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let label_row = |&(label, count): &(&str, usize)| {
        let start: String = label.chars().take(MAX_LABEL_CHARS).collect();
        vec![format!("{start:?}"), count.to_string()]
    };
    parts.push(listing(
        "markers",
        &["marker", "count"],
        labels.iter().map(label_row),
    ));
    let gap_rows = description
        .gaps
        .iter()
        .map(|gap| vec![format!("{:.3}", gap.onset), format!("{:.3}", gap.duration)]);
    parts.push(listing("gaps", &["gap at s", "lasts s"], gap_rows));
    let warnings = description
        .warnings
        .iter()
        .map(|warning| format!("warning: {}\n", printable(warning)));
    parts.push(warnings.collect());
    parts.join("\n")
}

fn channel_row(channel: &ChannelDescription) -> Vec<String> {
    let quality = match (channel.quality.as_deref(), channel.quality_share) {
        (Some("good"), _) => "good".to_owned(),
        (Some(fault), Some(share)) => format!("{fault} {:.0} %", share * 100.0),
        _ => String::new(),
    };
    vec![
        printable(&channel.name),
        channel.kind.to_owned(),
        format!("{}", (channel.sample_rate * 10.0).round() / 10.0),
        format!("{:.2}", channel.mean),
        format!("{:.2}", channel.std),
        quality,
    ]
}

fn listing(
    what: &str,
    header: &[&str],
    rows: impl ExactSizeIterator<Item = Vec<String>>,
) -> String {
    let n_rows = rows.len();
    let shown = table(header, &rows.take(MAX_LISTED).collect::<Vec<_>>());
    match n_rows {
        0 => format!("No {what}.\n"),
        1..=MAX_LISTED => shown,
        _ => format!(
            "{shown}and {} more; --json lists all\n",
            n_rows - MAX_LISTED
        ),
    }
}
