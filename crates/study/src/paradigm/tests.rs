use mindpace_wire::{KeyPress, StimulusOnset, figure::Kind};

use super::*;

fn shipped_text(name: &str) -> String {
    std::fs::read_to_string(format!("../../simulations/paradigms/{name}.toml")).unwrap()
}

fn parse(text: &str) -> Result<Paradigm, String> {
    let paradigm: Paradigm = mindpace_text::parse_toml(text, "test").map_err(|e| e.to_string())?;
    paradigm.validate().map(|()| paradigm)
}

fn shipped(name: &str) -> Paradigm {
    parse(&shipped_text(name)).unwrap()
}

fn labelled<'a>(block: &'a Block, label: &'a str) -> impl Iterator<Item = &'a Trial> {
    block
        .trials
        .iter()
        .filter(move |trial| trial.stimulus.label == label)
}

#[test]
fn calibration_takes_about_three_minutes() {
    assert_eq!(Paradigm::calibration(), shipped("calibration"));
    let blocks = Paradigm::calibration().plan("count", 1);
    let total_s: f64 = blocks.iter().map(|block| block.duration_s).sum();
    assert!((170.0..190.0).contains(&total_s), "{total_s}");
}

#[test]
fn the_oddball_has_its_odds_and_timing_and_follows_its_seed() {
    let paradigm = shipped("three-class-oddball");
    let blocks = paradigm.plan("press", 1);
    let count = |label| {
        blocks
            .iter()
            .flat_map(|block| labelled(block, label))
            .count()
    };
    assert_eq!(
        ["oddball-target", "deviant", "standard"].map(count),
        [60, 60, 720]
    );
    for pair in blocks[0].trials.windows(2) {
        assert!((0.9..=1.1).contains(&(pair[1].stimulus.onset_s - pair[0].stimulus.onset_s)));
    }
    assert_eq!(blocks, paradigm.plan("press", 1));
    assert_ne!(blocks, paradigm.plan("press", 2));
}

#[test]
fn a_tone_comes_with_every_sixth_picture() {
    let block = shipped("rapid-streams")
        .plan("both", 1)
        .remove(0)
        .timetable(100.0, false);
    let (tones, pictures): (Vec<_>, Vec<_>) = block.stimuli.iter().partition(|s| s.tone_hz > 0.0);
    assert_eq!((tones.len(), pictures.len()), (40, 240));
    for (tone, picture) in tones.iter().zip(pictures.iter().step_by(6)) {
        assert_eq!(tone.planned_s, picture.planned_s);
    }
    assert_eq!(block.keys, ["KeyJ", "Space"]);
}

#[test]
fn the_right_answers_of_the_grid_follow_from_what_is_drawn() {
    for task in ["counting", "arithmetic", "memory"] {
        for block in shipped("colour-grid").plan(task, 4) {
            let stimuli = block.timetable(0.0, false).stimuli;
            let squares = stimuli.iter().map(|stimulus| &stimulus.picture[0]);
            let targets =
                Vec::from_iter(squares.filter(|square| square.colour == block.cue[0].colour));
            let cells = targets
                .iter()
                .map(|at| (at.y * 5.0) as u32 * 5 + (at.x * 5.0) as u32 + 1);
            let expected = match task {
                "counting" => targets.len().to_string(),
                "arithmetic" => (9 * targets.len() + stimuli.len()).to_string(),
                _ => crate::questionnaire::cells_text(cells.collect()),
            };
            assert_eq!(block.right_answer(&block.trials), Some(expected));
        }
    }
}

#[test]
fn the_memory_task_scores_exactly_the_repeated_pairs() {
    for block in shipped("depth-memory").plan("memory", 2) {
        let mut last: Option<Kind> = block.cue[0].kind.clone();
        let mut sum = labelled(&block, "shallow").count();
        for (trial, drawn) in block.trials.iter().zip(block.timetable(0.0, false).stimuli) {
            if trial.stimulus.label == "deep" {
                sum += if drawn.picture[0].kind == last { 11 } else { 1 };
                last = drawn.picture[0].kind.clone();
            }
        }
        assert_eq!(block.right_answer(&block.trials), Some(sum.to_string()));
    }
}

#[test]
fn a_press_answers_the_target_in_its_window_and_is_otherwise_a_false_alarm() {
    let labels = [
        "oddball-target",
        "standard",
        "standard",
        "deviant",
        "oddball-target",
        "standard",
        "standard",
    ];
    let stimuli = (0..).zip(labels).map(|(second, label)| StimulusOnset {
        label: label.into(),
        onset_s: f64::from(second),
        key: if label == "oddball-target" {
            "Space"
        } else {
            ""
        }
        .into(),
        auditory: false,
    });
    let performance = Performance {
        stimuli: stimuli.collect(),
        // Late but in time, then too early for the second target, then too late for it.
        presses: [1.5, 4.125, 6.5]
            .map(|time_s| KeyPress {
                key: "Space".into(),
                time_s,
            })
            .into(),
        answers: Vec::new(),
    };
    let tallies = shipped("three-class-oddball").tally(&performance);
    let summary = tallies.iter().map(|t| {
        (
            &*t.label,
            t.expects_response,
            t.shown,
            &t.reaction_times_s[..],
        )
    });
    let expected: [(_, _, _, &[f64]); 3] = [
        ("oddball-target", true, 2, &[1.5]),
        ("deviant", false, 1, &[1.125]),
        ("standard", false, 4, &[0.5]),
    ];
    assert_eq!(Vec::from_iter(summary), expected);
}

#[test]
fn a_mistake_is_named_with_its_remedy() {
    for (file, right, wrong, told) in [
        (
            "colour-grid",
            "version = 1",
            "version = 2",
            "reads version 1",
        ),
        (
            "colour-grid",
            "odds = 4",
            "odds = nan",
            "class distractor: odds is NaN",
        ),
        ("colour-grid", "grid = 5\n", "\n", "on_grid needs a grid"),
        (
            "colour-grid",
            "other = \"colour\"",
            "other = \"color\"",
            "use one of colour",
        ),
        ("colour-grid", "#d94fd9", "pink", "the form #rrggbb"),
        (
            "colour-grid",
            "duration_s = 0.5",
            "duration_s = 2",
            "duration_s is 2, but must be from 0.01 to 1",
        ),
        (
            "colour-grid",
            "{ target = 1 }",
            "{ targets = 1 }",
            "use one of target, distractor",
        ),
        ("rapid-streams", "\"KeyJ\"", "\"j\"", "such as Space"),
        (
            "rapid-streams",
            "[1320]",
            "[]",
            "either a picture or tones_hz",
        ),
        (
            "rapid-streams",
            "\"triangle\"",
            "\"star\"",
            "square, circle",
        ),
    ] {
        let error = parse(&shipped_text(file).replace(right, wrong)).unwrap_err();
        assert!(error.contains(told), "{error}");
    }
}
