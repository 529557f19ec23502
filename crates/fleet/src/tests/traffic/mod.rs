//! Rovers that state a radius keep apart.

mod crowds;
mod yard;

use mindpace_wire::{order::Kind, *};

use self::yard::{RADIUS_M, Yard, block, rover_at};
use super::bench::{AHEAD, STOP};
use crate::{settings::ZoneSettings, *};

/// The default site, with the lander out of the way, and these zones.
fn site(keep_out: Vec<ZoneSettings>) -> SiteSettings {
    let mut site = SiteSettings {
        keep_out,
        ..SiteSettings::default()
    };
    site.lander.at_m = [-30.0, -30.0];
    site.landmarks.truncate(1);
    site
}

/// A wall across the whole site, with one aisle along the x axis from 10 to 30.
fn aisle() -> SiteSettings {
    site(vec![
        block(10.0, 0.65, 30.0, 60.0),
        block(10.0, -60.0, 30.0, -0.65),
    ])
}

/// The same, closed at 30.
fn dead_end() -> SiteSettings {
    let mut site = aisle();
    site.keep_out.push(block(30.0, -60.0, 60.0, 60.0));
    site
}

#[test]
fn rovers_with_a_radius_start_spread_out_and_clear_of_the_lander() {
    let rovers = [RoverSettings {
        count: 100,
        frame: None,
        ..rover_at(0.0, 0.0)
    }];
    let settings = SiteSettings::default();
    let yard = Yard::new(&settings, &rovers);
    assert!(yard.closest_m > 3.0, "{} m", yard.closest_m);
    let lander = yard.site.lander.unwrap();
    assert!((0..100).all(|rover| !is_within(yard.position(rover), &lander)));
    assert_eq!(yard.state(99).radius_m, Some(RADIUS_M));

    let small = SiteSettings {
        boundary_m: block(-3.0, -3.0, 3.0, 3.0).corners_m,
        ..settings
    };
    let error = roster(&rovers, &small).unwrap_err().to_string();
    assert!(
        error.contains("rovers[0].count") && error.contains("no room"),
        "{error}"
    );
}

#[test]
fn two_rovers_swap_ends_of_an_aisle_that_is_one_rover_wide() {
    let mut yard = Yard::new(&aisle(), &[rover_at(5.0, 0.0), rover_at(35.0, 0.0)]);
    yard.send(0, &[[35.0, 0.0]]);
    yard.send(1, &[[5.0, 0.0]]);
    yard.finish();
    assert!(
        yard.is_at(0, [35.0, 0.0]) && yard.is_at(1, [5.0, 0.0]),
        "{}",
        yard.describe()
    );
}

#[test]
fn a_rover_backs_out_of_a_dead_end_to_let_idle_ones_out_which_are_not_counted_as_commanded() {
    let rovers = [15.0, 20.0, 24.0, 28.5].map(|x_m| rover_at(x_m, 0.0));
    let mut yard = Yard::new(&dead_end(), &rovers);
    yard.send(0, &[[29.0, 0.0]]);
    yard.pass(1.0);
    assert_eq!(yard.state(3).waiting_for_rover_id, "rover-1");
    assert_eq!(yard.state(3).activity(), Activity::Idle);
    yard.finish();
    assert!(yard.is_at(0, [29.0, 0.0]), "{}", yard.describe());
    for moved in (1..4).map(|rover| yard.state(rover)) {
        assert!(moved.position.unwrap().x_m < 10.0);
        assert_eq!((&moved.last_order, moved.last_commanded_s), (&None, None));
        assert_eq!(
            (
                moved.controlling_station.as_str(),
                moved.waiting_for_rover_id.as_str()
            ),
            ("", "")
        );
    }
}

#[test]
fn rovers_pass_each_other_at_a_junction_where_there_is_no_open_ground() {
    let mut tee = site(vec![
        block(-1.0, 0.7, 29.3, 10.0),
        block(30.7, 0.7, 41.0, 10.0),
    ]);
    tee.boundary_m = block(0.0, -0.7, 40.0, 8.0).corners_m;
    let mut yard = Yard::new(&tee, &[rover_at(5.0, 0.0), rover_at(1.0, 0.0)]);
    yard.send(0, &[[1.0, 0.0]]);
    yard.finish();
    assert!(yard.is_at(0, [1.0, 0.0]), "{}", yard.describe());
}

#[test]
fn a_person_s_waypoints_are_all_visited_on_a_way_round_another_rover() {
    let mut yard = Yard::new(&site(vec![]), &[rover_at(0.0, 0.0), rover_at(5.0, 0.0)]);
    let waypoints = [[10.0, 0.0], [10.0, 10.0], [0.0, 1.0]];
    yard.send(0, &waypoints);
    for waypoint in waypoints {
        let deadline_s = yard.now_s + 60.0;
        while !yard.is_at(0, waypoint) {
            yard.pass(0.125);
            assert!(yard.now_s < deadline_s, "{}", yard.describe());
        }
    }
    yard.finish();
    assert_eq!(yard.driven_m(1), 0.0);
}

