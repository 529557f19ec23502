//! Side work, the workload index, and messages that are taken back.

use mindpace_wire::{Showing, Site, StationState, Task};

use super::{Operator, OperatorSettings, WORKLOAD_PERIOD_S};

fn operator(side_work_share: f64, workload_shuffled: bool) -> Operator {
    let settings = OperatorSettings {
        lapse: 0.0,
        side_work_share,
        workload_shuffled,
        ..OperatorSettings::default()
    };
    Operator::new(&settings, &Site::default(), 1, 0.0)
}

fn with_task() -> StationState {
    StationState {
        tasks: vec![Task {
            id: 1,
            rover_id: "red".into(),
            ..Task::default()
        }],
        ..StationState::default()
    }
}

fn show(operator: &mut Operator, now_s: f64) -> f64 {
    operator.handle_station(now_s, &with_task());
    let showing = Showing {
        task_id: 1,
        ..Showing::default()
    };
    operator.handle_showing(now_s, &showing)
}

/// Each reading of an operator without tasks, and whether side work was in hand at it.
fn readings(mut operator: Operator) -> Vec<(f64, bool)> {
    let read = |count| {
        let index = operator.read_workload(f64::from(count) * WORKLOAD_PERIOD_S);
        (index, operator.poll_timeout().is_some())
    };
    (1..100_000).map(read).collect()
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), it| (sum + it, count + 1.0));
    sum / count
}

/// How much higher the index is after 4 s of side work than after 4 s of rest.
fn separation(readings: &[(f64, bool)]) -> f64 {
    let level = |occupied| {
        let windows = readings.windows(3);
        let steady = windows.filter(|window| window.iter().all(|it| it.1 == occupied));
        mean(steady.map(|window| window[2].0))
    };
    level(true) - level(false)
}

#[test]
fn side_work_fills_its_share_of_idle_time_in_pieces_of_half_a_minute() {
    let readings = readings(operator(0.3, false));
    let share = mean(readings.iter().map(|it| f64::from(it.1)));
    assert!((share - 0.3).abs() < 0.02, "{share}");
    let ends = readings.windows(2).filter(|it| it[0].1 && !it[1].1).count();
    let length_s = share * readings.len() as f64 * WORKLOAD_PERIOD_S / ends as f64;
    assert!((length_s - 30.0).abs() < 3.0, "{length_s}");
}

#[test]
fn the_index_stands_out_by_its_dprime_unless_it_is_shuffled() {
    let told = separation(&readings(operator(0.3, false)));
    assert!((told - 1.15).abs() < 0.07, "{told}");
    let shuffled = separation(&readings(operator(0.3, true)));
    assert!(shuffled.abs() < 0.05, "{shuffled}");
}

#[test]
fn half_of_the_noise_of_the_index_drifts_for_a_minute() {
    let rest = readings(operator(0.0, false));
    let covariance = |lag: usize| mean(rest.windows(lag + 1).map(|it| it[0].0 * it[lag].0));
    assert!((covariance(0) - 1.0).abs() < 0.05);
    assert!((covariance(30) - 0.5 / std::f64::consts::E).abs() < 0.04);
}

#[test]
fn a_message_is_answered_only_after_the_side_work_in_hand() {
    let mut operator = operator(0.5, false);
    let mut now_s = 0.0;
    while operator.poll_timeout().is_none() {
        now_s += 1.0;
        operator.handle_timeout(now_s);
    }
    let until_s = operator.poll_timeout().unwrap();
    assert_eq!(show(&mut operator, now_s), 0.6);
    assert_eq!(operator.poll_timeout(), Some(until_s));
    operator.handle_timeout(until_s);
    assert_eq!(operator.poll_action(), None);
    operator.handle_timeout(operator.poll_timeout().unwrap());
    assert!(operator.poll_action().is_some());
}

#[test]
fn a_message_that_was_taken_back_is_not_acted_on_even_if_its_task_returns() {
    let mut operator = operator(0.0, false);
    show(&mut operator, 0.0);
    operator.handle_station(0.01, &StationState::default());
    operator.handle_station(0.02, &with_task());
    operator.handle_timeout(100.0);
    assert_eq!(operator.poll_action(), None);
}
