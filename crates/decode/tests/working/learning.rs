//! Learning the P300 from answered messages.

use mindpace_decode::live::{Decoded, DetectorSettings, Scorer};
use mindpace_sim::eeg::SyntheticSettings;
use mindpace_wire::Outcome;

use crate::station::{Logged, Station, head};

/// A station that has learned a clear P300.
fn taught() -> Station {
    let mut station = Station::synthetic(&head(4), 5.0, 1);
    station.work(30);
    assert!(station.learning().in_use, "{:?}", station.learning());
    station
}

#[test]
fn every_message_is_told_as_learning_until_the_model_takes_over_and_then_scored() {
    let mut station = taught();
    station.work(4);
    station.task(0.0, 1.5, 2.0);
    let verdicts = Vec::from_iter(station.verdicts());
    let n_learning = verdicts.partition_point(|verdict| verdict.learning);
    assert!(verdicts.len() == 35 && n_learning >= 15, "{n_learning}");
    assert!(verdicts[n_learning..].iter().all(|it| it.score.is_some()));
    let outcomes = [verdicts[33].outcome(), verdicts[34].outcome()];
    assert_eq!(outcomes, [Outcome::Detected, Outcome::Undetected]);
}

#[test]
fn promise_8_a_scorer_that_reads_the_log_gives_the_scores_of_the_learned_models() {
    let mut station = taught();
    station.work(8);
    // The recorder joined an odd number of samples into the stream.
    let mut scorer = Scorer::new(&DetectorSettings::default(), 1.0, None);
    for logged in &station.log[1..] {
        match logged {
            Logged::Block(block) => drop(scorer.handle_block(block)),
            Logged::Showing(showing) => scorer.handle_showing(showing),
            Logged::Output(Decoded::Model(update)) => scorer.handle_model(update).unwrap(),
            Logged::Output(_) => {}
        }
    }
    let again = Vec::from_iter(std::iter::from_fn(|| scorer.poll_verdict()));
    let live = Vec::from_iter(station.verdicts().filter(|it| it.score.is_some()));
    assert!(live.len() >= 8 && live.iter().all(|it| again.contains(it)));
}

#[test]
fn slow_answers_and_answers_to_a_reminder_teach_nothing() {
    let mut station = Station::synthetic(&head(2), 5.0, 1);
    (0..3).for_each(|_| station.task(1.0, 8.0, 2.0));
    station.reminded_task();
    station.work(2);
    assert_eq!(station.learning().answered, 2);
}

#[test]
fn promise_16_the_next_person_gets_nothing_of_the_last_ones_model() {
    let mut station = taught();
    let told = station.decoder.own_model().unwrap().clone();
    station.decoder.handle_new_person();
    // The detector hears its own update back from the bus, perhaps late.
    assert!(!station.decoder.handle_model(&told).unwrap());
    station.work(1);
    let learning = station.learning();
    assert_eq!((learning.in_use, learning.answered), (false, 1));
    assert!(station.verdicts().next_back().unwrap().learning);
    assert!(station.decoder.own_model().unwrap().withdrawn);
}

#[test]
fn a_model_that_has_stopped_working_is_withdrawn() {
    let mut station = taught();
    (0..70).for_each(|_| station.task(0.0, 1.5, 2.0));
    assert!(!station.learning().in_use, "{:?}", station.learning());
    assert!(station.verdicts().next_back().unwrap().learning);
}

#[test]
fn it_learns_without_an_electrode_that_is_dead() {
    let mut station = Station::synthetic(&head(4), 5.0, 1);
    station.fault = Some(Box::new(|sample| sample[3] = 0.0));
    station.work(36);
    assert!(station.verdicts().next_back().unwrap().score.is_some());
    assert_ne!(
        station.verdicts().next_back().unwrap().outcome(),
        Outcome::Unusable
    );
}

/// Each message evokes the response to anything seen, but no P300. `MINDPACE_NOISE_SHIFTS` sets
/// how many shifts of 100 messages there are.
#[test]
fn on_noise_it_takes_over_in_at_most_one_shift_in_a_hundred() {
    let shifts = std::env::var("MINDPACE_NOISE_SHIFTS").map_or(10, |text| text.parse().unwrap());
    let head = SyntheticSettings {
        sample_rate_hz: 100.0,
        sensory_uv: 12.0,
        ..head(4)
    };
    let takes_over = |&seed: &u64| {
        let mut station = Station::synthetic(&head, 0.0, seed);
        station.work(100);
        assert!(station.learning().tested >= 90);
        station.verdicts().any(|verdict| !verdict.learning) || station.learning().in_use
    };
    let count = (0..shifts).filter(takes_over).count() as u64;
    println!("took over in {count} of {shifts} shifts");
    assert!(100 * count <= shifts);
}
