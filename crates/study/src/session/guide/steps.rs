//! The steps that a calibration and a study have in common, each of which waits for its end.

use std::thread;

use mindpace_wire::{Question, SignalQuality, Step, StepAnswer, question, session_request::Action};

use super::{Guide, QUALITY_LASTS};
use crate::{
    Progress,
    session::{Error, Interrupted},
};

/// A step of words and buttons.
pub fn screen(title: &str, text: impl Into<String>, buttons: &[&str]) -> Step {
    Step {
        title: title.into(),
        text: text.into(),
        buttons: buttons.iter().map(|&button| button.into()).collect(),
        ..Step::default()
    }
}

impl Guide {
    /// Shows the electrodes until the person goes on while EEG is coming in. Gives nothing if they
    /// press the other button, which is named `way_out`.
    pub fn check_electrodes(
        &mut self,
        way_out: &str,
    ) -> Result<Option<SignalQuality>, Interrupted> {
        let mut text =
            "Sit still for a few seconds. Reseat any electrode that is not marked as good.";
        loop {
            let step = Step {
                electrodes: true,
                ..screen("Electrodes", text, &["Continue", way_out])
            };
            if self.ask(step)?.button > 0 {
                return Ok(None);
            }
            let pressed = self.station.uptime();
            self.show(Some(screen("Electrodes", "Waiting for EEG.", &[])));
            while self.quality().is_none() && self.station.elapsed_since(pressed) < QUALITY_LASTS {
                self.next_action()?;
            }
            match self.quality() {
                Some(quality) => return Ok(Some(quality.clone())),
                None => {
                    text =
                        "No EEG is coming in. Check that the amplifier is on, and what --eeg names."
                }
            }
        }
    }

    /// Shows `step` until one of its buttons is pressed.
    pub fn ask(&mut self, step: Step) -> Result<StepAnswer, Interrupted> {
        self.show(Some(step));
        loop {
            if let Some(Action::Answer(answer)) = self.next_action()? {
                return Ok(answer);
            }
        }
    }

    /// Asks who is there, below the text of `step`. Gives nothing for any but its first button.
    pub fn ask_name(&mut self, step: Step) -> Result<Option<String>, Interrupted> {
        let kind = Some(question::Kind::TextUpTo(Progress::MAX_NAME_CHARS));
        let questions = vec![Question {
            text: "Your name or code".into(),
            kind,
        }];
        Ok(self.ask(Step { questions, ..step })?.answers.pop())
    }

    /// Shows `step` until a site time, or until one of its buttons is pressed.
    pub fn wait_until(&mut self, time_s: f64, step: Step) -> Result<(), Interrupted> {
        self.show(Some(step));
        while self.station.now_s() < time_s
            && !matches!(self.next_action()?, Some(Action::Answer(_)))
        {}
        Ok(())
    }

    /// Waits until the EEG that is coming in, if any, has caught up with the present.
    pub fn await_signal(&mut self) -> Result<(), Interrupted> {
        let now_s = self.station.now_s();
        while self.quality().is_some_and(|quality| quality.time_s < now_s) {
            self.next_action()?;
        }
        Ok(())
    }

    /// Keeps the console up to date while `work` runs.
    pub fn during<T: Send>(&mut self, work: impl FnOnce() -> T + Send) -> Result<T, Error> {
        thread::scope(|scope| {
            let worker = scope.spawn(work);
            let mut taken = None;
            while !worker.is_finished() {
                taken = self.next_action()?.or(taken);
            }
            self.deferred = taken;
            worker.join().map_err(|_| Error::Panicked)
        })
    }
}
