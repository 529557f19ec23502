//! A study's plan, with its defaults filled in.

use std::path::Path;

use mindpace_decode::{Labels, Pipeline};

use super::{Contrast, Effect, Manifest, Plan};
use crate::{Error, erp::Selection, sections::distinct};

pub(super) struct Design<'a> {
    pub(super) plan: &'a Plan,
    /// In the order in which the participants first met them.
    pub(super) conditions: Vec<String>,
    pub(super) classes: Vec<Classes<'a>>,
    pub(super) pairs: Vec<Pair>,
}

/// Classes that are averaged side by side, and the effects that are measured on them.
pub(super) struct Classes<'a> {
    pub(super) named: Vec<(String, Selection)>,
    pub(super) conditions: Vec<String>,
    pub(super) effects: Vec<&'a Effect>,
}

/// A contrast that lists its conditions, with its pipeline.
pub(super) struct Pair {
    pub(super) contrast: Contrast,
    pub(super) pipeline: Pipeline,
}

impl<'a> Design<'a> {
    pub(super) fn of(manifest: &'a Manifest, folder: &Path) -> Result<Self, Error> {
        let plan = &manifest.analysis;
        let runs = manifest.participants.iter().flat_map(|person| &person.runs);
        let conditions = distinct(runs.map(|run| run.condition.clone()));
        let or_all = |given: &[String]| {
            if given.is_empty() {
                conditions.clone()
            } else {
                distinct(given.to_vec())
            }
        };

        let mut contrasts = plan.contrasts.clone();
        if contrasts.is_empty() && plan.effects.is_empty() {
            contrasts.push(Contrast {
                name: "task messages".to_owned(),
                transfer: true,
                ..Contrast::default()
            });
        }
        let pair = |contrast: Contrast| {
            let pipeline = contrast.pipeline.as_ref().or(plan.pipeline.as_ref());
            Ok(Pair {
                pipeline: pipeline
                    .map(|name| load_pipeline(name, folder))
                    .transpose()?
                    .unwrap_or_default(),
                contrast: Contrast {
                    conditions: or_all(&contrast.conditions),
                    ..contrast
                },
            })
        };
        let pairs: Vec<Pair> = contrasts
            .into_iter()
            .map(pair)
            .collect::<Result<_, Error>>()?;

        let mut classes: Vec<Classes> = Vec::new();
        let mut add =
            |selections: Vec<Selection>, conditions: Vec<String>, effect: Option<&'a Effect>| {
                let named: Vec<_> = selections
                    .into_iter()
                    .map(|class| (class.name(), class))
                    .collect();
                match classes
                    .iter_mut()
                    .find(|known| known.named == named && known.conditions == conditions)
                {
                    Some(known) => known.effects.extend(effect),
                    None => classes.push(Classes {
                        named,
                        conditions,
                        effects: effect.into_iter().collect(),
                    }),
                }
            };
        for effect in &plan.effects {
            let selections = effect
                .labels
                .iter()
                .map(|label| Selection::Markers(vec![label.clone()]));
            add(
                distinct(selections),
                or_all(&effect.conditions),
                Some(effect),
            );
        }
        for pair in pairs
            .iter()
            .filter(|pair| plan.effects.is_empty() || pair.contrast.target.is_empty())
        {
            add(
                pair.classes().to_vec(),
                pair.contrast.conditions.clone(),
                None,
            );
        }
        Ok(Self {
            plan,
            conditions,
            classes,
            pairs,
        })
    }
}

impl Classes<'_> {
    pub(super) fn title(&self) -> String {
        self.named
            .iter()
            .map(|(name, _)| name.as_str())
            .collect::<Vec<_>>()
            .join(", ")
    }
}

impl Pair {
    pub(super) fn labels(&self) -> Labels {
        let Contrast {
            target, nontarget, ..
        } = self.contrast.clone();
        Labels {
            target,
            nontarget,
            ..Labels::default()
        }
    }

    pub(super) fn classes(&self) -> [Selection; 2] {
        Selection::pair(&self.contrast.target, &self.contrast.nontarget)
    }
}

/// A study keeps copies of its pipeline files in its folder.
fn load_pipeline(name: &str, folder: &Path) -> Result<Pipeline, Error> {
    let copy = folder.join(name);
    Ok(Pipeline::load(&if copy.is_file() {
        copy.to_string_lossy()
    } else {
        name.into()
    })?)
}
