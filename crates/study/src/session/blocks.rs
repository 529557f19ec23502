//! Takes a person through the blocks of a paradigm.

use mindpace_wire::{SimulatedAttention, Step, StimulusOnset, session_request::Action};

use super::{
    Interrupted,
    guide::{Guide, screen},
};
use crate::{Block, Performance};

/// The real time that a console gets to take in a block before it starts.
const HEAD_START_S: f64 = 0.5;

/// Blocks that are presented one after another, each with its instructions and its question.
#[non_exhaustive]
pub struct Series<'a> {
    /// What each of its screens is headed with.
    pub title: &'a str,
    /// The blocks, in their order.
    pub blocks: &'a [Block],
    /// A dual task. Task messages then come during the blocks only.
    pub beside_rovers: bool,
    /// The P300 that simulated EEG gives to a stimulus with this label.
    pub p300_gain: &'a dyn Fn(&str) -> f64,
    /// Whether the person is offered a way out.
    pub can_cancel: bool,
    /// Called when the person has started a block.
    pub(super) before_block: &'a dyn Fn(&mut Guide),
}

impl<'a> Series<'a> {
    /// Blocks that have the person's whole attention, and cannot be cancelled.
    pub fn new(title: &'a str, blocks: &'a [Block], p300_gain: &'a dyn Fn(&str) -> f64) -> Self {
        Self {
            title,
            blocks,
            beside_rovers: false,
            p300_gain,
            can_cancel: false,
            before_block: &|_| (),
        }
    }

    /// What was presented and what the person did, or nothing if they cancel.
    pub fn present(&self, guide: &mut Guide) -> Result<Option<Performance>, Interrupted> {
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
                (self.before_block)(guide);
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
        let station = guide.station.clone();
        let start_s = station.now_s() + HEAD_START_S * station.speed();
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
        while station.now_s() < end_s {
            match guide.next_action()? {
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
                        station.publish(
                            &station.keys.attention(),
                            &SimulatedAttention {
                                showing_id: 0,
                                onset_s,
                                p300_gain,
                            },
                        );
                    }
                    station.publish(&station.keys.stimulus(), &stimulus);
                    performance.stimuli.push(stimulus);
                }
                Some(Action::KeyPress(press)) => {
                    station.publish(&station.keys.key_press(), &press);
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
