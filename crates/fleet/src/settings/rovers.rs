//! The `[[rovers]]` tables, and the list of rovers that they stand for.

use std::{collections::BTreeSet, path::Path};

use mindpace_text::InvalidSetting;
use mindpace_wire::{Id, RoverOutfit};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Ros2Settings, SiteSettings, Vda5050Settings, check_place, site::check_allowed,
    starts::spread_starts,
};
use crate::{Fence, Pose, point, wrap_rad};

const MAX_ROVERS: u32 = 1000;
const MAX_NAME_CHARS: usize = 200;
const MAX_SKILLS: usize = 32;
const MAX_SKILL_CHARS: usize = 64;
/// Okabe and Ito's palette for colour-blind readers. White stands in for black, and vermilion
/// comes late since it is close to the colour of alarms.
const COLOURS: [&str; 8] = [
    "#56b4e9", "#e69f00", "#009e73", "#f0e442", "#cc79a7", "#0072b2", "#ffffff", "#d55e00",
];
/// Successive multiples of this angle spread evenly round a circle, however many there are.
pub(crate) const GOLDEN_ANGLE_RAD: f64 = 2.399_963_229_728_653;

/// One rover, or `count` simulated ones. It is simulated unless it has `ros2` or `vda5050`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct RoverSettings {
    /// Letters, digits, `-` and `_`. By default `rover-N`, where N is its number.
    pub id: Option<String>,
    /// Any text. By default its id if that is given, else `Rover N`.
    pub name: Option<String>,
    /// As `#rrggbb`. By default the next of eight colour-blind-safe colours.
    pub colour: Option<String>,
    /// Its place in the rover bar. By default one more than that of the rover before.
    pub number: Option<u32>,
    /// How many simulated rovers of this kind there are. Their ids and names get their numbers.
    pub count: u32,
    /// The speed limit, for paths and for hand driving.
    pub max_speed_m_per_s: f64,
    /// The turn limit.
    pub max_turn_rad_per_s: f64,
    /// How fast it can gain and lose speed.
    pub max_acceleration_m_per_s2: f64,
    /// The radius of a circle that covers it. Rovers that state one are kept apart.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub radius_m: Option<f64>,
    /// What it can do that a job may need, such as `thermal camera`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub skills: Vec<String>,
    /// Where a real rover's own frame lies in the site, by default at its origin. For a simulated
    /// rover, where it starts, by default at the lander.
    pub frame: Option<FrameSettings>,
    /// Makes it a ROS 2 rover.
    pub ros2: Option<Ros2Settings>,
    /// Makes it a VDA 5050 vehicle.
    pub vda5050: Option<Vda5050Settings>,
}

/// A place and a direction in the site.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct FrameSettings {
    /// Its origin, as `[x, y]`.
    pub at_m: [f64; 2],
    /// Its x axis, counter-clockwise from the east.
    pub heading_deg: f64,
}

/// How a rover is reached.
#[derive(Clone, Debug, PartialEq)]
pub enum Connection {
    /// It is simulated in the fleet's own process.
    Simulated,
    /// ROS 2 over Zenoh.
    Ros2(Box<Ros2Settings>),
    /// VDA 5050 over MQTT.
    Vda5050(Box<Vda5050Settings>),
}

/// One rover with every default filled in. [`RoverSettings`] describes the fields.
#[derive(Clone, Debug, PartialEq)]
pub struct RoverSpec {
    /// Unique in the site.
    pub id: Id,
    /// Any text.
    pub name: String,
    /// As `#rrggbb`.
    pub colour: String,
    /// From 1.
    pub number: u32,
    /// The speed limit.
    pub max_speed_m_per_s: f64,
    /// The turn limit.
    pub max_turn_rad_per_s: f64,
    /// How fast it can gain and lose speed.
    pub max_acceleration_m_per_s2: f64,
    /// Its own frame in the site; a simulated rover starts there.
    pub frame: Pose,
    /// How it is reached.
    pub connection: Connection,
}

