use mindpace_fleet::{SiteSettings, point};
use mindpace_wire::{job_request::Action, *};

use super::*;
use crate::{Autonomy, TaskBook, TaskSettings};

/// Saturday 28 March 2026, at 06:00 in Zurich. The clocks go forward in the night that follows.
const START_S: f64 = 1_774_674_000.0;
const HOUR_S: f64 = 3600.0;

/// Two books on a site whose places `P1` to `P30` lie along the x axis, 10 m apart. The lander is
/// at 0, and the rovers `r0`, `r1`, … stand where the test says.
struct Rig {
    site: Site,
    settings: TaskSettings,
    tasks: TaskBook,
    jobs: JobBook,
}

impl Rig {
    fn new(rovers_x_m: &[f64]) -> Self {
        Self::with(TaskSettings::default(), rovers_x_m)
    }

    fn with(settings: TaskSettings, rovers_x_m: &[f64]) -> Self {
        let circle = |x_m| Circle {
            centre: Some(point(x_m, 0.0)),
            radius_m: 1.0,
        };
        let place = |number: i32| Place {
            name: format!("P{number}"),
            area: Some(circle(10.0 * f64::from(number))),
            charger: false,
        };
        let site = Site {
            places: (1..=30).map(place).collect(),
            lander: Some(circle(0.0)),
            time_zone: "Europe/Zurich".into(),
            ..SiteSettings::default().outline()
        };
        let now = SiteTime::from_seconds(START_S - 1.0);
        let mut rig = Self {
            tasks: TaskBook::new(&settings, &site, "main", 1, now),
            jobs: JobBook::new(&settings, &site),
            site,
            settings,
        };
        for (index, &x_m) in rovers_x_m.iter().enumerate() {
            rig.tasks.handle_rover(RoverState {
                id: format!("r{index}"),
                position: Some(point(x_m, 0.0)),
                energy: Some(1.0),
                activity: Activity::Idle.into(),
                capabilities: Some(Capabilities {
                    follow_path: true,
                    recharge: true,
                    ..Capabilities::default()
                }),
                ..RoverState::default()
            });
        }
        rig.settle();
        rig.wait(1.0);
        rig
    }

    fn settle(&mut self) {
        loop {
            self.tasks.follow_tasks();
            while let Some(event) = self.tasks.poll_event() {
                self.jobs.observe(&event, &self.tasks);
            }
            if !self.jobs.feed(&mut self.tasks) {
                return;
            }
        }
    }

    fn wait(&mut self, seconds: f64) {
        self.tasks.set_time(self.tasks.now() + seconds);
        self.settle();
    }

    fn list(&self, table: &str) -> ListedJobs {
        let now = Some(self.tasks.now());
        ListedJobs::read(table.as_bytes(), "jobs.csv", &self.site, now).unwrap()
    }

    /// Gives how many jobs were added, and how many were known.
    fn add(&mut self, table: &str) -> Result<(u32, u32), String> {
        let added = self.jobs.add(&self.list(table), &self.tasks);
        self.settle();
        added
            .map(|it| (it.added, it.known))
            .map_err(|it| it.to_string())
    }

    fn ask(&mut self, id: &str, action: Action) -> JobReply {
        let request = JobRequest {
            id: id.into(),
            action: Some(action),
            ..JobRequest::default()
        };
        self.jobs.handle_request(request, &mut self.tasks).unwrap()
    }

    fn change(&mut self, rover_id: &str, change: impl FnOnce(&mut RoverState)) {
        let mut rover = self.tasks.rover(rover_id).unwrap().clone();
        change(&mut rover);
        self.tasks.handle_rover(rover);
        self.settle();
    }

    /// The open tasks, each as `name:rover`.
    fn open(&self) -> String {
        let tasks = self.tasks.tasks();
        Vec::from_iter(tasks.map(|task| format!("{}:{}", task.name, task.rover_id))).join(" ")
    }

    /// Has the operator bring the rover of the oldest drive to its place.
    fn finish(&mut self) {
        let task = self.tasks.tasks().find(|task| !task.place.is_empty());
        let task = task.unwrap().clone();
        let place = crate::next_place(&task, &self.site).unwrap().centre;
        self.tasks.offer(task.id.into());
        self.tasks
            .note_shown(task.id.into(), self.tasks.now(), 13.0);
        self.tasks.select(&task.rover_id);
        self.change(&task.rover_id, |rover| rover.position = place);
    }

