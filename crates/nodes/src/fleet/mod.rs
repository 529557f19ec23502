//! The role that drives the rovers.

mod role;

use mindpace_fleet::{RoverSettings, SiteSettings, read_map};
use mindpace_sim::world::{self, WorldSettings};
use mindpace_wire::Site;

pub use role::{FleetRole, Setup};

use crate::Failure;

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
