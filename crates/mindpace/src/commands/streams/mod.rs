//! `mindpace streams`: what Lab Streaming Layer offers on the network.

use std::time::Duration;

use mindpace_nodes::acquisition::lsl::{Stream, list_streams};
use mindpace_text::InvalidSetting;
use serde_json::json;

use crate::output::{Output, explain, printable, table};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// How long to wait for answers, up to 60
    #[arg(long, value_name = "SECONDS", default_value_t = 2.0)]
    wait: f64,
    #[command(flatten)]
    output: Output,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    InvalidSetting::check("--wait", args.wait, 0.1..=60.0)?;
    let streams = list_streams(Duration::from_secs_f64(args.wait)).map_err(explain)?;
    args.output
        .print(&json!({ "streams": streams }), || describe(&streams))
}

fn describe(streams: &[Stream]) -> String {
    if streams.is_empty() {
        return "No LSL stream answered. Start its sender, and let its firewall pass UDP port 16571.".into();
    }
    let row = |stream: &Stream| {
        let rate = if stream.sample_rate > 0.0 {
            format!("{} Hz", stream.sample_rate)
        } else {
            "irregular".into()
        };
        vec![
            printable(&stream.name),
            printable(&stream.kind),
            stream.n_channels.to_string(),
            rate,
            printable(&stream.host),
            printable(&stream.source_id),
        ]
    };
    let rows: Vec<_> = streams.iter().map(row).collect();
    table(
        &["name", "type", "channels", "rate", "host", "source id"],
        &rows,
    ) + "\nTake one with --eeg lsl:NAME."
}