    fn job(&self, id: &str) -> Job {
        let filter = JobFilter {
            id: id.into(),
            ..JobFilter::default()
        };
        self.jobs.list(&filter, &self.tasks).jobs.pop().unwrap()
    }

    /// The id of the newest job, and its start in hours from the rig's.
    fn newest(&self) -> (&str, f64) {
        let job = self.jobs.jobs().last().unwrap();
        (&job.id, (job.start_s() - START_S) / HOUR_S)
    }
}

#[test]
fn jobs_go_by_priority_then_due_time_then_their_order_and_never_before_their_start() {
    let mut rig = Rig::new(&[0.0]);
    let table = "name,place,priority,start,due\nplain,P1\nlater,P2,9,7:00\nlast,P3\nlow,P4,-1\n\
                 due,P5,,,12:00\nhigh,P6,2";
    assert_eq!(rig.add(table), Ok((6, 0)));
    assert_eq!(rig.add(table), Ok((0, 6)));
    let listed = rig.jobs.list(&JobFilter::default(), &rig.tasks).jobs;
    let names = ["high", "due", "plain", "last", "low", "later"];
    assert_eq!(Vec::from_iter(listed.iter().map(|job| &job.name)), names);
    for name in &names[..5] {
        assert_eq!(rig.open(), format!("{name}:r0"));
        rig.finish();
    }
    assert_eq!(rig.open(), "");
    let wake = rig.jobs.deadlines().next();
    assert_eq!(wake.map(SiteTime::seconds), Some(START_S + HOUR_S));
    rig.wait(HOUR_S);
    assert_eq!(rig.open(), "later:r0");
}

#[test]
fn a_job_gets_the_nearest_rover_that_can_do_it_and_a_place_one_rover_at_a_time() {
    let mut rig = Rig::new(&[0.0, 50.0, 100.0, 200.0, 300.0]);
    rig.change("r0", |rover| rover.name = "Scout Zero".into());
    rig.change("r3", |rover| rover.skills = vec!["Thermal camera".into()]);
    let table = "id,name,place,rover,needs\na,a,p 9,any\nb,b,P9\nc,c,P1,,thermal_camera\nd,d,P30,scout zero";
    assert_eq!(rig.add(table), Ok((4, 0)));
    assert_eq!(rig.open(), "a:r2 c:r3 d:r0");
    assert_eq!(rig.job("b").reason, "another rover has work at its place");
    rig.finish();
    assert_eq!(rig.open(), "c:r3 d:r0 b:r2");
}

#[test]
fn a_rover_needs_the_charge_for_the_job_and_the_way_back_or_is_recharged_first() {
    let mut rig = Rig::new(&[0.0, 60.0]);
    // It shows that a full battery lasts 600 m.
    rig.change("r1", |rover| rover.set_activity(Activity::FollowingPath));
    rig.change("r1", |rover| {
        (rover.position, rover.energy) = (Some(point(120.0, 0.0)), Some(0.9));
        rover.set_activity(Activity::Idle);
    });
    rig.change("r1", |rover| rover.energy = Some(0.3));
    rig.add("name,place\nfar,P13\nother,P14").unwrap();
    assert_eq!(rig.open(), "far:r0 Recharge:r1");
}

#[test]
fn a_list_with_a_row_that_the_site_cannot_do_queues_nothing() {
    let mut rig = Rig::new(&[0.0]);
    let refusal = rig.add(
        "id,name,place,kind,rover,needs,start,due\n1,fine,P1\n2,a,Q1\n3,b,P1,Paint\n4,c,P1,,r9\n\
         5,d,P1,,,wings\n6,e,P1,send_message,r0\n7,f,P1,,,,9:00,8:00\n8,,P1\n9,g\n1,h,P2\n10,i,P1,,,,soon",
    );
    let refusal = refusal.unwrap_err();
    let causes = "no place|no kind|no rover r9|needs wings|r0 cannot|before its start|a name|\
                  a place or|line 2 has the same id|no date";
    for ((line, cause), text) in (3..).zip(causes.split('|')).zip(refusal.lines()) {
        assert!(
            text.contains(&format!("line {line}: ")) && text.contains(cause),
            "{refusal}"
        );
    }
    assert_eq!((refusal.lines().count(), rig.jobs.counts()), (11, None));
}

