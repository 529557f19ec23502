//! Simulated shifts of operators whose true values are known.

use std::sync::LazyLock;

use mindpace_fleet::roster;
use mindpace_lab::Scenario;
use mindpace_sim::{
    driver::{self, Scores, Shift, Stage},
    operator::OperatorSettings,
    world,
};
use mindpace_wire::Event;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

static STAGE: LazyLock<Stage> = LazyLock::new(|| {
    let scenario = Scenario::default();
    let site = world::site(&scenario.site, &scenario.rovers, &scenario.world, 1);
    let rovers = roster(&scenario.rovers, &scenario.site).expect("the default fleet is valid");
    Stage::new(site, rovers, scenario.world)
});

/// How many cases a test makes: `usual`, or as many as `MINDPACE_PLANTED_CASES` asks for.
pub(crate) fn case_count(usual: u64) -> u64 {
    let asked = std::env::var("MINDPACE_PLANTED_CASES").ok();
    asked.map_or(usual, |count| count.parse().expect("it is a number"))
}

/// An operator from a range a little wider than that of the reference tables.
pub(crate) fn someone(seed: u64) -> OperatorSettings {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    OperatorSettings {
        pace: random.random_range(0.6..1.4),
        dprime: random.random_range(0.8..3.2),
        lapse: random.random_range(0.02..0.3),
        distracted_share: random.random_range(0.0..0.4),
        ..OperatorSettings::default()
    }
}

/// The events of a shift under the staircase, with modelled scores.
pub(crate) fn shift(operator: OperatorSettings, tasks: u32, seed: u64) -> Vec<Event> {
    let mut scenario = Scenario::default();
    scenario.tasks.limit = Some(tasks);
    let shift = Shift {
        pacing: scenario.pacing,
        tasks: scenario.tasks,
        operator,
        seed,
        start_s: 0.0,
        until_s: None,
        connect: None,
    };
    let record = driver::run(&STAGE, &shift, Scores::Modelled, &mut ());
    record.expect("only EEG can fail").events
}
