//! Where simulated rovers that state a radius start.

use std::sync::Arc;

use mindpace_text::InvalidSetting;
use mindpace_wire::{Point, Site};

use super::{RoverSettings, RoverSpec, SiteSettings};
use crate::{Router, point, read_map, traffic::spread_out};

/// Spreads them out round their `frame` or the lander. A single rover with a `frame` starts there.
pub(super) fn spread_starts(
    rovers: &[RoverSettings],
    site: &SiteSettings,
    specs: &mut [RoverSpec],
) -> Result<(), InvalidSetting> {
    let (mut taken, mut groups) = (Vec::<(Point, f64)>::new(), Vec::new());
    let mut left = specs;
    for (index, settings) in rovers.iter().enumerate() {
        let specs;
        (specs, left) = left.split_at_mut(settings.count as usize);
        match settings.radius_m.filter(|_| settings.is_simulated()) {
            Some(radius_m) if settings.frame.is_some() && specs.len() == 1 => {
                taken.push((specs[0].frame.position, radius_m));
            }
            Some(radius_m) => groups.push((index, radius_m, specs)),
            None => {}
        }
    }
    if groups.is_empty() {
        return Ok(());
    }

    // A map that cannot be read is refused where the site is loaded.
    let ground = Site {
        map: site.map.as_ref().and_then(|map| read_map(map).ok()),
        ..site.outline()
    };
    let router = Arc::new(Router::new(&ground));
    for (index, radius_m, specs) in groups {
        let framed = rovers[index].frame.map(|it| point(it.at_m[0], it.at_m[1]));
        let around = framed.unwrap_or(site.lander.centre());
        let spots = spread_out(&ground, &router, around, (specs.len(), radius_m), &taken);
        if spots.len() < specs.len() {
            let key = format!("rovers[{index}].count");
            let allowed = format!(
                "at most {}, since there is no room for more rovers with a radius of {radius_m} m \
                 where they start",
                spots.len()
            );
            return Err(InvalidSetting::new(&key, specs.len(), &allowed));
        }
        for (spec, spot) in specs.iter_mut().zip(spots) {
            spec.frame.position = spot;
            taken.push((spot, radius_m));
        }
    }
    Ok(())
}
