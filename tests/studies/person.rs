//! Someone at the console, who follows a session's steps through the gateway's API.

use mindpace_wire::{session_request::Action, *};
use tonic::Status;

use crate::common::console::Console;

pub(crate) struct Person {
    pub(crate) console: Console,
    /// The id of the step that was dealt with last.
    last_step: u64,
}

impl Person {
    pub(crate) fn at(address: &str) -> Self {
        Self::with(Console::open(address))
    }

    pub(crate) fn with(console: Console) -> Self {
        Self {
            console,
            last_step: 0,
        }
    }

    /// The next step that has buttons. Blocks on the way are watched, and their targets answered.
    pub(crate) fn next_screen(&mut self) -> Step {
        loop {
            let is_new = |step: &Step| {
                step.id != self.last_step && (step.block.is_some() || !step.buttons.is_empty())
            };
            let step = self
                .console
                .wait_for("a step", |view| view.session.step.clone().filter(is_new));
            self.last_step = step.id;
            match &step.block {
                Some(block) => self.watch(step.id, block),
                None => return step,
            }
        }
    }

    /// Reports each stimulus at its planned time without waiting for that, so that a busy machine
    /// makes none late. One that comes after the block's end is refused, as a console's would be.
    fn watch(&self, step_id: u64, block: &StimulusBlock) {
        for stimulus in &block.stimuli {
            let presented = Presented {
                stimulus_id: stimulus.id,
                onset_s: stimulus.planned_s,
            };
            self.act(step_id, Action::Presented(presented)).ok();
            if let Some(key) = block.keys.first().filter(|_| stimulus.tone_hz > 1000.0) {
                self.act(
                    step_id,
                    Action::KeyPress(KeyPress {
                        key: key.clone(),
                        time_s: stimulus.planned_s + 0.5,
                    }),
                )
                .ok();
            }
        }
    }

    pub(crate) fn act(&self, step_id: u64, action: Action) -> Result<(), Status> {
        let request = SessionRequest {
            step_id,
            action: Some(action),
            ..SessionRequest::default()
        };
        self.console
            .call(async |api| api.act_in_session(request).await)
            .map(drop)
    }

    /// Presses `button`, with `name` for any text that is asked and some answer to other questions.
    pub(crate) fn press(&self, step: &Step, button: &str, name: &str) {
        let answer = |question: &Question| match question.kind.clone() {
            Some(question::Kind::Options(choice)) => choice.options[1].clone(),
            Some(question::Kind::TextUpTo(_)) => name.to_owned(),
            _ => "20".to_owned(),
        };
        let button = step.buttons.iter().position(|text| text == button);
        let answer = StepAnswer {
            button: button.unwrap_or_else(|| panic!("{} has only {:?}", step.title, step.buttons))
                as u32,
            answers: step.questions.iter().map(answer).collect(),
        };
        self.act(step.id, Action::Answer(answer))
            .expect("the answer is taken");
    }

    /// Takes the usual way on, up to the first screen whose title holds `title`.
    pub(crate) fn go_on_until(&mut self, title: &str, name: &str) -> Step {
        loop {
            let step = self.next_screen();
            if step.title.contains(title) {
                return step;
            }
            self.press(&step, &step.buttons[0], name);
        }
    }

    pub(crate) fn start_calibration(&self) {
        self.wait_for_the_rovers();
        self.act(0, Action::Calibrate(true))
            .expect("a calibration is on offer");
    }

    /// Goes through the rest of a calibration, and takes its model however good that is.
    pub(crate) fn accept_calibration(&mut self) {
        let step = self.go_on_until("Your response", "");
        let accepting = step.buttons.iter().find(|text| *text != "Try again");
        self.press(&step, accepting.expect("there is a way on"), "");
        self.wait_for_the_rovers();
    }

    /// Waits until no calibration is under way.
    pub(crate) fn wait_for_the_rovers(&self) {
        self.console
            .wait_until("the offer", |view| view.session.can_calibrate);
    }

    pub(crate) fn overrule(&self, how: Overrule) -> Result<(), Status> {
        let request = OverrulePacingRequest {
            overrule: how.into(),
        };
        self.console
            .call(async |api| api.overrule_pacing(request).await)
            .map(drop)
    }

    /// Lets the simulated operator do the rover work of the run that is under way.
    pub(crate) fn hand_over(&self) {
        self.hand_to(Operator::Simulated);
    }

    pub(crate) fn hand_to(&self, operator: Operator) {
        let request = HandOverRequest {
            operator: operator.into(),
        };
        crate::common::wait_for("the scheduler", || {
            self.console
                .call(async |api| api.hand_over(request).await)
                .ok()
        });
    }
}
