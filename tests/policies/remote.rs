//! Policies in other processes.

use std::{env, fs, net::TcpListener, path::Path, process::Command, time::Duration};

use mindpace_nodes::scheduler::remote;
use mindpace_pacing::{policy_failure, summarise};
use mindpace_wire::event::What;

use crate::{
    common::{
        DEADLINE, Running, free_port, in_own_network, json, mindpace, python, refusal, repository,
        shell_blocks, succeed,
    },
    reference::history,
    simulate::simulate,
};

const EXAMPLE: &str = "simulations/policies/staircase.py";

/// Starts a policy, and gives its name.
fn serve(script: &str, argument: &str) -> (Running, String) {
    let mut server = Running::start(python(script).arg(argument));
    let name = server.wait_for_line("--policy ").replace("--policy ", "");
    (server, name)
}

/// The time, interval and reason of each decision of one shift.
fn decisions(policy: &str, seed: u64) -> Vec<(f64, f64, String)> {
    let runtime = tokio::runtime::Runtime::new().expect("a runtime starts");
    let events = history(
        policy,
        60,
        seed,
        Some(remote::connect(runtime.handle().clone(), DEADLINE)),
    );
    let decision = |event: mindpace_wire::Event| match event.what? {
        What::Decision(decision) => Some((event.time_s, decision.interval_s, decision.reason)),
        _ => None,
    };
    events.into_iter().filter_map(decision).collect()
}

/// Runs a shift that must come to its end on the fallback, and gives the cause of that.
fn fall_back(policy: &str, timeout_s: f64) -> String {
    let runtime = tokio::runtime::Runtime::new().expect("a runtime starts");
    let connect = remote::connect(runtime.handle().clone(), Duration::from_secs_f64(timeout_s));
    let events = history(policy, 5, 1, Some(connect));
    let summary = summarise(&events, 15.0);
    assert_eq!(summary.tasks_done, 5);
    assert!(
        summary
            .seconds_per_task
            .is_some_and(|seconds| (5.0..=50.0).contains(&seconds))
    );
    policy_failure(&events).expect("it fell back").into()
}

#[test]
fn promise_15_a_policy_that_fails_gets_no_figures_and_the_others_keep_theirs() {
    let folder = tempfile::tempdir().unwrap();
    let dead = format!("grpc:127.0.0.1:{}", free_port());
    let alone = refusal(&mut simulate(
        folder.path(),
        &format!("--policy {dead} --tasks 5 --out alone.json"),
    ));
    assert!(
        alone.contains(&format!("{dead} has no figures")) && alone.contains("nothing answers at"),
        "{alone}"
    );
    assert!(!folder.path().join("alone.json").exists());

    let flags = "--policy console --tasks 5 --seeds 2";
    let mut both = Running::start(&mut simulate(
        folder.path(),
        &format!("--policy {dead} {flags} --out both.json"),
    ));
    assert!(!both.wait().success());
    assert_eq!(both.stdout(), succeed(&mut simulate(folder.path(), flags)));
    assert!(
        !fs::read_to_string(folder.path().join("both.json"))
            .unwrap()
            .contains(&dead)
    );
}

#[test]
fn promise_15_a_simulated_study_ends_when_its_policy_fails() {
    let folder = tempfile::tempdir().unwrap();
    let study = format!(
        "version = 1\ntitle = 'Remote'\n[[runs]]\nname = 'a'\npolicy = 'grpc:127.0.0.1:{}'\ntasks = 2",
        free_port()
    );
    fs::write(folder.path().join("study.toml"), study).unwrap();
    let scenario =
        "synthetic = { channels = 4, sample_rate_hz = 100 }\ndetector.pipeline = 'kirchner2016'";
    fs::write(folder.path().join("s.toml"), scenario).unwrap();
    let flags = "study study.toml --scenario s.toml --participants 1 --out out";
    let told = refusal(mindpace(folder.path()).args(flags.split(' ')));
    assert!(
        told.contains("the policy failed: nothing answers at"),
        "{told}"
    );
}

