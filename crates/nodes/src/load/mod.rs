//! `load`: replayed stations in this process, against real detectors and schedulers in another.
//!
//! EEG is sent on a fixed timetable, and latency counts from when a block was due, so a stall on
//! either side shows in the figures.

mod listener;
mod replay;
mod rovers;
mod site;
mod usage;

use std::{
    net::{Ipv4Addr, TcpListener},
    path::Path,
    process::Command,
};

use mindpace_wire::Keys;

pub use mindpace_lab::load::{Figures, Load, Percentiles, Signal};
pub use site::serve;

use self::{replay::Replay, rovers::Rovers, site::Site, usage::Usage};
use crate::{Failure, Process, bus::Links, launch::Interrupts};

/// The most stations of one measurement.
pub const MAX_STATIONS: usize = 1000;

/// Runs one measurement. `second_process` is a command that calls [`serve`], and `folder` an empty
/// one for the schedulers' state.
pub fn measure(
    load: Load,
    signal: &Signal,
    second_process: Command,
    folder: &Path,
) -> Result<Figures, Failure> {
    let endpoint = format!(
        "tcp/{}",
        TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr()?
    );
    let process = Process::open(
        &Links {
            listen: vec![endpoint.clone()],
            ..Links::default()
        },
        1.0,
    )?;
    let node = process.node(keys("replay"));
    let mut interrupts = Interrupts::listen(&node)?;
    let mut rovers = Rovers::start(&node, load.rovers)?;
    let mut replay = Replay::new(&node, load, signal)?;
    let mut site = Site::spawn(second_process, endpoint, load.stations, signal, folder)?;
    let mut usage = Usage::new(site.process_id(), load.seconds);
    let mut goes_on = || -> Result<(), Failure> {
        interrupts
            .wait_for(&node, async {})?
            .ok_or("the measurement was interrupted")?;
        rovers.keep_driving(&node);
        site.check()
    };

    replay.await_stations(&mut goes_on)?;
    replay.play(|due_s| {
        usage.sample(due_s);
        goes_on()
    })?;
    replay.await_accounts(&mut goes_on)?;
    Ok(Figures {
        cores: usage.cores(),
        memory_mb: usage.memory_mb,
        ..replay.figures()
    })
}

fn keys(station: &str) -> Keys {
    let id = |text: &str| text.parse().expect("it is made of letters and digits");
    Keys::new(id("load"), id(station))
}

fn station_keys(index: usize) -> Keys {
    keys(&index.to_string())
}
