//! Logs of random shifts, whose true figures are counted while they are made up.

use std::{collections::BTreeMap, ops::Range, path::Path};

use mindpace_eeg::{Recording, run_labels};
use mindpace_wire::{
    EegBlock, Heartbeat, Keys, ModelUpdate, Operator, Overrule, Showing, ShowingKind,
    SignalQuality, StationState, StimulusOnset, TaskEnding, Topic, event::What,
};
use prost::Message;
use rand::{Rng, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::{LogSettings, LogWriter, RunRecording};

const START_S: f64 = 1_700_000_000.0;
const RATE_HZ: u64 = 10;

/// What one operator truly did.
#[derive(Default)]
struct Truth {
    tasks_done: u32,
    messages: usize,
    task_gaps_s: Vec<f64>,
    responses_s: Vec<f64>,
}

/// Plays a station, and writes what its recorder would.
struct Shift {
    log: LogWriter,
    keys: Keys,
    now_s: f64,
    sequence: u64,
    state: StationState,
    name: String,
    source: &'static str,
    quality: SignalQuality,
    n_samples: u64,
    /// When the last task of the present unbroken work was shown.
    last_onset_s: Option<f64>,
    /// Nothing reaches the log in these spans.
    outages_s: Vec<Range<f64>>,
    events_lost: u64,
    truth: BTreeMap<String, Truth>,
    /// The operator, the policy and the source at each message.
    provenance: Vec<(f64, String, String, &'static str)>,
    pauses_s: Vec<Range<f64>>,
}

impl Shift {
    fn begin(folder: &Path, outages_s: Vec<Range<f64>>) -> Self {
        let info = RunInfo {
            started_s: START_S,
            operator_name: "Ada".into(),
            ..RunInfo::default()
        };
        let mut shift = Self {
            log: LogWriter::create(folder, &info, &LogSettings::default()).unwrap(),
            keys: Keys::new("site".parse().unwrap(), "main".parse().unwrap()),
            now_s: START_S,
            sequence: 0,
            state: StationState::default(),
            name: info.operator_name,
            source: "lsl",
            quality: SignalQuality::default(),
            n_samples: 0,
            last_onset_s: None,
            outages_s,
            events_lost: 0,
            truth: BTreeMap::new(),
            provenance: Vec::new(),
            pauses_s: Vec::new(),
        };
        shift.state.set_operator(Operator::Human);
        shift.switch_policy("staircase");
        shift.wait(1.0);
        shift
    }

    fn operator(&self) -> String {
        match self.state.operator() {
            Operator::Simulated => Worker::Simulated.to_string(),
            _ => self.name.clone(),
        }
    }

    fn say<M: Message>(&mut self, topic: impl FnOnce(&Keys) -> Topic<M>, message: &M) -> bool {
        let since_s = self.now_s - START_S;
        let is_heard = !self.outages_s.iter().any(|span| span.contains(&since_s));
        if is_heard {
            let topic = topic(&self.keys);
            self.log.write(&topic, self.now_s, message).unwrap();
        }
        is_heard
    }

    fn beat(&mut self, role: &str, detail: &str) {
        let beat = Heartbeat {
            role: role.into(),
            detail: detail.into(),
            time_s: self.now_s,
            ..Heartbeat::default()
        };
        self.say(|keys| keys.health(role), &beat);
    }

    fn emit(&mut self, what: What) {
        self.sequence += 1;
        let event = Event {
            sequence: self.sequence,
            time_s: self.now_s,
            what: Some(what),
        };
        self.events_lost += u64::from(!self.say(Keys::event, &event));
        self.state.time_s = self.now_s;
        self.say(Keys::state, &self.state.clone());
    }

    /// Lets time pass, and logs its EEG.
    fn wait(&mut self, time_s: f64) {
        self.beat("session", "");
        self.beat("acquisition", self.source);
        self.say(Keys::quality, &self.quality.clone());
        self.now_s += time_s;
        let n_samples = ((self.now_s - START_S) * RATE_HZ as f64) as u64 - self.n_samples;
        let block = EegBlock {
            sample_rate_hz: RATE_HZ as f64,
            channels: vec!["Pz".into()],
            first_sample: self.n_samples,
            start_s: START_S + self.n_samples as f64 / RATE_HZ as f64,
            samples: EegBlock::pack(&vec![0.0; n_samples as usize]),
            ..EegBlock::default()
        };
        self.n_samples += n_samples;
        self.say(Keys::eeg, &block);
    }

    fn show(&mut self) -> Task {
        let task = Task {
            id: self.provenance.len() as u64 + 1,
            created_s: self.now_s,
            showings: 1,
            ..Task::default()
        };
        self.emit(What::Created(task.clone()));
        self.emit(What::Shown(Showing {
            id: task.id,
            task_id: task.id,
            kind: ShowingKind::First.into(),
            onset_s: Some(self.now_s),
            ..Showing::default()
        }));
        let (now_s, operator) = (self.now_s, self.operator());
        let truth = self.truth.entry(operator.clone()).or_default();
        truth.messages += 1;
        let last_s = self.last_onset_s.replace(now_s);
        truth.task_gaps_s.extend(last_s.map(|s| now_s - s));
        let policy = self.state.policy.clone();
        self.provenance.push((now_s, operator, policy, self.source));
        task
    }

    fn carry_out(&mut self, mut task: Task) {
        (task.acknowledged_s, task.commanded_s) = (Some(self.now_s), Some(self.now_s));
        self.emit(What::Acknowledged(task.clone()));
        self.wait(1.0);
        task.set_ending(TaskEnding::Done);
        task.ended_s = Some(self.now_s);
        self.state.tasks_done += 1;
        self.emit(What::Ended(task));
        self.truth.entry(self.operator()).or_default().tasks_done += 1;
        self.wait(4.0);
    }

    fn task(&mut self, response_s: f64) {
        let task = self.show();
        self.wait(response_s);
        let truth = self.truth.entry(self.operator()).or_default();
        truth.responses_s.push(response_s);
        self.carry_out(task);
    }

    /// A message is left waiting for minutes while `interruption` goes on.
    fn interrupted_task(&mut self, interruption: impl FnOnce(&mut Self)) {
        let task = self.show();
        self.wait(1.0);
        interruption(self);
        self.wait(1.0);
        self.carry_out(task);
    }

    fn paused(&mut self, during: impl FnOnce(&mut Self)) {
        let from_s = self.now_s;
        self.state.paused = true;
        self.emit(What::Overruled(Overrule::Pause.into()));
        self.wait(30.0);
        during(self);
        (0..30).for_each(|_| self.wait(1.0));
        self.state.paused = false;
        self.emit(What::Overruled(Overrule::Resume.into()));
        self.pauses_s.push(from_s..self.now_s);
        self.last_onset_s = None;
    }

    /// As the first release logs it, with the name in the log even if it is then cancelled.
    fn calibrate(&mut self, name: &str, is_accepted: bool) {
        self.paused(|shift| {
            shift.log.set_person(name, "").unwrap();
            for label in ["target", "nontarget", "target"] {
                let icon = StimulusOnset {
                    label: label.into(),
                    onset_s: shift.now_s,
                    ..StimulusOnset::default()
                };
                shift.say(Keys::stimulus, &icon);
                shift.wait(1.0);
            }
            if is_accepted {
                let update = ModelUpdate {
                    id: shift.sequence,
                    ..ModelUpdate::default()
                };
                shift.say(Keys::model, &update);
                shift.quality.model_id = update.id;
                shift.name = name.into();
            }
        });
    }

    fn hand_over(&mut self) {
        let next = match self.state.operator() {
            Operator::Simulated => Operator::Human,
            _ => Operator::Simulated,
        };
        self.state.set_operator(next);
        self.emit(What::HandedOver(next.into()));
        self.last_onset_s = None;
    }

    fn switch_policy(&mut self, policy: &str) {
        self.state.policy = policy.into();
        self.emit(What::PolicyStarted(policy.into()));
    }

    /// A shift of 40 random steps. Every other seed has holes.
    fn random(folder: &Path, seed: u64) -> Self {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let outages_s = (0..2 * (seed % 2)).map(|_| {
            let from_s = rng.random_range(0.0..500.0);
            from_s..from_s + rng.random_range(1.0..200.0)
        });
        let mut shift = Self::begin(folder, outages_s.collect());
        for _ in 0..40 {
            let name = ["Ada", "Ben", "Cyd"].choose(&mut rng).unwrap();
            let is_accepted = rng.random();
            match rng.random_range(0..16) {
                0 => shift.interrupted_task(|shift| shift.paused(|_| {})),
                1 => shift.interrupted_task(|shift| shift.calibrate(name, is_accepted)),
                2 => shift.interrupted_task(Self::hand_over),
                3 => shift.hand_over(),
                4 => shift.calibrate(name, is_accepted),
                5 => shift.switch_policy(["fixed:8", "engagement"].choose(&mut rng).unwrap()),
                6 => shift.source = ["lsl", "rda:amplifier"].choose(&mut rng).unwrap(),
                _ => shift.task(f64::from(rng.random_range(1..20)) + 0.5),
            }
            shift.wait(1.0);
        }
        // The recorder hears the scheduler's last state.
        shift.outages_s.clear();
        shift.state.time_s = shift.now_s;
        shift.say(Keys::state, &shift.state.clone());
        shift
    }

    /// Closes the log, and reads it.
    fn account(&mut self, folder: &Path) -> Account {
        self.log.set_person("whoever comes next", "").unwrap();
        Account::read(folder).unwrap()
    }
}

fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

fn assert_work_is_true(work: &Work, truth: &Truth) {
    let is_late = |response_s: &f64| f64::from(*response_s > 15.0);
    let lateness = Vec::from_iter(truth.responses_s.iter().map(is_late));
    let responses_s = Vec::from_iter(work.trials.iter().filter_map(|trial| trial.response_s));
    assert_eq!(work.summary.tasks_done, truth.tasks_done);
    assert_eq!(work.summary.messages.len(), truth.messages);
    assert_eq!(work.summary.seconds_per_task, mean(&truth.task_gaps_s));
    assert_eq!(work.summary.late_share, mean(&lateness));
    assert_eq!(responses_s, truth.responses_s);
}

#[test]
fn promise_15_each_summary_of_a_random_shift_is_true_or_marked_as_incomplete() {
    let mut n_incomplete = 0;
    for seed in 0..60 {
        println!("seed {seed}");
        let folder = tempfile::tempdir().unwrap();
        let mut shift = Shift::random(folder.path(), seed);
        let account = shift.account(folder.path());
        assert_eq!(account.is_whole(), shift.events_lost == 0);
        assert_eq!(account.notes().is_empty(), account.is_whole());
        assert_eq!(account.summary().tasks_done, shift.state.tasks_done);
        let all_work = account.work();
        if !account.is_whole() {
            n_incomplete += 1;
            // What it does measure is still of work alone: no step of the shift takes longer.
            for trial in all_work.iter().flat_map(|work| &work.trials) {
                assert!(trial.gap_s < Some(40.0) && trial.response_s < Some(20.0));
            }
            continue;
        }
        assert_eq!(all_work.len(), shift.truth.len());
        for work in &all_work {
            assert_work_is_true(work, &shift.truth[&work.operator.to_string()]);
        }
        for (onset_s, operator, policy, source) in &shift.provenance {
            let stretch = account.stretch_at(*onset_s);
            assert_eq!(stretch.phase, Phase::Work);
            assert_eq!(stretch.operator.to_string(), *operator);
            assert_eq!((&stretch.policy, &*stretch.eeg_source), (policy, *source));
        }
    }
    assert!(n_incomplete > 20, "{n_incomplete}");
}

#[test]
fn training_takes_one_persons_messages_and_no_quiet_stretch_from_a_break() {
    let folder = tempfile::tempdir().unwrap();
    let mut shift = Shift::begin(folder.path(), Vec::new());
    (0..3).for_each(|_| shift.task(2.0));
    shift.interrupted_task(|shift| shift.calibrate("Ada", true));
    shift.task(2.0);
    shift.paused(|_| {});
    shift.hand_over();
    let handed_over_s = shift.now_s;
    (0..9).for_each(|_| shift.task(2.0));
    shift.account(folder.path());

    let recording = RunRecording::open(folder.path()).unwrap();
    let info = recording.info();
    let counts = mindpace_eeg::count_labels(&info.markers);
    let labels = [
        run_labels::TARGET,
        run_labels::EXCLUDED,
        "calibration-target",
    ];
    assert_eq!(labels.map(|label| counts[label]), [4, 10, 2]);
    assert!(info.warnings[0].contains("only the work of Ada"));
    let epochs = mindpace_decode::Labels::default().events(info);
    assert!(epochs.len() > 4, "there are quiet stretches in the work");
    for time_s in epochs.iter().map(|epoch| START_S + epoch.onset_s) {
        assert!(time_s < handed_over_s);
        assert!(!shift.pauses_s.iter().any(|pause| pause.contains(&time_s)));
    }
}

#[test]
fn a_name_in_another_letter_case_is_the_same_person() {
    let folder = tempfile::tempdir().unwrap();
    let mut shift = Shift::begin(folder.path(), Vec::new());
    for name in ["Ben", "ADA"] {
        shift.task(2.0);
        shift.calibrate(name, true);
    }
    shift.task(2.0);
    let account = shift.account(folder.path());
    assert_eq!(account.people(), ["Ada", "Ben"]);
    assert_eq!(account.work()[0].summary.tasks_done, 2);
}

#[test]
fn a_scheduler_that_numbers_anew_hides_no_work() {
    let folder = tempfile::tempdir().unwrap();
    let mut shift = Shift::begin(folder.path(), Vec::new());
    (0..3).for_each(|_| shift.task(2.0));
    shift.wait(100.0);
    (shift.sequence, shift.state.tasks_done) = (0, 0);
    shift.provenance.clear();
    shift.switch_policy("staircase");
    (0..2).for_each(|_| shift.task(2.0));
    shift.show();
    let account = shift.account(folder.path());
    let summary = account.summary();
    assert_eq!((summary.tasks_done, summary.messages.len()), (5, 6));
    assert_eq!(summary.seconds_per_task, Some(7.0));
    assert!(account.notes()[0].contains("task ids repeat"));
    assert_eq!(account.open_tasks().len(), 1);
}

#[test]
fn events_wait_out_a_failed_disk_and_those_that_never_came_are_counted() {
    let folder = tempfile::tempdir().unwrap();
    let Shift { mut log, keys, .. } = Shift::begin(folder.path(), Vec::new());
    let event = |sequence| {
        let time_s = START_S + sequence as f64;
        let event = Event {
            sequence,
            time_s,
            what: None,
        };
        event.encode_to_vec()
    };
    log.set_person("", "").unwrap();
    assert!(log.put_off(keys.event().key(), START_S, &event(2)));
    assert!(!log.put_off(keys.eeg().key(), START_S, &[]));
    for sequence in [3, 9, 3] {
        log.write_encoded(keys.event().key(), START_S, &event(sequence))
            .unwrap();
    }
    assert_eq!(log.events_lost(), 5);
    log.close().unwrap();
    let account = Account::read(folder.path()).unwrap();
    assert!(account.events().map(|one| one.sequence).eq([1, 2, 3, 9]));
    assert!(account.notes()[0].contains("5 events are missing between 3.0 s and 9.0 s"));
}
