//! The policy `readiness`, on simulated operators.

use std::collections::BTreeMap;

use mindpace_lab::Scenario;
use mindpace_sim::{
    driver::{self, Scores, Shift, Stage, Tap},
    operator::OperatorSettings,
};
use mindpace_wire::{Keys, ShowingKind, SimulatedAttention, Topic, event::What};
use prost::Message;
use rayon::prelude::*;

use crate::common::repository;

const READINESS: &str = "policy = 'readiness'";

/// Learns from the simulated operator which showings they noticed.
struct Noticed(Keys, BTreeMap<u64, bool>);

impl Tap for Noticed {
    fn hear<M: Message>(&mut self, _: f64, topic: impl FnOnce(&Keys) -> Topic<M>, message: &M) {
        if std::any::type_name::<M>().ends_with("SimulatedAttention") {
            assert_eq!(topic(&self.0).key(), self.0.attention().key());
            let attention =
                SimulatedAttention::decode(&*message.encode_to_vec()).expect("it is one");
            self.1
                .insert(attention.showing_id, attention.p300_gain > 0.0);
        }
    }
}

/// Means over shifts.
#[derive(Debug)]
struct Figures {
    seconds_per_task: f64,
    late_share: f64,
    /// The share of tasks that were repeated although the operator had noticed them.
    needless_share: f64,
}

/// One shift of 200 tasks for each of `operators`. No reminder may come within 5 s of a showing.
fn figures(pacing: &str, operators: &[OperatorSettings], scores: fn() -> Scores) -> Figures {
    let text = format!("[tasks]\nlimit = 200\n[pacing]\n{pacing}");
    let scenario = Scenario::parse(&text, "the test").expect("it is a scenario");
    let site = mindpace_sim::world::site(&scenario.site, &scenario.rovers, &scenario.world, 1);
    let roster =
        mindpace_fleet::roster(&scenario.rovers, &scenario.site).expect("its fleet is sound");
    let stage = Stage::new(site, roster, scenario.world.clone());
    let of_shift = |(number, operator): (usize, &OperatorSettings)| {
        let shift = Shift {
            pacing: scenario.pacing.clone(),
            tasks: scenario.tasks.clone(),
            operator: operator.clone(),
            seed: 1001 + number as u64,
            start_s: 0.0,
            until_s: None,
            connect: None,
        };
        let id = || "main".parse().expect("it is an id");
        let mut noticed = Noticed(Keys::new(id(), id()), BTreeMap::new());
        let record =
            driver::run(&stage, &shift, scores(), &mut noticed).expect("only EEG can fail");
        let (mut was_noticed, mut needless, mut last_s) =
            (BTreeMap::new(), BTreeMap::new(), f64::MIN);
        for event in &record.events {
            if let Some(What::Shown(showing)) = &event.what {
                assert!(showing.onset_s() - last_s > 5.0 - 1e-9);
                last_s = showing.onset_s();
                let earlier = was_noticed.entry(showing.task_id).or_insert(false);
                if *earlier && showing.kind() == ShowingKind::Repeat {
                    needless.insert(showing.task_id, ());
                }
                *earlier |= noticed.1[&showing.id];
            }
        }
        let summary = mindpace_pacing::summarise(&record.events, 15.0);
        [
            summary.seconds_per_task,
            summary.late_share,
            Some(needless.len() as f64 / 200.0),
        ]
        .map(|figure| figure.expect("there were tasks"))
    };
    let shifts: Vec<[f64; 3]> = operators.par_iter().enumerate().map(of_shift).collect();
    let mean = |index: usize| shifts.iter().map(|it| it[index]).sum::<f64>() / shifts.len() as f64;
    Figures {
        seconds_per_task: mean(0),
        late_share: mean(1),
        needless_share: mean(2),
    }
}

fn thirty() -> Vec<OperatorSettings> {
    let table = repository("simulations/operators-thirty.csv");
    OperatorSettings::default()
        .load_table(&table)
        .expect("it is a table")
}

#[test]
fn readiness_keeps_the_pace_of_engagement_with_a_quarter_of_its_lateness() {
    let [readiness, engagement] = [READINESS, "policy = 'engagement'"]
        .map(|policy| figures(policy, &thirty(), || Scores::Modelled));
    println!("readiness: {readiness:?}\nengagement: {engagement:?}");
    assert!(readiness.seconds_per_task <= 1.01 * engagement.seconds_per_task);
    assert!(readiness.late_share <= engagement.late_share / 4.0);
    assert!(readiness.needless_share <= 0.1);
}

#[test]
fn readiness_works_with_no_eeg() {
    let figures = figures(READINESS, &thirty()[..4], || Scores::Absent);
    assert!(
        figures.seconds_per_task < 16.0 && figures.late_share < 0.02,
        "{figures:?}"
    );
}

#[test]
fn the_index_keeps_readiness_from_interrupting_side_work_and_a_shuffled_one_does_not() {
    // At full pace there is hardly a pause in which side work could begin.
    let leisurely = format!(
        "{READINESS}\nmax_interval_s = 200\nreadiness = {{ utilisation = 0.3, hold_s = 120 }}"
    );
    let [real, shuffled] = [false, true].map(|workload_shuffled| {
        let operator = OperatorSettings {
            side_work_share: 0.5,
            workload_dprime: 3.0,
            workload_shuffled,
            ..OperatorSettings::default()
        };
        figures(&leisurely, &vec![operator; 4], || Scores::Modelled)
    });
    assert!(
        real.late_share < 0.8 * shuffled.late_share,
        "{real:?} {shuffled:?}"
    );
}
