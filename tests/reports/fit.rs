//! `mindpace fit`.

use std::fs;

use mindpace_sim::operator::{OperatorSettings, fit::Behaviour};
use rayon::prelude::*;
use tempfile::tempdir;

use crate::{
    common::{json, mindpace, refusal},
    script::Script,
    shifts::{case_count, shift, someone},
};

fn behaviour(operator: OperatorSettings, tasks: u32, seed: u64) -> Behaviour {
    let mut behaviour = Behaviour::default();
    behaviour.add_stretch(&shift(operator, tasks, seed));
    behaviour
}

#[test]
fn the_intervals_of_a_fit_cover_planted_values_and_are_narrow() {
    let count = case_count(40);
    let cases = Vec::from_par_iter((0..count).into_par_iter().map(|seed| {
        let it = someone(seed);
        let planted = [it.pace, it.dprime, it.lapse, it.distracted_share];
        (
            planted,
            behaviour(it, 100, seed).fit(&OperatorSettings::default()),
        )
    }));
    let mut all_covered = 0.0;
    for (index, widest) in [0.35, 1.2, 0.35, 0.7].into_iter().enumerate() {
        let (mut covered, mut width) = (0.0, 0.0);
        for (planted, fit) in &cases {
            covered += f64::from((fit[index].low..=fit[index].high).contains(&planted[index]));
            width += fit[index].high - fit[index].low;
        }
        let (name, covered, width) = (
            cases[0].1[index].name,
            covered / count as f64,
            width / count as f64,
        );
        println!("{name}: {covered:.3} covered, by intervals {width:.3} wide");
        assert!(covered >= 0.85 && width < widest, "{name}");
        all_covered += covered / 4.0;
    }
    assert!((0.90..=0.99).contains(&all_covered), "{all_covered}");
}

#[test]
fn a_fit_finds_a_changed_constant_and_says_which_it_cannot_determine() {
    let operator = OperatorSettings {
        spread: 0.7,
        ..OperatorSettings::default()
    };
    let constants = behaviour(operator, 100, 1).fit_constants();
    let of = |name| constants.iter().find(|it| it.name == name).unwrap();
    assert!(
        of("spread").determined && of("spread").low > 0.45,
        "{constants:?}"
    );
    assert!(
        of("spread").low < 0.7 && 0.7 < of("spread").high,
        "{constants:?}"
    );
    assert!(!of("distraction_s").determined, "{constants:?}");
}

#[test]
fn a_simulated_run_under_a_persons_name_is_no_part_of_their_fit() {
    let folder = tempdir().unwrap();
    for (run, is_simulated) in [("real", false), ("rehearsal", true)] {
        let mut script = Script::begin(&folder.path().join(run), "fixed:10", false);
        if is_simulated {
            script.hand_over();
        }
        script.tasks(10, 10, 2);
        script.end();
    }
    let fit = json(mindpace(folder.path()).args(["fit", "real", "rehearsal", "--json"]));
    let names = [0, 1].map(|index| &fit["operators"][index]["name"]);
    assert_eq!(names, ["p01", "p01 (simulated)"], "{fit}");
    assert_eq!(fit["operators"][0]["simulated"], false);
}

#[test]
fn the_table_that_fit_writes_can_be_simulated_and_replaces_no_other_file() {
    let folder = tempdir().unwrap();
    let command = |words: &str| {
        let mut command = mindpace(folder.path());
        command.args(words.split(' '));
        command
    };
    json(&mut command(
        "run --headless --eeg none --policy fixed:10 --tasks 14 --speed 40 --out shift --json",
    ));
    let fit = json(&mut command("fit shift shift --json"));
    let operator = &fit["operators"][0];
    assert_eq!(
        (&operator["runs"], &operator["simulated"]),
        (&1.into(), &true.into())
    );
    let [pace, dprime] = [0, 1].map(|index| &operator["parameters"][index]);
    assert_eq!(
        (&pace["determined"], &dprime["determined"]),
        (&true.into(), &false.into())
    );
    let table = fs::read_to_string(folder.path().join("operators.csv")).unwrap();
    assert!(
        table.lines().nth(1).unwrap().contains(",true,dprime"),
        "{table}"
    );
    let sweep = json(&mut command(
        "simulate --operators operators.csv --seeds 1 --tasks 5 --json",
    ));
    assert!(sweep["results"][0]["seconds_per_task"].is_f64());

    json(&mut command("fit shift --json"));
    fs::write(folder.path().join("mine.csv"), "name,pace\n").unwrap();
    assert!(refusal(&mut command("fit shift --out mine.csv")).contains("another name"));
}
