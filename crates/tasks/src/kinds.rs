//! The kinds of task: descriptions from which tasks are made.

use mindpace_text::InvalidSetting;
use mindpace_wire::{Task, TaskKind, TaskStep, task_step};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Refusal, question::QuestionSettings};

const MAX_KINDS: usize = 100;
const MAX_STEPS: usize = 32;
/// A name has to be read at a glance, in a message that stays for about a second.
const MAX_NAME_CHARS: usize = 60;

/// A kind of task of the scenario's own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct KindSettings {
    /// What the console shows, and what `SubmitTask` takes as `kind_name`.
    name: String,
    /// What has to be done, in order.
    steps: Vec<StepSettings>,
    /// Random tasks may be of this kind.
    #[serde(default = "is_random_by_default")]
    random: bool,
}

fn is_random_by_default() -> bool {
    true
}

/// One step of a kind of task.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum StepSettings {
    /// Bring the rover to `lander`, to `landmark N`, or to the `landmark` chosen for each task.
    Reach(#[schemars(with = "String")] Place),
    /// Give the rover an order.
    Order(StepOrder),
    /// Ask the operator something. A kind has one such step at most.
    Ask(QuestionSettings),
}

/// An order that a step calls for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum StepOrder {
    /// Send the rover's message home.
    SendMessage,
    /// Recharge, which a rover does only at the lander.
    Recharge,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
enum Place {
    Lander,
    Landmark(u32),
    /// The landmark that a submission names, or that is drawn for a random task.
    ChosenLandmark,
}

#[derive(Debug, thiserror::Error)]
#[error("{0:?} is no place: write \"lander\", \"landmark\", or one such as \"landmark 3\"")]
struct UnknownPlace(String);

impl TryFrom<String> for Place {
    type Error = UnknownPlace;

    fn try_from(text: String) -> Result<Self, UnknownPlace> {
        let place = match folded(&text).as_str() {
            "lander" => Some(Self::Lander),
            "landmark" => Some(Self::ChosenLandmark),
            other => other
                .strip_prefix("landmark ")
                .and_then(|number| number.parse().ok())
                .map(Self::Landmark),
        };
        place.ok_or(UnknownPlace(text))
    }
}

impl From<Place> for String {
    fn from(place: Place) -> Self {
        match place {
            Place::Lander => "lander".into(),
            Place::Landmark(number) => format!("landmark {number}"),
            Place::ChosenLandmark => "landmark".into(),
        }
    }
}

