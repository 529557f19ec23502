//! Passes a rover's questions into its state, and their answers back to it.

use mindpace_wire::RoverAnswer;

use super::Rover;

impl Rover {
    pub(super) fn note_questions(&mut self) {
        let questions = self.adapter.questions();
        if self.state.questions != questions {
            self.state.questions = questions.into();
            self.changed = true;
        }
    }

    pub(crate) fn handle_answer(&mut self, now_s: f64, answer: &RoverAnswer) {
        self.adapter.answer(now_s, answer);
        self.note_questions();
    }
}
