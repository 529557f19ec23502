//! What a viewer's stream carries while a person calibrates and works.

use std::{
    collections::BTreeSet,
    fs,
    sync::{Arc, Mutex},
};

use mindpace_wire::{event::What, session_request::Action, *};

use crate::{
    common::{Running, console::Console, mindpace, succeed},
    person::Person,
};

const SCENARIO: &str = "
[synthetic]
work_suppression = 0.5
channels = 4
sample_rate_hz = 100
[operator]
dprime = 6
[pacing]
start_interval_s = 10
min_interval_s = 5
";
const NAME: &str = "Zyxwv";

/// The fields of an update that hold, or hold only, what promise 16 withholds from a viewer.
const WITHHELD: [&str; 12] = [
    "workloads",
    "quality",
    "traces",
    "epochs",
    "session.step",
    "session.status",
    "session.operator_name",
    "station.reason",
    "events.what.Verdict",
    "events.what.Decision.reason",
    "session.step.result",
    "session.step.result.target",
];

/// Every field that a viewer may get: one of these, or a part of one that ends in a dot.
const PUBLIC: &str = "time_s presenter_id unheard unconfirmed_stop_rover_ids welcome. rovers. alarms. nodes. \
    session.over station.time_s station.tasks. station.queue_length station.showing. station.policy \
    station.interval_s station.fallback station.paused station.selected_rover_id station.operator \
    station.tasks_done station.task_limit station.finished station.revision station.min_interval_s \
    station.max_interval_s station.scheduler_id station.acting_for_s station.tasks_failed \
    station.failed_tasks. events.sequence events.time_s \
    events.what.Created. events.what.Released. events.what.Shown. events.what.Acknowledged. \
    events.what.Missed. events.what.Commanded. events.what.Arrived. events.what.Overdue. events.what.Ended. \
    events.what.Returned. events.what.Selected. events.what.Overruled events.what.HandedOver \
    events.what.PolicyStarted events.what.Decision.interval_s events.what.Decision.policy \
    events.what.Decision.fallback";

/// Each field that has held anything but its default, by its path, and each text.
#[derive(Default)]
struct Seen {
    fields: BTreeSet<String>,
    texts: BTreeSet<String>,
}

impl Seen {
    /// Reads the update's debug form, which lists every field that the protocol has, one a line.
    fn read(&mut self, update: &Update) {
        let mut path: Vec<Option<&str>> = Vec::new();
        let printed = format!("{update:#?}");
        for line in printed.lines().map(str::trim) {
            let (name, value) = match line.split_once(": ").filter(|_| !line.starts_with('"')) {
                Some((name, value)) => (Some(name), value),
                None => (line.strip_suffix('(').filter(|name| *name != "Some"), line),
            };
            if value.ends_with(['{', '[', '(']) {
                path.push(name);
            } else if value.starts_with(['}', ']', ')']) {
                path.pop();
            } else if !["None,", "[],", "{},", "\"\",", "0,", "0.0,", "false,"].contains(&value) {
                let parts: Vec<&str> = path.iter().flatten().copied().chain(name).collect();
                self.fields.insert(parts.join("."));
                if value.starts_with('"') {
                    self.texts.insert(value.to_lowercase());
                }
            }
        }
    }

    fn has(&self, field: &str) -> bool {
        let inside = format!("{field}.");
        self.fields
            .iter()
            .any(|seen| seen == field || seen.starts_with(&inside))
    }
}

/// Reads every update of a stream, in the background.
fn follow(console: &Console, signal: bool) -> Arc<Mutex<Seen>> {
    let seen = Arc::<Mutex<Seen>>::default();
    let shared = Arc::clone(&seen);
    let request = WatchRequest {
        signal,
        ..WatchRequest::default()
    };
    let following = console.call(async |api| {
        let mut updates = api.watch(request).await?.into_inner();
        tokio::spawn(async move {
            while let Ok(Some(mut update)) = updates.message().await {
                // A hundred numbers say no more about a field than one does.
                update.rovers.truncate(1);
                update
                    .traces
                    .iter_mut()
                    .for_each(|traces| traces.samples.truncate(1));
                shared.lock().expect("no reader panics").read(&update);
            }
        });
        Ok(tonic::Response::new(()))
    });
    following.expect("it may watch");
    seen
}

#[test]
fn promise_16_a_viewers_stream_holds_nothing_of_the_persons_own() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("s.toml"), SCENARIO).unwrap();
    succeed(mindpace(folder).args(["credentials", "site", "--host", "localhost"]));
    let mut run = Running::start(
        mindpace(folder)
            .args(["run", "s.toml", "--port", "0", "--speed", "40"])
            .args(["--credentials", "site/hosts/localhost", "--out", NAME]),
    );
    let address = run.gateway_address();
    let [viewer, experimenter] = ["viewer", "experimenter"].map(|role| {
        let token = fs::read_to_string(folder.join("site/tokens").join(role)).unwrap();
        Console::with_token(&address, &folder.join("site"), &token)
    });
    let (public, private) = (follow(&viewer, false), follow(&experimenter, true));

    let mut person = Person::with(experimenter);
    person
        .console
        .wait_until("the offer", |view| view.session.can_calibrate);
    person.act(0, Action::Calibrate(true)).unwrap();
    let step = loop {
        let step = person.go_on_until("Your response", NAME);
        if step.buttons[0] != "Try again" {
            break step;
        }
        person.press(&step, "Try again", "");
    };
    person.press(&step, "Go on to the run", "");
    person.hand_over();
    let last = person.console.wait_for("verdicts", |view| {
        let is_verdict = |event: &&Event| matches!(event.what, Some(What::Verdict(_)));
        Some(view.events.values().filter(is_verdict).nth(4)?.sequence)
    });
    viewer.wait_until("the same time", |view| {
        view.events.contains_key(&(last + 1))
    });
    crate::common::wait_for("the experimenter to see it all", || {
        WITHHELD
            .iter()
            .all(|field| private.lock().unwrap().has(field))
            .then_some(())
    });

    let public = public.lock().unwrap();
    assert!(public.has("station.interval_s") && public.has("events.what.Shown"));
    assert_eq!(WITHHELD.iter().find(|field| public.has(field)), None);
    let is_public = |field: &&String| {
        let covers =
            |entry: &str| entry == *field || entry.ends_with('.') && field.starts_with(entry);
        PUBLIC.split_whitespace().any(covers)
    };
    let others: Vec<&String> = public
        .fields
        .iter()
        .filter(|field| !is_public(field))
        .collect();
    assert!(others.is_empty(), "{others:?}");
    for word in [&NAME.to_lowercase(), "p300", "score", "detected", "µv"] {
        assert_eq!(public.texts.iter().find(|text| text.contains(word)), None);
    }
}
