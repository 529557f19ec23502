//! A team whose roles each have a process, joined by TLS.

use std::{
    collections::{BTreeMap, BTreeSet},
    env, fs,
    path::PathBuf,
    sync::{Arc, Mutex},
    thread,
    time::Duration,
};

use mindpace_nodes::{
    Process,
    bus::{Links, Subscription},
    security::Credentials,
};
use mindpace_wire::{event::What, *};
use rand::{Rng, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;
use tempfile::TempDir;

use crate::common::{Running, console::Console, free_port, mindpace, succeed, wait_for};

const STATIONS: [&str; 3] = ["north", "south", "relief"];
const QUICK_KILLS: usize = 8;
const SCENARIO: &str = "
[team]
simulated = ['north', 'south', 'relief']
[tasks]
random = false
low_energy = 0
give_up_after_s = 3600
[pacing]
policy = 'fixed:5'
[eeg]
source = 'none'
[[rovers]]
count = 3
";

struct Site {
    folder: TempDir,
    hub: String,
    ports: [u16; 3],
    /// By name: a role, and after it a station or `on-board`.
    processes: BTreeMap<String, Running>,
}

impl Site {
    /// Only its router runs.
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("team.toml"), SCENARIO).unwrap();
        let flags = "credentials site --host localhost --rover rover-1";
        succeed(mindpace(folder.path()).args(flags.split(' ')));
        let mut site = Self {
            folder,
            hub: format!("tls/localhost:{}", free_port()),
            ports: [(); 3].map(|()| free_port()),
            processes: BTreeMap::new(),
        };
        site.start("router");
        site
    }

    fn path(&self, within: &str) -> PathBuf {
        self.folder.path().join(within)
    }

    fn start(&mut self, name: &str) {
        let (role, place) = name.split_once(' ').unwrap_or((name, "main"));
        let (link, folder, flags) = match (role, place) {
            ("router", _) => ("--listen", "hosts/localhost", String::new()),
            ("fleet", "on-board") => ("--connect", "rovers/rover-1", "--rover rover-1".into()),
            ("fleet", _) => (
                "--connect",
                "hosts/localhost",
                "--rover rover-2 --rover rover-3".into(),
            ),
            _ => {
                let port = STATIONS
                    .iter()
                    .position(|it| *it == place)
                    .map_or(0, |it| self.ports[it]);
                (
                    "--connect",
                    "hosts/localhost",
                    format!("--station {place} --port {port} --out {place}"),
                )
            }
        };
        let mut command = mindpace(self.folder.path());
        command.args(["node", role, "team.toml", "--speed", "4", link, &self.hub]);
        command
            .args(["--credentials", &format!("site/{folder}")])
            .args(flags.split_whitespace());
        let mut running = Running::start(&mut command);
        running.wait_for_line("Ready");
        self.processes.insert(name.into(), running);
    }

    fn console(&self, station: usize) -> Console {
        let token = fs::read_to_string(self.path("site/tokens/operator")).unwrap();
        let address = format!("https://localhost:{}", self.ports[station]);
        Console::with_token(&address, &self.path("site"), &token)
    }
}

/// What is heard on the bus of the tasks' endings and of the orders that do them.
#[derive(Default)]
struct Heard {
    /// By task, the numbers of the dispatcher's events that have ended it.
    endings: BTreeMap<u64, BTreeSet<u64>>,
    /// By task and by the start of its rover's fleet node, the stations whose order the rover took.
    orders: BTreeMap<(u64, u64), BTreeSet<String>>,
}

fn listen(site: &Site, heard: &Arc<Mutex<Heard>>) -> ([Subscription; 2], Process) {
    let links = Links {
        connect: vec![site.hub.clone()],
        credentials: Some(Credentials::open(&site.path("site/hosts/localhost")).unwrap()),
        ..Links::default()
    };
    let process = Process::open(&links, 1.0).unwrap();
    let node = process.node(Keys::new(
        "site".parse().unwrap(),
        DISPATCHER.parse().unwrap(),
    ));
    let [endings, orders] = [(); 2].map(|()| Arc::clone(heard));
    let on_event = move |event: Event| {
        if let Some(What::Ended(task)) = event.what {
            endings
                .lock()
                .unwrap()
                .endings
                .entry(task.id)
                .or_default()
                .insert(event.sequence);
        }
    };
    let on_rover = move |rover: RoverState| {
        if let Some(order) = rover.last_send_order.filter(|it| it.task_id != 0) {
            let key = (order.task_id, rover.joined_s.unwrap_or_default().to_bits());
            orders
                .lock()
                .unwrap()
                .orders
                .entry(key)
                .or_default()
                .insert(order.station);
        }
    };
    let subscriptions = [
        node.bus.subscribe(&node.keys.event(), on_event).unwrap(),
        node.bus
            .subscribe(&node.keys.rover_state(ANY), on_rover)
            .unwrap(),
    ];
    (subscriptions, process)
}

