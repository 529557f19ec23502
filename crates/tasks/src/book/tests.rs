use mindpace_fleet::{RoverSettings, SiteSettings, point, roster};
use mindpace_wire::{Capabilities, GivenOrder, Submission, TaskKind};

use super::*;
use crate::OwnRovers;

const SURVEY: &str = "
[[kinds]]
name = 'Survey'
steps = [{ reach = 'landmark' }, { order = 'send_message' }, { reach = 'Landmark 1' }]
";

fn settings(text: &str) -> Result<TaskSettings, String> {
    let settings: TaskSettings =
        mindpace_text::parse_toml(text, "the test").map_err(|error| error.to_string())?;
    let checked = settings.validate().and(settings.validate_landmarks(5));
    checked.map_err(|error| error.to_string())?;
    Ok(settings)
}

/// The book of the station `main`, with the rovers `a` and `b` away from every place.
fn book(text: &str) -> TaskBook {
    let site = SiteSettings::default().outline();
    let start = SiteTime::default();
    let mut book = TaskBook::new(&settings(text).unwrap(), &site, "main", 1, start);
    for (id, x_m) in [("a", 10.0), ("b", -10.0)] {
        book.handle_rover(RoverState {
            id: id.into(),
            position: Some(point(x_m, 0.0)),
            activity: Activity::Idle.into(),
            capabilities: Some(Capabilities {
                follow_path: true,
                recharge: true,
                send_message: true,
                ..Capabilities::default()
            }),
            simulated: true,
            ..RoverState::default()
        });
    }
    book
}

fn submission(kind_name: &str, rover_id: &str, landmark: u32) -> Submission {
    Submission {
        kind_name: kind_name.into(),
        rover_id: rover_id.into(),
        any_rover: rover_id.is_empty(),
        landmark,
        ..Submission::default()
    }
}

impl TaskBook {
    /// Submits a task for the rover `a`, shows it and acknowledges it.
    fn start(&mut self, kind_name: &str, landmark: u32) -> TaskId {
        let id = self.submit(submission(kind_name, "a", landmark)).unwrap();
        self.offer(id);
        self.note_shown(id, self.now(), 13.0);
        assert_eq!(self.select("a"), Some(id));
        id
    }

    /// The rover `a` reports, a second later.
    fn report(&mut self, change: impl FnOnce(&mut RoverState)) {
        self.set_time(self.now() + 1.0);
        let mut rover = self.rover("a").unwrap().clone();
        change(&mut rover);
        self.handle_rover(rover);
    }

    fn send(&mut self, station: &str, task_id: u64) {
        let order = Some(GivenOrder {
            station: station.into(),
            task_id,
            taken_s: self.now().seconds(),
            ..GivenOrder::default()
        });
        self.report(|rover| (rover.last_order, rover.last_send_order) = (order.clone(), order));
    }

    fn drive_to(&mut self, landmark: usize) {
        let centre = self.site.landmarks[landmark - 1].centre;
        self.report(|rover| rover.position = centre);
    }

    fn steps_done(&self) -> Vec<u32> {
        self.tasks().map(|task| task.steps_done).collect()
    }
}

#[test]
fn the_steps_of_a_scenarios_kind_count_only_in_their_order() {
    let mut book = book(SURVEY);
    book.start("survey", 2);
    let task = book.tasks().next().unwrap();
    assert_eq!(
        (task.kind(), &*task.name),
        (TaskKind::Unspecified, "Survey")
    );
    book.send("main", 0);
    book.drive_to(1);
    assert_eq!(book.steps_done(), [0]);
    book.drive_to(2);
    assert_eq!(book.steps_done(), [1]);
    book.send("main", 0);
    assert_eq!(book.steps_done(), [2]);
    book.drive_to(1);
    assert_eq!((book.tasks_done(), book.tasks().count()), (1, 0));
}

