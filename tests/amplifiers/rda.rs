//! Remote Data Access, against a server that the test plays on loopback.

use std::{
    io::{BufWriter, Write},
    net::{TcpListener, TcpStream},
    time::Instant,
};

use mindpace_wire::{ChannelCondition, SignalQuality};

use crate::{
    common::wait_for,
    station::{self, Station, lacks_eeg},
};

const GUID: u128 = 0x5014_c9f6_bb98_4aaf_4c86_c996_4358_458e;
const RATE_HZ: u32 = 500;
const BLOCK_SAMPLES: u32 = 10;
const MARKED_SAMPLE: u32 = 3;
const MICROVOLTS_PER_UNIT: f32 = 0.5;

/// One connection of a Recorder whose first channel counts samples, and whose second is dead.
struct Recorder(BufWriter<TcpStream>);

impl Recorder {
    fn accept(listener: &TcpListener) -> Self {
        let (socket, _) = wait_for("a connection", || listener.accept().ok());
        socket.set_nonblocking(false).unwrap();
        Self(BufWriter::new(socket))
    }

    fn send(&mut self, kind: u32, body: &[u8]) {
        let length = 24 + body.len() as u32;
        self.0
            .write_all(
                &[
                    &GUID.to_le_bytes()[..],
                    &length.to_le_bytes(),
                    &kind.to_le_bytes(),
                    body,
                ]
                .concat(),
            )
            .unwrap();
    }

    fn start(&mut self) {
        let numbers = [
            1e6 / f64::from(RATE_HZ),
            MICROVOLTS_PER_UNIT.into(),
            MICROVOLTS_PER_UNIT.into(),
        ]
        .map(f64::to_le_bytes);
        self.send(
            1,
            &[
                &2_u32.to_le_bytes()[..],
                numbers.as_flattened(),
                b"Cz\0Pz\0",
            ]
            .concat(),
        );
    }

    /// Each block has a marker, labelled with the count of its sample. All arrive at once.
    fn blocks(&mut self, counters: impl IntoIterator<Item = u32>) {
        for counter in counters {
            let counts = counter * BLOCK_SAMPLES..(counter + 1) * BLOCK_SAMPLES;
            let texts = format!("Stimulus\0{}\0", counts.start + MARKED_SAMPLE);
            let samples: Vec<u8> = counts
                .flat_map(|count| [count as i16, 0])
                .flat_map(i16::to_le_bytes)
                .collect();
            let header = [counter, BLOCK_SAMPLES, 1].map(u32::to_le_bytes);
            let marker =
                [16 + texts.len() as u32, MARKED_SAMPLE, 1, u32::MAX].map(u32::to_le_bytes);
            self.send(
                2,
                &[
                    header.as_flattened(),
                    &samples,
                    marker.as_flattened(),
                    texts.as_bytes(),
                ]
                .concat(),
            );
        }
        self.0.flush().unwrap();
    }
}

fn run_on_rda() -> (TcpListener, Station) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    listener.set_nonblocking(true).unwrap();
    let (mut command, folder) = station::command("");
    command.args(["--eeg", &format!("rda:{}", listener.local_addr().unwrap())]);
    (listener, Station::start((command, folder)))
}

#[test]
fn markers_keep_their_samples_through_bursts_repeats_a_restart_and_a_lost_connection() {
    let (listener, station) = run_on_rda();
    let wait_for_count = |node, name, count| {
        station
            .console
            .wait_until(name, |view| view.counter(node, name) >= Some(count))
    };

    let mut recorder = Recorder::accept(&listener);
    recorder.start();
    recorder.blocks((100..104).chain([103]).chain(104..110));
    recorder.send(3, &[]);
    recorder.start();
    recorder.blocks(0..5);
    wait_for_count("detector", "samples_received", 150);
    wait_for_count("acquisition", "samples_stale", 10);
    station.wait_for_alarm("start monitoring");

    drop(recorder);
    let mut recorder = Recorder::accept(&listener);
    recorder.start();
    let (started, mut sent) = (Instant::now(), 0);
    wait_for("three seconds of EEG, and no alarm", || {
        let due = started.elapsed().as_millis() as u32 * RATE_HZ / BLOCK_SAMPLES / 1000;
        recorder.blocks(std::mem::replace(&mut sent, due)..due);
        (sent * BLOCK_SAMPLES > 3 * RATE_HZ && !station.console.look(lacks_eeg)).then_some(())
    });

    let log = station.finish();
    for (block, samples) in log.blocks() {
        let [marker] = &block.markers[..] else {
            panic!("{:?}", block.markers)
        };
        let value = samples[2 * (marker.sample - block.first_sample) as usize];
        assert_eq!((value / MICROVOLTS_PER_UNIT).to_string(), marker.label);
        assert!(!block.simulated);
    }
    let conditions = |quality: SignalQuality| {
        quality
            .channels
            .iter()
            .map(|channel| channel.condition())
            .collect::<Vec<_>>()
    };
    let mut reported = log.messages().into_iter().map(conditions);
    assert!(
        reported.any(|conditions| conditions == [ChannelCondition::Good, ChannelCondition::Flat])
    );
}

#[test]
fn a_port_that_speaks_something_else_is_an_alarm_and_the_run_goes_on() {
    let (listener, station) = run_on_rda();
    let mut connections = Vec::new();
    wait_for("the alarm", || {
        if let Ok((mut socket, _)) = listener.accept() {
            socket.write_all(b"HTTP/1.1 400 Bad Request\r\n\r\n").ok();
            connections.push(socket);
        }
        station.console.look(|view| {
            view.alarms
                .iter()
                .any(|alarm| alarm.text.contains("Recorder's port"))
                .then_some(())
        })
    });
    station.finish();
}