impl Default for RoverSettings {
    fn default() -> Self {
        Self {
            id: None,
            name: None,
            colour: None,
            number: None,
            count: 1,
            max_speed_m_per_s: 1.0,
            max_turn_rad_per_s: 1.2,
            max_acceleration_m_per_s2: 1.0,
            radius_m: None,
            skills: Vec::new(),
            frame: None,
            ros2: None,
            vda5050: None,
        }
    }
}

impl RoverSettings {
    /// This many simulated rovers. The default fleet is `simulated(6)`.
    pub fn simulated(count: u32) -> Vec<Self> {
        vec![Self {
            count,
            ..Self::default()
        }]
    }

    /// Whether no real rover stands behind it.
    pub fn is_simulated(&self) -> bool {
        self.ros2.is_none() && self.vda5050.is_none()
    }

    /// Makes the paths in it relative to `folder`, that of the scenario file.
    pub fn resolve_paths(&mut self, folder: &Path) {
        let ros2 = self.ros2.iter_mut().flat_map(Ros2Settings::paths);
        let vda5050 = self.vda5050.iter_mut().flat_map(Vda5050Settings::paths);
        ros2.chain(vda5050)
            .for_each(|path| *path = folder.join(&*path));
    }

    fn validate(&self, fence: &Fence) -> Result<(), InvalidSetting> {
        let most = if self.is_simulated() { MAX_ROVERS } else { 1 };
        InvalidSetting::check("count", self.count, 1..=most)?;
        InvalidSetting::check("number", self.number.unwrap_or(1), 1..=MAX_ROVERS)?;
        InvalidSetting::check("max_speed_m_per_s", self.max_speed_m_per_s, 0.01..=5.0)?;
        InvalidSetting::check("max_turn_rad_per_s", self.max_turn_rad_per_s, 0.05..=6.0)?;
        InvalidSetting::check(
            "max_acceleration_m_per_s2",
            self.max_acceleration_m_per_s2,
            0.05..=20.0,
        )?;
        if let Some(radius_m) = self.radius_m {
            InvalidSetting::check("radius_m", radius_m, 0.05..=10.0)?;
        }
        InvalidSetting::check("the number of skills", self.skills.len(), 0..=MAX_SKILLS)?;
        for skill in &self.skills {
            let length = skill.trim().chars().count();
            InvalidSetting::check("a skill's length", length, 1..=MAX_SKILL_CHARS)?;
        }
        if let Some(name) = &self.name {
            InvalidSetting::check("name's length", name.chars().count(), 1..=MAX_NAME_CHARS)?;
        }
        if let Some(colour) = &self.colour {
            let digits = colour.strip_prefix('#').unwrap_or_default();
            let valid = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
            InvalidSetting::unless(valid, "colour", colour, "like \"#56b4e9\"")?;
        }
        if let Some(frame) = self.frame {
            InvalidSetting::check("frame.heading_deg", frame.heading_deg, -360.0..=360.0)?;
            check_place("frame.at_m", frame.at_m)?;
        }
        match (&self.ros2, &self.vda5050) {
            (Some(_), Some(_)) => Err(InvalidSetting::new(
                "vda5050",
                "set",
                "left out where ros2 is set",
            )),
            (Some(ros2), None) => ros2.validate().map_err(|error| error.under("ros2")),
            (None, Some(vda5050)) => vda5050.validate().map_err(|error| error.under("vda5050")),
            (None, None) => self
                .frame
                .map_or(Ok(()), |it| check_allowed("frame.at_m", it.at_m, fence)),
        }
    }

