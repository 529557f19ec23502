//! Grand averages and their peaks.

use super::{
    Study,
    grid::within,
    person::{Averaged, Person},
};
use crate::{
    erp::{Average, Group, Selection},
    figure::Axis,
    report::{Blocks, Section, mean_cells},
    sections::{self, AMPLITUDE, Averages},
    stats::UNBOUNDED,
    stats::wilcoxon,
};

/// What is known about one set of classes.
pub(super) struct Set<'a> {
    pub(super) study: &'a Study<'a>,
    index: usize,
    pub(super) labels: Vec<String>,
    /// Those in which anyone has these classes.
    pub(super) conditions: Vec<String>,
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
    pub(super) fn average(&self, index: usize) -> Option<&Average> {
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
}

impl Set<'_> {
    pub(super) fn own<'b>(&self, person: &'b Person, condition: &str) -> Option<&'b Averaged> {
        person.averages[self.index].get(condition)
    }

    pub(super) fn footnote(&self) -> String {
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
                let amplitude = mean_cells(&amplitudes.values(condition), UNBOUNDED, 3);
                let window_s = study.design.plan.erp.peak_s;
                let latency = mean_cells(&latencies.values(condition), window_s, 3);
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
}
