//! The routes that are offered with tasks, and the charger that a task leads to.

use mindpace_fleet::{Router, charging_areas, distance_m};
use mindpace_wire::{Activity, Circle, Point, RoverState, Task, TaskPhase, task_step::Kind};

use super::TaskBook;
use crate::{
    Autonomy, NextAction, next_action, next_place,
    steps::{self, is_at, recharges},
};

/// An offered route is planned anew once its rover is this far from where it starts.
const STALE_AFTER_M: f64 = 0.5;
/// A rover drives this much further to have one rover less before it at a charger.
const QUEUE_COST_M: f64 = 25.0;

impl TaskBook {
    pub(super) fn router(&self) -> &Router {
        self.router.get_or_init(|| Router::new(&self.site))
    }

    /// The way of `rover` to the task's next place, or why there is none. It gives nothing if the
    /// task leads nowhere.
    pub(super) fn plan(
        &self,
        task: &Task,
        rover: &RoverState,
    ) -> Option<Result<Vec<Point>, String>> {
        let (from, goal) = (rover.position?, next_place(task, &self.site)?);
        if !rover.capabilities.is_some_and(|can| can.follow_path) {
            return Some(Err("the rover can only be driven by hand".into()));
        }
        let route = self.router().route(from, rover.radius_m, goal);
        Some(route.map_err(|no_route| no_route.to_string()))
    }

    /// Keeps a route ready for each of the operator's tasks whose rover waits for one.
    pub(super) fn offer_routes(&mut self) {
        if self.settings.autonomy != Autonomy::Manual {
            (0..self.state.tasks.len()).for_each(|index| self.offer_route(index));
        }
    }

    pub(super) fn offer_route(&mut self, index: usize) {
        let open = &self.state.tasks[index];
        let task = &open.task;
        let is_offered = self.autonomy(open.pilot.assistance()) != Autonomy::Manual
            && !task.autopilot
            && !self.is_lent(task)
            && (task.showings > 0 || task.phase() != TaskPhase::Queued);
        let rover = self.rovers.get(&task.rover_id).filter(|rover| {
            let moves = matches!(
                rover.activity(),
                Activity::FollowingPath | Activity::HandDriven
            );
            is_offered
                && !moves
                && next_action(task, &self.site, rover.position) == Some(NextAction::Drive)
        });
        let start = rover.and_then(|rover| rover.position);
        let is_fresh = match (open.route_start, start) {
            (Some(earlier), Some(start)) => {
                open.route_step == task.steps_done && distance_m(earlier, start) < STALE_AFTER_M
            }
            (earlier, start) => earlier == start,
        };
        if is_fresh {
            return;
        }
        let route = rover.and_then(|rover| self.plan(task, rover));
        let open = &mut self.state.tasks[index];
        if open.route_start.is_some() && open.task.route.is_empty() {
            open.task.reason.clear();
        }
        (open.route_start, open.route_step) = (start, open.task.steps_done);
        open.task.route.clear();
        match route {
            Some(Ok(route)) => open.task.route = route,
            Some(Err(cause)) => open.task.reason = cause,
            None => {}
        }
        self.changed = true;
    }

    /// Sends a task that is about to recharge at the lander to a charger, if one is nearer or has
    /// fewer rovers before it. The autopilot chooses none that the rover's charge would not reach.
    pub(super) fn choose_charger(&mut self, index: usize) {
        let task = &self.state.tasks[index].task;
        let current = task.steps_done as usize;
        let kinds = [current, current + 1].map(|n| task.steps.get(n).and_then(|step| step.kind));
        let ([Some(Kind::ReachLander(_)), Some(Kind::Recharge(_))], Some(rover)) =
            (kinds, self.rovers.get(&task.rover_id))
        else {
            return;
        };
        let is_bound = |other: &&Task| {
            other.id != task.id && other.phase() != TaskPhase::Queued && recharges(other)
        };
        let goals = self.tasks().filter(is_bound);
        let goals: Vec<&Circle> = goals.filter_map(|it| next_place(it, &self.site)).collect();
        let cost_m = |area: &Circle| {
            let charges = |it: &&RoverState| it.activity() == Activity::Charging && is_at(it, area);
            let takers = self.rovers.own().filter(charges).count()
                + goals.iter().filter(|&&goal| goal == area).count();
            steps::distance_m(rover, area).unwrap_or(f64::INFINITY) + QUEUE_COST_M * takers as f64
        };
        let areas = charging_areas(&self.site).map(|area| (cost_m(area), area));
        let mut areas: Vec<(f64, &Circle)> = areas.collect();
        areas.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut areas = areas.into_iter().map(|(_, area)| area);
        let best = match self.has_autopilot() && areas.len() > 1 {
            true => self.charger_in_reach(rover, areas),
            false => areas.next(),
        };
        let best = best.filter(|&area| Some(area) != self.site.lander.as_ref());
        let mut places = (1..).zip(&self.site.places);
        if let Some(best) = best
            && let Some((number, place)) =
                places.find(|(_, it)| it.charger && it.area == Some(*best))
        {
            let task = &mut self.state.tasks[index].task;
            task.steps[current].kind = Some(Kind::ReachPlace(number));
            if task.place.is_empty() {
                task.place.clone_from(&place.name);
            }
            self.changed = true;
        }
    }
}
