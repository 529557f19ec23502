//! One thing at a time, on a network that loses nothing unless it is cut.

use mindpace_fleet::point;
use mindpace_tasks::{Autonomy, team::TeamSettings};
use mindpace_wire::{order::Kind, scheduler_request::Action, team_request::Action as Wish, *};

use super::{
    network::{DISPATCHERS, Host},
    operator::{pass_on, question, task},
    site::{Bug, NAMES, STEP_S, Site, presence},
};

const ROVER: &str = "rover-1";
const FOR_EVER_S: f64 = f64::INFINITY;

fn site() -> Site {
    site_with(Autonomy::Manual)
}

fn site_with(autonomy: Autonomy) -> Site {
    let mut team = TeamSettings::of(NAMES);
    team.lease_s = 60.0;
    let mut site = Site::new(1, team, autonomy, Bug::None);
    site.until("the election", |site| site.in_charge().next().is_some());
    site.wait(1.0);
    site
}

fn drive() -> Kind {
    Kind::FollowPath(FollowPath {
        waypoints: [point(20.0, 5.0), point(-20.0, 5.0)].repeat(20),
    })
}

impl Site {
    /// Lets time pass while the consoles draw their messages and nobody acts.
    fn wait(&mut self, span_s: f64) {
        for _ in 0..(span_s / STEP_S) as u32 {
            for station in 0..3 {
                self.draw(station, &self.state(station)).unwrap();
            }
            self.step().unwrap();
        }
    }

    /// Gives the time that it took.
    fn until(&mut self, what: &str, holds: impl Fn(&Self) -> bool) -> f64 {
        let began_s = self.now_s;
        while !holds(self) {
            assert!(self.now_s < began_s + 200.0, "gave up waiting for {what}");
            self.wait(STEP_S);
        }
        self.now_s - began_s
    }

    fn reply(&mut self, call_id: &str) -> SchedulerReply {
        self.until("a reply", |site| site.ledger.replies.contains_key(call_id));
        self.ledger.replies[call_id].clone()
    }

    fn refusal_of(&mut self, station: usize, wish: Wish) -> String {
        let call_id = self.ask_team(station, wish);
        self.reply(&call_id).refusal
    }

    fn refusal_of_order(&mut self, station: usize, task_id: u64, kind: Kind) -> String {
        let id = self.order(station, ROVER, task_id, kind);
        self.wait(STEP_S);
        self.ledger.refusals.get(&id).cloned().unwrap_or_default()
    }

    fn held(&self, station: usize, id: u64) -> Option<Task> {
        self.state(station)
            .tasks
            .into_iter()
            .find(|task| task.id == id)
    }

    /// Submits a task, and waits until it is drawn. Gives its id and its station.
    fn shown(&mut self, submission: Action) -> (u64, usize) {
        let call_id = self.call(0, submission);
        let id = self.reply(&call_id).task_id;
        (id, self.shown_elsewhere(id, usize::MAX))
    }

    fn shown_elsewhere(&mut self, id: u64, than: usize) -> usize {
        let find = |site: &Self| {
            let mut others = (0..3).filter(|&station| station != than);
            others.find(|&station| site.held(station, id).is_some_and(|it| it.showings > 0))
        };
        self.until("a message", |site| find(site).is_some());
        find(self).unwrap()
    }

    /// Acknowledges a task, or gives its order or answer.
    fn act(&mut self, station: usize, id: u64) {
        self.work_on(station, &self.held(station, id).unwrap())
            .unwrap();
        self.wait(STEP_S);
    }

    fn running(&mut self, submission: Action) -> (u64, usize) {
        let (id, station) = self.shown(submission);
        self.act(station, id);
        (id, station)
    }

    fn on_record(&self, id: u64) -> Task {
        let query = TaskQuery {
            after_task_id: id - 1,
            ..TaskQuery::default()
        };
        let (_, stored) = self.in_charge().next().unwrap();
        stored.find_tasks(query).tasks.remove(0)
    }

    fn done(&mut self, id: u64) -> Task {
        let is_done = |site: &Self| site.on_record(id).ending() == TaskEnding::Done;
        self.until("its ending", |site| {
            site.in_charge().next().is_some() && is_done(site)
        });
        self.on_record(id)
    }

    fn rover(&self) -> &RoverState {
        self.fleet.state(ROVER).unwrap()
    }

    fn holder(&self) -> &str {
        self.rover()
            .lease
            .as_ref()
            .map_or("", |lease| &lease.station)
    }
}

