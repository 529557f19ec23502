//! The amplitudes and band powers that a study's plan compares.

use ndarray::{Array3, Axis as Along};

use super::{Effect, averages::Set, grid::within, person::Averaged};
use crate::{
    erp::window_means,
    figure::{Axis, Figure, Guide, Mark, Panel, Point, spread},
    report::{Blocks, Section},
    sections::{self, AMPLITUDE, POWER_CHANGE},
    stats::{mean, paired_t, repeated_measures},
};

impl Averaged {
    fn size(&self, effect: &Effect, channels: &[String], class: usize) -> Option<f64> {
        let average = self.average(class)?;
        let (estimate, times_s) = match effect.band_hz {
            None => (&average.potentials, &self.erps.times_s),
            Some(band) => {
                let band = self
                    .erps
                    .wavelets
                    .bands_hz
                    .iter()
                    .position(|known| *known == band)?;
                (&average.power_changes[band], &self.erps.power_times_s)
            }
        };
        let means = window_means(estimate.mean.view(), times_s, effect.window_s);
        mean(
            &self
                .erps
                .montage
                .find(channels)
                .ok()?
                .into_iter()
                .map(|channel| means[channel])
                .collect::<Vec<_>>(),
        )
    }
}

impl Set<'_> {
    pub(super) fn effect(&self, section: &mut Section, effect: &Effect, first: &Averaged) {
        let is_there = |name: &String| first.erps.montage.find(std::slice::from_ref(name)).is_ok();
        let (channels, missing): (Vec<String>, Vec<String>) =
            effect.channels.iter().cloned().partition(is_there);
        if !missing.is_empty() {
            section.warn(format!(
                "The effect “{}” lacks channels that were not recorded: {}.",
                effect.name,
                missing.join(", ")
            ));
        }
        let (labels, conditions) = (&self.labels, &self.conditions);
        let cells = |person| {
            let of_class = |class| conditions.iter().map(move |condition| (class, condition));
            let size = |(class, condition): (usize, &String)| {
                self.own(person, condition)?.size(effect, &channels, class)
            };
            (0..labels.len())
                .flat_map(of_class)
                .map(size)
                .collect::<Option<Vec<f64>>>()
        };
        let rows: Vec<Vec<f64>> = self.study.people.iter().filter_map(cells).collect();
        if rows.is_empty() {
            return section.warn(format!(
                "The effect “{}” could not be measured in every class and condition for anyone.",
                effect.name
            ));
        }
        let sizes = Array3::from_shape_fn(
            (rows.len(), labels.len(), conditions.len()),
            |(person, class, condition)| rows[person][class * conditions.len() + condition],
        );
        section.figure(self.effect_figure(effect, &channels, &sizes));
        if rows.len() < 2 {
            return;
        }
        let factors = [
            ("class", labels.len()),
            ("condition", conditions.len()),
            ("class x condition", labels.len().min(conditions.len())),
        ];
        let anova = factors
            .into_iter()
            .zip(repeated_measures(sizes.view()))
            .filter(|((_, levels), _)| *levels > 1);
        let between_classes = Blocks {
            levels: labels.clone(),
            values: sizes.sum_axis(Along(2)) / conditions.len() as f64,
        };
        let between_conditions =
            labels
                .iter()
                .zip(sizes.axis_iter(Along(1)))
                .flat_map(|(label, values)| {
                    within(
                        label,
                        Blocks {
                            levels: conditions.clone(),
                            values: values.to_owned(),
                        }
                        .compare(paired_t),
                    )
                });
        let anova = anova
            .map(|((name, _), test)| (name.to_owned(), test))
            .collect();
        section.tests(
            &effect.name,
            self.study.alpha(),
            [
                anova,
                between_classes.compare(paired_t),
                between_conditions.collect(),
            ],
        );
    }

    /// `sizes` is participants × classes × conditions.
    fn effect_figure(&self, effect: &Effect, channels: &[String], sizes: &Array3<f64>) -> Figure {
        let dots = self
            .labels
            .iter()
            .zip(sizes.axis_iter(Along(1)))
            .enumerate()
            .map(|(class, (label, values))| {
                let points = values.columns().into_iter().enumerate();
                Mark::dots(
                    label,
                    points
                        .map(|(place, people)| {
                            Point::mean_of(
                                spread(place, class, self.labels.len()),
                                &people.to_vec(),
                            )
                        })
                        .collect::<Vec<_>>(),
                )
            });
        let ([from_s, to_s], band) = (
            effect.window_s,
            effect.band_hz.map(|[low, high]| format!("{low}–{high} Hz")),
        );
        let title = sections::joined(&[
            &effect.name,
            &band.unwrap_or_default(),
            &format!("{from_s} to {to_s} s at {}", channels.join(", ")),
        ]);
        let y = Axis::new(if effect.band_hz.is_some() {
            POWER_CHANGE
        } else {
            AMPLITUDE
        });
        Figure::plot(title, Axis::of("Condition", &self.conditions), y, Panel::only(dots.chain([Mark::Guide(Guide::AtY(0.0))])))
            .caption("Means over participants, with 95 % intervals. The ANOVA has the correction of Greenhouse and Geisser.")
            .footnote(self.footnote())
    }
}
