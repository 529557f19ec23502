use std::time::Instant;

use mindpace_wire::{Activity, Event, Heartbeat, RoverState, Update, WatchRequest};

use crate::{Audience, Board, limits::SILENCE};

#[test]
fn a_slow_watcher_gets_only_the_latest_state_and_a_bounded_history() {
    let now = Instant::now();
    let (mut board, mut revision) = (Board::default(), 0);
    for sequence in 0..5000 {
        board.post_event(Event {
            sequence,
            ..Event::default()
        });
        board.post_rover(
            RoverState {
                id: "red".into(),
                time_s: sequence as f64,
                ..RoverState::default()
            },
            now,
        );
    }
    let update = board.update(
        &mut revision,
        &WatchRequest::default(),
        Audience::Station,
        now,
    );
    assert_eq!(
        (update.events.len(), update.events[0].sequence),
        (2000, 3000)
    );
    assert_eq!((update.rovers.len(), update.rovers[0].time_s), (1, 4999.0));
    assert_eq!(
        board.update(
            &mut revision,
            &WatchRequest::default(),
            Audience::Station,
            now
        ),
        Update::default()
    );
}

#[test]
fn silence_raises_an_alarm_and_keeps_the_rover_listed_as_lost() {
    let now = Instant::now();
    let mut board = Board::default();
    board.post_rover(
        RoverState {
            id: "red".into(),
            ..RoverState::default()
        },
        now,
    );
    board.post_heartbeat(
        Heartbeat {
            node: "fleet".into(),
            role: "fleet".into(),
            ..Heartbeat::default()
        },
        now,
    );
    board.mark_silent(now + SILENCE);
    let update = board.update(&mut 0, &WatchRequest::default(), Audience::Station, now);
    assert_eq!(update.rovers[0].activity(), Activity::Lost);
    assert_eq!(update.alarms[0].text, "The fleet node is silent");
}

#[test]
fn a_cleared_run_raises_no_alarm_even_if_its_last_heartbeat_comes_late() {
    let now = Instant::now();
    let mut board = Board::default();
    let beat = Heartbeat {
        node: "scheduler".into(),
        time_s: 5.0,
        ..Heartbeat::default()
    };
    board.post_heartbeat(beat.clone(), now);
    board.clear_run(6.0);
    board.post_heartbeat(beat, now);
    board.mark_silent(now + SILENCE);
    assert_eq!(
        board.update(&mut 0, &WatchRequest::default(), Audience::Station, now),
        Update::default()
    );
}

#[test]
fn promise_12_a_fleet_node_is_missed_only_while_one_of_its_rovers_is() {
    let now = Instant::now();
    let mut board = Board::default();
    let alarms_after = |board: &mut Board, activity: Activity| {
        board.post_rover(
            RoverState {
                id: "red".into(),
                activity: activity.into(),
                ..RoverState::default()
            },
            now,
        );
        board.mark_silent(now + SILENCE);
        let update = board.update(&mut 0, &WatchRequest::default(), Audience::Station, now);
        update.alarms.len()
    };
    board.post_heartbeat(
        Heartbeat {
            node: "fleet-red".into(),
            role: "fleet".into(),
            rover_ids: vec!["red".into()],
            ..Heartbeat::default()
        },
        now,
    );
    assert_eq!(alarms_after(&mut board, Activity::Lost), 1);
    assert_eq!(alarms_after(&mut board, Activity::Left), 0);
}
