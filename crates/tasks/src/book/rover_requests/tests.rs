use mindpace_wire::{GivenAnswer, Site, SiteTime, StationClaims, event::What};

use super::*;
use crate::{TaskId, TaskSettings};

/// Stations that hear one rover, and each other.
struct Stations {
    books: Vec<TaskBook>,
    rover: RoverState,
    now_s: f64,
    created: Vec<Task>,
    ended: Vec<Task>,
    answers: Vec<RoverAnswer>,
}

fn book(station: &str) -> TaskBook {
    let settings = TaskSettings::default();
    TaskBook::new(&settings, &Site::default(), station, 1, SiteTime::default())
}

fn asked(text: &str) -> RoverQuestion {
    RoverQuestion {
        id: "7".into(),
        text: text.into(),
        ..RoverQuestion::default()
    }
}

impl Stations {
    fn new(names: &[&str], radius_m: Option<f64>) -> Self {
        let mut stations = Self {
            books: names.iter().map(|name| book(name)).collect(),
            rover: RoverState {
                id: "red".into(),
                activity: Activity::Idle.into(),
                radius_m,
                ..RoverState::default()
            },
            now_s: 0.0,
            created: Vec::new(),
            ended: Vec::new(),
            answers: Vec::new(),
        };
        stations.wait();
        stations
    }

    /// Ten seconds pass, with two states and two rounds of claims in each.
    fn wait(&mut self) {
        for _ in 0..20 {
            self.now_s += 0.5;
            let claims: Vec<StationClaims> = self.books.iter().map(TaskBook::claims).collect();
            for book in &mut self.books {
                book.set_time(SiteTime::from_seconds(self.now_s));
                for mut claims in claims.clone() {
                    claims.valid_for_s = 3.0;
                    book.handle_claims(claims);
                }
                book.handle_rover(self.rover.clone());
                self.answers.extend(book.poll_rover_answer());
                while let Some(what) = book.poll_event() {
                    match what {
                        What::Created(task) => self.created.push(task),
                        What::Ended(task) => self.ended.push(task),
                        _ => {}
                    }
                }
            }
        }
    }

    fn report(&mut self, change: impl FnOnce(&mut RoverState)) {
        change(&mut self.rover);
        self.wait();
    }

    fn answer(&mut self, text: &str) {
        let given = GivenAnswer {
            task_id: self.created.last().unwrap().id,
            text: text.into(),
            ..GivenAnswer::default()
        };
        self.books[0].answer(given).unwrap();
        self.wait();
    }

    fn restart_first(&mut self) {
        let saved = self.books[0].save(|_| None);
        self.books[0] = book("main");
        self.books[0].restore(&saved).unwrap();
        self.wait();
    }
}

#[test]
fn promise_14_a_question_is_asked_at_one_station_and_its_answer_outlasts_restarts() {
    let mut stations = Stations::new(&["main", "north"], None);
    stations.report(|rover| rover.questions = vec![asked("Go?")]);
    stations.restart_first();
    // The fleet node restarts, and knows of no question until the rover repeats it.
    stations.report(|rover| rover.set_activity(Activity::Left));
    stations.report(|rover| rover.questions.clear());
    stations.answer("Slowly");
    stations.restart_first();
    assert!(stations.answers.is_empty());
    stations.report(|rover| rover.set_activity(Activity::Idle));
    stations.report(|rover| rover.questions = vec![asked("Go?")]);
    assert_eq!((stations.created.len(), stations.ended.len()), (1, 1));
    assert_eq!(stations.answers.last().unwrap().text, "Slowly");

    stations.answers.clear();
    stations.report(|rover| rover.questions[0].answered = true);
    assert!(stations.answers.is_empty());
    stations.report(|rover| rover.questions[0].answered = false);
    assert_eq!(stations.created.len(), 2);
}

#[test]
fn a_rover_is_told_why_its_question_will_have_no_answer() {
    let mut stations = Stations::new(&["main"], None);
    stations.report(|rover| rover.questions = vec![asked(" ")]);
    assert_eq!(stations.answers[0].refusal, "the question has no text");
    stations.report(|rover| rover.questions[0].answered = true);
    stations.report(|rover| rover.questions = vec![asked("Go?")]);
    let id = TaskId::of(&stations.created[0]);
    stations.books[0].cancel(id, "").unwrap();
    stations.wait();
    let refusal = &stations.answers.last().unwrap().refusal;
    assert_eq!(refusal, "the question was cancelled");
    assert_eq!(stations.created.len(), 1);
}

#[test]
fn another_station_asks_the_question_of_one_that_has_died() {
    let mut stations = Stations::new(&["main", "north"], None);
    stations.report(|rover| rover.questions = vec![asked("Go?")]);
    stations.books.remove(0);
    stations.wait();
    stations.answer("Yes");
    assert_eq!(stations.ended[0].answer.as_ref().unwrap().station, "north");
}

#[test]
fn a_rover_in_trouble_asks_for_help_once_and_the_request_ends_with_the_trouble() {
    let mut stations = Stations::new(&["main", "north"], Some(0.5));
    stations.report(|rover| rover.standoff_since_s = Some(1.0));
    stations.report(|rover| rover.standoff_since_s = None);
    assert_eq!(stations.ended[0].reason, "the trouble is over");

    stations.report(|rover| rover.set_activity(Activity::Stuck));
    stations.answer("Noted");
    stations.restart_first();
    stations.report(|rover| rover.set_activity(Activity::Lost));
    stations.report(|rover| rover.set_activity(Activity::Stuck));
    stations.report(|rover| rover.set_activity(Activity::Idle));
    stations.rover.energy = Some(0.0);
    stations.report(|rover| rover.set_activity(Activity::Stuck));
    let causes: Vec<HelpCause> = stations.created.iter().map(Task::help).collect();
    let expected = [
        HelpCause::Standoff,
        HelpCause::Stuck,
        HelpCause::OutOfEnergy,
    ];
    assert_eq!(causes, expected);
}

#[test]
fn a_rover_of_the_experiment_does_not_ask_for_help() {
    let mut stations = Stations::new(&["main"], None);
    stations.report(|rover| rover.set_activity(Activity::Stuck));
    assert!(stations.created.is_empty());
}

#[test]
fn a_standoff_names_the_other_rover_as_the_console_does() {
    let mut stations = Stations::new(&["main"], Some(0.5));
    stations.books[0].handle_rover(RoverState {
        id: "rover-9".into(),
        name: "Thermal 9".into(),
        ..RoverState::default()
    });
    stations.rover.waiting_for_rover_id = "rover-9".into();
    stations.report(|rover| rover.standoff_since_s = Some(1.0));
    let question = stations.created[0].question.as_ref().unwrap();
    assert_eq!(question.text, "red cannot get past Thermal 9");
}
