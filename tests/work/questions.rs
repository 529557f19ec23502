//! Questions through the gateway, their pictures, and the shift report on them.

use std::{fs, path::Path};

use mindpace_wire::*;
use tonic::{Code, Status};

use crate::common::{
    Running,
    console::{Console, View},
    json, mindpace, wait_for,
};

const PNG: &[u8] = include_bytes!("../../simulations/sites/yard.png");
const SCENARIO: &str = "
[site]
places = [{ name = 'Gate', at_m = [9, 0], radius_m = 2 }]
[world]
rocks = 0
steep_features = 0
[[rovers]]
id = 'red'
[tasks]
random = false
[pacing]
policy = 'fixed:5'
lead_in_s = 0
";

fn run(folder: &Path, flags: &[&str]) -> (Running, Console) {
    fs::write(folder.join("site.toml"), SCENARIO).expect("it can be written");
    let mut command = mindpace(folder);
    command.args([
        "run",
        "site.toml",
        "--eeg",
        "none",
        "--port",
        "0",
        "--out",
        "out",
    ]);
    let mut running = Running::start(command.args(flags));
    let console = Console::open(&running.gateway_address());
    console.wait_until("the scheduler", |view| view.station.acting_for_s > 0.5);
    (running, console)
}

fn question(text: &str) -> Option<TaskQuestion> {
    Some(TaskQuestion {
        text: text.into(),
        options: vec!["=Yes".into(), "No".into()],
        ..TaskQuestion::default()
    })
}

fn ask(console: &Console, text: &str, picture: &[u8]) -> Result<u64, Status> {
    let request = AskQuestionRequest {
        question: question(text),
        picture: picture.to_vec().into(),
        request_id: "once".into(),
        ..AskQuestionRequest::default()
    };
    let asked = console.call(async |api| api.ask_question(request).await);
    asked.map(|confirmation| confirmation.task_id)
}

fn task(console: &Console, task_id: u64) -> Task {
    let get = || console.call(async |api| api.get_task(GetTaskRequest { task_id }).await);
    wait_for("the task", || get().ok())
}

fn picture(console: &Console, id: &str) -> Result<Picture, Status> {
    let request = GetPictureRequest { id: id.into() };
    console.call(async |api| api.get_picture(request).await)
}

#[test]
#[cfg(unix)]
fn a_scripts_question_and_its_picture_outlast_a_kill_and_reach_the_report() {
    let folder = tempfile::tempdir().unwrap();
    let (running, console) = run(folder.path(), &[]);
    // Past the room that other calls have, and within that of a picture.
    let file = [PNG, &vec![0; 900_000]].concat();
    for (text, file, cause) in [
        ("Open?", [&file[..], &file].concat(), "at most 1048576"),
        ("Open?", b"GIF89a".into(), "neither a JPEG nor a PNG"),
        (" ", Vec::new(), "no text"),
    ] {
        let refusal = ask(&console, text, &file).unwrap_err();
        assert_eq!(refusal.code(), Code::InvalidArgument);
        assert!(refusal.message().contains(cause), "{refusal}");
    }
    let id = wait_for("the question", || ask(&console, "<b>Open?", &file).ok());
    assert_eq!(
        wait_for("its repeat", || ask(&console, "<b>Open?", &file).ok()),
        id
    );
    drop(running);

    let (mut running, console) = run(folder.path(), &["--json"]);
    let showing = console.wait_for("its message", View::offered);
    assert_eq!((showing.task_id, &*showing.question), (id, "<b>Open?"));
    let picture_id = task(&console, id).question.unwrap().picture_id;
    assert_eq!(
        wait_for("its picture", || picture(&console, &picture_id).ok()).data,
        file
    );
    let outside = picture(&console, "../scheduler.sqlite").unwrap_err();
    assert_eq!(outside.code(), Code::NotFound);
    let answer = GivenAnswer {
        task_id: id,
        text: "=Yes".into(),
        person_id: "somebody else".into(),
    };
    let give = || console.call(async |api| api.answer_question(answer.clone()).await);
    wait_for("the answer", || give().ok());
    let answer = task(&console, id).answer.unwrap();
    assert_eq!((&*answer.text, &*answer.person_id), ("=Yes", ""));
    running.interrupt();
    let outcome: serde_json::Value = serde_json::from_str(&running.succeed()).unwrap();
    assert!(!folder.path().join("out/scheduler.pictures").exists());

    let run_folder = outcome["folder"].as_str().unwrap();
    let report = json(mindpace(folder.path()).args(["report", run_folder, "--json"]));
    assert_eq!(report["shifts"][0]["questions"][0]["answer"], "=Yes");
    let page = fs::read_to_string(folder.path().join("report.html")).unwrap();
    assert!(page.contains("data:image/png;base64,") && page.contains("&lt;b&gt;Open?"));
}

#[test]
fn the_simulated_operator_drives_to_a_place_and_answers_a_question_with_a_picture_of_it() {
    let folder = tempfile::tempdir().unwrap();
    let flags = ["--operator", "simulated", "--speed", "10"];
    let (_running, console) = run(folder.path(), &flags);
    let request = SubmitTaskRequest {
        task: Some(Submission {
            place: "Gate".into(),
            question: question("Open?"),
            ..Submission::default()
        }),
        request_id: "once".into(),
    };
    let submit = || console.call(async |api| api.submit_task(request.clone()).await);
    let id = wait_for("the task", || submit().ok()).task_id;
    console.wait_until("its end", |view| view.station.tasks_done == 1);
    let done = task(&console, id);
    assert_eq!(done.answer.unwrap().text, "=Yes");
    let picture_id = done.question.unwrap().picture_id;
    let shot = wait_for("its picture", || picture(&console, &picture_id).ok());
    assert_eq!(shot.media_type, "image/png");
}
