//! Averages over time.

use ndarray::Array2;

use super::{AMPLITUDE, POWER_CHANGE, joined, time_axis};
use crate::{
    erp::{Average, Erps, Estimate, Group},
    figure::{Axis, Figure, Guide, Mark, Panel, Point},
    report::Section,
    stats::quantile,
};

/// Rows and columns of a single-trial image; more would be finer than it is drawn.
const IMAGE_ROWS: usize = 60;
const IMAGE_COLUMNS: usize = 150;

/// The averages of some conditions, to be drawn.
pub(crate) struct Averages<'a> {
    /// Gives their channels, times and settings.
    pub(crate) erps: &'a Erps,
    pub(crate) groups: &'a [Group],
    /// What the intervals are over: `epochs` or `participants`.
    pub(crate) unit: &'a str,
}

impl Averages<'_> {
    /// Adds every figure.
    pub(crate) fn draw(&self, section: &mut Section) {
        let settings = &self.erps.settings;
        let ([low_hz, high_hz], [start_s, end_s]) = (settings.band_hz, settings.epoch_s);
        section.text(format!(
            "Zero-phase band-pass of {low_hz} to {high_hz} Hz, {}, epochs from {start_s} to {end_s} s less their mean up to 0 s. \
             An epoch is rejected if a channel goes beyond ±{} µV, or if a gap, an end of the recording or a missing value is in it. \
             Bands are 95 % confidence intervals over {}.",
            self.erps.montage.description, settings.reject_uv, self.unit
        ));
        section.figure(
            self.at_focus(|group| &group.averages, "Average")
                .caption("The shaded times are searched for the peak."),
        );
        if self
            .groups
            .iter()
            .any(|group| group.by_interval.iter().all(|average| average.accepted > 0))
        {
            let class = &self.erps.classes[0].name;
            section.figure(self.at_focus(|group| &group.by_interval, "Short against long intervals").caption(format!(
                "Epochs of the class “{class}”, split at each person's median time since the one before; for task messages, since any message."
            )));
        }
        if self.erps.montage.channels.len() > 1 {
            self.groups
                .iter()
                .for_each(|group| section.figure(self.at_every_channel(group)));
        }
        section.figure(self.single_trials());
        self.draw_maps(section);
        section.figure(self.power_changes());
        self.draw_power_maps(section);
    }

    pub(super) fn focus(&self) -> &str {
        &self.erps.montage.channels[self.erps.montage.focus]
    }

    pub(super) fn counts(&self) -> String {
        counts(self.groups, |group| &group.averages)
    }

    fn at_focus(&self, part: fn(&Group) -> &Vec<Average>, title: &str) -> Figure {
        let panel = |group: &Group| {
            let lines = self.lines(part(group), self.erps.montage.focus);
            Panel::new(
                &group.name,
                lines.chain([Mark::Guide(Guide::Span(self.erps.settings.peak_s))]),
            )
        };
        let panels = self.groups.iter().map(panel).collect();
        Figure::plot(
            format!("{title} at {}", self.focus()),
            time_axis(),
            Axis::new(AMPLITUDE),
            panels,
        )
        .footnote(counts(self.groups, part))
    }

    fn at_every_channel(&self, group: &Group) -> Figure {
        let panel = |channel: usize| {
            Panel::new(
                &self.erps.montage.channels[channel],
                self.lines(&group.averages, channel),
            )
        };
        let panels = super::front_to_back(&self.erps.montage.channels)
            .into_iter()
            .map(panel)
            .collect();
        Figure::plot(
            joined(&["Averages of all channels", &group.name]),
            time_axis(),
            Axis::new(AMPLITUDE),
            panels,
        )
        .caption("Channels are in order from front to back.")
        .footnote(counts(std::slice::from_ref(group), |group| &group.averages))
    }

    fn lines<'a>(
        &'a self,
        averages: &'a [Average],
        channel: usize,
    ) -> impl Iterator<Item = Mark> + 'a {
        let present = averages.iter().filter(|average| average.accepted > 0);
        present
            .map(move |average| {
                line(
                    &average.name,
                    &self.erps.times_s,
                    &average.potentials,
                    channel,
                )
            })
            .chain(ORIGIN)
    }

    fn single_trials(&self) -> Figure {
        let step = self.erps.times_s.len().div_ceil(IMAGE_COLUMNS);
        let times_s: Vec<f64> = self.erps.times_s.iter().copied().step_by(step).collect();
        let (mut panels, mut sizes) = (Vec::new(), Vec::new());
        for (group, average) in self
            .groups
            .iter()
            .flat_map(|group| group.present().map(move |average| (group, average)))
        {
            let (count, rows) = (average.trials.len(), average.trials.len().min(IMAGE_ROWS));
            let values = Array2::from_shape_fn((rows, times_s.len()), |(row, column)| {
                let merged = &average.trials[row * count / rows..(row + 1) * count / rows];
                merged
                    .iter()
                    .map(|trial| f64::from(trial[column * step]))
                    .sum::<f64>()
                    / merged.len() as f64
            });
            sizes.extend(values.iter().map(|value| value.abs()));
            let y = (0..rows)
                .map(|row| 100.0 * (row as f64 + 0.5) / rows as f64)
                .collect();
            let title = format!(
                "{}\n{:.1} epochs a row",
                joined(&[&group.name, &average.name]),
                count as f64 / rows as f64
            );
            panels.push(Panel::new(
                title,
                [
                    Mark::Heat {
                        x: times_s.clone(),
                        y,
                        values,
                    },
                    Mark::Guide(Guide::AtX(0.0)),
                ],
            ));
        }
        Figure::plot(format!("Single trials at {}", self.focus()), time_axis(), Axis::new("Place in order (%)"), panels)
            .columns(match self.erps.classes.len() { count @ 2..=3 => count, _ => 2 })
.scale(AMPLITUDE, 0.0, quantile(&sizes, 0.99))
            .caption("Epochs in the order of recording, from the bottom up. The largest 1 % of values are beyond the colour scale.")
            .footnote(self.counts())
    }

    fn power_changes(&self) -> Figure {
        let mut panels = Vec::new();
        for (band, [low_hz, high_hz]) in self.erps.wavelets.bands_hz.iter().enumerate() {
            panels.extend(self.groups.iter().map(|group| {
                let of_class = |average: &Average| {
                    line(
                        &average.name,
                        &self.erps.power_times_s,
                        &average.power_changes[band],
                        self.erps.montage.focus,
                    )
                };
                Panel::new(
                    joined(&[&group.name, &format!("{low_hz}–{high_hz} Hz")]),
                    group.present().map(of_class).chain(ORIGIN),
                )
            }));
        }
        Figure::plot(format!("ERD and ERS at {}", self.focus()), time_axis(), Axis::new(POWER_CHANGE), panels)
            .caption("Band power, evoked activity included, against its mean over all classes up to 0 s. Below zero is desynchronisation.")
            .footnote(self.counts())
    }
}

