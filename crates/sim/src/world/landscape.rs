//! Makes up the ground of a site: rolling hills in a basin, craters, buttes and rocks.

use std::ops::Range;

use mindpace_fleet::{Fence, distance_m, extent, point};
use mindpace_wire::{Circle, HeightMap, Point, Site};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{
    WorldSettings,
    noise::{Noise, smoothstep},
};

/// Keeps the landscape's random numbers apart from others of the same seed.
const STREAM: u64 = 0x6c61_6e64;
/// Height samples along the longer side of the boundary.
const SAMPLES_A_SIDE: f64 = 100.0;
/// Samples of the hills that rise beyond the boundary on each side.
const RIM_SAMPLES: f64 = 14.0;
/// The distance from one hill to the next.
const HILL_SPACING_M: f64 = 26.0;
/// The open ground round each obstacle. A rover always fits between two, so no place is cut off.
const PASSAGE_M: f64 = 3.5;
const TRIES_FOR_A_PLACE: usize = 40;

#[derive(Clone, Copy)]
struct Disc {
    centre: Point,
    radius_m: f64,
}

/// Gives `site` its terrain and rocks, clear of its lander, its landmarks, its places and
/// `starts`.
pub(super) fn shape(
    site: &mut Site,
    starts: impl Iterator<Item = [f64; 2]>,
    settings: &WorldSettings,
    seed: u64,
) {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    rng.set_stream(STREAM);
    let noise = Noise::new(&mut rng);
    let disc = |centre, radius_m| Disc { centre, radius_m };
    let places = site.lander.iter().chain(&site.landmarks);
    let round = |it: &Circle| disc(it.centre.unwrap_or_default(), it.radius_m);
    let pads: Vec<Disc> = places.map(round).collect();
    let named = site.places.iter().filter_map(|place| place.area.as_ref());
    let mut plot = Plot {
        rng,
        extent: extent(site),
        taken: starts
            .map(|[x, y]| disc(point(x, y), 0.0))
            .chain(pads.iter().copied())
            .chain(named.map(round))
            .collect(),
        // A site without named places keeps the landscape that its seed gave in the first release.
        fence: if site.places.is_empty() {
            Fence::default()
        } else {
            Fence::new(site)
        },
    };
    let features = plot.scatter(settings.steep_features, 5.0..9.0);
    let rock = |it: Disc| Circle {
        centre: Some(it.centre),
        radius_m: it.radius_m,
    };
    site.rocks = plot
        .scatter(settings.rocks, 0.3..1.4)
        .into_iter()
        .map(rock)
        .collect();

    let relief = Relief {
        noise,
        relief_m: settings.relief_m,
        extent: plot.extent,
        pads,
        features,
    };
    site.terrain = Some(HeightMap {
        max_grade: Some(settings.max_climb_deg.to_radians().tan()),
        ..relief.sample()
    });
}

/// Hands out room for obstacles.
struct Plot {
    rng: ChaCha8Rng,
    extent: (Point, Point),
    taken: Vec<Disc>,
    /// Obstacles keep away from this too, so that none blocks an aisle.
    fence: Fence,
}

impl Plot {
    fn scatter(&mut self, count: u32, radii_m: Range<f64>) -> Vec<Disc> {
        let place = |_| (0..TRIES_FOR_A_PLACE).find_map(|_| self.try_place(&radii_m));
        (0..count).filter_map(place).collect()
    }

    fn try_place(&mut self, radii_m: &Range<f64>) -> Option<Disc> {
        let (low, high) = self.extent;
        // Squaring makes the small ones common, as they are in nature.
        let radius_m =
            radii_m.start + (radii_m.end - radii_m.start) * self.rng.random::<f64>().powi(2);
        let centre = point(
            self.rng.random_range(low.x_m..=high.x_m),
            self.rng.random_range(low.y_m..=high.y_m),
        );
        let apart =
            |other: &Disc| distance_m(centre, other.centre) > radius_m + other.radius_m + PASSAGE_M;
        let fits =
            self.taken.iter().all(apart) && self.fence.clearance_m(centre) > radius_m + PASSAGE_M;
        let disc = fits.then_some(Disc { centre, radius_m })?;
        self.taken.push(disc);
        Some(disc)
    }
}

/// The height of the ground as a function of place.
struct Relief {
    noise: Noise,
    relief_m: f64,
    extent: (Point, Point),
    /// Places that are made level.
    pads: Vec<Disc>,
    /// Two craters, then a butte, in turn.
    features: Vec<Disc>,
}

impl Relief {
    fn sample(&self) -> HeightMap {
        let (low, high) = self.extent;
        let (width_m, depth_m) = (high.x_m - low.x_m, high.y_m - low.y_m);
        let spacing_m = (width_m.max(depth_m) / SAMPLES_A_SIDE).max(0.01);
        let rim_m = RIM_SAMPLES * spacing_m;
        let origin = point(low.x_m - rim_m, low.y_m - rim_m);
        let count = |length_m: f64| ((length_m + 2.0 * rim_m) / spacing_m).ceil() as u32 + 1;
        let (columns, rows) = (count(width_m), count(depth_m));
        let height = |index: u32| {
            let x_m = origin.x_m + f64::from(index % columns) * spacing_m;
            let y_m = origin.y_m + f64::from(index / columns) * spacing_m;
            let place = point(x_m, y_m);
            (self.levelled_m(place) + self.features_m(place) + self.rim_m(place, rim_m)) as f32
        };
        HeightMap {
            origin: Some(origin),
            spacing_m,
            columns,
            heights_m: (0..columns * rows).map(height).collect(),
            max_grade: None,
        }
    }

    fn noise(&self, place: Point, size_m: f64) -> f64 {
        self.noise.fractal(place.x_m / size_m, place.y_m / size_m)
    }

    fn levelled_m(&self, place: Point) -> f64 {
        let mut height = self.noise(place, HILL_SPACING_M);
        for pad in &self.pads {
            let beyond =
                (distance_m(place, pad.centre) - 0.5 * pad.radius_m) / (0.5 * HILL_SPACING_M);
            if beyond < 1.0 {
                height +=
                    (self.noise(pad.centre, HILL_SPACING_M) - height) * (1.0 - smoothstep(beyond));
            }
        }
        self.relief_m * height
    }

    fn features_m(&self, place: Point) -> f64 {
        let mut height_m = 0.0;
        for (index, feature) in self.features.iter().enumerate() {
            let out = distance_m(place, feature.centre) / feature.radius_m;
            if out >= 1.0 {
                continue;
            }
            let out = out * (1.1 + 0.1 * self.noise(place, 4.0));
            let profile = if index % 3 == 2 {
                0.5 * smoothstep((1.0 - out) / 0.5)
            } else {
                // The bowl is gentle enough to drive out of, though not in comfort.
                0.12 * smoothstep((1.0 - out) / 0.3) - 0.22 * smoothstep((0.75 - out) / 0.7)
            };
            height_m += feature.radius_m * profile;
        }
        height_m
    }

    fn rim_m(&self, place: Point, width_m: f64) -> f64 {
        let (low, high) = self.extent;
        let nearest = point(
            place.x_m.clamp(low.x_m, high.x_m),
            place.y_m.clamp(low.y_m, high.y_m),
        );
        match smoothstep(distance_m(place, nearest) / width_m) {
            0.0 => 0.0,
            rise => rise * self.relief_m * (2.2 + 2.0 * self.noise(place, width_m)),
        }
    }
}
