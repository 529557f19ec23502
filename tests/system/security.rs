//! Strangers, wrong tokens and rovers that reach too far.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use mindpace_nodes::{Node, Process, bus::Links, security::Credentials};
use mindpace_wire::{order::Kind, *};
use tempfile::TempDir;
use tonic::Code;

use crate::{
    common::{Running, console::Console, free_port, mindpace, refusal, succeed, wait_for},
    site::{CLEAR_EEG, wait_for_fleet},
};

const HOST: &str = "site/hosts/localhost";

fn with_credentials() -> TempDir {
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    for site in ["site", "foreign"] {
        succeed(mindpace(folder.path()).args([
            "credentials",
            site,
            "--host",
            "localhost",
            "--rover",
            "rover-1",
        ]));
    }
    folder
}

fn console(folder: &Path, address: &str, role: &str) -> Console {
    let token =
        fs::read_to_string(folder.join("site/tokens").join(role)).unwrap_or_else(|_| role.into());
    Console::with_token(address, &folder.join("site"), &token)
}

/// A process on the bus, which counts what it hears on any key.
struct Eavesdropper {
    node: Node,
    heard: Arc<AtomicUsize>,
    _subscriptions: Vec<mindpace_nodes::bus::Subscription>,
    _process: Process,
}

impl Eavesdropper {
    fn new(hub: &str, credentials: Option<PathBuf>, keys: &[&str]) -> Self {
        let links = Links {
            connect: vec![hub.into()],
            credentials: credentials.map(|folder| Credentials::open(&folder).expect("it is whole")),
            ..Links::default()
        };
        let process = Process::open(&links, 1.0).expect("the bus opens");
        let node = process.node(Keys::new(
            "site".parse().expect("an id"),
            "main".parse().expect("an id"),
        ));
        let heard = Arc::new(AtomicUsize::new(0));
        let subscribe = |key: &&str| {
            let heard = Arc::clone(&heard);
            node.bus
                .subscribe_raw(key, move |_| _ = heard.fetch_add(1, Relaxed))
                .expect("it is a key")
        };
        let subscriptions = keys.iter().map(subscribe).collect();
        Self {
            node,
            heard,
            _subscriptions: subscriptions,
            _process: process,
        }
    }

    fn heard(&self) -> usize {
        self.heard.load(Relaxed)
    }

    fn wait_to_hear(&self, more: usize) {
        let so_far = self.heard();
        wait_for("messages", || (self.heard() >= so_far + more).then_some(()));
    }
}

#[test]
fn promise_10_nothing_listens_beyond_loopback_without_credentials() {
    let folder = tempfile::tempdir().unwrap();
    for flags in [["--bind", "0.0.0.0"], ["--listen", "tcp/0.0.0.0:0"]] {
        let told = refusal(
            mindpace(folder.path())
                .args(["run", "--eeg", "none"])
                .args(flags),
        );
        assert!(told.contains("--credentials"), "{told}");
    }
}

#[test]
fn each_token_gets_what_its_role_allows_until_it_is_revoked() {
    let folder = with_credentials();
    let folder = folder.path();
    let mut running = Running::start(mindpace(folder).args([
        "run",
        "--eeg",
        "none",
        "--port",
        "0",
        "--credentials",
        HOST,
    ]));
    let address = running.gateway_address();
    let [stranger, viewer, operator, experimenter] =
        ["wrong", "viewer", "operator", "experimenter"].map(|role| console(folder, &address, role));
    wait_for_fleet(&viewer);
    let outcomes = |console: &Console| {
        let signal = WatchRequest {
            signal: true,
            ..WatchRequest::default()
        };
        [
            console
                .call(async |api| api.watch(WatchRequest::default()).await)
                .map(drop),
            console.order("rover-1", Kind::Stop(Stop {})),
            console.order("rover-1", Kind::SendMessage(SendMessage {})),
            console.call(async |api| api.watch(signal).await).map(drop),
        ]
        .map(|outcome| outcome.map_or_else(|refusal| refusal.code(), |()| Code::Ok))
    };
    let denied = Code::PermissionDenied;
    assert_eq!(outcomes(&stranger), [Code::Unauthenticated; 4]);
    assert_eq!(outcomes(&viewer), [Code::Ok, denied, denied, denied]);
    assert_eq!(outcomes(&operator), [Code::Ok, Code::Ok, Code::Ok, denied]);
    assert_eq!(outcomes(&experimenter), [Code::Ok; 4]);

    let token = fs::read_to_string(folder.join("site/tokens/operator")).unwrap();
    succeed(mindpace(folder).args(["credentials", "site", "--revoke", "operator"]));
    wait_for("the token to be refused", || {
        (outcomes(&operator) == [Code::Unauthenticated; 4]).then_some(())
    });
    assert!(!running.stderr().contains(token.trim()));
}

