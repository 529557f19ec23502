//! Killing processes at random, while tasks are submitted and worked.

use std::{
    sync::atomic::{AtomicBool, Ordering::Relaxed},
    thread,
    time::{Duration, Instant},
};

use mindpace_wire::TaskKind;
use rand::{Rng, SeedableRng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;

use crate::{
    common::{console::Console, wait_for},
    site::{BRISK, CLEAR_EEG, ROLES, Site, done, wait_for_fleet, work},
};

/// Kills each role `rounds` times, and gives how long the scheduler took to act again each time.
fn kill_at_random(rounds: usize) -> Vec<Duration> {
    let mut site = Site::new(&format!("{BRISK}{CLEAR_EEG}"), &[]).with(&ROLES);
    wait_for_fleet(&site.console);
    let operator = Console::open(&site.process("gateway").gateway_address());
    let (killing, mut random) = (AtomicBool::new(true), ChaCha8Rng::seed_from_u64(8));
    let mut victims = ROLES.repeat(rounds);
    victims.shuffle(&mut random);

    let mut outages = Vec::new();
    let accepted = thread::scope(|scope| {
        let working = scope.spawn(|| submit_and_work(&operator, &killing));
        for role in victims {
            thread::sleep(Duration::from_millis(random.random_range(0..700)));
            let acting = site.console.look(|view| view.station.scheduler_id);
            site.kill(role);
            site.start(role);
            let restarted = Instant::now();
            if role == "scheduler" {
                site.console.wait_until("a new scheduler", |view| {
                    view.station.scheduler_id != acting
                });
                outages.push(restarted.elapsed());
            }
            site.process(role).wait_for_line("Ready");
            let told_s = site.console.look(|view| view.station.time_s);
            site.console
                .wait_until("news of the scheduler", |view| view.station.time_s > told_s);
        }
        killing.store(false, Relaxed);
        working.join().expect("the operator does not panic")
    });

    // An event can be lost with the link that it was on, but the count is in the scheduler's state.
    let (ids, tasks_done) = wait_for("the queue to drain", || {
        work(&operator);
        operator.look(|view| {
            let drained =
                view.station.tasks.is_empty() && view.station.tasks_done as usize >= accepted.len();
            drained.then(|| (done(view), view.station.tasks_done))
        })
    });
    assert!(
        accepted.len() >= rounds && accepted.is_sorted_by(|a, b| a < b),
        "{accepted:?}"
    );
    assert_eq!(tasks_done as usize, accepted.len());
    assert!(
        ids.is_sorted_by(|a, b| a < b) && ids.iter().all(|id| accepted.contains(id)),
        "{ids:?}"
    );
    println!(
        "{} kills, {} tasks, each done once",
        ROLES.len() * rounds,
        accepted.len()
    );
    outages
}

/// Keeps a few tasks open, and gives the ids of all that were accepted.
fn submit_and_work(operator: &Console, killing: &AtomicBool) -> Vec<u64> {
    let mut accepted = Vec::new();
    while killing.load(Relaxed) {
        if accepted.len() < operator.look(|view| view.station.tasks_done as usize) + 4 {
            let (request_id, rover) = (
                accepted.len().to_string(),
                format!("rover-{}", accepted.len() % 6 + 1),
            );
            accepted.push(wait_for("a task to be accepted", || {
                operator
                    .submit(&request_id, &rover, TaskKind::SendMessage, 0)
                    .ok()
            }));
        }
        work(operator);
        thread::sleep(Duration::from_millis(20));
    }
    accepted
}

#[test]
fn promise_1_a_kill_of_each_role_loses_no_task_and_does_none_twice() {
    assert_eq!(kill_at_random(1).len(), 1);
}

#[test]
#[ignore = "takes minutes"]
fn promise_1_a_hundred_kills_lose_no_task_and_do_none_twice() {
    let outages = kill_at_random(15);
    println!(
        "the scheduler acted again after at most {:?}",
        outages.iter().max().unwrap()
    );
}
