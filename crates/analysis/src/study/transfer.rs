//! How a detector carries over to another condition, and to other people.

use mindpace_decode::{Epochs, auc, fit_and_score};
use ndarray::Array2;
use rayon::prelude::*;

use super::{Study, detection::above_chance, person::Person};
use crate::{
    Error,
    figure::Point,
    report::{Blocks, Section},
    sections,
    stats::{mean, paired_t},
};

impl Study<'_> {
    pub(super) fn transfer(
        &self,
        section: &mut Section,
        pair: usize,
        conditions: &[String],
        counts: &str,
    ) {
        let area = |person: &Person, from: &String, to: &String| {
            let own = &person.detectors[pair];
            match own.within.get(to) {
                Some((detection, _)) if from == to => Some(detection.evaluation.performance.auc),
                _ => own.transfers.get(&[from.clone(), to.clone()]).copied(),
            }
        };
        let means = Array2::from_shape_fn((conditions.len(), conditions.len()), |(from, to)| {
            let areas = self
                .people
                .iter()
                .filter_map(|person| area(person, &conditions[from], &conditions[to]));
            mean(&areas.collect::<Vec<_>>()).unwrap_or(f64::NAN)
        });
        let name = &self.design.pairs[pair].contrast.name;
        section.figure(
            sections::transfer_matrix(
                format!("Transfer between conditions, {name}"),
                conditions,
                means,
            )
            .footnote(counts),
        );
        let mut tests = Vec::new();
        for from in conditions {
            for to in conditions.iter().filter(|&to| to != from) {
                let levels = vec![format!("transfer {from} to {to}"), "within".to_owned()];
                let rows = self
                    .people
                    .iter()
                    .map(|person| vec![area(person, from, to), area(person, to, to)]);
                // Only a loss is looked for: cross-validation trains on less, and so understates "within".
                tests.extend(
                    Blocks::complete(levels, rows)
                        .compare(|a, b| Some(paired_t(a, b)?.one_sided(-1.0))),
                );
            }
        }
        section.tests(name, self.alpha(), [tests]);
    }

    /// Tests on each person after training on the next 1, 2, 4 and so on up to all of the others.
    pub(super) fn across_people(
        &self,
        section: &mut Section,
        pair: usize,
        counts: &str,
    ) -> Result<(), Error> {
        let people: Vec<_> = self
            .people
            .iter()
            .filter_map(|person| person.detectors[pair].pooled.as_ref())
            .collect();
        let all_others = people.len().checked_sub(1).filter(|&count| count > 0);
        let all_others = all_others
            .ok_or_else(|| Error::Data("it needs two participants or more".to_owned()))?;
        let area = |tested: usize, trained_on: usize| {
            let training = Epochs::concat(
                (1..=trained_on).map(|step| &people[(tested + step) % people.len()].0),
            )?;
            let (epochs, is_target) = people[tested];
            let scores = fit_and_score(&training, epochs)?;
            let of = |wanted: bool| -> Vec<f64> {
                scores
                    .iter()
                    .zip(is_target)
                    .filter(|(_, is)| **is == wanted)
                    .map(|(score, _)| *score)
                    .collect()
            };
            Ok(auc(&of(true), &of(false)))
        };
        let (mut points, mut areas) = (Vec::new(), Vec::new());
        for count in (0..)
            .map(|power| 1 << power)
            .take_while(|&count| count < all_others)
            .chain([all_others])
        {
            areas = (0..people.len())
                .into_par_iter()
                .map(|tested| area(tested, count))
                .collect::<Result<_, Error>>()?;
            points.push(Point::mean_of(count as f64, &areas).limited(crate::stats::SHARE));
        }
        let name = &self.design.pairs[pair].contrast.name;
        section.figure(
            sections::learning_curve(format!("Learning from other people, {name}"), "People trained on", points)
                .caption("Tested on each participant in turn, with 95 % intervals. The last point leaves one person out.")
                .footnote(counts),
        );
        section.tests(name, self.alpha(), [above_chance("across people", &areas)]);
        Ok(())
    }
}
