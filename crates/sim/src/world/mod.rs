//! The simulated world: seeded terrain and rocks, and rovers that drive on them.

mod camera;
mod ground;
mod landscape;
mod noise;
mod rover;
mod settings;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use mindpace_fleet::{
    Adapter, Fleet, RoverSettings, RoverSpec, SiteSettings, roster, settings::outfits,
};
use mindpace_wire::Site;

use self::{ground::Ground, rover::SimulatedRover};
pub use camera::picture;
pub use settings::WorldSettings;

/// The site that these settings and this seed give, without its map image.
///
/// A site with a map or a real rover is a real place, so no terrain or rocks are made up for it.
pub fn site(
    settings: &SiteSettings,
    rovers: &[RoverSettings],
    world: &WorldSettings,
    seed: u64,
) -> Site {
    let mut site = settings.outline();
    // Rovers that are not valid are refused wherever a fleet is made of them.
    let specs = roster(rovers, settings).unwrap_or_default();
    site.outfits = outfits(rovers, &specs);
    if settings.map.is_none() && rovers.iter().all(RoverSettings::is_simulated) {
        let starts = rovers.iter().filter_map(|rover| Some(rover.frame?.at_m));
        let tables = rovers.iter().flat_map(|it| (0..it.count).map(move |_| it));
        let spread = specs
            .iter()
            .zip(tables)
            .filter(|(_, it)| it.radius_m.is_some());
        let spread = spread.map(|(spec, _)| [spec.frame.position.x_m, spec.frame.position.y_m]);
        landscape::shape(&mut site, starts.chain(spread), world, seed);
    }
    site
}

/// Makes simulated rovers that share one site.
pub struct World {
    ground: Arc<Ground>,
    settings: WorldSettings,
}

impl World {
    /// The world of a site that [`site`] made.
    pub fn new(site: &Site, settings: &WorldSettings) -> Self {
        Self {
            ground: Arc::new(Ground::new(site)),
            settings: settings.clone(),
        }
    }

    /// A simulated rover that stands at the start of `spec`.
    pub fn rover(&self, spec: &RoverSpec) -> Box<dyn Adapter> {
        Box::new(SimulatedRover::new(
            spec,
            &self.settings,
            Arc::clone(&self.ground),
        ))
    }
}

/// A fleet for virtual time, in which every rover of `roster` is simulated.
pub fn fleet(now_s: f64, site: &Site, roster: &[RoverSpec], settings: &WorldSettings) -> Fleet {
    let world = World::new(site, settings);
    let mut fleet = Fleet::new(site, 1.0);
    for spec in roster {
        fleet.join(now_s, spec.clone(), world.rover(spec));
    }
    fleet
}
