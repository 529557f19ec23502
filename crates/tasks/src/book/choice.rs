//! Which rover gets a piece of work: one that can do it, has the charge, and is nearest.

use mindpace_fleet::charging_areas;
use mindpace_wire::{
    Activity, Circle, Point, RoverState, Site, Submission, Task, TaskKind, TaskOrigin,
    task_step::Kind,
};

use super::{
    TaskBook,
    reach::{DETOUR, PLANNED_CANDIDATES, reserve},
};
use crate::{
    Refusal, TaskId,
    rovers::is_full_on_charger,
    steps::{can_do, check_places, distance_m, is_fit, next_place, place_of},
};

/// A rover with this much has nothing to gain from a recharge.
const FULL: f64 = 0.9;
const STOPPED: &str = "its rover is stopped";

/// Who is to do a job.
pub(crate) enum Choice<'a> {
    Ready(&'a RoverState),
    /// No rover has the charge, and this one is to get it.
    AfterRecharge(&'a RoverState),
    Nobody,
}

/// The straight way of a task: from place to place, and on to where its rover can next recharge.
struct Way {
    first: Point,
    onward_m: f64,
    areas: Vec<Circle>,
}

impl Way {
    fn of(task: &Task, site: &Site) -> Option<Self> {
        let steps = task.steps.iter().skip(task.steps_done as usize);
        let steps = steps.take_while(|step| !matches!(step.kind, Some(Kind::Recharge(_))));
        let areas: Vec<Circle> = steps
            .filter_map(|&it| place_of(it, site))
            .copied()
            .collect();
        let stops: Vec<Point> = areas.iter().filter_map(|area| area.centre).collect();
        let (&first, &last) = (stops.first()?, stops.last()?);
        let chargers = charging_areas(site).filter_map(|area| area.centre);
        let home_m = chargers.map(|at| between_m(last, at)).reduce(f64::min);
        let legs_m = stops.windows(2).map(|leg| between_m(leg[0], leg[1]));
        Some(Self {
            first,
            onward_m: legs_m.chain(home_m).sum(),
            areas,
        })
    }
}

/// Whether a rover with `energy` can set out on a way that uses this much if nothing hinders it.
fn is_enough(rover: &RoverState, energy: f64, used: f64) -> bool {
    energy >= (DETOUR * used + reserve(rover)).min(FULL).max(used)
}

fn between_m(from: Point, to: Point) -> f64 {
    (to.x_m - from.x_m).hypot(to.y_m - from.y_m)
}

impl TaskBook {
    /// Of `rovers`, which are free and fit for a task.
    pub(crate) fn choose_rover<'a>(&self, task: &Task, rovers: &[&'a RoverState]) -> Choice<'a> {
        if rovers.is_empty() {
            return Choice::Nobody;
        }
        let way = Way::of(task, &self.site);
        let is_recharge = task
            .steps
            .get(1)
            .is_some_and(|it| it.kind == Some(Kind::Recharge(true)));
        let way = way.filter(|_| !is_recharge);
        if let Some(rover) = self.nearest_charged(task, way.as_ref(), rovers.iter().copied()) {
            return Choice::Ready(rover);
        }
        let rechargeable = rovers.iter().copied().filter(|it| self.may_recharge(it));
        self.nearest(task, rechargeable)
            .map_or(Choice::Nobody, Choice::AfterRecharge)
    }

    /// Of the `free` rovers that can do a task, the one that is nearest to where it begins. One that
    /// lacks the charge is taken only if all do.
    pub(super) fn nearest_rover<'a>(
        &self,
        task: &Task,
        free: &[&'a RoverState],
    ) -> Option<&'a RoverState> {
        let fit = free.iter().copied().filter(|rover| is_fit(rover, task));
        let nearest = self.nearest(task, fit.clone())?;
        let way = Way::of(task, &self.site);
        self.nearest_charged(task, way.as_ref(), fit)
            .or(Some(nearest))
    }

    /// The nearest of `rovers` that has the charge for the straight way and, on `auto`, for the routes.
    fn nearest_charged<'a>(
        &self,
        task: &Task,
        way: Option<&Way>,
        rovers: impl Iterator<Item = &'a RoverState>,
    ) -> Option<&'a RoverState> {
        let mut charged: Vec<&RoverState> = rovers.filter(|it| self.has_charge(it, way)).collect();
        let Some(way) = way.filter(|_| self.has_autopilot()) else {
            return self.nearest(task, charged.into_iter());
        };
        for _ in 0..PLANNED_CANDIDATES {
            let rover = self.nearest(task, charged.iter().copied())?;
            let used = || self.charge_for_routes(rover, &way.areas);
            let lasts =
                |energy| energy >= FULL || used().is_none_or(|used| is_enough(rover, energy, used));
            if rover.energy.is_none_or(lasts) {
                return Some(rover);
            }
            charged.retain(|other| other.id != rover.id);
        }
        charged.retain(|rover| rover.energy.is_none_or(|energy| energy >= FULL));
        self.nearest(task, charged.into_iter())
    }

    fn nearest<'a>(
        &self,
        task: &Task,
        rovers: impl Iterator<Item = &'a RoverState>,
    ) -> Option<&'a RoverState> {
        let place = next_place(task, &self.site);
        let way_m = |rover| {
            place.map_or(0.0, |place| {
                distance_m(rover, place).unwrap_or(f64::INFINITY)
            })
        };
        let ways = rovers.map(|rover| (way_m(rover), rover));
        ways.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, it)| it)
    }

    /// A rover of which too little is known is taken to have it.
    fn has_charge(&self, rover: &RoverState, way: Option<&Way>) -> bool {
        let needed = || {
            let way_m = between_m(rover.position?, way?.first) + way?.onward_m;
            Some(way_m * self.rovers.ranges.charge_per_m(&rover.id)?)
        };
        let (Some(energy), Some(straight)) = (rover.energy, needed()) else {
            return true;
        };
        is_enough(rover, energy, straight)
    }

    fn may_recharge(&self, rover: &RoverState) -> bool {
        let recharge = self.kinds.built_in(TaskKind::Recharge);
        rover.energy.is_some_and(|energy| energy < FULL)
            && recharge.is_some_and(|kind| can_do(rover, kind.steps(0)))
            && self.site.lander.is_some()
            && !self.energy.is_resting(&rover.id, self.state.time_s)
    }

    /// Makes a recharge task for a rover.
    pub(crate) fn raise_recharge(&mut self, rover_id: &str) {
        if let Some(kind) = self.kinds.built_in(TaskKind::Recharge) {
            self.create(kind.task(rover_id, 0), TaskOrigin::LowEnergy);
        }
    }

    pub(crate) fn site(&self) -> &Site {
        &self.site
    }

    /// The ids of the rovers that the station's jobs may name, whether they are heard or not.
    pub(crate) fn own_rover_ids(&self) -> impl Iterator<Item = &str> {
        self.rovers.own_ids()
    }

    /// The task that a job would become, if the site has all that it leads to.
    pub(crate) fn draft_job(&self, submission: &Submission) -> Result<Task, Refusal> {
        let task = self.draft(submission)?;
        check_places(task.steps.iter().copied(), &self.site)?;
        Ok(task)
    }

    pub(crate) fn takes_jobs(&self) -> bool {
        self.wants_tasks() && self.has_room()
    }

    /// No task is open, and no rover is about to become free by itself.
    pub(crate) fn is_at_rest(&self) -> bool {
        let is_charging = |rover: &RoverState| {
            rover.activity() == Activity::Charging && !is_full_on_charger(rover)
        };
        self.state.tasks.is_empty() && !self.rovers.own().any(is_charging)
    }

    /// Whether some rover is fit for a task, or may turn out to be once it is heard.
    pub(crate) fn may_have_rover_for(&self, task: &Task) -> bool {
        let mut meant = self
            .own_rover_ids()
            .filter(|id| [*id, ""].contains(&&*task.rover_id));
        meant.any(|id| self.rovers.get(id).is_none_or(|rover| is_fit(rover, task)))
    }

    /// Whether the rover of a task cannot work, and another that is fit for it can.
    pub(crate) fn has_substitute_for(&self, task: &Task) -> bool {
        self.rovers
            .hindrance(self.rovers.get(&task.rover_id))
            .is_some()
            && self.is_workable(task)
    }

    /// Why no rover can do the task of a job at present, however long it waits its turn.
    pub(crate) fn hindrance_of_job(&self, task: &Task) -> Option<&'static str> {
        if task.rover_id.is_empty() {
            if !self.is_workable(task) {
                return Some("no rover can work on it");
            }
            let are_stopped = self.able_rovers(task).all(|it| self.is_stopped(&it.id));
            let stopped = are_stopped.then_some("every rover that could do it is stopped");
            return stopped.or_else(|| self.lack_of_range(task, self.able_rovers(task)));
        }
        let rover = self.rovers.get(&task.rover_id);
        let is_unfit = rover.is_some_and(|rover| !is_fit(rover, task));
        let unfit = is_unfit.then_some("its rover lacks what it needs");
        let stopped = self.is_stopped(&task.rover_id).then_some(STOPPED);
        let hindrance = self.rovers.hindrance(rover).or(unfit).or(stopped);
        hindrance.or_else(|| self.lack_of_range(task, rover.into_iter()))
    }

    /// Says so if a full battery would take none of `rovers`, of which there is at least one,
    /// through a task and on to a charger, whether it sets out from a charger or from where it is.
    fn lack_of_range<'a>(
        &self,
        task: &Task,
        mut rovers: impl Iterator<Item = &'a RoverState>,
    ) -> Option<&'static str> {
        let way = Way::of(task, &self.site)?;
        let chargers = charging_areas(&self.site).filter_map(|area| area.centre);
        let out_m = chargers
            .map(|at| between_m(at, way.first))
            .reduce(f64::min)?;
        let used = |rover: &RoverState| {
            let way_m = between_m(rover.position?, way.first).min(out_m) + way.onward_m;
            Some(way_m * self.rovers.ranges.charge_per_m(&rover.id)?)
        };
        let is_too_far = rovers.all(|rover| used(rover).is_some_and(|used| used > 1.0));
        is_too_far.then_some("a full battery does not last for it and the way back to a charger")
    }

    /// What keeps the open task of a job from coming further, if anything does.
    pub(crate) fn holdup_of(&self, id: TaskId) -> Option<&str> {
        let task = self.task(id)?;
        let rover = self.rovers.get(&task.rover_id);
        if !task.hindrance.is_empty() {
            Some(&task.hindrance)
        } else if task.awaits_answer() {
            Some("its question waits for an answer")
        } else if rover.is_some_and(|rover| rover.standoff_since_s.is_some()) {
            Some("its rover cannot get past other rovers")
        } else if !task.autopilot {
            None
        } else if self.is_stopped(&task.rover_id) {
            Some(STOPPED)
        } else if self.settings.team.is_some() {
            (!self.supervised).then_some("the autopilot waits for somebody to be on duty")
        } else {
            (!self.supervised).then_some("the autopilot waits for a console to be open")
        }
    }

    fn is_workable(&self, task: &Task) -> bool {
        self.able_rovers(task).next().is_some()
    }

    fn able_rovers(&self, task: &Task) -> impl Iterator<Item = &RoverState> {
        let rovers = self.rovers.own();
        rovers.filter(move |rover| self.rovers.can_work(rover) && is_fit(rover, task))
    }
}
