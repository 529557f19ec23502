//! The showings and responses of a run, as markers.

use std::collections::BTreeMap;

use mindpace_eeg::run_labels::{
    CALIBRATION_PREFIX, EXCLUDED, MISSED, REPEAT, RESPONSE, TARGET, WARNING, WORK_RESUMES,
    WORK_STOPS,
};
use mindpace_wire::{KeyPress, Showing, ShowingKind, StimulusOnset, event::What};

use super::{Account, Phase, Record, Stretch, Work, Worker};

/// A response after this is late (Kirchner et al. 2016).
const LATE_S: f64 = 15.0;
/// A selection and the acknowledgement that it is come as two events.
const SAME_MOMENT_S: f64 = 0.05;
/// Sets an amplifier's marker apart from a task message with the same label.
const AMPLIFIER_PREFIX: &str = "amplifier-";

/// What marks the signal, beside the events of the run's account.
#[derive(Default)]
pub(super) struct Happenings {
    showings: Vec<Showing>,
    stimuli: Vec<(f64, String)>,
    presses_s: Vec<f64>,
    /// The amplifier's own markers.
    pub(super) triggers: Vec<(f64, String)>,
}

/// The markers of a run.
pub(super) struct Labelled {
    /// The site time and the label of each, in order of time.
    pub(super) markers: Vec<(f64, String)>,
    pub(super) warnings: Vec<String>,
}

impl Happenings {
    pub(super) fn hear(&mut self, record: &Record) {
        if let Some(showing) = record.decode::<Showing>() {
            self.showings.push(showing);
        } else if let Some(stimulus) = record.decode::<StimulusOnset>() {
            self.stimuli.push((stimulus.onset_s, stimulus.label));
        } else if let Some(press) = record.decode::<KeyPress>() {
            self.presses_s.push(press.time_s);
        }
    }

    pub(super) fn labelled(self, account: &Account) -> Labelled {
        let mut showings = self.showings;
        let (mut answers_s, mut responses_s) = (BTreeMap::<u64, Vec<f64>>::new(), self.presses_s);
        for event in account.events() {
            match &event.what {
                Some(What::Shown(showing)) => showings.push(showing.clone()),
                Some(What::Acknowledged(task)) => {
                    let time_s = task.acknowledged_s.unwrap_or(event.time_s);
                    answers_s.entry(task.id).or_default().push(time_s);
                    responses_s.push(time_s);
                }
                Some(What::Selected(_) | What::Commanded(_) | What::Answered(_)) => {
                    responses_s.push(event.time_s)
                }
                _ => {}
            }
        }
        let work = account.work();
        let subject = subject(account, &work);
        let judge = Judge {
            account,
            subject,
            answers_s,
        };
        let messages = showings.iter().filter_map(|showing| judge.label(showing));
        let responses = responses_s.into_iter().map(|time_s| (time_s, RESPONSE));
        let own = messages.chain(responses).chain(judge.breaks());
        let mut markers: Vec<_> = own.map(|(s, label)| (s, label.to_owned())).collect();
        markers.extend(self.stimuli.into_iter().map(|(time_s, label)| {
            match account.calibrates_with(&label) {
                true => (time_s, format!("{CALIBRATION_PREFIX}{label}")),
                false => (time_s, label),
            }
        }));
        sort(&mut markers);
        markers.dedup_by(|later, earlier| {
            let within_s = match later.1 == RESPONSE {
                true => SAME_MOMENT_S,
                false => f64::EPSILON,
            };
            later.1 == earlier.1 && later.0 - earlier.0 < within_s
        });
        markers.extend(self.triggers.into_iter().map(|(time_s, label)| {
            let is_taken = !showings.is_empty() && label.trim().eq_ignore_ascii_case(TARGET);
            let prefix = if is_taken { AMPLIFIER_PREFIX } else { "" };
            (time_s, format!("{prefix}{label}"))
        }));
        sort(&mut markers);
        Labelled {
            markers,
            warnings: warnings(account, subject, &work),
        }
    }
}