    fn spec(
        &self,
        number: u32,
        site: &SiteSettings,
        fence: &Fence,
    ) -> Result<RoverSpec, InvalidSetting> {
        let numbered = |given: Option<&String>, default: &str, joint: char| match given {
            Some(text) if self.count == 1 => text.clone(),
            _ => format!("{}{joint}{number}", given.map_or(default, String::as_str)),
        };
        let id = numbered(self.id.as_ref(), "rover", '-');
        let invalid_id = |_| InvalidSetting::new("id", &id, "1 to 64 letters, digits, '-' and '_'");
        let colour = COLOURS[(number as usize - 1) % COLOURS.len()];
        Ok(RoverSpec {
            id: id.parse().map_err(invalid_id)?,
            name: numbered(self.name.as_ref().or(self.id.as_ref()), "Rover", ' '),
            colour: self.colour.as_deref().unwrap_or(colour).to_owned(),
            number,
            max_speed_m_per_s: self.max_speed_m_per_s,
            max_turn_rad_per_s: self.max_turn_rad_per_s,
            max_acceleration_m_per_s2: self.max_acceleration_m_per_s2,
            frame: match self.frame {
                Some(FrameSettings {
                    at_m: [x, y],
                    heading_deg,
                }) => Pose {
                    position: point(x, y),
                    heading_rad: wrap_rad(heading_deg.to_radians()),
                },
                None if self.is_simulated() => parking_place(number, site, fence),
                None => Pose::default(),
            },
            connection: match (&self.ros2, &self.vda5050) {
                (Some(ros2), _) => Connection::Ros2(Box::new(ros2.clone())),
                (_, Some(vda5050)) => Connection::Vda5050(Box::new(vda5050.clone())),
                _ => Connection::Simulated,
            },
        })
    }
}

/// On a ring round the lander's centre, facing away from it.
fn parking_place(number: u32, site: &SiteSettings, fence: &Fence) -> Pose {
    let mut pose = Pose {
        position: site.lander.centre(),
        heading_rad: wrap_rad(f64::from(number) * GOLDEN_ANGLE_RAD),
    };
    pose.position = pose.ahead(0.8 * site.lander.radius_m.min(fence.clearance_m(pose.position)));
    pose
}

/// Validates `[[rovers]]`, and lists each rover that they stand for.
pub fn roster(
    rovers: &[RoverSettings],
    site: &SiteSettings,
) -> Result<Vec<RoverSpec>, InvalidSetting> {
    let total: u64 = rovers
        .iter()
        .map(|settings| u64::from(settings.count))
        .sum();
    InvalidSetting::check("the number of rovers", total, 1..=u64::from(MAX_ROVERS))?;
    let fence = Fence::new(&site.outline());
    let mut specs: Vec<RoverSpec> = Vec::new();
    let (mut ids, mut numbers) = (BTreeSet::new(), BTreeSet::new());
    for (index, settings) in rovers.iter().enumerate() {
        let mut add = || {
            settings.validate(&fence)?;
            let first = settings
                .number
                .unwrap_or(specs.last().map_or(1, |last| last.number + 1));
            for number in first..first + settings.count {
                let spec = settings.spec(number, site, &fence)?;
                InvalidSetting::unless(
                    numbers.insert(number),
                    "number",
                    number,
                    "unlike every other",
                )?;
                InvalidSetting::unless(
                    ids.insert(spec.id.clone()),
                    "id",
                    spec.id.as_str(),
                    "unlike every other",
                )?;
                specs.push(spec);
            }
            Ok(())
        };
        add().map_err(|error: InvalidSetting| error.under(&format!("rovers[{index}]")))?;
    }
    spread_starts(rovers, site, &mut specs)?;
    Ok(specs)
}

/// The radius and skills of each rover of `roster` that states any, for a site's `outfits`.
/// `roster` is what [`roster`] made of `rovers`.
pub fn outfits(rovers: &[RoverSettings], roster: &[RoverSpec]) -> Vec<RoverOutfit> {
    one_for_each(rovers)
        .zip(roster)
        .filter(|(settings, _)| settings.radius_m.is_some() || !settings.skills.is_empty())
        .map(|(settings, spec)| RoverOutfit {
            rover_id: spec.id.to_string(),
            radius_m: settings.radius_m,
            skills: settings.skills.iter().map(|it| it.trim().into()).collect(),
        })
        .collect()
}

/// Each table, as often as it has rovers.
fn one_for_each(rovers: &[RoverSettings]) -> impl Iterator<Item = &RoverSettings> {
    let tables = rovers.iter();
    tables.flat_map(|settings| std::iter::repeat_n(settings, settings.count as usize))
}
