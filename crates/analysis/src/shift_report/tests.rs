use mindpace_runlog::{LogSettings, LogWriter};
use mindpace_wire::{event::What, task_step::Kind, *};
use serde_json::{Value, json};

use crate::{Files, Log, Report};

/// Noon in Zurich on 1 July 2025.
const NOON_S: f64 = 1_751_364_000.0;
const HOSTILE: &str = "=cmd|<img src=x onerror=alert(1)>";

fn job(number: u64, place: &str, phase: JobPhase, due_s: f64, ended_s: Option<f64>) -> Job {
    Job {
        id: number.to_string(),
        number,
        name: HOSTILE.into(),
        place: place.into(),
        phase: phase.into(),
        task_rover_id: ended_s.map_or("", |_| "red").into(),
        due_s: Some(NOON_S + due_s),
        ended_s: ended_s.map(|ended_s| NOON_S + ended_s),
        ..Job::default()
    }
}

/// The autopilot does job 1 alone, and drives job 2 to its question, which Ada answers.
fn events() -> Vec<(f64, What)> {
    let piloted = |id: u64| Task {
        id,
        job_id: id.to_string(),
        autopilot: true,
        phase: TaskPhase::Running.into(),
        ..Task::default()
    };
    let done = |task| Task {
        phase: TaskPhase::Ended.into(),
        ending: TaskEnding::Done.into(),
        ..task
    };
    let asking = Task {
        autopilot: false,
        steps: vec![TaskStep {
            kind: Some(Kind::Answer(true)),
        }],
        question: Some(TaskQuestion {
            text: HOSTILE.into(),
            picture_id: "p".into(),
            ..TaskQuestion::default()
        }),
        ..piloted(2)
    };
    let answered = Task {
        steps_done: 1,
        acknowledged_s: Some(NOON_S + 34.0),
        answer: Some(TaskAnswer {
            text: HOSTILE.into(),
            time_s: NOON_S + 40.0,
            station: "main".into(),
            ..TaskAnswer::default()
        }),
        ..asking.clone()
    };
    let shown = Showing {
        task_id: 2,
        kind: ShowingKind::First.into(),
        ..Showing::default()
    };
    vec![
        (1.0, What::Automated(piloted(1))),
        (2.0, What::Automated(piloted(2))),
        (10.0, What::Ended(done(piloted(1)))),
        (30.0, What::Referred(asking)),
        (32.0, What::Shown(shown)),
        (40.0, What::Ended(done(answered))),
        (100.0, What::RevealedMissed(true)),
    ]
}

/// A log that `is_whole` has the picture, and no gap in the changes of its jobs.
fn report(is_whole: bool) -> (Report, Value, Files) {
    let folder = tempfile::tempdir().unwrap();
    let keys = Keys::new("site".parse().unwrap(), "main".parse().unwrap());
    let info = RunInfo {
        started_s: NOON_S,
        station: "main".into(),
        operator_name: "Ada".into(),
        scenario_toml: "site.time_zone = 'Europe/Zurich'".into(),
        ..RunInfo::default()
    };
    let mut log = LogWriter::create(folder.path(), &info, &LogSettings::default()).unwrap();
    let pages = [
        vec![
            job(0, "Gate", JobPhase::Done, 0.0, Some(-60.0)),
            job(1, "Row 10", JobPhase::Waiting, 20.0, None),
            job(3, "Row 2", JobPhase::Waiting, 50.0, None),
            job(4, "Row 2", JobPhase::Waiting, 500.0, None),
        ],
        vec![
            job(1, "Row 10", JobPhase::Done, 20.0, Some(10.0)),
            job(2, "Row 2", JobPhase::Done, 20.0, Some(40.0)),
            job(5, "Row 10", JobPhase::Failed, 90.0, Some(80.0)),
            job(6, "", JobPhase::Cancelled, 1.0, Some(80.0)),
        ],
    ];
    for (sequence, jobs) in [1, if is_whole { 2 } else { 3 }].into_iter().zip(pages) {
        let changes = JobChanges {
            sequence,
            jobs,
            ..JobChanges::default()
        };
        log.write(&keys.jobs(), NOON_S, &changes).unwrap();
    }
    if is_whole {
        let picture = Picture {
            id: "p".into(),
            media_type: "image/png".into(),
            data: b"PNG".to_vec().into(),
        };
        log.write(&keys.picture(), NOON_S, &picture).unwrap();
    }
    for (sequence, (since_s, what)) in (1..).zip(events()) {
        let (time_s, what) = (NOON_S + since_s, Some(what));
        let event = Event {
            sequence,
            time_s,
            what,
        };
        log.write(&keys.event(), time_s, &event).unwrap();
    }
    log.close().unwrap();
    let mut report = Report::new("Report");
    report.add_run("today", &Log::read(folder.path()).unwrap().history);
    let (json, files) = (json!(report.shifts()[0]), report.render("files"));
    (report, json, files)
}

fn csv<'a>(files: &'a Files, title: &str) -> &'a str {
    let mut attachments = files.attachments.iter();
    &attachments
        .find(|(name, _)| name.contains(title))
        .unwrap()
        .1
}

#[test]
fn jobs_are_counted_by_their_last_state_and_the_autopilots_are_not_the_operators() {
    let (report, shift, files) = report(true);
    assert_eq!(report.warnings(), [""; 0]);
    let totals = json!({"done": 2, "late": 2, "failed": 1, "cancelled": 1, "open": 2});
    assert_eq!(
        (&shift["totals"], &shift["complete"]),
        (&totals, &json!(true))
    );
    assert_eq!(
        csv(&files, "jobs-by-place"),
        "place,done,late,failed,cancelled,left_open,simulated\n\
         Row 2,1,2,0,0,2,false\nRow 10,1,0,1,0,0,false\n(none),0,0,0,1,0,false\n"
    );
    assert!(csv(&files, "jobs-by-rover").contains("\nred,2,1,1,1,0,false\n"));
    assert!(csv(&files, "every-job").contains("2025-07-01 12:00:10,autopilot,"));
    assert!(csv(&files, "every-job").contains("12:00:40,autopilot and operator,"));
    assert!(csv(&files, "results-under").contains("\nTasks done,1,"));
    assert!(csv(&files, "results-under").contains("\nMean queue wait (s),2.00,"));
    assert_eq!(shift["questions"][0]["answered_by"], "Ada");
    assert!(files.html.contains("data:image/png;base64,UE5H"));
}

#[test]
fn names_questions_and_answers_stay_text() {
    let (_, shift, files) = report(true);
    assert_eq!(shift["questions"][0]["answer"], HOSTILE);
    assert!(!files.html.contains("<img src=x"));
    assert!(files.html.contains("Answer: =cmd|&lt;img src=x"));
    let guarded = format!("'{HOSTILE}");
    assert_eq!(csv(&files, "questions").matches(&guarded).count(), 2);
    for (name, text) in &files.attachments {
        assert!(!text.replace(&guarded, "").contains(HOSTILE), "{name}");
    }
}

#[test]
fn promise_15_a_shift_says_what_its_log_lacks() {
    let (report, shift, _) = report(false);
    assert_eq!(shift["complete"], false);
    let [jobs, pictures] = report.warnings()[..] else {
        panic!("{:?}", report.warnings());
    };
    assert!(jobs.contains("changes of jobs are missing"));
    assert!(pictures.contains("lacks the pictures of 1"));
}