#[test]
fn promise_14_an_unanswered_task_moves_on_and_its_first_operator_cannot_act_on_it() {
    let mut site = site();
    let (id, first) = site.shown(task(TaskKind::SendMessage, ROVER));
    assert_eq!(site.holder(), NAMES[first]);
    let second = site.shown_elsewhere(id, first);
    assert_eq!((site.held(first, id), site.holder()), (None, NAMES[second]));

    let send = || Kind::SendMessage(SendMessage {});
    assert!(
        site.refusal_of_order(first, id, send())
            .contains("no longer has task")
    );
    assert!(
        site.refusal_of_order(first, 0, send())
            .contains("ask for it")
    );
    site.act(second, id);
    site.act(second, id);
    let done = site.done(id);
    assert_eq!(
        (&*done.station, done.person_id),
        (NAMES[second], format!("at {}", NAMES[second]))
    );
    assert_eq!(
        (site.holder(), &*site.rover().controlling_station),
        ("", "")
    );
}

#[test]
fn an_acknowledged_task_stays_until_its_lease_expires() {
    let mut site = site();
    let (id, station) = site.running(task(TaskKind::SendMessage, ROVER));
    let kept_s = site.until("the expiry", |site| site.held(station, id).is_none());
    assert!((59.0..61.0).contains(&kept_s), "{kept_s}");
}

#[test]
fn promise_14_a_station_that_dies_or_is_cut_off_loses_its_work_within_5_s_and_its_rover_holds() {
    let faults: [fn(&mut Site, usize); 4] = [
        |site, station| site.kill(Host::Station(station)),
        |site, station| site.stations[station].presence = None,
        |site, station| site.network.split(&[Host::Station(station)], FOR_EVER_S),
        |site, station| {
            site.network
                .cut(DISPATCHERS[0], Host::Station(station), FOR_EVER_S)
        },
    ];
    for fault in faults {
        let mut site = site();
        let (id, station) = site.running(task(TaskKind::SendMessage, ROVER));
        assert_eq!(site.refusal_of_order(station, id, drive()), "");
        fault(&mut site, station);
        let has_moved = |site: &Site| (0..3).any(|it| it != station && site.held(it, id).is_some());
        assert!(site.until("another station", has_moved) < 5.0);
        assert_eq!(site.rover().activity(), Activity::Holding);
    }
}

#[test]
fn promise_14_an_order_that_its_station_did_not_live_to_report_is_credited_and_not_repeated() {
    let mut site = site();
    let (id, station) = site.running(task(TaskKind::SendMessage, ROVER));
    site.order(station, ROVER, id, Kind::SendMessage(SendMessage {}));
    site.kill(Host::Station(station));
    assert_eq!(site.done(id).person_id, format!("at {}", NAMES[station]));
    let is_assignment = |it: &&Dispatch| it.kind() == DispatchKind::Assigned;
    assert_eq!(
        site.ledger.dispatches.iter().filter(is_assignment).count(),
        1
    );
}

#[test]
fn without_a_dispatcher_operators_stop_and_drive_and_finish_what_they_hold() {
    let mut site = site();
    let (order_id, first) = site.running(task(TaskKind::SendMessage, ROVER));
    let (question_id, second) = site.running(question());
    site.kill(DISPATCHERS[0]);
    site.wait(10.0);
    site.act(first, order_id);
    site.act(second, question_id);
    site.wait(20.0);
    assert_eq!(site.refusal_of_order(second, 0, drive()), "");
    site.order(first, ROVER, 0, Kind::Stop(Stop {}));
    site.wait(STEP_S);
    assert_eq!(site.rover().activity(), Activity::Holding);

    let restarted_s = site.now_s;
    site.start(DISPATCHERS[0]);
    assert_eq!(site.done(order_id).station, NAMES[first]);
    let answered = site.done(question_id);
    assert_eq!(answered.answer.unwrap().station, NAMES[second]);
    assert!(answered.ended_s < Some(restarted_s));
}

#[test]
fn a_restart_of_the_dispatcher_leaves_each_task_where_it_is() {
    let mut site = site();
    let (id, station) = site.running(task(TaskKind::SendMessage, ROVER));
    site.kill(DISPATCHERS[0]);
    site.start(DISPATCHERS[0]);
    site.wait(20.0);
    assert_eq!(
        site.rover().lease.as_ref().map(|it| (it.epoch, it.task_id)),
        Some((2, id))
    );
    assert_eq!(site.held(station, id).unwrap().phase(), TaskPhase::Running);
}

