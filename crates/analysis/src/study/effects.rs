//! Grand averages, their peaks, and the effects that the plan asks for.

use ndarray::{Array3, Axis as Along};

use super::{
    Effect, Study,
    grid::Family,
    person::{Averaged, Person},
};
use crate::{
    erp::{Average, Group, Selection, window_means},
    figure::{Axis, Figure, Guide, Mark, Panel, Point, spread},
    report::{Blocks, Section, mean_cells},
    sections::{self, AMPLITUDE, Averages, POWER_CHANGE},
    stats::{mean, paired_t, repeated_measures, wilcoxon},
};

/// What is known about one set of classes.
struct Set<'a> {
    study: &'a Study<'a>,
    index: usize,
    labels: Vec<String>,
    /// Those in which anyone has these classes.
    conditions: Vec<String>,
    groups: Vec<Group>,
}

impl Study<'_> {
    pub(super) fn averages(&self, index: usize) -> Section {
        let classes = &self.design.classes[index];
        let mut section = self.section(format!("Averages: {}", classes.title()));
        let all = || {
            self.people.iter().flat_map(|person| {
                person.averages[index]
                    .iter()
                    .map(move |(name, own)| (person, name, own))
            })
        };
        let Some((.., first)) = all().next() else {
            section.warn(format!(
                "No condition has EEG with all of these classes: {}.",
                classes.title()
            ));
            return section;
        };
        for (person, condition, own) in all() {
            let whose = format!("{} in {condition}", person.record.name);
            if !own.is_like(first) {
                section.warn(format!("{whose} has other channels or another rate than the first, and is not in the grand averages."));
            }
            sections::rejection_warning(&own.erps)
                .inspect(|warning| section.warn(format!("{whose}: {warning}")));
        }
        let grand = |condition: &String| {
            let alike = all().filter(|(_, name, own)| *name == condition && own.is_like(first));
            Group::across(&alike.map(|(.., own)| &own.group).collect::<Vec<_>>())
        };
        let set = Set {
            study: self,
            index,
            labels: classes.named.iter().map(|(name, _)| name.clone()).collect(),
            conditions: classes
                .conditions
                .iter()
                .filter(|&condition| all().any(|(_, name, _)| name == condition))
                .cloned()
                .collect(),
            groups: classes.conditions.iter().filter_map(grand).collect(),
        };
        let unit = if self.people.len() > 1 {
            "participants"
        } else {
            "epochs"
        };
        Averages {
            erps: &first.erps,
            groups: &set.groups,
            unit,
        }
        .draw(&mut section);
        set.peaks(&mut section, classes.named[0].1 == Selection::Messages);
        classes
            .effects
            .iter()
            .for_each(|effect| set.effect(&mut section, effect, first));
        section
    }
}

impl Averaged {
    fn is_like(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.erps, &other.erps);
        ours.montage.channels == theirs.montage.channels
            && ours.times_s.len() == theirs.times_s.len()
            && ours.wavelets.frequencies_hz == theirs.wavelets.frequencies_hz
            && ours.wavelets.bands_hz == theirs.wavelets.bands_hz
    }

    /// Of the classes, and then of the short and the long intervals.
    fn average(&self, index: usize) -> Option<&Average> {
        self.group
            .averages
            .iter()
            .chain(&self.group.by_interval)
            .nth(index)
            .filter(|average| average.accepted > 0)
    }

    /// Latency and amplitude at the focus.
    fn peak(&self, index: usize) -> Option<[f64; 2]> {
        self.erps.peak(
            self.average(index)?
                .potentials
                .mean
                .row(self.erps.montage.focus),
        )
    }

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
    fn own<'b>(&self, person: &'b Person, condition: &str) -> Option<&'b Averaged> {
        person.averages[self.index].get(condition)
    }

    fn footnote(&self) -> String {
        sections::counts(&self.groups, |group| &group.averages)
    }

    /// Those of task messages are also tested, as in Kirchner et al. 2016.
    fn peaks(&self, section: &mut Section, are_tested: bool) {
        let study = self.study;
        let peaks = |class: usize, part: usize| {
            study.by_person(&self.conditions, |person, condition| {
                Some(self.own(person, condition)?.peak(class)?[part])
            })
        };
        let intervals = ["short interval", "long interval"].map(String::from);
        let mut rows = Vec::new();
        for (class, name) in self.labels.iter().chain(&intervals).enumerate() {
            let (latencies, amplitudes) = (peaks(class, 0), peaks(class, 1));
            rows.extend(amplitudes.levels.iter().map(|condition| {
                let [amplitude, latency] =
                    [&amplitudes, &latencies].map(|grid| mean_cells(&grid.values(condition), 3));
                [vec![name.clone(), condition.clone()], amplitude, latency].concat()
            }));
        }
        for (part, measure, label) in [(1, "amplitude", AMPLITUDE), (0, "latency", "Latency (s)")] {
            let title = format!("Peak {measure}, {}", self.labels[0]);
            section.figure(
                peaks(0, part)
                    .figure(title, "Condition", Axis::new(label), "participant")
                    .footnote(self.footnote()),
            );
        }
        let header = [
            "Class",
            "Condition",
            AMPLITUDE,
            "Amplitude low",
            "Amplitude high",
            "Latency (s)",
            "Latency low",
            "Latency high",
        ];
        section.table(
            "Means of the participants' peaks, with 95 % limits",
            &header,
            rows,
        );
        if are_tested {
            section.rank_tests(
                "peak amplitude",
                "condition",
                study.alpha(),
                &peaks(0, 1).blocks(),
            );
            let by_interval = self.conditions.iter().map(|condition| {
                let row = |person| {
                    (0..2)
                        .map(|half| {
                            Some(
                                self.own(person, condition)?
                                    .peak(self.labels.len() + half)?[1],
                            )
                        })
                        .collect()
                };
                within(
                    condition,
                    Blocks::complete(intervals.to_vec(), study.people.iter().map(row))
                        .compare(wilcoxon),
                )
            });
            section.tests("peak by interval", study.alpha(), by_interval);
        }
    }

    fn effect(&self, section: &mut Section, effect: &Effect, first: &Averaged) {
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

/// Adds to each test's name where it was made.
fn within(place: &str, family: Family) -> Family {
    family
        .into_iter()
        .map(|(name, test)| (format!("{name}, {place}"), test))
        .collect()
}
