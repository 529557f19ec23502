use std::sync::Arc;

use mindpace_wire::Outcome::*;
use proptest::{prelude::*, test_runner::RngSeed};

use super::*;
use crate::{Policy, PolicyName, replay};

/// Gives these answers in turn, over and over.
struct Scripted(Vec<Result<Proposal, String>>);

impl Policy for Scripted {
    fn observe(&mut self, event: &Event, _: &Pace) -> Result<Proposal, String> {
        self.0[event.sequence as usize % self.0.len()].clone()
    }
}

fn scripted(answers: Vec<Result<Proposal, String>>) -> Bench {
    let mut setup = setup("grpc:policy:1");
    setup.connect = Some(Arc::new(move |_| Box::new(Scripted(answers.clone()))));
    Bench::with(setup)
}

fn any_answer() -> impl Strategy<Value = Result<Proposal, String>> {
    let number = || prop_oneof![prop::num::f64::ANY, -50.0..100.0];
    let proposal = (prop::option::of(number()), number(), any::<bool>());
    let proposal = proposal.prop_map(|(interval_s, jitter_s, ignores_eeg)| Proposal {
        interval_s,
        jitter_s,
        ignores_eeg,
        reason: "\u{1b}".repeat(1000),
        ..Proposal::default()
    });
    prop::result::maybe_ok(proposal, Just("broken".to_owned()))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn promise_3_the_interval_stays_in_bounds_whatever_a_policy_returns(answers in prop::collection::vec(any_answer(), 1..8)) {
        let mut bench = scripted(answers);
        for _ in 0..8 {
            prop_assert!((5.0..=35.0).contains(&bench.round(Detected)));
            let reason = bench.state().reason;
            prop_assert!(reason.len() < 250 && !reason.contains(char::is_control));
        }
        for pair in bench.onsets.windows(2) {
            prop_assert!((5.0 - 1e-9..=35.0 + 1e-9).contains(&(pair[1].released_s - pair[0].released_s)));
        }
    }
}

#[test]
fn promise_3_a_policy_that_fails_or_proposes_nonsense_brings_the_fallback_and_says_so() {
    let nonsense = Proposal {
        interval_s: Some(f64::NAN),
        ..Proposal::default()
    };
    for (answer, cause) in [
        (Ok(nonsense), "it proposed NaN s"),
        (Err("it hangs".into()), "it hangs"),
    ] {
        let mut bench = scripted(vec![answer]);
        assert_eq!(bench.round(Detected), 25.0);
        assert_eq!(
            bench.state().fallback,
            format!("the policy failed: {cause}")
        );
        bench.ask(Action::SwitchPolicy("fixed:10".into())).unwrap();
        assert_eq!(
            (bench.state().interval_s, bench.state().fallback.as_str()),
            (10.0, "")
        );
    }
}

#[test]
fn promise_4_unusable_eeg_brings_the_fallback_and_never_counts_as_undetected() {
    let mut bench = Bench::new("staircase");
    let outcomes = [
        Detected, Detected, Detected, Detected, Unusable, Unusable, Unusable, Unusable,
    ];
    assert_eq!(
        outcomes.map(|outcome| bench.round(outcome)),
        [25.0, 20.0, 20.0, 15.0, 15.0, 15.0, 25.0, 25.0]
    );
    assert!(bench.state().fallback.starts_with("EEG is unusable"));
    assert_eq!(
        (bench.round(Undetected), bench.state().fallback.as_str()),
        (15.0, "")
    );
}

#[test]
fn promise_4_a_late_or_malformed_verdict_is_unusable() {
    let mut bench = Bench::new("fixed:5");
    for rover in ["a", "b"] {
        bench.submit(rover, TaskKind::SendMessage);
    }
    let showing = bench.next_showing();
    bench.wait(4.0);
    bench.judge(verdict(&showing, Undetected));
    let showing = bench.next_showing();
    bench.judge(Verdict {
        score: Some(f64::NAN),
        ..verdict(&showing, Undetected)
    });
    assert_eq!(bench.verdicts(), [Unusable, Unusable]);
}

#[test]
fn a_policy_that_uses_no_eeg_needs_no_fallback() {
    for policy in ["fixed:10", "console"] {
        let mut bench = Bench::new(policy);
        assert!(
            [Unusable; 5]
                .map(|outcome| bench.round(outcome))
                .iter()
                .all(|&interval_s| interval_s <= 10.0)
        );
    }
}

