use mindpace_wire::{TaskKind::*, TaskPhase::*};

use super::*;

type Step = fn(&mut Bench);

#[test]
fn promise_1_a_task_is_in_one_phase_at_a_time_also_across_restarts() {
    let mut bench = Bench::new("staircase");
    let id = bench
        .ask_once("first", submission("a", SendMessage))
        .unwrap();
    let steps: [(Step, TaskPhase); 5] = [
        (|_| {}, Queued),
        (|bench| bench.wait(5.0), Shown),
        (|bench| bench.wait(13.0), Queued),
        (|bench| assert_eq!(bench.select("a"), 1), Running),
        (|bench| bench.send("a"), Ended),
    ];
    for (step, phase) in steps {
        step(&mut bench);
        assert_eq!(bench.task(id).phase(), phase);
        bench.restart();
        assert_eq!(
            bench.ask_once("first", submission("a", SendMessage)),
            Ok(id)
        );
        assert_eq!(bench.task(id).phase(), phase);
    }
    assert_eq!(
        (bench.state().tasks_done, bench.state().tasks.len()),
        (1, 0)
    );
}

#[test]
fn a_missed_message_goes_to_the_back_and_its_repeat_is_not_classified() {
    let mut bench = Bench::new("fixed:35");
    let ids = ["a", "b"].map(|rover| bench.submit(rover, SendMessage));
    bench.wait(5.0 + 35.0 + 35.0 + 5.0);
    let shown: Vec<_> = bench
        .onsets
        .iter()
        .map(|showing| (showing.task_id, showing.kind()))
        .collect();
    assert_eq!(
        shown,
        [
            (ids[0], ShowingKind::First),
            (ids[1], ShowingKind::First),
            (ids[0], ShowingKind::Repeat)
        ]
    );
    assert_eq!(bench.verdicts().len(), 2);
    assert_eq!(crate::summarise(&bench.events, 15.0).late_share, Some(1.0));
}

#[test]
fn a_rover_has_one_task_at_a_time() {
    let mut bench = Bench::new("fixed:5");
    let ids = ["a", "a", "b"].map(|rover| bench.submit(rover, SendMessage));
    assert_eq!(
        [(); 2].map(|()| bench.next_showing().task_id),
        [ids[0], ids[2]]
    );
    bench.select("a");
    bench.send("a");
    assert_eq!(bench.next_showing().task_id, ids[1]);
}

#[test]
fn a_state_that_was_overtaken_does_not_credit_one_command_to_two_tasks() {
    let mut bench = Bench::new("fixed:5");
    let before = bench.scheduler.book.rover("a").unwrap().clone();
    bench.round(Outcome::Detected);
    let after = bench.scheduler.book.rover("a").unwrap().clone();
    bench.report("a", |rover| *rover = before);
    let id = bench.submit("a", SendMessage);
    bench.next_showing();
    bench.report("a", |rover| *rover = after);
    assert_eq!(bench.task(id).phase(), Shown);
}

#[test]
fn an_overdue_drive_comes_back_as_a_warning_ahead_of_all_that_has_not_waited_long() {
    let mut bench = Bench::new("fixed:5");
    let drive = bench.submit("a", GoToLandmark);
    bench.next_showing();
    bench.select("a");
    bench.overrule(Overrule::Pause);
    let old = bench.submit("b", SendMessage);
    bench.wait(120.0);
    let recent = bench.submit("c", SendMessage);
    bench.wait(10.0);
    assert!(bench.task(drive).overdue);
    bench.overrule(Overrule::Resume);
    bench.wait(10.0);
    let shown: Vec<_> = bench.onsets[1..]
        .iter()
        .map(|showing| showing.task_id)
        .collect();
    assert_eq!(
        (shown, bench.onsets[2].kind()),
        (vec![old, drive, recent], ShowingKind::Warning)
    );

    let landmark = bench.scheduler.setup.site.landmarks[0].centre;
    bench.report("a", |rover| rover.position = landmark);
    assert_eq!(bench.task(drive).ending(), TaskEnding::Done);
}

#[test]
fn low_energy_raises_one_recharge_task_which_needs_its_command() {
    let mut bench = Bench::new("staircase");
    for energy in [0.3, 0.2, 0.1] {
        bench.report("b", |rover| rover.energy = Some(energy));
    }
    let tasks = bench.state().tasks;
    assert_eq!(
        (tasks.len(), tasks[0].kind(), tasks[0].origin()),
        (1, Recharge, TaskOrigin::LowEnergy)
    );
    bench.next_showing();
    let id = bench.select("b");
    bench.report("b", |rover| rover.position = Some(point(0.0, 0.0)));
    assert_eq!(bench.task(id).phase(), Running);
    bench.report("b", |rover| {
        (rover.last_commanded_s, rover.last_recharge_s) = (Some(5.0), Some(5.0))
    });
    assert_eq!(
        (bench.task(id).ending(), bench.state().tasks.len()),
        (TaskEnding::Done, 0)
    );
}

#[test]
fn a_lost_rover_gets_no_work_and_neither_does_another_stations() {
    let mut bench = Bench::with(Setup {
        tasks: TaskSettings::default(),
        ..setup("fixed:5")
    });
    bench.scheduler.handle_silence(0.0, "a");
    bench.report("b", |rover| rover.controlling_station = "other".into());
    bench.submit("a", SendMessage);
    bench.wait(300.0);
    assert!(bench.onsets.len() > 10 && bench.onsets.iter().all(|showing| showing.rover_id == "c"));
}

