//! Averages and signed r² over the scalp, over channels and over frequencies.

use ndarray::Array2;

use super::{AMPLITUDE, Averages, POWER_CHANGE, front_to_back, joined, time_axis};
use crate::{
    erp::window_means,
    figure::{Axis, Figure, Guide, Mark, Panel, position},
    report::Section,
};

const SIGNED_R2: &str = "Signed r²";
const WINDOWS: usize = 6;
/// Rhythms are suppressed from this time on (Nicolae et al. 2017).
const SUPPRESSION_FROM_S: f64 = 0.35;
pub(super) const HEADS: &str = "Seen from above with the nose up; dots are electrodes, and the scalp far from any is left white.";

impl Averages<'_> {
    pub(super) fn draw_maps(&self, section: &mut Section) {
        let channels = &self.erps.montage.channels;
        let differences: Vec<_> = (self.groups.iter())
            .flat_map(|group| {
                group
                    .differences
                    .iter()
                    .flatten()
                    .map(|one| (joined(&[&group.name, &one.name]), one))
            })
            .collect();
        let unplaced: Vec<&str> = channels
            .iter()
            .filter(|name| position(name).is_none())
            .map(String::as_str)
            .collect();
        if !unplaced.is_empty() {
            section.text(format!(
                "Scalp maps need 10-05 names for at least half of the channels, and leave out those with none: {}.",
                unplaced.join(", ")
            ));
        }
        let potentials = (self.groups.iter()).flat_map(|group| {
            group.present().map(|average| {
                (
                    joined(&[&group.name, &average.name]),
                    &average.potentials.mean,
                )
            })
        });
        section.figure(self.heads_over_time("Potentials over the scalp", AMPLITUDE, potentials));
        let r2 = differences
            .iter()
            .map(|(name, difference)| (name.clone(), &difference.potentials));
        section.figure(self.heads_over_time("Signed r² over the scalp", SIGNED_R2, r2.clone()));
        section.figure(
            channels_over_time("Signed r² over channels and time", channels, &self.erps.times_s, r2)
                .scale(SIGNED_R2, 0.0, None)
                .caption("The share of variance that the class explains, positive where the first class is higher.")
                .footnote(self.counts()),
        );
        let spectrograms = differences.iter().map(|(name, difference)| {
            let (x, y) = (
                self.erps.power_times_s.clone(),
                self.erps.wavelets.frequencies_hz.clone(),
            );
            Panel::new(
                name,
                [
                    Mark::Heat {
                        x,
                        y,
                        values: difference.spectrogram.clone(),
                    },
                    Mark::Guide(Guide::AtX(0.0)),
                ],
            )
        });
        let title = format!("Signed r² over time and frequency at {}", self.focus());
        section.figure(
            Figure::plot(
                title,
                time_axis(),
                Axis::new("Frequency (Hz)"),
                spectrograms.collect(),
            )
            .scale(SIGNED_R2, 0.0, None)
            .caption("Of the logarithm of power, in Hann windows of 0.5 s.")
            .footnote(self.counts()),
        );
    }

    pub(super) fn draw_power_maps(&self, section: &mut Section) {
        let window_s = [SUPPRESSION_FROM_S, self.erps.settings.epoch_s[1]];
        let mut panels = Vec::new();
        for group in self.groups.iter().filter(|_| window_s[0] < window_s[1]) {
            for (band, [low_hz, high_hz]) in self.erps.wavelets.bands_hz.iter().enumerate() {
                panels.extend(group.present().filter_map(|average| {
                    let values = window_means(
                        average.power_changes[band].mean.view(),
                        &self.erps.power_times_s,
                        window_s,
                    );
                    let title = format!(
                        "{}\n{low_hz}–{high_hz} Hz",
                        joined(&[&group.name, &average.name])
                    );
                    head(title, &self.erps.montage.channels, values)
                }));
            }
        }
        let title = format!(
            "ERD and ERS over the scalp, {} to {} s",
            window_s[0], window_s[1]
        );
        section.figure(
            Figure::heads(title, POWER_CHANGE, panels)
                .columns(WINDOWS)
                .caption(HEADS)
                .footnote(self.counts()),
        );
    }

    /// A row of heads for each matrix of channels × times.
    fn heads_over_time<'a>(
        &self,
        title: &str,
        label: &str,
        rows: impl Iterator<Item = (String, &'a Array2<f64>)>,
    ) -> Figure {
        let end_s = self.erps.settings.epoch_s[1];
        let edge_s =
            |index: usize| (end_s * (10.0 + 90.0 * index as f64 / WINDOWS as f64)).round() / 100.0;
        let mut panels = Vec::new();
        for (name, values) in rows {
            panels.extend((0..WINDOWS).filter_map(|index| {
                let [from_s, to_s] = [edge_s(index), edge_s(index + 1)];
                let means = window_means(values.view(), &self.erps.times_s, [from_s, to_s]);
                head(
                    format!("{name}\n{from_s:.2}–{to_s:.2} s"),
                    &self.erps.montage.channels,
                    means,
                )
            }));
        }
        Figure::heads(title, label, panels)
            .columns(WINDOWS)
            .caption(format!("Means over each span of time. {HEADS}"))
            .footnote(self.counts())
    }
}

/// A scalp map, if half of the channels have a position. On a cap lettered A1 to D32, a few names
/// only look like positions.
pub(super) fn head(title: String, channels: &[String], values: Vec<f64>) -> Option<Panel> {
    let is_placed = 2 * channels.iter().filter_map(|name| position(name)).count() >= channels.len();
    is_placed.then(|| {
        Panel::new(
            title,
            [Mark::Scalp {
                channels: channels.to_vec(),
                values,
            }],
        )
    })
}

/// A heat map for each matrix of channels × times.
pub(super) fn channels_over_time<'a>(
    title: &str,
    channels: &[String],
    times_s: &[f64],
    maps: impl Iterator<Item = (String, &'a Array2<f64>)>,
) -> Figure {
    let order = front_to_back(channels);
    let panel = |(name, values): (String, &Array2<f64>)| {
        let (x, y) = (
            times_s.to_vec(),
            (0..order.len()).map(|row| row as f64).collect(),
        );
        Panel::new(
            name,
            [
                Mark::Heat {
                    x,
                    y,
                    values: values.select(ndarray::Axis(0), &order),
                },
                Mark::Guide(Guide::AtX(0.0)),
            ],
        )
    };
    Figure::plot(
        title,
        time_axis(),
        Axis::of("Channel", order.iter().map(|&channel| &channels[channel])),
        maps.map(panel).collect(),
    )
}
