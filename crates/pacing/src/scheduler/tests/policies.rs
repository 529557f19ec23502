use mindpace_wire::Outcome::*;

use super::*;

#[test]
fn the_staircase_steps_after_two_alike_within_5_to_35_s() {
    let mut bench = Bench::new("staircase");
    let outcomes = [
        Detected, Undetected, Detected, Unusable, Detected, Detected, Undetected, Undetected,
    ];
    assert_eq!(
        outcomes.map(|outcome| bench.round(outcome)),
        [25.0, 25.0, 25.0, 25.0, 20.0, 20.0, 20.0, 25.0]
    );
    assert_eq!(
        [Detected; 12].map(|outcome| bench.round(outcome))[7..],
        [5.0; 5]
    );
    assert_eq!(
        [Undetected; 14].map(|outcome| bench.round(outcome))[11..],
        [35.0; 3]
    );
}

#[test]
fn a_policy_keeps_its_memory_across_a_restart() {
    let mut bench = Bench::new("staircase");
    bench.round(Detected);
    bench.restart();
    assert_eq!(bench.round(Detected), 20.0);
}

#[test]
fn a_fixed_interval_jitters_evenly_and_less_near_a_bound() {
    for (interval_s, jitter_s) in [(15.0, 5.0), (7.0, 2.0)] {
        let mut bench = Bench::new(&format!("fixed:{interval_s}"));
        assert_eq!(
            [Detected; 300].map(|outcome| bench.round(outcome)),
            [interval_s; 300]
        );
        let offsets = || {
            bench
                .onsets
                .windows(2)
                .map(|pair| pair[1].released_s - pair[0].released_s - interval_s)
        };
        assert!(
            (0.95 * jitter_s..=jitter_s).contains(&offsets().map(f64::abs).fold(0.0, f64::max))
        );
        assert!((offsets().sum::<f64>() / 299.0).abs() < 0.1 * jitter_s);
    }
}

#[test]
fn weighted_is_at_rest_just_under_the_models_hit_rate() {
    // Without rates it assumes 78 % hits and 22 % false alarms, and so aims at 70 %.
    let mut bench = Bench::new("weighted");
    let outcomes = [
        Detected, Detected, Undetected, Detected, Detected, Undetected, Detected, Detected,
        Undetected, Detected,
    ];
    assert!((outcomes.map(|outcome| bench.round(outcome))[9] - 25.0).abs() < 0.2);

    bench.submit("a", TaskKind::SendMessage);
    let (showing, before_s) = (bench.next_showing(), bench.state().interval_s);
    let rates = Some(DetectorRates {
        hit_rate: 1.0,
        ..DetectorRates::default()
    });
    bench.judge(Verdict {
        rates,
        ..verdict(&showing, Detected)
    });
    assert!((before_s - bench.state().interval_s - 0.15 * 4.0).abs() < 1e-9);
}

#[test]
fn console_waits_for_the_answer_the_command_and_the_pause() {
    let mut bench = Bench::new("console:2");
    for rover in ["a", "b", "c"] {
        bench.submit(rover, TaskKind::SendMessage);
    }
    bench.next_showing();
    bench.wait(8.0);
    bench.select("a");
    bench.wait(12.0);
    bench.send("a");
    assert_eq!(bench.next_showing().released_s, 5.0 + 20.0 + 2.0);
    assert_eq!(bench.next_showing().released_s, 27.0 + 13.0);
}

/// How long `engagement` waits for an answer to a message with this verdict, from a slow operator
/// for whom the repeat would come too late anyway.
fn patience_s(probability: f64, auc: f64) -> f64 {
    let mut bench = Bench::new("engagement");
    for _ in 0..20 {
        bench.submit("a", TaskKind::SendMessage);
        let showing = bench.next_showing();
        bench.judge(verdict(&showing, Detected));
        bench.wait(4.0);
        bench.select("a");
        bench.send("a");
    }
    for rover in ["b", "c"] {
        bench.submit(rover, TaskKind::SendMessage);
    }
    let showing = bench.next_showing();
    let rates = Some(DetectorRates {
        auc,
        ..DetectorRates::default()
    });
    bench.judge(Verdict {
        probability: Some(probability),
        rates,
        ..verdict(&showing, Undetected)
    });
    bench.next_showing().released_s - showing.released_s
}

#[test]
fn engagement_gives_up_sooner_on_a_weak_p300_and_trusts_a_weak_detector_less() {
    let (trusted, doubted, at_chance) = (
        patience_s(0.05, 0.9),
        patience_s(0.05, 0.7),
        patience_s(0.05, 0.5),
    );
    assert!(
        trusted < doubted && doubted <= at_chance,
        "{trusted} {doubted} {at_chance}"
    );
    assert_eq!(at_chance, patience_s(0.95, 0.5));
    assert!(trusted < patience_s(0.95, 0.9));
}

#[test]
fn engagement_holds_the_operator_to_its_utilisation() {
    for utilisation in [0.5, 0.7] {
        let mut setup = setup("engagement");
        setup.pacing.engagement.utilisation = utilisation;
        let mut bench = Bench::with(setup);
        for _ in 0..40 {
            bench.submit("a", TaskKind::SendMessage);
            let showing = bench.next_showing();
            bench.judge(verdict(&showing, Detected));
            bench.wait(1.5);
            bench.select("a");
            bench.wait(8.5);
            bench.send("a");
        }
        let cycle_s = bench.onsets[39].released_s - bench.onsets[38].released_s;
        // Each rest ends at the setting, so the mean lies a little above it.
        assert!(
            (0.0..0.05).contains(&(10.0 / cycle_s - utilisation)),
            "{cycle_s}"
        );
    }
}