#[test]
fn a_token_has_request_ids_and_places_to_watch_of_its_own() {
    let folder = with_credentials();
    let folder = folder.path();
    let flags = ["run", "--eeg", "none", "--port", "0", "--credentials", HOST];
    let mut running = Running::start(mindpace(folder).args(flags));
    let address = running.gateway_address();
    let [viewer, operator, experimenter] =
        ["viewer", "operator", "experimenter"].map(|role| console(folder, &address, role));
    wait_for_fleet(&operator);
    let submit = |console: &Console| {
        console
            .submit("1", "rover-1", TaskKind::SendMessage, 0)
            .unwrap()
    };
    assert_ne!(submit(&operator), submit(&experimenter));

    let watch =
        |console: &Console| console.call(async |api| api.watch(WatchRequest::default()).await);
    // An older gateway serves 200 calls a connection, so the viewer uses two.
    let (viewers, mut taken) = ([viewer, console(folder, &address, "viewer")], Vec::new());
    let refusal = loop {
        match watch(&viewers[taken.len() % 2]) {
            Ok(stream) => taken.push(stream),
            Err(refusal) => break refusal,
        }
    };
    assert_eq!(refusal.code(), Code::ResourceExhausted);
    watch(&operator).unwrap();
}

#[test]
fn a_rovers_key_sends_heartbeats_only_as_its_own_fleet_node() {
    let folder = with_credentials();
    let folder = folder.path();
    let hub = format!("127.0.0.1:{}", free_port());
    let _router = Running::start(mindpace(folder).args([
        "node",
        "router",
        "--listen",
        &hub,
        "--credentials",
        HOST,
    ]));
    let host = Eavesdropper::new(&hub, Some(folder.join(HOST)), &[]);
    let rover = Eavesdropper::new(&hub, Some(folder.join("site/rovers/rover-1")), &[]);
    let (sender, heard) = std::sync::mpsc::sync_channel(1024);
    let on_beat = move |beat: Heartbeat| _ = sender.try_send((beat.station, beat.role));
    let _beats = host
        .node
        .bus
        .subscribe(&host.node.keys.site_health(ANY), on_beat)
        .unwrap();

    let mut honest = 0;
    wait_for("its own heartbeats", || {
        for (station, role) in [("north", "fleet"), ("main", "scheduler"), ("main", "fleet")] {
            let keys = Keys::new("site".parse().unwrap(), station.parse().unwrap());
            let beat = Heartbeat {
                node: "fleet-rover-1".into(),
                station: station.into(),
                role: role.into(),
                ..Heartbeat::default()
            };
            rover.node.bus.publish(&keys.health(&beat.node), &beat);
        }
        for beat in heard.try_iter() {
            assert_eq!(beat, ("main".into(), "fleet".into()));
            honest += 1;
        }
        (honest >= 10).then_some(())
    });
}

