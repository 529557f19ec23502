//! What a task's steps ask of a rover, and where they take it.

use mindpace_fleet::is_within;
use mindpace_wire::{
    Circle, Place, Point, RoverState, Site, Task, TaskPhase, TaskStep, task_step::Kind,
};

use crate::{
    Refusal,
    kinds::{describe, folded},
};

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
    /// Answer the task's question.
    Answer,
}

/// The last step that was done, the current one and the one after it. A task from an older
/// scheduler has those of its `kind`.
fn steps_around(task: &Task) -> [Option<TaskStep>; 3] {
    let around = |task: &Task| {
        let step = |n: usize| (task.steps_done as usize + n).checked_sub(1);
        [0, 1, 2].map(|n| task.steps.get(step(n)?).copied())
    };
    if task.steps.is_empty() {
        let mut described = task.clone();
        describe(&mut described);
        return around(&described);
    }
    around(task)
}

/// Where the task's current step needs its rover to be, if it needs it anywhere.
pub fn next_place<'a>(task: &Task, site: &'a Site) -> Option<&'a Circle> {
    let [before, current, _] = steps_around(task);
    let charger = before.filter(|&before| leads_to_recharge(before, current, site));
    place_of(charger.or(current)?, site)
}

/// What would bring a task further while its rover is at `position`. There is nothing to do for a
/// rover that has arrived, until the book has seen that too.
pub fn next_action(task: &Task, site: &Site, position: Option<Point>) -> Option<NextAction> {
    let [_, current, following] = steps_around(task);
    let current = current?;
    match current.kind {
        Some(Kind::SendMessage(_)) => return Some(NextAction::SendMessage),
        Some(Kind::Answer(_)) => return Some(NextAction::Answer),
        _ => {}
    }
    if !is_within(position?, next_place(task, site)?) {
        return Some(NextAction::Drive);
    }
    let may_recharge = is_recharge(current) || leads_to_recharge(current, following, site);
    may_recharge.then_some(NextAction::Recharge)
}

/// The place of this number, from 1.
pub(crate) fn numbered_place(number: u32, site: &Site) -> Option<&Place> {
    site.places.get(number.checked_sub(1)? as usize)
}

pub(crate) fn place_of(step: TaskStep, site: &Site) -> Option<&Circle> {
    match step.kind? {
        Kind::ReachLandmark(number) => site.landmarks.get(number.checked_sub(1)? as usize),
        Kind::ReachPlace(number) => numbered_place(number, site)?.area.as_ref(),
        Kind::ReachLander(_) | Kind::Recharge(_) => site.lander.as_ref(),
        Kind::SendMessage(_) | Kind::Answer(_) => None,
    }
}

/// Whether a step that is not yet done calls for a rover.
pub(crate) fn needs_rover(task: &Task) -> bool {
    let mut ahead = task.steps.iter().skip(task.steps_done as usize);
    task.question.is_none() || ahead.any(|step| !matches!(step.kind, Some(Kind::Answer(_))))
}

/// Whether a task has its rover, so that the rover's other tasks must wait.
pub(crate) fn holds_rover(task: &Task) -> bool {
    let has_begun = task.showings > 0 || task.steps_done > 0 || task.phase() == TaskPhase::Running;
    let is_lent = !task.station.is_empty();
    (has_begun || is_lent) && needs_rover(task)
}

pub(crate) fn is_drive(step: TaskStep) -> bool {
    matches!(
        step.kind,
        Some(Kind::ReachLandmark(_) | Kind::ReachLander(_) | Kind::ReachPlace(_))
    )
}

fn is_recharge(step: TaskStep) -> bool {
    matches!(step.kind, Some(Kind::Recharge(_)))
}

/// Whether `step` drives to the lander or a charger for the recharge that follows it.
pub(crate) fn leads_to_recharge(step: TaskStep, following: Option<TaskStep>, site: &Site) -> bool {
    let charges = || match step.kind {
        Some(Kind::ReachPlace(number)) => numbered_place(number, site).is_some_and(|it| it.charger),
        kind => matches!(kind, Some(Kind::ReachLander(_))),
    };
    following.is_some_and(is_recharge) && charges()
}

pub(crate) fn recharges(task: &Task) -> bool {
    task.steps.iter().copied().any(is_recharge)
}

/// Whether a rover has the capabilities for all of these steps.
pub(crate) fn can_do(rover: &RoverState, steps: impl IntoIterator<Item = TaskStep>) -> bool {
    let can = rover.capabilities.unwrap_or_default();
    let drives = can.follow_path || can.hand_drive;
    steps.into_iter().all(|step| match step.kind {
        Some(Kind::ReachLandmark(_) | Kind::ReachLander(_) | Kind::ReachPlace(_)) => drives,
        Some(Kind::SendMessage(_)) => can.send_message,
        Some(Kind::Recharge(_)) => can.recharge,
        Some(Kind::Answer(_)) => true,
        None => false,
    })
}

/// Whether a rover has the capabilities for a task's steps, and all that the task `needs`.
pub(crate) fn is_fit(rover: &RoverState, task: &Task) -> bool {
    can_do(rover, task.steps.iter().copied()) && task.needs.iter().all(|need| meets(rover, need))
}

/// Whether `need` names one of a rover's capabilities or skills.
pub(crate) fn meets(rover: &RoverState, need: &str) -> bool {
    let (can, need) = (rover.capabilities.unwrap_or_default(), folded(need));
    let is_capable = match need.as_str() {
        "follow path" => can.follow_path,
        "hand drive" => can.hand_drive,
        "recharge" => can.recharge,
        "send message" => can.send_message,
        "camera" => can.camera,
        _ => false,
    };
    is_capable || rover.skills.iter().any(|skill| folded(skill) == need)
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
        Some(Kind::ReachPlace(_)) => Err(Refusal::PlaceGone),
        Some(Kind::SendMessage(_) | Kind::Answer(_)) | None => Ok(()),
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