#[test]
fn waiting_jobs_have_their_own_limit_and_few_are_tasks() {
    let settings = TaskSettings {
        max_jobs: 10_000,
        ..TaskSettings::default()
    };
    let mut rig = Rig::with(settings, &[0.0, 1.0, 2.0]);
    let rows = (0..10_000).map(|n| match n % 2 {
        0 => format!("drive {n},P{}\n", n % 30 + 1),
        _ => format!("ask {n},,Well?\n"),
    });
    let table = format!("name,place,question\n{}", String::from_iter(rows));
    assert_eq!(rig.add(&table), Ok((10_000, 0)));
    assert_eq!(rig.tasks.tasks().count(), 3 + 10);
    let refusal = rig.add("name,place\none more,P1").unwrap_err();
    assert!(refusal.contains("tasks.max_jobs"), "{refusal}");
    let filter = JobFilter {
        search: "p7 DRIVE".into(),
        offset: 300,
        ..JobFilter::default()
    };
    let found = rig.jobs.list(&filter, &rig.tasks);
    assert_eq!((found.matching, found.jobs.len()), (334, 34));
}

#[test]
fn a_daily_job_keeps_its_hour_across_daylight_saving_and_does_not_pile_up() {
    let mut rig = Rig::new(&[0.0]);
    rig.add("id,name,place,start,due,every\nround,round,P1,6:00,7:00,daily")
        .unwrap();
    rig.finish();
    assert_eq!(rig.newest(), ("round#2", 23.0));
    rig.wait(5.0 * 24.0 * HOUR_S + 2.0 * HOUR_S);
    assert_eq!(rig.open(), "round:r0");
    rig.finish();
    assert_eq!(rig.newest(), ("round#7", 6.0 * 24.0 - 1.0));
    let (late, next) = (rig.job("round#2"), rig.job("round#7"));
    assert!(late.late && !next.late && next.due_s() == next.start_s() + HOUR_S);
    assert_eq!(next.recurrence.unwrap().skipped, 4);

    for _ in 0..2 {
        assert_eq!(rig.ask("", Action::CancelId("round".into())).reason, "");
    }
    rig.wait(48.0 * HOUR_S);
    let counts = rig.jobs.counts().unwrap();
    assert_eq!(
        (
            counts.done,
            counts.cancelled,
            counts.waiting,
            counts.running
        ),
        (2, 1, 0, 0)
    );
}

#[test]
fn a_recurring_row_is_one_series_on_whatever_day_it_is_added() {
    let mut rig = Rig::new(&[0.0]);
    let table = "name,place,start,every\nround,P1,9:00,2h\nonce,P2,9:00";
    assert_eq!(rig.add(table), Ok((2, 0)));
    rig.wait(24.0 * HOUR_S);
    assert_eq!(rig.add(table), Ok((1, 1)));
}

#[test]
fn promise_14_a_missed_deadline_a_failure_and_a_cancellation_are_each_told() {
    let mut rig = Rig::new(&[0.0, 50.0, 100.0]);
    rig.add("id,name,place,rover,due\na,a,P1,r0,6:00:30\nb,b,P5\nc,c,P30,r0")
        .unwrap();
    rig.wait(30.0);
    assert_eq!(rig.jobs.counts().unwrap().late, 1);
    for id in ["r0", "r1"] {
        rig.change(id, |rover| rover.set_activity(Activity::Lost));
    }
    rig.wait(60.0);
    assert_eq!(rig.open(), "b:r2", "a job for any rover gets a second try");
    assert_eq!(rig.job("c").reason, "the rover is lost");
    assert_eq!(rig.ask("", Action::CancelId("b".into())).reason, "");
    assert_eq!(
        rig.ask("", Action::CancelId("a".into())).refusal(),
        JobRefusal::Ended
    );
    assert_eq!(
        rig.ask("", Action::CancelId("z".into())).refusal(),
        JobRefusal::UnknownJob
    );
    rig.settle();
    assert_eq!(rig.open(), "");

    let told = rig.jobs.next_changes(rig.tasks.now()).jobs;
    let told = told
        .iter()
        .map(|job| (job.phase().word(), job.late, &*job.reason));
    let expected = [
        ("failed", true, "the rover is lost"),
        ("cancelled", false, ""),
        ("waiting", false, ""),
    ];
    assert_eq!(Vec::from_iter(told), expected);
}

