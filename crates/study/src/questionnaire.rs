//! The questionnaire file, and the checking of answers.

use std::{collections::BTreeSet, path::Path};

use mindpace_analysis::study as record;
use mindpace_wire::{Options, Question, Scale, question::Kind};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    Error,
    check::{self, Checked},
    shipped::{self, QUESTIONNAIRES},
};

/// A mindpace questionnaire.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Questionnaire {
    /// The version of this format: 1.
    version: u32,
    /// Names it in the results.
    pub name: String,
    /// Heads its screen.
    pub title: String,
    /// Comes before the items.
    #[serde(default)]
    pub instructions: String,
    /// The questions. Their mean is its score.
    items: Vec<Item>,
}

/// One question: a choice among options, or a place on a scale.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Item {
    /// Names it in the results.
    id: String,
    /// The question.
    text: String,
    /// The choices, which count from 0 up.
    #[serde(default)]
    options: Vec<String>,
    /// A line with named ends, in place of options.
    scale: Option<ScaleSpec>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct ScaleSpec {
    min: i32,
    max: i32,
    step: u32,
    min_label: String,
    max_label: String,
}

impl Questionnaire {
    /// Reads and checks a file in `folder`, or the shipped one of this name.
    pub(crate) fn load(folder: &Path, name: &Path) -> Result<Self, Error> {
        shipped::load(folder, name, QUESTIONNAIRES, Self::validate)
    }

    /// Its items, for a console.
    pub fn questions(&self) -> Vec<Question> {
        self.items.iter().map(Item::question).collect()
    }

    /// The record of one answer to each item, about `run`. The score is the mean of the items.
    pub fn filled_in(&self, run: Option<&str>, answers: &[String]) -> record::Questionnaire {
        let answered = || self.items.iter().zip(answers);
        let sum: Option<f64> = answered().map(|(item, answer)| item.value(answer)).sum();
        let answers = answered().map(|(item, answer)| record::Answer {
            id: item.id.clone(),
            text: item.text.clone(),
            value: answer.clone(),
        });
        record::Questionnaire {
            name: self.name.clone(),
            run: run.map(str::to_owned),
            answers: answers.collect(),
            score: sum.map(|sum| sum / self.items.len() as f64),
        }
    }

    fn validate(&self) -> Checked {
        check::version(self.version)?;
        check::names("name", [self.name.as_str()])?;
        check::range("the number of items", self.items.len(), 1..=200)?;
        check::names("items", self.items.iter().map(|item| item.id.as_str()))?;
        self.items.iter().try_for_each(Item::validate)
    }
}

impl Item {
    fn validate(&self) -> Checked {
        let key = |key| format!("item {}: {key}", self.id);
        match (&self.scale, self.options.len()) {
            (None, n_options @ 1..) => {
                check::range(&key("the number of options"), n_options, 2..=20)
            }
            (Some(scale), 0) => {
                check::range(&key("scale.min"), scale.min, -1000..=999)?;
                check::range(&key("scale.max"), scale.max, scale.min + 1..=1000)?;
                check::range(
                    &key("scale.step"),
                    scale.step,
                    1..=scale.max.abs_diff(scale.min),
                )
            }
            _ => Err(key("give either options or a scale")),
        }
    }

    fn question(&self) -> Question {
        let kind = match self.scale.clone() {
            Some(ScaleSpec {
                min,
                max,
                step,
                min_label,
                max_label,
            }) => Kind::Scale(Scale {
                min,
                max,
                step,
                min_label,
                max_label,
            }),
            None => Kind::Options(Options {
                options: self.options.clone(),
            }),
        };
        Question {
            text: self.text.clone(),
            kind: Some(kind),
        }
    }

    /// What an answer counts for: its number on the scale, or its place among the options from 0.
    fn value(&self, answer: &str) -> Option<f64> {
        match self.scale {
            Some(_) => answer.parse().ok(),
            None => self
                .options
                .iter()
                .position(|option| option == answer)
                .map(|place| place as f64),
        }
    }
}

/// `answer` in its one standard spelling, if `question` allows it.
pub fn accept_answer(question: &Question, answer: &str) -> Option<String> {
    let answer = answer.trim();
    match question.kind.as_ref()? {
        Kind::Options(Options { options }) => options
            .iter()
            .find(|option| option.trim() == answer)
            .cloned(),
        Kind::Scale(scale) => {
            let number = answer
                .parse()
                .ok()
                .filter(|number| (scale.min..=scale.max).contains(number));
            number.map(|number: i32| number.to_string())
        }
        Kind::NumberUpTo(most) => {
            let number = answer.parse().ok().filter(|number| number <= most);
            number.map(|number: u32| number.to_string())
        }
        Kind::GridSide(side) => {
            let cell = |text: &str| {
                text.parse()
                    .ok()
                    .filter(|cell| (1..=side * side).contains(cell))
            };
            answer
                .split_whitespace()
                .map(cell)
                .collect::<Option<_>>()
                .map(cells_text)
        }
        Kind::TextUpTo(most) => {
            let fits = (1..=*most as usize).contains(&answer.chars().count());
            (fits && !answer.contains(char::is_control)).then(|| answer.to_owned())
        }
    }
}

/// The standard spelling of a set of cells.
pub(crate) fn cells_text(cells: BTreeSet<u32>) -> String {
    Vec::from_iter(cells.iter().map(u32::to_string)).join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_is_taken_only_if_its_question_allows_it() {
        let scale = Scale {
            min: 0,
            max: 100,
            step: 5,
            ..Scale::default()
        };
        let options = Options {
            options: vec!["Never".into(), "Daily".into()],
        };
        for (kind, given, taken, refused) in [
            (Kind::Scale(scale), "35", "35", ["105", "NaN"]),
            (Kind::Options(options), "Daily", "Daily", ["daily", ""]),
            (Kind::NumberUpTo(50), " 012 ", "12", ["51", "-1"]),
            (Kind::GridSide(5), "25 3 3", "3 25", ["0", "3 26"]),
            (Kind::TextUpTo(3), "Zoë ", "Zoë", ["", "Zoey"]),
        ] {
            let question = Question {
                text: String::new(),
                kind: Some(kind),
            };
            assert_eq!(accept_answer(&question, given).as_deref(), Some(taken));
            assert_eq!(
                refused.map(|answer| accept_answer(&question, answer)),
                [None, None]
            );
        }
    }
}
