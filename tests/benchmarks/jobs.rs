//! How long 10,000 jobs take to import, and how long a board and a stop then wait. Run it with
//! `cargo bench -p mindpace --bench jobs [-- ROUNDS]`. `$MINDPACE_BIN` can name another build.

#[path = "../common/mod.rs"]
mod common;

use std::{
    env, fs, thread,
    time::{Duration, Instant},
};

use common::{Running, console::Console, mindpace, succeed};
use mindpace_wire::{JobFilter, StopAllRequest};

const JOBS: usize = 10_000;
const PLACES: usize = 1000;
const ROVERS: usize = 100;

#[derive(Default)]
struct Times {
    imports: Vec<Duration>,
    first_stops: Vec<Duration>,
    stops: Vec<Duration>,
    pages: Vec<Duration>,
}

fn timed<T>(work: impl FnOnce() -> T) -> (Duration, T) {
    let started = Instant::now();
    let result = work();
    (started.elapsed(), result)
}

/// Each round has a run of its own, so that every job is new.
fn round(times: &mut Times) -> anyhow::Result<()> {
    let folder = tempfile::tempdir()?;
    let places = (0..PLACES).map(|n| {
        let (x_m, y_m) = (n % 40, n / 40 + 10);
        format!("{{ name = 'Panel {n}', at_m = [{x_m}, {y_m}], radius_m = 0.5 }},")
    });
    let scenario = format!(
        "[tasks]\nrandom = false\n[eeg]\nsource = 'none'\n[[rovers]]\ncount = {ROVERS}\n\
         [site]\ntime_zone = 'Europe/Zurich'\nplaces = [{}]",
        String::from_iter(places)
    );
    let rows = (0..JOBS).map(|n| {
        let (place, priority, minute) = (n % PLACES, n % 7, n % 60);
        format!("Check {n};Panel {place};{priority};4.3.2099 8:{minute:02};Is it clean?;Yes|No\n")
    });
    let list = format!(
        "name;place;priority;due;question;options\n{}",
        String::from_iter(rows)
    );
    fs::write(folder.path().join("scenario.toml"), scenario)?;
    fs::write(folder.path().join("jobs.csv"), list)?;
    let mut running =
        Running::start(mindpace(folder.path()).args(["run", "scenario.toml", "--port", "0"]));
    let address = running.gateway_address();
    let console = Console::open(&address);
    console.wait_until("the fleet", |view| {
        view.rovers.len() == ROVERS && view.station.revision > 0
    });

    // The first stop after a start is slower, whatever else goes on.
    let (took, answer) = timed(|| console.call(async |api| api.stop_all(StopAllRequest {}).await));
    times.first_stops.push(answer.map(|_| took)?);

    let mut add = mindpace(folder.path());
    add.args(["tasks", "add", "jobs.csv", "--gateway", &address]);
    thread::scope(|scope| -> anyhow::Result<()> {
        let import = scope.spawn(|| timed(|| succeed(&mut add)).0);
        while !import.is_finished() {
            let (took, answer) =
                timed(|| console.call(async |api| api.stop_all(StopAllRequest {}).await));
            times.stops.push(answer.map(|_| took)?);
            thread::sleep(Duration::from_millis(20));
        }
        times.imports.extend(import.join().ok());
        Ok(())
    })?;
    for index in 0..50 {
        let filter = JobFilter {
            search: ["", "panel 7", "check 99"][index % 3].into(),
            offset: index as u32,
            ..JobFilter::default()
        };
        let (took, answer) = timed(|| console.call(async |api| api.list_jobs(filter).await));
        anyhow::ensure!(answer?.matching > 0, "the jobs are not there");
        times.pages.push(took);
    }
    Ok(())
}

fn main() -> anyhow::Result<()> {
    let rounds = env::args().find_map(|argument| argument.parse().ok());
    let mut times = Times::default();
    for _ in 0..rounds.unwrap_or(10) {
        round(&mut times)?;
    }
    for (name, mut times) in [
        ("`tasks add`, until stored", times.imports),
        ("Stop all just after the start", times.first_stops),
        ("Stop all meanwhile, until confirmed", times.stops),
        ("A page of the board, with or without a search", times.pages),
    ] {
        times.sort_unstable();
        let (median, most) = (times[times.len() / 2], times[times.len() - 1]);
        println!(
            "{name}: median {median:.1?}, most {most:.1?}, of {}",
            times.len()
        );
    }
    Ok(())
}
