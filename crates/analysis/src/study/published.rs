//! A study's figures beside those of the paper that it follows.

use super::{
    Measure, Published, Study,
    comparison::{Comparison, Verdicts},
    detection::{ACCURACY, AREA, Read},
    pacing::LATE_OR_MISSED,
    person::Person,
};
use crate::{
    report::{Section, fixed},
    run::Shift,
    sections::joined,
    stats::{NOT_NEGATIVE, Range, SHARE, mean, mean_interval},
};

impl Study<'_> {
    /// `sections` hold our findings.
    pub(super) fn published(&self, sections: &[Section]) -> (Section, Verdicts) {
        let plan = self.design.plan;
        let source = if plan.source.is_empty() {
            "the paper"
        } else {
            &plan.source
        };
        let mut section = self.section(format!("Beside {source}"));
        let comparisons: Vec<Comparison> = plan
            .published
            .iter()
            .map(|published| self.compare(published))
            .collect();
        let ours = |name: &str| {
            sections
                .iter()
                .flat_map(Section::findings)
                .find(|finding| finding.name == name)
        };
        let word = |significant: bool| {
            if significant {
                "significant"
            } else {
                "not significant"
            }
        };

        let mut differences: Vec<String> = comparisons
            .iter()
            .filter_map(Comparison::difference)
            .collect();
        let mut judged = comparisons
            .iter()
            .filter(|comparison| comparison.differs.is_some())
            .count();
        let (mut findings, mut untold) = (Vec::new(), 0);
        for theirs in &plan.published_findings {
            let found = ours(&theirs.name);
            let is_powerless = sections.iter().any(|one| one.is_powerless(&theirs.name));
            let telling = found.filter(|_| !is_powerless);
            let differs = telling.map(|found| found.significant != theirs.significant);
            judged += usize::from(telling.is_some());
            untold += usize::from(is_powerless);
            if differs == Some(true) {
                differences.push(format!(
                    "“{}” is {} here and {} there",
                    theirs.name,
                    word(!theirs.significant),
                    word(theirs.significant)
                ));
            }
            let here = match found {
                Some(_) if is_powerless => "too few to tell",
                Some(found) => word(found.significant),
                None => "not tested",
            };
            let words = [&theirs.name, word(theirs.significant), here].map(String::from);
            findings.push(
                [
                    &words[..],
                    &[fixed(found.map(|found| found.p_holm), 4), verdict(differs)],
                ]
                .concat(),
            );
        }
        match (judged, differences.len()) {
            (0, _) => {}
            (_, 0) => section.text(format!(
                "None of the {judged} results that could be compared differs from {source}."
            )),
            (_, count) => section.text(format!(
                "{count} of {judged} results differ from {source}: {}.",
                differences.join("; ")
            )),
        }
        if untold > 0 {
            section.text(format!(
                "{untold} findings are not compared, since so few runs could not have made their tests significant."
            ));
        }
        let row = |comparison: &Comparison| {
            let &Comparison {
                measure,
                published,
                ours,
                low,
                high,
                differs,
                ..
            } = comparison;
            let numbers =
                [Some(published), ours, low, high].map(|number| fixed(number, measure.decimals()));
            [
                &[measure.label().to_owned(), comparison.of.clone()][..],
                &numbers,
                &[verdict(differs)],
            ]
            .concat()
        };
        let title = "Figures. One differs if the paper's lies outside the 95 % limits of our mean";
        section.table(
            title,
            &["Measure", "Of", "Paper", "Ours", "Low", "High", "Differs"],
            comparisons.iter().map(row),
        );
        section.table(
            "Findings",
            &["Comparison", "Paper", "Ours", "p (Holm)", "Differs"],
            findings,
        );
        (
            section,
            Verdicts {
                comparisons,
                differences,
            },
        )
    }

    fn compare(&self, published: &Published) -> Comparison {
        let Published {
            measure,
            of,
            contrast,
            value,
        } = published;
        let online = |read: Read| {
            let own = |person: &Person| {
                let runs = person.online.iter().filter(|(run, _)| run.is_of(of));
                mean(
                    &runs
                        .map(|(_, detection)| read(&detection.evaluation.performance))
                        .collect::<Vec<_>>(),
                )
            };
            self.people.iter().filter_map(own).collect()
        };
        let offline = |read: Read| {
            let pair = self.design.pairs.iter().position(|pair| {
                contrast
                    .as_ref()
                    .is_none_or(|name| *name == pair.contrast.name)
            });
            pair.map_or_else(Vec::new, |pair| self.within(pair, read).values(of))
        };
        let values: Vec<f64> = match measure {
            Measure::RuntimeS => self.means(of, Shift::runtime_s),
            Measure::ReactionTimeS => self.means(of, Shift::reaction_time_s),
            Measure::LateOrMissed => self.means(of, LATE_OR_MISSED),
            Measure::IntervalS => self.means(of, Shift::interval_s),
            Measure::OnlineAuc => online(AREA),
            Measure::OnlineBalancedAccuracy => online(ACCURACY),
            Measure::OfflineAuc => offline(AREA),
            Measure::OfflineBalancedAccuracy => offline(ACCURACY),
        };
        // People who happen to agree exactly say nothing of how far others might differ.
        let interval = mean_interval(&values).filter(|limits| limits.low < limits.high);
        let [least, most] = measure.range();
        Comparison {
            measure: *measure,
            of: joined(&[contrast.as_deref().unwrap_or_default(), of]),
            published: *value,
            ours: mean(&values),
            low: interval.map(|limits| limits.low.max(least)),
            high: interval.map(|limits| limits.high.min(most)),
            differs: interval.map(|limits| !(limits.low..=limits.high).contains(value)),
        }
    }
}

impl Comparison {
    /// In words, if ours differs.
    fn difference(&self) -> Option<String> {
        let [ours, published] =
            [self.ours?, self.published].map(|number| fixed(number, self.measure.decimals()));
        self.differs?.then(|| {
            format!(
                "{} of {} is {ours} here and {published} there",
                self.measure.label(),
                self.of
            )
        })
    }
}

impl Measure {
    fn label(self) -> &'static str {
        match self {
            Self::RuntimeS => "runtime (s)",
            Self::ReactionTimeS => "reaction time (s)",
            Self::LateOrMissed => "late or missed messages",
            Self::IntervalS => "mean interval (s)",
            Self::OnlineAuc => "online AUC",
            Self::OnlineBalancedAccuracy => "online balanced accuracy",
            Self::OfflineAuc => "offline AUC",
            Self::OfflineBalancedAccuracy => "offline balanced accuracy",
        }
    }

    fn range(self) -> Range {
        match self {
            Self::RuntimeS | Self::ReactionTimeS | Self::LateOrMissed | Self::IntervalS => {
                NOT_NEGATIVE
            }
            _ => SHARE,
        }
    }

    fn decimals(self) -> usize {
        match self {
            Self::RuntimeS | Self::ReactionTimeS | Self::LateOrMissed | Self::IntervalS => 2,
            _ => 3,
        }
    }
}

fn verdict(differs: Option<bool>) -> String {
    differs
        .map_or("", |differs| if differs { "yes" } else { "no" })
        .to_owned()
}
