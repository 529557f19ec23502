//! The shipped example, from an empty folder.

use std::fs;

use mindpace_wire::{GetPictureRequest, event::What};

use crate::common::{Running, console::Console, json, mindpace, refusal, repository};

#[test]
fn the_solar_farm_does_its_jobs_with_no_set_up_no_eeg_and_no_alarm() {
    let folder = tempfile::tempdir().unwrap();
    let flags = "run solar-farm --operator simulated --policy engagement --port 0 --speed 10";
    let mut run = Running::start(mindpace(folder.path()).args(flags.split(' ')));
    let console = Console::open(&run.gateway_address());
    console.wait_until("twelve jobs and four verdicts", |view| {
        view.station.jobs.is_some_and(|jobs| jobs.done >= 12) && view.verdicts().count() >= 4
    });
    console.wait_until("no alarm", |view| {
        view.alarms.is_empty() && view.unheard.is_empty()
    });
    console.look(|view| {
        let with_radius = view.rovers.values().filter(|it| it.radius_m.is_some());
        assert_eq!(with_radius.count(), 12);
        assert_eq!(view.station.fallback, "");
        assert!(view.welcome.console.is_some_and(|it| it.keep_unanswered));
    });

    let id = console.wait_for("an answer to a question with a picture", |view| {
        view.events.values().find_map(|event| match &event.what {
            Some(What::Answered(task)) => {
                Some(task.question.as_ref()?.picture_id.clone()).filter(|id| !id.is_empty())
            }
            _ => None,
        })
    });
    let picture = console.call(async |api| api.get_picture(GetPictureRequest { id }).await);
    assert_eq!(picture.unwrap().media_type, "image/png");
    run.interrupt();
    run.succeed();
}

#[test]
fn a_simulated_shift_on_the_solar_farm_does_every_job_on_time() {
    let folder = tempfile::tempdir().unwrap();
    let simulate = |scenario: &str| {
        let flags = ["simulate", scenario, "--seeds", "1", "--json"];
        json(mindpace(folder.path()).args(flags))["results"][0].clone()
    };
    let shipped = simulate("solar-farm");
    let figures = ["tasks_done", "tasks_failed", "jobs_late"].map(|key| shipped[key].as_f64());
    assert_eq!(figures, [30.0, 0.0, 0.0].map(Some), "{shipped}");
    assert!(shipped["closest_approach_m"].as_f64() >= Some(1.0));

    // A folder of that name goes before what is shipped.
    let copy = folder.path().join("solar-farm");
    fs::create_dir(&copy).unwrap();
    for name in ["scenario.toml", "ground.geojson", "places.csv"] {
        let original = repository("simulations/solar-farm").join(name);
        fs::copy(original, copy.join(name)).unwrap();
    }
    fs::write(copy.join("jobs.csv"), "name,place\nLook,Gate\n").unwrap();
    assert_eq!(simulate("solar-farm")["tasks_done"], 1.0);

    let told = refusal(mindpace(folder.path()).args(["run", "solarfarm"]));
    assert!(told.contains("give a path, or solar-farm"), "{told}");
}
