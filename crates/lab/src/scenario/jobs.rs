//! The job list that a scenario names.

use mindpace_fleet::{roster, settings::outfits};
use mindpace_tasks::ListedJobs;
use mindpace_wire::{Capabilities, RoverState, SiteTime};

use super::{Scenario, shipped};
use crate::Error;

impl Scenario {
    /// Reads `tasks.job_list` into `tasks.jobs`, and refuses it if this site and fleet could not do
    /// it. The list takes the place of random tasks. Without `now`, it is read for virtual time.
    pub fn load_jobs(&mut self, now: Option<SiteTime>) -> Result<(), Error> {
        let (Some(path), None) = (&self.tasks.job_list, &self.tasks.jobs) else {
            return Ok(());
        };
        let table =
            shipped::text(path).map_or_else(|| ListedJobs::file_bytes(path), |it| Ok(it.into()));
        let (site, table) = (self.site.outline(), table?);
        let list = ListedJobs::read(&table, &path.display().to_string(), &site, now)?;
        let list = list.checked(&self.tasks, &site, self.planned_rovers()?)?;
        (self.tasks.jobs, self.tasks.random) = (Some(list), false);
        Ok(())
    }

    /// Only a rover itself can tell its capabilities, so each is taken to have them all. Nor does
    /// it lack a skill that is a person's.
    fn planned_rovers(&self) -> Result<Vec<RoverState>, Error> {
        let specs = roster(&self.rovers, &self.site)?;
        let outfits = outfits(&self.rovers, &specs);
        let of_people = self.team.iter().flat_map(|team| &team.crew.skills);
        let rovers = specs.iter().map(|spec| {
            let outfit = outfits.iter().find(|it| it.rover_id == spec.id.as_str());
            let skills = outfit.into_iter().flat_map(|it| &it.skills);
            RoverState {
                id: spec.id.to_string(),
                name: spec.name.clone(),
                skills: skills.chain(of_people.clone()).cloned().collect(),
                capabilities: Some(Capabilities {
                    follow_path: true,
                    hand_drive: true,
                    recharge: true,
                    send_message: true,
                    camera: true,
                }),
                ..RoverState::default()
            }
        });
        Ok(rovers.collect())
    }
}
