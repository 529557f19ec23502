//! Axes: their ranges and ticks.

/// What an axis shows. It reaches as far as the data do.
#[derive(Clone, Debug, Default)]
pub(crate) struct Axis {
    /// The quantity, with its unit in brackets.
    pub(super) label: String,
    /// The names of the places 0, 1, 2 and so on, if the axis is not one of numbers.
    pub(super) categories: Vec<String>,
    /// Values that it shows whatever the data are.
    included: Vec<f64>,
    whole: bool,
}

/// An axis fitted to its data.
pub(super) struct Ruler<'a> {
    axis: &'a Axis,
    pub(super) range: [f64; 2],
}

impl Axis {
    pub(crate) fn new(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            ..Self::default()
        }
    }

    pub(crate) fn of(
        label: impl Into<String>,
        categories: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        Self {
            categories: categories.into_iter().map(Into::into).collect(),
            ..Self::new(label)
        }
    }

    pub(crate) fn including(self, values: &[f64]) -> Self {
        Self {
            included: values.to_vec(),
            ..self
        }
    }

    /// With ticks at whole numbers only.
    pub(crate) fn whole(self) -> Self {
        Self {
            whole: true,
            ..self
        }
    }

    /// Leaves `padding`, a share of the range, free at either end.
    pub(super) fn fit(&self, data: impl Iterator<Item = f64>, padding: f64) -> Ruler<'_> {
        let values = data
            .chain(self.included.iter().copied())
            .filter(|value| value.abs() < 1e100);
        let [low, high] = values.fold([f64::MAX, f64::MIN], |[low, high], value| {
            [low.min(value), high.max(value)]
        });
        let range = match self.categories.len() {
            0 if low > high => [0.0, 1.0],
            0 if high - low <= 1e-9 * high.abs().max(1e-9) => {
                [low - 0.5 - 0.1 * low.abs(), high + 0.5 + 0.1 * low.abs()]
            }
            0 => [low - padding * (high - low), high + padding * (high - low)],
            count => [-0.5, count as f64 - 0.5],
        };
        Ruler { axis: self, range }
    }
}

impl Ruler<'_> {
    /// Where `value` lies, from 0 at the start to 1 at the end.
    pub(super) fn share(&self, value: f64) -> f64 {
        (value - self.range[0]) / (self.range[1] - self.range[0])
    }

    pub(super) fn has_categories(&self) -> bool {
        !self.axis.categories.is_empty()
    }

    /// Every category, or round numbers with about `steps` steps over the range. One number alone
    /// would give no scale.
    pub(super) fn ticks(&self, steps: f64) -> Vec<(f64, String)> {
        if self.has_categories() {
            let categories = self.axis.categories.iter().enumerate();
            return categories
                .map(|(place, name)| (place as f64, name.clone()))
                .collect();
        }
        let ticks = self.numbers(steps);
        if ticks.len() > 1 {
            ticks
        } else {
            self.numbers(5.0)
        }
    }

    fn numbers(&self, steps: f64) -> Vec<(f64, String)> {
        let [low, high] = self.range;
        let least = ((high - low) / steps.max(2.5)).max(if self.axis.whole { 1.0 } else { 0.0 });
        let decade = 10f64.powf(least.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .map(|round| round * decade)
            .into_iter()
            .find(|&step| step >= least);
        let step = step.unwrap_or(10.0 * decade);
        let decimals = (-step.log10() - 1e-9).ceil().max(0.0) as usize;
        let multiples = (low / step - 1e-6).ceil() as i64..=(high / step + 1e-6).floor() as i64;
        let tick = |value: f64| (value, format!("{value:.decimals$}").replace('-', "−"));
        multiples
            .map(|multiple| tick(multiple as f64 * step))
            .collect()
    }
}
