//! How far a sweep has come.

/// A part of a sweep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// Sources are opened and models trained. Only a sweep on signals has this phase.
    PreparingDetectors,
    /// The shifts are run.
    Simulating,
}

/// Hears how far a sweep has come, from any thread. `()` hears nothing.
pub trait Progress: Sync {
    /// A phase of so many steps begins.
    fn begin(&self, phase: Phase, steps: usize);

    /// One step of the current phase is done.
    fn advance(&self);
}

impl Progress for () {
    fn begin(&self, _: Phase, _: usize) {}

    fn advance(&self) {}
}