#[test]
fn promise_14_across_a_cut_link_only_the_side_with_most_votes_assigns() {
    let mut site = site();
    let (id, station) = site.shown(question());
    site.network
        .split(&[DISPATCHERS[0], Host::Station(station)], FOR_EVER_S);
    site.start(DISPATCHERS[1]);
    site.until("the second", |site| {
        site.in_charge().any(|(index, _)| index == 1)
    });

    site.network.heal();
    site.until("the handover", |site| site.ledger.handovers == 1);
    site.wait(STEP_S);
    let station = site.shown_elsewhere(id, usize::MAX);
    site.act(station, id);
    site.act(station, id);
    assert_eq!(site.done(id).station, NAMES[station]);
}

#[test]
fn one_station_and_the_fleet_are_enough_to_work() {
    let mut site = site();
    site.network
        .split(&[Host::Station(0), Host::Fleet, DISPATCHERS[0]], FOR_EVER_S);
    site.wait(10.0);
    assert_eq!(site.shown(task(TaskKind::SendMessage, "")).1, 0);
}

#[test]
fn work_that_is_handed_over_arrives_with_its_note_even_if_its_operator_leaves_at_once() {
    let mut site = site();
    let (id, from) = site.running(task(TaskKind::SendMessage, ROVER));
    let to = (from + 2) % 3;
    assert!(
        site.refusal_of(from, pass_on("west", ""))
            .contains("no station west")
    );
    assert!(
        site.refusal_of(from, pass_on("", &"x".repeat(1001)))
            .contains("at most 1000")
    );
    site.stations[to].presence.as_mut().unwrap().on_break = true;
    site.wait(1.0);
    assert!(
        site.refusal_of(from, pass_on(NAMES[to], ""))
            .contains("on a break")
    );
    site.stations[to].presence.as_mut().unwrap().on_break = false;
    site.wait(1.0);

    site.ask_team(from, pass_on(NAMES[to], "Mind the ditch"));
    site.wait(STEP_S);
    site.stations[from].presence = Some(presence(from, ""));
    site.wait(30.0);
    assert_eq!(site.held(to, id).unwrap().note, "Mind the ditch");
}

#[test]
fn a_break_gives_up_what_is_unanswered_and_signing_out_gives_up_all() {
    let mut site = site();
    let (id, station) = site.running(question());
    site.stations[station].presence.as_mut().unwrap().on_break = true;
    site.wait(10.0);
    assert!(site.held(station, id).is_some());
    site.stations[station].presence = Some(presence(station, ""));
    let next = site.shown_elsewhere(id, station);
    site.stations[next].presence.as_mut().unwrap().on_break = true;
    assert!(site.until("its going", |site| site.held(next, id).is_none()) <= 1.0);
}

#[test]
fn a_rover_is_asked_for_given_taken_by_a_lead_and_lapses() {
    let mut site = site();
    let (id, holder) = site.running(task(TaskKind::SendMessage, ROVER));
    let (asker, lead) = ((holder + 1) % 3, (holder + 2) % 3);
    let give = || {
        Wish::GiveRover(GiveRover {
            rover_id: ROVER.into(),
            to_station: String::new(),
        })
    };
    assert_eq!(site.refusal_of(asker, Wish::AskForRover(ROVER.into())), "");
    assert!(
        site.refusal_of(lead, Wish::AskForRover(ROVER.into()))
            .contains("first")
    );
    assert!(site.refusal_of(asker, give()).contains("does not have"));
    assert_eq!(site.holder(), NAMES[holder]);
    assert_eq!(site.refusal_of(holder, give()), "");
    assert!(site.holder() == NAMES[asker] && site.held(asker, id).is_some());

    assert!(
        site.refusal_of(lead, Wish::TakeRover(ROVER.into()))
            .contains("only a lead")
    );
    site.stations[lead].presence.as_mut().unwrap().lead = true;
    assert_eq!(site.refusal_of(lead, Wish::TakeRover(ROVER.into())), "");
    assert_eq!(site.shown_elsewhere(id, asker), lead);
    site.act(lead, id);
    site.act(lead, id);
    site.done(id);

    assert_eq!(site.refusal_of(asker, Wish::AskForRover(ROVER.into())), "");
    assert!(
        site.refusal_of_order(holder, 0, drive())
            .contains("ask for it")
    );
    let kept_s = site.until("the expiry", |site| site.holder().is_empty());
    assert!((59.0..61.0).contains(&kept_s), "{kept_s}");
}