#[test]
fn promise_5_the_epoch_and_the_interval_start_when_the_message_was_drawn() {
    let mut bench = Bench::new("staircase");
    bench.draws = false;
    for rover in ["a", "b"] {
        bench.submit(rover, TaskKind::SendMessage);
    }
    bench.wait(60.0);
    assert!(bench.onsets.is_empty() && bench.verdicts().is_empty());
    bench
        .ask(Action::Drawn(Drawn {
            showing_id: 1,
            onset_s: 59.75,
        }))
        .unwrap();
    assert_eq!(bench.onsets[0].onset_s, Some(59.75));
    bench.draws = true;
    assert_eq!(bench.next_showing().released_s, 59.75 + 25.0);
}

#[test]
fn promise_6_a_showing_gets_one_verdict_and_a_repeated_request_acts_once() {
    let mut bench = Bench::new("staircase");
    bench.submit("a", TaskKind::SendMessage);
    let showing = bench.next_showing();
    for outcome in [Detected, Detected, Undetected] {
        bench.judge(verdict(&showing, outcome));
        bench
            .ask(Action::Drawn(Drawn {
                showing_id: showing.id,
                onset_s: 5.5,
            }))
            .unwrap();
        bench
            .ask_once("slower", Action::Overrule(Overrule::Slower.into()))
            .unwrap();
        bench.restart();
    }
    bench.wait(10.0);
    assert_eq!(
        (
            bench.verdicts(),
            bench.onsets.len(),
            bench.state().interval_s
        ),
        (vec![Detected], 1, 30.0)
    );
}

#[test]
fn promise_2_no_policy_and_no_pause_delays_a_cancel_or_the_news_of_a_lost_rover() {
    for policy in PolicyName::menu() {
        let mut bench = Bench::new(policy);
        let ids = ["a", "b"].map(|rover| bench.submit(rover, TaskKind::GoToLandmark));
        bench.next_showing();
        bench.select("a");
        bench.overrule(Overrule::Pause);
        bench.report("a", |rover| rover.set_activity(Activity::Lost));
        bench.ask(Action::CancelTaskId(ids[1])).unwrap();
        assert_eq!(
            ids.map(|id| bench.task(id).phase()),
            [TaskPhase::Queued, TaskPhase::Ended],
            "{policy}"
        );
    }
}

#[test]
fn the_operator_can_pause_and_call_the_next_message_under_every_policy() {
    for policy in PolicyName::menu() {
        let mut bench = Bench::new(policy);
        bench.round(Detected);
        bench.submit("b", TaskKind::SendMessage);
        bench.overrule(Overrule::Pause);
        bench.wait(100.0);
        assert_eq!(bench.onsets.len(), 1, "{policy}");
        bench.overrule(Overrule::NextNow);
        bench.wait(100.0);
        assert_eq!(bench.onsets.len(), 2, "{policy}");
    }
}

#[test]
fn promise_8_a_log_gives_its_decisions_again_through_a_change_of_policy_that_loses_no_task() {
    let mut bench = Bench::new("staircase");
    for policy in PolicyName::menu() {
        let id = bench.submit("b", TaskKind::SendMessage);
        bench.ask(Action::SwitchPolicy(policy.into())).unwrap();
        assert_eq!((bench.next_showing().task_id, bench.select("b")), (id, id));
        bench.send("b");
        for outcome in [Detected, Detected, Undetected] {
            bench.round(outcome);
        }
    }
    assert_eq!(
        bench.state().tasks_done,
        4 * PolicyName::menu().count() as u32
    );
    let logged: Vec<_> = bench
        .events
        .iter()
        .filter(|event| matches!(event.what, Some(What::Decision(_))))
        .cloned()
        .collect();
    assert_eq!(
        replay(
            bench.events.iter().rev(),
            &PacingSettings::default(),
            None,
            None
        ),
        logged
    );
}

#[test]
fn a_clock_that_is_set_back_does_not_stall_pacing() {
    let mut bench = Bench::new("staircase");
    bench.round(Detected);
    bench.now_s -= 1000.0;
    bench.submit("b", TaskKind::SendMessage);
    assert_eq!(bench.next_showing().released_s, 30.0 - 1000.0);
}
