//! Which requests from a console a step allows.

use mindpace_wire::{SessionRequest, SessionState, Step, StepAnswer, session_request::Action};

use crate::accept_answer;

/// The action of `request`, with its answers in their standard spelling, or why it is refused.
pub(super) fn allow(state: &SessionState, request: SessionRequest) -> Result<Action, String> {
    let step = || {
        let step = state
            .step
            .as_ref()
            .filter(|step| step.id == request.step_id);
        step.ok_or("that step is over")
    };
    let block = || step()?.block.as_ref().ok_or("this step has no stimuli");
    let in_block = |time_s: f64| {
        let within = block().map(|block| (block.start_s..=block.end_s).contains(&time_s))?;
        within
            .then_some(())
            .ok_or("that time lies outside the block")
    };
    let mut action = request.action.ok_or("the request has no action")?;
    match &mut action {
        Action::Calibrate(_) if !state.can_calibrate => {
            return Err("a calibration cannot be started now".into());
        }
        Action::Calibrate(_) => {}
        Action::Answer(answer) => accept(step()?, answer)?,
        Action::Presented(presented) => {
            in_block(presented.onset_s)?;
            if presented.stimulus_id as usize >= block()?.stimuli.len() {
                return Err("the block has no such stimulus".into());
            }
        }
        Action::KeyPress(press) => {
            in_block(press.time_s)?;
            if !block()?.keys.contains(&press.key) {
                return Err("that is none of the block's keys".into());
            }
        }
    }
    Ok(action)
}

fn accept(step: &Step, answer: &mut StepAnswer) -> Result<(), String> {
    if answer.button as usize >= step.buttons.len() {
        return Err("the step has no such button".into());
    }
    if answer.button > 0 {
        answer.answers.clear();
        return Ok(());
    }
    if answer.answers.len() != step.questions.len() {
        return Err(format!("the step needs {} answers", step.questions.len()));
    }
    for (question, given) in step.questions.iter().zip(&mut answer.answers) {
        *given = accept_answer(question, given)
            .ok_or_else(|| format!("that is no answer to {:?}", question.text))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use mindpace_wire::{
        KeyPress, PlannedStimulus, Presented, Question, StimulusBlock, question::Kind,
    };

    use super::*;

    #[test]
    fn a_request_must_fit_the_step_that_is_shown() {
        let step = Step {
            id: 7,
            buttons: vec!["Continue".into()],
            questions: vec![Question {
                text: "How many?".into(),
                kind: Some(Kind::NumberUpTo(9)),
            }],
            block: Some(StimulusBlock {
                stimuli: vec![PlannedStimulus::default()],
                keys: vec!["Space".into()],
                end_s: 10.0,
                ..StimulusBlock::default()
            }),
            ..Step::default()
        };
        let state = SessionState {
            step: Some(step),
            ..SessionState::default()
        };
        let allows = |step_id, action| {
            allow(
                &state,
                SessionRequest {
                    step_id,
                    action: Some(action),
                    id: String::new(),
                },
            )
            .is_ok()
        };
        let answer = |button, text: &str| {
            Action::Answer(StepAnswer {
                button,
                answers: vec![text.into()],
            })
        };
        let presented = |stimulus_id, onset_s| {
            Action::Presented(Presented {
                stimulus_id,
                onset_s,
            })
        };
        let press = |key: &str| {
            Action::KeyPress(KeyPress {
                key: key.into(),
                time_s: 1.0,
            })
        };
        for action in [answer(0, "3"), presented(0, 2.0), press("Space")] {
            assert!(allows(7, action.clone()) && !allows(6, action));
        }
        let refused = [
            answer(1, "3"),
            answer(0, "10"),
            presented(1, 2.0),
            presented(0, f64::NAN),
            press("KeyJ"),
            Action::Calibrate(true),
        ];
        assert!(!refused.into_iter().any(|action| allows(7, action)));
    }
}
