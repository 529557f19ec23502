//! Writes the log of a person's run from a script, so that its true figures are known.

use std::path::Path;

use mindpace_nodes::log::{LogSettings, LogWriter};
use mindpace_wire::{
    EegBlock, Event, Keys, Operator, Overrule, RunInfo, Showing, ShowingKind, StimulusOnset, Task,
    TaskEnding, TaskKind, event::What,
};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

const START_S: f64 = 1_700_000_000.0;
const RATE_HZ: u64 = 100;

pub(crate) struct Script {
    log: LogWriter,
    keys: Keys,
    elapsed_s: u64,
    n_events: u64,
    n_tasks: u64,
    /// While this is false, nothing reaches the log.
    pub(crate) is_recorded: bool,
}

impl Script {
    pub(crate) fn begin(folder: &Path, policy: &str, simulated_eeg: bool) -> Self {
        let info = RunInfo {
            started_s: START_S,
            operator_name: "p01".into(),
            simulated_eeg,
            ..RunInfo::default()
        };
        let id = || "main".parse().expect("it is an id");
        let mut script = Self {
            log: LogWriter::create(folder, &info, &LogSettings::default()).expect("it is new"),
            keys: Keys::new(id(), id()),
            elapsed_s: 0,
            n_events: 0,
            n_tasks: 0,
            is_recorded: true,
        };
        script.happens(What::PolicyStarted(policy.into()));
        script
    }

    pub(crate) fn happens(&mut self, what: What) {
        self.n_events += 1;
        let event = Event {
            sequence: self.n_events,
            time_s: self.now_s(),
            what: Some(what),
        };
        if self.is_recorded {
            let written = self.log.write(&self.keys.event(), event.time_s, &event);
            written.expect("there is room");
        }
    }

    pub(crate) fn hand_over(&mut self) {
        self.happens(What::HandedOver(Operator::Simulated.into()));
    }

    /// So many tasks, one every `interval_s`, each answered after `response_s`.
    pub(crate) fn tasks(&mut self, count: usize, interval_s: u64, response_s: u64) {
        for _ in 0..count {
            self.wait(interval_s - response_s);
            let task = self.show();
            self.wait(response_s);
            self.answer(task);
        }
    }

    /// A calibration of 300 s with 20 targets, during which a message waits for its answer.
    pub(crate) fn calibration(&mut self) {
        self.wait(5);
        let task = self.show();
        self.wait(1);
        self.happens(What::Overruled(Overrule::Pause.into()));
        for label in ["target", "nontarget", "nontarget"].repeat(20) {
            let icon = StimulusOnset {
                label: label.into(),
                onset_s: self.now_s() + 0.5,
                ..StimulusOnset::default()
            };
            let written = self.log.write(&self.keys.stimulus(), icon.onset_s, &icon);
            written.expect("there is room");
            self.wait(5);
        }
        self.happens(What::Overruled(Overrule::Resume.into()));
        self.wait(1);
        self.answer(task);
    }

    pub(crate) fn end(mut self) {
        self.wait(5);
        self.log.close().expect("there is room");
    }

    fn now_s(&self) -> f64 {
        START_S + self.elapsed_s as f64
    }

    /// Lets time pass, with noise for EEG.
    fn wait(&mut self, time_s: u64) {
        let mut rng = ChaCha8Rng::seed_from_u64(self.elapsed_s);
        let noise = (0..2 * RATE_HZ * time_s).map(|_| rng.random_range(-10.0..10.0));
        let block = EegBlock {
            sample_rate_hz: RATE_HZ as f64,
            channels: vec!["Cz".into(), "Pz".into()],
            first_sample: RATE_HZ * self.elapsed_s,
            start_s: self.now_s(),
            samples: EegBlock::pack(&Vec::from_iter(noise)),
            ..EegBlock::default()
        };
        self.elapsed_s += time_s;
        if self.is_recorded {
            let written = self.log.write(&self.keys.eeg(), block.end_s(), &block);
            written.expect("there is room");
        }
    }

    fn show(&mut self) -> Task {
        self.n_tasks += 1;
        let task = Task {
            id: self.n_tasks,
            kind: TaskKind::SendMessage.into(),
            created_s: self.now_s(),
            ..Task::default()
        };
        self.happens(What::Created(task.clone()));
        self.happens(What::Shown(Showing {
            id: task.id,
            task_id: task.id,
            kind: ShowingKind::First.into(),
            onset_s: Some(task.created_s),
            ..Showing::default()
        }));
        task
    }

    fn answer(&mut self, mut task: Task) {
        (task.showings, task.acknowledged_s) = (1, Some(self.now_s()));
        self.happens(What::Acknowledged(task.clone()));
        (task.ending, task.ended_s) = (TaskEnding::Done.into(), Some(self.now_s()));
        self.happens(What::Ended(task));
    }
}
