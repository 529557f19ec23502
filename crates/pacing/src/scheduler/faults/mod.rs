//! Seeded runs of two schedulers and the fleet in virtual time, on a network that loses, repeats,
//! reorders and holds up messages, with ids that are reused, clocks that jump and nodes that restart.
//!
//! `MINDPACE_FAULT_RUNS=10000 cargo test -p mindpace-pacing every_promise -- --nocapture`

mod console;
mod ledger;
mod network;
mod run;

use mindpace_tasks::TaskId;
use mindpace_wire::TaskPhase;

use self::{
    network::Packet,
    run::{Bug, run},
};

const QUICK_RUNS: u64 = 150;

#[test]
fn every_promise_holds_under_faults() {
    let runs =
        std::env::var("MINDPACE_FAULT_RUNS").map_or(QUICK_RUNS, |runs| runs.parse().unwrap());
    let (mut tasks, mut done, mut restarts, mut jumps, mut broken) = (0, 0, 0, 0, Vec::new());
    let mut stalls = 0;
    for seed in 0..runs {
        match run(seed, Bug::None) {
            Ok(tally) => {
                (tasks, done) = (tasks + tally.tasks, done + tally.done);
                (restarts, jumps) = (restarts + tally.restarts, jumps + tally.jumps);
                stalls += tally.stalls;
            }
            Err(promise) => broken.push(format!("seed {seed}: {promise}")),
        }
    }
    println!(
        "{runs} runs: {tasks} tasks, of which {done} done; {restarts} restarts; {jumps} clock jumps; {stalls} stalls"
    );
    assert!(
        broken.is_empty(),
        "{} runs broke a promise: {:#?}",
        broken.len(),
        &broken[..broken.len().min(12)]
    );
    assert!(
        2 * done > tasks && restarts > runs && jumps > runs / 2 && stalls > runs,
        "the runs have become too tame"
    );
}

#[test]
fn promise_8_one_seed_gives_one_result_under_faults() {
    let events = |seed| run(seed, Bug::None).unwrap().events;
    assert_eq!(events(1), events(1));
    assert_ne!(events(1), events(2));
}

#[test]
fn a_planted_bug_in_the_queue_is_caught() {
    let missed_message_is_not_queued = Bug::State(|scheduler| {
        for task in scheduler.book.tasks() {
            if task.showings > 0 && task.phase() == TaskPhase::Queued {
                scheduler.attention.queue.places_s.remove(&TaskId::of(task));
            }
        }
    });
    let newest_goes_first = Bug::State(|scheduler| {
        for (&id, place_s) in &mut scheduler.attention.queue.places_s {
            *place_s = -(u64::from(id) as f64);
        }
    });
    let third_repeat_is_dropped = Bug::State(|scheduler| {
        let repeated = scheduler.book.tasks().find(|task| task.showings >= 4);
        if let Some(id) = repeated.map(TaskId::of) {
            scheduler.book.cancel(id, "").unwrap();
            scheduler.book.poll_event();
        }
    });
    assert_caught(missed_message_is_not_queued, "is not in the queue");
    assert_caught(newest_goes_first, "overtook");
    assert_caught(third_repeat_is_dropped, "the open tasks are");
}

#[test]
fn a_planted_bug_in_the_answers_to_requests_is_caught() {
    let id_alone_decides = Bug::State(|scheduler| {
        for reply in &mut scheduler.answers.accepted {
            reply.action_digest = 0;
        }
    });
    let refusal_sticks = Bug::State(|scheduler| {
        let answers = &mut scheduler.answers;
        answers.others.append(&mut answers.refused);
    });
    let refusal_is_forgotten = Bug::State(|scheduler| scheduler.answers.refused.clear());
    let backlog_acts = Bug::Input(|packet| {
        if let Packet::Request(request) = packet {
            request.expires_s = request.expires_s.map(|_| f64::INFINITY);
        }
    });
    assert_caught(id_alone_decides, "another request's task");
    assert_caught(refusal_sticks, "a refusal sticks");
    assert_caught(refusal_is_forgotten, "after its refusal");
    assert_caught(backlog_acts, "after its expiry");
}

#[test]
fn a_planted_bug_between_two_stations_is_caught() {
    let any_order_counts = Bug::Input(|packet| {
        if let Packet::Rover(rover) = packet {
            (rover.last_order, rover.last_send_order) = (None, None);
            rover.controlling_station.clear();
        }
    });
    let claims_are_ignored = Bug::Input(|packet| {
        if let Packet::Claims(claims) = packet {
            claims.claims.clear();
        }
    });
    assert_caught(any_order_counts, "without a command of its own");
    assert_caught(claims_are_ignored, "both stations have made");
}

fn assert_caught(bug: Bug, promise: &str) {
    let mut broken = (0..4 * QUICK_RUNS).filter_map(|seed| run(seed, bug).err());
    assert!(broken.any(|how| how.contains(promise)), "{promise}");
}