#[test]
fn promise_13_a_stopped_rover_is_never_moved_aside_and_the_wait_becomes_a_standoff() {
    let mut yard = Yard::new(&aisle(), &[rover_at(5.0, 0.0), rover_at(20.0, 0.0)]);
    yard.command(1, STOP, false);
    yard.send(0, &[[35.0, 0.0]]);
    yard.pass(20.0);
    assert_eq!(yard.state(0).waiting_for_rover_id, "rover-2");
    assert_eq!(yard.state(0).standoff_since_s, None);
    yard.pass(300.0);
    assert!(
        yard.state(0)
            .standoff_since_s
            .is_some_and(|since_s| since_s < yard.now_s - 300.0)
    );
    assert_eq!(yard.state(0).activity(), Activity::FollowingPath);
    assert_eq!(yard.driven_m(1), 0.0);

    yard.send(1, &[[40.0, 0.0], [40.0, 10.0]]);
    yard.pass(1.0);
    yard.finish();
    assert!(yard.is_at(0, [35.0, 0.0]), "{}", yard.describe());
}

#[test]
fn promise_13_a_stop_ends_a_move_aside_for_good() {
    let mut yard = Yard::new(&aisle(), &[rover_at(5.0, 0.0), rover_at(15.0, 0.0)]);
    yard.send(0, &[[35.0, 0.0]]);
    yard.pass(5.0);
    yard.command(1, STOP, false);
    let driven_m = yard.driven_m(1);
    assert!(driven_m > 1.0);
    yard.pass(120.0);
    assert_eq!(yard.driven_m(1), driven_m);
    assert!(yard.closest_m > 1.0 && yard.state(0).standoff_since_s.is_some());
}

#[test]
fn promise_13_a_real_rover_is_not_moved_before_its_first_order_since_it_may_have_been_stopped() {
    let rovers = [rover_at(5.0, 0.0), rover_at(20.0, 0.0)];
    let mut yard = Yard::of_kinds(&aisle(), &rovers, |_, it| it.simulated = false);
    yard.send(0, &[[35.0, 0.0]]);
    yard.pass(60.0);
    assert_eq!(yard.driven_m(1), 0.0);
    yard.send(1, &[[21.0, 0.0]]);
    yard.pass(1.0);
    yard.finish();
    assert!(yard.is_at(0, [35.0, 0.0]), "{}", yard.describe());
}

#[test]
fn nothing_is_moved_aside_once_the_station_is_silent() {
    let mut yard = Yard::new(&aisle(), &[rover_at(5.0, 0.0), rover_at(15.0, 0.0)]);
    yard.send(0, &[[35.0, 0.0]]);
    yard.pass(5.0);
    yard.fleet.handle_gateway_heartbeat(yard.now_s, "main");
    yard.pass(2.25);
    let driven_m = yard.driven_m(1);
    yard.pass(60.0);
    assert!(driven_m > 0.0);
    assert_eq!(yard.driven_m(1), driven_m);
}

#[test]
fn a_rover_goes_round_by_another_aisle_when_the_one_ahead_of_it_is_lost() {
    let mut two_aisles = aisle();
    two_aisles.keep_out[0] = block(10.0, 0.65, 30.0, 20.2);
    two_aisles.keep_out.push(block(10.0, 21.4, 30.0, 60.0));
    let rovers = [rover_at(8.0, 0.0), rover_at(4.0, 0.0)];
    let mut yard = Yard::of_kinds(&two_aisles, &rovers, |_, it| it.simulated = false);
    yard.send(0, &[[45.0, 0.0]]);
    yard.send(1, &[[40.0, 0.0]]);
    yard.pass(15.0);
    yard.carts[0].lock().unwrap().is_silent = true;
    yard.finish();
    assert_eq!(yard.state(0).activity(), Activity::Lost);
    assert!(yard.is_at(1, [40.0, 0.0]), "{}", yard.describe());
}

#[test]
fn a_charging_rover_is_waited_for_without_a_standoff_and_then_makes_room() {
    let mut site = dead_end();
    (site.lander.at_m, site.lander.radius_m) = ([29.0, 0.0], 0.5);
    let mut yard = Yard::new(&site, &[rover_at(-30.0, 0.0), rover_at(29.0, 0.0)]);
    yard.command(1, Kind::Recharge(Recharge {}), false);
    yard.send(0, &[[29.0, 0.0]]);
    yard.pass(39.0);
    assert_eq!(
        (yard.state(1).activity(), yard.driven_m(1)),
        (Activity::Charging, 0.0)
    );
    assert!(
        yard.position(0).x_m > 0.0,
        "it drives up to the aisle meanwhile"
    );
    yard.finish();
    assert!(yard.is_at(0, [29.0, 0.0]), "{}", yard.describe());
}

