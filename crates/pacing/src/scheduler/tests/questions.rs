//! Questions: their order, their pacing and their answers.

use mindpace_tasks::TaskId;

use super::*;
use crate::summarise;

const INSPECT: &str = "
random = false
[[kinds]]
name = 'Inspect'
steps = [{ reach = 'landmark 1' }, { ask = { text = 'Clean?', options = ['Yes', 'No'] } }, { order = 'send_message' }]
";

fn question(rover_id: &str, urgent: bool) -> Submission {
    Submission {
        rover_id: rover_id.into(),
        question: Some(TaskQuestion {
            text: "Go on?".into(),
            options: vec!["Yes".into(), "No".into()],
            urgent,
            ..TaskQuestion::default()
        }),
        ..Submission::default()
    }
}

impl Bench {
    fn put(&mut self, rover_id: &str, urgent: bool) -> u64 {
        self.ask(Action::Submit(question(rover_id, urgent)))
            .unwrap()
    }

    fn put_with_priority(&mut self, priority: f64) -> u64 {
        let submit = |book: &mut mindpace_tasks::TaskBook| {
            book.submit_job(
                question("", false),
                &Job {
                    priority,
                    ..Job::default()
                },
            )
        };
        self.scheduler.with_book(submit).unwrap().into()
    }

    fn reply(&mut self, task_id: u64, text: &str, person_id: &str) -> Result<u64, String> {
        self.ask(Action::Answer(GivenAnswer {
            task_id,
            text: text.into(),
            person_id: person_id.into(),
        }))
    }

    fn answer_next(&mut self) -> u64 {
        let task_id = self.next_showing().task_id;
        self.reply(task_id, "Yes", "").unwrap()
    }
}

#[test]
fn promise_14_the_first_answer_counts_and_whoever_answers_second_is_told_of_it() {
    let mut bench = Bench::new("fixed:5");
    let id = bench.put("", false);
    assert_eq!(bench.next_showing().question, "Go on?");
    bench.restart();
    assert!(
        bench
            .reply(id, "Maybe", "ada")
            .unwrap_err()
            .contains("one of")
    );
    assert_eq!(bench.reply(id, "No", "ada"), Ok(id));
    assert_eq!(bench.reply(id, "No", "ada"), Ok(id));
    let refusal = bench.reply(id, "Yes", "bob").unwrap_err();
    assert!(refusal.ends_with("has been answered: No"), "{refusal}");
    bench.restart();
    assert!(bench.reply(id, "Yes", "bob").is_err());
    let answer = bench.task(id).answer.unwrap();
    assert_eq!((&*answer.text, &*answer.person_id), ("No", "ada"));
    assert_eq!(bench.state().tasks_done, 1);
}

#[test]
fn a_question_is_shown_though_its_rover_is_busy_stuck_or_lost() {
    let mut bench = Bench::new("fixed:5");
    let drive = bench.submit("a", TaskKind::GoToLandmark);
    bench.next_showing();
    bench.select("a");
    bench.report("b", |rover| rover.set_activity(Activity::Stuck));
    bench.report("c", |rover| rover.set_activity(Activity::Lost));
    for rover_id in ["a", "b", "c"] {
        let id = bench.put(rover_id, false);
        assert_eq!(bench.answer_next(), id);
        assert_eq!(bench.task(id).ending(), TaskEnding::Done);
    }
    assert_eq!(bench.task(drive).phase(), TaskPhase::Running);
}

#[test]
fn a_question_within_a_task_has_a_first_showing_a_verdict_and_a_response_of_its_own() {
    let mut bench = Bench::with(Setup {
        tasks: mindpace_text::parse_toml(INSPECT, "the test").unwrap(),
        ..setup("fixed:5")
    });
    let inspect = Submission {
        kind_name: "Inspect".into(),
        rover_id: "a".into(),
        ..Submission::default()
    };
    let id = bench.ask(Action::Submit(inspect)).unwrap();
    assert_eq!(bench.next_showing().question, "");
    assert!(bench.reply(id, "Yes", "").is_err());
    bench.wait(16.0);
    bench.select("a");
    let landmark = bench.scheduler.setup.site.landmarks[0].centre;
    bench.report("a", |rover| rover.position = landmark);
    bench.report("a", |rover| rover.set_activity(Activity::Stuck));
    let wanted =
        |book: &mut mindpace_tasks::TaskBook| book.wanted_pictures().map(|(id, _)| id).next();
    assert_eq!(bench.scheduler.with_book(wanted), Some(TaskId::from(id)));

    bench.wait(10.0);
    let showing = bench.onsets.last().unwrap().clone();
    assert_eq!(
        (showing.kind(), &*showing.question),
        (ShowingKind::First, "Clean?")
    );
    bench.report("a", |rover| rover.set_activity(Activity::Idle));
    bench.reply(id, "Yes", "").unwrap();
    bench.send("a");
    assert_eq!(bench.task(id).ending(), TaskEnding::Done);
    assert_eq!(bench.verdicts().len(), 2);
    assert_eq!(summarise(&bench.events, 15.0).late_share, Some(0.5));
}

#[test]
fn an_urgent_question_goes_first_and_then_the_higher_priority() {
    let mut bench = Bench::new("fixed:5");
    bench.overrule(Overrule::Pause);
    let by_priority = [-1.0, 0.0, 2.0, 2.0, 500.0].map(|it| bench.put_with_priority(it));
    bench.wait(10.0);
    let urgent = bench.put("", true);
    bench.restart();
    bench.overrule(Overrule::Resume);
    bench.reply(urgent, "Yes", "").unwrap();
    assert_eq!(bench.onsets[0].task_id, urgent);
    for index in [4, 2, 3, 1, 0] {
        assert_eq!(bench.answer_next(), by_priority[index]);
    }
}

#[test]
fn neither_higher_priorities_nor_an_ignored_urgent_question_starve_a_message() {
    let mut bench = Bench::new("fixed:20");
    bench.overrule(Overrule::Pause);
    let (low, ignored) = (bench.put_with_priority(-5.0), bench.put("", true));
    bench.overrule(Overrule::Resume);
    let mut shown = (0..12).map(|_| {
        bench.put_with_priority(9.0);
        bench.next_showing().task_id
    });
    assert_eq!(shown.next(), Some(ignored));
    assert!(shown.any(|id| id == low));
}

#[test]
fn the_policies_that_watch_the_console_take_an_answer_as_the_end_of_the_work() {
    for policy in ["console", "engagement"] {
        let mut bench = Bench::new(policy);
        bench.overrule(Overrule::Pause);
        let [first, _] = [(); 2].map(|()| bench.put("", false));
        bench.overrule(Overrule::Resume);
        bench.next_showing();
        bench.wait(1.5);
        let selection = Selection {
            task_id: first,
            ..Selection::default()
        };
        assert_eq!(bench.ask(Action::Select(selection)), Ok(first));
        bench.wait(8.0);
        assert_eq!(bench.onsets.len(), 1, "{policy} waits for the answer");
        bench.reply(first, "Yes", "").unwrap();
        assert_eq!(bench.onsets.len(), 1, "{policy} grants a rest");
        let answered_s = bench.now_s;
        let rest_s = bench.next_showing().released_s - answered_s;
        assert!((0.1..6.0).contains(&rest_s), "{policy}: {rest_s}");
    }
}
