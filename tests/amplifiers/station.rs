//! A run whose messages the test draws, and whose log it reads afterwards.

use std::{fs, path::PathBuf, process::Command};

use mindpace_nodes::log::LogReader;
use mindpace_wire::{CancelTaskRequest, EegBlock, Outcome, Verdict};
use tempfile::TempDir;

use crate::common::{
    Running,
    console::{Console, View},
    mindpace, wait_for,
};

/// A message is on offer almost as soon as the last was drawn, with or without EEG.
const EAGER: &str = "
[pacing]
showing_s = 0.1
min_interval_s = 0.1
max_interval_s = 0.1
lead_in_s = 0
";

pub(crate) struct Station {
    pub(crate) console: Console,
    running: Running,
    folder: TempDir,
}

/// `run` on the eager scenario with these further tables, in a folder of its own.
pub(crate) fn command(tables: &str) -> (Command, TempDir) {
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    fs::write(
        folder.path().join("scenario.toml"),
        [EAGER, tables].concat(),
    )
    .expect("it can be written");
    let mut command = mindpace(folder.path());
    command.args(["run", "scenario.toml", "--port", "0", "--out", "run"]);
    (command, folder)
}

pub(crate) fn lacks_eeg(view: &View) -> bool {
    view.alarms
        .iter()
        .any(|alarm| alarm.text.contains("No EEG"))
}

impl Station {
    pub(crate) fn start((mut command, folder): (Command, TempDir)) -> Self {
        let mut running = Running::start(&mut command);
        Self {
            console: Console::open(&running.gateway_address()),
            running,
            folder,
        }
    }

    /// Draws one message, and waits for its verdict.
    pub(crate) fn probe(&self) -> Verdict {
        let showing = wait_for("a message to draw", || {
            let showing = self.console.look(|view| view.offered())?;
            self.console.draw(&showing, 1.0).ok().map(|_| showing)
        });
        let cancel = CancelTaskRequest {
            task_id: showing.task_id,
        };
        wait_for("the task to end", || {
            self.console
                .call(async |api| api.cancel_task(cancel).await)
                .ok();
            self.console.look(|view| {
                view.station
                    .tasks
                    .iter()
                    .all(|task| task.id != showing.task_id)
                    .then_some(())
            })
        });
        self.console.wait_for("its verdict", |view| {
            view.verdicts()
                .find(|verdict| verdict.showing_id == showing.id)
                .cloned()
        })
    }

    /// Draws messages until one is detected or undetected.
    pub(crate) fn usable_verdict(&self) -> Verdict {
        wait_for("a usable verdict", || {
            Some(self.probe()).filter(|verdict| verdict.outcome() != Outcome::Unusable)
        })
    }

    pub(crate) fn wait_for_alarm(&self, text: &str) {
        self.console.wait_until(text, |view| {
            view.alarms.iter().any(|alarm| alarm.text.contains(text))
        });
    }

    /// Waits until the detector has had this many more samples, and no alarm says otherwise.
    pub(crate) fn wait_for_samples(&self, count: u64) {
        let so_far = self.console.wait_for("the detector", |view| {
            view.counter("detector", "samples_received")
        });
        self.console.wait_until("EEG", |view| {
            view.counter("detector", "samples_received") >= Some(so_far + count) && !lacks_eeg(view)
        });
    }

    /// Ends the run as Ctrl-C does.
    pub(crate) fn finish(mut self) -> Log {
        self.running.interrupt();
        self.running.succeed();
        Log {
            path: self.folder.path().join("run"),
            _folder: self.folder,
        }
    }
}

pub(crate) struct Log {
    pub(crate) path: PathBuf,
    _folder: TempDir,
}

impl Log {
    pub(crate) fn messages<M: prost::Message + Default>(&self) -> Vec<M> {
        let mut reader = LogReader::open(&self.path).expect("the run has a log");
        std::iter::from_fn(|| reader.next_message().expect("the log is whole")).collect()
    }

    /// Each block that has samples, with their values.
    pub(crate) fn blocks(&self) -> Vec<(EegBlock, Vec<f32>)> {
        let unpack = |block: EegBlock| {
            let mut samples = Vec::new();
            block.unpack_into(&mut samples);
            (block, samples)
        };
        self.messages()
            .into_iter()
            .map(unpack)
            .filter(|(_, samples)| !samples.is_empty())
            .collect()
    }
}
