use std::sync::Arc;

use mindpace_wire::{DispatchOffer, Presence, Task, UnansweredRequest};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

fn request(task_id: u64, since_s: f64) -> DispatchRequest {
    DispatchRequest {
        task_id,
        since_s,
        ..DispatchRequest::default()
    }
}

fn shown(request: DispatchRequest) -> UnansweredRequest {
    UnansweredRequest {
        offered_s: request.since_s,
        shown_s: Some(request.since_s),
        request: Some(request),
        pinned: false,
    }
}

/// Three free stations at 100 s, and requests that have just come.
fn view(waiting: u64) -> DispatchView {
    let station = |name: &str| DispatchStation {
        station: name.into(),
        available: true,
        ..DispatchStation::default()
    };
    DispatchView {
        time_s: 100.0,
        waiting: (1..=waiting).map(|id| request(id, 100.0)).collect(),
        stations: ["a", "b", "c"].map(station).into(),
        ..DispatchView::default()
    }
}

fn rule(name: &str) -> Dispatching {
    Dispatching::new(&name.parse().unwrap(), &RuleSettings::default(), None)
}

fn offers(plan: &DispatchPlan) -> String {
    let told = |offer: &DispatchOffer| format!("{}{}", offer.task_id, offer.station);
    Vec::from_iter(plan.offers.iter().map(told)).join(" ")
}

#[test]
fn own_deals_requests_in_turn_to_those_who_may_have_them_however_busy() {
    let (mut own, mut view) = (rule("own"), view(4));
    view.stations[0].tasks_in_hand = 3;
    assert_eq!(offers(&own.plan(view.clone())), "1a 2b 3c 4a");
    view.stations[2].available = false;
    view.waiting[1].barred_stations.push("a".into());
    assert_eq!(offers(&own.plan(view)), "1b 2b 3a 4b");
}

#[test]
fn pooled_gives_one_request_to_each_free_station_and_wakes_when_another_is() {
    let mut view = view(3);
    view.stations[0].last_command_s = Some(99.0);
    view.stations[1].last_command_s = Some(90.0);
    view.stations[2].last_command_s = Some(80.0);
    view.waiting[2].priority = 1.0;
    let plan = rule("pooled").plan(view);
    assert_eq!((&*offers(&plan), plan.wake_s), ("3c 1b", Some(100.5)));
}

#[test]
fn pooled_moves_an_unanswered_request_on_only_when_another_station_is_free() {
    let mut view = view(1);
    view.stations[0].unanswered.push(shown(request(9, 97.0)));
    view.stations[1].tasks_in_hand = 1;
    let plan = rule("pooled").plan(view.clone());
    assert_eq!((&*offers(&plan), plan.wake_s), ("1c", Some(101.0)));

    view.time_s = 101.0;
    let plan = rule("pooled").plan(view.clone());
    assert_eq!((&*offers(&plan), plan.take_back_task_ids), ("9c", vec![9]));

    let mut pinned = view.clone();
    pinned.stations[0].unanswered[0].pinned = true;
    assert_eq!(offers(&rule("pooled").plan(pinned)), "1c");

    view.stations[2].last_taken_back_s = Some(95.0);
    assert_eq!(offers(&rule("pooled").plan(view)), "1c");
}

#[test]
fn pooled_interrupts_a_busy_team_only_for_what_is_urgent_or_old() {
    let mut view = view(3);
    for station in &mut view.stations {
        station.tasks_in_hand = 1;
    }
    view.waiting[1].urgent = true;
    view.waiting[2].since_s = 40.0;
    assert_eq!(offers(&rule("pooled").plan(view)), "2a 3b");
}

#[test]
fn pooled_puts_an_urgent_request_beside_an_unanswered_ordinary_one() {
    let mut view = view(4);
    for (id, station) in (10..).zip(&mut view.stations) {
        let mut held = request(id, 0.0);
        held.urgent = id == 10;
        station.unanswered.push(shown(held));
    }
    for request in &mut view.waiting[1..] {
        request.urgent = true;
    }
    assert_eq!(offers(&rule("pooled").plan(view)), "2b 3c");
}

#[test]
fn readiness_passes_over_an_operator_whose_index_is_high_and_trusts_no_index_that_ignores_work() {
    for (rise_with_work, expected) in [(2.0, "1b"), (-0.5, "1a")] {
        let (mut readiness, mut view) = (rule("readiness"), view(0));
        view.stations.truncate(2);
        for step in 0..610 {
            view.time_s = 2.0 * f64::from(step);
            let works = step < 590 && step % 10 < 5;
            for station in &mut view.stations {
                (station.tasks_in_hand, station.workload_s) = (works.into(), view.time_s);
                station.last_command_s = works.then_some(view.time_s).or(station.last_command_s);
                station.workload = Some(rise_with_work * f64::from(works));
            }
            if step >= 605 {
                view.stations[0].workload = Some(2.0);
                // Of two equals, this one would be chosen.
                view.stations[0].last_command_s = Some(1210.0);
            }
            readiness.plan(view.clone());
        }
        view.waiting.push(request(1, view.time_s));
        assert_eq!(offers(&readiness.plan(view)), expected);
    }
}