#[test]
fn promise_13_a_teams_autopilot_does_routine_work_and_leaves_a_stopped_rover_alone() {
    let mut site = site_with(Autonomy::Auto);
    let call_id = site.call(0, task(TaskKind::GoToLandmark, ROVER));
    let id = site.reply(&call_id).task_id;
    site.until("its drive", |site| {
        site.rover().activity() == Activity::FollowingPath
    });
    site.order(2, ROVER, 0, Kind::Stop(Stop {}));
    site.wait(10.0);
    site.kill(DISPATCHERS[0]);
    site.start(DISPATCHERS[0]);
    site.wait(20.0);
    assert_eq!(site.rover().activity(), Activity::Holding);

    site.ledger.stopped.clear();
    let resumption = Resumption {
        rover_id: ROVER.into(),
        decided_s: site.now_s,
    };
    site.call(1, Action::ResumeAutopilot(resumption));
    assert_eq!(site.done(id).station, "");
    assert!(
        site.ledger
            .dispatches
            .iter()
            .all(|it| it.kind() != DispatchKind::Assigned)
    );
}

#[test]
fn a_teams_autopilot_rests_while_nobody_is_signed_in_or_all_are_on_a_break() {
    let mut site = site_with(Autonomy::Auto);
    site.stations[0].presence.as_mut().unwrap().on_break = true;
    for station in [1, 2] {
        site.stations[station].presence = Some(presence(station, ""));
    }
    site.wait(1.0);
    let call_id = site.call(0, task(TaskKind::GoToLandmark, ROVER));
    let id = site.reply(&call_id).task_id;
    site.wait(10.0);
    assert_eq!(site.rover().last_order, None);
    let dispatcher = site.acting(0).unwrap().scheduler();
    let autopilot = dispatcher.station_state(site.now_s).autopilot.unwrap();
    assert_eq!(autopilot.idle_reason, "nobody is on duty at a console");

    site.stations[1].presence = Some(presence(1, "late"));
    site.done(id);
}

#[test]
fn resuming_gives_the_autopilot_a_task_that_an_operator_has_taken_up() {
    let mut site = site_with(Autonomy::Auto);
    let call_id = site.call(0, task(TaskKind::GoToLandmark, ROVER));
    let id = site.reply(&call_id).task_id;
    site.until("its drive", |site| {
        site.rover().activity() == Activity::FollowingPath
    });
    site.start(Host::Fleet);
    let station = site.shown_elsewhere(id, usize::MAX);
    site.act(station, id);
    site.wait(10.0);
    assert_eq!(site.held(station, id).unwrap().phase(), TaskPhase::Running);

    let resumption = Resumption {
        rover_id: ROVER.into(),
        decided_s: site.now_s,
    };
    site.call(station, Action::ResumeAutopilot(resumption));
    let waited_s = site.until("the autopilot's drive", |site| {
        site.rover().activity() == Activity::FollowingPath
    });
    assert!(waited_s < 5.0, "{waited_s}");
    assert_eq!(site.done(id).station, "");
}

#[test]
fn promise_14_a_task_that_needs_no_order_is_not_credited_to_the_stations_last_person() {
    let mut site = site();
    for station in [1, 2] {
        site.stations[station].presence = Some(presence(station, ""));
    }
    site.wait(1.0);
    let (id, _) = site.running(task(TaskKind::GoToLandmark, ROVER));
    site.act(0, id);
    assert_eq!(site.done(id).person_id, "at north");

    site.stations[0].presence = Some(presence(0, "late"));
    site.wait(10.0);
    let (id, _) = site.running(task(TaskKind::GoToLandmark, ROVER));
    assert_eq!(site.done(id).person_id, "late");
}

#[test]
fn promise_13_a_rover_that_was_driven_by_hand_without_a_dispatcher_stays_until_it_is_resumed() {
    let mut site = site_with(Autonomy::Auto);
    let call_id = site.call(0, task(TaskKind::GoToLandmark, ROVER));
    let id = site.reply(&call_id).task_id;
    site.until("its drive", |site| {
        site.rover().activity() == Activity::FollowingPath
    });
    site.kill(DISPATCHERS[0]);
    site.wait(STEP_S);
    let back = Kind::HandDrive(HandDrive {
        forward: -0.5,
        turn: 0.0,
    });
    assert_eq!(site.refusal_of_order(1, 0, back), "");
    site.wait(5.0);
    site.start(DISPATCHERS[0]);
    site.wait(20.0);
    assert_eq!(site.rover().last_order.as_ref().unwrap().station, NAMES[1]);

    let resumption = Resumption {
        rover_id: ROVER.into(),
        decided_s: site.now_s,
    };
    site.call(1, Action::ResumeAutopilot(resumption));
    site.done(id);
}
