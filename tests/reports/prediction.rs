//! The section "Does EEG help these people?".

use mindpace_analysis::{Conclusion, History, Report};
use mindpace_sim::operator::OperatorSettings;
use mindpace_wire::{Event, RunInfo, Workload, event::What};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use crate::shifts::{case_count, shift, someone};

/// What the EEG of a simulated study knows.
#[derive(Clone, Copy, PartialEq)]
enum Planted {
    Nothing,
    /// Which messages went unnoticed, and which will be answered slowly.
    Effect,
}

/// A reading before each message: noise, and `effect` more if it is answered after over 4 s.
fn readings(events: &[Event], effect: f64, seed: u64) -> Vec<Workload> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let reading = |event: &Event| {
        let Some(What::Ended(task)) = &event.what else {
            return None;
        };
        let is_slow = task.acknowledged_s? - task.first_shown_s? > 4.0;
        Some(Workload {
            time_s: task.first_shown_s? - 1.0,
            index: Some(random.random_range(-1.7..1.7) + effect * f64::from(is_slow)),
            ..Workload::default()
        })
    };
    events.iter().filter_map(reading).collect()
}

fn study(number: u64, people: u64, tasks: u32, planted: Planted) -> Report {
    let mut report = Report::new("A study");
    for seed in (0..people).map(|person| 100 * number + person) {
        let (dprime, lapse, effect) = match planted {
            Planted::Nothing => (0.0, someone(seed).lapse, 0.0),
            Planted::Effect => (3.0, 0.3, 1.5),
        };
        let operator = OperatorSettings {
            dprime,
            lapse,
            ..someone(seed)
        };
        let events = shift(operator, tasks, seed);
        let mut history = History::new(RunInfo {
            operator_name: format!("p{seed}"),
            simulated_operator: true,
            ..RunInfo::default()
        });
        for reading in readings(&events, effect, seed) {
            history.handle_workload(reading);
        }
        events
            .into_iter()
            .for_each(|event| history.handle_event(event));
        report.add_run(&format!("run {seed}"), &history);
    }
    report
}

fn conclusions(report: &Report) -> Vec<Conclusion> {
    report
        .eeg_evidence()
        .iter()
        .map(|it| it.conclusion)
        .collect()
}

#[test]
fn a_planted_effect_is_found_on_held_out_people_and_called_simulated() {
    let mut report = study(0, 8, 150, Planted::Effect);
    let evidence = report.eeg_evidence();
    assert_eq!(
        conclusions(&report),
        [Conclusion::Helps; 2],
        "{evidence:#?}"
    );
    for one in &evidence {
        assert!(one.simulated && (one.held_out, one.groups) == ("people", 8));
        assert!(
            one.console_auc.unwrap() > 0.6 && one.auc_gain.unwrap().low > 0.0,
            "{one:?}"
        );
        assert!(one.sentence().contains("held-out people (simulated)"));
    }
    report.add_eeg_evidence();
    let files = report.render("files");
    assert!(files.html.contains("no evidence about people"));
    let (_, trials) = files
        .attachments
        .iter()
        .find(|(name, _)| name.ends_with("-trials.csv"))
        .unwrap();
    assert!(trials.starts_with("person,run,task,onset_s,reaction_s,response_s,repeated,missed,"));
    assert_eq!(trials.lines().count(), 1 + 8 * 150);
}

#[test]
fn few_people_are_too_few_to_tell_whatever_their_eeg() {
    let report = study(1, 3, 60, Planted::Effect);
    assert_eq!(conclusions(&report), [Conclusion::TooFewToTell; 2]);
    assert!(
        report.eeg_evidence()[0]
            .sentence()
            .contains("too few to tell")
    );
}

fn history_of(name: &str, events: Vec<Event>) -> History {
    let mut history = History::new(RunInfo {
        operator_name: name.into(),
        ..RunInfo::default()
    });
    for event in events {
        history.handle_event(event);
    }
    history
}

#[test]
fn a_name_in_another_letter_case_is_not_held_out_as_another_person() {
    let mut report = Report::new("A study");
    for (seed, name) in (0..).zip(["anna", "Anna", "ANNA", "annA", "aNNa"]) {
        let events = shift(someone(seed), 60, seed);
        report.add_run(&format!("run {seed}"), &history_of(name, events));
    }
    assert_eq!(report.eeg_evidence()[0].held_out, "runs");
}

#[test]
fn a_task_that_ended_in_a_hole_of_the_log_is_not_in_hand_afterwards() {
    let mut events = shift(someone(1), 30, 1);
    let first_id = events.iter().find_map(|event| match &event.what {
        Some(What::Acknowledged(task)) => Some(task.id),
        _ => None,
    });
    events.retain(|event| {
        !matches!(&event.what, Some(What::Commanded(task) | What::Ended(task)) if Some(task.id) == first_id)
    });
    let mut report = Report::new("A run");
    report.add_run("run", &history_of("p1", events));
    report.add_eeg_evidence();
    let files = report.render("files");
    let mut attachments = files.attachments.iter();
    let (_, trials) = attachments
        .rfind(|(name, _)| name.ends_with("-trials.csv"))
        .unwrap();
    let mut rows = trials.lines().map(|line| line.split(','));
    let column = rows.next().unwrap().position(|it| it == "tasks_in_hand");
    let mut later = rows.skip(10).map(|mut row| row.nth(column.unwrap()));
    assert!(later.any(|count| count == Some("0.000")), "{trials}");
}

#[test]
fn an_effect_is_seldom_reported_where_none_was_planted() {
    let count = case_count(15);
    let studies = (0..count).into_par_iter();
    let evidence =
        Vec::from_par_iter(studies.map(|n| study(n, 6, 60, Planted::Nothing).eeg_evidence()));
    assert!(evidence.iter().flatten().all(|it| it.auc_gain.is_some()));
    let claims = |study: &&Vec<mindpace_analysis::Evidence>| {
        study.iter().any(|it| it.conclusion == Conclusion::Helps)
    };
    let claimed = evidence.iter().filter(claims).count() as u64;
    println!("{claimed} of {count} studies report an effect");
    assert!(200 * claimed <= 16 * count);
}