/// `MINDPACE_KILLS=100 cargo test --test team kills -- --nocapture`
#[test]
fn promise_14_kills_of_a_teams_processes_lose_no_task_and_do_none_twice() {
    let kills = env::var("MINDPACE_KILLS").map_or(QUICK_KILLS, |kills| kills.parse().unwrap());
    let (mut site, heard) = (Site::new(), Arc::default());
    let _listener = listen(&site, &heard);
    let own = STATIONS.map(|it| [format!("scheduler {it}"), format!("gateway {it}")]);
    let names = [
        &["dispatcher", "fleet", "fleet on-board"].map(String::from)[..],
        own.as_flattened(),
    ]
    .concat();
    names.iter().for_each(|name| site.start(name));
    let consoles = [0, 1, 2].map(|station| site.console(station));
    consoles[0].wait_until("the election", |view| {
        view.team.in_charge && view.rovers.len() == 3
    });

    let (mut random, mut ids) = (ChaCha8Rng::seed_from_u64(1), BTreeSet::new());
    for round in 0..kills {
        for number in 1..=3 {
            let (request_id, rover_id) = (format!("{round} {number}"), format!("rover-{number}"));
            ids.insert(wait_for("a task to be accepted", || {
                let console = consoles.choose(&mut random)?;
                console
                    .submit(&request_id, &rover_id, TaskKind::SendMessage, 0)
                    .ok()
            }));
        }
        thread::sleep(Duration::from_secs_f64(random.random_range(0.0..1.5)));
        let victim = if round % 8 == 3 {
            &names[0]
        } else {
            names.choose(&mut random).unwrap()
        };
        site.processes.remove(victim);
        // Some stay away for long enough to lose their work.
        thread::sleep(Duration::from_secs_f64(if random.random_bool(0.25) {
            3.5
        } else {
            0.2
        }));
        site.start(victim);
    }

    let mut credits: BTreeMap<String, usize> = BTreeMap::new();
    for &task_id in &ids {
        let task = wait_for("each task to end", || {
            let task = consoles[0].call(async |api| api.get_task(GetTaskRequest { task_id }).await);
            task.ok().filter(|task| task.phase() == TaskPhase::Ended)
        });
        assert_eq!(task.ending(), TaskEnding::Done, "{task:?}");
        *credits.entry(task.station).or_default() += 1;
    }
    let heard = heard.lock().unwrap();
    assert!(
        heard.endings.keys().all(|id| ids.contains(id)),
        "a request made two tasks"
    );
    assert!(
        heard.endings.values().all(|it| it.len() == 1),
        "{:?}",
        heard.endings
    );
    assert!(
        heard.orders.values().all(|it| it.len() == 1),
        "{:?}",
        heard.orders
    );
    assert!(ids.len() == 3 * kills && heard.orders.len() > kills && credits.len() > 1);
    let ordered = BTreeSet::from_iter(heard.orders.keys().map(|(id, _)| id));
    let again = heard.orders.len() - ordered.len();
    println!(
        "{kills} kills; {} tasks done, by {credits:?}; {again} orders given again after a restart of the fleet",
        ids.len()
    );
}

#[test]
fn promise_12_a_dispatcher_that_is_missing_outvoted_or_second_is_told_of() {
    let mut site = Site::new();
    site.start("gateway north");
    let console = site.console(0);
    let wait_for_alarm = |text: &str| {
        console.wait_until(text, |view| {
            view.alarms.iter().any(|it| it.text.contains(text))
        });
    };
    wait_for_alarm("The dispatcher node is silent, and has not been heard");

    site.start("dispatcher");
    site.start("fleet");
    wait_for_alarm("it has 2 of the 4 votes that it needs");
    site.start("fleet on-board");
    site.start("scheduler north");
    console.wait_until("the election", |view| view.team.in_charge);

    site.start("dispatcher second");
    let second = site.processes.get_mut("dispatcher second").unwrap();
    second.wait_for_line("another dispatcher already acts");
    site.processes.remove("dispatcher");
    wait_for_alarm("The dispatcher node is silent");
    console.wait_until("its silence", |view| view.team.silent);
    console
        .order("rover-1", order::Kind::SendMessage(SendMessage {}))
        .unwrap();
}
