use mindpace_wire::{Activity, Event, RoverState, Showing, ShowingKind, Task, event::What};

use super::*;

/// Task 1 is answered in 2 s, task 2 after a repeat and 18 s, and task 3 never.
fn history() -> History {
    let task = |id, created_s, showings, acknowledged_s| Task {
        id,
        created_s,
        showings,
        acknowledged_s,
        ..Task::default()
    };
    let shown = |task_id, kind: ShowingKind| {
        What::Shown(Showing {
            task_id,
            kind: kind.into(),
            ..Showing::default()
        })
    };
    let happenings = [
        (100.0, What::Created(task(1, 100.0, 0, None))),
        (101.0, shown(1, ShowingKind::First)),
        (103.0, What::Acknowledged(task(1, 100.0, 1, Some(103.0)))),
        (107.0, What::Created(task(2, 107.0, 0, None))),
        (111.0, shown(2, ShowingKind::First)),
        (126.0, shown(2, ShowingKind::Repeat)),
        (129.0, What::Acknowledged(task(2, 107.0, 2, Some(129.0)))),
        (130.0, What::Created(task(3, 130.0, 0, None))),
        (131.0, shown(3, ShowingKind::First)),
        (200.0, What::Created(task(4, 200.0, 0, None))),
    ];
    let mut history = History::default();
    for (sequence, (time_s, what)) in happenings.into_iter().enumerate().rev() {
        let event = Event {
            sequence: sequence as u64,
            time_s,
            what: Some(what),
        };
        history.handle_event(event.clone());
        history.handle_event(event);
    }
    history
}

fn shift_of(history: &History) -> Shift {
    Shift::all_of(history, &history.account()).remove(0)
}

#[test]
fn a_shift_is_measured_from_events_in_any_order() {
    let shift = shift_of(&history());
    let measures = [
        shift.runtime_s(),
        shift.reaction_time_s(),
        shift.interval_s(),
        shift.queue_wait_s(),
    ];
    assert_eq!(measures, [30.0, 2.0, 10.0, 2.0].map(Some));
    assert_eq!((shift.late(), shift.missed()), (1, 1));
}

#[test]
fn a_rovers_state_lasts_until_the_next_or_the_end_of_the_run() {
    let mut history = history();
    for (time_s, activity) in [
        (100.0, Activity::Idle),
        (140.0, Activity::FollowingPath),
        (165.0, Activity::Idle),
    ] {
        history.handle_rover(
            time_s,
            &RoverState {
                activity: activity.into(),
                ..RoverState::default()
            },
        );
    }
    assert_eq!(shift_of(&history).rover_idle_percent(), Some(75.0));
}