#[test]
fn a_run_that_ends_with_its_list_waits_neither_for_repeats_nor_for_a_lost_rover() {
    let table = "id,name,place,rover,start,every\na,a,P1,r0,,1h\nb,b,P2,r1,6:10";
    let settings = TaskSettings {
        jobs: Some(Rig::new(&[]).list(table).ending_the_run()),
        ..TaskSettings::default()
    };
    let mut rig = Rig::with(settings, &[0.0, 0.0]);
    rig.change("r1", |rover| rover.set_activity(Activity::Lost));
    rig.finish();
    rig.wait(600.0);
    assert!(!rig.jobs.is_finished());
    rig.wait(600.0);
    assert!(rig.jobs.is_finished());
    assert_eq!(rig.job("b").phase(), JobPhase::Failed);
}

#[test]
fn repeats_do_not_keep_a_run_going_whose_list_stands_still() {
    let table = "id,name,place,question,every\na,a,P1,,40min\nb,b,,Never answered?";
    let settings = TaskSettings {
        jobs: Some(Rig::new(&[]).list(table).ending_the_run()),
        ..TaskSettings::default()
    };
    let mut rig = Rig::with(settings, &[0.0]);
    for _ in 0..3 {
        rig.finish();
        rig.wait(2400.0);
    }
    assert_eq!((rig.newest().0, rig.open()), ("a#3", "b:".into()));
}

#[test]
fn an_upload_acts_once_and_whole_whatever_becomes_of_its_pages() {
    let mut rig = Rig::new(&[0.0]);
    let rows = String::from_iter((0..2000).map(|n| format!("job {n},P1\n")));
    let pages = rig.list(&format!("name,place\n{rows}")).pages();
    assert_eq!(pages.len(), 3);
    let send = |rig: &mut Rig, id, page: usize| rig.ask(id, Action::Add(pages[page].clone()));
    for (page, wanted) in [(1, 0), (0, 1), (0, 1), (2, 1), (1, 2), (0, 2)] {
        assert_eq!(send(&mut rig, "first", page).next_page, Some(wanted));
        assert_eq!(rig.jobs.counts(), None);
    }
    let mut reply = send(&mut rig, "first", 2);
    rig.jobs.refuse_unstored(&mut reply, "the disk is full");
    assert_eq!(
        (reply.refusal(), rig.jobs.counts()),
        (JobRefusal::Unstored, None)
    );
    assert_eq!(send(&mut rig, "first", 2), reply);

    let replies = [0, 1, 2, 2].map(|page| send(&mut rig, "second", page).added.map(|it| it.added));
    assert_eq!(replies, [None, None, Some(2000), Some(2000)]);
    assert_eq!(rig.jobs.counts().unwrap().waiting, 2000);
}

#[test]
fn promise_14_of_two_books_with_one_list_no_job_is_lost_or_done_again() {
    let table = "id,name,place,every\na,a,P1\nb,b,P2,1h\nc,c,P3\nd,d,P4";
    let (mut ours, mut theirs) = (Rig::new(&[0.0]), Rig::new(&[0.0]));
    ours.add(table).unwrap();
    theirs.add(&format!("{table}\ne,e,P5")).unwrap();
    theirs.finish();
    theirs.finish();
    theirs.ask("", Action::CancelId("d".into()));
    for _ in 0..2 {
        ours.jobs
            .take_over(theirs.jobs.jobs().cloned().collect(), &mut ours.tasks);
        ours.settle();
    }
    let phases = ["a", "b", "b#2", "c", "d", "e"].map(|id| ours.job(id).phase().word());
    assert_eq!(
        phases,
        ["done", "done", "waiting", "running", "cancelled", "waiting"]
    );
    assert_eq!((ours.jobs.jobs().count(), ours.open()), (6, "c:r0".into()));
}

#[test]
fn a_stored_job_whose_task_or_place_is_gone_waits_again_or_fails() {
    let mut before = Rig::new(&[0.0]);
    before.add("id,name,place\na,a,P1\nb,b,P2").unwrap();
    let mut stored: Vec<Job> = before.jobs.jobs().cloned().collect();
    stored[1].place = "Pulled down".into();
    let mut rig = Rig::new(&[0.0]);
    rig.jobs = JobBook::new(&rig.settings, &rig.site);
    rig.jobs.restore(stored, &rig.tasks);
    rig.settle();
    rig.wait(1.0);
    assert_eq!(
        (rig.open(), rig.job("b").phase()),
        ("a:r0".into(), JobPhase::Failed)
    );
}

