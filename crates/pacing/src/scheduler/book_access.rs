//! The scheduler's task book, for those who serve its questions.

use mindpace_tasks::TaskBook;

use super::Scheduler;

impl Scheduler {
    /// Lets `act` work on the task book, and takes in what it has changed.
    pub fn with_book<T>(&mut self, act: impl FnOnce(&mut TaskBook) -> T) -> T {
        let result = act(&mut self.book);
        self.read_book();
        result
    }
}