#[test]
fn readiness_moves_a_request_on_once_the_silence_tells() {
    let (mut readiness, mut view) = (rule("readiness"), view(0));
    view.stations[0].unanswered.push(shown(request(1, 100.0)));
    for (time_s, expected) in [(100.0, ""), (101.0, ""), (104.0, "1b")] {
        view.time_s = time_s;
        let plan = readiness.plan(view.clone());
        assert_eq!(
            (&*offers(&plan), plan.take_back_task_ids.len()),
            (expected, expected.len() / 2)
        );
    }
}

#[test]
fn the_built_in_rules_propose_only_what_a_view_allows() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..2000 {
        let mut view = view(random.random_range(0..5));
        for (id, station) in (10..).zip(&mut view.stations) {
            let mut moment = || (random.random_bool(0.5)).then(|| random.random_range(70.0..105.0));
            (station.last_command_s, station.next_slot_s) = (moment(), moment());
            station.last_taken_back_s = moment();
            (station.unanswered).extend(moment().map(|since_s| shown(request(id, since_s))));
            station.available = random.random_bool(0.8);
            for request in &mut view.waiting {
                let is_barred = random.random_bool(0.3);
                (request.barred_stations).extend(is_barred.then(|| station.station.clone()));
            }
        }
        for name in ["own", "pooled", "readiness"] {
            let plan = rule(name).plan(view.clone());
            assert_eq!(check_plan(&view, &plan), Ok(()));
            assert!(plan.wake_s.is_none_or(|wake_s| wake_s > view.time_s));
        }
    }
}

#[test]
fn a_plan_that_the_view_does_not_allow_is_nonsense() {
    let mut view = view(1);
    view.stations[1].available = false;
    view.stations[2].unanswered.push(shown(request(9, 0.0)));
    let check = |taken: &[u64], offers: &[(u64, &str)], wake_s| {
        let offer = |&(task_id, station): &(u64, &str)| DispatchOffer {
            task_id,
            station: station.into(),
        };
        let plan = DispatchPlan {
            take_back_task_ids: taken.into(),
            offers: offers.iter().map(offer).collect(),
            wake_s,
        };
        check_plan(&view, &plan).is_ok()
    };
    assert!(check(&[9], &[(9, "a"), (1, "a")], None));
    assert!(!check(&[], &[(9, "a")], None) && !check(&[1], &[], None));
    assert!(!check(&[], &[(1, "b")], None) && !check(&[], &[(1, "z")], None));
    assert!(!check(&[], &[(1, "a"), (1, "c")], None) && !check(&[], &[], Some(f64::NAN)));
}

#[test]
fn pooled_stands_in_for_a_rule_that_cannot_be_reached_or_offers_nothing() {
    struct Silent;
    impl DispatchRule for Silent {
        fn propose(&mut self, _: &DispatchView) -> Result<DispatchPlan, String> {
            Ok(DispatchPlan::default())
        }
    }
    let mut unreachable = rule("grpc:localhost:9");
    assert_eq!(offers(&unreachable.plan(view(1))), "1a");
    assert!(unreachable.fallback().is_some());

    let connect: ConnectRule = Arc::new(|_| Box::new(Silent));
    let name = "grpc:localhost:9".parse().unwrap();
    let mut silent = Dispatching::new(&name, &RuleSettings::default(), Some(&connect));
    let plan = silent.plan(view(1));
    assert_eq!((&*offers(&plan), plan.wake_s), ("", Some(160.0)));
    assert_eq!(silent.fallback(), None);
    let later = DispatchView {
        time_s: 160.0,
        ..view(1)
    };
    assert_eq!(offers(&silent.plan(later)), "1a");
    assert!(silent.fallback().unwrap().contains("waiting"));
}

#[test]
fn a_malformed_name_is_refused() {
    for typed in ["", "Pooled", "own:1", "grpc:", "grpc:host"] {
        assert!(typed.parse::<RuleName>().is_err(), "{typed}");
    }
}

#[test]
fn skills_and_areas_limit_who_gets_what() {
    let text = "skills = ['Electrician']\n\
        areas = [{ name = 'West', places = ['Row 1 *'] }, { name = 'East', rovers = ['red'] }]";
    let crew: CrewSettings = mindpace_text::parse_toml(text, "a test").unwrap();
    crew.validate().unwrap();
    let words = |text: &str| text.split_whitespace().map(String::from).collect();
    let may = |skills, areas, needs, place: &str, rover: &str| {
        let presence = Presence {
            person_id: "1".into(),
            skills: words(skills),
            areas: words(areas),
            ..Presence::default()
        };
        let task = Task {
            needs: words(needs),
            place: place.into(),
            rover_id: rover.into(),
            ..Task::default()
        };
        may_take(&crew, &presence, &task)
    };
    assert!(may(
        "Electrician",
        "",
        "electrician camera",
        "Row 1 a",
        "red"
    ));
    assert!(!may("", "", "electrician", "", ""));
    assert!(may("", "West", "", "row 1 a", "red") && may("", "West", "", "Gate", "blue"));
    assert!(!may("", "East", "", "Row 1 a", "") && !may("", "West", "", "Row 12", "red"));
}
