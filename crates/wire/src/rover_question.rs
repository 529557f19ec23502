//! What makes two of a rover's questions one.

use crate::RoverQuestion;

impl RoverQuestion {
    /// Whether `other` is this question, asked again or answered.
    pub fn is_same(&self, other: &Self) -> bool {
        (&self.id, &self.text, &self.options) == (&other.id, &other.text, &other.options)
    }
}