#[test]
fn the_task_of_a_lost_rover_is_shown_again_when_it_is_back_and_fails_if_it_stays_away() {
    let mut bench = Bench::new("fixed:5");
    let id = bench.submit("a", GoToLandmark);
    bench.next_showing();
    bench.select("a");
    bench.report("a", |rover| rover.set_activity(Activity::Lost));
    bench.wait(59.0);
    assert_eq!((bench.task(id).phase(), bench.onsets.len()), (Queued, 1));
    bench.report("a", |rover| rover.set_activity(Activity::Holding));
    assert_eq!((bench.task(id).phase(), bench.onsets.len()), (Shown, 2));
    bench.report("a", |rover| rover.set_activity(Activity::Lost));
    bench.wait(60.0);
    assert_eq!(
        (bench.task(id).ending(), bench.task(id).reason.as_str()),
        (TaskEnding::Failed, "the rover is lost")
    );
}

#[test]
fn promise_9_open_tasks_have_a_bound_and_a_bad_task_is_refused_with_its_cause() {
    let mut setup = setup("staircase");
    setup.tasks.max_open = 2;
    let mut bench = Bench::with(setup);
    bench.wait(3.0);
    bench.report("c", |rover| rover.capabilities = None);
    let far = Submission {
        kind: GoToLandmark.into(),
        rover_id: "a".into(),
        landmark: 6,
        ..Submission::default()
    };
    for (action, cause) in [
        (submission("z", SendMessage), "the fleet has [a, b, c]"),
        (submission("c", Recharge), "cannot do a recharge task"),
        (submission("a", TaskKind::Unspecified), "kind of task"),
        (Action::Submit(far), "no landmark 6"),
        (Action::CancelTaskId(7), "task 7 is not open"),
        (Action::SwitchPolicy("fast".into()), "not a policy"),
    ] {
        assert!(bench.ask(action).unwrap_err().contains(cause), "{cause}");
    }
    let ids = [(); 2].map(|()| bench.submit("a", SendMessage));
    assert!(
        bench
            .ask(submission("b", SendMessage))
            .unwrap_err()
            .contains("tasks.max_open")
    );
    bench.ask(Action::CancelTaskId(ids[0])).unwrap();
    bench.submit("b", SendMessage);
}

#[test]
fn a_task_that_cannot_be_stored_is_refused_but_one_that_was_stored_stays() {
    let mut bench = Bench::new("staircase");
    let stored = bench
        .ask_once("stored", submission("a", SendMessage))
        .unwrap();
    for id in ["stored", "new"] {
        let request = SchedulerRequest {
            id: id.into(),
            time_s: 0.0,
            action: Some(submission("a", SendMessage)),
            ..SchedulerRequest::default()
        };
        bench.scheduler.handle_request(0.0, request);
        bench.scheduler.refuse_unstored(id, "the disk is full");
        bench.settle();
    }
    let refusals: Vec<_> = bench
        .replies
        .iter()
        .map(|reply| reply.refusal.as_str())
        .collect();
    assert_eq!(refusals, ["", "", "the disk is full"]);
    assert_eq!(bench.state().tasks, [bench.task(stored)]);
    assert!(bench.ask_once("new", submission("a", SendMessage)).is_ok());
}

#[test]
fn a_damaged_snapshot_is_refused() {
    let snapshot = Bench::new("staircase").scheduler.snapshot();
    for damaged in [&[][..], &snapshot[..snapshot.len() / 2], b"not a snapshot"] {
        assert!(Scheduler::restore(setup("staircase"), damaged, 0.0).is_err());
    }
}

#[test]
fn promise_6_the_same_id_with_another_action_is_a_new_request() {
    let mut bench = Bench::new("staircase");
    let ids = ["a", "b", "a", "b"].map(|rover| bench.ask_once("1", submission(rover, SendMessage)));
    assert_eq!(ids, [Ok(1), Ok(2), Ok(1), Ok(2)]);
    assert_eq!(bench.ask_once("1", Action::CancelTaskId(1)), Ok(1));
    assert_eq!(bench.task(1).ending(), TaskEnding::Cancelled);
}

/// Submits a task under one id, and gives the answer if one comes.
fn submit_until(bench: &mut Bench, expires_s: Option<f64>) -> Option<SchedulerReply> {
    bench.replies.clear();
    let request = SchedulerRequest {
        id: "again".into(),
        action: Some(submission("b", SendMessage)),
        time_s: expires_s.map_or(-1.0, |time_s| time_s - 5.0),
        expires_s,
    };
    bench.scheduler.handle_request(bench.now_s, request);
    bench.settle();
    bench.replies.first().cloned()
}

#[test]
fn a_refusal_for_a_full_queue_holds_for_its_own_request_and_not_for_its_id() {
    for next_expires_s in [Some(6.0), None] {
        let mut setup = setup("staircase");
        setup.tasks.max_open = 1;
        let mut bench = Bench::with(setup);
        let first = bench.submit("a", SendMessage);
        let refused = submit_until(&mut bench, Some(5.0)).unwrap();
        assert!(refused.refusal.contains("tasks.max_open"));
        assert_eq!(submit_until(&mut bench, None).unwrap().task_id, 0);
        bench.ask(Action::CancelTaskId(first)).unwrap();
        bench.restart();
        assert_eq!(submit_until(&mut bench, Some(5.0)), Some(refused));
        assert_eq!(submit_until(&mut bench, next_expires_s).unwrap().task_id, 2);
    }
}

#[test]
fn an_expired_request_takes_no_effect_but_one_that_did_is_answered_again() {
    let mut bench = Bench::new("staircase");
    bench.wait(3.0);
    assert_eq!(submit_until(&mut bench, Some(2.0)), None);
    assert_eq!(bench.state().tasks, []);
    let accepted = submit_until(&mut bench, Some(3.5)).unwrap();
    bench.wait(1.0);
    assert_eq!(submit_until(&mut bench, Some(3.5)), Some(accepted));
}
