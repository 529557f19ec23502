//! Dispatch rules in other processes.

use std::{net::TcpListener, time::Duration};

use mindpace_nodes::rule_client;
use mindpace_tasks::rules::{Dispatching, RuleSettings};
use mindpace_wire::{DispatchRequest, DispatchStation, DispatchView};

use crate::{
    common::{DEADLINE, Running, free_port, json, python, refusal, wait_for},
    simulate::{figure, simulate_team},
};

const EXAMPLE: &str = "simulations/rules/take_back.py";
const UNRULY: &str = "tests/team/unruly_rule.py";

/// Starts a rule, and gives its name.
fn serve(script: &str, argument: &str) -> (Running, String) {
    let mut server = Running::start(python(script).arg(argument));
    let name = server
        .wait_for_line("--dispatch ")
        .replace("--dispatch ", "");
    (server, name)
}

/// Asks a rule about one request as a live dispatcher does, until it is offered. Gives how many
/// plans were empty before that, and why `pooled` stood in, if it did.
fn dispatch_live(name: &str, timeout: Duration) -> (usize, Option<String>) {
    let runtime = tokio::runtime::Runtime::new().expect("a runtime starts");
    let connect = rule_client::connector(runtime.handle().clone(), timeout, 1.0);
    let name = name.parse().expect("it names a rule");
    let mut rule = Dispatching::new(&name, &RuleSettings::default(), Some(&connect));
    let view = DispatchView {
        waiting: vec![DispatchRequest::default()],
        stations: vec![DispatchStation {
            station: "north".into(),
            available: true,
            ..DispatchStation::default()
        }],
        ..DispatchView::default()
    };
    let mut empty = 0;
    let offer = wait_for("an offer", || {
        let mut plan = rule.plan(view.clone());
        assert!(!plan.offers.is_empty() || plan.wake_s.is_some());
        empty += usize::from(plan.offers.is_empty());
        plan.offers.pop()
    });
    assert_eq!(offer.station, "north");
    (empty, rule.fallback().map(Into::into))
}

#[test]
fn a_rule_that_is_absent_or_mute_never_holds_up_a_live_dispatcher() {
    let (_, cause) = dispatch_live(&format!("grpc:127.0.0.1:{}", free_port()), DEADLINE);
    assert!(cause.unwrap().contains("nothing answers at"));

    let mute = TcpListener::bind("127.0.0.1:0").unwrap();
    let name = format!("grpc:{}", mute.local_addr().unwrap());
    let (empty, cause) = dispatch_live(&name, Duration::from_secs(2));
    assert!(empty > 0 && cause.unwrap().contains("no answer within 2 s"));
}

#[test]
fn promise_15_a_rule_that_fails_gets_no_figures_and_the_others_keep_theirs() {
    let folder = tempfile::tempdir().unwrap();
    let dead = format!("grpc:127.0.0.1:{}", free_port());
    let flags = format!("--dispatch {dead} --dispatch own --tasks 5 --seeds 2");
    let mut both = Running::start(&mut simulate_team(folder.path(), &flags));
    assert!(!both.wait().success());
    assert!(both.stderr().contains(&format!("{dead} has no figures")));
    assert!(both.stdout().contains("own") && !both.stdout().contains(&dead));
}

#[test]
#[ignore = "needs Python with grpcio"]
fn the_example_rule_dispatches_live_and_in_a_simulation_and_takes_its_parameter() {
    let (_server, name) = serve(EXAMPLE, "0");
    assert_eq!(dispatch_live(&name, DEADLINE).1, None);

    let folder = tempfile::tempdir().unwrap();
    let vary = "--vary team.rule.parameters.patience_s=6,100000";
    let flags = format!("--dispatch {name} --tasks 40 --seeds 2 {vary} --json");
    let results = json(&mut simulate_team(folder.path(), &flags));
    let taken_back = [0, 1].map(|row| figure(&results, row, "taken_back_per_request"));
    assert!(taken_back[0] > 0.0 && taken_back[1] == 0.0, "{results:#}");
    assert_eq!(results["results"][0]["unanswered"], 0);
}

#[test]
#[ignore = "needs Python with grpcio"]
fn pooled_stands_in_for_a_rule_that_dies_hangs_babbles_or_idles() {
    for (how, timeout, cause) in [
        ("exits", DEADLINE, ""),
        ("raises", DEADLINE, "a slip"),
        ("hangs", Duration::from_secs(1), "no answer"),
        ("babbles", DEADLINE, "unknown, unavailable or barred"),
    ] {
        let (_server, name) = serve(UNRULY, how);
        let told = dispatch_live(&name, timeout).1.expect(how);
        assert!(told.contains(cause), "{how}: {told}");
    }
    let (_server, name) = serve(UNRULY, "idles");
    let folder = tempfile::tempdir().unwrap();
    let flags = format!("--dispatch {name} --tasks 2 --seeds 1");
    let told = refusal(&mut simulate_team(folder.path(), &flags));
    assert!(told.contains("leaves requests waiting"), "{told}");
}
