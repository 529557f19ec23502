//! Takes a person through the blocks of a paradigm.

use mindpace_study::{Block, Performance};
use mindpace_wire::{SimulatedAttention, Step, StimulusOnset, session_request::Action};

use super::guide::{Guide, Interrupted, screen};

/// The real time that a console gets to take in a block before it starts.
const HEAD_START_S: f64 = 0.5;

/// Blocks that are presented one after another, each with its instructions and its question.
pub(super) struct Series<'a> {
    pub(super) title: &'a str,
    pub(super) blocks: &'a [Block],
    /// A dual task. Task messages then come during the blocks only.
    pub(super) beside_rovers: bool,
    /// The P300 that simulated EEG gives to a stimulus with this label.
    pub(super) p300_gain: &'a dyn Fn(&str) -> f64,
    pub(super) can_cancel: bool,
}

impl Series<'_> {
    /// What was presented and what the person did, or nothing if they cancel.
    pub(super) fn present(&self, guide: &mut Guide) -> Result<Option<Performance>, Interrupted> {
        let mut performance = Performance::default();
        let buttons = &["Start", "Cancel"][..1 + usize::from(self.can_cancel)];
        for (block, number) in self.blocks.iter().zip(1..) {
            let title = format!("{}: block {number} of {}", self.title, self.blocks.len());
            let mut text = block.instructions.clone();
            let seen = loop {
                let step = Step {
                    picture: block.cue.clone(),
                    ..screen(&title, text, buttons)
                };
                if guide.ask(step)?.button > 0 {
                    return Ok(None);
                }
                match self.stimulate(guide, block, &mut performance)? {
                    None => return Ok(None),
                    Some(seen) if seen.contains(&true) => break seen,
                    Some(_) => {
                        text = format!(
                            "No window showed that block. Keep this one in front.\n\n{}",
                            block.instructions
                        )
                    }
                }
            };
            let seen = block
                .trials
                .iter()
                .zip(seen)
                .filter_map(|(trial, seen)| seen.then_some(trial));
            if let Some((question, correct)) = block.question.clone().zip(block.right_answer(seen))
            {
                let step = Step {
                    questions: vec![question],
                    ..screen(&title, "", &["Continue"])
                };
                performance.answered(guide.ask(step)?.answers.pop().unwrap_or_default(), correct);
            }
        }
        Ok(Some(performance))
    }

    /// Runs one block, and gives for each of its trials whether it reached the person.
    fn stimulate(
        &self,
        guide: &mut Guide,
        block: &Block,
        performance: &mut Performance,
    ) -> Result<Option<Vec<bool>>, Interrupted> {
        let node = guide.node.clone();
        let start_s = node.clock.now_s() + HEAD_START_S * node.clock.speed();
        let timetable = block.timetable(start_s, self.beside_rovers);
        let end_s = timetable.end_s;
        let buttons = &["Cancel"][..usize::from(self.can_cancel)];
        guide.show(Some(Step {
            block: Some(timetable),
            ..screen(self.title, "", buttons)
        }));
        if self.beside_rovers {
            guide.pause_pacing(false);
        }
        let mut seen = vec![false; block.trials.len()];
        while node.clock.now_s() < end_s {
            match guide.next()? {
                Some(Action::Answer(_)) => return Ok(None),
                Some(Action::Presented(presented)) if !seen[presented.stimulus_id as usize] => {
                    let (index, onset_s) = (presented.stimulus_id as usize, presented.onset_s);
                    seen[index] = true;
                    let stimulus = StimulusOnset {
                        onset_s,
                        ..block.trials[index].stimulus.clone()
                    };
                    if guide.quality().is_some_and(|quality| quality.simulated) {
                        let p300_gain = (self.p300_gain)(&stimulus.label);
                        node.bus.publish(
                            &node.keys.attention(),
                            &SimulatedAttention {
                                showing_id: 0,
                                onset_s,
                                p300_gain,
                            },
                        );
                    }
                    node.bus.publish(&node.keys.stimulus(), &stimulus);
                    performance.stimuli.push(stimulus);
                }
                Some(Action::KeyPress(press)) => {
                    node.bus.publish(&node.keys.key_press(), &press);
                    performance.presses.push(press);
                }
                _ => {}
            }
        }
        if self.beside_rovers {
            guide.pause_pacing(true);
        }
        Ok(Some(seen))
    }
}
