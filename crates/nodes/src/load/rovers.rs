//! The real fleet role with simulated rovers, kept driving so that each reports ten times a second.

use mindpace_fleet::{RoverSettings, SiteSettings, roster};
use mindpace_sim::world::WorldSettings;
use mindpace_wire::{FollowPath, Order, Point, RoverCommand, order::Kind};

use crate::{
    Failure, Node,
    fleet::{self, FleetRole},
    role::RoleThread,
};

/// Less than a lap of the landmarks takes.
const ORDER_PERIOD_S: f64 = 60.0;

pub(super) struct Rovers {
    _thread: RoleThread,
    /// All but one, which stays free for the stations' tasks.
    driving: Vec<String>,
    lap: Vec<Point>,
    ordered_s: f64,
}

impl Rovers {
    pub(super) fn start(node: &Node, count: u32) -> Result<Self, Failure> {
        let (settings, rovers) = (SiteSettings::default(), RoverSettings::simulated(count));
        // Nothing here stops a rover.
        let world = WorldSettings {
            steep_features: 0,
            rocks: 0,
            range_m: 1e5,
            ..WorldSettings::default()
        };
        let (roster, site) = (
            roster(&rovers, &settings)?,
            fleet::site(&settings, &rovers, &world, 1)?,
        );
        Ok(Self {
            driving: roster
                .iter()
                .skip(1)
                .map(|rover| rover.id.to_string())
                .collect(),
            lap: site
                .landmarks
                .iter()
                .filter_map(|landmark| landmark.centre)
                .collect(),
            ordered_s: f64::NEG_INFINITY,
            _thread: RoleThread::with::<FleetRole>(
                node,
                fleet::Setup {
                    site,
                    roster,
                    world,
                },
            )?,
        })
    }

    pub(super) fn keep_driving(&mut self, node: &Node) {
        let now_s = node.clock.now_s();
        if now_s < self.ordered_s + ORDER_PERIOD_S {
            return;
        }
        self.ordered_s = now_s;
        for rover_id in &self.driving {
            self.lap.rotate_left(1);
            let command = RoverCommand {
                id: now_s.to_string(),
                rover_id: rover_id.clone(),
                station: node.keys.station().to_string(),
                issued_s: node.clock.now_s(),
                order: Some(Order {
                    kind: Some(Kind::FollowPath(FollowPath {
                        waypoints: self.lap.clone(),
                    })),
                }),
                ..RoverCommand::default()
            };
            node.bus
                .publish(&node.keys.rover_command(rover_id), &command);
        }
    }
}
