//! How long Stop all takes to be confirmed by 100 rovers, during a burst of 1,000 submissions on
//! the same connection. Run it with `cargo bench -p mindpace --bench stop_all [-- ROUNDS]`.
//! `$MINDPACE_BIN` can name another build to measure.

#[path = "../common/mod.rs"]
mod common;

use std::{
    env, fs, thread,
    time::{Duration, Instant},
};

use common::{
    Running,
    console::{Client, Console},
    mindpace,
};
use mindpace_wire::{CancelTaskRequest, StopAllRequest, Submission, SubmitTaskRequest, TaskKind};
use tokio::task::JoinSet;
use tonic::{Response, Status};

const ROVERS: usize = 100;
const SUBMISSIONS: usize = 1000;

struct Round {
    stop: Duration,
    burst: Duration,
    failed: usize,
}

/// The stop is called right after submission number `stop_after`.
async fn round(api: &mut Client, stop_after: usize) -> Result<Response<Round>, Status> {
    let (mut submissions, mut stops, started) = (JoinSet::new(), JoinSet::new(), Instant::now());
    for number in 1..=SUBMISSIONS {
        let request = SubmitTaskRequest {
            task: Some(Submission {
                kind: TaskKind::SendMessage.into(),
                rover_id: format!("rover-{}", 1 + number % ROVERS),
                ..Submission::default()
            }),
            ..SubmitTaskRequest::default()
        };
        let mut client = api.clone();
        submissions.spawn(async move { client.submit_task(request).await });
        if number == stop_after {
            let mut client = api.clone();
            stops.spawn(async move {
                let called = Instant::now();
                client
                    .stop_all(StopAllRequest {})
                    .await
                    .map(|_| called.elapsed())
            });
        }
    }
    let stop = stops.join_all().await.remove(0)?;
    let answers = submissions.join_all().await;
    let burst = started.elapsed();
    for batch in answers.chunks(50) {
        let mut cancels = JoinSet::new();
        for answer in batch.iter().flatten() {
            let (mut client, task_id) = (api.clone(), answer.get_ref().task_id);
            cancels.spawn(async move { client.cancel_task(CancelTaskRequest { task_id }).await });
        }
        cancels.join_all().await;
    }
    let failed = answers.iter().filter(|answer| answer.is_err()).count();
    Ok(Response::new(Round {
        stop,
        burst,
        failed,
    }))
}

fn main() -> anyhow::Result<()> {
    let n_rounds = env::args()
        .find_map(|argument| argument.parse().ok())
        .unwrap_or(100);
    let folder = tempfile::tempdir()?;
    let scenario = format!("[tasks]\nrandom = false\n{}", "[[rovers]]\n".repeat(ROVERS));
    fs::write(folder.path().join("scenario.toml"), scenario)?;
    let mut running =
        Running::start(mindpace(folder.path()).args(["run", "scenario.toml", "--port", "0"]));
    let console = Console::open(&running.gateway_address());
    console.wait_until("the fleet", |view| {
        view.rovers.len() == ROVERS && view.station.revision > 0
    });

    let mut rounds = Vec::new();
    for index in 0..n_rounds {
        // The pause keeps within the gateway's 2,000 calls a second.
        thread::sleep(Duration::from_millis(1100));
        let stop_after = SUBMISSIONS * (1 + index % 10) / 10;
        rounds.push(console.call(async |api| round(api, stop_after).await)?);
    }
    let show = |name: &str, time_of: fn(&Round) -> Duration| {
        let mut times: Vec<Duration> = rounds.iter().map(time_of).collect();
        times.sort_unstable();
        let at = |percent: usize| times[(percent * times.len()).div_ceil(100) - 1];
        println!(
            "{name}: median {:.1?}, p99 {:.1?}, most {:.1?}",
            at(50),
            at(99),
            at(100)
        );
    };
    show("Stop all, until confirmed", |round| round.stop);
    show("The whole burst", |round| round.burst);
    let failed: usize = rounds.iter().map(|round| round.failed).sum();
    println!("{failed} of {} submissions failed", n_rounds * SUBMISSIONS);
    Ok(())
}
