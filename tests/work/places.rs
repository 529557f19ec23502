//! Places from files, and routes to them, through the program.

use std::fs;

use mindpace_fleet::{is_within, point};
use mindpace_wire::{
    Circle, FollowPath, PlanRouteRequest, StopAllRequest, order::Kind, plan_route_request::Goal,
};
use tempfile::TempDir;
use tonic::{Code, Status};

use crate::common::{Running, console::Console, mindpace, refusal, repository};

const SCENARIO: &str = "
[tasks]
random = false
[site]
time_zone = 'Europe/Zurich'
import = ['survey.csv']
map = { file = 'yard.yaml' }
boundary_m = [[-9.5, -6.5], [13.5, -6.5], [13.5, 8.5], [-9.5, 8.5]]
lander = { at_m = [0, 0], radius_m = 2 }
[[rovers]]
radius_m = 0.4
";

const SURVEY: &str = "name;kind;x_m;y_m
Behind the pit;;-8;0
Pit;zone;-6;-2
Pit;zone;-4,5;-2
Pit;zone;-4,5;2
Pit;zone;-6;2
";

/// A folder with `site/yard.toml`, and the files that it names beside it.
fn yard(survey: &str) -> TempDir {
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    let site = folder.path().join("site");
    fs::create_dir(&site).expect("it can be written");
    for name in ["yard.yaml", "yard.png"] {
        let shipped = repository("simulations/sites").join(name);
        fs::copy(shipped, site.join(name)).expect("the map is shipped");
    }
    for (name, text) in [("yard.toml", SCENARIO), ("survey.csv", survey)] {
        fs::write(site.join(name), text).expect("it can be written");
    }
    folder
}

fn plan(console: &Console, rover_id: &str, goal: Option<Goal>) -> Result<FollowPath, Status> {
    let rover_id = rover_id.into();
    console.call(async |api| api.plan_route(PlanRouteRequest { rover_id, goal }).await)
}

#[test]
fn a_route_to_an_imported_place_is_planned_on_request_and_the_fleet_takes_it() {
    let folder = yard(SURVEY);
    let flags = "run site/yard.toml --eeg none --port 0 --speed 5";
    let mut run = Running::start(mindpace(folder.path()).args(flags.split(' ')));
    let console = Console::open(&run.gateway_address());
    console.rover_now("rover-1");
    let site = console.wait_for("the site", |view| view.welcome.site.clone());
    assert_eq!(
        (site.places[0].name.as_str(), site.time_zone.as_str()),
        ("Behind the pit", "Europe/Zurich")
    );
    assert_eq!(site.map.unwrap().wall_below, 90);

    let place = |name: &str| Some(Goal::Place(name.into()));
    let spot = |x_m| {
        Some(Goal::Area(Circle {
            centre: Some(point(x_m, 0.0)),
            radius_m: 0.0,
        }))
    };
    for (rover_id, goal, code, words) in [
        ("rover-9", spot(1.0), Code::NotFound, "no rover rover-9"),
        (
            "rover-1",
            place("Behind pit"),
            Code::NotFound,
            "did you mean",
        ),
        ("rover-1", spot(-5.0), Code::FailedPrecondition, "\"Pit\""),
        ("rover-1", spot(f64::NAN), Code::InvalidArgument, "numbers"),
        ("rover-1", None, Code::InvalidArgument, "a place or an area"),
    ] {
        let status = plan(&console, rover_id, goal).unwrap_err();
        assert!(
            status.code() == code && status.message().contains(words),
            "{status}"
        );
    }

    let route = plan(&console, "rover-1", place("behind THE pit")).unwrap();
    assert!(route.waypoints.len() > 1, "{route:?}");
    assert_eq!(console.rover_now("rover-1").path, [], "it gives no order");
    console.order("rover-1", Kind::FollowPath(route)).unwrap();
    let goal = site.places[0].area.unwrap();
    console.wait_until("the rover's arrival", |view| {
        is_within(view.rovers["rover-1"].position.unwrap(), &goal)
    });

    // A burst of requests is answered or refused as such, and a stop in its midst is confirmed.
    let burst = console.call(async |api| {
        let calls = (0..300).map(|_| {
            let (mut api, rover_id, goal) = (api.clone(), "rover-1".into(), spot(4.0));
            tokio::spawn(async move { api.plan_route(PlanRouteRequest { rover_id, goal }).await })
        });
        let calls: Vec<_> = calls.collect();
        let stopped = api.stop_all(StopAllRequest {}).await;
        for call in calls {
            let code = call.await.unwrap().err().map(|status| status.code());
            assert!(matches!(code, None | Some(Code::ResourceExhausted)));
        }
        stopped
    });
    burst.unwrap();
}

#[test]
fn a_bad_place_is_refused_by_its_file_and_line_before_anything_runs() {
    let folder = yard(&format!("{SURVEY}Drain;;-5;0\n"));
    let told = refusal(mindpace(folder.path()).args(["run", "site/yard.toml"]));
    assert!(
        told.contains("survey.csv, line 7: \"Drain\"") && told.contains("zone \"Pit\""),
        "{told}"
    );
    assert!(!folder.path().join("runs").exists());
}
