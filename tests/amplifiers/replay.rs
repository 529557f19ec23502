//! A file as the source of a run.

use std::fs;

use mindpace_wire::Heartbeat;

use crate::station::{self, Station};

const LENGTH: u64 = 1000;

#[test]
fn promise_9_a_lossy_replay_loops_and_every_sample_is_received_or_counted_as_lost() {
    let (mut command, folder) =
        station::command("[eeg]\nloss = 0.2\nskew_ppm = 200\njitter_s = 0.01");
    let rows: String = (0..LENGTH)
        .map(|count| format!("{count},{}\n", count % 7))
        .collect();
    fs::write(folder.path().join("eeg.csv"), format!("Cz,Pz\n{rows}")).unwrap();
    command.args(["--eeg", "replay:eeg.csv", "--rate", "250", "--speed", "10"]);
    let station = Station::start((command, folder));
    station
        .console
        .wait_until("three passes and a loss", |view| {
            view.counter("detector", "samples_received") > Some(3 * LENGTH)
                && view.counter("detector", "samples_lost") > Some(0)
        });

    let log = station.finish();
    let beats = log.messages::<Heartbeat>();
    let total = |name: &str| {
        beats
            .iter()
            .rev()
            .find_map(|beat| beat.counters.get(name))
            .unwrap()
    };
    assert_eq!(
        total("samples_received") + total("samples_lost"),
        *total("samples_sent")
    );
    let blocks = log.blocks();
    for (block, samples) in blocks
        .iter()
        .filter(|(block, _)| block.stream_id == blocks[0].0.stream_id)
    {
        assert!(block.simulated && samples[0] == (block.first_sample % LENGTH) as f32);
    }
}