/// The form in which names are compared, so that `go_to_landmark` means `Go to landmark`.
pub(crate) fn folded(name: &str) -> String {
    let spaced = name.to_lowercase().replace('_', " ");
    spaced.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Refuses kinds that are too many, too long or named alike, or that lead to a landmark beyond
/// the first `landmarks`.
pub(crate) fn validate(kinds: &[KindSettings], landmarks: usize) -> Result<(), InvalidSetting> {
    InvalidSetting::check("the number of tasks.kinds", kinds.len(), 0..=MAX_KINDS)?;
    let mut names: Vec<String> = Kinds::new(&[]).iter().map(Kind::folded_name).collect();
    for (index, kind) in kinds.iter().enumerate() {
        kind.validate(&names, landmarks)
            .map_err(|error| error.under(&format!("tasks.kinds[{index}]")))?;
        names.push(folded(&kind.name));
    }
    Ok(())
}

impl KindSettings {
    fn questions(&self) -> impl Iterator<Item = &QuestionSettings> {
        self.steps.iter().filter_map(|step| match step {
            StepSettings::Ask(question) => Some(question),
            _ => None,
        })
    }

    fn validate(&self, taken: &[String], landmarks: usize) -> Result<(), InvalidSetting> {
        let (name, folded) = (&self.name, folded(&self.name));
        InvalidSetting::check("name's length", name.chars().count(), 1..=MAX_NAME_CHARS)?;
        let is_legible = !folded.is_empty() && !name.contains(char::is_control);
        InvalidSetting::unless(is_legible, "name", name, "one line of text")?;
        let unique = "unlike that of every other kind, the built-in ones too";
        InvalidSetting::unless(!taken.contains(&folded), "name", name, unique)?;
        InvalidSetting::check("steps' number", self.steps.len(), 1..=MAX_STEPS)?;
        InvalidSetting::check("steps that ask", self.questions().count(), 0..=1)?;
        self.questions().try_for_each(QuestionSettings::validate)?;
        for (index, step) in self.steps.iter().enumerate() {
            if let StepSettings::Reach(place @ Place::Landmark(number)) = *step {
                InvalidSetting::unless(
                    (1..=landmarks).contains(&(number as usize)),
                    &format!("steps[{index}].reach"),
                    String::from(place),
                    "one of site.landmarks, which are numbered from 1",
                )?;
            }
        }
        Ok(())
    }
}

/// A kind of task, built in or not.
pub(crate) struct Kind {
    /// What clients that know only the built-in kinds are told.
    built_in: TaskKind,
    description: KindSettings,
}

impl Kind {
    fn folded_name(&self) -> String {
        folded(&self.description.name)
    }

    pub(crate) fn is_random(&self) -> bool {
        self.description.random
    }

    /// Whether each task of this kind needs a landmark to be chosen for it.
    pub(crate) fn takes_landmark(&self) -> bool {
        let chosen = StepSettings::Reach(Place::ChosenLandmark);
        self.description.steps.contains(&chosen)
    }

    /// The steps of a task of this kind for which `landmark` was chosen.
    pub(crate) fn steps(&self, landmark: u32) -> impl Iterator<Item = TaskStep> + Clone {
        self.description.steps.iter().map(move |step| TaskStep {
            kind: Some(match *step {
                StepSettings::Reach(Place::Lander) => task_step::Kind::ReachLander(true),
                StepSettings::Reach(Place::Landmark(number)) => {
                    task_step::Kind::ReachLandmark(number)
                }
                StepSettings::Reach(Place::ChosenLandmark) => {
                    task_step::Kind::ReachLandmark(landmark)
                }
                StepSettings::Order(StepOrder::SendMessage) => task_step::Kind::SendMessage(true),
                StepSettings::Order(StepOrder::Recharge) => task_step::Kind::Recharge(true),
                StepSettings::Ask(_) => task_step::Kind::Answer(true),
            }),
        })
    }

    /// A task of this kind that has no id yet.
    pub(crate) fn task(&self, rover_id: &str, landmark: u32) -> Task {
        Task {
            kind: self.built_in.into(),
            name: self.description.name.clone(),
            steps: self.steps(landmark).collect(),
            question: self.description.questions().next().map(Into::into),
            rover_id: rover_id.into(),
            landmark: if self.takes_landmark() { landmark } else { 0 },
            ..Task::default()
        }
    }
}

/// The three kinds of Kirchner et al. 2016. Their order is part of what a seed decides.
const BUILT_IN: [(TaskKind, &str, &[StepSettings]); 3] = [
    (
        TaskKind::SendMessage,
        "Send message",
        &[StepSettings::Order(StepOrder::SendMessage)],
    ),
    (
        TaskKind::GoToLandmark,
        "Go to landmark",
        &[StepSettings::Reach(Place::ChosenLandmark)],
    ),
    (
        TaskKind::Recharge,
        "Recharge",
        &[
            StepSettings::Reach(Place::Lander),
            StepSettings::Order(StepOrder::Recharge),
        ],
    ),
];

/// The built-in kinds, and then those of the scenario.
pub(crate) struct Kinds(Vec<Kind>);

impl Kinds {
    pub(crate) fn new(own: &[KindSettings]) -> Self {
        let built_in = BUILT_IN.map(|(built_in, name, steps)| Kind {
            built_in,
            description: KindSettings {
                name: name.into(),
                steps: steps.into(),
                random: true,
            },
        });
        let own = own.iter().map(|description| Kind {
            built_in: TaskKind::Unspecified,
            description: description.clone(),
        });
        Self(built_in.into_iter().chain(own).collect())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Kind> {
        self.0.iter()
    }

    pub(crate) fn names(&self) -> Vec<String> {
        self.iter()
            .map(|one| one.description.name.clone())
            .collect()
    }

    pub(crate) fn built_in(&self, kind: TaskKind) -> Option<&Kind> {
        let built_in = &self.0[..BUILT_IN.len()];
        built_in.iter().find(|one| one.built_in == kind)
    }

    /// The kind that a submission means.
    pub(crate) fn find(&self, kind: TaskKind, name: &str) -> Result<&Kind, Refusal> {
        if name.is_empty() {
            return self.built_in(kind).ok_or(Refusal::NoKind);
        }
        let wanted = folded(name);
        match self.iter().find(|one| one.folded_name() == wanted) {
            Some(found) if kind == TaskKind::Unspecified || kind == found.built_in => Ok(found),
            Some(_) => Err(Refusal::Ambiguous("kind", "kind_name")),
            None => Err(Refusal::UnknownKind {
                name: name.into(),
                known: self.names(),
            }),
        }
    }
}

/// Gives its name and steps to a task that has only a built-in `kind`.
pub(crate) fn describe(task: &mut Task) {
    if task.steps.is_empty()
        && let Some(kind) = Kinds::new(&[]).built_in(task.kind())
    {
        task.name.clone_from(&kind.description.name);
        task.steps = kind.steps(task.landmark).collect();
    }
}
