//! What a fleet is given. Only here does it meet the simulation, for the rovers and the ground that
//! are not real.

use std::cell::LazyCell;

use mindpace_fleet::{Adapter, RoverSettings, RoverSpec, SiteSettings, read_map};
use mindpace_sim::world::{self, World, WorldSettings};
use mindpace_wire::Site;

use crate::Failure;

/// What the fleet role needs.
#[derive(Clone, Debug)]
pub struct Setup {
    /// The ground.
    pub site: Site,
    /// The rovers that this node drives: all of the site's, or some.
    pub roster: Vec<RoverSpec>,
    /// The world of the simulated ones.
    pub world: WorldSettings,
}

impl Setup {
    /// Makes simulated rovers. Their world is built with the first, so a real fleet has none.
    pub(super) fn simulator(&self) -> impl Fn(&RoverSpec) -> Box<dyn Adapter> {
        let world = LazyCell::new(|| World::new(&self.site, &self.world));
        move |spec| world.rover(spec)
    }
}

/// The site that these settings and this seed give, with its map image read from disk.
pub fn site(
    settings: &SiteSettings,
    rovers: &[RoverSettings],
    world: &WorldSettings,
    seed: u64,
) -> Result<Site, Failure> {
    Ok(Site {
        map: settings.map.as_ref().map(read_map).transpose()?,
        ..world::site(settings, rovers, world, seed)
    })
}
