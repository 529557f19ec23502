//! What a task's steps ask of a rover, and where they take it.

use mindpace_fleet::is_within;
use mindpace_wire::{Circle, Point, RoverState, Site, Task, TaskStep, task_step::Kind};

use crate::{Refusal, kinds::describe};

/// What an operator can do to bring a task further.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NextAction {
    /// Drive the rover to the task's [`next_place`].
    Drive,
    /// Give the rover its `SendMessage` order.
    SendMessage,
    /// Give the rover its `Recharge` order.
    Recharge,
}

/// The current step and the one after it. A task from an older scheduler has those of its `kind`.
fn steps_ahead(task: &Task) -> [Option<TaskStep>; 2] {
    let ahead = |task: &Task| [0, 1].map(|n| task.steps.get(task.steps_done as usize + n).copied());
    if task.steps.is_empty() {
        let mut described = task.clone();
        describe(&mut described);
        return ahead(&described);
    }
    ahead(task)
}

/// Where the task's current step needs its rover to be, if it needs it anywhere.
pub fn next_place<'a>(task: &Task, site: &'a Site) -> Option<&'a Circle> {
    place_of(steps_ahead(task)[0]?, site)
}

/// What would bring a task further while its rover is at `position`. There is nothing to do for a
/// rover that has arrived, until the book has seen that too.
pub fn next_action(task: &Task, site: &Site, position: Option<Point>) -> Option<NextAction> {
    let [current, following] = steps_ahead(task);
    let current = current?;
    if let Some(Kind::SendMessage(_)) = current.kind {
        return Some(NextAction::SendMessage);
    }
    if !is_within(position?, place_of(current, site)?) {
        return Some(NextAction::Drive);
    }
    let may_recharge = is_recharge(current) || leads_to_recharge(current, following);
    may_recharge.then_some(NextAction::Recharge)
}

pub(crate) fn place_of(step: TaskStep, site: &Site) -> Option<&Circle> {
    match step.kind? {
        Kind::ReachLandmark(number) => site.landmarks.get(number.checked_sub(1)? as usize),
        Kind::ReachLander(_) | Kind::Recharge(_) => site.lander.as_ref(),
        Kind::SendMessage(_) => None,
    }
}

pub(crate) fn is_drive(step: TaskStep) -> bool {
    matches!(
        step.kind,
        Some(Kind::ReachLandmark(_) | Kind::ReachLander(_))
    )
}

fn is_recharge(step: TaskStep) -> bool {
    matches!(step.kind, Some(Kind::Recharge(_)))
}

/// Whether `step` drives to the lander for the recharge that follows it.
pub(crate) fn leads_to_recharge(step: TaskStep, following: Option<TaskStep>) -> bool {
    matches!(step.kind, Some(Kind::ReachLander(_))) && following.is_some_and(is_recharge)
}

pub(crate) fn recharges(task: &Task) -> bool {
    task.steps.iter().copied().any(is_recharge)
}

/// Whether a rover has the capabilities for all of these steps.
pub(crate) fn can_do(rover: &RoverState, steps: impl IntoIterator<Item = TaskStep>) -> bool {
    let can = rover.capabilities.unwrap_or_default();
    let drives = can.follow_path || can.hand_drive;
    steps.into_iter().all(|step| match step.kind {
        Some(Kind::ReachLandmark(_) | Kind::ReachLander(_)) => drives,
        Some(Kind::SendMessage(_)) => can.send_message,
        Some(Kind::Recharge(_)) => can.recharge,
        None => false,
    })
}

/// Refuses steps that lead to a place which the site does not have.
pub(crate) fn check_places(
    steps: impl IntoIterator<Item = TaskStep>,
    site: &Site,
) -> Result<(), Refusal> {
    steps.into_iter().try_for_each(|step| match step.kind {
        _ if place_of(step, site).is_some() => Ok(()),
        Some(Kind::ReachLandmark(number)) => Err(Refusal::NoLandmark {
            number,
            count: site.landmarks.len(),
        }),
        Some(Kind::ReachLander(_) | Kind::Recharge(_)) => Err(Refusal::NoLander),
        Some(Kind::SendMessage(_)) | None => Ok(()),
    })
}

/// How far a rover is from the rim of a place; 0 or less inside it.
pub(crate) fn distance_m(rover: &RoverState, place: &Circle) -> Option<f64> {
    let (at, centre) = (rover.position?, place.centre?);
    let distance_m = (at.x_m - centre.x_m).hypot(at.y_m - centre.y_m) - place.radius_m;
    distance_m.is_finite().then_some(distance_m)
}

pub(crate) fn is_at(rover: &RoverState, place: &Circle) -> bool {
    distance_m(rover, place).is_some_and(|distance_m| distance_m <= 0.0)
}