fn sort(markers: &mut Vec<(f64, String)>) {
    markers.retain(|(time_s, _)| time_s.is_finite());
    markers.sort_by(|a, b| a.0.total_cmp(&b.0));
}

/// The one operator whose messages the EEG is taken to answer: whoever answered most. Measured EEG
/// is a person's, so there the simulated operator counts only if no person ever had the controls.
fn subject<'a>(account: &'a Account, work: &'a [Work]) -> &'a Worker {
    let is_person = |worker: &Worker| *worker != Worker::Simulated;
    let mut workers = account.stretches().iter().map(|stretch| &stretch.operator);
    let wearer = workers.find(|worker| is_person(worker));
    let wearer = wearer.filter(|_| !account.simulated().contains(&"eeg"));
    let effort = |work: &&Work| {
        let answered = work.trials.iter().filter(|one| one.response_s.is_some());
        (answered.count(), work.trials.len())
    };
    let busiest = work
        .iter()
        .filter(|work| wearer.is_none() || is_person(&work.operator))
        .max_by_key(effort);
    let busiest = busiest.map(|work| &work.operator);
    busiest
        .or(wearer)
        .unwrap_or(&account.stretches()[0].operator)
}

fn warnings(account: &Account, subject: &Worker, work: &[Work]) -> Vec<String> {
    let others = work.iter().filter(|work| work.operator != *subject);
    let n_others: usize = others.map(|work| work.trials.len()).sum();
    let is_measured = !account.simulated().contains(&"eeg");
    let notes = [
        (n_others > 0).then(|| {
            format!(
                "only the work of {subject} is used; {n_others} messages to other operators are left out"
            )
        }),
        (is_measured && *subject == Worker::Simulated).then(|| {
            "the simulated operator answered the messages, so the EEG holds no response to them"
                .to_owned()
        }),
    ];
    notes.into_iter().flatten().collect()
}

/// Tells the subject's work from the rest of the run.
struct Judge<'a> {
    account: &'a Account,
    subject: &'a Worker,
    /// When each task was acknowledged.
    answers_s: BTreeMap<u64, Vec<f64>>,
}

impl Judge<'_> {
    fn is_at_work(&self, stretch: &Stretch) -> bool {
        stretch.phase == Phase::Work && stretch.operator == *self.subject
    }

    fn label(&self, showing: &Showing) -> Option<(f64, &'static str)> {
        let onset_s = showing.onset_s?;
        let stop_s = self.account.work_stops_s(onset_s).unwrap_or(onset_s);
        let in_time = showing.released_s..=stop_s.min(onset_s + LATE_S);
        let mut answers_s = self.answers_s.get(&showing.task_id).into_iter().flatten();
        let label = match showing.kind() {
            _ if !self.is_at_work(self.account.stretch_at(onset_s)) => EXCLUDED,
            ShowingKind::Repeat => REPEAT,
            ShowingKind::Warning => WARNING,
            _ if answers_s.any(|answer_s| in_time.contains(answer_s)) => TARGET,
            _ if stop_s < onset_s + LATE_S => EXCLUDED,
            _ => MISSED,
        };
        Some((onset_s, label))
    }

    /// Where the subject's work stops and resumes. A stop at the very start lies before any EEG.
    fn breaks(&self) -> Vec<(f64, &'static str)> {
        let (mut breaks, mut was_at_work) = (Vec::new(), true);
        for (index, stretch) in self.account.stretches().iter().enumerate() {
            if self.is_at_work(stretch) != was_at_work {
                was_at_work = !was_at_work;
                let time_s = if index == 0 { f64::MIN } else { stretch.from_s };
                breaks.push((
                    time_s,
                    if was_at_work {
                        WORK_RESUMES
                    } else {
                        WORK_STOPS
                    },
                ));
            }
        }
        breaks
    }
}
