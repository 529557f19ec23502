//! The rclpy rover asks a question, at a site with two stations.

use std::fs;

use mindpace_wire::{event::What, *};
use serde_json::json;

use crate::{
    common::{Running, console::Console, in_own_network, mindpace, wait_for},
    peer::Peer,
    ros2::bridge,
};

const HUB: &str = "tcp/127.0.0.1:7448";
const SCENARIO: &str = "
tasks.random = false
[[rovers]]
id = 'scout'
[rovers.ros2]
namespace = 'scout'
stamped_velocity = true
camera = 'camera/compressed'
question = 'question'
answer = 'answer'
";

#[test]
#[ignore = "needs rclpy and the bridge"]
fn a_ros_rover_asks_one_of_two_stations_and_gets_its_answer_though_the_fleet_node_restarts() {
    in_own_network(|| {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("site.toml"), SCENARIO).unwrap();
        let node = |role: &str, station: &str| {
            let link = if role == "router" {
                "--listen"
            } else {
                "--connect"
            };
            Running::start(
                mindpace(folder.path())
                    .args(["node", role, "site.toml", "--station", station])
                    .args([link, HUB, "--port", "0", "--eeg", "none"]),
            )
        };
        let (_bridge, rover, _router) = (bridge(), Peer::ros_rover(), node("router", "main"));
        let _schedulers = ["main", "north"].map(|station| node("scheduler", station));
        let mut gateways = ["main", "north"].map(|station| node("gateway", station));
        let consoles = (gateways.each_mut()).map(|it| Console::open(&it.gateway_address()));
        let fleet = node("fleet", "main");
        for console in &consoles {
            console.wait_until("its scheduler and the rover", |view| {
                let scout = view.rovers.get("scout");
                view.station.acting_for_s > 2.0 && scout.is_some_and(|it| it.energy.is_some())
            });
        }

        rover.0.signal("HUP");
        let (console, task) = wait_for("one station to have the question", || {
            let tasks = consoles
                .each_ref()
                .map(|it| it.look(|view| view.station.tasks.clone()));
            let holder = &consoles[usize::from(tasks[0].is_empty())];
            let [task] = <[Task; 1]>::try_from(tasks.concat()).ok()?;
            let has_picture = !task.question.as_ref()?.picture_id.is_empty();
            has_picture.then_some((holder, task))
        });
        let question = task.question.unwrap();
        assert_eq!(
            (&*question.text, question.urgent),
            ("Ist das Tor geöffnet?", true)
        );
        let id = question.picture_id;
        let picture = console.call(async |api| api.get_picture(GetPictureRequest { id }).await);
        let seen = include_bytes!("../../simulations/sites/yard.png");
        assert_eq!(picture.unwrap().data[..], seen[..]);

        drop(fleet);
        let answer = GivenAnswer {
            task_id: task.id,
            text: question.options[1].clone(),
            ..GivenAnswer::default()
        };
        console
            .call(async |api| api.answer_question(answer).await)
            .unwrap();
        let _fleet = node("fleet", "main");
        let heard = wait_for("the answer", || rover.said("answer").pop());
        assert_eq!(
            (&heard["id"], &heard["answer"]),
            (&json!("gate-1"), &json!("Nein"))
        );

        // The fleet lists a question for some seconds after its answer.
        for count in [1, 0] {
            let is_listed = |rover: &RoverState| rover.questions.len() == count;
            console.wait_until("the list", |view| is_listed(&view.rovers["scout"]));
        }
        assert_eq!(rover.said("answer"), [heard]);
        let is_answer = |event: &&Event| matches!(event.what, Some(What::Answered(_)));
        let counts = consoles.each_ref().map(|console| {
            console.look(|view| {
                view.station.tasks.len() + view.events.values().filter(is_answer).count()
            })
        });
        assert_eq!(counts[0] + counts[1], 1);
    });
}