#[test]
fn rows_that_share_an_id_must_agree_in_everything() {
    let mut rig = Rig::new(&[0.0]);
    let first = "id,name,place,priority,every,needs,question,options\n1,a,P1,1,,,Well?,A|B";
    for row in [
        "1,a,P1,9,,,Well?,A|B",
        "1,a,P1,1,2h,,Well?,A|B",
        "1,a,P1,1,,recharge,Well?,A|B",
        "1,a,P1,1,,,Well?,A|C",
    ] {
        let refusal = rig.add(&format!("{first}\n{row}")).unwrap_err();
        assert!(refusal.contains("line 2 has the same id"), "{refusal}");
    }
    assert_eq!(
        rig.add(&format!("{first}\n1,a,p1,1,,,Well?,A|B")),
        Ok((1, 1))
    );
}

#[test]
fn a_real_rover_that_reports_charging_when_full_gets_a_job() {
    let mut rig = Rig::new(&[0.0]);
    rig.change("r0", |rover| {
        rover.set_activity(Activity::Charging);
        rover.energy = Some(0.9);
    });
    rig.add("name,place\na,P1").unwrap();
    assert_eq!(rig.open(), "");
    rig.change("r0", |rover| rover.energy = Some(0.96));
    assert_eq!(rig.open(), "a:r0");
}

#[test]
fn a_job_says_that_it_waits_for_a_console_a_stopped_rover_or_an_answer() {
    let settings = TaskSettings {
        autonomy: Autonomy::Auto,
        ..TaskSettings::default()
    };
    let mut rig = Rig::with(settings, &[0.0]);
    rig.add("id,name,place,rover,question\na,a,P1\nb,b,P2\nc,c,P3,r0\nd,d,,,Well?")
        .unwrap();
    let reason = rig.job("a").reason;
    assert_eq!(reason, "the autopilot waits for a console to be open");
    rig.tasks.set_supervised(true);
    rig.wait(1.0);
    assert_eq!(rig.job("a").reason, "");
    rig.change("r0", |rover| rover.standoff_since_s = Some(START_S));
    let reason = rig.job("a").reason;
    assert_eq!(reason, "its rover cannot get past other rovers");
    rig.change("r0", |rover| rover.standoff_since_s = None);
    rig.change("r0", |rover| rover.last_stop_s = Some(START_S + 1.0));
    let expected = [
        "its rover is stopped",
        "every rover that could do it is stopped",
        "its rover is stopped",
        "its question waits for an answer",
    ];
    assert_eq!(["a", "b", "c", "d"].map(|id| rig.job(id).reason), expected);
}

#[test]
fn rovers_ask_for_help_once_a_job_has_been_added_and_also_after_a_restart() {
    let mut rig = Rig::new(&[0.0]);
    rig.change("r0", |rover| rover.set_activity(Activity::Stuck));
    assert_eq!(rig.open(), "");
    rig.change("r0", |rover| rover.set_activity(Activity::Idle));
    rig.add("name,place\na,P1").unwrap();
    rig.finish();
    let saved = rig.tasks.save(|_| None);
    let mut rig = Rig::new(&[0.0]);
    rig.tasks.restore(&saved).unwrap();
    rig.change("r0", |rover| rover.set_activity(Activity::Stuck));
    assert_eq!(rig.open(), "Help:r0");
}

#[test]
fn a_job_that_no_battery_lasts_for_says_so() {
    let mut rig = Rig::new(&[0.0]);
    // It shows that a full battery lasts 500 m.
    rig.change("r0", |rover| rover.set_activity(Activity::FollowingPath));
    rig.change("r0", |rover| {
        (rover.position, rover.energy) = (Some(point(20.0, 0.0)), Some(0.96));
        rover.set_activity(Activity::Idle);
    });
    rig.add("id,name,place,rover\na,a,P30\nb,b,P29,r0\nc,c,P5\nd,d,P20")
        .unwrap();
    assert_eq!(rig.open(), "c:r0");
    let is_too_far = |id| rig.job(id).reason.contains("a full battery does not last");
    assert_eq!(["a", "b", "d"].map(is_too_far), [true, true, false]);
}
