//! The gateway's API, and the promises that it has a part in.

use mindpace_wire::{event::What, order::Kind, *};
use tonic::Code;

use crate::{
    common::{python, succeed},
    site::{self, BRISK, CLEAR_EEG, far_away},
};

#[test]
fn promise_2_a_stop_bypasses_pacing_under_every_policy_and_a_pause() {
    let folder = tempfile::tempdir().unwrap();
    let (_running, console) = site::run(folder.path(), "", &["--eeg", "none"]);
    let pause = OverrulePacingRequest {
        overrule: Overrule::Pause.into(),
    };
    console
        .call(async |api| api.overrule_pacing(pause).await)
        .unwrap();
    for policy in console.look(|view| view.welcome.policies.clone()) {
        console
            .call(async |api| api.switch_policy(SwitchPolicyRequest { policy }).await)
            .unwrap();
        console.order("rover-2", far_away()).unwrap();
        console.wait_until("it to drive", |view| {
            view.rovers["rover-2"].activity() == Activity::FollowingPath
        });
        console
            .call(async |api| api.stop_all(StopAllRequest {}).await)
            .unwrap();
        console.wait_until("it to hold", |view| {
            view.rovers["rover-2"].activity() == Activity::Holding
        });
    }
}

#[test]
fn promises_5_6_an_epoch_starts_when_its_message_was_drawn_and_gets_one_verdict() {
    let folder = tempfile::tempdir().unwrap();
    let (_running, console) = site::run(folder.path(), CLEAR_EEG, &["--speed", "5"]);
    let showing = console.wait_for("a message", |view| view.offered());
    // A hidden tab draws it long after its release, when an epoch from then would be over.
    console.wait_until("time to pass", |view| {
        view.time_s > showing.released_s + 15.0
    });
    let onset_s = console.draw(&showing, 1.0).unwrap();
    console.draw(&showing, 1.0).ok();
    console.wait_until("the verdict, and time for another", |view| {
        view.verdicts().count() > 0 && view.time_s > onset_s + 10.0
    });
    console.look(|view| {
        let verdicts: Vec<_> = view
            .verdicts()
            .map(|verdict| (verdict.showing_id, verdict.onset_s, verdict.outcome()))
            .collect();
        assert_eq!(verdicts, [(showing.id, onset_s, Outcome::Detected)]);
    });
}

#[test]
fn promise_6_a_repeated_call_acts_once() {
    let folder = tempfile::tempdir().unwrap();
    let (_running, console) = site::run(folder.path(), BRISK, &["--eeg", "none"]);
    let submit = || {
        console
            .submit("once", "rover-1", TaskKind::GoToLandmark, 2)
            .unwrap()
    };
    let task_id = submit();
    assert_eq!(submit(), task_id);
    console
        .call(async |api| api.cancel_task(CancelTaskRequest { task_id }).await)
        .unwrap();
    console.wait_until("its end", |view| {
        let ended = view
            .events
            .values()
            .any(|event| matches!(event.what, Some(What::Ended(_))));
        ended && view.station.tasks.is_empty()
    });

    let drive = CommandRoverRequest {
        rover_id: "rover-1".into(),
        order: Some(Order {
            kind: Some(far_away()),
        }),
        request_id: "once".into(),
        ..CommandRoverRequest::default()
    };
    console
        .call(async |api| api.command_rover(drive.clone()).await)
        .unwrap();
    console.order("rover-1", Kind::Stop(Stop {})).unwrap();
    console
        .call(async |api| api.command_rover(drive).await)
        .unwrap();
    assert_eq!(console.rover_now("rover-1").activity(), Activity::Holding);
}

#[test]
fn bad_calls_are_refused_with_their_cause() {
    let folder = tempfile::tempdir().unwrap();
    let (_running, console) = site::run(folder.path(), BRISK, &["--eeg", "none"]);
    let path = |waypoints| {
        console
            .order("rover-1", Kind::FollowPath(FollowPath { waypoints }))
            .unwrap_err()
            .code()
    };
    assert_eq!(
        console.order("**", Kind::Stop(Stop {})).unwrap_err().code(),
        Code::NotFound
    );
    assert_eq!(
        path(vec![Point {
            x_m: f64::NAN,
            y_m: 0.0
        }]),
        Code::FailedPrecondition
    );
    assert_eq!(
        path(vec![Point { x_m: 1.0, y_m: 1.0 }; 14_000]),
        Code::OutOfRange
    );
    let refusal = console
        .submit("", "rover-1", TaskKind::GoToLandmark, 9)
        .unwrap_err();
    assert!(refusal.message().contains("landmark"), "{refusal}");
}

#[test]
#[ignore = "needs Python's grpcio"]
fn an_outside_client_finds_health_and_reflection() {
    let folder = tempfile::tempdir().unwrap();
    let (mut running, _console) = site::run(folder.path(), "", &["--eeg", "none"]);
    let address = running.gateway_address().replace("http://", "");
    let said = succeed(python("tests/system/grpc_peer.py").arg(address));
    assert!(
        said.contains("SERVING") && said.contains("mindpace.v1.Gateway.ReportDrawn"),
        "{said}"
    );
}
