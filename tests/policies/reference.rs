//! The figures that `docs/simulation.md` and `docs/pacing.md` rest on.

use mindpace_nodes::Scenario;
use mindpace_pacing::{Connect, PacingSettings, TaskSettings};
use mindpace_sim::driver::{self, Scores, Shift, Stage};
use mindpace_wire::{Event, TaskKind, event::What};
use serde_json::Value;

use crate::{
    common::{data, json, repository},
    simulate::{column, simulate},
};

/// The events of one shift in the reference scenario, on level ground.
pub(crate) fn history(policy: &str, tasks: u32, seed: u64, connect: Option<Connect>) -> Vec<Event> {
    let scenario =
        Scenario::load(&repository("simulations/reference.toml")).expect("it is a scenario");
    let roster =
        mindpace_fleet::roster(&scenario.rovers, &scenario.site).expect("its fleet is sound");
    let shift = Shift {
        pacing: PacingSettings {
            policy: policy.parse().expect("it is a policy"),
            ..scenario.pacing
        },
        tasks: TaskSettings {
            limit: Some(tasks),
            ..scenario.tasks
        },
        operator: scenario.operator,
        seed,
        start_s: 0.0,
        until_s: None,
        connect,
    };
    let stage = Stage::new(scenario.site.outline(), roster, scenario.world);
    driver::run(&stage, &shift, Scores::Modelled, &mut ())
        .expect("modelled scores cannot fail")
        .events
}

#[test]
fn the_three_kinds_of_task_are_equally_likely() {
    let events = (1..=6).flat_map(|seed| history("console", 200, seed, None));
    let recharges = events.filter(|event| matches!(&event.what, Some(What::Created(task)) if task.kind() == TaskKind::Recharge));
    // They are the kind that runs short when rovers gather at the lander. One deviation is 16.
    assert!((360..=440).contains(&recharges.count()));
}

fn sweep(operators: &str, flags: &str) -> Value {
    json(
        simulate(&std::env::temp_dir(), flags)
            .arg("--operators")
            .arg(data(operators)),
    )
}

#[test]
#[ignore = "needs the tables of operators"]
fn six_operators_give_the_figures_of_an_independent_implementation() {
    let result = sweep(
        "operators-six.csv",
        "--tasks 30 --seeds 20 --policy fixed:25 --policy fixed:15 --policy staircase",
    );
    for (key, expected, tolerance) in [
        ("seconds_per_task", [25.4, 15.8, 15.0], 1.5),
        ("late_share", [0.016, 0.057, 0.119], 0.04),
        ("auc", [0.891, 0.861, 0.842], 0.02),
    ] {
        let mut pairs = column(&result, key).into_iter().zip(expected);
        assert!(
            pairs.all(|(found, expected)| (found - expected).abs() < tolerance),
            "{key}: {result}"
        );
    }
}

#[test]
#[ignore = "needs the tables of operators"]
fn engagement_does_14_percent_more_than_the_staircase_with_an_eighth_of_its_lateness() {
    let result = sweep(
        "operators-thirty.csv",
        "--tasks 200 --seeds 4 --policy staircase --policy engagement",
    );
    let (throughput, late) = (
        column(&result, "tasks_per_minute"),
        column(&result, "late_share"),
    );
    assert!(
        throughput[1] >= 1.14 * throughput[0] && late[1] <= late[0] / 8.0,
        "{result}"
    );
}

#[test]
#[ignore = "needs the public P300 recordings"]
fn a_real_persons_eeg_can_be_spliced_into_a_sweep() {
    let source = format!(
        "spliced:{}",
        data("p300/brain-invaders-2012/subject01.vhdr").display()
    );
    let mut command = simulate(&std::env::temp_dir(), "--tasks 20 --seeds 2 --from 200");
    let result = json(command.args(["--eeg", &source, "--target", "S2", "--nontarget", "S1"]));
    assert!(column(&result, "auc")[0] > 0.65, "{result}");
}
