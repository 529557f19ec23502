use std::sync::Arc;

use super::*;
use crate::{Connect, Policy};

/// Adds each index that it observes to an interval of 10 s.
struct Adder {
    wants_workload: bool,
    sum: f64,
}

impl Policy for Adder {
    fn observe(&mut self, event: &Event, _: &Pace) -> Result<Proposal, String> {
        if let Some(What::Workload(reading)) = &event.what {
            self.sum += reading.index();
        }
        Ok(Proposal {
            interval_s: Some(10.0 + self.sum),
            wants_workload: std::mem::take(&mut self.wants_workload),
            ..Proposal::default()
        })
    }
}

fn adder(wants_workload: bool) -> Setup {
    let connect: Connect = Arc::new(move |_| {
        Box::new(Adder {
            wants_workload,
            sum: 0.0,
        })
    });
    Setup {
        connect: Some(connect),
        ..setup("grpc:http://127.0.0.1:1")
    }
}

impl Bench {
    fn read_workload(&mut self, after_s: f64, index: f64) -> Workload {
        self.wait(after_s);
        let reading = Workload {
            time_s: self.now_s,
            index: Some(index),
            ..Workload::default()
        };
        self.scheduler.handle_workload(self.now_s, reading.clone());
        self.settle();
        reading
    }

    /// A task that is done a second after its message, while the detector is still learning.
    fn learning_round(&mut self) -> Showing {
        self.submit("a", TaskKind::SendMessage);
        let showing = self.next_showing();
        self.judge(Verdict {
            learning: true,
            ..verdict(&showing, Outcome::Unusable)
        });
        self.wait(4.0);
        self.select("a");
        self.send("a");
        showing
    }
}

#[test]
fn a_reading_is_neither_stored_nor_observed_by_a_policy_that_has_not_asked() {
    for mut bench in [
        Bench::with(adder(false)),
        Bench::new("console"),
        Bench::new("engagement"),
    ] {
        bench.round(Outcome::Detected);
        let before = (bench.scheduler.revision(), bench.events.len());
        let reading = bench.read_workload(20.0, 1.0);
        assert_eq!((bench.scheduler.revision(), bench.events.len()), before);
        assert_eq!(bench.scheduler.workload(bench.now_s), Some(&reading));
        assert_eq!(bench.scheduler.workload(bench.now_s + 10.0), None);
    }
}

#[test]
fn a_policy_that_has_asked_observes_at_most_one_sound_reading_a_second() {
    let mut bench = Bench::with(adder(true));
    for (after_s, index) in [
        (2.0, 1.0),
        (0.0, 8.0),
        (0.5, 8.0),
        (1.5, f64::NAN),
        (2.0, 2.0),
    ] {
        bench.read_workload(after_s, index);
    }
    assert_eq!(bench.state().interval_s, 13.0);
    let revision = bench.scheduler.revision();
    bench.read_workload(2.0, 0.0);
    assert_eq!(bench.scheduler.revision(), revision);
    assert!(
        bench
            .events
            .iter()
            .map(|it| it.sequence)
            .eq(1..=bench.events.len() as u64)
    );
}

#[test]
fn promise_8_readings_put_back_by_their_receipts_give_the_logged_decisions() {
    let mut bench = Bench::with(adder(true));
    let mut readings = Vec::new();
    for index in [1.0, 0.0, 2.0] {
        readings.push(bench.read_workload(2.0, index));
        readings.push(bench.read_workload(2.0, 0.0));
        bench.round(Outcome::Detected);
    }
    // A restart would make the policy forget this one, so it has no receipt yet.
    bench.read_workload(2.0, 0.0);
    let receipts = bench.scheduler.poll_workload_receipts().unwrap().receipts;
    assert_eq!(receipts.len(), readings.len());
    let observed = receipts
        .iter()
        .zip(readings)
        .map(|(receipt, reading)| Event {
            sequence: receipt.after_sequence,
            time_s: receipt.time_s,
            what: Some(What::Workload(reading)),
        });
    let events = Vec::from_iter(observed.chain(bench.events.clone()));
    let setup = adder(true);
    bench
        .events
        .retain(|event| matches!(event.what, Some(What::Decision(_))));
    assert_eq!(
        crate::replay(&events, &setup.pacing, None, setup.connect),
        bench.events
    );
}

#[test]
fn while_the_detector_learns_the_console_rule_paces_also_across_a_restart() {
    let mut bench = Bench::new("staircase");
    let mut last_s = bench.learning_round().released_s;
    for round in 0..20 {
        if round == 5 {
            bench.restart();
        }
        let released_s = bench.learning_round().released_s;
        // The work, and then the console rule's pause.
        assert_eq!(
            released_s - std::mem::replace(&mut last_s, released_s),
            4.0 + 3.0
        );
        assert_eq!(bench.state().fallback, "");
    }
    assert!((7.0..7.5).contains(&bench.round(Outcome::Detected)));
    assert_eq!(bench.round(Outcome::Detected), 5.0);
}

#[test]
fn promise_4_a_detector_that_fails_while_it_learns_brings_the_fallback() {
    let mut bench = Bench::new("staircase");
    bench.learning_round();
    (0..5).for_each(|_| _ = bench.round(Outcome::Unusable));
    assert!(bench.state().fallback.contains("unusable"));
}

#[test]
fn a_policy_that_needs_no_verdicts_paces_while_the_detector_learns() {
    let mut bench = Bench::new("fixed:15");
    (0..3).for_each(|_| drop(bench.learning_round()));
    assert_eq!(bench.state().interval_s, 15.0);
}