#[test]
fn a_mistake_in_a_kind_is_named() {
    for (name, steps, cause) in [
        ("Tour", "[]", "tasks.kinds[0].steps' number is 0"),
        ("Tour", "[{ reach = 'home' }]", "\"home\" is no place"),
        ("Tour", "[{ reach = 'landmark 6' }]", "site.landmarks"),
        ("Tour", "[{ reech = 'lander' }]", "did you mean `reach`"),
        ("Tour", "[{ order = 'send' }]", "send_message"),
        (" ", "[{ reach = 'lander' }]", "one line of text"),
        ("send_message", "[{ reach = 'lander' }]", "unlike that of"),
    ] {
        let told = settings(&format!("[[kinds]]\nname = '{name}'\nsteps = {steps}")).unwrap_err();
        assert!(told.contains(cause), "{told}");
    }
    let unknown = book(SURVEY).submit(submission("Sorvey", "a", 1));
    assert!(unknown.unwrap_err().to_string().contains("Survey]"));
}

#[test]
fn random_tasks_are_of_a_scenarios_kind_too_unless_it_says_otherwise() {
    for (text, expected) in [
        (SURVEY.into(), true),
        (format!("{SURVEY}random = false"), false),
    ] {
        let mut book = book(&text);
        let mut names = Vec::new();
        for id in 1..=40 {
            book.draw_random();
            names.extend(book.tasks().map(|task| task.name.clone()));
            book.cancel(id.into(), "").unwrap();
        }
        assert_eq!(names.contains(&"Survey".into()), expected);
    }
}

#[test]
fn a_task_for_any_rover_gets_the_nearest_free_one_or_waits() {
    let mut book = book("");
    let ids = [(); 3].map(|()| book.submit(submission("go_to_landmark", "", 1)).unwrap());
    let rovers = ids.map(|id| book.offer(id).map(|task| task.rover_id.clone()));
    assert_eq!(rovers, [Some("b".into()), Some("a".into()), None]);
    assert!(book.ready().all(|task| TaskId::of(task) != ids[2]));
    book.cancel(ids[1], "").unwrap();
    assert_eq!(book.offer(ids[2]).unwrap().rover_id, "a");
}

#[test]
fn promise_14_an_order_counts_only_for_the_station_and_the_task_that_it_was_given_for() {
    let mut book = book("");
    let id = book.start("Send message", 0).into();
    book.send("north", id);
    book.send("main", id + 1);
    assert_eq!(book.tasks_done(), 0);
    book.send("main", id);
    assert_eq!(book.tasks_done(), 1);
}

#[test]
fn promise_14_an_older_fleet_nodes_order_is_that_of_the_station_in_control() {
    let mut book = book("");
    book.start("Send message", 0);
    book.report(|rover| {
        (rover.last_sent_message_s, rover.controlling_station) = (Some(1.0), "north".into());
    });
    book.report(|rover| rover.controlling_station.clear());
    assert_eq!(book.tasks_done(), 0);
    book.report(|rover| {
        (rover.last_sent_message_s, rover.controlling_station) = (Some(3.0), "main".into());
    });
    assert_eq!(book.tasks_done(), 1);
}

#[test]
fn promise_14_another_stations_drive_is_not_this_stations_work() {
    let mut book = book("");
    book.start("Go to landmark", 2);
    book.report(|rover| rover.controlling_station = "north".into());
    book.send("north", 0);
    book.drive_to(2);
    book.report(|rover| rover.controlling_station.clear());
    assert_eq!(book.tasks_done(), 0);
}

#[test]
fn promise_14_a_submitted_task_waits_for_as_long_as_another_station_has_its_rover() {
    let mut book = book("");
    book.start("Send message", 0);
    book.submit(submission("Send message", "", 0)).unwrap();
    book.submit(submission("Recharge", "a", 0)).unwrap();
    book.handle_silence("b");
    let mut wait = |activity| {
        for _ in 0..150 {
            book.report(|rover| {
                rover.set_activity(activity);
                rover.controlling_station = "north".into();
            });
            book.follow_tasks();
        }
        Vec::from_iter(book.tasks().map(|task| (task.id, task.phase())))
    };
    let queued = [(1, TaskPhase::Queued), (2, TaskPhase::Queued)];
    assert_eq!(wait(Activity::FollowingPath), queued);
    assert_eq!(wait(Activity::Lost), []);
}