#[test]
fn promise_3_a_policy_that_is_absent_or_mute_brings_the_fallback() {
    assert!(
        fall_back(&format!("grpc:127.0.0.1:{}", free_port()), 10.0).contains("nothing answers at")
    );
    let mute = TcpListener::bind("127.0.0.1:0").unwrap();
    assert!(
        fall_back(&format!("grpc:{}", mute.local_addr().unwrap()), 0.02)
            .contains("no answer within")
    );
}

#[test]
#[ignore = "needs Python with grpcio-tools"]
fn promise_3_a_policy_that_crashes_hangs_or_talks_nonsense_brings_the_fallback() {
    for (vice, timeout_s, cause) in [
        ("exits", 10.0, ""),
        ("raises", 10.0, "a slip"),
        ("hangs", 0.1, "no answer"),
        ("babbles", 10.0, "NaN"),
    ] {
        let (_server, policy) = serve("tests/policies/unruly.py", vice);
        let told = fall_back(&policy, timeout_s);
        assert!(!told.is_empty() && told.contains(cause), "{vice}: {told}");
    }
}

#[test]
#[ignore = "needs Python with grpcio-tools"]
fn the_python_staircase_makes_exactly_the_decisions_of_the_built_in_one() {
    let (_server, policy) = serve(EXAMPLE, "0");
    for seed in 1..=3 {
        let built_in = decisions("staircase", seed);
        assert!(
            built_in.len() > 8
                && built_in
                    .iter()
                    .any(|(.., reason)| reason.contains("undetected"))
        );
        assert_eq!(decisions(&policy, seed), built_in);
    }
}

#[test]
#[ignore = "needs Python with grpcio-tools"]
fn the_python_staircase_paces_a_live_run() {
    let (_server, policy) = serve(EXAMPLE, "0");
    let folder = tempfile::tempdir().unwrap();
    let scenario = "pacing.grpc.timeout_s = 10\nsynthetic = { channels = 4, sample_rate_hz = 100 }\n\
                    operator = { dprime = 8, lapse = 0 }\ndetector.pipeline = 'kirchner2016'";
    fs::write(folder.path().join("s.toml"), scenario).unwrap();
    let flags = "run s.toml --operator simulated --headless --tasks 8 --speed 40 --json --policy";
    let result = json(mindpace(folder.path()).args(flags.split(' ')).arg(policy));
    let messages = result["messages"].as_array().unwrap();
    assert!(
        messages.iter().any(|message| message["interval"] == 20.0),
        "{result}"
    );
}

#[test]
#[ignore = "needs Python with grpcio-tools, and root for a network of its own"]
fn the_tutorial_works() {
    in_own_network(|| {
        let folder = tempfile::tempdir().unwrap();
        succeed(
            Command::new("cp")
                .arg("-r")
                .args(["proto", "simulations"].map(repository))
                .arg(folder.path()),
        );
        let programs = [
            env!("CARGO_BIN_EXE_mindpace").into(),
            python(EXAMPLE).get_program().to_owned(),
        ];
        let folders =
            programs.map(|program| Path::new(&program).with_file_name("").display().to_string());
        let shell = |script: &str| {
            let mut command = Command::new("bash");
            command.args(["-euc", script]).current_dir(folder.path());
            command.env(
                "PATH",
                format!("{}:{}", folders.join(":"), env::var("PATH").unwrap()),
            );
            Running::start(&mut command)
        };
        let [_install, server, comparison, live] = &shell_blocks("docs/policy-tutorial.md")[..]
        else {
            panic!("the tutorial has four blocks of commands");
        };
        let mut server = shell(&server.replace("python3 ", "exec python3 "));
        server.wait_for_line("--policy");
        let mut comparison = shell(comparison);
        assert!(comparison.succeed().contains("grpc:127.0.0.1:50051"));
        assert!(
            !comparison.stderr().contains("warning"),
            "{}",
            comparison.stderr()
        );
        shell(&format!("exec {live}")).gateway_address();
    });
}
