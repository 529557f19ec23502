//! The named places that tasks lead to.
//!
//! A step names a place by its number, which is quick to look up, and the task keeps the name,
//! which still means the same place after the scenario has changed.

use mindpace_fleet::PlaceNames;
use mindpace_wire::{Site, Task, TaskOrigin, TaskStep, task_step::Kind};

use crate::{Refusal, steps::numbered_place};

/// The number of each place, by its name.
pub(crate) struct PlaceNumbers(PlaceNames);

fn reach(number: u32) -> TaskStep {
    TaskStep {
        kind: Some(Kind::ReachPlace(number)),
    }
}

impl PlaceNumbers {
    pub(crate) fn new(site: &Site) -> Self {
        Self(PlaceNames::new(site))
    }

    /// Makes a task lead to the place of this name: in place of a landmark that was to be chosen,
    /// or of the lander if the place is a charger, or else before its other steps.
    pub(crate) fn lead_to(&self, task: &mut Task, name: &str, site: &Site) -> Result<(), Refusal> {
        let number = self.0.require(name)?;
        let place = numbered_place(number, site).ok_or(Refusal::PlaceGone)?;
        task.place.clone_from(&place.name);
        let mut is_used = false;
        for index in 0..task.steps.len() {
            let following = task.steps.get(index + 1).and_then(|step| step.kind);
            let gives_way = match task.steps[index].kind {
                Some(Kind::ReachLandmark(0)) => true,
                Some(Kind::ReachLander(_)) => {
                    place.charger && matches!(following, Some(Kind::Recharge(_)))
                }
                _ => false,
            };
            if gives_way {
                (task.steps[index], is_used) = (reach(number), true);
            }
        }
        if !is_used {
            task.steps.insert(0, reach(number));
        }
        Ok(())
    }

    /// Gives a stored task's steps the numbers that their places have on this site. A place that is
    /// gone gets 0, and a charger that was only chosen for the task is chosen anew.
    pub(crate) fn renumber(&self, task: &mut Task, site: &Site) {
        // A book that is only opened to read its tasks has no site.
        if site.places.is_empty() {
            return;
        }
        let number = self.0.number(&task.place).unwrap_or(0);
        let is_routine = task.origin() == TaskOrigin::LowEnergy;
        for index in 0..task.steps.len() {
            let following = task.steps.get(index + 1).and_then(|step| step.kind);
            let recharges = matches!(following, Some(Kind::Recharge(_)));
            if let Some(Kind::ReachPlace(_)) = task.steps[index].kind {
                task.steps[index] = reach(number);
                if recharges && (index > 0 || number == 0 || is_routine) {
                    task.steps[index].kind = Some(Kind::ReachLander(true));
                    task.steps_done = task.steps_done.min(index as u32);
                }
            }
        }
    }
}