#[test]
fn a_missing_foreign_or_revoked_certificate_hears_nothing() {
    let folder = with_credentials();
    let folder = folder.path();
    succeed(mindpace(folder).args(["credentials", "site", "--host", "laptop"]));
    // A stranger who trusts the site's authority, so that it is the site that refuses.
    fs::copy(
        folder.join("site/authority.pem"),
        folder.join("foreign/hosts/localhost/authority.pem"),
    )
    .unwrap();
    let address = format!("127.0.0.1:{}", free_port());
    let start = |role, link| {
        Running::start(mindpace(folder).args(["node", role, link, &address, "--credentials", HOST]))
    };
    let (mut router, _fleet) = (start("router", "--listen"), start("fleet", "--connect"));

    let everything = ["mindpace/v1/site/**"];
    let missing = Eavesdropper::new(&address, None, &everything);
    let [foreign, laptop, member] =
        ["foreign/hosts/localhost", "site/hosts/laptop", HOST].map(|credentials| {
            Eavesdropper::new(&address, Some(folder.join(credentials)), &everything)
        });
    laptop.wait_to_hear(30);
    succeed(mindpace(folder).args(["credentials", "site", "--revoke", "laptop"]));
    router.wait_for_line("The roster has changed");
    member.wait_to_hear(30);
    let before = laptop.heard();
    member.wait_to_hear(30);
    assert_eq!(
        (missing.heard(), foreign.heard(), laptop.heard()),
        (0, 0, before)
    );
}

#[test]
fn a_rovers_key_drives_that_rover_and_reaches_no_eeg_and_no_other_rover() {
    let folder = with_credentials();
    let folder = folder.path();
    fs::write(folder.join("scenario.toml"), CLEAR_EEG).unwrap();
    let hub = format!("127.0.0.1:{}", free_port());
    let start = |role, link, credentials, flags: &[&str]| {
        let mut command = mindpace(folder);
        Running::start(
            command
                .args([
                    "node",
                    role,
                    "scenario.toml",
                    link,
                    &hub,
                    "--credentials",
                    credentials,
                ])
                .args(flags),
        )
    };
    let mut gateway = start("gateway", "--listen", HOST, &["--port", "0"]);
    let _others = [
        start("acquisition", "--connect", HOST, &[]),
        start("scheduler", "--connect", HOST, &[]),
        start("fleet", "--connect", HOST, &["--rover", "rover-2"]),
        start(
            "fleet",
            "--connect",
            "site/rovers/rover-1",
            &["--rover", "rover-1"],
        ),
    ];
    let operator = console(folder, &gateway.gateway_address(), "operator");
    operator.wait_until("both rovers, on the site clock", |view| {
        let heartbeat = view
            .nodes
            .get("fleet-rover-1")
            .and_then(|node| node.heartbeat.as_ref());
        view.rovers.len() == 2 && heartbeat.is_some_and(|beat| !beat.clocks.is_empty())
    });
    operator
        .order("rover-1", Kind::SendMessage(SendMessage {}))
        .unwrap();

    let key = || Some(folder.join("site/rovers/rover-1"));
    let eeg = "mindpace/v1/site/station/main/eeg";
    let greedy = Eavesdropper::new(&hub, key(), &[eeg, "mindpace/v1/site/rover/rover-2/*"]);
    let modest = Eavesdropper::new(&hub, key(), &["mindpace/v1/site/station/*/health/gateway"]);
    let host = Eavesdropper::new(&hub, Some(folder.join(HOST)), &[eeg]);
    for attempt in 0..5 {
        let command = RoverCommand {
            id: attempt.to_string(),
            rover_id: "rover-2".into(),
            station: "main".into(),
            issued_s: modest.node.clock.now_s(),
            order: Some(Order {
                kind: Some(Kind::SendMessage(SendMessage {})),
            }),
            ..RoverCommand::default()
        };
        modest
            .node
            .bus
            .publish(&modest.node.keys.rover_command("rover-2"), &command);
        modest.wait_to_hear(1);
    }
    host.wait_to_hear(20);
    assert_eq!(greedy.heard(), 0);
    operator.look(|view| assert_eq!(view.rovers["rover-2"].last_sent_message_s, None));
}
