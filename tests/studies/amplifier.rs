//! An amplifier that serves Remote Data Access on loopback in real time, on a head that responds.

use std::{
    io::{self, Write},
    net::{TcpListener, TcpStream},
    sync::{Arc, Mutex, Weak},
    thread,
    time::{Duration, Instant},
};

use mindpace_wire::SyncClockRequest;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::common::console::Console;

const GUID: u128 = 0x5014_c9f6_bb98_4aaf_4c86_c996_4358_458e;
const START: u32 = 1;
const DATA_32: u32 = 4;
const RATE_HZ: u32 = 200;
const BLOCK_SAMPLES: u32 = 8;
const NAMES: &[u8] = b"Fz\0Cz\0Pz\0Oz\0";
/// The size of the P300 in each channel.
const P300_UV: [f64; 4] = [5.0, 15.0, 20.0, 10.0];

/// It serves one connection after another, until it is dropped.
pub(crate) struct Amplifier {
    /// As `--eeg` names it.
    pub(crate) source: String,
    onsets: Arc<Mutex<Vec<Instant>>>,
}

impl Amplifier {
    pub(crate) fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        listener.set_nonblocking(true).unwrap();
        let amplifier = Self {
            source: format!("rda:{}", listener.local_addr().unwrap()),
            onsets: Arc::default(),
        };
        let onsets = Arc::downgrade(&amplifier.onsets);
        thread::spawn(move || {
            while onsets.strong_count() > 0 {
                match listener.accept() {
                    Ok((socket, _)) => drop(serve(socket, &onsets)),
                    Err(_) => thread::sleep(Duration::from_millis(20)),
                }
            }
        });
        amplifier
    }

    /// Gives a P300 to what is shown at each of these times of the clock behind `console`.
    pub(crate) fn evoke(&self, console: &Console, onsets_s: impl IntoIterator<Item = f64>) {
        let read_clock = |_| {
            let asked = Instant::now();
            let answer =
                console.call(async |api| api.sync_clock(SyncClockRequest::default()).await);
            (asked.elapsed(), asked, answer.unwrap().site_time_s)
        };
        let (_, now, now_s) = (0..3).map(read_clock).min_by_key(|read| read.0).unwrap();
        let instant = |onset_s: f64| match Duration::from_secs_f64((onset_s - now_s).abs()) {
            ahead if onset_s > now_s => now + ahead,
            ago => now - ago,
        };
        let mut onsets = self.onsets.lock().unwrap();
        onsets.extend(onsets_s.into_iter().map(instant));
    }
}

fn serve(mut socket: TcpStream, onsets: &Weak<Mutex<Vec<Instant>>>) -> io::Result<()> {
    socket.set_nonblocking(false)?;
    socket.set_nodelay(true)?;
    let mut send = |kind: u32, body: Vec<u8>| {
        let header = [24 + body.len() as u32, kind].map(u32::to_le_bytes);
        socket.write_all(&[&GUID.to_le_bytes(), header.as_flattened(), &body].concat())
    };
    let period = Duration::from_secs(1) / RATE_HZ;
    let period_and_units = [period.as_micros() as f64, 1.0, 1.0, 1.0, 1.0].map(f64::to_le_bytes);
    send(
        START,
        [&4_u32.to_le_bytes(), period_and_units.as_flattened(), NAMES].concat(),
    )?;

    let (started, mut rng, mut number) = (Instant::now(), ChaCha8Rng::seed_from_u64(1), 0);
    while let Some(onsets) = onsets.upgrade() {
        let times = (0..BLOCK_SAMPLES).map(|n| started + period * (number * BLOCK_SAMPLES + n));
        let due = started + period * (number + 1) * BLOCK_SAMPLES;
        thread::sleep(due.saturating_duration_since(Instant::now()));
        let mut body = [number, BLOCK_SAMPLES, 0].map(u32::to_le_bytes).concat();
        for time in times {
            let wave = |onset: &Instant| {
                let after_s = time.saturating_duration_since(*onset).as_secs_f64();
                (-((after_s - 0.4) / 0.12).powi(2)).exp()
            };
            let response: f64 = onsets.lock().unwrap().iter().map(wave).sum();
            let uv = P300_UV.map(|peak| peak * response + rng.random_range(-10.0..10.0));
            body.extend(uv.into_iter().flat_map(|uv| (uv as f32).to_le_bytes()));
        }
        send(DATA_32, body)?;
        number += 1;
    }
    Ok(())
}
