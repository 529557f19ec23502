//! Plans routes for callers, one at a time and on a thread that carries no other call, so that no
//! amount of planning holds up a stop.

use std::{
    sync::{Arc, OnceLock},
    time::Duration,
};

use mindpace_fleet::{NoRoute, PlaceNames, Router};
use mindpace_wire::{
    Activity, Circle, FollowPath, PlanRouteRequest, RoverState, Site, plan_route_request::Goal,
};
use tokio::sync::Semaphore;
use tonic::Status;

use crate::security::Access;

/// How many calls may wait for a route. Viewers have their own, so none keeps an operator out.
const WAITING_OPERATORS: usize = 64;
const WAITING_VIEWERS: usize = 4;
const PATIENCE: Duration = Duration::from_secs(10);

pub(super) struct RoutePlanning {
    ground: Arc<Ground>,
    turn: Arc<Semaphore>,
    operators: Semaphore,
    viewers: Semaphore,
}

/// The site, and what is made of it for the first route.
struct Ground {
    site: Site,
    router: OnceLock<Router>,
    names: OnceLock<PlaceNames>,
}

impl RoutePlanning {
    pub(super) fn new(site: Site) -> Self {
        Self {
            ground: Arc::new(Ground {
                site,
                router: OnceLock::new(),
                names: OnceLock::new(),
            }),
            turn: Arc::new(Semaphore::new(1)),
            operators: Semaphore::new(WAITING_OPERATORS),
            viewers: Semaphore::new(WAITING_VIEWERS),
        }
    }

    /// Answers `call`. `rover` is the state of its rover, if the gateway has heard of that.
    pub(super) async fn plan(
        &self,
        call: PlanRouteRequest,
        rover: Option<RoverState>,
        access: Access,
    ) -> Result<FollowPath, Status> {
        let unknown = || Status::not_found(format!("there is no rover {:.100}", call.rover_id));
        let rover = rover.ok_or_else(unknown)?;
        let missing = || Status::invalid_argument("give a place or an area");
        let goal = call.goal.ok_or_else(missing)?;
        let waiting = match access {
            Access::Viewer => &self.viewers,
            _ => &self.operators,
        };
        let _waiting = waiting.try_acquire().map_err(|_| {
            Status::resource_exhausted("too many routes are being planned; try again")
        })?;
        let planned = async {
            let turn = Arc::clone(&self.turn).acquire_owned().await;
            let ground = Arc::clone(&self.ground);
            tokio::task::spawn_blocking(move || {
                // The turn lasts as long as the search, even if the caller has left.
                let _turn = turn;
                ground.route(&rover, goal)
            })
            .await
        };
        tokio::time::timeout(PATIENCE, planned)
            .await
            .map_err(|_| Status::deadline_exceeded("the route took too long to plan; try again"))?
            .map_err(|error| Status::internal(format!("the route was not planned: {error}")))?
    }
}

impl Ground {
    fn route(&self, rover: &RoverState, goal: Goal) -> Result<FollowPath, Status> {
        let is_heard = !matches!(rover.activity(), Activity::Lost | Activity::Left);
        let from = rover.position.filter(|_| is_heard).ok_or_else(|| {
            Status::failed_precondition("the rover is not in touch, so its position is unknown")
        })?;
        let area = self.area(goal)?;
        let router = self.router.get_or_init(|| Router::new(&self.site));
        match router.route(from, rover.radius_m, &area) {
            Ok(waypoints) => Ok(FollowPath { waypoints }),
            Err(why @ NoRoute::Invalid) => Err(Status::invalid_argument(why.to_string())),
            Err(why) => Err(Status::failed_precondition(why.to_string())),
        }
    }

    fn area(&self, goal: Goal) -> Result<Circle, Status> {
        match goal {
            Goal::Area(area) => Ok(area),
            Goal::Place(name) => {
                let names = self.names.get_or_init(|| PlaceNames::new(&self.site));
                let number = names.require(&name);
                let number = number.map_err(|error| Status::not_found(error.to_string()))?;
                Ok(self.site.places[number as usize - 1]
                    .area
                    .unwrap_or_default())
            }
        }
    }
}
