//! Fits the operator model to the people of some runs.

use std::{collections::BTreeMap, path::Path};

use mindpace_runlog::{Account, LogError, Worker};
use mindpace_sim::operator::{
    OperatorSettings,
    fit::{Behaviour, Estimate},
};
use mindpace_text::csv_line;
use rayon::prelude::*;
use serde::Serialize;

/// With fewer messages than this, a person is left out.
const LEAST_MESSAGES: usize = 10;

/// The work of each person in some runs.
#[derive(Default)]
pub struct Workers {
    /// By the name in lower case, and whether a simulated operator worked under it.
    people: BTreeMap<(String, bool), Person>,
    warnings: Vec<String>,
}

#[derive(Default)]
struct Person {
    name: String,
    behaviour: Behaviour,
    runs: usize,
    simulated: bool,
}

/// The operator models of some people.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Fit {
    /// One for each person who had enough messages.
    pub operators: Vec<FittedOperator>,
    /// Who was left out, and what their logs lack.
    pub warnings: Vec<String>,
}

/// One person's model.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct FittedOperator {
    /// Their name, or that of their run if they gave none.
    pub name: String,
    /// How many runs it rests on.
    pub runs: usize,
    /// How many messages those showed them.
    pub messages: usize,
    /// They or their EEG were simulated in some of those.
    pub simulated: bool,
    /// The four columns of a table of operators, with the reference model's constants.
    pub parameters: Vec<Estimate>,
    /// What their work says about those constants.
    pub constants: Vec<Estimate>,
}

impl Workers {
    /// Adds a run, which `name` stands for in messages. People of one name are one person, whatever
    /// its letter case. A simulated operator who bears that name is another.
    pub fn add_run(&mut self, run: &Path, name: &str) -> Result<(), LogError> {
        let account = Account::read(run)?;
        let notes = account
            .notes()
            .into_iter()
            .filter(|_| !account.has_every_event());
        self.warnings
            .extend(notes.map(|note| format!("{name}: {note}")));
        let (works, simulated) = (account.work(), account.simulated());
        for work in &works {
            let name = match (&work.operator, account.info().operator_name.trim()) {
                (Worker::Person(Some(person)), _) => person.clone(),
                (Worker::Simulated, "") => "simulated".into(),
                (Worker::Simulated, person) if works.len() == 1 => person.into(),
                (Worker::Simulated, _) => "simulated".into(),
                _ => format!("unnamed in {name}"),
            };
            let key = (name.to_lowercase(), work.operator == Worker::Simulated);
            let person = self.people.entry(key).or_default();
            (person.name, person.runs) = (name, person.runs + 1);
            person.simulated |= work.operator == Worker::Simulated || simulated.contains(&"eeg");
            // A change of policy or model begins a new span, and does not interrupt the work.
            for spans in work
                .spans_s
                .chunk_by(|earlier, later| earlier[1] == later[0])
            {
                let span = spans[0][0]..=spans[spans.len() - 1][1];
                let events = account
                    .events()
                    .filter(|event| span.contains(&event.time_s));
                person.behaviour.add_stretch(events);
            }
        }
        Ok(())
    }

    /// Fits each person, on all cores.
    pub fn fit(mut self) -> Fit {
        let real = self.people.keys().filter(|(_, is_simulated)| !is_simulated);
        for name in Vec::from_iter(real.map(|(name, _)| name.clone())) {
            if let Some(namesake) = self.people.get_mut(&(name, true)) {
                namesake.name.push_str(" (simulated)");
            }
        }
        let is_enough = |person: &Person| person.behaviour.messages() >= LEAST_MESSAGES;
        let (people, too_short): (Vec<_>, Vec<_>) = self.people.into_values().partition(is_enough);
        let left_out = too_short.into_iter().map(|Person { name, behaviour, .. }| {
            let messages = behaviour.messages();
            format!("{name} is left out: a fit takes {LEAST_MESSAGES} messages, and they had {messages}")
        });
        let operators = people.into_par_iter().map(|person| FittedOperator {
            parameters: person.behaviour.fit(&OperatorSettings::default()),
            constants: person.behaviour.fit_constants(),
            messages: person.behaviour.messages(),
            name: person.name,
            runs: person.runs,
            simulated: person.simulated,
        });
        Fit {
            operators: operators.collect(),
            warnings: self.warnings.into_iter().chain(left_out).collect(),
        }
    }
}

impl Fit {
    /// A table of operators, as `simulate --operators` reads it. Each value is followed by its
    /// interval. Where the data do not determine a value, the reference operator's stands in for it,
    /// and the column `undetermined` says so.
    pub fn table(&self) -> String {
        let model = OperatorSettings::default();
        let defaults = [
            model.pace,
            model.dprime,
            model.lapse,
            model.distracted_share,
        ];
        let names = self.operators.iter().take(1).flat_map(|it| &it.parameters);
        let names =
            names.flat_map(|it| ["", "_low", "_high"].map(|end| format!("{}{end}", it.name)));
        let ending = ["messages", "simulated", "undetermined"].map(String::from);
        let mut lines = vec![csv_line(
            ["name".into()].into_iter().chain(names).chain(ending),
        )];
        for operator in &self.operators {
            let mut cells = vec![operator.name.clone()];
            for (it, default) in operator.parameters.iter().zip(defaults) {
                let value = if it.determined { it.estimate } else { default };
                cells.extend([value, it.low, it.high].map(|number| format!("{number:.3}")));
            }
            let open = operator.parameters.iter().filter(|it| !it.determined);
            let open = Vec::from_iter(open.map(|it| it.name)).join(" ");
            cells.extend([
                operator.messages.to_string(),
                operator.simulated.to_string(),
                open,
            ]);
            lines.push(csv_line(cells));
        }
        lines.concat()
    }
}