#[test]
fn rovers_that_are_sent_to_one_place_share_it() {
    let site = site(vec![]);
    let mut yard = Yard::new(&site, &[0.0, 4.0, 8.0].map(|x_m| rover_at(x_m, 0.0)));
    (0..3).for_each(|rover| yard.send(rover, &[site.lander.at_m]));
    yard.finish();
    let lander = yard.site.lander.unwrap();
    assert!((0..3).all(|rover| is_within(yard.position(rover), &lander)));
}

#[test]
fn a_hand_driven_rover_stops_short_of_another_and_can_back_away() {
    let mut yard = Yard::new(&site(vec![]), &[rover_at(0.0, 0.0), rover_at(6.0, 0.3)]);
    let hold = |yard: &mut Yard, key: &Kind| {
        for _ in 0..80 {
            yard.command(0, key.clone(), false);
            yard.pass(0.125);
        }
    };
    hold(&mut yard, &AHEAD);
    assert!((1.0..2.5).contains(&yard.closest_m), "{} m", yard.closest_m);
    assert_eq!(yard.state(0).reason, "another rover is in the way");
    assert_eq!(yard.state(0).waiting_for_rover_id, "rover-2");
    let back = HandDrive {
        forward: -1.0,
        turn: 0.0,
    };
    hold(&mut yard, &Kind::HandDrive(back));
    assert!(yard.position(0).x_m < 0.0);
}

#[test]
fn two_rovers_that_are_too_close_raise_one_alarm_and_can_part() {
    let mut yard = Yard::new(&site(vec![]), &[rover_at(0.0, 0.0), rover_at(0.6, 0.0)]);
    let alarms: Vec<&str> = yard.fleet.alarms().map(|it| it.text.as_str()).collect();
    assert_eq!(alarms, ["Rover 1 is too close to Rover 2"]);
    yard.send(0, &[[10.0, 0.0]]);
    yard.pass(40.0);
    assert!(yard.is_at(0, [10.0, 0.0]), "{}", yard.describe());
    assert_eq!(yard.fleet.alarms().count(), 0);
    assert!(
        yard.fleet
            .closest_approach_m()
            .is_some_and(|it| (it - 0.6).abs() < 0.01)
    );
}

#[test]
fn another_fleet_node_s_rover_is_driven_round_even_if_it_comes_after_the_plan_and_falls_silent() {
    let mut yard = Yard::new(&site(vec![]), &[rover_at(0.0, 0.0)]);
    yard.send(0, &[[20.0, 0.0]]);
    yard.pass(3.0);
    yard.fleet.handle_other_rover(
        yard.now_s,
        &RoverState {
            speed_m_per_s: 1.0,
            id: "guest".into(),
            position: Some(point(10.0, 0.0)),
            radius_m: Some(1.0),
            ..RoverState::default()
        },
    );
    yard.finish();
    assert!(yard.is_at(0, [20.0, 0.0]));
    assert!(yard.fleet.closest_approach_m().is_some_and(|it| it > 1.5));
}

#[test]
fn a_rover_that_navigates_itself_gets_its_path_only_when_all_of_it_is_free() {
    let rovers = [rover_at(35.0, 5.0), rover_at(5.0, 5.0)];
    let mut yard = Yard::of_kinds(&aisle(), &rovers, |index, profile| {
        (profile.simulated, profile.navigates) = (index == 0, index == 1);
    });
    yard.send(0, &[[33.0, 0.0], [7.0, 0.0], [5.0, -5.0]]);
    yard.pass(1.0);
    yard.send(1, &[[7.0, 0.0], [33.0, 0.0], [35.0, -5.0]]);
    yard.pass(20.0);
    assert_eq!(
        (
            yard.driven_m(1),
            yard.state(1).waiting_for_rover_id.as_str()
        ),
        (0.0, "rover-1")
    );
    yard.finish();
    assert!(yard.is_at(1, [35.0, -5.0]), "{}", yard.describe());
}

#[test]
fn rovers_without_a_radius_pass_through_others_as_before() {
    let ghost = RoverSettings {
        radius_m: None,
        ..rover_at(0.0, 0.0)
    };
    let mut yard = Yard::new(&site(vec![]), &[ghost, rover_at(5.0, 0.0)]);
    yard.send(0, &[[10.0, 0.0]]);
    yard.pass(15.0);
    assert!(yard.is_at(0, [10.0, 0.0]) && yard.closest_m < 0.1);
    assert_eq!((yard.fleet.alarms().count(), yard.driven_m(1)), (0, 0.0));
}
