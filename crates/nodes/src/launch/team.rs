//! What a scenario's `[team]` means for the roles.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::Arc,
};

use mindpace_decode::Model;
use mindpace_wire::{DISPATCHER, Id, Operator};

use super::Plan;
use crate::{Failure, Node, acquisition::SourceSpec, log::MODEL_FILE, role::RoleThread};

impl Plan {
    /// Where a station keeps its own log, within the `folder` of a team's run.
    pub fn station_folder(folder: &Path, station: &Id) -> PathBuf {
        folder.join("stations").join(station.as_str())
    }

    /// The plan as it holds at one station. In a team, `team.simulated` says who has its controls.
    pub fn at(&self, station: &Id) -> Self {
        let mut plan = self.clone();
        let simulated = self.scenario.team.iter().flat_map(|team| &team.simulated);
        // The dispatcher's log holds the work of all.
        let mut concerned =
            simulated.filter(|it| [it.as_str(), DISPATCHER].contains(&station.as_str()));
        if concerned.next().is_some() {
            plan.operator = Operator::Simulated;
        }
        plan
    }

    /// The stations of the team, each with its surroundings and its plan for a run in one process.
    /// EEG that is not simulated is one person's, so only the first station with a person gets it.
    pub fn team_stations(&self, node: &Node) -> Result<Vec<(Node, Self)>, Failure> {
        let mut stations = Vec::new();
        for id in self.scenario.team.iter().flat_map(|team| &team.stations) {
            let id: Id = id.parse()?;
            stations.push((node.at(id.clone()), self.at(&id)));
        }
        let wearer = stations
            .iter()
            .position(|(_, plan)| plan.operator == Operator::Human);
        for (index, (_, plan)) in stations.iter_mut().enumerate() {
            if !self.scenario.eeg.source.is_simulated() && index != wearer.unwrap_or(0) {
                plan.scenario.eeg.source = SourceSpec::None;
            }
        }
        Ok(stations)
    }

    /// Refuses a station that the scenario's team does not have.
    pub(super) fn check_station(&self, station: &Id) -> Result<(), Failure> {
        match &self.scenario.team {
            Some(team) if !team.has_station(station.as_str()) => Err(format!(
                "the scenario's team has no station {station}: give --station one of {}",
                team.stations.join(", ")
            )
            .into()),
            _ => Ok(()),
        }
    }

    /// Starts the dispatcher role, which goes on from the state in `store` if there is one. `node`
    /// may be of any station of the site.
    pub fn dispatcher(&self, node: &Node, store: &Path) -> Result<RoleThread, Failure> {
        if self.scenario.team.is_none() {
            return Err("a dispatcher needs a scenario with a [team], or --team".into());
        }
        self.book_keeper(&node.of_dispatcher(), Some(store))
    }

    /// Starts each station's own roles, in the order in which they are to stop. Their tasks are the
    /// dispatcher's, so they store none.
    pub(super) fn start_stations(
        &self,
        node: &Node,
        model: Option<&Arc<Model>>,
        folder: &Path,
    ) -> Result<Vec<RoleThread>, Failure> {
        let mut roles = Vec::new();
        for (node, plan) in self.team_stations(node)? {
            let folder = Self::station_folder(folder, node.keys.station());
            fs::create_dir_all(&folder)
                .map_err(|error| format!("cannot make the folder {}: {error}", folder.display()))?;
            let model = model.filter(|_| plan.scenario.eeg.source == self.scenario.eeg.source);
            if let Some(model) = model {
                model.save(folder.join(MODEL_FILE))?;
            }
            roles.push(plan.recorder(&node, &folder)?);
            roles.push(plan.detector(&node, model.cloned())?);
            roles.push(RoleThread::with::<crate::acquisition::Acquisition>(
                &node,
                plan.source(&node)?,
            )?);
            roles.push(plan.book_keeper(&node, None)?);
        }
        roles.reverse();
        Ok(roles)
    }
}
