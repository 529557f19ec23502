//! What a paradigm file must hold to.

use super::{Class, FigureSpec, Paradigm, Stream, Task};
use crate::check::{self, Checked};

/// A block travels to the console as one message.
const MAX_BLOCK_FIGURES: f64 = 10_000.0;

impl Paradigm {
    pub(crate) fn validate(&self) -> Checked {
        check::version(self.version)?;
        check::range("blocks", self.blocks, 1..=100)?;
        check::range("block_s", self.block_s, 1.0..=3600.0)?;
        let [from_s, to_s] = self.response_window_s;
        check::range("the start of response_window_s", from_s, 0.0..=10.0)?;
        check::range("the end of response_window_s", to_s, from_s..=15.0)?;
        check::range("grid", self.grid.unwrap_or(2), 2..=10)?;
        for (name, values) in &self.pools {
            check::range(
                &format!("the length of pools.{name}"),
                values.len(),
                2..=1000,
            )?;
        }
        self.validate_picture("backdrop", &self.backdrop)?;
        self.validate_picture("cue", &self.cue)?;
        check::range("the number of streams", self.streams.len(), 1..=4)?;
        check::names(
            "streams.classes",
            self.classes().map(|class| class.name.as_str()),
        )?;
        check::names(
            "streams",
            self.streams.iter().map(|stream| stream.name.as_str()),
        )?;
        let mut figures = 0.0;
        for stream in &self.streams {
            self.validate_stream(&format!("stream {}", stream.name), stream)?;
            let largest = stream.classes.iter().map(|class| class.picture.len()).max();
            figures += self.block_s / stream.interval_s * largest.unwrap_or(0).max(1) as f64;
        }
        check::require(figures <= MAX_BLOCK_FIGURES, || {
            format!(
                "a block has {figures:.0} figures, and {MAX_BLOCK_FIGURES} is the most: shorten block_s"
            )
        })?;
        check::range("the number of tasks", self.tasks.len(), 1..=100)?;
        check::names("tasks", self.tasks())?;
        self.tasks
            .iter()
            .try_for_each(|(name, task)| self.validate_task(name, task))
    }

    fn validate_picture(&self, place: &str, picture: &[FigureSpec]) -> Checked {
        check::range(
            &format!("{place}: the number of figures"),
            picture.len(),
            0..=100,
        )?;
        picture.iter().try_for_each(|figure| {
            check::require(!figure.on_grid || self.grid.is_some(), || {
                format!("{place}: on_grid needs a grid: add grid = 5 at the top")
            })?;
            figure.validate(place, &self.pools)
        })
    }

    fn validate_stream(&self, place: &str, stream: &Stream) -> Checked {
        let key = |key| format!("{place}: {key}");
        check::range(&key("interval_s"), stream.interval_s, 0.05..=self.block_s)?;
        check::range(
            &key("jitter_s"),
            stream.jitter_s,
            0.0..=stream.interval_s / 2.0,
        )?;
        // Stimuli of one stream may touch but not overlap. Rounding spares 0.3 - 0.1 < 0.2.
        let shortest_s = ((stream.interval_s - stream.jitter_s) * 1e6).round() / 1e6;
        check::range(&key("duration_s"), stream.duration_s, 0.01..=shortest_s)?;
        check::range(&key("the number of classes"), stream.classes.len(), 1..=100)?;
        stream
            .classes
            .iter()
            .try_for_each(|class| self.validate_class(class))
    }

    fn validate_class(&self, class: &Class) -> Checked {
        let place = format!("class {}", class.name);
        check::names(&format!("{place}: label"), [class.label()])?;
        check::range(&format!("{place}: odds"), class.odds, 1e-6..=1e6)?;
        check::require(
            class.picture.is_empty() != class.tones_hz.is_empty(),
            || format!("{place}: give either a picture or tones_hz"),
        )?;
        for &tone_hz in &class.tones_hz {
            check::range(&format!("{place}: tones_hz"), tone_hz, 50.0..=12_000.0)?;
        }
        self.validate_picture(&place, &class.picture)
    }

    fn validate_task(&self, name: &str, task: &Task) -> Checked {
        let class = |key: &str, class: &str| {
            let names = self.classes().map(|class| class.name.as_str());
            check::known(&format!("tasks.{name}.{key}"), class, names)
        };
        for (name_of_class, key) in &task.keys {
            class("keys", name_of_class)?;
            check::require(is_key_code(key), || {
                format!(
                    "tasks.{name}.keys has {key:?}: use a code such as Space, Enter, KeyJ, Digit1 or ArrowLeft"
                )
            })?;
        }
        let Some(question) = &task.question else {
            return Ok(());
        };
        check::require(
            question.points.is_empty() == question.cells_of.is_some(),
            || format!("tasks.{name}.question: give either points or cells_of"),
        )?;
        for (name_of_class, &points) in &question.points {
            class("question.points", name_of_class)?;
            check::range(&format!("tasks.{name}.question.points"), points, 0..=1000)?;
        }
        if let Some(name_of_class) = &question.cells_of {
            let on_grid = self
                .classes()
                .filter(|class| class.picture.iter().any(|figure| figure.on_grid));
            let key = format!("tasks.{name}.question.cells_of, a class with on_grid,");
            check::known(
                &key,
                name_of_class,
                on_grid.map(|class| class.name.as_str()),
            )?;
        }
        Ok(())
    }
}

/// A mistyped code would leave a whole block without answers.
fn is_key_code(code: &str) -> bool {
    let one = |prefix, fits: fn(&u8) -> bool| {
        code.strip_prefix(prefix)
            .is_some_and(|rest: &str| matches!(rest.as_bytes(), [c] if fits(c)))
    };
    let named = [
        "Space",
        "Enter",
        "ArrowLeft",
        "ArrowRight",
        "ArrowUp",
        "ArrowDown",
        "ShiftLeft",
        "ShiftRight",
    ];
    named.contains(&code)
        || one("Key", u8::is_ascii_uppercase)
        || one("Digit", u8::is_ascii_digit)
        || one("Numpad", u8::is_ascii_digit)
}