const ORIGIN: [Mark; 2] = [Mark::Guide(Guide::AtX(0.0)), Mark::Guide(Guide::AtY(0.0))];

fn line(series: &str, times_s: &[f64], estimate: &Estimate, channel: usize) -> Mark {
    let point = |(index, &time_s): (usize, &f64)| {
        let mean = estimate.mean[[channel, index]];
        let y_interval = estimate
            .margin
            .as_ref()
            .map(|margin| [-1.0, 1.0].map(|side| mean + side * margin[[channel, index]]));
        Point {
            y_interval,
            ..Point::new(time_s, mean)
        }
    };
    Mark::line(series, times_s.iter().enumerate().map(point))
}

/// How many epochs of each class were used and rejected.
pub(crate) fn counts(groups: &[Group], part: fn(&Group) -> &Vec<Average>) -> String {
    let of_group = |group: &Group| {
        let seen = part(group)
            .iter()
            .filter(|average| average.accepted + average.rejected > 0);
        let classes: Vec<String> = seen
            .map(|average| {
                format!(
                    "{} {} ({})",
                    average.name, average.accepted, average.rejected
                )
            })
            .collect();
        if group.name.is_empty() {
            classes.join(", ")
        } else {
            format!("in {}, {}", group.name, classes.join(", "))
        }
    };
    format!(
        "Epochs used (rejected): {}.",
        groups.iter().map(of_group).collect::<Vec<_>>().join("; ")
    )
}

/// Says which channels cost the most epochs, if they cost over half of them.
pub(crate) fn rejection_warning(erps: &Erps) -> Option<String> {
    let accepted: usize = erps
        .classes
        .iter()
        .map(|class| class.potentials.count())
        .sum();
    let rejected: usize = erps.classes.iter().map(|class| class.rejected).sum();
    let mut worst: Vec<(&usize, &String)> =
        erps.rejections.iter().zip(&erps.montage.channels).collect();
    worst.sort_by_key(|&(count, _)| std::cmp::Reverse(count));
    let worst: Vec<String> = worst
        .iter()
        .take(4)
        .filter(|(count, _)| **count > 0)
        .map(|(count, name)| format!("{name} ({count})"))
        .collect();
    let cause = match worst.as_slice() {
        [] => "They hold a gap, an end of the recording or a missing value; shorten the epoch, or leave out a channel that has no values.".to_owned(),
        _ => format!("Most often beyond ±{} µV: {}. Leave bad channels out, or raise the limit.", erps.settings.reject_uv, worst.join(", ")),
    };
    (rejected > accepted).then(|| {
        format!(
            "{rejected} of {} epochs were rejected. {cause}",
            accepted + rejected
        )
    })
}
