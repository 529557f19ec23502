//! Seeded runs of the scheduler and the fleet in virtual time, on a network that loses, repeats and
//! reorders messages, with clocks that jump and nodes that restart.
//!
//! `MINDPACE_FAULT_RUNS=10000 cargo test -p mindpace-pacing every_promise -- --nocapture`

mod console;
mod ledger;
mod network;
mod run;

use mindpace_tasks::TaskId;
use mindpace_wire::TaskPhase;

use self::run::{Bug, run};

const QUICK_RUNS: u64 = 300;

#[test]
fn every_promise_holds_under_faults() {
    let runs =
        std::env::var("MINDPACE_FAULT_RUNS").map_or(QUICK_RUNS, |runs| runs.parse().unwrap());
    let (mut tasks, mut done, mut restarts, mut jumps, mut broken) = (0, 0, 0, 0, Vec::new());
    for seed in 0..runs {
        match run(seed, |_| {}) {
            Ok(tally) => {
                (tasks, done) = (tasks + tally.tasks, done + tally.done);
                (restarts, jumps) = (restarts + tally.restarts, jumps + tally.jumps);
            }
            Err(promise) => broken.push(format!("seed {seed}: {promise}")),
        }
    }
    println!(
        "{runs} runs: {tasks} tasks, of which {done} done; {restarts} restarts; {jumps} clock jumps"
    );
    assert!(
        broken.is_empty(),
        "{} runs broke a promise: {:#?}",
        broken.len(),
        &broken[..broken.len().min(12)]
    );
    assert!(
        2 * done > tasks && restarts > runs && jumps > runs / 2,
        "the runs have become too tame"
    );
}

#[test]
fn promise_8_one_seed_gives_one_result_under_faults() {
    let events = |seed| run(seed, |_| {}).unwrap().events;
    assert_eq!(events(1), events(1));
    assert_ne!(events(1), events(2));
}

#[test]
fn a_planted_bug_in_the_queue_is_caught() {
    let missed_message_is_not_queued: Bug = |scheduler| {
        for task in scheduler.book.tasks() {
            if task.showings > 0 && task.phase() == TaskPhase::Queued {
                scheduler.attention.queue.places_s.remove(&TaskId::of(task));
            }
        }
    };
    let newest_goes_first: Bug = |scheduler| {
        for (&id, place_s) in &mut scheduler.attention.queue.places_s {
            *place_s = -(u64::from(id) as f64);
        }
    };
    let third_repeat_is_dropped: Bug = |scheduler| {
        let repeated = scheduler.book.tasks().find(|task| task.showings >= 4);
        if let Some(id) = repeated.map(TaskId::of) {
            scheduler.book.cancel(id, "").unwrap();
            scheduler.book.poll_event();
        }
    };
    for (bug, promise) in [
        (missed_message_is_not_queued, "is not in the queue"),
        (newest_goes_first, "overtook"),
        (third_repeat_is_dropped, "the open tasks are"),
    ] {
        let caught = (0..QUICK_RUNS).find_map(|seed| run(seed, bug).err());
        assert!(
            caught
                .as_ref()
                .is_some_and(|broken| broken.contains(promise)),
            "{promise}: {caught:?}"
        );
    }
}
