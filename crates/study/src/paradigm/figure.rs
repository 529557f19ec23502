//! Figures as a paradigm describes them, and the pools from which their details are drawn.

use std::collections::BTreeMap;

use mindpace_wire::{Figure, Shape, TaskKind, figure::Kind};
use rand::Rng;
use rand_chacha::ChaCha8Rng;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::check::{self, Checked};

/// Lists of values by name. One value of each is cued anew for every block.
pub(super) type Pools = BTreeMap<String, Vec<String>>;

const MAX_TEXT_CHARS: usize = 200;

/// A value as it stands, or a way to take one from a pool.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(
    untagged,
    expecting = "a text, or one of { cued = POOL }, { other = POOL }, { any = POOL } and { again = POOL }"
)]
enum Value {
    Literal(String),
    Drawn(Draw),
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Draw {
    /// The block's cued value.
    Cued(String),
    /// Any but the cued one.
    Other(String),
    /// Any but the one that was drawn last.
    Any(String),
    /// The one that was drawn last, which at first is the cued one.
    Again(String),
}

impl Draw {
    fn pool(&self) -> &str {
        let (Self::Cued(pool) | Self::Other(pool) | Self::Any(pool) | Self::Again(pool)) = self;
        pool
    }
}

/// One of `shape`, `text` and `icon`, at a place on the stage.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct FigureSpec {
    /// `square`, `circle`, `triangle`, `diamond` or `cross`.
    shape: Option<Value>,
    text: Option<Value>,
    /// `send_message`, `go_to_landmark` or `recharge`.
    icon: Option<Value>,
    /// As `#rrggbb`.
    colour: Value,
    /// Of its centre, as a share of the stage from the left.
    x: f64,
    /// The same from the top.
    y: f64,
    /// Its height, as a share of the stage.
    size: f64,
    /// It appears in a random cell of the paradigm's grid.
    pub(super) on_grid: bool,
}

impl Default for FigureSpec {
    fn default() -> Self {
        Self {
            shape: None,
            text: None,
            icon: None,
            colour: Value::Literal("#e6e6e6".into()),
            x: 0.5,
            y: 0.5,
            size: 0.15,
            on_grid: false,
        }
    }
}

fn shape(name: &str) -> Option<Shape> {
    Shape::from_str_name(&format!("SHAPE_{}", name.to_uppercase()))
        .filter(|&shape| shape != Shape::Unspecified)
}

fn icon(name: &str) -> Option<TaskKind> {
    TaskKind::from_str_name(&format!("TASK_KIND_{}", name.to_uppercase()))
        .filter(|&kind| kind != TaskKind::Unspecified)
}

fn is_colour(text: &str) -> bool {
    let digits = text.strip_prefix('#').unwrap_or_default();
    digits.len() == 6 && digits.chars().all(|c| c.is_ascii_hexdigit())
}

impl FigureSpec {
    pub(super) fn validate(&self, place: &str, pools: &Pools) -> Checked {
        let kinds = [&self.shape, &self.text, &self.icon];
        check::require(kinds.into_iter().flatten().count() == 1, || {
            format!("{place}: give each figure one of shape, text and icon")
        })?;
        check::range(&format!("{place}: x"), self.x, 0.0..=1.0)?;
        check::range(&format!("{place}: y"), self.y, 0.0..=1.0)?;
        check::range(&format!("{place}: size"), self.size, 0.005..=1.0)?;
        let each = |key: &str, value: Option<&Value>, fits: fn(&str) -> bool, remedy: &str| {
            let candidates = match value {
                None => &[][..],
                Some(Value::Literal(text)) => std::slice::from_ref(text),
                Some(Value::Drawn(draw)) => {
                    let names = pools.keys().map(String::as_str);
                    check::known(&format!("{place}: the pool of {key}"), draw.pool(), names)?;
                    &pools[draw.pool()]
                }
            };
            match candidates.iter().find(|text| !fits(text)) {
                Some(text) => Err(format!("{place}: {key} cannot be {text:?}: use {remedy}")),
                None => Ok(()),
            }
        };
        let shapes = "square, circle, triangle, diamond or cross";
        each(
            "shape",
            self.shape.as_ref(),
            |name| shape(name).is_some(),
            shapes,
        )?;
        let icons = "send_message, go_to_landmark or recharge";
        each(
            "icon",
            self.icon.as_ref(),
            |name| icon(name).is_some(),
            icons,
        )?;
        let short = |text: &str| text.chars().count() <= MAX_TEXT_CHARS;
        each(
            "text",
            self.text.as_ref(),
            short,
            &format!("at most {MAX_TEXT_CHARS} characters"),
        )?;
        each("colour", Some(&self.colour), is_colour, "the form #rrggbb")
    }
}

/// Draws the figures of one block.
pub(super) struct Painter<'a> {
    pools: &'a Pools,
    /// The index of the cued value and of the last drawn one, by pool.
    picks: BTreeMap<&'a str, (usize, usize)>,
}

impl<'a> Painter<'a> {
    pub(super) fn new(pools: &'a Pools, rng: &mut ChaCha8Rng) -> Self {
        let cue = |(name, values): (&'a String, &Vec<String>)| {
            let cued = rng.random_range(0..values.len());
            (name.as_str(), (cued, cued))
        };
        Self {
            pools,
            picks: pools.iter().map(cue).collect(),
        }
    }

    pub(super) fn paint(&mut self, spec: &FigureSpec, rng: &mut ChaCha8Rng) -> Figure {
        let mut resolve = |value: &Value| self.resolve(value, rng);
        let shape = spec.shape.as_ref().and_then(|value| shape(&resolve(value)));
        let icon = spec.icon.as_ref().and_then(|value| icon(&resolve(value)));
        let text = spec.text.as_ref().map(&mut resolve);
        Figure {
            x: spec.x,
            y: spec.y,
            size: spec.size,
            colour: resolve(&spec.colour),
            kind: (shape.map(|shape| Kind::Shape(shape.into())))
                .or(icon.map(|icon| Kind::TaskIcon(icon.into())))
                .or(text.map(Kind::Text)),
        }
    }

    fn resolve(&mut self, value: &Value, rng: &mut ChaCha8Rng) -> String {
        let draw = match value {
            Value::Literal(text) => return text.clone(),
            Value::Drawn(draw) => draw,
        };
        let values = &self.pools[draw.pool()];
        let (cued, last) = self
            .picks
            .get_mut(draw.pool())
            .expect("every pool has a pick");
        let mut any_but = |index: usize| (index + rng.random_range(1..values.len())) % values.len();
        *last = match draw {
            Draw::Cued(_) => *cued,
            Draw::Other(_) => any_but(*cued),
            Draw::Any(_) => any_but(*last),
            Draw::Again(_) => *last,
        };
        values[*last].clone()
    }
}