#[test]
fn a_task_says_why_it_waits_and_outlasts_a_rover_that_leaves_and_comes_back() {
    let mut book = book("");
    book.start("Send message", 0);
    let hindrance = |book: &TaskBook| book.tasks().next().unwrap().hindrance.clone();
    book.report(|rover| rover.set_activity(Activity::Left));
    assert_eq!(hindrance(&book), "the rover has left the fleet");
    book.report(|rover| rover.set_activity(Activity::Idle));
    assert_eq!((hindrance(&book), book.ready().count()), (String::new(), 1));
}

#[test]
fn a_stuck_rover_is_waited_for_while_its_empty_battery_gains_charge() {
    for (gain, failures) in [(0.001, 0), (0.0, 1)] {
        let mut book = book("low_energy = 0");
        book.start("Go to landmark", 2);
        for second in 0..150 {
            book.report(|rover| {
                rover.set_activity(Activity::Stuck);
                rover.energy = Some(gain * f64::from(second));
            });
        }
        let (count, failed) = book.failures();
        assert_eq!((count, failed.len()), (failures, failures as usize));
        assert!(
            failed
                .iter()
                .all(|task| task.reason == "the rover is stuck")
        );
    }
}

/// The book of a station whose scenario simulates the one rover `a`, which is low on energy.
fn sharing(station: &str, simulated: bool) -> (TaskBook, RoverState) {
    let listed = RoverSettings {
        id: Some("a".into()),
        ..RoverSettings::default()
    };
    let site = SiteSettings::default();
    let settings = TaskSettings {
        own_rovers: Some(OwnRovers::new(&roster(&[listed], &site).unwrap())),
        ..TaskSettings::default()
    };
    let rover = RoverState {
        energy: Some(0.1),
        simulated,
        ..book("").rover("a").unwrap().clone()
    };
    let start = SiteTime::default();
    (
        TaskBook::new(&settings, &site.outline(), station, 1, start),
        rover,
    )
}

#[test]
fn a_station_makes_no_task_for_a_rover_that_its_scenario_does_not_list() {
    for (id, simulated, tasks) in [("a", true, 1), ("a", false, 0), ("b", true, 0)] {
        let (mut book, rover) = sharing("main", simulated);
        book.handle_rover(RoverState {
            id: id.into(),
            ..rover
        });
        book.draw_random();
        assert_eq!(book.tasks().count(), tasks, "{id}, simulated: {simulated}");
    }
}

/// Two stations hear the rover and each other for a while. Gives the tasks that each has open.
fn exchange(books: &mut [TaskBook; 2], rover: &RoverState) -> [usize; 2] {
    for _ in 0..10 {
        let claims = books.each_ref().map(|book| StationClaims {
            valid_for_s: 3.0,
            ..book.claims()
        });
        for book in books.iter_mut() {
            book.set_time(book.now() + 0.5);
            claims
                .iter()
                .for_each(|one| book.handle_claims(one.clone()));
            book.handle_rover(rover.clone());
        }
    }
    books.each_ref().map(|book| book.tasks().count())
}

#[test]
fn promise_14_one_battery_has_one_recharge_which_goes_to_a_station_that_is_attended() {
    let ((main, rover), (north, _)) = (sharing("main", true), sharing("north", true));
    let mut books = [main, north];
    assert_eq!(exchange(&mut books, &rover), [1, 0]);
    assert_eq!(books[1].poll_event(), None);
    books[1].set_attended(true);
    assert_eq!(exchange(&mut books, &rover), [0, 1]);
}

#[test]
fn promise_14_of_two_tasks_that_were_made_during_a_cut_link_one_is_withdrawn() {
    let ((main, rover), (north, _)) = (sharing("main", true), sharing("north", true));
    let mut books = [main, north];
    for book in &mut books {
        book.handle_rover(rover.clone());
        assert_eq!(book.tasks().count(), 1);
    }
    assert_eq!(exchange(&mut books, &rover), [1, 0]);
}
